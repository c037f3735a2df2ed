/* Speed and power at every shaft (Evans II art. 74), and what the stones make of them. */
#include "components/mill/flow-record/type.h"
#include "components/mill/mill/train.h"

#define MOTION "Evans II art. 74"
#define REFERENCE(types) .kind = MW_FIELD_REFERENCE, .referent_types = (types), .preset = "", .primary = TRUE

static void
list_shafts (MwStep *step, const MwWorksheet *sheet)
{
  const MwTrain train = mw_train_read (sheet);
  const gboolean speeds = g_str_equal (mw_step_get_key (step), "shaft_speeds");

  if (train.n_shafts > 0)
    mw_step_give_list (step,
                       g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (double)),
                                            speeds ? train.speeds : train.powers, train.n_shafts),
                       "%s",
                       speeds ? _ ("The wheel’s speed, times each driver’s cogs over its follower’s.")
                              : _ ("The wheel’s power at its shaft, less what each pair loses."));
}

static void
read_last_shaft (MwStep *step, const MwWorksheet *sheet)
{
  const MwTrain train = mw_train_read (sheet);
  const double *values = g_str_equal (mw_step_get_key (step), "stone_speed") ? train.speeds : train.powers;

  if (train.fault == MW_TRAIN_WHOLE)
    mw_step_give (step, values[train.n_pairs], _ ("After “%s”."), train.pairs[train.n_pairs - 1].name);
}

static void
sum_stones (MwStep *step, const MwWorksheet *sheet)
{
  const MwTrain train = mw_train_read (sheet);
  const char *key = g_str_equal (mw_step_get_key (step), "output") ? "output" : "shaft_power";

  mw_step_give (step, mw_train_sum_stones (&train, key, train.n_stones), _ ("Of all the stones, at %s."),
                mw_worksheet_show (sheet, "stone_speed"));
}

static void
count_driven (MwStep *step, const MwWorksheet *sheet)
{
  const MwTrain train = mw_train_read (sheet);
  guint count = 0;

  while (count < train.n_stones && mw_train_find_demand (&train, count + 1) <= train.powers[0])
    count++;
  mw_step_give (step, count, "%s", _ ("Taking the stones in the order in which they are named."));
}

static void
count_days (MwStep *step, const MwWorksheet *sheet)
{
  const MwTrain train = mw_train_read (sheet);
  const double demand =
    mw_train_find_demand (&train, g_str_equal (mw_step_get_key (step), "grinding_days") ? train.n_stones : 1);
  const gboolean has_flows =
    mw_train_has_record (&train) && !mw_worksheet_is_guessed (train.record->sheet, "mean_flow");
  const double days = has_flows ? mw_flow_record_count_days (train.record->sheet, demand) : (double) NAN;

  if (!isnan (days))
    mw_step_give (step, round (days), _ ("Of 365 days, those on which the wheel gives at least %s."),
                  mw_worksheet_show_value (sheet, demand, MW_QUANTITY_POWER));
}

static const MwField inputs[] = {
  { "wheel", N_ ("Water wheel"), .help = N_ ("The wheel that drives the mill."), REFERENCE ("water-wheel") },
  { "gear_pairs", N_ ("Gear pairs"), .help = N_ ("In their order from the wheel to the stones."),
    REFERENCE ("gear-pair"), .many = TRUE },
  { "stones", N_ ("Millstones"), .help = N_ ("One component for each pair of stones."),
    REFERENCE ("millstone"), .many = TRUE },
  { "record", N_ ("Flow record"),
    .help = N_ ("A record that names the same wheel gives the days of grinding."),
    REFERENCE ("flow-record") },
  { NULL },
};

static const MwField results[] = {
  { "shaft_speeds", N_ ("Speeds of the shafts"), .help = N_ ("From the pit wheel’s shaft to the spindle."),
    .kind = MW_FIELD_LIST, .quantity = MW_QUANTITY_ROTATION, .when = "wheel", .primary = TRUE,
    .rules = MW_RULE (.step = list_shafts, .source = MOTION) },
  { "shaft_powers", N_ ("Powers at the shafts"), .help = N_ ("From the pit wheel’s shaft to the spindle."),
    .kind = MW_FIELD_LIST, .quantity = MW_QUANTITY_POWER, .when = "wheel", .primary = TRUE,
    .rules = MW_RULE (.step = list_shafts, .origin = MW_ORIGIN_GEOMETRY) },
  { "stone_speed", N_ ("Speed of the runner"), "n", N_ ("The turns of the upper stone in a minute."),
    .quantity = MW_QUANTITY_ROTATION, .when = "wheel & gear_pairs & stones", .primary = TRUE,
    .rules = MW_RULE (.step = read_last_shaft, .source = MOTION) },
  { "stone_power", N_ ("Power that reaches the stones"), "P",
    N_ ("At the wheel’s own flow, for all the spindles together."), .quantity = MW_QUANTITY_POWER,
    .when = "stone_speed", .primary = TRUE,
    .rules = MW_RULE (.step = read_last_shaft, .origin = MW_ORIGIN_GEOMETRY) },
  { "needed_power", N_ ("Power that the stones need"), "P_n",
    N_ ("With a full feed; it goes with their speed."), .quantity = MW_QUANTITY_POWER, .when = "stone_speed",
    .primary = TRUE,
    .rules = MW_RULE (.step = sum_stones, .source = "Evans I art. 63", .origin = MW_ORIGIN_OURS) },
  { "driven_pairs", N_ ("Pairs of stones driven"),
    .help = N_ ("How many the wheel turns at once with a full feed."), .quantity = MW_QUANTITY_COUNT,
    .when = "stone_speed", .rules = MW_RULE (.step = count_driven, .origin = MW_ORIGIN_GEOMETRY) },
  { "output", N_ ("Wheat in an hour"), "m_h", N_ ("What all the stones grind with a full feed."),
    .quantity = MW_QUANTITY_MASS, .when = "stone_speed",
    .rules = MW_RULE (.step = sum_stones, .source = "Evans I art. 63") },
  { "grinding_days", N_ ("Days of grinding in a year"),
    .help = N_ ("On which the stream drives all the stones with a full feed."), .quantity = MW_QUANTITY_COUNT,
    .when = "stone_speed & record", .primary = TRUE,
    .rules = MW_RULE (.step = count_days, .origin = MW_ORIGIN_GEOMETRY) },
  { "one_pair_days", N_ ("Days with one pair"),
    .help = N_ ("On which the stream drives at least the first pair of stones."),
    .quantity = MW_QUANTITY_COUNT, .when = "stone_speed & record & stones>1", .primary = TRUE,
    .rules = MW_RULE (.step = count_days, .origin = MW_ORIGIN_GEOMETRY) },
  { NULL },
};

const MwSection mw_mill_train_section = { N_ ("From the wheel to the stones"), inputs, results,
                                          mw_mill_check_train };
