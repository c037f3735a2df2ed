/* Properties: whatever is shown, stored or printed reads back as the same value, in every locale. */
#include "reading.h"

#include "quantity/mw-expr.h"
#include "quantity/mw-format.h"
#include "quantity/mw-locale.h"

#define SEED 1863
#define N_VALUES 20000
#define N_FORMULAS 3000
#define N_TEXTS 40000
#define PICK(rand, choices) (choices)[g_rand_int_range (rand, 0, G_N_ELEMENTS (choices))]

static MwReading
choose_reading (GRand *rand)
{
  MwLocale locale = { g_rand_boolean (rand) ? MW_LANGUAGE_GERMAN : MW_LANGUAGE_ENGLISH,
                      g_rand_boolean (rand) };

  mw_locale_use (locale);
  return sample_reading (g_rand_int_range (rand, 0, MW_N_UNIT_SYSTEMS), locale.decimal_comma);
}

static double
show_and_read (double number, MwQuantity quantity, MwReading reading, MwFormatFlags flags)
{
  g_autofree char *text = mw_format_value (number, quantity, reading.units, flags);

  return read_number (text, quantity, reading);
}

static void
test_shown_values (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (SEED);

  for (guint i = 0; i < N_VALUES; i++) {
    MwReading reading = choose_reading (rand);
    MwQuantity quantity = g_rand_int_range (rand, MW_QUANTITY_LENGTH, MW_QUANTITY_ANGLE + 1);
    double size = mw_format_unit_size (quantity, reading.units) * pow (10, g_rand_double_range (rand, -2, 5));
    double number = g_rand_boolean (rand) ? size : -size;
    double workshop = quantity == MW_QUANTITY_LENGTH ? 0.14 : quantity == MW_QUANTITY_DISTANCE ? 0.5 : 0;
    double noise = 2e-9 * size;
    g_autofree char *stored = mw_typed_store (number, quantity, reading.units);

    g_assert_cmpfloat_with_epsilon (show_and_read (number, quantity, reading, 0), number,
                                    workshop + 5.1e-4 * size);
    assert_near (show_and_read (number, quantity, reading, MW_FORMAT_PRECISE), number, 5.1e-6);
    g_assert_cmpfloat (show_and_read (number, quantity, reading, MW_FORMAT_ROUND_UP), >=, number - noise);
    g_assert_cmpfloat (show_and_read (number, quantity, reading, MW_FORMAT_ROUND_DOWN), <=, number + noise);
    g_assert_cmpfloat (read_number (stored, quantity, sample_reading (MW_UNITS_METRIC, FALSE)), ==, number);
  }
}

static char *random_formula (GRand *rand, gboolean length, int depth);

/* In a pattern, L stands for a length and R for a ratio. */
static char *
expand (GRand *rand, const char *pattern, int depth)
{
  GString *text = g_string_new (NULL);

  for (const char *at = pattern; *at != '\0'; at++) {
    g_autofree char *part = *at == 'L' || *at == 'R' ? random_formula (rand, *at == 'L', depth - 1) : NULL;

    if (part != NULL)
      g_string_append_printf (text, "(%s)", part);
    else
      g_string_append_c (text, *at);
  }
  return g_string_free (text, FALSE);
}

static char *
random_formula (GRand *rand, gboolean length, int depth)
{
  static const char *const lengths[] = { "a", "b", "4 mm", "1.125 in", "3/4 zoll", "2 fuss 3 zoll", "cm" };
  static const char *const ratios[] = { "x",
                                        "2",
                                        "1.125",
                                        "pi",
                                        "4 1/2",
                                        "100",
                                        "f / kgf",
                                        "n / rpm",
                                        "5 %",
                                        "p / kgf/mm2",
                                        "f / (w * 9.81 m/s2)",
                                        "q / deg",
                                        "f / p / zoll2" };
  static const char *const to_length[] = {
    "L + L",     "L - L",           "R * L",    "L * R", "L / R", "-L", "max(L, L, L)", "sqrt(L^2 + L * L)",
    "cbrt(L^3)", "ceil(L, 0.5 mm)", "L * L / L"
  };
  static const char *const to_ratio[] = { "R + R",           "R - R",    "R * R",        "R / R",
                                          "L / L",           "-R",       "R^2",          "abs(R)^-0.5",
                                          "min(R, R)",       "round(R)", "cos(atan(R))", "sqrt(R)",
                                          "1.5^sin(R * deg)" };

  if (depth == 0 || g_rand_int_range (rand, 0, 5) == 0)
    return g_strdup (length ? PICK (rand, lengths) : PICK (rand, ratios));
  return expand (rand, length ? PICK (rand, to_length) : PICK (rand, to_ratio), depth);
}

static MwValue
random_value (GRand *rand, char name)
{
  static const MwQuantity quantities[] = {
    ['a'] = MW_QUANTITY_LENGTH,   ['b'] = MW_QUANTITY_DISTANCE, ['f'] = MW_QUANTITY_FORCE,
    ['n'] = MW_QUANTITY_ROTATION, ['p'] = MW_QUANTITY_STRESS,   ['q'] = MW_QUANTITY_ANGLE,
    ['w'] = MW_QUANTITY_MASS,     ['x'] = MW_QUANTITY_RATIO,
  };

  return (MwValue){ g_rand_double_range (rand, -50, 200), quantities[(int) name] };
}

static void
test_printed_formulas (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (SEED);
  guint n_compared = 0;

  for (guint i = 0; i < N_FORMULAS; i++) {
    MwReading reading = choose_reading (rand);
    g_autofree char *formula = random_formula (rand, TRUE, 3);
    g_autoptr (MwExpr) expr = mw_expr_parse_formula (formula, NULL);
    g_autofree MwValue *values = g_new (MwValue, mw_expr_get_n_names (expr));
    g_autofree char *printed = NULL;
    g_autofree char *typed = NULL;
    double expected;

    for (guint j = 0; j < mw_expr_get_n_names (expr); j++)
      values[j] = random_value (rand, *mw_expr_get_name (expr, j));
    expected = mw_expr_evaluate (expr, values, MW_QUANTITY_LENGTH);
    if (!isfinite (expected))
      continue;
    printed = mw_expr_print_numbers (expr, values, reading.units, MW_NOTATION_PLAIN);
    typed = g_strconcat ("=", printed, NULL);
    if (fabs (read_number (typed, MW_QUANTITY_LENGTH, reading) - expected) > 3e-5 * fabs (expected) + 1e-6)
      g_error ("%s is %g, but is printed as %s", formula, expected, printed);
    n_compared++;
  }
  g_assert_cmpuint (n_compared, >, N_FORMULAS / 2);
}

static void
assert_survives (const MwTyped *typed, MwQuantity quantity, MwReading reading)
{
  g_autofree char *shown = mw_typed_localize (typed->stored);
  g_auto (MwTyped) retyped = read_typed (shown, quantity, reading);

  if (retyped.number != typed->number || !g_str_equal (retyped.stored, typed->stored))
    g_error ("%s is shown as %s, which reads as %s", typed->stored, shown, retyped.stored);
  g_assert_cmpfloat (read_number (typed->stored, quantity, sample_reading (MW_UNITS_IMPERIAL, FALSE)), ==,
                     typed->number);
}

static void
test_scrambled_texts (void)
{
  static const char *const pieces[] = {
    "1",    "2",  "250", "0", ",", ".", " ",    " ", "/", "-", "½", "'", "\"",           "m", "mm",
    "Zoll", "in", "e",   "*", "(", ")", "max(", ";", "^", "²", "%", "°", "wheel.radius", "√"
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (SEED);
  guint n_accepted = 0;

  for (guint i = 0; i < N_TEXTS; i++) {
    MwReading reading = choose_reading (rand);
    MwQuantity quantity = g_rand_boolean (rand) ? MW_QUANTITY_LENGTH : MW_QUANTITY_RATIO;
    g_autoptr (GString) text = g_string_new (g_rand_boolean (rand) ? "=3" : "3");
    g_autoptr (GError) error = NULL;
    g_auto (MwTyped) typed = { 0 };

    for (int n = g_rand_int_range (rand, 1, 7); n > 0; n--)
      g_string_append (text, PICK (rand, pieces));
    if (mw_typed_parse (text->str, quantity, &reading, &typed, &error)) {
      assert_survives (&typed, quantity, reading);
      n_accepted++;
    } else {
      g_assert_true (g_utf8_validate (error->message, -1, NULL));
    }
  }
  g_assert_cmpuint (n_accepted, >, N_TEXTS / 20);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/round-trip/shown-values", test_shown_values);
  g_test_add_func ("/round-trip/printed-formulas", test_printed_formulas);
  g_test_add_func ("/round-trip/scrambled-texts", test_scrambled_texts);
  return g_test_run ();
}
