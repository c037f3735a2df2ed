/* A worksheet's values and formulas as text. */
#include "worksheet/mw-worksheet-private.h"

#include "quantity/mw-i18n.h"

static char *
format_list (const MwWorksheet *self, const MwEntry *entry)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < entry->list->len; i++) {
    g_autofree char *number =
      mw_field_format (entry->field, g_array_index (entry->list, double, i), self->units);

    g_string_append_printf (text, "%s%s", i > 0 ? "; " : "", number);
  }
  if (text->len == 0)
    g_string_append (text, C_ ("empty list", "none"));
  return g_string_free (text, FALSE);
}

static char *
format_contents (const MwWorksheet *self, const MwEntry *entry)
{
  GString *names;

  if (entry->table)
    return mw_data_table_summarize (entry->table, entry->field->quantity, self->units);
  if (entry->referents == NULL)
    return g_strdup (entry->text ? entry->text : "–");
  names = g_string_new (NULL);
  for (guint i = 0; i < entry->referents->len; i++)
    g_string_append_printf (names, "%s%s", i > 0 ? "; " : "",
                            g_array_index (entry->referents, MwReferent, i).name);
  return g_string_free (names, FALSE);
}

char *
mw_worksheet_format_given (const MwWorksheet *self, const MwEntry *entry)
{
  if (entry->field->kind >= MW_FIELD_TEXT)
    return format_contents (self, entry);
  return mw_field_format (entry->field, entry->unknown ? MW_UNKNOWN : entry->given_number, self->units);
}

char *
mw_worksheet_format_number (const MwWorksheet *self, const MwEntry *entry)
{
  const MwField *field = entry->field;

  if (field->kind != MW_FIELD_NUMBER || !entry->estimated)
    return mw_field_format (field, entry->number, self->units);
  return mw_format_value (entry->number, field->quantity, self->units, field->format | MW_FORMAT_ROUGH);
}

const char *
mw_worksheet_show (const MwWorksheet *self, const char *key)
{
  const MwEntry *entry = mw_worksheet_require (self, key);
  g_autofree char *value = NULL;

  if (entry->field->kind >= MW_FIELD_TEXT || (entry->unknown && !entry->has_value))
    return mw_worksheet_keep_text (self, mw_worksheet_format_given (self, entry));
  if (!mw_entry_has_number (entry) || mw_entry_is_withheld (entry))
    return "–";
  if (entry->guessed && mw_field_is_input (entry->field))
    return "?";
  value = entry->list ? format_list (self, entry) : mw_worksheet_format_number (self, entry);
  return mw_worksheet_keep_text (
    self, g_strconcat (entry->estimated &&
                           (entry->list ? entry->list->len > 0 : entry->field->kind == MW_FIELD_NUMBER)
                         ? MW_ESTIMATE_MARK
                         : "",
                       value, NULL));
}

const char *
mw_worksheet_show_rounded (const MwWorksheet *self, double number, MwQuantity quantity, MwFormatFlags flags)
{
  return mw_worksheet_keep_text (self, mw_format_value (number, quantity, self->units, flags));
}

const char *
mw_worksheet_show_value (const MwWorksheet *self, double number, MwQuantity quantity)
{
  return mw_worksheet_show_rounded (self, number, quantity, MW_FORMAT_DEFAULT);
}

const char *
mw_worksheet_show_length (const MwWorksheet *self, double length)
{
  return mw_worksheet_show_value (self, length, MW_QUANTITY_LENGTH);
}

const char *
mw_worksheet_show_percent (const MwWorksheet *self, double ratio)
{
  g_autofree char *number = mw_format_number (100 * ratio, fabs (ratio) < 0.001 ? 3 : 1);

  return mw_worksheet_keep_text (self, g_strconcat (number, " %", NULL));
}

static const MwPlannedRule *
find_formula (const MwWorksheet *self, const MwEntry *entry)
{
  return entry->has_rule_value && entry->rule->formula ? mw_worksheet_get_planned_rule (self, entry) : NULL;
}

char *
mw_worksheet_print_formula (const MwWorksheet *self, const MwEntry *entry, MwNotation notation)
{
  const MwPlannedRule *rule = find_formula (self, entry);
  const char *symbols[MW_MAX_FORMULA_NAMES] = { NULL };
  g_autofree char *left = NULL;
  g_autofree char *right = NULL;

  if (rule == NULL)
    return NULL;
  for (guint i = 0; i < mw_expr_get_n_names (rule->formula); i++)
    symbols[i] = self->entries[rule->operands[i]].field->symbol;
  left = mw_expr_print_symbol (entry->field->symbol, notation);
  right = mw_expr_print_symbols (rule->formula, symbols, notation);
  return g_strconcat (left, " = ", right, NULL);
}

char *
mw_worksheet_print_numbers (const MwWorksheet *self, const MwEntry *entry, MwNotation notation)
{
  const MwPlannedRule *rule = find_formula (self, entry);
  MwValue values[MW_MAX_FORMULA_NAMES] = { { 0 } };

  if (rule == NULL || !mw_worksheet_read_operands (entry->unpinned ? entry->unpinned : self, rule, values))
    return NULL;
  return mw_expr_print_numbers (rule->formula, values, self->units, notation);
}
