/* Paints a display list into pixels quickly enough for typing, sharing the work among the processors. */
#pragma once

#include "drawing/mw-painter.h"

/* Fills an image surface with the theme's paper and the list. The matrix leads from the units of
 * mw_paint() to pixels. */
void mw_raster_paint (cairo_surface_t *image, const cairo_matrix_t *matrix, const MwDisplayList *list,
                      MwPaintStyle style);
