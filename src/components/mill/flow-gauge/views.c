/* Sketches that show where each measurement is taken. What was not entered is drawn in proportion to the
 * head. */
#include "components/mill/flow-gauge/views.h"

#include "drawing/mw-chart.h"
#include "quantity/mw-i18n.h"

/* In heads. */
#define CREST_HEIGHT 2.0
#define FREEBOARD 0.5
#define SIDE 2.0
#define BOARD 0.16
#define STAKE_DISTANCE 4.0
#define BROAD_CREST 3.5

#define N_POINTS 24
#define MOST_HEAD 2.0

static void
pour (MwFigure *figure, MwPath *outline)
{
  mw_figure_fill (figure, outline, MW_MATERIAL_WATER, MW_FILL_FACE, MW_ROLE_WATER);
}

static void
draw_ground (MwFigure *figure, double left, double right, double level, double depth)
{
  mw_figure_fill (figure, mw_path_new_rectangle (left, level - depth, right, level), MW_MATERIAL_STONE,
                  MW_FILL_RISING, MW_ROLE_NONE);
  mw_figure_line (figure, MW_POINT (left, level), MW_POINT (right, level), MW_ROLE_OUTLINE);
}

static void
draw_notch (MwFigure *figure, const MwWorksheet *sheet, double head)
{
  const double half = mw_worksheet_get (sheet, "surface_width") / 2,
               angle = mw_worksheet_get (sheet, "notch_angle");
  const double top = (1 + FREEBOARD) * head, lip = (1 + FREEBOARD) * half, edge = lip + head,
               bed = -CREST_HEIGHT * head;

  pour (figure, MW_POLYGON ({ 0, 0 }, { half, head }, { -half, head }));
  mw_figure_face (figure,
                  MW_POLYGON ({ 0, 0 }, { lip, top }, { edge, top }, { edge, bed }, { -edge, bed },
                              { -edge, top }, { -lip, top }),
                  MW_MATERIAL_PINE);
  mw_figure_dimension (figure, MW_POINT (-half, head), MW_POINT (half, head), MW_SIDE_ABOVE, "surface_width");
  mw_figure_dimension (figure, MW_POINT (0, 0), MW_POINT (half, head), MW_SIDE_RIGHT, "water_head");
  mw_figure_angle (figure, MW_POINT (0, 0), head / 2, 90 - angle / 2, 90 + angle / 2, "notch_angle");
}

/* An odd contraction means that the opening lies against one bank, and each further pair a post. */
void
mw_gauge_draw_opening (MwFigure *figure, const MwWorksheet *sheet)
{
  const double head = mw_worksheet_get (sheet, "water_head"), width = mw_worksheet_get (sheet, "crest_width");
  const gboolean is_sharp = mw_worksheet_holds (sheet, "method=weir");
  const guint n_contractions = is_sharp ? mw_worksheet_get_count (sheet, "contractions") : 0;
  const guint n_posts = n_contractions > 0 ? (n_contractions - 1) / 2 : 0;
  const double post = BOARD * 2 * head, bay = width / (n_posts + 1), end = width + n_posts * post;
  const double left = n_contractions > 0 ? -SIDE * head : 0,
               right = end + (n_contractions > 0 && n_contractions % 2 == 0 ? SIDE * head : 0);
  const double top = (1 + FREEBOARD) * head, bed = -CREST_HEIGHT * head, bank = FREEBOARD * head;
  MwPath *board;

  if (mw_worksheet_holds (sheet, "method=notch")) {
    draw_notch (figure, sheet, head);
    return;
  }
  pour (figure, mw_path_new_rectangle (0, 0, end, head));
  board = MW_POLYLINE ({ end, 0 }, { 0, 0 });
  if (left < 0)
    mw_path_line_to (mw_path_line_to (board, MW_POINT (0, top)), MW_POINT (left, top));
  mw_path_line_to (mw_path_line_to (board, MW_POINT (left, bed)), MW_POINT (right, bed));
  if (right > end)
    mw_path_line_to (mw_path_line_to (board, MW_POINT (right, top)), MW_POINT (end, top));
  mw_figure_face (figure, mw_path_close (board), is_sharp ? MW_MATERIAL_PINE : MW_MATERIAL_STONE);
  for (guint i = 1; i <= n_posts; i++)
    mw_figure_face (figure, mw_path_new_rectangle (i * (bay + post) - post, 0, i * (bay + post), top),
                    MW_MATERIAL_PINE);
  mw_figure_section (figure,
                     MW_POLYGON ({ left, top }, { left, bed }, { right, bed }, { right, top },
                                 { right + bank, top }, { right + bank, bed - bank },
                                 { left - bank, bed - bank }, { left - bank, top }),
                     MW_MATERIAL_STONE, MW_FILL_RISING);
  for (guint i = 0; i <= n_posts; i++)
    mw_figure_dimension (figure, MW_POINT (i * (bay + post), top), MW_POINT (i * (bay + post) + bay, top),
                         MW_SIDE_ABOVE, n_posts == 0 ? "crest_width" : NULL);
  mw_figure_dimension (figure, MW_POINT (end, 0), MW_POINT (end, head), MW_SIDE_RIGHT, "water_head");
}

/* A free fall from a point, level at first, down to the bed. In heads. */
static MwPath *
new_fall (double head, MwPoint from, double reach)
{
  MwPath *path = mw_path_new ();

  for (guint i = 0; i <= N_POINTS; i++) {
    const double share = (double) i / N_POINTS;

    mw_path_line_to (path, MW_POINT (head * (from.x + share * reach),
                                     head * (from.y - share * share * (from.y + CREST_HEIGHT))));
  }
  return path;
}

void
mw_gauge_draw_long_section (MwFigure *figure, const MwWorksheet *sheet)
{
  const double head = mw_worksheet_get (sheet, "water_head");
  const gboolean is_broad = mw_worksheet_holds (sheet, "method=broad-crest");
  const double bed = -CREST_HEIGHT * head, stake = -STAKE_DISTANCE * head, start = stake - head,
               brink = is_broad ? BROAD_CREST : 0;
  g_autoptr (MwPath) upper =
    new_fall (head, is_broad ? MW_POINT (brink - 0.6, 2.0 / 3) : MW_POINT (-0.9, 0.95), is_broad ? 2.9 : 3.3);
  g_autoptr (MwPath) lower = mw_path_reverse (new_fall (head, MW_POINT (brink, 0), 1.9));
  MwPath *water = MW_POLYLINE ({ 0, bed }, { start, bed }, { start, head }, { -2 * head, head });

  if (is_broad)
    mw_path_line_to (mw_path_line_to (water, MW_POINT (-0.4 * head, 0.94 * head)),
                     MW_POINT (1.1 * head, 2.0 / 3 * head));
  pour (figure, mw_path_close (mw_path_line_to (mw_path_append (mw_path_append (water, upper), lower),
                                                MW_POINT (brink * head / 2, -head / 2 * is_broad))));
  draw_ground (figure, start, (brink + 3) * head, bed, head / 3);
  if (is_broad)
    mw_figure_section (
      figure,
      mw_path_close (mw_path_arc_to (MW_POLYLINE ({ 0, -head / 2 }, { 0, bed }, { brink * head, bed },
                                                  { brink * head, 0 }, { head / 2, 0 }),
                                     MW_POINT (0, -head / 2), 90)),
      MW_MATERIAL_STONE, MW_FILL_FALLING);
  else
    mw_figure_section (
      figure, MW_POLYGON ({ 0, 0 }, { 0, bed }, { BOARD * head, bed }, { BOARD * head, -BOARD * head }),
      MW_MATERIAL_PINE, MW_FILL_FALLING);
  mw_figure_face (figure, mw_path_new_rectangle (stake - BOARD * head, bed, stake, 0), MW_MATERIAL_OAK);
  mw_figure_line (figure, MW_POINT (stake, 0), MW_POINT (brink * head / 2, 0), MW_ROLE_PHANTOM);
  mw_figure_dimension (figure, MW_POINT (stake, 0), MW_POINT (stake, head), MW_SIDE_LEFT, "water_head");
  mw_figure_note (figure, MW_POINT (stake - BOARD * head / 2, bed / 2), NULL, "%s",
                  _ ("Stake in still water, its top level with the crest"));
  mw_figure_note (figure, MW_POINT (is_broad ? head / 7 : 0, is_broad ? -head / 7 : 0), NULL, "%s",
                  is_broad ? _ ("Rounded edge") : _ ("Sharp edge upstream, with air under the jet"));
}

/* A long run is drawn shortened. */
void
mw_gauge_draw_run (MwFigure *figure, const MwWorksheet *sheet)
{
  const double width = mw_worksheet_get (sheet, "channel_width"),
               run = mw_worksheet_get (sheet, "run_length");
  const double length = CLAMP (run, width, 5 * width), margin = length / 6, mark = width / 12;

  mw_figure_fill (figure, mw_path_new_rectangle (-margin, 0, length + margin, width), MW_MATERIAL_WATER,
                  MW_FILL_FACE, MW_ROLE_NONE);
  for (guint i = 0; i < 2; i++) {
    mw_figure_line (figure, MW_POINT (-margin, i * width), MW_POINT (length + margin, i * width),
                    MW_ROLE_OUTLINE);
    mw_figure_line (figure, MW_POINT (i * length, -mark), MW_POINT (i * length, width + mark),
                    MW_ROLE_PHANTOM);
  }
  mw_figure_face (figure, mw_path_new_circle (MW_POINT (0, width / 2), mark), MW_MATERIAL_PINE);
  mw_figure_arrow (figure, mw_path_new_line (MW_POINT (mark, width / 2), MW_POINT (length, width / 2)),
                   MW_ROLE_WATER);
  mw_figure_dimension (figure, MW_POINT (0, -mark), MW_POINT (length, -mark), MW_SIDE_BELOW, "run_length")
    ->value = run;
  mw_figure_label (figure, MW_POINT (length / 2, width + 2 * mark), MW_ALIGN_CENTRE, _ ("The float takes %s"),
                   mw_worksheet_show (sheet, "run_time"));
}

void
mw_gauge_draw_channel (MwFigure *figure, const MwWorksheet *sheet)
{
  const double width = mw_worksheet_get (sheet, "channel_width"),
               depth = mw_worksheet_get (sheet, "mean_depth");
  const double drawn = CLAMP (depth, width / 12, 2 * width), bank = fmin (drawn, width) / 3;

  pour (figure, mw_path_new_rectangle (0, -drawn, width, 0));
  mw_figure_section (figure,
                     MW_POLYGON ({ 0, bank }, { 0, -drawn }, { width, -drawn }, { width, bank },
                                 { width + bank, bank }, { width + bank, -drawn - bank },
                                 { -bank, -drawn - bank }, { -bank, bank }),
                     MW_MATERIAL_STONE, MW_FILL_RISING);
  mw_figure_dimension (figure, MW_POINT (0, bank), MW_POINT (width, bank), MW_SIDE_ABOVE, "channel_width");
  mw_figure_dimension (figure, MW_POINT (width, -drawn), MW_POINT (width, 0), MW_SIDE_RIGHT, "mean_depth")
    ->value = depth;
}

void
mw_gauge_draw_rating (MwFigure *figure, const MwWorksheet *sheet)
{
  const MwPoint own = { mw_worksheet_get (sheet, "water_head"), mw_worksheet_get (sheet, "flow") };
  MwPoint points[N_POINTS + 1];
  double greatest = own.y;
  MwChart chart;

  if (mw_worksheet_is_guessed (sheet, "flow"))
    return;
  for (guint i = 0; i <= N_POINTS; i++) {
    g_autoptr (MwWorksheet) trial = mw_worksheet_new_trial (sheet);
    const double head = MOST_HEAD * own.x * i / N_POINTS;

    mw_worksheet_set (trial, "water_head", head);
    mw_worksheet_compute_until (trial, "flow");
    points[i] =
      MW_POINT (head, mw_worksheet_has (trial, "flow") ? mw_worksheet_get (trial, "flow") : (double) NAN);
    greatest = fmax (greatest, points[i].y);
  }
  chart =
    mw_chart_begin (figure, (MwAxis){ _ ("Head over the crest"), MW_QUANTITY_LENGTH, 0, MOST_HEAD * own.x },
                    (MwAxis){ C_ ("stream", "Flow"), MW_QUANTITY_FLOW, 0, greatest });
  mw_chart_add_curve (&chart, NULL, points, G_N_ELEMENTS (points));
  mw_chart_mark (&chart, _ ("This measurement"), own);
}
