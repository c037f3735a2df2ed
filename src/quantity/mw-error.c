#include "quantity/mw-error.h"

#define MAX_QUOTED 60 /* characters */

GQuark
mw_error_quark (void)
{
  return g_quark_from_static_string ("mw-error-quark");
}

char *
mw_error_shorten_quote (const char *word)
{
  g_autofree char *start = NULL;

  if (g_utf8_strlen (word, -1) <= MAX_QUOTED)
    return g_strdup (word);
  start = g_utf8_substring (word, 0, MAX_QUOTED);
  return g_strconcat (start, "…", NULL);
}
