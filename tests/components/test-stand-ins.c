/* A default stands in for a measurement that is not entered, so that there is something to draw. For every
 * type: whatever that default is, the user reads the same words and figures. */
#include "components/mw-test-design.h"
#include "components/mw-test-sheet.h"
#include "worksheet/mw-views.h"

static void
add_words (GHashTable *words, const char *place, const char *text)
{
  g_hash_table_add (words, g_strdup_printf ("%s: %s", place, text));
}

static void
add_view (GHashTable *words, const MwView *view)
{
  for (guint i = 0; i < view->figure->annotations->len; i++) {
    const MwAnnotation *note = g_ptr_array_index (view->figure->annotations, i);
    g_autofree char *text =
      g_strdup_printf ("%s %.6g %s", note->prefix ? note->prefix : "", note->has_value ? note->value : 0,
                       note->suffix ? note->suffix : "");

    add_words (words, view->key, text);
  }
  for (guint i = 0; i < view->figure->list->items->len; i++) {
    const MwItem *item = mw_display_list_get (view->figure->list, i);

    if (item->path == NULL)
      add_words (words, view->key, item->text.string);
  }
}

static MwWorksheet *
compute (const Design *design, const MwField *field, double factor)
{
  MwWorksheet *sheet = mw_worksheet_new (design->type, MW_UNITS_METRIC);
  MwEntry *unknown = (MwEntry *) mw_worksheet_find (sheet, field->key);

  for (guint i = 0; i < design->n_settings; i++)
    mw_worksheet_set (sheet, design->fields[i]->key, design->numbers[i]);
  mw_worksheet_set (sheet, field->key, MW_UNKNOWN);
  unknown->number *= factor;
  if (field->quantity == MW_QUANTITY_COUNT)
    unknown->number = ceil (unknown->number);
  mw_worksheet_compute (sheet);
  return sheet;
}

static void
read_checks (GHashTable *words, const MwWorksheet *sheet)
{
  for (guint i = 0; i < mw_worksheet_get_n_checks (sheet); i++)
    add_words (words, mw_worksheet_get_check (sheet, i)->id, mw_worksheet_get_check (sheet, i)->message);
}

static void
read_all (GHashTable *words, const MwWorksheet *sheet)
{
  g_autoptr (GPtrArray) views = mw_views_draw (sheet, NULL);

  for (guint i = 0; i < mw_type_get_n_fields (mw_worksheet_get_type (sheet)); i++) {
    const MwEntry *entry = mw_worksheet_get_entry (sheet, i);

    /* An assumed size is shown as such, whatever its rule read. */
    if (entry->applies && (mw_field_is_input (entry->field) || !entry->field->measured))
      add_words (words, entry->field->key, mw_worksheet_show (sheet, entry->field->key));
  }
  read_checks (words, sheet);
  for (guint i = 0; i < mw_worksheet_get_n_notes (sheet); i++)
    add_words (words, "note", mw_worksheet_get_note (sheet, i));
  for (guint i = 0; i < views->len; i++)
    add_view (words, g_ptr_array_index (views, i));
}

static void
compare_stand_ins (const Design *design, const MwField *field, double factor,
                   void (*read) (GHashTable *words, const MwWorksheet *sheet))
{
  g_autoptr (MwWorksheet) sheet = compute (design, field, 1), changed = compute (design, field, factor);
  g_autoptr (GHashTable) usual = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) other = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree char *what = design_describe (design, MW_UNITS_METRIC);
  g_autofree const char **texts = NULL;

  read (usual, sheet);
  read (other, changed);
  texts = (const char **) g_hash_table_get_keys_as_array (usual, NULL);
  for (const char **text = texts; *text; text++) {
    if (!g_hash_table_contains (other, *text)) {
      g_test_message ("“%s” tells of the default for %s: %s", *text, field->key, what);
      g_test_fail ();
    }
  }
}

static void
test_stand_ins (gconstpointer data)
{
  const MwType *type = data;
  guint n_tried = 0;

  for (guint i = 0; i < mw_type_get_n_fields (type); i++) {
    const MwField *field = mw_type_get_field (type, i);

    if (mw_field_may_be_unknown (field) && field->estimate == NULL) {
      const Design design = design_reach (type, field);

      compare_stand_ins (&design, field, 1.02, read_all);
      /* It takes more to tip a check. */
      compare_stand_ins (&design, field, 0.3, read_checks);
      if (field->quantity != MW_QUANTITY_COUNT)
        compare_stand_ins (&design, field, 4, read_checks);
      n_tried++;
    }
  }
  if (n_tried == 0)
    g_test_skip ("It has no such input.");
}

static void
test_scale (void)
{
  static const struct {
    const char *values;
    gboolean schematic;
  } cases[] = { { "stay_pitch_x=unknown", TRUE }, { "working_pressure=unknown", FALSE } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (MwWorksheet) sheet =
      mw_test_sheet (mw_registry_find ("stayed-surface", NULL), "%s", cases[i].values);
    g_autoptr (GPtrArray) views = mw_views_draw (sheet, "stays");
    const MwView *view = g_ptr_array_index (views, 0);

    g_assert_cmpint ((view->flags & MW_VIEW_SCHEMATIC) != 0, ==, cases[i].schematic);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_test_of_each_type ("stand-ins", "unseen", test_stand_ins);
  g_test_add_func ("/stand-ins/no-scale-for-an-open-size", test_scale);
  return g_test_run ();
}
