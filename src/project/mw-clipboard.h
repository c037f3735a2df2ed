/* Components as text, to copy within a project or between windows. */
#pragma once

#include "project/mw-project.h"

/* The text is a project file that holds these components. */
char *mw_project_copy_components (MwProject *self, MwComponent *const *components, guint n_components);

/* Inserts at the position, or at the end if that lies beyond it, and returns the first new component.
 * Links among the pasted components follow their new ids. Links to others hold in the project that
 * they were copied from, and elsewhere become the values that they had. */
MwComponent *mw_project_paste (MwProject *self, const char *text, guint position, GError **error);
