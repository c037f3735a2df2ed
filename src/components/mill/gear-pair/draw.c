/* One whole wheel: along its axis, across it, and in section. */
#include "components/mill/gear-pair/shape.h"

#define COARSE 3 /* every so many points of a flank do for a whole wheel */
#define N_CORNERS 18
#define FAR_SIDE 270.0 /* of a wheel that is seen across its axis */

/* A corner of a tooth: in the meridian, and how far to the side of it. */
typedef struct {
  MwPoint point;
  double aside;
} Corner;

typedef struct {
  Corner corners[N_CORNERS];
} Solid;

const char *
mw_cogwheel_name_tooth (const MwCogwheel *self)
{
  if (self->build == MW_BUILD_IRON)
    return mw_cogwheel_name_body (self);
  return mw_cogwheel_name (self, self->build == MW_BUILD_LANTERN ? C_ ("gear", "Stave") : C_ ("gear", "Cog"));
}

const char *
mw_cogwheel_name_body (const MwCogwheel *self)
{
  if (self->build == MW_BUILD_WOOD)
    return mw_cogwheel_name (self, self->n_arms > 0 ? C_ ("gear", "Rim") : C_ ("gear", "Solid wheel"));
  return mw_cogwheel_name (self, self->build == MW_BUILD_LANTERN   ? C_ ("gear", "Lantern head")
                                 : self->build == MW_BUILD_MORTISE ? C_ ("gear", "Mortise wheel")
                                                                   : C_ ("gear", "Iron wheel"));
}

static MwMaterial
get_tooth_material (const MwCogwheel *self)
{
  return self->build == MW_BUILD_IRON ? MW_MATERIAL_CAST_IRON : MW_MATERIAL_HORNBEAM;
}

static MwMaterial
get_body_material (const MwCogwheel *self)
{
  return self->build == MW_BUILD_WOOD || self->build == MW_BUILD_LANTERN ? MW_MATERIAL_OAK
                                                                         : MW_MATERIAL_CAST_IRON;
}

static void
name_part (MwFigure *figure, gboolean plain, const char *name)
{
  if (!plain)
    mw_figure_set_part (figure, name);
}

static MwPath *
turn (MwPath *path, double angle)
{
  return mw_path_place (path, (MwPlacement){ .angle = angle });
}

static MwPath *
mirror (MwPath *path, gboolean mirrored)
{
  return mw_path_place (path, (MwPlacement){ .mirrored = mirrored });
}

static MwBox
measure_rim (const MwCogwheel *self)
{
  g_autoptr (MwPath) rim = mw_cogwheel_trace_rim (self);

  return mw_path_bounds (rim);
}

/* The convex outline of the points, by wrapping. */
static MwPath *
wrap (const MwPoint *points, guint count)
{
  MwPath *path = mw_path_new ();
  guint first = 0, at;

  for (guint i = 1; i < count; i++)
    if (points[i].x + points[i].y / 7 < points[first].x + points[first].y / 7)
      first = i;
  at = first;
  do {
    guint next = at;

    mw_path_line_to (path, points[at]);
    for (guint i = 0; i < count; i++) {
      const MwPoint a = mw_point_subtract (points[next], points[at]),
                    b = mw_point_subtract (points[i], points[at]);
      const double cross = a.x * b.y - a.y * b.x;

      if (cross < -MW_TIMBER_NOISE ||
          (cross < MW_TIMBER_NOISE && b.x * b.x + b.y * b.y > a.x * a.x + a.y * a.y))
        next = i;
    }
    at = next;
  } while (mw_point_distance (points[at], points[first]) > MW_TIMBER_NOISE && path->n_vertices < count);
  return mw_path_close (path);
}

/* Root, pitch line and tip of both flanks, at heel, middle and toe. */
static Solid
shape_solid (const MwCogwheel *self)
{
  const double heights[] = { -self->dedendum, 0, self->addendum };
  Solid solid;

  for (guint i = 0; i < N_CORNERS; i += 2) {
    const guint place = i / 6;
    const double along = place / 2.0;
    const MwPoint point = mw_cogwheel_find_flank_point (self, along, heights[i % 6 / 2]);
    const MwPoint meridian = mw_cogwheel_locate (self, along, point.x / mw_cogwheel_get_scale (self, along));

    solid.corners[i] = (Corner){ meridian, -point.y };
    solid.corners[i + 1] = (Corner){ meridian, point.y };
  }
  return solid;
}

static MwPath *
project (const Solid *solid, double angle, gboolean across)
{
  const double sine = mw_sin (angle), cosine = mw_cos (angle);
  MwPoint points[N_CORNERS];

  for (guint i = 0; i < N_CORNERS; i++) {
    const Corner *corner = &solid->corners[i];

    points[i] = MW_POINT (corner->point.x * cosine - corner->aside * sine,
                          across ? corner->point.y : corner->point.x * sine + corner->aside * cosine);
  }
  return wrap (points, N_CORNERS);
}

/* A spur wheel's cog has its shank, which the rim then hides but for the tail. */
static MwPath *
trace_tooth_along (const MwCogwheel *self)
{
  MwFlank flank;
  MwPath *head;

  if (self->cone > 0) {
    const Solid solid = shape_solid (self);

    return project (&solid, 0, FALSE);
  }
  flank = mw_cogwheel_shape_flank (self, 0.5);
  head = mw_path_place (mw_flank_trace (&flank, COARSE), (MwPlacement){ .origin = { self->radius, 0 } });
  return self->build == MW_BUILD_IRON ? head : mw_path_close (head);
}

static void
draw_wooden_frame (MwFigure *figure, const MwCogwheel *self, gboolean plain)
{
  const MwArms arms = plain ? mw_cogwheel_get_unbolted_arms (self) : mw_cogwheel_get_arms (self);

  if (!plain)
    mw_arms_draw (figure, &arms);
  for (guint i = 0; plain && i < mw_arms_count_timbers (&arms); i++)
    mw_figure_face (figure, mw_arms_trace_timber (&arms, i), MW_MATERIAL_OAK);
}

static void
draw_felloes (MwFigure *figure, const MwCogwheel *self)
{
  g_autoptr (GPtrArray) felloes = mw_felloe_rim_trace_felloes (self->felloes, 0);
  g_autoptr (GPtrArray) pegs = mw_felloe_rim_trace_pegs (self->felloes);
  g_auto (GStrv) names = mw_felloe_rim_name_felloes (self->felloes, mw_cogwheel_get_title (self->role));
  const MwArms arms = mw_cogwheel_get_arms (self);

  for (guint i = 0; i < felloes->len; i++) {
    mw_figure_set_part (figure, names[i]);
    mw_figure_face (figure, mw_path_copy (g_ptr_array_index (felloes, i)), MW_MATERIAL_OAK);
  }
  mw_figure_set_part (figure, NULL);
  for (guint i = 0; i < pegs->len; i++)
    mw_figure_stroke (figure, mw_path_copy (g_ptr_array_index (pegs, i)), MW_ROLE_THIN);
  for (guint end = 0; end < mw_arms_count_ends (&arms); end++)
    for (guint i = 0; i < arms.bolts[end].count; i++)
      mw_timber_draw_bolt_head (figure, mw_arms_place (&arms, end, arms.bolts[end].at[i]), 0, arms.bolt);
}

static void
draw_body_along (MwFigure *figure, const MwCogwheel *self, const MwPath *tooth, gboolean plain)
{
  const MwBox rim = measure_rim (self);
  MwPath *body;

  name_part (figure, plain, mw_cogwheel_name_body (self));
  if (self->build == MW_BUILD_WOOD) {
    if (self->felloes && !plain)
      draw_felloes (figure, self);
    else
      mw_figure_face (figure,
                      self->n_arms > 0 ? mw_path_new_ring (rim.left, rim.right)
                                       : mw_path_new_circle (MW_ORIGIN, rim.right),
                      MW_MATERIAL_OAK);
    return;
  }
  body = tooth->closed ? mw_path_new_circle (MW_ORIGIN, rim.right) : mw_path_new ();
  for (guint i = 0; !tooth->closed && i < self->teeth; i++) {
    g_autoptr (MwPath) turned = turn (mw_path_copy (tooth), 360.0 * i / self->teeth);

    mw_path_append (body, turned);
  }
  for (guint i = 0; i < self->n_arms; i++) {
    MwPath *opening = mw_cogwheel_trace_opening (self, i);

    if (opening)
      mw_path_add_hole (body, opening);
  }
  mw_figure_face (figure, mw_path_close (body), MW_MATERIAL_CAST_IRON);
  mw_figure_stroke (figure, mw_path_new_circle (MW_ORIGIN, rim.left), MW_ROLE_THIN);
  mw_figure_stroke (figure, mw_path_new_circle (MW_ORIGIN, mw_cogwheel_get_hub (self).right), MW_ROLE_THIN);
}

/* It is cut through its staves. */
static void
draw_lantern_along (MwFigure *figure, const MwCogwheel *self, gboolean plain)
{
  name_part (figure, plain, mw_cogwheel_name_tooth (self));
  for (guint i = 0; i < self->teeth; i++)
    mw_figure_section (
      figure, mw_path_new_circle (mw_polar (self->radius, 360.0 * i / self->teeth), self->thickness / 2),
      MW_MATERIAL_HORNBEAM, MW_FILL_FALLING);
}

void
mw_cogwheel_draw_along (MwFigure *figure, const MwCogwheel *self, gboolean plain)
{
  const gboolean has_arms = self->build == MW_BUILD_WOOD && self->n_arms > 0;

  if (self->build == MW_BUILD_LANTERN) {
    name_part (figure, plain, mw_cogwheel_name_body (self));
    mw_figure_face (figure,
                    mw_path_new_circle (MW_ORIGIN, self->lantern.radius + self->lantern.hoop_thickness),
                    MW_MATERIAL_OAK);
    draw_lantern_along (figure, self, plain);
  } else {
    g_autoptr (MwPath) tooth = trace_tooth_along (self);

    if (has_arms)
      draw_wooden_frame (figure, self, plain);
    name_part (figure, plain, mw_cogwheel_name_tooth (self));
    for (guint i = 0; !plain && mw_cogwheel_has_cogs (self) && self->seat_angle == 0 && i < self->teeth; i++)
      mw_figure_fill (figure, mw_cogwheel_trace_mortise (self, i), MW_MATERIAL_HORNBEAM, MW_FILL_FACE,
                      MW_ROLE_THIN);
    draw_body_along (figure, self, tooth, plain);
    name_part (figure, plain, mw_cogwheel_name_tooth (self));
    for (guint i = 0; tooth->closed && i < self->teeth; i++)
      mw_figure_face (figure, turn (mw_path_copy (tooth), 360.0 * i / self->teeth),
                      get_tooth_material (self));
  }
  name_part (figure, plain, NULL);
  if (plain || !has_arms || self->shaft_material != MW_MATERIAL_OAK)
    mw_figure_section (
      figure,
      turn (mw_cogwheel_trace_shaft (self), has_arms ? mw_cogwheel_get_unbolted_arms (self).angle : 0),
      self->shaft_material, MW_FILL_RISING);
}

/* The teeth of one half, from its sides to its middle. A gap faces away, where a mate would be. */
static void
draw_teeth_across (MwFigure *figure, const MwCogwheel *self, gboolean near)
{
  const double shoulder = self->lantern.length / 2, step = 360.0 / self->teeth;
  const Solid solid = self->build == MW_BUILD_LANTERN ? (Solid){ 0 } : shape_solid (self);

  for (guint i = 0; i < self->teeth; i++) {
    const guint from_gap = i / 2;
    const double aside = (from_gap + 0.5) * step, angle = FAR_SIDE + (i % 2 ? -aside : aside);
    const double x = self->radius * mw_cos (angle);

    if ((aside >= 90) != near)
      continue;
    mw_figure_face (
      figure,
      self->build == MW_BUILD_LANTERN
        ? mw_path_new_rectangle (x - self->thickness / 2, -shoulder, x + self->thickness / 2, shoulder)
        : project (&solid, angle, TRUE),
      get_tooth_material (self));
  }
}

static void
draw_lantern_heads (MwFigure *figure, const MwCogwheel *self, gboolean plain)
{
  const MwLantern *lantern = &self->lantern;
  const double hoop = lantern->radius + lantern->hoop_thickness,
               middle = (lantern->length + lantern->head) / 2;

  for (int side = -1; side <= 1; side += 2) {
    name_part (figure, plain, mw_cogwheel_name_body (self));
    mw_figure_face (figure,
                    mw_path_new_rectangle (-lantern->radius, side * middle - lantern->head / 2,
                                           lantern->radius, side * middle + lantern->head / 2),
                    MW_MATERIAL_OAK);
    name_part (figure, plain, mw_cogwheel_name (self, C_ ("gear", "Hoop")));
    mw_figure_face (figure,
                    mw_path_new_rectangle (-hoop, side * middle - lantern->hoop_width / 2, hoop,
                                           side * middle + lantern->hoop_width / 2),
                    MW_MATERIAL_WROUGHT_IRON);
  }
}

static void
draw_arms_across (MwFigure *figure, const MwCogwheel *self)
{
  const double back = measure_rim (self).bottom, tip = mw_cogwheel_get_unbolted_arms (self).tip;

  mw_figure_face (figure, mw_path_new_rectangle (-tip, back - self->arm_thickness, tip, back),
                  MW_MATERIAL_OAK);
}

/* What the rim sweeps. */
static MwPath *
trace_rim_across (const MwCogwheel *self)
{
  g_autoptr (MwPath) rim = mw_cogwheel_trace_rim (self);
  MwPoint points[8];

  for (guint i = 0; i < G_N_ELEMENTS (points); i++)
    points[i] = MW_POINT (rim->vertices[i / 2].point.x * (i % 2 ? -1 : 1), rim->vertices[i / 2].point.y);
  return wrap (points, G_N_ELEMENTS (points));
}

void
mw_cogwheel_draw_across (MwFigure *figure, const MwCogwheel *self, gboolean plain)
{
  if (self->build == MW_BUILD_LANTERN) {
    const double half = self->shaft / 2, shoulder = self->lantern.length / 2;

    name_part (figure, plain, mw_cogwheel_name_tooth (self));
    draw_teeth_across (figure, self, FALSE);
    mw_figure_face (figure, mw_path_new_rectangle (-half, -shoulder, half, shoulder), self->shaft_material);
    draw_teeth_across (figure, self, TRUE);
    draw_lantern_heads (figure, self, plain);
  } else {
    name_part (figure, plain, mw_cogwheel_name_body (self));
    if (self->build != MW_BUILD_WOOD) {
      const MwBox hub = mw_cogwheel_get_hub (self);

      mw_figure_face (figure, mw_path_new_rectangle (-hub.right, hub.bottom, hub.right, hub.top),
                      MW_MATERIAL_CAST_IRON);
    } else if (self->n_arms > 0) {
      draw_arms_across (figure, self);
    }
    mw_figure_face (figure, trace_rim_across (self), get_body_material (self));
    name_part (figure, plain, mw_cogwheel_name_tooth (self));
    draw_teeth_across (figure, self, TRUE);
  }
  name_part (figure, plain, NULL);
}

static void
draw_lantern_section (MwFigure *figure, const MwCogwheel *self, gboolean mirrored)
{
  const MwLantern *lantern = &self->lantern;

  for (int side = -1; side <= 1; side += 2) {
    const double middle = side * (lantern->length + lantern->head) / 2;

    mw_figure_set_part (figure, mw_cogwheel_name_body (self));
    mw_figure_section (figure,
                       mirror (mw_path_new_rectangle (self->shaft / 2, middle - lantern->head / 2,
                                                      lantern->radius, middle + lantern->head / 2),
                               mirrored),
                       MW_MATERIAL_OAK, MW_FILL_FALLING);
    mw_figure_set_part (figure, mw_cogwheel_name (self, C_ ("gear", "Hoop")));
    mw_figure_section (figure,
                       mirror (mw_path_new_rectangle (lantern->radius, middle - lantern->hoop_width / 2,
                                                      lantern->radius + lantern->hoop_thickness,
                                                      middle + lantern->hoop_width / 2),
                               mirrored),
                       MW_MATERIAL_WROUGHT_IRON, MW_FILL_SOLID);
  }
  mw_figure_set_part (figure, mw_cogwheel_name_tooth (self));
  mw_figure_face (figure, mirror (mw_cogwheel_trace_stave (self), mirrored), MW_MATERIAL_HORNBEAM);
}

static void
draw_rim_section (MwFigure *figure, const MwCogwheel *self, gboolean mirrored)
{
  const double pin = self->shank.pin, reach = self->shank.end_breadth / 2 + 1.5 * pin;

  mw_figure_set_part (figure, mw_cogwheel_name_body (self));
  mw_figure_section (
    figure,
    mirror (self->build == MW_BUILD_WOOD ? mw_cogwheel_trace_rim (self) : mw_cogwheel_trace_casting (self),
            mirrored),
    get_body_material (self), self->role == MW_GEAR_DRIVER ? MW_FILL_RISING : MW_FILL_FALLING);
  if (mw_cogwheel_has_cogs (self)) {
    MwPath *outline = mw_path_new_rectangle (-self->rim_depth - pin, -reach, -self->rim_depth, reach);

    mw_figure_set_part (figure, mw_cogwheel_name (self, _ ("Cog pin")));
    mw_figure_fill (figure,
                    mirror (mw_path_place (outline, (MwPlacement){ self->seat, self->seat_angle }), mirrored),
                    MW_MATERIAL_WROUGHT_IRON, MW_FILL_FACE, MW_ROLE_THIN);
  }
  mw_figure_set_part (figure, mw_cogwheel_name_tooth (self));
  mw_figure_face (figure, mirror (mw_cogwheel_trace_tooth (self), mirrored), get_tooth_material (self));
}

void
mw_cogwheel_draw_section (MwFigure *figure, const MwCogwheel *self)
{
  if (self->build != MW_BUILD_LANTERN)
    mw_figure_fill (figure, trace_rim_across (self), get_body_material (self), MW_FILL_FACE, MW_ROLE_THIN);
  if (self->build == MW_BUILD_WOOD && self->n_arms > 0)
    draw_arms_across (figure, self);
  for (guint side = 0; side < 2; side++)
    (self->build == MW_BUILD_LANTERN ? draw_lantern_section : draw_rim_section) (figure, self, side);
  mw_figure_set_part (figure, NULL);
}
