/* What a worksheet is given before it is computed: inputs, pins, and copies of them for trials. */
#include "worksheet/mw-worksheet-private.h"

static MwEntry *
open_entry (MwWorksheet *self, const char *key)
{
  MwEntry *entry = mw_worksheet_require (self, key);

  if (self->n_settled > 0 || (!mw_field_is_input (entry->field) && entry->field->pinning == MW_PIN_NEVER))
    g_error ("%s: %s cannot be set, or no longer", self->type->key, key);
  return entry;
}

static void
set_number (const MwWorksheet *self, MwEntry *entry, double number)
{
  entry->unknown = entry->estimated = isnan (number) && mw_field_may_be_unknown (entry->field);
  entry->guessed = entry->unknown && entry->field->estimate == NULL;
  entry->number = entry->given_number =
    entry->unknown ? self->plan->fields[entry - self->entries].preset : number;
  entry->pinned = entry->has_value = !mw_field_is_input (entry->field);
}

void
mw_worksheet_set (MwWorksheet *self, const char *key, double number)
{
  set_number (self, open_entry (self, key), number);
}

void
mw_worksheet_unpin (MwWorksheet *self, const char *key)
{
  MwEntry *entry = open_entry (self, key);

  g_return_if_fail (!mw_field_is_input (entry->field));

  *entry = (MwEntry){ .field = entry->field };
}

void
mw_worksheet_mark_estimated (MwWorksheet *self, const char *key)
{
  MwEntry *entry = open_entry (self, key);

  entry->estimated = TRUE;
  entry->given_doubt = MW_DOUBT_ESTIMATED;
}

void
mw_worksheet_mark_guessed (MwWorksheet *self, const char *key)
{
  MwEntry *entry = open_entry (self, key);

  entry->estimated = entry->guessed = TRUE;
  entry->given_doubt = MW_DOUBT_GUESSED;
}

void
mw_worksheet_set_choice (MwWorksheet *self, const char *key, const char *choice)
{
  const int index = mw_field_find_choice (mw_worksheet_require (self, key)->field, choice);

  g_return_if_fail (index >= 0);

  mw_worksheet_set (self, key, index);
}

void
mw_worksheet_set_table (MwWorksheet *self, const char *key, MwDataTable *table)
{
  MwEntry *entry = open_entry (self, key);

  g_clear_pointer (&entry->table, mw_data_table_unref);
  entry->table = table ? mw_data_table_ref (table) : NULL;
  entry->number = entry->given_number = table ? table->n_values : 0;
}

static void
set_words (MwWorksheet *self, const char *key, const char *words)
{
  MwEntry *entry = open_entry (self, key);

  entry->text = *words ? mw_worksheet_keep_text (self, g_strdup (words)) : NULL;
  entry->number = entry->given_number = *words != '\0';
}

static void
clear_referent (MwReferent *referent)
{
  mw_worksheet_unref (referent->sheet);
}

void
mw_worksheet_add_referent (MwWorksheet *self, const char *key, const MwReferent *referent)
{
  MwEntry *entry = open_entry (self, key);
  const MwReferent kept = { mw_worksheet_keep_text (self, g_strdup (referent->id)),
                            mw_worksheet_keep_text (self, g_strdup (referent->name)),
                            mw_worksheet_ref (referent->sheet) };

  if (entry->referents == NULL) {
    entry->referents = g_array_new (FALSE, FALSE, sizeof (MwReferent));
    g_array_set_clear_func (entry->referents, (GDestroyNotify) clear_referent);
  }
  g_array_append_val (entry->referents, kept);
  entry->number = entry->given_number = entry->referents->len;
  entry->estimated |= mw_worksheet_has_unknowns (kept.sheet);
}

gboolean
mw_worksheet_set_text (MwWorksheet *self, const char *key, const char *text, GError **error)
{
  const MwField *field = mw_worksheet_require (self, key)->field;
  g_auto (MwTyped) typed = { 0 };
  g_autoptr (MwDataTable) table = NULL;

  g_return_val_if_fail (field->kind != MW_FIELD_REFERENCE, FALSE);

  if (field->kind == MW_FIELD_TABLE) {
    if (!mw_field_parse_table (field, text, self->units, &table, error))
      return FALSE;
    mw_worksheet_set_table (self, key, table);
  } else if (!mw_field_parse (field, text, &(MwReading){ .units = self->units }, &typed, error)) {
    return FALSE;
  } else if (field->kind == MW_FIELD_TEXT) {
    set_words (self, key, typed.stored);
  } else {
    mw_worksheet_set (self, key, typed.number);
  }
  return TRUE;
}

MwWorksheet *
mw_worksheet_new_trial (const MwWorksheet *original)
{
  MwWorksheet *self = mw_worksheet_new (original->type, original->units);

  mw_worksheet_set_shapes (self, original->shapes);
  for (guint i = 0; i < self->plan->n_fields; i++) {
    const MwEntry *entry = &original->entries[i];
    const char *key = entry->field->key;

    if (!mw_field_is_input (entry->field) && !entry->pinned)
      continue;
    mw_worksheet_note_reading (original, entry);
    if (entry->table)
      mw_worksheet_set_table (self, key, entry->table);
    else if (entry->text)
      set_words (self, key, entry->text);
    else if (entry->referents == NULL)
      set_number (self, &self->entries[i], entry->unknown ? MW_UNKNOWN : entry->given_number);
    for (guint k = 0; entry->referents && k < entry->referents->len; k++)
      mw_worksheet_add_referent (self, key, &g_array_index (entry->referents, MwReferent, k));
    self->entries[i].estimated = entry->estimated;
  }
  return self;
}

static gboolean
have_same_referents (const GArray *referents, const GArray *others)
{
  if (referents == NULL || others == NULL || referents->len != others->len)
    return referents == others;
  for (guint i = 0; i < referents->len; i++) {
    const MwReferent *one = &g_array_index (referents, MwReferent, i),
                     *other = &g_array_index (others, MwReferent, i);

    if (one->sheet != other->sheet || !g_str_equal (one->id, other->id) ||
        !g_str_equal (one->name, other->name))
      return FALSE;
  }
  return TRUE;
}

gboolean
mw_worksheet_is_given_alike (const MwWorksheet *self, const MwWorksheet *other)
{
  if (self->type != other->type || self->units != other->units || self->shapes != other->shapes)
    return FALSE;
  for (guint i = 0; i < self->plan->n_fields; i++) {
    const MwEntry *one = &self->entries[i], *another = &other->entries[i];

    if (one->given_number != another->given_number || one->pinned != another->pinned ||
        one->unknown != another->unknown || one->given_doubt != another->given_doubt ||
        one->table != another->table || g_strcmp0 (one->text, another->text) != 0 ||
        !have_same_referents (one->referents, another->referents))
      return FALSE;
  }
  return TRUE;
}
