/* What mw-export.c shares with mw-part-files.c and mw-sheet-painter.c. */
#pragma once

#include "export/mw-job.h"

#define N_KEPT_CHAPTERS 32

struct _MwExport {
  MwJob *job;
  GPtrArray *warnings;
  GPtrArray *kept[N_KEPT_CHAPTERS]; /* the first chapters, where making them again would change nothing */
  GMutex lock;                      /* worksheets and the shown chapter serve one thread at a time */
  GPtrArray *shown_leaves;
  guint shown_chapter;
};

/* Takes the job, and lays out its sheets. */
MwExport *mw_export_new_for_job (MwJob *job, GError **error);

/* The chapter's sheets. A preview or a printer goes through them in turn, so the last chapter is kept. */
GPtrArray *mw_export_show_chapter (MwExport *self, guint chapter);

/* FALSE once cancelled. */
gboolean mw_progress_advance (const MwProgress *progress, guint done, guint all, GError **error);
