#include "worksheet/mw-views.h"

#include "quantity/mw-i18n.h"

GPtrArray *
mw_views_draw (const MwWorksheet *sheet, const char *key)
{
  GPtrArray *views = mw_view_array_new ();

  for (const MwViewInfo *info = mw_worksheet_get_type (sheet)->views; info && info->key; info++) {
    g_autoptr (MwFigure) figure = NULL;

    if ((key && !g_str_equal (key, info->key)) || !mw_worksheet_holds (sheet, info->when))
      continue;
    figure = mw_figure_new (mw_worksheet_get_units (sheet));
    info->draw (figure, sheet);
    if (figure->list->items->len > 0)
      g_ptr_array_add (
        views, mw_view_new (info->key, _ (info->title), g_steal_pointer (&figure), info->rank, info->flags));
  }
  return views;
}

static void
list_checks (GArray *remarks, const MwWorksheet *sheet, MwStatus status)
{
  for (guint i = 0; i < mw_worksheet_get_n_checks (sheet); i++) {
    const MwCheck *check = mw_worksheet_get_check (sheet, i);
    const MwRemark remark = { mw_status_get_name (status), check->message, status == MW_STATUS_FAILED };

    if (check->status == status)
      g_array_append_val (remarks, remark);
  }
}

GArray *
mw_views_list_remarks (const MwWorksheet *sheet)
{
  GArray *remarks = g_array_new (FALSE, FALSE, sizeof (MwRemark));

  list_checks (remarks, sheet, MW_STATUS_FAILED);
  list_checks (remarks, sheet, MW_STATUS_WARNING);
  for (guint i = 0; i < mw_worksheet_get_n_notes (sheet); i++) {
    const MwRemark remark = { NULL, mw_worksheet_get_note (sheet, i), FALSE };

    g_array_append_val (remarks, remark);
  }
  return remarks;
}
