/* An open step waits apart from the list, so that dropping it leaves the steps to redo intact. */
#include "project/mw-history.h"

typedef struct {
  MwSnapshot *snapshot;
  char *label; /* of the edit that led to it */
  char *subject;
} Step;

struct _MwHistory {
  GPtrArray *steps;
  guint position;
  guint max_steps;
  Step *open;
};

static Step *
step_new (MwSnapshot *snapshot, const char *label, const char *subject)
{
  Step *step = g_new (Step, 1);

  *step = (Step){ mw_snapshot_ref (snapshot), g_strdup (label), g_strdup (subject) };
  return step;
}

static void
step_free (Step *step)
{
  mw_snapshot_unref (step->snapshot);
  g_free (step->label);
  g_free (step->subject);
  g_free (step);
}

static const Step *
get_step (const MwHistory *self, guint position)
{
  return g_ptr_array_index (self->steps, position);
}

MwHistory *
mw_history_new (MwSnapshot *first, guint max_steps)
{
  MwHistory *self = g_new0 (MwHistory, 1);

  self->max_steps = max_steps;
  self->steps = g_ptr_array_new_with_free_func ((GDestroyNotify) step_free);
  g_ptr_array_add (self->steps, step_new (first, NULL, NULL));
  return self;
}

void
mw_history_free (MwHistory *self)
{
  mw_history_drop_open_step (self);
  g_ptr_array_unref (self->steps);
  g_free (self);
}

MwSnapshot *
mw_history_get_current (const MwHistory *self)
{
  return (self->open ? self->open : get_step (self, self->position))->snapshot;
}

const char *
mw_history_get_undo_label (const MwHistory *self)
{
  if (self->open)
    return self->open->label;
  return self->position > 0 ? get_step (self, self->position)->label : NULL;
}

const char *
mw_history_get_redo_label (const MwHistory *self)
{
  if (self->open || self->position + 1 == self->steps->len)
    return NULL;
  return get_step (self, self->position + 1)->label;
}

void
mw_history_record (MwHistory *self, MwSnapshot *snapshot, const char *label, const char *subject)
{
  Step *step = step_new (snapshot, label, subject);

  if (self->open && g_strcmp0 (self->open->subject, subject) == 0)
    mw_history_drop_open_step (self);
  mw_history_close_step (self);

  self->open = step;
  if (mw_snapshot_equal (snapshot, get_step (self, self->position)->snapshot))
    mw_history_drop_open_step (self);
  else if (subject == NULL)
    mw_history_close_step (self);
}

void
mw_history_close_step (MwHistory *self)
{
  if (self->open == NULL)
    return;
  g_ptr_array_set_size (self->steps, (int) self->position + 1);
  g_ptr_array_add (self->steps, g_steal_pointer (&self->open));
  if (self->position == self->max_steps)
    g_ptr_array_remove_index (self->steps, 0);
  else
    self->position++;
}

void
mw_history_drop_open_step (MwHistory *self)
{
  g_clear_pointer (&self->open, step_free);
}

void
mw_history_undo (MwHistory *self)
{
  mw_history_close_step (self);
  if (self->position > 0)
    self->position--;
}

void
mw_history_redo (MwHistory *self)
{
  if (mw_history_get_redo_label (self))
    self->position++;
}
