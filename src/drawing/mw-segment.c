#include "drawing/mw-segment.h"

#define LEAST_BULGE 1e-9
#define FRACTION_SLACK 1e-9

double
mw_bulge_from_sweep (double sweep)
{
  return mw_tan (sweep / 4);
}

gboolean
mw_segment_is_arc (MwSegment self)
{
  return fabs (self.bulge) > LEAST_BULGE && (self.from.x != self.to.x || self.from.y != self.to.y);
}

static MwPoint
arc_centre (MwSegment self)
{
  const MwPoint chord = mw_point_subtract (self.to, self.from);
  const double offset = (1 - self.bulge * self.bulge) / (4 * self.bulge);

  return mw_point_add (mw_point_between (self.from, self.to, 0.5),
                       MW_POINT (-chord.y * offset, chord.x * offset));
}

MwArc
mw_segment_get_arc (MwSegment self)
{
  const MwPoint centre = arc_centre (self);

  return (MwArc){ centre, mw_point_distance (centre, self.from), mw_point_direction (centre, self.from),
                  4 * mw_degrees (atan (self.bulge)) };
}

double
mw_segment_length (MwSegment self)
{
  MwArc arc;

  if (!mw_segment_is_arc (self))
    return mw_point_distance (self.from, self.to);
  arc = mw_segment_get_arc (self);
  return arc.radius * fabs (mw_radians (arc.sweep));
}

/* A point of the arc's circle belongs to the arc if it lies on the bulging side of the chord. */
static gboolean
arc_holds (MwSegment self, MwPoint point)
{
  const MwPoint chord = mw_point_subtract (self.to, self.from);

  return (chord.x * (point.y - self.from.y) - chord.y * (point.x - self.from.x)) * self.bulge < 0;
}

MwBox
mw_segment_bounds (MwSegment self)
{
  static const MwPoint axes[] = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } };
  MwBox box = mw_box_from_corners (self.from, self.to);
  MwPoint centre;
  double radius;

  if (!mw_segment_is_arc (self))
    return box;
  centre = arc_centre (self);
  radius = mw_point_distance (centre, self.from);
  for (guint i = 0; i < G_N_ELEMENTS (axes); i++) {
    const MwPoint extreme = mw_point_add (centre, mw_point_scale (axes[i], radius));

    if (arc_holds (self, extreme))
      box = mw_box_include (box, extreme);
  }
  return box;
}

/* A chord over an arc of length l that turns through φ stands off it by at most l·φ/8. */
guint
mw_segment_count_chords (MwSegment self, double tolerance)
{
  const double turn = 4 * atan (fabs (self.bulge));

  return 1 + (guint) sqrt (mw_segment_length (self) * turn / (8 * tolerance));
}

MwPoint
mw_segment_point (MwSegment self, double fraction)
{
  MwArc arc;

  if (!mw_segment_is_arc (self))
    return mw_point_between (self.from, self.to, fraction);
  arc = mw_segment_get_arc (self);
  return mw_point_step (arc.centre, arc.radius, arc.start + arc.sweep * fraction);
}

double
mw_segment_direction (MwSegment self, double fraction)
{
  return mw_point_direction (self.from, self.to) + 4 * mw_degrees (atan (self.bulge)) * (fraction - 0.5);
}

MwSegment
mw_segment_slice (MwSegment self, double from, double to)
{
  return (MwSegment){ mw_segment_point (self, from), mw_segment_point (self, to),
                      tan (atan (self.bulge) * (to - from)) };
}

/* Where the point falls along the segment's line or circle; outside 0 to 1 beyond its ends. */
static double
fraction_at (MwSegment self, MwPoint point)
{
  const MwPoint along = mw_point_subtract (self.to, self.from);
  const double square = along.x * along.x + along.y * along.y;

  if (mw_segment_is_arc (self)) {
    const MwArc arc = mw_segment_get_arc (self);

    return 0.5 +
           remainder (mw_point_direction (arc.centre, point) - arc.start - arc.sweep / 2, 360) / arc.sweep;
  }
  return square > 0 ? ((point.x - self.from.x) * along.x + (point.y - self.from.y) * along.y) / square : 0;
}

double
mw_segment_distance (MwSegment self, MwPoint point)
{
  MwPoint centre;
  double radius, distance;

  if (!mw_segment_is_arc (self)) {
    const double fraction = fraction_at (self, point);

    return mw_point_distance (point, mw_point_between (self.from, self.to, CLAMP (fraction, 0, 1)));
  }
  centre = arc_centre (self);
  radius = mw_point_distance (centre, self.from);
  distance = mw_point_distance (centre, point);
  if (distance > 0 && arc_holds (self, mw_point_between (centre, point, radius / distance)))
    return fabs (distance - radius);
  return fmin (mw_point_distance (point, self.from), mw_point_distance (point, self.to));
}

static guint
meet_lines (MwSegment a, MwSegment b, MwPoint points[2])
{
  const MwPoint u = mw_point_subtract (a.to, a.from), v = mw_point_subtract (b.to, b.from);
  const MwPoint gap = mw_point_subtract (b.from, a.from);
  const double cross = u.x * v.y - u.y * v.x;

  if (fabs (cross) <= 1e-12 * mw_segment_length (a) * mw_segment_length (b))
    return 0;
  points[0] = mw_point_between (a.from, a.to, (gap.x * v.y - gap.y * v.x) / cross);
  return 1;
}

static guint
meet_line_and_circle (MwSegment line, MwArc circle, MwPoint points[2])
{
  const MwPoint foot = mw_point_between (line.from, line.to, fraction_at (line, circle.centre));
  const double distance = mw_point_distance (foot, circle.centre);
  const double direction = mw_point_direction (line.from, line.to);
  double half_chord;

  if (distance > circle.radius)
    return 0;
  half_chord = sqrt (circle.radius * circle.radius - distance * distance);
  points[0] = mw_point_step (foot, -half_chord, direction);
  points[1] = mw_point_step (foot, half_chord, direction);
  return 2;
}

static guint
meet_circles (MwArc a, MwArc b, MwPoint points[2])
{
  const double distance = mw_point_distance (a.centre, b.centre);
  const double direction = mw_point_direction (a.centre, b.centre);
  double spread;

  if (distance < 1e-9 * a.radius)
    return 0;
  spread = mw_degrees (
    acos ((distance * distance + a.radius * a.radius - b.radius * b.radius) / (2 * distance * a.radius)));
  if (isnan (spread))
    return 0;
  points[0] = mw_point_step (a.centre, a.radius, direction - spread);
  points[1] = mw_point_step (a.centre, a.radius, direction + spread);
  return 2;
}

static guint
meet (MwSegment a, MwSegment b, MwPoint points[2])
{
  if (mw_segment_is_arc (a) && mw_segment_is_arc (b))
    return meet_circles (mw_segment_get_arc (a), mw_segment_get_arc (b), points);
  if (mw_segment_is_arc (a))
    return meet_line_and_circle (b, mw_segment_get_arc (a), points);
  if (mw_segment_is_arc (b))
    return meet_line_and_circle (a, mw_segment_get_arc (b), points);
  return meet_lines (a, b, points);
}

static gboolean
is_on_segment (double fraction)
{
  return fraction >= -FRACTION_SLACK && fraction <= 1 + FRACTION_SLACK;
}

guint
mw_segment_intersect (MwSegment self, MwSegment other, double fractions[2])
{
  MwPoint points[2];
  guint n_points, n_found = 0;

  if (mw_point_distance (self.from, self.to) == 0 || mw_point_distance (other.from, other.to) == 0)
    return 0;
  n_points = meet (self, other, points);
  for (guint i = 0; i < n_points; i++) {
    const double fraction = fraction_at (self, points[i]);

    if (is_on_segment (fraction) && is_on_segment (fraction_at (other, points[i])))
      fractions[n_found++] = CLAMP (fraction, 0, 1);
  }
  return n_found;
}

/* An arc is cut at its circle's top and bottom into pieces that only rise or only fall. Each
 * counts its lower end but not its upper, so that a ray through a vertex counts once. */
static gboolean
arc_crosses_ray (MwSegment self, MwPoint point)
{
  const MwArc arc = mw_segment_get_arc (self);
  const double sense = arc.sweep > 0 ? 1 : -1;
  const double height = point.y - arc.centre.y;
  const double half_width = sqrt (MAX (0, arc.radius * arc.radius - height * height));
  double side =
    self.from.x == arc.centre.x ? -sense * (self.from.y - arc.centre.y) : self.from.x - arc.centre.x;
  double turned = mw_angle_wrap (sense * (90 - arc.start));
  double y = self.from.y;
  gboolean odd = FALSE;

  side = side > 0 ? 1 : -1;
  /* The first pole ahead is the top when the arc rises. */
  if (side * sense < 0)
    turned = mw_angle_wrap (turned + 180);
  if (turned > 270)
    turned = 0;

  for (gboolean last = FALSE; !last;) {
    double next_y;

    last = turned >= fabs (arc.sweep);
    next_y = last ? self.to.y : arc.centre.y + side * sense * arc.radius;
    if ((y > point.y) != (next_y > point.y) && arc.centre.x + side * half_width > point.x)
      odd = !odd;
    y = next_y;
    side = -side;
    turned += 180;
  }
  return odd;
}

gboolean
mw_segment_crosses_ray (MwSegment self, MwPoint point)
{
  if (mw_segment_is_arc (self))
    return arc_crosses_ray (self, point);
  if ((self.from.y > point.y) == (self.to.y > point.y))
    return FALSE;
  return mw_point_between (self.from, self.to, (point.y - self.from.y) / (self.to.y - self.from.y)).x >
         point.x;
}
