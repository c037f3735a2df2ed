/* The built program from outside: its options, its settings, and what outlives kill -9. */
#include <signal.h>

#include "app/mw-test-app.h"
#include "mw-config.h"

#define PROJECT                                                                                              \
  "{\"format\": \"millwright\", \"version\": 1, \"title\": \"Pump\", \"components\": [" MW_TEST_SEAM (       \
    "a", "") "]}"

static GSubprocess *
spawn (GSubprocessFlags flags, const char *first, const char *second)
{
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (flags);
  GSubprocess *process;

  g_subprocess_launcher_unsetenv (launcher, "GSETTINGS_BACKEND");
  process = g_subprocess_launcher_spawn (
    launcher, NULL, g_test_get_filename (G_TEST_BUILT, "../src/app/millwright", NULL), first, second, NULL);
  g_assert_nonnull (process);
  return process;
}

static void
assert_prints (const char *first, const char *second, int status, const char *text)
{
  g_autoptr (GSubprocess) process =
    spawn (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE, first, second);
  g_autofree char *output = NULL;

  g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, &output, NULL, NULL));
  g_assert_cmpint (g_subprocess_get_exit_status (process), ==, status);
  g_assert_nonnull (strstr (output, text));
}

static void
test_options (void)
{
  assert_prints ("--version", NULL, 0, "millwright " MW_VERSION);
  assert_prints ("--help", NULL, 0, "--units");
  assert_prints ("--lang=de", "--help", 0, "Die Sprache des Fensters");
  assert_prints ("--lang", "fr", 2, "“fr”");
  assert_prints ("--units", "prusian", 2, "“prussian”");
}

static void
focus (const char *title)
{
  MW_AWAIT (mw_test_try ("search --onlyvisible --name '%s' windowfocus --sync", title));
}

static void
end (GSubprocess *process, int signal_number)
{
  g_subprocess_send_signal (process, signal_number);
  g_assert_true (g_subprocess_wait (process, NULL, NULL));
  if (signal_number == SIGKILL)
    g_assert_cmpint (g_subprocess_get_term_sig (process), ==, SIGKILL);
  else
    g_assert_true (g_subprocess_get_successful (process));
  g_object_unref (process);
}

static gboolean
file_holds (const char *path, const char *text)
{
  g_autofree char *contents = NULL;

  return g_file_get_contents (path, &contents, NULL, NULL) && strstr (contents, text);
}

static GSubprocess *
start_and_restore (void)
{
  GSubprocess *process = spawn (G_SUBPROCESS_FLAGS_NONE, "--lang=de", NULL);

  focus ("wiederherstellen");
  mw_test_press ("Return");
  focus ("^• Pump");
  return process;
}

static void
test_work_outlives_two_crashes (void)
{
  g_autofree char *path = g_build_filename (g_get_home_dir (), "Pumpe für Öl.millwright", NULL);
  g_autofree char *settings = g_build_filename (g_get_user_config_dir (), "millwright", "settings.ini", NULL);
  GSubprocess *process;

  g_assert_true (g_file_set_contents (path, PROJECT, -1, NULL));
  process = spawn (G_SUBPROCESS_FLAGS_NONE, path, NULL);
  focus ("^Pump");
  mw_test_press ("ctrl+d");
  MW_AWAIT (mw_test_count_drafts () == 1);
  end (process, SIGKILL);
  g_assert_true (file_holds (settings, "Pumpe%20f"));

  end (start_and_restore (), SIGKILL);
  g_assert_true (file_holds (path, PROJECT));

  process = start_and_restore ();
  mw_test_press ("ctrl+s");
  MW_AWAIT (file_holds (path, "a_2") && mw_test_count_drafts () == 0);
  end (process, SIGTERM);
}

static void
test_logging_out_keeps_a_draft (void)
{
  g_autofree char *path = g_build_filename (g_get_home_dir (), "pump.millwright", NULL);
  g_autoptr (GPtrArray) drafts = NULL;
  GSubprocess *process;

  g_assert_true (g_file_set_contents (path, PROJECT, -1, NULL));
  process = spawn (G_SUBPROCESS_FLAGS_NONE, "--units=prussian", path);
  focus ("^• Pump");
  end (process, SIGTERM);

  drafts = mw_draft_claim_abandoned ();
  g_assert_cmpuint (drafts->len, ==, 1);
  g_assert_cmpint (mw_project_get_units (mw_draft_get_project (drafts->pdata[0])), ==, MW_UNITS_PRUSSIAN);
  mw_draft_discard (drafts->pdata[0]);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/program/options", test_options);
  g_test_add_func ("/program/work-outlives-two-crashes", test_work_outlives_two_crashes);
  g_test_add_func ("/program/logging-out-keeps-a-draft", test_logging_out_keeps_a_draft);
  return g_test_run ();
}
