/* Reads one component's texts, following their links, and computes its worksheet. */
#include "project/mw-evaluate.h"

#include "project/mw-faults.h"
#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-suggest.h"
#include "worksheet/mw-check.h"
#include "worksheet/mw-plan.h"

/* In a larger project, looking for the nearest id at every broken link would take quadratic time. */
#define MAX_COMPONENTS_TO_SUGGEST 100

typedef enum {
  UNREAD,
  READING,
  READ
} Progress;

typedef struct {
  Progress progress;
  double number;
  gboolean estimated, guessed; /* what it links to */
  GError *fault;
} FieldValue;

typedef struct {
  MwLinkResolver resolver;
  MwNode *node;
  FieldValue *values; /* indexed as the record's texts */
  GPtrArray *reading; /* the keys whose links are being followed */

  /* While computing: the components that it forms a cycle with. */
  GHashTable *cycle;
  const GPtrArray *cycle_ids;
} Evaluation;

static const FieldValue *read_field (const Evaluation *self, guint index);

static gboolean
is_faultless (const Evaluation *self)
{
  for (guint i = 0; i < self->node->record->n_texts; i++)
    if (self->values[i].fault)
      return FALSE;
  return TRUE;
}

static const char **
list_keys (const MwType *type)
{
  const char **keys = g_new0 (const char *, mw_type_get_n_fields (type) + 1);

  for (guint i = 0; i < mw_type_get_n_fields (type); i++)
    keys[i] = mw_type_get_field (type, i)->key;
  return keys;
}

/* The evaluation may be NULL where the error is. Finding the nearest name costs far more than a link, so only
 * a component's first fault gets one. */
static const MwField *
find_linkable_field (const Evaluation *self, MwNode *target, const char *link, GError **error)
{
  const MwType *type = target->record->type;
  const MwField *field = type ? mw_type_find_field (type, mw_link_get_key (link)) : NULL;
  g_autofree const char **keys = NULL;

  if (field && field->kind == MW_FIELD_NUMBER)
    return field;
  if (field || type == NULL) {
    g_set_error (error, MW_ERROR, MW_ERROR_LINK,
                 field ? _ ("“%s” is not a number.") : _ ("“%s” belongs to a component of unknown type."),
                 link);
    return NULL;
  }
  if (self && is_faultless (self))
    keys = list_keys (type);
  mw_set_unknown_error (error, mw_link_get_key (link), keys,
                        _ ("The link “%s” names a value that its component does not have."), link);
  return NULL;
}

static gboolean
fail_on_fault (const char *link, GError **error)
{
  g_set_error (error, MW_ERROR, MW_ERROR_LINK, _ ("“%s” rests on a value that is wrong. Mend that first."),
               link);
  return FALSE;
}

static gboolean
resolve_own (const Evaluation *self, const MwField *field, const char *link, double *number, GError **error)
{
  const guint index = mw_record_find (self->node->record, field->key);
  const FieldValue *value;

  if (!mw_field_is_input (field)) {
    g_set_error (error, MW_ERROR, MW_ERROR_LINK,
                 _ ("“%s” is a result of this component, so the link would form a cycle."), link);
    return FALSE;
  }
  if (self->values[index].progress == READING) {
    mw_graph_set_cycle_error (error, self->reading);
    return FALSE;
  }
  value = read_field (self, index);
  *number = value->number;
  if (isnan (*number)) {
    g_set_error (error, MW_ERROR, MW_ERROR_LINK, _ ("“%s” has no value in the present design."), link);
    return FALSE;
  }
  if (g_error_matches (value->fault, MW_ERROR, MW_ERROR_LINK)) {
    g_propagate_error (error, g_error_copy (value->fault));
    return FALSE;
  }
  return value->fault == NULL || fail_on_fault (link, error);
}

static gboolean
resolve_other (MwNode *target, const MwField *field, const char *link, double *number, GError **error)
{
  const MwEntry *entry = mw_worksheet_find (mw_node_get_worksheet (target), field->key);

  if (mw_field_is_input (field) ? mw_node_get_fault (target, field->key) != NULL : target->unreliable)
    return fail_on_fault (link, error);
  if (!entry->has_value) {
    g_set_error (error, MW_ERROR, MW_ERROR_LINK, _ ("“%s” has no value in the present design."), link);
    return FALSE;
  }
  *number = entry->number;
  return TRUE;
}

/* For a link that is not in the project yet: whether its target rests on the component. */
static gboolean
would_close_cycle (MwNode *node, MwNode *target, GError **error)
{
  g_autoptr (GHashTable) dependents = mw_node_find_dependents (node);
  g_autoptr (GPtrArray) ids = NULL;

  if (!g_hash_table_contains (dependents, target))
    return FALSE;
  ids = g_ptr_array_new ();
  g_ptr_array_add (ids, node->record->id);
  for (; target != node; target = mw_graph_find (node->graph, g_hash_table_lookup (dependents, target)))
    g_ptr_array_add (ids, target->record->id);
  mw_graph_set_cycle_error (error, ids);
  return TRUE;
}

static gboolean
is_in_cycle (const Evaluation *self, MwNode *target, GError **error)
{
  if (self->cycle == NULL)
    return would_close_cycle (self->node, target, error);
  if (!g_hash_table_contains (self->cycle, target))
    return FALSE;
  mw_graph_set_cycle_error (error, self->cycle_ids);
  return TRUE;
}

static MwNode *
find_target (const Evaluation *self, const char *link, GError **error)
{
  const MwGraph *graph = self->node->graph;
  g_autofree char *id = mw_link_get_id (link);
  MwNode *target = mw_graph_find (graph, id);
  g_autofree const char **ids = NULL;

  if (g_str_equal (id, self->node->record->id))
    return self->node;
  if (target)
    return target;
  if (graph && is_faultless (self) &&
      (self->cycle == NULL || g_hash_table_size (graph->by_id) <= MAX_COMPONENTS_TO_SUGGEST))
    ids = (const char **) g_hash_table_get_keys_as_array (graph->by_id, NULL);
  mw_set_unknown_error (error, id, ids, _ ("The link “%s” names a component that the project does not have."),
                        link);
  return NULL;
}

static gboolean
resolve (const MwLinkResolver *resolver, const char *link, MwValue *value, GError **error)
{
  const Evaluation *self = (const Evaluation *) resolver;
  MwNode *target = find_target (self, link, error);
  const MwField *field = target ? find_linkable_field (self, target, link, error) : NULL;

  if (field == NULL) {
    if (error)
      (*error)->code = MW_ERROR_LINK;
    return FALSE;
  }
  value->quantity = field->quantity;
  if (target == self->node)
    return resolve_own (self, field, link, &value->number, error);
  if (is_in_cycle (self, target, error) || !resolve_other (target, field, link, &value->number, error))
    return FALSE;
  for (guint i = 0; i < self->node->record->n_texts; i++)
    if (self->values[i].progress == READING) {
      self->values[i].estimated |= mw_worksheet_find (target->sheet, field->key)->estimated;
      self->values[i].guessed |= mw_worksheet_find (target->sheet, field->key)->guessed;
    }
  return TRUE;
}

static gboolean
check_referent (const Evaluation *self, const MwField *field, const char *id, GError **error)
{
  MwNode *target = mw_graph_find (self->node->graph, id);
  g_autofree char *word = mw_error_shorten_quote (id);

  if (target == NULL)
    g_set_error (error, MW_ERROR, MW_ERROR_LINK, _ ("The project has no component “%s”."), word);
  else if (target == self->node)
    g_set_error_literal (error, MW_ERROR, MW_ERROR_LINK, _ ("A component cannot name itself."));
  else if (!mw_field_may_refer_to (field, target->record->type))
    g_set_error (error, MW_ERROR, MW_ERROR_LINK, _ ("“%s” is of a type that does not belong here."), word);
  else if (!is_in_cycle (self, target, error))
    return (mw_node_get_worksheet (target) && !target->unreliable) || fail_on_fault (word, error);
  return FALSE;
}

/* Clears the value where one of them is wrong. */
static gboolean
check_referents (const Evaluation *self, const MwField *field, MwTyped *typed, GError **error)
{
  g_auto (GStrv) ids = mw_field_split_ids (typed->stored);

  for (char **id = ids; *id; id++) {
    if (!check_referent (self, field, *id, error)) {
      mw_typed_clear (typed);
      return FALSE;
    }
  }
  return TRUE;
}

static gboolean
read_text (const Evaluation *self, guint index, const char *text, gboolean decimal_comma, MwTyped *typed,
           GError **error)
{
  const MwField *field = mw_type_get_field (self->node->record->type, index);
  const MwReading reading = { self->node->units, decimal_comma, &self->resolver };
  gboolean sound;

  self->values[index].progress = READING;
  g_ptr_array_add (self->reading, (char *) field->key);
  sound = mw_field_parse (field, text, &reading, typed, error) &&
          (field->kind != MW_FIELD_REFERENCE || check_referents (self, field, typed, error));
  g_ptr_array_remove_index (self->reading, self->reading->len - 1);
  self->values[index].progress = READ;
  return sound;
}

static const FieldValue *
read_field (const Evaluation *self, guint index)
{
  const MwRecord *record = self->node->record;
  const MwPlannedField *planned = &mw_plan_get (record->type)->fields[index];
  FieldValue *value = &self->values[index];
  g_auto (MwTyped) typed = { 0 };

  if (value->progress != UNREAD)
    return value;
  if (g_strcmp0 (record->texts[index], planned->field->preset) == 0)
    value->number = planned->preset;
  else if (read_text (self, index, record->texts[index], FALSE, &typed, &value->fault))
    value->number = typed.number;
  return value;
}

static Evaluation
begin_evaluation (MwNode *node)
{
  return (Evaluation){ { resolve }, node, g_new0 (FieldValue, node->record->n_texts), g_ptr_array_new () };
}

static void
end_evaluation (Evaluation *self)
{
  for (guint i = 0; i < self->node->record->n_texts; i++)
    g_clear_error (&self->values[i].fault);
  g_free (self->values);
  g_ptr_array_unref (self->reading);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Evaluation, end_evaluation)

/* Tables that are still in use pass from the old cache to the new. */
static void
set_table (const Evaluation *self, guint index, MwWorksheet *sheet, GHashTable *cached)
{
  MwNode *node = self->node;
  const MwField *field = mw_type_get_field (node->record->type, index);
  char *text = node->record->texts[index];
  MwDataTable *table = cached ? g_hash_table_lookup (cached, text) : NULL;

  if (table)
    mw_data_table_ref (table);
  else if (!mw_field_parse_table (field, text, node->units, &table, &self->values[index].fault) ||
           table == NULL)
    return;
  if (node->tables == NULL)
    node->tables = g_hash_table_new_full (NULL, NULL, (GDestroyNotify) g_ref_string_release,
                                          (GDestroyNotify) mw_data_table_unref);
  mw_worksheet_set_table (sheet, field->key, table);
  g_hash_table_insert (node->tables, g_ref_string_acquire (text), table);
}

static void
set_referents (const MwNode *node, const MwField *field, const char *text, MwWorksheet *sheet)
{
  g_auto (GStrv) ids = mw_field_split_ids (text);

  for (char **id = ids; *id; id++) {
    const MwNode *target = mw_graph_find (node->graph, *id);

    mw_worksheet_add_referent (sheet, field->key,
                               &(MwReferent){ *id, mw_record_get_name (target->record), target->sheet });
  }
}

static void
set_values (const Evaluation *self, MwWorksheet *sheet)
{
  const MwRecord *record = self->node->record;
  g_autoptr (GHashTable) cached = g_steal_pointer (&self->node->tables);

  for (guint i = 0; i < record->n_texts; i++) {
    const MwField *field = mw_type_get_field (record->type, i);

    if (field->kind == MW_FIELD_TABLE)
      set_table (self, i, sheet, cached);
    else if (record->texts[i] == NULL || read_field (self, i)->fault)
      continue;
    else if (field->kind == MW_FIELD_REFERENCE)
      set_referents (self->node, field, record->texts[i], sheet);
    else if (field->kind == MW_FIELD_TEXT)
      mw_worksheet_set_text (sheet, field->key, record->texts[i], NULL);
    else
      mw_worksheet_set (sheet, field->key, self->values[i].number);
    if (self->values[i].guessed)
      mw_worksheet_mark_guessed (sheet, field->key);
    else if (self->values[i].estimated)
      mw_worksheet_mark_estimated (sheet, field->key);
  }
}

/* All that it rests on is computed, but for the cycle that it is part of, if any. */
static void
evaluate (MwNode *node, const GPtrArray *cycle_ids, GHashTable *cycle)
{
  const MwRecord *record = node->record;
  g_auto (Evaluation) self = begin_evaluation (node);
  g_autoptr (MwWorksheet) former = g_steal_pointer (&node->former);
  g_autoptr (MwWorksheet) sheet = mw_worksheet_new (record->type, node->units);

  self.cycle = cycle;
  self.cycle_ids = cycle_ids;
  set_values (&self, sheet);
  if (former && is_faultless (&self) && !record->stray && !mw_worksheet_find_check (former, MW_CHECK_STRAY) &&
      mw_worksheet_is_given_alike (sheet, former)) {
    node->sheet = g_steal_pointer (&former);
    return;
  }
  mw_worksheet_compute (sheet);

  node->sheet = mw_worksheet_ref (sheet);
  for (guint i = 0; i < record->n_texts; i++)
    if (self.values[i].fault)
      mw_node_report_fault (node, mw_worksheet_get_entry (sheet, i), g_steal_pointer (&self.values[i].fault));
  mw_node_report_stray (node);
}

static void
evaluate_set (MwNode *const *members, guint n_members)
{
  g_autoptr (GHashTable) cycle = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();

  for (guint i = 0; i < n_members; i++) {
    g_hash_table_add (cycle, members[i]);
    g_ptr_array_add (ids, members[i]->record->id);
  }
  for (guint i = 0; i < n_members; i++)
    evaluate (members[i], ids, cycle);
}

MwWorksheet *
mw_node_get_worksheet (MwNode *self)
{
  if (self->sheet == NULL && self->record->type)
    mw_node_visit_uncomputed (self, evaluate_set);
  return self->sheet;
}

const GError *
mw_node_get_fault (MwNode *self, const char *key)
{
  mw_node_get_worksheet (self);
  return self->faults ? g_hash_table_lookup (self->faults, key) : NULL;
}

gboolean
mw_node_read_text (MwNode *self, guint index, const char *text, gboolean decimal_comma, MwTyped *typed,
                   GError **error)
{
  g_auto (Evaluation) evaluation = begin_evaluation (self);

  return read_text (&evaluation, index, text, decimal_comma, typed, error);
}

char *
mw_evaluate_link (const MwGraph *graph, const char *link)
{
  g_autofree char *id = mw_link_get_id (link);
  MwNode *target = mw_graph_find (graph, id);
  const MwField *field = target ? find_linkable_field (NULL, target, link, NULL) : NULL;
  double number;

  if (field == NULL || !resolve_other (target, field, link, &number, NULL))
    return NULL;
  return mw_typed_store (number, field->quantity, target->units);
}
