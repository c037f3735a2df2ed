#include "export/report/mw-typeface.h"

#include "drawing/mw-text.h"

#define SERIF "Liberation Serif,DejaVu Serif,Serif"

static const MwTypeface typefaces[] = {
  [MW_STYLE_BODY] = { SERIF, 10, 4.6, FALSE },
  [MW_STYLE_LABEL] = { MW_FONT_FAMILY, 8, 4.6, FALSE },
  [MW_STYLE_SUBHEADING] = { MW_FONT_FAMILY, 9, 4.6, TRUE },
  [MW_STYLE_HEADING] = { SERIF, 13.5, 6.4, TRUE },
  [MW_STYLE_CHAPTER] = { SERIF, 20, 9, TRUE },
  [MW_STYLE_TITLE] = { SERIF, 32, 14, FALSE },
};

const MwTypeface *
mw_style_get_typeface (MwStyle style)
{
  return &typefaces[style];
}

double
mw_style_get_leading (MwStyle style)
{
  return typefaces[style].leading;
}
