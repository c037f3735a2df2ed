/* Respells a refused text in each way that it may have been meant, and keeps those that can be read. */
#include "quantity/mw-alternatives.h"

#include "quantity/mw-error.h"
#include "quantity/mw-format.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-quantity-private.h"
#include "quantity/mw-suggest.h"
#include "quantity/mw-unit-match.h"

#include <math.h>
#include <string.h>

#define MAX_SUGGESTIONS_TRIED 8

typedef struct {
  const char *pattern;
  const char *readings[2];
} Ambiguity;

#define WORD(words) " ?(?<![\\pL_.])(" words ")(?![\\pL_]|\\.\\pL)"

/* These differ in size, so no range may choose between them: 200 gallons fit wherever 240 do. */
static const Ambiguity words[] = {
  { WORD ("gp[mhd]|mgd|gals?|gallon(?:s|en?)?"), { " US \\1", " imp \\1" } },
  { WORD ("g\\.p\\.m\\.?"), { " US gpm", " imp gpm" } },
  { WORD ("g|ga\\.?|gauge|gage") "$", { " swg", " bwg" } },
  { WORD ("mils?"), { " thou", " mm" } },
  { WORD ("cms"), { " cm", " m³/s" } },
  /* And this has one reading: the hyphen of "a 14-foot wheel". */
  { "(?<=[\\d\\p{No}])-(?=\\pL)", { " " } },
};

#define GROUPED(mark) "(?<![\\d.,])([1-9]\\d{0,2})" mark "(?=\\d{3}(?![\\d.,]))"

#define DECIMALS "(\\d*?)0*(?!\\d)"

typedef struct {
  MwQuantity quantity;
  const MwReading *reading;
  GPtrArray *found; /* of MwAlternative */
  gboolean word_is_ambiguous;
} Search;

/* The pattern is a static string, and is compiled once. */
static const GRegex *
get_regex (const char *pattern)
{
  static GMutex mutex;
  static GHashTable *compiled;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&mutex);

  if (compiled == NULL)
    compiled = g_hash_table_new (NULL, NULL);
  if (!g_hash_table_contains (compiled, pattern))
    g_hash_table_insert (compiled, (char *) pattern, g_regex_new (pattern, G_REGEX_CASELESS, 0, NULL));
  return g_hash_table_lookup (compiled, pattern);
}

/* NULL where nothing matches. */
static char *
replace (const char *text, const char *pattern, const char *replacement)
{
  const GRegex *regex = get_regex (pattern);

  return g_regex_match (regex, text, 0, NULL) ? g_regex_replace (regex, text, -1, 0, replacement, 0, NULL)
                                              : NULL;
}

char *
mw_typed_respell_zoll (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  char *english =
    strcasestr (valid, "zoll") ? replace (valid, "(?<=[\\d\\p{No}])\\s*zoll(?![\\pL_\\d²³.])", " in") : NULL;

  return english != NULL ? english : g_steal_pointer (&valid);
}

static void
free_alternative (MwAlternative *self)
{
  g_free (self->text);
  g_free (self->label);
  g_free (self);
}

static Search
begin_search (MwQuantity quantity, const MwReading *reading)
{
  return (Search){ quantity, reading, g_ptr_array_new_with_free_func ((GDestroyNotify) free_alternative) };
}

static char *
show (const Search *self, double number)
{
  return mw_format_value (number, self->quantity, self->reading->units, MW_FORMAT_DEFAULT);
}

static gboolean
try_text (Search *self, const char *text)
{
  g_auto (MwTyped) typed = { 0 };
  g_autofree char *value = NULL;
  MwAlternative *alternative;

  if (!mw_typed_parse_literally (text, self->quantity, self->reading, &typed, NULL))
    return FALSE;
  value = show (self, typed.number);
  alternative = g_new (MwAlternative, 1);
  *alternative =
    (MwAlternative){ g_strdup (text),
                     g_str_equal (text, value) ? g_strdup (text) : g_strdup_printf ("%s (%s)", text, value),
                     typed.number };
  g_ptr_array_add (self->found, alternative);
  return TRUE;
}

static void
try_words (Search *self, const char *text)
{
  if (try_text (self, text))
    return;
  for (const Ambiguity *word = words; word < words + G_N_ELEMENTS (words); word++) {
    for (guint i = 0; i < G_N_ELEMENTS (word->readings) && word->readings[i]; i++) {
      g_autofree char *respelt = replace (text, word->pattern, word->readings[i]);

      if (respelt != NULL && try_text (self, respelt))
        self->word_is_ambiguous = TRUE;
    }
  }
}

/* The other decimal mark than the reader's may group thousands, and so does the Swiss apostrophe. In an
 * expression a comma may also separate values, so there nothing is tried. */
static void
try_numbers (Search *self, const char *text)
{
  const gboolean has_comma = self->reading->decimal_comma;
  g_autofree char *small = replace (text, has_comma ? GROUPED ("\\.") DECIMALS : GROUPED (",") DECIMALS,
                                    has_comma ? "\\1,\\2" : "\\1.\\2");
  g_autofree char *large = replace (text, has_comma ? GROUPED ("\\.") : GROUPED (","), "\\1");
  g_autofree char *swiss = replace (text, "(?<=\\d)'(?=\\d{3}(?![\\d\"]))", "");

  if (*text == '=' || (small == NULL && swiss == NULL)) {
    try_words (self, text);
  } else if (small == NULL) {
    try_words (self, swiss);
  } else {
    g_autofree char *whole = replace (small, "(?<=\\d)[.,](?!\\d)", "");

    try_words (self, whole != NULL ? whole : small);
    try_words (self, large);
  }
}

/* Among equally near spellings the first is suggested, so those of the quantity go first. The others can
 * only be part of a quotient. */
static GPtrArray *
list_spellings (MwQuantity quantity)
{
  GPtrArray *spellings = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  guint n_units;
  const MwUnit *units = mw_unit_list (&n_units);

  for (int fitting = TRUE; fitting >= FALSE; fitting--) {
    for (const MwUnit *unit = units; unit < units + n_units; unit++) {
      g_auto (GStrv) others = NULL;

      if (mw_dimension_equal (mw_quantity_get_dimension (unit->quantity),
                              mw_quantity_get_dimension (quantity)) != fitting)
        continue;
      others = g_strsplit (unit->spellings, "|", -1);
      g_ptr_array_add (spellings, g_strdup (unit->key));
      for (char **other = others; *other != NULL; other++)
        g_ptr_array_add (spellings, g_strdup (*other));
    }
  }
  return spellings;
}

/* Returns the spelling with which the text can be read, or NULL. */
static char *
try_spellings (Search *self, const char *text, const char *start, const char *end)
{
  g_autofree char *word = g_strndup (start, end - start);
  g_autoptr (GPtrArray) spellings = list_spellings (self->quantity);

  /* "cfms" is a plural of cfm, though it is as near to cfs. */
  if (g_ascii_tolower (end[-1]) == 's' && end - start > 1)
    g_ptr_array_insert (spellings, 0, g_strndup (start, end - start - 1));
  for (guint i = 0; i < MAX_SUGGESTIONS_TRIED; i++) {
    const char *nearest = mw_suggest (word, (const char *const *) spellings->pdata);
    g_autofree char *respelt = NULL;

    if (nearest == NULL)
      break;
    respelt = g_strdup_printf ("%.*s%s%s", (int) (start - text), text, nearest, end);
    if (try_text (self, respelt))
      return g_strdup (nearest);
    g_ptr_array_remove (spellings, (char *) nearest);
  }
  return NULL;
}

/* The word is the one that the error quotes. */
static char *
try_mending_word (Search *self, const char *text, const GError *cause)
{
  for (const char *at = text; cause->code == MW_ERROR_SYNTAX && *at != '\0';) {
    const char *end = mw_starts_word (at) ? mw_skip_word (at) : g_utf8_next_char (at);
    g_autofree char *complaint =
      mw_starts_word (at) ? g_strdup_printf (_ ("“%.*s” is an unknown unit."), (int) (end - at), at) : NULL;

    if (g_strcmp0 (complaint, cause->message) == 0)
      return try_spellings (self, text, at, end);
    at = end;
  }
  return NULL;
}

/* "51 inches wide", "Ø 3 m", "40 buckets". The words may say that it is another size than the field's, so the
 * rest is only offered. An unknown unit is not dropped. */
static gboolean
try_without_description (Search *self, const char *text)
{
  const gboolean has_sign = g_str_has_prefix (text, "Ø") || g_str_has_prefix (text, "⌀");
  g_autofree char *rest = g_strchug (g_strdup (has_sign ? g_utf8_next_char (text) : text));

  if (has_sign && try_text (self, rest))
    return TRUE;
  for (char *space; (space = strrchr (rest, ' ')) && space > rest && mw_starts_word (space + 1);) {
    *space = '\0';
    if ((self->quantity == MW_QUANTITY_COUNT ||
         !g_unichar_isdigit (g_utf8_get_char (g_utf8_prev_char (space)))) &&
        try_text (self, rest))
      return TRUE;
  }
  return FALSE;
}

static gboolean
is_in_range (const MwReading *reading, double number)
{
  return reading->min == reading->max || (number >= reading->min - fabs (reading->min) * MW_NOISE &&
                                          number <= reading->max + fabs (reading->max) * MW_NOISE);
}

static guint
count_in_range (const Search *self)
{
  guint count = 0;

  for (guint i = 0; i < self->found->len; i++)
    count += is_in_range (self->reading, ((MwAlternative *) self->found->pdata[i])->number);
  return count;
}

static void
keep_in_range (Search *self)
{
  for (guint i = self->found->len; i > 0; i--)
    if (!is_in_range (self->reading, ((MwAlternative *) self->found->pdata[i - 1])->number))
      g_ptr_array_remove_index (self->found, i - 1);
}

static void
refuse_ambiguous (const Search *self, const char *text, GError **error)
{
  MwAlternative *const *found = (MwAlternative *const *) self->found->pdata;
  g_autoptr (GString) first = g_string_new (found[0]->label);

  for (guint i = 1; i + 1 < self->found->len; i++)
    g_string_append_printf (first, ", %s", found[i]->label);
  g_set_error (error, MW_ERROR, MW_ERROR_AMBIGUOUS, _ ("“%s” is ambiguous: write %s or %s."), text,
               first->str, found[self->found->len - 1]->label);
}

static void
refuse_with_suggestion (Search *self, const char *text, const GError *cause, GError **error)
{
  g_autofree char *spelling = try_mending_word (self, text, cause);
  g_autoptr (GString) message = g_string_new (cause->message);

  if (spelling != NULL) {
    g_autofree char *value =
      show (self, ((MwAlternative *) self->found->pdata[self->found->len - 1])->number);

    g_string_append_printf (g_string_append_c (message, ' '), _ ("Did you mean “%s”? That would be %s."),
                            spelling, value);
  } else if (cause->code == MW_ERROR_SYNTAX && try_without_description (self, text)) {
    g_string_append_c (message, ' ');
    g_string_append_printf (message, _ ("Write only “%s”, if that is what this field asks for."),
                            ((MwAlternative *) self->found->pdata[self->found->len - 1])->text);
  }
  g_set_error_literal (error, cause->domain, cause->code, message->str);
}

gboolean
mw_typed_reconsider (const char *clean_text, MwQuantity quantity, const MwReading *reading,
                     const GError *cause, MwTyped *typed, GError **error)
{
  Search search = begin_search (quantity, reading);
  g_autoptr (GPtrArray) found = search.found;

  if (cause->code != MW_ERROR_LINK)
    try_numbers (&search, clean_text);
  if (count_in_range (&search) > (search.word_is_ambiguous ? 1 : 0))
    keep_in_range (&search);

  if (found->len == 1 && (cause->code == MW_ERROR_AMBIGUOUS || search.word_is_ambiguous) &&
      mw_typed_parse_literally (((MwAlternative *) found->pdata[0])->text, quantity, reading, typed, NULL)) {
    if (typed->understood == NULL)
      typed->understood = show (&search, typed->number);
    return TRUE;
  }
  if (found->len > 1 && search.word_is_ambiguous)
    refuse_ambiguous (&search, clean_text, error);
  else if (error != NULL)
    refuse_with_suggestion (&search, clean_text, cause, error);
  return FALSE;
}

GPtrArray *
mw_typed_list_alternatives (const char *text, MwQuantity quantity, const MwReading *reading)
{
  g_autofree char *clean = mw_scanner_clean_text (text, NULL);
  g_autoptr (GError) cause = NULL;
  g_auto (MwTyped) typed = { 0 };
  Search search = begin_search (quantity, reading);

  if (clean != NULL && !mw_typed_parse_literally (clean, quantity, reading, &typed, &cause)) {
    try_numbers (&search, clean);
    if (search.found->len == 0)
      g_free (try_mending_word (&search, clean, cause));
    if (search.found->len == 0 && cause->code == MW_ERROR_SYNTAX)
      try_without_description (&search, clean);
  } else if (clean != NULL && reading->thread == MW_THREAD_PITCH && !is_in_range (reading, typed.number)) {
    g_autofree char *counted = g_strconcat (clean, " tpi", NULL);

    try_text (&search, counted);
  }
  keep_in_range (&search);
  return search.found;
}
