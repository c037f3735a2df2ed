/* The nearest word. */
#include "quantity/mw-error.h"
#include "quantity/mw-quantity.h"
#include "quantity/mw-suggest.h"

static const char *const keys[] = { "outer_diameter", "rim_width", "plank_width", "oak", NULL };

static void
test_nearest (void)
{
  g_autofree char *long_word = g_strnfill (100000, 'a');

  g_assert_cmpstr (mw_suggest ("rim_widht", keys), ==, "rim_width");
  g_assert_cmpstr (mw_suggest (" Plank Width", keys), ==, "plank_width");
  g_assert_cmpstr (mw_suggest ("diameter", keys), ==, "outer_diameter");
  g_assert_cmpstr (mw_suggest ("oka", keys), ==, "oak");
  g_assert_cmpstr (mw_suggest ("oak\xff", keys), ==, "oak");
  g_assert_null (mw_suggest ("elm", keys));
  g_assert_null (mw_suggest ("", keys));
  g_assert_null (mw_suggest (long_word, keys));
}

static void
test_errors (void)
{
  g_autoptr (GError) near = NULL;
  g_autoptr (GError) far = NULL;
  MwUnitSystem units;

  g_assert_true (mw_unit_system_from_key (" Prussian ", &units, NULL));
  g_assert_cmpint (units, ==, MW_UNITS_PRUSSIAN);
  g_assert_false (mw_unit_system_from_key ("imperail", &units, &near));
  g_assert_error (near, MW_ERROR, MW_ERROR_UNKNOWN);
  g_assert_true (g_str_has_suffix (near->message, ". Did you mean “imperial”?"));

  mw_set_unknown_error (&far, "elm", keys, "No %s.", "elm");
  g_assert_cmpstr (far->message, ==, "No elm.");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/suggest/nearest", test_nearest);
  g_test_add_func ("/suggest/errors", test_errors);
  return g_test_run ();
}
