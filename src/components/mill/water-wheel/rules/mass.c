/* What the drawn wheel weighs, and what it cost in the book's day. */
#include "components/mill/water-wheel/rules/rules.h"

#include "components/mill/water-wheel/parts/parts.h"

/* Stronger journals and hubs add weight of their own. */
#define ALLOWANCE 1.25

static void
weigh_wheel (MwStep *step, const MwWorksheet *sheet)
{
  const MwWheel wheel = mw_wheel_read (sheet);
  g_autoptr (MwParts) parts = mw_parts_new_for_weighing (sheet);
  double felloes = 0;

  if (!wheel.has_hub)
    return;
  if (wheel.rim.felloes)
    felloes = wheel.n_sets * mw_worksheet_get (wheel.rim.felloes, "mass");
  else
    mw_wheel_add_shroud_parts (parts, &wheel);
  mw_wheel_add_board_parts (parts, &wheel);
  mw_wheel_add_arm_parts (parts, &wheel);
  mw_wheel_add_shaft_parts (parts, &wheel);
  mw_step_give (
    step, felloes + mw_parts_weigh (parts),
    _ ("The sum of the parts list without gearing, bearings and small fastenings, the wood being dry."));
}

static gboolean
suffices (const MwWorksheet *sheet, double mass)
{
  g_autoptr (MwWorksheet) trial = mw_worksheet_new_trial (sheet);

  mw_worksheet_set (trial, "wheel_mass", mass);
  mw_worksheet_compute_until (trial, "drawn_mass");
  return mw_worksheet_get (trial, "drawn_mass") <= mass;
}

static void
check (MwWorksheet *sheet)
{
  const double drawn = mw_worksheet_get (sheet, "drawn_mass");
  const double step = pow (10, floor (log10 (drawn)) - 1);
  const double enough = ceil (ALLOWANCE * drawn / step) * step;

  if (!mw_worksheet_has (sheet, "drawn_mass"))
    return;
  if (drawn <= mw_worksheet_get (sheet, "wheel_mass")) {
    mw_worksheet_add_check (sheet, "mass", MW_STATUS_OK, "wheel_mass",
                            _ ("The drawn parts weigh %s, within the %s for which the journals are sized."),
                            mw_worksheet_show (sheet, "drawn_mass"), mw_worksheet_show (sheet, "wheel_mass"));
    return;
  }
  mw_worksheet_add_check (
    sheet, "mass", MW_STATUS_WARNING, "wheel_mass",
    _ ("The drawn parts weigh %s, but the journals are sized for %s. Pin a greater mass."),
    mw_worksheet_show (sheet, "drawn_mass"), mw_worksheet_show (sheet, "wheel_mass"));
  if (suffices (sheet, enough))
    mw_worksheet_offer (sheet, "wheel_mass", enough, _ ("Size them for %s"),
                        mw_worksheet_show_value (sheet, enough, MW_QUANTITY_MASS));
}

static const MwField results[] = {
  {
    .key = "drawn_mass",
    .name = N_ ("Mass as drawn"),
    .symbol = "G_d",
    .help = N_ ("The wheel with its shaft but without the gear ring, summed from its parts."),
    .quantity = MW_QUANTITY_MASS,
    .rules = MW_RULE (.step = weigh_wheel, .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "cost_1863",
    .name = N_ ("Cost in 1863, in Gulden"),
    .symbol = "K",
    .help = N_ ("The wheel alone, without its race and waterworks."),
    .quantity = MW_QUANTITY_RATIO,
    .rules =
      MW_RULES ({ .when = "material=wood", .formula = "40 * useful_power / PS", .source = MW_WHEEL_BOOK },
                { .when = "material=wood-and-iron",
                  .formula = "(60 + 100) / 2 * useful_power / PS",
                  .source = MW_WHEEL_BOOK,
                  .note = MW_WHEEL_MIDDLE },
                { .when = "material!=steel",
                  .formula = "(160 + 250) / 2 * useful_power / PS",
                  .source = MW_WHEEL_BOOK,
                  .origin = MW_ORIGIN_OURS,
                  .note = N_ ("The middle of the book’s range, which the book itself rounds to 200.") }),
  },
  { NULL },
};

const MwSection mw_wheel_mass_section = {
  .title = N_ ("Mass and cost"),
  .results = results,
  .check = check,
};
