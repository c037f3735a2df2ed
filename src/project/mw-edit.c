/* The edits of the heading and of the list of components. Each changes a copy of the current snapshot
 * and commits it under a name. */
#include "project/mw-edit.h"

#include <string.h>

#include "components/mw-registry.h"
#include "project/mw-links.h"
#include "project/mw-project-private.h"
#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"

#define LONGEST_NUMBER_SUFFIX 12

static const char *
subject_if_live (const char *subject, MwEditFlags flags)
{
  return flags & MW_EDIT_LIVE ? subject : NULL;
}

static void
set_valid_string (char **location, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);

  mw_ref_string_set (location, valid);
}

void
mw_project_set_title (MwProject *self, const char *title, MwEditFlags flags)
{
  g_autoptr (MwSnapshot) next = mw_snapshot_copy (self->shown);

  set_valid_string (&next->title, title);
  mw_project_commit (self, next, subject_if_live ("title", flags), _ ("Change the title"));
}

void
mw_project_set_author (MwProject *self, const char *author, MwEditFlags flags)
{
  g_autoptr (MwSnapshot) next = mw_snapshot_copy (self->shown);

  set_valid_string (&next->author, author);
  mw_project_commit (self, next, subject_if_live ("author", flags), _ ("Change the author"));
}

void
mw_project_set_units (MwProject *self, MwUnitSystem units)
{
  g_autoptr (MwSnapshot) next = mw_snapshot_copy (self->shown);

  next->units = units;
  mw_project_commit (self, next, NULL, _ ("Change the units"));
}

/* The length of "Rim 2" or "rim_2" without the number. */
static int
measure_stem (const char *text, char separator)
{
  const char *last = strrchr (text, separator);
  const gboolean numbered = last && last[1] && last[1 + strspn (last + 1, "0123456789")] == '\0';

  return (int) (numbered ? (gsize) (last - text) : strlen (text));
}

char *
mw_project_make_id (MwProject *self, const char *wish, GHashTable *taken)
{
  const int stem = MIN (measure_stem (wish, '_'), MW_MAX_ID_LENGTH - LONGEST_NUMBER_SUFFIX);
  char *id = g_strdup (wish);

  for (guint number = 2; mw_project_find (self, id, NULL) || (taken && g_hash_table_contains (taken, id));
       number++) {
    g_free (id);
    id = g_strdup_printf ("%.*s_%u", stem, wish, number);
  }
  return id;
}

void
mw_insert_record (MwSnapshot *snapshot, guint position, MwRecord *record)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  const char *wish = mw_record_get_name (record);
  g_autofree char *name = g_strdup (wish);

  for (guint i = 0; i < snapshot->records->len; i++)
    g_hash_table_add (names, (char *) mw_record_get_name (mw_snapshot_get_record (snapshot, i)));
  for (guint number = 2; g_hash_table_contains (names, name); number++) {
    g_free (name);
    name = g_strdup_printf ("%.*s %u", measure_stem (wish, ' '), wish, number);
  }
  if (!g_str_equal (name, wish))
    mw_ref_string_set (&record->name, name);
  g_ptr_array_insert (snapshot->records, (int) position, record);
}

gboolean
mw_project_check_room (MwProject *self, guint n_new, GError **error)
{
  if (mw_project_get_n_components (self) + n_new <= MW_MAX_COMPONENTS)
    return TRUE;
  g_set_error (error, MW_ERROR, MW_ERROR_LIMIT, _ ("A project holds at most %u components."),
               MW_MAX_COMPONENTS);
  return FALSE;
}

static MwComponent *
insert (MwProject *self, MwRecord *record, guint position, const char *label, GError **error)
{
  g_autoptr (MwSnapshot) next = mw_snapshot_copy (self->shown);

  if (!mw_project_check_room (self, 1, error))
    return NULL;
  mw_insert_record (next, position, mw_record_ref (record));
  mw_project_commit (self, next, NULL, "%s", label);
  return mw_project_find (self, record->id, NULL);
}

static MwRecord *
make_record (MwProject *self, const MwType *type, const char *wished_id)
{
  g_autofree char *from_type = g_strdelimit (g_strdup (type->key), "-", '_');
  g_autofree char *id = mw_project_make_id (self, wished_id ? wished_id : from_type, NULL);

  return mw_record_new (id, type->key, type);
}

MwComponent *
mw_project_add (MwProject *self, const MwType *type, const char *id, GError **error)
{
  g_autofree char *label = g_strdup_printf (_ ("Add “%s”"), _ (type->name));
  g_autoptr (MwRecord) record = NULL;

  g_return_val_if_fail (id == NULL || mw_id_is_valid (id), NULL);

  record = make_record (self, type, id);
  return insert (self, record, mw_project_get_n_components (self), label, error);
}

MwComponent *
mw_project_duplicate (MwProject *self, MwComponent *component, GError **error)
{
  g_autofree char *label = g_strdup_printf (_ ("Duplicate “%s”"), mw_component_get_name (component));
  g_autofree char *id = mw_project_make_id (self, component->record->id, NULL);
  g_autoptr (MwRecord) record = mw_record_copy (component->record);

  g_return_val_if_fail (component->project == self, NULL);

  mw_record_redirect_links (record, record->id, id);
  mw_ref_string_set (&record->id, id);
  return insert (self, record, component->position + 1, label, error);
}

static MwRecord *
make_filled_record (MwProject *self, const MwType *type, GHashTable *texts)
{
  MwRecord *record = make_record (self, type, NULL);

  for (guint i = 0; i < record->n_texts; i++) {
    const char *text = g_hash_table_lookup (texts, mw_type_get_field (type, i)->key);

    if (text)
      mw_record_adopt_text (record, i, text, mw_project_get_units (self));
  }
  return record;
}

MwComponent *
mw_project_add_filled (MwProject *self, const MwType *type, const char *name, GHashTable *texts,
                       GError **error)
{
  g_autofree char *label = g_strdup_printf (_ ("Add “%s”"), name);
  g_autoptr (MwRecord) record = make_filled_record (self, type, texts);

  set_valid_string (&record->name, name);
  return insert (self, record, mw_project_get_n_components (self), label, error);
}

MwComponent *
mw_project_add_companion (MwProject *self, MwComponent *component, const MwCompanion *companion,
                          GError **error)
{
  const MwType *type = mw_registry_find (companion->type, error);
  g_autoptr (GHashTable) texts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (MwRecord) record = NULL;

  g_return_val_if_fail (component->project == self, NULL);

  if (type == NULL)
    return NULL;
  /* No input shares its key with a result, so one table serves for inputs and pins. */
  companion->fill (mw_component_get_worksheet (component), component->record->id, texts, texts);
  record = make_filled_record (self, type, texts);
  return insert (self, record, component->position + 1, _ (companion->label), error);
}

void
mw_project_rename (MwProject *self, MwComponent *component, const char *name, MwEditFlags flags)
{
  g_autoptr (MwSnapshot) next = mw_snapshot_copy (self->shown);
  g_autofree char *trimmed = g_strstrip (g_utf8_make_valid (name, -1));
  g_autofree char *subject = g_strconcat ("name of ", component->record->id, NULL);

  g_return_if_fail (component->project == self);

  mw_ref_string_set (&mw_snapshot_edit_record (next, component->position)->name, *trimmed ? trimmed : NULL);
  mw_project_commit (self, next, subject_if_live (subject, flags), _ ("Rename the component"));
}

void
mw_project_move (MwProject *self, MwComponent *component, guint position)
{
  g_autoptr (MwSnapshot) next = mw_snapshot_copy (self->shown);
  MwRecord *record;

  g_return_if_fail (component->project == self);

  record = g_ptr_array_steal_index (next->records, component->position);
  g_ptr_array_insert (next->records, (int) MIN (position, next->records->len), record);
  mw_project_commit (self, next, NULL, _ ("Move “%s”"), mw_record_get_name (record));
}

/* Writes the values of the linker's links to one component into its new record. */
static void
freeze_links (MwComponent *linker, const char *target_id, MwRecord *record)
{
  g_auto (GStrv) links = mw_record_list_links (record);

  for (guint i = 0; links[i]; i++) {
    g_autofree char *id = mw_link_get_id (links[i]);
    g_autofree char *value =
      g_str_equal (id, target_id) ? mw_evaluate_link (linker->project, links[i]) : NULL;

    if (value)
      mw_record_replace_link (record, links[i], value);
  }
  /* Where the numbers make an expression too long to read, its result is kept instead. */
  for (guint i = 0; i < record->n_texts; i++) {
    const MwEntry *entry;
    g_autofree char *result = NULL;

    if (record->texts[i] == linker->record->texts[i] || strlen (record->texts[i]) <= MW_MAX_VALUE_LENGTH)
      continue;
    entry = mw_worksheet_get_entry (mw_component_get_worksheet (linker), i);
    if (!entry->has_value || mw_component_get_fault (linker, entry->field->key))
      continue;
    result = mw_field_store (entry->field, entry->number, linker->units);
    mw_ref_string_set (&record->texts[i], result);
  }
}

void
mw_project_delete (MwProject *self, MwComponent *component)
{
  g_autoptr (MwSnapshot) next = mw_snapshot_copy (self->shown);
  g_autoptr (GPtrArray) linkers = mw_project_list_linkers (self, component);

  g_return_if_fail (component->project == self);

  for (guint i = 0; i < linkers->len; i++) {
    MwComponent *linker = g_ptr_array_index (linkers, i);

    freeze_links (linker, component->record->id, mw_snapshot_edit_record (next, linker->position));
  }
  g_ptr_array_remove_index (next->records, component->position);
  mw_project_commit (self, next, NULL, _ ("Delete “%s”"), mw_component_get_name (component));
}
