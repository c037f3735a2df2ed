/* Walks JSON text without building anything. json-glib 1.6 has no limits of depth or size, lets the
 * last of two equal keys win, wraps large numbers round, and explains itself in a parser's terms. */
#include "project/mw-json.h"

#include <math.h>
#include <string.h>

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-typed.h"

#define MAX_INTEGER_DIGITS 18
#define UNICODE_ESCAPE_LENGTH 6
#define IS_HIGH_SURROGATE(code) ((code) >= 0xd800 && (code) < 0xdc00)
#define IS_LOW_SURROGATE(code) ((code) >= 0xdc00 && (code) < 0xe000)

typedef struct {
  const char *at;
  guint line;
  guint depth;
  guint n_values;
  gsize expression_bytes;
  GError **error;
} Walk;

/* Those of one object. */
typedef struct {
  GHashTable *names;
  GHashTable *counts; /* by hash */
} Keys;

static gboolean check_value (Walk *walk);

G_GNUC_PRINTF (3, 4)
static gboolean
fail (Walk *walk, MwError code, const char *format, ...)
{
  g_autofree char *cause = NULL;
  va_list arguments;

  va_start (arguments, format);
  cause = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_set_error (walk->error, MW_ERROR, code, _ ("Line %u: %s"), walk->line, cause);
  return FALSE;
}

static gboolean
fail_syntax (Walk *walk, const char *cause)
{
  if (g_str_has_prefix (walk->at, "//") || g_str_has_prefix (walk->at, "/*"))
    cause = _ ("A project file cannot hold comments.");
  return fail (walk, MW_ERROR_SYNTAX, "%s", *walk->at ? cause : _ ("The file ends too early."));
}

static void
skip_spaces (Walk *walk)
{
  for (; *walk->at && strchr (" \t\r\n", *walk->at); walk->at++)
    walk->line += walk->at[0] == '\n' || (walk->at[0] == '\r' && walk->at[1] != '\n');
}

static gboolean
take (Walk *walk, const char *token)
{
  const gsize length = strlen (token);

  skip_spaces (walk);
  if (strncmp (walk->at, token, length) != 0)
    return FALSE;
  walk->at += length;
  return TRUE;
}

/* The code of "\uXXXX", or 0 for anything else. */
static guint
read_unicode_escape (const char *at)
{
  guint code = 0;

  if (at[0] != '\\' || at[1] != 'u')
    return 0;
  for (guint i = 2; i < UNICODE_ESCAPE_LENGTH; i++) {
    if (!g_ascii_isxdigit (at[i]))
      return 0;
    code = code * 16 + g_ascii_xdigit_value (at[i]);
  }
  return code;
}

/* 0 for an escape that stands for no character. */
static gsize
measure_escape (const char *at)
{
  const guint code = read_unicode_escape (at);

  if (at[1] && strchr ("\"\\/bfnrt", at[1]))
    return 2;
  if (IS_HIGH_SURROGATE (code))
    return IS_LOW_SURROGATE (read_unicode_escape (at + UNICODE_ESCAPE_LENGTH)) ? 2 * UNICODE_ESCAPE_LENGTH
                                                                               : 0;
  return code == 0 || IS_LOW_SURROGATE (code) ? 0 : UNICODE_ESCAPE_LENGTH;
}

/* From after the opening quote. */
static gboolean
check_string (Walk *walk)
{
  while (*walk->at != '"') {
    const gsize length = *walk->at == '\\' ? measure_escape (walk->at) : 1;

    if (*walk->at == '\0' || *walk->at == '\n' || *walk->at == '\r')
      return fail_syntax (walk, _ ("A text lacks its closing quotation mark."));
    if (length == 0)
      return fail_syntax (walk, _ ("A backslash is followed by something that stands for no character."));
    walk->at += length;
  }
  walk->at++;
  return TRUE;
}

static gsize
skip_digits (Walk *walk)
{
  const char *start = walk->at;

  while (g_ascii_isdigit (*walk->at))
    walk->at++;
  return walk->at - start;
}

static gboolean
check_number (Walk *walk)
{
  const char *start = walk->at;
  const char *digits = walk->at += *start == '-';
  const gsize n_digits = skip_digits (walk);
  gboolean sound = n_digits == 1 || (n_digits > 1 && *digits != '0');

  if (sound && *walk->at == '.') {
    walk->at++;
    sound = skip_digits (walk) > 0;
  }
  if (sound && g_ascii_tolower (*walk->at) == 'e') {
    walk->at += walk->at[1] == '+' || walk->at[1] == '-' ? 2 : 1;
    sound = skip_digits (walk) > 0;
  }
  if (!sound || g_ascii_isalpha (*walk->at) || (walk->at[0] == ' ' && g_ascii_isalpha (walk->at[1])))
    return fail_syntax (walk, _ ("This is no plain number. Put the value in quotation marks."));
  if (n_digits > MAX_INTEGER_DIGITS || walk->at - start > MW_MAX_VALUE_LENGTH ||
      !isfinite (g_ascii_strtod (start, NULL)))
    return fail (walk, MW_ERROR_LIMIT, _ ("The number is too large."));
  return TRUE;
}

/* Of a checked string with its quotes. Escapes can spell one key in several ways. */
static char *
unquote (const char *start, gsize length)
{
  g_autofree char *quoted = memchr (start, '\\', length) ? g_strndup (start, length) : NULL;
  g_autoptr (JsonNode) node = quoted ? json_from_string (quoted, NULL) : NULL;

  return node ? json_node_dup_string (node) : g_strndup (start + 1, length - 2);
}

/* Takes the key. */
static gboolean
add_key (Walk *walk, const Keys *keys, char *key)
{
  gpointer hash = GUINT_TO_POINTER (g_str_hash (key));
  const guint n_colliding = GPOINTER_TO_UINT (g_hash_table_lookup (keys->counts, hash)) + 1;

  if (!g_hash_table_add (keys->names, key)) {
    g_autofree char *quoted = mw_error_shorten_quote (key);

    return fail (walk, MW_ERROR_SYNTAX, _ ("The key “%s” is given twice."), quoted);
  }
  if (g_hash_table_size (keys->names) > MW_MAX_JSON_KEYS)
    return fail (walk, MW_ERROR_LIMIT, _ ("An object has more than %u keys."), MW_MAX_JSON_KEYS);
  if (n_colliding > MW_MAX_COLLIDING_KEYS)
    return fail (
      walk, MW_ERROR_LIMIT,
      _ ("More than %u keys of an object have the same hash value, which would make reading slow."),
      MW_MAX_COLLIDING_KEYS);
  g_hash_table_insert (keys->counts, hash, GUINT_TO_POINTER (n_colliding));
  return TRUE;
}

static gboolean
check_key (Walk *walk, const Keys *keys)
{
  const char *start;

  if (!take (walk, "\""))
    return fail_syntax (walk, *walk->at == '}' ? _ ("There is a comma too many before the closing bracket.")
                                               : _ ("A key in straight quotation marks is expected here."));
  start = walk->at - 1;
  return check_string (walk) && add_key (walk, keys, unquote (start, walk->at - start)) &&
         (take (walk, ":") || fail_syntax (walk, _ ("A colon is missing after the key.")));
}

/* From after the opening quote. A text that is too long for a value is never read as one. */
static gboolean
check_text (Walk *walk)
{
  const char *start = walk->at;

  if (!check_string (walk))
    return FALSE;
  if (start[strspn (start, " ")] == '=')
    walk->expression_bytes += MIN (walk->at - 1 - start, MW_MAX_VALUE_LENGTH);
  return walk->expression_bytes <= MW_MAX_EXPRESSION_BYTES ||
         fail (walk, MW_ERROR_LIMIT, _ ("The expressions and links together are longer than %u bytes."),
               MW_MAX_EXPRESSION_BYTES);
}

/* From after the opening bracket. */
static gboolean
check_container (Walk *walk, gboolean is_object)
{
  g_autoptr (GHashTable) names =
    is_object ? g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL) : NULL;
  g_autoptr (GHashTable) counts = is_object ? g_hash_table_new (NULL, NULL) : NULL;
  const Keys keys = { names, counts };
  const char *closing = is_object ? "}" : "]";

  if (walk->depth == MW_MAX_NESTING)
    return fail (walk, MW_ERROR_LIMIT, _ ("Brackets are nested more than %u deep."), MW_MAX_NESTING);
  if (take (walk, closing))
    return TRUE;
  walk->depth++;
  do {
    if ((is_object && !check_key (walk, &keys)) || !check_value (walk))
      return FALSE;
  } while (take (walk, ","));
  walk->depth--;
  return take (walk, closing) ||
         fail_syntax (walk, _ ("A comma or a closing bracket is missing before this."));
}

static gboolean
check_value (Walk *walk)
{
  if (++walk->n_values > MW_MAX_JSON_VALUES)
    return fail (walk, MW_ERROR_LIMIT, _ ("The file holds more than %u values."), MW_MAX_JSON_VALUES);
  if (take (walk, "\""))
    return check_text (walk);
  if (take (walk, "{") || take (walk, "["))
    return check_container (walk, walk->at[-1] == '{');
  if (*walk->at == '-' || g_ascii_isdigit (*walk->at))
    return check_number (walk);
  return take (walk, "true") || take (walk, "false") || take (walk, "null") ||
         fail_syntax (walk, _ ("A value is expected here: text in straight quotation marks, or a number."));
}

gboolean
mw_json_check (const char *text, GError **error)
{
  Walk walk = { .at = text, .line = 1, .error = error };

  skip_spaces (&walk);
  if (*walk.at == '\0')
    return fail (&walk, MW_ERROR_SYNTAX, _ ("The file is empty."));
  if (*walk.at != '{')
    return fail_syntax (&walk, _ ("This is not a Millwright project."));
  if (!check_value (&walk))
    return FALSE;
  skip_spaces (&walk);
  return *walk.at == '\0' ||
         fail_syntax (&walk, _ ("There is more text after the project’s closing bracket."));
}
