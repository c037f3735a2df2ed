/* Values as they are shown. */
#include "reading.h"

#include "quantity/mw-format.h"
#include "quantity/mw-locale.h"

typedef struct {
  double number;
  MwUnitSystem units;
  MwFormatFlags flags;
  const char *text;
} Length;

static void
test_lengths (void)
{
  static const Length cases[] = {
    { 1201.07, MW_UNITS_METRIC, 0, "1201.1 mm" },
    { 12500, MW_UNITS_METRIC, 0, "12500 mm" },
    { 3.175, MW_UNITS_METRIC, 0, "3.18 mm" },
    { -1e-12, MW_UNITS_METRIC, 0, "0 mm" },
    { 1201.07, MW_UNITS_TECHNICAL, 0, "120.11 cm" },
    { 1201.07, MW_UNITS_TECHNICAL, MW_FORMAT_DIMENSION, "120.11" },
    { 1046.95625, MW_UNITS_IMPERIAL, MW_FORMAT_DIMENSION, "3′ 5 7/32″" },
    { 22.225, MW_UNITS_IMPERIAL, 0, "7/8″" },
    { 10, MW_UNITS_IMPERIAL, 0, "0.394″" },
    { 1219.15, MW_UNITS_IMPERIAL, 0, "4′" },
    { 1536.7, MW_UNITS_IMPERIAL, 0, "5′ 0 1/2″" },
    { -1e-12, MW_UNITS_IMPERIAL, 0, "0″" },
    { 414.13, MW_UNITS_PRUSSIAN, 0, "15.83 Zoll" },
    { 9 * MW_ZOLL, MW_UNITS_PRUSSIAN, 0, "9 Zoll" },
    { 10 * MW_FUSS, MW_UNITS_PRUSSIAN, 0, "10 Fuß" },
    { -126.5 * MW_ZOLL, MW_UNITS_PRUSSIAN, MW_FORMAT_DIMENSION, "-10 Fuß 6 1/2 Zoll" },
    { 10 * MW_FUSS, MW_UNITS_PRUSSIAN, MW_FORMAT_PRECISE, "120 Zoll" },
    { 1201.0749, MW_UNITS_METRIC, MW_FORMAT_PRECISE, "1201.07 mm" },
    { 25.01, MW_UNITS_METRIC, MW_FORMAT_ROUND_UP, "25.1 mm" },
    { 25.09, MW_UNITS_METRIC, MW_FORMAT_ROUND_DOWN, "25 mm" },
    { -25.01, MW_UNITS_METRIC, MW_FORMAT_ROUND_DOWN, "-25.1 mm" },
    { 25 + 1e-12, MW_UNITS_METRIC, MW_FORMAT_ROUND_UP, "25 mm" },
    { 25.401, MW_UNITS_IMPERIAL, MW_FORMAT_ROUND_UP, "1.001″" },
    { NAN, MW_UNITS_IMPERIAL, 0, "—" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text =
      mw_format_value (cases[i].number, MW_QUANTITY_LENGTH, cases[i].units, cases[i].flags);

    g_assert_cmpstr (text, ==, cases[i].text);
  }
}

static void
test_systems (void)
{
  static const struct {
    double number;
    MwQuantity quantity;
    const char *texts[MW_N_UNIT_SYSTEMS];
  } cases[] = {
    { 3048, MW_QUANTITY_DISTANCE, { "3.048 m", "3.048 m", "10′", "9 Fuß 8 9/16 Zoll" } },
    { 0.588399, MW_QUANTITY_PRESSURE, { "5.884 bar", "6 at", "85.34 psi", "87.75 Pfund/Zoll²" } },
    { 215.7463, MW_QUANTITY_STRESS, { "215.7 MPa", "22 kgf/mm²", "31291 psi", "32176 Pfund/Zoll²" } },
    { 19613.3, MW_QUANTITY_FORCE, { "19.61 kN", "2000 kgf", "4409 lbf", "4276 Pfund" } },
    { 7.3549875, MW_QUANTITY_POWER, { "7.355 kW", "10 PS", "9.863 hp", "10 PS" } },
    { 22.5, MW_QUANTITY_ANGLE, { "22.5°", "22.5°", "22.5°", "22.5°" } },
    { 1800.0 / 7, MW_QUANTITY_ANGLE, { "257.14°", "257.14°", "257.14°", "257.14°" } },
    { 1e-5, MW_QUANTITY_RATIO, { "0.00001", "0.00001", "0.00001", "0.00001" } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    for (MwUnitSystem units = 0; units < MW_N_UNIT_SYSTEMS; units++) {
      g_autofree char *text = mw_format_value (cases[i].number, cases[i].quantity, units, MW_FORMAT_DEFAULT);

      g_assert_cmpstr (text, ==, cases[i].texts[units]);
    }
  }
  g_assert_cmpstr (mw_format_unit_symbol (MW_QUANTITY_PRESSURE, MW_UNITS_METRIC), ==, "bar");
  g_assert_cmpfloat (mw_format_unit_size (MW_QUANTITY_LENGTH, MW_UNITS_IMPERIAL), ==, 25.4);
}

static void
test_numbers (void)
{
  MwLocale previous = mw_locale_use (mw_locale_for_language (MW_LANGUAGE_GERMAN));
  g_autofree char *rounded = mw_format_number (1234.5004, 3);
  g_autofree char *whole = mw_format_number (1200, 0);
  g_autofree char *zero = mw_format_number (-0.001, 1);

  g_assert_cmpstr (rounded, ==, "1234,5");
  g_assert_cmpstr (whole, ==, "1200");
  g_assert_cmpstr (zero, ==, "0");
  mw_locale_use (previous);
}

static void
test_estimates (void)
{
  static const struct {
    double number;
    MwQuantity quantity;
    MwFormatFlags flags;
    const char *text;
  } cases[] = {
    { 7.832, MW_QUANTITY_ROTATION, 0, "7.83 rpm" },
    { 4451, MW_QUANTITY_MASS, 0, "4450 kg" },
    { 999.6, MW_QUANTITY_MASS, 0, "1000 kg" },
    { 1.2399, MW_QUANTITY_PRESSURE, MW_FORMAT_ROUND_DOWN, "12.3 bar" },
    { 0, MW_QUANTITY_MASS, 0, "0 kg" },
    { 1234, MW_QUANTITY_COUNT, 0, "1234" },
    { 1201.07, MW_QUANTITY_LENGTH, 0, "1201.1 mm" },
    { 6259, MW_QUANTITY_DISTANCE, 0, "6.26 m" },
    { 104, MW_QUANTITY_DISTANCE, 0, "0.104 m" },
    { 11.25, MW_QUANTITY_ANGLE, 0, "11.25°" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text =
      mw_format_value (cases[i].number, cases[i].quantity, MW_UNITS_METRIC, cases[i].flags | MW_FORMAT_ROUGH);

    g_assert_cmpstr (text, ==, cases[i].text);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/format/lengths", test_lengths);
  g_test_add_func ("/format/systems", test_systems);
  g_test_add_func ("/format/numbers", test_numbers);
  g_test_add_func ("/format/estimates", test_estimates);
  return g_test_run ();
}
