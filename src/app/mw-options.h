/* The options of the window's command line. */
#pragma once

#include <gio/gio.h>

#include "quantity/mw-quantity.h"

#define MW_OPTIONS_CONTINUE (-1)

typedef struct {
  gboolean has_units;
  MwUnitSystem units;
} MwOptions;

/* Follows --lang, which must hold before the help is translated. Call it first. */
void mw_options_init_locale (char **argv);
void mw_options_declare (GApplication *application);
/* Returns an exit status, or MW_OPTIONS_CONTINUE. */
int mw_options_read (MwOptions *self, GApplication *application, GVariantDict *given);
