/* The document: a GListModel of MwComponent with its undo history. mw-edit.h changes it, and
 * mw-project-file.h opens and saves it. One thread at a time may use a project.
 *
 * Read-only properties: "title", "author", "units" (a MwUnitSystem as an unsigned number), "modified",
 * "file", and "undo-label" and "redo-label" (NULL where there is no such step).
 * Signal "changed": after every edit, undo and redo, when all else has been told. */
#pragma once

#include "project/mw-component.h"

#define MW_MAX_COMPONENTS 2000
#define MW_MAX_UNDO_STEPS 200

#define MW_TYPE_PROJECT (mw_project_get_type ())
G_DECLARE_FINAL_TYPE (MwProject, mw_project, MW, PROJECT, GObject)

MwProject *mw_project_new (MwUnitSystem units);
/* The same design without history or results, for another thread to compute in its own locale. */
MwProject *mw_project_copy (MwProject *self);

const char *mw_project_get_title (MwProject *self);
const char *mw_project_get_author (MwProject *self);
MwUnitSystem mw_project_get_units (MwProject *self);
/* Whether it differs from what was last opened or saved. */
gboolean mw_project_get_modified (MwProject *self);

/* The project owns its components. One that is deleted leaves for good: undo brings a new object
 * with the same id. */
guint mw_project_get_n_components (MwProject *self);
MwComponent *mw_project_get_component (MwProject *self, guint position);
/* The error, which may be NULL, suggests the nearest id. */
MwComponent *mw_project_find (MwProject *self, const char *id, GError **error);
/* FALSE for a component that has been deleted. */
gboolean mw_project_get_position (MwProject *self, MwComponent *component, guint *position);

/* The translated name of the step, such as "Change Rim width". */
const char *mw_project_get_undo_label (MwProject *self);
const char *mw_project_get_redo_label (MwProject *self);
void mw_project_undo (MwProject *self);
void mw_project_redo (MwProject *self);

/* Live edits of one field are one undo step, until it is ended or reverted or anything else is edited. */
void mw_project_end_live_edit (MwProject *self);
void mw_project_revert_live_edit (MwProject *self);
