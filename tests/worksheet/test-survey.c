/* Unknown inputs, estimates, workshop sizes and verdicts, on a small type of the test's own. */
#include <string.h>

#include "components/mw-test-sheet.h"
#include "worksheet/mw-verdict.h"

#define LENGTH .quantity = MW_QUANTITY_LENGTH, .min = "1 mm", .max = "10 m"

static const MwField inputs[] = {
  { "standing", "Standing", .kind = MW_FIELD_FLAG, .preset = "no" },
  { "span", "Span", "L", LENGTH, .preset = "1000 mm", .estimate = "likely_span" },
  { "bearing", "Bearing", "a", LENGTH, .preset = "50 mm", .measured = TRUE },
  { "notch", "Notch", "n", LENGTH, .preset = "5 mm", .when = "standing" },
  { NULL },
};

static const MwField results[] = {
  { "likely_span", "Likely span", "l", LENGTH, .when = "unknown(span)",
    .rules = MW_RULE ("pinned(depth)", "20 * depth", .origin = MW_ORIGIN_OURS) },
  { "depth", "Depth", "h", LENGTH, .pinning = MW_PIN_AT_LEAST, .series = MW_SERIES_TIMBER,
    .rules = MW_RULE (NULL, "span / 21", .source = "Book") },
  { "width", "Width", "b", LENGTH, .pinning = MW_PIN_FREE, .measured = TRUE,
    .rules = MW_RULE (NULL, "depth / 2", .source = "Book") },
  { "length", "Length", "t", LENGTH,
    .rules = MW_RULE (NULL, "span + 2 * bearing", .origin = MW_ORIGIN_GEOMETRY) },
  { NULL },
};

static const MwSection section = { "Joist", inputs, results };
static const MwType joist = {
  "joist",
  "Joist",
  .sections = (const MwSection *const[]){ &section, &mw_sizes_section, NULL },
  .unexamined = MW_OMISSIONS ({ "the wall" }, { "rot", "standing" }),
  .survey = "standing",
};

#define JOIST(settings) mw_test_sheet (&joist, settings)

static void
test_unknown_is_estimated (void)
{
  g_autoptr (MwWorksheet) sheet = JOIST ("span=?; depth=100");
  g_autoptr (MwWorksheet) hopeless = JOIST ("span=unbekannt");

  g_assert_cmpstr (mw_worksheet_show (sheet, "span"), ==, "≈ 2000 mm");
  g_assert_cmpstr (mw_worksheet_show (sheet, "length"), ==, "≈ 2100 mm");
  g_assert_cmpstr (mw_worksheet_show (sheet, "depth"), ==, "100 mm");
  g_assert_cmpstr (mw_worksheet_show (sheet, "width"), ==, "50 mm");
  g_assert_cmpuint (mw_worksheet_count_missing (sheet), ==, 0);
  /* The default must not stand in unseen. */
  g_assert_cmpstr (mw_worksheet_show (hopeless, "span"), ==, "unknown");
  g_assert_false (mw_worksheet_has (hopeless, "length"));
}

static void
test_survey_marks_what_it_assumes (void)
{
  g_autoptr (MwWorksheet) assumed = JOIST ("standing=yes; depth=100");
  g_autoptr (MwWorksheet) measured = JOIST ("standing=yes; depth=100; width=60");

  g_assert_cmpstr (mw_worksheet_show (assumed, "width"), ==, "≈ 50 mm");
  g_assert_false (mw_worksheet_has_estimates (measured));
}

static void
test_no_verdict_while_a_value_is_missing (void)
{
  g_autoptr (MwWorksheet) sheet = JOIST ("standing=yes; bearing=unknown");
  g_autofree char *verdict = mw_worksheet_describe_verdict (sheet);
  g_autofree char *scope = mw_worksheet_describe_scope (sheet);

  g_assert_cmpstr (verdict, ==, "No verdict: 1 value not entered");
  g_assert_cmpstr (scope, ==, "Not examined: the wall; rot.");
  g_assert_cmpstr (mw_worksheet_show (sheet, "length"), ==, "–");
  g_assert_cmpfloat (mw_worksheet_get (sheet, "length"), ==, 1100);
  mw_assert_check (sheet, "unknown-bearing", MW_STATUS_WARNING);
  g_assert_true (mw_worksheet_only_asks (sheet, mw_worksheet_find_check (sheet, "unknown-bearing")));
}

static void
test_unused_input (void)
{
  g_autoptr (MwWorksheet) sheet = JOIST ("notch=9");
  g_autoptr (MwWorksheet) plain = JOIST ("notch=5");

  g_assert_cmpuint (mw_worksheet_get_n_notes (plain), ==, 0);
  g_assert_nonnull (strstr (mw_worksheet_get_note (sheet, 0), "9 mm"));
  g_assert_nonnull (strstr (mw_worksheet_get_note (sheet, 0), "standing=yes"));
  mw_worksheet_warn_if_unused (sheet, "notch");
  mw_assert_check (sheet, "unused-input", MW_STATUS_WARNING);
  g_assert_cmpuint (mw_worksheet_get_n_notes (sheet), ==, 0);
}

/* 1000 mm / 21 is 47.62 mm, or 1.875 in less a hair, or 1.82 Zoll. */
static void
test_sizes_flow_downstream (void)
{
  g_autoptr (MwWorksheet) metric = JOIST ("sizes=metric");
  g_autoptr (MwWorksheet) inch = JOIST ("sizes=inch");
  g_autoptr (MwWorksheet) zoll = JOIST ("sizes=zoll");
  g_autoptr (MwWorksheet) pinned = JOIST ("sizes=metric; depth=47.7");

  mw_assert_result (metric, "width", 24, 0);
  mw_assert_result (inch, "depth", 1.875 * MW_INCH, 0);
  mw_assert_result (zoll, "depth", 1.875 * MW_ZOLL, 0);
  mw_assert_result (pinned, "depth", 47.7, 0);
  g_assert_cmpint (mw_worksheet_get_status (pinned), ==, MW_STATUS_OK);
}

static void
test_series (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1795);

  g_assert_cmpfloat (mw_sizes_round (MW_SIZES_METRIC, MW_SERIES_BOLT, 17.55, MW_FORMAT_ROUND_UP), ==, 18);
  g_assert_cmpfloat (mw_sizes_round (MW_SIZES_METRIC, MW_SERIES_DRILL, 19.62, MW_FORMAT_DEFAULT), ==, 20);
  g_assert_cmpfloat (mw_sizes_round (MW_SIZES_ZOLL, MW_SERIES_BOLT, 0.954 * MW_INCH, MW_FORMAT_ROUND_UP), ==,
                     MW_INCH);
  for (guint i = 0; i < 20000; i++) {
    const MwSizes sizes = g_rand_int_range (rand, MW_SIZES_METRIC, MW_SIZES_ZOLL + 1);
    const MwSeries series = g_rand_int_range (rand, MW_SERIES_MAIN, MW_SERIES_MACHINED + 1);
    const double length = exp (g_rand_double_range (rand, log (0.3), log (20000)));
    const double up = mw_sizes_round (sizes, series, length, MW_FORMAT_ROUND_UP);
    const double down = mw_sizes_round (sizes, series, length, MW_FORMAT_ROUND_DOWN);
    /* The smallest bolts and sheets are sold in coarse steps. */
    const gboolean is_coarse = series >= MW_SERIES_BOLT && series <= MW_SERIES_RIVET && length < 20;

    g_assert_true (down <= length && length <= up);
    g_assert_cmpfloat (up, <=, down * (is_coarse ? 1.501 : 1.17));
    g_assert_cmpfloat_with_epsilon (mw_sizes_round (sizes, series, up, MW_FORMAT_ROUND_UP), up, 1e-9);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/survey/unknown", test_unknown_is_estimated);
  g_test_add_func ("/survey/assumed", test_survey_marks_what_it_assumes);
  g_test_add_func ("/survey/missing", test_no_verdict_while_a_value_is_missing);
  g_test_add_func ("/survey/unused", test_unused_input);
  g_test_add_func ("/workshop/downstream", test_sizes_flow_downstream);
  g_test_add_func ("/workshop/series", test_series);
  return g_test_run ();
}
