#include "drawing/mw-geometry.h"

double
mw_sin (double degrees)
{
  return sin (mw_radians (degrees));
}

double
mw_cos (double degrees)
{
  return cos (mw_radians (degrees));
}

double
mw_tan (double degrees)
{
  return tan (mw_radians (degrees));
}

double
mw_angle_wrap (double degrees)
{
  const double wrapped = degrees - 360 * floor (degrees / 360);

  return wrapped < 360 ? wrapped : 0;
}

guint
mw_common_factor (guint a, guint b)
{
  return b == 0 ? a : mw_common_factor (b, a % b);
}

MwPoint
mw_polar (double radius, double angle)
{
  return MW_POINT (radius * mw_cos (angle), radius * mw_sin (angle));
}

MwPoint
mw_point_step (MwPoint from, double distance, double angle)
{
  return mw_point_add (from, mw_polar (distance, angle));
}

MwPoint
mw_point_rotate (MwPoint point, double angle)
{
  const MwPoint turn = mw_polar (1, angle);

  return MW_POINT (point.x * turn.x - point.y * turn.y, point.x * turn.y + point.y * turn.x);
}

MwPoint
mw_point_transform (MwPoint point, const cairo_matrix_t *matrix)
{
  return MW_POINT (matrix->xx * point.x + matrix->xy * point.y + matrix->x0,
                   matrix->yx * point.x + matrix->yy * point.y + matrix->y0);
}

double
mw_point_direction (MwPoint from, MwPoint to)
{
  return mw_degrees (atan2 (to.y - from.y, to.x - from.x));
}

MwBox
mw_box_intersect (MwBox a, MwBox b)
{
  const MwBox common = { MAX (a.left, b.left), MAX (a.bottom, b.bottom), MIN (a.right, b.right),
                         MIN (a.top, b.top) };

  return mw_box_is_empty (common) ? MW_BOX_EMPTY : common;
}

MwBox
mw_box_grow (MwBox box, double margin)
{
  return (MwBox){ box.left - margin, box.bottom - margin, box.right + margin, box.top + margin };
}

MwBox
mw_box_transform (MwBox box, const cairo_matrix_t *matrix)
{
  const MwPoint corners[] = {
    { box.left, box.bottom }, { box.right, box.bottom }, { box.right, box.top }, { box.left, box.top }
  };
  MwBox moved = MW_BOX_EMPTY;

  if (mw_box_is_empty (box))
    return moved;
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    moved = mw_box_include (moved, mw_point_transform (corners[i], matrix));
  return moved;
}

MwPoint
mw_box_centre (MwBox box)
{
  return MW_POINT ((box.left + box.right) / 2, (box.bottom + box.top) / 2);
}

double
mw_box_width (MwBox box)
{
  return mw_box_is_empty (box) ? 0 : box.right - box.left;
}

double
mw_box_height (MwBox box)
{
  return mw_box_is_empty (box) ? 0 : box.top - box.bottom;
}

gboolean
mw_box_contains (MwBox box, MwPoint point)
{
  return point.x >= box.left && point.x <= box.right && point.y >= box.bottom && point.y <= box.top;
}

gboolean
mw_box_overlaps (MwBox a, MwBox b)
{
  return a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
}

gboolean
mw_box_meets_line (MwBox box, MwPoint from, MwPoint to)
{
  const MwPoint along = mw_point_subtract (to, from);
  MwPoint centre;

  if (!mw_box_overlaps (box, mw_box_from_corners (from, to)))
    return FALSE;

  /* The line's normal is the only axis left that could separate the two. */
  centre = mw_point_subtract (mw_box_centre (box), from);
  return 2 * fabs (along.x * centre.y - along.y * centre.x) <
         fabs (along.x) * mw_box_height (box) + fabs (along.y) * mw_box_width (box);
}

cairo_matrix_t
mw_placement_to_matrix (MwPlacement placement)
{
  const MwPoint turn = mw_polar (1, placement.angle);
  const double mirror = placement.mirrored ? -1 : 1;

  return (cairo_matrix_t){ mirror * turn.x, mirror * turn.y,    -turn.y,
                           turn.x,          placement.origin.x, placement.origin.y };
}

cairo_matrix_t
mw_matrix_scale_and_move (double scale, MwPoint offset)
{
  return (cairo_matrix_t){ scale, 0, 0, scale, offset.x, offset.y };
}
