#include "export/report/mw-report-survey.h"

#include "quantity/mw-i18n.h"
#include "worksheet/mw-verdict.h"

#define MAX_KEY_FIGURES 8
#define READING_DECIMALS 4
#define SPACE 2.0
#define SIGNING_ROOM 22.0 /* mm */

static guint
count_fields (const MwWorksheet *sheet)
{
  return mw_type_get_n_fields (mw_worksheet_get_type (sheet));
}

char *
mw_markup_key_figures (const MwWorksheet *sheet)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_null_terminated (MAX_KEY_FIGURES, g_free, TRUE);

  for (guint i = 0; i < count_fields (sheet) && lines->len < MAX_KEY_FIGURES; i++) {
    const MwEntry *entry = mw_worksheet_get_entry (sheet, i);
    g_autofree char *value = NULL;

    if (mw_field_is_input (entry->field) || !entry->field->primary || !entry->has_value || entry->list ||
        mw_entry_is_withheld (entry))
      continue;
    value = mw_bind_measures (mw_worksheet_show (sheet, entry->field->key));
    g_ptr_array_add (lines, g_markup_printf_escaped ("<span size='90%%'>%s: <b>%s</b></span>",
                                                     _ (entry->field->name), value));
  }
  return g_strjoinv ("\n", (char **) lines->pdata);
}

char *
mw_markup_verdict (const MwWorksheet *sheet)
{
  g_autofree char *verdict = mw_worksheet_describe_verdict (sheet);
  g_autofree char *scope = mw_worksheet_describe_scope (sheet);
  g_autofree char *quiet = scope ? g_markup_printf_escaped (MW_MARKUP_QUIET, scope) : NULL;
  g_autofree char *bold = g_markup_printf_escaped (
    mw_worksheet_get_status (sheet) == MW_STATUS_FAILED ? MW_MARKUP_ALERT : "<b>%s</b>", verdict);

  return g_strjoin ("\n", bold, quiet, NULL);
}

static gboolean
is_gathering (const MwEntry *entry)
{
  return entry->field->many && entry->applies && entry->referents;
}

static gboolean
is_compared (const MwEntry *entry)
{
  return entry->pinned && entry->applies && entry->field->kind == MW_FIELD_NUMBER;
}

static gboolean
has_entry (const MwWorksheet *sheet, gboolean (*wanted) (const MwEntry *entry))
{
  for (guint i = 0; i < count_fields (sheet); i++)
    if (wanted (mw_worksheet_get_entry (sheet, i)))
      return TRUE;
  return FALSE;
}

gboolean
mw_report_has_members (const MwWorksheet *sheet)
{
  return has_entry (sheet, is_gathering);
}

gboolean
mw_report_has_comparison (const MwWorksheet *sheet)
{
  return mw_worksheet_is_survey (sheet) && has_entry (sheet, is_compared);
}

void
mw_report_set_identity (MwTypesetter *setter, const MwWorksheet *sheet)
{
  static const MwColumn columns[] = { { NULL, 36 }, { NULL, 123 } };

  mw_typesetter_begin_table (setter, columns, G_N_ELEMENTS (columns));
  for (guint i = 0; i < count_fields (sheet); i++) {
    const MwEntry *entry = mw_worksheet_get_entry (sheet, i);
    g_autofree char *name = g_markup_printf_escaped ("<i>%s</i>", _ (entry->field->name));
    g_auto (GStrv) lines = g_strsplit (entry->applies && entry->text ? entry->text : "", "\n", -1);

    for (char **line = lines; *line; line++) {
      g_autofree char *printable = mw_make_paragraph (*line);
      g_autofree char *text = g_markup_escape_text (printable, -1);

      if (*text)
        mw_typesetter_add_row (setter, (const char *const[]){ line == lines ? name : "", text });
    }
  }
}

void
mw_report_set_members (MwTypesetter *setter, const MwWorksheet *sheet)
{
  const MwColumn columns[] = { { _ ("Component"), 36 },
                               { C_ ("report", "Key figures"), 68 },
                               { C_ ("report", "Verdict and its scope"), 55 } };

  mw_typesetter_begin_table (setter, columns, G_N_ELEMENTS (columns));
  for (guint i = 0; i < count_fields (sheet); i++) {
    const MwEntry *entry = mw_worksheet_get_entry (sheet, i);

    for (guint k = 0; is_gathering (entry) && k < entry->referents->len; k++) {
      const MwReferent *member = &g_array_index (entry->referents, MwReferent, k);
      g_autofree char *line = mw_make_one_line (member->name);
      g_autofree char *name = g_markup_escape_text (line, -1);
      g_autofree char *figures = mw_markup_key_figures (member->sheet);
      g_autofree char *verdict = mw_markup_verdict (member->sheet);

      mw_typesetter_add_row (setter, (const char *const[]){ name, figures, verdict });
    }
  }
}

static void
compare (MwTypesetter *setter, const MwWorksheet *sheet, const MwEntry *entry)
{
  const gboolean has_share = entry->has_rule_value && entry->rule_number > 0;
  const double share = has_share ? entry->number / entry->rule_number - 1 : 0;
  g_autofree char *name = g_markup_escape_text (_ (entry->field->name), -1);
  g_autofree char *measured =
    g_markup_printf_escaped ("<b>%s</b>", mw_worksheet_show (sheet, entry->field->key));
  g_autofree char *value =
    entry->has_rule_value ? mw_field_format (entry->field, entry->rule_number, setter->job->units) : NULL;
  g_autofree char *rule = g_markup_escape_text (value ? value : "–", -1);
  g_autofree char *percent = mw_format_number (100 * fabs (share), 0);
  g_autofree char *difference = g_strconcat (*percent == '0' ? ""
                                             : share < 0     ? "−"
                                                             : "+",
                                             percent, " %", NULL);

  mw_typesetter_add_row (setter,
                         (const char *const[]){ name, measured, rule, has_share ? difference : NULL });
}

void
mw_report_set_comparison (MwTypesetter *setter, const MwWorksheet *sheet)
{
  const MwColumn columns[] = {
    { C_ ("parts list", "Size"), 70 },
    { C_ ("report", "As it stands"), 33, MW_ALIGN_END },
    { C_ ("report", "By the rule"), 33, MW_ALIGN_END },
    { C_ ("report", "Difference"), 24, MW_ALIGN_END },
  };

  mw_typesetter_add_text (setter, MW_STYLE_BODY, MW_ALIGN_START, MW_MARKUP_QUIET,
                          _ ("Each rule is asked with all the other measurements standing."));
  mw_typesetter_skip (setter, SPACE);
  mw_typesetter_begin_table (setter, columns, G_N_ELEMENTS (columns));
  for (guint i = 0; i < count_fields (sheet); i++)
    if (is_compared (mw_worksheet_get_entry (sheet, i)))
      compare (setter, sheet, mw_worksheet_get_entry (sheet, i));
}

static gboolean
is_grid (const MwEntry *entry)
{
  return entry->applies && entry->table && entry->table->form == MW_TABLE_GRID;
}

gboolean
mw_report_has_readings (const MwWorksheet *sheet)
{
  return has_entry (sheet, is_grid);
}

/* In the unit that they were taken in, so that they can be held against the field notes. */
static char *
mark_up_readings (const MwDataTable *table, guint row)
{
  GString *text = g_string_new (NULL);

  for (guint column = 0; column < table->column_labels->len; column++) {
    const double reading = mw_data_table_get (table, row, column);
    g_autofree char *number =
      isnan (reading) ? g_strdup ("–") : mw_format_number (reading / table->unit->size, READING_DECIMALS);
    g_autofree char *label = mw_make_one_line (g_ptr_array_index (table->column_labels, column));
    g_autofree char *cell =
      g_markup_printf_escaped (MW_MARKUP_QUIET "\u00a0<span weight='%s'>%s</span>\u2003", label,
                               reading == table->least ? "bold" : "normal", number);

    g_string_append (text, cell);
  }
  return g_string_free (text, FALSE);
}

void
mw_report_set_readings (MwTypesetter *setter, const MwWorksheet *sheet)
{
  const MwColumn columns[] = { { C_ ("report", "Row"), 20 },
                               { _ ("Columns and readings; the least is bold"), 140 } };

  mw_typesetter_begin_table (setter, columns, G_N_ELEMENTS (columns));
  for (guint i = 0; i < count_fields (sheet); i++) {
    const MwEntry *entry = mw_worksheet_get_entry (sheet, i);
    g_autofree char *title = NULL;

    if (!is_grid (entry))
      continue;
    title = g_strdup_printf ("%s (%s)", _ (entry->field->name), mw_unit_get_symbol (entry->table->unit));
    mw_typesetter_add_group (setter, title);
    for (guint row = 0; row < entry->table->row_labels->len; row++) {
      g_autofree char *line = mw_make_one_line (g_ptr_array_index (entry->table->row_labels, row));
      g_autofree char *label = g_markup_escape_text (line, -1);
      g_autofree char *readings = mark_up_readings (entry->table, row);

      mw_typesetter_add_row (setter, (const char *const[]){ label, readings });
    }
  }
}

void
mw_report_set_signature (MwTypesetter *setter)
{
  mw_typesetter_reserve (setter, 2 * SIGNING_ROOM);
  mw_typesetter_skip (setter, SIGNING_ROOM);
  mw_typesetter_add_rule (setter, MW_ROLE_THIN);
  mw_typesetter_add_text (
    setter, MW_STYLE_BODY, MW_ALIGN_START, MW_MARKUP_QUIET,
    _ ("Place, date and the surveyor’s signature. It vouches for the measurements, and approves nothing."));
}
