/* Reads any text as a value. The first byte chooses the quantity, and the second the units and the
 * decimal mark. What is accepted must be finite, and must read the same from a file and from its field. */
#include "mw-fuzz.h"

#include <math.h>

#include "quantity/mw-error.h"
#include "quantity/mw-expr.h"
#include "quantity/mw-format.h"
#include "quantity/mw-locale.h"
#include "quantity/mw-typed.h"

#define N_QUANTITIES (MW_QUANTITY_ANGLE + 1)

/* The link's first letter chooses its quantity, and z is no component. */
static gboolean
resolve (const MwLinkResolver *self, const char *link, MwValue *value, GError **error)
{
  if (link[0] == 'z') {
    g_set_error_literal (error, MW_ERROR, MW_ERROR_LINK, link);
    return FALSE;
  }
  *value = (MwValue){ 12, (guchar) (link[0] - 'a') % N_QUANTITIES };
  return TRUE;
}

static void
assert_reads_as (const char *text, MwQuantity quantity, const MwReading *reading, double number)
{
  g_auto (MwTyped) typed = { 0 };
  g_autoptr (GError) error = NULL;

  /* Spelling a value out may take it past the longest that is read. */
  if (!mw_typed_parse (text, quantity, reading, &typed, &error) && error->code == MW_ERROR_LIMIT)
    return;
  if (error || fabs (typed.number - number) > 1e-9 * fabs (number))
    g_error ("“%s” should be %g: %s", text, number, error ? error->message : typed.stored);
}

static void
use_value (const MwTyped *typed, MwQuantity quantity, const MwReading *reading)
{
  const MwReading from_file = { (reading->units + 1) % MW_N_UNIT_SYSTEMS, FALSE, reading->links };
  g_autofree char *in_field = mw_typed_localize (typed->stored);
  g_autofree char *restored = mw_typed_store (typed->number, quantity, reading->units);
  g_auto (GStrv) links = mw_typed_list_links (typed->stored);

  g_assert_true (isfinite (typed->number));
  assert_reads_as (typed->stored, quantity, &from_file, typed->number);
  assert_reads_as (restored, quantity, &from_file, typed->number);
  assert_reads_as (in_field, quantity, reading, typed->number);

  g_free (mw_format_value (typed->number, quantity, reading->units, MW_FORMAT_DEFAULT));
  g_free (mw_typed_step (typed->stored, quantity, -1));
  if (links)
    g_free (mw_typed_replace_link (typed->stored, links[0], "1 1/2 zoll"));
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  static const MwLinkResolver links = { resolve };
  g_autofree char *text = NULL;
  g_auto (MwTyped) typed = { 0 };
  g_autoptr (GError) error = NULL;
  g_autoptr (MwExpr) formula = NULL;
  MwQuantity quantity;
  MwReading reading;

  if (size < 2)
    return 0;
  quantity = (guchar) (data[0] - 'a') % N_QUANTITIES;
  reading = (MwReading){ data[1] % MW_N_UNIT_SYSTEMS, data[1] / MW_N_UNIT_SYSTEMS % 2, &links };
  mw_locale_use (mw_locale_for_language (reading.decimal_comma ? MW_LANGUAGE_GERMAN : MW_LANGUAGE_ENGLISH));
  text = g_strndup ((const char *) data + 2, size - 2);

  if (mw_typed_parse (text, quantity, &reading, &typed, &error))
    use_value (&typed, quantity, &reading);
  else
    g_assert_true (g_utf8_validate (error->message, -1, NULL));
  g_free (mw_typed_localize (text));
  formula = mw_expr_parse_formula (text, NULL);
  if (formula && mw_expr_get_n_names (formula) == 0)
    g_free (mw_expr_print_symbols (formula, NULL, MW_NOTATION_MARKUP));
  return 0;
}
