#include "worksheet/mw-views.h"

#include "quantity/mw-i18n.h"
#include "worksheet/mw-verdict.h"
#include "worksheet/mw-worksheet-private.h"

void
mw_views_mark_estimate (MwAnnotation *annotation)
{
  g_autofree char *prefix = NULL;

  if (!annotation->has_value)
    return;
  prefix = g_strconcat (annotation->prefix ? annotation->prefix : "", "≈\u00a0", NULL);
  mw_annotation_set_words (annotation, prefix, NULL);
  annotation->format |= MW_FORMAT_ROUGH;
}

/* The dimension then shows what is to be measured. */
static void
leave_open (MwAnnotation *annotation)
{
  g_autofree char *prefix = g_strconcat (annotation->prefix ? annotation->prefix : "", "?", NULL);

  if (annotation->has_value)
    mw_annotation_set_words (annotation, prefix, NULL);
  annotation->has_value = FALSE;
}

gboolean
mw_views_mark_estimates (MwFigure *figure, const MwWorksheet *sheet)
{
  gboolean to_scale = TRUE;

  for (guint i = 0; i < figure->annotations->len; i++) {
    MwAnnotation *annotation = g_ptr_array_index (figure->annotations, i);
    const MwEntry *entry = annotation->key ? mw_worksheet_find (sheet, annotation->key) : NULL;

    if (entry && entry->guessed && !entry->pinned) {
      to_scale = to_scale && !annotation->has_value;
      leave_open (annotation);
    } else if (entry && entry->estimated) {
      mw_views_mark_estimate (annotation);
    }
  }
  return to_scale;
}

GPtrArray *
mw_views_draw (const MwWorksheet *sheet, const char *key)
{
  GPtrArray *views = mw_view_array_new ();

  for (const MwViewInfo *info = mw_worksheet_get_type (sheet)->views; info && info->key; info++) {
    g_autoptr (MwFigure) figure = NULL;
    MwViewFlags flags = info->flags;

    if ((key && !g_str_equal (key, info->key)) || !mw_worksheet_holds (sheet, info->when))
      continue;
    figure = mw_figure_new (mw_worksheet_get_units (sheet));
    info->draw (figure, sheet);
    if (!mw_views_mark_estimates (figure, sheet))
      flags |= MW_VIEW_SCHEMATIC;
    if (figure->list->items->len > 0)
      g_ptr_array_add (
        views, mw_view_new (info->key, _ (info->title), g_steal_pointer (&figure), info->rank, flags));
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

static void
add_remark (GArray *remarks, const char *text, gboolean is_note)
{
  const MwRemark remark = { .text = text, .is_note = is_note };

  g_array_append_val (remarks, remark);
}

GArray *
mw_views_list_remarks (const MwWorksheet *sheet)
{
  GArray *remarks = g_array_new (FALSE, FALSE, sizeof (MwRemark));
  char *scope = mw_worksheet_describe_scope (sheet);

  list_checks (remarks, sheet, MW_STATUS_FAILED);
  /* Where room runs out, the last remarks are lost. */
  if (scope)
    add_remark (remarks, mw_worksheet_keep_text (sheet, scope), FALSE);
  list_checks (remarks, sheet, MW_STATUS_WARNING);
  if (mw_worksheet_has_estimates (sheet))
    add_remark (remarks, _ ("≈ marks what was not measured, but estimated or assumed."), FALSE);
  for (guint i = 0; i < mw_worksheet_get_n_notes (sheet); i++)
    add_remark (remarks, mw_worksheet_get_note (sheet, i), TRUE);
  return remarks;
}
