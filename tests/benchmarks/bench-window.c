/* bench-window start|edit|scroll FILE: opens the real window, and reports its first drawing and when
 * its fields are there. Then it may go on to edit a thousand times, or to scroll the list of components. */
#include "app/editor/canvas/mw-viewer.h"
#include "app/editor/fields/mw-field-row.h"
#include "app/mw-application.h"
#include "app/mw-test-input.h"
#include "app/window/mw-window.h"
#include "benchmarks/mw-bench-edit.h"
#include "benchmarks/mw-bench.h"
#include "quantity/mw-locale.h"

/* Enough to fill the undo history and every cache. */
#define N_WARMING_EDITS 300
#define N_EDITS 1000
#define N_SCROLLS 200
#define SCROLL_STEP 60

static double frame_start, frame_time;
static guint n_frames;

static void
on_frame_start (void)
{
  frame_start = mw_bench_now ();
}

static void
on_frame_end (void)
{
  frame_time = mw_bench_now () - frame_start;
  n_frames++;
}

static void
await_frame (MwWindow *window)
{
  const guint before = n_frames;

  gdk_frame_clock_request_phase (gtk_widget_get_frame_clock (GTK_WIDGET (window)),
                                 GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  while (n_frames == before)
    g_main_context_iteration (NULL, TRUE);
}

static gboolean
shows_drawing (MwWindow *window)
{
  MwViewer *viewer = mw_test_find (window, MW_TYPE_VIEWER, NULL);

  return viewer && mw_viewer_get_list (viewer);
}

static void
edit (MwWindow *window)
{
  static double samples[N_WARMING_EDITS + N_EDITS];
  MwProject *project = mw_window_get_project (window);
  double warm = 0;

  for (guint turn = 0; turn < G_N_ELEMENTS (samples); turn++) {
    if (turn == N_WARMING_EDITS)
      warm = mw_bench_resident_memory ();
    samples[turn] = -mw_bench_now ();
    mw_bench_edit (project, mw_bench_find_edited (project), turn);
    mw_project_end_live_edit (project);
    samples[turn] += mw_bench_now ();
    await_frame (window);
    samples[turn] += frame_time;
  }
  mw_bench_print ("frame", mw_bench_median (samples, G_N_ELEMENTS (samples)));
  mw_bench_print ("growth", mw_bench_resident_memory () - warm);
}

static void
scroll (MwWindow *window)
{
  GtkAdjustment *position = gtk_scrollable_get_vadjustment (mw_test_find (window, GTK_TYPE_LIST_VIEW, NULL));
  static double samples[N_SCROLLS];

  for (guint i = 0; i < N_SCROLLS; i++) {
    samples[i] = -mw_bench_now ();
    gtk_adjustment_set_value (position, (i + 1) * SCROLL_STEP);
    samples[i] += mw_bench_now ();
    await_frame (window);
    samples[i] += frame_time;
  }
  g_assert_cmpfloat (gtk_adjustment_get_value (position), >, N_SCROLLS * SCROLL_STEP / 2.0);
  mw_bench_print ("frame", mw_bench_median (samples, N_SCROLLS));
}

int
main (int argc, char **argv)
{
  g_autoptr (GFile) file = g_file_new_for_path (argv[argc - 1]);
  GApplication *application;
  GdkFrameClock *clock;
  MwWindow *window;

  mw_locale_init (NULL);
  application = G_APPLICATION (mw_application_new ());
  g_assert_true (g_application_register (application, NULL, NULL));
  g_application_open (application, &file, 1, "");
  window = mw_window_find (GTK_APPLICATION (application));
  clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  g_signal_connect (clock, "before-paint", on_frame_start, NULL);
  g_signal_connect_after (clock, "after-paint", on_frame_end, NULL);

  do
    await_frame (window);
  while (!shows_drawing (window));
  mw_bench_print ("drawn", mw_bench_now ());
  while (mw_test_find (window, MW_TYPE_FIELD_ROW, NULL) == NULL)
    g_main_context_iteration (NULL, TRUE);
  await_frame (window);
  mw_bench_print ("filled", mw_bench_now ());
  mw_bench_print ("memory", mw_bench_resident_memory ());

  if (g_str_equal (argv[1], "edit"))
    edit (window);
  else if (g_str_equal (argv[1], "scroll"))
    scroll (window);
  return 0;
}
