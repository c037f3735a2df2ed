/* A boiler shell in long section. */
#include "components/boiler/boiler-shell/shape/end-stays.h"
#include "components/boiler/boiler-shell/views/belts.h"
#include "components/boiler/common/mw-angle-iron.h"

/* At this scale a cut plate is a black line. Takes the outline. */
static void
draw_cut (MwFigure *figure, MwPath *outline)
{
  mw_figure_fill (figure, outline, MW_MATERIAL_WROUGHT_IRON, MW_FILL_SOLID, MW_ROLE_THIN);
}

static void
draw_cut_belt (MwFigure *figure, MwBelt belt, double thickness, double axis)
{
  mw_figure_set_placement (figure, (MwPlacement){ .origin = { 0, axis } });
  draw_cut (figure, mw_belt_trace (belt, thickness / 2));
  mw_figure_fill (figure, mw_belt_trace (belt, -thickness / 2), MW_MATERIAL_WROUGHT_IRON, MW_FILL_FACE,
                  MW_ROLE_THIN);
  mw_figure_set_placement (figure, (MwPlacement){ 0 });
}

/* Both cuts through a ring, whose other leg points away from its axis if `way` is 1. */
static void
draw_cut_ring (MwFigure *figure, const MwAngleIron *angle, MwPoint centre, double heel, guint end, double way)
{
  for (int side = -1; side <= 1; side += 2) {
    const cairo_matrix_t place = {
      .xx = end ? -1 : 1, .yy = side * way, .x0 = centre.x, .y0 = centre.y + side * heel
    };

    draw_cut (figure, mw_path_transform (mw_angle_iron_trace (angle), &place));
  }
}

static void
draw_cut_end (MwFigure *figure, const MwShell *shell, const MwWorksheet *sheet, guint end)
{
  const MwAngleIron angle = mw_angle_iron_read (sheet);
  const MwPoint flue = { mw_shell_locate_end (shell, sheet, end), -mw_worksheet_get (sheet, "flue_offset") };
  const double bore = mw_worksheet_get (sheet, "flue_diameter") / 2;
  const MwBox plate = mw_shell_box_end_plate (shell, sheet, end);

  mw_figure_set_part (figure, _ (mw_end_plates[end].ring_name));
  draw_cut_ring (figure, &angle, MW_POINT (flue.x, 0), mw_worksheet_get (sheet, "heel_diameter") / 2, end,
                 end && mw_worksheet_holds (sheet, "back_ring=inside") ? -1 : 1);
  mw_figure_set_part (figure, _ (mw_end_plates[end].plate_name));
  draw_cut (figure, mw_path_new_box (plate));
  if (!mw_shell_flue_fits (sheet))
    return;
  mw_figure_fill (figure, mw_path_new_rectangle (plate.left, flue.y - bore, plate.right, flue.y + bore),
                  MW_MATERIAL_WROUGHT_IRON, MW_FILL_FACE, MW_ROLE_THIN);
  mw_figure_set_part (figure, _ ("Angle ring of the flue"));
  draw_cut_ring (figure, &angle, flue, mw_worksheet_get (sheet, "flue_outside_diameter") / 2, end, 1);
}

static void
draw_cut_flue (MwFigure *figure, const MwShell *shell, const MwWorksheet *sheet)
{
  const double thickness = mw_worksheet_get (sheet, "flue_thickness"),
               axis = -mw_worksheet_get (sheet, "flue_offset");
  const double radius = (mw_worksheet_get (sheet, "flue_diameter") + thickness) / 2;

  mw_figure_set_part (figure, _ ("Flue"));
  mw_figure_detail_part (figure, _ ("Flue"));
  draw_cut_belt (
    figure,
    (MwBelt){ mw_shell_locate_end (shell, sheet, 0), mw_shell_locate_end (shell, sheet, 1), radius, radius },
    thickness, axis);
  mw_shell_draw_axis (figure, shell, sheet, axis);
  mw_figure_note (figure, MW_POINT (0.7 * shell->length, axis + radius), "flue_thickness",
                  _ ("Flue %s thick"), mw_worksheet_show (sheet, "flue_thickness"));
}

/* One for each level; those behind the flue are hidden by it. */
static void
draw_stays (MwFigure *figure, const MwShell *shell, const MwWorksheet *sheet)
{
  g_auto (MwEndStays) stays = mw_end_stays_read (sheet);
  const double radius = mw_worksheet_get (sheet, "end_stay_diameter") / 2,
               beyond = mw_worksheet_get (sheet, "end_thickness") + MW_END_STAY_OVERHANG * 2 * radius;

  mw_figure_set_part (figure, _ ("Through stay"));
  for (guint i = 0; i < mw_end_stays_count (&stays); i++) {
    const double y = g_array_index (stays.places, MwPoint, i).y;

    if (i == 0 || y != g_array_index (stays.places, MwPoint, i - 1).y)
      mw_figure_fill (figure,
                      mw_path_new_rectangle (mw_shell_locate_end (shell, sheet, 0) - beyond, y - radius,
                                             mw_shell_locate_end (shell, sheet, 1) + beyond, y + radius),
                      MW_MATERIAL_WROUGHT_IRON, MW_FILL_FACE, MW_ROLE_THIN);
  }
}

static void
dimension_section (MwFigure *figure, const MwShell *shell, const MwWorksheet *sheet)
{
  const double inside = mw_worksheet_get (sheet, "inside_diameter") / 2,
               outside = mw_worksheet_get (sheet, "outside_diameter") / 2;
  const double front = mw_shell_locate_ring (shell, 0, 0), wide = mw_shell_get_course_length (shell);

  mw_annotation_set_words (mw_figure_diameter (figure, MW_POINT (front, -inside), MW_POINT (front, inside),
                                               MW_SIDE_LEFT, "inside_diameter"),
                           NULL, _ (" inside"));
  if (shell->n_courses > 1 || shell->courses == MW_COURSES_CONICAL) {
    const double last = mw_worksheet_holds (sheet, "back_ring=inside") ? shell->length : shell->length - wide;

    mw_annotation_set_words (mw_figure_diameter (figure, MW_POINT (last, -outside), MW_POINT (last, outside),
                                                 MW_SIDE_RIGHT, "outside_diameter"),
                             NULL, _ (" outside"));
  }
  if (mw_shell_ends_fit (sheet))
    mw_figure_dimension (figure, MW_POINT (mw_shell_locate_end (shell, sheet, 0), -outside),
                         MW_POINT (mw_shell_locate_end (shell, sheet, 1), -outside), MW_SIDE_BELOW,
                         "inside_length");
}

void
mw_shell_draw_section (MwFigure *figure, const MwWorksheet *sheet)
{
  const MwShell shell = mw_shell_read (sheet);

  if (!mw_shell_can_be_drilled (sheet))
    return;
  mw_figure_set_part (figure, _ ("Piece of a ring strap"));
  for (guint course = 1; shell.courses == MW_COURSES_BUTT_STRAP && course < shell.n_courses; course++)
    draw_cut_belt (figure, mw_belt_of_strap (&shell, course), shell.thickness, 0);
  for (guint n = shell.n_courses; n > 0; n--) {
    mw_figure_set_part (figure, mw_shell_name_course (&shell, mw_shell_nth_from_inside (&shell, n - 1)));
    draw_cut_belt (figure, mw_belt_of_course (&shell, mw_shell_nth_from_inside (&shell, n - 1)),
                   shell.thickness, 0);
  }
  if (mw_shell_ends_fit (sheet)) {
    draw_stays (figure, &shell, sheet);
    if (mw_shell_flue_fits (sheet))
      draw_cut_flue (figure, &shell, sheet);
    draw_cut_end (figure, &shell, sheet, 0);
    draw_cut_end (figure, &shell, sheet, 1);
  }
  mw_shell_draw_axis (figure, &shell, sheet, 0);
  dimension_section (figure, &shell, sheet);
}
