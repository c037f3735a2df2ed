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
mw_step_accept_pin (MwStep *self)
{
  self->entry->pin_suffices = TRUE;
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

    mw_worksheet_note_reading (self, operand);
    if (!mw_entry_has_number (operand))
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

static double
round_for_workshop (const MwWorksheet *self, const MwEntry *entry)
{
  const MwField *field = entry->field;
  const MwSeries series = entry->rule && entry->rule->series ? entry->rule->series : field->series;
  const MwFormatFlags safe = mw_field_get_safe_rounding (field);

  return series ? mw_sizes_round (mw_worksheet_get_sizes (self), series, entry->rule_number,
                                  safe ? safe : field->format)
                : entry->rule_number;
}

static void
fill_unknown_input (MwWorksheet *self, const MwPlannedField *planned, MwEntry *estimate)
{
  MwEntry *input = planned->estimates ? &self->entries[planned->estimates - self->plan->fields] : NULL;

  if (input && input->unknown && input->applies && estimate->has_value) {
    input->number = estimate->number;
    input->has_value = TRUE;
    estimate->estimated = !estimate->pinned;
  }
}

/* Returns FALSE where the rule's mathematics had no answer. */
static gboolean
settle_result (MwWorksheet *self, const MwPlannedField *planned, MwEntry *entry)
{
  gboolean answered;

  self->settling = entry;
  if (mw_worksheet_meets (self, planned->when))
    for (guint i = 0; i < planned->n_rules && entry->rule == NULL; i++)
      if (mw_worksheet_meets (self, planned->rules[i].when))
        entry->rule = planned->rules[i].rule;

  entry->applies = entry->rule != NULL;
  if (entry->applies)
    apply_rule (self, entry);
  answered = isfinite (entry->rule_number);
  if (!answered)
    entry->rule_number = 0;
  entry->exact_number = entry->rule_number;
  entry->rule_number = round_for_workshop (self, entry);
  self->settling = NULL;

  entry->has_value = entry->applies && (entry->pinned || entry->has_rule_value);
  if (!entry->pinned || !entry->applies)
    entry->number = entry->rule_number;
  if (entry->field->measured && !entry->pinned && entry->has_value &&
      entry->rule->origin != MW_ORIGIN_GEOMETRY && mw_worksheet_is_survey (self)) {
    /* It is shown as assumed, whatever its rule read. */
    entry->estimated = TRUE;
    entry->guessed = FALSE;
  }
  fill_unknown_input (self, planned, entry);
  return answered || entry->pinned;
}

/* A hidden input must not act on the design, so its default stands in. */
static void
settle_input (MwWorksheet *self, const MwPlannedField *planned, MwEntry *entry)
{
  entry->applies = entry->has_value = mw_worksheet_meets (self, planned->when);
  if (!entry->applies)
    entry->number = planned->preset;
  if (entry->unknown && entry->field->estimate)
    entry->has_value = FALSE;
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

/* Where earlier results gave way to a pin, its rule would only echo it. So the rule is asked without it. */
static void
find_rule_value_without_pin (MwWorksheet *self, MwEntry *entry)
{
  const MwEntry *free_entry;

  entry->unpinned = mw_worksheet_new_trial (self);
  mw_worksheet_unpin (entry->unpinned, entry->field->key);
  mw_worksheet_compute_until (entry->unpinned, entry->field->key);
  free_entry = &entry->unpinned->entries[entry - self->entries];
  entry->has_rule_value = free_entry->has_rule_value && !free_entry->guessed;
  entry->rule_number = free_entry->rule_number;
  entry->exact_number = free_entry->exact_number;
  entry->explanation = free_entry->explanation;
  if (free_entry->rule)
    entry->rule = free_entry->rule;
}

void
mw_worksheet_compute (MwWorksheet *self)
{
  const MwField *unanswered;

  g_return_if_fail (self->n_settled < self->plan->n_fields);

  unanswered = settle (self, self->plan->n_fields);
  for (MwEntry *entry = self->entries; entry < self->entries + self->plan->n_fields; entry++)
    if (entry->steers && entry->applies)
      find_rule_value_without_pin (self, entry);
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
  mw_worksheet_judge_inputs (self);
}
