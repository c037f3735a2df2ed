#include "app/window/add/mw-catalogue.h"

#include <string.h>

#include "components/mw-registry.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-locale.h"

#define SHORTEST_TELLING_WORD 4

static char *
fold (const char *text)
{
  g_autofree char *ascii = g_str_to_ascii (text, "C");

  return g_strstrip (g_strdelimit (g_ascii_strdown (ascii, -1), "-", ' '));
}

/* Each phrase stands between commas. */
static void
add_phrases (GString *list, const char *text)
{
  g_autofree char *folded = fold (text);
  g_auto (GStrv) phrases = g_strsplit_set (folded, ",|", -1);

  for (char **phrase = phrases; *phrase; phrase++)
    g_string_append_printf (list, ",%s,", g_strstrip (*phrase));
}

static void
add_translations (GString *list, const char *message)
{
  for (MwLanguage language = 0; message && language < mw_language_get_count (); language++)
    add_phrases (list, mw_gettext_in (language, message));
}

static void
add_choices (GString *list, const MwType *type)
{
  for (guint i = 0; i < mw_type_get_n_fields (type); i++) {
    const MwField *field = mw_type_get_field (type, i);

    for (const MwChoice *choice = field->primary ? field->choices : NULL; choice && choice->key; choice++) {
      add_translations (list, choice->name);
      add_phrases (list, choice->synonyms ? choice->synonyms : "");
    }
  }
}

static MwCatalogueEntry *
entry_new (const MwType *type, const MwStarter *starter)
{
  const char *name = starter ? starter->name : type->name;
  const char *summary = starter ? starter->summary : type->summary;
  MwCatalogueEntry *self = g_new (MwCatalogueEntry, 1);

  *self = (MwCatalogueEntry){ type,
                              starter,
                              _ (name),
                              _ (summary),
                              starter ? _ ("Start from a job") : _ (type->group),
                              g_string_new (NULL) };
  add_translations (self->names, name);
  self->words = g_string_new (self->names->str);
  add_translations (self->words, starter ? starter->words : type->words);
  /* Whoever looks for a type is also shown its jobs. */
  add_translations (self->words, type->name);
  self->description = g_string_new (self->words->str);
  add_translations (self->description, summary);
  add_translations (self->description, type->words);
  add_choices (self->description, type);
  return self;
}

static void
entry_free (MwCatalogueEntry *self)
{
  g_string_free (self->names, TRUE);
  g_string_free (self->words, TRUE);
  g_string_free (self->description, TRUE);
  g_free (self);
}

/* Those without a rank come last. */
static int
compare_ranks (gconstpointer a, gconstpointer b)
{
  const guint first = (*(MwCatalogueEntry *const *) a)->starter->rank - 1;
  const guint second = (*(MwCatalogueEntry *const *) b)->starter->rank - 1;

  return (first > second) - (first < second);
}

GPtrArray *
mw_catalogue_new (void)
{
  GPtrArray *entries = g_ptr_array_new_with_free_func ((GDestroyNotify) entry_free);

  for (const MwType *const *type = mw_registry_list (); *type; type++)
    for (const MwStarter *starter = (*type)->starters; starter && starter->name; starter++)
      g_ptr_array_add (entries, entry_new (*type, starter));
  g_ptr_array_sort (entries, compare_ranks);
  for (const MwType *const *type = mw_registry_list (); *type; type++)
    g_ptr_array_add (entries, entry_new (*type, NULL));
  return entries;
}

static gboolean
holds_all (const GString *list, GStrv words)
{
  for (char **word = words; *word; word++)
    if (strstr (list->str, *word) == NULL)
      return FALSE;
  return TRUE;
}

static gboolean
holds_any (const GString *list, GStrv words)
{
  for (char **word = words; *word; word++)
    if (strlen (*word) >= SHORTEST_TELLING_WORD && strstr (list->str, *word))
      return TRUE;
  return FALSE;
}

MwMatch
mw_catalogue_entry_match (const MwCatalogueEntry *self, const char *query)
{
  g_autofree char *folded = fold (query);
  g_autofree char *phrase = g_strconcat (",", folded, ",", NULL);
  g_auto (GStrv) words = g_strsplit (folded, " ", -1);

  if (*folded && strstr (self->words->str, phrase))
    return strstr (self->names->str, phrase) ? MW_MATCH_WHOLE_NAME : MW_MATCH_WHOLE_WORD;
  if (holds_all (self->words, words))
    return holds_all (self->names, words) ? MW_MATCH_IN_NAME : MW_MATCH_IN_WORDS;
  if (holds_all (self->description, words))
    return MW_MATCH_IN_DESCRIPTION;
  return holds_any (self->words, words) ? MW_MATCH_IN_PART : MW_MATCH_NONE;
}
