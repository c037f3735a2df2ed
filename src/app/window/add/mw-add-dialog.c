/* Offers the jobs, and then the component types in their groups, each with its drawing. */
#include "app/window/add/mw-add-dialog.h"

#include "app/common/mw-dialogs.h"
#include "app/common/mw-resources.h"
#include "app/editor/mw-style.h"
#include "app/window/add/mw-catalogue.h"
#include "app/window/mw-card.h"
#include "project/mw-edit.h"

#define MOST_CARDS_PER_LINE 8
#define CARD_SPACING 12

struct _MwAddDialog {
  AdwWindow parent_instance;

  GtkSearchEntry *search;
  GtkStack *pages;
  GtkBox *groups;
  GtkLabel *summary;

  GPtrArray *catalogue;
  GPtrArray *cards; /* one for each of its entries; owned by their groups */
  GtkWidget *best;  /* the card that Enter takes, or NULL */
};

G_DEFINE_FINAL_TYPE (MwAddDialog, mw_add_dialog, ADW_TYPE_WINDOW)

static void
on_choose (GtkWidget *widget, const char *action, GVariant *index)
{
  const MwCatalogueEntry *entry =
    g_ptr_array_index (MW_ADD_DIALOG (widget)->catalogue, g_variant_get_uint32 (index));
  GtkWidget *parent = GTK_WIDGET (gtk_window_get_transient_for (GTK_WINDOW (widget)));

  if (entry->starter)
    gtk_widget_activate_action (parent, "win.add-starter", "(su)", entry->type->key,
                                (guint) (entry->starter - entry->type->starters));
  else
    gtk_widget_activate_action (parent, "win.add-type", "s", entry->type->key);
  gtk_window_close (GTK_WINDOW (widget));
}

static const char *
get_search (MwAddDialog *self)
{
  return gtk_editable_get_text (GTK_EDITABLE (self->search));
}

static void
show_holders (MwAddDialog *self, GtkWidget *card, gboolean visible)
{
  for (GtkWidget *at = card; at != GTK_WIDGET (self->groups); at = gtk_widget_get_parent (at))
    gtk_widget_set_visible (at, visible);
}

static MwMatch
match (MwAddDialog *self, guint index)
{
  return mw_catalogue_entry_match (g_ptr_array_index (self->catalogue, index), get_search (self));
}

static MwMatch
find_best (MwAddDialog *self)
{
  MwMatch best = MW_MATCH_NONE;

  self->best = NULL;
  for (guint i = 0; i < self->cards->len; i++) {
    if (match (self, i) > best) {
      best = match (self, i);
      self->best = self->cards->pdata[i];
    }
  }
  return best;
}

/* Descriptions, and then parts of the query, count only where no name or word fits. */
static void
on_search_changed (MwAddDialog *self)
{
  const MwMatch best = find_best (self), least = CLAMP (best, MW_MATCH_IN_PART, MW_MATCH_IN_WORDS);
  GtkWidget *proposed = *get_search (self) ? self->best : NULL;

  for (guint i = 0; i < self->cards->len; i++) {
    show_holders (self, self->cards->pdata[i], FALSE);
    mw_style_set_class (self->cards->pdata[i], "proposed", self->cards->pdata[i] == proposed);
  }
  for (guint i = 0; i < self->cards->len; i++)
    if (match (self, i) >= least)
      show_holders (self, self->cards->pdata[i], TRUE);
  gtk_label_set_text (self->summary, proposed ? gtk_widget_get_tooltip_text (proposed) : "");
  gtk_stack_set_visible_child_name (self->pages, self->best ? "types" : "nothing");
}

static void
on_search_activated (MwAddDialog *self)
{
  if (self->best && *get_search (self))
    g_signal_emit_by_name (self->best, "clicked");
}

static gboolean
on_search_key (MwAddDialog *self, guint key)
{
  return key == GDK_KEY_Down && self->best && gtk_widget_grab_focus (self->best);
}

/* In place of the tooltip, which those who use the keyboard would not see. */
static void
on_card_state_changed (GtkWidget *card, GtkStateFlags before, MwAddDialog *self)
{
  const GtkStateFlags gained = gtk_widget_get_state_flags (card) & ~before;

  if (gained & (GTK_STATE_FLAG_PRELIGHT | GTK_STATE_FLAG_FOCUSED))
    gtk_label_set_text (self->summary, gtk_widget_get_tooltip_text (card));
}

static void
add_card (MwAddDialog *self, GtkFlowBox *cards, const MwCatalogueEntry *entry)
{
  g_autoptr (MwProject) sample = mw_project_new (MW_UNITS_METRIC);
  GtkWidget *card;

  mw_project_add_starter (sample, entry->type, entry->starter, NULL);
  card = mw_card_new (entry->name, entry->summary, sample);
  gtk_widget_set_has_tooltip (card, FALSE);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (card), "u", self->cards->len);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (card), "dialog.choose");
  g_signal_connect_object (card, "state-flags-changed", G_CALLBACK (on_card_state_changed), self, 0);
  g_ptr_array_add (self->cards, card);
  gtk_flow_box_append (cards, card);
  gtk_widget_set_focusable (gtk_widget_get_parent (card), FALSE);
}

static GtkFlowBox *
add_group (MwAddDialog *self, const char *title)
{
  g_autofree char *markup = g_markup_escape_text (title, -1);
  AdwPreferencesGroup *group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", markup, NULL);
  GtkWidget *cards = g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous",
                                   TRUE, "max-children-per-line", MOST_CARDS_PER_LINE, "row-spacing",
                                   CARD_SPACING, "column-spacing", CARD_SPACING, NULL);

  gtk_widget_add_css_class (cards, "cards");
  adw_preferences_group_add (group, cards);
  gtk_box_append (self->groups, GTK_WIDGET (group));
  return GTK_FLOW_BOX (cards);
}

static void
add_groups (MwAddDialog *self)
{
  g_autoptr (GHashTable) groups = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < self->catalogue->len; i++) {
    const MwCatalogueEntry *entry = g_ptr_array_index (self->catalogue, i);

    if (!g_hash_table_contains (groups, entry->group))
      g_hash_table_insert (groups, (char *) entry->group, add_group (self, entry->group));
    add_card (self, g_hash_table_lookup (groups, entry->group), entry);
  }
}

static void
mw_add_dialog_finalize (GObject *object)
{
  g_ptr_array_unref (MW_ADD_DIALOG (object)->catalogue);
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
  gtk_widget_class_bind_template_callback (widget_class, on_search_key);
  gtk_widget_class_install_action (widget_class, "dialog.choose", "u", on_choose);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
mw_add_dialog_init (MwAddDialog *self)
{
  self->catalogue = mw_catalogue_new ();
  self->cards = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_search_entry_set_key_capture_widget (self->search, GTK_WIDGET (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->search));
  add_groups (self);
  find_best (self);
}

MwAddDialog *
mw_add_dialog_new (GtkWindow *parent)
{
  MwAddDialog *self = g_object_new (MW_TYPE_ADD_DIALOG, "transient-for", parent, NULL);

  mw_fit_dialog (GTK_WINDOW (self));
  return self;
}
