/* Real key and pointer events for any window, and finding what is on the screen. */
#pragma once

#include <gtk/gtk.h>

/* Returns once waiting events have been handled and every window has been drawn. */
void mw_test_settle (void);
/* Runs the main loop a little. Ends the test if the wait that began then has become hopeless. */
void mw_test_wait (gint64 since, const char *condition);

#define MW_AWAIT(condition)                                                                                  \
  for (const gint64 since = g_get_monotonic_time (); !(condition);)                                          \
  mw_test_wait (since, G_STRLOC ": " #condition)

/* Runs xdotool with these arguments, and returns whether it succeeded. */
gboolean mw_test_try (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* The same for moves and clicks, which must succeed. */
void mw_test_use_pointer (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* Keys are named as for xdotool, with spaces between. */
void mw_test_press (const char *keys);
void mw_test_type (const char *text);
/* There is no window manager to do this. */
void mw_test_focus (gpointer window);
void mw_test_point (gpointer widget);
void mw_test_click (gpointer widget);
void mw_test_drag (gpointer from, gpointer to);

/* Everything on the screen of a type within a widget. */
GPtrArray *mw_test_find_all (gpointer widget, GType type);
/* The first of those with this id in its template. NULL takes any. */
gpointer mw_test_find (gpointer widget, GType type, const char *id);
/* The first label on the screen that contains the text. */
GtkLabel *mw_test_find_label (gpointer widget, const char *text);
/* The newest window of a type on the screen, or NULL. */
gpointer mw_test_find_window (GType type);
/* Waits for one, and gives it the focus. */
gpointer mw_test_await_window (GType type);
