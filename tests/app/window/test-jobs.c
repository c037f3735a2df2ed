/* Finding a job, and what the window makes of it. */
#include "app/mw-test-app.h"
#include "app/window/add/mw-catalogue.h"
#include "app/window/add/mw-round-figures.h"
#include "app/window/list/mw-companions.h"
#include "app/window/list/mw-outline.h"
#include "project/mw-edit.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-locale.h"

static void
assert_found_by (const MwCatalogueEntry *entry, const char *words, MwMatch least)
{
  g_auto (GStrv) phrases = g_strsplit (words ? _ (words) : "", ",", -1);

  for (char **phrase = phrases; *phrase; phrase++)
    g_assert_cmpint (mw_catalogue_entry_match (entry, *phrase), >=, least);
}

static void
test_words_find_it (void)
{
  g_autoptr (GPtrArray) catalogue = mw_catalogue_new ();
  MwLanguage german;
  MwLocale own;

  g_assert_true (mw_language_from_code ("de", &german, NULL));
  own = mw_locale_use (mw_locale_for_language (german));
  for (guint i = 0; i < catalogue->len; i++) {
    const MwCatalogueEntry *entry = catalogue->pdata[i];

    assert_found_by (entry, entry->starter ? entry->starter->name : entry->type->name, MW_MATCH_WHOLE_NAME);
    assert_found_by (entry, entry->starter ? entry->starter->words : entry->type->words, MW_MATCH_WHOLE_WORD);
    g_assert_cmpint (mw_catalogue_entry_match (entry, "qqq"), ==, MW_MATCH_NONE);
  }
  mw_locale_use (own);
}

static void
assert_awaits_measuring (const MwWorksheet *sheet)
{
  const MwEntry *allowed = mw_worksheet_find (sheet, "allowed_pressure");

  g_assert_cmpint (mw_worksheet_get_status (sheet), ==, MW_STATUS_WARNING);
  g_assert_true (allowed == NULL || !allowed->has_value || mw_entry_is_withheld (allowed));
}

static void
test_round_figures_stay_sound (void)
{
  g_autoptr (GPtrArray) catalogue = mw_catalogue_new ();

  for (guint i = 0; i < catalogue->len; i++) {
    const MwCatalogueEntry *entry = catalogue->pdata[i];
    const gboolean unmeasured = entry->starter == NULL && g_strcmp0 (entry->type->survey, "") == 0;

    for (MwUnitSystem units = 0; units < MW_N_UNIT_SYSTEMS; units++) {
      g_autoptr (MwProject) project = mw_project_new (units);
      MwComponent *added = mw_project_add_in_round_figures (project, entry->type, entry->starter, NULL);
      const MwStatus status = mw_component_get_status (added);

      g_assert_true (mw_component_validate (added, NULL));
      if (unmeasured)
        assert_awaits_measuring (mw_component_get_worksheet (added));
      mw_project_undo (project);
      g_assert_cmpuint (mw_project_get_n_components (project), ==, 0);
      if (!unmeasured)
        g_assert_cmpint (
          status, <=,
          mw_component_get_status (mw_project_add_starter (project, entry->type, entry->starter, NULL)));
    }
  }
}

static const char *
get_stored (MwTestApp *app, const char *key)
{
  return mw_component_get_text (mw_window_get_selected (app->window), key);
}

static const char *
get_shown (MwTestApp *app, const char *key)
{
  GtkWidget *focus;

  mw_test_app_focus_field (app, key);
  focus = gtk_window_get_focus (GTK_WINDOW (app->window));
  return GTK_IS_LABEL (focus) ? gtk_label_get_text (GTK_LABEL (focus))
                              : gtk_editable_get_text (GTK_EDITABLE (focus));
}

/* Wiebe's rim is 10 Fuß across, which is 3138.5 mm or 10 ft 3 9/16 in. */
static void
test_units_of_new_components (MwTestApp *app, gconstpointer unused)
{
  mw_test_app_add_component (app, "Felgenkranz");
  g_assert_cmpstr (get_stored (app, "outer_diameter"), ==, "3100 mm");

  mw_test_press ("ctrl+z");
  mw_test_click (mw_test_find_label (app->window, "Imperial"));
  g_assert_nonnull (mw_test_find_label (app->window, "Imperial · "));
  mw_test_app_add_component (app, "felloe rim");
  g_assert_cmpfloat_with_epsilon (mw_test_app_get (app, "outer_diameter"), 10.5 * 304.8, 1e-6);
}

static void
test_standing_wheel (MwTestApp *app, gconstpointer unused)
{
  mw_test_app_add_component (app, "standing wheel");
  mw_test_type ("14 ft\t4 ft 6 in\t8\t48\t");
  g_assert_cmpfloat_with_epsilon (mw_test_app_get (app, "diameter"), 4267.2, 1e-6);
  g_assert_cmpfloat_with_epsilon (mw_test_app_get (app, "width"), 1371.6, 1e-6);
  g_assert_cmpfloat (mw_test_app_get (app, "arm_count"), ==, 8);
  g_assert_cmpfloat (mw_test_app_get (app, "bucket_count"), ==, 48);
  g_assert_true (g_str_has_prefix (get_shown (app, "shaft_power"), "≈ "));
  g_assert_cmpstr (get_shown (app, "head"), ==, "unknown");
  g_assert_nonnull (mw_test_find_label (app->window, "with estimates"));

  mw_test_app_enter (app, "head", "16 ft");
  mw_test_press ("BackSpace Return");
  g_assert_cmpstr (get_shown (app, "head"), ==, "unknown");
}

static void
test_five_jobs_lead (void)
{
  static const char *const jobs[][3] = {
    { "water-wheel", "record a standing wheel", "bestehendes Rad" },
    { "water-wheel", "order oak", "Eiche bestellen" },
    { "gear-pair", "re-cog a pit wheel", "Kammrad" },
    { "flow-record", "what does my stream yield", "Jahresertrag" },
    { "boiler-rating", "rate a boiler", "Kessel nachrechnen" },
  };
  g_autoptr (GPtrArray) catalogue = mw_catalogue_new ();

  for (guint i = 0; i < 2 * G_N_ELEMENTS (jobs); i++) {
    const MwCatalogueEntry *job = catalogue->pdata[i / 2];
    const char *query = jobs[i / 2][1 + i % 2];
    const MwMatch match = mw_catalogue_entry_match (job, query);

    g_assert_cmpstr (job->type->key, ==, jobs[i / 2][0]);
    /* Of equal matches, Enter takes the first. */
    for (guint k = 0; k < catalogue->len; k++)
      g_assert_cmpint (mw_catalogue_entry_match (catalogue->pdata[k], query) + (k < i / 2), <=, match);
  }
}

static void
test_order_list_is_exported_as_shown (MwTestApp *app, gconstpointer unused)
{
  g_autofree char *text = NULL;

  mw_test_app_add_component (app, "order oak");
  mw_test_press ("alt+3");
  mw_test_click (mw_test_find_label (app->window, "Order list"));
  mw_test_app_export_to (app, mw_test_app_start_export (app, "ctrl+e"), "oak.pdf");
  MW_AWAIT (mw_test_find_label (app->window, "exported"));
  text = mw_test_app_inspect (app, "pdftotext %s -", "oak.pdf");
  g_assert_nonnull (strstr (text, "Sawn timber"));
}

static void
test_re_cogging (MwTestApp *app, gconstpointer unused)
{
  mw_test_app_add_component (app, "pit wheel");
  mw_test_type ("\t81\t26\t\t\t7-foot\t");
  g_assert_cmpfloat_with_epsilon (mw_test_app_get (app, "pitch"), G_PI * 7 * 304.8 / 81, 1e-6);
  g_assert_nonnull (mw_test_find_label (app->window, "checks passed"));
  g_assert_nonnull (mw_test_find_label (app->window, "Follower: Depth of the rim"));

  mw_test_app_enter (app, "driver_shank_thickness", "30 mm");
  mw_test_app_enter (app, "driver_shank_thickness", "?");
  g_assert_null (get_stored (app, "driver_shank_thickness"));
}

/* 45,000 psi × 0.312 in × (2.5 − 0.75) / 2.5, over 14 in × 6. */
static void
test_rating_waits_for_its_values (MwTestApp *app, gconstpointer unused)
{
  mw_test_press ("ctrl+n");
  mw_test_click (mw_test_find_label (app->window, "Imperial"));
  mw_test_app_add_component (app, "rate a boiler");
  g_assert_nonnull (mw_test_find_label (app->window, "No verdict: 6 values"));
  g_assert_null (mw_test_find_label (app->window, "has not been entered"));
  g_assert_cmpstr (get_shown (app, "allowed_pressure"), ==, "–");

  mw_test_app_focus_field (app, "inside_diameter");
  mw_test_type ("28\t\t2\t2 1/2\t3/4\t\t.312\t\t\t100 lbs\t");
  g_assert_cmpstr (get_shown (app, "allowed_pressure"), ==, "117 psi");
}

static void
test_notes (MwTestApp *app, gconstpointer unused)
{
  mw_test_app_load (app, MW_TEST_SEAM ("a", ""));
  mw_test_press ("shift+F2");
  mw_test_type ("Measured <cold>");
  mw_test_press ("Return 2 ctrl+s");
  mw_test_app_restart (app);
  mw_test_app_open (app, "mill.millwright");
  g_assert_cmpstr (get_stored (app, "notes"), ==, "Measured <cold>\n2");
}

/* Its labels come in several frames, and the checks stand near its end. */
static void
test_long_working_is_shown_whole (MwTestApp *app, gconstpointer unused)
{
  mw_test_app_load (app, "{\"id\": \"wheel\", \"type\": \"water-wheel\"}," MW_TEST_SEAM ("a", ""));
  mw_test_press ("alt+2");
  MW_AWAIT (mw_test_find_label (app->window, "Passed:"));
  mw_test_press ("ctrl+Page_Down");
  g_assert_null (mw_test_find_label (app->window, "Cost in 1863"));
}

/* The viewer is one that copies its file. */
static void
test_toast_opens_the_export (MwTestApp *app, gconstpointer unused)
{
  g_autofree char *copy = g_shell_quote (mw_test_app_path (app, "seen.pdf"));
  g_autofree char *command = g_strdup_printf ("cp %%f %s #", copy);
  g_autoptr (GAppInfo) viewer =
    g_app_info_create_from_commandline (command, "Viewer", G_APP_INFO_CREATE_NONE, NULL);

  g_assert_true (g_app_info_set_as_default_for_type (viewer, "x-scheme-handler/file", NULL));
  mw_test_app_load (app, MW_TEST_SEAM ("a", ""));
  mw_test_app_export_to (app, mw_test_app_start_export (app, "ctrl+e"), "it's (a) seam.pdf");
  MW_AWAIT (mw_test_find_label (app->window, "exported"));
  mw_test_focus (app->window);
  mw_test_click (mw_test_find_label (app->window, "Open"));
  MW_AWAIT (g_file_test (mw_test_app_path (app, "seen.pdf"), G_FILE_TEST_EXISTS));
}

static guint
count_companions (MwTestApp *app, const char *label)
{
  mw_test_settle ();
  return mw_test_find_label (mw_test_find (app->window, MW_TYPE_COMPANIONS, NULL), label) != NULL;
}

static void
test_companion_is_offered_once (MwTestApp *app, gconstpointer unused)
{
  mw_test_app_add_component (app, "boiler shell");
  mw_test_click (mw_test_find_label (app->window, "Add Its Ring Seam"));
  mw_test_press ("Up");
  g_assert_cmpuint (count_companions (app, "Ring Seam"), ==, 0);
  g_assert_cmpuint (count_companions (app, "Long Seam"), ==, 1);
  mw_test_press ("ctrl+z");
  MW_AWAIT (count_companions (app, "Ring Seam") == 1);
}

#define PART_OF(owner) ", \"inputs\": {\"part_of\": \"" owner "\"}"

static const char *
outline (MwTestApp *app)
{
  MwOutline *model = mw_workspace_get_outline (mw_window_get_workspace (app->window));
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (model)); i++) {
    g_autoptr (MwComponent) component = g_list_model_get_item (G_LIST_MODEL (model), i);

    g_string_append_printf (text, "%s%.*s%s", i > 0 ? " " : "", (int) mw_outline_get_depth (model, component),
                            ">>>", mw_component_get_id (component));
  }
  return g_intern_string (text->str);
}

static void
test_members_stand_under_their_owner (MwTestApp *app, gconstpointer unused)
{
  mw_test_app_load (app, MW_TEST_SEAM ("a", "") "," MW_TEST_SEAM ("b", PART_OF ("d")) "," MW_TEST_SEAM (
                           "c", PART_OF ("a")) "," MW_TEST_SEAM ("d", ""));
  g_assert_cmpstr (outline (app), ==, "a >c d >b");
  mw_test_press ("alt+Down");
  g_assert_cmpstr (outline (app), ==, "d >b a >c");
  mw_test_press ("ctrl+Page_Up");
  g_assert_cmpstr (mw_test_app_get_selected_id (app), ==, "b");

  mw_project_set_value (mw_window_get_project (app->window), mw_window_get_selected (app->window), "part_of",
                        "c", MW_EDIT_STORED, NULL);
  g_assert_cmpstr (outline (app), ==, "d a >c >>b");
  g_assert_cmpstr (mw_test_app_get_selected_id (app), ==, "b");
}

static void
test_parts_stand_under_their_survey (MwTestApp *app, gconstpointer unused)
{
  mw_test_app_load (
    app, "{\"id\": \"flue\", \"type\": \"boiler-flue\"}," MW_TEST_SEAM (
           "a", "") ","
                    "{\"id\": \"survey\", \"type\": \"boiler-survey\", \"inputs\": {\"parts\": \"flue\"}}");
  g_assert_cmpstr (outline (app), ==, "a survey >flue");
}

static void
test_owners_in_a_circle (MwTestApp *app, gconstpointer unused)
{
  mw_test_app_load (app, MW_TEST_SEAM ("a", PART_OF ("b")) "," MW_TEST_SEAM (
                           "b", PART_OF ("a")) "," MW_TEST_SEAM ("c", PART_OF ("c")));
  g_assert_cmpstr (outline (app), ==, "b >a c");
}

int
main (int argc, char **argv)
{
  mw_test_app_init (&argc, &argv, "en");
  g_test_add_func ("/jobs/words-find-it", test_words_find_it);
  g_test_add_func ("/jobs/round-figures-stay-sound", test_round_figures_stay_sound);
  mw_test_app_add ("/jobs/units-of-new-components", test_units_of_new_components);
  mw_test_app_add ("/jobs/standing-wheel", test_standing_wheel);
  g_test_add_func ("/jobs/five-lead", test_five_jobs_lead);
  mw_test_app_add ("/jobs/order-list-is-exported-as-shown", test_order_list_is_exported_as_shown);
  mw_test_app_add ("/jobs/re-cogging", test_re_cogging);
  mw_test_app_add ("/jobs/rating-waits-for-its-values", test_rating_waits_for_its_values);
  mw_test_app_add ("/jobs/notes", test_notes);
  mw_test_app_add ("/jobs/long-working-is-shown-whole", test_long_working_is_shown_whole);
  mw_test_app_add ("/jobs/toast-opens-the-export", test_toast_opens_the_export);
  mw_test_app_add ("/jobs/companion-is-offered-once", test_companion_is_offered_once);
  mw_test_app_add ("/jobs/members-stand-under-their-owner", test_members_stand_under_their_owner);
  mw_test_app_add ("/jobs/parts-stand-under-their-survey", test_parts_stand_under_their_survey);
  mw_test_app_add ("/jobs/owners-in-a-circle", test_owners_in_a_circle);
  return g_test_run ();
}
