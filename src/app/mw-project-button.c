/* The project's name in the header bar. It opens the fields for title, author and units. */
#include "app/mw-project-button.h"

#include "app/mw-application.h"
#include "app/mw-names.h"
#include "app/mw-settings.h"
#include "project/mw-edit.h"
#include "project/mw-project-file.h"
#include "quantity/mw-i18n.h"

struct _MwProjectButton {
  AdwBin parent_instance;

  GtkMenuButton *button;
  GtkLabel *name, *state, *location;
  GtkEditable *title, *author;
  GtkBox *units;

  GtkCheckButton *unit_choices[MW_N_UNIT_SYSTEMS];
  MwProject *project;
  gboolean syncing; /* between the fields and the project, either way */
};

G_DEFINE_FINAL_TYPE (MwProjectButton, mw_project_button, ADW_TYPE_BIN)

static const char *
describe_state (MwProject *project)
{
  if (mw_project_get_modified (project))
    return _ ("Unsaved changes");
  return mw_project_get_file (project) ? _ ("Saved") : _ ("Not yet saved");
}

static void
set_text_if_other (GtkEditable *field, const char *text)
{
  if (!g_str_equal (gtk_editable_get_text (field), text))
    gtk_editable_set_text (field, text);
}

static void
update (MwProjectButton *self)
{
  GFile *file = mw_project_get_file (self->project);
  g_autofree char *name = mw_name_project (self->project);
  g_autofree char *location = file ? g_file_get_parse_name (file) : NULL;

  gtk_label_set_text (self->name, name);
  gtk_label_set_text (self->state, describe_state (self->project));
  gtk_label_set_text (self->location, file ? location : "");
  gtk_widget_set_visible (GTK_WIDGET (self->location), file != NULL);
  if (self->syncing)
    return;
  self->syncing = TRUE;
  set_text_if_other (self->title, mw_project_get_title (self->project));
  set_text_if_other (self->author, mw_project_get_author (self->project));
  gtk_check_button_set_active (self->unit_choices[mw_project_get_units (self->project)], TRUE);
  self->syncing = FALSE;
}

static void
on_text_changed (MwProjectButton *self, GtkEditable *field)
{
  if (self->syncing)
    return;
  self->syncing = TRUE;
  if (field == self->title)
    mw_project_set_title (self->project, gtk_editable_get_text (field), MW_EDIT_LIVE);
  else
    mw_project_set_author (self->project, gtk_editable_get_text (field), MW_EDIT_LIVE);
  self->syncing = FALSE;
}

static void
on_units_toggled (MwProjectButton *self, GtkCheckButton *choice)
{
  if (self->syncing || !gtk_check_button_get_active (choice))
    return;
  for (guint units = 0; units < MW_N_UNIT_SYSTEMS; units++) {
    if (choice == self->unit_choices[units]) {
      mw_project_set_units (self->project, units);
      g_settings_set_string (mw_settings_get (), "units", mw_unit_system_get_key (units));
    }
  }
}

static void
on_closed (MwProjectButton *self)
{
  if (self->project)
    mw_project_end_live_edit (self->project);
}

static void
mw_project_button_dispose (GObject *object)
{
  g_clear_object (&MW_PROJECT_BUTTON (object)->project);
  G_OBJECT_CLASS (mw_project_button_parent_class)->dispose (object);
}

static void
mw_project_button_class_init (MwProjectButtonClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = mw_project_button_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, MW_RESOURCE_PATH "mw-project-button.ui");
  gtk_widget_class_bind_template_child (widget_class, MwProjectButton, button);
  gtk_widget_class_bind_template_child (widget_class, MwProjectButton, name);
  gtk_widget_class_bind_template_child (widget_class, MwProjectButton, state);
  gtk_widget_class_bind_template_child (widget_class, MwProjectButton, location);
  gtk_widget_class_bind_template_child (widget_class, MwProjectButton, title);
  gtk_widget_class_bind_template_child (widget_class, MwProjectButton, author);
  gtk_widget_class_bind_template_child (widget_class, MwProjectButton, units);
  gtk_widget_class_bind_template_callback (widget_class, on_text_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_closed);
  gtk_widget_class_bind_template_callback (widget_class, gtk_popover_popdown);
}

static void
mw_project_button_init (MwProjectButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint units = 0; units < MW_N_UNIT_SYSTEMS; units++) {
    GtkWidget *choice = gtk_check_button_new_with_label (mw_unit_system_get_name (units));

    gtk_check_button_set_group (GTK_CHECK_BUTTON (choice), self->unit_choices[0]);
    g_signal_connect_swapped (choice, "toggled", G_CALLBACK (on_units_toggled), self);
    gtk_box_append (self->units, choice);
    self->unit_choices[units] = GTK_CHECK_BUTTON (choice);
  }
}

void
mw_project_button_set_project (MwProjectButton *self, MwProject *project)
{
  self->project = g_object_ref (project);
  g_signal_connect_object (project, "notify", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
}

void
mw_project_button_popup (MwProjectButton *self)
{
  gtk_menu_button_popup (self->button);
  gtk_widget_grab_focus (GTK_WIDGET (self->title));
}
