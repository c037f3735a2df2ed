/* A worksheet that outlasts an edit must be the one that computing afresh would give. */
#include "components/mw-registry.h"
#include "mw-test-project.h"

#define N_EDITS 40

static MwWorksheet *
get_sheet (MwProject *project, const char *id)
{
  return mw_component_get_worksheet (mw_project_find (project, id, NULL));
}

static void
test_kept_while_its_values_stand (void)
{
  g_autoptr (MwProject) project = mw_project_new (MW_UNITS_METRIC);
  g_autoptr (MwWorksheet) before = NULL;

  add_seam (project, "a");
  add_seam (project, "b");
  set_value (project, "a", "plate_thickness", "10 mm");
  set_value (project, "b", "plate_thickness", "=a.plate_thickness");
  before = mw_worksheet_ref (get_sheet (project, "b"));

  set_value (project, "a", "rivet_diameter", "22 mm");
  g_assert_true (get_sheet (project, "b") == before);
  set_value (project, "a", "plate_thickness", "12 mm");
  g_assert_cmpfloat (get_value (project, "b", "rivet_diameter"), ==, 4 + 1.5 * 12);
}

static void
assert_alike (const MwWorksheet *kept, const MwWorksheet *fresh)
{
  for (guint i = 0; i < mw_type_get_n_fields (mw_worksheet_get_type (kept)); i++) {
    const MwEntry *entry = mw_worksheet_get_entry (kept, i);

    g_assert_cmpfloat (entry->number, ==, mw_worksheet_get_entry (fresh, i)->number);
    g_assert_cmpstr (mw_worksheet_show (kept, entry->field->key), ==,
                     mw_worksheet_show (fresh, entry->field->key));
  }
  g_assert_cmpuint (mw_worksheet_get_n_checks (kept), ==, mw_worksheet_get_n_checks (fresh));
  for (guint i = 0; i < mw_worksheet_get_n_checks (kept); i++)
    g_assert_cmpstr (mw_worksheet_get_check (kept, i)->message, ==,
                     mw_worksheet_get_check (fresh, i)->message);
}

/* Giving an unknown input the very default that stood in for it changes no number, but only the doubt. */
static void
edit_at_random (MwProject *project, GRand *chance)
{
  MwComponent *component = mw_project_get_component (
    project, g_rand_int_range (chance, 0, (int) MIN (mw_project_get_n_components (project), 4)));
  const MwWorksheet *sheet = mw_component_get_worksheet (component);
  const int n_fields = (int) mw_type_get_n_fields (mw_worksheet_get_type (sheet));
  const int kind = g_rand_int_range (chance, 0, 8);
  g_autofree char *text = NULL;
  const MwEntry *entry;

  do
    entry = mw_worksheet_get_entry (sheet, g_rand_int_range (chance, 0, n_fields));
  while (!entry->applies || !entry->field->primary);
  text = mw_field_store (entry->field,
                         entry->number * (kind == 0 && entry->field->kind == MW_FIELD_NUMBER ? 1.1 : 1),
                         MW_UNITS_METRIC);
  if (kind == 1)
    mw_project_undo (project);
  else if (kind == 2)
    mw_project_rename (project, component, entry->field->key, MW_EDIT_DEFAULT);
  else
    mw_project_set_value (project, component, entry->field->key, kind == 3 ? "unknown" : text, MW_EDIT_STORED,
                          NULL);
}

static void
test_as_if_computed_afresh (gconstpointer type_key)
{
  const MwType *type = mw_registry_find (type_key, NULL);
  g_autoptr (MwProject) started = mw_project_new (MW_UNITS_METRIC);
  g_autoptr (GRand) chance = g_rand_new_with_seed (19);
  g_autoptr (MwProject) project = NULL;
  g_autofree char *start = NULL;

  mw_project_add_starter (started, type, type->starters, NULL);
  start = to_text (started);
  project = load_json (start, NULL);
  for (guint turn = 0; turn < N_EDITS; turn++) {
    g_autoptr (MwProject) fresh = NULL;
    g_autofree char *text = NULL;

    edit_at_random (project, chance);
    text = to_text (project);
    fresh = load_json (text, NULL);
    for (guint i = 0; i < mw_project_get_n_components (project); i++)
      assert_alike (mw_component_get_worksheet (mw_project_get_component (project, i)),
                    mw_component_get_worksheet (mw_project_get_component (fresh, i)));
  }
}

static void
test_doubt_passes_along_a_link (void)
{
  g_autoptr (MwProject) project = load_components (
    "{'id': 'a', 'type': 'boiler-rating', 'inputs': {'working_pressure': 'unknown'}},"
    "{'id': 'b', 'type': 'stayed-surface', 'inputs': {'working_pressure': '=a.working_pressure'}}");

  g_assert_cmpstr (mw_worksheet_show (get_sheet (project, "b"), "least_stayed_thickness"), ==, "–");
  set_value (project, "a", "working_pressure", NULL);
  g_assert_false (mw_worksheet_find (get_sheet (project, "b"), "least_stayed_thickness")->estimated);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/reuse/kept-while-its-values-stand", test_kept_while_its_values_stand);
  g_test_add_func ("/reuse/doubt-passes-along-a-link", test_doubt_passes_along_a_link);
  g_test_add_data_func ("/reuse/as-if-computed-afresh/mill", "mill", test_as_if_computed_afresh);
  g_test_add_data_func ("/reuse/as-if-computed-afresh/survey", "boiler-survey", test_as_if_computed_afresh);
  return g_test_run ();
}
