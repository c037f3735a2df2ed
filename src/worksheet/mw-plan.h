/* A type's tables, compiled once: keys indexed, defaults read, conditions and formulas parsed, and
 * dimensions checked. A fault in a table is a programming error and aborts. */
#pragma once

#include "quantity/mw-expr.h"
#include "worksheet/mw-type.h"

#define MW_MAX_FORMULA_NAMES 16

typedef struct _MwCondition MwCondition;

typedef struct {
  const MwRule *rule;
  MwCondition *when;
  MwExpr *formula;                      /* NULL for a step */
  guint operands[MW_MAX_FORMULA_NAMES]; /* the fields that the formula names */
} MwPlannedRule;

typedef struct MwPlannedField {
  const MwField *field;
  MwCondition *when;
  double preset;
  MwPlannedRule *rules;
  guint n_rules;
  const struct MwPlannedField *estimates; /* the input whose place this result takes, or NULL */
} MwPlannedField;

typedef struct {
  MwPlannedField *fields;
  guint n_fields, n_inputs;
  GHashTable *by_key; /* of MwPlannedField */
} MwPlan;

const MwPlan *mw_plan_get (const MwType *type);
/* -1 for an unknown key. */
int mw_plan_find (const MwPlan *self, const char *key);
/* In mw-condition.c. NULL, which always holds, for no text. */
MwCondition *mw_condition_compile (const MwPlan *plan, const char *text);
