/* How many rivets a seam takes, and how long a gang needs to set them: Reuleaux §54. */
#include "components/riveting/mw-seam.h"

typedef struct {
  double diameter; /* up to this */
  double rivets;
} DayRate;

static const DayRate boiler_rates[] = {
  { 16, 350 }, { 18, 325 }, { 20, 300 }, { 22, 280 }, { 24, 260 }, { 26, 240 }, { 28, 220 }, { 30, 200 },
};

/* The middles of the book's ranges. */
static const DayRate girder_rates[] = { { 18, 225 }, { 20, 190 }, { 22, 112.5 }, { 25, 95 } };

static const DayRate *
find_rate (const DayRate *rates, guint n_rates, const MwWorksheet *sheet)
{
  guint index = 0;

  while (index + 1 < n_rates && mw_worksheet_get (sheet, "rivet_diameter") > rates[index].diameter + 1e-9)
    index++;
  return &rates[index];
}

static void
look_up_boiler_rate (MwStep *step, const MwWorksheet *sheet)
{
  const DayRate *rate = find_rate (boiler_rates, G_N_ELEMENTS (boiler_rates), sheet);

  mw_step_give (step, rate->rivets,
                _ ("From the table for boilers and a day of 11 hours, which runs from 14 to 30 mm: the line "
                   "that ends at %u mm."),
                (guint) rate->diameter);
}

static void
look_up_girder_rate (MwStep *step, const MwWorksheet *sheet)
{
  const DayRate *rate = find_rate (girder_rates, G_N_ELEMENTS (girder_rates), sheet);

  mw_step_give (step, rate->rivets,
                _ ("From the table for girders lying flat, which runs from 18 to 25 mm: the middle of the "
                   "range for %u mm."),
                (guint) rate->diameter);
}

static void
count_rivets (MwStep *step, const MwWorksheet *sheet)
{
  const MwSeam seam = mw_seam_read (sheet);
  g_autoptr (GString) sum = g_string_new (NULL);

  for (guint i = 0; i < seam.n_rows; i++)
    g_string_append_printf (sum, "%s%u", i > 0 ? " + " : "", seam.rows[i].count);
  mw_step_give (
    step, mw_seam_count_rivets (&seam),
    _ ("As many as fit at the pitch, with at least the edge distance at both ends. Row by row: %s."),
    sum->str);
}

static const MwField results[] = {
  {
    .key = "rivet_count",
    .name = N_ ("Number of rivets"),
    .symbol = "N",
    .help = N_ ("All rivets of the seam."),
    .quantity = MW_QUANTITY_COUNT,
    .primary = TRUE,
    .rules = MW_RULE (.step = count_rivets, .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "rivets_per_day",
    .name = N_ ("Rivets a day"),
    .symbol = "r",
    .help = N_ ("What one gang of four or five sets by hand."),
    .quantity = MW_QUANTITY_RATIO,
    .min = "1",
    .max = "10000",
    .pinning = MW_PIN_FREE,
    .rules =
      MW_RULES ({ .when = "rule=boiler|gasholder", .step = look_up_boiler_rate, .source = "Reuleaux §54" },
                { .step = look_up_girder_rate, .source = "Reuleaux §54" }),
  },
  {
    .key = "gang_days",
    .name = N_ ("Gang days"),
    .symbol = "T",
    .help = N_ ("The days that one gang needs for the riveting."),
    .quantity = MW_QUANTITY_RATIO,
    .rules = MW_RULE (.formula = "rivet_count / rivets_per_day", .source = "Reuleaux §54"),
  },
  {
    .key = "mass",
    .name = N_ ("Mass"),
    .symbol = "M",
    .help = N_ ("The rivets, the straps, and the plates within the width of the seam."),
    .quantity = MW_QUANTITY_MASS,
    .rules = MW_RULE (.step = mw_step_weigh_parts, .source = "Reuleaux §60", .origin = MW_ORIGIN_GEOMETRY),
  },
  { NULL },
};

const MwSection mw_seam_work_section = {
  .title = N_ ("Material and Labour"),
  .results = results,
  .check = mw_seam_check_length,
};
