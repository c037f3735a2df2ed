/* Chooses an export, shows its sheets, and writes or prints them.
 *
 * Signal "done" (const char *message, GFile *file): it has succeeded, and the dialog is closing. The file may
 * be a folder, and is NULL after printing. */
#pragma once

#include "app/export/mw-export-form.h"

#define MW_TYPE_EXPORT_DIALOG (mw_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (MwExportDialog, mw_export_dialog, MW, EXPORT_DIALOG, AdwWindow)

/* Without a kind, it offers the output that was exported last. */
MwExportDialog *mw_export_dialog_new (GtkWindow *parent, MwProject *project, MwComponent *selected,
                                      MwDestination destination, const MwExportKind *kind);
