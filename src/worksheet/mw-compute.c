/* Applies a type's rules in the order of its tables, then runs its checks. */
#include "worksheet/mw-worksheet-private.h"

#include "quantity/mw-i18n.h"

struct _MwStep {
  MwWorksheet *sheet;
  MwEntry *entry;
};

const char *
mw_step_get_key (const MwStep *self)
{
  return self->entry->field->key;
}

G_GNUC_PRINTF (3, 0)
static void
give (MwStep *self, double number, const char *format, va_list arguments)
{
  self->entry->has_rule_value = isfinite (number);
  self->entry->rule_number = number;
  if (self->entry->has_rule_value)
    self->entry->explanation = mw_worksheet_keep_text (self->sheet, g_strdup_vprintf (format, arguments));
}

void
mw_step_give (MwStep *self, double number, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  give (self, number, format, arguments);
  va_end (arguments);
}

void
mw_step_give_choice (MwStep *self, const char *choice, const char *format, ...)
{
  const int index = mw_field_find_choice (self->entry->field, choice);
  va_list arguments;

  g_return_if_fail (index >= 0);

  va_start (arguments, format);
  give (self, index, format, arguments);
  va_end (arguments);
}

void
mw_step_give_list (MwStep *self, GArray *numbers, const char *format, ...)
{
  g_autoptr (GArray) list = numbers;
  gboolean finite = TRUE;
  va_list arguments;

  for (guint i = 0; i < list->len; i++)
    finite = finite && isfinite (g_array_index (list, double, i));
  va_start (arguments, format);
  give (self, finite ? (double) list->len : (double) NAN, format, arguments);
  va_end (arguments);
  if (finite)
    self->entry->list = g_steal_pointer (&list);
}

void
mw_step_keep_child (MwStep *self, const char *key, const char *title, MwWorksheet *child)
{
  const MwChild kept = { g_intern_string (key), mw_worksheet_keep_text (self->sheet, g_strdup (title)),
                         child };

  g_array_append_val (self->sheet->children, kept);
}

const MwPlannedRule *
mw_worksheet_get_planned_rule (const MwWorksheet *self, const MwEntry *entry)
{
  return &self->plan->fields[entry - self->entries].rules[entry->rule - entry->field->rules];
}

gboolean
mw_worksheet_read_operands (const MwWorksheet *self, const MwPlannedRule *rule, MwValue *values)
{
  for (guint i = 0; i < mw_expr_get_n_names (rule->formula); i++) {
    const MwEntry *operand = &self->entries[rule->operands[i]];

    if (!operand->has_value && !mw_field_is_input (operand->field))
      return FALSE;
    values[i] = (MwValue){ operand->number, operand->field->quantity };
  }
  return TRUE;
}

static void
apply_rule (MwWorksheet *self, MwEntry *entry)
{
  const MwPlannedRule *rule = mw_worksheet_get_planned_rule (self, entry);
  MwValue values[MW_MAX_FORMULA_NAMES] = { { 0 } };

  if (rule->formula == NULL) {
    entry->rule->step (&(MwStep){ self, entry }, self);
  } else if (mw_worksheet_read_operands (self, rule, values)) {
    entry->rule_number = mw_expr_evaluate (rule->formula, values, entry->field->quantity);
    entry->has_rule_value = isfinite (entry->rule_number);
  }
}

/* Returns FALSE where the rule's mathematics had no answer. */
static gboolean
settle_result (MwWorksheet *self, const MwPlannedField *planned, MwEntry *entry)
{
  gboolean answered;

  if (mw_worksheet_holds (self, entry->field->when))
    for (guint i = 0; i < planned->n_rules && entry->rule == NULL; i++)
      if (mw_worksheet_holds (self, planned->rules[i].rule->when))
        entry->rule = planned->rules[i].rule;

  entry->applies = entry->rule != NULL;
  if (entry->applies)
    apply_rule (self, entry);
  answered = isfinite (entry->rule_number);
  if (!answered)
    entry->rule_number = 0;

  entry->has_value = entry->applies && (entry->pinned || entry->has_rule_value);
  if (!entry->pinned || !entry->applies)
    entry->number = entry->rule_number;
  return answered || entry->pinned;
}

/* A hidden input must not act on the design, so its default stands in. */
static void
settle_input (MwWorksheet *self, const MwPlannedField *planned, MwEntry *entry)
{
  entry->applies = entry->has_value = mw_worksheet_holds (self, entry->field->when);
  if (!entry->applies)
    entry->number = planned->preset;
}

/* Returns the first result for which the rule's mathematics had no answer, or NULL. */
static const MwField *
settle (MwWorksheet *self, guint n_fields)
{
  const MwField *unanswered = NULL;

  for (; self->n_settled < n_fields; self->n_settled++) {
    const MwPlannedField *planned = &self->plan->fields[self->n_settled];
    MwEntry *entry = &self->entries[self->n_settled];

    if (mw_field_is_input (entry->field))
      settle_input (self, planned, entry);
    else if (!settle_result (self, planned, entry) && unanswered == NULL)
      unanswered = entry->field;
  }
  return unanswered;
}

void
mw_worksheet_compute_until (MwWorksheet *self, const char *key)
{
  settle (self, mw_worksheet_require (self, key) - self->entries + 1);
}

void
mw_worksheet_compute (MwWorksheet *self)
{
  const MwField *unanswered;

  g_return_if_fail (self->n_settled < self->plan->n_fields);

  unanswered = settle (self, self->plan->n_fields);
  for (const MwSection *const *section = self->type->sections; *section; section++)
    if ((*section)->check)
      (*section)->check (self);

  /* The type's own checks name the cause; this only catches what they missed. */
  if (unanswered && mw_worksheet_get_status (self) != MW_STATUS_FAILED)
    mw_worksheet_add_check (
      self, "computable", MW_STATUS_FAILED, unanswered->key,
      _ ("%s cannot be computed from these values. Check the inputs and pins that it rests on."),
      _ (unanswered->name));
  mw_worksheet_judge_pins (self);
}
