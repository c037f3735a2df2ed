/* Identify a Thread: ranks the threads that fit a measured bolt, and adds one to the project.
 *
 * Signal "component-added" (MwComponent): a match has been added, and the window is about to close. */
#pragma once

#include <adwaita.h>

#include "project/mw-project.h"

#define MW_TYPE_THREAD_WINDOW (mw_thread_window_get_type ())
G_DECLARE_FINAL_TYPE (MwThreadWindow, mw_thread_window, MW, THREAD_WINDOW, AdwWindow)

/* Without a project, it only identifies. */
MwThreadWindow *mw_thread_window_present (GtkWindow *parent, MwProject *project);
