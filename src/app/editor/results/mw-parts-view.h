/* The parts list of one component, with its totals. */
#pragma once

#include <gtk/gtk.h>

#include "project/mw-component.h"

#define MW_TYPE_PARTS_VIEW (mw_parts_view_get_type ())
G_DECLARE_FINAL_TYPE (MwPartsView, mw_parts_view, MW, PARTS_VIEW, GtkWidget)

void mw_parts_view_set_component (MwPartsView *self, MwComponent *component);
gboolean mw_parts_view_shows_order (MwPartsView *self);
