#include "components/fastening/mw-bolt.h"

#include "components/fastening/mw-bolt-private.h"

static const MwSection *const sections[] = {
  &mw_bolt_thread_section,
  &mw_bolt_nut_section,
  &mw_bolt_locking_section,
  &mw_bolt_head_section,
  &mw_bolt_torque_section,
  &mw_bolt_length_section,
  NULL,
};

const MwType mw_bolt_type = {
  .key = "bolt",
  .name = NC_ ("screw", "Bolt"),
  .summary = N_ ("A bolt with its nut, washer and locking, in any of nine thread systems."),
  .group = MW_GROUP_FASTENING,
  .sections = sections,
  .views = mw_bolt_views,
  .parts = mw_bolt_list_parts,
  .misprints = mw_bolt_misprints,
};

MwWorksheet *
mw_bolt_compute_size (const MwThreadSystem *system, const MwThreadSize *size, MwUnitSystem units)
{
  MwWorksheet *sheet = mw_worksheet_new (&mw_bolt_type, units);

  mw_worksheet_set_choice (sheet, "thread", mw_thread_system_get_key (system));
  mw_worksheet_set (sheet, "load", mw_thread_system_get_safe_load (system, size));
  mw_worksheet_set (sheet, "washer", TRUE);
  mw_worksheet_set (sheet, "diameter", size->diameter);
  mw_worksheet_compute (sheet);
  return sheet;
}
