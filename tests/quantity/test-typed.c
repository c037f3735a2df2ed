/* Values as people type and paste them, and the refusals. */
#include "reading.h"

#include "quantity/mw-unit.h"

#include <string.h>

#define LENGTH MW_QUANTITY_LENGTH
#define FORCE MW_QUANTITY_FORCE
#define PRESSURE MW_QUANTITY_PRESSURE

typedef struct {
  const char *text;
  double number;
} Length;

static void
assert_reads (const char *text, MwQuantity quantity, gboolean decimal_comma, double expected)
{
  g_auto (MwTyped) typed = read_typed (text, quantity, sample_reading (MW_UNITS_METRIC, decimal_comma));

  if (fabs (typed.number - expected) > 3e-6 * fabs (expected))
    g_error ("“%s” reads as %.10g, not %.10g", text, typed.number, expected);
  for (MwUnitSystem units = 0; units < MW_N_UNIT_SYSTEMS; units++) {
    g_auto (MwTyped) again = read_typed (typed.stored, quantity, sample_reading (units, FALSE));

    g_assert_cmpfloat (again.number, ==, typed.number);
    g_assert_cmpstr (again.stored, ==, typed.stored);
  }
}

static void
assert_lengths (const Length *cases, guint n_cases, gboolean decimal_comma)
{
  for (guint i = 0; i < n_cases; i++)
    assert_reads (cases[i].text, LENGTH, decimal_comma, cases[i].number);
}

static void
assert_refused (const char *text, MwQuantity quantity, gboolean decimal_comma, MwError code,
                const char *cause)
{
  MwReading reading = sample_reading (MW_UNITS_METRIC, decimal_comma);
  g_autoptr (GError) error = NULL;
  g_auto (MwTyped) typed = { 0 };

  if (mw_typed_parse (text, quantity, &reading, &typed, &error))
    g_error ("“%s” was read as %g", text, typed.number);
  if (!g_error_matches (error, MW_ERROR, code) || strstr (error->message, cause) == NULL)
    g_error ("“%s” gives error %d, %s", text, error->code, error->message);
  g_assert_null (typed.stored);
}

static void
test_lengths (void)
{
  static const Length cases[] = {
    { "1250", 1250 },
    { "1.25 m", 1250 },
    { "1,25 m", 1250 },
    { "1,25m", 1250 },
    { "1.250 m", 1250 },
    { "0,125 m", 125 },
    { "1.250,5 mm", 1250.5 },
    { "1,250.5 mm", 1250.5 },
    { "1 250 mm", 1250 },
    { "125 CM", 1250 },
    { "  1.25e3 mm ", 1250 },
    { "4 1/2 zoll", 117.6951 },
    { "4½ Zoll", 117.6951 },
    { "4-1/2 in", 114.3 },
    { "7/8\"", 22.225 },
    { "3' 5 7/32\"", 1046.9563 },
    { "3′ 5″", 1041.4 },
    { "10 Fuß 6 Zoll", 3295.4618 },
    { "10 FUSS", 3138.535 },
    { "2 feet 3 inches", 685.8 },
    { "6 fuss_baden", 1800 },
    { "-5 mm", -5 },
    { "1,250,000", 1250000 },
    { "1234,567", 1234.567 },
    { ".5 m", 500 },
    { ",5 m", 500 },
    { "5.", 5 },
    { "+ 5", 5 },
    { "5ft2in", 1574.8 },
    { "5'6", 1676.4 },
    { "3'-5 1/2\"", 1054.1 },
    { "3 ft. 5 in.", 1041.4 },
    { "1 m 25 cm", 1250 },
    { "1 Fuß 2 Zoll 3 Linien", 372.7010 },
    { "2 Metern", 2000 },
    { "12 Millimetres", 12 },
    { "2 Wiener Fuß", 632.162 },
    { "1 Fuß (Württemberg)", 286.49 },
    { "1 fuss_bayern", 291.8592 },
    { "1 fuss_sachsen", 283.19 },
    { "2 pieds", 649.678 },
    { "2 englische Zoll", 50.8 },
  };

  assert_lengths (cases, G_N_ELEMENTS (cases), FALSE);
}

static void
test_pasted (void)
{
  static const Length cases[] = {
    { "1\u00a0250\u00a0mm", 1250 },
    { "1\u202f250,5\u2009mm", 1250.5 },
    { "\ufeff12\u200b mm\r\n", 12 },
    { "\t1,25E+03\n", 1250 },
    { "3’ 5”", 1041.4 },
    { "5''", 127 },
    { "3` 5``", 1041.4 },
    { "1  250  mm", 1250 },
    { "−5 mm", -5 },
    { "7⁄8 in", 22.225 },
    { "4¹⁄₂ in", 114.3 },
    { "4 ⅜″", 111.125 },
    { "１２ｍｍ", 12 },
    { "10 FUẞ", 3138.535 },
    { "1 fuss_wu\u0308rttemberg", 286.49 },
    { "= 2 × 3 m ÷ 4", 1500 },
    { "=\t1 m \r\n + 2 m", 3000 },
  };

  assert_lengths (cases, G_N_ELEMENTS (cases), FALSE);
}

static void
test_expressions (void)
{
  static const Length cases[] = {
    { "=2 * (1 m - 9 zoll)", 1529.2198 },
    { "=2 * wheel.radius - 9 zoll", 3764.6099 },
    { "=Wheel.Radius / wheel.arms", 250 },
    { "=m.head / 2", 2000 },
    { "=2 m * rad.speed / rpm", 12000 },
    { "=1/2 in", 12.7 },
    { "=4 1/2 in + 1/2\"", 127 },
    { "=3' 5\" - 5\"", 914.4 },
    { "=1 m / ½", 2000 },
    { "=2 * 600", 1200 },
    { "=100 * sin(30°)", 50 },
    { "=1,5 * 1 m", 1500 },
    { "=max(1,5 m; 1 m)", 1500 },
    { "=max(1 m,2 m)", 2000 },
    { "=max(1,5) * 1 m", 5000 },
    { "=min(3 m, 1 m, 2 m)", 1000 },
    { "=1 m/min (2, 4)", 500 },
    { "=sqrt((3 m)^2 + (4 m)²)", 5000 },
    { "=sqrt(9 m^2)", 3000 },
    { "=ceil(wheel.radius / 3; 5 cm)", 700 },
    { "=-2^2 * 1 mm", -4 },
    { "=2^3^2 * mm", 512 },
  };

  assert_lengths (cases, G_N_ELEMENTS (cases), FALSE);
}

static void
test_german_window (void)
{
  static const Length cases[] = {
    { "1,250 m", 1250 },          { "12.3", 12.3 },           { "0.125 m", 125 },
    { "1.250,5", 1250.5 },        { "1.250.000", 1250000 },   { "=max(1,5 m; 1,250 m)", 1500 },
    { "=max(1,5 m, 1 m)", 1500 }, { "=ceil(2,5) * 1 mm", 3 },
  };

  assert_lengths (cases, G_N_ELEMENTS (cases), TRUE);
  assert_refused ("1.250", LENGTH, TRUE, MW_ERROR_AMBIGUOUS, "1,25 or 1250");
  assert_refused ("=2 * 1.000 mm", LENGTH, TRUE, MW_ERROR_AMBIGUOUS, "1 or 1000");
  assert_refused ("=max(1,5)", LENGTH, TRUE, MW_ERROR_SYNTAX, "“;”");
}

static void
test_other_quantities (void)
{
  static const struct {
    const char *text;
    MwQuantity quantity;
    double number;
  } cases[] = {
    { "2 sq ft", MW_QUANTITY_AREA, 185806.08 },
    { "1 Quadratzoll", MW_QUANTITY_AREA, 684.0557 },
    { "3 cm²", MW_QUANTITY_AREA, 300 },
    { "2 in^3", MW_QUANTITY_SECTION_MODULUS, 32774.128 },
    { "1 fuss_baden3", MW_QUANTITY_VOLUME, 27e6 },
    { "2 Tonnen", MW_QUANTITY_MASS, 2000 },
    { "10 lbs", MW_QUANTITY_MASS, 4.5359237 },
    { "100 Pfund", MW_QUANTITY_MASS, 46.7711 },
    { "3 Zollpfund", MW_QUANTITY_MASS, 1.5 },
    { "1 ton", MW_QUANTITY_MASS, 1016.047 },
    { "2 kN", FORCE, 2000 },
    { "100 kg", FORCE, 980.665 },
    { "100 kp", FORCE, 980.665 },
    { "1 lbf", FORCE, 4.448222 },
    { "1000 pfund", FORCE, 4586.678 },
    { "=wheel.mass / 2 + 1 kN", FORCE, 15709.975 },
    { "=2 kg * 3 m/s2", FORCE, 6 },
    { "6 atü", PRESSURE, 0.588399 },
    { "1 ATM", PRESSURE, 0.101325 },
    { "6", PRESSURE, 0.6 },
    { "100 psi", PRESSURE, 0.6894757 },
    { "100 pounds per square inch", PRESSURE, 0.6894757 },
    { "5 kg / cm²", PRESSURE, 0.4903325 },
    { "250 kPa", PRESSURE, 0.25 },
    { "22 kgf/mm2", MW_QUANTITY_STRESS, 215.7463 },
    { "10000 Pfund/Zoll²", MW_QUANTITY_STRESS, 67.05124 },
    { "20 tons/sq in", MW_QUANTITY_STRESS, 308.8851 },
    { "30 N/mm^2", MW_QUANTITY_STRESS, 30 },
    { "10 Pferdestärken", MW_QUANTITY_POWER, 7.3549875 },
    { "1 hp", MW_QUANTITY_POWER, 0.74569987 },
    { "500 W", MW_QUANTITY_POWER, 0.5 },
    { "500 l/s", MW_QUANTITY_FLOW, 0.5 },
    { "10 cfs", MW_QUANTITY_FLOW, 0.2831685 },
    { "2 Kubikmeter pro Sekunde", MW_QUANTITY_FLOW, 2 },
    { "60 cubic feet per minute", MW_QUANTITY_FLOW, 0.02831685 },
    { "5 ft/s", MW_QUANTITY_SPEED, 1.524 },
    { "12 1/min", MW_QUANTITY_ROTATION, 12 },
    { "12 U/min", MW_QUANTITY_ROTATION, 12 },
    { "4 1/2 min⁻¹", MW_QUANTITY_ROTATION, 4.5 },
    { "10 kgfm", MW_QUANTITY_TORQUE, 98.0665 },
    { "10 N·m", MW_QUANTITY_TORQUE, 10 },
    { "1 ft-lb", MW_QUANTITY_TORQUE, 1.355818 },
    { "30°", MW_QUANTITY_ANGLE, 30 },
    { "12° 30′ 36″", MW_QUANTITY_ANGLE, 12.51 },
    { "=atan(1)", MW_QUANTITY_ANGLE, 45 },
    { "75 %", MW_QUANTITY_RATIO, 0.75 },
    { "2/3", MW_QUANTITY_RATIO, 0.6666667 },
    { "=0.1 * 3 * 10", MW_QUANTITY_COUNT, 3 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_reads (cases[i].text, cases[i].quantity, FALSE, cases[i].number);
}

static void
assert_unit_reads (const MwUnit *unit, const char *spelling)
{
  g_autofree char *text = g_strconcat ("2 ", spelling, NULL);
  g_autofree char *upper = g_utf8_strup (text, -1);

  assert_reads (text, unit->quantity, FALSE, 2 * unit->size);
  assert_reads (upper, unit->quantity, FALSE, 2 * unit->size);
}

static void
test_every_spelling (void)
{
  guint n_units;
  const MwUnit *units = mw_unit_list (&n_units);

  for (const MwUnit *unit = units; unit < units + n_units; unit++) {
    g_auto (GStrv) spellings = g_strsplit (unit->spellings, "|", -1);

    assert_unit_reads (unit, unit->key);
    assert_unit_reads (unit, mw_unit_get_symbol (unit));
    for (guint i = 0; spellings[i] != NULL; i++)
      assert_unit_reads (unit, spellings[i]);
    g_assert_true (mw_unit_find (unit->key) == unit);
  }
}

static void
test_exact_decimals (void)
{
  for (int millimetres = 1; millimetres < 3000; millimetres++) {
    g_autofree char *text = g_strdup_printf ("%d.%03d m", millimetres / 1000, millimetres % 1000);

    g_assert_cmpfloat (read_number (text, LENGTH, sample_reading (MW_UNITS_METRIC, FALSE)), ==, millimetres);
  }
}

static void
test_refusals (void)
{
  static const struct {
    const char *text;
    MwError code;
    const char *cause;
  } cases[] = {
    { "1,250 mm", MW_ERROR_AMBIGUOUS, "1.25 or 1250" },
    { "=round(2,5)", MW_ERROR_AMBIGUOUS, "2.5 for one number or 2; 5 for two" },
    { "=max(wheel.radius * 1,5, 1 m)", MW_ERROR_AMBIGUOUS, "1.5" },
    { "=3'-5\"", MW_ERROR_AMBIGUOUS, "difference" },
    { "=sqrt(3\"^2)", MW_ERROR_AMBIGUOUS, "(3 m)^2" },
    { "12 kg", MW_ERROR_DIMENSION, "a mass, not a length" },
    { "=1 m + 2 kg", MW_ERROR_DIMENSION, "dimensions differ" },
    { "=wheel.radius + 20", MW_ERROR_DIMENSION, "a plain number" },
    { "=wheel.arms", MW_ERROR_DIMENSION, "a plain number, not a length" },
    { "=ceil(1 m)", MW_ERROR_DIMENSION, "step" },
    { "=sin(1) * 1 m", MW_ERROR_DIMENSION, "an angle" },
    { "12 furlongs", MW_ERROR_SYNTAX, "unknown unit" },
    { "9 zol", MW_ERROR_SYNTAX, "Did you mean “zoll”?" },
    { "10 fuss 6 zlol", MW_ERROR_SYNTAX, "Did you mean “zoll”?" },
    { "=2 * 3 metrs", MW_ERROR_SYNTAX, "Did you mean “metre”?" },
    { "5 ms", MW_ERROR_SYNTAX, "unknown unit" },
    { "nan", MW_ERROR_SYNTAX, "not a number" },
    { "inf", MW_ERROR_SYNTAX, "not a number" },
    { "1.2.3", MW_ERROR_SYNTAX, "not a number" },
    { "1,25,0", MW_ERROR_SYNTAX, "not a number" },
    { "4 3/2 in", MW_ERROR_SYNTAX, "not a number" },
    { "0x10", MW_ERROR_SYNTAX, "unknown unit" },
    { " ", MW_ERROR_SYNTAX, "empty" },
    { "12 5", MW_ERROR_SYNTAX, "“5”" },
    { "1\t250", MW_ERROR_SYNTAX, "“250”" },
    { "1'250 mm", MW_ERROR_SYNTAX, "cannot follow" },
    { "10 Fuß 6\"", MW_ERROR_SYNTAX, "cannot follow" },
    { "6 fuss_baden 2 zoll", MW_ERROR_SYNTAX, "cannot follow" },
    { "6 in 2 ft", MW_ERROR_SYNTAX, "cannot follow" },
    { "1 m 25", MW_ERROR_SYNTAX, "needs a unit" },
    { "3-4 in", MW_ERROR_SYNTAX, "“=”" },
    { "wheel.radius", MW_ERROR_SYNTAX, "“=”" },
    { "=radius", MW_ERROR_SYNTAX, "neither a unit nor a link" },
    { "=(1 m", MW_ERROR_SYNTAX, "bracket" },
    { "=1 m +", MW_ERROR_SYNTAX, "missing" },
    { "=", MW_ERROR_SYNTAX, "missing" },
    { "12 \xff", MW_ERROR_SYNTAX, "UTF-8" },
    { "=sqr(4)", MW_ERROR_UNKNOWN, "Did you mean “sqrt”?" },
    { "=rim.radius", MW_ERROR_LINK, "rim.radius" },
    { "1/0 in", MW_ERROR_RANGE, "division by zero" },
    { "=min(1 m, 1 m / (2 - 2))", MW_ERROR_RANGE, "division by zero" },
    { "=max(1 m, sqrt(-1) * 1 m)", MW_ERROR_RANGE, "no result" },
    { "1e400 mm", MW_ERROR_RANGE, "out of range" },
    { "1e308 km", MW_ERROR_RANGE, "out of range" },
    { "=10^400", MW_ERROR_RANGE, "out of range" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_refused (cases[i].text, LENGTH, FALSE, cases[i].code, cases[i].cause);
  assert_refused ("6.5", MW_QUANTITY_COUNT, FALSE, MW_ERROR_RANGE, "whole number");
  assert_refused ("1e12", MW_QUANTITY_COUNT, FALSE, MW_ERROR_RANGE, "out of range");
  assert_refused ("5 N", MW_QUANTITY_MASS, FALSE, MW_ERROR_DIMENSION, "a force, not a mass");
}

static char *
nest (char opening, guint depth, char closing)
{
  g_autofree char *before = g_strnfill (depth, opening);
  g_autofree char *after = g_strnfill (depth, closing);

  return g_strconcat ("=", before, "1 m", after, NULL);
}

static void
test_limits (void)
{
  g_autofree char *deepest = nest ('(', MW_MAX_NESTING, ')');
  g_autofree char *too_deep = nest ('(', MW_MAX_NESTING + 1, ')');
  g_autofree char *signs = nest ('-', 400, ' ');
  g_autofree char *longest = g_strdup_printf ("%*s", MW_MAX_VALUE_LENGTH, "1 m");
  g_autofree char *too_long = g_strconcat (" ", longest, NULL);
  g_autofree char *digits = g_strnfill (100, '1');
  g_autoptr (GError) error = NULL;
  MwTyped typed;

  assert_reads (deepest, LENGTH, FALSE, 1000);
  assert_reads (longest, LENGTH, FALSE, 1000);
  assert_refused (too_deep, LENGTH, FALSE, MW_ERROR_LIMIT, "64");
  assert_refused (signs, LENGTH, FALSE, MW_ERROR_LIMIT, "64");
  assert_refused (too_long, LENGTH, FALSE, MW_ERROR_LIMIT, "1000");
  assert_refused (digits, LENGTH, FALSE, MW_ERROR_LIMIT, "63");

  g_assert_false (mw_typed_parse ("=wheel.radius", LENGTH, &(MwReading){ 0 }, &typed, &error));
  g_assert_error (error, MW_ERROR, MW_ERROR_LINK);
}

static void
test_compound_powers (void)
{
  assert_reads ("1 m³ 10 l", MW_QUANTITY_VOLUME, FALSE, 1.01e9);
  assert_reads ("2 qm 30 qcm", MW_QUANTITY_AREA, TRUE, 2003000);
  assert_reads ("1 sq ft 1/2 sq in", MW_QUANTITY_AREA, FALSE, 144.5 * 25.4 * 25.4);
  assert_reads ("1 Fuß² 6 Zoll²", MW_QUANTITY_AREA, TRUE, 150 * MW_ZOLL * MW_ZOLL);
  assert_reads ("=2 * 1 m² 30 cm²", MW_QUANTITY_AREA, FALSE, 2006000);
}

/* Written out, a number below 2.2e-308 could not be read again. */
static void
test_underflow_is_refused (void)
{
  g_auto (MwTyped) typed = { 0 };
  g_autoptr (GError) error = NULL;

  g_assert_false (mw_typed_parse ("=1e-200 * 1e-110 mm", LENGTH, &(MwReading){ 0 }, &typed, &error));
  g_assert_error (error, MW_ERROR, MW_ERROR_RANGE);
}

static void
test_stored_and_understood (void)
{
  static const struct {
    const char *text;
    MwQuantity quantity;
    MwUnitSystem units;
    const char *stored;
    const char *understood;
  } cases[] = {
    { "1250 MM", LENGTH, MW_UNITS_METRIC, "1250 mm", NULL },
    { "1,25m", LENGTH, MW_UNITS_METRIC, "1.25 m", "1250 mm" },
    { "12", LENGTH, MW_UNITS_TECHNICAL, "12 cm", "12 cm" },
    { "9 Zoll", LENGTH, MW_UNITS_METRIC, "9 zoll", "235.4 mm, Prussian Zoll" },
    { "9", LENGTH, MW_UNITS_PRUSSIAN, "9 zoll", "235.4 mm, Prussian Zoll" },
    { "9\"", LENGTH, MW_UNITS_PRUSSIAN, "9 in", "228.6 mm, English inch" },
    { "4½\"", LENGTH, MW_UNITS_IMPERIAL, "4 1/2 in", NULL },
    { "10 Fuß 6 Zoll", LENGTH, MW_UNITS_METRIC, "10 fuss 6 zoll", "3295.5 mm, Prussian Fuß" },
    { "3", MW_QUANTITY_DISTANCE, MW_UNITS_METRIC, "3 m", "3 m" },
    { "100", FORCE, MW_UNITS_PRUSSIAN, "100 pfund", "458.7 N, Prussian Pfund before 1858" },
    { "6", MW_QUANTITY_COUNT, MW_UNITS_METRIC, "6", NULL },
    { "-0", LENGTH, MW_UNITS_METRIC, "0 mm", "0 mm" },
    { "=2*3", LENGTH, MW_UNITS_IMPERIAL, "=(2*3) * in", "6″" },
    { "= 1,5 × Wheel.Radius − 9 Zoll", LENGTH, MW_UNITS_METRIC, "=1.5 * wheel.radius - 9 zoll",
      "2764.6 mm, Prussian Zoll" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_auto (MwTyped) typed =
      read_typed (cases[i].text, cases[i].quantity, sample_reading (cases[i].units, FALSE));

    g_assert_cmpstr (typed.stored, ==, cases[i].stored);
    g_assert_cmpstr (typed.understood, ==, cases[i].understood);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/typed/lengths", test_lengths);
  g_test_add_func ("/typed/pasted", test_pasted);
  g_test_add_func ("/typed/expressions", test_expressions);
  g_test_add_func ("/typed/german-window", test_german_window);
  g_test_add_func ("/typed/other-quantities", test_other_quantities);
  g_test_add_func ("/typed/every-spelling", test_every_spelling);
  g_test_add_func ("/typed/exact-decimals", test_exact_decimals);
  g_test_add_func ("/typed/refusals", test_refusals);
  g_test_add_func ("/typed/limits", test_limits);
  g_test_add_func ("/typed/compound-powers", test_compound_powers);
  g_test_add_func ("/typed/underflow-is-refused", test_underflow_is_refused);
  g_test_add_func ("/typed/stored-and-understood", test_stored_and_understood);
  return g_test_run ();
}
