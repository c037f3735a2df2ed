#include "drawing/mw-test-drawing.h"

#include <string.h>

gboolean
mw_test_shows_no_number (const char *text)
{
  return (strstr (text, "nan") || strstr (text, "inf")) &&
         g_regex_match_simple ("\\b(nan|inf)\\b", text, 0, 0);
}

static void
assert_text (const MwDisplayList *list, guint index, const char *what)
{
  const MwItem *item = mw_display_list_get (list, index);

  if (mw_text_get_height (&item->text) < MW_TEXT_NORMAL || mw_test_shows_no_number (item->text.string))
    g_error ("%s: “%s” is too small or no number", what, item->text.string);
  for (guint i = 0; i < index; i++) {
    const MwItem *other = mw_display_list_get (list, i);

    if (other->path == NULL && mw_box_overlaps (item->bounds, other->bounds))
      g_error ("%s: “%s” collides with “%s”", what, item->text.string, other->text.string);
  }
}

void
mw_assert_legible (const MwDisplayList *list, MwBox frame, const char *what)
{
  const MwBox room = mw_box_grow (frame, 1e-6);

  for (guint i = 0; i < list->items->len; i++) {
    const MwItem *item = mw_display_list_get (list, i);

    if (!mw_box_contains (room, MW_POINT (item->bounds.left, item->bounds.bottom)) ||
        !mw_box_contains (room, MW_POINT (item->bounds.right, item->bounds.top)))
      g_error ("%s: “%s” leaves the frame", what, item->path ? item->part : item->text.string);
    if (item->path == NULL)
      assert_text (list, i, what);
    for (guint k = 0; item->path && k < item->path->n_vertices; k++)
      if (!isfinite (item->path->vertices[k].point.x + item->path->vertices[k].point.y +
                     item->path->vertices[k].bulge))
        g_error ("%s: “%s” is not finite", what, item->part);
  }
}
