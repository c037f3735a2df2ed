/* What building a rim takes: its planks, and its mass. */
#include "components/timber/felloe-rim/shape/nesting.h"

static void
count_planks (MwStep *step, const MwWorksheet *sheet, MwRimLayers layers)
{
  const MwRim rim = mw_rim_read (sheet);
  g_autoptr (MwRimNesting) nesting = mw_rim_nest (&rim, sheet, layers, 1);

  if (nesting->n_planks > 0)
    mw_step_give (step, nesting->n_planks,
                  _ ("The %u felloes as the cutting plan nests them, with saw kerf and trimming allowance."),
                  nesting->n_felloes);
}

static void
count_all_planks (MwStep *step, const MwWorksheet *sheet)
{
  count_planks (step, sheet, MW_RIM_LAYERS_ALL);
}

static void
count_front_planks (MwStep *step, const MwWorksheet *sheet)
{
  count_planks (step, sheet, MW_RIM_LAYERS_FRONT);
}

static void
count_back_planks (MwStep *step, const MwWorksheet *sheet)
{
  count_planks (step, sheet, MW_RIM_LAYERS_BACK);
}

static void
weigh_ring (MwStep *step, const MwWorksheet *sheet)
{
  const MwRim rim = mw_rim_read (sheet);
  g_autoptr (MwParts) parts = mw_parts_new_for_weighing (sheet);

  mw_rim_add_ring_parts (parts, &rim, sheet, MW_SUPPLY_CUT);
  if (parts->list->len > 0)
    mw_step_give (step, mw_parts_weigh (parts),
                  _ ("The ring’s parts, from the drawn shapes and their densities."));
}

static void
weigh_arms (MwStep *step, const MwWorksheet *sheet)
{
  const MwRim rim = mw_rim_read_fitted (sheet);
  g_autoptr (MwParts) parts = mw_parts_new_for_weighing (sheet);

  if (!rim.armed)
    return;
  mw_arms_add_parts (parts, &rim.arms, 1);
  mw_step_give (step, mw_parts_weigh (parts),
                _ ("The arms’ parts, from the drawn shapes and their densities."));
}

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
    .key = "front_plank_count",
    .name = N_ ("Planks for the front layers"),
    .symbol = "N_f",
    .help = N_ ("The planks of the layer thickness."),
    .quantity = MW_QUANTITY_COUNT,
    .when = "back_thickness!=layer_thickness",
    .primary = TRUE,
    .rules = MW_RULE (.step = count_front_planks, .source = "Wiebe §138", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "back_plank_count",
    .name = N_ ("Planks for the back layer"),
    .symbol = "N_b",
    .help = N_ ("The planks of the back layer’s own thickness."),
    .quantity = MW_QUANTITY_COUNT,
    .when = "back_thickness!=layer_thickness",
    .primary = TRUE,
    .rules = MW_RULE (.step = count_back_planks, .source = "Wiebe §138", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "plank_count",
    .name = N_ ("Number of planks"),
    .symbol = "N",
    .help = N_ ("The planks that the felloes of all layers take."),
    .quantity = MW_QUANTITY_COUNT,
    .primary = TRUE,
    .rules = MW_RULES ({ .when = "back_plank_count",
                         .formula = "front_plank_count + back_plank_count",
                         .origin = MW_ORIGIN_GEOMETRY },
                       { .step = count_all_planks, .source = "Wiebe §138", .origin = MW_ORIGIN_OURS }),
  },
  {
    .key = "timber_volume",
    .name = N_ ("Timber volume"),
    .symbol = "V",
    .help = N_ ("The whole planks, waste included; the order list shortens the last where it can."),
    .quantity = MW_QUANTITY_VOLUME,
    .rules = MW_RULES ({ .when = "back_plank_count",
                         .formula = "plank_length * plank_width * (front_plank_count * layer_thickness + "
                                    "back_plank_count * back_thickness)",
                         .origin = MW_ORIGIN_GEOMETRY },
                       { .formula = "plank_count * plank_length * plank_width * layer_thickness",
                         .origin = MW_ORIGIN_GEOMETRY }),
  },
  {
    .key = "mass",
    .name = N_ ("Mass of the ring"),
    .symbol = "M",
    .help = N_ ("The finished rim in oak with its pegs, cogs and iron, without arms or buckets."),
    .quantity = MW_QUANTITY_MASS,
    .primary = TRUE,
    .rules = MW_RULE (.step = weigh_ring, .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "arm_mass",
    .name = N_ ("Mass of the arms"),
    .symbol = "M_a",
    .help = N_ ("With their wedges and bolts, without the shaft."),
    .quantity = MW_QUANTITY_MASS,
    .when = "arm_bolt_diameter",
    .rules = MW_RULE (.step = weigh_arms, .origin = MW_ORIGIN_GEOMETRY),
  },
  { NULL },
};

const MwSection mw_rim_timber_section = {
  .title = NC_ ("felloe", "Timber"),
  .inputs = timber_inputs,
  .results = timber_results,
  .check = mw_rim_check_timber,
};
