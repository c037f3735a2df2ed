/* Paths and regions against school geometry. */
#include "drawing/mw-hatch.h"

#define assert_near(a, b) g_assert_cmpfloat_with_epsilon (a, b, 1e-7)

static void
test_ring_sector (void)
{
  g_autoptr (MwPath) sector = mw_path_new_ring_sector (3, 5, 60, 120);
  const MwBox box = mw_path_bounds (sector);

  assert_near (mw_path_area (sector), G_PI * (25 - 9) / 6);
  assert_near (mw_path_length (sector), 4 + G_PI * 8 / 3);
  assert_near (mw_box_width (box), 5);
  assert_near (box.top, 5);
  assert_near (box.bottom, 1.5 * sqrt (3));
  g_assert_cmpuint (sector->n_vertices, ==, 4);
}

static void
test_mirrored_half (void)
{
  g_autoptr (MwPath) disc = mw_path_close_mirrored (mw_path_new_arc (MW_ORIGIN, 2, -90, 90));
  MwPoint centre;
  double radius;

  assert_near (mw_path_area (disc), 4 * G_PI);
  g_assert_true (mw_path_is_circle (disc, &centre, &radius));
  assert_near (radius, 2);
  g_assert_true (mw_path_is_anticlockwise (disc));
  g_assert_false (mw_path_is_anticlockwise (mw_path_reverse (disc)));
  assert_near (mw_path_area (disc), 4 * G_PI);
}

/* Whole angles and coordinates put many probes level with a vertex or a pole. */
static void
test_contains_agrees_with_polar_coordinates (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint trial = 0; trial < 400; trial++) {
    const int start = 15 * g_rand_int_range (rand, -24, 24), sweep = 15 * g_rand_int_range (rand, 1, 24);
    g_autoptr (MwPath) sector = mw_path_new_ring_sector (4, 10, start, start + sweep);

    if (trial % 2)
      mw_path_reverse (sector);
    for (guint i = 0; i < 60; i++) {
      const MwPoint probe = { g_rand_int_range (rand, -11, 12), g_rand_int_range (rand, -11, 12) };
      const double radius = hypot (probe.x, probe.y),
                   angle = mw_angle_wrap (mw_point_direction (MW_ORIGIN, probe) - start);

      if (mw_path_distance (sector, probe) > 1e-6)
        g_assert_cmpint (mw_path_contains (sector, probe), ==, radius > 4 && radius < 10 && angle < sweep);
    }
  }
}

static double
clipped_length (const MwPath *path, const MwPath *region, MwKeep keep)
{
  g_autoptr (GPtrArray) pieces = mw_path_clip (path, region, keep);
  double length = 0;

  for (guint i = 0; i < pieces->len; i++)
    length += mw_path_length (g_ptr_array_index (pieces, i));
  return length;
}

static void
test_clip (void)
{
  g_autoptr (MwPath) ring = mw_path_new_ring (3, 5);
  g_autoptr (MwPath) line = mw_path_new_line (MW_POINT (-9, 0), MW_POINT (9, 0));
  g_autoptr (MwPath) disc = mw_path_new_circle (MW_ORIGIN, 1);
  g_autoptr (MwPath) next = mw_path_new_circle (mw_polar (1, 50), 1);

  assert_near (clipped_length (line, ring, MW_KEEP_INSIDE), 4);
  assert_near (clipped_length (line, ring, MW_KEEP_OUTSIDE), 14);
  /* Equal circles through each other's centres cut off a third. */
  assert_near (clipped_length (next, disc, MW_KEEP_INSIDE), 2 * G_PI / 3);
  assert_near (clipped_length (next, disc, MW_KEEP_OUTSIDE), 4 * G_PI / 3);
}

static void
test_overlaps (void)
{
  g_autoptr (MwPath) sector = mw_path_new_ring_sector (30, 50, 0, 60);
  g_autoptr (MwPath) touching = mw_path_new_ring_sector (30, 50, 60, 120);
  g_autoptr (MwPath) lapping = mw_path_new_ring_sector (30, 50, 59, 120);
  g_autoptr (MwPath) ring = mw_path_new_ring (30, 50);
  g_autoptr (MwPath) core = mw_path_new_circle (MW_ORIGIN, 30);
  g_autoptr (MwPath) peg = mw_path_new_circle (mw_polar (40, 30), 1);

  g_assert_false (mw_path_overlaps (sector, touching, 0.01));
  g_assert_true (mw_path_overlaps (sector, lapping, 0.01));
  g_assert_true (mw_path_overlaps (sector, sector, 0.01));
  g_assert_true (mw_path_overlaps (sector, peg, 0.01));
  g_assert_false (mw_path_overlaps (ring, core, 0.01));
}

/* Lines 1.5 mm apart cover a region with its area over 1.5 mm of length. */
static void
test_hatching_fills_its_region (void)
{
  g_autoptr (MwPath) ring = mw_path_new_ring (30, 50);
  const MwItem item = { .path = ring, .fill = MW_FILL_RISING, .material = MW_MATERIAL_WROUGHT_IRON };
  g_autoptr (GPtrArray) lines = mw_hatch_cover (&item, mw_path_bounds (ring));
  double length = 0;

  for (guint i = 0; i < lines->len; i++) {
    const MwSegment line = mw_path_get_segment (g_ptr_array_index (lines, i), 0);

    g_assert_cmpfloat (mw_path_distance (ring, line.from), <, 0.05);
    g_assert_cmpfloat (mw_segment_distance (line, MW_ORIGIN), >, 29.95);
    g_assert_cmpfloat_with_epsilon (mw_segment_direction (line, 0), 45, 1e-3);
    length += mw_segment_length (line);
  }
  g_assert_cmpfloat_with_epsilon (length * 1.5 / (G_PI * (2500 - 900)), 1, 0.01);
}

/* The middle of a chord is its farthest point from the arc. */
static void
test_chords_stay_near (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);

  g_assert_cmpuint (mw_segment_count_chords ((MwSegment){ { 0, 0 }, { 900, 0 }, 0 }, 0.01), ==, 1);
  for (guint i = 0; i < 500; i++) {
    const double radius = pow (10, g_rand_double_range (random, -1, 4));
    const double sweep = g_rand_double_range (random, -350, 350);
    const double tolerance = g_rand_double_range (random, 0.01, 0.5);
    const MwSegment arc = { { radius, 0 },
                            mw_point_step (MW_ORIGIN, radius, sweep),
                            mw_bulge_from_sweep (sweep) };
    const double half_angle = mw_radians (sweep) / 2 / mw_segment_count_chords (arc, tolerance);

    g_assert_cmpfloat (radius * (1 - cos (half_angle)), <=, tolerance);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/regions/ring-sector", test_ring_sector);
  g_test_add_func ("/regions/mirrored-half", test_mirrored_half);
  g_test_add_func ("/regions/contains-agrees-with-polar-coordinates",
                   test_contains_agrees_with_polar_coordinates);
  g_test_add_func ("/regions/chords-stay-near", test_chords_stay_near);
  g_test_add_func ("/regions/clip", test_clip);
  g_test_add_func ("/regions/overlaps", test_overlaps);
  g_test_add_func ("/regions/hatching", test_hatching_fills_its_region);
  return g_test_run ();
}
