/* The parts of both wheels, and the templates of their teeth. */
#include "components/mill/gear-pair/shape.h"

/* Ours. */
#define SPARES 10 /* one in so many, and two at least */
#define COG_ALLOWANCE                                                                                        \
  9 /* a blank exceeds its cog by the pitch over this, for the flanks are pared on the wheel */

static guint
count_spares (const MwCogwheel *self)
{
  return MAX (2, (self->teeth + SPARES - 1) / SPARES);
}

static const char *
own (const MwCogwheel *self, const char *stem)
{
  return mw_cogwheel_key (self->role, stem);
}

static MwPart *
add_pattern (MwParts *parts, const MwCogwheel *self, const char *name, MwPath *outline)
{
  MwPart *part = mw_parts_add_flat (parts, mw_cogwheel_name (self, name), 0, MW_MATERIAL_NONE, outline, 0);
  const MwBox box = mw_path_bounds (outline);

  mw_figure_line (part->marks, MW_POINT (box.left, 0), MW_POINT (box.right, 0), MW_ROLE_CENTRE);
  return part;
}

/* The flank's pitch line lies at x. */
static void
mark_head (MwFigure *marks, const MwCogwheel *self, const MwFlank *flank, double x)
{
  const MwPoint root = flank->points[0], pitch = flank->points[MW_FLANK_STEPS],
                tip = flank->points[MW_FLANK_POINTS - 1];

  mw_figure_line (marks, MW_POINT (x + pitch.x, -pitch.y), MW_POINT (x + pitch.x, pitch.y), MW_ROLE_MARK);
  mw_figure_dimension (marks, MW_POINT (x + tip.x, -tip.y), MW_POINT (x + tip.x, tip.y), MW_SIDE_RIGHT, NULL);
  mw_figure_dimension (marks, MW_POINT (x + pitch.x, -pitch.y), MW_POINT (x + pitch.x, pitch.y),
                       MW_SIDE_RIGHT, own (self, "thickness"));
  mw_figure_dimension (marks, MW_POINT (x + root.x, root.y), MW_POINT (x + pitch.x, pitch.y), MW_SIDE_ABOVE,
                       "dedendum");
  mw_figure_dimension (marks, MW_POINT (x + root.x, root.y), MW_POINT (x + tip.x, tip.y), MW_SIDE_ABOVE,
                       "tooth_height");
}

static void
add_head (MwParts *parts, const MwCogwheel *self, const char *name, double along)
{
  MwFlank flank = mw_cogwheel_shape_flank (self, along);

  /* An iron bevel's rim runs parallel to the pitch line, so the toe stands on a plinth. */
  if (self->seat_angle == self->cone)
    flank.points[0].x = -self->dedendum;
  mark_head (add_pattern (parts, self, name, mw_path_close (mw_flank_trace (&flank, 1)))->marks, self, &flank,
             0);
}

static void
add_cog_edge (MwParts *parts, const MwCogwheel *self)
{
  const MwShank *shank = &self->shank;
  const gboolean has_head = self->form != MW_PAIR_BEVEL;
  MwFigure *marks =
    add_pattern (parts, self, has_head ? _ ("Cog, flanks and shank") : _ ("Cog, edge of the shank"),
                 mw_cogwheel_trace_cog_edge (self))
      ->marks;
  const MwPoint back = { -self->rim_depth, shank->end_thickness / 2 }, mouth = { 0, shank->thickness / 2 };

  if (has_head) {
    const MwFlank flank = mw_cogwheel_shape_flank (self, 0.5);

    mark_head (marks, self, &flank, self->dedendum);
  }
  mw_figure_line (marks, MW_POINT (back.x, -back.y), back, MW_ROLE_MARK);
  mw_figure_dimension (marks, MW_POINT (back.x, -back.y), back, MW_SIDE_LEFT, own (self, "end_thickness"));
  mw_figure_dimension (marks, MW_POINT (0, -mouth.y), mouth, has_head ? MW_SIDE_LEFT : MW_SIDE_RIGHT,
                       own (self, "shank_thickness"));
  mw_figure_hole (marks, MW_POINT (back.x - shank->pin / 2, 0), shank->pin, 1, "pin_diameter");
}

static MwPoint
lay_flat (const MwCogwheel *self, MwPoint point)
{
  return mw_point_rotate (mw_point_subtract (point, self->seat), -self->seat_angle);
}

static void
mark_cog (MwFigure *marks, const MwCogwheel *self)
{
  const MwShank *shank = &self->shank;
  const MwPoint back = { -self->rim_depth, shank->end_breadth / 2 }, mouth = { 0, shank->breadth / 2 };
  const MwPoint heel = lay_flat (self, mw_cogwheel_locate (self, 0, self->addendum));
  const MwPoint toe = lay_flat (self, mw_cogwheel_locate (self, 1, self->addendum));

  mw_figure_line (marks, lay_flat (self, mw_cogwheel_locate (self, 0, 0)),
                  lay_flat (self, mw_cogwheel_locate (self, 1, 0)), MW_ROLE_MARK);
  mw_figure_line (marks, MW_POINT (back.x, -back.y), back, MW_ROLE_MARK);
  mw_figure_dimension (marks, MW_POINT (back.x, -back.y), back, MW_SIDE_LEFT, own (self, "end_breadth"));
  mw_figure_dimension (marks, MW_POINT (0, -mouth.y), mouth, MW_SIDE_LEFT, own (self, "shank_breadth"));
  mw_figure_dimension (marks, MW_POINT (back.x - shank->tail, back.y), back, MW_SIDE_ABOVE,
                       own (self, "tail"));
  mw_figure_dimension (marks, back, mouth, MW_SIDE_ABOVE, own (self, "rim_depth"));
  mw_figure_dimension (marks, MW_POINT (0, self->shoulder / 2), toe, MW_SIDE_ABOVE, "tooth_height");
  mw_figure_dimension (marks, heel, toe, MW_SIDE_RIGHT, "tooth_width");
  if (self->form == MW_PAIR_BEVEL)
    mw_figure_dimension (marks, MW_POINT (0, -self->shoulder / 2), heel, MW_SIDE_BELOW, "tooth_height");
}

/* In the meridian, and as thick as it is on average. */
static double
measure_head (const MwCogwheel *self)
{
  const MwFlank flank = mw_cogwheel_shape_flank (self, 0.5);

  return self->width * mw_timber_measure (mw_path_close (mw_flank_trace (&flank, 1)));
}

static double
measure_shank (const MwCogwheel *self, double length)
{
  return length * (self->shank.thickness + self->shank.end_thickness) *
         (self->shank.breadth + self->shank.end_breadth) / 4;
}

static void
add_cog (MwParts *parts, const MwCogwheel *self)
{
  const MwFlank flank = mw_cogwheel_shape_flank (self, mw_cogwheel_get_pitch_place (self));
  const double allowance = self->pitch / COG_ALLOWANCE;
  MwPath *outline = mw_path_place (mw_cogwheel_trace_tooth (self),
                                   (MwPlacement){ lay_flat (self, MW_ORIGIN), -self->seat_angle });
  MwPart *cog =
    mw_parts_add_flat (parts, mw_cogwheel_name_tooth (self), self->teeth, MW_MATERIAL_HORNBEAM, outline,
                       fmax (mw_flank_get_greatest_thickness (&flank), self->shank.thickness));

  cog->spares = count_spares (self);
  cog->volume = measure_head (self) + measure_shank (self, self->rim_depth + self->shank.tail);
  cog->blank = MW_SIZE_BLOCK (cog->finished.length + allowance, cog->finished.width + allowance,
                              cog->finished.thickness + allowance);
  mark_cog (cog->marks, self);
}

void
mw_cogwheel_add_tooth (MwParts *parts, const MwCogwheel *self)
{
  const gboolean is_cog = mw_cogwheel_has_cogs (self);

  if (is_cog)
    add_cog (parts, self);
  if (parts->for_weighing)
    return;
  if (is_cog)
    add_cog_edge (parts, self);
  else if (self->form != MW_PAIR_BEVEL)
    add_head (parts, self, _ ("Flanks of a tooth"), 0.5);
  if (self->cone > 0) {
    add_head (parts, self, is_cog ? _ ("Cog, flanks at the outer end") : _ ("Flanks at the outer end"), 0);
    add_head (parts, self, is_cog ? _ ("Cog, flanks at the inner end") : _ ("Flanks at the inner end"), 1);
  }
}

/* In a solid wooden spur wheel they pass through the whole of it. */
static void
add_pins (MwParts *parts, const MwCogwheel *self)
{
  const gboolean is_buried = self->build == MW_BUILD_WOOD && self->n_arms == 0 && self->seat_angle == 0;
  const double length = is_buried ? self->rim_breadth : self->shank.end_breadth + 3 * self->shank.pin;

  mw_parts_add (parts, mw_cogwheel_name (self, _ ("Cog pin")), self->teeth, MW_MATERIAL_WROUGHT_IRON,
                MW_SIZE_ROUND (self->shank.pin, mw_sizes_round (self->sizes, MW_SERIES_MACHINED, length, 0)))
    ->spares = count_spares (self);
}

static void
add_tenon_wedges (MwParts *parts, const MwCogwheel *self)
{
  const MwSize size =
    mw_timber_get_peg_wedge (self->lantern.tenon, 2 * self->lantern.tenon_length, self->sizes);
  MwPath *outline = MW_POLYGON ({ 0, 0 }, { size.length, size.thickness / 2 }, { 0, size.thickness });

  mw_timber_dimension_bounds (mw_parts_add_flat (parts, mw_cogwheel_name (self, _ ("Wedge for a tenon")),
                                                 2 * self->teeth, MW_MATERIAL_OAK, outline, size.width),
                              NULL, NULL);
}

static void
add_staves (MwParts *parts, const MwCogwheel *self)
{
  const MwLantern *lantern = &self->lantern;
  const double shoulder = lantern->length / 2, end = shoulder + lantern->tenon_length;
  const double body = self->thickness / 2, tenon = lantern->tenon / 2;
  MwPath *outline = mw_path_place (mw_cogwheel_trace_stave (self), (MwPlacement){ { 0, -self->radius }, 90 });
  MwPart *stave = mw_parts_add_flat (parts, mw_cogwheel_name_tooth (self), self->teeth, MW_MATERIAL_HORNBEAM,
                                     outline, 2 * body);

  stave->volume = 2 * G_PI * (body * body * shoulder + tenon * tenon * lantern->tenon_length);
  stave->spares = count_spares (self);
  mw_figure_line (stave->marks, MW_POINT (-end, 0), MW_POINT (end, 0), MW_ROLE_CENTRE);
  mw_figure_dimension (stave->marks, MW_POINT (-shoulder, body), MW_POINT (shoulder, body), MW_SIDE_ABOVE,
                       "stave_length");
  mw_figure_dimension (stave->marks, MW_POINT (shoulder, body), MW_POINT (end, tenon), MW_SIDE_ABOVE, NULL);
  mw_figure_diameter (stave->marks, MW_POINT (end, -tenon), MW_POINT (end, tenon), MW_SIDE_RIGHT,
                      "tenon_diameter");
  mw_figure_diameter (stave->marks, MW_POINT (-shoulder, -body), MW_POINT (-shoulder, body), MW_SIDE_LEFT,
                      "follower_thickness");
  add_tenon_wedges (parts, self);
}

static void
mark_disc (MwFigure *marks, const MwCogwheel *self, double radius)
{
  const double half = self->shaft / 2;

  mw_figure_cross (marks, MW_ORIGIN, radius);
  mw_figure_diameter (marks, MW_POINT (-radius, 0), MW_POINT (radius, 0), MW_SIDE_BELOW, NULL);
  if (self->n_arms == 0)
    mw_figure_dimension (marks, MW_POINT (half, -half), MW_POINT (half, half), MW_SIDE_RIGHT,
                         own (self, "shaft"));
}

static void
add_lantern_heads (MwParts *parts, const MwCogwheel *self)
{
  const MwLantern *lantern = &self->lantern;
  MwFigure *marks = mw_parts_add_flat (parts, mw_cogwheel_name_body (self), 2, MW_MATERIAL_OAK,
                                       mw_cogwheel_trace_lantern_head (self), lantern->head)
                      ->marks;

  mw_figure_stroke (marks, mw_path_new_circle (MW_ORIGIN, self->radius), MW_ROLE_CENTRE);
  mw_figure_diameter (marks, MW_POINT (-self->radius, 0), MW_POINT (self->radius, 0), MW_SIDE_BELOW,
                      "follower_pitch_diameter");
  mark_disc (marks, self, lantern->radius);
  mw_figure_hole (marks, mw_polar (self->radius, 360.0 / self->teeth * floor (self->teeth * 0.4)),
                  lantern->tenon, self->teeth, "tenon_diameter");
  mw_figure_dimension (marks, mw_polar (self->radius, 720.0 / self->teeth),
                       mw_polar (self->radius, 360.0 / self->teeth), MW_SIDE_ALIGNED, "follower_chord");
  mw_parts_add (parts, mw_cogwheel_name (self, C_ ("gear", "Hoop")), 2, MW_MATERIAL_WROUGHT_IRON,
                MW_SIZE_BLOCK (G_PI * (2 * lantern->radius + lantern->hoop_thickness), lantern->hoop_width,
                               lantern->hoop_thickness));
}

/* A solid wheel, or a rim for which no felloes were found. */
static void
add_wooden_body (MwParts *parts, const MwCogwheel *self)
{
  g_autoptr (MwPath) section = mw_cogwheel_trace_rim (self);
  const MwBox box = mw_path_bounds (section);
  MwPath *opening =
    self->n_arms > 0 ? mw_path_new_circle (MW_ORIGIN, box.left) : mw_cogwheel_trace_shaft (self);
  MwFigure *marks = mw_parts_add_flat (parts, mw_cogwheel_name_body (self), 1, MW_MATERIAL_OAK,
                                       mw_path_add_hole (mw_path_new_circle (MW_ORIGIN, box.right), opening),
                                       mw_box_height (box))
                      ->marks;

  for (guint i = 0; i < self->teeth; i++)
    mw_figure_stroke (marks, mw_cogwheel_trace_mortise (self, i), MW_ROLE_MARK);
  mark_disc (marks, self, box.right);
}

/* The felloe rim's own cogs are mere blanks, and ours take their place. */
static void
add_felloes (MwParts *parts, const MwCogwheel *self)
{
  const char *cog = mw_cogwheel_name (self, _ ("Cog with unshaped flanks")),
             *pin = mw_cogwheel_name (self, _ ("Cog pin"));
  const guint first = parts->list->len;

  mw_felloe_rim_add_parts (parts, self->felloes, 1, mw_cogwheel_get_title (self->role));
  for (guint i = parts->list->len; i > first; i--)
    if (g_str_equal (mw_parts_get (parts, i - 1)->name, cog) ||
        g_str_equal (mw_parts_get (parts, i - 1)->name, pin))
      g_ptr_array_remove_index (parts->list, i - 1);
}

/* By Pappus's rule, for a polygon in the meridian. */
static double
revolve (const MwPath *section)
{
  double moment = 0;

  for (guint i = 0; i < section->n_vertices; i++) {
    const MwSegment edge = mw_path_get_segment (section, i);

    moment += (edge.from.x + edge.to.x) * (edge.from.x * edge.to.y - edge.to.x * edge.from.y);
  }
  return G_PI * fabs (moment) / 3;
}

static void
add_casting (MwParts *parts, const MwCogwheel *self)
{
  g_autoptr (MwPath) section = mw_cogwheel_trace_casting (self);
  const MwGearExtent extent = mw_cogwheel_measure (self);
  const gboolean has_teeth = self->build == MW_BUILD_IRON;
  const MwBox hub = mw_cogwheel_get_hub (self), box = mw_path_bounds (section);
  const MwSize size = has_teeth ? MW_SIZE_ROUND (extent.outside_diameter, extent.front + extent.back)
                                : MW_SIZE_ROUND (2 * box.right, mw_box_height (box));
  MwPart *part = mw_parts_add (parts, mw_cogwheel_name_body (self), 1, MW_MATERIAL_CAST_IRON, size);
  double volume = revolve (section) +
                  self->teeth * (has_teeth ? measure_head (self) : -measure_shank (self, self->rim_depth));
  MwFigure *marks = part->marks = mw_figure_new (parts->units);

  for (guint i = 0; i < self->n_arms; i++) {
    MwPath *opening = mw_cogwheel_trace_opening (self, i);

    volume -= opening ? mw_timber_measure (opening) * self->arm_thickness : 0;
  }
  part->volume = fmax (volume, revolve (section) / 100);
  mw_cogwheel_draw_section (marks, self);
  if (self->n_arms > 1) {
    const MwPoint on_arm = mw_cogwheel_locate_on_rim (
      self, -self->rim_depth, has_teeth && self->cone == 0 ? 0 : self->rim_breadth / 2);

    mw_timber_note_size (marks, MW_POINT ((hub.right + on_arm.x) / 2, on_arm.y), own (self, "arm_thickness"),
                         _ ("Thickness of the arms or web"), self->arm_thickness);
    mw_timber_note_size (marks, MW_POINT (-(hub.right + on_arm.x) / 2, on_arm.y), own (self, "arm_depth"),
                         _ ("Width of an arm at the shaft"), self->arm_depth);
  }
  mw_timber_note_size (marks, mw_cogwheel_locate_on_rim (self, -self->rim_depth / 2, -self->rim_breadth / 2),
                       own (self, "rim_depth"), _ ("Depth of the rim"), self->rim_depth);
  mw_figure_line (marks, MW_POINT (0, -extent.back), MW_POINT (0, extent.front), MW_ROLE_CENTRE);
  mw_figure_face (marks, mw_path_new_rectangle (-hub.left, hub.bottom, hub.left, hub.top), MW_MATERIAL_NONE);
  mw_figure_diameter (marks, MW_POINT (-hub.left, hub.bottom), MW_POINT (hub.left, hub.bottom), MW_SIDE_BELOW,
                      own (self, "shaft"));
  mw_figure_diameter (marks, MW_POINT (-hub.right, hub.bottom), MW_POINT (hub.right, hub.bottom),
                      MW_SIDE_BELOW, NULL);
  mw_figure_diameter (marks, MW_POINT (-self->radius, 0), MW_POINT (self->radius, 0), MW_SIDE_ABOVE,
                      own (self, "pitch_diameter"));
  mw_figure_dimension (marks, MW_POINT (hub.right, hub.bottom), MW_POINT (hub.right, hub.top), MW_SIDE_RIGHT,
                       NULL);
  mw_figure_dimension (marks, MW_POINT (-hub.right, hub.bottom), MW_POINT (-self->radius, 0), MW_SIDE_LEFT,
                       NULL);
}

static void
add_body (MwParts *parts, const MwCogwheel *self)
{
  if (self->build == MW_BUILD_LANTERN)
    add_lantern_heads (parts, self);
  else if (self->build != MW_BUILD_WOOD)
    add_casting (parts, self);
  else if (self->felloes)
    add_felloes (parts, self);
  else
    add_wooden_body (parts, self);
  if (self->build == MW_BUILD_WOOD && self->n_arms > 0) {
    const MwArms arms = mw_cogwheel_get_arms (self);

    mw_arms_add_parts (parts, &arms, 1);
  }
}

void
mw_gear_pair_list_parts (MwParts *parts, const MwWorksheet *sheet)
{
  const gboolean stands = mw_worksheet_is_survey (sheet);

  for (MwGearRole role = MW_GEAR_DRIVER; role <= MW_GEAR_FOLLOWER; role++) {
    const MwCogwheel wheel = mw_cogwheel_read (sheet, role);

    (wheel.build == MW_BUILD_LANTERN ? add_staves : mw_cogwheel_add_tooth) (parts, &wheel);
    if (mw_cogwheel_has_cogs (&wheel))
      add_pins (parts, &wheel);
    if (!stands)
      add_body (parts, &wheel);
  }
  for (guint i = 0; i < parts->list->len; i++)
    if (mw_parts_get (parts, i)->marks)
      mw_gear_pair_drop_false_keys (mw_parts_get (parts, i)->marks, sheet);
  parts->remark = g_strdup (stands ? _ ("The wheels stand, so only cogs, pins and staves are listed.")
                                   : _ ("The shafts, their keys and their bearings are not listed."));
}
