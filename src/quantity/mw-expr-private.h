/* The tree of an expression, shared by its parser, checker, evaluator and printer. */
#pragma once

#include "quantity/mw-expr.h"
#include "quantity/mw-locale.h"
#include "quantity/mw-measure.h"

typedef enum {
  MW_NODE_MEASURE,
  MW_NODE_NAME,
  MW_NODE_PI,
  MW_NODE_NEGATE,
  MW_NODE_ADD,
  MW_NODE_SUBTRACT,
  MW_NODE_MULTIPLY,
  MW_NODE_DIVIDE,
  MW_NODE_POWER,
  MW_NODE_SQRT,
  MW_NODE_CBRT,
  MW_NODE_SIN,
  MW_NODE_COS,
  MW_NODE_TAN,
  MW_NODE_ASIN,
  MW_NODE_ACOS,
  MW_NODE_ATAN,
  MW_NODE_ABS,
  MW_NODE_MIN, /* with more than two values, the left is the same function again */
  MW_NODE_MAX,
  MW_NODE_FLOOR,
  MW_NODE_CEIL,
  MW_NODE_ROUND,
} MwNodeKind;

typedef struct _MwNode MwNode;
struct _MwNode {
  MwNodeKind kind;
  const MwNode *left, *right;
  gboolean has_names;
  guint name;         /* of a name, its index */
  MwMeasure *measure; /* of a measure, with its size in coherent units */
  double size;
};

/* A stretch of the text that is rewritten when the expression is stored or shown. */
typedef struct {
  gsize start, end;
  const MwNode *node; /* a measure or a name; NULL for the separator of arguments */
} MwSpan;

struct _MwExpr {
  char *text;
  const MwNode *root;
  GPtrArray *nodes;
  GPtrArray *names;
  GArray *spans; /* in the order of the text */
};

typedef enum {
  MW_MASSES_AS_MASSES,
  MW_MASSES_AS_WEIGHTS,
} MwMasses;

MwExpr *mw_expr_new (const char *text);
MwNode *mw_expr_add_node (MwExpr *self, MwNodeKind kind, const MwNode *left, const MwNode *right);

/* The text is clean (mw_scanner_clean_text) and has lost its "=". */
MwExpr *mw_expr_parse (const char *text, MwSyntax syntax, gboolean decimal_comma, GError **error);

const char *mw_node_get_function_name (MwNodeKind kind);
const char *mw_node_translate_function_name (MwNodeKind kind, MwLanguage language);

gboolean mw_expr_find_dimension (const MwExpr *self, const MwQuantity *quantities, MwMasses masses,
                                 MwDimension *dimension, GError **error);

/* In coherent units. Where a division by zero is why there is no answer, sets the flag, if given. */
double mw_node_evaluate (const MwNode *self, const MwValue *values, MwMasses masses,
                         gboolean *divided_by_zero);
