#include "components/mill/water-wheel/type.h"

#include "components/mill/mill/type.h"
#include "components/mill/water-wheel/parts/parts.h"
#include "components/mill/water-wheel/rules/felloes.h"
#include "components/mill/water-wheel/rules/rules.h"
#include "components/mill/water-wheel/views/site.h"
#include "components/mill/water-wheel/water/sections.h"

#define CHART (MW_VIEW_CHART | MW_VIEW_EXPLAINS)
#define KNOWN_WATER "!unknown(stream_speed)" /* head and flow have estimates, but a current has none */

static const MwSection *const sections[] = {
  &mw_wheel_site_section,
  &mw_wheel_hydraulics_section,
  &mw_wheel_width_section,
  &mw_wheel_power_section,
  &mw_wheel_arm_section,
  &mw_wheel_rod_section,
  &mw_wheel_board_section,
  MW_WHEEL_FRAME_SECTIONS,
  &mw_wheel_loss_section,
  &mw_sizes_section,
  NULL,
};

static const MwViewInfo views[] = {
  { "elevation", N_ ("Side elevation"), mw_wheel_draw_elevation, .rank = MW_VIEW_MAIN },
  { "section", NC_ ("view", "Section A–A"), mw_wheel_draw_section, .rank = MW_VIEW_MAIN,
    .flags = MW_VIEW_SAME_SCALE },
  { "shaft", NC_ ("wheel", "Shaft"), mw_wheel_draw_shaft_detail, .rank = MW_VIEW_MAIN },
  { "buckets", NC_ ("wheel", "Buckets"), mw_wheel_draw_bucket_detail, "kind=" MW_WHEEL_BUCKET_KINDS,
    MW_VIEW_SECOND },
  { "floats", NC_ ("wheel", "Floats"), mw_wheel_draw_bucket_detail, "kind=breast|low-breast|undershot|stream",
    MW_VIEW_SECOND },
  { "blades", NC_ ("wheel", "Blades"), mw_wheel_draw_bucket_detail, "kind=poncelet|" MW_WHEEL_OVERFALL_KINDS,
    MW_VIEW_SECOND },
  MW_WHEEL_FRAME_VIEWS,
  { "losses", N_ ("Losses, in per cent of the water’s power"), mw_wheel_draw_loss_chart, KNOWN_WATER,
    MW_VIEW_SECOND, CHART },
  { "power-flow", N_ ("Power against flow"), mw_wheel_draw_power_by_flow, "kind!=stream", MW_VIEW_SECOND,
    CHART },
  { "efficiency-flow", N_ ("Efficiency against flow"), mw_wheel_draw_efficiency_by_flow, "kind!=stream",
    MW_VIEW_SECOND, CHART },
  { "power-speed", N_ ("Power against speed"), mw_wheel_draw_power_by_speed, KNOWN_WATER, MW_VIEW_SECOND,
    CHART },
  { "efficiency-speed", N_ ("Efficiency against speed"), mw_wheel_draw_efficiency_by_speed, KNOWN_WATER,
    MW_VIEW_SECOND, CHART },
  { "site", N_ ("Kinds of wheel by head and flow"), mw_wheel_draw_chart, "head & flow & !standing",
    MW_VIEW_SECOND, CHART },
  { NULL },
};

static const MwCompanion companions[] = {
  { N_ ("Add Its Wooden Rim"), "felloe-rim", "plank_width", mw_wheel_link_rim },
  MW_MILL_COMPANIONS,
  { NULL },
};

static const MwStarter starters[] = {
  { N_ ("Design a wheel and order its oak"),
    N_ ("From head and flow to the wheel, its power, and an order list for the sawmill."),
    N_ ("new wheel, site, order list, cutting list, timber, sawmill, head and flow, garden wheel, model "
        "wheel, micro hydro"),
    MW_MEMBERS ({ "wheel", .values = "head=3.5 m; flow=0.15 m3/s; construction=shaft-drive; small_wheel=yes",
                  .imperial = "head=12 ft; flow=5 cfs", .prussian = "head=11 fuss; flow=5 fuss3/s" }),
    .rank = 2 },
  { N_ ("Record a standing wheel"),
    N_ ("From its diameter, width and counts to its drawing, its flow and its power."),
    N_ ("survey, existing wheel, old wheel, measure, restoration, rebuild"),
    MW_MEMBERS ({ "wheel",
                  .values =
                    "standing=yes; head=unknown; flow=unknown; construction=shaft-drive; diameter=4 m; "
                    "width=1.2 m; arm_count=8; bucket_count=40",
                  .imperial = "diameter=12 ft; width=4 ft", .prussian = "diameter=12 fuss; width=4 fuss" }),
    .rank = 1 },
  { NULL },
};

static const MwOmission unexamined[] = {
  { N_ ("the bearings and their supports") },       { N_ ("bolts, wedges and welds") },
  { N_ ("the bending of the boards and the rim") }, { N_ ("the race, the sluice and floods") },
  { N_ ("rot, rust and wear"), "standing" },        { NULL },
};

const MwMisprint mw_wheel_misprints[] = {
  [MW_WHEEL_MISPRINT_ARM_DEPTH] = { MW_WHEEL_BOOK, "h/d₁ = 1.7/(3√A)",
                                    N_ ("1.7/∛A, which gives the book’s own table") },
  [MW_WHEEL_MISPRINT_ARM_THICKNESS] = { MW_WHEEL_BOOK, N_ ("Arms h/3 thick in iron and h/4 in wood"),
                                        N_ ("h/5 and 5h/7, as in the book’s own example") },
  [MW_WHEEL_MISPRINT_THIRDS] = { MW_WHEEL_BOOK, N_ ("¼ N, twice, for each of three sets of arms"), "⅓ N" },
  [MW_WHEEL_MISPRINT_PRODUCT] = { MW_WHEEL_BOOK, "6 × 33 = 192", "6 × 32 = 192" },
  [MW_WHEEL_MISPRINT_LEVER] = { MW_WHEEL_BOOK, "D = d·∛(1/(c/2))", N_ ("The numerator is the length l") },
  [MW_WHEEL_MISPRINT_WORDS] = { MW_WHEEL_BOOK, "Bahnkranz, Wellenräder", "Zahnkranz, Zellenräder" },
  [MW_WHEEL_MISPRINT_ROD_SECTION] = { MW_WHEEL_BOOK, N_ ("⅓ cm² of rod for each PS"),
                                      N_ ("0.4 cm², from the book’s own figures") },
  [MW_WHEEL_MISPRINT_DIAGONAL] = { MW_WHEEL_BOOK, N_ ("Diagonal rods ¼ as thick as radial ones"),
                                   N_ ("Read as ¾; unconfirmed") },
  [MW_WHEEL_MISPRINT_HUB_WALL] = { MW_WHEEL_BOOK, N_ ("Wall of a hub d/3 + 0.5"),
                                   N_ ("Kept as scanned; unconfirmed") },
};

static const MwMisprint *const misprints[] = {
  &mw_wheel_misprints[0], &mw_wheel_misprints[1],
  &mw_wheel_misprints[2], &mw_wheel_misprints[3],
  &mw_wheel_misprints[4], &mw_wheel_misprints[5],
  &mw_wheel_misprints[6], &mw_wheel_misprints[7],
  &mw_wheel_misprints[8], NULL,
};
G_STATIC_ASSERT (G_N_ELEMENTS (misprints) == G_N_ELEMENTS (mw_wheel_misprints) + 1);

const MwType mw_water_wheel_type = {
  .key = "water-wheel",
  .name = N_ ("Water wheel"),
  .summary =
    N_ ("A whole wheel, designed for a site or recorded as it stands, with its parts and its power."),
  .group = N_ ("Wheels and Mills"),
  .sections = sections,
  .views = views,
  .parts = mw_wheel_list_parts,
  .companions = companions,
  .misprints = misprints,
  .unexamined = unexamined,
  .survey = "standing",
  .words = N_ ("waterwheel, mill wheel, overshot, breastshot, undershot, pitchback, backshot, Poncelet, "
               "Zuppinger, Sagebien, stream wheel, clasp arm, bucket, float, paddle"),
  .starters = starters,
};

static MwBox
bound_pinion (const MwWheel *wheel, double y)
{
  const double back = wheel->ring_z - wheel->ring.body,
               tip = mw_gear_get_tip_radius (&wheel->ring.mesh.pinion);

  return (MwBox){ back - wheel->ring.width, y - tip, back, y + tip };
}

gboolean
mw_water_wheel_get_drive (const MwWorksheet *sheet, MwWaterWheelDrive *drive)
{
  const MwWheel wheel = mw_wheel_read (sheet);
  const gboolean geared = wheel.construction != MW_WHEEL_SHAFT_DRIVE;
  const char *speed_key = geared ? "pinion_speed" : "speed";
  g_autoptr (MwPath) journal = NULL;

  if (!wheel.has_hub || (geared && !wheel.has_ring) || mw_worksheet_get (sheet, speed_key) <= 0 ||
      mw_worksheet_get (sheet, "shaft_power") <= 0)
    return FALSE;
  journal = mw_wheel_trace_journal (&wheel, -1);
  *drive = (MwWaterWheelDrive){ .radius = wheel.rim.radius,
                                .width = wheel.rim.width,
                                .head_level = wheel.rim.head_level,
                                .tail_level = wheel.rim.tail_level,
                                .reach = -mw_path_bounds (journal).left,
                                .journal_reach = mw_wheel_get_journal_z (&wheel, 1),
                                .journal = wheel.shaft.journal,
                                .speed_key = speed_key };
  drive->drive_reach = drive->reach;
  if (geared) {
    drive->drive = mw_polar (mw_mesh_get_distance (&wheel.ring.mesh), mw_wheel_find_pinion_direction (sheet));
    drive->drive_reach = -bound_pinion (&wheel, 0).left;
    drive->reach = fmax (drive->reach, drive->drive_reach);
    drive->reversed = mw_worksheet_holds (sheet, "gear_teeth=external");
  }
  return TRUE;
}

void
mw_water_wheel_draw_along (MwFigure *figure, const MwWorksheet *sheet)
{
  const MwWheel wheel = mw_wheel_read (sheet);
  const MwWheelRim *rim = &wheel.rim;

  mw_wheel_draw_site (figure, rim);
  mw_figure_set_part (figure, mw_wheel_rim_get_name (rim));
  mw_figure_face (figure, mw_path_new_ring (rim->inner, rim->outer), rim->material);
  mw_wheel_draw_water (figure, rim);
  mw_wheel_draw_starts_and_sole (figure, &wheel, 0, 360);
  mw_wheel_draw_boards (figure, rim, 0, 360);
  mw_figure_set_clip (figure, mw_path_new_circle (MW_ORIGIN, mw_wheel_rim_get_clear (rim)));
  mw_wheel_draw_arms (figure, &wheel, mw_wheel_get_drive_set (&wheel));
  mw_figure_set_clip (figure, NULL);
  mw_wheel_draw_shaft_end (figure, &wheel);
  if (wheel.has_ring)
    mw_figure_stroke (figure, mw_path_new_circle (MW_ORIGIN, mw_gear_get_radius (&wheel.ring.mesh.gear)),
                      MW_ROLE_CENTRE);
  mw_figure_set_part (figure, NULL);
}

void
mw_water_wheel_draw_across (MwFigure *figure, const MwWorksheet *sheet, double drive_y)
{
  const MwWheel wheel = mw_wheel_read (sheet);
  const MwWheelRim *rim = &wheel.rim;
  const double half = rim->width / 2;

  mw_wheel_draw_shaft (figure, &wheel);
  mw_figure_set_part (figure, NULL);
  mw_figure_face (figure, mw_path_new_rectangle (-half, -rim->radius, half, rim->radius),
                  rim->board_material);
  for (guint i = 1; i < rim->count / 2; i++) {
    const double y = rim->radius * mw_cos (i * rim->step);

    mw_figure_line (figure, MW_POINT (-half, y), MW_POINT (half, y), MW_ROLE_THIN);
  }
  for (const MwWheelSet *set = wheel.sets; set < wheel.sets + wheel.n_sets; set++) {
    mw_figure_face (figure,
                    mw_path_new_rectangle (set->rim_z - rim->thickness / 2, -rim->outer,
                                           set->rim_z + rim->thickness / 2, rim->outer),
                    rim->material);
    if (set->side != 0)
      mw_figure_face (
        figure,
        mw_path_new_rectangle (set->z - set->thickness / 2, -set->tip, set->z + set->thickness / 2, set->tip),
        wheel.arm_material);
  }
  if (wheel.has_ring) {
    const MwBox pinion = bound_pinion (&wheel, drive_y);
    const double ring = fmax (wheel.ring.back, mw_gear_get_tip_radius (&wheel.ring.mesh.gear));

    mw_figure_face (figure, mw_path_new_rectangle (pinion.left, -ring, wheel.ring_z, ring),
                    MW_MATERIAL_CAST_IRON);
    mw_figure_face (figure, mw_path_new_box (pinion), MW_MATERIAL_CAST_IRON);
  }
}
