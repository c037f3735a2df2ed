/* Chooses an export, shows its sheets, and writes or prints them. One task runs at a time. */
#include "app/export/mw-export-dialog.h"

#include "app/common/mw-dialogs.h"
#include "app/common/mw-names.h"
#include "app/common/mw-resources.h"
#include "app/export/mw-export-preview.h"
#include "app/export/mw-export-task.h"
#include "app/export/mw-print.h"
#include "drawing/mw-scale.h"
#include "quantity/mw-format.h"
#include "quantity/mw-i18n.h"

/* Work that ends before the first of these never shows the progress bar. */
#define PROGRESS_INTERVAL_MS 150

struct _MwExportDialog {
  AdwWindow parent_instance;

  MwExportForm *form;
  GtkButton *cancel_button, *go_button;
  GtkStack *pages;
  MwExportPreview *preview;
  AdwStatusPage *problem;
  GtkLabel *summary, *warnings;
  GtkProgressBar *progress;

  MwProject *project;
  MwDestination destination;
  MwExportOptions options;
  MwPrepared *prepared; /* NULL unless it matches the form */

  GCancellable *task; /* NULL while none runs */
  gboolean writing;
  int percent;
  guint progress_source;
};

G_DEFINE_FINAL_TYPE (MwExportDialog, mw_export_dialog, ADW_TYPE_WINDOW)

static guint done_signal;

static void prepare (MwExportDialog *self);

static void
update_controls (MwExportDialog *self)
{
  gtk_widget_set_sensitive (GTK_WIDGET (self->go_button), self->prepared && !self->task);
  gtk_widget_set_sensitive (GTK_WIDGET (self->form), !self->writing);
}

static gboolean
show_progress (gpointer data)
{
  MwExportDialog *self = data;

  gtk_progress_bar_set_fraction (self->progress, g_atomic_int_get (&self->percent) / 100.0);
  gtk_progress_bar_set_text (self->progress, self->writing ? _ ("Writing…") : _ ("Laying out the sheets…"));
  gtk_stack_set_visible_child_name (self->pages, "progress");
  if (!self->writing)
    gtk_label_set_text (self->summary, "");
  return G_SOURCE_CONTINUE;
}

/* The task's callback gets the reference. The program does not end in the middle of a task. */
static gpointer
begin_task (MwExportDialog *self, gboolean writing)
{
  self->task = g_cancellable_new ();
  self->writing = writing;
  self->progress_source = g_timeout_add (PROGRESS_INTERVAL_MS, show_progress, self);
  g_application_hold (g_application_get_default ());
  update_controls (self);
  return g_object_ref (self);
}

/* FALSE where the dialog has been closed meanwhile. */
static gboolean
end_task (MwExportDialog *self)
{
  g_clear_object (&self->task);
  g_clear_handle_id (&self->progress_source, g_source_remove);
  self->writing = FALSE;
  g_application_release (g_application_get_default ());
  return gtk_widget_get_visible (GTK_WIDGET (self));
}

static void
show_problem (MwExportDialog *self, const GError *error)
{
  g_autofree char *markup = g_markup_escape_text (error->message, -1);

  adw_status_page_set_description (self->problem, markup);
  gtk_stack_set_visible_child_name (self->pages, "problem");
  gtk_label_set_text (self->summary, "");
  gtk_widget_set_visible (GTK_WIDGET (self->warnings), FALSE);
  update_controls (self);
}

static char *
count_output (MwExportDialog *self)
{
  const guint count = self->prepared->part_files ? g_strv_length (self->prepared->part_files)
                                                 : mw_export_get_n_sheets (self->prepared->export);

  if (self->options.format == MW_FILE_CSV)
    return g_strdup (_ ("A table for a spreadsheet"));
  if (self->options.full_size)
    return g_strdup (_ ("Views at 1:1"));
  if (self->prepared->part_files)
    return g_strdup_printf (mw_ngettext ("%u file", "%u files", count), count);
  return g_strdup_printf (mw_ngettext ("%u sheet", "%u sheets", count), count);
}

/* It repeats the remembered choices that change a size. */
static char *
summarise (MwExportDialog *self)
{
  const MwExportOptions *options = &self->options;
  g_autofree char *count = count_output (self);
  g_autofree char *kerf =
    mw_format_value (options->kerf, MW_QUANTITY_LENGTH, MW_UNITS_METRIC, MW_FORMAT_PRECISE);
  g_autofree char *model = options->model_scale > 0 ? mw_scale_format (options->model_scale) : NULL;
  GString *summary = g_string_new (count);

  if (options->paper)
    g_string_append_printf (summary, " · %s", options->paper->name);
  if (model)
    g_string_append_printf (summary, " · %s %s", C_ ("export", "Model scale"), model);
  if (options->kerf > 0)
    g_string_append_printf (summary, " · %s %s", C_ ("export", "Kerf"), kerf);
  return g_string_free (summary, FALSE);
}

static void
show_prepared (MwExportDialog *self)
{
  g_autofree char *summary = summarise (self);
  g_autofree char *warnings = mw_name_list (mw_export_get_warnings (self->prepared->export));

  gtk_label_set_text (self->summary, summary);
  gtk_label_set_text (self->warnings, warnings);
  gtk_widget_set_visible (GTK_WIDGET (self->warnings), *warnings != '\0');
  gtk_stack_set_visible_child_name (self->pages, "preview");
  update_controls (self);
  /* Cancel had the focus only because there was nothing to export yet. */
  if (gtk_widget_is_focus (GTK_WIDGET (self->cancel_button)))
    gtk_widget_grab_focus (GTK_WIDGET (self->go_button));
}

static void
on_prepared (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (MwExportDialog) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (MwPrepared) prepared = mw_export_prepare_finish (result, &error);
  const gboolean outdated = g_cancellable_is_cancelled (self->task);

  if (!end_task (self))
    return;
  if (outdated) {
    prepare (self);
  } else if (prepared == NULL) {
    show_problem (self, error);
  } else {
    self->prepared = g_steal_pointer (&prepared);
    mw_export_preview_set_export (self->preview, self->prepared->preview);
    show_prepared (self);
  }
}

static void
prepare (MwExportDialog *self)
{
  g_autoptr (GError) error = NULL;
  gpointer reference;

  g_clear_pointer (&self->prepared, mw_prepared_free);
  if (self->task) {
    g_cancellable_cancel (self->task);
    return;
  }
  if (!mw_export_form_read (self->form, &self->options, &error)) {
    show_problem (self, error);
    return;
  }
  reference = begin_task (self, FALSE);
  mw_export_prepare_async (self->project, &self->options, &self->percent, self->task, on_prepared, reference);
}

static void
finish (MwExportDialog *self, const char *message, GFile *file)
{
  g_signal_emit (self, done_signal, 0, message, file);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
on_written (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (MwExportDialog) self = data;
  g_autoptr (GError) error = NULL;
  GFile *file = mw_export_write_finish (result, &error);
  g_autofree char *name = file ? mw_name_file (file) : NULL;
  g_autofree char *message =
    file ? g_strdup_printf (self->options.file_per_part ? _ ("Parts exported to “%s”") : _ ("“%s” exported"),
                            name)
         : NULL;

  if (!end_task (self))
    return;
  if (file) {
    finish (self, message, file);
    return;
  }
  show_prepared (self);
  if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    mw_tell (GTK_WINDOW (self), _ ("Nothing Was Exported"), error->message);
}

static void
on_file_chosen (GtkWindow *window, GFile *file)
{
  MwExportDialog *self = MW_EXPORT_DIALOG (window);
  gpointer reference;

  if (file == NULL || self->prepared == NULL)
    return;
  reference = begin_task (self, TRUE);
  mw_export_write_async (self->prepared, file, &self->percent, self->task, on_written, reference);
}

static void
on_replace_answer (GtkWindow *window, const char *answer, GObject *folder)
{
  if (g_str_equal (answer, "replace"))
    on_file_chosen (window, G_FILE (folder));
}

static void
on_folder_chosen (GtkWindow *window, GFile *folder)
{
  static const MwAnswer answers[] = {
    { "cancel", N_ ("_Cancel") },
    { "replace", N_ ("_Replace"), ADW_RESPONSE_DESTRUCTIVE },
    { NULL },
  };
  const MwPrepared *prepared = MW_EXPORT_DIALOG (window)->prepared;
  g_autoptr (GPtrArray) taken = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  g_autofree char *names = NULL;

  for (char **name = folder && prepared ? prepared->part_files : NULL; name && *name; name++) {
    g_autoptr (GFile) file = g_file_get_child (folder, *name);

    if (g_file_query_exists (file, NULL))
      g_ptr_array_add (taken, *name);
  }
  if (taken->len == 0) {
    on_file_chosen (window, folder);
    return;
  }
  names = mw_name_list ((const char *const *) taken->pdata);
  mw_ask (window,
          &(MwQuestion){ _ ("Replace These Files?"), names, answers, on_replace_answer, G_OBJECT (folder) });
}

static void
choose_file (MwExportDialog *self)
{
  g_autofree char *name = mw_export_suggest_name (self->prepared->export);
  g_autofree char *ending = g_strconcat (".", mw_file_format_get_ending (self->options.format), NULL);

  mw_choose_file (
    GTK_WINDOW (self),
    &(MwFileRequest){ .title = C_ ("window title", "Export"),
                      .folder_key = "export-folder",
                      .kind = mw_file_format_get_name (self->options.format),
                      .ending = ending,
                      .name = name,
                      .folder = self->options.file_per_part,
                      .chosen = self->options.file_per_part ? on_folder_chosen : on_file_chosen });
}

static void
print (MwExportDialog *dialog)
{
  /* The print dialog runs a main loop, in which this one may be closed. */
  g_autoptr (MwExportDialog) self = g_object_ref (dialog);
  g_autoptr (GError) error = NULL;

  if (mw_print (GTK_WINDOW (self), self->prepared->export, &error))
    finish (self, _ ("Sent to the printer"), NULL);
  else if (error && gtk_widget_get_visible (GTK_WIDGET (self)))
    mw_tell (GTK_WINDOW (self), _ ("Nothing Was Printed"), error->message);
}

static void
on_go (MwExportDialog *self)
{
  if (self->prepared == NULL || self->task)
    return;
  if (self->destination == MW_DESTINATION_PRINTER)
    print (self);
  else
    choose_file (self);
}

static gboolean
on_page_key (GtkWidget *widget, GVariant *sheets, gpointer unused)
{
  mw_export_preview_turn (MW_EXPORT_DIALOG (widget)->preview, g_variant_get_int32 (sheets));
  return TRUE;
}

/* While a file is being written, Cancel stops that and goes back to the choices. */
static gboolean
mw_export_dialog_close_request (GtkWindow *window)
{
  MwExportDialog *self = MW_EXPORT_DIALOG (window);

  g_cancellable_cancel (self->task);
  return self->writing || GTK_WINDOW_CLASS (mw_export_dialog_parent_class)->close_request (window);
}

static void
mw_export_dialog_unmap (GtkWidget *widget)
{
  MwExportDialog *self = MW_EXPORT_DIALOG (widget);

  g_cancellable_cancel (self->task);
  g_clear_handle_id (&self->progress_source, g_source_remove);
  mw_export_form_remember (self->form);
  GTK_WIDGET_CLASS (mw_export_dialog_parent_class)->unmap (widget);
}

static void
mw_export_dialog_finalize (GObject *object)
{
  MwExportDialog *self = MW_EXPORT_DIALOG (object);

  g_clear_pointer (&self->prepared, mw_prepared_free);
  g_clear_object (&self->project);
  G_OBJECT_CLASS (mw_export_dialog_parent_class)->finalize (object);
}

static void
mw_export_dialog_class_init (MwExportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = mw_export_dialog_finalize;
  widget_class->unmap = mw_export_dialog_unmap;
  GTK_WINDOW_CLASS (class)->close_request = mw_export_dialog_close_request;
  done_signal = g_signal_new ("done", MW_TYPE_EXPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_FILE);

  g_type_ensure (MW_TYPE_EXPORT_FORM);
  g_type_ensure (MW_TYPE_EXPORT_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class, MW_RESOURCE_PATH "mw-export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, MwExportDialog, form);
  gtk_widget_class_bind_template_child (widget_class, MwExportDialog, cancel_button);
  gtk_widget_class_bind_template_child (widget_class, MwExportDialog, go_button);
  gtk_widget_class_bind_template_child (widget_class, MwExportDialog, pages);
  gtk_widget_class_bind_template_child (widget_class, MwExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, MwExportDialog, problem);
  gtk_widget_class_bind_template_child (widget_class, MwExportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, MwExportDialog, warnings);
  gtk_widget_class_bind_template_child (widget_class, MwExportDialog, progress);
  gtk_widget_class_bind_template_callback (widget_class, prepare);
  gtk_widget_class_bind_template_callback (widget_class, on_go);

  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Page_Up, GDK_CONTROL_MASK, on_page_key, "i", -1);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Page_Down, GDK_CONTROL_MASK, on_page_key, "i", 1);
}

static void
mw_export_dialog_init (MwExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

MwExportDialog *
mw_export_dialog_new (GtkWindow *parent, MwProject *project, MwComponent *selected, MwDestination destination,
                      const MwExportKind *kind)
{
  MwExportDialog *self = g_object_new (MW_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  const gboolean printing = destination == MW_DESTINATION_PRINTER;

  self->project = g_object_ref (project);
  self->destination = destination;
  gtk_window_set_title (GTK_WINDOW (self),
                        printing ? C_ ("window title", "Print") : C_ ("window title", "Export"));
  gtk_button_set_label (self->go_button, printing ? _ ("_Print…") : _ ("_Export…"));
  mw_fit_dialog (GTK_WINDOW (self));
  mw_export_form_set_up (self->form, project, selected, destination, kind);
  prepare (self);
  return self;
}
