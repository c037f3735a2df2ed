/* Arranges a few rectangles in reading order, by cutting the area again and again across or down.
 * Private to drawing/. */
#pragma once

#include "drawing/mw-geometry.h"

#define MW_MAX_PACKED 12

/* Sizes are width and height. Fills in the rectangles' centres, evenly spread, unless that is NULL. */
gboolean mw_pack (const MwPoint *sizes, guint n_sizes, MwBox area, MwPoint *centres);
