#include "project/mw-evaluation.h"

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-suggest.h"
#include "worksheet/mw-plan.h"

/* In a larger project, looking for the nearest id at every broken link would take quadratic time. */
#define MAX_COMPONENTS_TO_SUGGEST 100

gboolean
mw_evaluation_is_faultless (const MwEvaluation *self)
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
find_linkable_field (const MwEvaluation *self, MwNode *target, const char *link, GError **error)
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
  if (self && mw_evaluation_is_faultless (self))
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
resolve_own (const MwEvaluation *self, const MwField *field, const char *link, double *number, GError **error)
{
  const guint index = mw_record_find (self->node->record, field->key);
  const MwFieldValue *value;

  if (!mw_field_is_input (field)) {
    g_set_error (error, MW_ERROR, MW_ERROR_LINK,
                 _ ("“%s” is a result of this component, so the link would form a cycle."), link);
    return FALSE;
  }
  if (self->values[index].progress == MW_READING) {
    mw_graph_set_cycle_error (error, self->reading);
    return FALSE;
  }
  value = mw_evaluation_read_field (self, index);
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
is_in_cycle (const MwEvaluation *self, MwNode *target, GError **error)
{
  if (self->cycle == NULL)
    return would_close_cycle (self->node, target, error);
  if (!g_hash_table_contains (self->cycle, target))
    return FALSE;
  mw_graph_set_cycle_error (error, self->cycle_ids);
  return TRUE;
}

static MwNode *
find_target (const MwEvaluation *self, const char *link, GError **error)
{
  const MwGraph *graph = self->node->graph;
  g_autofree char *id = mw_link_get_id (link);
  MwNode *target = mw_graph_find (graph, id);
  g_autofree const char **ids = NULL;

  if (g_str_equal (id, self->node->record->id))
    return self->node;
  if (target)
    return target;
  if (graph && mw_evaluation_is_faultless (self) &&
      (self->cycle == NULL || g_hash_table_size (graph->by_id) <= MAX_COMPONENTS_TO_SUGGEST))
    ids = (const char **) g_hash_table_get_keys_as_array (graph->by_id, NULL);
  mw_set_unknown_error (error, id, ids, _ ("The link “%s” names a component that the project does not have."),
                        link);
  return NULL;
}

static gboolean
resolve (const MwLinkResolver *resolver, const char *link, MwValue *value, GError **error)
{
  const MwEvaluation *self = (const MwEvaluation *) resolver;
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
    if (self->values[i].progress == MW_READING) {
      self->values[i].estimated |= mw_worksheet_find (target->sheet, field->key)->estimated;
      self->values[i].guessed |= mw_worksheet_find (target->sheet, field->key)->guessed;
    }
  return TRUE;
}

static gboolean
check_referent (const MwEvaluation *self, const MwField *field, const char *id, GError **error)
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
check_referents (const MwEvaluation *self, const MwField *field, MwTyped *typed, GError **error)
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
read_text (const MwEvaluation *self, guint index, const char *text, gboolean decimal_comma, MwTyped *typed,
           GError **error)
{
  const MwField *field = mw_type_get_field (self->node->record->type, index);
  const MwReading reading = { self->node->units, decimal_comma, &self->resolver };
  gboolean sound;

  self->values[index].progress = MW_READING;
  g_ptr_array_add (self->reading, (char *) field->key);
  sound = mw_field_parse (field, text, &reading, typed, error) &&
          (field->kind != MW_FIELD_REFERENCE || check_referents (self, field, typed, error));
  g_ptr_array_remove_index (self->reading, self->reading->len - 1);
  self->values[index].progress = MW_READ;
  return sound;
}

const MwFieldValue *
mw_evaluation_read_field (const MwEvaluation *self, guint index)
{
  const MwRecord *record = self->node->record;
  const MwPlannedField *planned = &mw_plan_get (record->type)->fields[index];
  MwFieldValue *value = &self->values[index];
  g_auto (MwTyped) typed = { 0 };

  if (value->progress != MW_UNREAD)
    return value;
  if (g_strcmp0 (record->texts[index], planned->field->preset) == 0)
    value->number = planned->preset;
  else if (read_text (self, index, record->texts[index], FALSE, &typed, &value->fault))
    value->number = typed.number;
  return value;
}

MwEvaluation
mw_evaluation_begin (MwNode *node)
{
  return (
    MwEvaluation){ { resolve }, node, g_new0 (MwFieldValue, node->record->n_texts), g_ptr_array_new () };
}

void
mw_evaluation_end (MwEvaluation *self)
{
  for (guint i = 0; i < self->node->record->n_texts; i++)
    g_clear_error (&self->values[i].fault);
  g_free (self->values);
  g_ptr_array_unref (self->reading);
}

gboolean
mw_node_read_text (MwNode *self, guint index, const char *text, gboolean decimal_comma, MwTyped *typed,
                   GError **error)
{
  g_auto (MwEvaluation) evaluation = mw_evaluation_begin (self);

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
