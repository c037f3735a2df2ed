/* Where the joints and arms of a rim go: the rules of Wiebe §137, held with real widths. */
#include "components/timber/felloe-rim/shape/rim.h"

/* A way to round a layer's offset. The nearest slot comes first; whole pitches keep the joints of all
 * layers next to a bucket, which leaves more room for the arms. */
typedef struct {
  gboolean whole_pitches;
  double bias; /* in pitches */
} Rounding;

static const Rounding roundings[] = { { FALSE, 0 }, { TRUE, 0 }, { TRUE, 0.5 }, { TRUE, -0.5 } };

/* What an arm must miss, in degrees within the angle from one arm to the next. */
typedef struct {
  double start, end;
} Obstacle;

static gboolean
holds_bucket (const MwRim *self, guint slot)
{
  return self->load == MW_RIM_CARRIES_BUCKETS && slot % self->slots_per_pitch == 0;
}

/* Every layer's first joint falls within the shortest felloe, so that no two joints meet anywhere. */
static gboolean
stagger_layer (MwRim *self, guint layer, Rounding rounding)
{
  const guint first = self->first_joint[0], pitch = self->slots_per_pitch;
  const guint shortest = self->n_pitches / self->n_felloes * pitch;
  const guint still_to_come = self->n_layers - 1 - layer;
  const double ideal =
    first + (double) layer * self->n_slots / (self->n_felloes * self->n_layers) + rounding.bias * pitch;
  guint best = 0;

  for (guint slot = self->first_joint[layer - 1] + 1; slot + still_to_come < first + shortest; slot++) {
    if (holds_bucket (self, slot) || (rounding.whole_pitches && (slot - first) % pitch != 0))
      continue;
    if (best == 0 || fabs (slot - ideal) < fabs (best - ideal) - MW_TIMBER_NOISE)
      best = slot;
  }
  self->first_joint[layer] = best;
  return best > 0;
}

static gboolean
stagger (MwRim *self, Rounding rounding)
{
  self->first_joint[0] = holds_bucket (self, 0) ? 1 : 0;
  if (self->crossed)
    return TRUE;
  for (guint layer = 1; layer < self->n_layers; layer++)
    if (!stagger_layer (self, layer, rounding))
      return FALSE;
  return self->n_pitches >= self->n_felloes;
}

static void
add_obstacle (GArray *obstacles, const MwRim *self, double angle, double width)
{
  const double half = mw_degrees (asin (fmin (1, width / 2 / self->band)));
  const double start = fmod (angle - half + 360, 360.0 / self->n_arms);
  const Obstacle obstacle = { start, start + 2 * half };

  g_array_append_val (obstacles, obstacle);
}

static int
compare_obstacles (const Obstacle *a, const Obstacle *b)
{
  return (a->start > b->start) - (a->start < b->start);
}

/* Of so many things at equal angles, how many stand differently to the arms. */
static guint
count_distinct (const MwRim *self, guint count)
{
  return count / mw_common_factor (count, self->n_arms);
}

static guint
count_distinct_joints (const MwRim *self)
{
  return mw_rim_has_unequal_felloes (self) ? self->n_felloes : count_distinct (self, self->n_felloes);
}

/* The ends of clasp arms stand to either side of their direction, and only keep away from joints and tenons.
 */
static GArray *
list_obstacles (const MwRim *self)
{
  GArray *obstacles = g_array_new (FALSE, FALSE, sizeof (Obstacle));
  const double width = self->load == MW_RIM_CARRIES_COGS ? self->mortise_width : self->bucket_thickness;
  const gboolean clasp = self->arm_form == MW_ARM_FORM_CLASP;
  const gboolean avoids_load = self->load != MW_RIM_CARRIES_NOTHING && (!clasp || self->tenoned);
  const double aside =
    mw_degrees (asin (fmin (1, 2 * self->arm_offset / (self->band + mw_rim_get_arm_tip (self)))));

  for (guint layer = 0; layer < self->n_layers; layer++)
    for (guint i = count_distinct_joints (self); i-- > 0;)
      for (int side = clasp ? -1 : 1; side <= 1; side += 2)
        add_obstacle (obstacles, self, mw_rim_get_joint_angle (self, layer, i) + side * aside, 0);
  for (guint i = 0; avoids_load && i < count_distinct (self, self->n_pitches); i++)
    for (int side = clasp ? -1 : 1; side <= 1; side += 2)
      add_obstacle (obstacles, self, 360.0 * i / self->n_pitches + side * aside, width);
  g_array_sort (obstacles, (GCompareFunc) compare_obstacles);
  return obstacles;
}

static double
measure_to_joints (const MwRim *self, double arm)
{
  double least = 360;

  for (guint layer = 0; layer < self->n_layers; layer++)
    for (guint i = count_distinct_joints (self); i-- > 0;)
      least =
        fmin (least, fabs (remainder (arm - mw_rim_get_joint_angle (self, layer, i), 360.0 / self->n_arms)));
  return least;
}

/* Equally spaced arms all miss a thing if one misses it modulo their spacing. They take the widest
 * gap, and among equal gaps the one furthest from a joint. */
static void
place_arms (MwRim *self)
{
  const double period = 360.0 / self->n_arms;
  g_autoptr (GArray) obstacles = list_obstacles (self);
  double covered = -period, widest = 0, furthest = 0;

  for (guint i = 0; i < obstacles->len; i++)
    covered = fmax (covered, g_array_index (obstacles, Obstacle, i).end - period);

  for (guint i = 0; i < obstacles->len; i++) {
    const Obstacle *next = &g_array_index (obstacles, Obstacle, i);
    const double gap = next->start - covered, centre = covered + gap / 2;

    if (gap > MW_TIMBER_NOISE && gap > widest - MW_TIMBER_NOISE) {
      const double distance = measure_to_joints (self, centre);

      if (gap > widest + MW_TIMBER_NOISE || distance > furthest + MW_TIMBER_NOISE) {
        widest = gap;
        furthest = distance;
        self->first_arm = fmod (centre + period, period);
      }
    }
    covered = fmax (covered, next->end);
  }
  self->arm_room = 2 * self->band * mw_sin (widest / 2);
}

void
mw_rim_lay_out (MwRim *self)
{
  if (self->n_slots > MW_RIM_MAX_SLOTS) {
    self->faults |= MW_RIM_FAULT_SLOTS;
    return;
  }
  if (!stagger (self, roundings[0])) {
    self->faults |= MW_RIM_FAULT_STAGGER;
    return;
  }
  if (self->n_arms == 0)
    return;

  place_arms (self);
  if (self->arm_form == MW_ARM_FORM_CLASP)
    return;
  for (guint i = 1; i < G_N_ELEMENTS (roundings) && self->load == MW_RIM_CARRIES_BUCKETS; i++) {
    MwRim trial = *self;

    if (self->arm_room >= self->arm_wanted || !stagger (&trial, roundings[i]))
      continue;
    place_arms (&trial);
    if (trial.arm_room > self->arm_room + MW_TIMBER_NOISE)
      *self = trial;
  }
  if (self->arm_room < self->arm_least - MW_TIMBER_NOISE)
    self->faults |= MW_RIM_FAULT_ARMS;
}
