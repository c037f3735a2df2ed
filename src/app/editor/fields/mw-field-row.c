#include "app/editor/fields/mw-field-row.h"

#include "app/editor/fields/mw-choice-factory.h"
#include "app/editor/fields/mw-complaint.h"
#include "app/editor/fields/mw-reference-control.h"
#include "app/editor/fields/mw-row-layout.h"
#include "app/editor/fields/mw-text-control.h"
#include "app/editor/fields/mw-value-entry.h"
#include "app/editor/mw-style.h"
#include "app/editor/table/mw-table-control.h"
#include "quantity/mw-i18n.h"

struct _MwFieldRow {
  GtkWidget parent_instance;

  GtkWidget *content, *line;
  GtkLabel *name, *note;
  MwComplaint *complaint;
  GtkBox *controls;
  GtkToggleButton *pin; /* of a result that can be pinned */
  GtkWidget *control;   /* as the kind of field asks */

  MwFieldState state;
  gboolean refreshing;
};

G_DEFINE_FINAL_TYPE (MwFieldRow, mw_field_row, GTK_TYPE_WIDGET)

static void
show_complaint (MwFieldRow *self)
{
  const GError *fault = mw_field_state_get_fault (&self->state);
  const char *message = fault ? fault->message : NULL;
  g_autoptr (GPtrArray) alternatives = NULL;

  if (MW_IS_VALUE_ENTRY (self->control)) {
    MwValueEntry *entry = MW_VALUE_ENTRY (self->control);

    message = mw_value_entry_get_complaint (entry);
    if (message)
      alternatives = mw_field_state_list_alternatives (&self->state, mw_value_entry_get_wrong_text (entry));
  } else if (MW_IS_TEXT_CONTROL (self->control) && fault == NULL) {
    message = mw_text_control_get_complaint (MW_TEXT_CONTROL (self->control));
  }
  mw_complaint_show (self->complaint, message, alternatives);
}

static void
on_alternative_chosen (MwFieldRow *self, const char *text)
{
  mw_value_entry_enter (MW_VALUE_ENTRY (self->control), text);
}

static void
choose (MwFieldRow *self, guint index)
{
  g_autofree char *text = NULL;

  if (self->refreshing || index == GTK_INVALID_LIST_POSITION || !mw_field_state_is_alive (&self->state))
    return;
  text = mw_field_store (self->state.field, index, mw_project_get_units (self->state.project));
  mw_field_state_set (&self->state, text, MW_EDIT_STORED, NULL);
}

static void
on_selected (MwFieldRow *self)
{
  choose (self, gtk_drop_down_get_selected (GTK_DROP_DOWN (self->control)));
}

static void
on_switched (MwFieldRow *self)
{
  choose (self, gtk_switch_get_active (GTK_SWITCH (self->control)));
}

static void
on_pin_toggled (MwFieldRow *self)
{
  const gboolean pinning = gtk_toggle_button_get_active (self->pin);
  g_autoptr (GError) error = NULL;

  if (self->refreshing || !mw_field_state_is_alive (&self->state))
    return;
  mw_field_row_commit (self);
  if (pinning)
    mw_field_state_pin (&self->state, &error);
  else
    mw_field_state_set (&self->state, NULL, MW_EDIT_DEFAULT, &error);
  mw_field_row_refresh (self);
  if (!gtk_widget_get_focusable (GTK_WIDGET (self->pin)))
    gtk_widget_grab_focus (self->control);
  if (error)
    mw_complaint_show (self->complaint, error->message, NULL);
}

static void
on_name_clicked (MwFieldRow *self)
{
  gtk_widget_grab_focus (self->control);
}

static GtkWidget *
make_drop_down (MwFieldRow *self)
{
  GtkStringList *names = gtk_string_list_new (NULL);
  GtkWidget *drop_down;

  for (const MwChoice *choice = self->state.field->choices; choice->key; choice++)
    gtk_string_list_append (names, _ (choice->name));
  drop_down = gtk_drop_down_new (G_LIST_MODEL (names), NULL);
  mw_drop_down_allow_shrinking (GTK_DROP_DOWN (drop_down));
  g_signal_connect_object (drop_down, "notify::selected", G_CALLBACK (on_selected), self, G_CONNECT_SWAPPED);
  return drop_down;
}

static GtkWidget *
make_control (MwFieldRow *self)
{
  GtkWidget *control;

  if (!mw_field_state_is_editable (&self->state))
    return g_object_new (GTK_TYPE_LABEL, "selectable", TRUE, "wrap", TRUE, "xalign", 0.0, "css-classes",
                         (const char *[]){ "value", NULL }, NULL);
  if (self->state.field->kind == MW_FIELD_CHOICE)
    return make_drop_down (self);
  if (self->state.field->kind == MW_FIELD_FLAG) {
    control = g_object_new (GTK_TYPE_SWITCH, "halign", GTK_ALIGN_START, "valign", GTK_ALIGN_CENTER, NULL);
    g_signal_connect_swapped (control, "notify::active", G_CALLBACK (on_switched), self);
    return control;
  }
  if (self->state.field->kind == MW_FIELD_TABLE)
    return mw_table_control_new (&self->state);
  if (self->state.field->kind == MW_FIELD_REFERENCE)
    return mw_reference_control_new (&self->state);
  control = self->state.field->kind == MW_FIELD_TEXT ? mw_text_control_new (&self->state)
                                                     : GTK_WIDGET (mw_value_entry_new (&self->state));
  g_signal_connect_swapped (control, "judged", G_CALLBACK (show_complaint), self);
  return control;
}

static void
name_control (MwFieldRow *self, GtkWidget *control)
{
  const MwField *field = self->state.field;
  GtkAccessible *accessible = GTK_ACCESSIBLE (control);

  /* A label names itself by its text. Anything else gets no relation, or the name would be read twice. */
  if (GTK_IS_LABEL (control))
    gtk_accessible_update_relation (accessible, GTK_ACCESSIBLE_RELATION_LABELLED_BY, self->name, NULL, -1);
  else
    gtk_accessible_update_property (accessible, GTK_ACCESSIBLE_PROPERTY_LABEL,
                                    gtk_label_get_text (self->name), -1);
  if (field->help)
    gtk_accessible_update_property (accessible, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, _ (field->help), -1);
  gtk_accessible_update_relation (accessible, GTK_ACCESSIBLE_RELATION_DESCRIBED_BY, self->note,
                                  self->complaint, NULL, -1);
}

static void
add_pin (MwFieldRow *self)
{
  g_autofree char *label = g_strdup_printf (_ ("Pin “%s”"), _ (self->state.field->name));

  self->pin = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "icon-name", "view-pin-symbolic", "has-frame", FALSE,
                            "valign", GTK_ALIGN_CENTER, NULL);
  /* Tab goes from one number to the next. The keyboard pins a number by typing it, and unpins by emptying it.
   */
  gtk_widget_set_focusable (GTK_WIDGET (self->pin), !MW_IS_VALUE_ENTRY (self->control));
  gtk_widget_set_focus_on_click (GTK_WIDGET (self->pin), !MW_IS_VALUE_ENTRY (self->control));
  gtk_widget_add_css_class (GTK_WIDGET (self->pin), "pin");
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->pin), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
  g_signal_connect_swapped (self->pin, "toggled", G_CALLBACK (on_pin_toggled), self);
  gtk_box_append (self->controls, GTK_WIDGET (self->pin));
}

/* Going backwards, the default would grab the focus again and so never let it leave. */
static gboolean
mw_field_row_focus (GtkWidget *widget, GtkDirectionType direction)
{
  return gtk_widget_child_focus (MW_FIELD_ROW (widget)->content, direction);
}

static gboolean
mw_field_row_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (MW_FIELD_ROW (widget)->control);
}

static void
mw_field_row_dispose (GObject *object)
{
  MW_FIELD_ROW (object)->refreshing = TRUE;
  gtk_widget_dispose_template (GTK_WIDGET (object), MW_TYPE_FIELD_ROW);

  G_OBJECT_CLASS (mw_field_row_parent_class)->dispose (object);
}

static void
mw_field_row_class_init (MwFieldRowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = mw_field_row_dispose;
  widget_class->focus = mw_field_row_focus;
  widget_class->grab_focus = mw_field_row_grab_focus;
  g_type_ensure (MW_TYPE_COMPLAINT);
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_css_name (widget_class, "fieldrow");
  gtk_widget_class_set_template_from_resource (widget_class, MW_EDITOR_RESOURCE ("mw-field-row.ui"));
  gtk_widget_class_bind_template_child (widget_class, MwFieldRow, line);
  gtk_widget_class_bind_template_child (widget_class, MwFieldRow, name);
  gtk_widget_class_bind_template_child (widget_class, MwFieldRow, controls);
  gtk_widget_class_bind_template_child (widget_class, MwFieldRow, note);
  gtk_widget_class_bind_template_child (widget_class, MwFieldRow, content);
  gtk_widget_class_bind_template_child (widget_class, MwFieldRow, complaint);
  gtk_widget_class_bind_template_callback (widget_class, on_alternative_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_name_clicked);
}

static void
mw_field_row_init (MwFieldRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

MwFieldRow *
mw_field_row_new (const MwFieldState *state)
{
  MwFieldRow *self = g_object_new (MW_TYPE_FIELD_ROW, "name", state->field->key, NULL);
  g_autofree char *name = state->qualifier
                            ? g_strdup_printf ("%s: %s", _ (state->qualifier), _ (state->field->name))
                            : g_strdup (_ (state->field->name));

  self->state = *state;
  gtk_label_set_text (self->name, name);
  /* Their group has the same title. */
  gtk_widget_set_visible (GTK_WIDGET (self->name), state->field != mw_notes_section.inputs);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->name), state->field->help ? _ (state->field->help) : NULL);

  if (state->field->kind != MW_FIELD_TEXT && state->field->kind != MW_FIELD_TABLE)
    gtk_widget_set_layout_manager (self->line, mw_row_layout_new ());
  self->control = make_control (self);
  gtk_widget_set_hexpand (self->control, TRUE);
  gtk_box_append (self->controls, self->control);
  name_control (self, MW_IS_VALUE_ENTRY (self->control)
                        ? mw_value_entry_get_entry (MW_VALUE_ENTRY (self->control))
                        : self->control);
  /* The focus goes to the button inside. */
  if (GTK_IS_DROP_DOWN (self->control))
    name_control (self, gtk_widget_get_first_child (self->control));
  if (state->field->pinning != MW_PIN_NEVER)
    add_pin (self);
  return self;
}

const MwFieldState *
mw_field_row_get_state (MwFieldRow *self)
{
  return &self->state;
}

static void
show_value (MwFieldRow *self)
{
  const double number = mw_field_state_get_entry (&self->state)->number;

  if (MW_IS_VALUE_ENTRY (self->control)) {
    mw_value_entry_refresh (MW_VALUE_ENTRY (self->control));
  } else if (MW_IS_TEXT_CONTROL (self->control)) {
    mw_text_control_refresh (MW_TEXT_CONTROL (self->control));
  } else if (MW_IS_TABLE_CONTROL (self->control)) {
    mw_table_control_refresh (MW_TABLE_CONTROL (self->control));
  } else if (MW_IS_REFERENCE_CONTROL (self->control)) {
    mw_reference_control_refresh (MW_REFERENCE_CONTROL (self->control));
  } else if (GTK_IS_DROP_DOWN (self->control)) {
    gtk_drop_down_set_selected (GTK_DROP_DOWN (self->control), (guint) number);
  } else if (GTK_IS_SWITCH (self->control)) {
    gtk_switch_set_active (GTK_SWITCH (self->control), number != 0);
  } else {
    g_autofree char *text = mw_field_state_format (&self->state);

    mw_label_show_text (GTK_LABEL (self->control), text);
  }
}

static void
show_pin (MwFieldRow *self)
{
  const MwEntry *entry = mw_field_state_get_entry (&self->state);
  const gboolean pinned = mw_field_state_is_pinned (&self->state);
  const char *tip = pinned ? _ ("Unpin, and follow the rule again") : _ ("Pin this value, or type your own");

  gtk_toggle_button_set_active (self->pin, pinned);
  gtk_widget_set_sensitive (GTK_WIDGET (self->pin),
                            pinned || (entry->has_value && !mw_entry_is_withheld (entry)));
  if (g_strcmp0 (gtk_widget_get_tooltip_text (GTK_WIDGET (self->pin)), tip) != 0)
    gtk_widget_set_tooltip_text (GTK_WIDGET (self->pin), tip);
  mw_style_set_class (GTK_WIDGET (self), "pinned", pinned);
  mw_style_set_class (GTK_WIDGET (self), "by-rule", !pinned);
}

static void
show_note (MwFieldRow *self)
{
  g_autofree char *note = mw_field_state_describe (&self->state);
  /* Under a name of two lines a note has made the row higher. Its room stays, or the rows below would jump.
   */
  const gboolean keeps_room = note == NULL && gtk_widget_get_mapped (GTK_WIDGET (self->note)) &&
                              pango_layout_get_line_count (gtk_label_get_layout (self->name)) > 1;

  mw_label_show_text (self->note, keeps_room ? "" : note);
  mw_style_set_class (GTK_WIDGET (self), "unknown", mw_field_state_get_entry (&self->state)->unknown);
  mw_style_set_class (GTK_WIDGET (self), "missing", mw_field_state_is_missing (&self->state));
}

void
mw_field_row_refresh (MwFieldRow *self)
{
  self->refreshing = TRUE;
  show_value (self);
  if (self->pin)
    show_pin (self);
  show_note (self);
  show_complaint (self);
  self->refreshing = FALSE;
}

gboolean
mw_field_row_commit (MwFieldRow *self)
{
  if (MW_IS_TEXT_CONTROL (self->control))
    return mw_text_control_commit (MW_TEXT_CONTROL (self->control));
  return !MW_IS_VALUE_ENTRY (self->control) || mw_value_entry_commit (MW_VALUE_ENTRY (self->control));
}
