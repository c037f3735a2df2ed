/* One project laid out for editing: the list, the views with the checks, and the property pane.
 *
 * Signal "selection-changed". */
#pragma once

#include <adwaita.h>

#include "app/window/list/mw-outline.h"
#include "export/mw-export-options.h"

#define MW_TYPE_WORKSPACE (mw_workspace_get_type ())
G_DECLARE_FINAL_TYPE (MwWorkspace, mw_workspace, MW, WORKSPACE, AdwBin)

MwWorkspace *mw_workspace_new (MwProject *project);

MwOutline *mw_workspace_get_outline (MwWorkspace *self);
/* NULL only while the project is empty. */
MwComponent *mw_workspace_get_selected (MwWorkspace *self);
void mw_workspace_select (MwWorkspace *self, MwComponent *component);
/* Ends what is being typed, as one undo step. FALSE where that took back a wrong text. */
gboolean mw_workspace_commit (MwWorkspace *self);

/* "drawing", "working" or "parts". */
void mw_workspace_show_view (MwWorkspace *self, const char *name);
/* The export that holds what is in view. FALSE for the drawing, which is in several. */
gboolean mw_workspace_get_shown_output (MwWorkspace *self, MwExportKind *kind);
/* In or out by some steps; none fits the drawing to the space. */
void mw_workspace_zoom (MwWorkspace *self, int steps);
void mw_workspace_toggle_list (MwWorkspace *self);
void mw_workspace_edit_project (MwWorkspace *self);

void mw_workspace_focus_list (MwWorkspace *self);
/* NULL takes the first. */
void mw_workspace_focus_field (MwWorkspace *self, const char *key);
void mw_workspace_focus_fields (MwWorkspace *self);
void mw_workspace_focus_name (MwWorkspace *self);
/* From the list to the view, to the fields, and round again. */
void mw_workspace_switch_focus (MwWorkspace *self);
