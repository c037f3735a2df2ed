/* The error domain of the library. Messages are translated sentences that a user can act on. */
#pragma once

#include <glib.h>

#define MW_ERROR (mw_error_quark ())

typedef enum {
  MW_ERROR_SYNTAX,    /* not a number, an unknown unit, a malformed expression or file */
  MW_ERROR_AMBIGUOUS, /* two readings, both named */
  MW_ERROR_DIMENSION, /* a mass where a length belongs */
  MW_ERROR_RANGE,     /* outside the field's range, a division by zero, too large to draw */
  MW_ERROR_UNKNOWN,   /* no such key, choice, type or component */
  MW_ERROR_LINK,      /* a cycle or a missing target */
  MW_ERROR_LIMIT,     /* past one of the documented limits */
  MW_ERROR_VERSION,   /* a file from a newer release */
} MwError;

GQuark mw_error_quark (void);

/* For a message, since a user's text may be megabytes long. */
char *mw_error_shorten_quote (const char *word);
