/* The widths of common characters in Liberation Sans, which are also Arial's and Helvetica's.
 * With them a sheet is laid out alike on every machine, and a DXF needs no font to be loaded. */
#pragma once

#include <glib.h>

/* In thousandths of the font's size; 0 for a character that is not listed. */
guint mw_font_look_up_width (gunichar character, gboolean bold);
