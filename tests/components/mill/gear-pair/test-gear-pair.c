/* Gear pairs against Evans's mills, and their teeth against each other. */
#include "components/mill/gear-pair/shape.h"
#include "components/mw-test-sheet.h"
#include "drawing/mw-region.h"
#include "worksheet/mw-verdict.h"

#define PAIR(...) mw_test_sheet (&mw_gear_pair_type, __VA_ARGS__)
#define N_POSITIONS 12
#define TOUCHING 0.002 /* of the pitch: the flanks are chords */

static const MwPart *
find_part (const MwParts *parts, const char *name)
{
  for (guint i = 0; i < parts->list->len; i++)
    if (g_str_equal (mw_parts_get (parts, i)->name, name))
      return mw_parts_get (parts, i);
  return NULL;
}

/* Evans V arts. 8, 9, 17 and 19. */
static void
test_ellicott (void)
{
  g_autoptr (MwWorksheet) sheet = PAIR ("driver_teeth=66; follower_teeth=24; speed=11 rpm; pitch=4.5 in");
  g_autoptr (MwParts) parts = mw_parts_collect (sheet);
  const MwPart *cog = find_part (parts, "Driver: Cog"), *stave = find_part (parts, "Follower: Stave");

  mw_assert_result (sheet, "driver_pitch_diameter", 94.5 * MW_INCH, 2);
  mw_assert_result (sheet, "driver_outside_diameter", 102.5 * MW_INCH, 2);
  mw_assert_result (sheet, "follower_speed", 30.25, 0);
  mw_assert_result (sheet, "common_factor", 6, 0);
  mw_assert_check (sheet, "hunting-cog", MW_STATUS_WARNING);
  g_assert_cmpuint (cog->count, ==, 66);
  g_assert_cmpuint (cog->spares, >, 0);
  g_assert_cmpfloat_with_epsilon (cog->blank.length, 14 * MW_INCH, 0.1);
  g_assert_cmpuint (stave->count, ==, 24);
  g_assert_cmpfloat_with_epsilon (stave->finished.length, 19 * MW_INCH, 0.1);
  g_assert_cmpfloat_with_epsilon (stave->finished.width, 2.375 * MW_INCH, 0.1);
  g_assert_null (find_part (parts, "Driver: Cog with unshaped flanks"));
}

/* Evans V art. 14. */
static void
test_through_arms (void)
{
  g_autoptr (MwWorksheet) sheet = PAIR ("driver_teeth=69; follower_teeth=26; driver_arms=through");

  mw_assert_result (sheet, "driver_arm_count", 6, 0);
  mw_assert_result (sheet, "driver_felloe_count", 6, 0);
  mw_assert_result (sheet, "driver_arm_thickness", 14 * MW_INCH, 0.01);
}

static void
test_merchant_mill (void)
{
  g_autoptr (MwWorksheet) bevels =
    PAIR ("form=bevel; driver_teeth=100; follower_teeth=50; speed=10 rpm; pitch=3 in");
  g_autoptr (MwWorksheet) spurs =
    PAIR ("form=spur; driver_teeth=114; follower_teeth=19; speed=20 rpm; pitch=3 in");

  mw_assert_result (bevels, "driver_pitch_diameter", 2425.52, 0.01);
  mw_assert_result (bevels, "follower_speed", 20, 0);
  mw_assert_result (bevels, "cone_angle", 63.435, 0.001);
  mw_assert_result (spurs, "centre_distance", 1612.97, 0.01);
  mw_assert_result (spurs, "follower_speed", 120, 0);
}

static void
test_measured (void)
{
  g_autoptr (MwWorksheet) wheel = PAIR ("driver_teeth=53; follower_teeth=8; driver_pitch_diameter=1.1 m");
  g_autoptr (MwWorksheet) shafts =
    PAIR ("form=spur; driver_teeth=114; follower_teeth=19; centre_distance=1612.97 mm");
  g_autoptr (MwWorksheet) miscounted = PAIR ("driver_pitch_diameter=2.4 m; follower_pitch_diameter=1 m");
  g_autoptr (MwWorksheet) standing =
    PAIR ("job=recog; form=spur; driver_build=mortise; pitch=80 mm; follower_thickness=35 mm");
  g_autoptr (MwParts) parts = mw_parts_collect (standing);

  mw_assert_result (wheel, "pitch", 65.2029, 0.001);
  mw_assert_check (wheel, "hunting-cog", MW_STATUS_OK);
  mw_assert_result (shafts, "pitch", 76.2, 0.001);
  mw_assert_check (miscounted, "same-pitch", MW_STATUS_FAILED);
  mw_assert_result (standing, "driver_thickness", 80 - 35 - 2.5, 0);
  g_assert_nonnull (find_part (parts, "Driver: Cog"));
  g_assert_null (find_part (parts, "Driver: Mortise wheel"));
}

/* The staves of the next test: 25 MPa × 12272 mm³ × 4 / 300 mm is 4091 N, at 1 m/s. */
static void
test_power_is_not_known (void)
{
  static const char pair[] = "driver_teeth=60; speed=10 rpm; power=unknown; pitch=100 mm; "
                             "follower_thickness=50 mm; stave_length=300 mm";
  g_autoptr (MwWorksheet) standing = PAIR ("job=recog; %s", pair);
  g_autoptr (MwWorksheet) design = PAIR ("%s", pair);
  g_autofree char *scope = mw_worksheet_describe_scope (standing);

  g_assert_cmpuint (mw_worksheet_count_missing (standing), ==, 0);
  g_assert_cmpuint (mw_worksheet_count_missing (design), ==, 1);
  g_assert_null (mw_worksheet_find_check (standing, "follower-strength"));
  g_assert_nonnull (strstr (scope, "the strength of the teeth"));
  g_assert_cmpstr (mw_worksheet_show (standing, "tooth_force"), ==, "–");
  g_assert_true (g_str_has_prefix (mw_worksheet_show (standing, "driver_outside_diameter"), "≈"));
  g_assert_nonnull (strstr (mw_worksheet_get_note (standing, 0), "≈ 4.09 kW"));
}

/* Half of 80 mm times the cube roots of 125 and 27. A pair designed for some load has about such shafts. */
static void
test_shaft_without_load (void)
{
  static const char pair[] = "form=spur; driver_build=iron; driver_teeth=125; follower_teeth=27";
  g_autoptr (MwWorksheet) slow = PAIR ("job=recog; %s; pitch=80 mm; power=unknown; speed=2 rpm", pair);
  g_autoptr (MwWorksheet) idle = PAIR ("job=recog; %s; pitch=80 mm; power=1 kW; speed=unknown", pair);
  g_autoptr (MwWorksheet) design = PAIR ("%s; power=30 kW; speed=10 rpm", pair);

  g_assert_cmpfloat_with_epsilon (mw_worksheet_get (slow, "driver_shaft"), 200, 1e-9);
  g_assert_cmpfloat_with_epsilon (mw_worksheet_get (idle, "follower_shaft"), 120, 1e-9);
  g_assert_cmpfloat_with_epsilon (
    mw_worksheet_get (design, "driver_shaft") / mw_worksheet_get (design, "pitch"), 2.5, 0.05);
}

static void
test_strength_and_backlash (void)
{
  g_autoptr (MwWorksheet) sheet = PAIR (
    "driver_teeth=60; speed=10 rpm; power=5 kW; pitch=100 mm; follower_thickness=50 mm; stave_length=300 mm");
  g_autoptr (MwWorksheet) overloaded = PAIR ("power=30 kW");
  g_autoptr (MwWorksheet) jammed = PAIR ("pitch=100 mm; driver_thickness=51 mm; follower_thickness=50 mm");
  g_autoptr (MwWorksheet) worn = PAIR ("pitch=100 mm; driver_thickness=35 mm; follower_thickness=50 mm");

  /* 5 kW at 1 m/s, and 5000 N × 300 mm / 4 on a section modulus of 12272 mm³. */
  mw_assert_result (sheet, "tooth_force", 5000, 0.01);
  mw_assert_result (sheet, "follower_stress", 30.56, 0.01);
  mw_assert_check (sheet, "follower-strength", MW_STATUS_FAILED);
  mw_assert_check (overloaded, "driver-strength", MW_STATUS_FAILED);
  mw_assert_check (jammed, "backlash", MW_STATUS_FAILED);
  mw_assert_check (worn, "backlash", MW_STATUS_WARNING);
}

/* Negative by as much as a corner of the first lies within the second. */
static double
measure_gap (const MwPath *path, const MwPath *other)
{
  double gap = G_MAXDOUBLE;

  for (guint i = 0; i < path->n_vertices; i++) {
    const MwPoint point = path->vertices[i].point;

    gap = fmin (gap, mw_path_distance (other, point) * (mw_path_contains (other, point) ? -1 : 1));
  }
  return gap;
}

static double
measure_gap_in_plane (const MwCogwheel *driver, const MwCogwheel *follower, double travel, double ahead)
{
  double gap = G_MAXDOUBLE;

  for (int i = -2; i <= 2; i++) {
    g_autoptr (MwPath) tooth = mw_cogwheel_trace_in_mesh (driver, travel + i * driver->pitch);

    for (int k = i - 1; k <= i; k++) {
      const double place = travel + ahead + k * driver->pitch;
      g_autoptr (MwPath) mate = mw_cogwheel_trace_in_mesh (follower, place);

      gap = fmin (gap, measure_gap (tooth, mate));
      if (follower->build == MW_BUILD_LANTERN)
        gap = fmin (gap, mw_path_distance (tooth, mw_cogwheel_place_in_mesh (follower, place).origin) -
                           follower->thickness / 2);
      else
        gap = fmin (gap, measure_gap (mate, tooth));
    }
  }
  return gap;
}

/* Seen along the staves, each slice of a face cog is its flank, foreshortened as the wheel turns it. */
static double
measure_gap_in_space (const MwCogwheel *driver, const MwCogwheel *lantern, double travel, double ahead)
{
  double gap = G_MAXDOUBLE;

  for (guint slice = 0; slice <= 4; slice++) {
    const MwFlank flank = mw_cogwheel_shape_flank (driver, slice / 4.0);
    const double radius = driver->radius + (0.5 - slice / 4.0) * driver->width;

    for (int i = -3; i <= 3; i++) {
      const double angle = (travel + i * driver->pitch) / driver->radius;
      g_autoptr (MwPath) cog = mw_flank_trace (&flank, 1);

      for (MwVertex *at = cog->vertices; at < cog->vertices + cog->n_vertices; at++)
        at->point = MW_POINT (radius * sin (angle) + at->point.y * cos (angle), at->point.x);
      for (int k = i - 1; k <= i; k++) {
        const double turn = (travel + ahead + k * driver->pitch) / lantern->radius;
        const MwPoint stave = { lantern->radius * sin (turn), lantern->radius * (1 - cos (turn)) };

        gap = fmin (gap, mw_path_distance (cog, stave) - lantern->thickness / 2);
      }
    }
  }
  return gap;
}

/* With the backlash taken up and both wheels turning evenly, some pair always touches, and none overlaps. */
static void
test_turning (gconstpointer values)
{
  g_autoptr (MwWorksheet) sheet = PAIR ("job=recog; pitch=100 mm; %s", (const char *) values);
  const MwCogwheel driver = mw_cogwheel_read (sheet, MW_GEAR_DRIVER),
                   follower = mw_cogwheel_read (sheet, MW_GEAR_FOLLOWER);
  const double ahead = (driver.thickness + follower.thickness) / 2;

  mw_assert_check (sheet, "contact", MW_STATUS_OK);
  for (guint i = 0; i < N_POSITIONS; i++) {
    const double gap = (driver.form == MW_PAIR_FACE_LANTERN ? measure_gap_in_space : measure_gap_in_plane) (
      &driver, &follower, i * driver.pitch / N_POSITIONS, ahead);

    g_assert_cmpfloat_with_epsilon (gap, 0, TOUCHING * driver.pitch);
  }
}

int
main (int argc, char **argv)
{
  static const char *const pairs[][2] = {
    { "/gear-pair/turning/face-lantern", "driver_teeth=66; follower_teeth=25" },
    { "/gear-pair/turning/face-trundle", "driver_teeth=53; follower_teeth=8" },
    { "/gear-pair/turning/spur-lantern", "form=spur-lantern; driver_teeth=67; follower_teeth=17" },
    { "/gear-pair/turning/spur-trundle", "form=spur-lantern; driver_teeth=48; follower_teeth=9" },
    { "/gear-pair/turning/spur", "form=spur; driver_build=mortise; driver_teeth=114; follower_teeth=19" },
    { "/gear-pair/turning/slowing", "form=spur; driver_build=iron; driver_teeth=12; follower_teeth=49" },
    { "/gear-pair/turning/involute", "form=spur; tooth_form=involute; driver_teeth=60; follower_teeth=13" },
    { "/gear-pair/turning/bevel", "form=bevel; driver_teeth=100; follower_teeth=50" },
    { "/gear-pair/turning/mitre",
      "form=bevel; tooth_form=involute; follower_build=wood; driver_teeth=40; follower_teeth=40" },
  };

  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/gear-pair/ellicott", test_ellicott);
  g_test_add_func ("/gear-pair/through-arms", test_through_arms);
  g_test_add_func ("/gear-pair/merchant-mill", test_merchant_mill);
  g_test_add_func ("/gear-pair/measured", test_measured);
  g_test_add_func ("/gear-pair/strength-and-backlash", test_strength_and_backlash);
  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    g_test_add_data_func (pairs[i][0], pairs[i][1], test_turning);
  g_test_add_func ("/gear-pair/power-is-not-known", test_power_is_not_known);
  g_test_add_func ("/gear-pair/shaft-without-load", test_shaft_without_load);
  return g_test_run ();
}
