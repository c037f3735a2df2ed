/* What a wheel makes of the stream, summed day by day. */
#include "components/mill/flow-record/rules.h"

#include <math.h>

#include "components/mill/flow-record/stream.h"
#include "components/mill/water-wheel/type.h"
#include "quantity/mw-i18n.h"
#include "worksheet/mw-check.h"

#define N_HALVINGS 12

static const MwField inputs[] = {
  { .key = "wheel",
    .name = N_ ("Water wheel"),
    .help = N_ ("The wheel whose own power at each flow is used."),
    .kind = MW_FIELD_REFERENCE,
    .referent_types = "water-wheel",
    .preset = "",
    .primary = TRUE },
  { .key = "head",
    .name = NC_ ("wheel", "Head"),
    .symbol = "H",
    .help = N_ ("From the level of the head water down to that of the tail water."),
    .quantity = MW_QUANTITY_DISTANCE,
    .min = "0.03 m",
    .max = "300 m",
    .preset = "3 m",
    .when = "!wheel",
    .measured = TRUE,
    .primary = TRUE },
  { .key = "design_flow",
    .name = N_ ("Design flow"),
    .symbol = "Q_d",
    .help = N_ ("The most that the machine takes."),
    .quantity = MW_QUANTITY_FLOW,
    .min = "0.01 l/s",
    .max = "5000 m3/s",
    .preset = "0.2 m3/s",
    .when = "!wheel",
    .primary = TRUE },
  { .key = "least_flow",
    .name = N_ ("Least flow"),
    .symbol = "Q_l",
    .help = N_ ("With less, the machine stands still."),
    .quantity = MW_QUANTITY_FLOW,
    .min = "0 m3/s",
    .max = "5000 m3/s",
    .preset = "0 m3/s",
    .when = "!wheel",
    .primary = TRUE },
  { .key = "efficiency",
    .name = NC_ ("record", "Efficiency"),
    .symbol = "η",
    .help = N_ ("Taken to be the same at every flow."),
    .min = "0.01",
    .max = "1",
    .preset = "0.65",
    .when = "!wheel",
    .primary = TRUE },
  { NULL },
};

static void
find_full_flow (MwStep *step, const MwWorksheet *sheet)
{
  const MwWorksheet *wheel = mw_stream_get_wheel (sheet);

  if (wheel && mw_worksheet_has (wheel, "capacity") && mw_worksheet_has (wheel, "shaft_power"))
    mw_step_give (step, fmax (mw_worksheet_get (wheel, "capacity"), mw_worksheet_get (wheel, "flow")),
                  _ ("The greater of the wheel’s flow, %s, and what it takes at its proper filling, %s."),
                  mw_worksheet_show (wheel, "flow"), mw_worksheet_show (wheel, "capacity"));
}

static void
find_starting_flow (MwStep *step, const MwWorksheet *sheet)
{
  double low = 0, high = mw_worksheet_get (sheet, "full_flow");

  for (guint i = 0; i < N_HALVINGS; i++) {
    const double middle = (low + high) / 2;

    *(mw_water_wheel_find_power (mw_stream_get_wheel (sheet), middle, 0) > 0 ? &high : &low) = middle;
  }
  mw_step_give (step, high, "%s", _ ("With less, the wheel’s losses take all its power."));
}

/* Where more water would give less, the sluice holds it back. */
static void
list_wheel_powers (MwStep *step, const MwWorksheet *sheet)
{
  const double least = mw_worksheet_get (sheet, "starting_flow"),
               greatest = mw_worksheet_get (sheet, "full_flow");
  GArray *powers = g_array_new (FALSE, FALSE, sizeof (double));
  double power = 0;

  for (guint i = 0; i <= MW_N_POWER_STEPS; i++) {
    power = fmax (power, mw_water_wheel_find_power (mw_stream_get_wheel (sheet),
                                                    least + (greatest - least) * i / MW_N_POWER_STEPS, 0));
    g_array_append_val (powers, power);
  }
  mw_step_give_list (step, powers, "%s", _ ("The wheel’s own power at the shaft, at its speed and levels."));
}

static void
list_plain_powers (MwStep *step, const MwWorksheet *sheet)
{
  const double per_flow =
    mw_worksheet_get (sheet, "efficiency") * MW_KGF * mw_worksheet_get (sheet, "head") / 1000;
  const double ends[] = { per_flow * mw_worksheet_get (sheet, "starting_flow"),
                          per_flow * mw_worksheet_get (sheet, "full_flow") };

  if (ends[0] <= ends[1])
    mw_step_give_list (
      step, g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (double)), ends, G_N_ELEMENTS (ends)),
      "%s", _ ("The weight of the flow times the head and the efficiency."));
}

static void
find_mean_power (MwStep *step, const MwWorksheet *sheet)
{
  MwPowerCurve curve;
  MwStream stream;

  if (mw_power_curve_read (&curve, sheet) && mw_stream_read (&stream, sheet))
    mw_step_give (step, mw_stream_average (&stream, &curve).power,
                  _ ("The mean of each day’s power, from its flow less the residual %s."),
                  mw_worksheet_show (sheet, "residual_flow"));
}

static void
count_days (MwStep *step, const MwWorksheet *sheet)
{
  const char *key = g_str_equal (mw_step_get_key (step), "full_days") ? "full_flow" : "starting_flow";
  MwPowerCurve curve;
  MwStream stream;

  if (mw_power_curve_read (&curve, sheet) && mw_stream_read (&stream, sheet))
    mw_step_give (step,
                  curve.powers[curve.n_powers - 1] > 0
                    ? mw_stream_count_days (&stream, mw_worksheet_get (sheet, key))
                    : 0,
                  _ ("Of 365 days, those with water over the residual flow, and at least %s."),
                  mw_worksheet_show (sheet, key));
}

static void
find_year_energy (MwStep *step, const MwWorksheet *sheet)
{
  const guint year = mw_worksheet_get_count (
    sheet, g_str_equal (mw_step_get_key (step), "driest_year_energy") ? "driest_year" : "wettest_year");
  MwPowerCurve curve;
  MwStream stream;

  if (mw_power_curve_read (&curve, sheet) && mw_stream_read (&stream, sheet))
    mw_step_give (step,
                  MW_HOURS_IN_YEAR * mw_stream_average_months (&stream, &curve, year, 1, MW_N_MONTHS).power,
                  _ ("The mean power of the year %u, for 8760 hours."), year);
}

static const MwField results[] = {
  { .key = "full_flow",
    .name = N_ ("Flow at full power"),
    .symbol = "Q_f",
    .help = N_ ("Any more goes over the weir."),
    .quantity = MW_QUANTITY_FLOW,
    .rules = MW_RULES ({ "wheel", .step = find_full_flow, .origin = MW_ORIGIN_OURS },
                       { .formula = "design_flow", .origin = MW_ORIGIN_GEOMETRY }) },
  { .key = "starting_flow",
    .name = N_ ("Flow at which it starts"),
    .symbol = "Q_0",
    .help = N_ ("With less, the machine stands still."),
    .quantity = MW_QUANTITY_FLOW,
    .when = "full_flow",
    .rules = MW_RULES ({ "wheel", .step = find_starting_flow, .origin = MW_ORIGIN_OURS },
                       { .formula = "least_flow", .origin = MW_ORIGIN_GEOMETRY }) },
  { .key = "powers",
    .name = N_ ("Powers from start to full"),
    .help = N_ ("At even steps of flow; between them the power is interpolated."),
    .kind = MW_FIELD_LIST,
    .quantity = MW_QUANTITY_POWER,
    .when = "full_flow",
    .rules = MW_RULES ({ "wheel", .step = list_wheel_powers, .origin = MW_ORIGIN_OURS },
                       { .step = list_plain_powers, .origin = MW_ORIGIN_GEOMETRY }) },
  { .key = "mean_power",
    .name = N_ ("Mean power"),
    .symbol = "N_m",
    .help = N_ ("At the shaft, over all days, dry ones too."),
    .quantity = MW_QUANTITY_POWER,
    .primary = TRUE,
    .rules = MW_RULE (.step = find_mean_power, .origin = MW_ORIGIN_GEOMETRY) },
  { .key = "annual_energy",
    .name = N_ ("Energy in a year"),
    .symbol = "E",
    .help = N_ ("Running day and night, before any losses in gears or a generator."),
    .quantity = MW_QUANTITY_ENERGY,
    .primary = TRUE,
    .rules = MW_RULE (.formula = "mean_power * 8760 h", .origin = MW_ORIGIN_GEOMETRY) },
  { .key = "running_days",
    .name = N_ ("Running days in a year"),
    .help = N_ ("On which there is any power at all."),
    .primary = TRUE,
    .rules = MW_RULE (.step = count_days, .origin = MW_ORIGIN_GEOMETRY) },
  { .key = "full_days",
    .name = N_ ("Days at full power"),
    .help = N_ ("In a mean year."),
    .primary = TRUE,
    .rules = MW_RULE (.step = count_days, .origin = MW_ORIGIN_GEOMETRY) },
  { .key = "driest_year_energy",
    .name = N_ ("Energy in the driest year"),
    .help = N_ ("Running day and night, before any losses in gears or a generator."),
    .quantity = MW_QUANTITY_ENERGY,
    .when = "driest_year",
    .rules = MW_RULE (.step = find_year_energy, .origin = MW_ORIGIN_GEOMETRY) },
  { .key = "wettest_year_energy",
    .name = N_ ("Energy in the wettest year"),
    .help = N_ ("Running day and night, before any losses in gears or a generator."),
    .quantity = MW_QUANTITY_ENERGY,
    .when = "wettest_year",
    .rules = MW_RULE (.step = find_year_energy, .origin = MW_ORIGIN_GEOMETRY) },
  { NULL },
};

static void
check (MwWorksheet *sheet)
{
  const MwWorksheet *wheel = mw_stream_get_wheel (sheet);

  if (!mw_worksheet_has (sheet, "full_flow")) {
    mw_worksheet_add_check (sheet, "wheel-power", MW_STATUS_FAILED, "wheel", "%s",
                            _ ("This wheel has no power that follows from a flow: it stands in an open "
                               "stream, or cannot be built. Name another, or none."));
  } else if (!mw_worksheet_has (sheet, "powers")) {
    mw_worksheet_add_check (sheet, "least-flow", MW_STATUS_FAILED, "least_flow", "%s",
                            _ ("The least flow is greater than the design flow. Lower it."));
  } else if (mw_worksheet_has (sheet, "running_days") && !mw_worksheet_is_guessed (sheet, "running_days")) {
    const gboolean runs = mw_worksheet_get (sheet, "running_days") > 0;

    mw_worksheet_add_check (
      sheet, "running-days", runs ? MW_STATUS_OK : MW_STATUS_WARNING, "residual_flow",
      runs
        ? _ ("There is water to run on %s days of a year.")
        : _ ("There is water to run on %s days. Look at the residual flow, and at the unit of the record."),
      mw_worksheet_show (sheet, "running_days"));
  }
  if (wheel && mw_worksheet_has (sheet, "powers") && mw_worksheet_get_status (wheel) == MW_STATUS_FAILED)
    mw_worksheet_add_check (
      sheet, "wheel-power", MW_STATUS_WARNING, "wheel", "%s",
      _ ("The wheel fails a check of its own. Mend that before you rely on its yield."));
}

const MwSection mw_record_yield_section = { NC_ ("record", "Yield"), inputs, results, check };
