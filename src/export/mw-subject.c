#include "export/mw-subject.h"

#include "quantity/mw-i18n.h"
#include "quantity/mw-typed.h"
#include "worksheet/mw-verdict.h"
#include "worksheet/mw-views.h"

#define MAX_LINE_CHARACTERS 200

static gboolean
is_printable (gunichar character)
{
  const GUnicodeType type = g_unichar_type (character);

  return type != G_UNICODE_CONTROL && type != G_UNICODE_LINE_SEPARATOR &&
         type != G_UNICODE_PARAGRAPH_SEPARATOR && type != G_UNICODE_UNASSIGNED;
}

static char *
make_printable (const char *text, guint most_characters)
{
  g_autofree char *valid = g_utf8_make_valid (text ? text : "", -1);
  GString *line = g_string_new (NULL);
  const char *at = valid;

  for (guint i = 0; *at && i < most_characters; i++, at = g_utf8_next_char (at))
    g_string_append_unichar (line, is_printable (g_utf8_get_char (at)) ? g_utf8_get_char (at) : ' ');
  if (*at)
    g_string_append (line, "…");
  return g_strstrip (g_string_free (line, FALSE));
}

char *
mw_make_one_line (const char *text)
{
  return make_printable (text, MAX_LINE_CHARACTERS);
}

char *
mw_make_paragraph (const char *text)
{
  return make_printable (text, G_MAXUINT);
}

static void
read_fields (MwSubject *self, MwComponent *component)
{
  MwWorksheet *sheet = mw_component_get_worksheet (component);
  const MwType *type = mw_worksheet_get_type (sheet);

  for (guint i = 0; i < mw_type_get_n_fields (type); i++) {
    const MwEntry *entry = mw_worksheet_get_entry (sheet, i);
    const GError *fault = mw_component_get_fault (component, entry->field->key);
    const char *text = mw_component_get_text (component, entry->field->key);

    if (fault && entry->applies) {
      g_autofree char *cause = mw_make_one_line (fault->message);

      g_ptr_array_add (self->problems,
                       g_strdup_printf ("%s (%s): %s", _ (entry->field->name), entry->field->key, cause));
    } else if (text && *text == '=') {
      g_autofree char *shown = mw_typed_localize (text);

      g_hash_table_insert (self->formulas, (gpointer) entry->field->key, mw_make_one_line (shown));
    }
  }
  if (self->problems->len == 0)
    self->sheet = mw_worksheet_ref (sheet);
}

MwSubject *
mw_subject_new (MwComponent *component)
{
  const MwType *type = mw_component_get_component_type (component);
  MwSubject *self = g_atomic_rc_box_new0 (MwSubject);

  self->id = g_strdup (mw_component_get_id (component));
  self->name = mw_make_one_line (mw_component_get_name (component));
  self->type_name = mw_make_one_line (type ? _ (type->name) : mw_component_get_type_key (component));
  self->problems = g_ptr_array_new_with_free_func (g_free);
  self->formulas = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
  if (type)
    read_fields (self, component);
  else
    g_ptr_array_add (
      self->problems,
      g_strdup_printf (_ ("This release of Millwright does not know the type “%s”."), self->type_name));
  return self;
}

MwSubject *
mw_subject_ref (MwSubject *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_subject (MwSubject *self)
{
  g_free (self->id);
  g_free (self->name);
  g_free (self->type_name);
  g_clear_pointer (&self->sheet, mw_worksheet_unref);
  g_ptr_array_unref (self->problems);
  g_hash_table_unref (self->formulas);
}

void
mw_subject_unref (MwSubject *self)
{
  g_atomic_rc_box_release_full (self, (GDestroyNotify) clear_subject);
}

MwStatus
mw_subject_get_status (const MwSubject *self)
{
  return self->sheet ? mw_worksheet_get_status (self->sheet) : MW_STATUS_FAILED;
}

GArray *
mw_subject_list_remarks (const MwSubject *self)
{
  GArray *remarks;

  if (self->sheet)
    return mw_views_list_remarks (self->sheet);
  remarks = g_array_new (FALSE, FALSE, sizeof (MwRemark));
  for (guint i = 0; i < self->problems->len; i++) {
    const MwRemark remark = { _ ("Not computed"), g_ptr_array_index (self->problems, i), TRUE };

    g_array_append_val (remarks, remark);
  }
  return remarks;
}

char *
mw_subject_describe_failures (const MwSubject *self)
{
  g_autoptr (GArray) remarks = mw_subject_list_remarks (self);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < remarks->len; i++) {
    const MwRemark *remark = &g_array_index (remarks, MwRemark, i);

    if (remark->alert)
      g_string_append_printf (text, "%s%s: %s", text->len > 0 ? " " : "", remark->heading, remark->text);
  }
  return g_string_free (text, text->len == 0);
}

char *
mw_subject_describe_scope (const MwSubject *self)
{
  return self->sheet ? mw_worksheet_describe_scope (self->sheet) : NULL;
}

const char *
mw_subject_warn_of_estimates (const MwSubject *self)
{
  return self->sheet && mw_worksheet_has_estimates (self->sheet) ? _ ("≈ sizes may be estimates") : NULL;
}

void
mw_subject_prefix_error (const MwSubject *self, GError **error)
{
  g_prefix_error (error, "%s: ", self->name);
}
