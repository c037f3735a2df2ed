/* Points, boxes and placements in the plane. Lengths are in mm and y points up. Angles are in
 * degrees, anticlockwise from the x axis. */
#pragma once

#include <cairo.h>
#include <glib.h>
#include <math.h>

typedef struct {
  double x, y;
} MwPoint;

typedef struct {
  double left, bottom, right, top;
} MwBox;

/* Mirror about the y axis if asked, then turn, then move to the origin. All zero changes nothing. */
typedef struct {
  MwPoint origin;
  double angle;
  gboolean mirrored;
} MwPlacement;

#define MW_POINT(x, y) ((MwPoint){ (x), (y) })
#define MW_ORIGIN MW_POINT (0, 0)
#define MW_BOX_EMPTY ((MwBox){ G_MAXDOUBLE, G_MAXDOUBLE, -G_MAXDOUBLE, -G_MAXDOUBLE })

double mw_radians (double degrees);
double mw_degrees (double radians);
double mw_sin (double degrees);
double mw_cos (double degrees);
double mw_tan (double degrees);
/* The same direction, from 0 up to but excluding 360. */
double mw_angle_wrap (double degrees);

MwPoint mw_polar (double radius, double angle);
MwPoint mw_point_add (MwPoint a, MwPoint b);
MwPoint mw_point_subtract (MwPoint a, MwPoint b);
MwPoint mw_point_scale (MwPoint point, double factor);
MwPoint mw_point_between (MwPoint a, MwPoint b, double fraction);
MwPoint mw_point_step (MwPoint from, double distance, double angle);
MwPoint mw_point_rotate (MwPoint point, double angle);
MwPoint mw_point_transform (MwPoint point, const cairo_matrix_t *matrix);
double mw_point_distance (MwPoint a, MwPoint b);
double mw_point_direction (MwPoint from, MwPoint to);

MwBox mw_box_from_corners (MwPoint a, MwPoint b);
MwBox mw_box_include (MwBox box, MwPoint point);
MwBox mw_box_union (MwBox a, MwBox b);
MwBox mw_box_intersect (MwBox a, MwBox b);
MwBox mw_box_grow (MwBox box, double margin);
/* For a matrix that scales and moves; under a turn, the box round the turned corners. */
MwBox mw_box_transform (MwBox box, const cairo_matrix_t *matrix);
MwPoint mw_box_centre (MwBox box);
double mw_box_width (MwBox box);
double mw_box_height (MwBox box);
gboolean mw_box_is_empty (MwBox box);
gboolean mw_box_contains (MwBox box, MwPoint point);
/* Boxes that merely touch do not overlap. */
gboolean mw_box_overlaps (MwBox a, MwBox b);
gboolean mw_box_meets_line (MwBox box, MwPoint from, MwPoint to);

cairo_matrix_t mw_placement_to_matrix (MwPlacement placement);
/* Scales about the origin, then moves. */
cairo_matrix_t mw_matrix_scale_and_move (double scale, MwPoint offset);
