/* The checks and notes of one component, the worst first. It chooses its own height.
 *
 * Signal "key-activated" (const char *key): this field is the cause of a check that was clicked, or
 * was changed by its remedy. */
#pragma once

#include <gtk/gtk.h>

#include "project/mw-project.h"

#define MW_TYPE_CHECK_LIST (mw_check_list_get_type ())
G_DECLARE_FINAL_TYPE (MwCheckList, mw_check_list, MW, CHECK_LIST, GtkWidget)

void mw_check_list_set_component (MwCheckList *self, MwProject *project, MwComponent *component);
/* Its button then shows an icon, which leaves more room for the verdict. */
void mw_check_list_set_narrow (MwCheckList *self, gboolean narrow);
