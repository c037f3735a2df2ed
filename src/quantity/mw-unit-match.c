#include "quantity/mw-unit-match.h"

#include <string.h>

/* Shorter spellings are symbols, which have no plural: "ms" is not metres. */
#define SHORTEST_NAME 4
#define SHARP_S 0xDF
#define N_INITIALS 128

typedef struct {
  const char *text; /* up to its end or "|" */
  const MwUnit *unit;
  gboolean is_key;
  gboolean is_product; /* "N*m", which in an expression is a product like any other */
} Spelling;

/* Of Spelling, in the order of the table; NULL for an initial that none has. */
static GArray *spellings_by_initial[N_INITIALS];

/* All that lies beyond ASCII shares one place. */
static guint
find_initial (const char *text)
{
  return (guchar) *text < N_INITIALS ? (guchar) g_ascii_tolower (*text) : 0;
}

static void
index_spelling (Spelling spelling)
{
  GArray **list = &spellings_by_initial[find_initial (spelling.text)];

  if (*list == NULL)
    *list = g_array_new (FALSE, FALSE, sizeof (Spelling));
  g_array_append_val (*list, spelling);
}

static void
index_unit (const MwUnit *unit)
{
  /* Keys such as "mm2" and "m/s" are read piece by piece, like those that the table lacks. */
  if (strpbrk (unit->key, "23/") == NULL) {
    index_spelling ((Spelling){ unit->key, unit, .is_key = TRUE });
    index_spelling ((Spelling){ mw_unit_get_untranslated_symbol (unit), unit });
  }
  for (const char *text = unit->spellings; *text != '\0'; text += *text == '|') {
    const gsize length = strcspn (text, "|");

    index_spelling ((Spelling){ text, unit, .is_product = memchr (text, '*', length) != NULL });
    text += length;
  }
}

static gpointer
index_units (gpointer unused)
{
  guint n_units;
  const MwUnit *units = mw_unit_list (&n_units);

  for (guint i = 0; i < n_units; i++)
    index_unit (&units[i]);
  return NULL;
}

static const GArray *
list_candidates (const char *text)
{
  static GOnce once = G_ONCE_INIT;

  g_once (&once, index_units, NULL);
  return spellings_by_initial[find_initial (text)];
}

const char *
mw_skip_spelling (const char *text, const char *spelling)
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
    const char *end = mw_skip_spelling (text, endings[i]);

    if (end != NULL && !mw_starts_word (end))
      return end;
  }
  return text;
}

/* Where the spelling ends in the text, or NULL. */
static const char *
skip_candidate (const Spelling *spelling, const MwScanner *scanner)
{
  MwScanner rest = *scanner;
  const char *end;

  if (scanner->syntax == MW_SYNTAX_FORMULA)
    return spelling->is_key && mw_scanner_accept (&rest, spelling->text) ? rest.at : NULL;
  if (spelling->is_product && scanner->syntax != MW_SYNTAX_VALUE)
    return NULL;
  end = mw_skip_spelling (scanner->at, spelling->text);
  return end != NULL && end - scanner->at >= SHORTEST_NAME ? skip_plural (end) : end;
}

/* Before a bracket, "min" is the function. */
static gboolean
is_call (const Spelling *spelling, const char *end)
{
  return *mw_skip_spaces (end) == '(' &&
         (spelling->unit->quantity == MW_QUANTITY_TIME || spelling->unit->quantity == MW_QUANTITY_ROTATION);
}

MwUnitMatch
mw_unit_match (const MwScanner *scanner)
{
  const GArray *candidates = list_candidates (scanner->at);
  MwUnitMatch best = { 0 };

  if (candidates == NULL || (scanner->syntax != MW_SYNTAX_VALUE && mw_starts_link (scanner->at)))
    return best;
  for (guint i = 0; i < candidates->len; i++) {
    const Spelling *spelling = &g_array_index (candidates, Spelling, i);
    const char *end = skip_candidate (spelling, scanner);

    if (end != NULL && !mw_starts_word (end) && !is_call (spelling, end) &&
        (best.unit == NULL || end > best.end))
      best = (MwUnitMatch){ spelling->unit, end };
  }
  return best;
}
