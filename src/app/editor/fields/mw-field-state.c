#include "app/editor/fields/mw-field-state.h"

#include <string.h>

#include "quantity/mw-i18n.h"
#include "quantity/mw-locale.h"
#include "worksheet/mw-verdict.h"

#define LISTED_NUMBERS 4

static MwUnitSystem
get_units (const MwFieldState *self)
{
  return mw_project_get_units (self->project);
}

gboolean
mw_field_state_is_alive (const MwFieldState *self)
{
  return mw_project_get_position (self->project, self->component, NULL);
}

const MwEntry *
mw_field_state_get_entry (const MwFieldState *self)
{
  return mw_worksheet_find (mw_component_get_worksheet (self->component), self->field->key);
}

const char *
mw_field_state_get_stored (const MwFieldState *self)
{
  return mw_component_get_text (self->component, self->field->key);
}

const GError *
mw_field_state_get_fault (const MwFieldState *self)
{
  return mw_component_get_fault (self->component, self->field->key);
}

gboolean
mw_field_state_is_editable (const MwFieldState *self)
{
  return mw_field_is_input (self->field) || self->field->pinning != MW_PIN_NEVER;
}

gboolean
mw_field_state_is_pinned (const MwFieldState *self)
{
  return !mw_field_is_input (self->field) && mw_field_state_get_stored (self) != NULL;
}

gboolean
mw_field_state_is_shown (const MwFieldState *self)
{
  return mw_field_state_get_entry (self)->applies || mw_field_state_is_pinned (self) ||
         mw_field_state_get_fault (self);
}

gboolean
mw_field_state_is_missing (const MwFieldState *self)
{
  return mw_worksheet_is_missing (mw_component_get_worksheet (self->component),
                                  mw_field_state_get_entry (self));
}

static char *
format_list (const MwFieldState *self, const GArray *list)
{
  GString *text = g_string_new (list->len == 0 ? C_ ("empty list", "none") : NULL);
  const guint n_listed = list->len > LISTED_NUMBERS ? LISTED_NUMBERS - 1 : list->len;

  for (guint i = 0; i < n_listed; i++) {
    g_autofree char *number =
      mw_field_format (self->field, g_array_index (list, double, i), get_units (self));

    g_string_append_printf (text, "%s%s", i > 0 ? "; " : "", number);
  }
  if (n_listed < list->len)
    g_string_append_printf (text, _ (" … (%u in all)"), list->len);
  return g_string_free (text, FALSE);
}

static char *
format_result (const MwFieldState *self)
{
  const MwEntry *entry = mw_field_state_get_entry (self);

  if (!entry->has_value || mw_entry_is_withheld (entry))
    return g_strdup (mw_field_state_is_editable (self) ? "" : "–");
  if (entry->list)
    return format_list (self, entry->list);
  return mw_worksheet_format_number (mw_component_get_worksheet (self->component), entry);
}

char *
mw_field_state_format (const MwFieldState *self)
{
  const MwEntry *entry = mw_field_state_get_entry (self);
  const char *stored = mw_field_state_get_stored (self);
  g_autofree char *result = NULL;

  if (stored && self->field->kind == MW_FIELD_TEXT)
    return g_utf8_make_valid (stored, -1);
  if (g_strcmp0 (stored, MW_UNKNOWN_TEXT) == 0)
    return mw_field_format (self->field, MW_UNKNOWN, get_units (self));
  if (stored && self->field->kind == MW_FIELD_NUMBER)
    return mw_field_state_get_fault (self) && *stored != '=' ? g_utf8_make_valid (stored, -1)
                                                             : mw_typed_localize (stored);
  result = format_result (self);
  return g_strconcat (entry->estimated && entry->has_value && !mw_entry_is_withheld (entry) ? MW_ESTIMATE_MARK
                                                                                            : "",
                      result, NULL);
}

static gboolean
read_text (const MwFieldState *self, const char *text, MwEditFlags flags, MwTyped *typed)
{
  return text && mw_field_state_is_alive (self) &&
         mw_project_read_value (self->project, self->component, self->field->key, text, flags, typed, NULL);
}

/* What follows the last digit. */
static const char *
find_unit (const char *text)
{
  const char *unit = text + strlen (text);

  while (unit > text && !g_ascii_isdigit (unit[-1]))
    unit--;
  return unit;
}

static gboolean
read_stored_number (const MwFieldState *self, MwTyped *typed)
{
  return self->field->kind == MW_FIELD_NUMBER &&
         read_text (self, mw_field_state_get_stored (self), MW_EDIT_STORED, typed) && typed->understood;
}

static char *
describe_meaning (const MwFieldState *self)
{
  const char *stored = mw_field_state_get_stored (self);
  g_auto (MwTyped) typed = { 0 };
  g_autofree char *text = NULL;
  g_autofree char *value = NULL;

  if (!read_stored_number (self, &typed))
    return NULL;
  if (mw_field_state_get_entry (self)->guessed)
    return g_strdup (_ ("Not yet entered"));
  text = mw_typed_localize (stored);
  value = mw_format_value (typed.number, self->field->quantity, get_units (self), MW_FORMAT_DEFAULT);
  if (*stored != '=' && g_str_equal (find_unit (text), find_unit (value)))
    return NULL;
  return g_strconcat (mw_field_state_get_entry (self)->estimated ? MW_ESTIMATE_MARK : "= ", value, NULL);
}

static char *
describe_gap (const MwFieldState *self)
{
  const MwWorksheet *sheet = mw_component_get_worksheet (self->component);
  const MwEntry *entry = mw_field_state_get_entry (self);
  g_autofree char *estimate = NULL;

  if (mw_field_state_is_missing (self))
    return g_strdup (_ ("Not yet entered"));
  if (self->field->measured && mw_field_state_get_stored (self) == NULL && entry->has_value &&
      mw_worksheet_is_survey (sheet))
    return g_strdup (_ ("Assumed"));
  if (!entry->unknown || !entry->has_value || entry->guessed)
    return NULL;
  estimate = format_result (self);
  return g_strconcat (MW_ESTIMATE_MARK, estimate, NULL);
}

static char *
describe_pin (const MwFieldState *self)
{
  const MwEntry *entry = mw_field_state_get_entry (self);
  g_autofree char *value = NULL;

  if (!mw_field_state_is_pinned (self))
    return NULL;
  if (!entry->applies)
    return g_strdup (_ ("Pinned, but not used in this design"));
  if (!entry->has_rule_value)
    return mw_worksheet_is_survey (mw_component_get_worksheet (self->component))
             ? NULL
             : g_strdup (_ ("The rule gives no value"));
  value = mw_field_format (self->field, entry->rule_number, get_units (self));
  return g_strdup_printf (_ ("Rule: %s"), value);
}

static char *
describe_range (const MwFieldState *self)
{
  g_autofree char *range = mw_field_describe_range (self->field, get_units (self));

  return g_strdup_printf (
    mw_field_may_be_unknown (self->field) ? _ ("Range: %s, or “unknown”") : _ ("Range: %s"), range);
}

static void
add_phrase (GString *line, char *phrase)
{
  if (phrase)
    g_string_append_printf (line, "%s%s", line->len > 0 ? " · " : "", phrase);
  g_free (phrase);
}

char *
mw_field_state_describe (const MwFieldState *self)
{
  GString *line = g_string_new (NULL);

  add_phrase (line, describe_gap (self));
  add_phrase (line, describe_meaning (self));
  add_phrase (line, describe_pin (self));
  return g_string_free (line, line->len == 0);
}

char *
mw_field_state_describe_typing (const MwFieldState *self)
{
  g_auto (MwTyped) typed = { 0 };
  GString *line;

  if (self->field->kind != MW_FIELD_NUMBER || !mw_field_state_is_editable (self))
    return NULL;
  line = g_string_new (NULL);
  if (read_stored_number (self, &typed))
    g_string_printf (line, "= %s", typed.understood);
  add_phrase (line, describe_range (self));
  return g_string_free (line, FALSE);
}

GPtrArray *
mw_field_state_list_alternatives (const MwFieldState *self, const char *text)
{
  return mw_field_list_alternatives (
    self->field, text,
    &(MwReading){ .units = get_units (self), .decimal_comma = mw_locale_get ().decimal_comma });
}

gboolean
mw_field_state_set (const MwFieldState *self, const char *text, MwEditFlags flags, GError **error)
{
  return mw_project_set_value (self->project, self->component, self->field->key, text, flags, error);
}

/* Six digits do not move the design. They are rounded to the safe side of the rule. */
gboolean
mw_field_state_pin (const MwFieldState *self, GError **error)
{
  const MwField *field = self->field;
  const double number = mw_field_state_get_entry (self)->number;
  g_autofree char *text = field->kind == MW_FIELD_NUMBER
                            ? mw_format_value (number, field->quantity, get_units (self),
                                               MW_FORMAT_PRECISE | mw_field_get_safe_rounding (field))
                            : mw_field_store (field, number, get_units (self));

  return mw_field_state_set (self, text, MW_EDIT_DEFAULT, error);
}

char *
mw_field_state_step (const MwFieldState *self, int steps)
{
  const char *stored = mw_field_state_get_stored (self);
  g_autofree char *shown = stored ? NULL : format_result (self);
  g_auto (MwTyped) typed = { 0 };
  g_autofree char *stepped = NULL;

  if (!read_text (self, stored ? stored : shown, stored ? MW_EDIT_STORED : MW_EDIT_DEFAULT, &typed) ||
      isnan (typed.number))
    return NULL;
  stepped = mw_typed_step (typed.stored, self->field->quantity, steps);
  return stepped ? mw_typed_localize (stepped) : NULL;
}
