/* How each role is drawn: width, dashes and colour. */
#pragma once

#include "drawing/mw-display-list.h"

typedef enum {
  MW_THEME_PAPER,
  MW_THEME_LIGHT,
  MW_THEME_DARK,
  MW_THEME_LIGHT_CONTRAST,
  MW_THEME_DARK_CONTRAST,
} MwTheme;

typedef struct {
  double red, green, blue;
} MwColour;

typedef struct {
  double width;
  double dashes[6];
  int n_dashes;
} MwPen;

MwPen mw_pen_for_item (const MwItem *item);

MwColour mw_theme_get_paper (MwTheme theme);
MwColour mw_theme_get_highlight (MwTheme theme);
MwColour mw_theme_get_ink (MwTheme theme, MwRole role, guint series);
/* The colour of an item's fill; a tint is this colour at MW_TINT_OPACITY. */
MwColour mw_theme_get_fill (MwTheme theme, const MwItem *item);

#define MW_TINT_OPACITY 0.22
