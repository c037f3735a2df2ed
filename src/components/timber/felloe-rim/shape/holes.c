/* The holes that go through all layers of a rim: pegs, and the bolts of layers, cramps and arms. */
#include "components/timber/felloe-rim/shape/rim.h"

/* Ours, in peg diameters: how a peg gives way to a crossed joint. */
#define PEG_CLEARANCE 1.0 /* from its centre */
#define PEG_STEP 0.25
#define MAX_PEG_STEPS 12

#define PEG_BERTH 0.75   /* ours: from a peg's centre to a bucket or tenon, in its diameters */
#define N_MOVES 4        /* of a peg that gives way, in each direction */
#define MOST_BOLT_GAPS 4 /* ours: from one pair of bolts to the next */

/* Crossed joints run along the polygon's sides, from its corners outwards. Only the sides whose
 * extensions pass near this radius matter, one for each sense. */
static double
measure_to_crossed_joints (const MwRim *self, double radius, double angle)
{
  const double half = 180.0 / self->n_felloes, corner = self->inner * mw_tan (half);
  const double from_side = angle - mw_rim_get_joint_angle (self, 0, 0) - half;
  const double passing = mw_degrees (acos (self->inner / radius));
  double least = G_MAXDOUBLE;

  for (int sense = -1; sense <= 1; sense += 2)
    for (int next = 0; next <= 1; next++) {
      const double side = 2 * half * (floor ((from_side + sense * passing) / (2 * half)) + next);
      const MwPoint point = mw_polar (radius, from_side - side);

      least = fmin (least, hypot (point.x - self->inner, fmax (0, corner - fabs (point.y))));
    }
  return least;
}

/* Crossed joints graze the rows, so a small move along the radius clears them. Returns 0 where the
 * peg has no place in its half of the band. */
static double
find_peg_radius (const MwRim *self, guint row, double angle)
{
  const double clearance = PEG_CLEARANCE * self->peg;
  const double low = (row == 0 ? self->band : self->middle) + clearance;
  const double high = (row == 0 ? self->middle : self->outer) - clearance;

  if (!self->crossed)
    return self->peg_rows[row];
  for (int i = 0; i <= 2 * MAX_PEG_STEPS; i++) {
    const int steps = i % 2 ? (i + 1) / 2 : -i / 2;
    const double radius = self->peg_rows[row] + steps * PEG_STEP * self->peg;

    if ((i == 0 || (radius >= low && radius <= high)) &&
        measure_to_crossed_joints (self, radius, angle) >= clearance)
      return radius;
  }
  return 0;
}

/* Ours: a pair on either side of every joint, and more spread between where the joints are far apart. */
static gboolean
takes_bolts (const MwRim *self, guint gap)
{
  const double slot = mw_rim_get_slot_angle (self, 1);
  double before = self->n_slots, after = self->n_slots, span, n_steps;

  for (guint i = 0; i < self->n_layers * self->n_felloes; i++) {
    const double joint = mw_rim_get_joint_angle (self, i / self->n_felloes, i % self->n_felloes);
    const double past = floor (mw_angle_wrap (mw_rim_get_slot_angle (self, gap + 0.5) - joint) / slot);

    before = fmin (before, past);
    after = fmin (after, self->n_slots - 1 - past);
  }
  span = before + after;
  n_steps = ceil (span / MOST_BOLT_GAPS);
  return span == 0 || round (round (before * n_steps / span) * span / n_steps) == before;
}

static MwRimClearance
get_peg_clearance (const MwRim *self)
{
  return (MwRimClearance){ PEG_CLEARANCE * self->peg,
                           self->bolted ? mw_timber_bolt_reach (self->peg) : PEG_BERTH * self->peg };
}

/* A bolt does the work of a peg beside it. Nuts cannot stand under an arm either. */
static gboolean
is_displaced (const MwRim *self, const GArray *bolts, MwPoint peg)
{
  const double reach = get_peg_clearance (self).face;

  for (guint i = 0; i < bolts->len; i++) {
    const MwRimHole *bolt = &g_array_index (bolts, MwRimHole, i);

    if (mw_point_distance (bolt->centre, peg) < reach + mw_timber_bolt_reach (bolt->diameter))
      return TRUE;
  }
  for (guint end = 0; self->bolted && self->armed && end < mw_arms_count_ends (&self->arms); end++) {
    g_autoptr (MwPath) lap = mw_arms_trace_lap (&self->arms, end);

    if (mw_path_contains (lap, peg) || mw_path_distance (lap, peg) < reach)
      return TRUE;
  }
  return FALSE;
}

/* To the nearest free place within its own gap and half of the ring, where it meets no other peg. */
static gboolean
move_peg (const MwRim *self, const GArray *bolts, MwRimHole *peg)
{
  const MwRimClearance clearance = get_peg_clearance (self);
  const MwPoint wanted = peg->centre;
  const double radius = mw_point_distance (MW_ORIGIN, wanted), margin = fmax (clearance.wood, clearance.face);
  const double row = self->peg_rows[radius > self->middle],
               angle = mw_rim_get_slot_angle (self, peg->gap + 0.5);
  const double out = fmax (0, (self->outer - self->band) / 4 - margin);
  const double round = fmax (0, mw_rim_get_slot_angle (self, 0.5) - mw_degrees (margin / (row - out)));
  double least = G_MAXDOUBLE;

  for (int ring = 1; ring <= N_MOVES && least == G_MAXDOUBLE; ring++)
    for (int i = -ring; i <= ring; i++)
      for (int k = -ring; k <= ring; k += ABS (i) == ring ? 1 : 2 * ring) {
        const MwPoint place = mw_polar (row + out * i / N_MOVES, angle + round * k / N_MOVES);
        const double distance = mw_point_distance (wanted, place);

        if (distance < least - MW_TIMBER_NOISE && mw_rim_is_free (self, place, clearance) &&
            !is_displaced (self, bolts, place)) {
          least = distance;
          peg->centre = place;
        }
      }
  return least < G_MAXDOUBLE;
}

/* Those of one sector are found, and turned into the others. */
static void
add_pegs (const MwRim *self, GArray *holes, const GArray *bolts)
{
  const guint n_sectors = mw_rim_count_like_sectors (self), period = self->n_slots / n_sectors;
  guint n_found;

  for (guint gap = 0; gap < period; gap++)
    for (guint row = 0; row < G_N_ELEMENTS (self->peg_rows) && (!self->bolted || takes_bolts (self, gap));
         row++) {
      const double angle = mw_rim_get_slot_angle (self, gap + 0.5),
                   radius = find_peg_radius (self, row, angle);
      MwRimHole peg = { mw_polar (radius, angle), self->peg, MW_RIM_HOLE_PEG, gap };

      if (radius > 0 && !is_displaced (self, bolts, peg.centre) &&
          (!mw_rim_meets_area (self, peg.centre, get_peg_clearance (self).face) ||
           move_peg (self, bolts, &peg)))
        g_array_append_val (holes, peg);
    }
  n_found = holes->len;
  for (guint sector = 1; sector < n_sectors; sector++)
    for (guint i = 0; i < n_found; i++) {
      MwRimHole peg = g_array_index (holes, MwRimHole, i);

      peg.centre = mw_point_rotate (peg.centre, 360.0 * sector / n_sectors);
      peg.gap += sector * period;
      g_array_append_val (holes, peg);
    }
}

static void
add_hole (const MwRim *self, GArray *holes, MwPoint centre, double diameter, MwRimHoleKind kind)
{
  const MwRimHole hole = { centre, diameter, kind, mw_rim_find_gap (self, centre) };

  g_array_append_val (holes, hole);
}

static void
add_arm_bolts (const MwRim *self, GArray *holes)
{
  const MwArms *arms = &self->arms;

  for (guint end = 0; self->armed && end < mw_arms_count_ends (arms); end++)
    for (guint i = 0; i < arms->bolts[end].count; i++)
      add_hole (self, holes, mw_arms_place (arms, end, arms->bolts[end].at[i]), arms->bolt, MW_RIM_HOLE_ARM);
}

static void
add_cramp_bolts (const MwRim *self, GArray *holes)
{
  for (guint layer = 0; layer < self->n_layers; layer++)
    for (guint i = 0; mw_rim_is_cramped_layer (self, layer) && i < 2 * self->n_felloes; i++) {
      const MwPoint centre =
        mw_rim_get_cramp_bolt (self, mw_rim_get_joint_angle (self, layer, i / 2), i % 2 ? 1 : -1);

      add_hole (self, holes, centre, self->cramp.bolt, MW_RIM_HOLE_CRAMP);
    }
}

GArray *
mw_rim_list_holes (const MwRim *self)
{
  GArray *holes = g_array_new (FALSE, FALSE, sizeof (MwRimHole));
  g_autoptr (GArray) bolts = g_array_new (FALSE, FALSE, sizeof (MwRimHole));

  if (!mw_rim_has_joints (self))
    return holes;
  add_arm_bolts (self, bolts);
  if (self->pegged)
    add_pegs (self, holes, bolts);
  add_cramp_bolts (self, holes);
  return g_array_append_vals (holes, bolts->data, bolts->len);
}

char *
mw_rim_name_hole (const MwRim *self, MwRimHoleKind kind)
{
  if (kind == MW_RIM_HOLE_PEG)
    return g_strdup (self->bolted ? _ ("Felloe bolt with nut") : C_ ("timber", "Peg"));
  if (kind == MW_RIM_HOLE_CRAMP)
    return g_strdup (_ ("Cramp bolt with nut"));
  return mw_arms_name_bolt (&self->arms);
}

const char *
mw_rim_get_hole_key (const MwRim *self, MwRimHoleKind kind)
{
  if (kind == MW_RIM_HOLE_ARM && !self->own_arms)
    return NULL;
  if (kind == MW_RIM_HOLE_PEG)
    return self->bolted ? "felloe_bolt_diameter" : "peg_diameter";
  return kind == MW_RIM_HOLE_CRAMP ? "cramp_bolt_diameter" : "arm_bolt_diameter";
}

/* Whether a bolt misses the pegs of its gap, and whatever stands on the slots either side. */
static gboolean
bolt_is_clear (const MwRim *self, const MwRimHole *bolt)
{
  const double radius = mw_point_distance (MW_ORIGIN, bolt->centre);

  for (guint slot = bolt->gap; slot <= bolt->gap + 1; slot++) {
    const MwPoint beside = mw_point_rotate (bolt->centre, -mw_rim_get_slot_angle (self, slot));
    const double taken =
      self->mortises == MW_RIM_MORTISES_AXIAL ? 0 : mw_rim_get_slot_half_width (self, slot, radius);

    if (beside.x > 0 && fabs (beside.y) <= taken + bolt->diameter / 2)
      return FALSE;
  }
  for (guint row = 0; self->pegged && row < G_N_ELEMENTS (self->peg_rows); row++) {
    const MwPoint peg = mw_polar (self->peg_rows[row], mw_rim_get_slot_angle (self, bolt->gap + 0.5));

    if (mw_point_distance (peg, bolt->centre) <=
        (self->bolted ? mw_timber_bolt_flats (self->peg + bolt->diameter) : self->peg + bolt->diameter) / 2)
      return FALSE;
  }
  return TRUE;
}

static gboolean
cramp_lies_on_wood (const MwRim *self)
{
  const MwRimCramp *cramp = &self->cramp;
  const double inner_edge = cramp->radius - cramp->width / 2;
  const guint pitches = self->n_pitches / self->n_felloes;
  const double half_felloe = 180.0 * pitches / self->n_pitches;

  if (mw_rim_has_cogs (self) && self->mortises == MW_RIM_MORTISES_AXIAL &&
      inner_edge < hypot (self->middle + self->cog.breadth / 2, self->cog.thickness / 2))
    return FALSE;
  return inner_edge > self->band &&
         hypot (cramp->radius + cramp->width / 2, cramp->length / 2) < self->outer &&
         cramp->length / 2 < inner_edge * mw_tan (half_felloe) && cramp->length >= 2 * cramp->width &&
         cramp->thickness < fmin (self->thickness[0], self->thickness[self->n_layers - 1]) / 2;
}

gboolean
mw_rim_cramps_fit (const MwRim *self)
{
  g_autoptr (GArray) bolts = g_array_new (FALSE, FALSE, sizeof (MwRimHole));

  if (!cramp_lies_on_wood (self))
    return FALSE;
  add_cramp_bolts (self, bolts);
  for (guint i = 0; i < bolts->len; i++) {
    const MwRimHole *bolt = &g_array_index (bolts, MwRimHole, i);

    if (!bolt_is_clear (self, bolt))
      return FALSE;
    for (guint j = 0; j < i; j++)
      if (mw_point_distance (bolt->centre, g_array_index (bolts, MwRimHole, j).centre) <=
          mw_timber_bolt_flats (bolt->diameter))
        return FALSE;
  }
  return TRUE;
}
