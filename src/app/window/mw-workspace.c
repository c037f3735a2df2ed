/* One project laid out for editing: the list, the views with the checks, and the property pane. */
#include "app/window/mw-workspace.h"

#include <math.h>

#include "app/common/mw-idle-queue.h"
#include "app/common/mw-names.h"
#include "app/common/mw-panel.h"
#include "app/common/mw-resources.h"
#include "app/common/mw-settings.h"
#include "app/editor/canvas/mw-canvas.h"
#include "app/editor/canvas/mw-viewer.h"
#include "app/editor/fields/mw-property-pane.h"
#include "app/editor/results/mw-check-list.h"
#include "app/editor/results/mw-parts-view.h"
#include "app/editor/results/mw-working-view.h"
#include "app/window/list/mw-component-list.h"
#include "app/window/mw-component-heading.h"
#include "app/window/mw-project-button.h"
#include "app/window/mw-squeezable.h"
#include "app/window/mw-unit-chooser.h"
#include "quantity/mw-i18n.h"

#define NARROW_COLUMN_WIDTH 290

struct _MwWorkspace {
  AdwBin parent_instance;

  GtkToggleButton *list_button;
  MwProjectButton *project_button;
  GtkWidget *undo_button, *redo_button, *switcher, *empty, *first_add_button;
  AdwViewSwitcher *narrow_switcher;
  GtkMenuButton *menu_button;
  MwSqueezable *header, *body;
  MwUnitChooser *units;
  GtkStack *pages;
  GtkPaned *list_paned, *side_paned;
  MwComponentList *list;
  AdwViewStack *views;
  MwCanvas *canvas;
  MwWorkingView *working;
  MwPartsView *parts;
  MwCheckList *checks;
  GtkWidget *middle, *side;
  MwComponentHeading *heading;
  MwPropertyPane *pane;

  MwProject *project;
  gboolean has_fields;
  gboolean lists_when_wide;
};

G_DEFINE_FINAL_TYPE (MwWorkspace, mw_workspace, ADW_TYPE_BIN)

static guint selection_changed_signal;

/* The fields take as long to build as all the rest, so the first drawing does not wait for them. */
static void
show_fields (GtkWidget *widget)
{
  MwWorkspace *self = MW_WORKSPACE (widget);

  self->has_fields = TRUE;
  mw_property_pane_set_component (self->pane, self->project, mw_workspace_get_selected (self));
}

/* A narrow window has two columns: the fields, and beside them the views or the list. */
static void
arrange (MwWorkspace *self)
{
  const gboolean narrow = mw_squeezable_is_narrow (self->body);
  const gboolean listing = gtk_toggle_button_get_active (self->list_button);

  gtk_widget_set_visible (self->switcher,
                          mw_workspace_get_selected (self) && !mw_squeezable_is_narrow (self->header));
  /* Its buttons are built only once they are needed. */
  if (mw_squeezable_is_narrow (self->header))
    adw_view_switcher_set_stack (self->narrow_switcher, self->views);
  mw_project_button_set_narrow (self->project_button, mw_squeezable_is_narrow (self->header));
  gtk_widget_set_visible (self->middle, !(narrow && listing));
}

/* Newer header bars would cut the names of the views short before the project's. */
static void
keep_natural_width (GtkWidget *switcher)
{
  int natural;

  gtk_widget_measure (switcher, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &natural, NULL, NULL);
  gtk_widget_set_size_request (switcher, natural, -1);
}

static void
show_selected (MwWorkspace *self)
{
  MwComponent *component = mw_workspace_get_selected (self);

  mw_component_heading_set_component (self->heading, self->project, component);
  if (self->has_fields)
    show_fields (GTK_WIDGET (self));
  mw_check_list_set_component (self->checks, self->project, component);
  mw_canvas_set_component (self->canvas, component);
  mw_working_view_set_component (self->working, component);
  mw_parts_view_set_component (self->parts, component);

  /* A page that is merely covered would still load its large icon. */
  gtk_widget_set_visible (self->empty, component == NULL);
  gtk_stack_set_visible_child_name (self->pages, component ? "editor" : "empty");
  if (component == NULL)
    mw_unit_chooser_set_project (self->units, self->project);
  arrange (self);
  gtk_widget_set_sensitive (GTK_WIDGET (self->list_button), component != NULL);
  g_signal_emit (self, selection_changed_signal, 0);
}

static void
name_step (GtkWidget *button, const char *verb, const char *step)
{
  g_autofree char *name = step ? mw_name_shorten (step) : NULL;
  g_autofree char *text = g_strjoin (": ", verb, name, NULL);

  /* A new tooltip asks the display where the pointer is. */
  if (g_strcmp0 (text, gtk_widget_get_tooltip_text (button)) == 0)
    return;
  gtk_widget_set_tooltip_text (button, text);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, text, -1);
}

static void
name_steps (MwWorkspace *self)
{
  name_step (self->undo_button, _ ("Undo"), mw_project_get_undo_label (self->project));
  name_step (self->redo_button, _ ("Redo"), mw_project_get_redo_label (self->project));
}

static void
on_focused_key_changed (MwWorkspace *self)
{
  g_autofree char *key = NULL;

  g_object_get (self->pane, "focused-key", &key, NULL);
  mw_canvas_set_highlight (self->canvas, key);
}

void
mw_workspace_focus_field (MwWorkspace *self, const char *key)
{
  show_fields (GTK_WIDGET (self));
  mw_property_pane_focus_field (self->pane, key);
}

/* A GtkPaned counts from the left, so the side first asks for its width and is then let go. */
static void
release_side (GtkWidget *widget)
{
  MwWorkspace *self = MW_WORKSPACE (widget);

  gtk_paned_set_position (self->side_paned, gtk_paned_get_position (self->side_paned));
  gtk_widget_set_size_request (self->side, -1, -1);
}

static void
on_side_allocated (MwWorkspace *self)
{
  g_signal_handlers_disconnect_by_func (self->side_paned, on_side_allocated, self);
  mw_idle_queue_add (GTK_WIDGET (self), release_side);
}

static void
set_side_width (MwWorkspace *self, int width)
{
  gtk_paned_set_position (self->side_paned, -1);
  gtk_widget_set_size_request (self->side, MAX (width, 1), -1);
  g_signal_handlers_disconnect_by_func (self->side_paned, on_side_allocated, self);
  g_signal_connect_swapped (self->side_paned, "notify::max-position", G_CALLBACK (on_side_allocated), self);
}

static void
restore_widths (MwWorkspace *self)
{
  gtk_paned_set_position (self->list_paned, g_settings_get_int (mw_settings_get (), "list-width"));
  set_side_width (self, g_settings_get_int (mw_settings_get (), "pane-width"));
}

static void
on_narrow_changed (MwWorkspace *self)
{
  const gboolean narrow = mw_squeezable_is_narrow (self->body);

  if (narrow) {
    self->lists_when_wide = gtk_toggle_button_get_active (self->list_button);
    set_side_width (self, NARROW_COLUMN_WIDTH);
    gtk_paned_set_position (self->list_paned, NARROW_COLUMN_WIDTH);
  } else {
    restore_widths (self);
  }
  gtk_toggle_button_set_active (self->list_button, !narrow && self->lists_when_wide);
  mw_check_list_set_narrow (self->checks, narrow);
  arrange (self);
}

static void
mw_workspace_unmap (GtkWidget *widget)
{
  MwWorkspace *self = MW_WORKSPACE (widget);

  if (gtk_widget_get_width (self->side) > 0 && !mw_squeezable_is_narrow (self->body)) {
    g_settings_set_int (mw_settings_get (), "list-width", gtk_paned_get_position (self->list_paned));
    g_settings_set_int (mw_settings_get (), "pane-width", gtk_widget_get_allocated_width (self->side));
  }
  GTK_WIDGET_CLASS (mw_workspace_parent_class)->unmap (widget);
}

static void
mw_workspace_dispose (GObject *object)
{
  MwWorkspace *self = MW_WORKSPACE (object);

  if (self->project) {
    g_signal_handlers_disconnect_by_data (self->project, self);
    g_signal_handlers_disconnect_by_data (self->pane, self);
    g_signal_handlers_disconnect_by_data (self->list, self);
  }
  g_clear_object (&self->project);
  G_OBJECT_CLASS (mw_workspace_parent_class)->dispose (object);
}

static void
bind_template (GtkWidgetClass *class)
{
  gtk_widget_class_set_template_from_resource (class, MW_RESOURCE_PATH "mw-workspace.ui");
  gtk_widget_class_bind_template_child (class, MwWorkspace, list_button);
  gtk_widget_class_bind_template_child (class, MwWorkspace, project_button);
  gtk_widget_class_bind_template_child (class, MwWorkspace, undo_button);
  gtk_widget_class_bind_template_child (class, MwWorkspace, redo_button);
  gtk_widget_class_bind_template_child (class, MwWorkspace, switcher);
  gtk_widget_class_bind_template_child (class, MwWorkspace, narrow_switcher);
  gtk_widget_class_bind_template_child (class, MwWorkspace, empty);
  gtk_widget_class_bind_template_child (class, MwWorkspace, first_add_button);
  gtk_widget_class_bind_template_child (class, MwWorkspace, menu_button);
  gtk_widget_class_bind_template_child (class, MwWorkspace, header);
  gtk_widget_class_bind_template_child (class, MwWorkspace, body);
  gtk_widget_class_bind_template_child (class, MwWorkspace, middle);
  gtk_widget_class_bind_template_child (class, MwWorkspace, units);
  gtk_widget_class_bind_template_child (class, MwWorkspace, pages);
  gtk_widget_class_bind_template_child (class, MwWorkspace, list_paned);
  gtk_widget_class_bind_template_child (class, MwWorkspace, side_paned);
  gtk_widget_class_bind_template_child (class, MwWorkspace, list);
  gtk_widget_class_bind_template_child (class, MwWorkspace, views);
  gtk_widget_class_bind_template_child (class, MwWorkspace, canvas);
  gtk_widget_class_bind_template_child (class, MwWorkspace, working);
  gtk_widget_class_bind_template_child (class, MwWorkspace, parts);
  gtk_widget_class_bind_template_child (class, MwWorkspace, checks);
  gtk_widget_class_bind_template_child (class, MwWorkspace, side);
  gtk_widget_class_bind_template_child (class, MwWorkspace, heading);
  gtk_widget_class_bind_template_child (class, MwWorkspace, pane);
  gtk_widget_class_bind_template_callback (class, on_focused_key_changed);
  gtk_widget_class_bind_template_callback (class, arrange);
  gtk_widget_class_bind_template_callback (class, keep_natural_width);
  gtk_widget_class_bind_template_callback (class, on_narrow_changed);
  gtk_widget_class_bind_template_callback (class, mw_workspace_focus_field);
  gtk_widget_class_bind_template_callback (class, mw_workspace_focus_fields);
  gtk_widget_class_bind_template_callback (class, mw_workspace_focus_list);
}

static void
mw_workspace_class_init (MwWorkspaceClass *class)
{
  G_OBJECT_CLASS (class)->dispose = mw_workspace_dispose;
  GTK_WIDGET_CLASS (class)->unmap = mw_workspace_unmap;
  selection_changed_signal = g_signal_new ("selection-changed", MW_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL,
                                           NULL, NULL, G_TYPE_NONE, 0);
  g_type_ensure (MW_TYPE_CANVAS);
  g_type_ensure (MW_TYPE_CHECK_LIST);
  g_type_ensure (MW_TYPE_COMPONENT_HEADING);
  g_type_ensure (MW_TYPE_COMPONENT_LIST);
  g_type_ensure (MW_TYPE_PANEL);
  g_type_ensure (MW_TYPE_PARTS_VIEW);
  g_type_ensure (MW_TYPE_PROJECT_BUTTON);
  g_type_ensure (MW_TYPE_PROPERTY_PANE);
  g_type_ensure (MW_TYPE_SQUEEZABLE);
  g_type_ensure (MW_TYPE_UNIT_CHOOSER);
  g_type_ensure (MW_TYPE_WORKING_VIEW);
  bind_template (GTK_WIDGET_CLASS (class));
}

static void
mw_workspace_init (MwWorkspace *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  mw_resources_attach_menu (self->menu_button, "main-menu");
  restore_widths (self);
}

MwWorkspace *
mw_workspace_new (MwProject *project)
{
  MwWorkspace *self = g_object_new (MW_TYPE_WORKSPACE, NULL);

  self->project = g_object_ref (project);
  mw_project_button_set_project (self->project_button, project);
  mw_component_list_set_project (self->list, project);
  g_signal_connect_swapped (self->list, "selection-changed", G_CALLBACK (show_selected), self);
  g_signal_connect_swapped (project, "notify::undo-label", G_CALLBACK (name_steps), self);
  show_selected (self);
  name_steps (self);
  mw_idle_queue_add_after_frame (GTK_WIDGET (self), show_fields);
  return self;
}

MwOutline *
mw_workspace_get_outline (MwWorkspace *self)
{
  return mw_component_list_get_outline (self->list);
}

MwComponent *
mw_workspace_get_selected (MwWorkspace *self)
{
  return mw_component_list_get_selected (self->list);
}

void
mw_workspace_select (MwWorkspace *self, MwComponent *component)
{
  mw_component_list_select (self->list, component);
}

gboolean
mw_workspace_commit (MwWorkspace *self)
{
  const gboolean sound = mw_property_pane_commit (self->pane);

  mw_project_end_live_edit (self->project);
  return sound;
}

void
mw_workspace_show_view (MwWorkspace *self, const char *name)
{
  if (mw_squeezable_is_narrow (self->body))
    gtk_toggle_button_set_active (self->list_button, FALSE);
  adw_view_stack_set_visible_child_name (self->views, name);
}

gboolean
mw_workspace_get_shown_output (MwWorkspace *self, MwExportKind *kind)
{
  const char *view = adw_view_stack_get_visible_child_name (self->views);

  if (g_str_equal (view, "working"))
    *kind = MW_EXPORT_REPORT;
  else if (g_str_equal (view, "parts"))
    *kind = mw_parts_view_shows_order (self->parts) ? MW_EXPORT_ORDER : MW_EXPORT_PARTS;
  return !g_str_equal (view, "drawing");
}

void
mw_workspace_zoom (MwWorkspace *self, int steps)
{
  mw_workspace_show_view (self, "drawing");
  if (steps == 0)
    mw_canvas_fit (self->canvas);
  else
    mw_canvas_zoom (self->canvas, pow (MW_ZOOM_STEP, steps));
}

void
mw_workspace_toggle_list (MwWorkspace *self)
{
  gtk_toggle_button_set_active (self->list_button, !gtk_toggle_button_get_active (self->list_button));
}

void
mw_workspace_edit_project (MwWorkspace *self)
{
  mw_project_button_popup (self->project_button);
}

void
mw_workspace_focus_list (MwWorkspace *self)
{
  if (mw_workspace_get_selected (self) == NULL)
    gtk_widget_grab_focus (self->first_add_button);
  else if (gtk_toggle_button_get_active (self->list_button))
    mw_component_list_focus (self->list);
  else
    mw_workspace_focus_fields (self);
}

void
mw_workspace_focus_fields (MwWorkspace *self)
{
  mw_workspace_focus_field (self, NULL);
}

void
mw_workspace_focus_name (MwWorkspace *self)
{
  mw_component_heading_focus_name (self->heading);
}

static gboolean
holds_focus (GtkWidget *widget)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (widget));

  return focus && gtk_widget_is_ancestor (focus, widget);
}

void
mw_workspace_switch_focus (MwWorkspace *self)
{
  GtkWidget *views = GTK_WIDGET (self->views);

  if (holds_focus (self->side) && gtk_toggle_button_get_active (self->list_button))
    mw_workspace_focus_list (self);
  else if (holds_focus (views) || !gtk_widget_child_focus (views, GTK_DIR_TAB_FORWARD))
    mw_workspace_focus_fields (self);
}
