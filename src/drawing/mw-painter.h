/* Paints a display list with cairo, for the screen and for PDF, SVG and PNG alike. */
#pragma once

#include "drawing/mw-pen.h"

typedef struct {
  MwTheme theme;
  double least_width; /* of a line in mm, to keep it a pixel wide on screen */
  double flatness;    /* if not 0, speed comes first: arcs become chords this near to them */
} MwPaintStyle;

/* The context's units are mm, with the top left corner of the list's page at its origin and y down.
 * The paper itself is not painted. */
void mw_paint (cairo_t *cr, const MwDisplayList *list, MwPaintStyle style);

/* Its two passes. Text goes last, so that no line runs over it. */
void mw_paint_paths (cairo_t *cr, const MwDisplayList *list, MwPaintStyle style);
void mw_paint_texts (cairo_t *cr, const MwDisplayList *list, MwPaintStyle style);

/* Paints over what shows one key, in the theme's highlight. */
void mw_paint_highlight (cairo_t *cr, const MwDisplayList *list, MwPaintStyle style, const char *key);
