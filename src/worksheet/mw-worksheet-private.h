/* The inside of a worksheet, for the files of worksheet/ alone. */
#pragma once

#include "worksheet/mw-check.h"
#include "worksheet/mw-plan.h"

struct _MwWorksheet {
  const MwType *type;
  const MwPlan *plan;
  MwUnitSystem units;
  MwEntry *entries;
  guint n_settled;   /* entries before this one are final */
  GPtrArray *checks; /* of MwCheck */
  GPtrArray *notes;
  GArray *children; /* of MwChild */
  GStringChunk *strings;
};

/* Takes the text, and returns a copy that lives as long as the worksheet. */
const char *mw_worksheet_keep_text (const MwWorksheet *self, char *text);
MwEntry *mw_worksheet_require (const MwWorksheet *self, const char *key);
const MwPlannedRule *mw_worksheet_get_planned_rule (const MwWorksheet *self, const MwEntry *entry);
/* FALSE where an operand has no value. */
gboolean mw_worksheet_read_operands (const MwWorksheet *self, const MwPlannedRule *rule, MwValue *values);
void mw_worksheet_judge_pins (MwWorksheet *self);
