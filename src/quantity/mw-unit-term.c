/* Reads units with their powers and quotients. */
#include "quantity/mw-unit-term.h"

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-numeral.h"
#include "quantity/mw-unit-match.h"

#include <math.h>

static const char *const superscripts[] = { "", "", "²", "³", "⁴" };

static const struct {
  const char *word;
  int power;
} power_words[] = {
  { "square ", 2 }, { "sq. ", 2 }, { "sq.", 2 }, { "sq ", 2 }, { "sq", 2 },    { "quadrat", 2 },
  { "cubic ", 3 },  { "cu. ", 3 }, { "cu.", 3 }, { "cu ", 3 }, { "kubik", 3 }, { "cubik", 3 },
};

MwUnitTerm
mw_unit_term_for_unit (const MwUnit *unit)
{
  MwUnitTerm term = { .unit = unit, .scale = 1 };

  if (unit != NULL) {
    term.scale = unit->size * mw_quantity_get_scale (unit->quantity);
    term.dimension = mw_quantity_get_dimension (unit->quantity);
    g_strlcpy (term.key, unit->key, sizeof term.key);
    g_strlcpy (term.symbol, mw_unit_get_untranslated_symbol (unit), sizeof term.symbol);
  }
  return term;
}

const char *
mw_unit_term_get_symbol (const MwUnitTerm *self)
{
  g_autofree char *translated = NULL;

  if (self->unit != NULL)
    return mw_unit_get_symbol (self->unit);
  if (!g_str_has_prefix (self->symbol, "kgf/"))
    return self->symbol;
  translated = g_strconcat (C_ ("unit symbol", "kgf"), strchr (self->symbol, '/'), NULL);
  return g_intern_string (translated);
}

static int
scan_power_word (MwScanner *scanner)
{
  for (guint i = 0; scanner->syntax != MW_SYNTAX_FORMULA && i < G_N_ELEMENTS (power_words); i++) {
    const char *end = mw_skip_spelling (scanner->at, power_words[i].word);

    if (end != NULL) {
      scanner->at = end;
      return power_words[i].power;
    }
  }
  return 1;
}

static const char *
skip_per_word (const char *text)
{
  static const char *const words[] = { " per ", " pro ",    " je ",     " a ",
                                       " an ",  " to the ", " on the ", " in der " };
  const char *end = NULL;

  for (guint i = 0; end == NULL && i < G_N_ELEMENTS (words); i++)
    end = mw_skip_spelling (text, words[i]);
  return end;
}

/* Whether the digit before this is a whole number that stands alone: not so in "5ft2in" or "m^2.5". */
static gboolean
ends_power (const char *text, const MwScanner *scanner)
{
  const char *next = mw_skip_spaces (text);

  if (*next == ',' && scanner->comma != MW_COMMA_IN_NUMBER)
    return TRUE;
  if (mw_numeral_starts (next) || *next == '"')
    return FALSE;
  return !mw_starts_word (next) || skip_per_word (text) != NULL;
}

static int
scan_power_suffix (MwScanner *scanner)
{
  const char *digit = scanner->at + (*scanner->at == '^');

  for (int power = 2; power < (int) G_N_ELEMENTS (superscripts); power++) {
    if (mw_scanner_accept (scanner, superscripts[power]))
      return power;
    if (*digit == '0' + power && ends_power (digit + 1, scanner) &&
        !(scanner->syntax == MW_SYNTAX_VALUE && digit[1] == '/' && g_ascii_isdigit (digit[2]))) {
      scanner->at = digit + 1;
      return power;
    }
  }
  return 1;
}

static void
raise_term (MwUnitTerm *self, int power)
{
  const char digit[] = { (char) ('0' + power), '\0' };

  self->unit = NULL;
  self->scale = pow (self->scale, power);
  self->dimension = mw_dimension_multiply (MW_DIMENSIONLESS, self->dimension, power);
  g_strlcat (self->key, digit, sizeof self->key);
  g_strlcat (self->symbol, superscripts[power], sizeof self->symbol);
}

static gboolean
scan_factor (MwUnitTerm *self, MwScanner *scanner)
{
  MwScanner rest = *scanner;
  int power = scan_power_word (&rest);
  MwUnitMatch match = mw_unit_match (&rest);
  gboolean is_word = mw_starts_word (rest.at);

  if (match.unit == NULL || (power > 1 && match.unit->quantity != MW_QUANTITY_LENGTH))
    return FALSE;
  rest.at = match.end;
  if (is_word && power == 1 &&
      (match.unit->quantity == MW_QUANTITY_TIME || match.unit->quantity == MW_QUANTITY_LENGTH))
    power = scan_power_suffix (&rest);
  if (rest.syntax == MW_SYNTAX_FORMULA && g_ascii_isdigit (*rest.at))
    return FALSE;
  /* The full stop of an abbreviation: "3 ft. 5 in." */
  if (is_word && *rest.at == '.' && !g_ascii_isalnum (rest.at[1]))
    rest.at++;

  *self = mw_unit_term_for_unit (match.unit);
  if (power > 1)
    raise_term (self, power);
  *scanner = rest;
  return TRUE;
}

/* In an expression a slash with spaces is a division, which binds less tightly. */
static gboolean
scan_per (MwScanner *scanner)
{
  const char *end;

  if (scanner->syntax == MW_SYNTAX_VALUE && *mw_skip_spaces (scanner->at) == '/') {
    scanner->at = mw_skip_spaces (mw_skip_spaces (scanner->at) + 1);
    return TRUE;
  }
  end = *scanner->at == '/' ? scanner->at + 1 : skip_per_word (scanner->at);
  if (end != NULL)
    scanner->at = end;
  return end != NULL;
}

static void
divide_term (MwUnitTerm *self, const MwUnitTerm *divisor)
{
  self->unit = NULL;
  self->scale /= divisor->scale;
  self->dimension = mw_dimension_multiply (self->dimension, divisor->dimension, -1);
  g_strlcat (self->key, "/", sizeof self->key);
  g_strlcat (self->key, divisor->key, sizeof self->key);
  g_strlcat (self->symbol, "/", sizeof self->symbol);
  g_strlcat (self->symbol, divisor->symbol, sizeof self->symbol);
}

gboolean
mw_unit_term_scan (MwUnitTerm *self, MwScanner *scanner)
{
  MwScanner rest;
  MwUnitTerm divisor;
  const MwUnit *listed;

  if (!scan_factor (self, scanner))
    return FALSE;
  rest = *scanner;
  if (scan_per (&rest) && mw_starts_word (rest.at) && scan_factor (&divisor, &rest)) {
    divide_term (self, &divisor);
    *scanner = rest;
  }
  listed = mw_unit_find (self->key);
  if (listed != NULL)
    *self = mw_unit_term_for_unit (listed);
  return TRUE;
}

gboolean
mw_unit_term_refuse (const MwScanner *scanner, GError **error)
{
  MwScanner rest = *scanner;
  /* In "cubic feat" the first word is not at fault. */
  const gboolean follows_power = scan_power_word (&rest) > 1 && rest.at[-1] == ' ' &&
                                 mw_starts_word (rest.at) && mw_unit_match (&rest).unit == NULL;
  const char *word = follows_power ? rest.at : scanner->at;

  g_set_error (error, MW_ERROR, MW_ERROR_SYNTAX, _ ("“%.*s” is an unknown unit."),
               (int) (mw_skip_word (word) - word), word);
  return FALSE;
}
