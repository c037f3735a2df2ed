/* Results and checks for a reader. */
#include "cli/mw-cli.h"

#include "quantity/mw-i18n.h"
#include "worksheet/mw-verdict.h"

static char *
describe_origin (const MwWorksheet *sheet, const MwEntry *entry)
{
  g_autofree char *rule_value = NULL;

  if (mw_field_is_input (entry->field))
    return g_strdup (entry->table ? entry->table->origin : entry->unknown ? _ ("unknown") : "");
  if (!entry->pinned)
    return mw_rule_describe_source (entry->rule);
  if (!entry->has_rule_value)
    return g_strdup (_ ("pinned"));
  rule_value = mw_field_format (entry->field, entry->rule_number, mw_worksheet_get_units (sheet));
  return g_strdup_printf (_ ("pinned; the rule gives %s"), rule_value);
}

static void
print_values (const MwWorksheet *sheet)
{
  g_autoptr (MwTable) table = mw_table_new ();
  const char *heading = NULL;

  for (guint i = 0; i < mw_type_get_n_fields (mw_worksheet_get_type (sheet)); i++) {
    const MwEntry *entry = mw_worksheet_get_entry (sheet, i);
    const MwField *field = entry->field;
    const char *own_heading = mw_field_is_input (field) ? _ ("Inputs") : _ ("Results");
    g_autofree char *origin = NULL;

    if (!entry->applies || (field == mw_notes_section.inputs && entry->text == NULL))
      continue;
    if (g_strcmp0 (heading, own_heading) != 0)
      mw_table_add (table, heading = own_heading, NULL);
    origin = describe_origin (sheet, entry);
    mw_table_add (table, field->key, _ (field->name), mw_worksheet_show (sheet, field->key), origin, NULL);
  }
  mw_table_print (table);
}

static void
print_checks (const MwWorksheet *sheet)
{
  g_autoptr (MwTable) table = mw_table_new ();

  if (mw_worksheet_get_n_checks (sheet) + mw_worksheet_get_n_notes (sheet) > 0)
    mw_table_add (table, _ ("Checks"), NULL);
  for (guint i = 0; i < mw_worksheet_get_n_checks (sheet); i++) {
    const MwCheck *check = mw_worksheet_get_check (sheet, i);

    mw_table_add (table, mw_status_get_name (check->status), check->message, NULL);
  }
  for (guint i = 0; i < mw_worksheet_get_n_notes (sheet); i++)
    mw_table_add (table, C_ ("remark", "Note"), mw_worksheet_get_note (sheet, i), NULL);
  mw_table_print (table);
}

static void
print_component (MwComponent *component)
{
  const MwWorksheet *sheet = mw_component_get_worksheet (component);
  g_autofree char *scope = sheet ? mw_worksheet_describe_scope (sheet) : NULL;

  mw_print_line ("%s (%s, %s): %s", mw_component_get_name (component), mw_component_get_id (component),
                 mw_component_get_type_key (component),
                 mw_status_get_name (mw_component_get_status (component)));
  if (sheet == NULL) {
    mw_print_line ("  %s", _ (MW_UNKNOWN_TYPE_MESSAGE));
    return;
  }
  if (scope)
    mw_print_line ("%s", scope);
  print_values (sheet);
  print_checks (sheet);
}

/* A long listing ends with what needs attention. */
static void
print_summary (MwProject *project)
{
  g_autoptr (MwTable) table = mw_table_new ();

  mw_table_add (table, _ ("Summary"), NULL);
  for (guint i = 0; i < mw_project_get_n_components (project); i++) {
    MwComponent *component = mw_project_get_component (project, i);
    const MwWorksheet *sheet = mw_component_get_worksheet (component);
    g_autofree char *scope = sheet ? mw_worksheet_describe_scope (sheet) : NULL;

    mw_table_add (table, mw_status_get_name (mw_component_get_status (component)),
                  mw_component_get_id (component), mw_component_get_name (component), scope ? scope : "",
                  NULL);
  }
  mw_table_print (table);
}

static void
print_text (MwProject *project)
{
  const guint n_components = mw_project_get_n_components (project);

  for (guint i = 0; i < n_components; i++) {
    print_component (mw_project_get_component (project, i));
    if (n_components > 1)
      mw_print_line ("%s", "");
  }
  if (n_components > 1)
    print_summary (project);
  if (n_components == 0)
    mw_print_line ("%s", _ ("The project has no components."));
}

MwExit
mw_print_results (MwProject *project, const MwArguments *arguments)
{
  if (mw_arguments_get (arguments, "json"))
    mw_print_results_json (project);
  else
    print_text (project);
  for (guint i = 0; i < mw_project_get_n_components (project); i++)
    if (mw_component_get_status (mw_project_get_component (project, i)) == MW_STATUS_FAILED)
      return MW_EXIT_CHECK_FAILED;
  return MW_EXIT_DONE;
}
