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

double mw_sin (double degrees);
double mw_cos (double degrees);
double mw_tan (double degrees);
/* The same direction, from 0 up to but excluding 360. */
double mw_angle_wrap (double degrees);
/* The greatest: how often two even divisions of a circle coincide. */
guint mw_common_factor (guint a, guint b);

MwPoint mw_polar (double radius, double angle);
MwPoint mw_point_step (MwPoint from, double distance, double angle);
MwPoint mw_point_rotate (MwPoint point, double angle);
MwPoint mw_point_transform (MwPoint point, const cairo_matrix_t *matrix);
double mw_point_direction (MwPoint from, MwPoint to);

MwBox mw_box_intersect (MwBox a, MwBox b);
MwBox mw_box_grow (MwBox box, double margin);
/* For a matrix that scales and moves; under a turn, the box round the turned corners. */
MwBox mw_box_transform (MwBox box, const cairo_matrix_t *matrix);
MwPoint mw_box_centre (MwBox box);
double mw_box_width (MwBox box);
double mw_box_height (MwBox box);
gboolean mw_box_contains (MwBox box, MwPoint point);
/* Boxes that merely touch do not overlap. */
gboolean mw_box_overlaps (MwBox a, MwBox b);
gboolean mw_box_meets_line (MwBox box, MwPoint from, MwPoint to);

cairo_matrix_t mw_placement_to_matrix (MwPlacement placement);
/* Scales about the origin, then moves. */
cairo_matrix_t mw_matrix_scale_and_move (double scale, MwPoint offset);

/* The innermost loops of every view run through these. */

static inline double
mw_radians (double degrees)
{
  return degrees * (G_PI / 180);
}

static inline double
mw_degrees (double radians)
{
  return radians * (180 / G_PI);
}

static inline MwPoint
mw_point_add (MwPoint a, MwPoint b)
{
  return MW_POINT (a.x + b.x, a.y + b.y);
}

static inline MwPoint
mw_point_subtract (MwPoint a, MwPoint b)
{
  return MW_POINT (a.x - b.x, a.y - b.y);
}

static inline MwPoint
mw_point_scale (MwPoint point, double factor)
{
  return MW_POINT (point.x * factor, point.y * factor);
}

static inline MwPoint
mw_point_between (MwPoint a, MwPoint b, double fraction)
{
  return MW_POINT (a.x + (b.x - a.x) * fraction, a.y + (b.y - a.y) * fraction);
}

static inline double
mw_point_distance (MwPoint a, MwPoint b)
{
  return sqrt ((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
}

static inline MwBox
mw_box_from_corners (MwPoint a, MwPoint b)
{
  return (MwBox){ MIN (a.x, b.x), MIN (a.y, b.y), MAX (a.x, b.x), MAX (a.y, b.y) };
}

static inline MwBox
mw_box_union (MwBox a, MwBox b)
{
  return (MwBox){ MIN (a.left, b.left), MIN (a.bottom, b.bottom), MAX (a.right, b.right),
                  MAX (a.top, b.top) };
}

static inline MwBox
mw_box_include (MwBox box, MwPoint point)
{
  return mw_box_union (box, (MwBox){ point.x, point.y, point.x, point.y });
}

static inline gboolean
mw_box_is_empty (MwBox box)
{
  return box.left > box.right || box.bottom > box.top;
}
