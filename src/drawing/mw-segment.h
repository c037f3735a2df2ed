/* One piece of a path: a straight line or a true arc. */
#pragma once

#include "drawing/mw-geometry.h"

/* The bulge is tan(sweep/4), as in DXF: 0 is straight, 1 an anticlockwise half circle. */
typedef struct {
  MwPoint from, to;
  double bulge;
} MwSegment;

typedef struct {
  MwPoint centre;
  double radius, start, sweep;
} MwArc;

double mw_bulge_from_sweep (double sweep);

gboolean mw_segment_is_arc (MwSegment self);
MwArc mw_segment_get_arc (MwSegment self);
double mw_segment_length (MwSegment self);
MwBox mw_segment_bounds (MwSegment self);
double mw_segment_distance (MwSegment self, MwPoint point);
/* How many equal chords stay within the tolerance of it. */
guint mw_segment_count_chords (MwSegment self, double tolerance);

/* A fraction runs from 0 at the start to 1 at the end. */
MwPoint mw_segment_point (MwSegment self, double fraction);
double mw_segment_direction (MwSegment self, double fraction);
MwSegment mw_segment_slice (MwSegment self, double from, double to);

/* The fractions of self at which other meets it; returns how many. Parallels never meet. */
guint mw_segment_intersect (MwSegment self, MwSegment other, double fractions[2]);

/* Whether a ray from the point to the right crosses the segment an odd number of times. */
gboolean mw_segment_crosses_ray (MwSegment self, MwPoint point);
