#include "components/boiler/mw-corner.h"

/* The roundings of a rolled section, in its thickness there; ours. */
#define TOE_RADIUS 0.5
#define ROOT_RADIUS 0.4

MwAngle
mw_angle_read (const MwWorksheet *sheet)
{
  return (MwAngle){ mw_worksheet_get (sheet, "angle_leg"), mw_worksheet_get (sheet, "angle_toe_thickness"),
                    mw_worksheet_get (sheet, "angle_root_thickness") };
}

/* From the tip of the leg along x, which has this share of the full thickness, to that of the leg along y. */
static MwPath *
trace_inner_face (const MwAngle *self, double share)
{
  const double toe = share * self->toe, root = share * self->root;
  const double fillet = ROOT_RADIUS * self->root, rounding = TOE_RADIUS * toe;
  MwPath *face = MW_POLYLINE ({ self->leg, 0 }, { self->leg, toe - rounding });

  mw_path_arc_to (face, MW_POINT (self->leg - rounding, toe), 90);
  mw_path_line_to (face, MW_POINT (self->root + fillet, root));
  mw_path_arc_to (face, MW_POINT (self->root, root + fillet), -90);
  mw_path_line_to (face, MW_POINT (self->toe, self->leg - rounding));
  mw_path_arc_to (face, MW_POINT (self->toe - rounding, self->leg), 90);
  return mw_path_line_to (face, MW_POINT (0, self->leg));
}

MwPath *
mw_angle_trace (const MwAngle *self)
{
  return mw_path_close (mw_path_line_to (trace_inner_face (self, 1), MW_ORIGIN));
}

MwPath *
mw_angle_trace_tee (const MwAngle *self)
{
  MwPath *half = mw_path_place (trace_inner_face (self, 0.5), (MwPlacement){ .angle = 90 });

  return mw_path_place (mw_path_close_mirrored (half), (MwPlacement){ .angle = -90 });
}

double
mw_angle_get_thickness (const MwAngle *self, double from_heel)
{
  const double start = (1 + ROOT_RADIUS) * self->root, end = self->leg - TOE_RADIUS * self->toe;
  const double fraction = end > start ? (from_heel - start) / (end - start) : 0;

  return self->root + (self->toe - self->root) * CLAMP (fraction, 0, 1);
}

MwCorner
mw_corner_read (const MwWorksheet *sheet)
{
  return (MwCorner){
    .form = mw_worksheet_get_count (sheet, "form"),
    .thickness = mw_worksheet_get (sheet, "plate_thickness"),
    .leg =
      mw_worksheet_get (sheet, mw_worksheet_has (sheet, "flange_height") ? "flange_height" : "angle_leg"),
    .gauge = mw_worksheet_get (sheet, "gauge"),
    .bend_radius = mw_worksheet_get (sheet, "bend_radius"),
    .bend_length = mw_worksheet_get (sheet, "bend_length"),
    .angle = mw_angle_read (sheet),
    .seam = mw_seam_read (mw_worksheet_find_child (sheet, "seam")),
  };
}

gboolean
mw_corner_is_flanged (const MwCorner *self)
{
  return self->form == MW_CORNER_FLANGE_IN || self->form == MW_CORNER_FLANGE_OUT;
}

gboolean
mw_corner_is_bent (const MwCorner *self)
{
  return mw_corner_is_flanged (self) || self->form == MW_CORNER_STRIP;
}

double
mw_corner_get_root (const MwCorner *self)
{
  return mw_corner_is_bent (self) ? self->bend_radius + self->thickness : self->angle.root;
}

double
mw_corner_get_grip (const MwCorner *self)
{
  return self->thickness +
         (mw_corner_is_bent (self)
            ? self->thickness
            : mw_angle_get_thickness (&self->angle, self->gauge + self->seam.rivet.head_diameter / 2));
}

gboolean
mw_corner_can_be_drilled (const MwCorner *self)
{
  const double radius = self->seam.rivet.diameter / 2;

  return self->gauge - radius > mw_corner_get_root (self) && self->seam.edge > radius &&
         self->seam.pitch > 2 * radius && self->seam.rows[0].count > 0 &&
         mw_seam_count_rivets (&self->seam) <= MW_SEAM_MAX_RIVETS;
}

const char *
mw_corner_name_joiner (const MwCorner *self)
{
  if (self->form == MW_CORNER_STRIP)
    return _ ("Bent strip");
  return self->form == MW_CORNER_TEE ? _ ("Tee iron") : _ ("Angle iron");
}

const char *
mw_corner_name_plate (const MwCorner *self, guint row)
{
  if (self->form == MW_CORNER_TEE)
    return row == 0 ? _ ("Upper plate") : _ ("Lower plate");
  if (row == 0)
    return _ ("Side plate");
  return mw_corner_is_flanged (self) ? _ ("Flanged plate") : _ ("Bottom plate");
}

static void
check_seat (MwWorksheet *sheet, const MwCorner *corner)
{
  const char *key = mw_corner_is_bent (corner) ? "flange_height" : "angle_leg";
  const double least = mw_corner_get_root (corner) + corner->seam.rivet.head_diameter / 2 + corner->seam.edge;

  if (corner->leg >= least) {
    mw_worksheet_add_check (sheet, "heads-seat", MW_STATUS_OK, key,
                            _ ("The rivet heads lie on the flat of a leg of %s."),
                            mw_worksheet_show (sheet, key));
    return;
  }
  mw_worksheet_add_check (sheet, "heads-seat", MW_STATUS_FAILED, key,
                          _ ("A leg of %s leaves no flat for the rivet heads. Make it at least %s."),
                          mw_worksheet_show (sheet, key),
                          mw_worksheet_show_rounded (sheet, least, MW_QUANTITY_LENGTH, MW_FORMAT_ROUND_UP));
  mw_worksheet_offer (sheet, key, ceil (least), _ ("Use a leg of %s"),
                      mw_worksheet_show_length (sheet, ceil (least)));
}

void
mw_corner_check (MwWorksheet *sheet)
{
  const MwCorner corner = mw_corner_read (sheet);

  check_seat (sheet, &corner);
  if (!mw_corner_is_bent (&corner) && corner.angle.toe > corner.angle.root)
    mw_worksheet_add_check (
      sheet, "angle-taper", MW_STATUS_WARNING, "angle_toe_thickness",
      _ ("The leg is thicker at its toe than at its root, which no rolled iron is. Check both."));
  mw_borrow_check (sheet, "seam", "plate-range", "plate-range", "plate_thickness");
  mw_borrow_check (sheet, "seam", "edge-holds", "edge-holds", "edge_distance");
  mw_borrow_check (sheet, "seam", "rivets-clear", "rivets-clear", "pitch");
  mw_borrow_check (sheet, "seam", "seam-length", "seam-length", "length");
  mw_riveting_add_pressure_note (sheet);
  if (mw_corner_is_bent (&corner))
    mw_worksheet_add_note (sheet, _ ("The grain of the plate must run round the bend, never along it."));
}
