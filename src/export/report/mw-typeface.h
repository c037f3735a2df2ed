/* The report's few styles of text. */
#pragma once

#include <glib.h>

typedef enum {
  MW_STYLE_BODY,
  MW_STYLE_LABEL, /* table heads, running heads and page numbers */
  MW_STYLE_SUBHEADING,
  MW_STYLE_HEADING,
  MW_STYLE_CHAPTER,
  MW_STYLE_TITLE,
} MwStyle;

typedef struct {
  const char *family;
  double points, leading;
  gboolean bold;
} MwTypeface;

const MwTypeface *mw_style_get_typeface (MwStyle style);
/* From one baseline to the next, in mm. */
double mw_style_get_leading (MwStyle style);
