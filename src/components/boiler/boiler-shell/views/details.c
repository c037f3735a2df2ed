/* A shell's joints enlarged: a ring seam, the angle rings, and where a long seam meets a ring seam.
 * Outside is up in every section, and the shell's curve is left out. */
#include "components/boiler/boiler-shell/shape/end-plate.h"
#include "components/boiler/common/mw-angle-iron.h"
#include "components/boiler/common/mw-broken-plate.h"

#define RUN_ON 1.2 /* how far a plate is drawn past a joint, in edge distances */

static void
draw_cut_plate (MwFigure *figure, MwBox box, guint runs, MwFill hatching)
{
  mw_plate_draw_cut (figure, _ ("Shell plate"), mw_plate_trace (box, runs), hatching);
}

static void
dimension_thickness (MwFigure *figure, double x, double bottom, double top, MwSide side)
{
  mw_annotation_round_up (
    mw_figure_dimension (figure, MW_POINT (x, bottom), MW_POINT (x, top), side, "plate_thickness"));
}

void
mw_shell_draw_ring_seam (MwFigure *figure, const MwWorksheet *sheet)
{
  const MwShell shell = mw_shell_read (sheet);
  const double plate = shell.thickness, edge = shell.edge, reach = (1 + RUN_ON) * edge,
               radius = shell.rivet.diameter / 2;
  const gboolean butt = shell.courses == MW_COURSES_BUTT_STRAP;

  if (!mw_shell_can_be_drilled (sheet))
    return;
  draw_cut_plate (figure, (MwBox){ -reach, 0, edge, plate }, MW_RUNS_LEFT, MW_FILL_RISING);
  if (butt) {
    mw_rivet_draw (&shell.rivet, figure, (MwPlacement){ .origin = { 2 * edge, 0 } }, 2 * plate, FALSE);
    draw_cut_plate (figure, (MwBox){ edge, 0, 2 * edge + reach, plate }, MW_RUNS_RIGHT, MW_FILL_RISING);
    mw_plate_draw_cut (figure, _ ("Piece of a ring strap"),
                       mw_path_new_rectangle (-edge, plate, 3 * edge, 2 * plate), MW_FILL_FALLING);
    mw_figure_dimension (figure, MW_POINT (0, 2 * plate), MW_POINT (2 * edge, 2 * plate), MW_SIDE_ABOVE,
                         NULL);
  } else {
    draw_cut_plate (figure, (MwBox){ -edge, plate, reach, 2 * plate }, MW_RUNS_RIGHT, MW_FILL_FALLING);
  }
  mw_rivet_draw (&shell.rivet, figure, (MwPlacement){ 0 }, 2 * plate, TRUE);
  dimension_thickness (figure, -reach, 0, plate, MW_SIDE_LEFT);
  mw_figure_dimension (figure, MW_POINT (-edge, 2 * plate), MW_POINT (0, 2 * plate), MW_SIDE_ABOVE,
                       "edge_distance");
  mw_figure_diameter (figure, MW_POINT (-radius, 0), MW_POINT (radius, 0), MW_SIDE_BELOW, "rivet_diameter");
  mw_figure_note (figure, MW_POINT (butt ? 3 * edge : edge, butt ? 1.5 * plate : plate / 2), NULL,
                  _ ("Bevel and caulk all edges"));
}

static void
draw_american_plates (MwFigure *figure, const MwShell *shell, double half, double reach)
{
  const double plate = shell->thickness, strap = shell->strap_thickness, edge = shell->edge,
               top = edge + MW_CRANK_IN_THICKNESSES * plate;

  draw_cut_plate (figure, (MwBox){ -reach, 0, edge, plate }, MW_RUNS_LEFT, MW_FILL_RISING);
  draw_cut_plate (figure, (MwBox){ -edge, plate, reach, 2 * plate }, MW_RUNS_RIGHT, MW_FILL_FALLING);
  mw_plate_draw_cut (figure, _ ("Inner strap"),
                     MW_POLYGON ({ -half, 0 }, { edge, 0 }, { top, plate }, { fmax (top, half), plate },
                                 { fmax (top, half), plate - strap }, { top, plate - strap },
                                 { edge, -strap }, { -half, -strap }),
                     MW_FILL_FALLING);
}

static void
draw_butted_plates (MwFigure *figure, const MwShell *shell, double half, double reach)
{
  const double plate = shell->thickness, strap = shell->strap_thickness;

  draw_cut_plate (figure, (MwBox){ -reach, 0, 0, plate }, MW_RUNS_LEFT, MW_FILL_RISING);
  draw_cut_plate (figure, (MwBox){ 0, 0, reach, plate }, MW_RUNS_RIGHT, MW_FILL_RISING);
  mw_plate_draw_cut (figure, _ ("Outer strap"), mw_path_new_rectangle (-half, plate, half, plate + strap),
                     MW_FILL_FALLING);
  mw_plate_draw_cut (figure, _ ("Inner strap"), mw_path_new_rectangle (-half, -strap, half, 0),
                     MW_FILL_FALLING);
}

void
mw_shell_draw_strapped_seam (MwFigure *figure, const MwWorksheet *sheet)
{
  const MwShell shell = mw_shell_read (sheet);
  const gboolean butt = shell.long_seam == MW_LONG_SEAM_BUTT;
  const double pitch = mw_worksheet_get (sheet, "ring_pitch"), plate = shell.thickness,
               strap = shell.strap_thickness;
  const double half = mw_shell_get_strap_reach (&shell) * pitch + shell.edge,
               reach = half + RUN_ON * shell.edge;

  if (!mw_shell_can_be_drilled (sheet))
    return;
  (butt ? draw_butted_plates : draw_american_plates) (figure, &shell, half, reach);
  for (const MwShellRow *row = shell.long_rows; row < shell.long_rows + shell.n_long_rows; row++) {
    const double bottom = !butt && row->offset > 0 ? plate - strap : -strap;
    const double top = butt ? plate + strap : row->offset < 0 ? plate : 2 * plate;

    mw_rivet_draw (&shell.rivet, figure, (MwPlacement){ .origin = { row->offset * pitch, bottom } },
                   top - bottom, row->pattern == MW_ROW_FULL);
    if (row > shell.long_rows)
      mw_figure_dimension (figure, MW_POINT (row[-1].offset * pitch, -strap),
                           MW_POINT (row->offset * pitch, -strap), MW_SIDE_BELOW,
                           row->offset - row[-1].offset == 1 ? "ring_pitch" : NULL);
  }
  mw_figure_dimension (figure, MW_POINT (-half, -strap), MW_POINT (shell.edge - half, -strap), MW_SIDE_BELOW,
                       "edge_distance");
  mw_annotation_round_up (mw_figure_dimension (figure, MW_POINT (-half, -strap), MW_POINT (-half, 0),
                                               MW_SIDE_LEFT, "long_strap_thickness"));
  dimension_thickness (figure, reach, butt ? 0 : plate, butt ? plate : 2 * plate, MW_SIDE_RIGHT);
}

/* The heel is at the origin. The ring stands on the shell if `way` is 1, and hangs under it otherwise;
 * the back end is the mirror image. */
static void
draw_angle_ring (MwFigure *figure, const MwWorksheet *sheet, guint end, double way)
{
  const MwShell shell = mw_shell_read (sheet);
  const MwAngleIron angle = mw_angle_iron_read (sheet);
  const double gauge = mw_worksheet_get (sheet, "gauge"),
               end_plate = mw_worksheet_get (sheet, "end_thickness");
  const double reach = angle.leg + RUN_ON * shell.edge,
               leg = mw_angle_iron_get_thickness (&angle, gauge + shell.rivet.head_diameter / 2),
               plate = shell.thickness;
  const MwBox disc = way > 0 ? (MwBox){ -end_plate, -plate - RUN_ON * shell.edge, 0, angle.leg }
                             : (MwBox){ -end_plate, -plate, 0, reach };

  if (!mw_shell_can_be_drilled (sheet) || !mw_shell_ends_fit (sheet))
    return;
  mw_rivet_draw (&shell.rivet, figure, (MwPlacement){ .origin = { -end_plate, gauge }, .angle = -90 },
                 end_plate + leg, FALSE);
  draw_cut_plate (figure, (MwBox){ gauge - shell.edge, -plate, reach, 0 }, MW_RUNS_RIGHT, MW_FILL_RISING);
  mw_plate_draw_cut (figure, _ (mw_end_plates[end].plate_name),
                     mw_plate_trace (disc, way > 0 ? MW_RUNS_DOWN : MW_RUNS_UP), MW_FILL_RISING);
  mw_plate_draw_cut (figure, _ (mw_end_plates[end].ring_name), mw_angle_iron_trace (&angle), MW_FILL_FALLING);
  mw_rivet_draw (&shell.rivet, figure, (MwPlacement){ .origin = { gauge, -plate } }, plate + leg, TRUE);
  mw_figure_dimension (figure, MW_POINT (-end_plate, disc.top), MW_POINT (0, disc.top), MW_SIDE_ABOVE,
                       "end_thickness");
  mw_figure_dimension (figure, MW_POINT (0, -plate), MW_POINT (gauge, -plate), MW_SIDE_BELOW, "gauge");
  mw_figure_dimension (figure, MW_POINT (0, -plate), MW_POINT (angle.leg, 0), MW_SIDE_BELOW, "angle_leg");
  dimension_thickness (figure, reach, -plate, 0, MW_SIDE_RIGHT);
  mw_figure_transform (figure, &(cairo_matrix_t){ .xx = end ? -1 : 1, .yy = way });
}

void
mw_shell_draw_front_ring (MwFigure *figure, const MwWorksheet *sheet)
{
  draw_angle_ring (figure, sheet, 0, 1);
}

void
mw_shell_draw_back_ring (MwFigure *figure, const MwWorksheet *sheet)
{
  draw_angle_ring (figure, sheet, 1, -1);
}

/* Where the long seam of an inner course runs under the outer course or strap. x runs along the ring
 * seam from the first hole of the lap. */
typedef struct {
  MwShell shell;
  gboolean four; /* the outer course has its long seam here too */
  double pitch;
  double start, end;  /* of the lap */
  double left, right; /* of what is drawn */
} Junction;

static double
scarf_thickness (const Junction *junction, double x)
{
  const double fraction = (x - junction->start) / (junction->end - junction->start);

  return junction->shell.thickness * CLAMP (fraction, 0, 1);
}

static void
draw_plan_long_seam (MwFigure *figure, const Junction *junction, double way, double reach)
{
  const MwShell *shell = &junction->shell;
  const MwPoint far = { junction->start, way * reach };

  mw_figure_line (figure, MW_POINT (far.x, -shell->edge), far, MW_ROLE_OUTLINE);
  mw_figure_line (figure, MW_POINT (junction->end, -way * shell->edge), MW_POINT (junction->end, far.y),
                  MW_ROLE_HIDDEN);
  for (guint row = 0; row < shell->rows; row++)
    mw_rivet_draw_crossed (&shell->rivet, figure,
                           MW_POINT (row * junction->pitch, way * mw_shell_locate_long_hole (shell, row, 0)));
}

static void
draw_junction_plan (MwFigure *figure, const Junction *junction, double reach)
{
  const MwShell *shell = &junction->shell;
  const double edge = shell->edge, top = junction->four ? reach : 1.8 * edge;
  const guint sideways = MW_RUNS_LEFT | MW_RUNS_RIGHT;

  mw_plate_draw_face (figure, _ ("Shell plate"), (MwBox){ junction->left, -reach, junction->right, -edge },
                      sideways | MW_RUNS_DOWN);
  mw_plate_draw_face (figure, _ ("Shell plate"), (MwBox){ junction->left, -edge, junction->right, top },
                      sideways | MW_RUNS_UP);
  mw_figure_line (figure, MW_POINT (junction->left, edge), MW_POINT (junction->right, edge), MW_ROLE_HIDDEN);
  draw_plan_long_seam (figure, junction, -1, reach);
  if (junction->four)
    draw_plan_long_seam (figure, junction, 1, reach);
  else
    mw_figure_line (figure, MW_POINT (junction->start, -edge), MW_POINT (junction->start, edge),
                    MW_ROLE_HIDDEN);
  for (int i = -1; i <= (int) shell->rows; i++)
    mw_rivet_draw_crossed (&shell->rivet, figure, MW_POINT (i * junction->pitch, 0));
  mw_figure_dimension (figure, MW_POINT (-junction->pitch, 0), MW_ORIGIN, MW_SIDE_ABOVE, "ring_pitch");
  mw_figure_dimension (figure, MW_POINT (junction->start, edge), MW_POINT (junction->end, edge),
                       MW_SIDE_ABOVE, "lap_width");
  mw_figure_dimension (figure, MW_ORIGIN, MW_POINT (0, -shell->end_pitch), MW_SIDE_LEFT, "end_pitch");
  if (shell->rows > 1)
    mw_figure_dimension (figure, MW_POINT (junction->pitch, 0),
                         MW_POINT (junction->pitch, -mw_shell_locate_long_hole (shell, 1, 0)), MW_SIDE_RIGHT,
                         NULL);
}

/* Takes the outline, which is drawn about y = level. It begins and ends at the edge that is broken off. */
static void
draw_layer (MwFigure *figure, MwPath *outline, double level, MwFill hatching)
{
  mw_path_close (mw_path_break_to (outline, outline->vertices[0].point));
  mw_plate_draw_cut (figure, _ ("Shell plate"),
                     mw_path_place (outline, (MwPlacement){ .origin = { 0, level } }), hatching);
}

static void
draw_three_layers (MwFigure *figure, const Junction *at, double level)
{
  const double plate = at->shell.thickness;

  draw_cut_plate (figure, (MwBox){ at->left, level + plate, at->right, level + 2 * plate },
                  MW_RUNS_LEFT | MW_RUNS_RIGHT, MW_FILL_RISING);
  draw_layer (figure,
              MW_POLYLINE ({ at->right, plate }, { at->start, plate }, { at->end, 0 }, { at->right, 0 }),
              level, MW_FILL_FALLING);
  draw_layer (figure,
              MW_POLYLINE ({ at->left, 0 }, { at->start, 0 }, { at->end, -plate }, { at->end, 0 },
                           { at->start, plate }, { at->left, plate }),
              level, MW_FILL_RISING);
}

/* The two thinned corners make up one thickness between them, and the other two plates stay flat. */
static void
draw_four_layers (MwFigure *figure, const Junction *at, double level)
{
  const double plate = at->shell.thickness;

  draw_cut_plate (figure, (MwBox){ at->left, level - plate, at->end, level }, MW_RUNS_LEFT, MW_FILL_RISING);
  draw_cut_plate (figure, (MwBox){ at->start, level + plate, at->right, level + 2 * plate }, MW_RUNS_RIGHT,
                  MW_FILL_FALLING);
  draw_layer (figure,
              MW_POLYLINE ({ at->right, plate }, { at->end, plate }, { at->start, 0 }, { at->right, 0 }),
              level, MW_FILL_RISING);
  draw_layer (figure,
              MW_POLYLINE ({ at->left, 0 }, { at->start, 0 }, { at->end, plate }, { at->left, plate }), level,
              MW_FILL_FALLING);
}

/* The inner and the outer face of all plates together. */
static void
find_faces (const Junction *at, double x, double *bottom, double *top)
{
  const double plate = at->shell.thickness;

  *bottom = x > at->end ? 0 : -(at->four ? plate : scarf_thickness (at, x));
  *top = at->four && x < at->start ? plate : 2 * plate;
}

/* A head on the slope of a thinned corner is driven down to it, so it is drawn behind the plates. */
static void
draw_junction_rivets (MwFigure *figure, const Junction *at, double level, gboolean shanks)
{
  const MwRivet *rivet = &at->shell.rivet;
  const double radius = rivet->diameter / 2;

  for (int i = -1; i <= (int) at->shell.rows; i++) {
    const double x = i * at->pitch;
    const gboolean sloping = !at->four && x > at->start && x < at->end;
    double bottom, top;

    find_faces (at, sloping ? fmax (at->start, x - rivet->set_diameter / 2) : x, &bottom, &top);
    if (shanks && sloping)
      mw_figure_set_clip (figure,
                          mw_path_new_rectangle (x - 1.05 * radius, level + bottom - 2 * rivet->set_height,
                                                 x + 1.05 * radius, level + top + 2 * rivet->head_height));
    mw_rivet_draw (rivet, figure, (MwPlacement){ .origin = { x, level + bottom } }, top - bottom, TRUE);
    mw_figure_set_clip (figure, NULL);
  }
}

void
mw_shell_draw_junction (MwFigure *figure, const MwWorksheet *sheet)
{
  const MwShell shell = mw_shell_read (sheet);
  const double pitch = mw_worksheet_get (sheet, "ring_pitch");
  const Junction junction = { shell,
                              shell.offset == 0,
                              pitch,
                              -shell.edge,
                              mw_worksheet_get (sheet, "lap_width") - shell.edge,
                              -1.6 * pitch,
                              (shell.rows + 0.6) * pitch };
  const double reach =
    mw_shell_locate_long_hole (&shell, shell.rows - 1, 0) + 0.7 * shell.rivet.head_diameter;
  const double level = -reach - 2 * shell.thickness - shell.rivet.head_height - shell.edge / 2;

  if (!mw_shell_can_be_drilled (sheet))
    return;
  draw_junction_plan (figure, &junction, reach);
  draw_junction_rivets (figure, &junction, level, FALSE);
  (junction.four ? draw_four_layers : draw_three_layers) (figure, &junction, level);
  draw_junction_rivets (figure, &junction, level, TRUE);
  mw_figure_note (figure, MW_POINT (junction.end - shell.edge / 4, level + shell.thickness / 2), NULL,
                  junction.four ? _ ("Two corners thinned against each other")
                                : _ ("Corner thinned, and the next plate bent over it"));
}
