/* The handbook's window, with real keys and clicks. */
#include "app/handbook/mw-handbook-window.h"
#include "app/handbook/mw-table-page.h"
#include "app/mw-test-app.h"
#include "project/mw-edit.h"

static GtkWindow *
open_handbook (MwTestApp *app)
{
  mw_handbook_window_present (gtk_window_get_application (GTK_WINDOW (app->window)));
  return mw_test_await_window (MW_TYPE_HANDBOOK_WINDOW);
}

static void
search (GtkWindow *window, const char *query)
{
  mw_test_press ("ctrl+f");
  mw_test_type (query);
}

static gboolean
is_in_view (GtkWidget *widget)
{
  GtkWidget *scroller = widget ? gtk_widget_get_ancestor (widget, GTK_TYPE_SCROLLED_WINDOW) : NULL;
  graphene_rect_t bounds;

  return scroller && gtk_widget_compute_bounds (widget, scroller, &bounds) && bounds.origin.y >= 0 &&
         bounds.origin.y + bounds.size.height <= (float) gtk_widget_get_height (scroller);
}

static void
test_every_page (MwTestApp *app, gconstpointer unused)
{
  GtkWindow *window = open_handbook (app);
  GtkListBox *contents = mw_test_find (window, GTK_TYPE_LIST_BOX, "contents");
  GtkStack *views = mw_test_find (window, GTK_TYPE_STACK, "views");
  g_autoptr (MwHandbook) handbook = mw_handbook_new (MW_UNITS_METRIC);

  g_assert_true (open_handbook (app) == window);
  for (guint i = 0; i < mw_handbook_get_n_pages (handbook); i++) {
    gtk_list_box_select_row (contents, gtk_list_box_get_row_at_index (contents, (int) i));
    mw_test_settle ();
    g_assert_nonnull (mw_test_find_label (views, mw_handbook_get_page (handbook, i)->lead.text));
    g_assert_cmpint (gtk_widget_get_width (GTK_WIDGET (window)), <=, 1024);
    g_assert_cmpint (gtk_widget_get_height (GTK_WIDGET (window)), <=, 600);
  }
}

static void
test_search (MwTestApp *app, gconstpointer unused)
{
  GtkWindow *window = open_handbook (app);

  mw_test_click (mw_test_find_label (window, "Building in Wood"));
  search (window, "Kettennietung");
  MW_AWAIT (mw_test_find_label (window, "Double-strap seam"));
  g_assert_null (mw_test_find_label (window, "Placing pegs"));
  search (window, "<b>zeppelin");
  MW_AWAIT (mw_test_find_label (window, "Not in the Handbook"));
  mw_test_press ("Escape");
  MW_AWAIT (mw_test_find_label (window, "Placing pegs"));
}

static void
test_row_is_found (MwTestApp *app, gconstpointer unused)
{
  GtkWindow *window = open_handbook (app);
  MwTablePage *page;

  search (window, "bar weights 230");
  mw_test_press ("Return");
  page = mw_test_find (window, MW_TYPE_TABLE_PAGE, NULL);
  MW_AWAIT (is_in_view (GTK_WIDGET (mw_test_find_label (page, "230 mm"))));
}

static void
on_pasted (GObject *clipboard, GAsyncResult *result, gpointer text)
{
  *(char **) text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
}

static void
test_units_and_copy (MwTestApp *app, gconstpointer unused)
{
  g_autofree char *text = NULL;
  GtkWindow *window;

  mw_test_app_load (app, "");
  mw_project_set_units (mw_window_get_project (app->window), MW_UNITS_PRUSSIAN);
  window = open_handbook (app);
  search (window, "plate weights");
  mw_test_press ("Return");
  MW_AWAIT (mw_test_find_label (window, "Pfund/Fuß²"));
  gtk_drop_down_set_selected (mw_test_find (window, GTK_TYPE_DROP_DOWN, "units"), MW_UNITS_METRIC);
  MW_AWAIT (mw_test_find_label (window, "kg/m²"));

  mw_test_click (mw_test_find (window, GTK_TYPE_BUTTON, "copy_button"));
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (window)), NULL, on_pasted,
                                 (gpointer) &text);
  MW_AWAIT (text != NULL);
  g_assert_nonnull (strstr (text, "\n1 mm\t7.79\t7.24\t8.51\t8.79\t11.35\t6.86\n"));
}

static void
test_converter (MwTestApp *app, gconstpointer unused)
{
  GtkWindow *window = open_handbook (app);
  GtkWidget *measure;

  mw_test_click (mw_test_find_label (window, "Unit Converter"));
  measure = mw_test_find (window, GTK_TYPE_ENTRY, "measure");
  mw_test_click (measure);
  mw_test_press ("ctrl+a");
  mw_test_type ("2 zoll");
  MW_AWAIT (mw_test_find_label (window, "52.3089"));
  mw_test_type ("x");
  MW_AWAIT (gtk_widget_has_css_class (measure, "error"));
  g_assert_nonnull (mw_test_find_label (window, "zollx"));
  g_assert_null (mw_test_find_label (window, "52.3089"));
}

int
main (int argc, char **argv)
{
  mw_test_app_init (&argc, &argv, "en");
  mw_test_app_add ("/handbook-window/every-page", test_every_page);
  mw_test_app_add ("/handbook-window/search", test_search);
  mw_test_app_add ("/handbook-window/row-is-found", test_row_is_found);
  mw_test_app_add ("/handbook-window/units-and-copy", test_units_and_copy);
  mw_test_app_add ("/handbook-window/converter", test_converter);
  return g_test_run ();
}
