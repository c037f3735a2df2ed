/* Whole mills, built as the window builds them, against the trains of the books. */
#include "components/mill/mill/layout.h"
#include "components/mill/mill/type.h"
#include "components/mw-registry.h"
#include "project/mw-edit.h"
#include "worksheet/mw-parts.h"
#include "worksheet/mw-views.h"

#define INCH 25.4
#define WHEEL "head=5 m; flow=0.3 m3/s; construction=shaft-drive"

static void set (MwProject *project, const char *id, const char *format, ...) G_GNUC_PRINTF (3, 4);

static void
set (MwProject *project, const char *id, const char *format, ...)
{
  g_autofree char *values = NULL;
  g_auto (GStrv) settings = NULL;
  va_list arguments;

  va_start (arguments, format);
  values = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  settings = g_strsplit (values, "; ", -1);
  for (char **setting = settings; *setting; setting++) {
    g_auto (GStrv) sides = g_strsplit (*setting, "=", 2);
    g_autoptr (GError) error = NULL;

    mw_project_set_value (project, mw_project_find (project, id, NULL), sides[0], sides[1], MW_EDIT_DEFAULT,
                          &error);
    g_assert_no_error (error);
  }
}

static MwComponent *
add (MwProject *project, const char *type, const char *id, const char *values)
{
  MwComponent *component = mw_project_add (project, mw_registry_find (type, NULL), id, NULL);

  set (project, id, "%s", values);
  return component;
}

static MwWorksheet *
get_sheet (MwProject *project, const char *id)
{
  return mw_component_get_worksheet (mw_project_find (project, id, NULL));
}

static double
get (MwProject *project, const char *key)
{
  g_assert_true (mw_worksheet_has (get_sheet (project, "mill"), key));
  return mw_worksheet_get (get_sheet (project, "mill"), key);
}

static MwStatus
judge (MwProject *project, const char *check)
{
  const MwCheck *found = mw_worksheet_find_check (get_sheet (project, "mill"), check);

  g_assert_nonnull (found);
  return found->status;
}

/* The second pair may be NULL. */
static MwProject *
build (double speed, const char *first, const char *second)
{
  MwProject *project = mw_project_new (MW_UNITS_METRIC);

  add (project, "water-wheel", "wheel", WHEEL);
  set (project, "wheel", "speed=%g rpm", speed);
  add (project, "gear-pair", "first", first);
  set (project, "first", "speed==wheel.speed; power==wheel.shaft_power");
  if (second) {
    add (project, "gear-pair", "second", second);
    set (project, "second", "speed==first.follower_speed; power==first.follower_power");
  }
  add (project, "millstone", "stones", "diameter=5 ft");
  add (project, "mill", "mill", "wheel=wheel; stones=stones; sizes=exact");
  set (project, "mill", "gear_pairs=%s", second ? "first, second" : "first");
  return project;
}

static MwProject *
start (void)
{
  MwProject *project = mw_project_new (MW_UNITS_METRIC);

  mw_project_add_starter (project, &mw_mill_type, mw_mill_type.starters, NULL);
  return project;
}

static const MwBody *
find_stones (const MwMillLayout *layout, guint branch)
{
  for (const MwBody *body = layout->bodies; body < layout->bodies + layout->n_bodies; body++)
    if (body->kind == MW_BODY_STONES && body->branch == branch)
      return body;
  g_assert_not_reached ();
}

/* Evans prints 99.5 for 99.58, and 97 for 97.2. */
static void
test_double_gears (void)
{
  static const struct {
    double speed;
    guint counts[4];
    double stone_speed, tolerance;
  } trains[] = { { 11, { 66, 24, 50, 15 }, 100.8, 0.05 },
                 { 12, { 66, 23, 48, 17 }, 97, 0.5 },
                 { 10.4, { 78, 23, 48, 17 }, 99.5, 0.1 } };

  for (guint i = 0; i < G_N_ELEMENTS (trains); i++) {
    const guint *counts = trains[i].counts;
    g_autoptr (MwProject) project =
      build (trains[i].speed, "form=face-lantern", "form=face-lantern; pitch=4.25 in");
    MwMillLayout layout;

    set (project, "first", "driver_teeth=%u; follower_teeth=%u", counts[0], counts[1]);
    set (project, "second", "driver_teeth=%u; follower_teeth=%u", counts[2], counts[3]);
    g_assert_cmpfloat_with_epsilon (get (project, "stone_speed"), trains[i].stone_speed, trains[i].tolerance);
    g_assert_cmpint (judge (project, "speeds"), ==, MW_STATUS_OK);
    g_assert_cmpint (judge (project, "clearance"), ==, MW_STATUS_OK);

    /* The countershaft lies level with the wheel's shaft (Evans V art. 20), and the spindle stands over it.
     */
    g_assert_true (mw_mill_lay_out (&layout, get_sheet (project, "mill")));
    g_assert_cmpfloat_with_epsilon (find_stones (&layout, 0)->centre.x, counts[1] * 4.5 * INCH / (2 * G_PI),
                                    5);
    g_assert_cmpfloat (find_stones (&layout, 0)->centre.y, >, counts[0] * 4.5 * INCH / (2 * G_PI));
  }
}

static void
test_merchant_mill (void)
{
  g_autoptr (MwProject) project = build (10, "form=bevel; driver_teeth=100; follower_teeth=50; pitch=3 in",
                                         "form=spur; driver_teeth=114; follower_teeth=19; pitch=3 in");
  const double upright = 50 * 3 * INCH / (2 * G_PI), to_spindle = (114 + 19) * 3 * INCH / (2 * G_PI);
  g_autoptr (MwParts) parts = NULL;
  MwMillLayout layout;
  const double *speeds;
  guint n_speeds;

  add (project, "millstone", "b", "diameter=5 ft");
  add (project, "millstone", "c", "diameter=5 ft");
  add (project, "millstone", "d", "diameter=5 ft");
  set (project, "mill", "stones=stones, b, c, d");
  speeds = mw_worksheet_get_list (get_sheet (project, "mill"), "shaft_speeds", &n_speeds);
  g_assert_cmpuint (n_speeds, ==, 3);
  g_assert_cmpfloat_with_epsilon (speeds[1], 20, 1e-9);
  g_assert_cmpfloat_with_epsilon (speeds[2], 120, 1e-9);

  /* 0.6 of Evans's 111.78 cubochs at 97.4 rpm, four times. The 14.7 kW of the water can drive only one. */
  g_assert_cmpfloat_with_epsilon (get (project, "needed_power"), 4 * 0.6 * 111.78 * 0.08464 * 120 / 97.4,
                                  0.1);
  g_assert_cmpfloat (get (project, "driven_pairs"), ==, 1);
  g_assert_cmpint (judge (project, "drive"), ==, MW_STATUS_WARNING);
  g_assert_cmpint (judge (project, "clearance"), ==, MW_STATUS_OK);

  g_assert_true (mw_mill_lay_out (&layout, get_sheet (project, "mill")));
  for (guint i = 0; i < 4; i++)
    g_assert_cmpfloat_with_epsilon (
      hypot (find_stones (&layout, i)->centre.x - upright, find_stones (&layout, i)->centre.y), to_spindle,
      1);
  parts = mw_parts_collect (get_sheet (project, "mill"));
  g_assert_cmpuint (parts->list->len, ==, 3);
  g_assert_cmpuint (mw_parts_get (parts, 2)->count, ==, 4);

  /* Stones of 5 ft whose spindles are 40° apart overlap. */
  set (project, "mill", "spindle_angle=40 deg");
  g_assert_cmpint (judge (project, "clearance"), ==, MW_STATUS_FAILED);
  set (project, "mill", "spindle_angle=60 deg");
  g_assert_cmpfloat (get (project, "clearance"), <=, to_spindle - 60 * INCH + 1);
}

/* Seen from inside, the top of an anticlockwise pit wheel moves to the left, and takes the far side of the
 * lantern over it along: anticlockwise from above. A spur pair turns that round, and so does the other bank.
 */
static void
test_sense (void)
{
  g_autoptr (MwProject) single = build (20, "form=face-lantern; driver_teeth=67; follower_teeth=14", NULL);
  g_autoptr (MwProject) upright = start ();

  g_assert_cmpint (judge (single, "dress"), ==, MW_STATUS_FAILED);
  set (single, "stones", "rotation=anticlockwise");
  g_assert_cmpint (judge (single, "dress"), ==, MW_STATUS_OK);
  g_assert_cmpint (judge (upright, "dress"), ==, MW_STATUS_OK);
  set (upright, "mill", "wheel_rotation=clockwise");
  g_assert_cmpint (judge (upright, "dress"), ==, MW_STATUS_FAILED);
}

static void
test_disagreement (void)
{
  g_autoptr (MwProject) project = start ();

  g_assert_cmpint (mw_worksheet_get_status (get_sheet (project, "mill")), ==, MW_STATUS_OK);
  set (project, "pit_gears", "job=recog; power=unknown");
  g_assert_nonnull (
    strstr (mw_worksheet_find_check (get_sheet (project, "mill"), "powers")->message, "lacks"));
  g_assert_null (mw_worksheet_find_check (get_sheet (project, "spur_gears"), "driver-strength"));
  mw_project_undo (project);
  mw_project_undo (project);
  set (project, "spur_gears", "power=1 kW");
  g_assert_cmpint (judge (project, "powers"), ==, MW_STATUS_WARNING);
  set (project, "mill", "gear_pairs=spur_gears, pit_gears");
  g_assert_cmpint (judge (project, "speeds"), ==, MW_STATUS_WARNING);
  set (project, "mill", "gear_pairs=spur_gears");
  g_assert_cmpint (judge (project, "members"), ==, MW_STATUS_FAILED);
  set (project, "mill", "gear_pairs=");
  g_assert_cmpint (judge (project, "members"), ==, MW_STATUS_WARNING);
  set (project, "mill", "gear_pairs=pit_gears, spur_gears");
  set (project, "wheel", "flow=0.04 m3/s");
  g_assert_cmpint (judge (project, "drive"), ==, MW_STATUS_FAILED);
}

static void
test_collisions_are_mended (void)
{
  static const char *const keys[] = { "wheel_spacing", "wall_distance", "floor_height" };
  g_autoptr (MwProject) project = start ();

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++) {
    const MwCheck *check;

    set (project, "mill", "%s=50 mm", keys[i]);
    check = mw_worksheet_find_check (get_sheet (project, "mill"), "clearance");
    g_assert_cmpint (check->status, ==, MW_STATUS_FAILED);
    g_assert_cmpstr (check->cause, ==, keys[i]);
    g_assert_true (
      mw_project_apply_remedy (project, mw_project_find (project, "mill", NULL), &check->remedy, NULL));
    g_assert_cmpint (judge (project, "clearance"), ==, MW_STATUS_OK);
  }
}

/* Three days in five have the wheel's full flow, and the others a tenth of it. */
static void
test_days (void)
{
  g_autoptr (MwProject) project = start ();

  add (project, "flow-record", "stream",
       "residual_flow=0 m3/s; "
       "record=unit;m3/"
       "s\norigin;\n;Q\n2001-01-01;0.3\n2001-01-02;0.02\n2001-01-03;0.25\n2001-01-04;0.02\n2001-01-05;0.2");
  set (project, "mill", "record=stream");
  g_assert_cmpint (judge (project, "record"), ==, MW_STATUS_WARNING);
  g_assert_false (mw_worksheet_has (get_sheet (project, "mill"), "grinding_days"));
  set (project, "stream", "wheel=wheel");
  g_assert_cmpfloat (get (project, "grinding_days"), ==, 365.0 * 3 / 5);

  add (project, "flow-record", "ungauged", "wheel=wheel; flow_50=unknown");
  set (project, "mill", "record=ungauged");
  g_assert_cmpint (judge (project, "record"), ==, MW_STATUS_WARNING);
  g_assert_false (mw_worksheet_has (get_sheet (project, "mill"), "grinding_days"));
}

static void
assert_drawn_truly (const MwWorksheet *sheet)
{
  g_autoptr (GPtrArray) views = mw_views_draw (sheet, NULL);

  g_assert_cmpuint (views->len, ==, 4);
  for (guint i = 0; i < views->len; i++) {
    const GPtrArray *annotations = ((const MwView *) views->pdata[i])->figure->annotations;

    for (guint k = 0; k < annotations->len; k++) {
      const MwAnnotation *shown = annotations->pdata[k];

      if (shown->key && shown->has_value)
        g_assert_cmpfloat_with_epsilon (shown->value, mw_worksheet_get (sheet, shown->key), 0.01);
    }
  }
}

static void
test_proposals (void)
{
  static const char *const wheels[] = {
    WHEEL,
    "head=3 m; flow=0.1 m3/s; construction=shaft-drive; material=wood",
    "head=9 m; flow=0.12 m3/s; construction=shaft-drive",
    "head=5 m; flow=0.25 m3/s; construction=gear-ring",
    "head=5 m; flow=0.25 m3/s; construction=gear-ring; gear_teeth=external",
    "kind=breast; head=2 m; flow=0.6 m3/s; construction=shaft-drive",
    "kind=undershot; head=1 m; flow=1.5 m3/s; construction=shaft-drive",
  };

  for (guint i = 0; i < G_N_ELEMENTS (wheels); i++) {
    g_autoptr (MwProject) project = mw_project_new (MW_UNITS_METRIC);
    MwComponent *wheel = add (project, "water-wheel", "stones", wheels[i]);
    guint n_offers = 0;

    for (const MwCompanion *offer = mw_water_wheel_type.companions; offer->label; offer++) {
      if (offer->propose == NULL || !mw_worksheet_holds (mw_component_get_worksheet (wheel), offer->when))
        continue;
      g_test_message ("%s: %s", wheels[i], offer->label);
      mw_project_add_companion (project, wheel, offer, NULL);
      g_assert_cmpint (mw_worksheet_get_status (get_sheet (project, "mill")), !=, MW_STATUS_FAILED);
      g_assert_cmpint (judge (project, "speeds"), ==, MW_STATUS_OK);
      g_assert_cmpint (judge (project, "clearance"), ==, MW_STATUS_OK);
      g_assert_cmpfloat (mw_worksheet_get (get_sheet (project, "pit_gears"), "common_factor"), ==, 1);
      if (n_offers++ == 0)
        assert_drawn_truly (get_sheet (project, "mill"));
      mw_project_undo (project);
      g_assert_cmpuint (mw_project_get_n_components (project), ==, 1);
    }
    g_assert_cmpuint (n_offers, >, 0);
  }
}

static void
test_starter_follows_its_site (void)
{
  static const char *const sites[] = { "head=2.8 m; flow=0.3 m3/s", "head=3.3 m; flow=0.25 m3/s",
                                       "head=5 m; flow=0.12 m3/s" };
  g_autoptr (MwProject) project = start ();

  for (guint i = 0; i < G_N_ELEMENTS (sites); i++) {
    set (project, "wheel", "%s", sites[i]);
    g_assert_cmpint (judge (project, "members"), ==, MW_STATUS_OK);
    g_assert_cmpint (judge (project, "speeds"), ==, MW_STATUS_OK);
    g_assert_cmpint (judge (project, "clearance"), ==, MW_STATUS_OK);
    g_assert_cmpint (judge (project, "tail-water"), ==, MW_STATUS_OK);
    g_assert_cmpfloat (mw_worksheet_get (get_sheet (project, "pit_gears"), "common_factor"), ==, 1);
  }
}

/* Any order of any forms is laid out, drawn and listed, with its spindles upright. */
static void
test_any_train (void)
{
  static const char *const forms[] = { "face-lantern", "spur-lantern", "spur", "bevel" };
  static const char *const ids[] = { "a", "b", "c", "d" }, *const trains[] = { "a", "a, b", "a, b, c",
                                                                               "a, b, c, d" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1795);
  g_autoptr (MwProject) project = start ();

  for (guint i = 0; i < G_N_ELEMENTS (ids); i++)
    add (project, "gear-pair", ids[i], "driver_teeth=47; follower_teeth=23");
  add (project, "millstone", "more", "diameter=3 ft");
  set (project, "mill", "stones=stones, more");
  for (guint i = 0; i < 12; i++) {
    MwMillLayout layout;

    set (project, "mill", "gear_pairs=");
    for (guint k = 0; k < G_N_ELEMENTS (ids); k++)
      set (project, ids[k], "form=%s", forms[g_rand_int_range (rand, 0, 4)]);
    set (project, "mill", "gear_pairs=%s", trains[i % 4]);
    if (!mw_mill_lay_out (&layout, get_sheet (project, "mill")))
      continue;
    assert_drawn_truly (get_sheet (project, "mill"));
    for (const MwBody *body = layout.bodies; body < layout.bodies + layout.n_bodies; body++)
      if (body->kind == MW_BODY_SHAFT && body->shaft == layout.train.n_pairs)
        g_assert_cmpfloat (body->axis.z, ==, 1);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/mill/double-gears", test_double_gears);
  g_test_add_func ("/mill/merchant-mill", test_merchant_mill);
  g_test_add_func ("/mill/sense", test_sense);
  g_test_add_func ("/mill/disagreement", test_disagreement);
  g_test_add_func ("/mill/collisions-are-mended", test_collisions_are_mended);
  g_test_add_func ("/mill/days", test_days);
  g_test_add_func ("/mill/proposals", test_proposals);
  g_test_add_func ("/mill/starter", test_starter_follows_its_site);
  g_test_add_func ("/mill/any-train", test_any_train);
  return g_test_run ();
}
