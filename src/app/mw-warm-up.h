/* Makes better use of the time that GTK and libadwaita take to start. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
  GStrv icon_folders;
  GThread *worker;
} MwWarmUp;

/* Before and after the application's own start, and before any widget is made. */
MwWarmUp mw_warm_up_begin (void);
void mw_warm_up_end (MwWarmUp self);
