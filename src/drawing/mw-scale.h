/* Scales, as paper over reality: 1:20 is 0.05. */
#pragma once

#include <glib.h>

/* Rung 0 of the standard scales is 1:1, rung 1 is 2:1, and rung -3 is 1:10. */
double mw_scale_standard (int rung);

char *mw_scale_format (double scale);
/* "1:20" or "2:1", from 1:10000 to 100:1. */
gboolean mw_scale_parse (const char *text, double *scale, GError **error);
