/* The application: its windows and its own actions. */
#pragma once

#include <adwaita.h>

#include "quantity/mw-quantity.h"

#define MW_TYPE_APPLICATION (mw_application_get_type ())
G_DECLARE_FINAL_TYPE (MwApplication, mw_application, MW, APPLICATION, AdwApplication)

MwApplication *mw_application_new (void);
MwApplication *mw_application_get_default (void);

/* Those of a new project: from the command line, or else the ones chosen last. */
MwUnitSystem mw_application_get_units (MwApplication *self);
