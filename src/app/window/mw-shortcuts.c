/* The keyboard shortcuts, and the window that lists them. */
#include "app/window/mw-shortcuts.h"

#include "app/common/mw-dialogs.h"
#include "app/common/mw-resources.h"
#include "quantity/mw-i18n.h"

/* One with an action works wherever the focus is. The others are bound by the widgets, because a text
 * field needs those keys for itself. One without keys is the title of a group. */
typedef struct {
  const char *title;
  const char *action;
  const char *keys[4]; /* the first is shown */
} Shortcut;

static const Shortcut shortcuts[] = {
  { NC_ ("shortcut", "Project") },
  { NC_ ("shortcut", "New"), "win.new", { "<Control>n" } },
  { NC_ ("shortcut", "Open"), "win.open", { "<Control>o" } },
  { NC_ ("shortcut", "Save"), "win.save", { "<Control>s" } },
  { NC_ ("shortcut", "Save as"), "win.save-as", { "<Control><Shift>s" } },
  { NC_ ("shortcut", "Title, author and units"), "win.properties", { "<Alt>Return" } },
  { NC_ ("shortcut", "Export"), "win.export", { "<Control>e" } },
  { NC_ ("shortcut", "Print"), "win.print", { "<Control>p" } },

  { NC_ ("shortcut", "Components") },
  { NC_ ("shortcut", "Add"), "win.add", { "<Control>t" } },
  { NC_ ("shortcut", "Rename"), "win.rename", { "F2" } },
  { NC_ ("shortcut", "Write notes"), "win.notes", { "<Shift>F2" } },
  { NC_ ("shortcut", "Duplicate"), "win.duplicate", { "<Control>d" } },
  { NC_ ("shortcut", "Copy"), NULL, { "<Control>c" } },
  { NC_ ("shortcut", "Paste"), NULL, { "<Control>v" } },
  { NC_ ("shortcut", "Delete"), NULL, { "Delete" } },
  { NC_ ("shortcut", "Move up"), "win.move(-1)", { "<Alt>Up" } },
  { NC_ ("shortcut", "Move down"), "win.move(1)", { "<Alt>Down" } },
  { NC_ ("shortcut", "Select the previous"), "win.select(-1)", { "<Control>Page_Up" } },
  { NC_ ("shortcut", "Select the next"), "win.select(1)", { "<Control>Page_Down" } },

  { NC_ ("shortcut", "Editing") },
  { NC_ ("shortcut", "Undo"), "win.undo", { "<Control>z" } },
  { NC_ ("shortcut", "Redo"), "win.redo", { "<Control><Shift>z", "<Control>y" } },
  { NC_ ("shortcut", "Step a value"), NULL, { "Up Down" } },
  { NC_ ("shortcut", "Give up the typing"), NULL, { "Escape" } },
  { NC_ ("shortcut", "Link to another value"), NULL, { "equal" } },
  { NC_ ("shortcut", "From list to view to fields"), "win.switch-focus", { "F6" } },

  { NC_ ("shortcut", "View") },
  { NC_ ("shortcut", "Drawing"), "win.view::drawing", { "<Alt>1" } },
  { NC_ ("shortcut", "Working"), "win.view::working", { "<Alt>2" } },
  { NC_ ("shortcut", "Parts"), "win.view::parts", { "<Alt>3" } },
  { NC_ ("shortcut", "Zoom in"), "win.zoom(1)", { "<Control>plus", "<Control>equal", "<Control>KP_Add" } },
  { NC_ ("shortcut", "Zoom out"), "win.zoom(-1)", { "<Control>minus", "<Control>KP_Subtract" } },
  { NC_ ("shortcut", "Fit the drawing"), "win.zoom(0)", { "<Control>0", "<Control>KP_0" } },
  { NC_ ("shortcut", "Show or hide the list"), "win.toggle-list", { "F9" } },

  { NC_ ("shortcut", "General") },
  { NC_ ("shortcut", "Help"), "win.help", { "F1" } },
  { NC_ ("shortcut", "Handbook"), "app.handbook", { "<Shift>F1" } },
  { NC_ ("shortcut", "Main menu"), NULL, { "F10" } },
  { NC_ ("shortcut", "Keyboard shortcuts"), "win.shortcuts", { "<Control>question" } },
  { NC_ ("shortcut", "Close the window"), "window.close", { "<Control>w" } },
  { NC_ ("shortcut", "Quit"), "app.quit", { "<Control>q" } },
};

void
mw_shortcuts_install (GtkApplication *application)
{
  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    if (shortcuts[i].action)
      gtk_application_set_accels_for_action (application, shortcuts[i].action, shortcuts[i].keys);
}

static GtkWidget *
create_row (const Shortcut *shortcut)
{
  AdwActionRow *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", _ (shortcut->title), NULL);
  GtkWidget *keys = gtk_shortcut_label_new (shortcut->keys[0]);

  gtk_widget_set_valign (keys, GTK_ALIGN_CENTER);
  adw_action_row_add_suffix (row, keys);
  gtk_accessible_update_property (GTK_ACCESSIBLE (row), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  shortcut->keys[0], -1);
  return GTK_WIDGET (row);
}

void
mw_shortcuts_present (GtkWindow *parent)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (MW_RESOURCE_PATH "page-window.ui");
  GtkWindow *window = GTK_WINDOW (gtk_builder_get_object (builder, "window"));
  AdwPreferencesPage *page = ADW_PREFERENCES_PAGE (gtk_builder_get_object (builder, "page"));
  AdwPreferencesGroup *group = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++) {
    if (shortcuts[i].keys[0]) {
      adw_preferences_group_add (group, create_row (&shortcuts[i]));
    } else {
      group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ (shortcuts[i].title), NULL);
      adw_preferences_page_add (page, group);
    }
  }
  gtk_window_set_title (window, _ ("Keyboard Shortcuts"));
  gtk_window_set_transient_for (window, parent);
  mw_fit_dialog (window);
  gtk_window_present (window);
}
