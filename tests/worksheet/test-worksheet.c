/* Rules, conditions and pins, on a small type of the test's own. */
#include <string.h>

#include "components/mw-test-sheet.h"
#include "quantity/mw-error.h"
#include "worksheet/mw-parts.h"

#define LENGTH .quantity = MW_QUANTITY_LENGTH, .min = "1 mm", .max = "1 m"

static const MwField inputs[] = {
  { "span", "Span", "L", LENGTH, .preset = "100 mm" },
  { "form", "Form", .kind = MW_FIELD_CHOICE,
    .choices = MW_CHOICES ({ "plain", "Plain" }, { "with-rib", "With rib" }), .preset = "plain" },
  { "rib", "Rib", "r", LENGTH, .preset = "5 mm", .when = "form=with-rib" },
  { "painted", "Painted", .kind = MW_FIELD_FLAG, .preset = "no" },
  { NULL },
};

static const MwField results[] = {
  { "depth", "Depth", "h", LENGTH, .pinning = MW_PIN_AT_LEAST,
    .rules =
      MW_RULES ({ "pinned(width)", "2 * width", .source = "Book" }, { NULL, "span / 5", .source = "Book" }) },
  { "width", "Width", "b", LENGTH, .pinning = MW_PIN_FREE,
    .rules = MW_RULE (NULL, "depth / 2", .origin = MW_ORIGIN_OURS) },
  { "web", "Web", "w", LENGTH, .pinning = MW_PIN_FREE, .when = "rib",
    .rules = MW_RULE (NULL, "sqrt(depth^2 - rib^2)", .source = "Book") },
  { "total", "Total", "t", LENGTH, .rules = MW_RULE (NULL, "web + depth", .source = "Book") },
  { NULL },
};

static const MwSection section = { "Beam", inputs, results };
static const MwType beam = { "beam", "Beam", .sections = (const MwSection *const[]){ &section, NULL } };

#define BEAM(settings) mw_test_sheet (&beam, settings)

static void
test_pin_flows_downstream_and_keeps_rule (void)
{
  g_autoptr (MwWorksheet) sheet = BEAM ("depth=30");
  g_autoptr (MwWorksheet) upstream = BEAM ("width=7");
  const MwEntry *depth = mw_worksheet_find (sheet, "depth");

  g_assert_true (depth->pinned);
  g_assert_cmpfloat (depth->rule_number, ==, 20);
  mw_assert_result (sheet, "width", 15, 0);
  g_assert_cmpint (mw_worksheet_get_status (sheet), ==, MW_STATUS_OK);
  mw_assert_result (upstream, "depth", 14, 0);
}

static void
test_unsafe_pins (void)
{
  g_autoptr (MwWorksheet) just = BEAM ("depth=19");
  g_autoptr (MwWorksheet) beyond = BEAM ("depth=18");
  const MwCheck *check = mw_worksheet_find_check (beyond, "pin-depth");

  mw_assert_check (just, "pin-depth", MW_STATUS_WARNING);
  mw_assert_check (beyond, "pin-depth", MW_STATUS_FAILED);
  g_assert_cmpstr (check->message, ==,
                   "Depth: the pinned 18 mm falls 2 mm (10 %) short of the rule’s 20 mm.");
  g_assert_cmpstr (check->remedy.key, ==, "depth");
  g_assert_null (check->remedy.text);
}

static void
test_what_does_not_apply_has_no_effect (void)
{
  g_autoptr (MwWorksheet) sheet = BEAM ("rib=9; web=3");

  g_assert_false (mw_worksheet_has (sheet, "rib"));
  g_assert_cmpfloat (mw_worksheet_get (sheet, "rib"), ==, 5);
  g_assert_false (mw_worksheet_has (sheet, "web"));
  g_assert_false (mw_worksheet_has (sheet, "total"));
  mw_assert_check (sheet, "pin-web", MW_STATUS_WARNING);
}

static void
test_no_answer_fails_without_nan (void)
{
  g_autoptr (MwWorksheet) sheet = BEAM ("form=with-rib; rib=50");

  g_assert_false (mw_worksheet_has (sheet, "web"));
  g_assert_cmpfloat (mw_worksheet_get (sheet, "total"), ==, 0);
  mw_assert_result (sheet, "width", 10, 0);
  mw_assert_check (sheet, "computable", MW_STATUS_FAILED);
}

static void
test_conditions (void)
{
  static const char *const holding[] = { "form=with-rib",  "form=plain|with-rib", "form!=plain",
                                         "painted & rib",  "rib<depth",           "span>=100 & span<=100",
                                         "!pinned(depth)", "pinned(width)" };
  static const char *const failing[] = { "form=plain", "form!=plain|with-rib",
                                         "!painted",   "rib & span>100",
                                         "span!=100",  "depth<rib" };
  g_autoptr (MwWorksheet) sheet = BEAM ("form= With Rib; painted=JA; width=10");

  for (guint i = 0; i < G_N_ELEMENTS (holding); i++)
    g_assert_true (mw_worksheet_holds (sheet, holding[i]));
  for (guint i = 0; i < G_N_ELEMENTS (failing); i++)
    g_assert_false (mw_worksheet_holds (sheet, failing[i]));
}

static void
test_remembering (void)
{
  g_autoptr (MwWorksheet) sheet = BEAM ("width=10");
  g_autoptr (MwWorksheet) trial = NULL;
  const MwPoint corner = { 3, 4 };
  const MwPoint *kept;

  mw_worksheet_remember (sheet, "corner", &corner, sizeof corner);
  kept = mw_worksheet_recall (sheet, "corner");
  g_assert_true (kept && kept != &corner && kept->x == 3 && kept->y == 4);
  g_assert_null (mw_worksheet_recall (sheet, "other"));

  /* A trial has other values, and they are not final before its last result. */
  trial = mw_worksheet_new_trial (sheet);
  mw_worksheet_compute_until (trial, "span");
  mw_worksheet_remember (trial, "corner", &corner, sizeof corner);
  g_assert_null (mw_worksheet_recall (trial, "corner"));
}

static void
test_working (void)
{
  g_autoptr (MwWorksheet) sheet = BEAM ("span=250");
  g_autofree char *formula =
    mw_worksheet_print_formula (sheet, mw_worksheet_find (sheet, "depth"), MW_NOTATION_PLAIN);
  g_autofree char *numbers =
    mw_worksheet_print_numbers (sheet, mw_worksheet_find (sheet, "depth"), MW_NOTATION_PLAIN);
  g_autofree char *source = mw_rule_describe_source (mw_worksheet_find (sheet, "width")->rule);

  g_assert_cmpstr (formula, ==, "h = L/5");
  g_assert_nonnull (strstr (numbers, "250 mm"));
  g_assert_cmpstr (source, ==, "Millwright’s own default");
}

/* Only the size that gives the strength is rounded up. */
static void
test_sizes (void)
{
  g_autofree char *plate =
    mw_size_format ((MwSize){ 1201.01, 316.01, 8.001, FALSE, MW_FORMAT_ROUND_UP }, MW_UNITS_METRIC);
  g_autofree char *rod =
    mw_size_format ((MwSize){ 160.01, 22.01, 0, TRUE, MW_FORMAT_ROUND_UP }, MW_UNITS_METRIC);

  g_assert_cmpstr (plate, ==, "1201 × 316 × 8.01 mm");
  g_assert_cmpstr (rod, ==, "Ø 22.1 × 160 mm");
}

static void
assert_refusal (GError **error, MwError code, const char *words)
{
  g_assert_error (*error, MW_ERROR, (int) code);
  g_assert_nonnull (strstr ((*error)->message, words));
  g_clear_error (error);
}

static void
test_refusals (void)
{
  g_autoptr (MwWorksheet) sheet = mw_worksheet_new (&beam, MW_UNITS_METRIC);
  GError *error = NULL;

  g_assert_false (mw_worksheet_set_text (sheet, "span", "2 m", &error));
  assert_refusal (&error, MW_ERROR_RANGE, "1 mm to 1000 mm");
  g_assert_false (mw_worksheet_set_text (sheet, "form", "plian", &error));
  assert_refusal (&error, MW_ERROR_UNKNOWN, "“plain”");
  g_assert_null (mw_type_find_input (&beam, "spam", &error));
  assert_refusal (&error, MW_ERROR_UNKNOWN, "“span”");
  g_assert_null (mw_type_find_pinnable (&beam, "total", &error));
  assert_refusal (&error, MW_ERROR_UNKNOWN, "follows from");
  mw_worksheet_compute (sheet);
  mw_assert_result (sheet, "span", 100, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/worksheet/pin-flows-downstream-and-keeps-rule",
                   test_pin_flows_downstream_and_keeps_rule);
  g_test_add_func ("/worksheet/unsafe-pins", test_unsafe_pins);
  g_test_add_func ("/worksheet/what-does-not-apply-has-no-effect", test_what_does_not_apply_has_no_effect);
  g_test_add_func ("/worksheet/no-answer-fails-without-nan", test_no_answer_fails_without_nan);
  g_test_add_func ("/worksheet/conditions", test_conditions);
  g_test_add_func ("/worksheet/remembering", test_remembering);
  g_test_add_func ("/worksheet/working", test_working);
  g_test_add_func ("/worksheet/sizes", test_sizes);
  g_test_add_func ("/worksheet/refusals", test_refusals);
  return g_test_run ();
}
