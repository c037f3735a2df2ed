/* Looks messages up in the German catalogue that is built into the library. libc's gettext cannot
 * do this job: its language is the whole process's, and it needs a generated locale. */
#include "quantity/mw-i18n.h"

#include "mw-catalogue.h"
#include "quantity/mw-locale.h"

#include <string.h>

#define CONTEXT_END '\004'

/* Byte offsets in a .mo file's header, and within an entry of its two tables. */
enum {
  MO_COUNT = 8,
  MO_ORIGINALS = 12,
  MO_TRANSLATIONS = 16,
  MO_ENTRY_OFFSET = 4,
  MO_ENTRY_SIZE = 8,
};

static guint32
read_word (const char *file, gsize offset)
{
  guint32 word;

  memcpy (&word, file + offset, sizeof word);
  return GUINT32_FROM_LE (word);
}

static const char *
read_string (const char *file, gsize table, guint index)
{
  return file + read_word (file, read_word (file, table) + index * MO_ENTRY_SIZE + MO_ENTRY_OFFSET);
}

static gpointer
index_catalogue (gpointer unused)
{
  /* The bytes lie in the executable, so the strings outlive this reference. */
  g_autoptr (GBytes) bytes =
    g_resource_lookup_data (mw_catalogue_get_resource (), "/org/millwright/catalogue/de.mo", 0, NULL);
  const char *file = g_bytes_get_data (bytes, NULL);
  GHashTable *index = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < read_word (file, MO_COUNT); i++)
    g_hash_table_insert (index, (gpointer) read_string (file, MO_ORIGINALS, i),
                         (gpointer) read_string (file, MO_TRANSLATIONS, i));
  return index;
}

static const char *
translate (const char *message)
{
  static GOnce once = G_ONCE_INIT;

  /* The empty message would find the catalogue's header. */
  if (mw_locale_get ().language != MW_LANGUAGE_GERMAN || *message == '\0')
    return NULL;
  return g_hash_table_lookup (g_once (&once, index_catalogue, NULL), message);
}

static const char *
without_context (const char *message)
{
  const char *end = strchr (message, CONTEXT_END);

  return end != NULL ? end + 1 : message;
}

const char *
mw_gettext (const char *message)
{
  const char *translation;

  if (message == NULL)
    return NULL;
  translation = translate (message);
  return translation != NULL ? translation : without_context (message);
}

const char *
mw_ngettext (const char *singular, const char *plural, gulong count)
{
  const char *forms = translate (singular);

  if (forms == NULL)
    return without_context (count == 1 ? singular : plural);
  /* German counts as English does, and the plural follows the singular's terminator. */
  return count == 1 ? forms : forms + strlen (forms) + 1;
}
