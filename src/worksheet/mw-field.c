#include "worksheet/mw-field.h"

#include <string.h>

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-locale.h"
#include "quantity/mw-suggest.h"

/* A limit typed in another unit must not fall outside by rounding. */
#define RANGE_SLACK 1e-9
#define WHOLE_INCHES_FROM 3
#define WHOLE_FEET_FROM 12

static MwThreadMeasure
get_thread_measure (const MwField *self)
{
  if (self->format & MW_FORMAT_THREAD_PITCH)
    return MW_THREAD_PITCH;
  return self->format & MW_FORMAT_THREAD_DIAMETER ? MW_THREAD_DIAMETER : MW_THREAD_NO_MEASURE;
}

static double
read_limit (const MwField *self, const char *limit)
{
  g_auto (MwTyped) typed = { 0 };
  g_autoptr (GError) error = NULL;
  const MwReading reading = { .thread = get_thread_measure (self), .keeps_zoll = TRUE };

  if (limit == NULL || !mw_typed_parse (limit, self->quantity, &reading, &typed, &error))
    g_error ("The range of %s is wrong: %s", self->key, error ? error->message : "missing");
  return typed.number;
}

void
mw_field_get_range (const MwField *self, double *min, double *max)
{
  static GMutex mutex;
  static GHashTable *ranges; /* by field, since every value that is read asks */
  double *range;

  g_mutex_lock (&mutex);
  if (ranges == NULL)
    ranges = g_hash_table_new (NULL, NULL);
  range = g_hash_table_lookup (ranges, self);
  if (range == NULL) {
    range = g_new (double, 2);
    range[0] = read_limit (self, self->min);
    range[1] = read_limit (self, self->max);
    g_hash_table_insert (ranges, (MwField *) self, range);
  }
  g_mutex_unlock (&mutex);
  *min = range[0];
  *max = range[1];
}

/* A limit that was chosen in metres has no use for 64ths of an inch. */
static double
round_limit (const MwField *self, double limit, MwUnitSystem units, int inwards)
{
  const double inch = mw_format_unit_size (MW_QUANTITY_LENGTH, units);
  const double step = limit > WHOLE_FEET_FROM * 12 * inch ? 12 * inch : inch;

  if ((self->quantity != MW_QUANTITY_LENGTH && self->quantity != MW_QUANTITY_DISTANCE) ||
      (units != MW_UNITS_IMPERIAL && units != MW_UNITS_PRUSSIAN) || limit < WHOLE_INCHES_FROM * inch)
    return limit;
  return inwards * ceil (inwards * limit / step - RANGE_SLACK) * step;
}

char *
mw_field_describe_range (const MwField *self, MwUnitSystem units)
{
  g_autofree char *least = NULL;
  g_autofree char *most = NULL;
  double min, max;

  /* Rounded inwards, so that either end can be typed as it is shown. */
  mw_field_get_range (self, &min, &max);
  least = mw_format_value (round_limit (self, min, units, 1), self->quantity, units, MW_FORMAT_ROUND_UP);
  most = mw_format_value (round_limit (self, max, units, -1), self->quantity, units, MW_FORMAT_ROUND_DOWN);
  return g_strdup_printf (C_ ("range", "%s to %s"), least, most);
}

int
mw_field_find_choice (const MwField *self, const char *key)
{
  for (int i = 0; self->choices && self->choices[i].key; i++)
    if (g_str_equal (self->choices[i].key, key))
      return i;
  return -1;
}

/* "Lap with strap" and " LAP_WITH_STRAP" both become lap-with-strap. */
static char *
fold_word (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, MIN (strlen (text), MW_MAX_VALUE_LENGTH));
  GString *word = g_string_new (NULL);
  gboolean gap = FALSE;

  for (const char *at = valid; *at; at = g_utf8_next_char (at)) {
    const gunichar character = g_utf8_get_char (at);

    if (g_unichar_isspace (character) || character == '_' ||
        g_unichar_type (character) == G_UNICODE_DASH_PUNCTUATION) {
      gap = word->len > 0;
      continue;
    }
    if (gap)
      g_string_append_c (word, '-');
    g_string_append_unichar (word, g_unichar_tolower (character));
    gap = FALSE;
  }
  return g_string_free (word, FALSE);
}

/* "Breast-shot" and "breastshot" become alike, and so do "ä" and "ae". */
static char *
reduce_to_letters (const char *text)
{
  static const char *const alike[][2] = { { "-", "" },   { ",", "" },   { "’", "'" }, { "ä", "ae" },
                                          { "ö", "oe" }, { "ü", "ue" }, { "ß", "ss" } };
  g_autofree char *word = fold_word (text);
  GString *letters = g_string_new (word);

  for (guint i = 0; i < G_N_ELEMENTS (alike); i++)
    g_string_replace (letters, alike[i][0], alike[i][1], 0);
  return g_string_free (letters, FALSE);
}

static gboolean
is_spelt (const char *letters, const char *name)
{
  g_autofree char *reduced = reduce_to_letters (name);

  return *letters && g_str_equal (letters, reduced);
}

static gboolean
is_translation (const char *letters, const char *message)
{
  for (guint language = 0; language < mw_language_get_count (); language++)
    if (is_spelt (letters, mw_gettext_in (language, message)))
      return TRUE;
  return FALSE;
}

/* A name goes before another choice's synonym. */
static int
find_choice_by_name (const MwField *self, const char *text)
{
  g_autofree char *letters = reduce_to_letters (text);

  for (int i = 0; self->choices[i].key; i++)
    if (is_spelt (letters, self->choices[i].key) || is_translation (letters, self->choices[i].name))
      return i;
  for (int i = 0; self->choices[i].key; i++) {
    g_auto (GStrv) synonyms =
      g_strsplit (self->choices[i].synonyms ? self->choices[i].synonyms : "", "|", -1);

    for (char **synonym = synonyms; *synonym; synonym++)
      if (is_spelt (letters, *synonym))
        return i;
  }
  return -1;
}

static gboolean
parse_choice (const MwField *self, const char *text, double *number, GError **error)
{
  g_autofree char *word = fold_word (text);
  g_autoptr (GStrvBuilder) builder = NULL;
  g_auto (GStrv) keys = NULL;
  g_autofree char *list = NULL;

  *number = mw_field_find_choice (self, word);
  if (*number < 0)
    *number = find_choice_by_name (self, text);
  if (*number >= 0)
    return TRUE;

  builder = g_strv_builder_new ();
  for (const MwChoice *choice = self->choices; choice->key; choice++)
    g_strv_builder_add (builder, choice->key);
  keys = g_strv_builder_end (builder);
  list = g_strjoinv (", ", keys);
  mw_set_unknown_error (error, word, (const char *const *) keys, _ ("“%s” is none of the choices: %s."), word,
                        list);
  return FALSE;
}

static gboolean
parse_flag (const char *text, double *number, GError **error)
{
  static const char *const yes[] = { "yes", "true", "on", "1", "ja", "wahr", NULL };
  static const char *const no[] = { "no", "false", "off", "0", "nein", "falsch", NULL };
  g_autofree char *word = fold_word (text);

  *number = g_strv_contains (yes, word) || g_str_equal (word, _ ("yes"));
  if (*number != 0 || g_strv_contains (no, word) || g_str_equal (word, _ ("no")))
    return TRUE;
  g_set_error (error, MW_ERROR, MW_ERROR_SYNTAX, _ ("“%s” is neither yes nor no."), word);
  return FALSE;
}

static gboolean
check_range (const MwField *self, double number, MwUnitSystem units, GError **error)
{
  g_autofree char *value = NULL;
  g_autofree char *range = NULL;
  double min, max;

  mw_field_get_range (self, &min, &max);
  if (number >= min - fabs (min) * RANGE_SLACK && number <= max + fabs (max) * RANGE_SLACK)
    return TRUE;
  value =
    mw_format_value (number, self->quantity, units, number < min ? MW_FORMAT_ROUND_DOWN : MW_FORMAT_ROUND_UP);
  range = mw_field_describe_range (self, units);
  g_set_error (error, MW_ERROR, MW_ERROR_RANGE, _ ("%s is out of range (%s)."), value, range);
  return FALSE;
}

gboolean
mw_field_parse_table (const MwField *self, const char *text, MwUnitSystem units, MwDataTable **table,
                      GError **error)
{
  g_autoptr (MwDataTable) parsed = NULL;

  if (*text) {
    parsed = mw_data_table_parse (text, self->table_form, self->quantity, error);
    if (parsed == NULL || !check_range (self, parsed->least, units, error) ||
        !check_range (self, parsed->greatest, units, error))
      return FALSE;
  }
  *table = g_steal_pointer (&parsed);
  return TRUE;
}

GStrv
mw_field_split_ids (const char *text)
{
  g_auto (GStrv) words = g_strsplit_set (text, ",; \t\n", -1);
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GStrvBuilder) ids = g_strv_builder_new ();

  for (char **word = words; *word; word++)
    if (**word && g_hash_table_add (seen, *word))
      g_strv_builder_add (ids, *word);
  return g_strv_builder_end (ids);
}

gboolean
mw_field_may_refer_to (const MwField *self, const MwType *type)
{
  g_auto (GStrv) keys = self->referent_types ? g_strsplit (self->referent_types, "|", -1) : NULL;

  return type && (keys == NULL || g_strv_contains ((const char *const *) keys, type->key));
}

static gboolean
parse_contents (const MwField *self, const char *text, MwUnitSystem units, MwTyped *typed, GError **error)
{
  g_autoptr (MwDataTable) table = NULL;
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_auto (GStrv) ids = NULL;

  if (self->kind == MW_FIELD_TABLE) {
    if (!mw_field_parse_table (self, valid, units, &table, error))
      return FALSE;
    *typed = (MwTyped){ table ? table->n_values : 0, g_steal_pointer (&valid) };
    return TRUE;
  }
  if (strlen (valid) > MW_MAX_TEXT_LENGTH) {
    g_set_error (error, MW_ERROR, MW_ERROR_LIMIT, _ ("The text is longer than %u bytes."),
                 MW_MAX_TEXT_LENGTH);
    return FALSE;
  }
  if (self->kind == MW_FIELD_TEXT) {
    g_strstrip (valid);
    *typed = (MwTyped){ *valid != '\0', g_strdup (valid) };
    return TRUE;
  }
  ids = mw_field_split_ids (valid);
  if (g_strv_length (ids) > 1 && !self->many) {
    g_set_error_literal (error, MW_ERROR, MW_ERROR_LINK, _ ("It can name only one component."));
    return FALSE;
  }
  *typed = (MwTyped){ g_strv_length (ids), g_strjoinv (", ", ids) };
  return TRUE;
}

gboolean
mw_text_says_unknown (const char *text)
{
  static const char *const words[] = { MW_UNKNOWN_TEXT, "unbekannt", "?", NULL };
  g_autofree char *word = g_ascii_isdigit (*text) ? NULL : fold_word (text);

  return word && (g_strv_contains (words, word) || g_str_equal (word, _ ("unknown")));
}

static MwReading
adapt_reading (const MwField *self, const MwReading *reading)
{
  MwReading adapted = *reading;

  adapted.thread = get_thread_measure (self);
  adapted.keeps_zoll = TRUE;
  mw_field_get_range (self, &adapted.min, &adapted.max);
  return adapted;
}

char *
mw_field_clarify (const MwField *self, const char *text, MwUnitSystem units)
{
  return get_thread_measure (self) && units != MW_UNITS_PRUSSIAN ? mw_typed_respell_zoll (text)
                                                                 : g_strdup (text);
}

GPtrArray *
mw_field_list_alternatives (const MwField *self, const char *text, const MwReading *reading)
{
  g_autofree char *meant = mw_field_clarify (self, text, reading->units);
  MwReading adapted;

  if (self->kind != MW_FIELD_NUMBER)
    return g_ptr_array_new ();
  adapted = adapt_reading (self, reading);
  return mw_typed_list_alternatives (meant, self->quantity, &adapted);
}

gboolean
mw_field_parse (const MwField *self, const char *text, const MwReading *reading, MwTyped *typed,
                GError **error)
{
  double number;

  if (self->kind >= MW_FIELD_TEXT)
    return parse_contents (self, text, reading->units, typed, error);
  if (self->kind == MW_FIELD_NUMBER && mw_text_says_unknown (text)) {
    if (mw_field_may_be_unknown (self))
      *typed = (MwTyped){ MW_UNKNOWN, g_strdup (MW_UNKNOWN_TEXT) };
    else
      g_set_error_literal (error, MW_ERROR, MW_ERROR_SYNTAX,
                           mw_field_is_input (self) ? _ ("This value cannot be estimated, and must be given.")
                                                    : _ ("Leave it unpinned, and the rule gives its value."));
    return mw_field_may_be_unknown (self);
  }
  if (self->kind == MW_FIELD_NUMBER) {
    const MwReading adapted = adapt_reading (self, reading);

    if (!mw_typed_parse (text, self->quantity, &adapted, typed, error))
      return FALSE;
    if (check_range (self, typed->number, reading->units, error))
      return TRUE;
    mw_typed_clear (typed);
    return FALSE;
  }

  if (!(self->kind == MW_FIELD_FLAG ? parse_flag (text, &number, error)
                                    : parse_choice (self, text, &number, error)))
    return FALSE;
  *typed = (MwTyped){ number, mw_field_store (self, number, reading->units), NULL };
  return TRUE;
}

char *
mw_field_format (const MwField *self, double number, MwUnitSystem units)
{
  if (isnan (number))
    return g_strdup (_ ("unknown"));
  if (self->kind == MW_FIELD_CHOICE)
    return g_strdup (_ (self->choices[(int) number].name));
  if (self->kind == MW_FIELD_FLAG)
    return g_strdup (number != 0 ? _ ("yes") : _ ("no"));
  return mw_format_value (number, self->quantity, units, self->format);
}

char *
mw_field_store (const MwField *self, double number, MwUnitSystem units)
{
  if (self->kind >= MW_FIELD_TEXT || isnan (number))
    return g_strdup (isnan (number) ? MW_UNKNOWN_TEXT : "");
  if (self->kind == MW_FIELD_CHOICE)
    return g_strdup (self->choices[(int) number].key);
  if (self->kind == MW_FIELD_FLAG)
    return g_strdup (number != 0 ? "yes" : "no");
  return mw_typed_store (number, self->quantity, units);
}

MwFormatFlags
mw_field_get_safe_rounding (const MwField *self)
{
  return self->pinning == MW_PIN_AT_LEAST  ? MW_FORMAT_ROUND_UP
         : self->pinning == MW_PIN_AT_MOST ? MW_FORMAT_ROUND_DOWN
                                           : MW_FORMAT_DEFAULT;
}
