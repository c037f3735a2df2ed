/* The charts of a flow record: how long each flow and power lasts, the year, and the yield of other sizes. */
#include "components/mill/flow-record/views.h"

#include "components/mill/flow-record/stream.h"
#include "components/mill/water-wheel/type.h"
#include "drawing/mw-chart.h"
#include "quantity/mw-i18n.h"

#define N_SHARES 200
#define TOP_SHARE 0.05 /* floods run off the chart, or they would flatten the rest */
#define N_SIZES 10
#define GREATEST_SIZE 2.5
#define N_ROUGH_POWERS 9

static double
get_share (guint index)
{
  return (double) index / N_SHARES;
}

static MwAxis
make_days_axis (void)
{
  /* xgettext:no-c-format */
  return (MwAxis){ _ ("Share of days with more (%)"), MW_QUANTITY_RATIO, 0, 100 };
}

void
mw_record_draw_duration (MwFigure *figure, const MwWorksheet *sheet)
{
  MwPoint flows[N_SHARES + 1], taken[2 * (N_SHARES + 1)];
  MwPowerCurve curve;
  MwStream stream;
  MwChart chart;
  g_autofree char *name = NULL;
  guint n_running = 0;

  if (!mw_stream_read (&stream, sheet))
    return;
  for (guint i = 0; i <= N_SHARES; i++)
    flows[i] = MW_POINT (100 * get_share (i), mw_stream_get_exceeded (&stream, get_share (i)));
  chart = mw_chart_begin (
    figure, make_days_axis (),
    (MwAxis){ C_ ("stream", "Flow"), MW_QUANTITY_FLOW, 0, mw_stream_get_exceeded (&stream, TOP_SHARE) });
  mw_chart_add_curve (&chart,
                      mw_worksheet_is_guessed (sheet, "mean_flow")
                        ? _ ("An example, until the flows are entered")
                        : _ ("The stream at the site"),
                      flows, G_N_ELEMENTS (flows));
  if (!mw_power_curve_read (&curve, sheet))
    return;
  while (n_running <= N_SHARES && mw_power_curve_get (&curve, flows[n_running].y - stream.residual) > 0)
    n_running++;
  for (guint i = 0; i < n_running; i++) {
    taken[i] = MW_POINT (flows[i].x, fmin (flows[i].y, stream.residual + curve.greatest_flow));
    taken[2 * n_running - 1 - i] = MW_POINT (flows[i].x, stream.residual);
  }
  if (n_running < 2)
    return;
  name = g_strdup_printf (stream.residual > 0 ? _ ("Taken over the residual flow: %s a year")
                                              : _ ("Taken for power: %s a year"),
                          mw_worksheet_show (sheet, "annual_energy"));
  mw_chart_add_area (&chart, mw_worksheet_is_guessed (sheet, "annual_energy") ? NULL : name, taken,
                     2 * n_running);
}

/* As steps. Returns the greatest flow, or NAN where a month has no value. */
static double
list_months (const MwStream *stream, guint first_year, guint last_year, MwPoint *steps)
{
  double greatest = 0;

  for (guint month = 0; month < MW_N_MONTHS; month++) {
    double sum = 0;
    guint n_days = 0;

    for (guint year = first_year; year <= last_year; year++) {
      const MwSpell spell = mw_stream_average_months (stream, NULL, year, month + 1, 1);

      sum += spell.flow * spell.n_days;
      n_days += spell.n_days;
    }
    if (n_days == 0)
      return NAN;
    *steps++ = MW_POINT (month, sum / n_days);
    *steps++ = MW_POINT (month + 1, sum / n_days);
    greatest = fmax (greatest, sum / n_days);
  }
  return greatest;
}

void
mw_record_draw_year (MwFigure *figure, const MwWorksheet *sheet)
{
  const guint driest = mw_worksheet_get_count (sheet, "driest_year");
  const double full = mw_worksheet_get (sheet, "full_flow") + mw_worksheet_get (sheet, "residual_flow");
  g_autofree char *mean_name = NULL;
  g_autofree char *dry_name = g_strdup_printf (_ ("The driest year, %u"), driest);
  MwPoint mean[2 * MW_N_MONTHS], dry[2 * MW_N_MONTHS];
  double top, dry_top = NAN;
  guint first, last;
  MwStream stream;
  MwChart chart;

  if (!mw_stream_read (&stream, sheet) || stream.record == NULL)
    return;
  mw_stream_get_years (&stream, &first, &last);
  top = list_months (&stream, first, last, mean);
  if (isnan (top))
    return;
  if (driest != mw_worksheet_get_count (sheet, "wettest_year"))
    dry_top = list_months (&stream, driest, driest, dry);
  chart = mw_chart_begin (figure, (MwAxis){ _ ("Months from 1 January"), MW_QUANTITY_RATIO, 0, MW_N_MONTHS },
                          (MwAxis){ _ ("Mean flow"), MW_QUANTITY_FLOW, 0, fmax (fmax (top, dry_top), full) });
  mean_name =
    first < last ? g_strdup_printf (_ ("The years %u to %u"), first, last) : g_strdup_printf ("%u", first);
  mw_chart_add_curve (&chart, mean_name, mean, G_N_ELEMENTS (mean));
  if (!isnan (dry_top))
    mw_chart_add_curve (&chart, dry_name, dry, G_N_ELEMENTS (dry));
  if (mw_worksheet_has (sheet, "full_flow"))
    mw_chart_add_curve (&chart, _ ("Needed for full power"),
                        (const MwPoint[]){ { 0, full }, { MW_N_MONTHS, full } }, 2);
}

void
mw_record_draw_power (MwFigure *figure, const MwWorksheet *sheet)
{
  MwPoint powers[N_SHARES + 3] = { [N_SHARES + 1] = { 100, 0 } };
  g_autofree char *name = g_strdup_printf (_ ("%s in a year"), mw_worksheet_show (sheet, "annual_energy"));
  MwPowerCurve curve;
  MwStream stream;
  MwChart chart;

  if (mw_worksheet_is_guessed (sheet, "annual_energy") || !mw_power_curve_read (&curve, sheet) ||
      !mw_stream_read (&stream, sheet))
    return;
  for (guint i = 0; i <= N_SHARES; i++)
    powers[i] = MW_POINT (
      100 * get_share (i),
      mw_power_curve_get (&curve, mw_stream_get_exceeded (&stream, get_share (i)) - stream.residual));
  chart = mw_chart_begin (figure, make_days_axis (),
                          (MwAxis){ _ ("Power at the shaft"), MW_QUANTITY_POWER, 0, 1.05 * powers[0].y });
  mw_chart_add_area (&chart, name, powers, G_N_ELEMENTS (powers));
}

/* Of a machine so many times as large, from samples of the duration curve, which suffice for a chart. */
static double
estimate_energy (const MwStream *stream, const MwPowerCurve *own, const MwWorksheet *wheel, double size)
{
  double powers[N_ROUGH_POWERS], sum = 0;
  const MwPowerCurve curve = { size * own->least_flow, size * own->greatest_flow, powers, N_ROUGH_POWERS };

  for (guint i = 0; i < N_ROUGH_POWERS; i++) {
    const double flow =
      curve.least_flow + (curve.greatest_flow - curve.least_flow) * i / (N_ROUGH_POWERS - 1);

    powers[i] = wheel
                  ? fmax (i > 0 ? powers[i - 1] : 0,
                          mw_water_wheel_find_power (wheel, flow, size * mw_worksheet_get (wheel, "width")))
                  : size * mw_power_curve_get (own, flow / size);
  }
  for (guint i = 0; i < N_SHARES; i++)
    sum +=
      mw_power_curve_get (&curve, mw_stream_get_exceeded (stream, (i + 0.5) / N_SHARES) - stream->residual);
  return MW_HOURS_IN_YEAR * sum / N_SHARES;
}

void
mw_record_draw_yield (MwFigure *figure, const MwWorksheet *sheet)
{
  const MwWorksheet *wheel = mw_stream_get_wheel (sheet);
  const MwPoint own = { wheel ? mw_worksheet_get (wheel, "width") : mw_worksheet_get (sheet, "design_flow"),
                        mw_worksheet_get (sheet, "annual_energy") };
  MwPoint points[N_SIZES + 1] = { { 0, 0 } };
  double top = own.y;
  MwPowerCurve curve;
  MwStream stream;
  MwChart chart;

  if (mw_worksheet_is_guessed (sheet, "annual_energy") || !mw_power_curve_read (&curve, sheet) ||
      !mw_stream_read (&stream, sheet))
    return;
  for (guint i = 1; i <= N_SIZES; i++) {
    const double size = GREATEST_SIZE * i / N_SIZES;

    points[i] = MW_POINT (size * own.x, estimate_energy (&stream, &curve, wheel, size));
    top = fmax (top, points[i].y);
  }
  chart =
    mw_chart_begin (figure,
                    (MwAxis){ wheel ? C_ ("wheel", "Width") : _ ("Design flow"),
                              wheel ? MW_QUANTITY_DISTANCE : MW_QUANTITY_FLOW, 0, GREATEST_SIZE * own.x },
                    (MwAxis){ _ ("Energy in a year"), MW_QUANTITY_ENERGY, 0, 1.02 * top });
  mw_chart_add_curve (&chart, NULL, points, G_N_ELEMENTS (points));
  mw_chart_mark (&chart, _ ("As entered"), own);
}
