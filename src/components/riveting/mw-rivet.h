/* The shape of one rivet: a round set head below, and the closing head above. */
#pragma once

#include "worksheet/mw-parts.h"

/* In the order of the seam's choices. */
typedef enum {
  MW_RIVET_HEAD_ROUND,
  MW_RIVET_HEAD_CONICAL,
  MW_RIVET_HEAD_HALF_COUNTERSUNK,
  MW_RIVET_HEAD_COUNTERSUNK,
} MwRivetHead;

typedef struct {
  double diameter;
  double set_diameter, set_height;
  MwRivetHead head;
  double head_diameter, head_height; /* what stands above the plate */
  double sink_depth;
  double allowance; /* of the shank beyond the grip, before closing */
} MwRivet;

/* From the worksheet of a riveted seam. */
MwRivet mw_rivet_read (const MwWorksheet *seam);

/* Seen from the side, with the axis on x = 0 and the grip from y = 0 upwards. */
MwPath *mw_rivet_trace_closed (const MwRivet *self, double grip);
MwPath *mw_rivet_trace_unclosed (const MwRivet *self, double grip);

/* The same under the figure's placement, unhatched as is the custom. One behind the cut shows its heads
 * alone. */
void mw_rivet_draw (const MwRivet *self, MwFigure *figure, double grip);
void mw_rivet_draw_behind (const MwRivet *self, MwFigure *figure, double grip);
/* The closing head from above. */
void mw_rivet_draw_plan (const MwRivet *self, MwFigure *figure, MwPoint centre);

void mw_rivet_add_part (const MwRivet *self, MwParts *parts, const char *name, guint count, double grip);
