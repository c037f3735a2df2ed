/* Reads units. Formulas use keys; users also write symbols, names and plurals in any letter case. */
#include "quantity/mw-unit-term.h"

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-numeral.h"
#include "quantity/mw-suggest.h"

#include <math.h>
#include <string.h>

/* Shorter spellings are symbols, which have no plural: "ms" is not metres. */
#define SHORTEST_NAME 4
#define SHARP_S 0xDF

/* No field holds a time, so these serve in quotients only. Their size is in seconds. */
static const MwUnit times[] = {
  { .key = "s", .symbol = "s", .size = 1, .spellings = "sec|sek|second|sekunde" },
  { .key = "min", .symbol = "min", .size = 60, .spellings = "minute" },
  { .key = "h", .symbol = "h", .size = 3600, .spellings = "hr|std|hour|stunde" },
};

static const char *const superscripts[] = { "", "", "²", "³", "⁴" };

static const struct {
  const char *word;
  int power;
} power_words[] = {
  { "square ", 2 }, { "sq. ", 2 }, { "sq.", 2 }, { "sq ", 2 }, { "sq", 2 },    { "quadrat", 2 },
  { "cubic ", 3 },  { "cu. ", 3 }, { "cu.", 3 }, { "cu ", 3 }, { "kubik", 3 }, { "cubik", 3 },
};

typedef struct {
  const MwUnit *unit;
  gboolean is_time;
  const char *end;
} Match;

MwUnitTerm
mw_unit_term_for_unit (const MwUnit *unit)
{
  MwUnitTerm term = { .unit = unit, .scale = 1 };

  if (unit != NULL) {
    term.scale = unit->size * mw_quantity_get_scale (unit->quantity);
    term.dimension = mw_quantity_get_dimension (unit->quantity);
    g_strlcpy (term.key, unit->key, sizeof term.key);
    g_strlcpy (term.symbol, unit->symbol, sizeof term.symbol);
  }
  return term;
}

const char *
mw_unit_term_get_symbol (const MwUnitTerm *self)
{
  return self->unit != NULL ? mw_unit_get_symbol (self->unit) : self->symbol;
}

/* The end of a spelling, which stops at "|", in the text; NULL if the text says otherwise. */
static const char *
skip_folded (const char *text, const char *spelling)
{
  g_assert (text != NULL);

  while (*spelling != '\0' && *spelling != '|') {
    gunichar typed = g_unichar_tolower (g_utf8_get_char (text));
    gunichar wanted = g_unichar_tolower (g_utf8_get_char (spelling));

    if (typed == SHARP_S && strncmp (spelling, "ss", 2) == 0)
      spelling++;
    else if (wanted == SHARP_S && g_ascii_strncasecmp (text, "ss", 2) == 0)
      text++;
    else if (typed != wanted)
      return NULL;
    text = g_utf8_next_char (text);
    spelling = g_utf8_next_char (spelling);
  }
  return text;
}

static const char *
skip_plural (const char *text)
{
  static const char *const endings[] = { "s", "es", "n", "en", "e" };

  for (guint i = 0; i < G_N_ELEMENTS (endings); i++) {
    const char *end = skip_folded (text, endings[i]);

    if (end != NULL && !mw_starts_word (end))
      return end;
  }
  return text;
}

/* Keeps the longest match. */
static void
consider (Match *best, Match match)
{
  if (match.end == NULL || mw_starts_word (match.end))
    return;
  /* Before a bracket, "min" is the function. */
  if (*mw_skip_spaces (match.end) == '(' && (match.is_time || match.unit->quantity == MW_QUANTITY_ROTATION))
    return;
  if (best->unit == NULL || match.end > best->end)
    *best = match;
}

static void
consider_spelling (Match *best, Match match, const char *text, const char *spelling)
{
  /* Nearly all spellings fail at the first letter, which this settles quickly. */
  if (g_ascii_isalpha (*spelling) && g_ascii_tolower (*spelling) != g_ascii_tolower (*text))
    return;
  match.end = skip_folded (text, spelling);
  if (match.end != NULL && match.end - text >= SHORTEST_NAME)
    match.end = skip_plural (match.end);
  consider (best, match);
}

/* Keys such as "mm2" and "m/s" are read piece by piece, like those that the table lacks. */
static gboolean
is_simple (const char *key)
{
  return strpbrk (key, "23/") == NULL;
}

static void
consider_unit (Match *best, Match match, const MwScanner *scanner)
{
  const MwUnit *unit = match.unit;
  const char *text = scanner->at;

  if (scanner->syntax == MW_SYNTAX_FORMULA) {
    if (*text == *unit->key && g_str_has_prefix (text, unit->key) && is_simple (unit->key))
      consider (best, (Match){ unit, match.is_time, text + strlen (unit->key) });
    return;
  }
  if (is_simple (unit->key)) {
    consider_spelling (best, match, text, unit->key);
    consider_spelling (best, match, text, unit->symbol);
  }
  for (const char *spelling = unit->spellings; *spelling != '\0'; spelling += *spelling == '|') {
    gsize length = strcspn (spelling, "|");

    /* In an expression N*m is a product like any other. */
    if (scanner->syntax == MW_SYNTAX_VALUE || memchr (spelling, '*', length) == NULL)
      consider_spelling (best, match, text, spelling);
    spelling += length;
  }
}

static Match
match_unit (const MwScanner *scanner)
{
  Match best = { 0 };
  guint n_units;
  const MwUnit *units = mw_unit_list (&n_units);

  if (*scanner->at == '\0' || (scanner->syntax != MW_SYNTAX_VALUE && mw_starts_link (scanner->at)))
    return best;
  for (guint i = 0; i < n_units; i++)
    consider_unit (&best, (Match){ &units[i] }, scanner);
  for (guint i = 0; i < G_N_ELEMENTS (times); i++)
    consider_unit (&best, (Match){ &times[i], TRUE }, scanner);
  return best;
}

static int
scan_power_word (MwScanner *scanner)
{
  for (guint i = 0; scanner->syntax != MW_SYNTAX_FORMULA && i < G_N_ELEMENTS (power_words); i++) {
    const char *end = skip_folded (scanner->at, power_words[i].word);

    if (end != NULL) {
      scanner->at = end;
      return power_words[i].power;
    }
  }
  return 1;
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
  return !mw_starts_word (next) || skip_folded (next, "per ") != NULL || skip_folded (next, "pro ") != NULL ||
         skip_folded (next, "je ") != NULL;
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
  Match match = match_unit (&rest);
  gboolean is_word = mw_starts_word (rest.at);

  if (match.unit == NULL || (power > 1 && match.unit->quantity != MW_QUANTITY_LENGTH))
    return FALSE;
  rest.at = match.end;
  if (is_word && power == 1 && (match.is_time || match.unit->quantity == MW_QUANTITY_LENGTH))
    power = scan_power_suffix (&rest);
  if (rest.syntax == MW_SYNTAX_FORMULA && g_ascii_isdigit (*rest.at))
    return FALSE;
  /* The full stop of an abbreviation: "3 ft. 5 in." */
  if (is_word && *rest.at == '.' && !g_ascii_isalnum (rest.at[1]))
    rest.at++;

  *self = mw_unit_term_for_unit (match.unit);
  if (match.is_time) {
    self->unit = NULL;
    self->dimension = (MwDimension){ .time = 1 };
  }
  if (power > 1)
    raise_term (self, power);
  *scanner = rest;
  return TRUE;
}

/* In an expression a slash with spaces is a division, which binds less tightly. */
static gboolean
scan_per (MwScanner *scanner)
{
  static const char *const words[] = { "/", " per ", " pro ", " je " };

  if (scanner->syntax == MW_SYNTAX_VALUE && *mw_skip_spaces (scanner->at) == '/') {
    scanner->at = mw_skip_spaces (mw_skip_spaces (scanner->at) + 1);
    return TRUE;
  }
  for (guint i = 0; i < G_N_ELEMENTS (words); i++) {
    const char *end = skip_folded (scanner->at, words[i]);

    if (end != NULL) {
      scanner->at = end;
      return TRUE;
    }
  }
  return FALSE;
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
mw_unit_term_refuse (const MwScanner *scanner, MwDimension expected, GError **error)
{
  g_autofree char *word = g_strndup (scanner->at, mw_skip_word (scanner->at) - scanner->at);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) candidates = NULL;
  guint n_units;
  const MwUnit *units = mw_unit_list (&n_units);

  /* Among equally near candidates the first is suggested, so those that fit go first. */
  for (int fitting = TRUE; fitting >= FALSE; fitting--) {
    for (guint i = 0; i < n_units; i++) {
      g_auto (GStrv) spellings = g_strsplit (units[i].spellings, "|", -1);

      if (mw_dimension_equal (mw_quantity_get_dimension (units[i].quantity), expected) != fitting)
        continue;
      g_strv_builder_add (builder, units[i].key);
      g_strv_builder_addv (builder, (const char **) spellings);
    }
  }
  candidates = g_strv_builder_end (builder);
  mw_set_unknown_error (error, word, (const char *const *) candidates, _ ("“%s” is an unknown unit."), word);
  if (error != NULL)
    (*error)->code = MW_ERROR_SYNTAX;
  return FALSE;
}
