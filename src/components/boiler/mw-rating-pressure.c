/* The pressures that the stayed surface and the shell allow, and the least of them. */
#include "components/boiler/mw-rating.h"

#define THICKEST_TRIAL 128.0 /* mm, over twice the thickest plate that can be entered */
#define N_HALVINGS 27        /* narrow that to a millionth of a millimetre */

static const MwField stay_inputs[] = {
  {
    .key = "stayed",
    .name = N_ ("Rate a stayed surface"),
    .help = N_ ("A flat iron or steel plate on screwed stays that are riveted over, as in a firebox."),
    .kind = MW_FIELD_FLAG,
    .preset = "no",
    .primary = TRUE,
  },
  {
    .key = "stay_pitch_x",
    .name = N_ ("Stay pitch across"),
    .symbol = "x",
    .help = N_ ("From one upright row of stays to the next."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "10 mm",
    .max = "600 mm",
    .preset = "100 mm",
    .when = "stayed",
    .primary = TRUE,
  },
  {
    .key = "stay_pitch_y",
    .name = N_ ("Stay pitch upwards"),
    .symbol = "y",
    .help = N_ ("From one level row of stays to the next."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "10 mm",
    .max = "600 mm",
    .preset = "100 mm",
    .when = "stayed",
    .primary = TRUE,
  },
  {
    .key = "stay_root_diameter",
    .name = N_ ("Least diameter of a stay"),
    .symbol = "d_s",
    .help = N_ ("At the root of the thread, or where the stay is wasted thinner."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "1 mm",
    .max = "100 mm",
    .preset = "20 mm",
    .when = "stayed",
    .primary = TRUE,
  },
  {
    .key = "stay_bore",
    .name = N_ ("Tell-tale bore"),
    .symbol = "d_b",
    .help = N_ ("The hole along a stay, which is taken off its area; 0 for a solid stay."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "0 mm",
    .max = "30 mm",
    .preset = "0 mm",
    .when = "stayed",
  },
  {
    .key = "stayed_plate_thickness",
    .name = N_ ("Thickness of the stayed plate"),
    .symbol = "t_s",
    .help = N_ ("The least thickness measured between the stays."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "0.5 mm",
    .max = "60 mm",
    .preset = "10 mm",
    .when = "stayed",
    .primary = TRUE,
  },
  { NULL },
};

static const MwField stay_results[] = {
  {
    .key = "stay_area",
    .name = N_ ("Area of a stay"),
    .symbol = "A_s",
    .help = N_ ("The least cross-section, without the bore."),
    .quantity = MW_QUANTITY_AREA,
    .when = "stayed",
    .rules = MW_RULE (.formula = "pi * max(0 mm2, stay_root_diameter^2 - stay_bore^2) / 4",
                      .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "stay_pressure",
    .name = N_ ("Pressure that the stays allow"),
    .symbol = "p_s",
    .help = N_ ("The pressure at which a stay reaches its allowed stress."),
    .quantity = MW_QUANTITY_PRESSURE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "stayed",
    .rules =
      MW_RULE (.formula = "7500 psi * stay_area / (stay_pitch_x * stay_pitch_y)", .source = "49 CFR 230.25"),
  },
  {
    .key = "stayed_plate_stress",
    .name = N_ ("Allowed stress in the stayed plate"),
    .symbol = "S",
    .help = N_ ("The stayed plate is taken to be as strong as the shell plate."),
    .quantity = MW_QUANTITY_STRESS,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "stayed",
    .rules = MW_RULE (
        .formula = "13800 psi * min(1, tensile_strength / (55000 psi))", .origin = MW_ORIGIN_OURS,
        .note = N_ (
          "13,800 psi is worked back from a National Board table for steel. We lower it for weaker plate.")),
  },
  {
    .key = "stayed_plate_constant",
    .name = N_ ("Constant of the stayed plate"),
    .symbol = "C",
    .help = N_ ("For stays that are riveted over: 2.1 up to 7/16 in of plate, and 2.2 above."),
    .quantity = MW_QUANTITY_RATIO,
    .when = "stayed",
    /* 7/16 in is 11.1125 mm, and must not pass for more by rounding. */
    .rules = MW_RULES ({ .when = "stayed_plate_thickness<11.113", .formula = "2.1", .source = "ASME PG-46" },
                       { .formula = "2.2", .source = "ASME PG-46" }),
  },
  {
    .key = "stayed_plate_pressure",
    .name = N_ ("Pressure that the stayed plate allows"),
    .symbol = "p_p",
    .help = N_ ("The pressure that the plate bears between its stays, at the larger pitch."),
    .quantity = MW_QUANTITY_PRESSURE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "stayed",
    .rules = MW_RULE (.formula = "stayed_plate_thickness^2 * stayed_plate_stress * stayed_plate_constant / "
                                 "max(stay_pitch_x, stay_pitch_y)^2",
                      .source = "ASME PG-46"),
  },
  { NULL },
};

const MwSection mw_rating_stay_section = { .title = N_ ("Stayed Surface"),
                                           .inputs = stay_inputs,
                                           .results = stay_results };

static void
name_weakest_part (MwStep *step, const MwWorksheet *sheet)
{
  const char *part = "stayed-plate";

  if (!mw_worksheet_has (sheet, "allowed_pressure"))
    return;
  if (mw_worksheet_holds (sheet, "shell_pressure<=allowed_pressure"))
    part = "shell";
  else if (mw_worksheet_holds (sheet, "stay_pressure<=allowed_pressure"))
    part = "stay";
  mw_step_give_choice (step, part, _ ("The part that allows the least pressure."));
}

static gboolean
shell_bears (const MwWorksheet *sheet, double thickness)
{
  return mw_rating_try (sheet, "plate_thickness", thickness, "shell_pressure") >=
         mw_worksheet_get (sheet, "working_pressure");
}

static void
find_least_thickness (MwStep *step, const MwWorksheet *sheet)
{
  double too_thin = 0, enough = THICKEST_TRIAL;

  if (!shell_bears (sheet, enough))
    return;
  for (guint i = 0; i < N_HALVINGS; i++) {
    const double middle = (too_thin + enough) / 2;

    if (shell_bears (sheet, middle))
      enough = middle;
    else
      too_thin = middle;
  }
  mw_step_give (step, enough,
                _ ("The shell is rated again with other thicknesses, and the same bore, rivets and straps, "
                   "until it just allows the working pressure."));
}

static const MwField inputs[] = {
  {
    .key = "working_pressure",
    .name = N_ ("Working pressure"),
    .symbol = "p",
    .help = N_ ("The gauge pressure at which the safety valve is to lift."),
    .quantity = MW_QUANTITY_PRESSURE,
    .min = "0.1 bar",
    .max = "50 bar",
    .preset = "5 bar",
    .primary = TRUE,
  },
  {
    .key = "safety_factor",
    .name = N_ ("Factor of safety"),
    .symbol = "ν",
    .help = N_ ("The shell’s bursting pressure over its allowed one; 49 CFR 230.24 asks at least 4."),
    .quantity = MW_QUANTITY_RATIO,
    .min = "4",
    .max = "20",
    .preset = "6",
    .offered =
      MW_CHOICES ({ "6", N_ ("Lap seams, North Carolina") }, { "5", N_ ("Butt seams, North Carolina") },
                  { "4", N_ ("The least of 49 CFR 230.24") }),
    .primary = TRUE,
  },
  { NULL },
};

static const MwField results[] = {
  {
    .key = "shell_pressure",
    .name = N_ ("Pressure that the shell allows"),
    .symbol = "p_m",
    .help = N_ ("The pressure that bursts the long seam, over the factor of safety."),
    .quantity = MW_QUANTITY_PRESSURE,
    .format = MW_FORMAT_ROUND_DOWN,
    .rules =
      MW_RULE (.formula = "tensile_strength * plate_thickness * efficiency / (inside_radius * safety_factor)",
               .source = MW_RATING_METHOD),
  },
  {
    .key = "allowed_pressure",
    .name = N_ ("Allowed pressure"),
    .symbol = "p_a",
    .help = N_ ("The least pressure that any rated part allows."),
    .quantity = MW_QUANTITY_PRESSURE,
    .format = MW_FORMAT_ROUND_DOWN,
    .primary = TRUE,
    .rules = MW_RULES ({ .when = "stayed",
                         .formula = "min(shell_pressure, stay_pressure, stayed_plate_pressure)",
                         .source = MW_RATING_METHOD },
                       { .formula = "shell_pressure", .source = MW_RATING_METHOD }),
  },
  {
    .key = "governs",
    .name = N_ ("Weakest part"),
    .help = N_ ("The part that sets the allowed pressure."),
    .kind = MW_FIELD_CHOICE,
    .choices = MW_CHOICES ({ "shell", NC_ ("boiler", "Shell") }, { "stay", N_ ("Stays") },
                           { "stayed-plate", N_ ("Stayed plate") }),
    .primary = TRUE,
    .rules = MW_RULE (.step = name_weakest_part, .source = MW_RATING_METHOD),
  },
  {
    .key = "test_pressure",
    .name = N_ ("Test pressure"),
    .symbol = "p_t",
    .help = N_ ("For the hydraulic test, with water and never with steam or air."),
    .quantity = MW_QUANTITY_PRESSURE,
    .format = MW_FORMAT_ROUND_DOWN,
    .rules = MW_RULE (.formula = "1.25 * allowed_pressure", .source = "49 CFR 230.36"),
  },
  {
    .key = "least_thickness",
    .name = N_ ("Least shell thickness"),
    .symbol = "t_min",
    .help = N_ ("The shell thickness at which the working pressure is just allowed."),
    .quantity = MW_QUANTITY_LENGTH,
    .format = MW_FORMAT_ROUND_UP,
    .primary = TRUE,
    .rules = MW_RULE (.step = find_least_thickness, .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "wasting_margin",
    .name = N_ ("Left to waste"),
    .symbol = "Δt",
    .help = N_ ("How much more the shell may lose before the working pressure must be lowered."),
    .quantity = MW_QUANTITY_LENGTH,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "least_thickness<=plate_thickness",
    .rules = MW_RULE (.formula = "plate_thickness - least_thickness", .origin = MW_ORIGIN_GEOMETRY),
  },
  { NULL },
};

const MwSection mw_rating_pressure_section = {
  .title = NC_ ("boiler", "Pressure"),
  .inputs = inputs,
  .results = results,
  .check = mw_rating_check_pressure,
};
