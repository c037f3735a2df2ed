/* The true flanks. Against teeth they are cycloids or involutes, on the back cone of a bevel. Against a
 * lantern a cog is what the passing stave leaves standing: the epicycloid of the stave's centre, set back by
 * its radius. On a face wheel the same holds at each radius, which snipes the corners as Evans II art. 80
 * describes. */
#include "components/mill/gear-pair/shape.h"

#define LEAST_LAND 0.08 /* ours: of the pitch */
#define N_SAMPLES 16
#define N_REFINEMENTS 9
#define N_HALVINGS 14
#define FURTHEST_TURN (G_PI / 3) /* of a face wheel, while a cog is among the staves */

/* The narrowest that a stave leaves a cog at one height, and how far the lantern has turned by then. */
typedef struct {
  double half, turn;
} Touch;

static gboolean
is_face_wheel (const MwCogwheel *self)
{
  return self->form == MW_PAIR_FACE_LANTERN && self->role == MW_GEAR_DRIVER;
}

static double
get_mate_radius (const MwCogwheel *self)
{
  return self->radius * self->mate_teeth / self->teeth;
}

static MwGear
get_gear (const MwCogwheel *self)
{
  const gboolean is_bevel = self->form == MW_PAIR_BEVEL;
  const double own = self->radius / (is_bevel ? mw_cos (self->cone) : 1);
  const double mate = get_mate_radius (self) / (is_bevel ? mw_sin (self->cone) : 1);

  return (MwGear){ .form = self->tooth_form,
                   .teeth = self->teeth,
                   .pitch = self->pitch,
                   .thickness = self->thickness,
                   .addendum = self->addendum,
                   .dedendum = self->dedendum,
                   .rolling_radius = fmin (own, mate) / 2,
                   .cone_angle = is_bevel ? self->cone : 0 };
}

/* By how much the cog's middle trails the stave that touches it at the pitch point. */
static double
find_lag (const MwCogwheel *self)
{
  const double stave = self->stave / 2, half = self->thickness / 2;

  return is_face_wheel (self) ? atan2 (half, self->radius) + asin (stave / hypot (self->radius, half))
                              : half / self->radius + 2 * asin (stave / 2 / self->radius);
}

/* A point of a cog, which lies `radius` from the wheel's axis. */
typedef struct {
  const MwCogwheel *wheel;
  double radius, height, lag;
} Probe;

/* The stave passes the pitch point at a turn of 0. Both give half the thickness that it leaves: straight
 * across, and along the arc. */
static double
clear_face_cog (const Probe *probe, double turn)
{
  const double lantern = get_mate_radius (probe->wheel), stave = probe->wheel->stave / 2;
  const double angle =
    CLAMP (turn * lantern / probe->wheel->radius - probe->lag, -FURTHEST_TURN, FURTHEST_TURN);
  const double rise = probe->height - lantern * (1 - cos (turn));

  return (lantern * sin (turn) - sqrt (fmax (0, stave * stave - rise * rise)) - probe->radius * sin (angle)) /
         cos (angle);
}

static double
clear_spur_cog (const Probe *probe, double turn)
{
  const MwCogwheel *wheel = probe->wheel;
  const double lantern = get_mate_radius (wheel), stave = wheel->stave / 2, radius = probe->radius;
  const double x = wheel->radius + lantern * (1 - cos (turn)), y = lantern * sin (turn);
  const double centre = sqrt (x * x + y * y);
  const double cosine = (radius * radius + centre * centre - stave * stave) / (2 * radius * centre);

  return radius * (atan2 (y, x) - turn * lantern / wheel->radius + probe->lag - acos (CLAMP (cosine, -1, 1)));
}

static Touch
try_turn (const Probe *probe, int side, double turn, Touch best)
{
  const double half =
    is_face_wheel (probe->wheel) ? clear_face_cog (probe, side * turn) : clear_spur_cog (probe, turn);

  return half < best.half ? (Touch){ half, turn } : best;
}

/* The lantern's turn that lifts a stave's centre this far over the wheel's pitch line. */
static double
find_turn (const MwCogwheel *self, double height)
{
  const double lantern = get_mate_radius (self), distance = self->radius + lantern;
  const double cosine =
    is_face_wheel (self)
      ? 1 - height / lantern
      : (distance * distance + lantern * lantern - pow (self->radius + height, 2)) / (2 * distance * lantern);

  return height > 0 ? acos (CLAMP (cosine, -1, 1)) : 0;
}

/* The stave passes the height twice, coming and going. */
static Touch
find_touch (const MwCogwheel *self, double along, double height)
{
  const Probe probe = { self, mw_cogwheel_locate (self, along, height).x, height, find_lag (self) };
  const double first = find_turn (self, height - self->stave / 2),
               last = find_turn (self, height + self->stave / 2);
  Touch least = { G_MAXDOUBLE, 0 };

  for (int side = 1; side >= (is_face_wheel (self) ? -1 : 1); side -= 2) {
    Touch best = { G_MAXDOUBLE, (first + last) / 2 };
    double step = (last - first) / N_SAMPLES;

    for (guint i = 0; i <= N_SAMPLES; i++)
      best = try_turn (&probe, side, first + i * step, best);
    for (guint pass = 0; pass < N_REFINEMENTS; pass++) {
      const double middle = best.turn;

      step /= 2;
      best = try_turn (&probe, side, fmax (middle - step, first), best);
      best = try_turn (&probe, side, fmin (middle + step, last), best);
    }
    if (best.half < least.half)
      least = best;
  }
  return least;
}

/* Where nothing touches it, under the pitch line or the mate's tip, a flank spreads no further. */
static MwPoint
find_flank_point (const MwCogwheel *self, double along, double height)
{
  const MwGear gear = get_gear (self);
  const double pitch_radius = mw_gear_get_radius (&gear), radius = pitch_radius + height;
  double half;

  if (is_face_wheel (self))
    return MW_POINT (height, find_touch (self, along, fmax (height, 0)).half);
  if (self->form == MW_PAIR_SPUR_LANTERN)
    half = find_touch (self, along, fmax (height, 0)).half * fmin (1, radius / pitch_radius);
  else if (height < -self->addendum)
    half = fmin (mw_gear_get_thickness_at (&gear, radius),
                 mw_gear_get_thickness_at (&gear, pitch_radius - self->addendum)) /
           2;
  else
    half = mw_gear_get_thickness_at (&gear, radius) / 2;
  half = fmin (half / radius, 0.49 * self->pitch / pitch_radius);
  return MW_POINT (fmax (radius * cos (half) - pitch_radius, -self->dedendum), radius * sin (half));
}

MwPoint
mw_cogwheel_find_flank_point (const MwCogwheel *self, double along, double height)
{
  const MwPoint point = find_flank_point (self, along, height);

  return mw_point_scale (MW_POINT (point.x, fmax (point.y, self->pitch / 200)),
                         mw_cogwheel_get_scale (self, along));
}

/* The curves bend hardest at the pitch line, so the points are closest there. */
MwFlank
mw_cogwheel_shape_flank (const MwCogwheel *self, double along)
{
  MwFlank flank;

  for (int i = -MW_FLANK_STEPS; i <= MW_FLANK_STEPS; i++) {
    const double share = pow (fabs ((double) i / MW_FLANK_STEPS), 1.5);

    flank.points[i + MW_FLANK_STEPS] =
      mw_cogwheel_find_flank_point (self, along, share * (i < 0 ? -self->dedendum : self->addendum));
  }
  return flank;
}

MwPath *
mw_flank_trace (const MwFlank *self, guint stride)
{
  MwPath *path = mw_path_new ();

  for (guint i = 0; i < MW_FLANK_POINTS; i += stride)
    mw_path_line_to (path, MW_POINT (self->points[i].x, -self->points[i].y));
  for (guint i = 0; i < MW_FLANK_POINTS; i += stride)
    mw_path_line_to (path, self->points[MW_FLANK_POINTS - 1 - i]);
  return path;
}

double
mw_flank_get_greatest_thickness (const MwFlank *self)
{
  double half = 0;

  for (guint i = 0; i < MW_FLANK_POINTS; i++)
    half = fmax (half, self->points[i].y);
  return 2 * half;
}

/* An involute's tip may not pass the point where the line of action touches its mate's base circle. */
static gboolean
takes_addendum (const MwCogwheel *self, double addendum)
{
  const MwGear gear = get_gear (self);
  const double radius = mw_gear_get_radius (&gear), distance = radius + 2 * gear.rolling_radius;

  if (self->tooth_form == MW_TOOTH_INVOLUTE &&
      radius + addendum > hypot (radius * mw_cos (MW_PRESSURE_ANGLE), distance * mw_sin (MW_PRESSURE_ANGLE)))
    return FALSE;
  for (guint end = 0; is_face_wheel (self) && end < 2; end++)
    if (find_flank_point (self, end, addendum).y < LEAST_LAND * self->pitch / 8)
      return FALSE;
  return 2 * find_flank_point (self, 0.5, addendum).y >= LEAST_LAND * self->pitch;
}

double
mw_cogwheel_limit_addendum (const MwCogwheel *self, double wanted)
{
  double low = fmin (wanted, self->pitch / 20), high = fmin (wanted, self->pitch);

  if (self->build == MW_BUILD_LANTERN)
    return wanted;
  if (takes_addendum (self, high))
    return high;
  for (guint i = 0; i < N_HALVINGS; i++) {
    const double middle = (low + high) / 2;

    *(takes_addendum (self, middle) ? &low : &high) = middle;
  }
  return low;
}

/* A stave is driven only after the line of centres. */
double
mw_cogwheel_get_contact_ratio (const MwCogwheel *driver, const MwCogwheel *follower)
{
  if (follower->build == MW_BUILD_LANTERN)
    return find_touch (driver, 0.5, driver->addendum).turn * follower->teeth / (2 * G_PI);
  return mw_mesh_get_contact_ratio (&(MwMesh){ get_gear (driver), get_gear (follower) });
}

MwPlacement
mw_cogwheel_place_in_mesh (const MwCogwheel *self, double travel)
{
  const MwGear gear = get_gear (self);
  const double radius = mw_gear_get_radius (&gear), side = self->role == MW_GEAR_DRIVER ? 1 : -1;
  const double angle = side * (90 - mw_degrees (travel / radius));

  if (is_face_wheel (self))
    return (MwPlacement){ .origin = { travel, 0 }, .angle = 90 };
  return (MwPlacement){ .origin = mw_point_step (MW_POINT (0, -side * radius), radius, angle),
                        .angle = angle };
}

MwPath *
mw_cogwheel_trace_in_mesh (const MwCogwheel *self, double travel)
{
  const MwPlacement placement = mw_cogwheel_place_in_mesh (self, travel);
  MwFlank flank;

  if (self->build == MW_BUILD_LANTERN)
    return mw_path_new_circle (placement.origin, self->thickness / 2);
  flank = mw_cogwheel_shape_flank (self, mw_cogwheel_get_pitch_place (self));
  return mw_path_place (mw_path_close (mw_flank_trace (&flank, 1)), placement);
}
