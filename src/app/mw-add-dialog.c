/* Offers the component types in their groups, each with its drawing. */
#include "app/mw-add-dialog.h"

#include "app/mw-application.h"
#include "app/mw-card.h"
#include "app/mw-dialogs.h"
#include "components/mw-registry.h"
#include "project/mw-edit.h"
#include "quantity/mw-i18n.h"

#define CARDS_PER_LINE 5
#define CARD_SPACING 12

struct _MwAddDialog {
  AdwWindow parent_instance;

  GtkSearchEntry *search;
  GtkStack *pages;
  GtkBox *groups;
  GtkLabel *summary;

  GPtrArray *cards; /* owned by their groups */
};

G_DEFINE_FINAL_TYPE (MwAddDialog, mw_add_dialog, ADW_TYPE_WINDOW)

static void
choose (MwAddDialog *self, MwCard *card)
{
  GtkWindow *parent = gtk_window_get_transient_for (GTK_WINDOW (self));
  g_autoptr (GVariant) key = g_variant_ref (mw_card_get_target (card));

  gtk_window_close (GTK_WINDOW (self));
  gtk_widget_activate_action_variant (GTK_WIDGET (parent), "win.add-type", key);
}

static MwCard *
find_first_match (MwAddDialog *self)
{
  for (guint i = 0; i < self->cards->len; i++)
    if (mw_card_matches (self->cards->pdata[i], gtk_editable_get_text (GTK_EDITABLE (self->search))))
      return self->cards->pdata[i];
  return NULL;
}

static GtkWidget *
get_group (GtkWidget *card)
{
  return gtk_widget_get_ancestor (card, ADW_TYPE_PREFERENCES_GROUP);
}

static void
on_search_changed (MwAddDialog *self)
{
  for (guint i = 0; i < self->cards->len; i++)
    gtk_widget_set_visible (get_group (self->cards->pdata[i]), FALSE);
  for (guint i = 0; i < self->cards->len; i++) {
    GtkWidget *card = self->cards->pdata[i];
    const gboolean matches =
      mw_card_matches (MW_CARD (card), gtk_editable_get_text (GTK_EDITABLE (self->search)));

    gtk_widget_set_visible (card, matches);
    if (matches)
      gtk_widget_set_visible (get_group (card), TRUE);
  }
  gtk_stack_set_visible_child_name (self->pages, find_first_match (self) ? "types" : "nothing");
}

static void
on_search_activated (MwAddDialog *self)
{
  MwCard *card = find_first_match (self);

  if (card && *gtk_editable_get_text (GTK_EDITABLE (self->search)))
    choose (self, card);
}

/* Says in view what the tooltip says, for those who use the keyboard. */
static void
on_card_state_changed (GtkWidget *card, GtkStateFlags before, MwAddDialog *self)
{
  const GtkStateFlags gained = gtk_widget_get_state_flags (card) & ~before;

  if (gained & (GTK_STATE_FLAG_PRELIGHT | GTK_STATE_FLAG_FOCUSED))
    gtk_label_set_text (self->summary, gtk_widget_get_tooltip_text (card));
}

/* Up and Down go on into the next group. */
static gboolean
on_keynav_failed (MwAddDialog *self, GtkDirectionType direction, GtkWidget *cards)
{
  GtkWidget *group = get_group (cards);

  if (direction != GTK_DIR_UP && direction != GTK_DIR_DOWN)
    return FALSE;
  do
    group =
      direction == GTK_DIR_UP ? gtk_widget_get_prev_sibling (group) : gtk_widget_get_next_sibling (group);
  while (group && !gtk_widget_get_visible (group));
  if (group)
    return gtk_widget_child_focus (group, GTK_DIR_TAB_FORWARD);
  return direction == GTK_DIR_UP && gtk_widget_grab_focus (GTK_WIDGET (self->search));
}

static GtkFlowBox *
add_group (MwAddDialog *self, const char *title)
{
  g_autofree char *markup = g_markup_escape_text (title, -1);
  AdwPreferencesGroup *group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", markup, NULL);
  GtkFlowBox *cards = g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous",
                                    TRUE, "halign", GTK_ALIGN_START, "max-children-per-line", CARDS_PER_LINE,
                                    "row-spacing", CARD_SPACING, "column-spacing", CARD_SPACING, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (cards), GTK_ACCESSIBLE_PROPERTY_LABEL, title, -1);
  g_signal_connect_swapped (cards, "child-activated", G_CALLBACK (choose), self);
  g_signal_connect_swapped (cards, "keynav-failed", G_CALLBACK (on_keynav_failed), self);
  adw_preferences_group_add (group, GTK_WIDGET (cards));
  gtk_box_append (self->groups, GTK_WIDGET (group));
  return cards;
}

static void
add_card (MwAddDialog *self, GtkFlowBox *cards, const MwType *type)
{
  g_autoptr (MwProject) sample = mw_project_new (MW_UNITS_METRIC);
  GtkWidget *card;

  mw_project_add (sample, type, NULL, NULL);
  card = mw_card_new (_ (type->name), _ (type->summary), sample, g_variant_new_string (type->key));
  gtk_widget_set_has_tooltip (card, FALSE);
  g_signal_connect_object (card, "state-flags-changed", G_CALLBACK (on_card_state_changed), self, 0);
  gtk_flow_box_append (cards, card);
  g_ptr_array_add (self->cards, card);
}

static void
mw_add_dialog_finalize (GObject *object)
{
  g_ptr_array_unref (MW_ADD_DIALOG (object)->cards);
  G_OBJECT_CLASS (mw_add_dialog_parent_class)->finalize (object);
}

static void
mw_add_dialog_class_init (MwAddDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = mw_add_dialog_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, MW_RESOURCE_PATH "mw-add-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, MwAddDialog, search);
  gtk_widget_class_bind_template_child (widget_class, MwAddDialog, pages);
  gtk_widget_class_bind_template_child (widget_class, MwAddDialog, groups);
  gtk_widget_class_bind_template_child (widget_class, MwAddDialog, summary);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_search_activated);
  gtk_widget_class_bind_template_callback (widget_class, gtk_window_close);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
mw_add_dialog_init (MwAddDialog *self)
{
  const MwType *const *types = mw_registry_list ();
  GtkFlowBox *cards = NULL;

  self->cards = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_search_entry_set_key_capture_widget (self->search, GTK_WIDGET (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->search));
  for (guint i = 0; types[i]; i++) {
    if (i == 0 || !g_str_equal (types[i]->group, types[i - 1]->group))
      cards = add_group (self, _ (types[i]->group));
    add_card (self, cards, types[i]);
  }
}

MwAddDialog *
mw_add_dialog_new (GtkWindow *parent)
{
  MwAddDialog *self = g_object_new (MW_TYPE_ADD_DIALOG, "transient-for", parent, NULL);

  mw_fit_dialog (GTK_WINDOW (self));
  return self;
}
