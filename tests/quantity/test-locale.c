/* Languages and decimal marks: from the environment, by choice, and for one thread. */
#include "reading.h"

#include "quantity/mw-format.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-locale.h"

#include <libintl.h>
#include <locale.h>

#define GERMAN "de_DE.UTF-8"

typedef struct {
  const char *name;
  const char *environment;
  gboolean generated; /* whether libc finds the German locale */
  const char *chosen;
  const char *word;
  const char *length;
} Setting;

static const Setting settings[] = {
  { "nothing", "", FALSE, NULL, "a length", "12.3 mm" },
  { "german", "LANG=" GERMAN, TRUE, NULL, "eine Länge", "12,3 mm" },
  { "german-not-generated", "LANG=de_AT.UTF-8", FALSE, NULL, "eine Länge", "12,3 mm" },
  { "swiss", "LANG=de_CH.UTF-8", FALSE, NULL, "eine Länge", "12.3 mm" },
  { "french", "LANG=fr_FR.UTF-8", FALSE, NULL, "a length", "12,3 mm" },
  { "language-list", "LANGUAGE=fr:de LC_ALL=C.UTF-8", FALSE, NULL, "eine Länge", "12,3 mm" },
  { "english-over-german-numbers", "LANG=C.UTF-8 LC_NUMERIC=" GERMAN, TRUE, NULL, "a length", "12,3 mm" },
  { "german-over-plain-numbers", "LANG=" GERMAN " LC_NUMERIC=C", TRUE, NULL, "eine Länge", "12.3 mm" },
  { "english-chosen", "LC_ALL=" GERMAN, TRUE, "en", "a length", "12.3 mm" },
  { "german-chosen", "LC_ALL=C", FALSE, "de", "eine Länge", "12,3 mm" },
};

static void
enter (const Setting *setting, const char *locale_folder)
{
  static const char *const variables[] = { "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LC_NUMERIC", "LANG" };
  g_auto (GStrv) assignments = g_strsplit_set (setting->environment, " =", -1);
  MwLanguage language;

  for (guint i = 0; i < G_N_ELEMENTS (variables); i++)
    g_unsetenv (variables[i]);
  for (guint i = 0; assignments[i] != NULL; i += 2)
    g_setenv (assignments[i], assignments[i + 1], TRUE);
  if (setting->generated)
    g_setenv ("LOCPATH", locale_folder, TRUE);
  g_assert_true (setting->chosen == NULL || mw_language_from_code (setting->chosen, &language, NULL));
  mw_locale_init (setting->chosen != NULL ? &language : NULL);
}

static void
check_setting (const Setting *setting)
{
  MwReading reading = sample_reading (MW_UNITS_METRIC, mw_locale_get ().decimal_comma);
  g_autofree char *length = mw_format_value (12.3, MW_QUANTITY_LENGTH, MW_UNITS_METRIC, MW_FORMAT_DEFAULT);
  g_autofree char *stored = mw_typed_store (12.3, MW_QUANTITY_LENGTH, MW_UNITS_METRIC);
  g_auto (MwTyped) typed = read_typed (length, MW_QUANTITY_LENGTH, reading);

  g_assert_cmpstr (mw_gettext ("a length"), ==, setting->word);
  g_assert_cmpstr (length, ==, setting->length);
  g_assert_cmpstr (stored, ==, "12.3 mm");
  g_assert_cmpstr (typed.stored, ==, "12.3 mm");
  g_assert_cmpfloat (read_number ("12.3", MW_QUANTITY_LENGTH, reading), ==, 12.3);
  g_assert_cmpfloat (read_number ("12,3", MW_QUANTITY_LENGTH, reading), ==, 12.3);

  /* GtkBuilder translates through libc, after gtk_init() has done this. */
  g_assert_nonnull (setlocale (LC_ALL, ""));
  if (setting->generated)
    g_assert_cmpstr (localeconv ()->decimal_point, ==,
                     g_str_has_suffix (setting->environment, "=C") ? "." : ",");
  if (setting->generated || !g_str_has_prefix (setlocale (LC_MESSAGES, NULL), "C"))
    g_assert_cmpstr (gettext ("a length"), ==, setting->word);
}

static void
test_setting (gconstpointer data)
{
  const Setting *setting = data;
  g_autofree char *executable = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (executable);
  g_autofree char *german = g_build_filename (folder, GERMAN, NULL);

  if (setting->generated && !g_file_test (german, G_FILE_TEST_IS_DIR)) {
    g_test_skip ("The build found no locale sources to generate " GERMAN " from");
  } else if (g_test_subprocess ()) {
    enter (setting, folder);
    check_setting (setting);
  } else {
    g_test_trap_subprocess (NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
    g_test_trap_assert_passed ();
  }
}

static gpointer
translate_in_german (gpointer unused)
{
  mw_locale_use (mw_locale_for_language (MW_LANGUAGE_GERMAN));
  return g_strdup (mw_unit_system_get_name (MW_UNITS_PRUSSIAN));
}

static void
test_threads (void)
{
  g_autofree char *german = g_thread_join (g_thread_new ("export", translate_in_german, NULL));

  g_assert_cmpstr (german, ==, "Preußisch");
  g_assert_cmpstr (mw_unit_system_get_name (MW_UNITS_PRUSSIAN), ==, "Prussian");
}

static void
test_untranslated (void)
{
  MwLocale previous = mw_locale_use (mw_locale_for_language (MW_LANGUAGE_GERMAN));

  g_assert_cmpstr (mw_gettext ("no such context\004Pitch"), ==, "Pitch");
  g_assert_cmpstr (mw_gettext (""), ==, "");
  g_assert_cmpstr (mw_ngettext ("one wombat", "wombats", 1), ==, "one wombat");
  g_assert_cmpstr (mw_ngettext ("one wombat", "wombats", 0), ==, "wombats");
  mw_locale_use (previous);
}

static void
test_codes (void)
{
  g_autoptr (GError) error = NULL;
  MwLanguage language;

  g_assert_true (mw_language_from_code ("DE_at", &language, NULL));
  g_assert_cmpstr (mw_language_get_code (language), ==, "de");
  g_assert_false (mw_language_from_code ("dex", &language, &error));
  g_assert_error (error, MW_ERROR, MW_ERROR_UNKNOWN);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (settings); i++) {
    g_autofree char *path = g_strconcat ("/locale/environment/", settings[i].name, NULL);

    g_test_add_data_func (path, &settings[i], test_setting);
  }
  g_test_add_func ("/locale/threads", test_threads);
  g_test_add_func ("/locale/untranslated", test_untranslated);
  g_test_add_func ("/locale/codes", test_codes);
  return g_test_run ();
}
