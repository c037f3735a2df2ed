/* Values as text, in the calling thread's locale. What is shown can be typed back in. */
#pragma once

#include "quantity/mw-quantity.h"

typedef enum {
  MW_FORMAT_DEFAULT = 0,
  MW_FORMAT_ROUND_DOWN = 1 << 0, /* never more than the value: an allowed pressure */
  MW_FORMAT_ROUND_UP = 1 << 1,   /* never less: a required thickness */
  MW_FORMAT_DIMENSION = 1 << 2,  /* for a drawing, whose title block names mm or cm */
  MW_FORMAT_PRECISE = 1 << 3,    /* one unit and six significant digits, to calculate on with */
  MW_FORMAT_DECIMAL = 1 << 4,    /* inches never as a fraction */
  MW_FORMAT_ROUGH = 1 << 7,      /* an estimate: about three digits, but lengths and angles as ever */
  /* These mark a field, and change only how it is read: see MwThreadMeasure. */
  MW_FORMAT_THREAD_DIAMETER = 1 << 5,
  MW_FORMAT_THREAD_PITCH = 1 << 6,
} MwFormatFlags;

/* "1201.1 mm", "15.83 Zoll", "3′ 5 7/32″". Number and unit are joined by a plain space. */
char *mw_format_value (double number, MwQuantity quantity, MwUnitSystem units, MwFormatFlags flags);

/* One notation for lengths that stand together: MW_FORMAT_DECIMAL, unless each is a fraction of an inch. */
MwFormatFlags mw_format_choose_notation (const double *lengths, guint n_lengths, MwUnitSystem units);

/* With at most this many decimals, and no trailing zeros. */
char *mw_format_number (double number, int decimals);

/* The unit that a bare number takes and that chart axes use: its symbol, and its size in base units. */
const char *mw_format_unit_symbol (MwQuantity quantity, MwUnitSystem units);
double mw_format_unit_size (MwQuantity quantity, MwUnitSystem units);
