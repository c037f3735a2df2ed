/* A chain of lines and true arcs. A closed path bounds a region, and may have holes.
 * Functions that change a path return it, so that calls can nest. */
#pragma once

#include "drawing/mw-segment.h"

typedef struct {
  MwPoint point;
  double bulge; /* of the segment that starts here */
} MwVertex;

typedef struct {
  MwVertex *vertices;
  guint n_vertices, capacity;
  gboolean closed;
  GPtrArray *holes; /* of closed MwPath, or NULL */
} MwPath;

/* MW_POLYGON ({ 0, 0 }, { 4, 0 }, { 0, 3 }) */
#define MW_POLYLINE(...)                                                                                     \
  mw_path_new_polyline ((const MwPoint[]){ __VA_ARGS__ },                                                    \
                        sizeof ((const MwPoint[]){ __VA_ARGS__ }) / sizeof (MwPoint))
#define MW_POLYGON(...) mw_path_close (MW_POLYLINE (__VA_ARGS__))

MwPath *mw_path_new (void);
MwPath *mw_path_new_line (MwPoint from, MwPoint to);
MwPath *mw_path_new_polyline (const MwPoint *points, guint n_points);
MwPath *mw_path_new_rectangle (double left, double bottom, double right, double top);
MwPath *mw_path_new_box (MwBox box);
MwPath *mw_path_new_circle (MwPoint centre, double radius);
MwPath *mw_path_new_arc (MwPoint centre, double radius, double start, double end);
/* About the origin. */
MwPath *mw_path_new_ring (double inner_radius, double outer_radius);
MwPath *mw_path_new_ring_sector (double inner_radius, double outer_radius, double start, double end);
MwPath *mw_path_copy (const MwPath *self);
void mw_path_free (MwPath *self);
/* An array that owns the paths put into it. */
GPtrArray *mw_path_array_new (void);

/* On an empty path these set the first point. */
MwPath *mw_path_line_to (MwPath *self, MwPoint point);
/* An arc that turns through the sweep, anticlockwise if positive. */
MwPath *mw_path_arc_to (MwPath *self, MwPoint point, double sweep);
/* A line to the arc's start, then the arc; clockwise if end is less than start. */
MwPath *mw_path_arc_around (MwPath *self, MwPoint centre, double radius, double start, double end);
/* A wavy edge, where a part is broken off. */
MwPath *mw_path_break_to (MwPath *self, MwPoint point);
/* A line to the other path's start, then along it. */
MwPath *mw_path_append (MwPath *self, const MwPath *other);
MwPath *mw_path_close (MwPath *self);
/* Continues with the mirror image about the y axis, backwards, and closes: a shape from its half. */
MwPath *mw_path_close_mirrored (MwPath *self);
/* Takes the hole. */
MwPath *mw_path_add_hole (MwPath *self, MwPath *hole);
MwPath *mw_path_reverse (MwPath *self);
MwPath *mw_path_place (MwPath *self, MwPlacement placement);
/* The matrix must keep circles round. */
MwPath *mw_path_transform (MwPath *self, const cairo_matrix_t *matrix);

/* Segments are those of the path itself, without its holes. */
guint mw_path_get_n_segments (const MwPath *self);
MwSegment mw_path_get_segment (const MwPath *self, guint index);
guint mw_path_get_n_holes (const MwPath *self);
const MwPath *mw_path_get_hole (const MwPath *self, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MwPath, mw_path_free)
