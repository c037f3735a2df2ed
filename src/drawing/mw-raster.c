/* Each thread strokes the paths into a band of the image's rows. The text follows in the calling
 * thread, which alone has the fonts loaded. */
#include "drawing/mw-raster.h"

#define MAX_BANDS 4
#define FLATNESS 0.2 /* in pixels */

typedef struct {
  cairo_surface_t *image;
  const cairo_matrix_t *matrix;
  const MwDisplayList *list;
  MwPaintStyle style;
  int top, bottom;
} Band;

static void
paint_band (Band *band)
{
  const int stride = cairo_image_surface_get_stride (band->image);
  const MwColour paper = mw_theme_get_paper (band->style.theme);
  cairo_surface_t *rows = cairo_image_surface_create_for_data (
    cairo_image_surface_get_data (band->image) + (gsize) band->top * stride,
    cairo_image_surface_get_format (band->image), cairo_image_surface_get_width (band->image),
    band->bottom - band->top, stride);
  cairo_t *cr = cairo_create (rows);

  cairo_set_source_rgb (cr, paper.red, paper.green, paper.blue);
  cairo_paint (cr);
  /* These save about a third of the time, and look the same on a screen. */
  cairo_set_antialias (cr, CAIRO_ANTIALIAS_FAST);
  cairo_translate (cr, 0, -band->top);
  cairo_transform (cr, band->matrix);
  mw_paint_paths (cr, band->list, band->style);
  cairo_destroy (cr);
  cairo_surface_destroy (rows);
}

static void
paint_queued_band (gpointer band, gpointer unused)
{
  paint_band (band);
}

void
mw_raster_paint (cairo_surface_t *image, const cairo_matrix_t *matrix, const MwDisplayList *list,
                 MwPaintStyle style)
{
  const int height = cairo_image_surface_get_height (image);
  const int n_bands = (int) CLAMP (g_get_num_processors (), 1, MAX_BANDS);
  Band bands[MAX_BANDS];
  GThreadPool *pool;
  cairo_t *cr;

  if (cairo_surface_status (image) != CAIRO_STATUS_SUCCESS)
    return;
  style.flatness = FLATNESS / hypot (matrix->xx, matrix->yx);
  cairo_surface_flush (image);
  pool = g_thread_pool_new (paint_queued_band, NULL, n_bands, FALSE, NULL);
  for (int i = n_bands - 1; i >= 0; i--) {
    bands[i] = (Band){ image, matrix, list, style, height * i / n_bands, height * (i + 1) / n_bands };
    if (i > 0)
      g_thread_pool_push (pool, &bands[i], NULL);
    else
      paint_band (&bands[i]);
  }
  g_thread_pool_free (pool, FALSE, TRUE);
  cairo_surface_mark_dirty (image);

  cr = cairo_create (image);
  cairo_transform (cr, matrix);
  mw_paint_texts (cr, list, style);
  cairo_destroy (cr);
}
