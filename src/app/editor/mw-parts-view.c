#include "app/editor/mw-parts-view.h"

#include "app/editor/mw-reader.h"
#include "app/editor/mw-watch.h"
#include "export/mw-parts-list.h"
#include "quantity/mw-i18n.h"

struct _MwPartsView {
  GtkWidget parent_instance;

  MwReader *reader;
  MwWatch watch;
};

G_DEFINE_FINAL_TYPE (MwPartsView, mw_parts_view, GTK_TYPE_WIDGET)

static void
put_cell (MwReader *reader, MwPartsColumn column, guint row, const char *style, const char *text)
{
  const MwCell cell = { .column = column,
                        .row = (int) row,
                        .style = style,
                        .to_right = mw_parts_column_is_number (column),
                        .expands = column == MW_PARTS_COLUMN_NAME };

  mw_reader_put_text (reader, cell, text);
}

static void
put_rows (MwReader *reader, const GPtrArray *rows, guint first, const char *style)
{
  for (guint i = 0; i < rows->len; i++) {
    const MwPartsRow *row = g_ptr_array_index (rows, i);

    for (MwPartsColumn column = 0; column < MW_N_PARTS_COLUMNS; column++)
      put_cell (reader, column, first + i, style, row->cells[column]);
  }
}

static void
put_table (MwReader *reader, const MwWorksheet *sheet)
{
  g_autoptr (MwPartsList) list = mw_parts_list_new (mw_worksheet_get_units (sheet));
  g_autoptr (GPtrArray) totals = NULL;

  mw_parts_list_add (list, sheet);
  if (list->rows->len == 0)
    return;
  totals = mw_parts_list_sum (list);
  for (MwPartsColumn column = 0; column < MW_N_PARTS_COLUMNS; column++)
    put_cell (reader, column, 0, "column-title", mw_parts_column_get_title (column));
  put_rows (reader, list->rows, 1, "part");
  put_rows (reader, totals, 1 + list->rows->len, "total");
}

static void
refresh (GtkWidget *widget)
{
  MwPartsView *self = MW_PARTS_VIEW (widget);
  const MwWorksheet *sheet = mw_watch_get_worksheet (&self->watch);

  mw_reader_begin (self->reader);
  if (sheet)
    put_table (self->reader, sheet);
  mw_reader_end (self->reader, _ ("There are no parts to list."));
}

static void
mw_parts_view_dispose (GObject *object)
{
  MwPartsView *self = MW_PARTS_VIEW (object);

  mw_watch_clear (&self->watch);
  g_clear_pointer ((GtkWidget **) &self->reader, gtk_widget_unparent);

  G_OBJECT_CLASS (mw_parts_view_parent_class)->dispose (object);
}

static void
mw_parts_view_class_init (MwPartsViewClass *class)
{
  G_OBJECT_CLASS (class)->dispose = mw_parts_view_dispose;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "partsview");
  gtk_widget_class_set_layout_manager_type (GTK_WIDGET_CLASS (class), GTK_TYPE_BIN_LAYOUT);
}

static void
mw_parts_view_init (MwPartsView *self)
{
  mw_watch_init (&self->watch, GTK_WIDGET (self), refresh);
  self->reader = g_object_new (MW_TYPE_READER, NULL);
  gtk_widget_set_parent (GTK_WIDGET (self->reader), GTK_WIDGET (self));
}

void
mw_parts_view_set_component (MwPartsView *self, MwComponent *component)
{
  mw_watch_set_component (&self->watch, component);
}
