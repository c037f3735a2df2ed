/* Parses expressions by recursive descent. Besides ASCII it reads what mw-expr-print.c writes. */
#include "quantity/mw-expr-private.h"

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-suggest.h"
#include "quantity/mw-typed.h"

#include <string.h>

typedef struct {
  MwExpr *expr;
  MwScanner scanner;
  guint depth;
  GError **error;
} Parser;

/* In the order of MwNodeKind, from MW_NODE_SQRT on. */
static const char *const function_names[] = { "sqrt", "cbrt", "sin", "cos",   "tan",  "asin",  "acos", "atan",
                                              "abs",  "min",  "max", "floor", "ceil", "round", NULL };
G_STATIC_ASSERT (G_N_ELEMENTS (function_names) == MW_NODE_ROUND - MW_NODE_SQRT + 2);

static const MwNode *parse_sum (Parser *self);
static const MwNode *parse_signed (Parser *self);
static const MwNode *parse_primary (Parser *self);

const char *
mw_node_get_function_name (MwNodeKind kind)
{
  return function_names[kind - MW_NODE_SQRT];
}

/* The names of the others are international. */
const char *
mw_node_translate_function_name (MwNodeKind kind, MwLanguage language)
{
  static const char *const roundings[] = { NC_ ("function", "floor"), NC_ ("function", "ceil"),
                                           NC_ ("function", "round") };

  return kind < MW_NODE_FLOOR ? mw_node_get_function_name (kind)
                              : mw_gettext_in (language, roundings[kind - MW_NODE_FLOOR]);
}

/* These two pass on the NULL of a failed operand. */
static const MwNode *
add_unary (Parser *self, MwNodeKind kind, const MwNode *operand)
{
  return operand != NULL ? mw_expr_add_node (self->expr, kind, operand, NULL) : NULL;
}

static const MwNode *
add_binary (Parser *self, MwNodeKind kind, const MwNode *left, const MwNode *right)
{
  return right != NULL ? mw_expr_add_node (self->expr, kind, left, right) : NULL;
}

static const MwNode *
add_measure (Parser *self, const MwMeasure *measure)
{
  MwNode *node = mw_expr_add_node (self->expr, MW_NODE_MEASURE, NULL, NULL);

  node->measure = g_memdup2 (measure, sizeof *measure);
  node->size = mw_measure_get_size (measure, 1);
  return node;
}

static const MwNode *
add_span (Parser *self, const char *start, const MwNode *node)
{
  MwSpan span = { start - self->expr->text, self->scanner.at - self->expr->text, node };

  g_array_append_val (self->expr->spans, span);
  return node;
}

static void
skip_blanks (Parser *self)
{
  self->scanner.at += strspn (self->scanner.at, " \t");
}

static gboolean
accept (Parser *self, const char *literal)
{
  skip_blanks (self);
  return mw_scanner_accept (&self->scanner, literal);
}

static const MwNode *
descend (Parser *self, const MwNode *(*parse) (Parser *self))
{
  const MwNode *node;

  if (self->depth == MW_MAX_NESTING) {
    g_set_error (self->error, MW_ERROR, MW_ERROR_LIMIT, _ ("An expression may be nested at most %d deep."),
                 MW_MAX_NESTING);
    return NULL;
  }
  self->depth++;
  node = parse (self);
  self->depth--;
  return node;
}

static gboolean
close_bracket (Parser *self)
{
  if (accept (self, ")"))
    return TRUE;
  if (*self->scanner.at != '\0')
    return mw_scanner_refuse (&self->scanner, self->error);
  g_set_error_literal (self->error, MW_ERROR, MW_ERROR_SYNTAX, _ ("A closing bracket is missing."));
  return FALSE;
}

/* What "1,5" means among the arguments that come next. A comma that could be either a decimal mark
 * or a separator is never guessed at. */
static MwCommaRole
choose_comma_role (const MwScanner *scanner, MwNodeKind kind)
{
  guint depth = 0;
  guint n_commas = 0;

  if (scanner->syntax == MW_SYNTAX_FORMULA)
    return MW_COMMA_SEPARATES;
  if (kind < MW_NODE_MIN || scanner->decimal_comma)
    return MW_COMMA_IN_NUMBER;
  for (const char *at = scanner->at; *at != '\0' && (*at != ')' || depth > 0); at++) {
    depth += (*at == '(') - (*at == ')');
    if (depth == 0 && *at == ';')
      return MW_COMMA_IN_NUMBER;
    n_commas += depth == 0 && *at == ',';
  }
  return n_commas == 1 && kind <= MW_NODE_MAX ? MW_COMMA_SEPARATES : MW_COMMA_UNCLEAR;
}

static gboolean
accept_separator (Parser *self)
{
  const char *start = self->scanner.at;

  if (!accept (self, ",") && !accept (self, ";"))
    return FALSE;
  skip_blanks (self);
  add_span (self, start, NULL);
  return TRUE;
}

static gboolean
check_argument_count (Parser *self, MwNodeKind kind, guint count)
{
  const char *name = mw_node_get_function_name (kind);

  if (kind < MW_NODE_MIN && count > 1)
    g_set_error (self->error, MW_ERROR, MW_ERROR_SYNTAX, _ ("“%s” takes one value."), name);
  else if ((kind == MW_NODE_MIN || kind == MW_NODE_MAX) && count < 2)
    g_set_error (self->error, MW_ERROR, MW_ERROR_SYNTAX,
                 _ ("“%s” takes two or more values, separated by “;”."), name);
  else if (kind > MW_NODE_MAX && count > 2)
    g_set_error (self->error, MW_ERROR, MW_ERROR_SYNTAX, _ ("“%s” takes a value and at most one step."),
                 name);
  else
    return TRUE;
  return FALSE;
}

static const MwNode *
parse_arguments (Parser *self, MwNodeKind kind)
{
  MwCommaRole outer = self->scanner.comma;
  const MwNode *node;
  guint count = 1;

  self->scanner.comma = choose_comma_role (&self->scanner, kind);
  for (node = descend (self, parse_sum); node != NULL && accept_separator (self); count++)
    node = add_binary (self, kind, node, descend (self, parse_sum));
  self->scanner.comma = outer;

  if (node == NULL || !close_bracket (self) || !check_argument_count (self, kind, count))
    return NULL;
  return count == 1 ? add_unary (self, kind, node) : node;
}

static const MwNode *
parse_call (Parser *self, const char *word)
{
  for (MwLanguage language = 0; language < mw_language_get_count (); language++)
    for (MwNodeKind kind = MW_NODE_SQRT; kind <= MW_NODE_ROUND; kind++)
      if (g_ascii_strcasecmp (word, mw_node_translate_function_name (kind, language)) == 0)
        return parse_arguments (self, kind);
  mw_set_unknown_error (self->error, word, function_names, _ ("There is no function “%s”."), word);
  return NULL;
}

static const MwNode *
parse_name (Parser *self, const char *end)
{
  const char *start = self->scanner.at;
  gssize length = end - start;
  gboolean is_key = self->scanner.syntax == MW_SYNTAX_FORMULA;
  g_autofree char *name = is_key ? g_strndup (start, length) : g_ascii_strdown (start, length);
  MwNode *node = mw_expr_add_node (self->expr, MW_NODE_NAME, NULL, NULL);

  if (!g_ptr_array_find_with_equal_func (self->expr->names, name, g_str_equal, &node->name)) {
    node->name = self->expr->names->len;
    g_ptr_array_add (self->expr->names, g_steal_pointer (&name));
  }
  self->scanner.at = end;
  return add_span (self, start, node);
}

/* In a formula these letters are names unless they follow a number: 1.5 * t, but 2 t. */
static gboolean
is_letter_name (const Parser *self, const char *word)
{
  return self->scanner.syntax == MW_SYNTAX_FORMULA && strlen (word) == 1 && strchr ("ghlt", *word) != NULL;
}

static const MwNode *
parse_word (Parser *self)
{
  const char *start = self->scanner.at;
  const char *end = mw_skip_word (start);
  g_autofree char *word = g_strndup (start, end - start);
  MwMeasure unit = { .parts[0].numeral.value = 1, .n_parts = 1 };
  MwScanner rest = self->scanner;
  gboolean is_unit;

  if (mw_starts_link (start))
    return parse_name (self, mw_skip_word (end + 1));
  if (g_ascii_strcasecmp (word, "pi") == 0 || g_str_equal (word, "π")) {
    self->scanner.at = end;
    return mw_expr_add_node (self->expr, MW_NODE_PI, NULL, NULL);
  }
  is_unit = !is_letter_name (self, word) && mw_unit_term_scan (&unit.parts[0].term, &rest) && rest.at >= end;
  /* "min (" is a call, but "Fuß (Baden)" is a unit. */
  if (*mw_skip_spaces (end) == '(' && !(is_unit && rest.at > end)) {
    self->scanner.at = mw_skip_spaces (end) + 1;
    return parse_call (self, word);
  }
  if (is_unit) {
    self->scanner = rest;
    return add_span (self, start, add_measure (self, &unit));
  }
  if (self->scanner.syntax == MW_SYNTAX_FORMULA)
    return parse_name (self, end);
  g_set_error (self->error, MW_ERROR, MW_ERROR_SYNTAX,
               _ ("“%s” is neither a unit nor a link. A link names a component and a key: wheel.radius."),
               word);
  return NULL;
}

static const MwNode *
parse_measure (Parser *self)
{
  const char *start = self->scanner.at;
  MwMeasure measure = { 0 };
  MwScanner rest;

  if (!mw_measure_scan (&measure, &self->scanner, self->error))
    return NULL;
  rest = self->scanner;
  rest.at = mw_skip_spaces (rest.at);
  if (!mw_measure_has_unit (&measure) && mw_starts_word (rest.at) && !mw_starts_link (rest.at)) {
    mw_unit_term_refuse (&rest, self->error);
    return NULL;
  }
  return add_span (self, start, add_measure (self, &measure));
}

static const MwNode *
parse_primary (Parser *self)
{
  if (accept (self, "(")) {
    MwCommaRole outer = self->scanner.comma;
    const MwNode *node;

    self->scanner.comma = choose_comma_role (&self->scanner, MW_NODE_ADD);
    node = descend (self, parse_sum);
    self->scanner.comma = outer;
    return node != NULL && close_bracket (self) ? node : NULL;
  }
  if (accept (self, "√"))
    return add_unary (self, MW_NODE_SQRT, descend (self, parse_primary));
  if (accept (self, "∛"))
    return add_unary (self, MW_NODE_CBRT, descend (self, parse_primary));
  if (*self->scanner.at != ',' && mw_numeral_starts (self->scanner.at))
    return parse_measure (self);
  if (mw_starts_word (self->scanner.at))
    return parse_word (self);
  mw_scanner_refuse (&self->scanner, self->error);
  return NULL;
}

static const MwNode *
parse_superscript (Parser *self)
{
  static const char *const superscripts[] = { "²", "³", "⁴" };

  for (guint i = 0; i < G_N_ELEMENTS (superscripts); i++) {
    if (mw_scanner_accept (&self->scanner, superscripts[i])) {
      MwNumeral numeral = { .value = 2 + i, .text = { (char) ('2' + i) } };

      return add_measure (self, &(MwMeasure){ { { numeral, mw_unit_term_for_unit (NULL) } }, 1 });
    }
  }
  return NULL;
}

static const MwNode *
parse_power (Parser *self)
{
  gboolean starts_with_number = mw_numeral_starts (self->scanner.at + strspn (self->scanner.at, " \t"));
  const MwNode *base = parse_primary (self);
  const MwNode *exponent = base != NULL ? parse_superscript (self) : NULL;

  if (base == NULL || (exponent == NULL && !accept (self, "^") && !accept (self, "**")))
    return base;
  if (starts_with_number && mw_measure_has_unit (base->measure) &&
      self->scanner.syntax != MW_SYNTAX_FORMULA) {
    g_set_error_literal (self->error, MW_ERROR, MW_ERROR_AMBIGUOUS,
                         _ ("The power is ambiguous: write (3 m)^2 to raise the whole value, or 3 m² for the "
                            "unit alone."));
    return NULL;
  }
  return add_binary (self, MW_NODE_POWER, base, exponent != NULL ? exponent : descend (self, parse_signed));
}

static const MwNode *
parse_signed (Parser *self)
{
  if (accept (self, "-"))
    return add_unary (self, MW_NODE_NEGATE, descend (self, parse_signed));
  accept (self, "+");
  return parse_power (self);
}

static const MwNode *
parse_product (Parser *self)
{
  const MwNode *node = parse_signed (self);

  while (node != NULL) {
    if (accept (self, "*"))
      node = add_binary (self, MW_NODE_MULTIPLY, node, parse_signed (self));
    else if (accept (self, "/"))
      node = add_binary (self, MW_NODE_DIVIDE, node, parse_signed (self));
    else
      break;
  }
  return node;
}

static const MwNode *
parse_sum (Parser *self)
{
  const MwNode *node = parse_product (self);

  while (node != NULL) {
    if (accept (self, "+"))
      node = add_binary (self, MW_NODE_ADD, node, parse_product (self));
    else if (accept (self, "-"))
      node = add_binary (self, MW_NODE_SUBTRACT, node, parse_product (self));
    else
      break;
  }
  return node;
}

MwExpr *
mw_expr_parse (const char *text, MwSyntax syntax, gboolean decimal_comma, GError **error)
{
  g_autoptr (MwExpr) expr = mw_expr_new (text);
  Parser parser = { .expr = expr, .error = error };

  parser.scanner = (MwScanner){ expr->text, syntax, decimal_comma };
  parser.scanner.comma = choose_comma_role (&parser.scanner, MW_NODE_ADD);

  expr->root = parse_sum (&parser);
  if (expr->root == NULL || (*parser.scanner.at != '\0' && !mw_scanner_refuse (&parser.scanner, error)))
    return NULL;
  return g_steal_pointer (&expr);
}

MwExpr *
mw_expr_parse_formula (const char *formula, GError **error)
{
  g_autofree char *clean = mw_scanner_clean_text (formula, error);

  return clean != NULL ? mw_expr_parse (clean, MW_SYNTAX_FORMULA, FALSE, error) : NULL;
}
