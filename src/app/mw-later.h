/* Work that can wait until the window has been drawn and the user's input handled. */
#pragma once

#include <gtk/gtk.h>

typedef void (*MwLaterFunc) (GtkWidget *widget);

/* Jobs run in order, one at each turn of the main loop. A widget waits for at most one, and one that has
 * left its window by then is passed over. */
void mw_later (GtkWidget *widget, MwLaterFunc job);
