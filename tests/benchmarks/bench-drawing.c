/* bench-drawing FILE [ID]: edits a project as typing does, and times each stage up to the pixels of a canvas
 * of 1200 × 900. That shows the first component, unless an id names the one to edit and show. */
#include "app/editor/canvas/mw-picture.h"
#include "app/editor/canvas/mw-screen-views.h"
#include "benchmarks/mw-bench-edit.h"
#include "benchmarks/mw-bench.h"
#include "drawing/mw-painter.h"
#include "project/mw-project-file.h"

#define N_SAMPLES 101
#define CANVAS MW_POINT (1200, 900)

typedef enum {
  LIST,
  PIXELS,
  BARE,
  PAN,
  ZOOM,
  EVERY_VIEW,
  N_STAGES
} Stage;

static const MwLook look = { MW_THEME_LIGHT, NULL, 1 };

static MwComponent *edited, *shown;

static MwWorksheet *
edit (MwProject *project, guint turn)
{
  mw_bench_edit (project, edited, turn);
  for (guint i = 0; i < mw_project_get_n_components (project); i++)
    mw_component_get_status (mw_project_get_component (project, i));
  return mw_component_get_worksheet (shown);
}

/* Cairo with its default settings on a cleared image, and nothing else. */
static void
paint_bare (cairo_t *cr, const MwDisplayList *list, const MwViewport *viewport)
{
  const double scale = mw_viewport_get_scale (viewport);

  cairo_save (cr);
  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  cairo_scale (cr, scale, scale);
  mw_paint (cr, list, (MwPaintStyle){ look.theme, 1 / scale });
  cairo_restore (cr);
}

static double
lap (double *since)
{
  const double before = *since;

  *since = mw_bench_now ();
  return *since - before;
}

static void
sample (MwProject *project, MwPicture *picture, cairo_t *cr, guint turn, double samples[N_STAGES][N_SAMPLES])
{
  double clock = mw_bench_now ();
  g_autoptr (MwDisplayList) list =
    mw_screen_views_lay_out_legible (edit (project, 2 * turn), MW_NO_FOCUS, CANVAS);
  MwViewport viewport = { .size = CANVAS, .page = list->page };

  samples[LIST][turn] = lap (&clock);
  mw_picture_set_list (picture, list);
  mw_viewport_fit (&viewport);
  mw_picture_draw (picture, cr, &viewport, look, FALSE);
  samples[PIXELS][turn] = samples[LIST][turn] + lap (&clock);
  paint_bare (cr, list, &viewport);
  samples[BARE][turn] = lap (&clock);

  mw_viewport_zoom_at (&viewport, 1.5, MW_POINT (500, 400));
  mw_picture_draw (picture, cr, &viewport, look, TRUE);
  samples[ZOOM][turn] = lap (&clock);
  mw_picture_draw (picture, cr, &viewport, look, FALSE);
  lap (&clock);
  mw_viewport_pan (&viewport, MW_POINT (40, 25));
  mw_picture_draw (picture, cr, &viewport, look, TRUE);
  samples[PAN][turn] = lap (&clock);

  mw_display_list_free (mw_screen_views_lay_out (edit (project, 2 * turn + 1), NULL, CANVAS));
  samples[EVERY_VIEW][turn] = lap (&clock);
}

int
main (int argc, char **argv)
{
  static const char *const names[N_STAGES] = { "list", "pixels", "bare", "pan", "zoom", "every-view" };
  static double samples[N_STAGES][N_SAMPLES];
  g_autoptr (GFile) file = g_file_new_for_path (argv[1]);
  g_autoptr (MwProject) project = mw_project_load (file, NULL);
  g_autoptr (MwPicture) picture = mw_picture_new (NULL);
  cairo_surface_t *screen = cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) CANVAS.x, (int) CANVAS.y);
  cairo_t *cr = cairo_create (screen);

  g_assert_nonnull (project);
  shown = argc > 2 ? mw_project_find (project, argv[2], NULL) : mw_project_get_component (project, 0);
  edited = argc > 2 ? shown : mw_bench_find_edited (project);
  for (guint turn = 0; turn < N_SAMPLES; turn++)
    sample (project, picture, cr, turn, samples);
  for (Stage stage = LIST; stage < N_STAGES; stage++)
    mw_bench_print (names[stage], mw_bench_median (samples[stage], N_SAMPLES));
  cairo_destroy (cr);
  cairo_surface_destroy (screen);
  return 0;
}
