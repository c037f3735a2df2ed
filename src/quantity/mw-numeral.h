/* A number as it was written: "1.250,5", "1.25e3", "7/16", "4-1/2", "4½". */
#pragma once

#include "quantity/mw-scanner.h"

#define MW_NUMERAL_SIZE 64

typedef struct {
  double value;
  double denominator;         /* 0 unless it is a fraction */
  char text[MW_NUMERAL_SIZE]; /* with a decimal point and no grouping: "1250.5", "4 1/2" */
} MwNumeral;

gboolean mw_numeral_starts (const char *text);

/* Takes no sign. In an expression "3/4" is left as a division unless a unit follows. */
gboolean mw_numeral_scan (MwNumeral *self, MwScanner *scanner, GError **error);

/* Appends "4 1/2" for a positive number of such parts, in lowest terms. */
void mw_append_fraction (GString *text, gint64 numerator, gint64 denominator);

/* Turns decimal points into the mark of the thread's locale, in place. */
char *mw_localize_decimal_mark (char *text);
