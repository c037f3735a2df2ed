#include "components/timber/felloe-rim/views/front.h"

static gboolean
is_in_view (const MwRimWindow *self, double angle)
{
  return fabs (remainder (angle - self->centre, 360)) <= self->reach + mw_rim_get_slot_angle (self->rim, 1);
}

/* Thick lines would drown the small parts in the whole elevation. */
static MwRole
get_small_edge (const MwRimWindow *self)
{
  return self->enlarged ? MW_ROLE_OUTLINE : MW_ROLE_THIN;
}

static void
draw_layer (const MwRimWindow *self, guint layer)
{
  const MwRim *rim = self->rim;

  for (guint i = 0; i < rim->n_felloes; i++) {
    g_autofree char *name = mw_rim_name_felloe (
      rim, self->patterns, mw_rim_patterns_get_for_piece (self->patterns, layer * rim->n_felloes + i));

    mw_figure_set_part (self->figure, name);
    mw_figure_face (self->figure, mw_rim_trace_felloe (rim, layer, i), MW_MATERIAL_OAK);
  }
}

static void
draw_on_slots (const MwRimWindow *self, MwPath *(*trace) (const MwRim *, guint), guint stride,
               MwMaterial material, MwRole role)
{
  for (guint slot = 0; slot < self->rim->n_slots; slot += stride)
    if (is_in_view (self, mw_rim_get_slot_angle (self->rim, slot)))
      mw_figure_fill (self->figure, trace (self->rim, slot), material,
                      material == MW_MATERIAL_NONE ? MW_FILL_NONE : MW_FILL_FACE, role);
}

static void
draw_cogs (const MwRimWindow *self, MwPath *(*trace) (const MwRim *, guint))
{
  mw_figure_set_part (self->figure, _ ("Cog with unshaped flanks"));
  draw_on_slots (self, trace, 1, MW_MATERIAL_HORNBEAM, get_small_edge (self));
}

static void
draw_holes (const MwRimWindow *self, MwRimHoleKind kind)
{
  const gboolean bolts = kind != MW_RIM_HOLE_PEG || self->rim->bolted;
  g_autofree char *name = mw_rim_name_hole (self->rim, kind);

  mw_figure_set_part (self->figure, name);
  for (guint i = 0; i < self->holes->len; i++) {
    const MwRimHole *hole = &g_array_index (self->holes, MwRimHole, i);
    const double angle = mw_point_direction (MW_ORIGIN, hole->centre), radius = hole->diameter / 2;

    if (hole->kind != kind || !is_in_view (self, angle))
      continue;
    if (bolts && self->enlarged) {
      mw_timber_draw_bolt_head (self->figure, hole->centre, angle, hole->diameter);
      continue;
    }
    mw_figure_fill (self->figure, mw_path_new_circle (hole->centre, radius),
                    bolts ? MW_MATERIAL_WROUGHT_IRON : MW_MATERIAL_OAK, MW_FILL_FACE, get_small_edge (self));
    /* The wedge stands across the felloe's grain, so that it does not split it. */
    if (self->enlarged && hole->diameter >= MW_TIMBER_THINNEST_WEDGED)
      mw_figure_line (self->figure, mw_point_step (hole->centre, -radius, angle),
                      mw_point_step (hole->centre, radius, angle), MW_ROLE_THIN);
  }
}

static void
draw_joint_work (const MwRimWindow *self)
{
  const MwRim *rim = self->rim;

  for (guint layer = rim->n_layers; layer-- > 0;)
    for (guint i = 0; i < rim->n_felloes; i++) {
      /* A crossed third layer lies under the first. */
      if (layer == 1 || (layer == 2 && !rim->crossed)) {
        mw_figure_set_part (self->figure, _ ("Felloe"));
        mw_figure_stroke (self->figure, mw_rim_trace_joint (rim, layer, i), MW_ROLE_HIDDEN);
      }
      if (layer == 0 && self->enlarged && rim->tongue.depth > 0) {
        mw_figure_set_part (self->figure, _ ("Felloe tongue"));
        mw_figure_stroke (self->figure,
                          mw_path_place (mw_path_new_rectangle (rim->inner, -rim->tongue.depth, rim->outer,
                                                                rim->tongue.depth),
                                         (MwPlacement){ .angle = mw_rim_get_joint_angle (rim, 0, i) }),
                          MW_ROLE_HIDDEN);
      }
      if (!mw_rim_is_cramped_layer (rim, layer))
        continue;
      mw_figure_set_part (self->figure, C_ ("timber", "Cramp"));
      mw_figure_fill (self->figure, mw_rim_trace_cramp (rim, mw_rim_get_joint_angle (rim, layer, i)),
                      MW_MATERIAL_WROUGHT_IRON, layer == 0 ? MW_FILL_FACE : MW_FILL_NONE,
                      layer == 0 ? get_small_edge (self) : MW_ROLE_HIDDEN);
    }
}

/* Radial mortises run on through the bellies of mirror felloes, and lie open there. */
static void
draw_open_mortises (const MwRimWindow *self)
{
  const MwRim *rim = self->rim;
  const guint back = rim->n_layers - 1;

  for (guint slot = 0; mw_rim_get_channel_depth (rim, back) > 0 && slot < rim->n_slots; slot++)
    for (int side = -1; side <= 1 && is_in_view (self, mw_rim_get_slot_angle (rim, slot)); side += 2) {
      const double angle = mw_rim_get_slot_angle (rim, slot) + side * mw_rim_get_mortise_angle (rim);

      mw_figure_line (self->figure, mw_polar (mw_rim_find_inner_edge (rim, back, angle), angle),
                      mw_polar (rim->inner, angle), get_small_edge (self));
    }
}

static void
draw_areas (const MwRimWindow *self)
{
  const MwRimFitting *fitting;

  mw_figure_set_part (self->figure, NULL);
  for (guint i = 0; (fitting = mw_rim_get_fitting (self->rim, i)); i++)
    for (guint k = 0; fitting->area && k < fitting->repeat; k++)
      mw_figure_stroke (
        self->figure,
        mw_path_place (mw_path_copy (fitting->area), (MwPlacement){ .angle = 360.0 * k / fitting->repeat }),
        fitting->face == MW_RIM_FACE_BACK ? MW_ROLE_HIDDEN : MW_ROLE_THIN);
}

void
mw_rim_draw_front (const MwRimWindow *self)
{
  const MwRim *rim = self->rim;
  const gboolean cogs = mw_rim_has_cogs (rim), radial = rim->mortises == MW_RIM_MORTISES_RADIAL;

  if (rim->mirror && rim->n_layers > 1) {
    draw_layer (self, rim->n_layers - 1);
    draw_open_mortises (self);
  }
  if (cogs && radial) {
    draw_cogs (self, mw_rim_trace_tail);
    draw_cogs (self, mw_rim_trace_cog);
  }
  draw_layer (self, 0);
  draw_holes (self, MW_RIM_HOLE_PEG);
  if (cogs && !radial)
    draw_cogs (self, mw_rim_trace_cog);
  if (rim->mortises != MW_RIM_MORTISES_NONE && (self->enlarged || !cogs))
    draw_on_slots (self, mw_rim_trace_mortise, 1, MW_MATERIAL_NONE, MW_ROLE_HIDDEN);
  draw_joint_work (self);
  for (MwRimHoleKind kind = MW_RIM_HOLE_CRAMP; kind <= MW_RIM_HOLE_ARM; kind++)
    draw_holes (self, kind);
  draw_areas (self);
  if (rim->load == MW_RIM_CARRIES_BUCKETS && !mw_rim_has_true_buckets (rim)) {
    mw_figure_set_part (self->figure, C_ ("felloe", "Bucket"));
    draw_on_slots (self, mw_rim_trace_bucket, rim->slots_per_pitch, MW_MATERIAL_NONE,
                   self->enlarged ? MW_ROLE_PHANTOM : MW_ROLE_THIN);
  }
  mw_figure_set_part (self->figure, NULL);
}
