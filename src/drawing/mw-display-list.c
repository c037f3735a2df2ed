#include "drawing/mw-display-list.h"

static void
clear_item (MwItem *item)
{
  g_clear_pointer (&item->path, mw_path_free);
  g_free (item->text.string);
}

MwDisplayList *
mw_display_list_new (void)
{
  MwDisplayList *self = g_new (MwDisplayList, 1);

  *self = (MwDisplayList){ g_array_new (FALSE, FALSE, sizeof (MwItem)), mw_path_array_new (), MW_BOX_EMPTY,
                           MW_BOX_EMPTY };
  g_array_set_clear_func (self->items, (GDestroyNotify) clear_item);
  return self;
}

void
mw_display_list_free (MwDisplayList *self)
{
  g_array_unref (self->items);
  g_ptr_array_unref (self->clips);
  g_free (self);
}

const MwItem *
mw_display_list_get (const MwDisplayList *self, guint index)
{
  return &g_array_index (self->items, MwItem, index);
}

static void
keep_item (MwDisplayList *self, const MwItem *item)
{
  self->bounds = mw_box_union (self->bounds, item->bounds);
  g_array_append_vals (self->items, item, 1);
}

void
mw_display_list_add (MwDisplayList *self, MwItem item)
{
  item.bounds = item.path ? mw_path_bounds (item.path) : mw_text_bounds (&item.text);
  if (item.clip)
    item.bounds = mw_box_intersect (item.bounds, mw_path_bounds (item.clip));
  if (mw_box_is_empty (item.bounds))
    clear_item (&item);
  else
    keep_item (self, &item);
}

void
mw_display_list_add_path (MwDisplayList *self, MwPath *path, MwRole role)
{
  mw_display_list_add (self, (MwItem){ .path = path, .role = role });
}

void
mw_display_list_add_text (MwDisplayList *self, const char *string, MwText style, MwRole role)
{
  style.string = g_strdup (string);
  mw_display_list_add (self, (MwItem){ .text = style, .role = role });
}

const MwPath *
mw_display_list_keep_clip (MwDisplayList *self, MwPath *clip)
{
  g_ptr_array_add (self->clips, clip);
  return clip;
}

void
mw_display_list_append (MwDisplayList *self, const MwDisplayList *other, const cairo_matrix_t *matrix)
{
  const MwPath *their_clip = NULL, *our_clip = NULL;

  for (guint i = 0; i < other->items->len; i++) {
    MwItem item = *mw_display_list_get (other, i);

    if (item.clip && item.clip != their_clip) {
      their_clip = item.clip;
      our_clip = mw_display_list_keep_clip (self, mw_path_transform (mw_path_copy (their_clip), matrix));
    }
    item.clip = item.clip ? our_clip : NULL;
    if (item.path) {
      item.path = mw_path_transform (mw_path_copy (item.path), matrix);
    } else {
      item.text.string = g_strdup (item.text.string);
      item.text.at = mw_point_transform (item.text.at, matrix);
    }
    /* Unless a path is turned, its bounds move with it. */
    if (item.path && matrix->xy == 0 && matrix->yx == 0) {
      item.bounds = mw_box_transform (item.bounds, matrix);
      keep_item (self, &item);
    } else {
      mw_display_list_add (self, item);
    }
  }
}

static double
distance_to_item (const MwItem *item, MwPoint point, double reach)
{
  if (!mw_box_contains (mw_box_grow (item->bounds, reach), point) ||
      (item->clip && !mw_path_contains (item->clip, point)))
    return G_MAXDOUBLE;
  if (item->path == NULL || (item->fill != MW_FILL_NONE && mw_path_contains (item->path, point)))
    return 0;
  return mw_path_distance (item->path, point);
}

const char *
mw_display_list_pick_key (const MwDisplayList *self, MwPoint point, double reach)
{
  const char *key = NULL;
  double least = reach;

  for (guint i = 0; i < self->items->len; i++) {
    const MwItem *item = mw_display_list_get (self, i);
    const double distance = item->key ? distance_to_item (item, point, reach) : G_MAXDOUBLE;

    if (distance <= least) {
      least = distance;
      key = item->key;
    }
  }
  return key;
}

const char *
mw_display_list_pick_part (const MwDisplayList *self, MwPoint point, double reach)
{
  for (guint i = self->items->len; i > 0; i--) {
    const MwItem *item = mw_display_list_get (self, i - 1);

    if (item->part && distance_to_item (item, point, reach) <= reach)
      return item->part;
  }
  return NULL;
}
