/* The felloes of a rim, laid out on their planks. x runs along a plank from its lower left corner. */
#pragma once

#include "components/timber/mw-rim.h"

typedef struct {
  GPtrArray *felloes; /* their finished outlines, as MwPath */
  double thickness;
  guint count; /* of planks that are cut this way */
} MwRimPlank;

typedef struct {
  GArray *planks; /* of MwRimPlank; none where a felloe does not fit */
  guint n_planks;
  double length, width;
  double longest_blank;
} MwRimNesting;

MwRimNesting *mw_rim_nest (const MwRim *rim, const MwWorksheet *sheet);
void mw_rim_nesting_free (MwRimNesting *self);

/* A felloe as it is sawn, before any mortise: chord along x, and bounds from the origin. */
MwPath *mw_rim_trace_sawn_felloe (const MwRim *rim, guint layer, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MwRimNesting, mw_rim_nesting_free)
