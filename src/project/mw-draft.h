/* Drafts: copies of unsaved work in the user's data folder, for the start after a crash.
 *
 * A draft belongs to whoever holds its lock, and the system frees the lock when that process dies.
 * Signal "failed" (const char *message): the draft could not be written. It comes once, until one is. */
#pragma once

#include "project/mw-project.h"

#define MW_TYPE_DRAFT (mw_draft_get_type ())
G_DECLARE_FINAL_TYPE (MwDraft, mw_draft, MW, DRAFT, GObject)

/* While this object lives, and the default main context runs, the draft follows the project: it is
 * written soon after a change, and removed whenever the project is unmodified. Dropping the object
 * leaves the draft of a modified project for the next start. */
MwDraft *mw_draft_new (MwProject *project);

/* Takes over the drafts that no running program holds, newest first, as MwDraft. Each project is
 * modified and knows its file, which is untouched. Each draft goes on following its project. */
GPtrArray *mw_draft_claim_abandoned (void);

MwProject *mw_draft_get_project (MwDraft *self);
/* When it was last written; NULL before that. */
GDateTime *mw_draft_get_time (MwDraft *self);

/* Writes a waiting change now. */
gboolean mw_draft_flush (MwDraft *self, GError **error);
/* For work that the user gives up: removes the draft and stops following. */
void mw_draft_discard (MwDraft *self);
