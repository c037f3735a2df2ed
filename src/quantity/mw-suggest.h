/* "Did you mean …?" for misspelt keys, choices and units. */
#pragma once

#include <glib.h>

/* The candidate that the word most likely misspells, or NULL where none is near. */
const char *mw_suggest (const char *word, const char *const *candidates);

/* Sets MW_ERROR_UNKNOWN to the sentence, followed by the suggestion if there is one. */
void mw_set_unknown_error (GError **error, const char *word, const char *const *candidates,
                           const char *format, ...) G_GNUC_PRINTF (4, 5);
