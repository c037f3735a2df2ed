/* Charts, drawn into the figure of a view with MW_VIEW_CHART. Values are in base units; the axes
 * show them in the figure's. */
#pragma once

#include "drawing/mw-figure.h"

typedef struct {
  const char *title; /* the unit is added */
  MwQuantity quantity;
  double min, max; /* widened to round figures */
  gboolean logarithmic;
} MwAxis;

typedef struct {
  MwFigure *figure;
  MwAxis x, y;
  guint n_series, n_legend_lines;
} MwChart;

typedef struct {
  const char *name;
  double value; /* NAN shows as "?" */
  gboolean governs;
  MwFormatFlags format;
} MwBar;

/* Draws the grid and the axes. */
MwChart mw_chart_begin (MwFigure *figure, MwAxis x, MwAxis y);

/* Each gets a pen of its own, and with a name a line in the legend. */
void mw_chart_add_curve (MwChart *self, const char *name, const MwPoint *points, guint n_points);
void mw_chart_add_area (MwChart *self, const char *name, const MwPoint *corners, guint n_corners);
/* The design's own point. The name may be NULL. */
void mw_chart_mark (MwChart *self, const char *name, MwPoint values);

/* A chart of its own: level bars from zero, each with its name and value. */
void mw_chart_draw_bars (MwFigure *figure, MwQuantity quantity, const MwBar *bars, guint n_bars);
