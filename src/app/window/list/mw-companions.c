/* A button for each linked component that can be added to this one, and has not been yet. */
#include "app/window/list/mw-companions.h"

#include "app/common/mw-idle-queue.h"
#include "app/common/mw-panel.h"
#include "project/mw-links.h"
#include "quantity/mw-i18n.h"

#define ICON_SPACING 10

struct _MwCompanions {
  GtkBox parent_instance;

  MwProject *project;
  MwComponent *component;
};

G_DEFINE_FINAL_TYPE (MwCompanions, mw_companions, GTK_TYPE_BOX)

static const MwCompanion *
get_companions (MwComponent *component)
{
  const MwType *type = component ? mw_component_get_component_type (component) : NULL;

  return type ? type->companions : NULL;
}

static gboolean
applies (MwCompanions *self, const MwCompanion *companion)
{
  return mw_worksheet_holds (mw_component_get_worksheet (self->component), companion->when);
}

/* How many of the links and references that the companion would get the other component has. */
static guint
count_shared_links (MwCompanions *self, const MwCompanion *companion, MwComponent *other)
{
  g_autoptr (GHashTable) texts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  const char *id = mw_component_get_id (self->component);
  GHashTableIter iterator;
  gpointer key, text;
  guint count = 0;

  if (g_strcmp0 (companion->type, mw_component_get_type_key (other)) != 0 || !applies (self, companion))
    return 0;
  if (companion->fill == NULL)
    return 1;
  companion->fill (mw_component_get_worksheet (self->component), id, texts, texts);
  g_hash_table_iter_init (&iterator, texts);
  while (g_hash_table_iter_next (&iterator, &key, &text))
    count += strstr (text, id) && g_strcmp0 (text, mw_component_get_text (other, key)) == 0;
  return count;
}

/* The user may have changed some of its links, so it counts as the companion that it is most like. */
static gboolean
is_companion (MwCompanions *self, const MwCompanion *companion, MwComponent *other)
{
  const guint count = count_shared_links (self, companion, other);

  for (const MwCompanion *rival = get_companions (self->component); count > 0 && rival->label; rival++)
    if (rival != companion && count_shared_links (self, rival, other) > count)
      return FALSE;
  return count > 0;
}

static gboolean
is_lacking (MwCompanions *self, const MwCompanion *companion, const GPtrArray *linkers)
{
  for (guint i = 0; i < linkers->len; i++)
    if (is_companion (self, companion, linkers->pdata[i]))
      return FALSE;
  return applies (self, companion);
}

static void
show_those_lacking (GtkWidget *widget)
{
  MwCompanions *self = MW_COMPANIONS (widget);
  const MwCompanion *companion = get_companions (self->component);
  g_autoptr (GPtrArray) linkers = companion ? mw_project_list_linkers (self->project, self->component) : NULL;

  for (GtkWidget *button = gtk_widget_get_first_child (widget); button && companion;
       button = gtk_widget_get_next_sibling (button), companion++)
    gtk_widget_set_visible (button, is_lacking (self, companion, linkers));
}

static void
on_project_changed (MwCompanions *self)
{
  mw_idle_queue_add (GTK_WIDGET (self), show_those_lacking);
}

static GtkWidget *
create_button (const char *label, guint index)
{
  GtkWidget *button = gtk_button_new ();
  GtkBox *content = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, ICON_SPACING));
  GtkLabel *words = g_object_new (GTK_TYPE_LABEL, "label", label, "wrap", TRUE, "wrap-mode",
                                  PANGO_WRAP_WORD_CHAR, "xalign", 0.0, NULL);

  gtk_box_append (content, g_object_new (GTK_TYPE_IMAGE, "icon-name", "mw-linked-symbolic", "accessible-role",
                                         GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  gtk_box_append (content, g_object_new (MW_TYPE_PANEL, "child", words, NULL));
  gtk_button_set_child (GTK_BUTTON (button), GTK_WIDGET (content));
  gtk_widget_add_css_class (button, "flat");
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "u", index);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.add-companion");
  return button;
}

static void
mw_companions_dispose (GObject *object)
{
  mw_companions_set_component (MW_COMPANIONS (object), NULL, NULL);
  G_OBJECT_CLASS (mw_companions_parent_class)->dispose (object);
}

static void
mw_companions_class_init (MwCompanionsClass *class)
{
  G_OBJECT_CLASS (class)->dispose = mw_companions_dispose;
}

static void
mw_companions_init (MwCompanions *self)
{
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "companions");
}

void
mw_companions_set_component (MwCompanions *self, MwProject *project, MwComponent *component)
{
  const MwCompanion *companions = get_companions (component);
  GtkWidget *button;

  if (self->project)
    g_signal_handlers_disconnect_by_data (self->project, self);
  g_set_object (&self->project, project);
  g_set_object (&self->component, component);
  while ((button = gtk_widget_get_first_child (GTK_WIDGET (self))))
    gtk_box_remove (GTK_BOX (self), button);
  if (companions == NULL)
    return;

  for (guint i = 0; companions[i].label; i++)
    gtk_box_append (GTK_BOX (self), create_button (_ (companions[i].label), i));
  g_signal_connect_swapped (project, "changed", G_CALLBACK (on_project_changed), self);
  show_those_lacking (GTK_WIDGET (self));
}
