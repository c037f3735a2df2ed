/* The inside of a worksheet, for the files of worksheet/ alone. */
#pragma once

#include "worksheet/mw-check.h"
#include "worksheet/mw-plan.h"

#define MW_ROUNDING_NOISE 1e-9

struct _MwWorksheet {
  const MwType *type;
  const MwPlan *plan;
  MwUnitSystem units;
  MwEntry *entries;
  guint n_settled;   /* entries before this one are final */
  MwEntry *settling; /* the result whose rule is being applied, or NULL */
  GPtrArray *checks; /* of MwCheck */
  GPtrArray *notes;
  GPtrArray *unexamined;
  guint n_missing;  /* once computed; spares those that gather it a recursion */
  GArray *children; /* of MwChild */
  GStringChunk *strings;
  GArray *shapes; /* or NULL */
  GData *remembered;
};

/* Takes the text, and returns a copy that lives as long as the worksheet. */
const char *mw_worksheet_keep_text (const MwWorksheet *self, char *text);
MwEntry *mw_worksheet_require (const MwWorksheet *self, const char *key);
const MwPlannedRule *mw_worksheet_get_planned_rule (const MwWorksheet *self, const MwEntry *entry);
/* FALSE where an operand has no value. */
gboolean mw_worksheet_read_operands (const MwWorksheet *self, const MwPlannedRule *rule, MwValue *values);
/* Tracks what the result in hand rests on: an estimate, or the pin of a later result. */
void mw_worksheet_note_reading (const MwWorksheet *self, const MwEntry *entry);
/* The entry, and whether it is pinned. Both note the reading. */
const MwEntry *mw_worksheet_read_entry (const MwWorksheet *self, guint index);
gboolean mw_worksheet_read_pin (const MwWorksheet *self, const MwEntry *entry);
gboolean mw_worksheet_meets (const MwWorksheet *self, const MwCondition *condition);
/* Whether it can be calculated with. An input that does not apply has its default. */
gboolean mw_entry_has_number (const MwEntry *self);
char *mw_worksheet_format_given (const MwWorksheet *self, const MwEntry *entry);
/* What a condition still needs, as a phrase. */
char *mw_worksheet_describe_unmet (const MwWorksheet *self, const char *condition);
/* "pin-rivet-diameter" */
const char *mw_worksheet_name_check (const MwWorksheet *self, const char *prefix, const MwField *field);
void mw_worksheet_judge_inputs (MwWorksheet *self);
void mw_worksheet_judge_pins (MwWorksheet *self);
