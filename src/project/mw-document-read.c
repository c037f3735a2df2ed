/* Reads a project from JSON. Each member that is understood is taken out of its object, and what is
 * left is kept for saving. */
#include "project/mw-document.h"

#include <string.h>

#include "components/mw-registry.h"
#include "project/mw-project-file.h"
#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-suggest.h"

#define MAX_WARNINGS 20

typedef struct {
  MwSnapshot *snapshot;
  GHashTable *ids;
  GPtrArray *warnings;
} Reader;

/* Where a warning's error should go; NULL once there are enough. */
static GError **
if_wanted (const Reader *self, GError **error)
{
  return self->warnings && self->warnings->len <= MAX_WARNINGS ? error : NULL;
}

/* Clears the cause, which may be NULL. */
static void
warn (const Reader *self, const char *id, GError **cause)
{
  if (*cause == NULL)
    return;
  if (id)
    g_prefix_error (cause, "%s: ", id);
  g_ptr_array_add (self->warnings,
                   self->warnings->len < MAX_WARNINGS
                     ? g_strdup_printf (_ ("%s It is not used, and is kept on saving."), (*cause)->message)
                     : g_strdup (_ ("More that is unknown is kept likewise.")));
  g_clear_error (cause);
}

static void
warn_of_unknown_keys (const Reader *self, const char *id, JsonObject *object, const char *const *known)
{
  g_autoptr (GList) keys = json_object_get_members (object);
  g_autoptr (GError) cause = NULL;

  for (const GList *key = keys; key; key = key->next) {
    g_autofree char *word = mw_error_shorten_quote (key->data);

    if (!g_strv_contains (known, word))
      mw_set_unknown_error (if_wanted (self, &cause), word, known, _ ("The key “%s” is unknown."), word);
    warn (self, id, &cause);
  }
}

static void
keep_rest (char **kept, JsonObject *object)
{
  g_autofree char *packed = mw_json_pack (object);

  mw_ref_string_set (kept, packed);
}

/* NULL where the member is missing or null. */
static char *
take_text (JsonObject *object, const char *key)
{
  JsonNode *node = json_object_get_member (object, key);
  char *text = node && !JSON_NODE_HOLDS_NULL (node) ? mw_json_to_text (node) : NULL;

  if (node)
    json_object_remove_member (object, key);
  return text;
}

static char *
take_word (JsonObject *object, const char *key)
{
  g_autofree char *text = take_text (object, key);

  return text ? g_ascii_strdown (g_strstrip (text), -1) : NULL;
}

static gboolean
read_values (const Reader *self, MwRecord *record, JsonObject *component, gboolean pins, GError **error)
{
  const char *member = pins ? "pinned" : "inputs";
  JsonObject *values = mw_json_get_object (component, member);
  g_autoptr (GList) keys = values ? json_object_get_members (values) : NULL;
  g_autoptr (GError) cause = NULL;

  if (!json_object_has_member (component, member))
    return TRUE;
  if (values == NULL && !json_object_get_null_member (component, member)) {
    g_set_error (error, MW_ERROR, MW_ERROR_SYNTAX, _ ("%s: “%s” must be keys and values in braces."),
                 record->id, member);
    return FALSE;
  }

  for (const GList *key = keys; key; key = key->next) {
    g_autofree char *word = mw_error_shorten_quote (key->data);
    g_autofree char *text = NULL;

    if (!(pins ? mw_type_find_pinnable : mw_type_find_input) (record->type, word, if_wanted (self, &cause))) {
      warn (self, record->id, &cause);
      if (record->stray == NULL)
        mw_ref_string_set (&record->stray, word);
      continue;
    }
    text = take_text (values, word);
    if (text || !pins)
      mw_record_adopt_text (record, mw_record_find (record, word), text ? text : "", self->snapshot->units);
  }
  if (values == NULL || json_object_get_size (values) == 0)
    json_object_remove_member (component, member);
  return TRUE;
}

static gboolean
check_id (const Reader *self, const char *id, GError **error)
{
  const guint number = self->snapshot->records->len + 1;
  g_autofree char *word = id ? mw_error_shorten_quote (id) : NULL;

  if (id == NULL)
    g_set_error (error, MW_ERROR, MW_ERROR_SYNTAX, _ ("Component %u has no “%s”."), number, "id");
  else if (!mw_id_is_valid (id))
    g_set_error (error, MW_ERROR, MW_ERROR_SYNTAX,
                 _ ("Component %u has the id “%s”. An id begins with a letter from a to z, and goes on with "
                    "such letters, digits and underscores, up to %u in all."),
                 number, word, MW_MAX_ID_LENGTH);
  else if (!g_hash_table_add (self->ids, g_strdup (id)))
    g_set_error (error, MW_ERROR, MW_ERROR_SYNTAX, _ ("Two components have the id “%s”."), word);
  else
    return TRUE;
  return FALSE;
}

static const MwType *
find_type (const Reader *self, const char *id, const char *key)
{
  g_autofree char *word = mw_error_shorten_quote (key);
  g_autofree char *folded = g_strdelimit (g_ascii_strdown (g_strstrip (word), -1), "_ ", '-');
  g_autoptr (GError) cause = NULL;
  const MwType *type = mw_registry_find (folded, if_wanted (self, &cause));

  warn (self, id, &cause);
  return type;
}

static gboolean
read_component (const Reader *self, JsonObject *object, GError **error)
{
  static const char *const known[] = { "id", "type", "name", "inputs", "pinned", NULL };
  g_autofree char *id = object ? take_text (object, "id") : NULL;
  g_autofree char *type_key = NULL;
  g_autofree char *name = NULL;
  const MwType *type;
  MwRecord *record;

  if (!check_id (self, id, error))
    return FALSE;
  type_key = take_text (object, "type");
  if (type_key == NULL) {
    g_set_error (error, MW_ERROR, MW_ERROR_SYNTAX, _ ("Component %u has no “%s”."),
                 self->snapshot->records->len + 1, "type");
    return FALSE;
  }
  type = find_type (self, id, type_key);
  record = mw_record_new (id, type ? type->key : type_key, type);
  g_ptr_array_add (self->snapshot->records, record);

  name = take_text (object, "name");
  mw_ref_string_set (&record->name, name && *name ? name : NULL);
  if (type) {
    if (!read_values (self, record, object, FALSE, error) || !read_values (self, record, object, TRUE, error))
      return FALSE;
    warn_of_unknown_keys (self, id, object, known);
  }
  keep_rest (&record->kept, object);
  return TRUE;
}

static gboolean
read_components (const Reader *self, JsonObject *root, GError **error)
{
  JsonNode *node = json_object_get_member (root, "components");
  JsonArray *list = node && JSON_NODE_HOLDS_ARRAY (node) ? json_node_get_array (node) : NULL;

  if (node == NULL)
    return TRUE;
  if (list == NULL) {
    g_set_error_literal (error, MW_ERROR, MW_ERROR_SYNTAX,
                         _ ("“components” must be a list in square brackets."));
    return FALSE;
  }
  if (json_array_get_length (list) > MW_MAX_COMPONENTS) {
    g_set_error (error, MW_ERROR, MW_ERROR_LIMIT, _ ("A project holds at most %u components."),
                 MW_MAX_COMPONENTS);
    return FALSE;
  }
  for (guint i = 0; i < json_array_get_length (list); i++) {
    JsonNode *element = json_array_get_element (list, i);

    if (!read_component (self, JSON_NODE_HOLDS_OBJECT (element) ? json_node_get_object (element) : NULL,
                         error))
      return FALSE;
  }
  json_object_remove_member (root, "components");
  return TRUE;
}

static gboolean
check_format (JsonObject *root, GError **error)
{
  g_autofree char *format = take_word (root, "format");
  g_autofree char *version = take_word (root, "version");
  g_autofree char *word = mw_error_shorten_quote (version ? version : "");
  char *end;
  const double number = g_ascii_strtod (word, &end);

  if (g_strcmp0 (format, MW_FORMAT_NAME) != 0)
    g_set_error_literal (error, MW_ERROR, MW_ERROR_SYNTAX,
                         _ ("This is not a Millwright project: its “format” is not “millwright”."));
  else if (number > MW_FILE_VERSION)
    g_set_error (error, MW_ERROR, MW_ERROR_VERSION,
                 _ ("It has format version %s, and this Millwright reads version %u. Open it with a newer "
                    "release."),
                 word, MW_FILE_VERSION);
  else if (number != MW_FILE_VERSION || *end != '\0')
    g_set_error (error, MW_ERROR, MW_ERROR_SYNTAX, _ ("Its “version” is missing or wrong; it should be %u."),
                 MW_FILE_VERSION);
  else
    return TRUE;
  return FALSE;
}

/* Bare numbers depend on the units, so a file with unknown ones cannot be read. */
static gboolean
read_heading (MwSnapshot *snapshot, JsonObject *root, GError **error)
{
  g_autofree char *title = take_text (root, "title");
  g_autofree char *author = take_text (root, "author");
  g_autofree char *units = take_word (root, "units");
  g_autofree char *word = units ? mw_error_shorten_quote (units) : NULL;

  mw_ref_string_set (&snapshot->title, title ? title : "");
  mw_ref_string_set (&snapshot->author, author ? author : "");
  if (word == NULL || mw_unit_system_from_key (word, &snapshot->units, error))
    return TRUE;
  g_prefix_error (error, "units: ");
  return FALSE;
}

MwSnapshot *
mw_document_read (JsonObject *root, GPtrArray *warnings, GError **error)
{
  static const char *const known[] = { "format", "version", "title", "author", "units", "components", NULL };
  g_autoptr (MwSnapshot) snapshot = mw_snapshot_new (MW_UNITS_METRIC);
  g_autoptr (GHashTable) ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  const Reader self = { snapshot, ids, warnings };

  if (!check_format (root, error) || !read_heading (snapshot, root, error) ||
      !read_components (&self, root, error))
    return NULL;
  warn_of_unknown_keys (&self, NULL, root, known);
  keep_rest (&snapshot->kept, root);
  return g_steal_pointer (&snapshot);
}
