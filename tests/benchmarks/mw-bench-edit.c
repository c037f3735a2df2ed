#include "benchmarks/mw-bench-edit.h"

#include "components/mw-test-design.h"
#include "project/mw-edit.h"

static const MwEntry *
find_typed_size (MwComponent *component)
{
  for (guint i = 0; i < mw_type_get_n_fields (mw_component_get_component_type (component)); i++) {
    const MwEntry *entry = mw_worksheet_get_entry (mw_component_get_worksheet (component), i);
    const MwField *field = entry->field;

    if (field->kind == MW_FIELD_NUMBER && entry->applies && !entry->unknown &&
        (field->quantity == MW_QUANTITY_LENGTH || field->quantity == MW_QUANTITY_DISTANCE ||
         field->quantity == MW_QUANTITY_FLOW) &&
        mw_component_get_text (component, field->key))
      return entry;
  }
  return NULL;
}

MwComponent *
mw_bench_find_edited (MwProject *project)
{
  const MwType *first = mw_component_get_component_type (mw_project_get_component (project, 0));

  return mw_project_get_component (project, gathers_others (first) ? 1 : 0);
}

void
mw_bench_edit (MwProject *project, MwComponent *component, guint turn)
{
  static double original;
  const MwEntry *entry = find_typed_size (component);
  g_autofree char *text = NULL;

  g_assert_nonnull (entry);
  if (original == 0)
    original = entry->number;
  text = mw_field_store (entry->field, original * (1 + (turn % 10 + 1) / 1000.0), MW_UNITS_METRIC);
  g_assert_true (
    mw_project_set_value (project, component, entry->field->key, text, MW_EDIT_LIVE | MW_EDIT_STORED, NULL));
}
