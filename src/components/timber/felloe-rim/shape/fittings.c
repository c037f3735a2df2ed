/* What is fixed to a rim, and which places that leaves for pegs and bolts. */
#include "components/timber/felloe-rim/shape/rim.h"

#define N_SAMPLES 8 /* along each edge of an area, to find the angles that it covers */

static void
clear_fitting (MwRimFitting *fitting)
{
  g_clear_pointer (&fitting->area, mw_path_free);
  g_free (fitting->arms);
}

static void
add_fitting (MwWorksheet *sheet, MwRimFitting fitting)
{
  if (mw_worksheet_get_shapes (sheet) == NULL) {
    g_autoptr (GArray) fittings = g_array_new (FALSE, FALSE, sizeof (MwRimFitting));

    g_array_set_clear_func (fittings, (GDestroyNotify) clear_fitting);
    mw_worksheet_set_shapes (sheet, fittings);
  }
  g_array_append_val (mw_worksheet_get_shapes (sheet), fitting);
}

void
mw_felloe_rim_keep_clear (MwWorksheet *sheet, MwPath *area, guint repeat, MwRimFace face)
{
  const double first = mw_point_direction (MW_ORIGIN, area->vertices[0].point);
  MwRimFitting fitting = {
    .area = area, .repeat = MAX (repeat, 1), .face = face, .start = first, .end = first
  };

  for (guint i = 0; i < N_SAMPLES * mw_path_get_n_segments (area); i++) {
    const MwPoint point =
      mw_segment_point (mw_path_get_segment (area, i / N_SAMPLES), (double) (i % N_SAMPLES) / N_SAMPLES);
    const double angle = first + remainder (mw_point_direction (MW_ORIGIN, point) - first, 360);

    fitting.start = fmin (fitting.start, angle);
    fitting.end = fmax (fitting.end, angle);
  }
  add_fitting (sheet, fitting);
}

void
mw_felloe_rim_set_arms (MwWorksheet *sheet, const MwArms *arms)
{
  add_fitting (sheet, (MwRimFitting){ .arms = g_memdup2 (arms, sizeof *arms) });
}

/* A linked rim that was edited since is no longer the wheel's. */
static gboolean
is_same_rim (const MwWorksheet *sheet, const MwWorksheet *other)
{
  static const char *const keys[] = { "outer_diameter", "rim_width", "cog_count", "arm_count" };

  if (mw_worksheet_get_type (other) != &mw_felloe_rim_type)
    return FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    if (fabs (mw_worksheet_get (sheet, keys[i]) - mw_worksheet_get (other, keys[i])) > MW_TIMBER_NOISE)
      return FALSE;
  return TRUE;
}

const GArray *
mw_rim_find_fittings (const MwWorksheet *sheet)
{
  guint n_owners = 0;
  const MwReferent *owner = mw_worksheet_get_referents (sheet, MW_KEY_PART_OF, &n_owners);

  for (guint i = 0; n_owners > 0 && i < mw_worksheet_get_n_children (owner->sheet); i++) {
    const MwWorksheet *child = mw_worksheet_get_child (owner->sheet, i)->sheet;

    if (is_same_rim (sheet, child))
      return mw_worksheet_get_shapes (child);
  }
  return mw_worksheet_get_shapes (sheet);
}

const MwRimFitting *
mw_rim_get_fitting (const MwRim *self, guint index)
{
  return self->fittings && index < self->fittings->len ? &g_array_index (self->fittings, MwRimFitting, index)
                                                       : NULL;
}

gboolean
mw_rim_fitting_is_on (const MwRimFitting *self, const MwRim *rim, guint layer)
{
  return (self->face & MW_RIM_FACE_ALL) || (self->face & MW_RIM_FACE_FRONT && layer == 0) ||
         (self->face & MW_RIM_FACE_BACK && layer == rim->n_layers - 1);
}

gboolean
mw_rim_has_true_buckets (const MwRim *self)
{
  const MwRimFitting *fitting;

  for (guint i = 0; (fitting = mw_rim_get_fitting (self, i)); i++)
    if (fitting->area && fitting->repeat == self->n_pitches)
      return TRUE;
  return FALSE;
}

gboolean
mw_rim_has_given_tenons (const GArray *fittings)
{
  for (guint i = 0; fittings && i < fittings->len; i++)
    if (g_array_index (fittings, MwRimFitting, i).face & MW_RIM_FACE_ALL)
      return TRUE;
  return FALSE;
}

guint
mw_rim_count_marked_sectors (const MwRim *self, guint layer)
{
  guint count = self->armed && layer == self->n_layers - 1 ? mw_arms_count_directions (&self->arms) : 0;
  const MwRimFitting *fitting;

  for (guint i = 0; (fitting = mw_rim_get_fitting (self, i)); i++)
    if (mw_rim_fitting_is_on (fitting, self, layer))
      count = mw_common_factor (count, fitting->repeat);
  return count;
}

guint
mw_rim_count_like_sectors (const MwRim *self)
{
  guint count = mw_common_factor (self->n_felloes, self->n_pitches);
  const MwRimFitting *fitting;

  for (guint i = 0; (fitting = mw_rim_get_fitting (self, i)); i++)
    count = mw_common_factor (count, fitting->repeat);
  return self->armed ? mw_common_factor (count, mw_arms_count_directions (&self->arms)) : count;
}

static gboolean
is_near (const MwPath *area, MwPoint point, double reach)
{
  return mw_path_distance (area, point) < reach - MW_TIMBER_NOISE || mw_path_contains (area, point);
}

gboolean
mw_rim_meets_area (const MwRim *self, MwPoint point, double reach)
{
  const double angle = mw_point_direction (MW_ORIGIN, point);
  const double margin = mw_degrees (2 * reach / mw_point_distance (MW_ORIGIN, point));
  const MwRimFitting *fitting;

  for (guint i = 0; (fitting = mw_rim_get_fitting (self, i)); i++) {
    const double step = 360.0 / MAX (fitting->repeat, 1);

    for (int k = (int) ceil ((angle - fitting->end - margin) / step);
         fitting->area && k * step <= angle - fitting->start + margin; k++)
      if (is_near (fitting->area, mw_point_rotate (point, -k * step), reach))
        return TRUE;
  }
  return FALSE;
}

/* Takes the outline. */
static gboolean
meets (MwPath *outline, MwPoint point, double reach)
{
  g_autoptr (MwPath) owned = outline;

  return is_near (owned, point, reach);
}

static gboolean
meets_slot (const MwRim *self, guint slot, MwPoint point, MwRimClearance clearance)
{
  const gboolean face_cog = mw_rim_has_cogs (self) && self->mortises == MW_RIM_MORTISES_AXIAL;
  const gboolean bucket = self->load == MW_RIM_CARRIES_BUCKETS && slot % self->slots_per_pitch == 0;
  const double aside = fabs (mw_point_rotate (point, -mw_rim_get_slot_angle (self, slot)).y);

  if (aside > fmax (self->cog.thickness / 2, mw_rim_get_slot_half_width (self, slot, self->outer)) +
                fmax (clearance.face, clearance.wood))
    return FALSE;
  return (face_cog && meets (mw_rim_trace_cog (self, slot), point, clearance.face)) ||
         (self->mortises != MW_RIM_MORTISES_NONE &&
          meets (mw_rim_trace_mortise (self, slot), point, clearance.wood)) ||
         (bucket && !mw_rim_has_true_buckets (self) &&
          meets (mw_rim_trace_bucket (self, slot), point, clearance.face));
}

static gboolean
meets_joint (const MwRim *self, guint layer, guint index, MwPoint point, MwRimClearance clearance)
{
  const double angle = mw_rim_get_joint_angle (self, layer, index);

  return meets (mw_rim_trace_joint (self, layer, index), point, clearance.wood + self->tongue.depth) ||
         (mw_rim_is_cramped_layer (self, layer) &&
          meets (mw_rim_trace_cramp (self, angle), point, clearance.face));
}

/* A radial joint is only traced where it is within reach. */
static gboolean
meets_any_joint (const MwRim *self, MwPoint point, MwRimClearance clearance)
{
  const double reach = clearance.wood + self->tongue.depth + self->cramp.length;
  const double within = self->crossed || reach >= self->band ? 180 : mw_degrees (asin (reach / self->band));
  const double angle = mw_point_direction (MW_ORIGIN, point);

  for (guint layer = 0; layer < self->n_layers; layer++)
    for (guint i = 0; i < self->n_felloes; i++)
      if (fabs (remainder (angle - mw_rim_get_joint_angle (self, layer, i), 360)) <= within &&
          meets_joint (self, layer, i, point, clearance))
        return TRUE;
  return FALSE;
}

gboolean
mw_rim_is_free (const MwRim *self, MwPoint point, MwRimClearance clearance)
{
  const double radius = mw_point_distance (MW_ORIGIN, point);
  const guint gap = mw_rim_find_gap (self, point);

  return radius >= self->band + clearance.wood - MW_TIMBER_NOISE &&
         radius <= self->outer - clearance.wood + MW_TIMBER_NOISE &&
         !mw_rim_meets_area (self, point, clearance.face) && !meets_slot (self, gap, point, clearance) &&
         !meets_slot (self, gap + 1, point, clearance) && !meets_any_joint (self, point, clearance);
}
