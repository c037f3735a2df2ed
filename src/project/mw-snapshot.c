/* Snapshots share the records that an edit left alone, so an undo step costs a pointer a component. */
#include "project/mw-snapshot.h"

MwSnapshot *
mw_snapshot_new (MwUnitSystem units)
{
  MwSnapshot *self = g_atomic_rc_box_new0 (MwSnapshot);

  self->title = g_ref_string_new ("");
  self->author = g_ref_string_new ("");
  self->units = units;
  self->records = g_ptr_array_new_with_free_func ((GDestroyNotify) mw_record_unref);
  return self;
}

MwSnapshot *
mw_snapshot_copy (const MwSnapshot *self)
{
  MwSnapshot *copy = g_atomic_rc_box_new (MwSnapshot);

  *copy = *self;
  mw_ref_string_share (copy->title);
  mw_ref_string_share (copy->author);
  mw_ref_string_share (copy->kept);
  copy->records = g_ptr_array_copy (self->records, NULL, NULL);
  for (guint i = 0; i < copy->records->len; i++)
    mw_record_ref (mw_snapshot_get_record (copy, i));
  return copy;
}

MwSnapshot *
mw_snapshot_ref (MwSnapshot *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_snapshot (MwSnapshot *self)
{
  mw_ref_string_set (&self->title, NULL);
  mw_ref_string_set (&self->author, NULL);
  mw_ref_string_set (&self->kept, NULL);
  g_ptr_array_unref (self->records);
}

void
mw_snapshot_unref (MwSnapshot *self)
{
  g_atomic_rc_box_release_full (self, (GDestroyNotify) clear_snapshot);
}

gboolean
mw_snapshot_equal (const MwSnapshot *self, const MwSnapshot *other)
{
  if (self == other)
    return TRUE;
  if (self->units != other->units || self->records->len != other->records->len ||
      !g_str_equal (self->title, other->title) || !g_str_equal (self->author, other->author) ||
      g_strcmp0 (self->kept, other->kept) != 0)
    return FALSE;
  for (guint i = 0; i < self->records->len; i++)
    if (!mw_record_equal (mw_snapshot_get_record (self, i), mw_snapshot_get_record (other, i)))
      return FALSE;
  return TRUE;
}

MwRecord *
mw_snapshot_get_record (const MwSnapshot *self, guint position)
{
  return g_ptr_array_index (self->records, position);
}

MwRecord *
mw_snapshot_edit_record (MwSnapshot *self, guint position)
{
  g_autoptr (MwRecord) shared = mw_snapshot_get_record (self, position);

  g_ptr_array_index (self->records, position) = mw_record_copy (shared);
  return mw_snapshot_get_record (self, position);
}
