/* Chooses and lays out the views for an area of the screen, so that their lettering stays legible.
 * Needs no display. Sizes are in pixels, and both layouts are NULL where there is nothing to draw. */
#pragma once

#include "worksheet/mw-views.h"

/* Capitals of 2.5 mm then stand 9 pixels high. */
#define MW_LEGIBLE_SCALE 3.6

/* One view; with a NULL key all of them, however small that makes them. */
MwDisplayList *mw_screen_views_lay_out (const MwWorksheet *sheet, const char *key, MwPoint size);
/* As many of the first views as stay legible. The wanted view, which may be NULL, is always among them. */
MwDisplayList *mw_screen_views_lay_out_legible (const MwWorksheet *sheet, const char *wanted, MwPoint size);

/* The key of the first view with a dimension or note for this field, or NULL. */
const char *mw_screen_views_find (const MwWorksheet *sheet, const char *field);
