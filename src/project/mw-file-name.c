/* Turns a title into a file name that Linux, Windows and memory sticks all take. */
#include "project/mw-project-file.h"

#include <string.h>

#include "quantity/mw-i18n.h"

#define MAX_STEM_BYTES 100

static gboolean
is_gap (gunichar character)
{
  return !g_unichar_isgraph (character) || g_unichar_isspace (character) ||
         g_utf8_strchr ("/\\:*?\"<>|", -1, character) != NULL;
}

static gboolean
is_windows_device (const char *stem)
{
  return g_regex_match_simple ("^(con|prn|aux|nul|com[0-9]|lpt[0-9])(\\.|$)", stem, G_REGEX_CASELESS, 0);
}

char *
mw_suggest_file_name (const char *title, const char *ending)
{
  g_autofree char *valid = g_utf8_make_valid (title ? title : "", -1);
  GString *name = g_string_new (NULL);

  for (const char *at = valid; *at && name->len < MAX_STEM_BYTES; at = g_utf8_next_char (at)) {
    const gunichar character = is_gap (g_utf8_get_char (at)) ? ' ' : g_utf8_get_char (at);

    /* A leading dot would hide the file, and a leading hyphen would read as an option. */
    if (name->len == 0 ? character == ' ' || character == '.' || character == '-'
                       : character == ' ' && name->str[name->len - 1] == ' ')
      continue;
    g_string_append_unichar (name, character);
  }
  while (name->len > 0 && strchr (" .", name->str[name->len - 1]))
    g_string_truncate (name, name->len - 1);
  if (name->len == 0)
    g_string_append (name, C_ ("file name", "Untitled"));
  if (is_windows_device (name->str))
    g_string_prepend_c (name, '_');
  g_string_append (name, ending);
  return g_string_free (name, FALSE);
}
