/* Works out the dimension of an expression, and names the place where dimensions do not agree. */
#include "quantity/mw-expr-private.h"

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"

typedef struct {
  const MwQuantity *quantities;
  MwMasses masses;
  GError **error;
} Checker;

/* A bare 0 is the same in every unit, so it fits any dimension: max(0, t). */
static gboolean
is_bare_zero (const MwNode *node)
{
  return node->kind == MW_NODE_MEASURE && node->size == 0 && !mw_measure_has_unit (node->measure);
}

static gboolean
check_alike (const Checker *self, const MwNode *node, MwDimension *left, MwDimension right)
{
  if (is_bare_zero (node->left))
    *left = right;
  if (is_bare_zero (node->right) || mw_dimension_equal (*left, right))
    return TRUE;
  g_set_error (self->error, MW_ERROR, MW_ERROR_DIMENSION,
               _ ("The dimensions differ: %s and %s do not go together."), mw_dimension_describe (*left),
               mw_dimension_describe (right));
  return FALSE;
}

static gboolean
check_function (const Checker *self, const MwNode *node, MwDimension *dimension, MwQuantity takes,
                MwQuantity gives)
{
  MwDimension needed = mw_quantity_get_dimension (takes);

  if (!mw_dimension_equal (*dimension, needed) && !is_bare_zero (node->left)) {
    g_set_error (self->error, MW_ERROR, MW_ERROR_DIMENSION, _ ("The value in “%s” must be %s, but is %s."),
                 mw_node_get_function_name (node->kind), mw_dimension_describe (needed),
                 mw_dimension_describe (*dimension));
    return FALSE;
  }
  *dimension = mw_quantity_get_dimension (gives);
  return TRUE;
}

static gboolean
check_rounding (const Checker *self, const MwNode *node, MwDimension *value, MwDimension step)
{
  if (node->right != NULL)
    return check_alike (self, node, value, step);
  if (mw_dimension_equal (*value, MW_DIMENSIONLESS))
    return TRUE;
  g_set_error (self->error, MW_ERROR, MW_ERROR_DIMENSION,
               _ ("A value with a unit needs a step to round to, as in %s(…; 5 mm)."),
               mw_node_get_function_name (node->kind));
  return FALSE;
}

static gboolean
check_power (const Checker *self, const MwNode *node, MwDimension *base, MwDimension exponent)
{
  if (!mw_dimension_equal (exponent, MW_DIMENSIONLESS)) {
    g_set_error_literal (self->error, MW_ERROR, MW_ERROR_DIMENSION,
                         _ ("An exponent must be a plain number."));
    return FALSE;
  }
  if (mw_dimension_equal (*base, MW_DIMENSIONLESS))
    return TRUE;
  if (node->right->has_names) {
    g_set_error_literal (self->error, MW_ERROR, MW_ERROR_DIMENSION,
                         _ ("A value with a unit can only be raised to a fixed power."));
    return FALSE;
  }
  *base =
    mw_dimension_multiply (MW_DIMENSIONLESS, *base, mw_node_evaluate (node->right, NULL, self->masses, NULL));
  return TRUE;
}

static MwDimension
leaf_dimension (const Checker *self, const MwNode *node)
{
  MwDimension dimension = MW_DIMENSIONLESS;

  if (node->kind == MW_NODE_MEASURE)
    dimension = node->measure->parts[0].term.dimension;
  else if (node->kind == MW_NODE_NAME)
    dimension = mw_quantity_get_dimension (self->quantities[node->name]);
  return self->masses == MW_MASSES_AS_WEIGHTS ? mw_dimension_weigh (dimension) : dimension;
}

static gboolean
check_node (const Checker *self, const MwNode *node, MwDimension *dimension)
{
  MwDimension right = MW_DIMENSIONLESS;

  if (node->left == NULL) {
    *dimension = leaf_dimension (self, node);
    return TRUE;
  }
  if (!check_node (self, node->left, dimension) ||
      (node->right != NULL && !check_node (self, node->right, &right)))
    return FALSE;

  switch (node->kind) {
  case MW_NODE_ADD:
  case MW_NODE_SUBTRACT:
  case MW_NODE_MIN:
  case MW_NODE_MAX:
    return node->right == NULL || check_alike (self, node, dimension, right);
  case MW_NODE_MULTIPLY:
  case MW_NODE_DIVIDE:
    *dimension = mw_dimension_multiply (*dimension, right, node->kind == MW_NODE_MULTIPLY ? 1 : -1);
    return TRUE;
  case MW_NODE_POWER:
    return node->right == NULL || check_power (self, node, dimension, right);
  case MW_NODE_SQRT:
  case MW_NODE_CBRT:
    *dimension =
      mw_dimension_multiply (MW_DIMENSIONLESS, *dimension, node->kind == MW_NODE_SQRT ? 0.5 : 1.0 / 3);
    return TRUE;
  case MW_NODE_SIN:
  case MW_NODE_COS:
  case MW_NODE_TAN:
    return check_function (self, node, dimension, MW_QUANTITY_ANGLE, MW_QUANTITY_RATIO);
  case MW_NODE_ASIN:
  case MW_NODE_ACOS:
  case MW_NODE_ATAN:
    return check_function (self, node, dimension, MW_QUANTITY_RATIO, MW_QUANTITY_ANGLE);
  case MW_NODE_FLOOR:
  case MW_NODE_CEIL:
  case MW_NODE_ROUND:
    return check_rounding (self, node, dimension, right);
  default:
    return TRUE;
  }
}

gboolean
mw_expr_find_dimension (const MwExpr *self, const MwQuantity *quantities, MwMasses masses,
                        MwDimension *dimension, GError **error)
{
  return check_node (&(Checker){ quantities, masses, error }, self->root, dimension);
}

gboolean
mw_expr_check (const MwExpr *self, const MwQuantity *quantities, MwQuantity result, GError **error)
{
  MwDimension needed = mw_quantity_get_dimension (result);
  MwDimension found;

  if (!mw_expr_find_dimension (self, quantities, MW_MASSES_AS_MASSES, &found, error))
    return FALSE;
  if (mw_dimension_equal (found, needed) || is_bare_zero (self->root))
    return TRUE;
  g_set_error (error, MW_ERROR, MW_ERROR_DIMENSION, _ ("The result is %s, not %s."),
               mw_dimension_describe (found), mw_dimension_describe (needed));
  return FALSE;
}
