/* The labelled snapshots that undo and redo move through. */
#pragma once

#include "project/mw-snapshot.h"

typedef struct _MwHistory MwHistory;

MwHistory *mw_history_new (MwSnapshot *first, guint max_steps);
void mw_history_free (MwHistory *self);

MwSnapshot *mw_history_get_current (const MwHistory *self);
const char *mw_history_get_undo_label (const MwHistory *self);
const char *mw_history_get_redo_label (const MwHistory *self);

/* A step with a subject stays open, and the next one with that subject replaces it. One that
 * changes nothing is no step. */
void mw_history_record (MwHistory *self, MwSnapshot *snapshot, const char *label, const char *subject);
void mw_history_close_step (MwHistory *self);
void mw_history_drop_open_step (MwHistory *self);

void mw_history_undo (MwHistory *self);
void mw_history_redo (MwHistory *self);
