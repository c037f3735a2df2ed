/* The typing in one field, from its first keystroke until it is ended or taken back. Needs no display. */
#pragma once

#include "app/editor/fields/mw-field-state.h"

/* All zero but the state is a field at rest. */
typedef struct {
  MwFieldState state;
  gboolean under_way;
  char *complaint; /* why the text is wrong, or at rest why the last one was not taken */
  char *text;      /* as typed; at rest, the one that was not taken */

  char *before, *given; /* the stored text at the start, and what the edit last made of it */
  gboolean giving;
} MwLiveEdit;

void mw_live_edit_clear (MwLiveEdit *self);

/* A sound text reaches the design at once. A wrong one gives a complaint and puts back the value from before
 * the edit, so that its sound beginning is never rated. A result that is emptied or called unknown follows
 * its rule, and such an input is unknown where it may be. */
void mw_live_edit_type (MwLiveEdit *self, const char *text);
/* Makes one undo step of it. A wrong text gives FALSE. */
gboolean mw_live_edit_end (MwLiveEdit *self);
void mw_live_edit_revert (MwLiveEdit *self);

/* Call when the component has changed. A value that came from elsewhere, as by undo, ends the edit. */
void mw_live_edit_follow (MwLiveEdit *self);
