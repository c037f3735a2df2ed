/* The application: its windows and its own actions. */
#include "app/mw-application.h"

#include <glib-unix.h>

#include "app/common/mw-dialogs.h"
#include "app/common/mw-settings.h"
#include "app/handbook/mw-handbook-window.h"
#include "app/mw-options.h"
#include "app/mw-warm-up.h"
#include "app/window/actions/mw-actions.h"
#include "app/window/mw-opening.h"
#include "app/window/mw-recovery.h"
#include "app/window/mw-shortcuts.h"
#include "mw-config.h"
#include "project/mw-edit.h"

static const int ending_signals[] = { SIGHUP, SIGINT, SIGTERM };

struct _MwApplication {
  AdwApplication parent_instance;

  MwOptions options;
  guint signal_sources[G_N_ELEMENTS (ending_signals)];
};

G_DEFINE_FINAL_TYPE (MwApplication, mw_application, ADW_TYPE_APPLICATION)

static GList *
copy_windows (MwApplication *self)
{
  return g_list_copy_deep (gtk_application_get_windows (GTK_APPLICATION (self)),
                           (GCopyFunc) (GCallback) g_object_ref, NULL);
}

static void
destroy_windows (MwApplication *self)
{
  g_autolist (GtkWindow) windows = copy_windows (self);

  for (const GList *at = windows; at; at = at->next)
    gtk_window_destroy (at->data);
}

/* A window with unsaved work asks, and takes the quitting up again once it has closed. */
static void
on_quit (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  for (const GList *at = gtk_application_get_windows (data); at; at = at->next)
    if (MW_IS_WINDOW (at->data) && !mw_save_actions_prepare_to_quit (at->data))
      return;
  destroy_windows (data);
}

static void
on_about (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  mw_show_about (gtk_application_get_active_window (data));
}

static void
on_handbook (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  mw_handbook_window_present (data);
}

/* Nobody can be asked, so unsaved work stays behind as drafts. */
static gboolean
on_ending_signal (gpointer data)
{
  destroy_windows (data);
  return G_SOURCE_CONTINUE;
}

/* On X11 this renders the icon in every size, which can wait until the window shows. */
static void
set_window_icon (gpointer unused)
{
  gtk_window_set_default_icon_name (MW_APP_ID);
}

static void
mw_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = { { "about", on_about },
                                          { "handbook", on_handbook },
                                          { "quit", on_quit } };
  MwApplication *self = MW_APPLICATION (application);
  MwWarmUp warm_up;

  g_set_application_name ("Millwright");
  warm_up = mw_warm_up_begin ();
  G_APPLICATION_CLASS (mw_application_parent_class)->startup (application);
  mw_warm_up_end (warm_up);
  g_idle_add_once (set_window_icon, NULL);
  mw_dialogs_init ();
  if (self->options.has_units)
    mw_settings_impose_units (self->options.units);

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  mw_shortcuts_install (GTK_APPLICATION (self));
  for (guint i = 0; i < G_N_ELEMENTS (ending_signals); i++)
    self->signal_sources[i] = g_unix_signal_add (ending_signals[i], on_ending_signal, self);
}

static void
mw_application_shutdown (GApplication *application)
{
  MwApplication *self = MW_APPLICATION (application);

  for (guint i = 0; i < G_N_ELEMENTS (ending_signals); i++)
    g_clear_handle_id (&self->signal_sources[i], g_source_remove);
  G_APPLICATION_CLASS (mw_application_parent_class)->shutdown (application);
}

static void
mw_application_activate (GApplication *application)
{
  MwWindow *window = mw_window_new (GTK_APPLICATION (application));

  gtk_window_present (GTK_WINDOW (window));
  mw_offer_drafts (window);
}

static void
mw_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  MwApplication *self = MW_APPLICATION (application);
  MwWindow *window = mw_window_find (GTK_APPLICATION (self));

  if (window == NULL)
    window = mw_window_new (GTK_APPLICATION (self));
  for (int i = 0; i < n_files; i++) {
    MwWindow *opened = mw_window_open (window, files[i]);

    if (opened && self->options.has_units)
      mw_project_set_units (mw_window_get_project (opened), self->options.units);
  }
  mw_offer_drafts (mw_window_find (GTK_APPLICATION (self)));
}

static void
mw_application_window_added (GtkApplication *application, GtkWindow *window)
{
  GTK_APPLICATION_CLASS (mw_application_parent_class)->window_added (application, window);
  if (!MW_IS_WINDOW (window))
    return;
  mw_open_actions_add (MW_WINDOW (window));
  mw_save_actions_add (MW_WINDOW (window));
  mw_component_actions_add (MW_WINDOW (window));
  mw_history_actions_add (MW_WINDOW (window));
  mw_view_actions_add (MW_WINDOW (window));
}

static int
mw_application_handle_local_options (GApplication *application, GVariantDict *given)
{
  return mw_options_read (&MW_APPLICATION (application)->options, application, given);
}

static void
mw_application_class_init (MwApplicationClass *class)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (class);

  application_class->startup = mw_application_startup;
  application_class->shutdown = mw_application_shutdown;
  application_class->activate = mw_application_activate;
  application_class->open = mw_application_open;
  application_class->handle_local_options = mw_application_handle_local_options;
  GTK_APPLICATION_CLASS (class)->window_added = mw_application_window_added;
}

static void
mw_application_init (MwApplication *self)
{
  mw_options_declare (G_APPLICATION (self));
}

MwApplication *
mw_application_new (void)
{
  return g_object_new (MW_TYPE_APPLICATION, "application-id", MW_APP_ID, "flags", G_APPLICATION_HANDLES_OPEN,
                       NULL);
}
