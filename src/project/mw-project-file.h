/* Opening and saving projects. docs/file-format.md describes the file. */
#pragma once

#include "project/mw-project.h"

#define MW_FILE_ENDING ".millwright"
#define MW_FILE_VERSION 1
#define MW_MAX_FILE_MEGABYTES 16
#define MW_MAX_FILE_SIZE ((gsize) MW_MAX_FILE_MEGABYTES * 1024 * 1024)

typedef enum {
  MW_SAVE_DEFAULT = 0,
  MW_SAVE_OVERWRITE = 1 << 0, /* even where another program has changed the file */
} MwSaveFlags;

/* The error names the file, and for a damaged one the line and the cause. A bad value is no
 * error here: see mw_component_get_fault(). */
MwProject *mw_project_load (GFile *file, GError **error);
/* An untitled, unmodified project, such as an example. */
MwProject *mw_project_load_bytes (GBytes *bytes, GError **error);
/* Sentences on what the file held that was not understood, and is kept. Never NULL. */
const char *const *mw_project_get_warnings (MwProject *self);

/* Makes it the project's file. On failure the old file and the project are as they were. Fails with
 * G_IO_ERROR_WRONG_ETAG where this is the project's file and has changed on disk. */
gboolean mw_project_save (MwProject *self, GFile *file, MwSaveFlags flags, GError **error);
GBytes *mw_project_to_bytes (MwProject *self);

/* NULL until it is saved. */
GFile *mw_project_get_file (MwProject *self);
/* Whether its file holds something else than when it was opened or saved. */
gboolean mw_project_changed_on_disk (MwProject *self);

/* A name that is safe on any system, from any title. The ending includes its dot. */
char *mw_suggest_file_name (const char *title, const char *ending);
