/* A worksheet as a reader follows it: what the report prints and the window's Working view shows.
 * Texts are translated and plain, but for those said to be Pango markup. What is absent is NULL. */
#pragma once

#include "worksheet/mw-check.h"

/* An input or a result. A result has either a formula or an explanation, unless it has no value. */
typedef struct {
  const char *key;
  const char *name;
  char *symbol; /* markup */
  char *value;  /* the one in force: the pin's, if there is one */
  GStrv items;  /* of a list: the same, one by one */
  gboolean pinned;
  char *rule_value; /* beside a pin */

  char *formula; /* markup: "d = 4 mm + 1.5·t" */
  char *numbers; /* markup: "= 4 mm + 1.5·8 mm = 16 mm", with digits enough to calculate on; NULL for a plain
                    constant */
  char *explanation; /* how a step found it */
  const char *note;
  char *source;
  gboolean ours; /* our own assumption, as the source says too */
  char *misprint;
} MwCalculationLine;

typedef struct {
  const char *title;
  GPtrArray *inputs, *results; /* of MwCalculationLine; one of the two may be empty */
} MwCalculationSection;

typedef struct {
  MwWorksheet *sheet;
  const char *title;    /* of a child; NULL for the component itself */
  GPtrArray *sections;  /* of MwCalculationSection, with what applies and nothing else */
  GPtrArray *checks;    /* of MwCheck: failed ones, then warnings, then the rest */
  GPtrArray *notes;     /* of strings */
  GPtrArray *misprints; /* of strings: those of the type that no line names */
  GPtrArray *children;  /* of MwCalculation */
} MwCalculation;

/* Keeps a reference to the computed worksheet. */
MwCalculation *mw_calculation_new (MwWorksheet *sheet);
/* What stands between its symbol and its value: an estimate brings its own sign. */
const char *mw_calculation_line_get_relation (const MwCalculationLine *self);
void mw_calculation_free (MwCalculation *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MwCalculation, mw_calculation_free)
