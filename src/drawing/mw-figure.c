#include "drawing/mw-figure.h"

MwPoint
mw_side_get_outwards (MwSide side)
{
  static const MwPoint outwards[] = { [MW_SIDE_ABOVE] = { 0, 1 },
                                      [MW_SIDE_BELOW] = { 0, -1 },
                                      [MW_SIDE_LEFT] = { -1, 0 },
                                      [MW_SIDE_RIGHT] = { 1, 0 },
                                      [MW_SIDE_ALIGNED] = { 0, 0 } };

  return outwards[side];
}

static void
free_annotation (MwAnnotation *self)
{
  g_free (self->prefix);
  g_free (self->suffix);
  g_free (self);
}

MwFigure *
mw_figure_new (MwUnitSystem units)
{
  MwFigure *self = g_new0 (MwFigure, 1);

  self->list = mw_display_list_new ();
  self->annotations = g_ptr_array_new_with_free_func ((GDestroyNotify) free_annotation);
  self->units = units;
  self->detailed = g_ptr_array_new ();
  self->placement = mw_matrix_scale_and_move (1, MW_ORIGIN);
  return self;
}

/* Copies the words. */
static MwAnnotation *
keep_annotation (MwFigure *self, MwAnnotation annotation)
{
  MwAnnotation *kept = g_memdup2 (&annotation, sizeof annotation);

  kept->from = mw_point_transform (annotation.from, &self->placement);
  kept->to = mw_point_transform (annotation.to, &self->placement);
  kept->key = g_intern_string (annotation.key);
  kept->prefix = g_strdup (annotation.prefix);
  kept->suffix = g_strdup (annotation.suffix);
  g_ptr_array_add (self->annotations, kept);
  return kept;
}

MwFigure *
mw_figure_copy (const MwFigure *self)
{
  MwFigure *copy = mw_figure_new (self->units);

  mw_display_list_append (copy->list, self->list, &copy->placement);
  for (guint i = 0; i < self->annotations->len; i++) {
    const MwAnnotation *annotation = g_ptr_array_index (self->annotations, i);

    keep_annotation (copy, *annotation);
  }
  g_ptr_array_extend (copy->detailed, self->detailed, NULL, NULL);
  return copy;
}

void
mw_figure_free (MwFigure *self)
{
  mw_display_list_free (self->list);
  g_ptr_array_unref (self->annotations);
  g_ptr_array_unref (self->detailed);
  g_free (self);
}

/* Turns a length along an axis into the same length between two points on its own side. */
static void
make_aligned (MwAnnotation *self)
{
  const MwBox span = mw_box_from_corners (self->from, self->to);
  const MwPoint corners[] = {
    { span.left, span.top }, { span.right, span.top }, { span.right, span.bottom }, { span.left, span.bottom }
  };
  static const guint first_corner[] = {
    [MW_SIDE_ABOVE] = 0, [MW_SIDE_RIGHT] = 1, [MW_SIDE_BELOW] = 2, [MW_SIDE_LEFT] = 3
  };

  if (self->kind != MW_ANNOTATION_LENGTH || self->side == MW_SIDE_ALIGNED)
    return;
  self->from = corners[first_corner[self->side]];
  self->to = corners[(first_corner[self->side] + 1) % G_N_ELEMENTS (corners)];
  self->side = MW_SIDE_ALIGNED;
}

/* Quarter turns keep a length on an axis: only its side changes. */
static void
turn_side (MwAnnotation *self, const cairo_matrix_t *matrix)
{
  const cairo_matrix_t turn = { matrix->xx, matrix->yx, matrix->xy, matrix->yy };
  MwPoint turned;

  if (self->side == MW_SIDE_ALIGNED)
    return;
  turned = mw_point_transform (mw_side_get_outwards (self->side), &turn);
  if (fabs (turned.x) < 1e-9 * fabs (turned.y))
    self->side = turned.y > 0 ? MW_SIDE_ABOVE : MW_SIDE_BELOW;
  else if (fabs (turned.y) < 1e-9 * fabs (turned.x))
    self->side = turned.x > 0 ? MW_SIDE_RIGHT : MW_SIDE_LEFT;
  else
    make_aligned (self);
}

void
mw_figure_transform (MwFigure *self, const cairo_matrix_t *matrix)
{
  g_autoptr (MwDisplayList) old = g_steal_pointer (&self->list);

  self->list = mw_display_list_new ();
  self->clip = NULL;
  mw_display_list_append (self->list, old, matrix);
  for (guint i = 0; i < self->annotations->len; i++) {
    MwAnnotation *annotation = g_ptr_array_index (self->annotations, i);

    turn_side (annotation, matrix);
    annotation->from = mw_point_transform (annotation->from, matrix);
    annotation->to = mw_point_transform (annotation->to, matrix);
    if (annotation->quantity == MW_QUANTITY_LENGTH || annotation->quantity == MW_QUANTITY_DISTANCE)
      annotation->value *= hypot (matrix->xx, matrix->yx);
  }
}

void
mw_figure_set_placement (MwFigure *self, MwPlacement placement)
{
  self->placement = mw_placement_to_matrix (placement);
}

void
mw_figure_set_clip (MwFigure *self, MwPath *clip)
{
  self->clip =
    clip ? mw_display_list_keep_clip (self->list, mw_path_transform (clip, &self->placement)) : NULL;
}

void
mw_figure_set_part (MwFigure *self, const char *name)
{
  self->part = g_intern_string (name);
}

void
mw_figure_detail_part (MwFigure *self, const char *name)
{
  g_ptr_array_add (self->detailed, (gpointer) g_intern_string (name));
}

void
mw_figure_fill (MwFigure *self, MwPath *outline, MwMaterial material, MwFill fill, MwRole edge)
{
  mw_display_list_add (self->list, (MwItem){
                                     .path = mw_path_transform (outline, &self->placement),
                                     .clip = self->clip,
                                     .role = edge,
                                     .fill = fill,
                                     .material = material,
                                     .part = edge == MW_ROLE_CENTRE ? NULL : self->part,
                                   });
}

void
mw_figure_stroke (MwFigure *self, MwPath *path, MwRole role)
{
  mw_figure_fill (self, path, MW_MATERIAL_NONE, MW_FILL_NONE, role);
}

void
mw_figure_line (MwFigure *self, MwPoint from, MwPoint to, MwRole role)
{
  mw_figure_stroke (self, mw_path_new_line (from, to), role);
}

void
mw_figure_face (MwFigure *self, MwPath *outline, MwMaterial material)
{
  mw_figure_fill (self, outline, material, MW_FILL_FACE, MW_ROLE_OUTLINE);
}

void
mw_figure_section (MwFigure *self, MwPath *outline, MwMaterial material, MwFill hatching)
{
  mw_figure_fill (self, outline, material, hatching, MW_ROLE_OUTLINE);
}

void
mw_figure_cross (MwFigure *self, MwPoint centre, double reach)
{
  mw_figure_line (self, MW_POINT (centre.x - reach, centre.y), MW_POINT (centre.x + reach, centre.y),
                  MW_ROLE_CENTRE);
  mw_figure_line (self, MW_POINT (centre.x, centre.y - reach), MW_POINT (centre.x, centre.y + reach),
                  MW_ROLE_CENTRE);
}

static MwAnnotation *
add_measure (MwFigure *self, MwAnnotationKind kind, MwPoint from, MwPoint to, double value, const char *key)
{
  return keep_annotation (self,
                          (MwAnnotation){
                            .kind = kind,
                            .from = from,
                            .to = to,
                            .key = key,
                            .has_value = TRUE,
                            .value = value,
                            .quantity = kind == MW_ANNOTATION_ANGLE ? MW_QUANTITY_ANGLE : MW_QUANTITY_LENGTH,
                            .format = MW_FORMAT_DIMENSION,
                          });
}

MwAnnotation *
mw_figure_dimension (MwFigure *self, MwPoint from, MwPoint to, MwSide side, const char *key)
{
  MwAnnotation *length =
    add_measure (self, MW_ANNOTATION_LENGTH, from, to, mw_point_distance (from, to), key);

  length->side = side;
  if (side == MW_SIDE_ABOVE || side == MW_SIDE_BELOW)
    length->value = fabs (length->to.x - length->from.x);
  else if (side != MW_SIDE_ALIGNED)
    length->value = fabs (length->to.y - length->from.y);
  return length;
}

MwAnnotation *
mw_figure_diameter (MwFigure *self, MwPoint from, MwPoint to, MwSide side, const char *key)
{
  return mw_annotation_set_words (mw_figure_dimension (self, from, to, side, key), "Ø ", NULL);
}

MwAnnotation *
mw_figure_radius (MwFigure *self, MwPoint centre, double radius, double angle, const char *key)
{
  const MwPoint tip = mw_point_step (centre, fabs (radius), angle);
  MwAnnotation *leader =
    add_measure (self, MW_ANNOTATION_LEADER, tip, mw_point_step (tip, radius, angle), fabs (radius), key);

  leader->directed = TRUE;
  leader->near = radius < 0;
  return mw_annotation_set_words (leader, "R ", NULL);
}

MwAnnotation *
mw_figure_hole (MwFigure *self, MwPoint centre, double diameter, guint count, const char *key)
{
  g_autofree char *prefix = count > 1 ? g_strdup_printf ("%u × Ø ", count) : g_strdup ("Ø ");

  /* A leader that is free to turn ends on the circle about `from` that passes through `to`. */
  return mw_annotation_set_words (
    add_measure (self, MW_ANNOTATION_LEADER, centre, mw_point_step (centre, diameter / 2, 0), diameter, key),
    prefix, NULL);
}

MwAnnotation *
mw_figure_angle (MwFigure *self, MwPoint vertex, double radius, double start, double end, const char *key)
{
  const gboolean mirrored = self->placement.xx * self->placement.yy < self->placement.xy * self->placement.yx;

  return add_measure (self, MW_ANNOTATION_ANGLE, vertex,
                      mw_point_step (vertex, radius, mirrored ? end : start), end - start, key);
}

MwAnnotation *
mw_figure_note (MwFigure *self, MwPoint at, const char *key, const char *format, ...)
{
  MwAnnotation *note =
    keep_annotation (self, (MwAnnotation){ .kind = MW_ANNOTATION_LEADER, .from = at, .to = at, .key = key });
  va_list arguments;

  va_start (arguments, format);
  note->prefix = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  return note;
}

MwAnnotation *
mw_figure_label (MwFigure *self, MwPoint at, MwAlign align, const char *format, ...)
{
  MwAnnotation *label = keep_annotation (
    self, (MwAnnotation){ .kind = MW_ANNOTATION_LABEL, .from = at, .to = at, .align = align });
  va_list arguments;

  va_start (arguments, format);
  label->prefix = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  return label;
}

void
mw_figure_balloon (MwFigure *self, MwPoint at, guint item)
{
  mw_figure_note (self, at, NULL, "%u", item)->kind = MW_ANNOTATION_BALLOON;
}

void
mw_figure_arrow (MwFigure *self, MwPath *path, MwRole role)
{
  const guint n_segments = mw_path_get_n_segments (path);

  if (n_segments > 0) {
    const MwSegment last = mw_path_get_segment (path, n_segments - 1);

    keep_annotation (self,
                     (MwAnnotation){ .kind = MW_ANNOTATION_ARROW,
                                     .from = mw_point_step (last.to, -1, mw_segment_direction (last, 1)),
                                     .to = last.to });
  }
  mw_figure_stroke (self, path, role);
}

void
mw_figure_cutting_plane (MwFigure *self, MwPoint from, MwPoint to, const char *letter)
{
  mw_figure_line (self, from, to, MW_ROLE_CENTRE);
  mw_annotation_set_words (
    keep_annotation (self, (MwAnnotation){ .kind = MW_ANNOTATION_CUTTING_PLANE, .from = from, .to = to }),
    letter, NULL);
}

static void
replace_words (char **words, const char *replacement)
{
  if (replacement) {
    g_free (*words);
    *words = g_strdup (replacement);
  }
}

MwAnnotation *
mw_annotation_set_words (MwAnnotation *self, const char *prefix, const char *suffix)
{
  replace_words (&self->prefix, prefix);
  replace_words (&self->suffix, suffix);
  return self;
}

char *
mw_annotation_format (const MwAnnotation *self, MwUnitSystem units)
{
  g_autofree char *value =
    self->has_value ? mw_format_value (self->value, self->quantity, units, self->format) : NULL;

  return g_strconcat (self->prefix ? self->prefix : "", value ? value : "", self->suffix, NULL);
}
