/* The lettering's font, as Pango finds it on this machine. */
#pragma once

#include <pango/pangocairo.h>

#include "drawing/mw-text.h"

#define MW_FONT_SIZE (1 / 0.688) /* in heights of a capital */

/* A layout whose capitals stand MW_FONT_LAYOUT_HEIGHT units high, unhinted, so that it can be
 * scaled to any size and measures the same on every device. */
#define MW_FONT_LAYOUT_HEIGHT 100.0
PangoLayout *mw_font_create_layout (gboolean bold);
/* Such a layout of one line, valid until the thread's next call. Most lines outlast a keystroke, so the last
 * few hundred are kept shaped. */
PangoLayout *mw_font_lay_out (const char *string, gboolean bold);
/* In heights of a capital. */
double mw_font_measure_character (gunichar character, gboolean bold);
