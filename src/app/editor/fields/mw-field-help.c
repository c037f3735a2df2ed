#include "app/editor/fields/mw-field-help.h"

#include "app/editor/mw-style.h"
#include "quantity/mw-i18n.h"

struct _MwFieldHelp {
  GtkWidget parent_instance;

  GtkLabel *help, *typing, *rule;
};

G_DEFINE_FINAL_TYPE (MwFieldHelp, mw_field_help, GTK_TYPE_WIDGET)

static void
mw_field_help_dispose (GObject *object)
{
  gtk_widget_dispose_template (GTK_WIDGET (object), MW_TYPE_FIELD_HELP);

  G_OBJECT_CLASS (mw_field_help_parent_class)->dispose (object);
}

static void
mw_field_help_class_init (MwFieldHelpClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = mw_field_help_dispose;
  gtk_widget_class_set_css_name (widget_class, "fieldhelp");
  gtk_widget_class_set_template_from_resource (widget_class, MW_EDITOR_RESOURCE ("mw-field-help.ui"));
  gtk_widget_class_bind_template_child (widget_class, MwFieldHelp, help);
  gtk_widget_class_bind_template_child (widget_class, MwFieldHelp, typing);
  gtk_widget_class_bind_template_child (widget_class, MwFieldHelp, rule);
}

static void
mw_field_help_init (MwFieldHelp *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static char *
mark_up_rule (const MwFieldState *state)
{
  const MwEntry *entry = mw_field_state_get_entry (state);
  g_autofree char *formula = NULL;
  g_autofree char *source = NULL;
  g_autofree char *escaped = NULL;

  if (entry->rule == NULL || (entry->pinned && !entry->has_rule_value))
    return NULL;
  formula =
    mw_worksheet_print_formula (mw_component_get_worksheet (state->component), entry, MW_NOTATION_MARKUP);
  source = mw_rule_describe_source (entry->rule);
  escaped = g_markup_escape_text (source ? source : "", -1);
  if (formula == NULL)
    return g_steal_pointer (&escaped);
  return g_strdup_printf (MW_FORMULA_FORMAT "%s%s", formula, *escaped ? "\n" : "", escaped);
}

void
mw_field_help_show (MwFieldHelp *self, const MwFieldState *state)
{
  g_autofree char *rule = state ? mark_up_rule (state) : NULL;
  g_autofree char *typing = state ? mw_field_state_describe_typing (state) : NULL;
  const char *help =
    state == NULL ? _ ("Type into any framed field. A result then keeps your value in place of the rule’s.")
    : state->field->help ? _ (state->field->help)
                         : NULL;

  mw_label_show_text (self->help, help);
  mw_style_set_class (GTK_WIDGET (self->help), "dim-label", state == NULL);
  mw_label_show_text (self->typing, typing);
  mw_label_show_markup (self->rule, rule);
}
