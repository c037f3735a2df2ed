/* The conditions under which fields, rules and views apply; mw-type.h gives their grammar. */
#include "worksheet/mw-worksheet-private.h"

#include <string.h>

#include "quantity/mw-i18n.h"

#define MAX_WORD 64
#define MAX_CHOICES 64

typedef struct {
  const char *at;
  char word[MAX_WORD];
} Scanner;

static gboolean
accept (Scanner *scanner, const char *token)
{
  const size_t length = strlen (token);

  if (strncmp (scanner->at, token, length) != 0)
    return FALSE;
  scanner->at += length;
  return TRUE;
}

static const char *
scan_word (Scanner *scanner)
{
  const size_t length = strcspn (scanner->at, " &|!=<>()");

  if (length == 0 || length >= MAX_WORD)
    g_error ("A condition lacks a word at “%s”", scanner->at);
  memcpy (scanner->word, scanner->at, length);
  scanner->word[length] = '\0';
  scanner->at += length;
  return scanner->word;
}

typedef enum {
  TERM_SET,
  TERM_PINNED,
  TERM_UNKNOWN,
  TERM_CHOSEN,
  TERM_COMPARED,
} TermKind;

typedef struct {
  TermKind kind;
  guint field;
  gboolean negated;
  gboolean less, equal, greater; /* the outcomes of a comparison that meet it */
  guint64 choices;               /* a bit for each that meets it */
  int other;                     /* the field that it is compared to; if that is -1, the number */
  double number;
} Term;

struct _MwCondition {
  guint n_terms;
  Term terms[];
};

static guint
scan_field (const MwPlan *plan, Scanner *scanner)
{
  const int index = mw_plan_find (plan, scan_word (scanner));

  if (index < 0)
    g_error ("A condition names %s, which is no field", scanner->word);
  return index;
}

static guint64
scan_choices (const MwField *field, Scanner *scanner)
{
  guint64 choices = 0;

  do {
    const int choice = mw_field_find_choice (field, scan_word (scanner));

    if (choice < 0 || choice >= MAX_CHOICES)
      g_error ("%s has no choice %s", field->key, scanner->word);
    choices |= G_GUINT64_CONSTANT (1) << choice;
  } while (accept (scanner, "|"));
  return choices;
}

static void
scan_comparison (const MwPlan *plan, Scanner *scanner, Term *term)
{
  const MwField *field = plan->fields[term->field].field;
  const gboolean opposite = accept (scanner, "!");

  term->less = accept (scanner, "<") != opposite;
  term->greater = accept (scanner, ">") != opposite;
  term->equal = accept (scanner, "=") != opposite;
  term->kind = field->kind == MW_FIELD_CHOICE ? TERM_CHOSEN : TERM_COMPARED;
  if (term->kind == TERM_CHOSEN && (term->less != opposite || term->greater != opposite))
    g_error ("The choices of %s have no order", field->key);
  if (term->kind == TERM_CHOSEN)
    term->choices = opposite ? ~scan_choices (field, scanner) : scan_choices (field, scanner);
  else if (g_ascii_isalpha (*scanner->at))
    term->other = (int) scan_field (plan, scanner);
  else
    term->number = g_ascii_strtod (scan_word (scanner), NULL);
}

static Term
scan_term (const MwPlan *plan, Scanner *scanner)
{
  Term term = { .negated = accept (scanner, "!"), .other = -1 };

  term.kind = accept (scanner, "pinned(")    ? TERM_PINNED
              : accept (scanner, "unknown(") ? TERM_UNKNOWN
                                             : TERM_SET;
  term.field = scan_field (plan, scanner);
  if (term.kind != TERM_SET)
    accept (scanner, ")");
  else if (*scanner->at != '\0' && *scanner->at != ' ')
    scan_comparison (plan, scanner, &term);
  if (*scanner->at != '\0' && !accept (scanner, " & "))
    g_error ("A condition is malformed at “%s”", scanner->at);
  return term;
}

MwCondition *
mw_condition_compile (const MwPlan *plan, const char *text)
{
  Scanner scanner = { .at = text };
  MwCondition *self = NULL;

  for (guint i = 0; text && *scanner.at; i++) {
    self = g_realloc (self, sizeof *self + (i + 1) * sizeof (Term));
    self->terms[i] = scan_term (plan, &scanner);
    self->n_terms = i + 1;
  }
  return self;
}

/* A result without a value compares to nothing. */
static gboolean
compares (const MwWorksheet *sheet, const Term *term)
{
  const MwEntry *left = mw_worksheet_read_entry (sheet, term->field);
  const MwEntry *other = term->other < 0 ? NULL : mw_worksheet_read_entry (sheet, term->other);
  const double right = other ? other->number : term->number;

  if (!mw_entry_has_number (left) || (other && !mw_entry_has_number (other)))
    return FALSE;
  if (term->kind == TERM_CHOSEN)
    return (term->choices >> (guint) left->number) & 1;
  return left->number < right ? term->less : left->number > right ? term->greater : term->equal;
}

static gboolean
meets_term (const MwWorksheet *sheet, const Term *term)
{
  const MwEntry *entry = &sheet->entries[term->field];
  gboolean met;

  if (term->kind == TERM_SET)
    met = mw_worksheet_read_entry (sheet, term->field)->has_value && entry->number != 0;
  else if (term->kind == TERM_PINNED)
    met = mw_worksheet_read_pin (sheet, entry);
  else if (term->kind == TERM_UNKNOWN)
    met = entry->unknown && entry->applies;
  else
    met = compares (sheet, term);
  return met != term->negated;
}

gboolean
mw_worksheet_meets (const MwWorksheet *self, const MwCondition *condition)
{
  for (guint i = 0; condition && i < condition->n_terms; i++)
    if (!meets_term (self, &condition->terms[i]))
      return FALSE;
  return TRUE;
}

gboolean
mw_worksheet_holds (const MwWorksheet *self, const char *condition)
{
  Scanner scanner = { .at = condition };

  while (condition && *scanner.at) {
    const Term term = scan_term (self->plan, &scanner);

    if (!meets_term (self, &term))
      return FALSE;
  }
  return TRUE;
}

/* "“Stayed surface” (stayed=yes)": the name for the window, and the term for the command line. */
static void
describe_term (const MwWorksheet *self, const char *term, GString *text)
{
  const Term scanned = scan_term (self->plan, &(Scanner){ .at = term });
  const MwEntry *entry = &self->entries[scanned.field];

  if (!entry->applies && entry->field->when) {
    g_autofree char *earlier = mw_worksheet_describe_unmet (self, entry->field->when);

    g_string_append_printf (text, "%s%s", earlier, *earlier ? _ (" and ") : "");
  }
  if (entry->field->kind == MW_FIELD_FLAG && scanned.kind == TERM_SET) {
    g_string_append_printf (text, scanned.negated ? _ ("“%s” off (%s=no)") : _ ("“%s” on (%s=yes)"),
                            _ (entry->field->name), entry->field->key);
    return;
  }
  g_string_append_printf (text, _ ("a change of “%s” (%s)"), _ (entry->field->name), term);
}

char *
mw_worksheet_describe_unmet (const MwWorksheet *self, const char *condition)
{
  g_auto (GStrv) terms = g_strsplit (condition, " & ", -1);
  GString *text = g_string_new (NULL);

  for (char **term = terms; *term; term++) {
    if (mw_worksheet_holds (self, *term))
      continue;
    g_string_append (text, text->len > 0 ? _ (" and ") : "");
    describe_term (self, *term, text);
  }
  return g_string_free (text, FALSE);
}
