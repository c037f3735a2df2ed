/* What each wheel has of its own: rim, shanks, arms and shaft, or the heads of a lantern. */
#include "components/mill/gear-pair/rules.h"

#define SHANK_TAPER (7.0 / 8) /* Evans V art. 17 */
#define LARGEST_TRUNDLE 18    /* ours: a lantern with more staves is a wallower, on a wooden shaft */

static void
choose_shaft_material (MwStep *step, const MwWorksheet *sheet)
{
  const MwCogwheel wheel = mw_cogwheel_read_so_far (sheet, mw_step_get_role (step), step);
  const gboolean is_wooden =
    wheel.build == MW_BUILD_WOOD || (wheel.build == MW_BUILD_LANTERN && wheel.teeth > LARGEST_TRUNDLE);

  mw_step_give_choice (
    step, is_wooden ? "oak" : "iron",
    _ ("Wooden wheels and wallowers have wooden shafts; iron wheels and trundles have iron ones."));
}

static void
find_shank_breadth (MwStep *step, const MwWorksheet *sheet)
{
  const MwCogwheel wheel = mw_cogwheel_read_so_far (sheet, mw_step_get_role (step), step);

  mw_step_give (step, fmax (2 * wheel.shoulder / 3, wheel.shoulder - wheel.pitch / 2),
                _ ("Each shoulder takes a sixth of the head, and at most a quarter of the pitch."));
}

static void
find_end_thickness (MwStep *step, const MwWorksheet *sheet)
{
  const MwCogwheel wheel = mw_cogwheel_read_so_far (sheet, mw_step_get_role (step), step);
  const double converging = mw_cogwheel_locate_on_rim (&wheel, -wheel.rim_depth, 0).x / wheel.seat.x;

  mw_step_give (step, wheel.shank.thickness * fmin (SHANK_TAPER, converging),
                _ ("The shank tapers by an eighth, or as the radii converge if that is more."));
}

static void
find_outside_diameter (MwStep *step, const MwWorksheet *sheet)
{
  const MwCogwheel wheel = mw_cogwheel_read_so_far (sheet, mw_step_get_role (step), step);

  mw_step_give (step, mw_cogwheel_measure (&wheel).outside_diameter,
                _ ("Over the teeth, the rim or the hoops, as drawn."));
}

static void
find_stave_length (MwStep *step, const MwWorksheet *sheet)
{
  const MwCogwheel driver = mw_cogwheel_read_so_far (sheet, MW_GEAR_DRIVER, step);
  const MwCogwheel lantern = mw_cogwheel_read_so_far (sheet, MW_GEAR_FOLLOWER, step);

  mw_step_give (
    step, fmax (22 * lantern.pitch / 9, mw_cogwheel_get_least_stave (&driver, &lantern) + lantern.pitch / 2),
    _ ("11 in at a pitch of 4½ in, or more where the cogs would touch a head."));
}

/* With the power for which our rule would choose this pitch, Redtenbacher's shaft comes to half the pitch
 * times the cube root of the teeth. Wooden wheels have a coarser pitch for the same load. */
static void
assume_shaft (MwStep *step, const MwWorksheet *sheet)
{
  const MwCogwheel wheel = mw_cogwheel_read_so_far (sheet, mw_step_get_role (step), step);
  const double share = mw_worksheet_holds (sheet, TOOTHED " & driver_build!=wood") ? 0.5 : 0.3;
  const double iron = share * wheel.pitch * cbrt (wheel.teeth);
  const gboolean is_mortised =
    wheel.build == MW_BUILD_WOOD && wheel.arm_form != MW_ARM_FORM_CLASP && wheel.n_arms > 0;
  const double least = is_mortised ? wheel.arm_depth * fmax (2.5, 0.65 * wheel.n_arms) : 0;

  mw_step_give (step, wheel.shaft_material == MW_MATERIAL_OAK ? fmax (2.5 * iron, least) : iron,
                _ ("The load is not known, so the shaft is taken in proportion to the teeth."));
}

/* In these tables `w` starts the wheel's keys and `i` ends its symbols. `toothed` starts a condition that
 * leaves out a lantern. */
#define ARMS(w, toothed)                                                                                     \
  {                                                                                                          \
    .key = w "_arms", .name = N_ ("Form of the arms"),                                                       \
    .help = N_ ("Clasp arms suit any number of cogs; the others must find room between them."),              \
    .kind = MW_FIELD_CHOICE, .choices = mw_arm_forms, .preset = "clasp", .when = toothed w "_build=wood",    \
  }

#define RIM(w, i, toothed)                                                                                   \
  { .key = w "_chord",                                                                                       \
    .name = N_ ("Chord of the pitch"),                                                                       \
    .symbol = "c_" i,                                                                                        \
    .help = N_ ("Set the dividers to this, not to the pitch, to step round the pitch circle."),              \
    .quantity = MW_QUANTITY_LENGTH,                                                                          \
    .rules = MW_RULE (GEOMETRY (w "_pitch_diameter * sin(180 deg / " w "_teeth)")) },                        \
    { .key = w "_rim_depth",                                                                                 \
      .name = N_ ("Depth of the rim"),                                                                       \
      .symbol = "t_r" i,                                                                                     \
      .help = N_ ("Under the teeth: the depth of a mortise."),                                               \
      MEASURED ("0.5 mm", "1 m"),                                                                            \
      .asked = TRUE,                                                                                         \
      .when = toothed w "_teeth",                                                                            \
      .rules = MW_RULES ({ .when = w "_build=iron", OURS ("min(0.6 * pitch, " w "_pitch_diameter / 9)") },   \
                         { .when = w "_build=mortise", OURS ("min(pitch, " w "_pitch_diameter / 8)") },      \
                         { .when = "form=face-lantern", .formula = "16 / 9 * pitch", ELLICOTT ("14") },      \
                         { OURS ("min(16 / 9 * pitch, " w "_pitch_diameter / 7)") }) },                      \
  {                                                                                                          \
    .key = w "_rim_breadth", .name = N_ ("Breadth of the rim"), .symbol = "b_r" i,                           \
    .help = N_ ("Along the width of the teeth."), MEASURED ("0.5 mm", "2 m"),                                \
    .when = toothed w "_build!=iron",                                                                        \
    .rules = MW_RULES ({ .when = "form=face-lantern & " w "_build=wood",                                     \
                         .formula = "tooth_width + 10 / 9 * pitch",                                          \
                         ELLICOTT ("9") },                                                                   \
                       { .when = "form=bevel & " w "_build=wood", OURS ("tooth_width + pitch") },            \
                       { OURS ("tooth_width + 0.7 * pitch") })                                               \
  }

#define SHANK(w, i, toothed)                                                                                 \
  { .key = w "_shank_thickness",                                                                             \
    .name = N_ ("Thickness of the shank"),                                                                   \
    .symbol = "s_s" i,                                                                                       \
    .help = N_ ("The mouth of the mortise, along the pitch circle."),                                        \
    MEASURED ("0.1 mm", "300 mm"),                                                                           \
    .asked = TRUE,                                                                                           \
    .when = toothed w "_build!=iron",                                                                        \
    .rules =                                                                                                 \
      MW_RULES ({ .when = "form=bevel",                                                                      \
                  OURS ("0.9 * " w "_thickness * max(0.75, 1 - tooth_width / (2 * cone_distance))") },       \
                { .when = "form=face-lantern", OURS ("0.9 * " w "_thickness") },                             \
                { OURS ("0.8 * " w "_thickness") }) },                                                       \
    { .key = w "_shank_breadth",                                                                             \
      .name = N_ ("Breadth of the shank"),                                                                   \
      .symbol = "b_s" i,                                                                                     \
      .help = N_ ("The mouth of the mortise, along the width of the teeth."),                                \
      MEASURED ("0.1 mm", "1 m"),                                                                            \
      .asked = TRUE,                                                                                         \
      .when = w "_shank_thickness",                                                                          \
      .rules =                                                                                               \
        MW_RULE (.step = find_shank_breadth, .source = "Evans V art. 15", .origin = MW_ORIGIN_OURS) },       \
    { .key = w "_end_thickness",                                                                             \
      .name = N_ ("Thickness of the shank at the back"),                                                     \
      .symbol = "s_e" i,                                                                                     \
      .help = N_ ("Where it leaves the mortise."),                                                           \
      MEASURED ("0.1 mm", "300 mm"),                                                                         \
      .asked = TRUE,                                                                                         \
      .when = w "_shank_thickness",                                                                          \
      .rules =                                                                                               \
        MW_RULE (.step = find_end_thickness, .source = "Evans V art. 17", .origin = MW_ORIGIN_OURS) },       \
    { .key = w "_end_breadth",                                                                               \
      .name = N_ ("Breadth of the shank at the back"),                                                       \
      .symbol = "b_e" i,                                                                                     \
      .help = N_ ("Where it leaves the mortise."),                                                           \
      MEASURED ("0.1 mm", "1 m"),                                                                            \
      .asked = TRUE,                                                                                         \
      .when = w "_shank_thickness",                                                                          \
      .rules =                                                                                               \
        MW_RULE (OURS ("max(7 / 8 * " w "_shank_breadth, " w "_shank_breadth - " w "_rim_depth / 16)")) },   \
  {                                                                                                          \
    .key = w "_tail", .name = N_ ("Tail of the cog"), .symbol = "l_t" i,                                     \
    .help = N_ ("What stands out behind the rim, and takes the pin."), SIZE ("0.1 mm", "300 mm"),            \
    .series = MW_SERIES_MACHINED, .format = MW_FORMAT_ROUND_DOWN, .when = w "_shank_thickness",              \
    .rules = MW_RULE (OURS ("min(4 / 9 * pitch, " w "_rim_depth / 2)"))                                      \
  }

#define FRAME(w, i, toothed)                                                                                 \
  { .key = w "_arm_count",                                                                                   \
    .name = N_ ("Number of arms"),                                                                           \
    .symbol = "A_" i,                                                                                        \
    .help = N_ ("As they meet the rim, or 0 for a solid wheel; clasp arms are always four timbers."),        \
    .quantity = MW_QUANTITY_COUNT,                                                                           \
    .min = "0",                                                                                              \
    .max = "16",                                                                                             \
    .pinning = MW_PIN_FREE,                                                                                  \
    .when = toothed w "_teeth",                                                                              \
    .rules = MW_RULES ({ .when = w "_teeth<24", OURS ("0") },                                                \
                       { .when = w "_build!=wood", OURS ("min(8, 4 + 2 * floor(" w "_teeth / 60))") },       \
                       { .when = w "_teeth<36", OURS ("0") }, { .when = w "_arms=clasp", GEOMETRY ("4") },   \
                       { .when = w "_teeth<=54", .formula = "4", .source = "Evans V art. 14" },              \
                       { .formula = "6", .source = "Evans V art. 14" }) },                                   \
    { .key = w "_arm_depth",                                                                                 \
      .name = N_ ("Width of an arm at the shaft"),                                                           \
      .symbol = "h_A" i,                                                                                     \
      .help = N_ ("In the plane of the wheel."),                                                             \
      SIZE ("0.5 mm", "1 m"),                                                                                \
      .series = MW_SERIES_TIMBER,                                                                            \
      .when = w "_arm_count",                                                                                \
      .rules = MW_RULES ({ .when = w "_build!=wood",                                                         \
                           OURS ("pitch * (1 + " w "_teeth / 100)"),                                         \
                           .series = MW_SERIES_MACHINED },                                                   \
                         { .when = w "_arms=through", .formula = "5 / 6 * pitch", ELLICOTT ("14") },         \
                         { OURS ("pitch") }) },                                                              \
  {                                                                                                          \
    .key = w "_arm_thickness", .name = N_ ("Thickness of the arms or web"), .symbol = "t_A" i,               \
    .help = N_ ("Along the shaft."), SIZE ("0.2 mm", "1 m"), .series = MW_SERIES_TIMBER,                     \
    .when = toothed w "_teeth",                                                                              \
    .rules = MW_RULES (                                                                                      \
      { .when = w "_build!=wood",                                                                            \
        OURS ("min(pitch / 2, 0.9 * " w "_rim_depth)"),                                                      \
        .series = MW_SERIES_MACHINED },                                                                      \
      { .when = w "_arm_count & " w "_arms=through", .formula = "28 / 9 * pitch", ELLICOTT ("14") },         \
      { .when = w "_arm_count", OURS ("4 / 3 * pitch") })                                                    \
  }

#define IRON_SHAFT(power, speed) "16 cm * cbrt((" power " / PS) / (" speed " / rpm))"

#define SHAFT(w, i, power, speed)                                                                            \
  { .key = w "_shaft_material",                                                                              \
    .name = N_ ("Material of the shaft"),                                                                    \
    .help = N_ ("What the wheel is hung on."),                                                               \
    .kind = MW_FIELD_CHOICE,                                                                                 \
    .choices = shaft_materials,                                                                              \
    .pinning = MW_PIN_FREE,                                                                                  \
    .rules = MW_RULE (.step = choose_shaft_material, .origin = MW_ORIGIN_OURS) },                            \
  {                                                                                                          \
    .key = w "_shaft", .name = N_ ("Shaft at the wheel"), .symbol = "d_" i,                                  \
    .help =                                                                                                  \
      N_ ("Its diameter, or the side of the square in clasp arms, a solid wooden wheel or a lantern."),      \
    SIZE ("0.5 mm", "2 m"), .measured = TRUE, .series = MW_SERIES_MAIN, .format = MW_FORMAT_ROUND_UP,        \
    .rules = MW_RULES ({ .when = "unknown(power)", .step = assume_shaft, .origin = MW_ORIGIN_OURS },         \
                       { .when = "unknown(speed)", .step = assume_shaft, .origin = MW_ORIGIN_OURS },         \
                       { .when = w "_shaft_material=iron",                                                   \
                         .formula = IRON_SHAFT (power, speed),                                               \
                         .source = "Redtenbacher 1863",                                                      \
                         .series = MW_SERIES_MACHINED },                                                     \
                       { .when = w "_arm_count & " w "_build=wood & " w "_arms!=clasp",                      \
                         OURS ("max(2.5 * " IRON_SHAFT (                                                     \
                           power, speed) ", " w "_arm_depth * max(2.5, 0.65 * " w "_arm_count))") },         \
                       { OURS ("2.5 * " IRON_SHAFT (power, speed)) })                                        \
  }

#define OUTSIDE(w, i, title)                                                                                 \
  {                                                                                                          \
    .key = w "_outside_diameter", .name = title, .symbol = "D_o" i,                                          \
    .help = N_ ("The room that the wheel needs."), .quantity = MW_QUANTITY_LENGTH,                           \
    .rules = MW_RULE (.step = find_outside_diameter, .origin = MW_ORIGIN_GEOMETRY)                           \
  }

static const MwChoice shaft_materials[] = {
  { "oak", N_ ("Oak"), "wood|Holz" },
  { "iron", N_ ("Cast iron"), "Eisen" },
  { NULL },
};

static const MwField driver_inputs[] = { ARMS ("driver", ""), { NULL } };

static const MwField driver_results[] = {
  RIM ("driver", "1", ""),
  SHANK ("driver", "1", ""),
  FRAME ("driver", "1", ""),
  SHAFT ("driver", "1", "power", "speed"),
  OUTSIDE ("driver", "1", N_ ("Outside diameter of the driver")),
  { NULL },
};

const MwSection mw_gear_driver_section = { N_ ("Driver"), driver_inputs, driver_results };

static const MwField follower_inputs[] = { ARMS ("follower", TOOTHED " & "), { NULL } };

static const MwField follower_results[] = {
  RIM ("follower", "2", TOOTHED " & "),
  SHANK ("follower", "2", TOOTHED " & "),
  FRAME ("follower", "2", TOOTHED " & "),
  {
    .key = "stave_length",
    .name = N_ ("Length of a stave"),
    .symbol = "l_s",
    .help = N_ ("Between the heads of the lantern."),
    MEASURED ("1 mm", "2 m"),
    .when = LANTERN,
    .rules = MW_RULE (.step = find_stave_length, .source = "Evans V art. 19"),
  },
  {
    .key = "head_thickness",
    .name = N_ ("Thickness of the lantern’s heads"),
    .symbol = "t_h",
    .help = N_ ("The two hooped discs that hold the staves."),
    MEASURED ("0.5 mm", "400 mm"),
    .when = LANTERN,
    .rules = MW_RULE (.formula = "7 / 9 * pitch", ELLICOTT ("19"), .series = MW_SERIES_TIMBER),
  },
  {
    .key = "tenon_diameter",
    .name = N_ ("Tenon of a stave"),
    .symbol = "d_t",
    .help = N_ ("The diameter of the holes in the heads."),
    MEASURED ("0.1 mm", "200 mm"),
    .when = LANTERN,
    .rules = MW_RULE (.formula = "12 / 19 * follower_thickness", ELLICOTT ("19"), .series = MW_SERIES_DRILL),
  },
  SHAFT ("follower", "2", "follower_power", "follower_speed"),
  OUTSIDE ("follower", "2", N_ ("Outside diameter of the follower")),
  { NULL },
};

const MwSection mw_gear_follower_section = { N_ ("Follower"), follower_inputs, follower_results };
