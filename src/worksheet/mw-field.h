/* Reading and showing the value of one input or result. A choice's number is its index, and a
 * flag's is 0 or 1. */
#pragma once

#include "quantity/mw-typed.h"
#include "worksheet/mw-type.h"

/* The number of an input that is not known, and its stored text. */
#define MW_UNKNOWN ((double) NAN)
#define MW_UNKNOWN_TEXT "unknown"
#define MW_MAX_TEXT_LENGTH 10000

/* Refuses what is out of range. The error gives the cause; the caller names the field. */
gboolean mw_field_parse (const MwField *self, const char *text, const MwReading *reading, MwTyped *typed,
                         GError **error);

/* Of MwAlternative: what a refused text may have meant, as far as that is in range. */
GPtrArray *mw_field_list_alternatives (const MwField *self, const char *text, const MwReading *reading);
/* What a user has just typed, spelt as a file would mean it. In a thread a Zoll becomes the English inch,
 * unless the project itself measures in Prussian Zoll. */
char *mw_field_clarify (const MwField *self, const char *text, MwUnitSystem units);

/* For a table input. An empty text gives no table. */
gboolean mw_field_parse_table (const MwField *self, const char *text, MwUnitSystem units, MwDataTable **table,
                               GError **error);
/* The ids in the text of a reference. */
GStrv mw_field_split_ids (const char *text);
gboolean mw_field_may_refer_to (const MwField *self, const MwType *type);

/* For numbers that are entered or pinned. */
void mw_field_get_range (const MwField *self, double *min, double *max);
char *mw_field_describe_range (const MwField *self, MwUnitSystem units);

/* A number with its unit, a choice's name, or yes or no. */
char *mw_field_format (const MwField *self, double number, MwUnitSystem units);
/* The text that a file keeps for it. */
char *mw_field_store (const MwField *self, double number, MwUnitSystem units);

/* -1 for an unknown key. */
int mw_field_find_choice (const MwField *self, const char *key);
/* Up or down for a strength dimension, and else MW_FORMAT_DEFAULT. */
MwFormatFlags mw_field_get_safe_rounding (const MwField *self);
/* Whether a text says that the value is not known. */
gboolean mw_text_says_unknown (const char *text);
