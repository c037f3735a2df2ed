/* The actions that add, arrange, copy and delete components. */
#include "app/window/actions/mw-actions.h"

#include "app/common/mw-dialogs.h"
#include "app/common/mw-names.h"
#include "app/common/mw-settings.h"
#include "app/handbook/mw-thread-window.h"
#include "app/window/add/mw-add-dialog.h"
#include "app/window/add/mw-round-figures.h"
#include "app/window/mw-opening.h"
#include "components/mw-registry.h"
#include "project/mw-clipboard.h"
#include "project/mw-edit.h"
#include "project/mw-links.h"
#include "quantity/mw-i18n.h"

#define PROJECT_KEY "mw-project"

/* Ends what is being typed, which the action would otherwise join in one undo step. */
static MwComponent *
begin_action (MwWindow *window)
{
  mw_workspace_commit (mw_window_get_workspace (window));
  return mw_window_get_selected (window);
}

/* 0 where nothing is selected. */
static guint
get_selected_position (MwWindow *window)
{
  MwComponent *selected = mw_window_get_selected (window);
  guint position = 0;

  if (selected)
    mw_project_get_position (mw_window_get_project (window), selected, &position);
  return position;
}

static void
show_new (MwWindow *window, MwComponent *component, const GError *error)
{
  if (error) {
    mw_window_show_toast (window, error->message, NULL, NULL);
    return;
  }
  mw_workspace_select (mw_window_get_workspace (window), component);
  mw_workspace_focus_list (mw_window_get_workspace (window));
}

static void
on_add (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  gtk_window_present (GTK_WINDOW (mw_add_dialog_new (data)));
}

static void
add (MwWindow *window, const MwType *type, const MwStarter *starter)
{
  g_autoptr (GError) error = NULL;
  MwComponent *added;

  if (!mw_window_has_project (window))
    mw_window_open_new (window);
  begin_action (window);
  added = mw_project_add_in_round_figures (mw_window_get_project (window), type, starter, &error);
  show_new (window, added, error);
  if (added)
    mw_workspace_focus_fields (mw_window_get_workspace (window));
}

static void
on_add_type (GSimpleAction *action, GVariant *key, gpointer data)
{
  const MwType *type = mw_registry_find (g_variant_get_string (key, NULL), NULL);

  if (type)
    add (data, type, NULL);
}

static void
on_add_starter (GSimpleAction *action, GVariant *key_and_index, gpointer data)
{
  const MwType *type;
  const char *key;
  guint index;

  g_variant_get (key_and_index, "(&su)", &key, &index);
  type = mw_registry_find (key, NULL);
  for (guint i = 0; type && type->starters && type->starters[i].name; i++)
    if (i == index)
      add (data, type, &type->starters[i]);
}

static void
on_add_companion (GSimpleAction *action, GVariant *index, gpointer data)
{
  MwWindow *window = data;
  MwComponent *selected = begin_action (window);
  const MwType *type = mw_component_get_component_type (selected);
  g_autoptr (GError) error = NULL;

  for (guint i = 0; type && type->companions && type->companions[i].label; i++) {
    if (i == g_variant_get_uint32 (index)) {
      MwComponent *added =
        mw_project_add_companion (mw_window_get_project (window), selected, &type->companions[i], &error);

      show_new (window, added, error);
    }
  }
}

static void
on_duplicate (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MwWindow *window = data;
  g_autoptr (GError) error = NULL;
  MwComponent *added = mw_project_duplicate (mw_window_get_project (window), begin_action (window), &error);

  show_new (window, added, error);
}

static void
on_rename (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  mw_workspace_focus_name (mw_window_get_workspace (data));
}

static void
on_notes (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  mw_workspace_focus_field (mw_window_get_workspace (data), MW_KEY_NOTES);
}

static void
on_move (GSimpleAction *action, GVariant *offset, gpointer data)
{
  MwWorkspace *workspace = mw_window_get_workspace (data);
  MwComponent *selected = begin_action (data);
  MwComponent *sibling =
    mw_outline_find_sibling (mw_workspace_get_outline (workspace), selected, g_variant_get_int32 (offset));
  guint position;

  if (sibling == NULL)
    return;
  mw_project_get_position (mw_window_get_project (data), sibling, &position);
  mw_project_move (mw_window_get_project (data), selected, position);
  mw_workspace_select (workspace, selected);
}

static void
on_select (GSimpleAction *action, GVariant *offset, gpointer data)
{
  MwWorkspace *workspace = mw_window_get_workspace (data);
  MwOutline *outline = mw_workspace_get_outline (workspace);
  const guint position = mw_outline_find (outline, mw_window_get_selected (data));
  g_autoptr (MwComponent) neighbour =
    g_list_model_get_item (G_LIST_MODEL (outline), position + (guint) g_variant_get_int32 (offset));

  if (neighbour)
    mw_workspace_select (workspace, neighbour);
}

static void
delete_component (MwWindow *window, MwComponent *component)
{
  g_autofree char *name = mw_name_shorten (mw_component_get_name (component));
  g_autofree char *text = g_strdup_printf (_ ("“%s” deleted"), name);

  mw_project_delete (mw_window_get_project (window), component);
  mw_workspace_focus_list (mw_window_get_workspace (window));
  mw_window_show_toast (window, text, _ ("_Undo"), "win.undo");
}

static void
on_delete_answer (GtkWindow *parent, const char *answer, GObject *component)
{
  MwWindow *window = MW_WINDOW (parent);

  if (g_str_equal (answer, "delete") &&
      mw_project_get_position (mw_window_get_project (window), MW_COMPONENT (component), NULL))
    delete_component (window, MW_COMPONENT (component));
}

static void
ask_to_delete (MwWindow *window, MwComponent *component, const GPtrArray *linkers)
{
  static const MwAnswer answers[] = {
    { "cancel", N_ ("_Cancel") },
    { "delete", N_ ("_Delete"), ADW_RESPONSE_DESTRUCTIVE },
    { NULL },
  };
  g_autofree const char **names = g_new0 (const char *, linkers->len + 1);
  g_autofree char *name = mw_name_shorten (mw_component_get_name (component));
  g_autofree char *heading = g_strdup_printf (_ ("Delete “%s”?"), name);
  g_autofree char *list = NULL;
  g_autofree char *body = NULL;

  for (guint i = 0; i < linkers->len; i++)
    names[i] = mw_component_get_name (linkers->pdata[i]);
  list = mw_name_list (names);
  body = g_strconcat (
    mw_ngettext ("This component links to it, and will keep the present values instead:",
                 "These components link to it, and will keep the present values instead:", linkers->len),
    "\n\n", list, NULL);
  mw_ask (GTK_WINDOW (window),
          &(MwQuestion){ heading, body, answers, on_delete_answer, G_OBJECT (component) });
}

static void
on_delete (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MwWindow *window = data;
  MwComponent *selected = begin_action (window);
  g_autoptr (GPtrArray) linkers = mw_project_list_linkers (mw_window_get_project (window), selected);

  if (linkers->len > 0)
    ask_to_delete (window, selected, linkers);
  else
    delete_component (window, selected);
}

static void
on_copy (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MwWindow *window = data;
  MwComponent *selected = begin_action (window);
  g_autofree char *copied = mw_project_copy_components (mw_window_get_project (window), &selected, 1);
  g_autofree char *name = mw_name_shorten (mw_component_get_name (selected));
  g_autofree char *text = g_strdup_printf (_ ("“%s” copied"), name);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (data), copied);
  mw_window_show_toast (window, text, NULL, NULL);
}

/* On the start page this is a new one, which the window takes only once it holds something. */
static MwProject *
ref_receiving_project (MwWindow *window)
{
  if (mw_window_get_project (window))
    return g_object_ref (mw_window_get_project (window));
  return mw_project_new (mw_settings_get_units ());
}

static void
show_received (MwWindow *window, MwProject *project, MwComponent *component, const GError *error)
{
  show_new (component && project != mw_window_get_project (window) ? mw_window_open_project (window, project)
                                                                   : window,
            component, error);
}

static void
on_thread_added (MwWindow *window, MwComponent *component, GObject *thread_window)
{
  show_received (window, g_object_get_data (thread_window, PROJECT_KEY), component, NULL);
}

static void
on_identify_thread (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  MwProject *project = ref_receiving_project (data);
  MwThreadWindow *window = mw_thread_window_present (data, project);

  g_object_set_data_full (G_OBJECT (window), PROJECT_KEY, project, g_object_unref);
  g_signal_connect_object (window, "component-added", G_CALLBACK (on_thread_added), data, G_CONNECT_SWAPPED);
}

static void
on_clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (MwWindow) window = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (MwProject) project = NULL;
  MwComponent *pasted;

  if (gtk_window_get_application (GTK_WINDOW (window)) == NULL)
    return;
  project = ref_receiving_project (window);
  pasted = mw_project_paste (project, text ? text : "", get_selected_position (window) + 1, &error);
  show_received (window, project, pasted, error);
}

static void
on_paste (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (data), NULL, on_clipboard_read,
                                 g_object_ref (data));
}

static const GActionEntry selection_actions[] = {
  { "add-companion", on_add_companion, "u" },
  { "duplicate", on_duplicate },
  { "rename", on_rename },
  { "notes", on_notes },
  { "move", on_move, "i" },
  { "select", on_select, "i" },
  { "delete", on_delete },
  { "copy", on_copy },
};

void
mw_component_actions_add (MwWindow *window)
{
  static const GActionEntry actions[] = {
    { "add", on_add },
    { "add-type", on_add_type, "s" },
    { "add-starter", on_add_starter, "(su)" },
    { "identify-thread", on_identify_thread },
    { "paste", on_paste },
  };

  mw_window_add_actions (window, actions, G_N_ELEMENTS (actions), NULL);
  mw_window_add_actions (window, selection_actions, G_N_ELEMENTS (selection_actions),
                         mw_window_has_selection);
}
