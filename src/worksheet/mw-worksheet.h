/* One component's calculation: inputs and pins in, results and checks out.
 *
 * Set values, compute once, then read. Sentences come out in the thread's locale and the
 * worksheet's units. A key that the type lacks is a programming error. */
#pragma once

#include "quantity/mw-expr.h"
#include "worksheet/mw-field.h"

/* A component that a reference names. */
typedef struct {
  const char *id, *name;
  MwWorksheet *sheet; /* computed */
} MwReferent;

typedef enum {
  MW_DOUBT_NONE,
  MW_DOUBT_ESTIMATED,
  MW_DOUBT_GUESSED,
} MwDoubt;

typedef struct {
  const MwField *field;
  gboolean applies;
  gboolean has_value; /* a result may apply and still have none, where nothing can be built */
  double number;
  GArray *list; /* of double */
  gboolean pinned;
  gboolean has_rule_value;
  double rule_number;  /* what it would be without its own pin, all other pins standing */
  double exact_number; /* the same, before it became a workshop size */
  const MwRule *rule;
  const char *explanation; /* a step's sentence */

  double given_number; /* an input or pin as it was set, whether it applies or not */
  gboolean unknown;    /* an input that was given as not known */
  gboolean estimated;  /* unknown, assumed, or resting on such a value */
  gboolean guessed;    /* of those: unknown without an estimate, or resting on the default that stands in */
  MwDoubt given_doubt; /* which of these two flags it took over from a link */
  const char *text;    /* these three are NULL where the input is empty */
  MwDataTable *table;
  GArray *referents; /* of MwReferent */

  gboolean pin_suffices; /* see mw_step_accept_pin() */
  gboolean steers;       /* its pin was read by an earlier rule */
  MwWorksheet *unpinned; /* then: the trial that gave its rule's value */
} MwEntry;

MwWorksheet *mw_worksheet_new (const MwType *type, MwUnitSystem units);
/* With the original's inputs and pins, and not yet computed. */
MwWorksheet *mw_worksheet_new_trial (const MwWorksheet *original);
MwWorksheet *mw_worksheet_ref (MwWorksheet *self);
void mw_worksheet_unref (MwWorksheet *self);

/* Each sets an input or pins a result. Only the last checks the range. The number may be MW_UNKNOWN. */
void mw_worksheet_set (MwWorksheet *self, const char *key, double number);
void mw_worksheet_set_choice (MwWorksheet *self, const char *key, const char *choice);
gboolean mw_worksheet_set_text (MwWorksheet *self, const char *key, const char *text, GError **error);
void mw_worksheet_set_table (MwWorksheet *self, const char *key, MwDataTable *table);
void mw_worksheet_add_referent (MwWorksheet *self, const char *key, const MwReferent *referent);
/* Geometry that a parent hands to its child, and that no input can hold. The child's type says what the
 * array's elements are. The worksheet and its trials keep a reference. The second may return NULL. */
void mw_worksheet_set_shapes (MwWorksheet *self, GArray *shapes);
GArray *mw_worksheet_get_shapes (const MwWorksheet *self);
void mw_worksheet_unpin (MwWorksheet *self, const char *key);
/* For a value that was set from another's estimate or guess. */
void mw_worksheet_mark_guessed (MwWorksheet *self, const char *key);
void mw_worksheet_mark_estimated (MwWorksheet *self, const char *key);

/* Whether the two were given the very same, so that they compute alike. */
gboolean mw_worksheet_is_given_alike (const MwWorksheet *self, const MwWorksheet *other);

void mw_worksheet_compute (MwWorksheet *self);
/* Stops after this result and runs no checks: for the many trials of a search or a chart. */
void mw_worksheet_compute_until (MwWorksheet *self, const char *key);

/* For a struct that is slow to derive from the values, and owns nothing. A copy is kept only once all values
 * are final; until then the second gives NULL. */
void mw_worksheet_remember (const MwWorksheet *self, const char *name, gconstpointer value, gsize size);
gconstpointer mw_worksheet_recall (const MwWorksheet *self, const char *name);

const MwType *mw_worksheet_get_type (const MwWorksheet *self);
MwUnitSystem mw_worksheet_get_units (const MwWorksheet *self);

/* Indexed as mw_type_get_field(). The second is NULL for an unknown key. */
const MwEntry *mw_worksheet_get_entry (const MwWorksheet *self, guint index);
const MwEntry *mw_worksheet_find (const MwWorksheet *self, const char *key);

/* Whether the field applies and has a value. Otherwise a result reads as 0, an input as its default. */
gboolean mw_worksheet_has (const MwWorksheet *self, const char *key);
gboolean mw_worksheet_is_pinned (const MwWorksheet *self, const char *key);
gboolean mw_worksheet_is_guessed (const MwWorksheet *self, const char *key);
double mw_worksheet_get (const MwWorksheet *self, const char *key);
/* A count, a flag, or the index of a choice. */
guint mw_worksheet_get_count (const MwWorksheet *self, const char *key);
const char *mw_worksheet_get_choice (const MwWorksheet *self, const char *key);
const double *mw_worksheet_get_list (const MwWorksheet *self, const char *key, guint *n_numbers);
/* Each is NULL for an input that is empty or does not apply. */
const char *mw_worksheet_get_words (const MwWorksheet *self, const char *key);
const MwDataTable *mw_worksheet_get_table (const MwWorksheet *self, const char *key);
const MwReferent *mw_worksheet_get_referents (const MwWorksheet *self, const char *key, guint *n_referents);
/* Whether it records a machine that stands. */
gboolean mw_worksheet_is_survey (const MwWorksheet *self);
/* Whether any input that applies is unknown, or comes from an estimate. */
gboolean mw_worksheet_has_unknowns (const MwWorksheet *self);
/* The same, or whether any size of a survey is assumed. */
gboolean mw_worksheet_has_estimates (const MwWorksheet *self);
/* "exact" for a type without the input. */
MwSizes mw_worksheet_get_sizes (const MwWorksheet *self);
/* Takes a condition as mw-type.h describes. */
gboolean mw_worksheet_holds (const MwWorksheet *self, const char *condition);

/* Whether it is a result that says nothing, as it rests on a default that nobody entered. */
gboolean mw_entry_is_withheld (const MwEntry *self);
/* An estimate gets fewer digits, unless it is a size that must fit others. No "≈" is added. */
char *mw_worksheet_format_number (const MwWorksheet *self, const MwEntry *entry);

#define MW_ESTIMATE_MARK "≈ "

/* Text for sentences. It lives as long as the worksheet. The first puts "≈" before an estimate. */
const char *mw_worksheet_show (const MwWorksheet *self, const char *key);
const char *mw_worksheet_show_value (const MwWorksheet *self, double number, MwQuantity quantity);
const char *mw_worksheet_show_length (const MwWorksheet *self, double length);
const char *mw_worksheet_show_rounded (const MwWorksheet *self, double number, MwQuantity quantity,
                                       MwFormatFlags flags);
/* "4.2 %" for 0.042. */
const char *mw_worksheet_show_percent (const MwWorksheet *self, double ratio);

/* The working of a result: "l = 2·R·sin(180°/z)", and its right side with numbers. NULL where
 * the result came from a step, or has no rule value. */
char *mw_worksheet_print_formula (const MwWorksheet *self, const MwEntry *entry, MwNotation notation);
char *mw_worksheet_print_numbers (const MwWorksheet *self, const MwEntry *entry, MwNotation notation);

/* Worksheets of other types that a step computed and kept, such as a boiler's long seam. */
typedef struct {
  const char *key;
  const char *title; /* translated */
  MwWorksheet *sheet;
} MwChild;

guint mw_worksheet_get_n_children (const MwWorksheet *self);
const MwChild *mw_worksheet_get_child (const MwWorksheet *self, guint index);
/* NULL where no step kept one. */
const MwWorksheet *mw_worksheet_find_child (const MwWorksheet *self, const char *key);

/* A step gives its result once, with a sentence that says how it was found. A step that gives
 * nothing leaves the result without a value, and a check should say why. */
const char *mw_step_get_key (const MwStep *self);
void mw_step_give (MwStep *self, double number, const char *format, ...) G_GNUC_PRINTF (3, 4);
void mw_step_give_choice (MwStep *self, const char *choice, const char *format, ...) G_GNUC_PRINTF (3, 4);
/* Takes the array of double. */
void mw_step_give_list (MwStep *self, GArray *numbers, const char *format, ...) G_GNUC_PRINTF (3, 4);
/* For a step that gives the next size of a scale: the pin is smaller, and still enough. */
void mw_step_accept_pin (MwStep *self);
/* Takes the computed worksheet. The report prints its working too. */
void mw_step_keep_child (MwStep *self, const char *key, const char *title, MwWorksheet *child);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MwWorksheet, mw_worksheet_unref)
