/* Evaluates expressions. Once a part has no answer, the whole has none. */
#include "quantity/mw-expr-private.h"

#include <math.h>

#define RADIANS_PER_DEGREE (G_PI / 180)
#define RIGHT_ANGLE 90

static double
evaluate_leaf (const MwNode *node, const MwValue *values, MwMasses masses)
{
  MwDimension dimension;
  double size;

  if (node->kind == MW_NODE_PI)
    return G_PI;
  if (node->kind == MW_NODE_MEASURE) {
    size = node->size;
    dimension = node->measure->parts[0].term.dimension;
  } else {
    size = values[node->name].number * mw_quantity_get_scale (values[node->name].quantity);
    dimension = mw_quantity_get_dimension (values[node->name].quantity);
  }
  return masses == MW_MASSES_AS_WEIGHTS ? size * pow (MW_GRAVITY, dimension.masses) : size;
}

/* Exactly 0 at the multiples of 180°, which π's rounding would miss. */
static double
sine (double degrees)
{
  return fmod (degrees, 2 * RIGHT_ANGLE) == 0 ? 0 : sin (degrees * RADIANS_PER_DEGREE);
}

static double
cosine (double degrees)
{
  return fabs (fmod (degrees, 2 * RIGHT_ANGLE)) == RIGHT_ANGLE ? 0 : cos (degrees * RADIANS_PER_DEGREE);
}

/* A sine that rounding has pushed just past 1 still has an angle. */
static double
forgive_overshoot (double ratio)
{
  return fabs (ratio) > 1 && fabs (ratio) < 1 + MW_NOISE ? copysign (1, ratio) : ratio;
}

/* right is 1 where the node has a single operand. */
static double
apply (MwNodeKind kind, double left, double right)
{
  switch (kind) {
  case MW_NODE_NEGATE:
    return -left;
  case MW_NODE_ADD:
    return left + right;
  case MW_NODE_SUBTRACT:
    return left - right;
  case MW_NODE_MULTIPLY:
    return left * right;
  case MW_NODE_DIVIDE:
    return left / right;
  case MW_NODE_POWER:
    return pow (left, right);
  case MW_NODE_SQRT:
    return sqrt (left);
  case MW_NODE_CBRT:
    return cbrt (left);
  case MW_NODE_SIN:
    return sine (left);
  case MW_NODE_COS:
    return cosine (left);
  case MW_NODE_TAN:
    return sine (left) / cosine (left);
  case MW_NODE_ASIN:
    return asin (forgive_overshoot (left)) / RADIANS_PER_DEGREE;
  case MW_NODE_ACOS:
    return acos (forgive_overshoot (left)) / RADIANS_PER_DEGREE;
  case MW_NODE_ATAN:
    return atan (left) / RADIANS_PER_DEGREE;
  case MW_NODE_ABS:
    return fabs (left);
  case MW_NODE_MIN:
    return fmin (left, right);
  case MW_NODE_MAX:
    return fmax (left, right);
  case MW_NODE_FLOOR:
    return mw_round_down (left / fabs (right)) * fabs (right);
  case MW_NODE_CEIL:
    return mw_round_up (left / fabs (right)) * fabs (right);
  case MW_NODE_ROUND:
    return mw_round_nearest (left / fabs (right)) * fabs (right);
  default:
    g_return_val_if_reached (NAN);
  }
}

double
mw_node_evaluate (const MwNode *self, const MwValue *values, MwMasses masses, gboolean *divided_by_zero)
{
  double left;
  double right = 1;

  if (self->left == NULL)
    return evaluate_leaf (self, values, masses);
  left = mw_node_evaluate (self->left, values, masses, divided_by_zero);
  if (self->right != NULL)
    right = mw_node_evaluate (self->right, values, masses, divided_by_zero);

  if (!isfinite (left) || !isfinite (right))
    return isnan (left) || isnan (right) ? (double) NAN : HUGE_VAL;
  if (self->kind == MW_NODE_DIVIDE && right == 0 && divided_by_zero != NULL)
    *divided_by_zero = TRUE;
  return apply (self->kind, left, right);
}

double
mw_expr_evaluate (const MwExpr *self, const MwValue *values, MwQuantity result)
{
  return mw_node_evaluate (self->root, values, MW_MASSES_AS_MASSES, NULL) / mw_quantity_get_scale (result);
}
