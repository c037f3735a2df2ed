/* Writes a project as JSON: known keys in the order of their tables, then the kept ones in their own. */
#include "project/mw-document.h"

#include "project/mw-project-file.h"

static void
add_missing_members (JsonObject *object, JsonObject *kept)
{
  g_autoptr (GList) keys = kept ? json_object_get_members (kept) : NULL;

  for (const GList *key = keys; key; key = key->next)
    if (!json_object_has_member (object, key->data))
      json_object_set_member (object, key->data, json_object_dup_member (kept, key->data));
}

static JsonObject *
write_values (const MwRecord *record, gboolean inputs, JsonObject *kept)
{
  JsonObject *values = json_object_new ();

  for (guint i = 0; i < record->n_texts; i++) {
    const MwField *field = mw_type_get_field (record->type, i);

    if (record->texts[i] && mw_field_is_input (field) == inputs)
      json_object_set_string_member (values, field->key, record->texts[i]);
  }
  add_missing_members (values, kept);
  return values;
}

static JsonObject *
write_component (const MwRecord *record)
{
  g_autoptr (JsonObject) kept = mw_json_unpack (record->kept);
  JsonObject *object = json_object_new ();

  json_object_set_string_member (object, "id", record->id);
  json_object_set_string_member (object, "type", record->type_key);
  if (record->type || record->name)
    json_object_set_string_member (object, "name", mw_record_get_name (record));
  if (record->type) {
    json_object_set_object_member (object, "inputs",
                                   write_values (record, TRUE, mw_json_get_object (kept, "inputs")));
    json_object_set_object_member (object, "pinned",
                                   write_values (record, FALSE, mw_json_get_object (kept, "pinned")));
  }
  add_missing_members (object, kept);
  return object;
}

JsonObject *
mw_document_write (const MwSnapshot *snapshot)
{
  g_autoptr (JsonObject) kept = mw_json_unpack (snapshot->kept);
  JsonObject *root = json_object_new ();
  JsonArray *components = json_array_sized_new (snapshot->records->len);

  json_object_set_string_member (root, "format", MW_FORMAT_NAME);
  json_object_set_int_member (root, "version", MW_FILE_VERSION);
  json_object_set_string_member (root, "title", snapshot->title);
  json_object_set_string_member (root, "author", snapshot->author);
  json_object_set_string_member (root, "units", mw_unit_system_get_key (snapshot->units));
  for (guint i = 0; i < snapshot->records->len; i++)
    json_array_add_object_element (components, write_component (mw_snapshot_get_record (snapshot, i)));
  json_object_set_array_member (root, "components", components);
  add_missing_members (root, kept);
  return root;
}
