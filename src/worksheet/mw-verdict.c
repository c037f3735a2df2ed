#include "worksheet/mw-verdict.h"

#include "quantity/mw-i18n.h"
#include "worksheet/mw-worksheet-private.h"

void
mw_worksheet_leave_unexamined (MwWorksheet *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_ptr_array_add (self->unexamined,
                   (char *) mw_worksheet_keep_text (self, g_strdup_vprintf (format, arguments)));
  va_end (arguments);
}

GPtrArray *
mw_worksheet_list_unexamined (const MwWorksheet *self)
{
  GPtrArray *phrases = g_ptr_array_new_null_terminated (1, NULL, TRUE);

  g_ptr_array_extend (phrases, self->unexamined, NULL, NULL);
  for (const MwOmission *row = self->type->unexamined; row && row->phrase; row++)
    if (mw_worksheet_holds (self, row->when))
      g_ptr_array_add (phrases, (char *) _ (row->phrase));
  return phrases;
}

char *
mw_worksheet_describe_scope (const MwWorksheet *self)
{
  g_autoptr (GPtrArray) phrases = mw_worksheet_list_unexamined (self);
  g_autofree char *list = phrases->len > 0 ? g_strjoinv ("; ", (char **) phrases->pdata) : NULL;

  return list ? g_strdup_printf (_ ("Not examined: %s."), list) : NULL;
}

gboolean
mw_worksheet_is_missing (const MwWorksheet *self, const MwEntry *entry)
{
  const MwField *field = entry->field;

  return entry->unknown && entry->applies && field->estimate == NULL &&
         !(field->dispensable && mw_worksheet_holds (self, field->dispensable));
}

gboolean
mw_worksheet_only_asks (const MwWorksheet *self, const MwCheck *check)
{
  return check->cause && g_str_has_prefix (check->id, "unknown-") &&
         mw_worksheet_is_missing (self, mw_worksheet_require (self, check->cause));
}

guint
mw_worksheet_count_missing (const MwWorksheet *self)
{
  guint count = 0;

  for (guint i = 0; i < self->plan->n_inputs; i++) {
    const MwEntry *entry = &self->entries[i];

    count += mw_worksheet_is_missing (self, entry);
    for (guint k = 0; entry->field->many && entry->referents && k < entry->referents->len; k++)
      count += g_array_index (entry->referents, MwReferent, k).sheet->n_missing;
  }
  return count;
}

char *
mw_worksheet_describe_verdict (const MwWorksheet *self)
{
  const guint n_missing = mw_worksheet_count_missing (self);
  guint counts[MW_STATUS_FAILED + 1] = { 0 };
  GString *text;

  if (n_missing > 0)
    return g_strdup_printf (
      mw_ngettext ("No verdict: %u value not entered", "No verdict: %u values not entered", n_missing),
      n_missing);
  for (guint i = 0; i < mw_worksheet_get_n_checks (self); i++)
    counts[mw_worksheet_get_check (self, i)->status]++;

  text = g_string_new (NULL);
  if (counts[MW_STATUS_FAILED] > 0)
    g_string_printf (text, mw_ngettext ("%u check failed", "%u checks failed", counts[MW_STATUS_FAILED]),
                     counts[MW_STATUS_FAILED]);
  else if (counts[MW_STATUS_OK] > 0)
    g_string_printf (text, mw_ngettext ("%u check passed", "%u checks passed", counts[MW_STATUS_OK]),
                     counts[MW_STATUS_OK]);
  if (counts[MW_STATUS_WARNING] > 0) {
    g_string_append (text, text->len > 0 ? ", " : "");
    g_string_append_printf (text, mw_ngettext ("%u warning", "%u warnings", counts[MW_STATUS_WARNING]),
                            counts[MW_STATUS_WARNING]);
  }
  if (text->len == 0)
    g_string_append (text, _ ("Nothing was checked"));
  return g_string_free (text, FALSE);
}

static const char *
describe_unused (const MwWorksheet *self, const MwEntry *entry)
{
  g_autofree char *value = mw_worksheet_format_given (self, entry);
  g_autofree char *needs = mw_worksheet_describe_unmet (self, entry->field->when);

  return mw_worksheet_keep_text (
    self, g_strdup_printf (_ ("“%s” (%s) is given as %s, but is not used. It needs %s."),
                           _ (entry->field->name), entry->field->key, value, needs));
}

void
mw_worksheet_warn_if_unused (MwWorksheet *self, const char *key)
{
  const MwEntry *entry = mw_worksheet_require (self, key);
  const char *message;

  if (entry->applies)
    return;
  /* The worksheet keeps equal texts once, so this finds the note. */
  message = describe_unused (self, entry);
  g_ptr_array_remove (self->notes, (char *) message);
  mw_worksheet_add_check (self, "unused-input", MW_STATUS_WARNING, key, "%s", message);
}

static gboolean
differs_from_default (const MwWorksheet *self, guint index)
{
  const MwEntry *entry = &self->entries[index];
  const double preset = self->plan->fields[index].preset;

  if (entry->table || entry->referents || entry->text)
    return TRUE;
  return !entry->unknown && fabs (entry->given_number - preset) > MW_ROUNDING_NOISE * fabs (preset);
}

void
mw_worksheet_judge_inputs (MwWorksheet *self)
{
  for (guint i = 0; i < self->plan->n_inputs; i++) {
    const MwEntry *entry = &self->entries[i];
    const MwField *field = entry->field;

    if (!entry->applies && differs_from_default (self, i))
      mw_worksheet_add_note (self, "%s", describe_unused (self, entry));
    else if (mw_worksheet_is_missing (self, entry))
      mw_worksheet_add_check (self, mw_worksheet_name_check (self, "unknown", field), MW_STATUS_WARNING,
                              field->key, _ ("“%s” has not been entered. What rests on it is left open."),
                              _ (field->name));
  }
  self->n_missing = mw_worksheet_count_missing (self);
}
