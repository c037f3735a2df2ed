/* Measuring paths and the regions that they bound, exactly and without flattening arcs. */
#pragma once

#include "drawing/mw-path.h"

typedef enum {
  MW_KEEP_INSIDE,
  MW_KEEP_OUTSIDE,
} MwKeep;

MwBox mw_path_bounds (const MwPath *self);
double mw_path_length (const MwPath *self);
/* Less its holes. */
double mw_path_area (const MwPath *self);
/* Quickly and roughly, as if it were a strip without holes. */
double mw_path_estimate_width (const MwPath *self);
gboolean mw_path_is_anticlockwise (const MwPath *self);
gboolean mw_path_is_circle (const MwPath *self, MwPoint *centre, double *radius);
gboolean mw_path_contains (const MwPath *self, MwPoint point);
/* To the nearest edge, holes included. */
double mw_path_distance (const MwPath *self, MwPoint point);

/* Whether two regions share area. An edge may run in by the tolerance; touching is no overlap. */
gboolean mw_path_overlaps (const MwPath *self, const MwPath *other, double tolerance);

/* The open pieces of a path and its holes that lie inside or outside a region. A piece along the
 * region's edge counts as inside. */
GPtrArray *mw_path_clip (const MwPath *self, const MwPath *region, MwKeep keep);
