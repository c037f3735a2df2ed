/* Finds the nearest word by edit distance, where swapping two neighbours counts as one slip. */
#include "quantity/mw-suggest.h"

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"

#include <string.h>

#define MAX_WORD 64
#define MAX_SLIPS 3
#define LETTERS_PER_SLIP 3
#define SHORTEST_FRAGMENT 4

static guint
edit_distance (const char *word, const char *candidate)
{
  glong rows;
  glong columns;
  g_autofree gunichar *a = g_utf8_to_ucs4_fast (word, -1, &rows);
  g_autofree gunichar *b = g_utf8_to_ucs4_fast (candidate, -1, &columns);
  guint cost[MAX_WORD + 1][MAX_WORD + 1];

  for (guint i = 0; i <= rows; i++) {
    for (guint j = 0; j <= columns; j++) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      cost[i][j] = MIN (cost[i - 1][j], cost[i][j - 1]) + 1;
      cost[i][j] = MIN (cost[i][j], cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        cost[i][j] = MIN (cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost[rows][columns];
}

/* NULL for a word too long to be a slip of anything. */
static char *
fold (const char *word)
{
  g_autofree char *valid = g_strstrip (g_utf8_make_valid (word, (gssize) strnlen (word, MAX_WORD + 1)));
  g_autofree char *folded =
    g_str_is_ascii (valid) ? g_ascii_strdown (valid, -1) : g_utf8_casefold (valid, -1);

  return strlen (folded) <= MAX_WORD ? g_strdelimit (g_steal_pointer (&folded), " -", '_') : NULL;
}

/* A part of a candidate, "diameter" of "outer_diameter", ranks behind every misspelling. */
static guint
remoteness (const char *word, const char *candidate)
{
  const glong length = g_utf8_strlen (word, -1), surplus = g_utf8_strlen (candidate, -1) - length;
  const glong allowed = CLAMP (length / LETTERS_PER_SLIP, 1, MAX_SLIPS);

  if (ABS (surplus) <= allowed) {
    const guint distance = edit_distance (word, candidate);

    if (distance < length && distance <= allowed)
      return distance;
  }
  if (length >= SHORTEST_FRAGMENT && strstr (candidate, word) != NULL)
    return MAX_SLIPS + (guint) surplus;
  return G_MAXUINT;
}

const char *
mw_suggest (const char *word, const char *const *candidates)
{
  g_autofree char *folded = fold (word);
  const char *nearest = NULL;
  guint least = G_MAXUINT;

  for (guint i = 0; folded != NULL && candidates != NULL && candidates[i] != NULL; i++) {
    g_autofree char *candidate = fold (candidates[i]);
    guint distance = candidate != NULL ? remoteness (folded, candidate) : G_MAXUINT;

    if (distance < least) {
      least = distance;
      nearest = candidates[i];
    }
  }
  return nearest;
}

void
mw_set_unknown_error (GError **error, const char *word, const char *const *candidates, const char *format,
                      ...)
{
  g_autofree char *sentence = NULL;
  g_autoptr (GString) message = NULL;
  const char *nearest;
  va_list arguments;

  if (error == NULL)
    return;
  va_start (arguments, format);
  sentence = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  message = g_string_new (sentence);
  nearest = mw_suggest (word, candidates);
  if (nearest != NULL) {
    g_string_append (message, g_str_has_suffix (sentence, ".") ? " " : ". ");
    g_string_append_printf (message, _ ("Did you mean “%s”?"), nearest);
  }
  g_set_error_literal (error, MW_ERROR, MW_ERROR_UNKNOWN, message->str);
}
