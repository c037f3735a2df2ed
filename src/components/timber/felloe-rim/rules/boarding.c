/* Two concentric rims under one boarding: Wiebe §139, which gives no sizes. */
#include "components/timber/felloe-rim/shape/boarding.h"

/* Not yet computed; NULL where a size is out of a rim's range. */
static MwWorksheet *
prepare_ring (const MwWorksheet *sheet, double diameter, double width)
{
  static const char *const shared[] = { "plank_width", "layers",         "layer_thickness", "plank_length",
                                        "saw_kerf",    "trim_allowance", MW_KEY_SIZES };
  MwWorksheet *ring;
  double least, most;

  mw_field_get_range (mw_type_find_field (&mw_felloe_rim_type, "outer_diameter"), &least, &most);
  if (diameter < least)
    return NULL;
  ring = mw_worksheet_new (&mw_felloe_rim_type, mw_worksheet_get_units (sheet));
  for (guint i = 0; i < G_N_ELEMENTS (shared); i++)
    mw_worksheet_set (ring, shared[i], mw_worksheet_get (sheet, shared[i]));
  if (mw_worksheet_is_pinned (sheet, "back_thickness"))
    mw_worksheet_set (ring, "back_thickness", mw_worksheet_get (sheet, "back_thickness"));
  mw_worksheet_set (ring, "outer_diameter", diameter);
  mw_worksheet_set (ring, "rim_width", width);
  return ring;
}

static void
lay_out_inner_rim (MwStep *step, const MwWorksheet *sheet)
{
  g_autoptr (MwWorksheet) ring = prepare_ring (sheet, mw_worksheet_get (sheet, "inner_rim_diameter"),
                                               mw_worksheet_get (sheet, "rim_width"));

  if (ring == NULL)
    return;
  mw_worksheet_compute (ring);
  if (mw_worksheet_get_status (ring) != MW_STATUS_FAILED)
    mw_step_give (step, mw_worksheet_get (ring, "felloe_count"), _ ("From its layout as a rim of its own."));
  mw_step_keep_child (step, MW_RIM_INNER, _ ("Inner rim"), g_steal_pointer (&ring));
}

static void
count_crossed_boards (MwStep *step, const MwWorksheet *sheet)
{
  g_autoptr (MwWorksheet) ring = prepare_ring (sheet, mw_worksheet_get (sheet, "outer_diameter"),
                                               mw_worksheet_get (sheet, "overall_width"));

  mw_worksheet_set_choice (ring, "joints", "crossed");
  mw_worksheet_compute_until (ring, "felloe_count");
  if (mw_worksheet_has (ring, "felloe_count"))
    mw_step_give (step, mw_worksheet_get (ring, "felloe_count"),
                  _ ("As the felloes of a rim with crossed joints, of the overall width."));
}

static void
weigh (MwStep *step, const MwWorksheet *sheet)
{
  g_autoptr (MwParts) parts = mw_parts_new_for_weighing (sheet);

  mw_rim_add_boarding_parts (parts, sheet);
  if (parts->list->len > 0)
    mw_step_give (step, mw_parts_weigh (parts),
                  _ ("The ring’s parts, from the drawn shapes and their densities."));
}

static void
check_width (MwWorksheet *sheet)
{
  const double least = 2 * mw_worksheet_get (sheet, "rim_width"),
               most = mw_worksheet_get (sheet, "widest_boarding");

  if (most <= least) {
    mw_worksheet_add_check (
      sheet, "second-rim", MW_STATUS_FAILED, "rim_width",
      _ ("Two rims of %s have no room within this diameter. Make them narrower, or build one."),
      mw_worksheet_show (sheet, "rim_width"));
    mw_worksheet_offer (sheet, "second_rim", FALSE, _ ("Build one rim"));
    return;
  }
  mw_worksheet_add_check (sheet, "second-rim", MW_STATUS_FAILED, "overall_width",
                          _ ("Over two rims of %s, the overall width must be more than %s and at most %s."),
                          mw_worksheet_show (sheet, "rim_width"), mw_worksheet_show_length (sheet, least),
                          mw_worksheet_show (sheet, "widest_boarding"));
}

static void
check (MwWorksheet *sheet)
{
  const double opening = mw_worksheet_get (sheet, "outer_radius") - mw_worksheet_get (sheet, "overall_width");
  const double shaft =
    fmax (mw_worksheet_get (sheet, "shaft_diameter"), G_SQRT2 * mw_worksheet_get (sheet, "shaft_side"));

  if (!mw_worksheet_holds (sheet, "second_rim & plank_count"))
    return;
  if (!mw_worksheet_has (sheet, "inner_rim_diameter"))
    check_width (sheet);
  else if (!mw_worksheet_has (sheet, "inner_felloe_count") || !mw_worksheet_has (sheet, "board_count"))
    mw_worksheet_add_check (
      sheet, "second-rim", MW_STATUS_FAILED, "overall_width",
      _ ("These planks give no inner rim or no boards. Use less overall width, or wider planks."));
  else if (shaft >= 2 * opening)
    mw_worksheet_add_check (
      sheet, "second-rim", MW_STATUS_FAILED, "overall_width",
      _ ("The shaft does not pass through the inner rim. Use less overall width, or a thinner shaft."));
  else if (mw_worksheet_has (sheet, "arm_bolt_diameter"))
    mw_worksheet_add_note (sheet,
                           _ ("Nail the boards on first, then bore them from the holes of the arm bolts."));
}

static const MwField inputs[] = {
  {
    .key = "second_rim",
    .name = N_ ("Second, concentric rim"),
    .help = N_ ("A very wide ring is made of two narrow rims, which boards nailed over them join."),
    .kind = MW_FIELD_FLAG,
    .preset = "no",
    .when = "layers>1 & joints=radial & felloe_shape=moon & fastening=pegs & !cramps & carries!=cogs",
  },
  {
    .key = "overall_width",
    .name = N_ ("Width over both rims"),
    .symbol = "a_o",
    .help = N_ ("From the outer edge of the outer rim to the inner edge of the inner one."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "5 mm",
    .max = "10 m",
    .preset = "2 fuss",
    .when = "second_rim",
    .primary = TRUE,
  },
  {
    .key = "boarding",
    .name = N_ ("Joints of the boards"),
    .help = N_ ("One layer with radial joints, or two with crossed joints, as Wiebe recommends."),
    .kind = MW_FIELD_CHOICE,
    .choices = MW_CHOICES ({ "radial", NC_ ("felloe", "Radial") }, { "crossed", NC_ ("felloe", "Crossed") }),
    .preset = "radial",
    .when = "second_rim",
    .primary = TRUE,
  },
  {
    .key = "board_thickness",
    .name = N_ ("Thickness of the boarding"),
    .symbol = "t_o",
    .help = N_ ("The finished thickness of each layer."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "0.5 mm",
    .max = "200 mm",
    .preset = "1 zoll",
    .when = "second_rim",
    .primary = TRUE,
  },
  { NULL },
};

static const MwField results[] = {
  {
    .key = "widest_boarding",
    .name = N_ ("Greatest width over both rims"),
    .symbol = "a_o1",
    .help = N_ ("It leaves a fifth of the radius open."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "second_rim",
    .format = MW_FORMAT_ROUND_DOWN,
    .rules = MW_RULE (.formula = "0.8 * outer_radius", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "rim_gap",
    .name = N_ ("Gap between the rims"),
    .symbol = "a_g",
    .help = N_ ("What the boards alone span."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "second_rim & overall_width<=widest_boarding",
    .rules = MW_RULE (.formula = "max(overall_width - 2 * rim_width, 0 mm)", .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "inner_rim_diameter",
    .name = N_ ("Diameter of the inner rim"),
    .symbol = "D_i",
    .help = N_ ("Over its felloes; it is as wide and as thick as the outer rim."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "rim_gap",
    .primary = TRUE,
    .rules = MW_RULE (.formula = "2 * (inner_radius - rim_gap)", .source = "Wiebe §139",
                      .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "inner_felloe_count",
    .name = N_ ("Felloes in a layer of the inner rim"),
    .symbol = "z_i",
    .help = N_ ("They are sawn from the same planks."),
    .quantity = MW_QUANTITY_COUNT,
    .when = "inner_rim_diameter",
    .rules = MW_RULE (.step = lay_out_inner_rim, .source = "Wiebe §137"),
  },
  {
    .key = "board_count",
    .name = N_ ("Boards in a layer"),
    .symbol = "z_o",
    .help = N_ ("The fewest that the planks’ width allows."),
    .quantity = MW_QUANTITY_COUNT,
    .when = "inner_felloe_count",
    .rules = MW_RULES ({ .when = "boarding=crossed",
                         .step = count_crossed_boards,
                         .source = "Wiebe §139",
                         .origin = MW_ORIGIN_OURS },
                       { .formula = "2 * ceil(90 deg / asin(min(plank_width / outer_diameter, 0.25)))",
                         .source = "Wiebe §139",
                         .origin = MW_ORIGIN_OURS }),
  },
  {
    .key = "boarding_mass",
    .name = N_ ("Mass of inner rim and boards"),
    .symbol = "M_o",
    .help = N_ ("With their pegs and nails."),
    .quantity = MW_QUANTITY_MASS,
    .when = "board_count",
    .rules = MW_RULE (.step = weigh, .origin = MW_ORIGIN_GEOMETRY),
  },
  { NULL },
};

const MwSection mw_rim_boarding_section = {
  .title = N_ ("Concentric rims"),
  .inputs = inputs,
  .results = results,
  .check = check,
};
