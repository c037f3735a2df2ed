/* The rules' formulas: their values, their dimensions and their print. */
#include "reading.h"

#include "quantity/mw-expr.h"
#include "quantity/mw-locale.h"

#define LENGTH MW_QUANTITY_LENGTH
#define RATIO MW_QUANTITY_RATIO

static MwExpr *
parse (const char *formula)
{
  g_autoptr (GError) error = NULL;
  MwExpr *expr = mw_expr_parse_formula (formula, &error);

  g_assert_no_error (error);
  return expr;
}

static double
evaluate (const char *formula, MwQuantity result, MwValue first, MwValue second)
{
  g_autoptr (MwExpr) expr = parse (formula);
  g_autoptr (GError) error = NULL;

  mw_expr_check (expr, (MwQuantity[]){ first.quantity, second.quantity }, result, &error);
  g_assert_no_error (error);
  return mw_expr_evaluate (expr, (MwValue[]){ first, second }, result);
}

static void
test_values (void)
{
  static const struct {
    const char *formula;
    MwValue result, first, second;
  } cases[] = {
    { "0.086 cm * sqrt(tooth_force / kgf)", { 43, LENGTH }, { 2500 * MW_KGF, MW_QUANTITY_FORCE } },
    { "16 cm * cbrt((power / PS) / (speed / rpm))",
      { 320, LENGTH },
      { 40 * MW_PS, MW_QUANTITY_POWER },
      { 5, MW_QUANTITY_ROTATION } },
    { "5000 pfund/zoll2", { 33.52562, MW_QUANTITY_STRESS } },
    { "load / pfund_force", { 1000, RATIO }, { 467.711 * MW_KGF, MW_QUANTITY_FORCE } },
    { "180 deg / acos(x)", { 3, RATIO }, { 0.5, RATIO } },
    { "mass * 9.80665 m/s2", { 980.665, MW_QUANTITY_FORCE }, { 100, MW_QUANTITY_MASS } },
    { "1000 kg/m3 * 9.81 m/s2 * flow * head",
      { 19.62, MW_QUANTITY_POWER },
      { 0.5, MW_QUANTITY_FLOW },
      { 4000, MW_QUANTITY_DISTANCE } },
    { "power / (2 * pi * speed)",
      { 9549.297, MW_QUANTITY_TORQUE },
      { 10, MW_QUANTITY_POWER },
      { 10, MW_QUANTITY_ROTATION } },
    { "(area / cm2)^0.5 * rad", { 114.59156, MW_QUANTITY_ANGLE }, { 400, MW_QUANTITY_AREA } },
    { "modulus^(1/3)", { 20, LENGTH }, { 8000, MW_QUANTITY_SECTION_MODULUS } },
    { "max(0, t - 1/2 in,2 mm)", { 7.3, LENGTH }, { 20, LENGTH } },
    { "ceil(t, 0.5 mm) + floor(t, 1 cm) + round(t, 5 mm)", { 39, LENGTH }, { 13.6, LENGTH } },
    { "abs(-3) + 12/4/3 + tan(45 deg) + asin(1) / deg", { 95, RATIO } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_near (evaluate (cases[i].formula, cases[i].result.quantity, cases[i].first, cases[i].second),
                 cases[i].result.number, 1e-6);
}

static double
of_ratio (const char *formula, double x)
{
  return evaluate (formula, RATIO, (MwValue){ x, RATIO }, (MwValue){ 0 });
}

static void
test_rounding_noise (void)
{
  g_assert_cmpfloat (evaluate ("4 mm + 1.5 * t", LENGTH, (MwValue){ 8, LENGTH }, (MwValue){ 0 }), ==, 16);
  g_assert_cmpfloat (of_ratio ("ceil(x)", 3 + 1e-12), ==, 3);
  g_assert_cmpfloat (of_ratio ("ceil(x)", 3 + 1e-7), ==, 4);
  g_assert_cmpfloat (of_ratio ("floor(x)", 3 - 1e-12), ==, 3);
  g_assert_cmpfloat (of_ratio ("round(x)", 2.5 - 1e-12), ==, 3);
  g_assert_cmpfloat (of_ratio ("acos(x) / deg", 1 + 1e-15), ==, 0);
  g_assert_cmpfloat (of_ratio ("cos(x * deg)", 90), ==, 0);
  g_assert_false (isfinite (of_ratio ("tan(x * deg)", 90)));
  g_assert_false (isfinite (of_ratio ("max(1, sqrt(x))", -1)));
  g_assert_false (isfinite (of_ratio ("1 / (1 / x)", 0)));
}

static void
test_names (void)
{
  static const char *const names[] = { "load", "head",      "degree", "inch", "t",
                                       "m1",   "min_width", "bars",   "mm_x" };
  g_autoptr (MwExpr) expr =
    parse ("load * head * degree * inch * t * 2 m/m1 * min_width * bars * mm_x * load");

  g_assert_cmpuint (mw_expr_get_n_names (expr), ==, G_N_ELEMENTS (names));
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    g_assert_cmpstr (mw_expr_get_name (expr, i), ==, names[i]);
}

static void
test_wrong_dimensions (void)
{
  static const char *const formulas[] = { "t + 1",      "t * t",    "sqrt(t)",      "t^(t / mm)", "2^t",
                                          "t * sin(t)", "floor(t)", "min(t, 1 kg)", "t * kg / N" };

  for (guint i = 0; i < G_N_ELEMENTS (formulas); i++) {
    g_autoptr (MwExpr) expr = parse (formulas[i]);
    g_autoptr (GError) error = NULL;

    g_assert_false (mw_expr_check (expr, (MwQuantity[]){ LENGTH }, LENGTH, &error));
    g_assert_error (error, MW_ERROR, MW_ERROR_DIMENSION);
  }
}

static void
assert_symbols (const char *formula, MwNotation notation, const char *expected)
{
  static const char *const symbols[] = { "R", "z_1", "φ_<" };
  g_autoptr (MwExpr) expr = parse (formula);
  g_autofree char *text = mw_expr_print_symbols (expr, symbols, notation);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_print_symbols (void)
{
  assert_symbols ("2 * a * sin(180 deg / b)", MW_NOTATION_PLAIN, "2·R·sin(180°/z₁)");
  assert_symbols ("((a * b)) - (a - b)", MW_NOTATION_PLAIN, "R·z₁ − (R − z₁)");
  assert_symbols ("pi * a^2 / (4 * b)", MW_NOTATION_PLAIN, "π·R²/(4·z₁)");
  assert_symbols ("cbrt((a / PS) / (b / rpm)) * sqrt(2)", MW_NOTATION_PLAIN, "∛((R/PS)/(z₁/rpm))·√2");
  assert_symbols ("max(a, b, 1.5) - -a", MW_NOTATION_PLAIN, "max(R, z₁, 1.5) − (−R)");
  assert_symbols ("a^1.5 + b + c", MW_NOTATION_MARKUP,
                  "<i>R</i><sup>1.5</sup> + <i>z</i><sub>1</sub> + <i>φ</i><sub>&lt;</sub>");
}

static void
assert_numbers (const char *formula, MwValue first, MwValue second, MwUnitSystem units, const char *expected)
{
  g_autoptr (MwExpr) expr = parse (formula);
  g_autofree char *text =
    mw_expr_print_numbers (expr, (MwValue[]){ first, second }, units, MW_NOTATION_PLAIN);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_print_numbers (void)
{
  const MwValue inch = { 25.4, LENGTH };
  MwLocale previous;

  assert_numbers ("4 mm + 1.5 * t", inch, inch, MW_UNITS_IMPERIAL, "4 mm + 1.5·1 in");
  assert_numbers ("a^2 / b", inch, (MwValue){ -2, LENGTH }, MW_UNITS_METRIC, "(25.4 mm)²/(−2 mm)");
  assert_numbers ("ceil(x)", (MwValue){ 4.0000012, RATIO }, inch, MW_UNITS_METRIC, "ceil(4.000001)");

  previous = mw_locale_use (mw_locale_for_language (MW_LANGUAGE_GERMAN));
  assert_numbers ("max(t, 0.5 mm)", inch, inch, MW_UNITS_TECHNICAL, "max(2,54 cm; 0,5 mm)");
  mw_locale_use (previous);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/expr/values", test_values);
  g_test_add_func ("/expr/rounding-noise", test_rounding_noise);
  g_test_add_func ("/expr/names", test_names);
  g_test_add_func ("/expr/wrong-dimensions", test_wrong_dimensions);
  g_test_add_func ("/expr/print-symbols", test_print_symbols);
  g_test_add_func ("/expr/print-numbers", test_print_numbers);
  return g_test_run ();
}
