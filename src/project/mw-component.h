/* One component of a project, as the window and the exports observe it. mw-edit.h changes it.
 *
 * Properties: "id", "name", and "status" (a MwStatus as an unsigned number).
 * Signal "changed": its name, a value, the units, or a component that it links to has changed. */
#pragma once

#include <gio/gio.h>

#include "worksheet/mw-check.h"

#define MW_TYPE_COMPONENT (mw_component_get_type ())
G_DECLARE_FINAL_TYPE (MwComponent, mw_component, MW, COMPONENT, GObject)

const char *mw_component_get_id (MwComponent *self);
const char *mw_component_get_name (MwComponent *self);

/* NULL for a type that this release does not know. Such a component is kept whole, and has no worksheet. */
const MwType *mw_component_get_component_type (MwComponent *self);
const char *mw_component_get_type_key (MwComponent *self);

/* The stored text of an input or pin (see mw_typed_localize()); NULL for a result that is not pinned. */
const char *mw_component_get_text (MwComponent *self, const char *key);

/* Computed when first asked for, and valid until the next "changed". */
MwWorksheet *mw_component_get_worksheet (MwComponent *self);
/* An unknown type is a warning. */
MwStatus mw_component_get_status (MwComponent *self);

/* Why a field's text gives no value: it came from a file, or its link broke. NULL for a sound field.
 * The default or the rule stands in, and the worksheet has a failed check that says so. */
const GError *mw_component_get_fault (MwComponent *self, const char *key);
/* Fails with the first fault, naming the component's id, the key and the cause. */
gboolean mw_component_validate (MwComponent *self, GError **error);
