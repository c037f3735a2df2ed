/* A wheel's sizes. Whatever was measured, they are kept within what can be drawn. */
#include "components/mill/gear-pair/shape.h"

/* Ours: limits, in pitches. */
#define THINNEST 0.1
#define THICKEST 0.8
#define DEEPEST_ROOT 0.55
#define WIDEST 12.0
#define RIM_SHARE 0.45 /* the most that a rim takes of the seat's radius */

const char *
mw_cogwheel_key (MwGearRole role, const char *stem)
{
  char key[64];

  g_strlcpy (key, role == MW_GEAR_DRIVER ? "driver_" : "follower_", sizeof key);
  g_strlcat (key, stem, sizeof key);
  return g_intern_string (key);
}

MwGearRole
mw_step_get_role (const MwStep *step)
{
  return g_str_has_prefix (mw_step_get_key (step), "driver") ? MW_GEAR_DRIVER : MW_GEAR_FOLLOWER;
}

const char *
mw_cogwheel_get_title (MwGearRole role)
{
  return role == MW_GEAR_DRIVER ? _ ("Driver") : _ ("Follower");
}

const char *
mw_cogwheel_name (const MwCogwheel *self, const char *part)
{
  g_autofree char *name = g_strdup_printf ("%s: %s", mw_cogwheel_get_title (self->role), part);

  return g_intern_string (name);
}

gboolean
mw_cogwheel_has_cogs (const MwCogwheel *self)
{
  return self->build == MW_BUILD_WOOD || self->build == MW_BUILD_MORTISE;
}

static double
get (const MwCogwheel *self, const MwWorksheet *sheet, const char *key)
{
  return self->pending && mw_worksheet_find (sheet, key) >= self->pending ? 0 : mw_worksheet_get (sheet, key);
}

static double
fit (MwCogwheel *self, const MwWorksheet *sheet, const char *key, double least, double most)
{
  const double size = get (self, sheet, key), drawn = fmin (fmax (size, least), most);

  if (self->misfit == NULL && size > 0 && fabs (drawn - size) > MW_TIMBER_NOISE) {
    self->misfit = key;
    self->misfit_drawn = drawn;
  }
  return drawn;
}

static double
fit_own (MwCogwheel *self, const MwWorksheet *sheet, const char *stem, double least, double most)
{
  return fit (self, sheet, mw_cogwheel_key (self->role, stem), least, most);
}

double
mw_cogwheel_get_scale (const MwCogwheel *self, double along)
{
  return self->cone_distance > 0 ? 1 - along * self->width / self->cone_distance : 1;
}

double
mw_cogwheel_get_pitch_place (const MwCogwheel *self)
{
  return self->form == MW_PAIR_BEVEL ? 0 : 0.5;
}

MwPoint
mw_cogwheel_locate (const MwCogwheel *self, double along, double height)
{
  const MwPoint on_pitch = mw_point_step (
    MW_POINT (self->radius, 0), (along - mw_cogwheel_get_pitch_place (self)) * self->width, self->cone + 90);

  return mw_point_step (on_pitch, height * mw_cogwheel_get_scale (self, along), self->cone);
}

MwPoint
mw_cogwheel_locate_on_rim (const MwCogwheel *self, double out, double across)
{
  return mw_point_add (self->seat, mw_point_rotate (MW_POINT (out, across), self->seat_angle));
}

double
mw_cogwheel_get_inner_radius (const MwCogwheel *self)
{
  if (self->build == MW_BUILD_LANTERN)
    return self->radius - self->thickness / 2;
  return mw_cogwheel_locate_on_rim (self, -self->rim_depth, self->rim_breadth / 2).x;
}

double
mw_cogwheel_get_shaft_reach (const MwCogwheel *self)
{
  return self->shaft / (self->square_shaft ? G_SQRT2 : 2);
}

static void
read_teeth (MwCogwheel *self, const MwWorksheet *sheet)
{
  const double pitch = self->pitch;
  double widest = WIDEST * pitch;

  if (self->form == MW_PAIR_BEVEL) {
    self->cone = mw_degrees (atan2 (self->teeth, self->mate_teeth));
    self->cone_distance = self->radius / mw_sin (self->cone);
    widest = fmin (widest, self->cone_distance / 2);
  } else if (self->form == MW_PAIR_FACE_LANTERN && self->role == MW_GEAR_DRIVER) {
    self->cone = 90;
    widest = fmin (widest, 0.8 * self->radius);
  }
  self->thickness = fit_own (self, sheet, "thickness", THINNEST * pitch, THICKEST * pitch);
  if (self->form <= MW_PAIR_SPUR_LANTERN)
    self->stave = fit (self, sheet, "follower_thickness", THINNEST * pitch, THICKEST * pitch);
  self->width = fit (self, sheet, "tooth_width", THINNEST * pitch, widest);
  self->dedendum = fit (self, sheet, "dedendum", THINNEST * pitch, DEEPEST_ROOT * pitch);
  self->addendum = CLAMP (get (self, sheet, "addendum"), pitch / 100, pitch);
}

/* A wooden bevel has the flat rim of a face or a spur wheel, and its cogs' heads are cut on the slant. Of a
 * pair, one is of either kind, so that the rims pass each other. */
static void
place_seat (MwCogwheel *self)
{
  const gboolean is_flat = self->teeth + (self->role == MW_GEAR_DRIVER) > self->mate_teeth;
  MwPoint heel, toe;

  self->seat_angle = self->cone;
  if (self->form == MW_PAIR_BEVEL && self->build == MW_BUILD_WOOD)
    self->seat_angle = is_flat ? 90 : 0;
  heel = mw_point_rotate (mw_cogwheel_locate (self, 0, -self->dedendum), -self->seat_angle);
  toe = mw_point_rotate (mw_cogwheel_locate (self, 1, -self->dedendum), -self->seat_angle);
  self->seat = mw_point_rotate (MW_POINT (fmin (heel.x, toe.x), (heel.y + toe.y) / 2), self->seat_angle);
  self->shoulder = toe.y - heel.y;
}

static void
read_rim (MwCogwheel *self, const MwWorksheet *sheet)
{
  const double room = RIM_SHARE * self->seat.x, least = THINNEST * self->pitch / 2;
  const double sine = fmax (mw_sin (self->seat_angle), 0.01), cosine = fmax (mw_cos (self->seat_angle), 0.01);
  MwShank *shank = &self->shank;

  self->rim_depth = fit_own (self, sheet, "rim_depth", least, room / cosine);
  self->rim_breadth = fit_own (self, sheet, "rim_breadth", self->shoulder, 2 * room / sine);
  if (!mw_cogwheel_has_cogs (self))
    return;
  shank->thickness = fit_own (self, sheet, "shank_thickness", least, THICKEST * self->pitch);
  shank->breadth = fit_own (self, sheet, "shank_breadth", least, fmin (self->shoulder, self->rim_breadth));
  shank->end_thickness = fit_own (self, sheet, "end_thickness", shank->thickness / 2, shank->thickness);
  shank->end_breadth = fit_own (self, sheet, "end_breadth", shank->breadth / 2, shank->breadth);
  shank->tail = fit_own (self, sheet, "tail", least / 2, 0.6 * self->rim_depth);
  shank->pin = fit (self, sheet, "pin_diameter", 0, fmin (shank->tail, shank->end_thickness) / 2);
}

/* Ellicott's, in proportion to his pitch of 4½ in: Evans V arts. 9 and 19. */
static void
read_lantern (MwCogwheel *self, const MwWorksheet *sheet)
{
  const double inch = self->pitch / 4.5;
  MwLantern *lantern = &self->lantern;

  lantern->length = fit (self, sheet, "stave_length", self->width, G_MAXDOUBLE);
  lantern->head = fit (self, sheet, "head_thickness", inch / 2, G_MAXDOUBLE);
  lantern->tenon = fit (self, sheet, "tenon_diameter", inch / 4, self->thickness);
  lantern->tenon_length = mw_sizes_round (self->sizes, MW_SERIES_MACHINED, lantern->head * 8 / 7, 0);
  lantern->hoop_width =
    mw_sizes_round (self->sizes, MW_SERIES_BAR, lantern->head * 6 / 7, MW_FORMAT_ROUND_DOWN);
  lantern->hoop_thickness = mw_sizes_round (self->sizes, MW_SERIES_PLATE, inch / 6, 0);
  lantern->radius = self->radius + self->thickness / 2 + inch * 5 / 16;
}

static void
read_arms (MwCogwheel *self, const MwWorksheet *sheet)
{
  const double inner = mw_cogwheel_get_inner_radius (self);
  const double clear =
    fmax (inner - self->shank.tail * mw_cos (self->seat_angle), inner / 4); /* of the tails */
  const gboolean is_wooden = self->build == MW_BUILD_WOOD;

  self->n_arms = (guint) get (self, sheet, mw_cogwheel_key (self->role, "arm_count"));
  self->arm_form = mw_worksheet_get_count (sheet, mw_cogwheel_key (self->role, "arms"));
  self->arm_depth = fit_own (self, sheet, "arm_depth", self->pitch / 10, inner);
  self->arm_thickness =
    fit_own (self, sheet, "arm_thickness", self->pitch / 20,
             is_wooden ? WIDEST * self->pitch : fmin (self->rim_depth, self->rim_breadth));
  self->shaft_material = get (self, sheet, mw_cogwheel_key (self->role, "shaft_material")) == 0
                           ? MW_MATERIAL_OAK
                           : MW_MATERIAL_CAST_IRON;
  self->square_shaft = self->build == MW_BUILD_LANTERN ||
                       (is_wooden && (self->n_arms == 0 || self->arm_form == MW_ARM_FORM_CLASP));
  self->shaft = fit_own (self, sheet, "shaft", inner / 100, 0.9 * clear * (self->square_shaft ? G_SQRT2 : 2));
}

MwCogwheel
mw_cogwheel_read (const MwWorksheet *sheet, MwGearRole role)
{
  const char *name = role == MW_GEAR_DRIVER ? "driver" : "follower";
  const MwCogwheel *known = mw_worksheet_recall (sheet, name);
  const MwCogwheel self = known ? *known : mw_cogwheel_read_so_far (sheet, role, NULL);

  if (known == NULL)
    mw_worksheet_remember (sheet, name, &self, sizeof self);
  return self;
}

MwCogwheel
mw_cogwheel_read_so_far (const MwWorksheet *sheet, MwGearRole role, const MwStep *step)
{
  const MwWorksheet *felloes = mw_worksheet_find_child (sheet, mw_cogwheel_key (role, "rim"));
  MwCogwheel self = {
    .role = role,
    .pending = step ? mw_worksheet_find (sheet, mw_step_get_key (step)) : NULL,
    .form = mw_worksheet_get_count (sheet, "form"),
    .build = mw_worksheet_get_count (sheet, mw_cogwheel_key (role, "build")),
    .tooth_form = mw_worksheet_holds (sheet, "form=spur|bevel & tooth_form=involute") ? MW_TOOTH_INVOLUTE
                                                                                      : MW_TOOTH_CYCLOIDAL,
    .sizes = mw_worksheet_get_sizes (sheet),
    .teeth = mw_worksheet_get_count (sheet, mw_cogwheel_key (role, "teeth")),
    .mate_teeth = mw_worksheet_get_count (sheet, mw_cogwheel_key (!role, "teeth")),
    .radius = fmax (mw_worksheet_get (sheet, mw_cogwheel_key (role, "pitch_diameter")) / 2, 0.01),
    .felloes = felloes && mw_worksheet_get_status (felloes) != MW_STATUS_FAILED ? felloes : NULL,
  };

  self.pitch = 2 * G_PI * self.radius / self.teeth;
  if (role == MW_GEAR_FOLLOWER && self.form <= MW_PAIR_SPUR_LANTERN)
    self.build = MW_BUILD_LANTERN;
  read_teeth (&self, sheet);
  if (self.build == MW_BUILD_LANTERN) {
    read_lantern (&self, sheet);
  } else {
    place_seat (&self);
    read_rim (&self, sheet);
  }
  read_arms (&self, sheet);
  return self;
}

/* On a face wheel the arms end short of the cogs' tails and pins. */
MwArms
mw_cogwheel_get_unbolted_arms (const MwCogwheel *self)
{
  if (self->felloes && mw_worksheet_holds (self->felloes, "arm_count"))
    return mw_felloe_rim_get_unbolted_arms (self->felloes);
  return mw_cogwheel_get_arms (self);
}

MwArms
mw_cogwheel_get_arms (const MwCogwheel *self)
{
  const double inner = mw_cogwheel_get_inner_radius (self);
  const double tip = self->seat_angle > 0 ? self->seat.x - self->shank.end_breadth / 2 - 2 * self->shank.pin
                                          : self->seat.x - self->rim_depth / 4;
  MwArms arms = {
    .form = self->arm_form,
    .count = self->arm_form == MW_ARM_FORM_CLASP ? 4 : self->n_arms,
    .depth = self->arm_depth,
    .tip_depth = self->arm_depth,
    .thickness = self->arm_thickness,
    .shaft = self->shaft,
    .seat = inner,
    .tip = fmax (tip, inner),
    .bolt = mw_sizes_round (self->sizes, MW_SERIES_BOLT, fmin (self->pitch / 7, self->arm_depth / 4),
                            MW_FORMAT_ROUND_DOWN),
    .grip = self->seat_angle > 0 ? self->rim_depth : self->rim_breadth,
    .material = MW_MATERIAL_OAK,
    .sizes = self->sizes,
    .name = mw_cogwheel_name (self, _ ("Arm")),
    .depth_key = mw_cogwheel_key (self->role, "arm_depth"),
    .thickness_key = mw_cogwheel_key (self->role, "arm_thickness"),
    .shaft_key = mw_cogwheel_key (self->role, "shaft"),
  };

  if (self->felloes && mw_worksheet_holds (self->felloes, "arm_count"))
    return mw_felloe_rim_get_arms (self->felloes);
  if (mw_arms_find_fault (&arms) == MW_ARMS_SHORT)
    arms.bolt = 0;
  /* In the edge of a rim such bolts might meet a shank. */
  if (self->felloes && self->seat_angle > 0)
    mw_arms_space_bolts (&arms);
  return arms;
}

static MwBox
measure (MwPath *path)
{
  g_autoptr (MwPath) owned = path;

  return mw_path_bounds (owned);
}

MwGearExtent
mw_cogwheel_measure (const MwCogwheel *self)
{
  MwBox box;

  if (self->build == MW_BUILD_LANTERN) {
    box = measure (mw_cogwheel_trace_stave (self));
    box.right = self->lantern.radius + self->lantern.hoop_thickness;
  } else {
    box = measure (self->build == MW_BUILD_WOOD ? mw_cogwheel_trace_rim (self)
                                                : mw_cogwheel_trace_casting (self));
    if (self->build == MW_BUILD_WOOD && self->n_arms > 0)
      box.bottom -= self->arm_thickness;
    box = mw_box_union (box, measure (mw_cogwheel_trace_tooth (self)));
  }
  return (MwGearExtent){ 2 * self->radius,   2 * box.right,       box.top, -box.bottom, self->shaft,
                         self->square_shaft, self->shaft_material };
}

/* The cogs of a face wheel swing in towards the inner head as they leave the staves. */
double
mw_cogwheel_get_least_stave (const MwCogwheel *driver, const MwCogwheel *lantern)
{
  const double corner = driver->radius - driver->width / 2;
  const double aside = pow (lantern->lantern.radius + lantern->lantern.hoop_thickness, 2) -
                       pow (lantern->radius - driver->addendum, 2);

  if (driver->form == MW_PAIR_SPUR_LANTERN)
    return driver->width;
  return 2 * (driver->radius - sqrt (fmax (0, corner * corner - fmax (aside, 0))));
}
