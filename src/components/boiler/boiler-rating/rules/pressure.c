/* The pressure that the shell allows, and the least of all rated parts. */
#include "components/boiler/boiler-rating/private.h"

#define SHELL_FORMULA(efficiency)                                                                            \
  "tensile_strength * rated_shell_thickness * " efficiency " / (inside_radius * safety_factor)"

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

static const MwField inputs[] = {
  MW_WORKING_PRESSURE_INPUT,
  {
    .key = "safety_factor",
    .name = N_ ("Factor of safety"),
    .symbol = "ν",
    .help =
      N_ ("The shell’s bursting pressure over its allowed one; the USA’s 49 CFR 230.24 asks at least 4."),
    .quantity = MW_QUANTITY_RATIO,
    .min = "4",
    .max = "20",
    .preset = "6",
    .offered =
      MW_CHOICES ({ "8", N_ ("Lap seams over 12 ft in return-tube boilers, North Carolina") },
                  { "6", N_ ("Lap seams, North Carolina") }, { "5", N_ ("Butt seams, North Carolina") },
                  { "4", N_ ("The least of the USA’s 49 CFR 230.24") }),
    .primary = TRUE,
    .measured = TRUE,
  },
  { NULL },
};

static const MwField results[] = {
  {
    .key = "method_pressure",
    .name = N_ ("Shell by the inspectors’ method"),
    .symbol = "p_i",
    .help = N_ ("Without the failures that Millwright adds."),
    .quantity = MW_QUANTITY_PRESSURE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "net_width",
    .rules = MW_RULE (.formula = SHELL_FORMULA ("method_efficiency"), .source = MW_RATING_METHOD),
  },
  {
    .key = "shell_pressure",
    .name = N_ ("Pressure that the shell allows"),
    .symbol = "p_m",
    .help = N_ ("The pressure that bursts the long seam, over the factor of safety."),
    .quantity = MW_QUANTITY_PRESSURE,
    .format = MW_FORMAT_ROUND_DOWN,
    .rules = MW_RULES ({ .when = "ours_governs",
                         .formula = SHELL_FORMULA ("efficiency"),
                         .source = MW_RATING_METHOD,
                         .origin = MW_ORIGIN_OURS },
                       { .formula = SHELL_FORMULA ("efficiency"), .source = MW_RATING_METHOD }),
  },
  MW_ALLOWED_PRESSURE_RESULT (
    { .when = "stayed & stayed_plate_metal=ferrous",
      .formula = "min(shell_pressure, stay_pressure, stayed_plate_pressure)",
      .source = MW_LEAST_OF_PARTS },
    { .when = "stayed", .formula = "min(shell_pressure, stay_pressure)", .source = MW_LEAST_OF_PARTS },
    { .formula = "shell_pressure", .source = MW_LEAST_OF_PARTS }),
  {
    .key = "governs",
    .name = N_ ("Weakest part"),
    .help = N_ ("The part that sets the allowed pressure."),
    .kind = MW_FIELD_CHOICE,
    .choices = MW_CHOICES ({ "shell", NC_ ("boiler", "Shell") }, { "stay", N_ ("Stays") },
                           { "stayed-plate", N_ ("Stayed plate") }),
    .primary = TRUE,
    .rules = MW_RULE (.step = name_weakest_part, .source = MW_LEAST_OF_PARTS),
  },
  {
    .key = "test_pressure",
    .name = N_ ("Test pressure"),
    .symbol = "p_t",
    .help = N_ ("With water, never steam or air, and only if no other part of the boiler is weaker."),
    .quantity = MW_QUANTITY_PRESSURE,
    .format = MW_FORMAT_ROUND_DOWN,
    .rules = MW_RULE (.formula = "1.25 * allowed_pressure", .source = "49 CFR 230.36"),
  },
  { NULL },
};

const MwSection mw_rating_pressure_section = {
  .title = NC_ ("boiler", "Pressure"),
  .inputs = inputs,
  .results = results,
  .check = mw_rating_check_pressure,
};
