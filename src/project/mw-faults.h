/* Tells a computed node's worksheet what was wrong in its record. */
#pragma once

#include "project/mw-graph.h"

#define MW_CHECK_STRAY "unknown-key"

/* Takes the fault. One in a field that does not apply spoils nothing. */
void mw_node_report_fault (MwNode *node, const MwEntry *entry, GError *fault);
/* If its file had a key that the type does not know. */
void mw_node_report_stray (MwNode *node);
