#include "components/boiler/boiler-rating/type.h"

#include "components/boiler/boiler-rating/private.h"

static const MwField stayed_inputs[] = {
  {
    .key = "stayed",
    .name = N_ ("Rate a stayed surface"),
    .help = N_ ("A flat plate on screwed stays that are riveted over, as in a firebox."),
    .kind = MW_FIELD_FLAG,
    .preset = "no",
    .primary = TRUE,
  },
  { NULL },
};

static const MwSection stayed_section = { N_ ("Stayed surface"), stayed_inputs };

static const MwSection *const sections[] = {
  &mw_rating_survey_section,
  &mw_shell_thickness_section,
  &mw_rating_strength_section,
  &mw_rating_efficiency_section,
  &stayed_section,
  &mw_stayed_thickness_section,
  &mw_stayed_plate_section,
  &mw_rating_pressure_section,
  &mw_rated_dates_section,
  &mw_shell_wasting_section,
  &mw_stayed_wasting_section,
  NULL,
};

static const MwStarter starters[] = {
  { N_ ("Rate a boiler from its readings"),
    N_ ("The pressure that its barrel allows, from the long seam and a grid of thickness readings."),
    N_ ("rating, allowed pressure, MAWP, ultrasonic, thickness readings, barrel, inspection"),
    MW_MEMBERS ({ "barrel", NULL, NC_ ("place", "Barrel"), MW_RATING_UNMEASURED "working_pressure=unknown" }),
    .rank = 5 },
  { NULL },
};

const MwType mw_boiler_rating_type = {
  .key = "boiler-rating",
  .name = N_ ("Boiler rating"),
  .summary = N_ ("The pressure that the measured shell and stays of an old boiler allow."),
  .group = MW_GROUP_RIVETING,
  .sections = sections,
  .views = mw_rating_views,
  .unexamined = MW_OMISSIONS (
    { N_ ("stayed surfaces"), "!stayed" }, { N_ ("other stayed surfaces"), "stayed" },
    { N_ ("flues, ends and tubes") }, { N_ ("ring seams, openings and fittings") },
    { N_ ("the seam’s rivets and straps"), "seam=tabled" }, MW_STAYED_PLATE_OMISSIONS, MW_OMISSION_CRACKS),
  .survey = "",
  .starters = starters,
  .words = N_ ("barrel, course, shell, dome, MAWP, ultrasonic, thickness readings, copper tube"),
};
