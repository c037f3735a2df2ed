/* What is scribed and dimensioned on a felloe, for its template and its view alike. */
#include "components/timber/felloe-rim/shape/patterns.h"

#define SAW_LEG 0.9 /* of the rim's width */

/* What a scribed line stands for. One leader explains each. */
typedef enum {
  MARK_MORTISE,
  MARK_BUCKET,
  MARK_FITTING,
  MARK_ARM,
  MARK_CRAMP,
  MARK_TONGUE,
  N_MARKS,
} Mark;

typedef struct {
  const MwRim *rim;
  const MwRimPattern *pattern;
  MwFigure *figure;
  MwPath *felloe; /* laid flat, without holes */
  MwRole role;
  MwPoint anchors[N_MARKS]; /* on the longest line of each kind */
  double longest[N_MARKS];
} Scriber;

static void
scribe_as (Scriber *self, MwPath *path, Mark mark, MwRole role)
{
  g_autoptr (MwPath) flat = mw_path_place (path, self->pattern->placement);
  g_autoptr (GPtrArray) pieces = NULL;

  if (!mw_box_overlaps (mw_box_grow (mw_path_bounds (flat), MW_TIMBER_NOISE), mw_path_bounds (self->felloe)))
    return;
  pieces = mw_path_clip (flat, self->felloe, MW_KEEP_INSIDE);
  for (guint i = 0; i < pieces->len; i++) {
    const MwPath *piece = g_ptr_array_index (pieces, i);

    for (guint k = 0; k < mw_path_get_n_segments (piece); k++) {
      const MwSegment segment = mw_path_get_segment (piece, k);

      if (mw_segment_length (segment) > self->longest[mark] + MW_TIMBER_NOISE) {
        self->longest[mark] = mw_segment_length (segment);
        self->anchors[mark] = mw_segment_point (segment, 0.5);
      }
    }
    mw_figure_stroke (self->figure, mw_path_copy (piece), role);
  }
}

static void
scribe (Scriber *self, MwPath *path, Mark mark)
{
  scribe_as (self, path, mark, self->role);
}

static void
scribe_ray (Scriber *self, double angle, double from, Mark mark)
{
  scribe (self, mw_path_new_line (mw_polar (from, angle), mw_polar (self->rim->outer, angle)), mark);
}

/* Crossed joints cut some mortises at a slant; those are chopped once the rim is pegged. */
static void
scribe_split_mortise (Scriber *self, guint slot)
{
  g_autoptr (MwPath) flat = mw_path_place (mw_rim_trace_mortise (self->rim, slot), self->pattern->placement);

  if (!mw_timber_encloses (self->felloe, flat))
    scribe (self, mw_rim_trace_mortise (self->rim, slot), MARK_MORTISE);
}

static void
scribe_slot (Scriber *self, guint slot)
{
  const MwRim *rim = self->rim;
  const guint layer = self->pattern->layer;
  const double angle = mw_rim_get_slot_angle (rim, slot), half = mw_rim_get_mortise_angle (rim);

  if (rim->spacers != MW_RIM_SPACERS_NONE && layer < 2) {
    scribe_ray (self, angle - half, rim->band, MARK_MORTISE);
    scribe_ray (self, angle + half, rim->band, MARK_MORTISE);
  } else if (mw_rim_get_channel_depth (rim, layer) > 0) {
    scribe_ray (self, angle - half, 0, MARK_MORTISE);
    scribe_ray (self, angle + half, 0, MARK_MORTISE);
  } else if (rim->crossed && rim->mortises == MW_RIM_MORTISES_AXIAL) {
    scribe_split_mortise (self, slot);
  }
  if (rim->load == MW_RIM_CARRIES_BUCKETS && layer == 0 && slot % rim->slots_per_pitch == 0 &&
      !mw_rim_has_true_buckets (rim))
    scribe_ray (self, angle, rim->inner, MARK_BUCKET);
}

/* A template is seen from the front, so what lies on the back face is dashed. */
static void
scribe_fittings (Scriber *self, double middle, double reach)
{
  const MwRim *rim = self->rim;
  const guint layer = self->pattern->layer;
  const MwRimFitting *fitting;

  for (guint i = 0; (fitting = mw_rim_get_fitting (rim, i)); i++)
    for (guint k = 0; mw_rim_fitting_is_on (fitting, rim, layer) && k < fitting->repeat; k++) {
      const double turn = 360.0 * k / fitting->repeat, half = (fitting->end - fitting->start) / 2;
      const gboolean behind = fitting->face == MW_RIM_FACE_BACK;

      if (fabs (remainder (fitting->start + half + turn - middle, 360)) < reach + half)
        scribe_as (self, mw_path_place (mw_path_copy (fitting->area), (MwPlacement){ .angle = turn }),
                   behind ? MARK_FITTING : MARK_BUCKET, behind ? MW_ROLE_HIDDEN : self->role);
    }
  for (guint i = 0; rim->armed && layer == rim->n_layers - 1 && i < mw_arms_count_timbers (&rim->arms); i++)
    scribe_as (self, mw_arms_trace_timber (&rim->arms, i), MARK_ARM, MW_ROLE_HIDDEN);
}

static void
scribe_end (Scriber *self, double joint, int side)
{
  const MwRim *rim = self->rim;
  const double depth = side * rim->tongue.depth;

  if (mw_rim_is_cramped_layer (rim, self->pattern->layer))
    scribe (self, mw_rim_trace_cramp (rim, joint), MARK_CRAMP);
  if (depth != 0)
    scribe_as (
      self,
      mw_path_place (mw_path_new_line (MW_POINT (rim->inner / 2, depth), MW_POINT (rim->outer, depth)),
                     (MwPlacement){ .angle = joint }),
      MARK_TONGUE, MW_ROLE_HIDDEN);
}

static const char *
explain_mortises (const MwRim *rim, guint layer)
{
  if (rim->spacers != MW_RIM_SPACERS_NONE && layer < 2)
    return layer == 0 ? _ ("Grooves in the back face") : _ ("Grooves in this face");
  if (rim->mortises == MW_RIM_MORTISES_AXIAL)
    return _ ("Chop this mortise once the rim is pegged");
  if (rim->n_layers == 2)
    return layer == 0 ? _ ("Mortises in the back face") : _ ("Mortises in this face");
  return _ ("Mortises from the edge, in the middle of the thickness");
}

static void
explain (const Scriber *self)
{
  const MwRim *rim = self->rim;
  const guint layer = self->pattern->layer;
  const char *const words[N_MARKS] = {
    [MARK_MORTISE] = explain_mortises (rim, layer),
    [MARK_BUCKET] = rim->fittings ? _ ("Seat of a bucket or start") : _ ("Centre lines of the buckets"),
    [MARK_FITTING] = _ ("On the back face"),
    [MARK_ARM] = _ ("Arm on the back face"),
    [MARK_CRAMP] = layer == 0 ? _ ("Cramps in this face") : _ ("Cramps in the back face"),
  };

  for (Mark mark = 0; mark < N_MARKS; mark++)
    if (self->longest[mark] > 0 && words[mark])
      mw_figure_note (self->figure, self->anchors[mark], NULL, "%s", words[mark]);
  if (self->longest[MARK_TONGUE] > 0)
    mw_timber_note_size (self->figure, self->anchors[MARK_TONGUE], "tongue_thickness",
                         _ ("Groove in the middle of each end, width"), rim->tongue.thickness);
}

void
mw_rim_mark_felloe (const MwRim *rim, const MwRimPattern *pattern, MwFigure *figure, MwRole role)
{
  const guint layer = pattern->layer;
  g_autoptr (MwPath) felloe =
    mw_path_place (mw_rim_trace_felloe (rim, layer, pattern->index), pattern->placement);
  Scriber scriber = { rim, pattern, figure, felloe, role };
  const double start = mw_rim_get_joint_angle (rim, layer, pattern->index);
  const double end = mw_rim_get_joint_angle (rim, layer, pattern->index + 1);
  const double reach =
    (end - start) / 2 + fabs (mw_rim_get_joint_sweep (rim, layer)) + mw_rim_get_slot_angle (rim, 0.5);

  for (guint slot = 0; slot < rim->n_slots; slot++)
    if (fabs (remainder (mw_rim_get_slot_angle (rim, slot) - (start + end) / 2, 360)) < reach)
      scribe_slot (&scriber, slot);
  scribe_fittings (&scriber, (start + end) / 2, reach);
  scribe_end (&scriber, start, 1);
  scribe_end (&scriber, end, -1);
  explain (&scriber);
}

static const char *
name_chord (const MwRim *rim, const MwRimPattern *pattern)
{
  if (!mw_rim_has_unequal_felloes (rim))
    return "chord";
  return mw_rim_is_long_felloe (rim, pattern->index) ? "long_chord" : "short_chord";
}

static const char *
name_saw_angle (const MwRim *rim, const MwRimPattern *pattern)
{
  if (!mw_rim_has_unequal_felloes (rim))
    return "saw_angle";
  return mw_rim_is_long_felloe (rim, pattern->index) ? "long_saw_angle" : "short_saw_angle";
}

/* Each diameter once. */
static void
dimension_holes (const MwRim *rim, const MwPath *outline, MwFigure *figure)
{
  const double diameters[] = {
    [MW_RIM_HOLE_PEG] = rim->peg, [MW_RIM_HOLE_CRAMP] = rim->cramp.bolt, [MW_RIM_HOLE_ARM] = rim->arms.bolt
  };

  for (MwRimHoleKind kind = 0; kind < G_N_ELEMENTS (diameters); kind++) {
    MwRimHoleKind first = 0;

    while (first < kind && fabs (diameters[first] - diameters[kind]) > MW_TIMBER_NOISE)
      first++;
    if (first == kind)
      mw_timber_dimension_holes (outline, figure, diameters[kind], mw_rim_get_hole_key (rim, kind));
  }
}

/* Between the left joint and a line square to the chord. */
static void
dimension_saw_angle (const MwRim *rim, const MwRimPattern *pattern, MwFigure *figure, double half)
{
  const MwPoint corner = mw_point_step (pattern->placement.origin, rim->outer, 90 + half);
  const double leg = SAW_LEG * (rim->outer - rim->inner);

  mw_figure_line (figure, corner, mw_point_step (corner, leg, 270), MW_ROLE_THIN);
  mw_figure_angle (figure, corner, SAW_LEG * leg, 270, 270 + half, name_saw_angle (rim, pattern));
}

static void
dimension_triangle (const MwRimPattern *pattern, MwFigure *figure, const MwBox *bounds)
{
  const MwVertex *corners = pattern->outline->vertices;
  const gboolean tip_left = corners[2].point.y < corners[1].point.y;
  const MwPoint foot = corners[0].point, tip = corners[tip_left ? 2 : 1].point;
  const MwPoint heel = corners[tip_left ? 1 : 2].point;
  const gboolean heel_on_top = bounds->top - heel.y < MW_TIMBER_NOISE;

  mw_figure_dimension (figure, foot, tip, MW_SIDE_BELOW, NULL);
  mw_figure_dimension (figure, foot, heel, MW_SIDE_ABOVE, NULL);
  mw_figure_dimension (figure, foot, heel, tip_left ? MW_SIDE_RIGHT : MW_SIDE_LEFT,
                       heel_on_top ? "plank_width_needed" : NULL);
  if (!heel_on_top)
    mw_figure_dimension (figure, tip, MW_POINT (pattern->placement.origin.x, bounds->top),
                         tip_left ? MW_SIDE_LEFT : MW_SIDE_RIGHT, "plank_width_needed");
}

void
mw_rim_dimension_felloe (const MwRim *rim, const MwRimPattern *pattern, MwFigure *figure)
{
  const MwBox bounds = mw_path_bounds (pattern->outline);
  const MwPoint centre = pattern->placement.origin;
  const double half =
    90 - pattern->placement.angle - mw_rim_get_joint_angle (rim, pattern->layer, pattern->index);
  const MwPoint inner_right = mw_point_step (centre, rim->inner, 90 - half);
  const char *chord = name_chord (rim, pattern);

  if (rim->crossed) {
    dimension_triangle (pattern, figure, &bounds);
  } else {
    mw_figure_dimension (figure, mw_point_step (centre, rim->outer, 90 + half),
                         mw_point_step (centre, rim->outer, 90 - half), MW_SIDE_ABOVE, chord);
    mw_figure_dimension (figure, mw_point_step (centre, rim->inner, 90 + half), inner_right, MW_SIDE_BELOW,
                         NULL);
    mw_figure_dimension (figure, inner_right, MW_POINT (centre.x, bounds.top), MW_SIDE_RIGHT,
                         g_str_equal (chord, "short_chord") ? NULL : "plank_width_needed");
    dimension_saw_angle (rim, pattern, figure, half);
  }

  mw_figure_radius (figure, centre, rim->outer, 90 + half / 2 + mw_rim_get_joint_sweep (rim, pattern->layer),
                    "outer_radius");
  if (!rim->crossed && !mw_rim_is_mirror_layer (rim, pattern->layer))
    mw_figure_radius (figure, centre, -rim->inner, 90 + half / 3, "inner_radius");
  dimension_holes (rim, pattern->outline, figure);
}
