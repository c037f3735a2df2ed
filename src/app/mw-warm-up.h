/* Loads what the first frame needs, at moments of the start when a processor would be idle. */
#pragma once

/* Before and after GtkApplication's own start. */
void mw_warm_up (void);
void mw_warm_up_icon_theme (void);
