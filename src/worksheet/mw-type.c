#include "worksheet/mw-type.h"

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-suggest.h"
#include "worksheet/mw-plan.h"

static const MwField notes[] = {
  {
    .key = MW_KEY_NOTES,
    .name = NC_ ("user’s", "Notes"),
    .help = N_ ("Where, when and by whom it was measured, or anything else. The report prints them."),
    .kind = MW_FIELD_TEXT,
    .preset = "",
  },
  { NULL },
};

const MwSection mw_notes_section = { NC_ ("user’s", "Notes"), notes };

static const MwField sizes_inputs[] = {
  {
    .key = MW_KEY_SIZES,
    .name = N_ ("Sizes"),
    .help =
      N_ ("Rounds each size to one that is sold or that a rule can measure, to the safe side. Pins stay."),
    .kind = MW_FIELD_CHOICE,
    .choices =
      MW_CHOICES ({ "exact", NC_ ("sizes", "As calculated") }, { "metric", NC_ ("sizes", "Metric stock") },
                  { "inch", NC_ ("sizes", "Inch stock") }, { "zoll", NC_ ("sizes", "Prussian Zoll") }),
    .preset = "exact",
  },
  { NULL },
};

const MwSection mw_sizes_section = { N_ ("Workshop"), sizes_inputs };

guint
mw_type_get_n_fields (const MwType *self)
{
  return mw_plan_get (self)->n_fields;
}

const MwField *
mw_type_get_field (const MwType *self, guint index)
{
  return mw_plan_get (self)->fields[index].field;
}

gboolean
mw_field_is_input (const MwField *self)
{
  return self->rules == NULL;
}

gboolean
mw_field_may_be_unknown (const MwField *self)
{
  return mw_field_is_input (self) && self->kind == MW_FIELD_NUMBER && (self->measured || self->estimate);
}

const MwField *
mw_type_find_field (const MwType *self, const char *key)
{
  const MwPlan *plan = mw_plan_get (self);
  const int index = mw_plan_find (plan, key);

  return index < 0 ? NULL : plan->fields[index].field;
}

static gboolean
is_pinnable (const MwField *field)
{
  return field->pinning != MW_PIN_NEVER;
}

static const MwField *
find_among (const MwType *self, const char *key, gboolean (*wanted) (const MwField *field), GError **error)
{
  const MwField *found = mw_type_find_field (self, key);
  g_autoptr (GPtrArray) keys = NULL;

  if (found && wanted (found))
    return found;

  if (found && mw_field_is_input (found))
    g_set_error (error, MW_ERROR, MW_ERROR_UNKNOWN, _ ("“%s” is an input: set it instead of pinning it."),
                 key);
  else if (found && is_pinnable (found))
    g_set_error (error, MW_ERROR, MW_ERROR_UNKNOWN, _ ("“%s” is a result: pin it instead of setting it."),
                 key);
  else if (found)
    g_set_error (error, MW_ERROR, MW_ERROR_UNKNOWN,
                 _ ("“%s” follows from the other values, and cannot be set or pinned."), key);
  if (found || error == NULL)
    return NULL;

  keys = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  for (guint i = 0; i < mw_type_get_n_fields (self); i++)
    if (wanted (mw_type_get_field (self, i)))
      g_ptr_array_add (keys, (char *) mw_type_get_field (self, i)->key);
  mw_set_unknown_error (error, key, (const char *const *) keys->pdata, _ ("The type %s has no key “%s”."),
                        self->key, key);
  return NULL;
}

const MwField *
mw_type_find_input (const MwType *self, const char *key, GError **error)
{
  return find_among (self, key, mw_field_is_input, error);
}

const MwField *
mw_type_find_pinnable (const MwType *self, const char *key, GError **error)
{
  return find_among (self, key, is_pinnable, error);
}

char *
mw_cite (const char *source)
{
  GString *text = g_string_new (_ (source));

  g_string_replace (text, " pp. ", C_ ("citation", " pp. "), 0);
  g_string_replace (text, " p. ", C_ ("citation", " p. "), 0);
  g_string_replace (text, " art. ", C_ ("citation", " art. "), 0);
  if (strstr (source, " CFR ") || strstr (source, " NYCRR "))
    g_string_append_printf (text, " (%s)", _ ("a rule of the USA"));
  else if (g_str_has_prefix (source, "IBR "))
    g_string_append_printf (text, " (%s)", _ ("a rule of India"));
  return g_string_free (text, FALSE);
}

char *
mw_rule_describe_source (const MwRule *self)
{
  g_autofree char *source = self->source ? mw_cite (self->source) : NULL;

  if (self->origin == MW_ORIGIN_BOOK)
    return g_steal_pointer (&source);
  if (self->origin == MW_ORIGIN_GEOMETRY)
    return source ? g_strdup_printf (_ ("Geometry of %s"), source) : g_strdup (_ ("Geometry"));
  if (source)
    return g_strdup_printf (_ ("Millwright’s own default, after %s"), source);
  return g_strdup (_ ("Millwright’s own default"));
}

void
mw_companion_set (GHashTable *table, const char *key, const char *text)
{
  g_hash_table_insert (table, g_strdup (key), g_strdup (text));
}

void
mw_companion_link (GHashTable *table, const char *key, const char *id, const char *target)
{
  g_hash_table_insert (table, g_strdup (key), g_strdup_printf ("=%s.%s", id, target));
}
