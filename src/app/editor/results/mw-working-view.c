#include "app/editor/results/mw-working-view.h"

#include "app/editor/mw-style.h"
#include "app/editor/mw-watch.h"
#include "app/editor/results/mw-reader.h"
#include "export/report/mw-calculation.h"
#include "quantity/mw-i18n.h"
#include "worksheet/mw-verdict.h"

/* A value longer than this is a list, and goes below its name. */
#define LONGEST_VALUE 28
#define N_COLUMNS 2

struct _MwWorkingView {
  GtkWidget parent_instance;

  MwReader *reader;
  MwWatch watch;
};

G_DEFINE_FINAL_TYPE (MwWorkingView, mw_working_view, GTK_TYPE_WIDGET)

typedef struct {
  MwReader *reader;
  int row;
} Page;

static MwCell
next_row (Page *page, const char *style)
{
  return (MwCell){ .row = page->row++, .n_columns = N_COLUMNS, .style = style };
}

static void
put_paragraph (Page *page, const char *style, const char *text)
{
  mw_reader_put_text (page->reader, next_row (page, style), text);
}

G_GNUC_PRINTF (2, 3)
static void
add_line (GString *markup, const char *format, ...)
{
  va_list arguments;

  if (markup->len > 0)
    g_string_append_c (markup, '\n');
  va_start (arguments, format);
  g_string_append_vprintf (markup, format, arguments);
  va_end (arguments);
}

static void
add_text (GString *markup, const char *text, gboolean aside)
{
  g_autofree char *escaped = text ? g_markup_escape_text (text, -1) : NULL;

  if (escaped)
    add_line (markup, aside ? "<span size='small' alpha='75%%'>%s</span>" : "%s", escaped);
}

static void
put_derivation (Page *page, const MwCalculationLine *line, const char *long_value)
{
  g_autoptr (GString) markup = g_string_new (NULL);

  add_text (markup, long_value, FALSE);
  if (line->formula)
    add_line (markup, MW_FORMULA_FORMAT, line->formula);
  if (line->numbers)
    add_line (markup, MW_FORMULA_FORMAT, line->numbers);
  add_text (markup, line->explanation, FALSE);
  if (line->pinned && line->rule_value) {
    g_autofree char *pin = g_markup_printf_escaped (_ ("Pinned; the rule gives %s."), line->rule_value);

    add_line (markup, "<b>%s</b>", pin);
  }
  add_text (markup, line->source, TRUE);
  add_text (markup, line->note, TRUE);
  add_text (markup, line->misprint, TRUE);
  if (markup->len > 0)
    mw_reader_put_markup (page->reader, next_row (page, "derivation"), markup->str);
}

static void
put_lines (Page *page, const GPtrArray *lines, const char *style)
{
  for (guint i = 0; i < lines->len; i++) {
    const MwCalculationLine *line = g_ptr_array_index (lines, i);
    const char *shown = line->value ? line->value : "–";
    const gboolean is_long = g_utf8_strlen (shown, -1) > LONGEST_VALUE;
    g_autofree char *value = g_markup_escape_text (is_long ? "" : shown, -1);
    g_autofree char *equation = line->symbol && !is_long
                                  ? g_strdup_printf (MW_FORMULA_FORMAT "%s%s", line->symbol,
                                                     mw_calculation_line_get_relation (line), value)
                                  : g_strdup (value);
    const int row = page->row++;

    mw_reader_put_text (page->reader, (MwCell){ .row = row, .style = style, .expands = TRUE }, line->name);
    mw_reader_put_markup (page->reader, (MwCell){ .column = 1, .row = row, .style = style, .to_right = TRUE },
                          equation);
    put_derivation (page, line, is_long ? shown : NULL);
  }
}

static void
put_checks (Page *page, const MwWorksheet *sheet, const GPtrArray *checks)
{
  g_autofree char *verdict = mw_worksheet_describe_verdict (sheet);
  g_autofree char *scope = mw_worksheet_describe_scope (sheet);

  put_paragraph (page, "section", _ ("Checks"));
  put_paragraph (page, "result", verdict);
  if (scope)
    put_paragraph (page, "remark", scope);
  for (guint i = 0; i < checks->len; i++) {
    const MwCheck *check = g_ptr_array_index (checks, i);
    g_autofree char *markup =
      g_markup_printf_escaped ("<b>%s:</b> %s", mw_status_get_name (check->status), check->message);

    mw_reader_put_markup (page->reader, next_row (page, "remark"), markup);
  }
}

static void
put_remarks (Page *page, const char *title, const GPtrArray *remarks)
{
  if (remarks->len > 0)
    put_paragraph (page, "section", title);
  for (guint i = 0; i < remarks->len; i++)
    put_paragraph (page, "remark", g_ptr_array_index (remarks, i));
}

static void
put_calculation (Page *page, const MwCalculation *calculation)
{
  if (calculation->title)
    put_paragraph (page, "chapter", calculation->title);
  for (guint i = 0; i < calculation->sections->len; i++) {
    const MwCalculationSection *section = g_ptr_array_index (calculation->sections, i);

    put_paragraph (page, "section", section->title);
    put_lines (page, section->inputs, "input");
    put_lines (page, section->results, "result");
  }
  put_checks (page, calculation->sheet, calculation->checks);
  put_remarks (page, _ ("Notes"), calculation->notes);
  put_remarks (page, _ ("Corrected misprints"), calculation->misprints);
  for (guint i = 0; i < calculation->children->len; i++)
    put_calculation (page, g_ptr_array_index (calculation->children, i));
}

static void
refresh (GtkWidget *widget)
{
  MwWorkingView *self = MW_WORKING_VIEW (widget);
  MwWorksheet *sheet = mw_watch_get_worksheet (&self->watch);
  g_autoptr (MwCalculation) calculation = sheet ? mw_calculation_new (sheet) : NULL;

  mw_reader_begin (self->reader);
  if (calculation)
    put_calculation (&(Page){ self->reader }, calculation);
  mw_reader_end (self->reader, _ ("There is no working to show."));
}

static void
mw_working_view_dispose (GObject *object)
{
  MwWorkingView *self = MW_WORKING_VIEW (object);

  mw_watch_clear (&self->watch);
  if (self->reader)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->reader)));

  G_OBJECT_CLASS (mw_working_view_parent_class)->dispose (object);
}

static void
mw_working_view_class_init (MwWorkingViewClass *class)
{
  G_OBJECT_CLASS (class)->dispose = mw_working_view_dispose;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "workingview");
  gtk_widget_class_set_layout_manager_type (GTK_WIDGET_CLASS (class), GTK_TYPE_BIN_LAYOUT);
}

static void
mw_working_view_init (MwWorkingView *self)
{
  mw_watch_init (&self->watch, GTK_WIDGET (self), refresh);
  self->reader = g_object_new (MW_TYPE_READER, NULL);
  gtk_widget_set_parent (GTK_WIDGET (self->reader), GTK_WIDGET (self));
}

void
mw_working_view_set_component (MwWorkingView *self, MwComponent *component)
{
  mw_watch_set_component (&self->watch, component);
}
