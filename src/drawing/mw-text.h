/* Lettering on drawings: one plain line at a time, measured fast enough to lay out at each keystroke. */
#pragma once

#include "drawing/mw-geometry.h"

#define MW_FONT_FAMILY "Liberation Sans,DejaVu Sans,Sans"

/* Heights of capitals on paper. */
#define MW_TEXT_NORMAL 2.5
#define MW_TEXT_LARGE 3.2
#define MW_TEXT_LINE 4.3 /* from one baseline of normal text to the next */

typedef enum {
  MW_ALIGN_START,
  MW_ALIGN_CENTRE,
  MW_ALIGN_END,
} MwAlign;

typedef struct {
  char *string;  /* plain text, never markup */
  MwPoint at;    /* on the baseline */
  double height; /* of capitals; 0 is MW_TEXT_NORMAL */
  MwAlign align;
  gboolean vertical; /* reads upwards */
  gboolean bold;
  gboolean halo; /* blanks the lines behind it */
} MwText;

double mw_text_get_height (const MwText *self);
double mw_text_measure (const char *string, double height, gboolean bold);
MwBox mw_text_bounds (const MwText *self);

/* Lines no wider than the width. Text that needs more than max_lines ends in "…"; 0 allows any
 * number. A newline starts a line, and other control characters become spaces. */
GStrv mw_text_wrap (const char *string, double width, double height, gboolean bold, guint max_lines);
