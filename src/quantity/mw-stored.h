/* Writing the stored form of a value; the public functions on it are declared in mw-typed.h. */
#pragma once

#include "quantity/mw-expr-private.h"

/* As mw_unit_for_system(), but files know one Pfund: the mass, which a force reads as its weight. */
const MwUnit *mw_stored_unit_for_system (MwQuantity quantity, MwUnitSystem units);

char *mw_stored_write_measure (const MwMeasure *measure, gboolean negative, MwSpelling spelling);

/* The user's own text, with "=" before it and its numbers, units, links and separators respelt. */
char *mw_stored_write_expression (const MwExpr *expr, MwSpelling spelling);
