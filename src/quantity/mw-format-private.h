/* Formatting for the printer of formulas, which chooses its own precision. */
#pragma once

#include "quantity/mw-unit.h"

#define MW_PRECISE_DIGITS 6

/* The number, given in base units, in this unit (NULL for none). Sets what the text is worth. */
char *mw_format_in_unit (double number, const MwUnit *unit, int digits, double *shown);
