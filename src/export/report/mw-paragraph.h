/* Running text of the report: Pango markup, wrapped to a width, on evenly spaced lines. */
#pragma once

#include "drawing/mw-text.h"
#include "export/report/mw-typeface.h"

typedef struct {
  char *markup;
  MwStyle style;
  MwAlign align;
  MwPoint at; /* the top left corner */
  double width;
  gboolean one_line;         /* ends in "…" instead of wrapping */
  gboolean is_working;       /* a formula's further lines are indented, and its roots get a bar */
  guint first_line, n_lines; /* the share of it that stands on this page */
} MwParagraph;

/* Of the whole markup. */
guint mw_paragraph_count_lines (const MwParagraph *self);
/* The context's y runs down from the page's top. */
void mw_paragraph_paint (const MwParagraph *self, cairo_t *cr, double page_top);
