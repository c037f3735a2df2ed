/* A whole design at one moment. An edit changes a copy and commits it; from then on it is constant. */
#pragma once

#include "project/mw-record.h"

typedef struct {
  char *title; /* the strings are GRefString */
  char *author;
  char *kept; /* a JSON object of the file's unknown keys, or NULL */
  MwUnitSystem units;
  GPtrArray *records;
} MwSnapshot;

MwSnapshot *mw_snapshot_new (MwUnitSystem units);
/* The copy shares the records. */
MwSnapshot *mw_snapshot_copy (const MwSnapshot *self);
MwSnapshot *mw_snapshot_ref (MwSnapshot *self);
void mw_snapshot_unref (MwSnapshot *self);
gboolean mw_snapshot_equal (const MwSnapshot *self, const MwSnapshot *other);

MwRecord *mw_snapshot_get_record (const MwSnapshot *self, guint position);
/* Puts a copy in the record's place, and returns it to be changed. */
MwRecord *mw_snapshot_edit_record (MwSnapshot *self, guint position);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MwSnapshot, mw_snapshot_unref)
