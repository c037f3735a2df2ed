/* A wooden ring of pegged plank segments, after Wiebe §136–139, and what other types may use of it. */
#pragma once

#include "components/timber/common/mw-arms.h"

extern const MwType mw_felloe_rim_type;

/* Each takes a computed worksheet of this type. The rim lies about the origin with its first cog or
 * bucket at 0°; the lists arm_angles and joint_angles hold the rest. Layer 0 is the front one, on
 * which buckets stand. */

/* The layer's felloes as closed MwPath without holes; none where there is no layout. */
GPtrArray *mw_felloe_rim_trace_felloes (const MwWorksheet *sheet, guint layer);
/* The holes of the pegs, or of the bolts that take their place, as circles. */
GPtrArray *mw_felloe_rim_trace_pegs (const MwWorksheet *sheet);
/* The parts of this many rims, with their templates, and their planks as stock; never the arms. A prefix, if
 * any, names what they belong to. */
void mw_felloe_rim_add_parts (MwParts *parts, const MwWorksheet *sheet, guint n_rims, const char *prefix);
/* A whole view: the cutting plan from which those planks are counted. */
void mw_felloe_rim_draw_planks (MwFigure *figure, const MwWorksheet *sheet, guint n_rims);
/* The name that mw_felloe_rim_add_parts() gives to each felloe, layer after layer, for item numbers. */
GStrv mw_felloe_rim_name_felloes (const MwWorksheet *sheet, const char *prefix);
/* That of the first alone, without the cost of laying out every peg. The rim must carry buckets. */
char *mw_felloe_rim_name_first_felloe (const MwWorksheet *sheet, const char *prefix);
/* The arms as they were given or designed, turned to their place and with bolts where the rim has room.
 * Their count is 0 where there are none. */
MwArms mw_felloe_rim_get_arms (const MwWorksheet *sheet);
/* Without their bolts, whose places are slow to find. */
MwArms mw_felloe_rim_get_unbolted_arms (const MwWorksheet *sheet);

/* What a wheel fixes to its rim. Pegs and bolts give way to it, and the templates show it. A rim that is
 * "part of" the wheel follows the one that the wheel keeps as a child. */

typedef enum {
  MW_RIM_FACE_FRONT = 1 << 0,
  MW_RIM_FACE_BACK = 1 << 1, /* where the arms lie */
  MW_RIM_FACE_ALL = 1 << 2,  /* it is cut through every layer */
} MwRimFace;

/* Takes a closed area, which stands `repeat` times at equal angles: a bucket, a tenon, a plate. */
void mw_felloe_rim_keep_clear (MwWorksheet *sheet, MwPath *area, guint repeat, MwRimFace face);
/* The wheel's own arms, which the rim then neither designs nor lists. It chooses their angle and bolts.
 * Call it before computing; the areas may come later. */
void mw_felloe_rim_set_arms (MwWorksheet *sheet, const MwArms *arms);
