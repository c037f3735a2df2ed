/* Edits on stored texts. */
#include "reading.h"

#include "quantity/mw-locale.h"

static void
assert_text (char *found, const char *expected)
{
  g_assert_cmpstr (found, ==, expected);
  g_free (found);
}

static void
test_store (void)
{
  assert_text (mw_typed_store (1250, MW_QUANTITY_LENGTH, MW_UNITS_METRIC), "1250 mm");
  assert_text (mw_typed_store (1250, MW_QUANTITY_LENGTH, MW_UNITS_TECHNICAL), "125 cm");
  assert_text (mw_typed_store (1250, MW_QUANTITY_LENGTH, MW_UNITS_PRUSSIAN), "1250 mm");
  assert_text (mw_typed_store (4.5 * MW_ZOLL, MW_QUANTITY_LENGTH, MW_UNITS_PRUSSIAN), "4 1/2 zoll");
  assert_text (mw_typed_store (-22.225, MW_QUANTITY_LENGTH, MW_UNITS_IMPERIAL), "-7/8 in");
  assert_text (mw_typed_store (0.6, MW_QUANTITY_PRESSURE, MW_UNITS_METRIC), "6 bar");
  assert_text (mw_typed_store (46.7711 * MW_KGF, MW_QUANTITY_FORCE, MW_UNITS_PRUSSIAN), "100 pfund");
  assert_text (mw_typed_store (6, MW_QUANTITY_COUNT, MW_UNITS_IMPERIAL), "6");
}

static void
test_localize (void)
{
  MwLocale previous = mw_locale_use (mw_locale_for_language (MW_LANGUAGE_GERMAN));

  assert_text (mw_typed_localize ("10.5 fuss"), "10,5 Fuß");
  assert_text (mw_typed_localize ("4.5 rpm"), "4,5 U/min");
  assert_text (mw_typed_localize ("=max(1.5 * a.b, 9 zoll2)"), "=max(1,5 * a.b; 9 Zoll²)");
  assert_text (mw_typed_localize ("1.5 furlongs"), "1.5 furlongs");
  mw_locale_use (previous);
  assert_text (mw_typed_localize ("22.5 deg"), "22.5°");
}

static void
test_step (void)
{
  static const struct {
    const char *from;
    int steps;
    const char *to;
  } cases[] = {
    { "1250 mm", 10, "1260 mm" },
    { "1.29 m", 1, "1.30 m" },
    { "1 mm", -3, "-2 mm" },
    { "10 fuss", 1, "11 fuss" },
    { "9 zoll", 1, "10 zoll" },
    { "15/16 in", 1, "1 in" },
    { "4 1/2 zoll", 2, "5 zoll" },
    { "1 7/8 in", 3, "2 1/4 in" },
    { "0.5 in", 1, "0.6 in" },
    { "10 fuss 11 zoll", 1, "11 fuss 0 zoll" },
    { "3 ft 5 7/32 in", 12, "4 ft 5 7/32 in" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    assert_text (mw_typed_step (cases[i].from, MW_QUANTITY_LENGTH, cases[i].steps), cases[i].to);
    assert_text (mw_typed_step (cases[i].to, MW_QUANTITY_LENGTH, -cases[i].steps), cases[i].from);
  }
  assert_text (mw_typed_step ("6.0", MW_QUANTITY_COUNT, 1), "7");
  assert_text (mw_typed_step ("=2 * a.b", MW_QUANTITY_LENGTH, 1), NULL);
}

static void
test_links (void)
{
  g_auto (GStrv) links = mw_typed_list_links ("=a.r + 1.5 * b2.r_1 - a.r");

  g_assert_cmpstrv (links, ((const char *[]){ "a.r", "b2.r_1", NULL }));
  g_assert_null (mw_typed_list_links ("=2 m"));
  g_assert_null (mw_typed_list_links ("=a.r +"));

  assert_text (mw_typed_replace_link ("=a.r + aa.r + a.r2 * a.r", "a.r", "b.r"), "=b.r + aa.r + a.r2 * b.r");
  assert_text (mw_typed_replace_link ("=1 m2 / a.r", "a.r", "3 ft 2 in"), "=1 m2 / (3 ft 2 in)");
  assert_text (mw_typed_replace_link ("=2 * a.r", "a.r", "=b.r - 1 m"), "=2 * (b.r - 1 m)");
  assert_text (mw_typed_replace_link ("=a.r", "a.r", "9 zoll"), "9 zoll");
  assert_text (mw_typed_replace_link ("9 zoll", "a.r", "b.r"), "9 zoll");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stored/store", test_store);
  g_test_add_func ("/stored/localize", test_localize);
  g_test_add_func ("/stored/step", test_step);
  g_test_add_func ("/stored/links", test_links);
  return g_test_run ();
}
