#include "app/editor/results/mw-parts-view.h"

#include "app/editor/mw-style.h"
#include "app/editor/mw-watch.h"
#include "app/editor/results/mw-reader.h"
#include "export/lists/mw-order-list.h"
#include "export/lists/mw-parts-list.h"
#include "quantity/mw-i18n.h"

#define LEAST_TABLE_WIDTH 740
#define LEAST_WIDTH_FOR_MATERIAL 460

typedef enum {
  WIDE,
  NARROW,  /* sizes stand below their part */
  CRAMPED, /* also, the material shares a column with the name or size, and the volume with the mass */
} Form;

struct _MwPartsView {
  GtkWidget parent_instance;

  GtkWidget *content;
  GtkToggleButton *order_button;
  MwReader *reader;
  MwWatch watch;
  Form form;
  int row;
};

G_DEFINE_FINAL_TYPE (MwPartsView, mw_parts_view, GTK_TYPE_WIDGET)

static gboolean
is_size (MwPartsColumn column)
{
  return column == MW_PARTS_COLUMN_FINISHED || column == MW_PARTS_COLUMN_BLANK;
}

/* Moves the second text into the first one's cell, below it. */
static void
stack_texts (char **upper, char **lower)
{
  g_autofree char *first = *upper;
  g_autofree char *second = g_steal_pointer (lower);

  *upper = g_strconcat (first, *first && *second ? "\n" : "", second, NULL);
}

/* No row gives the titles of the columns. */
static void
put_cells (MwPartsView *self, const MwPartsRow *row, const char *style)
{
  char *texts[MW_N_PARTS_COLUMNS] = { NULL };

  for (MwPartsColumn column = 0; column < MW_N_PARTS_COLUMNS; column++) {
    if (self->form == WIDE || !is_size (column))
      texts[column] = g_strdup (row ? row->cells[column] : mw_parts_column_get_title (column));
  }
  if (self->form == CRAMPED)
    stack_texts (&texts[MW_PARTS_COLUMN_NAME], &texts[MW_PARTS_COLUMN_MATERIAL]);
  for (MwPartsColumn column = 0; column < MW_N_PARTS_COLUMNS; column++) {
    g_autofree char *text = texts[column];
    const MwCell cell = { .column = column,
                          .row = self->row,
                          .style = style,
                          .to_right = mw_parts_column_is_number (column),
                          .expands = column == MW_PARTS_COLUMN_NAME };

    if (text)
      mw_reader_put_text (self->reader, cell, text);
  }
  self->row++;
}

static void
put_across (MwPartsView *self, const char *style, const char *text)
{
  mw_reader_put_text (self->reader,
                      (MwCell){ .row = self->row++, .n_columns = MW_N_PARTS_COLUMNS, .style = style }, text);
}

static void
put_sizes_below (MwPartsView *self, const MwPartsRow *row)
{
  const char *finished = row->cells[MW_PARTS_COLUMN_FINISHED];
  const char *blank = row->cells[MW_PARTS_COLUMN_BLANK];
  g_autoptr (GString) text = g_string_new (NULL);

  if (*finished)
    g_string_printf (text, "%s: %s", mw_parts_column_get_title (MW_PARTS_COLUMN_FINISHED), finished);
  if (*blank && !g_str_equal (blank, finished))
    g_string_append_printf (text, "\n%s: %s", mw_parts_column_get_title (MW_PARTS_COLUMN_BLANK), blank);
  if (text->len > 0)
    put_across (self, "sizes", text->str);
}

static void
put_rows (MwPartsView *self, const GPtrArray *rows, const char *style)
{
  for (guint i = 0; i < rows->len; i++) {
    const MwPartsRow *row = g_ptr_array_index (rows, i);

    put_cells (self, row, style);
    if (self->form != WIDE)
      put_sizes_below (self, row);
  }
}

static void
put_table (MwPartsView *self, const MwWorksheet *sheet)
{
  g_autoptr (MwPartsList) list = mw_parts_list_new (mw_worksheet_get_units (sheet));
  g_autoptr (GPtrArray) totals = NULL;

  mw_parts_list_add (list, sheet);
  if (list->rows->len == 0)
    return;
  totals = mw_parts_list_sum (list);
  put_cells (self, NULL, "column-title");
  put_rows (self, list->rows, "part");
  put_rows (self, totals, "total");
  if (list->remark)
    put_across (self, "dim-label", list->remark);
}

/* No row gives the titles of the columns. What its pieces are for stands below a row. */
static void
put_order_row (MwPartsView *self, const MwOrderRow *row, MwUnitSystem units)
{
  char *texts[MW_N_ORDER_COLUMNS];
  g_autofree char *purpose = NULL;

  for (MwOrderColumn column = 0; column < MW_N_ORDER_COLUMNS; column++) {
    const gboolean names_total = row && row->is_total && column == MW_ORDER_COLUMN_SIZE;

    texts[column] = row ? mw_order_row_format (row, names_total ? MW_ORDER_COLUMN_PURPOSE : column, units)
                        : g_strdup (mw_order_column_get_title (column));
  }
  purpose = g_steal_pointer (&texts[MW_ORDER_COLUMN_PURPOSE]);
  if (self->form == CRAMPED) {
    stack_texts (&texts[MW_ORDER_COLUMN_SIZE], &texts[MW_ORDER_COLUMN_MATERIAL]);
    stack_texts (&texts[MW_ORDER_COLUMN_MASS], &texts[MW_ORDER_COLUMN_VOLUME]);
  }
  for (MwOrderColumn column = 0; column < MW_N_ORDER_COLUMNS; column++) {
    g_autofree char *text = texts[column];
    const MwCell cell = { .column = column,
                          .row = self->row,
                          .style = row == NULL     ? "column-title"
                                   : row->is_total ? "total"
                                                   : "part",
                          .to_right = mw_order_column_is_number (column),
                          .expands = column == MW_ORDER_COLUMN_SIZE };

    if (text)
      mw_reader_put_text (self->reader, cell, text);
  }
  self->row++;
  if (row && !row->is_total && *purpose)
    mw_reader_put_text (
      self->reader,
      (MwCell){ .column = 1, .row = self->row++, .n_columns = MW_N_ORDER_COLUMNS - 1, .style = "purpose" },
      purpose);
}

static void
put_order (MwPartsView *self, const MwWorksheet *sheet)
{
  g_autoptr (MwOrderList) list = mw_order_list_new (mw_worksheet_get_units (sheet));
  g_autofree char *remark = mw_order_list_add (list, sheet);

  for (MwSupplier supplier = 0; supplier <= MW_SUPPLIER_OTHER; supplier++) {
    g_autoptr (GPtrArray) rows = mw_order_list_get_rows (list, supplier);

    if (rows->len == 0)
      continue;
    put_across (self, "supplier", mw_supplier_get_name (supplier));
    put_order_row (self, NULL, list->units);
    for (guint i = 0; i < rows->len; i++)
      put_order_row (self, g_ptr_array_index (rows, i), list->units);
    if (mw_supplier_describe_sizes (supplier))
      put_across (self, "purpose", mw_supplier_describe_sizes (supplier));
  }
  if (remark)
    put_across (self, "dim-label", remark);
}

static void
refresh (GtkWidget *widget)
{
  MwPartsView *self = MW_PARTS_VIEW (widget);
  const MwWorksheet *sheet = mw_watch_get_worksheet (&self->watch);

  mw_reader_begin (self->reader);
  self->row = 0;
  if (sheet)
    (mw_parts_view_shows_order (self) ? put_order : put_table) (self, sheet);
  mw_reader_end (self->reader, _ ("There are no parts to list."));
}

static void
on_list_chosen (MwPartsView *self)
{
  mw_watch_invalidate (&self->watch);
}

static void
mw_parts_view_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                       int *natural, int *minimum_baseline, int *natural_baseline)
{
  gtk_widget_measure (MW_PARTS_VIEW (widget)->content, orientation, for_size, minimum, natural, NULL, NULL);
}

static void
mw_parts_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  MwPartsView *self = MW_PARTS_VIEW (widget);
  const Form form = width < LEAST_WIDTH_FOR_MATERIAL ? CRAMPED : width < LEAST_TABLE_WIDTH ? NARROW : WIDE;

  gtk_widget_allocate (self->content, width, height, baseline, NULL);
  if (form != self->form)
    mw_watch_invalidate (&self->watch);
  self->form = form;
}

static void
mw_parts_view_dispose (GObject *object)
{
  MwPartsView *self = MW_PARTS_VIEW (object);

  mw_watch_clear (&self->watch);
  gtk_widget_dispose_template (GTK_WIDGET (self), MW_TYPE_PARTS_VIEW);

  G_OBJECT_CLASS (mw_parts_view_parent_class)->dispose (object);
}

static void
mw_parts_view_class_init (MwPartsViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = mw_parts_view_dispose;
  widget_class->measure = mw_parts_view_measure;
  widget_class->size_allocate = mw_parts_view_size_allocate;
  g_type_ensure (MW_TYPE_READER);
  gtk_widget_class_set_css_name (widget_class, "partsview");
  gtk_widget_class_set_template_from_resource (widget_class, MW_EDITOR_RESOURCE ("mw-parts-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, MwPartsView, content);
  gtk_widget_class_bind_template_child (widget_class, MwPartsView, order_button);
  gtk_widget_class_bind_template_child (widget_class, MwPartsView, reader);
  gtk_widget_class_bind_template_callback (widget_class, on_list_chosen);
}

static void
mw_parts_view_init (MwPartsView *self)
{
  mw_watch_init (&self->watch, GTK_WIDGET (self), refresh);
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
mw_parts_view_set_component (MwPartsView *self, MwComponent *component)
{
  mw_watch_set_component (&self->watch, component);
}

gboolean
mw_parts_view_shows_order (MwPartsView *self)
{
  return gtk_toggle_button_get_active (self->order_button);
}
