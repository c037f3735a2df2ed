/* A verdict in words, with what it covers. Wherever one stands, its scope stands beside it. */
#pragma once

#include "worksheet/mw-check.h"

/* Names something that a reader might take the verdict to cover, and that no check examined: "the flue".
 * It is a phrase within a list, and adds to the type's own. */
void mw_worksheet_leave_unexamined (MwWorksheet *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* The phrases of all of it. The worksheet owns them, and the caller the array. */
GPtrArray *mw_worksheet_list_unexamined (const MwWorksheet *self);

/* "7 checks passed", "1 check failed, 2 warnings", or that values have still to be entered. */
char *mw_worksheet_describe_verdict (const MwWorksheet *self);
/* "Not examined: the flue; the flat ends." NULL where nothing is left out. */
char *mw_worksheet_describe_scope (const MwWorksheet *self);

/* An input that the verdict needs, and that is unknown without an estimate, so that its default stands in. */
gboolean mw_worksheet_is_missing (const MwWorksheet *self, const MwEntry *entry);
/* Whether the check says no more than that. */
gboolean mw_worksheet_only_asks (const MwWorksheet *self, const MwCheck *check);
/* Those of the components that it gathers count too. */
guint mw_worksheet_count_missing (const MwWorksheet *self);
/* Warns of an input that was given but does not apply, instead of the note that it may have. */
void mw_worksheet_warn_if_unused (MwWorksheet *self, const char *key);
