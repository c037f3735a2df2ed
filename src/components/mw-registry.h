/* The one list of component types. */
#pragma once

#include "worksheet/mw-type.h"

/* Ends with NULL. Types of one group stand together. */
const MwType *const *mw_registry_list (void);
const MwType *mw_registry_find (const char *key, GError **error);
