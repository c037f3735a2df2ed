/* Reading and showing the value of one input or result. A choice's number is its index, and a
 * flag's is 0 or 1. */
#pragma once

#include "quantity/mw-typed.h"
#include "worksheet/mw-type.h"

/* Refuses what is out of range. The error gives the cause; the caller names the field. */
gboolean mw_field_parse (const MwField *self, const char *text, const MwReading *reading, MwTyped *typed,
                         GError **error);

/* For numbers that are entered or pinned. */
void mw_field_get_range (const MwField *self, double *min, double *max);
char *mw_field_describe_range (const MwField *self, MwUnitSystem units);

/* A number with its unit, a choice's name, or yes or no. */
char *mw_field_format (const MwField *self, double number, MwUnitSystem units);
/* The text that a file keeps for it. */
char *mw_field_store (const MwField *self, double number, MwUnitSystem units);

/* -1 for an unknown key. */
int mw_field_find_choice (const MwField *self, const char *key);
