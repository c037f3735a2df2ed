/* The handbook's window: its contents, a search, and one page at a time. */
#pragma once

#include <adwaita.h>

#define MW_TYPE_HANDBOOK_WINDOW (mw_handbook_window_get_type ())
G_DECLARE_FINAL_TYPE (MwHandbookWindow, mw_handbook_window, MW, HANDBOOK_WINDOW, AdwApplicationWindow)

/* The application has one at most. A new one takes the units of the project that was used last. */
MwHandbookWindow *mw_handbook_window_present (GtkApplication *application);
