#include "export/templates/mw-tile-map.h"

#define SHRINK 0.92
#define MAX_ATTEMPTS 20

static double
fit (MwBox bounds, MwBox box)
{
  return fmin (mw_box_width (box) / mw_box_width (bounds), mw_box_height (box) / mw_box_height (bounds));
}

static MwTile
get_tile (const MwTiling *tiling, guint index)
{
  return (MwTile){ index % tiling->n_columns, index / tiling->n_columns };
}

static MwPath *
trace_cell (const MwTiling *tiling, MwTile tile, const cairo_matrix_t *matrix)
{
  return mw_path_transform (mw_path_new_box (mw_tiling_get_cell (tiling, tile)), matrix);
}

static void
add_cells (MwDisplayList *list, const MwTiling *tiling, const cairo_matrix_t *matrix)
{
  for (guint i = 0; i < tiling->n_columns * tiling->n_rows; i++)
    if (mw_tiling_uses (tiling, get_tile (tiling, i)))
      mw_display_list_add_path (list, trace_cell (tiling, get_tile (tiling, i), matrix), MW_ROLE_GRID);
}

void
mw_tile_map_draw_small (MwDisplayList *sheet, const MwTiling *tiling, const MwPattern *pattern, MwTile picked,
                        MwBox box)
{
  const MwBox grid = mw_tiling_get_bounds (tiling);
  const double scale = fit (grid, box);
  const cairo_matrix_t matrix = mw_matrix_scale_and_move (
    scale, mw_point_subtract (mw_box_centre (box), mw_point_scale (mw_box_centre (grid), scale)));

  add_cells (sheet, tiling, &matrix);
  mw_display_list_add (
    sheet,
    (MwItem){ .path = trace_cell (tiling, picked, &matrix), .role = MW_ROLE_WATER, .fill = MW_FILL_TINT });
  for (guint i = 0; i < tiling->list->items->len; i++) {
    const MwItem *item = mw_display_list_get (tiling->list, i);

    if (item->role == pattern->edge_role)
      mw_display_list_add_path (sheet, mw_path_transform (mw_path_copy (item->path), &matrix), MW_ROLE_THIN);
  }
}

static gboolean
is_crossed (const MwDisplayList *list, MwBox box)
{
  g_autoptr (MwPath) region = mw_path_new_box (box);

  for (guint i = 0; i < list->items->len; i++) {
    const MwItem *item = mw_display_list_get (list, i);
    g_autoptr (GPtrArray) inside = item->path && mw_box_overlaps (item->bounds, box)
                                     ? mw_path_clip (item->path, region, MW_KEEP_INSIDE)
                                     : NULL;

    if (inside && inside->len > 0)
      return TRUE;
  }
  return FALSE;
}

/* In the first of nine places in the cell that is clear of lines, or else at least of lettering. */
static void
add_name (MwDisplayList *list, const MwDisplayList *drawn, MwTile tile, const MwPath *cell)
{
  static const MwPoint places[] = { { 0.5, 0.5 }, { 0.25, 0.8 }, { 0.75, 0.8 }, { 0.25, 0.2 }, { 0.75, 0.2 },
                                    { 0.5, 0.8 }, { 0.5, 0.2 },  { 0.25, 0.5 }, { 0.75, 0.5 } };
  const MwVertex *corners = cell->vertices;
  g_autofree char *name = mw_tile_format (tile);

  for (guint i = 0; i < 2 * G_N_ELEMENTS (places); i++) {
    const MwPoint place = places[i % G_N_ELEMENTS (places)];
    const MwPoint centre =
      mw_point_between (mw_point_between (corners[0].point, corners[1].point, place.x),
                        mw_point_between (corners[3].point, corners[2].point, place.x), place.y);
    const MwText text = { name, mw_point_step (centre, MW_TEXT_NORMAL / 2, -90), .align = MW_ALIGN_CENTRE,
                          .halo = i >= G_N_ELEMENTS (places) };
    const MwBox box = mw_text_bounds (&text);

    if (hypot (mw_box_width (box), mw_box_height (box)) < 2 * mw_path_distance (cell, centre) &&
        !mw_pattern_is_busy (drawn, box, FALSE) && (text.halo || !is_crossed (drawn, box))) {
      mw_display_list_add_text (list, name, text, MW_ROLE_WATER);
      return;
    }
  }
}

/* The part stands square for its dimensions' sake, so any slant goes to the grid. */
static double
get_square_angle (const MwTiling *tiling)
{
  return 90 * round (tiling->angle / 90);
}

static cairo_matrix_t
place_grid (const MwTiling *tiling, double scale)
{
  const MwPoint along = mw_polar (scale, get_square_angle (tiling) - tiling->angle);

  return (cairo_matrix_t){ along.x, along.y, -along.y, along.x };
}

static MwDisplayList *
draw_grid (const MwTiling *tiling, double scale)
{
  const cairo_matrix_t matrix = place_grid (tiling, scale);
  MwDisplayList *grid = mw_display_list_new ();

  add_cells (grid, tiling, &matrix);
  return grid;
}

MwPoint
mw_tile_map_measure (const MwTiling *tiling)
{
  g_autoptr (MwDisplayList) grid = draw_grid (tiling, 1);

  return MW_POINT (mw_box_width (grid->bounds), mw_box_height (grid->bounds));
}

/* Dimensions take the same room at any scale, so the scale that fits is found by trial. */
static MwDisplayList *
draw_to_fit (const MwTiling *tiling, const MwPattern *pattern, MwBox box, double *scale)
{
  *scale = SHRINK * fmin (1, fit (mw_box_from_corners (MW_ORIGIN, mw_tile_map_measure (tiling)), box));
  for (guint attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    g_autoptr (MwDisplayList) grid = draw_grid (tiling, *scale);
    g_autoptr (MwDisplayList) drawn =
      mw_pattern_draw (pattern, MW_PATTERN_DIMENSIONED, get_square_angle (tiling), *scale);

    if (fit (mw_box_union (drawn->bounds, grid->bounds), box) >= 1)
      return g_steal_pointer (&drawn);
    *scale *= SHRINK;
  }
  return mw_pattern_draw (pattern, MW_PATTERN_BARE, get_square_angle (tiling), *scale);
}

/* At this size the pen for cutting would blot the holes, and the grid would cross the lettering. */
static void
make_legible (MwDisplayList *drawn, MwDisplayList *grid)
{
  for (guint i = 0; i < drawn->items->len; i++) {
    MwItem *item = &g_array_index (drawn->items, MwItem, i);

    if (item->role == MW_ROLE_HOLE)
      item->role = MW_ROLE_THIN;
    if (item->path == NULL)
      mw_display_list_add (grid, (MwItem){ .path = mw_path_new_box (item->bounds), .fill = MW_FILL_FACE });
  }
}

void
mw_tile_map_draw_large (MwDisplayList *sheet, const MwTiling *tiling, const MwPattern *pattern, MwBox box)
{
  double scale;
  g_autoptr (MwDisplayList) drawn = draw_to_fit (tiling, pattern, box, &scale);
  g_autoptr (MwDisplayList) grid = draw_grid (tiling, scale);
  const cairo_matrix_t matrix = place_grid (tiling, scale);
  const cairo_matrix_t move = mw_matrix_scale_and_move (
    1, mw_point_subtract (mw_box_centre (box), mw_box_centre (mw_box_union (grid->bounds, drawn->bounds))));

  make_legible (drawn, grid);
  for (guint i = 0; i < tiling->n_columns * tiling->n_rows; i++) {
    g_autoptr (MwPath) cell = trace_cell (tiling, get_tile (tiling, i), &matrix);

    if (mw_tiling_uses (tiling, get_tile (tiling, i)))
      add_name (grid, drawn, get_tile (tiling, i), cell);
  }
  mw_display_list_append (sheet, grid, &move);
  mw_display_list_append (sheet, drawn, &move);
}
