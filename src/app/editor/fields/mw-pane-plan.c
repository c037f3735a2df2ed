#include "app/editor/fields/mw-pane-plan.h"

#include "quantity/mw-i18n.h"

/* The sections follow these. */
typedef enum {
  GROUP_MEASURED,
  GROUP_INPUTS,
  GROUP_RESULTS,
  GROUP_MORE_TO_MEASURE,
} Group;

static void
clear_group (MwPlannedGroup *group)
{
  g_array_unref (group->rows);
}

static void
add_group (GArray *plan, const char *title, gboolean folding)
{
  const MwPlannedGroup group = { title, folding, g_array_new (FALSE, FALSE, sizeof (MwPlannedRow)) };

  g_array_append_val (plan, group);
}

static void
add_row (GArray *plan, guint group, MwFieldState state, MwShownIn shown_in)
{
  const MwPlannedRow row = { state, shown_in };

  g_array_append_val (g_array_index (plan, MwPlannedGroup, group).rows, row);
}

/* A linked value is measured elsewhere. */
static gboolean
is_measured (const MwFieldState *state)
{
  const char *stored = state->field->measured ? mw_field_state_get_stored (state) : NULL;

  return (state->field->measured || state->field->asked) && (stored == NULL || *stored != '=');
}

static void
add_fields (GArray *plan, MwFieldState state, const MwField *fields, Group primary)
{
  for (state.field = fields; state.field && state.field->key; state.field++)
    add_row (plan, state.field->primary ? primary : plan->len - 1, state,
             is_measured (&state) ? MW_SHOWN_IN_DESIGN : MW_SHOWN_IN_BOTH);
}

/* A survey leads with what has been measured or must be. What is assumed follows the findings. */
static Group
find_survey_group (const MwFieldState *state, gboolean has_measured_pins)
{
  if (mw_field_state_get_stored (state) || state->field->asked ||
      (state->field->primary && !has_measured_pins))
    return GROUP_MEASURED;
  return state->field->primary ? GROUP_RESULTS : GROUP_MORE_TO_MEASURE;
}

static gboolean
holds_field (const MwField *fields, const MwField *wanted, gboolean *name_is_taken)
{
  for (const MwField *field = fields; field && field->key; field++) {
    if (field == wanted)
      return TRUE;
    *name_is_taken |= g_str_equal (field->name, wanted->name);
  }
  return FALSE;
}

/* Out of its section, the second wheel's "Depth of the rim" would read as the first one's. */
static const char *
find_qualifier (const MwType *type, const MwField *field)
{
  gboolean name_is_taken = FALSE;

  for (const MwSection *const *section = type->sections; *section; section++)
    if (holds_field ((*section)->results, field, &name_is_taken))
      return name_is_taken ? (*section)->title : NULL;
  return NULL;
}

/* Inputs that may be left unknown come last. */
static void
add_measured_fields (GArray *plan, MwFieldState state, const MwType *type)
{
  gboolean has_measured_pins = FALSE;

  for (guint i = 0; i < mw_type_get_n_fields (type); i++) {
    state.field = mw_type_get_field (type, i);
    has_measured_pins |= is_measured (&state) && mw_field_state_is_pinned (&state);
  }
  for (gboolean optional = FALSE; optional <= TRUE; optional++) {
    for (guint i = 0; i < mw_type_get_n_fields (type); i++) {
      state.field = mw_type_get_field (type, i);
      if (!is_measured (&state) || (state.field->estimate || state.field->dispensable) != optional)
        continue;
      state.qualifier = find_qualifier (type, state.field);
      add_row (plan, find_survey_group (&state, has_measured_pins), state, MW_SHOWN_IN_SURVEY);
    }
  }
}

GArray *
mw_pane_plan_new (MwProject *project, MwComponent *component)
{
  const MwType *type = mw_component_get_component_type (component);
  const MwFieldState state = { project, component };
  GArray *plan = g_array_new (FALSE, FALSE, sizeof (MwPlannedGroup));

  g_array_set_clear_func (plan, (GDestroyNotify) clear_group);
  add_group (plan, NC_ ("fields", "Measured"), FALSE);
  add_group (plan, N_ ("Inputs"), FALSE);
  add_group (plan, N_ ("Results"), FALSE);
  add_group (plan, N_ ("More to measure"), TRUE);
  add_group (plan, mw_notes_section.title, TRUE);
  add_fields (plan, state, mw_notes_section.inputs, GROUP_INPUTS);
  for (const MwSection *const *section = type->sections; *section; section++) {
    add_group (plan, (*section)->title, TRUE);
    add_fields (plan, state, (*section)->inputs, GROUP_INPUTS);
    add_fields (plan, state, (*section)->results, GROUP_RESULTS);
  }
  add_measured_fields (plan, state, type);
  return plan;
}
