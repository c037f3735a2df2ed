#include "drawing/mw-path.h"

#define SAME_POINT 1e-9
#define BREAK_SWEEP 35

MwPath *
mw_path_new (void)
{
  return g_new0 (MwPath, 1);
}

MwPath *
mw_path_new_line (MwPoint from, MwPoint to)
{
  return MW_POLYLINE (from, to);
}

MwPath *
mw_path_new_polyline (const MwPoint *points, guint n_points)
{
  MwPath *self = mw_path_new ();

  for (guint i = 0; i < n_points; i++)
    mw_path_line_to (self, points[i]);
  return self;
}

MwPath *
mw_path_new_rectangle (double left, double bottom, double right, double top)
{
  return MW_POLYGON ({ left, bottom }, { right, bottom }, { right, top }, { left, top });
}

MwPath *
mw_path_new_box (MwBox box)
{
  return mw_path_new_rectangle (box.left, box.bottom, box.right, box.top);
}

MwPath *
mw_path_new_circle (MwPoint centre, double radius)
{
  MwPath *self = MW_POLYGON ({ centre.x + radius, centre.y }, { centre.x - radius, centre.y });

  for (guint i = 0; i < self->n_vertices; i++)
    self->vertices[i].bulge = 1;
  return self;
}

MwPath *
mw_path_new_arc (MwPoint centre, double radius, double start, double end)
{
  return mw_path_arc_around (mw_path_new (), centre, radius, start, end);
}

MwPath *
mw_path_new_ring (double inner_radius, double outer_radius)
{
  return mw_path_add_hole (mw_path_new_circle (MW_ORIGIN, outer_radius),
                           mw_path_new_circle (MW_ORIGIN, inner_radius));
}

MwPath *
mw_path_new_ring_sector (double inner_radius, double outer_radius, double start, double end)
{
  MwPath *self = mw_path_new_arc (MW_ORIGIN, outer_radius, start, end);

  return mw_path_close (mw_path_arc_around (self, MW_ORIGIN, inner_radius, end, start));
}

MwPath *
mw_path_copy (const MwPath *self)
{
  MwPath *copy = mw_path_new ();

  copy->vertices = g_memdup2 (self->vertices, self->n_vertices * sizeof (MwVertex));
  copy->n_vertices = copy->capacity = self->n_vertices;
  copy->closed = self->closed;
  for (guint i = 0; i < mw_path_get_n_holes (self); i++)
    mw_path_add_hole (copy, mw_path_copy (mw_path_get_hole (self, i)));
  return copy;
}

void
mw_path_free (MwPath *self)
{
  g_clear_pointer (&self->holes, g_ptr_array_unref);
  g_free (self->vertices);
  g_free (self);
}

GPtrArray *
mw_path_array_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) mw_path_free);
}

static gboolean
is_same_point (MwPoint a, MwPoint b)
{
  return fabs (a.x - b.x) < SAME_POINT && fabs (a.y - b.y) < SAME_POINT;
}

static MwPath *
bulge_to (MwPath *self, MwPoint point, double bulge)
{
  if (self->n_vertices > 0) {
    MwVertex *last = &self->vertices[self->n_vertices - 1];

    if (is_same_point (last->point, point))
      return self;
    last->bulge = bulge;
  }
  if (self->n_vertices == self->capacity) {
    self->capacity = MAX (4, 2 * self->capacity);
    self->vertices = g_renew (MwVertex, self->vertices, self->capacity);
  }
  self->vertices[self->n_vertices++] = (MwVertex){ point, 0 };
  return self;
}

MwPath *
mw_path_line_to (MwPath *self, MwPoint point)
{
  return bulge_to (self, point, 0);
}

MwPath *
mw_path_arc_to (MwPath *self, MwPoint point, double sweep)
{
  return bulge_to (self, point, mw_bulge_from_sweep (sweep));
}

MwPath *
mw_path_arc_around (MwPath *self, MwPoint centre, double radius, double start, double end)
{
  /* A bulge grows without bound towards a full turn, so long arcs go in halves. */
  const guint n_pieces = fabs (end - start) > 180 ? 2 : 1;
  const double sweep = (end - start) / n_pieces;

  mw_path_line_to (self, mw_point_step (centre, radius, start));
  for (guint i = 1; i <= n_pieces; i++)
    mw_path_arc_to (self, mw_point_step (centre, radius, start + i * sweep), sweep);
  return self;
}

MwPath *
mw_path_break_to (MwPath *self, MwPoint point)
{
  static const double stops[] = { 0.22, 0.5, 0.7, 1 };
  MwPoint from;

  if (self->n_vertices == 0)
    return mw_path_line_to (self, point);
  from = self->vertices[self->n_vertices - 1].point;
  for (guint i = 0; i < G_N_ELEMENTS (stops); i++)
    mw_path_arc_to (self, mw_point_between (from, point, stops[i]), i % 2 ? -BREAK_SWEEP : BREAK_SWEEP);
  return self;
}

MwPath *
mw_path_append (MwPath *self, const MwPath *other)
{
  for (guint i = 0; i < other->n_vertices; i++)
    bulge_to (self, other->vertices[i].point, i > 0 ? other->vertices[i - 1].bulge : 0);
  return self;
}

MwPath *
mw_path_close (MwPath *self)
{
  if (self->n_vertices > 1 &&
      is_same_point (self->vertices[0].point, self->vertices[self->n_vertices - 1].point))
    self->n_vertices--;
  self->closed = TRUE;
  return self;
}

MwPath *
mw_path_close_mirrored (MwPath *self)
{
  g_autoptr (MwPath) image =
    mw_path_reverse (mw_path_place (mw_path_copy (self), (MwPlacement){ .mirrored = TRUE }));

  return mw_path_close (mw_path_append (self, image));
}

MwPath *
mw_path_add_hole (MwPath *self, MwPath *hole)
{
  if (self->holes == NULL)
    self->holes = mw_path_array_new ();
  g_ptr_array_add (self->holes, hole);
  return self;
}

MwPath *
mw_path_reverse (MwPath *self)
{
  const guint n = self->n_vertices;
  g_autofree MwVertex *old = g_memdup2 (self->vertices, n * sizeof (MwVertex));

  for (guint i = 0; i < n; i++)
    self->vertices[i] = (MwVertex){ old[n - 1 - i].point, -old[(2 * n - 2 - i) % n].bulge };
  return self;
}

MwPath *
mw_path_place (MwPath *self, MwPlacement placement)
{
  const cairo_matrix_t matrix = mw_placement_to_matrix (placement);

  return mw_path_transform (self, &matrix);
}

MwPath *
mw_path_transform (MwPath *self, const cairo_matrix_t *matrix)
{
  const double sense = matrix->xx * matrix->yy < matrix->xy * matrix->yx ? -1 : 1;

  for (guint i = 0; i < self->n_vertices; i++) {
    self->vertices[i].point = mw_point_transform (self->vertices[i].point, matrix);
    self->vertices[i].bulge *= sense;
  }
  for (guint i = 0; i < mw_path_get_n_holes (self); i++)
    mw_path_transform (g_ptr_array_index (self->holes, i), matrix);
  return self;
}

guint
mw_path_get_n_segments (const MwPath *self)
{
  if (self->n_vertices < 2)
    return 0;
  return self->closed ? self->n_vertices : self->n_vertices - 1;
}

MwSegment
mw_path_get_segment (const MwPath *self, guint index)
{
  const MwVertex *from = &self->vertices[index];

  return (MwSegment){ from->point, self->vertices[index + 1 < self->n_vertices ? index + 1 : 0].point,
                      from->bulge };
}

guint
mw_path_get_n_holes (const MwPath *self)
{
  return self->holes ? self->holes->len : 0;
}

const MwPath *
mw_path_get_hole (const MwPath *self, guint index)
{
  return g_ptr_array_index (self->holes, index);
}
