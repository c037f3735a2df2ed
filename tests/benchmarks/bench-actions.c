/* bench-actions FILE...: does in the real window what a user does to each project, and reports for each kind
 * of action the longest time for which the window took no input. */
#include "app/editor/table/mw-table-control.h"
#include "app/editor/table/mw-table-dialog.h"
#include "app/export/mw-export-dialog.h"
#include "app/handbook/mw-handbook-window.h"
#include "app/mw-application.h"
#include "app/mw-test-input.h"
#include "app/window/add/mw-add-dialog.h"
#include "app/window/mw-window.h"
#include "benchmarks/mw-bench.h"
#include "components/mw-registry.h"
#include "project/mw-edit.h"
#include "quantity/mw-locale.h"

/* Longer than any delay after which the window catches up on work. */
#define REST_MS 500
/* A turn of the main loop that is shorter than this is no work. */
#define LEAST_WORK_MS 2
#define MOST_COMPONENTS_VISITED 6

static double began;

/* Runs the main loop until it rests. The action itself counts as its first turn. */
static void
finish (const char *name)
{
  double longest = mw_bench_now () - began, worked = mw_bench_now ();

  while (mw_bench_now () - worked < REST_MS) {
    const double before = mw_bench_now ();

    if (!g_main_context_iteration (NULL, FALSE)) {
      g_usleep (G_TIME_SPAN_MILLISECOND);
    } else if (mw_bench_now () - before > LEAST_WORK_MS) {
      worked = mw_bench_now ();
      longest = MAX (longest, worked - before);
    }
  }
  mw_bench_print (name, longest);
  began = mw_bench_now ();
}

static void
act (MwWindow *window, const char *detailed_name, const char *name)
{
  g_autofree char *action = NULL;
  g_autoptr (GVariant) target = NULL;

  g_assert_true (g_action_parse_detailed_name (detailed_name, &action, &target, NULL));
  g_assert_true (gtk_widget_activate_action_variant (GTK_WIDGET (window), action, target));
  finish (name);
}

static void
close_window (GType type)
{
  gtk_window_close (mw_test_find_window (type));
  finish ("close");
}

static void
search (GType window_type, const char *first, const char *second, const char *name)
{
  GtkEditable *entry = mw_test_find (mw_test_find_window (window_type), GTK_TYPE_SEARCH_ENTRY, NULL);
  const char *const texts[] = { first, second, "" };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
    gtk_editable_set_text (entry, texts[i]);
    finish (name);
  }
}

static void
show_list (MwWindow *window, const char *button, const char *name)
{
  gtk_toggle_button_set_active (mw_test_find (window, GTK_TYPE_TOGGLE_BUTTON, button), TRUE);
  finish (name);
}

static void
visit_component (MwWindow *window, MwComponent *component)
{
  MwTableControl *table;

  mw_workspace_select (mw_window_get_workspace (window), component);
  finish ("select");
  act (window, "win.view::working", "working");
  act (window, "win.view::parts", "parts");
  show_list (window, "order_button", "order");
  show_list (window, "parts_button", "parts");
  act (window, "win.view::drawing", "drawing");
  act (window, "win.zoom(2)", "zoom");
  table = mw_test_find (window, MW_TYPE_TABLE_CONTROL, NULL);
  if (table) {
    g_signal_emit_by_name (mw_test_find (table, GTK_TYPE_BUTTON, NULL), "clicked");
    finish ("table");
    close_window (MW_TYPE_TABLE_DIALOG);
  }
}

static void
visit_project (MwWindow *window)
{
  MwProject *project = mw_window_get_project (window);

  for (guint i = MIN (mw_project_get_n_components (project), MOST_COMPONENTS_VISITED); i > 0; i--)
    visit_component (window, mw_project_get_component (project, i - 1));
  mw_project_set_units (project, MW_UNITS_PRUSSIAN);
  finish ("units");
  act (window, "win.save", "save");
  act (window, "win.undo", "undo");
  act (window, "win.duplicate", "duplicate");
  act (window, "win.undo", "undo");
  act (window, "win.save", "save");
  act (window, "win.export", "export");
  close_window (MW_TYPE_EXPORT_DIALOG);
}

static void
add_every_starter (MwWindow *window)
{
  for (const MwType *const *type = mw_registry_list (); *type; type++) {
    for (guint i = 0; (*type)->starters && (*type)->starters[i].name; i++) {
      gtk_widget_activate_action (GTK_WIDGET (window), "win.add-starter", "(su)", (*type)->key, i);
      finish ("add");
    }
  }
}

int
main (int argc, char **argv)
{
  GApplication *application;
  MwWindow *window;

  mw_locale_init (NULL);
  application = G_APPLICATION (mw_application_new ());
  g_assert_true (g_application_register (application, NULL, NULL));
  g_application_activate (application);
  window = mw_window_find (GTK_APPLICATION (application));
  began = mw_bench_now ();
  finish ("start");

  for (int i = 1; i < argc; i++) {
    g_autoptr (GFile) file = g_file_new_for_path (argv[i]);

    g_application_open (application, &file, 1, "");
    finish ("open");
    visit_project (window = mw_test_find_window (MW_TYPE_WINDOW));
  }
  act (window, "win.add", "catalogue");
  search (MW_TYPE_ADD_DIALOG, "wheel", "boiler", "catalogue-search");
  close_window (MW_TYPE_ADD_DIALOG);
  act (window, "app.handbook", "handbook");
  search (MW_TYPE_HANDBOOK_WINDOW, "e", "rivet", "handbook-search");
  close_window (MW_TYPE_HANDBOOK_WINDOW);
  add_every_starter (window);
  return 0;
}
