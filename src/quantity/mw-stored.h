/* Writing the stored form of a value; the public functions on it are declared in mw-typed.h. */
#pragma once

#include "quantity/mw-expr-private.h"

char *mw_stored_write_measure (const MwMeasure *measure, gboolean negative, MwSpelling spelling);

/* The user's own text, with "=" before it and its numbers, units, links and separators respelt. */
char *mw_stored_write_expression (const MwExpr *expr, MwSpelling spelling);
