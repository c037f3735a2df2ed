#include "app/editor/fields/mw-live-edit.h"

#include <string.h>

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"

static void
take_string (char **location, char *string)
{
  g_free (*location);
  *location = string;
}

void
mw_live_edit_clear (MwLiveEdit *self)
{
  self->under_way = FALSE;
  g_clear_pointer (&self->complaint, g_free);
  g_clear_pointer (&self->text, g_free);
  g_clear_pointer (&self->before, g_free);
  g_clear_pointer (&self->given, g_free);
}

/* NULL takes a pin away. */
static const char *
interpret (const MwField *field, const char *text)
{
  if (field->kind == MW_FIELD_TEXT)
    return text;
  if (g_str_has_prefix (text, MW_ESTIMATE_MARK))
    text += strlen (MW_ESTIMATE_MARK);
  if (text[strspn (text, " ")] != '\0' && !mw_text_says_unknown (text))
    return text;
  return !mw_field_is_input (field) ? NULL : mw_field_may_be_unknown (field) ? MW_UNKNOWN_TEXT : text;
}

static gboolean
holds_value_from_before (const MwLiveEdit *self)
{
  return g_strcmp0 (self->before, mw_field_state_get_stored (&self->state)) == 0;
}

/* Another edit or a save may have closed the undo step in the meantime. */
static void
put_back (const MwLiveEdit *self)
{
  if (!holds_value_from_before (self))
    mw_project_revert_live_edit (self->state.project);
  if (!holds_value_from_before (self))
    mw_field_state_set (&self->state, self->before, MW_EDIT_STORED, NULL);
}

static void
give (MwLiveEdit *self)
{
  g_autoptr (GError) error = NULL;

  self->giving = TRUE;
  if (!mw_field_state_set (&self->state, interpret (self->state.field, self->text), MW_EDIT_LIVE, &error)) {
    take_string (&self->complaint, g_strdup (error->message));
    put_back (self);
  }
  self->giving = FALSE;
  take_string (&self->given, g_strdup (mw_field_state_get_stored (&self->state)));
}

void
mw_live_edit_type (MwLiveEdit *self, const char *text)
{
  if (!mw_field_state_is_alive (&self->state))
    return;
  if (!self->under_way) {
    mw_project_end_live_edit (self->state.project);
    self->under_way = TRUE;
    take_string (&self->before, g_strdup (mw_field_state_get_stored (&self->state)));
  }
  g_clear_pointer (&self->complaint, g_free);
  take_string (&self->text, g_strdup (text));
  give (self);
}

void
mw_live_edit_revert (MwLiveEdit *self)
{
  self->giving = TRUE;
  if (self->under_way && mw_field_state_is_alive (&self->state))
    put_back (self);
  self->giving = FALSE;
  mw_live_edit_clear (self);
}

static char *
explain_refusal (const MwLiveEdit *self)
{
  g_autofree char *quote = mw_error_shorten_quote (self->text);

  if (*self->text == '\0')
    return g_strdup (_ ("This field cannot be empty, so it keeps its value."));
  return g_strdup_printf (_ ("“%s” was not taken. %s"), quote, self->complaint);
}

gboolean
mw_live_edit_end (MwLiveEdit *self)
{
  if (!self->under_way)
    return TRUE;
  if (self->complaint) {
    self->under_way = FALSE;
    take_string (&self->complaint, explain_refusal (self));
    return FALSE;
  }
  mw_project_end_live_edit (self->state.project);
  mw_live_edit_clear (self);
  return TRUE;
}

void
mw_live_edit_follow (MwLiveEdit *self)
{
  if (!self->giving && g_strcmp0 (self->given, mw_field_state_get_stored (&self->state)) != 0)
    mw_live_edit_clear (self);
}
