#include "export/report/mw-calculation.h"

#include <string.h>

#include "quantity/mw-i18n.h"
#include "worksheet/mw-parts.h"

#define ROUNDING_NOISE 1e-9 /* what a difference of equal numbers may leave */
#define LONGEST_SPELT_OUT 24

static void
free_line (MwCalculationLine *line)
{
  g_free (line->symbol);
  g_free (line->value);
  g_strfreev (line->items);
  g_free (line->rule_value);
  g_free (line->formula);
  g_free (line->numbers);
  g_free (line->explanation);
  g_free (line->source);
  g_free (line->misprint);
  g_free (line);
}

static void
free_section (MwCalculationSection *section)
{
  g_ptr_array_unref (section->inputs);
  g_ptr_array_unref (section->results);
  g_free (section);
}

static char *
describe_misprint (const MwMisprint *misprint)
{
  g_autofree char *place = mw_cite (misprint->place);

  return g_strdup_printf (_ ("Misprint in %s. Printed: %s. Used here: %s."), place, _ (misprint->printed),
                          _ (misprint->right));
}

static char *
print_numbers (const MwWorksheet *sheet, const MwEntry *entry, const char *formula)
{
  g_autofree char *numbers = mw_worksheet_print_numbers (sheet, entry, MW_NOTATION_MARKUP);
  const double number = fabs (entry->exact_number) < ROUNDING_NOISE ? 0 : entry->exact_number;
  g_autofree char *value =
    mw_format_value (number, entry->field->quantity, mw_worksheet_get_units (sheet), MW_FORMAT_PRECISE);
  g_autofree char *escaped = g_markup_escape_text (value, -1);
  const char *symbols = strstr (formula, " = ") + strlen (" = ");

  /* A constant has no numbers to put in. */
  if (numbers == NULL || g_str_equal (symbols, escaped))
    return NULL;
  if (g_str_equal (numbers, escaped) || g_str_equal (numbers, symbols))
    return g_strconcat ("= ", escaped, NULL);
  return g_strconcat ("= ", numbers, " = ", escaped, NULL);
}

static void
describe_rule (MwCalculationLine *line, const MwWorksheet *sheet, const MwEntry *entry)
{
  const MwRule *rule = entry->rule;

  line->formula = mw_worksheet_print_formula (sheet, entry, MW_NOTATION_MARKUP);
  line->numbers = line->formula ? print_numbers (sheet, entry, line->formula) : NULL;
  line->explanation = g_strdup (entry->explanation);
  line->note = rule->note ? _ (rule->note) : NULL;
  line->source = mw_rule_describe_source (rule);
  line->ours = rule->origin == MW_ORIGIN_OURS;
  line->misprint = rule->misprint ? describe_misprint (rule->misprint) : NULL;
  if (!entry->has_rule_value && line->explanation == NULL)
    line->explanation = g_strdup (_ ("The rule gives no value for this design; see the checks."));
}

/* "Rounded up from 46.12 mm to the workshop size 48 mm." */
static void
describe_rounding (MwCalculationLine *line, const MwWorksheet *sheet, const MwEntry *entry)
{
  g_autofree char *found = line->explanation;
  g_autofree char *rounding = g_strdup_printf (
    entry->rule_number > entry->exact_number ? _ ("Rounded up from %s to the workshop size %s.")
                                             : _ ("Rounded down from %s to the workshop size %s."),
    mw_worksheet_show_rounded (sheet, entry->exact_number, entry->field->quantity, MW_FORMAT_PRECISE),
    mw_worksheet_show_value (sheet, entry->rule_number, entry->field->quantity));

  line->explanation = found ? g_strjoin (" ", found, rounding, NULL) : g_steal_pointer (&rounding);
}

/* A long list in equal steps is told in a few words. NULL for any other. */
static char *
describe_steps (const MwWorksheet *sheet, const MwEntry *entry)
{
  const GArray *list = entry->list;
  const double *numbers = list->len > LONGEST_SPELT_OUT ? &g_array_index (list, double, 0) : NULL;
  const double step = numbers ? numbers[1] - numbers[0] : 0;

  for (guint i = 2; numbers && i < list->len; i++)
    if (fabs (numbers[i] - numbers[i - 1] - step) > ROUNDING_NOISE)
      return NULL;
  if (numbers == NULL || step <= 0)
    return NULL;
  return g_strdup_printf (_ ("%u in all, from %s in steps of %s"), list->len,
                          mw_worksheet_show_value (sheet, numbers[0], entry->field->quantity),
                          mw_worksheet_show_rounded (sheet, step, entry->field->quantity, MW_FORMAT_PRECISE));
}

static GStrv
format_items (const MwEntry *entry, MwUnitSystem units)
{
  GStrv items = g_new0 (char *, entry->list->len + 1);

  for (guint i = 0; i < entry->list->len; i++)
    items[i] = mw_field_format (entry->field, g_array_index (entry->list, double, i), units);
  return items;
}

static MwCalculationLine *
describe_entry (const MwWorksheet *sheet, const MwEntry *entry)
{
  const MwField *field = entry->field;
  MwCalculationLine *line = g_new0 (MwCalculationLine, 1);

  line->key = field->key;
  line->name = _ (field->name);
  line->symbol = field->symbol ? mw_expr_print_symbol (field->symbol, MW_NOTATION_MARKUP) : NULL;
  if (mw_entry_is_withheld (entry)) {
    line->value = g_strdup (mw_worksheet_show (sheet, field->key));
    line->explanation = g_strdup (_ ("It rests on a value that has not been entered."));
    return line;
  }
  line->value = entry->list ? describe_steps (sheet, entry) : NULL;
  if (line->value == NULL) {
    line->value = g_strdup (mw_worksheet_show (sheet, field->key));
    line->items = entry->list ? format_items (entry, mw_worksheet_get_units (sheet)) : NULL;
  }
  line->pinned = entry->pinned;
  if (entry->pinned && entry->has_rule_value)
    line->rule_value = mw_field_format (field, entry->rule_number, mw_worksheet_get_units (sheet));
  if (entry->rule)
    describe_rule (line, sheet, entry);
  if (entry->has_rule_value && fabs (entry->rule_number - entry->exact_number) > ROUNDING_NOISE)
    describe_rounding (line, sheet, entry);
  if (entry->table && *entry->table->origin)
    line->explanation = g_strdup (entry->table->origin);
  else if (entry->unknown)
    line->explanation = g_strdup (field->estimate ? _ ("Not known, and estimated in the working.")
                                                  : _ ("Not entered. A default stands in."));
  return line;
}

static GPtrArray *
describe_fields (const MwWorksheet *sheet, const MwField *fields, GHashTable *named_misprints)
{
  GPtrArray *lines = g_ptr_array_new_with_free_func ((GDestroyNotify) free_line);

  for (const MwField *field = fields; field && field->key; field++) {
    const MwEntry *entry = mw_worksheet_find (sheet, field->key);

    if (!entry->applies)
      continue;
    g_ptr_array_add (lines, describe_entry (sheet, entry));
    if (entry->rule && entry->rule->misprint)
      g_hash_table_add (named_misprints, (gpointer) entry->rule->misprint);
  }
  return lines;
}

static void
list_sections (MwCalculation *self)
{
  const MwType *type = mw_worksheet_get_type (self->sheet);
  g_autoptr (GHashTable) named_misprints = g_hash_table_new (NULL, NULL);

  for (const MwSection *const *table = type->sections; *table; table++) {
    MwCalculationSection *section;

    if (*table == &mw_parts_listing_section)
      continue;
    section = g_new (MwCalculationSection, 1);
    section->title = _ ((*table)->title);
    section->inputs = describe_fields (self->sheet, (*table)->inputs, named_misprints);
    section->results = describe_fields (self->sheet, (*table)->results, named_misprints);
    if (section->inputs->len + section->results->len > 0)
      g_ptr_array_add (self->sections, section);
    else
      free_section (section);
  }
  for (const MwMisprint *const *misprint = type->misprints; misprint && *misprint; misprint++)
    if (!g_hash_table_contains (named_misprints, *misprint))
      g_ptr_array_add (self->misprints, describe_misprint (*misprint));
}

static void
list_checks (MwCalculation *self, MwStatus status)
{
  for (guint i = 0; i < mw_worksheet_get_n_checks (self->sheet); i++) {
    const MwCheck *check = mw_worksheet_get_check (self->sheet, i);

    if (check->status == status)
      g_ptr_array_add (self->checks, (gpointer) check);
  }
}

const char *
mw_calculation_line_get_relation (const MwCalculationLine *self)
{
  return g_str_has_prefix (self->value, MW_ESTIMATE_MARK) ? " " : " = ";
}

MwCalculation *
mw_calculation_new (MwWorksheet *sheet)
{
  MwCalculation *self = g_new (MwCalculation, 1);

  *self = (MwCalculation){
    .sheet = mw_worksheet_ref (sheet),
    .sections = g_ptr_array_new_with_free_func ((GDestroyNotify) free_section),
    .checks = g_ptr_array_new (),
    .notes = g_ptr_array_new (),
    .misprints = g_ptr_array_new_with_free_func (g_free),
    .children = g_ptr_array_new_with_free_func ((GDestroyNotify) mw_calculation_free),
  };
  list_sections (self);
  list_checks (self, MW_STATUS_FAILED);
  list_checks (self, MW_STATUS_WARNING);
  list_checks (self, MW_STATUS_OK);
  for (guint i = 0; i < mw_worksheet_get_n_notes (sheet); i++)
    g_ptr_array_add (self->notes, (gpointer) mw_worksheet_get_note (sheet, i));
  for (guint i = 0; i < mw_worksheet_get_n_children (sheet); i++) {
    const MwChild *kept = mw_worksheet_get_child (sheet, i);
    MwCalculation *child = mw_calculation_new (kept->sheet);

    child->title = kept->title;
    g_ptr_array_add (self->children, child);
  }
  return self;
}

void
mw_calculation_free (MwCalculation *self)
{
  g_ptr_array_unref (self->sections);
  g_ptr_array_unref (self->checks);
  g_ptr_array_unref (self->notes);
  g_ptr_array_unref (self->misprints);
  g_ptr_array_unref (self->children);
  mw_worksheet_unref (self->sheet);
  g_free (self);
}
