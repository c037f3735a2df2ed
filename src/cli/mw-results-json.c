/* Results and checks for programs: base units at full precision, whatever the language. */
#include "cli/mw-cli.h"

#include <stdio.h>

#include "quantity/mw-i18n.h"
#include "worksheet/mw-verdict.h"

static JsonNode *
write_value (const MwEntry *entry, double number)
{
  const MwField *field = entry->field;
  g_autoptr (JsonArray) list = NULL;
  g_autofree char *key = NULL;

  if (field->kind == MW_FIELD_NUMBER)
    return mw_json_new_number (number);
  if (field->kind != MW_FIELD_LIST) {
    key = mw_field_store (field, number, MW_UNITS_METRIC);
    return json_node_init_string (json_node_alloc (), key);
  }
  list = json_array_new ();
  for (guint i = 0; entry->list && i < entry->list->len; i++)
    json_array_add_element (list, mw_json_new_number (g_array_index (entry->list, double, i)));
  return json_node_init_array (json_node_alloc (), list);
}

static JsonObject *
write_result (const MwWorksheet *sheet, const MwEntry *entry)
{
  g_autofree char *formula = mw_worksheet_print_formula (sheet, entry, MW_NOTATION_PLAIN);
  g_autofree char *source = mw_rule_describe_source (entry->rule);
  const char *explanation = entry->explanation ? entry->explanation : "";
  JsonObject *object = json_object_new ();

  json_object_set_member (object, "value", write_value (entry, entry->number));
  json_object_set_string_member (object, "unit", mw_quantity_get_base_unit (entry->field->quantity));
  json_object_set_boolean_member (object, "pinned", entry->pinned);
  json_object_set_boolean_member (object, "estimated", entry->estimated);
  json_object_set_member (object, "rule_value",
                          entry->has_rule_value ? write_value (entry, entry->rule_number)
                                                : json_node_new (JSON_NODE_NULL));
  json_object_set_string_member (object, "formula", formula ? formula : explanation);
  json_object_set_string_member (object, "source", source);
  return object;
}

static JsonObject *
write_check (const char *id, MwStatus status, const char *message)
{
  JsonObject *object = json_object_new ();

  json_object_set_string_member (object, "id", id);
  json_object_set_string_member (object, "status", mw_status_get_key (status));
  json_object_set_string_member (object, "message", message);
  return object;
}

static void
write_worksheet (const MwWorksheet *sheet, JsonObject *results, JsonArray *checks, JsonArray *notes)
{
  for (guint i = 0; i < mw_type_get_n_fields (mw_worksheet_get_type (sheet)); i++) {
    const MwEntry *entry = mw_worksheet_get_entry (sheet, i);

    if (!mw_field_is_input (entry->field) && entry->has_value && !mw_entry_is_withheld (entry))
      json_object_set_object_member (results, entry->field->key, write_result (sheet, entry));
  }
  for (guint i = 0; i < mw_worksheet_get_n_checks (sheet); i++) {
    const MwCheck *check = mw_worksheet_get_check (sheet, i);

    json_array_add_object_element (checks, write_check (check->id, check->status, check->message));
  }
  for (guint i = 0; i < mw_worksheet_get_n_notes (sheet); i++)
    json_array_add_string_element (notes, mw_worksheet_get_note (sheet, i));
}

static JsonArray *
write_unexamined (const MwWorksheet *sheet)
{
  g_autoptr (GPtrArray) phrases = sheet ? mw_worksheet_list_unexamined (sheet) : NULL;
  JsonArray *list = json_array_new ();

  for (guint i = 0; phrases && i < phrases->len; i++)
    json_array_add_string_element (list, g_ptr_array_index (phrases, i));
  return list;
}

static JsonObject *
write_component (MwComponent *component)
{
  const MwWorksheet *sheet = mw_component_get_worksheet (component);
  JsonObject *object = json_object_new ();
  JsonObject *results = json_object_new ();
  JsonArray *checks = json_array_new ();
  JsonArray *notes = json_array_new ();

  if (sheet)
    write_worksheet (sheet, results, checks, notes);
  else
    json_array_add_object_element (
      checks, write_check ("unknown-type", MW_STATUS_WARNING, _ (MW_UNKNOWN_TYPE_MESSAGE)));
  json_object_set_string_member (object, "id", mw_component_get_id (component));
  json_object_set_string_member (object, "type", mw_component_get_type_key (component));
  json_object_set_string_member (object, "name", mw_component_get_name (component));
  json_object_set_object_member (object, "results", results);
  json_object_set_array_member (object, "checks", checks);
  json_object_set_array_member (object, "notes", notes);
  json_object_set_array_member (object, "not_examined", write_unexamined (sheet));
  return object;
}

/* One component at a time, since the tree of a large project would take hundreds of megabytes. */
void
mw_print_results_json (MwProject *project)
{
  const guint n_components = mw_project_get_n_components (project);

  fputs ("{\n  \"components\": [\n", stdout);
  for (guint i = 0; i < n_components; i++) {
    g_autoptr (JsonObject) object = write_component (mw_project_get_component (project, i));
    g_autofree char *text = g_strchomp (mw_json_print (object));
    g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

    for (guint j = 0; lines[j]; j++)
      printf ("    %s%s\n", lines[j], lines[j + 1] == NULL && i + 1 < n_components ? "," : "");
  }
  fputs ("  ]\n}\n", stdout);
}
