#include "components/boiler/safety-valves/type.h"

#include "components/boiler/common/rated/mw-rated-part.h"
#include "drawing/mw-chart.h"

#define NEW_YORK "12 NYCRR 14-9.4"
#define HEAT(fuel, btu)                                                                                      \
  {                                                                                                          \
    .when = "fuel=" fuel, .formula = (btu), .source = NEW_YORK                                               \
  }
#define LEAST_VALVES 2 /* 49 CFR 230.48 (a) */
#define SLACK 1e-9

static const MwField inputs[] = {
  MW_WORKING_PRESSURE_INPUT,
  {
    .key = "valve_count",
    .name = N_ ("Number of valves"),
    .symbol = "z",
    .help = N_ ("All safety valves of the boiler."),
    .quantity = MW_QUANTITY_COUNT,
    .min = "1",
    .max = "8",
    .preset = "2",
    .primary = TRUE,
    .measured = TRUE,
  },
  {
    .key = "lowest_setting",
    .name = N_ ("Lowest setting"),
    .symbol = "p_1",
    .help = N_ ("The pressure at which the first valve opens."),
    .quantity = MW_QUANTITY_PRESSURE,
    .min = "0.1 bar",
    .max = "50 bar",
    .preset = "5 bar",
    .primary = TRUE,
    .measured = TRUE,
  },
  {
    .key = "highest_setting",
    .name = N_ ("Highest setting"),
    .symbol = "p_2",
    .help = N_ ("The pressure at which the last valve opens."),
    .quantity = MW_QUANTITY_PRESSURE,
    .min = "0.1 bar",
    .max = "50 bar",
    .preset = "5.2 bar",
    .when = "valve_count>1",
    .primary = TRUE,
    .measured = TRUE,
  },
  {
    .key = "capacity",
    .name = N_ ("Steam that they pass in an hour"),
    .symbol = "W_v",
    .help = N_ ("The sum of the capacities that are marked on the valves; 0 where none is marked."),
    .quantity = MW_QUANTITY_MASS,
    .min = "0 kg",
    .max = "200 t",
    .preset = "1000 kg",
    .primary = TRUE,
    .measured = TRUE,
  },
  {
    .key = "fuel",
    .name = N_ ("Fuel"),
    .help = N_ ("For another fuel, pin its heat."),
    .kind = MW_FIELD_CHOICE,
    .choices =
      MW_CHOICES ({ "coal", N_ ("Semibituminous coal"), "steam coal|Kohle|Steinkohle" },
                  { "anthracite", N_ ("Anthracite") }, { "coke", N_ ("Coke") },
                  { "lignite", N_ ("Lignite"), "brown coal" }, { "wood", N_ ("Wood, air dried"), "Holz" },
                  { "kiln-dried-wood", N_ ("Wood, kiln dried") }, { "kerosene", N_ ("Kerosene"), "paraffin" },
                  { "oil", N_ ("Crude oil, Pennsylvania"), "Öl" }),
    .preset = "coal",
    .when = "capacity",
    .primary = TRUE,
  },
  {
    .key = "fuel_per_hour",
    .name = N_ ("Fuel burnt in an hour"),
    .symbol = "C",
    .help = N_ ("Found by a test, with the fire forced as hard as it can be."),
    .quantity = MW_QUANTITY_MASS,
    .min = "0.01 kg",
    .max = "20 t",
    .preset = "80 kg",
    .when = "capacity",
    .primary = TRUE,
    .measured = TRUE,
  },
  { NULL },
};

static const MwField results[] = {
  {
    .key = "highest_allowed_setting",
    .name = N_ ("Highest setting allowed"),
    .symbol = "p_max",
    .help = N_ ("One valve must open by the working pressure, and all by this."),
    .quantity = MW_QUANTITY_PRESSURE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "valve_count>1",
    .primary = TRUE,
    .rules = MW_RULE (.formula = "working_pressure + 6 psi", .source = "49 CFR 230.49 (b)"),
  },
  {
    .key = "accumulation_limit",
    .name = N_ ("Limit of the accumulation test"),
    .symbol = "p_t",
    .help = N_ ("With a bright fire and all outlets closed, the pressure must not rise above this."),
    .quantity = MW_QUANTITY_PRESSURE,
    .format = MW_FORMAT_ROUND_DOWN,
    .primary = TRUE,
    .rules = MW_RULE (.formula = "1.06 * working_pressure", .source = "49 CFR 230.48 (b)"),
  },
  {
    .key = "fuel_heat",
    .name = N_ ("Heat of the fuel in Btu/lb"),
    .symbol = "H",
    .help = N_ ("Its heat of combustion; 1 MJ/kg is 430 Btu/lb."),
    .quantity = MW_QUANTITY_RATIO,
    .min = "2000",
    .max = "25000",
    .when = "capacity",
    .pinning = MW_PIN_FREE,
    .rules = MW_RULES (HEAT ("coal", "14500"), HEAT ("anthracite", "13700"), HEAT ("coke", "13500"),
                       HEAT ("lignite", "10000"), HEAT ("wood", "6200"), HEAT ("kiln-dried-wood", "7700"),
                       HEAT ("kerosene", "20000"), HEAT ("oil", "20700")),
  },
  {
    .key = "steam_per_hour",
    .name = N_ ("Steam raised in an hour"),
    .symbol = "W",
    .help = N_ ("The valves must pass at least this."),
    .quantity = MW_QUANTITY_MASS,
    .format = MW_FORMAT_ROUND_UP,
    .when = "capacity",
    .primary = TRUE,
    .rules = MW_RULE (.formula = "fuel_per_hour * fuel_heat * 0.75 / 1100", .source = NEW_YORK),
  },
  { NULL },
};

static void
check_setting (MwWorksheet *sheet, const char *id, const char *key, const char *limit_key)
{
  const gboolean within = mw_worksheet_get (sheet, key) <= mw_worksheet_get (sheet, limit_key) + SLACK;

  mw_worksheet_add_check (sheet, id, within ? MW_STATUS_OK : MW_STATUS_FAILED, key,
                          within ? _ ("%s: %s is within %s.")
                                 : _ ("%s: %s is over %s. Have the valve set lower."),
                          _ (mw_worksheet_find (sheet, key)->field->name), mw_worksheet_show (sheet, key),
                          mw_worksheet_show (sheet, limit_key));
}

static void
check_valves (MwWorksheet *sheet)
{
  const gboolean enough = mw_worksheet_holds (sheet, "capacity>=steam_per_hour");

  mw_rated_check_pressure (sheet);
  if (mw_worksheet_has_unknowns (sheet))
    return;
  check_setting (sheet, "lowest-setting", "lowest_setting", "working_pressure");
  if (mw_worksheet_get_count (sheet, "valve_count") < LEAST_VALVES)
    mw_worksheet_add_check (sheet, "valve-count", MW_STATUS_WARNING, "valve_count",
                            _ ("The USA’s 49 CFR 230.48 asks at least two valves on a locomotive. Ask your "
                               "inspector what applies."));
  else
    check_setting (sheet, "highest-setting", "highest_setting", "highest_allowed_setting");
  if (!mw_worksheet_holds (sheet, "capacity"))
    mw_rated_leave_out (sheet, "capacity", _ ("the capacity of the valves"),
                        _ ("An accumulation test can prove it."));
  else
    mw_worksheet_add_check (
      sheet, "capacity", enough ? MW_STATUS_OK : MW_STATUS_FAILED, "capacity",
      enough ? _ ("The valves pass %s an hour, and the fire raises %s.")
             : _ ("The valves pass only %s an hour, and the fire raises %s. Fit more or larger ones."),
      mw_worksheet_show (sheet, "capacity"), mw_worksheet_show (sheet, "steam_per_hour"));
}

/* An estimate says so, since a bar cannot carry the mark. */
static void
draw_bars (MwFigure *figure, const MwWorksheet *sheet, const char *const *keys)
{
  g_autoptr (GArray) bars = g_array_new (FALSE, FALSE, sizeof (MwBar));
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);

  for (const char *const *key = keys; *key; key++) {
    const MwEntry *entry = mw_worksheet_find (sheet, *key);
    char *name = g_strconcat (entry->estimated && !entry->guessed ? "≈ " : "", _ (entry->field->name), NULL);
    const MwBar bar = { name, entry->guessed ? MW_UNKNOWN : entry->number, FALSE, entry->field->format };

    g_ptr_array_add (names, name);
    if (entry->has_value)
      g_array_append_val (bars, bar);
  }
  mw_chart_draw_bars (figure, mw_worksheet_find (sheet, *keys)->field->quantity,
                      &g_array_index (bars, MwBar, 0), bars->len);
}

static void
draw_settings (MwFigure *figure, const MwWorksheet *sheet)
{
  draw_bars (figure, sheet,
             (const char *const[]){ "lowest_setting", "working_pressure", "highest_setting",
                                    "highest_allowed_setting", "accumulation_limit", NULL });
}

static void
draw_capacity (MwFigure *figure, const MwWorksheet *sheet)
{
  draw_bars (figure, sheet, (const char *const[]){ "steam_per_hour", "capacity", NULL });
}

static const MwSection valve_section = { N_ ("Safety valves"), inputs, results, check_valves };
static const MwSection *const sections[] = { &valve_section, NULL };

static const MwViewInfo views[] = {
  { "settings", N_ ("Settings of the valves"), draw_settings, NULL, MW_VIEW_MAIN, MW_VIEW_CHART },
  { "capacity", N_ ("Steam in an hour"), draw_capacity, "capacity", MW_VIEW_SECOND, MW_VIEW_CHART },
  { NULL },
};

const MwType mw_safety_valves_type = {
  .key = "safety-valves",
  .name = N_ ("Safety valves"),
  .summary = N_ ("Whether a boiler’s valves open in time and pass all the steam that its fire can raise."),
  .group = MW_GROUP_RIVETING,
  .sections = sections,
  .views = views,
  .unexamined =
    MW_OMISSIONS ({ N_ ("the valves’ condition, seats and pipes") }, { N_ ("the pressure gauge") }),
  .survey = "",
  .words = N_ ("relief valve, pop valve, relieving capacity, accumulation test"),
};
