/* What a component type is: tables of inputs and results, with its checks, views and parts.
 * The property pane, command line, file, report and tests all read these tables.
 *
 * Texts are marked with N_() and translated where they are shown. Tables end with an empty element.
 *
 * A condition is terms joined by " & ", all of which must hold; NULL always holds:
 *   form=lap|butt   form!=lap     one of these choices, or none of them
 *   rows=2   rows>1   gap<pitch   against a number in base units or another field; also != >= <=
 *   cramps   !cramps              the field applies, has a value, and that is not zero
 *   pinned(speed)   !pinned(speed)   unknown(head)   !unknown(head) */
#pragma once

#include "drawing/mw-layout.h"
#include "worksheet/mw-data-table.h"
#include "worksheet/mw-workshop.h"

typedef struct _MwWorksheet MwWorksheet;
typedef struct _MwStep MwStep;
typedef struct _MwParts MwParts;
typedef struct _MwKit MwKit;

#define MW_CHOICES(...) ((const MwChoice[]){ __VA_ARGS__, { NULL } })
#define MW_RULES(...) ((const MwRule[]){ __VA_ARGS__, { NULL } })
#define MW_MEMBERS(...) ((const MwMember[]){ __VA_ARGS__, { NULL } })
#define MW_OMISSIONS(...) ((const MwOmission[]){ __VA_ARGS__, { NULL } })
#define MW_RULE(...) MW_RULES ({ __VA_ARGS__ })

typedef struct {
  const char *key;
  const char *name;
  const char *synonyms; /* the trade's other words, in any language: "breastshot|mittelschlächtig" */
} MwChoice;

typedef struct {
  const char *place; /* book and paragraph */
  const char *printed;
  const char *right;
} MwMisprint;

typedef enum {
  MW_ORIGIN_BOOK,     /* the source gives this rule */
  MW_ORIGIN_OURS,     /* our own assumption; a source, if any, is only what it leans on */
  MW_ORIGIN_GEOMETRY, /* follows from the shape or by counting, and needs no authority */
} MwOrigin;

/* A formula over the keys of inputs and earlier results (see mw-expr.h), or else a step in C. A
 * formula that needs a result without a value has none itself. */
typedef struct {
  const char *when;
  const char *formula;
  void (*step) (MwStep *step, const MwWorksheet *sheet);
  const char *source; /* "Wiebe §137 (4)" */
  MwOrigin origin;
  const char *note; /* shown with the working: the book's range, a doubt */
  const MwMisprint *misprint;
  MwSeries series; /* instead of the field's */
} MwRule;

typedef enum {
  MW_FIELD_NUMBER, /* of its quantity, which may be a count */
  MW_FIELD_CHOICE,
  MW_FIELD_FLAG,
  MW_FIELD_LIST, /* of numbers; results only */
  /* Inputs only. Their default is "", and their number counts what they hold, for conditions. */
  MW_FIELD_TEXT,
  MW_FIELD_TABLE,     /* of its quantity, and within its range */
  MW_FIELD_REFERENCE, /* ids of other components, separated by commas */
} MwFieldKind;

typedef enum {
  MW_PIN_NEVER, /* merely follows from the rest */
  MW_PIN_FREE,
  MW_PIN_AT_LEAST, /* a strength dimension: less than the rule is unsafe */
  MW_PIN_AT_MOST,
} MwPinning;

/* An input or a result. */
typedef struct {
  const char *key;
  const char *name;
  const char *symbol; /* as in mw_expr_print_symbol(); needed by what formulas use or give */
  const char *help;   /* one sentence */
  MwFieldKind kind;
  MwQuantity quantity;
  const MwChoice *choices;
  const char *min, *max; /* as typed; for numbers that are entered or pinned */
  gboolean primary;      /* in view without opening an expander */
  MwFormatFlags format;
  const char *when; /* where it applies; an input's condition looks at earlier inputs only */

  const char *preset; /* an input's default, as typed; it also stands in where the input does not apply */
  const MwChoice *offered; /* documented values to pick from, keyed by their typed text */

  const MwRule *rules; /* a result takes the first whose condition holds; with none, it does not apply */
  MwPinning pinning;
  MwSeries series; /* a length is rounded to it by "sizes": up or down as its pinning or format says */

  /* What a surveyor measures. Such an input may be "unknown", and its default then stands in. Such a result
   * is assumed where a survey leaves it unpinned. Both, and all that rests on them, are estimates. */
  gboolean measured;
  /* The result that takes an unknown input's place. Until that is computed, the input has no value. */
  const char *estimate;
  /* The condition under which an unknown input withholds no verdict, since only its own checks need it. */
  const char *dispensable;
  gboolean asked; /* a survey shows it among its measurements, whether it has a value or not */

  MwTableForm table_form;
  const char *referent_types; /* "water-wheel|gear-pair"; NULL for any */
  gboolean many;              /* it may name more than one component */
} MwField;

/* A group in the pane and the report. Types may share one. Checks run after all results. */
typedef struct {
  const char *title;
  const MwField *inputs;
  const MwField *results;
  void (*check) (MwWorksheet *sheet);
} MwSection;

typedef struct {
  const char *key;
  const char *title;
  void (*draw) (MwFigure *figure, const MwWorksheet *sheet); /* a view that stays empty is left out */
  const char *when;
  MwViewRank rank;
  MwViewFlags flags;
} MwViewInfo;

/* An action that adds another component, linked to this one. */
typedef struct {
  const char *label;
  const char *type;
  const char *when;
  /* Fills the tables of key and typed text, both owned. Links start with the id. */
  void (*fill) (const MwWorksheet *sheet, const char *id, GHashTable *inputs, GHashTable *pins);
  /* Instead of a type and its values: several components (mw-kit.h). */
  void (*propose) (MwKit *kit, const MwWorksheet *sheet, const char *id);
} MwCompanion;

/* For filling those tables: with a typed text, or with a link to a value of the component with that id. */
void mw_companion_set (GHashTable *table, const char *key, const char *text);
void mw_companion_link (GHashTable *table, const char *key, const char *id, const char *target);

/* One component of a starter. Values read "head=3 m; rim==wheel.diameter", for inputs and pins alike. */
typedef struct {
  const char *id;   /* for the links and references of the other members */
  const char *type; /* NULL for the starter's own */
  const char *name; /* NULL for the type's */
  const char *values;
  const char *imperial, *prussian; /* round figures that replace some of them in such a project */
} MwMember;

/* A job that the Add dialog offers. Members that have "sizes" get the project's, unless they say otherwise.
 */
typedef struct {
  const char *name;
  const char *summary;
  const char *words;       /* that find it, separated by commas; translated like the name */
  const MwMember *members; /* the first is the one to show */
  guint rank;              /* from 1, for the few that most users come for, and that lead the list; else 0 */
} MwStarter;

/* What a reader might take the verdict to cover, and no check examines. */
typedef struct {
  const char *phrase; /* within a list: "the flue" */
  const char *when;
} MwOmission;

typedef struct {
  const char *key;
  const char *name;
  const char *summary; /* one sentence */
  const char *group;   /* in the list of types to add */
  const MwSection *const *sections;
  const MwViewInfo *views; /* the first stands for the type */
  void (*parts) (MwParts *parts, const MwWorksheet *sheet);
  const MwCompanion *companions;
  const MwMisprint *const *misprints;
  const MwOmission *unexamined;
  const char *survey; /* the condition under which it records a machine that stands; "" always, NULL never */
  const char *words;  /* the trade's words that find it, as a starter's */
  const MwStarter *starters;
} MwType;

/* For every type that designs something, as its last section. */
#define MW_KEY_SIZES "sizes"
extern const MwSection mw_sizes_section;

/* Every type has this one without naming it: the user's own words, which no rule reads. */
#define MW_KEY_NOTES "notes"
extern const MwSection mw_notes_section;

/* NULL for an unknown key. */
const MwField *mw_type_find_field (const MwType *self, const char *key);
/* With the nearest key in the error. The second also refuses a result that cannot be pinned. */
const MwField *mw_type_find_input (const MwType *self, const char *key, GError **error);
const MwField *mw_type_find_pinnable (const MwType *self, const char *key, GError **error);

/* All inputs, then all results, in the order of their tables. */
guint mw_type_get_n_fields (const MwType *self);
const MwField *mw_type_get_field (const MwType *self, guint index);

gboolean mw_field_is_input (const MwField *self);
gboolean mw_field_may_be_unknown (const MwField *self);

/* A source in the reader's language, with the country whose law it is. */
char *mw_cite (const char *source);
/* "Wiebe §137 (4)", or that the rule is our own. */
char *mw_rule_describe_source (const MwRule *self);
