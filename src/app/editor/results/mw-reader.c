#include "app/editor/results/mw-reader.h"

#include "app/common/mw-idle-queue.h"
#include "app/editor/mw-style.h"

/* Laying out a whole wheel's working at once would stall the window for a third of a second. */
#define CHANGES_PER_FRAME 90
#define LEAST_WIDTH_FOR_WHOLE_VALUES 460

typedef struct {
  GtkLabel *label;
  MwCell cell;
} Placed;

typedef struct {
  MwCell cell;
  char *text;
  gboolean is_markup;
} Content;

struct _MwReader {
  GtkWidget parent_instance;

  GtkWidget *scroller;
  GtkAdjustment *across;
  GtkGrid *grid;
  GtkLabel *empty;

  GArray *contents; /* of Content, in the order of putting */
  GArray *placed;   /* of Placed, likewise */
  guint n_shown;    /* of the contents; the labels after them are out of date */
};

G_DEFINE_FINAL_TYPE (MwReader, mw_reader, GTK_TYPE_WIDGET)

static gboolean
mw_reader_focus (GtkWidget *widget, GtkDirectionType direction)
{
  return gtk_widget_get_focus_child (widget) == NULL && gtk_widget_grab_focus (MW_READER (widget)->scroller);
}

/* Values keep to one line, unless that would push them out of sight. */
static void
set_wrap (MwReader *self, const Placed *placed)
{
  gtk_label_set_wrap (placed->label, !placed->cell.to_right || gtk_adjustment_get_page_size (self->across) <
                                                                 LEAST_WIDTH_FOR_WHOLE_VALUES);
}

static void
rewrap (GtkWidget *widget)
{
  MwReader *self = MW_READER (widget);

  for (guint i = 0; i < self->placed->len; i++)
    set_wrap (self, &g_array_index (self->placed, Placed, i));
}

static void
on_width_changed (GtkWidget *widget)
{
  mw_idle_queue_add (widget, rewrap);
}

static void
mw_reader_dispose (GObject *object)
{
  g_clear_pointer (&MW_READER (object)->contents, g_array_unref);
  g_clear_pointer (&MW_READER (object)->placed, g_array_unref);
  gtk_widget_dispose_template (GTK_WIDGET (object), MW_TYPE_READER);

  G_OBJECT_CLASS (mw_reader_parent_class)->dispose (object);
}

static void
mw_reader_class_init (MwReaderClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = mw_reader_dispose;
  widget_class->focus = mw_reader_focus;
  gtk_widget_class_set_css_name (widget_class, "reader");
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_template_from_resource (widget_class, MW_EDITOR_RESOURCE ("mw-reader.ui"));
  gtk_widget_class_bind_template_child (widget_class, MwReader, scroller);
  gtk_widget_class_bind_template_child (widget_class, MwReader, across);
  gtk_widget_class_bind_template_child (widget_class, MwReader, grid);
  gtk_widget_class_bind_template_child (widget_class, MwReader, empty);
  gtk_widget_class_bind_template_callback (widget_class, on_width_changed);
}

static void
clear_content (Content *content)
{
  g_free (content->text);
}

static void
mw_reader_init (MwReader *self)
{
  mw_style_ensure ();
  self->contents = g_array_new (FALSE, FALSE, sizeof (Content));
  g_array_set_clear_func (self->contents, (GDestroyNotify) clear_content);
  self->placed = g_array_new (FALSE, TRUE, sizeof (Placed));
  gtk_widget_init_template (GTK_WIDGET (self));
}

static gboolean
cells_equal (MwCell a, MwCell b)
{
  return a.column == b.column && a.row == b.row && a.n_columns == b.n_columns &&
         g_strcmp0 (a.style, b.style) == 0 && a.to_right == b.to_right && a.expands == b.expands;
}

static void
place (MwReader *self, Placed *placed, MwCell cell)
{
  GtkWidget *label = GTK_WIDGET (placed->label);
  GtkGridLayoutChild *child = GTK_GRID_LAYOUT_CHILD (
    gtk_layout_manager_get_layout_child (gtk_widget_get_layout_manager (GTK_WIDGET (self->grid)), label));

  placed->cell = cell;
  gtk_grid_layout_child_set_column (child, cell.column);
  gtk_grid_layout_child_set_row (child, cell.row);
  gtk_grid_layout_child_set_column_span (child, MAX (cell.n_columns, 1));
  gtk_widget_set_css_classes (label, (const char *[]){ cell.style, NULL });
  gtk_widget_set_hexpand (label, cell.expands);
  gtk_label_set_xalign (placed->label, cell.to_right ? 1 : 0);
  gtk_label_set_justify (placed->label, cell.to_right ? GTK_JUSTIFY_RIGHT : GTK_JUSTIFY_LEFT);
  set_wrap (self, placed);
}

/* Returns whether the label changed. */
static gboolean
show_next (MwReader *self)
{
  const Content *content = &g_array_index (self->contents, Content, self->n_shown);
  Placed *placed;
  gboolean changes;

  if (self->n_shown == self->placed->len) {
    const Placed fresh = { g_object_new (GTK_TYPE_LABEL, "selectable", TRUE, "yalign", 0.0, NULL),
                           { .row = -1 } };

    gtk_grid_attach (self->grid, GTK_WIDGET (fresh.label), 0, 0, 1, 1);
    g_array_append_val (self->placed, fresh);
  }
  placed = &g_array_index (self->placed, Placed, self->n_shown++);
  changes = g_strcmp0 (gtk_label_get_label (placed->label), content->text) != 0;
  if (!cells_equal (placed->cell, content->cell))
    place (self, placed, content->cell);
  (content->is_markup ? mw_label_show_markup : mw_label_show_text) (placed->label, content->text);
  return changes;
}

static void
remove_labels_from (MwReader *self, guint first)
{
  for (; self->placed->len > first; g_array_set_size (self->placed, self->placed->len - 1))
    gtk_grid_remove (self->grid,
                     GTK_WIDGET (g_array_index (self->placed, Placed, self->placed->len - 1).label));
}

/* Labels that are out of date stay only while the cells keep their places, which holds the scroll position.
 */
static void
show_some (GtkWidget *widget)
{
  MwReader *self = MW_READER (widget);
  guint n_fitting;

  for (guint n_changed = 0; n_changed < CHANGES_PER_FRAME && self->n_shown < self->contents->len;)
    n_changed += show_next (self);
  n_fitting = self->n_shown;
  while (n_fitting < MIN (self->placed->len, self->contents->len) &&
         cells_equal (g_array_index (self->placed, Placed, n_fitting).cell,
                      g_array_index (self->contents, Content, n_fitting).cell))
    n_fitting++;
  remove_labels_from (self, n_fitting);
  if (self->n_shown < self->contents->len)
    mw_idle_queue_add_after_frame (widget, show_some);
}

void
mw_reader_begin (MwReader *self)
{
  g_array_set_size (self->contents, 0);
  self->n_shown = 0;
}

void
mw_reader_end (MwReader *self, const char *empty_text)
{
  show_some (GTK_WIDGET (self));
  mw_label_show_text (self->empty, self->contents->len == 0 ? empty_text : NULL);
}

void
mw_reader_put_text (MwReader *self, MwCell cell, const char *text)
{
  g_array_append_vals (self->contents, &(Content){ cell, g_strdup (text), FALSE }, 1);
}

void
mw_reader_put_markup (MwReader *self, MwCell cell, const char *markup)
{
  g_array_append_vals (self->contents, &(Content){ cell, g_strdup (markup), TRUE }, 1);
}
