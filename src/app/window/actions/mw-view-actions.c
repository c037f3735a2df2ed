/* The actions that change what is in view, or open another window on the project. */
#include "app/window/actions/mw-actions.h"

#include "app/common/mw-dialogs.h"
#include "app/export/mw-export-dialog.h"
#include "app/window/mw-help.h"
#include "app/window/mw-shortcuts.h"
#include "quantity/mw-i18n.h"

static void
on_view (GSimpleAction *action, GVariant *name, gpointer data)
{
  mw_workspace_show_view (mw_window_get_workspace (data), g_variant_get_string (name, NULL));
}

static void
on_zoom (GSimpleAction *action, GVariant *steps, gpointer data)
{
  mw_workspace_zoom (mw_window_get_workspace (data), g_variant_get_int32 (steps));
}

static void
on_toggle_list (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  mw_workspace_toggle_list (mw_window_get_workspace (data));
}

static void
on_switch_focus (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  mw_workspace_switch_focus (mw_window_get_workspace (data));
}

static void
on_properties (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  mw_workspace_edit_project (mw_window_get_workspace (data));
}

static void
on_launched (GObject *parent, GAsyncResult *result, gpointer data)
{
  g_autoptr (MwWindow) window = data;
  g_autoptr (GError) error = NULL;

  if (!gtk_show_uri_full_finish (GTK_WINDOW (window), result, &error) &&
      !g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED) &&
      gtk_widget_get_mapped (GTK_WIDGET (window)))
    mw_tell (GTK_WINDOW (window), _ ("The File Cannot Be Opened"), error->message);
}

static void
on_launch (GSimpleAction *action, GVariant *uri, gpointer data)
{
  gtk_show_uri_full (data, g_variant_get_string (uri, NULL), GDK_CURRENT_TIME, NULL, on_launched,
                     g_object_ref (data));
}

static void
on_exported (MwWindow *window, const char *message, GFile *file)
{
  g_autofree char *uri = file ? g_file_get_uri (file) : NULL;
  g_autoptr (GVariant) target = uri ? g_variant_ref_sink (g_variant_new_string (uri)) : NULL;
  g_autofree char *launch = g_action_print_detailed_name ("win.launch", target);

  mw_window_show_toast (window, message, file ? _ ("_Open") : NULL, launch);
}

static void
present_export (MwWindow *window, MwDestination destination)
{
  MwExportDialog *dialog;
  MwExportKind kind;
  const gboolean shows_output = mw_workspace_get_shown_output (mw_window_get_workspace (window), &kind);

  mw_workspace_commit (mw_window_get_workspace (window));
  dialog = mw_export_dialog_new (GTK_WINDOW (window), mw_window_get_project (window),
                                 mw_window_get_selected (window), destination, shows_output ? &kind : NULL);
  g_signal_connect_object (dialog, "done", G_CALLBACK (on_exported), window, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_export (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  present_export (data, MW_DESTINATION_FILE);
}

static void
on_print (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  present_export (data, MW_DESTINATION_PRINTER);
}

static void
on_shortcuts (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  mw_shortcuts_present (data);
}

static void
on_help (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  mw_help_present (data);
}

static const GActionEntry selection_actions[] = {
  { "view", on_view, "s" },          { "zoom", on_zoom, "i" },
  { "toggle-list", on_toggle_list }, { "switch-focus", on_switch_focus },
  { "export", on_export },           { "print", on_print },
};

void
mw_view_actions_add (MwWindow *window)
{
  static const GActionEntry actions[] = { { "help", on_help },
                                          { "shortcuts", on_shortcuts },
                                          { "launch", on_launch, "s" } };

  mw_window_add_actions (window, actions, G_N_ELEMENTS (actions), NULL);
  mw_window_add_actions (window, &(GActionEntry){ "properties", on_properties }, 1, mw_window_has_project);
  mw_window_add_actions (window, selection_actions, G_N_ELEMENTS (selection_actions),
                         mw_window_has_selection);
}
