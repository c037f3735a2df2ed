/* The choices of an export, starting from those made last.
 *
 * Signal "changed". */
#pragma once

#include <adwaita.h>

#include "export/mw-export-options.h"
#include "project/mw-project.h"

typedef enum {
  MW_DESTINATION_FILE,
  MW_DESTINATION_PRINTER,
} MwDestination;

#define MW_TYPE_EXPORT_FORM (mw_export_form_get_type ())
G_DECLARE_FINAL_TYPE (MwExportForm, mw_export_form, MW, EXPORT_FORM, AdwBin)

/* Once only. The component is offered beside the whole project. */
void mw_export_form_set_up (MwExportForm *self, MwProject *project, MwComponent *component,
                            MwDestination destination, const MwExportKind *kind);
/* The options' texts live until the form changes. The error names the field, which is also marked. */
gboolean mw_export_form_read (MwExportForm *self, MwExportOptions *options, GError **error);
void mw_export_form_remember (MwExportForm *self);
