#include "drawing/mw-packing.h"

#define MAX_SHAPES 8

/* One way to arrange a run of rectangles: those before the cut, then the rest. */
typedef struct {
  MwPoint size;
  guint8 cut, first, second; /* the halves' shapes, by index */
  gboolean stacked;
} Shape;

/* The shapes of one run that no other beats in both width and height. */
typedef struct {
  Shape shapes[MAX_SHAPES];
  guint n_shapes;
} Run;

typedef struct {
  Run runs[MW_MAX_PACKED][MW_MAX_PACKED]; /* by first and last rectangle */
  MwPoint limit;
} Table;

static gboolean
is_within (MwPoint size, MwPoint limit)
{
  return size.x <= limit.x && size.y <= limit.y;
}

static void
offer_shape (Run *run, Shape shape, MwPoint limit)
{
  guint n_kept = 0;

  if (!is_within (shape.size, limit))
    return;
  for (guint i = 0; i < run->n_shapes; i++)
    if (is_within (run->shapes[i].size, shape.size))
      return;
  for (guint i = 0; i < run->n_shapes; i++)
    if (!is_within (shape.size, run->shapes[i].size))
      run->shapes[n_kept++] = run->shapes[i];
  if (n_kept < MAX_SHAPES)
    run->shapes[n_kept++] = shape;
  run->n_shapes = n_kept;
}

static void
combine (Table *table, guint first, guint cut, guint last)
{
  const Run *before = &table->runs[first][cut - 1], *after = &table->runs[cut][last];
  Run *run = &table->runs[first][last];

  for (guint i = 0; i < before->n_shapes; i++) {
    for (guint k = 0; k < after->n_shapes; k++) {
      const MwPoint a = before->shapes[i].size, b = after->shapes[k].size;

      offer_shape (run, (Shape){ { a.x + b.x, MAX (a.y, b.y) }, cut, i, k, FALSE }, table->limit);
      offer_shape (run, (Shape){ { MAX (a.x, b.x), a.y + b.y }, cut, i, k, TRUE }, table->limit);
    }
  }
}

/* Each half gets a share of the spare room in proportion to its size. */
static void
spread (const Table *table, guint first, guint last, guint index, MwBox area, MwPoint *centres)
{
  const Shape *shape = &table->runs[first][last].shapes[index];
  MwBox before = area, after = area;
  MwPoint size;

  if (first == last) {
    centres[first] = mw_box_centre (area);
    return;
  }
  size = table->runs[first][shape->cut - 1].shapes[shape->first].size;
  if (shape->stacked)
    before.bottom = after.top = area.top - mw_box_height (area) * size.y / shape->size.y;
  else
    before.right = after.left = area.left + mw_box_width (area) * size.x / shape->size.x;
  spread (table, first, shape->cut - 1, shape->first, before, centres);
  spread (table, shape->cut, last, shape->second, after, centres);
}

static double
fullness (const Shape *shape, MwPoint limit)
{
  return fmax (shape->size.x / limit.x, shape->size.y / limit.y);
}

gboolean
mw_pack (const MwPoint *sizes, guint n_sizes, MwBox area, MwPoint *centres)
{
  Table table;
  const Run *whole;
  guint best = 0;

  g_return_val_if_fail (n_sizes > 0 && n_sizes <= MW_MAX_PACKED, FALSE);

  table.limit = MW_POINT (mw_box_width (area), mw_box_height (area));
  for (guint span = 0; span < n_sizes; span++) {
    for (guint first = 0; first + span < n_sizes; first++) {
      table.runs[first][first + span].n_shapes = 0;
      if (span == 0)
        offer_shape (&table.runs[first][first], (Shape){ .size = sizes[first] }, table.limit);
      for (guint cut = first + 1; cut <= first + span; cut++)
        combine (&table, first, cut, first + span);
    }
  }

  whole = &table.runs[0][n_sizes - 1];
  if (whole->n_shapes == 0 || centres == NULL)
    return whole->n_shapes > 0;
  for (guint i = 1; i < whole->n_shapes; i++)
    if (fullness (&whole->shapes[i], table.limit) < fullness (&whole->shapes[best], table.limit))
      best = i;
  spread (&table, 0, n_sizes - 1, best, area, centres);
  return TRUE;
}
