/* Prints expressions as a book would, with the fewest brackets that keep their meaning. */
#include "quantity/mw-expr-private.h"

#include "quantity/mw-format-private.h"
#include "quantity/mw-locale.h"

#include <math.h>
#include <string.h>

/* Numbers gain digits until they reproduce the result this closely, as a difference of nearly equal
 * values or a rounding near its step requires. */
#define REPRODUCTION_TOLERANCE 2e-5
#define MAX_DIGITS 12

/* How tightly a piece of text holds together. */
typedef enum {
  BINDS_SUM,
  BINDS_NEGATION,
  BINDS_PRODUCT,
  BINDS_MEASURE,
  BINDS_POWER,
  BINDS_ATOM,
} Binding;

typedef struct {
  GString *text;
  MwNotation notation;
  char **names; /* the text for each name */
  gboolean names_are_numbers;
} Printer;

static void print_node (Printer *self, const MwNode *node);

static gboolean
is_lone_unit (const MwNode *node)
{
  return node->kind == MW_NODE_MEASURE && *node->measure->parts[0].numeral.text == '\0';
}

static Binding
measure_binding (const MwNode *node)
{
  const MwMeasurePart *first = &node->measure->parts[0];

  if (is_lone_unit (node))
    return *mw_skip_word (mw_unit_term_get_symbol (&first->term)) == '\0' ? BINDS_ATOM : BINDS_MEASURE;
  return mw_measure_has_unit (node->measure) || first->numeral.denominator != 0 ? BINDS_MEASURE : BINDS_ATOM;
}

static Binding
number_binding (const char *number)
{
  if (g_str_has_prefix (number, "−"))
    return BINDS_NEGATION;
  return number[strspn (number, "0123456789.,")] == '\0' ? BINDS_ATOM : BINDS_MEASURE;
}

static Binding
binding_of (const Printer *self, const MwNode *node)
{
  switch (node->kind) {
  case MW_NODE_MEASURE:
    return measure_binding (node);
  case MW_NODE_NAME:
    return self->names_are_numbers ? number_binding (self->names[node->name]) : BINDS_ATOM;
  case MW_NODE_ADD:
  case MW_NODE_SUBTRACT:
    return BINDS_SUM;
  case MW_NODE_NEGATE:
    return BINDS_NEGATION;
  case MW_NODE_MULTIPLY:
  case MW_NODE_DIVIDE:
    return BINDS_PRODUCT;
  case MW_NODE_POWER:
  case MW_NODE_SQRT:
  case MW_NODE_CBRT:
    return BINDS_POWER;
  default:
    return BINDS_ATOM;
  }
}

static void
print_bracketed (Printer *self, const MwNode *node, gboolean bracket)
{
  g_string_append (self->text, bracket ? "(" : "");
  print_node (self, node);
  g_string_append (self->text, bracket ? ")" : "");
}

static void
print_operand (Printer *self, const MwNode *node, Binding least)
{
  print_bracketed (self, node, binding_of (self, node) < least);
}

static gboolean
starts_with_minus (const Printer *self, const MwNode *node)
{
  while (node->kind == MW_NODE_MULTIPLY || node->kind == MW_NODE_DIVIDE)
    node = node->left;
  return binding_of (self, node) == BINDS_NEGATION;
}

static gboolean
ends_with_divisor (const MwNode *node)
{
  while (node->kind == MW_NODE_MULTIPLY || node->kind == MW_NODE_NEGATE)
    node = node->kind == MW_NODE_NEGATE ? node->left : node->right;
  return node->kind == MW_NODE_DIVIDE;
}

/* Two signs never meet: a − (−b). */
static void
print_after_sign (Printer *self, const char *sign, const MwNode *node)
{
  g_string_append (self->text, sign);
  print_bracketed (self, node, binding_of (self, node) < BINDS_PRODUCT || starts_with_minus (self, node));
}

/* a/b·c and a/b/c are often misread, so a quotient that is followed by more gets brackets. */
static void
print_product (Printer *self, const MwNode *node)
{
  print_bracketed (self, node->left,
                   binding_of (self, node->left) == BINDS_SUM || ends_with_divisor (node->left));
  if (node->kind == MW_NODE_MULTIPLY) {
    print_after_sign (self, "·", node->right);
    return;
  }
  /* Spaces keep "5 kgf / PS" from running together into one unit. */
  g_string_append (self->text, self->names_are_numbers && is_lone_unit (node->right) ? " / " : "/");
  print_operand (self, node->right, BINDS_POWER);
}

static void
print_power (Printer *self, const MwNode *node)
{
  const MwNode *exponent = node->right;
  gboolean is_number = exponent->kind == MW_NODE_MEASURE && !mw_measure_has_unit (exponent->measure);

  print_bracketed (self, node->left,
                   binding_of (self, node->left) < BINDS_ATOM ||
                     (node->left->kind == MW_NODE_MEASURE && mw_measure_has_unit (node->left->measure)));
  if (self->notation == MW_NOTATION_MARKUP) {
    g_string_append (self->text, "<sup>");
    print_node (self, exponent);
    g_string_append (self->text, "</sup>");
  } else if (is_number && (exponent->size == 2 || exponent->size == 3 || exponent->size == 4)) {
    g_string_append (self->text, exponent->size == 2 ? "²" : exponent->size == 3 ? "³" : "⁴");
  } else {
    g_string_append_c (self->text, '^');
    print_operand (self, exponent, BINDS_ATOM);
  }
}

static void
print_arguments (Printer *self, const MwNode *node)
{
  if (node->left->kind == node->kind && (node->kind == MW_NODE_MIN || node->kind == MW_NODE_MAX))
    print_arguments (self, node->left);
  else
    print_node (self, node->left);
  if (node->right != NULL) {
    g_string_append (self->text, mw_locale_get ().decimal_comma ? "; " : ", ");
    print_node (self, node->right);
  }
}

static void
print_node (Printer *self, const MwNode *node)
{
  switch (node->kind) {
  case MW_NODE_MEASURE:
    mw_measure_append (node->measure, MW_SPELLING_SHOWN, self->text);
    break;
  case MW_NODE_NAME:
    g_string_append (self->text, self->names[node->name]);
    break;
  case MW_NODE_PI:
    g_string_append (self->text, "π");
    break;
  case MW_NODE_NEGATE:
    print_after_sign (self, "−", node->left);
    break;
  case MW_NODE_ADD:
  case MW_NODE_SUBTRACT:
    print_node (self, node->left);
    print_after_sign (self, node->kind == MW_NODE_ADD ? " + " : " − ", node->right);
    break;
  case MW_NODE_MULTIPLY:
  case MW_NODE_DIVIDE:
    print_product (self, node);
    break;
  case MW_NODE_POWER:
    print_power (self, node);
    break;
  case MW_NODE_SQRT:
  case MW_NODE_CBRT:
    g_string_append (self->text, node->kind == MW_NODE_SQRT ? "√" : "∛");
    print_operand (self, node->left, BINDS_ATOM);
    break;
  default:
    g_string_append_printf (self->text, "%s(",
                            mw_node_translate_function_name (node->kind, mw_locale_get ().language));
    print_arguments (self, node);
    g_string_append_c (self->text, ')');
  }
}

static char *
print (const MwExpr *expr, char **names, gboolean names_are_numbers, MwNotation notation)
{
  Printer printer = { g_string_new (NULL), notation, names, names_are_numbers };

  print_node (&printer, expr->root);
  return g_string_free (printer.text, FALSE);
}

char *
mw_expr_print_symbol (const char *symbol, MwNotation notation)
{
  const gunichar subscript_zero = 0x2080;
  const char *mark = strchr (symbol, '_');
  g_autofree char *base = g_strndup (symbol, strcspn (symbol, "_"));
  GString *text;

  if (notation == MW_NOTATION_MARKUP)
    return mark != NULL ? g_markup_printf_escaped ("<i>%s</i><sub>%s</sub>", base, mark + 1)
                        : g_markup_printf_escaped ("<i>%s</i>", base);
  /* Unicode has subscripts for the digits, but for few letters. */
  if (mark == NULL || *mw_skip_digits (mark + 1) != '\0')
    return g_strdup (symbol);
  text = g_string_new (base);
  for (const char *digit = mark + 1; *digit != '\0'; digit++)
    g_string_append_unichar (text, subscript_zero + g_ascii_digit_value (*digit));
  return g_string_free (text, FALSE);
}

char *
mw_expr_print_symbols (const MwExpr *self, const char *const *symbols, MwNotation notation)
{
  g_auto (GStrv) names = g_new0 (char *, self->names->len + 1);

  for (guint i = 0; i < self->names->len; i++)
    names[i] = mw_expr_print_symbol (symbols[i] != NULL ? symbols[i] : mw_expr_get_name (self, i), notation);
  return print (self, names, FALSE, notation);
}

static gboolean
mentions_mass (const MwExpr *self, const MwValue *values)
{
  gboolean found = FALSE;

  for (guint i = 0; i < self->nodes->len; i++) {
    const MwNode *node = g_ptr_array_index (self->nodes, i);

    if (node->kind == MW_NODE_NAME)
      found |= values[node->name].quantity == MW_QUANTITY_MASS;
    else if (node->kind == MW_NODE_MEASURE)
      found |= node->measure->parts[0].term.dimension.masses != 0;
  }
  return found;
}

static GStrv
format_numbers (const MwExpr *self, const MwValue *values, MwUnitSystem units, int digits, MwValue *shown)
{
  GStrv numbers = g_new0 (char *, self->names->len + 1);
  /* Pfund cannot be a mass and a force in one line. */
  gboolean avoid_pfund = units == MW_UNITS_PRUSSIAN && mentions_mass (self, values);

  for (guint i = 0; i < self->names->len; i++) {
    MwQuantity quantity = values[i].quantity;
    MwUnitSystem system = avoid_pfund && quantity == MW_QUANTITY_FORCE ? MW_UNITS_TECHNICAL : units;
    g_autofree char *number =
      mw_format_in_unit (values[i].number, mw_unit_for_system (quantity, system), digits, &shown[i].number);

    shown[i].quantity = quantity;
    numbers[i] = *number == '-' ? g_strconcat ("−", number + 1, NULL) : g_steal_pointer (&number);
  }
  return numbers;
}

char *
mw_expr_print_numbers (const MwExpr *self, const MwValue *values, MwUnitSystem units, MwNotation notation)
{
  g_autofree MwValue *shown = g_new0 (MwValue, self->names->len + 1);
  double result = mw_node_evaluate (self->root, values, MW_MASSES_AS_MASSES, NULL);

  for (int digits = MW_PRECISE_DIGITS;; digits++) {
    g_auto (GStrv) numbers = format_numbers (self, values, units, digits, shown);
    double miss = fabs (mw_node_evaluate (self->root, shown, MW_MASSES_AS_MASSES, NULL) - result);

    if (miss <= REPRODUCTION_TOLERANCE * fabs (result) || !isfinite (result) || digits == MAX_DIGITS)
      return print (self, numbers, TRUE, notation);
  }
}
