#include "benchmarks/mw-bench-edit.h"

#include "project/mw-edit.h"

void
mw_bench_edit (MwProject *project, guint turn)
{
  static double original;
  MwComponent *component = mw_project_get_component (project, 0);
  const MwEntry *entry = mw_worksheet_get_entry (mw_component_get_worksheet (component), 0);
  g_autofree char *text = NULL;

  while (entry->field->quantity != MW_QUANTITY_LENGTH && entry->field->quantity != MW_QUANTITY_DISTANCE)
    entry++;
  if (original == 0)
    original = entry->number;
  text = mw_field_store (entry->field, original * (1 + (turn % 10 + 1) / 1000.0), MW_UNITS_METRIC);
  g_assert_true (
    mw_project_set_value (project, component, entry->field->key, text, MW_EDIT_LIVE | MW_EDIT_STORED, NULL));
}
