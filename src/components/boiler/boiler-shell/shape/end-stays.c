#include "components/boiler/boiler-shell/shape/end-stays.h"

#define MOST_ACROSS 30
#define NUT_RADIUS 1.0 /* over its corners, in diameters of the stay */
#define N_SAMPLES 48   /* over the radius */

typedef struct {
  double held_radius, free_radius; /* where the shell holds the plate, and how far out a stay may stand */
  MwPoint flue;
  double flue_held_radius, flue_free_radius; /* 0 without a flue */
} End;

static End
read_end (const MwWorksheet *sheet)
{
  const double nut = NUT_RADIUS * mw_worksheet_get (sheet, "end_stay_diameter"),
               leg = mw_worksheet_get (sheet, "angle_leg");
  const double flue = mw_worksheet_get (sheet, "flue_outside_diameter") / 2;

  return (End){ mw_worksheet_get (sheet, "front_circle") / 2,
                mw_worksheet_get (sheet, "heel_diameter") / 2 - leg - nut,
                { 0, -mw_worksheet_get (sheet, "flue_offset") },
                flue,
                flue > 0 ? flue + leg + nut : 0 };
}

static GArray *
place_stays (const End *end, double pitch, MwPoint shift)
{
  GArray *places = g_array_new (FALSE, FALSE, sizeof (MwPoint));
  const int reach = (int) (end->held_radius / pitch) + 1;

  for (int row = -reach; row <= reach; row++) {
    for (int column = -reach; column <= reach; column++) {
      const MwPoint place = { (column + shift.x) * pitch, (row + shift.y) * pitch };

      if (mw_point_distance (MW_ORIGIN, place) <= end->free_radius &&
          mw_point_distance (place, end->flue) >= end->flue_free_radius)
        g_array_append_val (places, place);
    }
  }
  return places;
}

/* The span of which the point could be the middle, if that is over the widest so far. The middle of a square
 * of stays is pitch/√2 from each. A strip between two rings bends like a square of its own width, so a ring
 * counts from half the span. */
static double
widen (const End *end, const GArray *places, MwPoint point, double widest)
{
  double span = 2 * (end->held_radius - mw_point_distance (MW_ORIGIN, point));

  if (end->flue_held_radius > 0)
    span = fmin (span, 2 * (mw_point_distance (point, end->flue) - end->flue_held_radius));
  for (guint i = 0; span > widest && i < places->len; i++)
    span = MIN (span, G_SQRT2 * mw_point_distance (point, g_array_index (places, MwPoint, i)));
  return MAX (span, widest);
}

/* From samples of the right half. The worst point lies within step/√2 of one, and what that may hide is
 * added. */
static double
measure_span (const End *end, const GArray *places, double limit)
{
  const double step = end->held_radius / N_SAMPLES, hidden = G_SQRT2 * step;
  double widest = 0;

  for (int row = -N_SAMPLES; row <= N_SAMPLES && widest + hidden <= limit; row++)
    for (int column = 0; column <= N_SAMPLES; column++)
      widest = widen (end, places, MW_POINT (column * step, row * step), widest);
  return widest + hidden;
}

MwEndStays
mw_end_stays_lay_out (const MwWorksheet *sheet, double pitch, double limit)
{
  static const MwPoint shifts[] = { { 0, 0 }, { 0.5, 0.5 }, { 0, 0.5 }, { 0.5, 0 } };
  const End end = read_end (sheet);
  MwEndStays best = { NULL, limit };

  if (2 * end.held_radius > MOST_ACROSS * pitch ||
      pitch < 2 * NUT_RADIUS * mw_worksheet_get (sheet, "end_stay_diameter"))
    return best;
  for (guint i = 0; i < G_N_ELEMENTS (shifts); i++) {
    g_autoptr (GArray) places = place_stays (&end, pitch, shifts[i]);
    const double span = fmax (pitch, measure_span (&end, places, best.span));

    if (span < best.span) {
      mw_end_stays_clear (&best);
      best = (MwEndStays){ g_steal_pointer (&places), span };
    }
  }
  return best;
}

MwEndStays
mw_end_stays_read (const MwWorksheet *sheet)
{
  if (!mw_worksheet_has (sheet, "end_stay_pitch"))
    return (MwEndStays){ 0 };
  return mw_end_stays_lay_out (sheet, mw_worksheet_get (sheet, "end_stay_pitch"), G_MAXDOUBLE);
}

guint
mw_end_stays_count (const MwEndStays *self)
{
  return self->places ? self->places->len : 0;
}

void
mw_end_stays_clear (MwEndStays *self)
{
  g_clear_pointer (&self->places, g_array_unref);
}
