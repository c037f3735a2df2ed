/* Reading a worksheet's values. mw-given.c sets them, and mw-compute.c applies the rules. */
#include "worksheet/mw-worksheet-private.h"

static void
clear_child (MwChild *child)
{
  mw_worksheet_unref (child->sheet);
}

MwWorksheet *
mw_worksheet_new (const MwType *type, MwUnitSystem units)
{
  MwWorksheet *self = g_atomic_rc_box_new0 (MwWorksheet);

  self->type = type;
  self->plan = mw_plan_get (type);
  self->units = units;
  self->entries = g_new0 (MwEntry, self->plan->n_fields);
  self->checks = g_ptr_array_new_with_free_func (g_free);
  self->notes = g_ptr_array_new ();
  self->unexamined = g_ptr_array_new ();
  self->children = g_array_new (FALSE, FALSE, sizeof (MwChild));
  g_array_set_clear_func (self->children, (GDestroyNotify) clear_child);
  self->strings = g_string_chunk_new (1024);
  for (guint i = 0; i < self->plan->n_fields; i++) {
    self->entries[i].field = self->plan->fields[i].field;
    self->entries[i].number = self->entries[i].given_number = self->plan->fields[i].preset;
  }
  return self;
}

MwWorksheet *
mw_worksheet_ref (MwWorksheet *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_worksheet (MwWorksheet *self)
{
  for (guint i = 0; i < self->plan->n_fields; i++) {
    g_clear_pointer (&self->entries[i].list, g_array_unref);
    g_clear_pointer (&self->entries[i].table, mw_data_table_unref);
    g_clear_pointer (&self->entries[i].referents, g_array_unref);
    g_clear_pointer (&self->entries[i].unpinned, mw_worksheet_unref);
  }
  g_free (self->entries);
  g_ptr_array_unref (self->checks);
  g_ptr_array_unref (self->notes);
  g_ptr_array_unref (self->unexamined);
  g_array_unref (self->children);
  g_string_chunk_free (self->strings);
  g_clear_pointer (&self->shapes, g_array_unref);
  g_datalist_clear (&self->remembered);
}

void
mw_worksheet_unref (MwWorksheet *self)
{
  g_atomic_rc_box_release_full (self, (GDestroyNotify) clear_worksheet);
}

void
mw_worksheet_set_shapes (MwWorksheet *self, GArray *shapes)
{
  g_clear_pointer (&self->shapes, g_array_unref);
  self->shapes = shapes ? g_array_ref (shapes) : NULL;
}

GArray *
mw_worksheet_get_shapes (const MwWorksheet *self)
{
  return self->shapes;
}

void
mw_worksheet_remember (const MwWorksheet *self, const char *name, gconstpointer value, gsize size)
{
  if (self->n_settled == self->plan->n_fields)
    g_datalist_set_data_full ((GData **) &self->remembered, name, g_memdup2 (value, size), g_free);
}

gconstpointer
mw_worksheet_recall (const MwWorksheet *self, const char *name)
{
  return g_datalist_get_data ((GData **) &self->remembered, name);
}

const MwType *
mw_worksheet_get_type (const MwWorksheet *self)
{
  return self->type;
}

MwUnitSystem
mw_worksheet_get_units (const MwWorksheet *self)
{
  return self->units;
}

const MwEntry *
mw_worksheet_get_entry (const MwWorksheet *self, guint index)
{
  return &self->entries[index];
}

const MwEntry *
mw_worksheet_find (const MwWorksheet *self, const char *key)
{
  const int index = mw_plan_find (self->plan, key);

  return index < 0 ? NULL : &self->entries[index];
}

MwEntry *
mw_worksheet_require (const MwWorksheet *self, const char *key)
{
  const int index = mw_plan_find (self->plan, key);

  if (index < 0)
    g_error ("%s has no field %s", self->type->key, key);
  return &self->entries[index];
}

gboolean
mw_entry_has_number (const MwEntry *self)
{
  return self->has_value || (mw_field_is_input (self->field) && !self->applies);
}

gboolean
mw_entry_is_withheld (const MwEntry *self)
{
  return self->guessed && !mw_field_is_input (self->field) && !self->pinned;
}

void
mw_worksheet_note_reading (const MwWorksheet *self, const MwEntry *entry)
{
  if (self->settling == NULL)
    return;
  if (entry->pinned && entry >= self->settling)
    self->entries[entry - self->entries].steers = TRUE;
  if (entry->estimated && entry->has_value && !self->settling->pinned) {
    self->settling->estimated = TRUE;
    self->settling->guessed |= entry->guessed;
  }
}

const MwEntry *
mw_worksheet_read_entry (const MwWorksheet *self, guint index)
{
  const MwEntry *entry = &self->entries[index];

  if (index >= self->n_settled && !entry->pinned)
    g_critical ("%s reads %s before it is computed", self->type->key, entry->field->key);
  mw_worksheet_note_reading (self, entry);
  return entry;
}

static const MwEntry *
read_entry (const MwWorksheet *self, const char *key)
{
  return mw_worksheet_read_entry (self, mw_worksheet_require (self, key) - self->entries);
}

gboolean
mw_worksheet_has (const MwWorksheet *self, const char *key)
{
  return read_entry (self, key)->has_value;
}

gboolean
mw_worksheet_read_pin (const MwWorksheet *self, const MwEntry *entry)
{
  if (entry->pinned)
    mw_worksheet_note_reading (self, entry);
  return entry->pinned && entry->has_value;
}

gboolean
mw_worksheet_is_pinned (const MwWorksheet *self, const char *key)
{
  return mw_worksheet_read_pin (self, mw_worksheet_require (self, key));
}

gboolean
mw_worksheet_is_guessed (const MwWorksheet *self, const char *key)
{
  return mw_worksheet_require (self, key)->guessed;
}

double
mw_worksheet_get (const MwWorksheet *self, const char *key)
{
  return read_entry (self, key)->number;
}

guint
mw_worksheet_get_count (const MwWorksheet *self, const char *key)
{
  const double count = round (mw_worksheet_get (self, key));

  return (guint) CLAMP (count, 0, G_MAXINT);
}

const char *
mw_worksheet_get_choice (const MwWorksheet *self, const char *key)
{
  const MwEntry *entry = read_entry (self, key);

  return entry->field->choices[(int) entry->number].key;
}

const double *
mw_worksheet_get_list (const MwWorksheet *self, const char *key, guint *n_numbers)
{
  const GArray *list = read_entry (self, key)->list;

  *n_numbers = list ? list->len : 0;
  return *n_numbers > 0 ? &g_array_index (list, double, 0) : NULL;
}

const char *
mw_worksheet_get_words (const MwWorksheet *self, const char *key)
{
  const MwEntry *entry = read_entry (self, key);

  return entry->applies ? entry->text : NULL;
}

const MwDataTable *
mw_worksheet_get_table (const MwWorksheet *self, const char *key)
{
  const MwEntry *entry = read_entry (self, key);

  return entry->applies ? entry->table : NULL;
}

const MwReferent *
mw_worksheet_get_referents (const MwWorksheet *self, const char *key, guint *n_referents)
{
  const MwEntry *entry = read_entry (self, key);

  *n_referents = entry->applies && entry->referents ? entry->referents->len : 0;
  return *n_referents > 0 ? &g_array_index (entry->referents, MwReferent, 0) : NULL;
}

gboolean
mw_worksheet_is_survey (const MwWorksheet *self)
{
  const char *condition = self->type->survey;

  return condition && (*condition == '\0' || mw_worksheet_holds (self, condition));
}

gboolean
mw_worksheet_has_unknowns (const MwWorksheet *self)
{
  for (guint i = 0; i < self->plan->n_inputs; i++)
    if (self->entries[i].applies && self->entries[i].estimated)
      return TRUE;
  return FALSE;
}

gboolean
mw_worksheet_has_estimates (const MwWorksheet *self)
{
  for (guint i = 0; i < self->plan->n_fields; i++)
    if (self->entries[i].estimated && self->entries[i].has_value)
      return TRUE;
  return FALSE;
}

MwSizes
mw_worksheet_get_sizes (const MwWorksheet *self)
{
  const MwEntry *entry = mw_worksheet_find (self, MW_KEY_SIZES);

  return entry ? (MwSizes) entry->number : MW_SIZES_EXACT;
}

guint
mw_worksheet_get_n_children (const MwWorksheet *self)
{
  return self->children->len;
}

const MwChild *
mw_worksheet_get_child (const MwWorksheet *self, guint index)
{
  return &g_array_index (self->children, MwChild, index);
}

const MwWorksheet *
mw_worksheet_find_child (const MwWorksheet *self, const char *key)
{
  for (guint i = 0; i < self->children->len; i++)
    if (g_str_equal (mw_worksheet_get_child (self, i)->key, key))
      return mw_worksheet_get_child (self, i)->sheet;
  return NULL;
}

const char *
mw_worksheet_keep_text (const MwWorksheet *self, char *text)
{
  const char *kept = g_string_chunk_insert_const (self->strings, text);

  g_free (text);
  return kept;
}
