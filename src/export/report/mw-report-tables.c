#include "export/report/mw-report-tables.h"

#include "quantity/mw-i18n.h"

#define LONG_VALUE 36  /* characters; a longer one, such as a list, needs the wide column */
#define LONG_LIST 8    /* values; more get a table of their own */
#define LIST_ROOM 45.0 /* mm, so that such a table starts on the page of its name */

static void append_line (GString *cell, const char *markup, ...) G_GNUC_PRINTF (2, 3);

static void
start_line (GString *cell)
{
  if (cell->len > 0)
    g_string_append_c (cell, '\n');
}

static void
append_line (GString *cell, const char *markup, ...)
{
  g_autofree char *filled = NULL;
  va_list arguments;

  va_start (arguments, markup);
  filled = g_markup_vprintf_escaped (markup, arguments);
  va_end (arguments);
  start_line (cell);
  g_string_append (cell, filled);
}

/* Spaced dots set numbers with units apart, and let a long product break between its factors. */
static void
append_formula (GString *cell, const char *indent, const char *markup)
{
  g_autofree char *bound = mw_bind_measures (markup);
  g_autoptr (GString) spaced = g_string_new (bound);

  g_string_replace (spaced, "·", " · ", 0);
  g_string_replace (spaced, "= ", "=\u00a0", 0);
  start_line (cell);
  g_string_append_printf (cell, "%s%s", indent, spaced->str);
}

static const char *
find_formula (GHashTable *formulas, const MwCalculationLine *line)
{
  return formulas ? g_hash_table_lookup (formulas, line->key) : NULL;
}

static void
add_input (MwTypesetter *setter, const MwCalculationLine *line, const char *formula)
{
  g_autofree char *name = g_markup_escape_text (line->name, -1);
  g_autoptr (GString) value = g_string_new (NULL);

  append_line (value, "%s", line->value);
  if (formula)
    append_line (value, MW_MARKUP_QUIET, formula);
  if (line->explanation)
    append_line (value, MW_MARKUP_QUIET, line->explanation);
  mw_typesetter_add_row (setter, (const char *const[]){ name, line->symbol, value->str });
}

void
mw_report_set_inputs (MwTypesetter *setter, const MwCalculation *calculation, GHashTable *formulas)
{
  const MwColumn columns[] = {
    { C_ ("report", "Input"), 70 },
    { C_ ("report", "Symbol"), 18 },
    { C_ ("report", "Value"), 75, MW_ALIGN_END },
  };

  mw_typesetter_begin_table (setter, columns, G_N_ELEMENTS (columns));
  for (guint i = 0; i < calculation->sections->len; i++) {
    const MwCalculationSection *section = g_ptr_array_index (calculation->sections, i);

    mw_typesetter_add_group (setter, section->title);
    for (guint k = 0; k < section->inputs->len; k++) {
      const MwCalculationLine *line = g_ptr_array_index (section->inputs, k);

      add_input (setter, line, find_formula (formulas, line));
    }
  }
}

static void
describe_name (GString *cell, const MwCalculationLine *line)
{
  g_autoptr (GString) source = g_string_new (line->source);

  g_string_replace (source, " p. ", " p.\u00a0", 0);
  if (line->ours)
    g_string_prepend (source, "◊\u00a0");
  append_line (cell, "%s", line->name);
  if (line->source)
    append_line (cell, MW_MARKUP_QUIET, source->str);
}

static gboolean
is_long_list (const MwCalculationLine *line)
{
  return line->items && g_strv_length (line->items) > LONG_LIST;
}

/* A step has no formula to bring in its symbol, which later formulas use. */
static void
describe_step (GString *cell, const MwCalculationLine *line, gboolean is_long)
{
  g_autofree char *value = g_markup_escape_text (line->rule_value ? line->rule_value : line->value, -1);
  g_autofree char *equation =
    line->symbol
      ? g_strconcat (line->symbol, line->rule_value ? " = " : mw_calculation_line_get_relation (line), value,
                     NULL)
      : NULL;

  if ((equation || is_long) && !is_long_list (line))
    append_formula (cell, "", equation ? equation : value);
}

static char *
describe_pin (const MwCalculationLine *line, const char *formula)
{
  g_autofree char *words = g_markup_printf_escaped ("<i>%s</i> ", _ ("Pinned instead:"));
  g_autofree char *value =
    g_markup_printf_escaped ("%s%s%s", formula ? formula + 1 : "", formula ? " = " : "", line->value);

  return g_strconcat (words, line->symbol ? line->symbol : "", line->symbol ? " = " : "", value, NULL);
}

static void
describe_working (GString *cell, const MwCalculationLine *line, gboolean is_long, const char *pin_formula)
{
  g_autofree char *misprint = g_strconcat ("†\u00a0", line->misprint, NULL);
  g_autofree char *pin = line->pinned ? describe_pin (line, pin_formula) : NULL;

  if (line->formula)
    append_formula (cell, "", line->formula);
  else
    describe_step (cell, line, is_long);
  if (line->numbers)
    append_formula (cell, "\u2003", line->numbers);
  if (line->explanation)
    append_line (cell, "%s", line->explanation);
  if (pin)
    append_formula (cell, "", pin);
  if (line->note)
    append_line (cell, MW_MARKUP_QUIET, line->note);
  if (line->misprint)
    append_line (cell, MW_MARKUP_QUIET, misprint);
}

static void
describe_value (GString *cell, const MwCalculationLine *line)
{
  g_autofree char *rule =
    line->rule_value ? g_strdup_printf (C_ ("report", "rule: %s"), line->rule_value) : NULL;

  append_line (cell, "<b>%s</b>", line->value);
  if (line->pinned)
    append_line (cell, "<span size='90%%' foreground='#1a5fb4'><i>%s</i></span>", C_ ("report", "pinned"));
  if (rule)
    append_line (cell, MW_MARKUP_QUIET, rule);
}

static void
add_result (MwTypesetter *setter, const MwCalculationLine *line, const char *pin_formula)
{
  const gboolean is_long = g_utf8_strlen (line->value, -1) > LONG_VALUE && !line->formula && !line->pinned;
  g_autoptr (GString) name = g_string_new (NULL);
  g_autoptr (GString) working = g_string_new (NULL);
  g_autoptr (GString) value = g_string_new (NULL);

  describe_name (name, line);
  describe_working (working, line, is_long, pin_formula);
  if (!is_long)
    describe_value (value, line);
  mw_typesetter_add_row (setter, (const char *const[]){ name->str, working->str, value->str });
}

static void
add_long_list (MwTypesetter *setter, const MwCalculationLine *line)
{
  g_autofree char *pointer = g_markup_printf_escaped ("<i>%s</i>", C_ ("report", "listed below"));
  g_autoptr (GString) name = g_string_new (NULL);
  g_autoptr (GString) working = g_string_new (NULL);

  describe_name (name, line);
  describe_working (working, line, FALSE, NULL);
  mw_typesetter_reserve (setter, LIST_ROOM);
  mw_typesetter_add_row (setter, (const char *const[]){ name->str, working->str, pointer });
  mw_typesetter_add_grid (setter, (const char *const *) line->items);
}

void
mw_report_set_results (MwTypesetter *setter, const MwCalculation *calculation, GHashTable *formulas)
{
  const MwColumn columns[] = {
    { C_ ("report", "Result and source"), 43 },
    { C_ ("report", "Working"), 94, .is_working = TRUE },
    { C_ ("report", "Value"), 26, MW_ALIGN_END },
  };

  mw_typesetter_begin_table (setter, columns, G_N_ELEMENTS (columns));
  for (guint i = 0; i < calculation->sections->len; i++) {
    const MwCalculationSection *section = g_ptr_array_index (calculation->sections, i);

    mw_typesetter_add_group (setter, section->title);
    for (guint k = 0; k < section->results->len; k++) {
      const MwCalculationLine *line = g_ptr_array_index (section->results, k);

      if (is_long_list (line))
        add_long_list (setter, line);
      else
        add_result (setter, line, find_formula (formulas, line));
    }
  }
}

static void
add_finding (MwTypesetter *setter, const char *verdict, const char *message)
{
  g_autofree char *escaped = g_markup_escape_text (message, -1);

  mw_typesetter_add_row (setter, (const char *const[]){ verdict, escaped });
}

void
mw_report_set_checks (MwTypesetter *setter, const MwCalculation *calculation)
{
  const MwColumn columns[] = { { C_ ("report", "Verdict"), 26 }, { C_ ("report", "Finding"), 140 } };
  g_autofree char *note = g_markup_printf_escaped ("<i>%s</i>", C_ ("report", "Note"));

  mw_typesetter_begin_table (setter, columns, G_N_ELEMENTS (columns));
  for (guint i = 0; i < calculation->checks->len; i++) {
    const MwCheck *check = g_ptr_array_index (calculation->checks, i);
    g_autofree char *verdict = mw_markup_for_status (check->status);

    add_finding (setter, verdict, check->message);
  }
  for (guint i = 0; i < calculation->notes->len; i++)
    add_finding (setter, note, g_ptr_array_index (calculation->notes, i));
}
