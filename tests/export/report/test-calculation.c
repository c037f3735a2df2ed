/* The models that the report shares with the window. */
#include <pango/pango.h>

#include "components/mw-registry.h"
#include "components/mw-test-sheet.h"
#include "export/lists/mw-parts-list.h"
#include "export/report/mw-calculation.h"

static const MwCalculationLine *
find_result (const MwCalculation *calculation, const char *key)
{
  for (guint i = 0; i < calculation->sections->len; i++) {
    const MwCalculationSection *section = g_ptr_array_index (calculation->sections, i);

    for (guint k = 0; k < section->results->len; k++) {
      const MwCalculationLine *line = g_ptr_array_index (section->results, k);

      if (g_str_equal (line->key, key))
        return line;
    }
  }
  return NULL;
}

static void
test_pin_stands_beside_its_rule (void)
{
  g_autoptr (MwWorksheet) sheet =
    mw_test_sheet (mw_registry_find ("riveted-seam", NULL), "plate_thickness=8 mm; rivet_diameter=10 mm");
  g_autoptr (MwCalculation) calculation = mw_calculation_new (sheet);
  const MwCalculationLine *line = find_result (calculation, "rivet_diameter");
  const MwCheck *first = g_ptr_array_index (calculation->checks, 0);

  g_assert_true (line->pinned);
  g_assert_cmpstr (line->value, ==, "10 mm");
  g_assert_cmpstr (line->rule_value, ==, "16 mm");
  g_assert_true (g_str_has_suffix (line->numbers, "8 mm = 16 mm"));
  g_assert_true (g_str_has_prefix (line->source, "Reuleaux"));
  g_assert_cmpint (first->status, ==, MW_STATUS_FAILED);
}

static void
assert_explained (const MwCalculation *calculation)
{
  const MwType *type = mw_worksheet_get_type (calculation->sheet);

  for (guint i = 0; i < mw_type_get_n_fields (type); i++) {
    const MwEntry *entry = mw_worksheet_get_entry (calculation->sheet, i);
    const MwCalculationLine *line = find_result (calculation, entry->field->key);

    g_assert_true ((line != NULL) == (entry->applies && !mw_field_is_input (entry->field)));
    if (line == NULL)
      continue;
    g_assert_true (line->formula || line->explanation);
    g_assert_nonnull (line->source);
    g_assert_true (line->formula == NULL ||
                   pango_parse_markup (line->formula, -1, 0, NULL, NULL, NULL, NULL));
  }
  g_assert_cmpuint (calculation->children->len, ==, mw_worksheet_get_n_children (calculation->sheet));
  for (guint i = 0; i < calculation->children->len; i++)
    assert_explained (g_ptr_array_index (calculation->children, i));
}

static void
test_every_result_is_explained (void)
{
  for (const MwType *const *type = mw_registry_list (); *type; type++) {
    g_autoptr (MwWorksheet) sheet = mw_test_sheet (*type, "%s", "");
    g_autoptr (MwCalculation) calculation = mw_calculation_new (sheet);

    assert_explained (calculation);
  }
}

static void
list_three_parts (MwParts *parts, const MwWorksheet *sheet)
{
  mw_parts_add (parts, "Block", 3, MW_MATERIAL_OAK, MW_SIZE_BLOCK (100, 100, 100));
  mw_parts_add (parts, "Plate", 2, MW_MATERIAL_LEAD, MW_SIZE_BLOCK (500, 200, 10));
  mw_parts_add_flat (parts, "Profile", 0, MW_MATERIAL_PINE, mw_path_new_circle (MW_ORIGIN, 50), 10);
}

static void
test_totals_by_material (void)
{
  static const MwField inputs[] = { { "painted", "Painted", .kind = MW_FIELD_FLAG, .preset = "no" },
                                    { NULL } };
  static const MwSection section = { "Finish", inputs };
  static const MwSection *const sections[] = { &section, NULL };
  static const MwType type = { .key = "three", .sections = sections, .parts = list_three_parts };
  /* Each piece is one dm³. */
  const double oak = 6 * 0.8, lead = 4 * 11.352;
  const struct {
    guint count;
    double mass;
  } expected[] = { { 6, oak }, { 4, lead }, { 10, oak + lead } };
  g_autoptr (MwWorksheet) sheet = mw_test_sheet (&type, "%s", "");
  g_autoptr (MwPartsList) parts = mw_parts_list_new (MW_UNITS_METRIC);
  g_autoptr (GPtrArray) totals = NULL;

  mw_parts_list_add (parts, sheet);
  mw_parts_list_add (parts, sheet);
  totals = mw_parts_list_sum (parts);
  g_assert_cmpuint (parts->rows->len, ==, 4);
  g_assert_cmpuint (totals->len, ==, G_N_ELEMENTS (expected));
  for (guint i = 0; i < G_N_ELEMENTS (expected); i++) {
    const MwPartsRow *row = g_ptr_array_index (totals, i);

    g_assert_cmpuint (row->count, ==, expected[i].count);
    g_assert_cmpfloat_with_epsilon (row->mass, expected[i].mass, 1e-9);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/calculation/pin", test_pin_stands_beside_its_rule);
  g_test_add_func ("/calculation/explained", test_every_result_is_explained);
  g_test_add_func ("/parts-list/totals", test_totals_by_material);
  return g_test_run ();
}
