/* The figures are tried in a project of their own, and then join the starter's values. */
#include "app/window/add/mw-round-figures.h"

#include <string.h>

#include "project/mw-edit.h"

typedef struct {
  MwProject *project;
  guint n_complaints; /* before any rounding */
} Trial;

static gboolean
is_length (MwQuantity quantity)
{
  return quantity == MW_QUANTITY_LENGTH || quantity == MW_QUANTITY_DISTANCE;
}

static gboolean
is_foreign (const MwField *field, const char *stored, MwUnitSystem units)
{
  const char *space = stored && *stored != '=' ? strrchr (stored, ' ') : NULL;
  const MwUnit *unit = space && field->kind == MW_FIELD_NUMBER ? mw_unit_find (space + 1) : NULL;
  const MwUnit *own = unit ? mw_unit_for_system (field->quantity, units) : NULL;

  if (own == NULL || own == unit)
    return FALSE;
  /* The old metric units of these are not today's. */
  return own->family != unit->family || field->quantity == MW_QUANTITY_PRESSURE ||
         field->quantity == MW_QUANTITY_STRESS || field->quantity == MW_QUANTITY_POWER ||
         field->quantity == MW_QUANTITY_FORCE;
}

/* The marks of a rule in inches or Zoll, and otherwise two digits. */
static double
find_step (double number, MwQuantity quantity, MwUnitSystem units)
{
  static const struct {
    double from, step;
  } marks[] = { { 48, 6 }, { 8, 1 }, { 2, 1.0 / 4 }, { 0.25, 1.0 / 16 } };
  const double inch = mw_format_unit_size (MW_QUANTITY_LENGTH, units);
  const double unit = mw_format_unit_size (quantity, units);
  const gboolean has_inches = units == MW_UNITS_IMPERIAL || units == MW_UNITS_PRUSSIAN;

  for (guint i = 0; has_inches && is_length (quantity) && i < G_N_ELEMENTS (marks); i++)
    if (fabs (number) >= marks[i].from * inch)
      return marks[i].step * inch;
  return unit * pow (10, floor (log10 (fabs (number) / unit)) - 1);
}

/* A documented value or a material's strength is only converted. */
static char *
round_figure (const MwEntry *entry, MwUnitSystem units)
{
  const MwQuantity quantity = entry->field->quantity;
  double step;

  if (entry->number == 0 || entry->field->offered || quantity == MW_QUANTITY_STRESS)
    return mw_format_value (entry->number, quantity, units, MW_FORMAT_ROUND_DOWN);
  step = find_step (entry->number, quantity, units);
  return mw_format_value (round (entry->number / step) * step, quantity, units, MW_FORMAT_DEFAULT);
}

static guint
count_complaints (MwProject *project)
{
  guint count = 0;

  for (guint i = 0; i < mw_project_get_n_components (project); i++) {
    const MwWorksheet *sheet = mw_component_get_worksheet (mw_project_get_component (project, i));

    for (guint k = 0; k < mw_worksheet_get_n_checks (sheet); k++)
      count += mw_worksheet_get_check (sheet, k)->status;
  }
  return count;
}

static void
append_values (GString *values, const char *more)
{
  if (more && *more)
    g_string_append_printf (values, "%s%s", values->len > 0 ? ";" : "", more);
}

/* A lesser input that may cease to apply keeps its default, since any other value would then draw a note. */
static void
round_component (Trial *trial, MwComponent *component, gboolean step_by_step, GString *values)
{
  const MwUnitSystem units = mw_project_get_units (trial->project);
  g_autoptr (MwWorksheet) sheet = mw_worksheet_ref (mw_component_get_worksheet (component));

  for (guint i = 0; i < mw_type_get_n_fields (mw_worksheet_get_type (sheet)); i++) {
    const MwEntry *entry = mw_worksheet_get_entry (sheet, i);
    const MwField *field = entry->field;
    g_autofree char *figure = NULL;
    g_autofree char *setting = NULL;

    if (!entry->applies || (field->when && !field->primary && !entry->pinned && entry->number != 0) ||
        !is_foreign (field, mw_component_get_text (component, field->key), units))
      continue;
    figure = round_figure (entry, units);
    if (!mw_project_set_value (trial->project, component, field->key, figure, MW_EDIT_DEFAULT, NULL))
      continue;
    if (step_by_step && count_complaints (trial->project) > trial->n_complaints) {
      mw_project_undo (trial->project);
      continue;
    }
    setting = g_strconcat (field->key, "=", mw_component_get_text (component, field->key), NULL);
    append_values (values, setting);
  }
}

static void
clear_member (MwMember *member)
{
  g_free ((char *) member->values);
}

/* The members with all their values in one text each, which the array owns. NULL where a check is upset. */
static GArray *
round_members (const MwType *type, const MwStarter *starter, MwUnitSystem units, gboolean step_by_step)
{
  g_autoptr (MwProject) project = mw_project_new (units);
  g_autoptr (GArray) members = g_array_new (TRUE, TRUE, sizeof (MwMember));
  Trial trial = { project };

  g_array_set_clear_func (members, (GDestroyNotify) clear_member);
  mw_project_add_starter (project, type, starter, NULL);
  trial.n_complaints = count_complaints (project);
  for (const MwMember *member = starter->members; member->id; member++) {
    GString *values = g_string_new (member->values);
    MwMember rounded = { member->id, member->type, member->name };

    append_values (values, units == MW_UNITS_IMPERIAL   ? member->imperial
                           : units == MW_UNITS_PRUSSIAN ? member->prussian
                                                        : NULL);
    round_component (&trial, mw_project_get_component (project, members->len), step_by_step, values);
    rounded.values = g_string_free (values, FALSE);
    g_array_append_val (members, rounded);
  }
  return step_by_step || count_complaints (project) <= trial.n_complaints ? g_steal_pointer (&members) : NULL;
}

/* A type that only rates what stands would otherwise pass a part that nobody has measured. Documented
 * assumptions stay, and so does a zero, which says that there is no such thing. */
static char *
list_unmeasured (const MwType *type)
{
  g_autoptr (MwWorksheet) sheet = mw_worksheet_new (type, MW_UNITS_METRIC);
  GString *values = g_string_new (NULL);

  for (guint i = 0; i < mw_type_get_n_fields (type); i++) {
    const MwEntry *entry = mw_worksheet_get_entry (sheet, i);

    if (mw_field_may_be_unknown (entry->field) && entry->field->offered == NULL && entry->number != 0)
      g_string_append_printf (values, "%s%s=unknown", values->len > 0 ? ";" : "", entry->field->key);
  }
  return g_string_free (values, FALSE);
}

MwComponent *
mw_project_add_in_round_figures (MwProject *project, const MwType *type, const MwStarter *starter,
                                 GError **error)
{
  g_autofree char *unmeasured =
    starter == NULL && g_strcmp0 (type->survey, "") == 0 ? list_unmeasured (type) : NULL;
  const MwStarter plain = { .name = type->name,
                            .members = MW_MEMBERS ({ .id = type->key, .values = unmeasured }) };
  MwStarter rounded = starter ? *starter : plain;
  g_autoptr (GArray) members = round_members (type, &rounded, mw_project_get_units (project), FALSE);

  if (members == NULL)
    members = round_members (type, &rounded, mw_project_get_units (project), TRUE);
  rounded.members = &g_array_index (members, MwMember, 0);
  return mw_project_add_starter (project, type, &rounded, error);
}
