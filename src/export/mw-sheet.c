#include "export/mw-sheet.h"

static void
clear_paragraph (MwParagraph *paragraph)
{
  g_free (paragraph->markup);
}

static void
clear_bookmark (MwBookmark *bookmark)
{
  g_free (bookmark->title);
}

static void
clear_dimension (MwSheetDimension *dimension)
{
  g_free (dimension->text);
}

MwSheet *
mw_sheet_new_for_list (MwDisplayList *list)
{
  MwSheet *self = g_new (MwSheet, 1);

  *self = (MwSheet){ list,
                     g_array_new (FALSE, FALSE, sizeof (MwParagraph)),
                     g_array_new (FALSE, FALSE, sizeof (MwBookmark)),
                     g_array_new (FALSE, FALSE, sizeof (MwSheetLink)),
                     g_array_new (FALSE, FALSE, sizeof (MwSheetDimension)),
                     1 };
  g_array_set_clear_func (self->dimensions, (GDestroyNotify) clear_dimension);
  g_array_set_clear_func (self->paragraphs, (GDestroyNotify) clear_paragraph);
  g_array_set_clear_func (self->bookmarks, (GDestroyNotify) clear_bookmark);
  return self;
}

MwSheet *
mw_sheet_new (MwPoint size)
{
  MwDisplayList *list = mw_display_list_new ();

  list->page = mw_box_from_corners (MW_ORIGIN, size);
  return mw_sheet_new_for_list (list);
}

void
mw_sheet_free (MwSheet *self)
{
  mw_display_list_free (self->list);
  g_array_unref (self->paragraphs);
  g_array_unref (self->bookmarks);
  g_array_unref (self->links);
  g_array_unref (self->dimensions);
  g_free (self);
}

GPtrArray *
mw_sheet_array_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) mw_sheet_free);
}

MwPoint
mw_sheet_get_size (const MwSheet *self)
{
  return MW_POINT (mw_box_width (self->list->page), mw_box_height (self->list->page));
}

void
mw_sheet_add_bookmark (MwSheet *self, const char *title, guint level, double y)
{
  const MwBookmark bookmark = { g_strdup (title), level, y };

  g_array_append_val (self->bookmarks, bookmark);
}
