#include "worksheet/mw-plan.h"

#include "worksheet/mw-field.h"

int
mw_plan_find (const MwPlan *self, const char *key)
{
  const MwPlannedField *planned = g_hash_table_lookup (self->by_key, key);

  return planned ? (int) (planned - self->fields) : -1;
}

static void
collect_fields (GArray *fields, const MwField *table)
{
  for (const MwField *field = table; field && field->key; field++) {
    const MwPlannedField planned = { .field = field };

    g_array_append_val (fields, planned);
  }
}

static void
read_preset (MwPlannedField *planned)
{
  const MwField *field = planned->field;
  g_auto (MwTyped) typed = { 0 };
  g_autoptr (GError) error = NULL;

  if (field->preset == NULL || !mw_field_parse (field, field->preset, &(MwReading){ 0 }, &typed, &error))
    g_error ("The default of %s is wrong: %s", field->key, error ? error->message : "missing");
  planned->preset = typed.number;
}

static void
compile_formula (const MwPlan *self, const MwField *field, MwPlannedRule *planned)
{
  MwQuantity quantities[MW_MAX_FORMULA_NAMES] = { 0 };
  g_autoptr (GError) error = NULL;

  planned->formula = mw_expr_parse_formula (planned->rule->formula, &error);
  if (planned->formula == NULL)
    g_error ("The formula of %s does not parse: %s", field->key, error->message);
  if (field->symbol == NULL || mw_expr_get_n_names (planned->formula) > MW_MAX_FORMULA_NAMES)
    g_error ("The formula of %s has no symbol, or too many names", field->key);

  for (guint i = 0; i < mw_expr_get_n_names (planned->formula); i++) {
    const char *name = mw_expr_get_name (planned->formula, i);
    const int index = mw_plan_find (self, name);

    if (index < 0 || self->fields[index].field->symbol == NULL)
      g_error ("The formula of %s names %s, which is no field with a symbol", field->key, name);
    /* A later result has a value only if it is pinned. */
    if (index >= mw_plan_find (self, field->key) && self->fields[index].field->pinning == MW_PIN_NEVER)
      g_error ("The formula of %s names %s, which comes later", field->key, name);
    planned->operands[i] = index;
    quantities[i] = self->fields[index].field->quantity;
  }
  if (!mw_expr_check (planned->formula, quantities, field->quantity, &error))
    g_error ("The formula of %s is wrong: %s", field->key, error->message);
}

static void
compile_rules (const MwPlan *self, MwPlannedField *planned)
{
  const MwField *field = planned->field;

  if (field->rules == NULL)
    g_error ("The result %s has no rule", field->key);
  while (field->rules[planned->n_rules].formula || field->rules[planned->n_rules].step)
    planned->n_rules++;

  planned->rules = g_new0 (MwPlannedRule, planned->n_rules);
  for (guint i = 0; i < planned->n_rules; i++) {
    planned->rules[i].rule = &field->rules[i];
    planned->rules[i].when = mw_condition_compile (self, field->rules[i].when);
    if (field->rules[i].origin == MW_ORIGIN_BOOK && field->rules[i].source == NULL)
      g_error ("A rule of %s has no source", field->key);
    if (field->rules[i].formula)
      compile_formula (self, field, &planned->rules[i]);
  }
}

static void
attach_estimate (const MwPlan *self, const MwPlannedField *input)
{
  const int index = mw_plan_find (self, input->field->estimate);

  if (index < (int) self->n_inputs)
    g_error ("The estimate of %s is no result", input->field->key);
  self->fields[index].estimates = input;
}

static MwPlan *
compile (const MwType *type)
{
  MwPlan *self = g_new0 (MwPlan, 1);
  GArray *fields = g_array_new (FALSE, FALSE, sizeof (MwPlannedField));

  for (const MwSection *const *section = type->sections; *section; section++)
    collect_fields (fields, (*section)->inputs);
  collect_fields (fields, mw_notes_section.inputs);
  self->n_inputs = fields->len;
  for (const MwSection *const *section = type->sections; *section; section++)
    collect_fields (fields, (*section)->results);
  self->n_fields = fields->len;
  self->fields = (MwPlannedField *) g_array_free (fields, FALSE);

  self->by_key = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < self->n_fields; i++)
    if (!g_hash_table_insert (self->by_key, (char *) self->fields[i].field->key, &self->fields[i]))
      g_error ("%s has the key %s twice", type->key, self->fields[i].field->key);

  for (guint i = 0; i < self->n_fields; i++)
    self->fields[i].when = mw_condition_compile (self, self->fields[i].field->when);
  for (guint i = 0; i < self->n_inputs; i++) {
    read_preset (&self->fields[i]);
    if (self->fields[i].field->estimate)
      attach_estimate (self, &self->fields[i]);
  }
  for (guint i = self->n_inputs; i < self->n_fields; i++)
    compile_rules (self, &self->fields[i]);
  return self;
}

const MwPlan *
mw_plan_get (const MwType *type)
{
  static GMutex mutex;
  static GHashTable *plans;
  MwPlan *plan;

  g_mutex_lock (&mutex);
  if (plans == NULL)
    plans = g_hash_table_new (NULL, NULL);
  plan = g_hash_table_lookup (plans, type);
  if (plan == NULL) {
    plan = compile (type);
    g_hash_table_insert (plans, (MwType *) type, plan);
  }
  g_mutex_unlock (&mutex);
  return plan;
}
