/* The sizes of the teeth, and their strength. */
#include "components/mill/gear-pair/rules.h"

static void
find_addendum (MwStep *step, const MwWorksheet *sheet)
{
  const double wanted = fmax (mw_worksheet_get (sheet, "tooth_height") - mw_worksheet_get (sheet, "dedendum"),
                              mw_worksheet_get (sheet, "pitch") / 20);
  double addendum = wanted;

  for (MwGearRole role = MW_GEAR_DRIVER; role <= MW_GEAR_FOLLOWER; role++) {
    const MwCogwheel wheel = mw_cogwheel_read_so_far (sheet, role, step);

    addendum = mw_cogwheel_limit_addendum (&wheel, addendum);
  }
  mw_step_give (
    step, addendum, "%s",
    addendum < wanted
      ? _ ("The teeth are shortened, so that they neither come to a point nor cut into their mates.")
      : _ ("The height, less the depth under the pitch line."));
}

static void
find_contact_ratio (MwStep *step, const MwWorksheet *sheet)
{
  const MwCogwheel driver = mw_cogwheel_read_so_far (sheet, MW_GEAR_DRIVER, step);
  const MwCogwheel follower = mw_cogwheel_read_so_far (sheet, MW_GEAR_FOLLOWER, step);

  mw_step_give (step, mw_cogwheel_get_contact_ratio (&driver, &follower),
                _ ("How far the pitch circles roll while one pair of teeth touches, in pitches."));
}

/* A stave is a beam between the heads. A tooth is a cantilever, and the more pairs share the work, the nearer
 * to the pitch line one bears it alone. A cog may also break where its shank enters the rim. */
static void
find_stress (MwStep *step, const MwWorksheet *sheet)
{
  const MwCogwheel wheel = mw_cogwheel_read_so_far (sheet, mw_step_get_role (step), step);
  const double scale = mw_cogwheel_get_scale (&wheel, 0.5),
               force = mw_worksheet_get (sheet, "tooth_force") / scale;
  const double height = wheel.addendum / fmax (1, mw_worksheet_get (sheet, "contact_ratio"));
  const MwPoint load = mw_point_subtract (mw_cogwheel_locate (&wheel, 0.5, height), wheel.seat);
  double lever = scale * (wheel.dedendum + height), breadth = wheel.width, thickness;

  if (wheel.build == MW_BUILD_LANTERN) {
    mw_step_give (step, 8 * force * wheel.lantern.length / (G_PI * pow (wheel.thickness, 3)),
                  _ ("A round beam between the heads, with the whole force at its middle."));
    return;
  }
  thickness = 2 * mw_cogwheel_find_flank_point (&wheel, 0.5, -wheel.dedendum).y;
  if (mw_cogwheel_has_cogs (&wheel)) {
    const double neck = mw_point_rotate (load, -wheel.seat_angle).x;

    if (neck / (wheel.shank.breadth * pow (wheel.shank.thickness, 2)) >
        lever / (breadth * thickness * thickness)) {
      lever = neck;
      breadth = wheel.shank.breadth;
      thickness = wheel.shank.thickness;
    }
  }
  mw_step_give (step, 6 * force * lever / (breadth * thickness * thickness),
                _ ("A cantilever %s broad and %s thick, with %s at %s from its root."),
                mw_worksheet_show_length (sheet, breadth), mw_worksheet_show_length (sheet, thickness),
                mw_worksheet_show_value (sheet, force, MW_QUANTITY_FORCE),
                mw_worksheet_show_length (sheet, lever));
}

double
mw_gear_pair_try_pitch (const MwWorksheet *sheet, double pitch)
{
  g_autoptr (MwWorksheet) trial = mw_worksheet_new_trial (sheet);

  mw_worksheet_set (trial, "pitch", pitch);
  mw_worksheet_compute_until (trial, "follower_stress");
  return fmax (
    mw_worksheet_get (trial, "driver_stress") / mw_worksheet_get (trial, "driver_permitted_stress"),
    mw_worksheet_get (trial, "follower_stress") / mw_worksheet_get (trial, "follower_permitted_stress"));
}

static const MwField teeth_inputs[] = {
  {
    .key = "tooth_form",
    .name = N_ ("Curve of the flanks"),
    .help = N_ ("Old mill gears are mostly cycloidal. New cogs must suit the iron teeth that they meet."),
    .kind = MW_FIELD_CHOICE,
    .choices = MW_CHOICES ({ "cycloidal", N_ ("Cycloidal"), "epicycloidal|Zykloide" },
                           { "involute", N_ ("Involute"), "Evolvente" }),
    .preset = "cycloidal",
    .when = TOOTHED,
  },
  { NULL },
};

static const MwField teeth_results[] = {
  {
    .key = "follower_thickness",
    .name = N_ ("Thickness of the follower’s teeth"),
    .symbol = "s_2",
    .help = N_ ("On the pitch circle, or the diameter of a stave."),
    MEASURED ("0.2 mm", "300 mm"),
    .asked = TRUE,
    .format = MW_FORMAT_ROUND_DOWN,
    .rules = MW_RULES (
      { .when = "pinned(driver_thickness)", OURS ("max(pitch / 8, 31 / 32 * pitch - driver_thickness)") },
      { .when = LANTERN, .formula = "19 / 36 * pitch", ELLICOTT ("19") },
      { .when = "driver_build!=iron & follower_build=iron", OURS ("10 / 24 * 31 / 32 * pitch") },
      { .when = "driver_build=iron & follower_build!=iron", OURS ("14 / 24 * 31 / 32 * pitch") },
      { OURS ("31 / 64 * pitch") }),
  },
  {
    .key = "driver_thickness",
    .name = N_ ("Thickness of the driver’s teeth"),
    .symbol = "s_1",
    .help = N_ ("On the pitch circle. It fills the follower’s gap, less some play."),
    SIZE ("0.2 mm", "300 mm"),
    .format = MW_FORMAT_ROUND_DOWN,
    .series = MW_SERIES_MACHINED,
    .rules =
      MW_RULE (OURS ("max(pitch / 8, 31 / 32 * pitch - follower_thickness)"),
               .note = N_ ("Ellicott’s cog and stave fill the whole pitch; we leave a thirty-second.")),
  },
  {
    .key = "backlash",
    .name = N_ ("Backlash"),
    .symbol = "j",
    .help = N_ ("The play between the teeth, along the pitch circle."),
    .quantity = MW_QUANTITY_LENGTH,
    .primary = TRUE,
    .rules = MW_RULE (GEOMETRY ("pi * min(driver_pitch_diameter / driver_teeth, follower_pitch_diameter / "
                                "follower_teeth) - driver_thickness - follower_thickness")),
  },
  {
    .key = "tooth_width",
    .name = N_ ("Width of the teeth"),
    .symbol = "b",
    .help = N_ ("Along their working face."),
    MEASURED ("0.5 mm", "1 m"),
    .asked = TRUE,
    .rules = MW_RULES ({ .when = "form=face-lantern", .formula = "2 / 3 * pitch", ELLICOTT ("15") },
                       { .when = "form=spur-lantern", OURS ("pitch") },
                       { .when = "form=spur & driver_build=wood", OURS ("1.25 * pitch") },
                       { .when = "form=spur", OURS ("2.5 * pitch") },
                       { .when = "driver_build=wood", OURS ("min(1.25 * pitch, cone_distance / 4)") },
                       { OURS ("min(2.5 * pitch, cone_distance / 4)") }),
  },
  {
    .key = "tooth_height",
    .name = N_ ("Height of the teeth"),
    .symbol = "h",
    .help = N_ ("From the rim to the tip; at the large end of a bevel."),
    MEASURED ("0.5 mm", "500 mm"),
    .asked = TRUE,
    .rules = MW_RULES ({ .when = LANTERN, .formula = "7 / 9 * pitch", ELLICOTT ("17") },
                       { .formula = "1.5 * pitch / 2.1", .source = "Redtenbacher 1863" }),
  },
  {
    .key = "dedendum",
    .name = N_ ("Depth under the pitch line"),
    .symbol = "h_f",
    .help = N_ ("From the rim to the pitch line."),
    SIZE ("0.2 mm", "300 mm"),
    .series = MW_SERIES_MACHINED,
    .rules = MW_RULES ({ .when = LANTERN, OURS ("follower_thickness / 2 + pitch / 7") },
                       { OURS ("0.55 * tooth_height") }),
  },
  {
    .key = "addendum",
    .name = N_ ("Height over the pitch line"),
    .symbol = "h_a",
    .help = N_ ("From the pitch line to the tip."),
    .quantity = MW_QUANTITY_LENGTH,
    .rules = MW_RULE (.step = find_addendum, .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "contact_ratio",
    .name = N_ ("Teeth in contact"),
    .symbol = "ε",
    .help = N_ ("The mean number of pairs that touch; under 1 the wheels knock."),
    .quantity = MW_QUANTITY_RATIO,
    .rules = MW_RULE (.step = find_contact_ratio, .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "pin_diameter",
    .name = N_ ("Diameter of the cog pins"),
    .symbol = "d_p",
    .help = N_ ("An iron pin through its tail draws each cog home."),
    SIZE ("0.1 mm", "40 mm"),
    .series = MW_SERIES_BAR,
    .rules = MW_RULES ({ .when = "driver_build!=iron", OURS ("pitch / 14") },
                       { .when = TOOTHED " & follower_build!=iron", OURS ("pitch / 14") }),
  },
  { NULL },
};

const MwSection mw_gear_teeth_section = { NC_ ("gear", "Teeth"), teeth_inputs, teeth_results,
                                          mw_gear_pair_check_mesh };

#define PERMITTED_STRESS(wheel, index, title, is_iron)                                                       \
  {                                                                                                          \
    .key = wheel "_permitted_stress", .name = title, .symbol = "σ_p" index,                                  \
    .help = N_ ("In bending, for hornbeam or cast iron, with room for shocks and wear."),                    \
    .quantity = MW_QUANTITY_STRESS, .min = "1 MPa", .max = "300 MPa", .pinning = MW_PIN_FREE,                \
    .rules = MW_RULES ({ .when = is_iron, OURS ("30 MPa") }, { OURS ("25 MPa") }),                           \
  }

#define STRESS(wheel, index, title)                                                                          \
  {                                                                                                          \
    .key = wheel "_stress", .name = title, .symbol = "σ_" index,                                             \
    .help = N_ ("In bending, where one tooth or stave bears the whole force."),                              \
    .quantity = MW_QUANTITY_STRESS, .rules = MW_RULE (.step = find_stress, .origin = MW_ORIGIN_OURS),        \
  }

static const MwField strength_results[] = {
  {
    .key = "tooth_force",
    .name = N_ ("Force on the teeth"),
    .symbol = "F",
    .help = N_ ("Along the pitch circle."),
    .quantity = MW_QUANTITY_FORCE,
    .rules = MW_RULE (GEOMETRY ("power / (pi * driver_pitch_diameter * speed)")),
  },
  PERMITTED_STRESS ("driver", "1", N_ ("Permitted stress in the driver"), "driver_build=iron"),
  PERMITTED_STRESS ("follower", "2", N_ ("Permitted stress in the follower"),
                    TOOTHED " & follower_build=iron"),
  STRESS ("driver", "1", N_ ("Stress in the driver’s teeth")),
  STRESS ("follower", "2", N_ ("Stress in the follower’s teeth")),
  { NULL },
};

const MwSection mw_gear_strength_section = { NC_ ("gear", "Strength"), NULL, strength_results,
                                             mw_gear_pair_check_strength };
