/* One field of one component, and what the property pane says about it. Needs no display. */
#pragma once

#include "project/mw-edit.h"

/* Whoever makes one keeps its project and component alive. */
typedef struct {
  MwProject *project;
  MwComponent *component;
  const MwField *field;
  const char *qualifier; /* an untranslated title that tells it from a field of the same name, or NULL */
} MwFieldState;

/* FALSE once the component has been deleted. */
gboolean mw_field_state_is_alive (const MwFieldState *self);
const MwEntry *mw_field_state_get_entry (const MwFieldState *self);
/* NULL for a result without a pin. */
const char *mw_field_state_get_stored (const MwFieldState *self);
const GError *mw_field_state_get_fault (const MwFieldState *self);
gboolean mw_field_state_is_editable (const MwFieldState *self);
gboolean mw_field_state_is_pinned (const MwFieldState *self);
/* What does not apply is hidden, unless it holds a pin or a fault that the user must be able to remove. */
gboolean mw_field_state_is_shown (const MwFieldState *self);

/* Whether a surveyor has still to enter it: it is unknown with no estimate, so that its default stands in. */
gboolean mw_field_state_is_missing (const MwFieldState *self);

/* The text as it was typed, or else the result, with "≈" before an estimate. A long list is cut short. */
char *mw_field_state_format (const MwFieldState *self);
/* What stands under the name: the rule's value beside a pin, an unknown's estimate, or the value in the
 * project's units where the text is in others. May be NULL. */
char *mw_field_state_describe (const MwFieldState *self);
/* What can be typed, and how the present text was understood. May be NULL. */
char *mw_field_state_describe_typing (const MwFieldState *self);
/* What a refused text may have meant, as MwAlternative. */
GPtrArray *mw_field_state_list_alternatives (const MwFieldState *self, const char *text);

/* As mw_project_set_value(). */
gboolean mw_field_state_set (const MwFieldState *self, const char *text, MwEditFlags flags, GError **error);
/* Pins a result at its present value. */
gboolean mw_field_state_pin (const MwFieldState *self, GError **error);
/* The present value some steps up or down in its own unit, as a user would type it. NULL for an expression.
 */
char *mw_field_state_step (const MwFieldState *self, int steps);
