#include "export/mw-tile.h"

#define MARK_RADIUS 2.2
#define MARK_REACH 4.0
#define MARK_INSET 12.0 /* from the ends of a joint */
#define NAME_GAP 1.2
#define N_JOINTS 4

/* A reader takes a PDF's clipped text for whole, so a line is cut between its letters instead. The
 * overlap is wider than a letter, and the neighbour shows the rest. */
static void
add_text_within (MwDisplayList *list, const MwItem *item, MwBox window)
{
  const MwText *text = &item->text;
  const double height = mw_text_get_height (text), direction = text->vertical ? 90 : 0;
  const double width = mw_text_measure (text->string, height, text->bold);
  g_autoptr (GString) kept = g_string_new (NULL);
  MwText letter = *text, piece = *text;

  letter.align = piece.align = MW_ALIGN_START;
  letter.at = mw_point_step (text->at, -width * text->align / MW_ALIGN_END, direction);
  for (const char *at = text->string; *at; at = g_utf8_next_char (at)) {
    g_autofree char *character = g_strndup (at, g_utf8_next_char (at) - at);
    MwBox box;

    letter.string = character;
    box = mw_text_bounds (&letter);
    if (mw_box_contains (window, MW_POINT (box.left, box.bottom)) &&
        mw_box_contains (window, MW_POINT (box.right, box.top))) {
      piece.at = kept->len == 0 ? letter.at : piece.at;
      g_string_append (kept, character);
    }
    letter.at = mw_point_step (letter.at, mw_text_measure (character, height, text->bold), direction);
  }
  if (kept->len > 0)
    mw_display_list_add_text (list, kept->str, piece, item->role);
}

static void
add_path_within (MwDisplayList *list, const MwItem *item, const MwPath *window)
{
  MwItem copy = *item;
  g_autoptr (GPtrArray) pieces = item->clip ? mw_path_clip (item->path, item->clip, MW_KEEP_INSIDE) : NULL;

  copy.clip = window;
  copy.fill = pieces ? MW_FILL_NONE : item->fill;
  for (guint i = 0; i < (pieces ? pieces->len : 1); i++) {
    copy.path = mw_path_copy (pieces ? g_ptr_array_index (pieces, i) : item->path);
    mw_display_list_add (list, copy);
  }
}

static void
add_pattern (MwDisplayList *list, const MwDisplayList *pattern, MwBox window)
{
  const MwPath *clip = mw_display_list_keep_clip (list, mw_path_new_box (window));

  for (guint i = 0; i < pattern->items->len; i++) {
    const MwItem *item = mw_display_list_get (pattern, i);

    if (!mw_box_overlaps (item->bounds, window))
      continue;
    if (item->path)
      add_path_within (list, item, clip);
    else
      add_text_within (list, item, window);
  }
}

/* Lettering, or a hole whose centre the mark could be taken for. */
static gboolean
is_taken (const MwDisplayList *pattern, MwBox box, gboolean by_holes_too)
{
  for (guint i = 0; i < pattern->items->len; i++) {
    const MwItem *item = mw_display_list_get (pattern, i);

    if ((item->path == NULL || (by_holes_too && item->role == MW_ROLE_HOLE)) &&
        mw_box_overlaps (item->bounds, box))
      return TRUE;
  }
  return FALSE;
}

/* Both neighbours search alike, and so find the same place. */
static MwPoint
find_mark_place (const MwDisplayList *pattern, MwPoint end, MwPoint other_end)
{
  const double length = mw_point_distance (end, other_end);

  for (guint i = 0; MARK_INSET + (i + 2) * MARK_REACH < length / 2; i++) {
    const MwPoint place = mw_point_between (end, other_end, (MARK_INSET + i * MARK_REACH) / length);

    if (!is_taken (pattern, mw_box_grow (mw_box_from_corners (place, place), MARK_REACH + 1), TRUE))
      return place;
  }
  return mw_point_between (end, other_end, MARK_INSET / length);
}

static void
add_mark (MwDisplayList *list, MwPoint centre)
{
  mw_display_list_add_path (list, mw_path_new_circle (centre, MARK_RADIUS), MW_ROLE_WATER);
  for (guint i = 0; i < 2; i++)
    mw_display_list_add_path (list,
                              mw_path_new_line (mw_point_step (centre, -MARK_REACH, 90 * i),
                                                mw_point_step (centre, MARK_REACH, 90 * i)),
                              MW_ROLE_WATER);
}

/* A pale broken line, which stops short of lettering. */
static void
add_joint (MwDisplayList *list, const MwDisplayList *pattern, MwPoint from, MwPoint to)
{
  const guint n_dashes = (guint) (mw_point_distance (from, to) / MARK_REACH);

  for (guint i = 0; i < n_dashes; i++) {
    const MwPoint start = mw_point_between (from, to, (i + 0.2) / n_dashes);
    const MwPoint end = mw_point_between (from, to, (i + 0.8) / n_dashes);

    if (!is_taken (pattern, mw_box_grow (mw_box_from_corners (start, end), NAME_GAP / 2), FALSE))
      mw_display_list_add_path (list, mw_path_new_line (start, end), MW_ROLE_GRID);
  }
  add_mark (list, find_mark_place (pattern, from, to));
  add_mark (list, find_mark_place (pattern, to, from));
}

static void
add_joints (MwDisplayList *list, const MwTiling *tiling, MwTile tile)
{
  const MwBox cell = mw_tiling_get_cell (tiling, tile);
  const MwBox outside = mw_box_grow (mw_tiling_get_window (tiling, tile), NAME_GAP);
  const MwPoint middle = mw_box_centre (cell);
  const struct {
    MwTile neighbour;
    MwPoint from, to, name_at;
  } joints[N_JOINTS] = {
    { { tile.column - 1, tile.row },
      { cell.left, cell.bottom },
      { cell.left, cell.top },
      { outside.left, middle.y } },
    { { tile.column + 1, tile.row },
      { cell.right, cell.bottom },
      { cell.right, cell.top },
      { outside.right + MW_TEXT_NORMAL, middle.y } },
    { { tile.column, tile.row - 1 },
      { cell.left, cell.top },
      { cell.right, cell.top },
      { middle.x, outside.top } },
    { { tile.column, tile.row + 1 },
      { cell.left, cell.bottom },
      { cell.right, cell.bottom },
      { middle.x, outside.bottom - MW_TEXT_NORMAL } },
  };

  for (guint i = 0; i < N_JOINTS; i++) {
    const MwText style = { .at = joints[i].name_at,
                           .align = MW_ALIGN_CENTRE,
                           .vertical = joints[i].neighbour.row == tile.row };
    g_autofree char *name = NULL;

    if (!mw_tiling_uses (tiling, joints[i].neighbour))
      continue;
    name = mw_tile_format (joints[i].neighbour);
    add_joint (list, tiling->list, joints[i].from, joints[i].to);
    mw_display_list_add_text (list, name, style, MW_ROLE_WATER);
  }
}

void
mw_tile_draw (MwDisplayList *sheet, const MwTiling *tiling, MwTile tile, MwPoint corner)
{
  const MwBox window = mw_tiling_get_window (tiling, tile);
  const cairo_matrix_t move =
    mw_matrix_scale_and_move (1, mw_point_subtract (corner, MW_POINT (window.left, window.bottom)));
  g_autoptr (MwDisplayList) list = mw_display_list_new ();

  add_joints (list, tiling, tile);
  add_pattern (list, tiling->list, window);
  mw_display_list_append (sheet, list, &move);
}

static void
add_map_name (MwDisplayList *sheet, MwTile tile, MwBox cell)
{
  g_autofree char *name = mw_tile_format (tile);
  const MwText style = { .at = { cell.left + NAME_GAP, cell.top - NAME_GAP - MW_TEXT_NORMAL }, .halo = TRUE };

  if (mw_text_measure (name, MW_TEXT_NORMAL, FALSE) + 2 * NAME_GAP < mw_box_width (cell) &&
      MW_TEXT_NORMAL + 2 * NAME_GAP < mw_box_height (cell))
    mw_display_list_add_text (sheet, name, style, MW_ROLE_WATER);
}

static void
add_map_cells (MwDisplayList *sheet, const MwTiling *tiling, const MwTile *picked,
               const cairo_matrix_t *matrix)
{
  for (guint i = 0; i < tiling->n_columns * tiling->n_rows; i++) {
    const MwTile tile = { i % tiling->n_columns, i / tiling->n_columns };
    const MwBox cell = mw_box_transform (mw_tiling_get_cell (tiling, tile), matrix);

    if (!mw_tiling_uses (tiling, tile))
      continue;
    mw_display_list_add_path (sheet, mw_path_new_box (cell), MW_ROLE_GRID);
    if (picked == NULL)
      add_map_name (sheet, tile, cell);
  }
  if (picked)
    mw_display_list_add (sheet, (MwItem){ .path = mw_path_new_box (
                                            mw_box_transform (mw_tiling_get_cell (tiling, *picked), matrix)),
                                          .role = MW_ROLE_WATER,
                                          .fill = MW_FILL_TINT });
}

void
mw_tile_draw_map (MwDisplayList *sheet, const MwTiling *tiling, const MwTile *picked, MwBox box)
{
  const MwBox grid =
    mw_box_union (mw_tiling_get_window (tiling, (MwTile){ 0, 0 }),
                  mw_tiling_get_window (tiling, (MwTile){ tiling->n_columns - 1, tiling->n_rows - 1 }));
  const double scale =
    fmin (mw_box_width (box) / mw_box_width (grid), mw_box_height (box) / mw_box_height (grid));
  const cairo_matrix_t matrix = mw_matrix_scale_and_move (
    scale, mw_point_subtract (mw_box_centre (box), mw_point_scale (mw_box_centre (grid), scale)));

  add_map_cells (sheet, tiling, picked, &matrix);
  for (guint i = 0; i < tiling->list->items->len; i++) {
    const MwItem *item = mw_display_list_get (tiling->list, i);

    if (item->role == MW_ROLE_CUT || (item->role == MW_ROLE_HOLE && picked == NULL))
      mw_display_list_add_path (sheet, mw_path_transform (mw_path_copy (item->path), &matrix), MW_ROLE_THIN);
  }
}
