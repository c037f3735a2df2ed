#include "drawing/mw-chart.h"

#include "drawing/mw-scale.h"

#define WIDTH 92.0
#define HEIGHT 60.0
#define MOST_TICKS 7
#define LEGEND_TOP (-15.0)
#define SAMPLE_WIDTH 9.0
#define MARK_RADIUS 1.1
#define BAR_PITCH 12.0
#define BAR_DEPTH 4.5
#define BAR_LENGTH 72.0

static void
add_text (MwFigure *figure, const char *string, MwText style)
{
  mw_display_list_add_text (figure->list, string, style, MW_ROLE_TEXT);
}

/* The greatest of 1, 2, 5, 10 … that is no more than the value. */
static int
rung_below (double value)
{
  int rung = 2 + (int) ceil (3 * log10 (value));

  while (mw_scale_standard (rung) > value * (1 + 1e-9))
    rung--;
  return rung;
}

/* Widens the axis to its outer ticks, and returns the ticks in the displayed unit. */
static GArray *
choose_ticks (MwAxis *axis, MwUnitSystem units)
{
  const double unit = mw_format_unit_size (axis->quantity, units);
  const double min = axis->logarithmic ? fmax (axis->min / unit, 1e-6) : axis->min / unit;
  const double max = fmax (axis->max / unit, min + fmax (fabs (min) * 1e-3, 1e-6));
  const double step = mw_scale_standard (rung_below ((max - min) / MOST_TICKS * (1 - 1e-6)) + 1);
  const int first = axis->logarithmic ? rung_below (min) : (int) floor (min / step + 1e-9);
  const int last = axis->logarithmic ? rung_below (max * (1 - 1e-6)) + 1 : (int) ceil (max / step - 1e-9);
  GArray *ticks = g_array_new (FALSE, FALSE, sizeof (double));

  for (int i = first; i <= last; i++) {
    const double tick = axis->logarithmic ? mw_scale_standard (i) : i * step;

    g_array_append_val (ticks, tick);
    if (i == first)
      axis->min = tick * unit;
    axis->max = tick * unit;
  }
  return ticks;
}

static double
axis_fraction (const MwAxis *axis, double value)
{
  if (axis->logarithmic)
    return log (fmax (value, axis->min * 1e-3) / axis->min) / log (axis->max / axis->min);
  return (value - axis->min) / (axis->max - axis->min);
}

static MwPoint
locate (const MwChart *self, MwPoint values)
{
  return MW_POINT (WIDTH * axis_fraction (&self->x, values.x), HEIGHT * axis_fraction (&self->y, values.y));
}

static void
draw_axis (MwFigure *figure, MwAxis *axis, gboolean upright)
{
  g_autoptr (GArray) ticks = choose_ticks (axis, figure->units);
  const char *unit = mw_format_unit_symbol (axis->quantity, figure->units);
  g_autofree char *title = *unit ? g_strdup_printf ("%s (%s)", axis->title, unit) : g_strdup (axis->title);
  MwBox previous = MW_BOX_EMPTY;
  double widest = 0;

  for (guint i = 0; i < ticks->len; i++) {
    const double tick = g_array_index (ticks, double, i);
    const double at = axis_fraction (axis, tick * mw_format_unit_size (axis->quantity, figure->units)) *
                      (upright ? HEIGHT : WIDTH);
    g_autofree char *number = mw_format_number (tick, 6);
    const MwText label = { number, upright ? MW_POINT (-1.5, at - 1) : MW_POINT (at, -5.2),
                           .align = upright ? MW_ALIGN_END : MW_ALIGN_CENTRE };
    const MwBox box = mw_text_bounds (&label);

    mw_figure_line (figure, upright ? MW_POINT (0, at) : MW_POINT (at, 0),
                    upright ? MW_POINT (WIDTH, at) : MW_POINT (at, HEIGHT), MW_ROLE_GRID);
    if (mw_box_overlaps (mw_box_grow (box, 0.8), previous))
      continue;
    add_text (figure, number, label);
    previous = box;
    widest = fmax (widest, mw_box_width (box));
  }
  add_text (figure, title,
            (MwText){ .at = upright ? MW_POINT (-widest - 4, HEIGHT / 2) : MW_POINT (WIDTH / 2, -10.2),
                      .align = MW_ALIGN_CENTRE,
                      .vertical = upright });
}

MwChart
mw_chart_begin (MwFigure *figure, MwAxis x, MwAxis y)
{
  draw_axis (figure, &x, FALSE);
  draw_axis (figure, &y, TRUE);
  mw_figure_stroke (figure, mw_path_new_rectangle (0, 0, WIDTH, HEIGHT), MW_ROLE_THIN);
  return (MwChart){ figure, x, y };
}

/* Returns the middle of the room for the line's sample. */
static MwPoint
add_legend_line (MwChart *self, const char *name)
{
  g_auto (GStrv) lines = mw_text_wrap (name, WIDTH - SAMPLE_WIDTH, MW_TEXT_NORMAL, FALSE, 0);
  const MwPoint sample = { SAMPLE_WIDTH / 2, LEGEND_TOP - self->n_legend_lines * MW_TEXT_LINE };

  for (char **line = lines; *line; line++)
    add_text (
      self->figure, *line,
      (MwText){ .at = { SAMPLE_WIDTH + 2, LEGEND_TOP - self->n_legend_lines++ * MW_TEXT_LINE - 1.2 } });
  return sample;
}

static void
add_series (MwChart *self, const char *name, const MwPoint *points, guint n_points, MwFill fill)
{
  MwDisplayList *list = self->figure->list;
  MwItem item = { .path = mw_path_new (), .role = MW_ROLE_CURVE, .fill = fill, .series = self->n_series++ };

  for (guint i = 0; i < n_points; i++) {
    const MwPoint point = locate (self, points[i]);

    if (isfinite (point.x + point.y))
      mw_path_line_to (item.path, point);
  }
  if (fill != MW_FILL_NONE)
    mw_path_close (item.path);
  item.clip = mw_display_list_keep_clip (list, mw_path_new_rectangle (0, 0, WIDTH, HEIGHT));
  mw_display_list_add (list, item);

  if (name) {
    const double y = add_legend_line (self, name).y;

    item.path = fill == MW_FILL_NONE ? mw_path_new_line (MW_POINT (0, y), MW_POINT (SAMPLE_WIDTH, y))
                                     : mw_path_new_rectangle (0, y - 1.3, SAMPLE_WIDTH, y + 1.3);
    item.clip = NULL;
    mw_display_list_add (list, item);
  }
}

void
mw_chart_add_curve (MwChart *self, const char *name, const MwPoint *points, guint n_points)
{
  add_series (self, name, points, n_points, MW_FILL_NONE);
}

void
mw_chart_add_area (MwChart *self, const char *name, const MwPoint *corners, guint n_corners)
{
  add_series (self, name, corners, n_corners, MW_FILL_TINT);
}

static void
draw_mark (MwFigure *figure, MwPoint at)
{
  mw_figure_fill (figure, mw_path_new_circle (at, MARK_RADIUS), MW_MATERIAL_NONE, MW_FILL_SOLID,
                  MW_ROLE_ALERT);
}

void
mw_chart_mark (MwChart *self, const char *name, MwPoint values)
{
  const MwPoint at = locate (self, values);

  /* A point off the chart is left out: moved to the edge, it would mislead. */
  if (!mw_box_contains ((MwBox){ -0.01, -0.01, WIDTH + 0.01, HEIGHT + 0.01 }, at))
    return;
  draw_mark (self->figure, at);
  if (name)
    draw_mark (self->figure, add_legend_line (self, name));
}

void
mw_chart_draw_bars (MwFigure *figure, MwQuantity quantity, const MwBar *bars, guint n_bars)
{
  double greatest = G_MINDOUBLE;

  for (guint i = 0; i < n_bars; i++)
    greatest = fmax (greatest, bars[i].value);
  for (guint i = 0; i < n_bars; i++) {
    const double y = -(i * BAR_PITCH), length = BAR_LENGTH * fmax (0, bars[i].value) / greatest;
    const MwRole role = bars[i].governs ? MW_ROLE_ALERT : MW_ROLE_CURVE;
    g_autofree char *value = isnan (bars[i].value)
                               ? g_strdup ("?")
                               : mw_format_value (bars[i].value, quantity, figure->units, bars[i].format);

    add_text (figure, bars[i].name, (MwText){ .at = { 1, y + BAR_DEPTH + 1.6 }, .bold = bars[i].governs });
    mw_figure_fill (figure, mw_path_new_rectangle (0, y, length, y + BAR_DEPTH), MW_MATERIAL_NONE,
                    bars[i].governs ? MW_FILL_SOLID : MW_FILL_TINT, role);
    add_text (figure, value, (MwText){ .at = { length + 2, y + 1 }, .bold = bars[i].governs });
  }
}
