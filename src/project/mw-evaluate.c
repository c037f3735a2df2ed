/* Reads one component's texts, following their links, and computes its worksheet. */
#include "project/mw-project-private.h"

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-suggest.h"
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
  GError *fault;
} Slot;

typedef struct {
  MwLinkResolver resolver;
  MwComponent *component;
  Slot *slots;        /* indexed as the record's texts */
  GPtrArray *reading; /* the keys whose links are being followed */

  /* While computing: the components that it forms a cycle with. */
  GHashTable *cycle;
  const GPtrArray *cycle_ids;
} Evaluation;

static const Slot *read_slot (const Evaluation *self, guint index);

/* Finding the nearest name costs far more than a link, so only a component's first fault gets one. */
static gboolean
may_suggest (const Evaluation *self)
{
  for (guint i = 0; i < self->component->record->n_texts; i++)
    if (self->slots[i].fault)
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

/* The evaluation may be NULL where the error is. */
static const MwField *
find_linkable_field (const Evaluation *self, MwComponent *target, const char *link, GError **error)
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
  if (self && may_suggest (self))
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
  const guint index = mw_record_find (self->component->record, field->key);
  const Slot *slot;

  if (!mw_field_is_input (field)) {
    g_set_error (error, MW_ERROR, MW_ERROR_LINK,
                 _ ("“%s” is a result of this component, so the link would form a cycle."), link);
    return FALSE;
  }
  if (self->slots[index].progress == READING) {
    mw_links_set_cycle_error (error, self->reading);
    return FALSE;
  }
  slot = read_slot (self, index);
  *number = slot->number;
  if (g_error_matches (slot->fault, MW_ERROR, MW_ERROR_LINK)) {
    g_propagate_error (error, g_error_copy (slot->fault));
    return FALSE;
  }
  return slot->fault == NULL || fail_on_fault (link, error);
}

static gboolean
resolve_other (MwComponent *target, const MwField *field, const char *link, double *number, GError **error)
{
  const MwEntry *entry = mw_worksheet_find (mw_component_get_worksheet (target), field->key);

  if (mw_field_is_input (field) ? mw_component_get_fault (target, field->key) != NULL : target->unreliable)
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
would_close_cycle (MwComponent *component, MwComponent *target, GError **error)
{
  g_autoptr (GHashTable) dependents = mw_links_find_dependents_of (component);
  g_autoptr (GPtrArray) ids = NULL;

  if (!g_hash_table_contains (dependents, target))
    return FALSE;
  ids = g_ptr_array_new ();
  g_ptr_array_add (ids, component->record->id);
  for (; target != component;
       target = mw_project_find (component->project, g_hash_table_lookup (dependents, target), NULL))
    g_ptr_array_add (ids, target->record->id);
  mw_links_set_cycle_error (error, ids);
  return TRUE;
}

static gboolean
is_in_cycle (const Evaluation *self, MwComponent *target, GError **error)
{
  if (self->cycle == NULL)
    return would_close_cycle (self->component, target, error);
  if (!g_hash_table_contains (self->cycle, target))
    return FALSE;
  mw_links_set_cycle_error (error, self->cycle_ids);
  return TRUE;
}

static MwComponent *
find_target (const Evaluation *self, const char *link, GError **error)
{
  MwProject *project = self->component->project;
  g_autofree char *id = mw_link_get_id (link);
  MwComponent *target = project ? mw_project_find (project, id, NULL) : NULL;
  g_autofree const char **ids = NULL;

  if (g_str_equal (id, self->component->record->id))
    return self->component;
  if (target)
    return target;
  if (project && may_suggest (self) &&
      (self->cycle == NULL || mw_project_get_n_components (project) <= MAX_COMPONENTS_TO_SUGGEST))
    ids = (const char **) g_hash_table_get_keys_as_array (project->by_id, NULL);
  mw_set_unknown_error (error, id, ids, _ ("The link “%s” names a component that the project does not have."),
                        link);
  return NULL;
}

static gboolean
resolve (const MwLinkResolver *resolver, const char *link, MwValue *value, GError **error)
{
  const Evaluation *self = (const Evaluation *) resolver;
  MwComponent *target = find_target (self, link, error);
  const MwField *field = target ? find_linkable_field (self, target, link, error) : NULL;

  if (field == NULL) {
    if (error)
      (*error)->code = MW_ERROR_LINK;
    return FALSE;
  }
  value->quantity = field->quantity;
  if (target == self->component)
    return resolve_own (self, field, link, &value->number, error);
  return !is_in_cycle (self, target, error) && resolve_other (target, field, link, &value->number, error);
}

static gboolean
read_text (const Evaluation *self, guint index, const char *text, gboolean decimal_comma, MwTyped *typed,
           GError **error)
{
  const MwField *field = mw_type_get_field (self->component->record->type, index);
  const MwReading reading = { self->component->units, decimal_comma, &self->resolver };
  gboolean sound;

  self->slots[index].progress = READING;
  g_ptr_array_add (self->reading, (char *) field->key);
  sound = mw_field_parse (field, text, &reading, typed, error);
  g_ptr_array_remove_index (self->reading, self->reading->len - 1);
  self->slots[index].progress = READ;
  return sound;
}

static const Slot *
read_slot (const Evaluation *self, guint index)
{
  const MwRecord *record = self->component->record;
  const MwPlannedField *planned = &mw_plan_get (record->type)->fields[index];
  Slot *slot = &self->slots[index];
  g_auto (MwTyped) typed = { 0 };

  if (slot->progress != UNREAD)
    return slot;
  if (g_strcmp0 (record->texts[index], planned->field->preset) == 0)
    slot->number = planned->preset;
  else if (read_text (self, index, record->texts[index], FALSE, &typed, &slot->fault))
    slot->number = typed.number;
  return slot;
}

static Evaluation
begin_evaluation (MwComponent *component)
{
  return (
    Evaluation){ { resolve }, component, g_new0 (Slot, component->record->n_texts), g_ptr_array_new () };
}

static void
end_evaluation (Evaluation *self)
{
  for (guint i = 0; i < self->component->record->n_texts; i++)
    g_clear_error (&self->slots[i].fault);
  g_free (self->slots);
  g_ptr_array_unref (self->reading);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Evaluation, end_evaluation)

/* Takes the fault. One in a field that does not apply spoils nothing. */
static void
report_fault (MwComponent *component, const MwEntry *entry, GError *fault)
{
  const MwField *field = entry->field;
  g_autofree char *id = g_strdelimit (g_strconcat ("value-", field->key, NULL), "_", '-');
  g_autofree char *stand_in = NULL;

  if (component->faults == NULL)
    component->faults = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_error_free);
  g_hash_table_insert (component->faults, (char *) field->key, fault);
  component->unreliable |= entry->applies;

  if (entry->has_value)
    stand_in = g_strdup_printf (mw_field_is_input (field) ? _ (" The default of %s stands in for it.")
                                                          : _ (" The rule’s %s stands in for it."),
                                mw_worksheet_show (component->sheet, field->key));
  mw_worksheet_add_check (component->sheet, g_intern_string (id),
                          entry->applies ? MW_STATUS_FAILED : MW_STATUS_WARNING, field->key, "%s: %s%s",
                          _ (field->name), fault->message, stand_in ? stand_in : "");
  if (mw_field_is_input (field))
    mw_worksheet_offer (component->sheet, field->key, entry->number, "%s", _ ("Use the default"));
  else
    mw_worksheet_set_remedy (component->sheet, (MwRemedy){ _ ("Remove the pin"), field->key, NULL });
}

void
mw_evaluate_component (MwComponent *component, const GPtrArray *cycle_ids, GHashTable *cycle)
{
  const MwRecord *record = component->record;
  g_auto (Evaluation) self = begin_evaluation (component);
  MwWorksheet *sheet = mw_worksheet_new (record->type, component->units);

  self.cycle = cycle;
  self.cycle_ids = cycle_ids;
  for (guint i = 0; i < record->n_texts; i++)
    if (record->texts[i] && read_slot (&self, i)->fault == NULL)
      mw_worksheet_set (sheet, mw_type_get_field (record->type, i)->key, self.slots[i].number);
  mw_worksheet_compute (sheet);

  component->sheet = sheet;
  for (guint i = 0; i < record->n_texts; i++)
    if (self.slots[i].fault)
      report_fault (component, mw_worksheet_get_entry (sheet, i), g_steal_pointer (&self.slots[i].fault));
  if (record->stray)
    mw_worksheet_add_check (sheet, "unknown-key", MW_STATUS_WARNING, NULL,
                            _ ("The file gives a value for “%s”, which this design does not use."),
                            record->stray);
}

gboolean
mw_evaluate_text (MwComponent *component, guint index, const char *text, gboolean decimal_comma,
                  MwTyped *typed, GError **error)
{
  g_auto (Evaluation) self = begin_evaluation (component);

  return read_text (&self, index, text, decimal_comma, typed, error);
}

char *
mw_evaluate_link (MwProject *project, const char *link)
{
  g_autofree char *id = mw_link_get_id (link);
  MwComponent *target = mw_project_find (project, id, NULL);
  const MwField *field = target ? find_linkable_field (NULL, target, link, NULL) : NULL;
  double number;

  if (field == NULL || !resolve_other (target, field, link, &number, NULL))
    return NULL;
  return mw_typed_store (number, field->quantity, target->units);
}
