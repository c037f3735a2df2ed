/* From a worksheet to its drawing. */
#pragma once

#include "drawing/mw-page.h"
#include "worksheet/mw-check.h"

/* The views that apply and show something, as MwView. A key picks a single one. */
GPtrArray *mw_views_draw (const MwWorksheet *sheet, const char *key);

/* Puts "≈" before the dimensions that show an estimate, since nobody should cut to one unawares.
 * FALSE where a dimension is left open, so that the figure is not to scale. */
gboolean mw_views_mark_estimates (MwFigure *figure, const MwWorksheet *sheet);
/* The same for one dimension, whatever its key. */
void mw_views_mark_estimate (MwAnnotation *annotation);

/* What the sheets print beside the title block, as MwRemark: failed checks, the scope, warnings,
 * then notes. */
GArray *mw_views_list_remarks (const MwWorksheet *sheet);
