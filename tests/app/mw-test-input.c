/* Real key and pointer events for any window, and finding what is on the screen. */
#include "app/mw-test-input.h"

#include <gdk/x11/gdkx.h>
#include <math.h>
#include <string.h>

#include "app/mw-test-leaks.h"

#define FRAMES_TO_SETTLE 3
#define NAP_MS 10
#define PATIENCE (2 * G_TIME_SPAN_MINUTE)
#define DRAG_STEPS 6

static void
wake (gpointer awake)
{
  *(gboolean *) awake = TRUE;
}

void
mw_test_wait (gint64 since, const char *condition)
{
  gboolean awake = FALSE;

  if (g_get_monotonic_time () - since > PATIENCE)
    g_error ("Waited in vain for %s", condition);
  g_timeout_add_once (NAP_MS, wake, &awake);
  while (!awake)
    g_main_context_iteration (NULL, TRUE);
}

static void
await_frame (GtkWidget *window)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (window);
  const gint64 before = gdk_frame_clock_get_frame_counter (clock);

  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_UPDATE);
  MW_AWAIT (!gtk_widget_get_mapped (window) || gdk_frame_clock_get_frame_counter (clock) > before);
}

void
mw_test_settle (void)
{
  for (guint frame = 0; frame < FRAMES_TO_SETTLE && gdk_display_get_default (); frame++) {
    g_autoptr (GtkWidget) window = NULL;

    gdk_display_sync (gdk_display_get_default ());
    while (g_main_context_iteration (NULL, FALSE))
      continue;
    if (g_set_object (&window, mw_test_find_window (GTK_TYPE_WINDOW)))
      await_frame (window);
  }
}

static void
keep_result (GObject *source, GAsyncResult *result, gpointer location)
{
  *(GAsyncResult **) location = g_object_ref (result);
}

G_GNUC_PRINTF (1, 0)
static GSubprocess *
start_xdotool (const char *format, va_list values)
{
  g_autoptr (GString) command = g_string_new ("xdotool ");
  g_auto (GStrv) argv = NULL;
  GSubprocess *xdotool;

  g_string_append_vprintf (command, format, values);
  g_assert_true (g_shell_parse_argv (command->str, NULL, &argv, NULL));
  xdotool = g_subprocess_newv ((const char *const *) argv, G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL);
  g_assert_nonnull (xdotool);
  return xdotool;
}

gboolean
mw_test_try (const char *format, ...)
{
  g_autoptr (GSubprocess) xdotool = NULL;
  g_autoptr (GAsyncResult) result = NULL;
  va_list values;

  va_start (values, format);
  xdotool = start_xdotool (format, values);
  va_end (values);
  g_subprocess_wait_check_async (xdotool, NULL, keep_result, &result);
  MW_AWAIT (result);
  mw_test_settle ();
  return g_subprocess_wait_check_finish (xdotool, result, NULL);
}

/* After a layout, GTK makes up a motion event from the pointer's state at the X server. If a button's release
 * has happened there but has not been read yet, that event cancels the click. So the main loop stands still
 * until all events are in. */
void
mw_test_use_pointer (const char *format, ...)
{
  g_autoptr (GSubprocess) xdotool = NULL;
  va_list values;

  va_start (values, format);
  xdotool = start_xdotool (format, values);
  va_end (values);
  g_assert_true (g_subprocess_wait_check (xdotool, NULL, NULL));
  mw_test_settle ();
}

void
mw_test_press (const char *keys)
{
  g_auto (GStrv) each = g_strsplit (keys, " ", -1);

  for (guint i = 0; each[i]; i++)
    g_assert_true (mw_test_try ("key %s", each[i]));
}

void
mw_test_type (const char *text)
{
  g_autofree char *quoted = g_shell_quote (text);

  g_assert_true (mw_test_try ("type -- %s", quoted));
}

static gulong
get_xid (GtkNative *native)
{
  return gdk_x11_surface_get_xid (gtk_native_get_surface (native));
}

void
mw_test_focus (gpointer window)
{
  mw_test_settle ();
  g_assert_true (mw_test_try ("windowraise %lu windowfocus %lu", get_xid (window), get_xid (window)));
  MW_AWAIT (gtk_window_is_active (window));
}

void
mw_test_point (gpointer widget)
{
  GtkNative *native = gtk_widget_get_native (widget);
  graphene_rect_t bounds;
  graphene_point_t centre;
  double x, y;

  mw_test_settle ();
  g_assert_true (gtk_widget_compute_bounds (widget, GTK_WIDGET (native), &bounds));
  graphene_rect_get_center (&bounds, &centre);
  gtk_native_get_surface_transform (native, &x, &y);
  mw_test_use_pointer ("mousemove --window %lu %ld %ld", get_xid (native), lround (x + (double) centre.x),
                       lround (y + (double) centre.y));
}

/* Frames pass while the button is down, as under a real finger. */
void
mw_test_click (gpointer widget)
{
  g_assert_nonnull (widget);
  mw_test_point (widget);
  mw_test_use_pointer ("mousedown 1");
  mw_test_use_pointer ("mouseup 1");
}

/* A drag starts only after some way and some time, so it takes small steps. */
void
mw_test_drag (gpointer from, gpointer to)
{
  mw_test_point (from);
  mw_test_use_pointer ("mousedown 1");
  for (guint i = 0; i < DRAG_STEPS; i++)
    mw_test_use_pointer ("mousemove_relative 5 0");
  mw_test_point (to);
  for (guint i = 0; i < DRAG_STEPS; i++)
    mw_test_use_pointer ("mousemove_relative 1 0");
  mw_test_use_pointer ("mouseup 1");
}

static void
gather (GtkWidget *widget, GType type, GPtrArray *found)
{
  if (!gtk_widget_get_mapped (widget))
    return;
  if (G_TYPE_CHECK_INSTANCE_TYPE (widget, type))
    g_ptr_array_add (found, widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    gather (child, type, found);
}

GPtrArray *
mw_test_find_all (gpointer widget, GType type)
{
  GPtrArray *found = g_ptr_array_new ();

  gather (widget, type, found);
  return found;
}

gpointer
mw_test_find (gpointer widget, GType type, const char *id)
{
  g_autoptr (GPtrArray) found = mw_test_find_all (widget, type);

  for (guint i = 0; i < found->len; i++)
    if (id == NULL || g_strcmp0 (id, gtk_buildable_get_buildable_id (found->pdata[i])) == 0)
      return found->pdata[i];
  return NULL;
}

GtkLabel *
mw_test_find_label (gpointer widget, const char *text)
{
  g_autoptr (GPtrArray) labels = mw_test_find_all (widget, GTK_TYPE_LABEL);

  for (guint i = 0; i < labels->len; i++)
    if (strstr (gtk_label_get_text (labels->pdata[i]), text))
      return labels->pdata[i];
  return NULL;
}

gpointer
mw_test_find_window (GType type)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = g_list_model_get_n_items (windows); i > 0; i--) {
    g_autoptr (GtkWidget) window = g_list_model_get_item (windows, i - 1);

    if (G_TYPE_CHECK_INSTANCE_TYPE (window, type) && gtk_widget_get_mapped (window))
      return window;
  }
  return NULL;
}

gpointer
mw_test_await_window (GType type)
{
  gpointer window;

  MW_AWAIT ((window = mw_test_find_window (type)));
  /* GTK's file chooser leaks in several places, and in several threads. */
  if (GTK_IS_FILE_CHOOSER (window))
    mw_test_forgive_leaks ();
  mw_test_focus (window);
  return window;
}
