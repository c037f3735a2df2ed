/* What one sheet of a tiled template shows, and the map of them all. */
#pragma once

#include "export/mw-tiling.h"

/* The tile's share of the pattern, with the lines and marks by which it joins its neighbours, and
 * their names just outside. The corner is the bottom left of its window on the sheet. */
void mw_tile_draw (MwDisplayList *sheet, const MwTiling *tiling, MwTile tile, MwPoint corner);

/* Fitted into the box. One tile is picked out; with NULL each has its name, where that fits. */
void mw_tile_draw_map (MwDisplayList *sheet, const MwTiling *tiling, const MwTile *picked, MwBox box);
