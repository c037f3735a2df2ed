/* Reads numbers with either decimal mark, and refuses those that have two readings. */
#include "quantity/mw-numeral.h"

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-locale.h"
#include "quantity/mw-unit-term.h"

#include <errno.h>
#include <math.h>
#include <string.h>

#define GROUP 3

static const struct {
  const char *glyph;
  const char *spelt;
} vulgar_fractions[] = {
  { "½", "1/2" }, { "⅓", "1/3" }, { "⅔", "2/3" }, { "¼", "1/4" }, { "¾", "3/4" }, { "⅕", "1/5" },
  { "⅖", "2/5" }, { "⅗", "3/5" }, { "⅘", "4/5" }, { "⅙", "1/6" }, { "⅚", "5/6" }, { "⅐", "1/7" },
  { "⅛", "1/8" }, { "⅜", "3/8" }, { "⅝", "5/8" }, { "⅞", "7/8" }, { "⅑", "1/9" }, { "⅒", "1/10" },
};

static const char *
spell_vulgar_fraction (const char *text)
{
  for (guint i = 0; !mw_starts_ascii (text) && i < G_N_ELEMENTS (vulgar_fractions); i++)
    if (g_str_has_prefix (text, vulgar_fractions[i].glyph))
      return vulgar_fractions[i].spelt;
  return NULL;
}

static gboolean
is_mark (char c)
{
  return c == '.' || c == ',';
}

gboolean
mw_numeral_starts (const char *text)
{
  return g_ascii_isdigit (text[is_mark (*text) ? 1 : 0]) || spell_vulgar_fraction (text) != NULL;
}

/* Appends the digits of a run such as "¹⁵", given the ten glyphs, and returns its end. */
static const char *
append_small_digits (GString *digits, const char *text, const char *glyphs)
{
  const char *glyph;

  while (*text != '\0' && (glyph = g_utf8_strchr (glyphs, -1, g_utf8_get_char (text))) != NULL) {
    g_string_append_c (digits, (char) ('0' + g_utf8_pointer_to_offset (glyphs, glyph)));
    text = g_utf8_next_char (text);
  }
  return text;
}

/* As match_fraction(), for "⁷/₁₆". */
static char *
match_small_fraction (const char *text, const char **end)
{
  g_autoptr (GString) small = g_string_new (NULL);
  const char *slash = append_small_digits (small, text, "⁰¹²³⁴⁵⁶⁷⁸⁹");

  if (slash == text || *slash != '/')
    return NULL;
  *end = append_small_digits (g_string_append_c (small, '/'), slash + 1, "₀₁₂₃₄₅₆₇₈₉");
  return *end > slash + 1 ? g_strdup (small->str) : NULL;
}

/* The fraction that comes next, spelt as "7/16", or NULL. */
static char *
match_fraction (const char *text, const char **end)
{
  const char *slash = mw_skip_digits (text);

  if (spell_vulgar_fraction (text) != NULL) {
    *end = g_utf8_next_char (text);
    return g_strdup (spell_vulgar_fraction (text));
  }
  if (slash > text && *slash == '/' && g_ascii_isdigit (slash[1])) {
    *end = mw_skip_digits (slash + 1);
    return **end == '.' || (**end == ',' && g_ascii_isdigit ((*end)[1])) ? NULL
                                                                         : g_strndup (text, *end - text);
  }
  return mw_starts_ascii (text) ? NULL : match_small_fraction (text, end);
}

static gboolean
set_text (MwNumeral *self, const char *text, GError **error)
{
  if (g_strlcpy (self->text, text, sizeof self->text) < sizeof self->text)
    return TRUE;
  g_set_error (error, MW_ERROR, MW_ERROR_LIMIT, _ ("A number may be at most %d characters long."),
               MW_NUMERAL_SIZE - 1);
  return FALSE;
}

static gboolean
refuse_malformed (const char *written, GError **error)
{
  g_set_error (error, MW_ERROR, MW_ERROR_SYNTAX, _ ("“%s” is not a number."), written);
  return FALSE;
}

static gboolean
set_fraction (MwNumeral *self, const char *whole, const char *fraction, GError **error)
{
  g_autofree char *text = g_strconcat (whole, *whole != '\0' ? " " : "", fraction, NULL);
  double numerator = g_ascii_strtod (fraction, NULL);

  self->denominator = g_ascii_strtod (strchr (fraction, '/') + 1, NULL);
  if (self->denominator == 0) {
    g_set_error_literal (error, MW_ERROR, MW_ERROR_RANGE, _ ("The value contains a division by zero."));
    return FALSE;
  }
  if (*whole != '\0' && numerator >= self->denominator)
    return refuse_malformed (text, error);
  self->value = g_ascii_strtod (whole, NULL) + numerator / self->denominator;
  return set_text (self, text, error);
}

static gboolean
is_group (const char *text)
{
  return mw_skip_digits (text) == text + GROUP;
}

/* The end of the digits and of the marks and spaces that may be part of them. */
static const char *
skip_mantissa (const MwScanner *scanner)
{
  const char *at = mw_skip_digits (scanner->at);

  while (TRUE) {
    gboolean mark = *at == '.' || (*at == ',' && scanner->comma != MW_COMMA_SEPARATES);
    gboolean space = *at == ' ' && scanner->syntax != MW_SYNTAX_FORMULA;

    if (!(mark && g_ascii_isdigit (at[1])) && !(space && is_group (at + 1)))
      return at;
    at = mw_skip_digits (at + 1);
  }
}

static const char *
skip_exponent (const char *text)
{
  const char *digits;

  if (*text != 'e' && *text != 'E')
    return text;
  digits = text + (text[1] == '-' || text[1] == '+' ? 2 : 1);
  return g_ascii_isdigit (*digits) ? mw_skip_digits (digits) : text;
}

/* Whether the text up to the end is a whole number in groups of three with one kind of separator. */
static gboolean
is_grouped (const char *text, const char *end)
{
  const char *first = mw_skip_digits (text);

  if (first == text || first - text > GROUP || *text == '0')
    return FALSE;
  for (const char *at = first; at < end; at += 1 + GROUP)
    if (*at != *first || !is_group (at + 1))
      return FALSE;
  return TRUE;
}

/* The last mark, unless it repeats and so must group thousands; else the end of the text. */
static const char *
find_decimal_mark (const char *mantissa)
{
  const char *end = mantissa + strlen (mantissa);

  for (const char *at = end; at > mantissa; at--)
    if (!g_ascii_isdigit (at[-1]))
      return is_mark (at[-1]) && strchr (mantissa, at[-1]) == at - 1 ? at - 1 : end;
  return end;
}

static gboolean
refuse_two_readings (const char *mantissa, const char *mark, gboolean decimal_comma, GError **error)
{
  int n_whole = (int) (mark - mantissa);
  int n_decimals = GROUP;
  g_autofree char *small = NULL;
  g_autofree char *large = g_strdup_printf ("%.*s%s", n_whole, mantissa, mark + 1);

  while (n_decimals > 0 && mark[n_decimals] == '0')
    n_decimals--;
  small = g_strdup_printf ("%.*s%.*s%.*s", n_whole, mantissa, MIN (n_decimals, 1), decimal_comma ? "," : ".",
                           n_decimals, mark + 1);
  g_set_error (error, MW_ERROR, MW_ERROR_AMBIGUOUS, _ ("“%s” is ambiguous: write %s or %s."), mantissa, small,
               large);
  return FALSE;
}

static gboolean
check_marks (const char *mantissa, const char *mark, const MwScanner *scanner, GError **error)
{
  if (mw_skip_digits (mantissa) != mark)
    return is_grouped (mantissa, mark) || refuse_malformed (mantissa, error);

  if (*mark == ',' && scanner->comma == MW_COMMA_UNCLEAR) {
    int n_whole = (int) (mark - mantissa);

    g_set_error (error, MW_ERROR, MW_ERROR_AMBIGUOUS,
                 _ ("“%s” is ambiguous: write %.*s.%s for one number or %.*s; %s for two."), mantissa,
                 n_whole, mantissa, mark + 1, n_whole, mantissa, mark + 1);
    return FALSE;
  }
  if (*mark == (scanner->decimal_comma ? '.' : ',') && is_grouped (mantissa, mark + 1))
    return refuse_two_readings (mantissa, mark, scanner->decimal_comma, error);
  return TRUE;
}

static gboolean
scan_decimal (MwNumeral *self, MwScanner *scanner, GError **error)
{
  const char *exponent = skip_mantissa (scanner);
  const char *end = skip_exponent (exponent);
  g_autofree char *mantissa = g_strndup (scanner->at, exponent - scanner->at);
  const char *mark = find_decimal_mark (mantissa);
  g_autoptr (GString) text = g_string_new (mark == mantissa ? "0" : "");

  if (*mantissa == '\0')
    return mw_scanner_refuse (scanner, error);
  if (!check_marks (mantissa, mark, scanner, error))
    return FALSE;
  for (const char *at = mantissa; *at != '\0'; at++)
    if (at == mark || g_ascii_isdigit (*at))
      g_string_append_c (text, at == mark ? '.' : *at);
  g_string_append_len (text, exponent, end - exponent);

  self->value = g_ascii_strtod (text->str, NULL);
  if (errno == ERANGE || !isfinite (self->value)) {
    g_set_error (error, MW_ERROR, MW_ERROR_RANGE, _ ("The number %s is out of range."), text->str);
    return FALSE;
  }
  /* "5." is what a field holds on the way to "5.5". */
  if (scanner->syntax == MW_SYNTAX_VALUE && mw_skip_digits (scanner->at) == end && is_mark (*end))
    end++;
  scanner->at = end;
  return set_text (self, text->str, error);
}

/* Whether "3/4" is one number here. In an expression it is so only before a unit: 3/4 in. */
static gboolean
is_whole_fraction (const MwScanner *scanner, const char *end)
{
  MwScanner rest = *scanner;
  MwUnitTerm unit;

  rest.at = mw_skip_spaces (end);
  return scanner->syntax == MW_SYNTAX_VALUE || !g_ascii_isdigit (*scanner->at) ||
         mw_unit_term_scan (&unit, &rest);
}

gboolean
mw_numeral_scan (MwNumeral *self, MwScanner *scanner, GError **error)
{
  const char *gap = mw_skip_digits (scanner->at);
  g_autofree char *whole = g_strndup (scanner->at, gap - scanner->at);
  gboolean joined = *gap == ' ' || (*gap == '-' && scanner->syntax == MW_SYNTAX_VALUE);
  const char *end = NULL;
  g_autofree char *fraction = match_fraction (scanner->at, &end);

  *self = (MwNumeral){ 0 };
  if (fraction != NULL && is_whole_fraction (scanner, end)) {
    scanner->at = end;
    return set_fraction (self, "", fraction, error);
  }
  if (fraction == NULL && *whole != '\0' &&
      (fraction = match_fraction (joined ? gap + 1 : gap, &end)) != NULL) {
    scanner->at = end;
    return set_fraction (self, whole, fraction, error);
  }
  return scan_decimal (self, scanner, error);
}

void
mw_append_fraction (GString *text, gint64 numerator, gint64 denominator)
{
  gint64 whole = numerator / denominator;
  gint64 rest = numerator % denominator;
  gint64 divisor = denominator;

  for (gint64 other = rest; other != 0;) {
    gint64 remainder = divisor % other;

    divisor = other;
    other = remainder;
  }
  if (whole != 0 || rest == 0)
    g_string_append_printf (text, "%" G_GINT64_FORMAT "%s", whole, rest != 0 ? " " : "");
  if (rest != 0)
    g_string_append_printf (text, "%" G_GINT64_FORMAT "/%" G_GINT64_FORMAT, rest / divisor,
                            denominator / divisor);
}

char *
mw_localize_decimal_mark (char *text)
{
  return mw_locale_get ().decimal_comma ? g_strdelimit (text, ".", ',') : text;
}
