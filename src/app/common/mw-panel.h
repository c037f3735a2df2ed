/* Holds wrapping labels, as a side of a GtkPaned does. Its width does not depend on its height, which spares
 * each of them a search for the least width at every layout. */
#pragma once

#include <adwaita.h>

#define MW_TYPE_PANEL (mw_panel_get_type ())
G_DECLARE_FINAL_TYPE (MwPanel, mw_panel, MW, PANEL, AdwBin)
