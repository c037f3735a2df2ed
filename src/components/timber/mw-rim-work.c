/* Setting a rim out and building it: the angles of its layout, its timber and its assembly frame. */
#include "components/timber/mw-rim-nesting.h"

static GArray *
new_angles (void)
{
  return g_array_new (FALSE, FALSE, sizeof (double));
}

static void
add_angle (GArray *angles, double angle)
{
  const double wrapped = mw_angle_wrap (angle);

  g_array_append_val (angles, wrapped);
}

static void
measure_arm_room (MwStep *step, const MwWorksheet *sheet)
{
  const MwRim rim = mw_rim_read (sheet);

  if (mw_rim_has_joints (&rim))
    mw_step_give (
      step, rim.arm_room,
      _ ("The widest gap at the inner edge that all %u arms find between joints, cogs and buckets."),
      rim.n_arms);
}

static void
list_joints (MwStep *step, const MwWorksheet *sheet)
{
  const MwRim rim = mw_rim_read (sheet);
  GArray *angles;

  if (!mw_rim_has_joints (&rim))
    return;
  angles = new_angles ();
  for (guint layer = 0; layer < rim.n_layers; layer++)
    for (guint i = 0; i < rim.n_felloes; i++)
      add_angle (angles, mw_rim_get_joint_angle (&rim, layer, i) + mw_rim_get_joint_sweep (&rim, layer));
  mw_step_give_list (
    step, angles, "%s",
    rim.crossed
      ? _ ("Where the extended sides of the polygon meet the outer edge, front layer first.")
      : _ ("Front layer first. Each layer is turned on by an equal share of a felloe, to the nearest "
           "gap between pegs that may take a joint."));
}

static void
list_pegs (MwStep *step, const MwWorksheet *sheet)
{
  const MwRim rim = mw_rim_read (sheet);
  g_autoptr (GArray) holes = mw_rim_list_holes (&rim);
  guint last_gap = G_MAXUINT;
  GArray *angles;

  if (!mw_rim_has_joints (&rim) || !rim.pegged)
    return;
  angles = new_angles ();
  for (guint i = 0; i < holes->len; i++) {
    const MwRimHole *hole = &g_array_index (holes, MwRimHole, i);

    if (!hole->bolt && hole->gap != last_gap)
      add_angle (angles, mw_rim_get_slot_angle (&rim, hole->gap + 0.5));
    last_gap = hole->gap;
  }
  mw_step_give_list (step, angles, _ ("The circle in %u equal parts, with a pair in the middle of each."),
                     rim.n_slots);
}

static void
list_cogs (MwStep *step, const MwWorksheet *sheet)
{
  const guint count = mw_worksheet_get_count (sheet, "cog_count");
  GArray *angles = new_angles ();

  for (guint i = 0; i < count; i++)
    add_angle (angles, 360.0 * i / count);
  mw_step_give_list (step, angles, _ ("The circle in %u equal parts, from 0°."), count);
}

static void
list_arms (MwStep *step, const MwWorksheet *sheet)
{
  const MwRim rim = mw_rim_read (sheet);
  GArray *angles;

  if (!mw_rim_has_joints (&rim) || (rim.faults & MW_RIM_FAULT_ARMS))
    return;
  angles = new_angles ();
  for (guint i = 0; i < rim.n_arms; i++)
    add_angle (angles, mw_rim_get_arm_angle (&rim, i));
  mw_step_give_list (step, angles, _ ("Equally spaced, in the middle of the widest gap."));
}

static void
count_planks (MwStep *step, const MwWorksheet *sheet)
{
  const MwRim rim = mw_rim_read (sheet);
  g_autoptr (MwRimNesting) nesting = mw_rim_nest (&rim, sheet);

  if (nesting->n_planks > 0)
    mw_step_give (step, nesting->n_planks,
                  _ ("The %u felloes as the cutting plan nests them, with saw kerf and trimming allowance."),
                  rim.n_felloes * rim.n_layers);
}

static void
measure_planks (MwStep *step, const MwWorksheet *sheet)
{
  const MwRim rim = mw_rim_read (sheet);
  g_autoptr (MwRimNesting) nesting = mw_rim_nest (&rim, sheet);
  double stack = 0;

  for (guint i = 0; i < nesting->planks->len; i++) {
    const MwRimPlank *plank = &g_array_index (nesting->planks, MwRimPlank, i);

    stack += plank->count * plank->thickness;
  }
  if (nesting->n_planks > 0)
    mw_step_give (step, stack * nesting->length * nesting->width,
                  _ ("Length times width of a plank, times the %s that all planks are thick together."),
                  mw_worksheet_show_length (sheet, stack));
}

static const MwField layout_results[] = {
  {
    .key = "arm_room",
    .name = N_ ("Room for an arm"),
    .symbol = "b_r",
    .help = N_ ("The clear width that the layout leaves for each arm."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "arm_count>0",
    .rules = MW_RULE (.step = measure_arm_room, .source = "Wiebe §137", .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "arm_width",
    .name = N_ ("Width of an arm’s end"),
    .symbol = "b_a",
    .help = N_ ("The width of an arm where it lies on the back of the rim."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "0.1 mm",
    .max = "1 m",
    .when = "arm_count>0",
    .pinning = MW_PIN_FREE,
    .rules =
      MW_RULE (.formula = "max(min(full_arm_width, arm_room), least_arm_width)", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "joint_angles",
    .name = N_ ("Angles of the joints"),
    .help = N_ ("The joints of all layers, anticlockwise from the right as seen from the front."),
    .kind = MW_FIELD_LIST,
    .quantity = MW_QUANTITY_ANGLE,
    .rules = MW_RULES ({ .when = "joints=crossed", .step = list_joints, .source = "Wiebe §139" },
                       { .step = list_joints, .source = "Wiebe §137" }),
  },
  {
    .key = "peg_angles",
    .name = N_ ("Angles of the pegs"),
    .help = N_ ("Each stands for a radial pair."),
    .kind = MW_FIELD_LIST,
    .quantity = MW_QUANTITY_ANGLE,
    .when = "layers>1",
    .rules = MW_RULE (.step = list_pegs, .source = "Wiebe §137"),
  },
  {
    .key = "cog_angles",
    .name = N_ ("Angles of the cogs or buckets"),
    .help = N_ ("Their centre lines."),
    .kind = MW_FIELD_LIST,
    .quantity = MW_QUANTITY_ANGLE,
    .when = "carries!=nothing",
    .rules = MW_RULE (.step = list_cogs, .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "arm_angles",
    .name = N_ ("Angles of the arms"),
    .help = N_ ("Their centre lines."),
    .kind = MW_FIELD_LIST,
    .quantity = MW_QUANTITY_ANGLE,
    .when = "arm_count>0",
    .rules = MW_RULE (.step = list_arms, .source = "Wiebe §137"),
  },
  { NULL },
};

const MwSection mw_rim_layout_section = {
  .title = NC_ ("felloe", "Layout"),
  .results = layout_results,
  .check = mw_rim_check_layout,
};

static const MwField timber_inputs[] = {
  {
    .key = "plank_length",
    .name = N_ ("Plank length"),
    .symbol = "L",
    .help = N_ ("The length of the planks from which the felloes are sawn."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "20 mm",
    .max = "30 m",
    .preset = "16 fuss",
  },
  {
    .key = "saw_kerf",
    .name = N_ ("Saw kerf"),
    .symbol = "k",
    .help = N_ ("The wood that each cut takes away."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "0 mm",
    .max = "20 mm",
    .preset = "3 mm",
  },
  {
    .key = "trim_allowance",
    .name = N_ ("Trimming allowance"),
    .symbol = "u",
    .help = N_ ("Each end of a felloe is left this much too long, for sawing the joint tight."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "0 mm",
    .max = "100 mm",
    .preset = "6 mm",
  },
  { NULL },
};

static const MwField timber_results[] = {
  {
    .key = "plank_count",
    .name = N_ ("Planks"),
    .symbol = "N",
    .help = N_ ("The planks that the felloes of all layers take."),
    .quantity = MW_QUANTITY_COUNT,
    .primary = TRUE,
    .rules = MW_RULE (.step = count_planks, .source = "Wiebe §138", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "timber_volume",
    .name = N_ ("Timber volume"),
    .symbol = "V",
    .help = N_ ("The whole planks, waste included."),
    .quantity = MW_QUANTITY_VOLUME,
    .rules =
      MW_RULES ({ .when = "pinned(back_thickness)", .step = measure_planks, .origin = MW_ORIGIN_GEOMETRY },
                { .formula = "plank_count * plank_length * plank_width * layer_thickness",
                  .origin = MW_ORIGIN_GEOMETRY }),
  },
  {
    .key = "mass",
    .name = N_ ("Mass"),
    .symbol = "M",
    .help = N_ ("The finished rim in oak with its pegs, cogs and iron, without arms or buckets."),
    .quantity = MW_QUANTITY_MASS,
    .primary = TRUE,
    .rules = MW_RULE (.step = mw_step_weigh_parts, .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "stool_arm_count",
    .name = N_ ("Arms of the assembly frame"),
    .symbol = "A_s",
    .help = N_ (
      "The Radstuhl has six arms, and more between them until they are at most 5 Fuß apart under the rim."),
    .quantity = MW_QUANTITY_COUNT,
    .rules = MW_RULE (.formula = "6 * ceil(30 deg / asin(min(5 fuss / (2 * middle_radius), 1)))",
                      .source = "Wiebe §136"),
  },
  { NULL },
};

const MwSection mw_rim_timber_section = {
  .title = NC_ ("felloe", "Timber"),
  .inputs = timber_inputs,
  .results = timber_results,
  .check = mw_rim_check_timber,
};
