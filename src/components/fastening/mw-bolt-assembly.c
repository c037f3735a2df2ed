#include "components/fastening/mw-bolt-assembly.h"

/* In bolt diameters. */
#define LONGEST_SHOWN_GRIP 5
#define DEEPEST_SHOWN_MASONRY 2.5
#define BREAK_GAP 0.2
#define DOWEL_DEPTH 0.5
#define SLOT_END_PLAY 0.125

/* In nut widths; ours. */
#define SPANNER_HEAD_OFFSET 0.25
#define SPANNER_NECK 0.3
#define SPANNER_END 0.4

#define ANCHOR_HEAD_END 0.6 /* of its height */
#define N_NOTCHES 12

double
mw_bolt_assembly_get (const MwBoltAssembly *self, const char *key)
{
  return mw_worksheet_get (self->sheet, key);
}

gboolean
mw_bolt_assembly_has_anchor_head (const MwBoltAssembly *self)
{
  return self->head == MW_HEAD_ANCHOR || self->head == MW_HEAD_FOUNDATION_BRICK;
}

gboolean
mw_bolt_assembly_has_cotter (const MwBoltAssembly *self)
{
  return self->head == MW_HEAD_COTTERED || self->head == MW_HEAD_FOUNDATION_STONE;
}

gboolean
mw_bolt_assembly_has_masonry (const MwBoltAssembly *self)
{
  return self->head == MW_HEAD_FOUNDATION_BRICK || self->head == MW_HEAD_FOUNDATION_STONE;
}

MwBoltAssembly
mw_bolt_assembly_read (const MwWorksheet *sheet)
{
  MwBoltAssembly self = {
    .sheet = sheet,
    .bolt = mw_bolt_read (sheet),
    .head = mw_worksheet_get_count (sheet, "head"),
    .locking = mw_worksheet_get_count (sheet, "locking"),
  };

  self.tail = self.bolt.tip - mw_worksheet_get (sheet, "bolt_length") -
              (self.head == MW_HEAD_COUNTERSUNK ? 0 : self.bolt.head_height);
  self.bed = mw_worksheet_get (sheet, "anchor_plate_thickness") + mw_worksheet_get (sheet, "anchor_depth");
  self.seat = self.bolt.grip + self.bolt.washer_thickness + mw_worksheet_get (sheet, "spring_thickness") +
              mw_worksheet_get (sheet, "collar_height");
  self.crown = self.seat + self.bolt.nut_height;
  return self;
}

/* A length that is only a little too long is not worth breaking. */
static double
find_cut (double length, double shown)
{
  return length > 1.2 * shown ? length - shown : 0;
}

MwBoltAssembly
mw_bolt_assembly_read_broken (const MwWorksheet *sheet)
{
  MwBoltAssembly self = mw_bolt_assembly_read (sheet);
  const double unit = fmax (self.bolt.diameter, self.bolt.head_height);
  double cut;

  /* A thread that ends in the part left out could not be shown. */
  if (self.bolt.tip - self.bolt.thread_length < self.bolt.grip - self.bolt.diameter)
    return self;
  self.grip_cut = find_cut (self.bolt.grip - self.bed, LONGEST_SHOWN_GRIP * unit);
  self.masonry_cut = find_cut (mw_worksheet_get (sheet, "anchor_depth"), DEEPEST_SHOWN_MASONRY * unit);
  cut = self.grip_cut + self.masonry_cut;
  self.bed -= self.masonry_cut;
  self.bolt.grip -= cut;
  self.bolt.tip -= cut;
  self.seat -= cut;
  self.crown -= cut;
  return self;
}

double
mw_bolt_assembly_get_dowel_depth (const MwBoltAssembly *self)
{
  return fmin (DOWEL_DEPTH * self->bolt.diameter, mw_bolt_assembly_get (self, "grip_length") / 3);
}

double
mw_bolt_assembly_get_groove (const MwBoltAssembly *self)
{
  return (3 * self->bolt.nut_width + self->bolt.hole_diameter) / 8;
}

double
mw_bolt_assembly_get_set_screw_length (const MwBoltAssembly *self)
{
  return mw_bolt_assembly_get (self, "ring_diameter") / 2 - mw_bolt_assembly_get_groove (self) +
         MW_SET_SCREW_STANDOFF * mw_bolt_assembly_get (self, "locking_screw_diameter");
}

void
mw_bolt_assembly_dimension (const MwBoltAssembly *self, MwFigure *figure, MwPoint from, MwPoint to,
                            MwSide side, const char *key)
{
  mw_figure_dimension (figure, from, to, side, key)->value = mw_bolt_assembly_get (self, key);
}

void
mw_bolt_assembly_draw_breaks (const MwBoltAssembly *self, MwFigure *figure, double reach)
{
  const double gap = BREAK_GAP * self->bolt.diameter;

  if (self->grip_cut > 0)
    mw_draw_break (figure, (MwBox){ -reach, (2 * self->bed + self->bolt.grip) / 3, reach,
                                    (2 * self->bed + self->bolt.grip) / 3 + gap });
  if (self->masonry_cut > 0) {
    const double y = (self->bed + mw_bolt_assembly_get (self, "anchor_plate_thickness")) / 2;

    mw_draw_break (figure, (MwBox){ -reach, y, reach, y + gap });
  }
}

MwPath *
mw_bolt_trace_cotter (double length, double depth)
{
  const double slope = fmin (length / 2 / MW_COTTER_TAPER, depth / 2);

  return MW_POLYGON ({ -length / 2, 0 }, { length / 2, 0 }, { length / 2, depth - slope },
                     { -length / 2, depth + slope });
}

MwPath *
mw_bolt_trace_split_cotter (const MwBoltAssembly *self)
{
  return mw_bolt_trace_cotter (MW_SPLIT_LENGTH * self->bolt.diameter,
                               mw_bolt_assembly_get (self, "split_cotter_depth"));
}

/* Two hexagons, a twelfth of a turn apart. */
static MwPath *
trace_notches (const MwBolt *bolt)
{
  const double step = 180.0 / N_NOTCHES;
  MwPath *star = mw_path_new ();

  for (guint i = 0; i < 2 * N_NOTCHES; i++)
    mw_path_line_to (
      star, mw_polar (i % 2 ? bolt->nut_width / 2 / mw_cos (step) : bolt->nut_corners / 2, i * step));
  return mw_path_close (star);
}

/* The outline is a belt around the ring and the screw's eye. */
MwPath *
mw_bolt_trace_locking_plate (const MwBoltAssembly *self)
{
  const double ring = mw_bolt_assembly_get (self, "locking_plate_diameter") / 2;
  const double screw = mw_bolt_assembly_get (self, "locking_screw_diameter"), eye = 1.25 * screw;
  const MwPoint centre = { mw_bolt_assembly_get (self, "locking_screw_distance"), 0 };
  const double touch = mw_degrees (acos ((ring - eye) / centre.x));
  MwPath *outline =
    mw_path_arc_around (mw_path_new_arc (MW_ORIGIN, ring, touch, 360 - touch), centre, eye, -touch, touch);

  mw_path_add_hole (mw_path_close (outline), trace_notches (&self->bolt));
  return mw_path_add_hole (outline, mw_path_new_circle (centre, screw / 2));
}

MwPath *
mw_bolt_trace_slot (const MwBoltAssembly *self)
{
  const double across = self->bolt.hole_diameter / 2;
  const double along =
    self->bolt.head_width / 2 + fmin (across - self->bolt.diameter / 2, SLOT_END_PLAY * self->bolt.diameter);

  return mw_path_new_rectangle (-across, -along, across, along);
}

MwPath *
mw_bolt_trace_anchor_plate (const MwBoltAssembly *self)
{
  const double half = mw_bolt_assembly_get (self, "anchor_plate_side") / 2;

  return mw_path_add_hole (mw_path_new_rectangle (-half, -half, half, half),
                           mw_bolt_assembly_has_anchor_head (self)
                             ? mw_bolt_trace_slot (self)
                             : mw_path_new_circle (MW_ORIGIN, self->bolt.hole_diameter / 2));
}

MwPath *
mw_bolt_trace_anchor_head (const MwBoltAssembly *self)
{
  const double end = self->bolt.head_width / 2, height = self->bolt.head_height;

  return mw_path_close_mirrored (
    MW_POLYLINE ({ end, 0 }, { end, -ANCHOR_HEAD_END * height }, { self->bolt.diameter / 2, -height }));
}

/* The handle lies along x. The round head is one nut width in radius, and set back behind the jaw. */
MwPath *
mw_bolt_trace_spanner (const MwBolt *bolt, double length)
{
  const double width = bolt->nut_width, corner = bolt->nut_corners / 2;
  const MwPoint centre = mw_polar (SPANNER_HEAD_OFFSET * width, MW_SPANNER_ANGLE);
  const double upper_neck = mw_degrees (asin (SPANNER_NECK - centre.y / width));
  const double lower_neck = mw_degrees (asin (-SPANNER_NECK - centre.y / width));
  const double tip = 180 - mw_degrees (asin (0.5));
  MwPath *outline = mw_path_new_arc (centre, width, upper_neck, MW_SPANNER_ANGLE + tip);

  for (int side = 1; side >= -1; side--)
    mw_path_line_to (outline, mw_polar (corner, MW_SPANNER_ANGLE + 60 * side));
  mw_path_arc_around (outline, centre, width, MW_SPANNER_ANGLE - tip, lower_neck);
  mw_path_arc_around (outline, MW_POINT (length - SPANNER_END * width, 0), SPANNER_END * width, -90, 90);
  return mw_path_close (outline);
}
