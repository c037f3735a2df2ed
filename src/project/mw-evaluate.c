/* Computes a component's worksheet from its texts, and reports those that give no value. */
#include "project/mw-evaluation.h"

#include "quantity/mw-i18n.h"
#include "worksheet/mw-check.h"

#define STRAY_CHECK "unknown-key"

/* Takes the fault. One in a field that does not apply spoils nothing. */
static void
report_fault (MwNode *node, const MwEntry *entry, GError *fault)
{
  const MwField *field = entry->field;
  g_autofree char *id = g_strdelimit (g_strconcat ("value-", field->key, NULL), "_", '-');
  g_autofree char *stand_in = NULL;

  if (node->faults == NULL)
    node->faults = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_error_free);
  g_hash_table_insert (node->faults, (char *) field->key, fault);
  node->unreliable |= entry->applies;

  if (entry->has_value && field->kind < MW_FIELD_TEXT)
    stand_in = g_strdup_printf (mw_field_is_input (field) ? _ (" The default of %s stands in for it.")
                                                          : _ (" The rule’s %s stands in for it."),
                                mw_worksheet_show (node->sheet, field->key));
  mw_worksheet_add_check (node->sheet, g_intern_string (id),
                          entry->applies ? MW_STATUS_FAILED : MW_STATUS_WARNING, field->key, "%s: %s%s",
                          _ (field->name), fault->message, stand_in ? stand_in : "");
  if (field->kind >= MW_FIELD_TEXT)
    return;
  if (mw_field_is_input (field))
    mw_worksheet_offer (node->sheet, field->key, entry->number, "%s", _ ("Use the default"));
  else
    mw_worksheet_set_remedy (node->sheet, (MwRemedy){ _ ("Remove the pin"), field->key, NULL });
}

/* Tables that are still in use pass from the old cache to the new. */
static void
set_table (const MwEvaluation *self, guint index, MwWorksheet *sheet, GHashTable *cached)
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
set_values (const MwEvaluation *self, MwWorksheet *sheet)
{
  const MwRecord *record = self->node->record;
  g_autoptr (GHashTable) cached = g_steal_pointer (&self->node->tables);

  for (guint i = 0; i < record->n_texts; i++) {
    const MwField *field = mw_type_get_field (record->type, i);

    if (field->kind == MW_FIELD_TABLE)
      set_table (self, i, sheet, cached);
    else if (record->texts[i] == NULL || mw_evaluation_read_field (self, i)->fault)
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
  g_auto (MwEvaluation) self = mw_evaluation_begin (node);
  g_autoptr (MwWorksheet) former = g_steal_pointer (&node->former);
  g_autoptr (MwWorksheet) sheet = mw_worksheet_new (record->type, node->units);

  self.cycle = cycle;
  self.cycle_ids = cycle_ids;
  set_values (&self, sheet);
  if (former && mw_evaluation_is_faultless (&self) && !record->stray &&
      !mw_worksheet_find_check (former, STRAY_CHECK) && mw_worksheet_is_given_alike (sheet, former)) {
    node->sheet = g_steal_pointer (&former);
    return;
  }
  mw_worksheet_compute (sheet);

  node->sheet = mw_worksheet_ref (sheet);
  for (guint i = 0; i < record->n_texts; i++)
    if (self.values[i].fault)
      report_fault (node, mw_worksheet_get_entry (sheet, i), g_steal_pointer (&self.values[i].fault));
  if (record->stray)
    mw_worksheet_add_check (sheet, STRAY_CHECK, MW_STATUS_WARNING, NULL,
                            _ ("The file gives a value for “%s”, which this design does not use."),
                            record->stray);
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
