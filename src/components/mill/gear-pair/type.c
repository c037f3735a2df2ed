#include "components/mill/gear-pair/rules.h"

MwGearExtent
mw_gear_pair_get_extent (const MwWorksheet *sheet, MwGearRole role)
{
  const MwCogwheel wheel = mw_cogwheel_read (sheet, role);

  return mw_cogwheel_measure (&wheel);
}

MwGearLayout
mw_gear_pair_get_layout (const MwWorksheet *sheet)
{
  const double driver = mw_worksheet_get (sheet, "driver_pitch_diameter") / 2;
  const double follower = mw_worksheet_get (sheet, "follower_pitch_diameter") / 2;

  return mw_worksheet_holds (sheet, PARALLEL) ? (MwGearLayout){ FALSE, driver + follower, 0 }
                                              : (MwGearLayout){ TRUE, driver, follower };
}

void
mw_gear_pair_draw_along (MwFigure *figure, const MwWorksheet *sheet, MwGearRole role)
{
  const MwCogwheel wheel = mw_cogwheel_read (sheet, role);

  mw_cogwheel_draw_along (figure, &wheel, TRUE);
}

void
mw_gear_pair_draw_across (MwFigure *figure, const MwWorksheet *sheet, MwGearRole role)
{
  const MwCogwheel wheel = mw_cogwheel_read (sheet, role);

  mw_cogwheel_draw_across (figure, &wheel, TRUE);
}

static const MwStarter starters[] = {
  { N_ ("Re-cog a pit wheel"),
    N_ ("New wooden cogs for a standing wheel, from its counts, its diameter and one mortise."),
    N_ ("re-cogging, recog, new cogs, worn cogs, mortise wheel, pit wheel, spur wheel, lantern, survey"),
    MW_MEMBERS ({ "gears", NULL, N_ ("Pit wheel"),
                  .values =
                    "job=recog; form=bevel; driver_build=mortise; driver_teeth=96; follower_teeth=35; "
                    "speed=unknown; power=unknown; driver_pitch_diameter=2.3 m",
                  .imperial = "driver_pitch_diameter=7.5 ft", .prussian = "driver_pitch_diameter=7.5 fuss" }),
    .rank = 3 },
  { N_ ("Great spur wheel and stone nut"), N_ ("A mortise wheel and the iron pinion on the stone spindle."),
    N_ ("great spur wheel, stone nut, pinion"),
    MW_MEMBERS ({ "gears",
                  .values =
                    "form=spur; driver_build=mortise; driver_teeth=113; follower_teeth=19; speed=20 rpm; "
                    "power=4 kW; pitch=60 mm",
                  .imperial = "power=5 hp; pitch=2.5 in", .prussian = "power=5 PS; pitch=2.5 zoll" }) },
  { NULL },
};

const MwType mw_gear_pair_type = {
  .key = "gear-pair",
  .name = N_ ("Gear pair"),
  .summary = N_ ("Two mill gears in mesh, of wood or iron, with the templates of their cogs."),
  .group = N_ ("Wheels and Mills"),
  .sections =
    (const MwSection *const[]){ &mw_gear_pair_section, &mw_gear_teeth_section, &mw_gear_driver_section,
                                &mw_gear_follower_section, &mw_gear_strength_section, &mw_gear_timber_section,
                                &mw_sizes_section, NULL },
  .views = mw_gear_pair_views,
  .parts = mw_gear_pair_list_parts,
  .misprints = mw_gear_pair_misprints,
  .unexamined = MW_OMISSIONS ({ N_ ("the strength of rims, arms and shafts") }, { N_ ("keys and bearings") },
                              { N_ ("the wear of the teeth") },
                              { N_ ("whether the standing teeth have the drawn curve"), "job=recog" }),
  .survey = "job=recog",
  .words =
    N_ ("gear, gearing, cog, cog wheel, pit wheel, wallower, great spur wheel, stone nut, crown wheel, brake "
        "wheel, face wheel, lantern pinion, trundle, stave, rung, mortise wheel, bevel"),
  .starters = starters,
};
