/* Exporting and printing from the window. */
#include <glib/gstdio.h>

#include "app/common/mw-choice-row.h"
#include "app/export/mw-export-dialog.h"
#include "app/export/mw-print.h"
#include "app/mw-test-app.h"

#define RIM "{\"id\": \"rim\", \"type\": \"felloe-rim\", \"name\": \"<b>& rim\"}"
#define RIM_AND_SEAM RIM "," MW_TEST_SEAM ("seam", "")

static void
choose (GtkWindow *dialog, const char *row, const char *key)
{
  mw_choice_row_set_key (mw_test_find (dialog, MW_TYPE_CHOICE_ROW, row), key);
  mw_test_settle ();
  g_assert_cmpstr (mw_choice_row_get_key (mw_test_find (dialog, MW_TYPE_CHOICE_ROW, row)), ==, key);
}

static void
fill_in (GtkWindow *dialog, const char *row, const char *text)
{
  gtk_widget_grab_focus (mw_test_find (dialog, ADW_TYPE_ENTRY_ROW, row));
  mw_test_press ("ctrl+a");
  mw_test_type (text);
}

static gboolean
is_ready (GtkWindow *dialog)
{
  return gtk_widget_is_sensitive (mw_test_find (dialog, GTK_TYPE_BUTTON, "go_button"));
}

static void
export_to (MwTestApp *app, GtkWindow *dialog, const char *name)
{
  mw_test_app_export_to (app, dialog, name);
  MW_AWAIT (mw_test_find_label (app->window, "” exported") && !mw_test_find_window (MW_TYPE_EXPORT_DIALOG));
  mw_test_focus (app->window);
}

static void
test_every_output (MwTestApp *app, gconstpointer unused)
{
  static const struct {
    const char *kind, *format, *mark;
  } outputs[] = {
    { "drawing", "pdf", "%PDF" },   { "drawing", "svg", "<svg" },
    { "drawing", "png", "PNG" },    { "drawing", "dxf", "AcDbRotatedDimension" },
    { "report", "pdf", "%PDF" },    { "templates", "pdf", "%PDF" },
    { "templates", "svg", "<svg" }, { "templates", "dxf", "LWPOLYLINE" },
    { "parts", "pdf", "%PDF" },     { "parts", "csv", "<b>& rim" },
    { "order", "csv", "Oak" },
  };

  mw_test_app_load (app, RIM);
  for (guint i = 0; i < G_N_ELEMENTS (outputs); i++) {
    GtkWindow *dialog = mw_test_app_start_export (app, "ctrl+e");
    g_autofree char *name = g_strconcat (outputs[i].kind, ".", outputs[i].format, NULL);
    g_autofree char *contents = NULL;

    choose (dialog, "kind", outputs[i].kind);
    choose (dialog, "format", outputs[i].format);
    export_to (app, dialog, outputs[i].kind);
    contents = mw_test_app_read (app, name);
    g_assert_nonnull (strstr (contents, outputs[i].mark));
  }
}

static void
test_count_and_paging (MwTestApp *app, gconstpointer unused)
{
  GtkWindow *dialog;
  g_autofree char *pages = NULL;
  g_autofree char *promised = NULL;
  g_autofree char *expected = NULL;

  mw_test_app_load (app, RIM);
  dialog = mw_test_app_start_export (app, "ctrl+e");
  choose (dialog, "kind", "templates");
  MW_AWAIT (is_ready (dialog));
  promised = g_strdup (gtk_label_get_text (mw_test_find (dialog, GTK_TYPE_LABEL, "summary")));
  mw_test_click (mw_test_find (dialog, GTK_TYPE_BUTTON, "next"));
  mw_test_press ("ctrl+Page_Down");
  g_assert_nonnull (mw_test_find_label (dialog, "Sheet 3 of"));

  export_to (app, dialog, "tiles.pdf");
  pages = mw_test_app_inspect (app, "qpdf --show-npages %s", "tiles.pdf");
  expected = g_strconcat (g_strchomp (pages), " sheets · A4", NULL);
  g_assert_cmpstr (promised, ==, expected);
}

static void
test_choices_are_remembered (MwTestApp *app, gconstpointer unused)
{
  GtkWindow *dialog;
  g_autofree char *text = NULL;
  g_autofree char *facts = NULL;

  mw_test_app_load (app, RIM_AND_SEAM);
  mw_test_press ("Down");
  dialog = mw_test_app_start_export (app, "ctrl+e");
  choose (dialog, "paper", "a1");
  choose (dialog, "kind", "report");
  choose (dialog, "scope", "seam");
  choose (dialog, "paper", "letter");
  choose (dialog, "language", "de");
  mw_test_press ("Escape");

  mw_test_focus (app->window);
  export_to (app, mw_test_app_start_export (app, "ctrl+e"), "report.pdf");
  text = mw_test_app_inspect (app, "pdftotext %s -", "report.pdf");
  facts = mw_test_app_inspect (app, "pdfinfo %s", "report.pdf");
  g_assert_nonnull (strstr (text, "Blechdicke"));
  g_assert_null (strstr (text, "<b>& rim"));
  g_assert_nonnull (strstr (facts, "612 x 792"));

  dialog = mw_test_app_start_export (app, "ctrl+e");
  choose (dialog, "kind", "drawing");
  MW_AWAIT (mw_test_find_label (dialog, " · A1"));
}

static void
test_bad_choice_is_named (MwTestApp *app, gconstpointer unused)
{
  GtkWindow *dialog;

  mw_test_app_load (app, RIM);
  dialog = mw_test_app_start_export (app, "ctrl+e");
  fill_in (dialog, "scale", "<b>");
  MW_AWAIT (mw_test_find_label (dialog, "Scale: “<b>”"));
  g_assert_false (is_ready (dialog));

  /* A field that does not apply stands in nobody's way. */
  choose (dialog, "kind", "templates");
  choose (dialog, "format", "dxf");
  fill_in (dialog, "kerf", "0,2");
  MW_AWAIT (is_ready (dialog) && mw_test_find_label (dialog, "Kerf 0.2 mm"));
}

static void
switch_on (GtkWindow *dialog, const char *name)
{
  gtk_switch_set_active (mw_test_find (dialog, GTK_TYPE_SWITCH, name), TRUE);
  mw_test_settle ();
}

static void
test_parts_and_title_block (MwTestApp *app, gconstpointer unused)
{
  GtkWindow *dialog;
  g_autofree char *text = NULL;

  mw_test_app_load (app, RIM_AND_SEAM);
  dialog = mw_test_app_start_export (app, "ctrl+e");
  fill_in (dialog, "drawing_number", "W-101");
  adw_expander_row_set_expanded (mw_test_find (dialog, ADW_TYPE_EXPANDER_ROW, "parts"), TRUE);
  MW_AWAIT (mw_test_find_label (dialog, "Item 1: Felloe"));
  adw_action_row_activate (ADW_ACTION_ROW (gtk_widget_get_ancestor (
    GTK_WIDGET (mw_test_find_label (dialog, "Item 1: Felloe")), ADW_TYPE_ACTION_ROW)));
  MW_AWAIT (mw_test_find_label (dialog, "1 part chosen") && mw_test_find_label (dialog, "1 sheet · A3"));
  export_to (app, dialog, "felloe.pdf");
  text = mw_test_app_inspect (app, "pdftotext %s -", "felloe.pdf");
  g_assert_nonnull (strstr (text, "W-101"));
  g_assert_nonnull (strstr (text, "Felloe"));
  g_assert_null (strstr (text, "Rivet"));

  dialog = mw_test_app_start_export (app, "ctrl+e");
  g_assert_cmpstr (gtk_editable_get_text (mw_test_find (dialog, ADW_TYPE_ENTRY_ROW, "drawing_number")), ==,
                   "W-101");
}

static void
test_one_file_to_a_part (MwTestApp *app, gconstpointer unused)
{
  GtkWindow *dialog;
  g_autofree char *contents = NULL;

  mw_test_app_load (app, RIM);
  g_assert_no_errno (g_mkdir (mw_test_app_path (app, "cut"), 0700));
  mw_test_app_write (app, "cut/rim-01 Felloe, 16×.svg", "old");
  dialog = mw_test_app_start_export (app, "ctrl+e");
  choose (dialog, "kind", "templates");
  choose (dialog, "format", "svg");
  switch_on (dialog, "cut_only");
  switch_on (dialog, "file_per_part");
  MW_AWAIT (is_ready (dialog));
  mw_test_click (mw_test_find (dialog, GTK_TYPE_BUTTON, "go_button"));
  mw_test_await_window (GTK_TYPE_FILE_CHOOSER_DIALOG);
  mw_test_press ("ctrl+l");
  mw_test_app_choose (app, "cut");
  mw_test_app_answer (app, "Replace These Files?", "Replace");
  MW_AWAIT (mw_test_find_label (app->window, "Parts exported to “cut”"));
  contents = mw_test_app_read (app, "cut/rim-01 Felloe, 16×.svg");
  g_assert_nonnull (strstr (contents, "id=\"CUT\""));
  g_assert_null (strstr (contents, "<text"));
}

static void
test_fits_a_narrow_window (MwTestApp *app, gconstpointer unused)
{
  int least;

  mw_test_app_load (app, RIM_AND_SEAM);
  gtk_widget_measure (adw_window_get_content (ADW_WINDOW (mw_test_app_start_export (app, "ctrl+e"))),
                      GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
  g_assert_cmpint (least, <=, 570);
}

static void
test_failure_says_why (MwTestApp *app, gconstpointer unused)
{
  GtkWindow *dialog;

  mw_test_app_load (app, RIM);
  dialog = mw_test_app_start_export (app, "ctrl+e");
  g_assert_no_errno (g_mkdir (mw_test_app_path (app, "taken.pdf"), 0700));
  mw_test_app_export_to (app, dialog, "taken");
  mw_test_app_answer (app, "already exists", "Replace");
  mw_test_app_answer (app, "Nothing Was Exported", "Close");
  g_assert_true (is_ready (dialog));
}

static void
test_close_while_preparing (MwTestApp *app, gconstpointer unused)
{
  MwExportDialog *dialog;

  mw_test_app_load (app, RIM_AND_SEAM);
  dialog = mw_export_dialog_new (GTK_WINDOW (app->window), mw_window_get_project (app->window),
                                 mw_window_get_selected (app->window), MW_DESTINATION_FILE, NULL);
  g_object_add_weak_pointer (G_OBJECT (dialog), (gpointer *) &dialog);
  gtk_window_present (GTK_WINDOW (dialog));
  g_assert_false (is_ready (GTK_WINDOW (dialog)));
  gtk_window_close (GTK_WINDOW (dialog));
  MW_AWAIT (dialog == NULL);
}

static MwExport *
prepare_drawing (MwTestApp *app)
{
  mw_test_app_load (app, RIM);
  return mw_export_new (mw_window_get_project (app->window), &(MwExportOptions){ 0 }, NULL, NULL);
}

static void
cancel_once_writing (GtkWidget *form, GParamSpec *spec, GtkWindow *dialog)
{
  if (!gtk_widget_get_sensitive (form))
    g_signal_emit_by_name (mw_test_find (dialog, GTK_TYPE_BUTTON, "cancel_button"), "clicked");
}

static void
test_cancel_keeps_the_old_file (MwTestApp *app, gconstpointer unused)
{
  g_autofree char *contents = NULL;
  GtkWindow *dialog;

  mw_test_app_load (app, RIM);
  mw_test_app_write (app, "old.pdf", "old");
  dialog = mw_test_app_start_export (app, "ctrl+e");
  g_signal_connect (mw_test_find (dialog, MW_TYPE_EXPORT_FORM, NULL), "notify::sensitive",
                    G_CALLBACK (cancel_once_writing), dialog);
  mw_test_app_export_to (app, dialog, "old");
  mw_test_app_answer (app, "already exists", "Replace");
  MW_AWAIT (is_ready (dialog));
  g_assert_null (mw_test_find_window (ADW_TYPE_MESSAGE_DIALOG));
  contents = mw_test_app_read (app, "old.pdf");
  g_assert_cmpstr (contents, ==, "old");
}

/* The box of a word in the title block, which lies at the far corner of the sheet. */
static void
locate_author (MwTestApp *app, const char *name, double box[4])
{
  g_autofree char *words = mw_test_app_inspect (app, "pdftotext -l 1 -bbox %s -", name);
  g_auto (GStrv) pieces = g_regex_split_simple (
    "xMin=\"([0-9.]+)\" yMin=\"([0-9.]+)\" xMax=\"([0-9.]+)\" yMax=\"([0-9.]+)\">Author<", words, 0, 0);

  g_assert_cmpuint (g_strv_length (pieces), ==, 6);
  for (guint i = 0; i < 4; i++)
    box[i] = g_ascii_strtod (pieces[i + 1], NULL);
}

static void
test_print_is_true_to_size (MwTestApp *app, gconstpointer unused)
{
  g_autoptr (MwExport) export = prepare_drawing (app);
  g_autoptr (GtkPrintOperation) operation = mw_print_operation_new (export);
  g_autoptr (GFile) file = g_file_new_for_path (mw_test_app_path (app, "exported.pdf"));
  g_autofree char *facts = NULL;
  double printed[4], exported[4];

  gtk_print_operation_set_export_filename (operation, mw_test_app_path (app, "printed.pdf"));
  g_assert_cmpint (gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_EXPORT, NULL, NULL), ==,
                   GTK_PRINT_OPERATION_RESULT_APPLY);
  facts = mw_test_app_inspect (app, "pdfinfo %s", "printed.pdf");
  g_assert_nonnull (strstr (facts, "1190.55 x 841.89"));

  g_assert_true (mw_export_write (export, file, NULL, NULL));
  locate_author (app, "printed.pdf", printed);
  locate_author (app, "exported.pdf", exported);
  for (guint i = 0; i < 4; i++)
    g_assert_cmpfloat_with_epsilon (printed[i], exported[i], 0.1);
}

static void
test_print_refuses_scaling (MwTestApp *app, gconstpointer unused)
{
  g_autoptr (MwExport) export = prepare_drawing (app);
  g_autoptr (GtkPrintOperation) operation = mw_print_operation_new (export);
  g_autoptr (GtkPrintSettings) settings = gtk_print_settings_new ();

  gtk_print_settings_set_scale (settings, 71);
  gtk_print_operation_set_print_settings (operation, settings);
  g_assert_cmpstr (gtk_print_settings_get (settings, "cups-print-scaling"), ==, "none");
  gtk_print_operation_set_export_filename (operation, mw_test_app_path (app, "printed.pdf"));
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_EXPORT, NULL, NULL);
  g_assert_cmpint (gtk_print_operation_get_status (operation), ==, GTK_PRINT_STATUS_FINISHED_ABORTED);
  g_assert_nonnull (mw_print_operation_get_refusal (operation));
}

/* GTK hands on a portal's answer as the default page setup. The drawing is on A3. */
static void
test_print_compares_paper (MwTestApp *app, gconstpointer unused)
{
  static const struct {
    const char *name;
    gboolean refused;
  } papers[] = { { "iso_a4", TRUE }, { "na_ledger", TRUE }, { "iso_a3", FALSE }, { "iso_a2", FALSE } };
  g_autoptr (MwExport) export = prepare_drawing (app);

  for (guint i = 0; i < G_N_ELEMENTS (papers); i++) {
    g_autoptr (GtkPrintOperation) operation = mw_print_operation_new (export);
    g_autoptr (GtkPageSetup) answer = gtk_page_setup_new ();
    GtkPaperSize *paper = gtk_paper_size_new (papers[i].name);

    gtk_page_setup_set_paper_size (answer, paper);
    gtk_paper_size_free (paper);
    gtk_print_operation_set_default_page_setup (operation, answer);
    gtk_print_operation_set_export_filename (operation, mw_test_app_path (app, "printed.pdf"));
    gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_EXPORT, NULL, NULL);
    g_assert_cmpint (gtk_print_operation_get_status (operation) == GTK_PRINT_STATUS_FINISHED_ABORTED, ==,
                     papers[i].refused);
    if (papers[i].refused)
      g_assert_nonnull (strstr (mw_print_operation_get_refusal (operation), "420 × 297 mm"));
  }
}

int
main (int argc, char **argv)
{
  mw_test_app_init (&argc, &argv, "en");
  mw_test_app_add ("/export/choices-are-remembered", test_choices_are_remembered);
  mw_test_app_add ("/export/count-and-paging", test_count_and_paging);
  mw_test_app_add ("/export/bad-choice-is-named", test_bad_choice_is_named);
  mw_test_app_add ("/export/parts-and-title-block", test_parts_and_title_block);
  mw_test_app_add ("/export/one-file-to-a-part", test_one_file_to_a_part);
  mw_test_app_add ("/export/fits-a-narrow-window", test_fits_a_narrow_window);
  mw_test_app_add ("/export/failure-says-why", test_failure_says_why);
  mw_test_app_add ("/export/close-while-preparing", test_close_while_preparing);
  mw_test_app_add ("/export/cancel-keeps-the-old-file", test_cancel_keeps_the_old_file);
  mw_test_app_add ("/export/every-output", test_every_output);
  mw_test_app_add ("/print/true-to-size", test_print_is_true_to_size);
  mw_test_app_add ("/print/refuses-scaling", test_print_refuses_scaling);
  mw_test_app_add ("/print/compares-paper", test_print_compares_paper);
  return g_test_run ();
}
