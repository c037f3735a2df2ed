#include "app/editor/mw-test-editor.h"

#include <adwaita.h>
#include <string.h>

#include "components/mw-registry.h"
#include "project/mw-project-file.h"
#include "quantity/mw-locale.h"

#define WINDOW_TITLE "Editor under test"
#define FRAMES_TO_SETTLE 4

void
mw_test_editor_init (int *argc, char ***argv)
{
  g_test_init (argc, argv, NULL);
  adw_init ();
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-error-bell", FALSE, NULL);
}

static gboolean
count_frame (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  guint *remaining = data;

  return --*remaining > 0;
}

void
mw_test_editor_settle (MwTestEditor *self)
{
  gdk_display_sync (gdk_display_get_default ());
  for (guint frame = 0; frame < FRAMES_TO_SETTLE; frame++) {
    guint remaining = 1;

    gtk_widget_add_tick_callback (GTK_WIDGET (self->window), count_frame, &remaining, NULL);
    while (remaining > 0)
      g_main_context_iteration (NULL, TRUE);
    while (g_main_context_iteration (NULL, FALSE))
      continue;
  }
}

static void
on_exited (GObject *process, GAsyncResult *result, gpointer data)
{
  gboolean *exited = data;

  g_assert_true (g_subprocess_wait_check_finish (G_SUBPROCESS (process), result, NULL));
  *exited = TRUE;
}

void
mw_test_editor_send (MwTestEditor *self, const char *format, ...)
{
  g_autoptr (GString) command = g_string_new ("xdotool ");
  g_autoptr (GSubprocess) process = NULL;
  g_auto (GStrv) arguments = NULL;
  gboolean exited = FALSE;
  va_list values;

  va_start (values, format);
  g_string_append_vprintf (command, format, values);
  va_end (values);
  g_assert_true (g_shell_parse_argv (command->str, NULL, &arguments, NULL));
  process = g_subprocess_newv ((const char *const *) arguments, G_SUBPROCESS_FLAGS_NONE, NULL);
  g_assert_nonnull (process);
  g_subprocess_wait_check_async (process, NULL, on_exited, &exited);
  while (!exited)
    g_main_context_iteration (NULL, TRUE);
  mw_test_editor_settle (self);
}

void
mw_test_editor_type (MwTestEditor *self, const char *text)
{
  g_autofree char *quoted = g_shell_quote (text);

  mw_test_editor_send (self, "type -- %s", quoted);
}

/* With no window manager, the window's corner is that of the screen. */
void
mw_test_editor_point (MwTestEditor *self, gpointer widget, MwPoint point)
{
  graphene_point_t at;
  MwPoint shadow;

  mw_test_editor_settle (self);
  g_assert_true (gtk_widget_compute_point (widget, GTK_WIDGET (self->window),
                                           &(graphene_point_t){ (float) point.x, (float) point.y }, &at));
  gtk_native_get_surface_transform (GTK_NATIVE (self->window), &shadow.x, &shadow.y);
  mw_test_editor_send (self, "mousemove %ld %ld", lround ((double) at.x + shadow.x),
                       lround ((double) at.y + shadow.y));
}

void
mw_test_editor_click (MwTestEditor *self, gpointer widget)
{
  mw_test_editor_settle (self);
  mw_test_editor_point (self, widget,
                        MW_POINT (gtk_widget_get_width (widget) / 2.0, gtk_widget_get_height (widget) / 2.0));
  /* Frames pass while the button is down, as under a real finger. */
  mw_test_editor_send (self, "mousedown 1");
  mw_test_editor_send (self, "mouseup 1");
}

static GtkWidget *
search (GtkWidget *widget, GType type, const char *name, const char *text)
{
  if (!gtk_widget_get_visible (widget))
    return NULL;
  if (G_TYPE_CHECK_INSTANCE_TYPE (widget, type) &&
      (name == NULL || g_str_equal (gtk_widget_get_name (widget), name)) &&
      (text == NULL || strstr (gtk_label_get_text (GTK_LABEL (widget)), text)))
    return widget;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child)) {
    GtkWidget *found = search (child, type, name, text);

    if (found)
      return found;
  }
  return NULL;
}

gpointer
mw_test_editor_find (gpointer widget, GType type, const char *name)
{
  return search (widget, type, name, NULL);
}

GtkLabel *
mw_test_editor_find_label (gpointer widget, const char *text)
{
  return GTK_LABEL (search (widget, GTK_TYPE_LABEL, NULL, text));
}

void
mw_test_editor_show (MwTestEditor *self, MwComponent *component)
{
  self->component = component;
  mw_property_pane_set_component (self->pane, self->project, component);
  mw_check_list_set_component (self->checks, self->project, component);
  mw_canvas_set_component (self->canvas, component);
  mw_working_view_set_component (self->working, component);
  mw_parts_view_set_component (self->parts, component);
  mw_test_editor_settle (self);
}

void
mw_test_editor_load (MwTestEditor *self, const char *component)
{
  char *json =
    g_strdup_printf ("{\"format\": \"millwright\", \"version\": 1, \"components\": [%s]}", component);
  g_autoptr (GBytes) bytes = g_bytes_new_take (json, strlen (json));

  g_object_unref (self->project);
  self->project = mw_project_load_bytes (bytes, NULL);
  g_assert_nonnull (self->project);
  mw_test_editor_show (self, mw_project_get_component (self->project, 0));
}

void
mw_test_editor_set (MwTestEditor *self, const char *key, const char *text)
{
  g_assert_true (mw_project_set_value (self->project, self->component, key, text, MW_EDIT_STORED, NULL));
  mw_test_editor_settle (self);
}

double
mw_test_editor_get (MwTestEditor *self, const char *key)
{
  return mw_worksheet_get (mw_component_get_worksheet (self->component), key);
}

static void
on_focused_key (MwPropertyPane *pane, GParamSpec *spec, MwCanvas *canvas)
{
  mw_canvas_set_highlight (canvas, mw_property_pane_get_focused_key (pane));
}

static void
build_window (MwTestEditor *self)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  GtkWidget *column = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  self->stack = GTK_STACK (gtk_stack_new ());
  self->canvas = g_object_new (MW_TYPE_CANVAS, NULL);
  self->working = g_object_new (MW_TYPE_WORKING_VIEW, NULL);
  self->parts = g_object_new (MW_TYPE_PARTS_VIEW, NULL);
  self->checks = g_object_new (MW_TYPE_CHECK_LIST, NULL);
  self->pane = g_object_new (MW_TYPE_PROPERTY_PANE, "width-request", 320, NULL);
  gtk_stack_add_child (self->stack, GTK_WIDGET (self->canvas));
  gtk_stack_add_child (self->stack, GTK_WIDGET (self->working));
  gtk_stack_add_child (self->stack, GTK_WIDGET (self->parts));
  gtk_box_append (GTK_BOX (column), GTK_WIDGET (self->stack));
  gtk_box_append (GTK_BOX (column), GTK_WIDGET (self->checks));
  gtk_box_append (GTK_BOX (row), column);
  gtk_box_append (GTK_BOX (row), GTK_WIDGET (self->pane));
  self->window = g_object_new (GTK_TYPE_WINDOW, "title", WINDOW_TITLE, "default-width", 860, "default-height",
                               550, "child", row, NULL);

  g_signal_connect_object (self->pane, "notify::focused-key", G_CALLBACK (on_focused_key), self->canvas, 0);
  g_signal_connect_swapped (self->canvas, "key-activated", G_CALLBACK (mw_property_pane_focus_field),
                            self->pane);
  g_signal_connect_swapped (self->checks, "key-activated", G_CALLBACK (mw_property_pane_focus_field),
                            self->pane);
}

static void
set_up (MwTestEditor *self, gconstpointer type)
{
  mw_locale_use (mw_locale_for_language (MW_LANGUAGE_ENGLISH));
  self->project = mw_project_new (MW_UNITS_METRIC);
  build_window (self);
  gtk_window_present (self->window);
  mw_test_editor_show (self, mw_project_add (self->project, mw_registry_find (type, NULL), NULL, NULL));
  mw_test_editor_send (self, "mousemove 1300 800 search --sync --onlyvisible --name '" WINDOW_TITLE
                             "' windowfocus");
  mw_test_editor_await (self, gtk_window_is_active (self->window));
}

static void
tear_down (MwTestEditor *self, gconstpointer type)
{
  gpointer objects[] = { self->project, self->canvas, self->checks,   self->working,
                         self->parts,   self->pane,   self->component };

  for (guint i = 0; i < G_N_ELEMENTS (objects); i++)
    if (objects[i])
      g_object_add_weak_pointer (objects[i], &objects[i]);
  gtk_window_destroy (self->window);
  g_object_unref (self->project);
  gdk_display_sync (gdk_display_get_default ());
  while (g_main_context_iteration (NULL, FALSE))
    continue;
  for (guint i = 0; i < G_N_ELEMENTS (objects); i++)
    g_assert_null (objects[i]);
}

void
mw_test_editor_add (const char *path, const char *type, void (*test) (MwTestEditor *, gconstpointer))
{
  g_test_add (path, MwTestEditor, type, set_up, test, tear_down);
}
