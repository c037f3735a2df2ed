/* The arms on the back of a rim, and where their bolts find room. */
#include "components/timber/felloe-rim/shape/rim.h"

/* Ours, in bolt diameters. */
#define BOLT_WOOD 1.25 /* from its centre to an edge or a joint */
#define BOLT_PITCH 2.75

#define END_INSET 0.0625 /* from the outer edge, of the full ring's width */
#define N_STEPS_ALONG 12
#define N_STEPS_ACROSS 2 /* to either side */

/* Clasp arms end short of a face wheel's cog tails, so that no count of cogs is in their way. */
double
mw_rim_get_arm_tip (const MwRim *self)
{
  if (self->arm_form == MW_ARM_FORM_CLASP && self->mortises == MW_RIM_MORTISES_AXIAL)
    return self->middle - self->mortise_length / 2 - 1.5 * self->cog.pin;
  return self->outer - END_INSET * (self->outer - self->band);
}

const MwArms *
mw_rim_find_given_arms (const GArray *fittings)
{
  for (guint i = 0; fittings && i < fittings->len; i++)
    if (g_array_index (fittings, MwRimFitting, i).arms)
      return g_array_index (fittings, MwRimFitting, i).arms;
  return NULL;
}

static MwArms
read_own_arms (const MwRim *self, const MwWorksheet *sheet)
{
  const char *shaft_key = self->arm_form == MW_ARM_FORM_CLASP ? "shaft_side" : "shaft_diameter";

  return (MwArms){
    .form = self->arm_form,
    .count = self->n_arms,
    .depth = mw_worksheet_get (sheet, "arm_depth"),
    .tip_depth = fmin (mw_worksheet_get (sheet, "arm_width"), mw_worksheet_get (sheet, "arm_depth")),
    .thickness = mw_worksheet_get (sheet, "arm_thickness"),
    .shaft = mw_worksheet_get (sheet, shaft_key),
    .seat = self->inner,
    .tip = mw_rim_get_arm_tip (self),
    .bolt = mw_worksheet_get (sheet, "arm_bolt_diameter"),
    .material = MW_MATERIAL_OAK,
    .sizes = mw_worksheet_get_sizes (sheet),
    .depth_key = "arm_depth",
    .thickness_key = "arm_thickness",
    .shaft_key = shaft_key,
    .tip_depth_key = "arm_width",
    .bolt_key = "arm_bolt_diameter",
  };
}

/* A place on an end, by its radius and its distance from the arm's centre line. */
typedef struct {
  double radius, aside;
} Place;

typedef struct {
  const MwRim *rim;
  const MwArms *arms;
  guint end;
  double from, to, widest; /* the places that leave enough wood */
} Lap;

static MwPoint
locate (const Lap *lap, Place place)
{
  const double across = mw_arms_get_offset (lap->arms) + place.aside;
  const int side = lap->arms->form == MW_ARM_FORM_CLASP && lap->end % 2 == 0 ? -1 : 1;

  return MW_POINT (sqrt (fmax (0, place.radius * place.radius - across * across)), side * place.aside);
}

static gboolean
takes_bolt (const Lap *lap, const MwArmBolts *bolts, MwPoint at)
{
  const double bolt = lap->arms->bolt;

  return (bolts->count == 0 || mw_point_distance (at, bolts->at[0]) >= BOLT_PITCH * bolt - MW_TIMBER_NOISE) &&
         mw_rim_is_free (lap->rim, mw_arms_place (lap->arms, lap->end, at),
                         (MwRimClearance){ BOLT_WOOD * bolt, mw_timber_bolt_reach (bolt) });
}

/* At the wanted place, or else the nearest that is free. */
static void
add_bolt (const Lap *lap, MwArmBolts *bolts, Place wanted)
{
  MwPoint best = locate (lap, wanted);
  double least = takes_bolt (lap, bolts, best) ? 0 : G_MAXDOUBLE;

  for (int along = 0; along <= N_STEPS_ALONG; along++)
    for (int across = -N_STEPS_ACROSS; across <= N_STEPS_ACROSS; across++) {
      const Place place = { lap->from + (lap->to - lap->from) * along / N_STEPS_ALONG,
                            lap->widest * across / N_STEPS_ACROSS };
      /* Leaving the arm's centre line is the last resort. */
      const double cost = fabs (place.radius - wanted.radius) + 4 * fabs (place.aside - wanted.aside);

      if (cost < least - MW_TIMBER_NOISE && takes_bolt (lap, bolts, locate (lap, place))) {
        least = cost;
        best = locate (lap, place);
      }
    }
  if (least < G_MAXDOUBLE)
    bolts->at[bolts->count++] = best;
}

/* Two in line, in the rows of the pegs where the arm reaches them; on a short lap, side by side. */
static MwArmBolts
bolt_end (const MwRim *rim, guint end)
{
  const MwArms *arms = &rim->arms;
  const double wood = BOLT_WOOD * arms->bolt, pitch = BOLT_PITCH * arms->bolt;
  const double quarter = (rim->outer - rim->band) / 4;
  const Lap lap = { rim,
                    arms,
                    end,
                    fmax (rim->band, arms->seat) + wood,
                    fmin (rim->outer, arms->tip) - 1.25 * wood,
                    fmax (0, arms->tip_depth / 2 - wood) };
  const double middle = (lap.from + lap.to) / 2, outer = fmin (lap.to, rim->middle + quarter);
  MwArmBolts bolts = { 0 };

  if (arms->bolt <= 0 || lap.to < lap.from || arms->tip_depth < 2 * arms->bolt)
    return bolts;
  if (lap.to - lap.from >= pitch) {
    add_bolt (&lap, &bolts, (Place){ fmax (lap.from, fmin (rim->middle - quarter, outer - pitch)), 0 });
    add_bolt (&lap, &bolts, (Place){ outer, 0 });
  } else if (2 * lap.widest >= pitch) {
    add_bolt (&lap, &bolts, (Place){ middle, -pitch / 2 });
    add_bolt (&lap, &bolts, (Place){ middle, pitch / 2 });
  } else {
    add_bolt (&lap, &bolts, (Place){ middle, 0 });
  }
  return bolts;
}

MwRim
mw_rim_read_armed (const MwWorksheet *sheet)
{
  MwRim self = mw_rim_read (sheet);
  const MwArms *given;

  self.fittings = mw_rim_find_fittings (sheet);
  given = mw_rim_find_given_arms (self.fittings);
  self.own_arms = !given && mw_worksheet_has (sheet, "arm_bolt_diameter");
  if (!mw_rim_has_joints (&self) || self.n_arms == 0 || !(given || self.own_arms))
    return self;
  self.arms = given ? *given : read_own_arms (&self, sheet);
  self.arms.angle = self.first_arm;
  self.arms.grip = mw_rim_get_thickness (&self);
  if (mw_worksheet_holds (sheet, "second_rim"))
    self.arms.grip +=
      mw_worksheet_get (sheet, "board_thickness") * (mw_worksheet_holds (sheet, "boarding=crossed") ? 2 : 1);
  self.armed = mw_arms_count_ends (&self.arms) > 0;
  return self;
}

MwRim
mw_rim_read_fitted (const MwWorksheet *sheet)
{
  const MwRim *known = mw_worksheet_recall (sheet, "fitted");
  MwRim self = known ? *known : mw_rim_read_armed (sheet);
  guint n_ends, period;

  if (known || !self.armed)
    return self;
  n_ends = mw_arms_count_ends (&self.arms);
  period = n_ends / mw_rim_count_like_sectors (&self);
  for (guint end = 0; end < n_ends; end++)
    self.arms.bolts[end] = end < period ? bolt_end (&self, end) : self.arms.bolts[end - period];
  mw_worksheet_remember (sheet, "fitted", &self, sizeof self);
  return self;
}
