/* A region is turned until the hatching lies level. Each line then enters and leaves it at
 * alternate crossings of the outline, which is far quicker than clipping. */
#include "drawing/mw-hatch.h"

#define WAVE_LENGTH 7.0
#define WAVE_SWEEP 24
#define FLATNESS 0.03 /* how far a chord may stand off its arc */

/* Parallel lines; a gap breaks them into dashes, and alternate lines shift by half a period. */
typedef struct {
  double angle, spacing, offset, dash, gap;
  gboolean wavy;
} Family;

static const Family patterns[][2] = {
  [MW_HATCH_WOOD] = { { 45, 2.2, .wavy = TRUE } },
  [MW_HATCH_WROUGHT] = { { 45, 1.5 } },
  [MW_HATCH_CAST] = { { 45, 3 }, { 45, 3, 0.8 } },
  [MW_HATCH_COPPER] = { { 45, 2.8 }, { 45, 2.8, 1.4, 1.6, 0.9 } },
  [MW_HATCH_SOFT] = { { 45, 1.2 }, { 135, 1.2 } },
  [MW_HATCH_WATER] = { { 0, 2, 0, 4, 3 } },
  [MW_HATCH_MASONRY] = { { 45, 4 } },
};

typedef struct {
  int line;
  double x;
} Crossing;

typedef struct {
  const Family *family;
  cairo_matrix_t turn, back; /* from the level frame to the sheet, and back */
  MwBox reach;               /* in the level frame */
  GArray *crossings;
  GPtrArray *lines;
} Hatcher;

static int
first_line_from (const Family *family, double y)
{
  return (int) ceil ((y - family->offset) / family->spacing);
}

/* An edge counts its lower end but not its upper, so that a line through a vertex crosses once. */
static void
cross_edge (Hatcher *self, MwPoint from, MwPoint to)
{
  const int first = first_line_from (self->family, fmax (fmin (from.y, to.y), self->reach.bottom));
  const int end = first_line_from (self->family, fmin (fmax (from.y, to.y), self->reach.top));

  for (int line = first; line < end; line++) {
    const double y = line * self->family->spacing + self->family->offset;
    const Crossing crossing = { line, from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y) };

    g_array_append_val (self->crossings, crossing);
  }
}

static void
cross_outline (Hatcher *self, const MwPath *path)
{
  for (guint i = 0; i < mw_path_get_n_segments (path); i++) {
    const MwSegment segment = mw_path_get_segment (path, i);
    const guint n_chords = mw_segment_count_chords (segment, FLATNESS);
    MwPoint from = mw_point_transform (segment.from, &self->back);

    for (guint k = 1; k <= n_chords; k++) {
      const MwPoint to = mw_point_transform (
        k < n_chords ? mw_segment_point (segment, (double) k / n_chords) : segment.to, &self->back);

      cross_edge (self, from, to);
      from = to;
    }
  }
  for (guint i = 0; i < mw_path_get_n_holes (path); i++)
    cross_outline (self, mw_path_get_hole (path, i));
}

static int
compare_crossings (gconstpointer a, gconstpointer b)
{
  const Crossing *first = a, *second = b;

  if (first->line != second->line)
    return first->line - second->line;
  return (first->x > second->x) - (first->x < second->x);
}

static void
add_stroke (Hatcher *self, double from, double to, double y)
{
  const guint n_waves = 1 + (guint) (self->family->wavy ? (to - from) / WAVE_LENGTH : 0);
  MwPath *path = mw_path_line_to (mw_path_new (), MW_POINT (from, y));

  /* A stroke too short for a whole wave stays straight. */
  for (guint i = 1; i <= n_waves; i++)
    mw_path_arc_to (path, MW_POINT (from + (to - from) * i / n_waves, y),
                    n_waves == 1 ? 0
                    : i % 2      ? WAVE_SWEEP
                                 : -WAVE_SWEEP);
  g_ptr_array_add (self->lines, mw_path_transform (path, &self->turn));
}

static void
add_span (Hatcher *self, int line, double from, double to)
{
  const Family *family = self->family;
  const double y = line * family->spacing + family->offset, period = family->dash + family->gap;
  const double shift = line % 2 ? period / 2 : 0;

  if (period == 0) {
    add_stroke (self, from, to, y);
    return;
  }
  for (int i = (int) floor ((fmax (from, self->reach.left) - shift) / period);
       i * period + shift < fmin (to, self->reach.right); i++) {
    const double start = i * period + shift;

    if (start + family->dash > from)
      add_stroke (self, fmax (from, start), fmin (to, start + family->dash), y);
  }
}

static void
add_family (GPtrArray *lines, const MwItem *item, const Family *family, MwBox box)
{
  const double angle = item->fill == MW_FILL_RISING ? family->angle : -family->angle;
  g_autoptr (GArray) crossings = g_array_new (FALSE, FALSE, sizeof (Crossing));
  Hatcher self = {
    .family = family,
    .turn = mw_placement_to_matrix ((MwPlacement){ .angle = angle }),
    .back = mw_placement_to_matrix ((MwPlacement){ .angle = -angle }),
    .crossings = crossings,
    .lines = lines,
  };

  self.reach = mw_box_transform (box, &self.back);
  cross_outline (&self, item->path);
  g_array_sort (crossings, compare_crossings);
  for (guint i = 0; i + 1 < crossings->len; i += 2) {
    const Crossing *entry = &g_array_index (crossings, Crossing, i);

    add_span (&self, entry->line, entry[0].x, entry[1].x);
  }
}

GPtrArray *
mw_hatch_cover (const MwItem *item, MwBox box)
{
  const Family *families = patterns[mw_material_get_hatch (item->material)];
  GPtrArray *lines = mw_path_array_new ();

  if ((item->fill != MW_FILL_RISING && item->fill != MW_FILL_FALLING) || !item->path->closed ||
      mw_box_is_empty (box))
    return lines;
  for (guint i = 0; i < G_N_ELEMENTS (patterns[0]) && families[i].spacing > 0; i++)
    add_family (lines, item, &families[i], box);
  return lines;
}
