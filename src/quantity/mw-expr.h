/* Expressions with units: the rules' formulas and the values that users start with "=".
 *
 * Operators are + - * / ^ and brackets. Functions are sqrt cbrt sin cos tan asin acos atan abs
 * min max floor ceil round, and the constant is pi. floor, ceil and round take a plain number, or a
 * value and a step: ceil(t, 0.5 mm). A unit binds to the number before it (9 zoll, 22 kgf/mm2) or
 * stands alone (F / kgf). Angles have a dimension (180 deg, x * rad); rpm is 1/min, without 2·pi.
 * Any other word is a name: a field's key in a rule, component.key in a user's value. */
#pragma once

#include "quantity/mw-quantity.h"

typedef struct _MwExpr MwExpr;

typedef enum {
  MW_NOTATION_PLAIN,  /* Unicode text: 2·R·sin(180°/z) */
  MW_NOTATION_MARKUP, /* Pango markup, with italics, subscripts and powers */
} MwNotation;

/* A parsed formula never changes, so threads may share it. */
MwExpr *mw_expr_parse_formula (const char *formula, GError **error);
void mw_expr_free (MwExpr *self);

/* The distinct names. The arrays below hold one element for each, in this order. */
guint mw_expr_get_n_names (const MwExpr *self);
const char *mw_expr_get_name (const MwExpr *self, guint index);

gboolean mw_expr_check (const MwExpr *self, const MwQuantity *quantities, MwQuantity result, GError **error);

/* For a checked expression. Not finite where the mathematics has no answer. */
double mw_expr_evaluate (const MwExpr *self, const MwValue *values, MwQuantity result);

/* In a symbol, "_" starts a subscript: "d_1", "φ_long". */
char *mw_expr_print_symbol (const char *symbol, MwNotation notation);
char *mw_expr_print_symbols (const MwExpr *self, const char *const *symbols, MwNotation notation);

/* With numbers and units in place of names, such that the text evaluates to the same value. */
char *mw_expr_print_numbers (const MwExpr *self, const MwValue *values, MwUnitSystem units,
                             MwNotation notation);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MwExpr, mw_expr_free)
