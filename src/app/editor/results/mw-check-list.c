#include "app/editor/results/mw-check-list.h"

#include "app/common/mw-panel.h"
#include "app/editor/mw-style.h"
#include "app/editor/mw-watch.h"
#include "app/editor/results/mw-check-row.h"
#include "project/mw-edit.h"
#include "quantity/mw-i18n.h"
#include "worksheet/mw-verdict.h"

/* Half-typed values fail checks for a moment. The height waits, so that the drawing stands still. */
#define SETTLE_MS 700
#define GREATEST_SHARE_OF_WINDOW 0.26
#define FOLDED_SCOPE_LINES 3
#define MOST_SCOPE_LINES 12

struct _MwCheckList {
  GtkWidget parent_instance;

  GtkWidget *bar, *scroller;
  GtkImage *icon;
  GtkLabel *summary, *scope;
  GtkToggleButton *show_all;
  GtkListBox *rows;

  MwProject *project;
  MwWatch watch;
  int rows_height;
  gboolean resize_at_once;
  guint settle_source;
};

G_DEFINE_FINAL_TYPE (MwCheckList, mw_check_list, GTK_TYPE_WIDGET)

static guint key_activated_signal;

static int
measure_rows (MwCheckList *self)
{
  GtkWidget *root = GTK_WIDGET (gtk_widget_get_root (GTK_WIDGET (self)));
  const int width = gtk_widget_get_width (GTK_WIDGET (self));
  int least, height;

  if (root == NULL || width == 0 || gtk_list_box_get_row_at_index (self->rows, 0) == NULL)
    return 0;
  gtk_widget_measure (GTK_WIDGET (self->rows), GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
  gtk_widget_measure (GTK_WIDGET (self->rows), GTK_ORIENTATION_VERTICAL, MAX (width, least), NULL, &height,
                      NULL, NULL);
  return MIN (height, (int) (GREATEST_SHARE_OF_WINDOW * gtk_widget_get_height (root)));
}

static void
settle (gpointer data)
{
  MwCheckList *self = data;
  const int height = measure_rows (self);

  self->settle_source = 0;
  if (height != self->rows_height)
    gtk_widget_queue_resize (GTK_WIDGET (self));
  self->rows_height = height;
  gtk_widget_set_child_visible (self->scroller, height > 0);
}

static void
settle_after (MwCheckList *self, guint milliseconds)
{
  g_clear_handle_id (&self->settle_source, g_source_remove);
  self->settle_source = g_timeout_add_once (milliseconds, settle, self);
}

/* Rows are used again, so that the focus and the scroll position stay. */
static MwCheckRow *
claim_row (MwCheckList *self, int position, gboolean activatable)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->rows, position);

  if (row == NULL) {
    gtk_list_box_append (self->rows, mw_check_row_new ());
    row = gtk_list_box_get_row_at_index (self->rows, position);
  }
  gtk_list_box_row_set_activatable (row, activatable);
  return MW_CHECK_ROW (gtk_list_box_row_get_child (row));
}

static int
show_checks (MwCheckList *self, const MwWorksheet *sheet, MwStatus status, int position)
{
  for (guint i = 0; i < mw_worksheet_get_n_checks (sheet); i++) {
    const MwCheck *check = mw_worksheet_get_check (sheet, i);

    /* The pane marks each of those fields, and the summary counts them. */
    if (check->status == status &&
        (gtk_toggle_button_get_active (self->show_all) || !mw_worksheet_only_asks (sheet, check)))
      mw_check_row_show_check (claim_row (self, position++, check->cause != NULL), check, i);
  }
  return position;
}

static int
show_rows (MwCheckList *self, const MwWorksheet *sheet)
{
  int count = show_checks (self, sheet, MW_STATUS_WARNING, show_checks (self, sheet, MW_STATUS_FAILED, 0));

  if (!gtk_toggle_button_get_active (self->show_all))
    return count;
  for (guint i = 0; i < mw_worksheet_get_n_notes (sheet); i++)
    mw_check_row_show_note (claim_row (self, count++, FALSE), mw_worksheet_get_note (sheet, i));
  return show_checks (self, sheet, MW_STATUS_OK, count);
}

static void
show_summary (MwCheckList *self, const MwWorksheet *sheet)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *verdict = mw_worksheet_describe_verdict (sheet);
  g_autofree char *scope = mw_worksheet_describe_scope (sheet);
  const guint notes = mw_worksheet_get_n_notes (sheet);

  g_string_append (text, verdict);
  if (mw_worksheet_has_unknowns (sheet) && mw_worksheet_count_missing (sheet) == 0)
    g_string_append_printf (text, " · %s", _ ("with estimates (≈)"));
  if (notes > 0)
    g_string_append_printf (g_string_append (text, " · "), mw_ngettext ("%u note", "%u notes", notes), notes);

  mw_label_show_text (self->summary, text->str);
  mw_label_show_text (self->scope, scope);
  gtk_label_set_lines (self->scope,
                       gtk_toggle_button_get_active (self->show_all) ? MOST_SCOPE_LINES : FOLDED_SCOPE_LINES);
  mw_image_show_verdict (self->icon, sheet);
}

static void
refresh (GtkWidget *widget)
{
  MwCheckList *self = MW_CHECK_LIST (widget);
  const MwWorksheet *sheet = mw_watch_get_worksheet (&self->watch);
  const int count = sheet ? show_rows (self, sheet) : 0;
  GtkListBoxRow *spare;

  while ((spare = gtk_list_box_get_row_at_index (self->rows, count)))
    gtk_list_box_remove (self->rows, GTK_WIDGET (spare));
  gtk_widget_set_visible (self->bar, sheet != NULL);
  if (sheet)
    show_summary (self, sheet);
  settle_after (self, self->resize_at_once ? 0 : SETTLE_MS);
  self->resize_at_once = FALSE;
}

static void
refresh_and_resize (MwCheckList *self)
{
  self->resize_at_once = TRUE;
  mw_watch_invalidate (&self->watch);
}

static void
on_row_activated (MwCheckList *self, GtkListBoxRow *row)
{
  const char *cause = mw_check_row_get_cause (MW_CHECK_ROW (gtk_list_box_row_get_child (row)));

  if (cause)
    g_signal_emit (self, key_activated_signal, 0, cause);
}

static void
on_remedy (GtkWidget *widget, const char *action, GVariant *parameter)
{
  MwCheckList *self = MW_CHECK_LIST (widget);
  const guint index = g_variant_get_uint32 (parameter);
  g_autoptr (MwWorksheet) sheet = NULL;
  const MwRemedy *remedy;

  /* The index belongs to the worksheet on show. */
  if (self->watch.stale || mw_watch_get_worksheet (&self->watch) == NULL)
    return;
  sheet = mw_worksheet_ref (mw_watch_get_worksheet (&self->watch));
  remedy = &mw_worksheet_get_check (sheet, index)->remedy;
  if (!mw_project_apply_remedy (self->project, self->watch.component, remedy, NULL))
    gtk_widget_error_bell (widget);
  refresh_and_resize (self);

  /* The button is about to go. The focus moves to the changed field, or stays here if that is hidden now. */
  gtk_widget_grab_focus (GTK_WIDGET (self->show_all));
  g_signal_emit (self, key_activated_signal, 0, remedy->key);
}

static int
measure_least (GtkWidget *widget, GtkOrientation orientation)
{
  int least;

  gtk_widget_measure (widget, orientation, -1, &least, NULL, NULL, NULL);
  return least;
}

static int
measure_bar (MwCheckList *self, int width)
{
  int height;

  gtk_widget_measure (self->bar, GTK_ORIENTATION_VERTICAL, width, NULL, &height, NULL, NULL);
  return height;
}

static GtkSizeRequestMode
mw_check_list_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
mw_check_list_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                       int *natural, int *minimum_baseline, int *natural_baseline)
{
  MwCheckList *self = MW_CHECK_LIST (widget);

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = MAX (measure_least (self->bar, orientation), measure_least (self->scroller, orientation));
  else
    *minimum = measure_bar (self, for_size) + self->rows_height;
  *natural = *minimum;
}

static void
mw_check_list_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  MwCheckList *self = MW_CHECK_LIST (widget);
  const int bar = measure_bar (self, width);

  gtk_widget_size_allocate (self->bar, &(GtkAllocation){ 0, 0, width, bar }, -1);
  if (gtk_widget_get_child_visible (self->scroller)) {
    const int rest = MAX (height - bar, measure_least (self->scroller, GTK_ORIENTATION_VERTICAL));

    gtk_widget_size_allocate (self->scroller, &(GtkAllocation){ 0, bar, width, rest }, -1);
  }
  if (self->settle_source == 0)
    settle_after (self, 0);
}

static void
mw_check_list_dispose (GObject *object)
{
  MwCheckList *self = MW_CHECK_LIST (object);

  g_clear_handle_id (&self->settle_source, g_source_remove);
  mw_watch_clear (&self->watch);
  g_clear_object (&self->project);
  gtk_widget_dispose_template (GTK_WIDGET (self), MW_TYPE_CHECK_LIST);

  G_OBJECT_CLASS (mw_check_list_parent_class)->dispose (object);
}

static void
mw_check_list_class_init (MwCheckListClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = mw_check_list_dispose;
  widget_class->get_request_mode = mw_check_list_get_request_mode;
  widget_class->measure = mw_check_list_measure;
  widget_class->size_allocate = mw_check_list_size_allocate;
  key_activated_signal = g_signal_new ("key-activated", MW_TYPE_CHECK_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                       NULL, G_TYPE_NONE, 1, G_TYPE_STRING);

  g_type_ensure (MW_TYPE_PANEL);
  gtk_widget_class_install_action (widget_class, "checks.remedy", "u", on_remedy);
  gtk_widget_class_set_css_name (widget_class, "checklist");
  gtk_widget_class_set_template_from_resource (widget_class, MW_EDITOR_RESOURCE ("mw-check-list.ui"));
  gtk_widget_class_bind_template_child (widget_class, MwCheckList, bar);
  gtk_widget_class_bind_template_child (widget_class, MwCheckList, scroller);
  gtk_widget_class_bind_template_child (widget_class, MwCheckList, icon);
  gtk_widget_class_bind_template_child (widget_class, MwCheckList, summary);
  gtk_widget_class_bind_template_child (widget_class, MwCheckList, scope);
  gtk_widget_class_bind_template_child (widget_class, MwCheckList, show_all);
  gtk_widget_class_bind_template_child (widget_class, MwCheckList, rows);
  gtk_widget_class_bind_template_callback (widget_class, refresh_and_resize);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
mw_check_list_init (MwCheckList *self)
{
  mw_style_ensure ();
  mw_watch_init (&self->watch, GTK_WIDGET (self), refresh);
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_child_visible (self->scroller, FALSE);
}

void
mw_check_list_set_narrow (MwCheckList *self, gboolean narrow)
{
  if (narrow)
    gtk_button_set_icon_name (GTK_BUTTON (self->show_all), "view-list-symbolic");
  else
    gtk_button_set_label (GTK_BUTTON (self->show_all), _ ("Show all"));
}

void
mw_check_list_set_component (MwCheckList *self, MwProject *project, MwComponent *component)
{
  g_set_object (&self->project, project);
  if (mw_watch_set_component (&self->watch, component))
    refresh_and_resize (self);
}
