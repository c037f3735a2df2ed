/* The shaft by itself, with every size that the founder or the millwright needs, and the power
 * that flows through each piece. */
#include "components/mill/water-wheel/views/views.h"

static void
mark_diameter (MwFigure *figure, const char *sign, double z, double diameter, const char *key)
{
  MwAnnotation *note = mw_figure_note (figure, MW_POINT (z, diameter / 2), key, "%s ", sign);

  note->to = mw_point_step (note->from, diameter, 65);
  note->value = diameter;
  note->quantity = MW_QUANTITY_LENGTH;
  note->format = MW_FORMAT_DIMENSION;
  note->has_value = note->directed = note->near = TRUE;
}

static void
dimension_lengths (MwFigure *figure, const MwWheel *wheel)
{
  const MwWheelShaft *shaft = &wheel->shaft;
  const double far = mw_wheel_get_journal_z (wheel, 1), near = mw_wheel_get_journal_z (wheel, -1);
  const double shoulder = mw_wheel_get_shoulder_z (wheel, 1);
  MwPoint previous = { far, -shaft->journal / 2 };

  for (guint i = 0; i <= wheel->n_sets; i++) {
    const MwPoint next = i < wheel->n_sets ? MW_POINT (wheel->sets[i].z, -wheel->sets[i].seat / 2)
                                           : MW_POINT (near, -shaft->neck / 2);
    const char *between = mw_wheel_find_key (wheel, "rosette_spacing", previous.x - next.x);

    mw_figure_line (figure, previous, MW_POINT (previous.x, -previous.y), MW_ROLE_CENTRE);
    mw_figure_dimension (figure, previous, next, MW_SIDE_BELOW,
                         i == 0 || i == wheel->n_sets ? "journal_to_rosette" : between);
    previous = next;
  }
  mw_figure_line (figure, previous, MW_POINT (previous.x, -previous.y), MW_ROLE_CENTRE);
  mw_figure_dimension (figure, MW_POINT (shoulder, shaft->journal / 2),
                       MW_POINT (shoulder + shaft->journal_length, shaft->journal / 2), MW_SIDE_ABOVE,
                       "journal_length");
  mw_figure_diameter (figure, MW_POINT (far, -shaft->journal / 2), MW_POINT (far, shaft->journal / 2),
                      MW_SIDE_RIGHT, "journal_diameter");
  if (wheel->construction == MW_WHEEL_SHAFT_DRIVE)
    mw_figure_diameter (figure, MW_POINT (near, -shaft->neck / 2), MW_POINT (near, shaft->neck / 2),
                        MW_SIDE_LEFT, "neck_diameter");
}

static void
show_pieces (MwFigure *figure, const MwWheel *wheel)
{
  guint n_powers = 0;
  const double *powers = mw_worksheet_get_list (wheel->sheet, "shaft_piece_powers", &n_powers);
  const double above = 0.5 * wheel->sets[0].seat + 0.6 * wheel->shaft.journal;

  for (guint i = 0; i < n_powers; i++) {
    const double from = wheel->sets[i].z,
                 to = i + 1 < wheel->n_sets ? wheel->sets[i + 1].z : mw_wheel_get_journal_z (wheel, -1);
    const double middle = (from + to) / 2, reach = (from - to) / 6;

    mw_figure_arrow (figure,
                     mw_path_new_line (MW_POINT (middle + reach, above), MW_POINT (middle - reach, above)),
                     MW_ROLE_DIMENSION);
    if (!mw_worksheet_is_guessed (wheel->sheet, "shaft_piece_powers"))
      mw_figure_label (figure, MW_POINT (middle, above + 0.4 * wheel->shaft.journal), MW_ALIGN_CENTRE, "%s%s",
                       mw_worksheet_find (wheel->sheet, "shaft_piece_powers")->estimated ? "≈ " : "",
                       mw_worksheet_show_value (wheel->sheet, powers[i], MW_QUANTITY_POWER));
    if (i + 1 < wheel->n_sets && wheel->shaft.material != MW_MATERIAL_OAK &&
        wheel->shaft.pieces[i] != wheel->sets[0].seat)
      mark_diameter (figure, "Ø", middle + 1.5 * reach, wheel->shaft.pieces[i],
                     mw_wheel_find_key (wheel, "shaft_torsion_diameter", wheel->shaft.pieces[i]));
  }
}

/* The middle of a ribbed shaft, cut across and set beside it. */
static void
draw_cross (MwFigure *figure, const MwWheelShaft *shaft)
{
  const double span = shaft->rib_span / 2, half = shaft->rib_thickness / 2;
  const double core = fmax (shaft->core / 2, G_SQRT2 * half), at_core = mw_degrees (asin (half / core));
  const MwPoint centre = { figure->list->bounds.left - 2 * span, 0 };
  MwPath *cross = mw_path_new ();

  for (guint i = 0; i < 4; i++) {
    mw_path_line_to (cross, mw_point_rotate (MW_POINT (span, -half), 90.0 * i));
    mw_path_line_to (cross, mw_point_rotate (MW_POINT (span, half), 90.0 * i));
    mw_path_arc_around (cross, MW_ORIGIN, core, 90.0 * i + at_core, 90.0 * (i + 1) - at_core);
  }
  mw_figure_set_part (figure, C_ ("wheel", "Shaft"));
  mw_figure_set_placement (figure, (MwPlacement){ .origin = centre });
  mw_figure_section (figure, mw_path_close (cross), shaft->material, MW_FILL_RISING);
  mw_figure_cross (figure, MW_ORIGIN, 1.15 * span);
  mw_figure_dimension (figure, MW_POINT (-half, -span), MW_POINT (-half, span), MW_SIDE_LEFT, "rib_span");
  mw_figure_dimension (figure, MW_POINT (-half, span), MW_POINT (half, span), MW_SIDE_ABOVE, "rib_thickness");
  mw_figure_hole (figure, MW_ORIGIN, shaft->core, 1, "core_diameter");
  mw_figure_set_placement (figure, (MwPlacement){ 0 });
}

static void
draw_mortises (MwFigure *figure, const MwWheel *wheel)
{
  for (const MwWheelSet *set = wheel->sets; set < wheel->sets + wheel->n_sets; set++) {
    const MwBox mortise = mw_wheel_find_mortise (wheel, set, 0);
    const MwPoint corner = { mortise.right, mortise.top };

    mw_figure_set_part (figure, NULL);
    mw_figure_face (figure, mw_path_new_box (mortise), MW_MATERIAL_NONE);
    if (set->side == 0 || (set->side > 0 && mw_wheel_has_equal_arms (wheel)))
      continue;
    mw_figure_dimension (figure, MW_POINT (mortise.left, mortise.top), corner, MW_SIDE_ABOVE, NULL);
    mw_figure_dimension (figure, MW_POINT (mortise.right, mortise.bottom), corner, MW_SIDE_RIGHT, NULL)
      ->near = TRUE;
  }
}

/* The inner hoop, and the slots for the gudgeon's wings. The other end is alike. */
static void
dimension_timber_end (MwFigure *figure, const MwWheel *wheel)
{
  const MwWheelGudgeon sizes = mw_wheel_get_gudgeon (wheel);
  const double radius = wheel->sets[0].seat / 2, end = mw_wheel_get_shoulder_z (wheel, 1);
  const MwPoint corner = { end, radius + sizes.hoop_thickness };

  mw_figure_dimension (figure, MW_POINT (end - 2 * sizes.hoop_width, corner.y), corner, MW_SIDE_ABOVE, NULL);
  mw_figure_dimension (figure, MW_POINT (end - sizes.wing_length, radius), corner, MW_SIDE_ABOVE, NULL);
}

/* The whole length, and that of a turned seat. */
static void
dimension_stock (MwFigure *figure, const MwWheel *wheel)
{
  g_autoptr (MwPath) edge = mw_wheel_trace_shaft (wheel);
  const MwPoint far = edge->vertices[0].point, near = edge->vertices[edge->n_vertices - 1].point;
  const double half = mw_wheel_get_seat_length (wheel) / 2, z = mw_wheel_get_drive_set (wheel)->z,
               top = wheel->sets[0].seat / 2;

  mw_figure_dimension (figure, MW_POINT (near.x, -near.y), MW_POINT (far.x, -far.y), MW_SIDE_BELOW, NULL);
  if (wheel->shaft.material != MW_MATERIAL_OAK && half > 0 && wheel->shaft.material != MW_MATERIAL_STEEL)
    mw_figure_dimension (figure, MW_POINT (z - half, top), MW_POINT (z + half, top), MW_SIDE_ABOVE, NULL);
}

void
mw_wheel_draw_shaft_detail (MwFigure *figure, const MwWorksheet *sheet)
{
  const MwWheel wheel = mw_wheel_read (sheet);
  const gboolean wooden = wheel.shaft.material == MW_MATERIAL_OAK;

  if (!wheel.has_hub)
    return;
  mw_wheel_draw_shaft (figure, &wheel);
  mw_figure_detail_part (figure, C_ ("wheel", "Shaft"));
  if (wheel.hub.length == 0 && wheel.arm_form != MW_ARM_FORM_CLASP)
    draw_mortises (figure, &wheel);
  if (wooden)
    dimension_timber_end (figure, &wheel);
  dimension_stock (figure, &wheel);
  dimension_lengths (figure, &wheel);
  show_pieces (figure, &wheel);
  mark_diameter (figure, wheel.arm_form == MW_ARM_FORM_CLASP ? "□" : "Ø", wheel.sets[0].z, wheel.sets[0].seat,
                 wooden ? "wooden_shaft_diameter"
                        : mw_wheel_find_key (&wheel, "shaft_diameter_at_rosette", wheel.sets[0].seat));
  if (wheel.shaft.rib_end > 0)
    mw_timber_note_size (
      figure, MW_POINT (wheel.sets[0].z - mw_wheel_get_seat_length (&wheel) / 2, -wheel.shaft.rib_end / 2),
      "rib_end_thickness", _ ("Ribs at the rosettes"), wheel.shaft.rib_end);
  if (wheel.shaft.core > 0)
    draw_cross (figure, &wheel.shaft);
  mw_wheel_mark_assumed (figure, sheet);
}
