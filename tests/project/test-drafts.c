/* Drafts, with a second process of this program as the instance that crashes. */
#include "mw-test-project.h"

#include <stdio.h>

#include "project/mw-draft.h"

#define INSTANCE_OPTION "--instance"

static guint
count_abandoned (void)
{
  g_autoptr (GPtrArray) drafts = mw_draft_claim_abandoned ();

  return drafts->len;
}

/* The timer is read and set off by hand, so that no test waits for the clock. */
static GSource *
find_timer (MwDraft *draft)
{
  GSource *timer = g_main_context_find_source_by_user_data (NULL, draft);

  g_assert_nonnull (timer);
  return timer;
}

static void
let_time_pass (MwDraft *draft)
{
  g_source_set_ready_time (find_timer (draft), 0);
  g_assert_true (g_main_context_iteration (NULL, FALSE));
}

/* Recovers a draft, or else starts untitled work. Reports once there is a draft, and runs
 * until it is killed or the test ends. */
static int
run_instance (void)
{
  g_autoptr (GPtrArray) recovered = mw_draft_claim_abandoned ();
  g_autoptr (MwProject) project = mw_project_new (MW_UNITS_METRIC);
  g_autoptr (MwDraft) draft = mw_draft_new (project);

  if (recovered->len == 0) {
    add_seam (project, "a");
    set_value (project, "a", "plate_thickness", "8");
    let_time_pass (draft);
  }
  printf ("%u", recovered->len);
  fflush (stdout);
  return getchar ();
}

static GSubprocess *
start_instance (guint n_recovered)
{
  g_autoptr (GSubprocessLauncher) launcher =
    g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE);
  GSubprocess *instance;
  guchar report = 0;

  instance = g_subprocess_launcher_spawn (launcher, NULL, "/proc/self/exe", INSTANCE_OPTION, NULL);
  g_input_stream_read (g_subprocess_get_stdout_pipe (instance), &report, 1, NULL, NULL);
  g_assert_cmpuint (report, ==, '0' + n_recovered);
  return instance;
}

static void
test_outlives_two_crashes (void)
{
  g_autoptr (GPtrArray) drafts = NULL;
  MwProject *project;

  for (guint n_crashes = 0; n_crashes < 2; n_crashes++) {
    g_autoptr (GSubprocess) instance = start_instance (n_crashes);

    g_assert_cmpuint (count_abandoned (), ==, 0);
    g_subprocess_force_exit (instance);
    g_subprocess_wait (instance, NULL, NULL);
  }
  drafts = mw_draft_claim_abandoned ();
  g_assert_cmpuint (drafts->len, ==, 1);
  project = mw_draft_get_project (g_ptr_array_index (drafts, 0));
  g_assert_cmpfloat (get_value (project, "a", "pitch"), ==, 42);
  g_assert_true (mw_project_get_modified (project));
  g_assert_null (mw_project_get_file (project));

  /* Nor does a second window of the same process get it. */
  g_assert_cmpuint (count_abandoned (), ==, 0);
  mw_draft_discard (g_ptr_array_index (drafts, 0));
  g_ptr_array_set_size (drafts, 0);
  g_assert_cmpuint (count_abandoned (), ==, 0);
}

static void
test_typing_does_not_put_it_off (void)
{
  g_autoptr (MwProject) project = mw_project_new (MW_UNITS_METRIC);
  g_autoptr (MwDraft) draft = mw_draft_new (project);
  gint64 due;

  mw_project_set_author (project, "J", MW_EDIT_LIVE);
  due = g_source_get_ready_time (find_timer (draft));
  g_assert_cmpint (due, <=, g_get_monotonic_time () + 2 * G_TIME_SPAN_SECOND);
  mw_project_set_author (project, "Jo", MW_EDIT_LIVE);
  g_assert_cmpint (g_source_get_ready_time (find_timer (draft)), ==, due);

  g_assert_null (mw_draft_get_time (draft));
  let_time_pass (draft);
  g_assert_nonnull (mw_draft_get_time (draft));
}

static void
test_leaves_the_file_alone (void)
{
  g_autoptr (GFile) file = make_scratch_file ("Mühle.millwright");
  g_autoptr (MwProject) project = mw_project_new (MW_UNITS_METRIC);
  g_autofree char *saved = to_text (project);
  g_autofree char *after = NULL;
  g_autoptr (GPtrArray) drafts = NULL;
  MwProject *recovered;

  g_assert_true (mw_project_save (project, file, MW_SAVE_DEFAULT, NULL));
  add_seam (project, "a");
  g_assert_finalize_object (mw_draft_new (project));

  drafts = mw_draft_claim_abandoned ();
  recovered = mw_draft_get_project (g_ptr_array_index (drafts, 0));
  after = read_text (file);
  g_assert_cmpstr (after, ==, saved);
  g_assert_true (g_file_equal (mw_project_get_file (recovered), file));
  g_assert_false (mw_project_changed_on_disk (recovered));
  write_text (file, "changed since the crash");
  g_assert_false (mw_project_save (recovered, file, MW_SAVE_DEFAULT, NULL));

  g_assert_true (mw_project_save (recovered, file, MW_SAVE_OVERWRITE, NULL));
  g_ptr_array_set_size (drafts, 0);
  g_assert_cmpuint (count_abandoned (), ==, 0);
}

static void
test_goes_with_the_last_change (void)
{
  g_autoptr (MwProject) project = mw_project_new (MW_UNITS_METRIC);
  MwDraft *draft = mw_draft_new (project);

  add_seam (project, "a");
  g_assert_true (mw_draft_flush (draft, NULL));
  mw_project_undo (project);
  g_assert_finalize_object (draft);
  g_assert_cmpuint (count_abandoned (), ==, 0);
}

static void
keep_message (MwDraft *draft, const char *message, char **kept)
{
  *kept = g_strdup (message);
}

static void
test_failure_is_told (void)
{
  g_autoptr (GFile) obstacle = make_scratch_file ("millwright");
  g_autoptr (MwProject) project = mw_project_new (MW_UNITS_METRIC);
  g_autoptr (MwDraft) draft = mw_draft_new (project);
  g_autofree char *message = NULL;

  write_text (obstacle, "not a folder");
  g_signal_connect (draft, "failed", G_CALLBACK (keep_message), &message);
  add_seam (project, "a");
  let_time_pass (draft);
  g_assert_nonnull (message);
  assert_contains (message, "No draft");

  g_file_delete (obstacle, NULL, NULL);
  g_assert_true (mw_draft_flush (draft, NULL));
  g_assert_nonnull (mw_draft_get_time (draft));
}

int
main (int argc, char **argv)
{
  if (g_strcmp0 (argv[1], INSTANCE_OPTION) == 0)
    return run_instance ();
  g_test_init (&argc, &argv, NULL);
  add_scratch_test ("/drafts/outlives-two-crashes", test_outlives_two_crashes);
  add_scratch_test ("/drafts/typing-does-not-put-it-off", test_typing_does_not_put_it_off);
  add_scratch_test ("/drafts/leaves-the-file-alone", test_leaves_the_file_alone);
  add_scratch_test ("/drafts/goes-with-the-last-change", test_goes_with_the_last_change);
  add_scratch_test ("/drafts/failure-is-told", test_failure_is_told);
  return g_test_run ();
}
