#include "drawing/mw-region.h"

#define ON_EDGE 1e-6

MwBox
mw_path_bounds (const MwPath *self)
{
  MwBox box = MW_BOX_EMPTY;

  for (guint i = 0; i < self->n_vertices; i++)
    box = mw_box_include (box, self->vertices[i].point);
  for (guint i = 0; i < mw_path_get_n_segments (self); i++)
    if (self->vertices[i].bulge != 0)
      box = mw_box_union (box, mw_segment_bounds (mw_path_get_segment (self, i)));
  return box;
}

double
mw_path_length (const MwPath *self)
{
  double length = 0;

  for (guint i = 0; i < mw_path_get_n_segments (self); i++)
    length += mw_segment_length (mw_path_get_segment (self, i));
  return length;
}

/* The shoelace sum over the chords, plus the circular segment beyond each chord. */
static double
signed_area (const MwPath *self)
{
  double area = 0;

  for (guint i = 0; i < mw_path_get_n_segments (self); i++) {
    const MwSegment segment = mw_path_get_segment (self, i);

    area += (segment.from.x * segment.to.y - segment.to.x * segment.from.y) / 2;
    if (mw_segment_is_arc (segment)) {
      const MwArc arc = mw_segment_get_arc (segment);

      area += arc.radius * arc.radius * (mw_radians (arc.sweep) - mw_sin (arc.sweep)) / 2;
    }
  }
  return area;
}

double
mw_path_area (const MwPath *self)
{
  double area = fabs (signed_area (self));

  for (guint i = 0; i < mw_path_get_n_holes (self); i++)
    area -= mw_path_area (mw_path_get_hole (self, i));
  return area;
}

/* A strip's width is twice its area over its perimeter. An arc is taken for a parabola. */
double
mw_path_estimate_width (const MwPath *self)
{
  double perimeter = 0, area = 0;

  for (guint i = 0; i < mw_path_get_n_segments (self); i++) {
    const MwSegment segment = mw_path_get_segment (self, i);
    const double chord = mw_point_distance (segment.from, segment.to);

    perimeter += chord;
    area +=
      (segment.from.x * segment.to.y - segment.to.x * segment.from.y) / 2 + chord * chord * segment.bulge / 3;
  }
  return perimeter > 0 ? 2 * fabs (area) / perimeter : 0;
}

gboolean
mw_path_is_anticlockwise (const MwPath *self)
{
  return signed_area (self) > 0;
}

gboolean
mw_path_is_circle (const MwPath *self, MwPoint *centre, double *radius)
{
  if (!self->closed || self->n_vertices != 2)
    return FALSE;
  if (fabs (fabs (self->vertices[0].bulge + self->vertices[1].bulge) - 2) > 1e-9 ||
      fabs (self->vertices[0].bulge - self->vertices[1].bulge) > 1e-9)
    return FALSE;
  *centre = mw_point_between (self->vertices[0].point, self->vertices[1].point, 0.5);
  *radius = mw_point_distance (*centre, self->vertices[0].point);
  return TRUE;
}

gboolean
mw_path_contains (const MwPath *self, MwPoint point)
{
  gboolean inside = FALSE;

  for (guint i = 0; self->closed && i < mw_path_get_n_segments (self); i++)
    inside ^= mw_segment_crosses_ray (mw_path_get_segment (self, i), point);
  for (guint i = 0; inside && i < mw_path_get_n_holes (self); i++)
    inside = !mw_path_contains (mw_path_get_hole (self, i), point);
  return inside;
}

double
mw_path_distance (const MwPath *self, MwPoint point)
{
  double least = G_MAXDOUBLE;

  for (guint i = 0; i < mw_path_get_n_segments (self); i++)
    least = fmin (least, mw_segment_distance (mw_path_get_segment (self, i), point));
  for (guint i = 0; i < mw_path_get_n_holes (self); i++)
    least = fmin (least, mw_path_distance (mw_path_get_hole (self, i), point));
  return least;
}

static void
collect_crossings (MwSegment segment, const MwPath *region, GArray *fractions)
{
  const MwBox reach = mw_box_grow (mw_segment_bounds (segment), ON_EDGE);

  for (guint i = 0; i < mw_path_get_n_segments (region); i++) {
    const MwSegment edge = mw_path_get_segment (region, i);
    double found[2];

    if (mw_box_overlaps (reach, mw_segment_bounds (edge))) {
      const guint n_found = mw_segment_intersect (segment, edge, found);

      g_array_append_vals (fractions, found, n_found);
    }
  }
  for (guint i = 0; i < mw_path_get_n_holes (region); i++)
    collect_crossings (segment, mw_path_get_hole (region, i), fractions);
}

static int
compare_fractions (gconstpointer a, gconstpointer b)
{
  const double *first = a, *second = b;

  return (*first > *second) - (*first < *second);
}

/* Cuts the path and its holes wherever the region's edge crosses them. */
static void
split_at_edge (const MwPath *self, const MwPath *region, GArray *pieces)
{
  g_autoptr (GArray) fractions = g_array_new (FALSE, FALSE, sizeof (double));
  const double end = 1;

  for (guint i = 0; i < mw_path_get_n_segments (self); i++) {
    const MwSegment segment = mw_path_get_segment (self, i);
    double from = 0;

    g_array_set_size (fractions, 0);
    collect_crossings (segment, region, fractions);
    g_array_sort (fractions, compare_fractions);
    g_array_append_val (fractions, end);
    for (guint k = 0; k < fractions->len; k++) {
      const double to = g_array_index (fractions, double, k);
      const MwSegment piece = mw_segment_slice (segment, from, to);

      if (mw_point_distance (piece.from, piece.to) > ON_EDGE) {
        g_array_append_val (pieces, piece);
        from = to;
      }
    }
  }
  for (guint i = 0; i < mw_path_get_n_holes (self); i++)
    split_at_edge (mw_path_get_hole (self, i), region, pieces);
}

static GArray *
split (const MwPath *self, const MwPath *region)
{
  GArray *pieces = g_array_new (FALSE, FALSE, sizeof (MwSegment));

  split_at_edge (self, region, pieces);
  return pieces;
}

static gboolean
lies_deep_in (const MwPath *region, MwPoint point, double depth)
{
  return mw_path_contains (region, point) && mw_path_distance (region, point) > depth;
}

/* Probing to both sides of each piece also finds regions whose edges coincide. */
static gboolean
reaches_into (const MwPath *self, const MwPath *other, double tolerance)
{
  g_autoptr (GArray) pieces = split (self, other);

  for (guint i = 0; i < pieces->len; i++) {
    const MwSegment piece = g_array_index (pieces, MwSegment, i);

    for (int side = -1; side <= 1; side += 2) {
      const MwPoint probe = mw_point_step (mw_segment_point (piece, 0.5), 2 * tolerance,
                                           mw_segment_direction (piece, 0.5) + side * 90);

      if (lies_deep_in (other, probe, tolerance) && lies_deep_in (self, probe, tolerance))
        return TRUE;
    }
    if (lies_deep_in (other, piece.from, tolerance) ||
        lies_deep_in (other, mw_segment_point (piece, 0.5), tolerance))
      return TRUE;
  }
  return FALSE;
}

gboolean
mw_path_overlaps (const MwPath *self, const MwPath *other, double tolerance)
{
  const double depth = MAX (tolerance, ON_EDGE);

  if (!mw_box_overlaps (mw_path_bounds (self), mw_path_bounds (other)))
    return FALSE;
  return reaches_into (self, other, depth) || reaches_into (other, self, depth);
}

GPtrArray *
mw_path_clip (const MwPath *self, const MwPath *region, MwKeep keep)
{
  g_autoptr (GArray) pieces = split (self, region);
  GPtrArray *kept = mw_path_array_new ();
  MwPath *run = NULL;

  for (guint i = 0; i < pieces->len; i++) {
    const MwSegment piece = g_array_index (pieces, MwSegment, i);
    const MwPoint middle = mw_segment_point (piece, 0.5);
    const gboolean inside = mw_path_contains (region, middle) || mw_path_distance (region, middle) < ON_EDGE;

    if (inside != (keep == MW_KEEP_INSIDE))
      continue;
    if (run == NULL ||
        mw_point_distance (run->vertices[run->n_vertices - 1].point, piece.from) > 2 * ON_EDGE) {
      run = mw_path_line_to (mw_path_new (), piece.from);
      g_ptr_array_add (kept, run);
    }
    mw_path_arc_to (run, piece.to, 4 * mw_degrees (atan (piece.bulge)));
  }
  return kept;
}
