/* Makes better use of the time that GTK and libadwaita take to start. */
#pragma once

#include <gtk/gtk.h>

/* Before and after the application's own start. The second takes what the first returns. */
GStrv mw_warm_up_begin (void);
void mw_warm_up_end (GStrv icon_folders);
