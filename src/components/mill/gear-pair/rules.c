/* The pair as a whole: its counts, pitch and speeds. */
#include "components/mill/gear-pair/rules.h"

static const MwMisprint wallower_diameter = { "Evans V art. 9", N_ ("a wallower of 24 rounds: 2 ft 11¾ in"),
                                              N_ ("2 ft 10⅜ in; the printed figure is for 25 rounds") };

const MwMisprint *const mw_gear_pair_misprints[] = { &wallower_diameter, NULL };

static void
find_common_factor (MwStep *step, const MwWorksheet *sheet)
{
  mw_step_give (step,
                mw_gear_pair_find_common_factor (mw_worksheet_get_count (sheet, "driver_teeth"),
                                                 mw_worksheet_get_count (sheet, "follower_teeth")),
                _ ("The greatest number that divides both counts."));
}

guint
mw_gear_pair_find_common_factor (guint a, guint b)
{
  return b == 0 ? a : mw_gear_pair_find_common_factor (b, a % b);
}

static const MwChoice builds[] = {
  { "wood", N_ ("Wooden rim and cogs"), "wooden|timber|Holz|Holzrad" },
  { "mortise", N_ ("Iron mortise wheel with wooden cogs"), "mortice|mortise-wheel|Holzkämme|Holz-Eisen" },
  { "iron", N_ ("All iron"), "cast-iron|Eisen|Gusseisen" },
  { NULL },
};

static const MwField pair_inputs[] = {
  {
    .key = "form",
    .name = N_ ("Form of the pair"),
    .help = N_ ("Face wheels and bevels turn the drive through a right angle; a lantern is the follower."),
    .kind = MW_FIELD_CHOICE,
    .choices = MW_CHOICES (
      { "face-lantern", N_ ("Face wheel and lantern"), "face|crown|trundle|Kammrad|Kronrad|Stockrad" },
      { "spur-lantern", N_ ("Spur wheel and lantern"), "Triebstock|Drehling" },
      { "spur", N_ ("Spur wheels"), "great spur wheel|stone nut|Stirnrad|Stirnräder" },
      { "bevel", N_ ("Bevel wheels"), "mitre|miter|Kegelrad|Kegelräder" }),
    .preset = "face-lantern",
    .primary = TRUE,
    .asked = TRUE,
  },
  {
    .key = "job",
    .name = NC_ ("gear", "Job"),
    .help = N_ ("For wheels that stand, pin what you have measured; only cogs, pins and staves are listed."),
    .kind = MW_FIELD_CHOICE,
    .choices = MW_CHOICES ({ "new", N_ ("New wheels"), "neu|Neubau" },
                           { "recog", N_ ("Re-cogging"), "recogging|standing|survey|verkämmen" }),
    .preset = "new",
    .primary = TRUE,
  },
  {
    .key = "driver_teeth",
    .name = N_ ("Teeth of the driver"),
    .symbol = "z_1",
    .help = N_ ("The cogs or teeth of the wheel that is nearer to the power."),
    .quantity = MW_QUANTITY_COUNT,
    .min = "6",
    .max = "600",
    .preset = "66",
    .primary = TRUE,
    .asked = TRUE,
  },
  {
    .key = "follower_teeth",
    .name = N_ ("Teeth of the follower"),
    .symbol = "z_2",
    .help = N_ ("The staves, cogs or teeth of the driven wheel."),
    .quantity = MW_QUANTITY_COUNT,
    .min = "6",
    .max = "600",
    .preset = "25",
    .primary = TRUE,
    .asked = TRUE,
  },
  {
    .key = "driver_build",
    .name = N_ ("Build of the driver"),
    .help = N_ ("What its rim and teeth are made of."),
    .kind = MW_FIELD_CHOICE,
    .choices = builds,
    .preset = "wood",
    .primary = TRUE,
    .asked = TRUE,
  },
  {
    .key = "follower_build",
    .name = N_ ("Build of the follower"),
    .help = N_ ("What its rim and teeth are made of."),
    .kind = MW_FIELD_CHOICE,
    .choices = builds,
    .preset = "iron",
    .when = TOOTHED,
    .primary = TRUE,
    .asked = TRUE,
  },
  {
    .key = "speed",
    .name = N_ ("Speed of the driver"),
    .symbol = "n_1",
    .help = N_ ("Its turns in a minute."),
    .quantity = MW_QUANTITY_ROTATION,
    .min = "0.2 rpm",
    .max = "2000 rpm",
    .preset = "11 rpm",
    .primary = TRUE,
    .measured = TRUE,
    .dispensable = "job=recog",
  },
  {
    .key = "power",
    .name = N_ ("Power of the driver"),
    .symbol = "P_1",
    .help = N_ ("What passes through this one mesh."),
    .quantity = MW_QUANTITY_POWER,
    .min = "0.01 W",
    .max = "1000 kW",
    .preset = "3 kW",
    .primary = TRUE,
    .measured = TRUE,
    .dispensable = "job=recog",
  },
  { NULL },
};

static const MwField pair_results[] = {
  {
    .key = "pitch",
    .name = NC_ ("gear", "Pitch"),
    .symbol = "p",
    .help = N_ ("From one tooth to the next, along the pitch circle."),
    SIZE ("1 mm", "500 mm"),
    .primary = TRUE,
    .rules = MW_RULES (
      { .when = "pinned(driver_pitch_diameter)", GEOMETRY ("pi * driver_pitch_diameter / driver_teeth") },
      { .when = "pinned(follower_pitch_diameter)",
        GEOMETRY ("pi * follower_pitch_diameter / follower_teeth") },
      { .when = PARALLEL " & pinned(centre_distance)",
        GEOMETRY ("2 * pi * centre_distance / (driver_teeth + follower_teeth)") },
      { .when = TOOTHED " & driver_build!=wood",
        .formula = "max(25 mm, 1.3 * cbrt((2.1 * 0.086 cm)^2 * power / (driver_teeth * speed * kgf)))",
        .note = N_ (
          "The pitch of his iron teeth, and three tenths more for small pinions, bevels and wooden cogs."),
        .source = "Redtenbacher 1863",
        .origin = MW_ORIGIN_OURS,
        .series = MW_SERIES_MACHINED },
      { .formula = "4.5 in",
        .source = "Evans V art. 8",
        .note = N_ ("By custom, not by load: 4½ in for the first pair, 4¼ in for the second, and 2½ in for "
                    "light gear."),
        .series = MW_SERIES_MACHINED }),
  },
  {
    .key = "driver_pitch_diameter",
    .name = N_ ("Pitch diameter of the driver"),
    .symbol = "D_1",
    .help = N_ ("Through the middle of face cogs or staves, and at the large end of a bevel."),
    SIZE ("5 mm", "20 m"),
    .primary = TRUE,
    .asked = TRUE,
    .rules = MW_RULE (.formula = "driver_teeth * pitch / pi", .source = "Evans II art. 75"),
  },
  {
    .key = "follower_pitch_diameter",
    .name = N_ ("Pitch diameter of the follower"),
    .symbol = "D_2",
    .help = N_ ("Through the middle of face cogs or staves, and at the large end of a bevel."),
    SIZE ("5 mm", "20 m"),
    .primary = TRUE,
    .rules = MW_RULE (.formula = "follower_teeth * pitch / pi", .source = "Evans II art. 75",
                      .misprint = &wallower_diameter),
  },
  {
    .key = "centre_distance",
    .name = N_ ("Distance of the shafts"),
    .symbol = "a",
    .help = N_ ("From centre to centre. Pin it alone, and the pitch follows."),
    SIZE ("5 mm", "20 m"),
    .when = PARALLEL,
    .primary = TRUE,
    .rules = MW_RULE (GEOMETRY ("(driver_pitch_diameter + follower_pitch_diameter) / 2")),
  },
  {
    .key = "cone_angle",
    .name = N_ ("Pitch cone of the driver"),
    .symbol = "δ_1",
    .help = N_ ("From its axis to the pitch line; the follower has the rest of a right angle."),
    .quantity = MW_QUANTITY_ANGLE,
    .when = "form=bevel",
    .rules = MW_RULE (.formula = "atan(driver_teeth / follower_teeth)", .source = "Evans II art. 81"),
  },
  {
    .key = "cone_distance",
    .name = N_ ("Cone distance"),
    .symbol = "L",
    .help = N_ ("From the large end of the teeth to where the axes meet."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "form=bevel",
    .rules = MW_RULE (GEOMETRY ("driver_pitch_diameter / (2 * sin(cone_angle))")),
  },
  {
    .key = "ratio",
    .name = N_ ("Gear ratio"),
    .symbol = "i",
    .help = N_ ("The follower’s turns to one of the driver."),
    .quantity = MW_QUANTITY_RATIO,
    .primary = TRUE,
    .rules = MW_RULE (GEOMETRY ("driver_teeth / follower_teeth")),
  },
  {
    .key = "follower_speed",
    .name = N_ ("Speed of the follower"),
    .symbol = "n_2",
    .help = N_ ("Its turns in a minute."),
    .quantity = MW_QUANTITY_ROTATION,
    .primary = TRUE,
    .rules = MW_RULE (GEOMETRY ("speed * ratio")),
  },
  {
    .key = "efficiency",
    .name = N_ ("Efficiency of the pair"),
    .symbol = "η",
    .help = N_ ("The share of the power that the teeth and the follower’s bearings pass on."),
    .quantity = MW_QUANTITY_RATIO,
    .min = "0.3",
    .max = "1",
    .pinning = MW_PIN_FREE,
    .rules = MW_RULE (OURS ("0.95")),
  },
  {
    .key = "follower_power",
    .name = N_ ("Power of the follower"),
    .symbol = "P_2",
    .help = N_ ("What its shaft passes on."),
    .quantity = MW_QUANTITY_POWER,
    .rules = MW_RULE (GEOMETRY ("efficiency * power")),
  },
  {
    .key = "common_factor",
    .name = N_ ("Common factor of the counts"),
    .symbol = "g",
    .help = N_ ("It is 1 for a hunting pair, in which every cog meets every other."),
    .quantity = MW_QUANTITY_COUNT,
    .rules = MW_RULE (.step = find_common_factor, .source = "Evans II art. 82"),
  },
  { NULL },
};

const MwSection mw_gear_pair_section = { NC_ ("gear", "Pair"), pair_inputs, pair_results,
                                         mw_gear_pair_check_counts };
