/* Between a snapshot and the JSON of a project file. */
#pragma once

#include "project/mw-json.h"
#include "project/mw-snapshot.h"

#define MW_FORMAT_NAME "millwright"

/* Uses the object up. Adds sentences to the warnings, which may be NULL. */
MwSnapshot *mw_document_read (JsonObject *root, GPtrArray *warnings, GError **error);
JsonObject *mw_document_write (const MwSnapshot *snapshot);
