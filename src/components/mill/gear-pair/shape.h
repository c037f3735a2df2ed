/* One wheel of a pair, as it is drawn.
 *
 * Its meridian is a plane through its axis: x is the radius, and y runs to the front from the pitch plane. A
 * tooth has its heel at the back, or outside, and its toe at the other end of its width. A flank is given by
 * x, the height over the pitch line, and y, half the thickness there. */
#pragma once

#include "components/common/teeth/mw-mesh.h"
#include "components/mill/gear-pair/type.h"
#include "components/timber/felloe-rim/type.h"

#define MW_FLANK_STEPS 9 /* on either side of the pitch line */
#define MW_FLANK_POINTS (2 * MW_FLANK_STEPS + 1)

/* These two are in the order of their inputs' choices. */
typedef enum {
  MW_PAIR_FACE_LANTERN,
  MW_PAIR_SPUR_LANTERN,
  MW_PAIR_SPUR,
  MW_PAIR_BEVEL,
} MwPairForm;

typedef enum {
  MW_BUILD_WOOD,
  MW_BUILD_MORTISE,
  MW_BUILD_IRON,
  MW_BUILD_LANTERN,
} MwBuild;

typedef struct {
  double thickness, breadth;         /* under the shoulder */
  double end_thickness, end_breadth; /* at the back of the rim */
  double tail, pin;
} MwShank;

typedef struct {
  double length;       /* of a stave between its shoulders */
  double head, radius; /* a head's thickness, and its radius within the hoop */
  double tenon, tenon_length;
  double hoop_width, hoop_thickness;
} MwLantern;

typedef struct {
  MwGearRole role;
  MwPairForm form;
  MwBuild build;
  MwToothForm tooth_form;
  MwSizes sizes;
  guint teeth, mate_teeth;
  double pitch, radius;
  double cone;          /* from the axis to the pitch line: 0° for a spur wheel, 90° for a face wheel */
  double cone_distance; /* from a bevel's heel to its apex; else 0 */
  double thickness, width, addendum, dedendum;
  double stave; /* the diameter of the lantern's staves, for both wheels */

  MwPoint seat;      /* the middle of a tooth's foot, on the rim */
  double seat_angle; /* the direction out of the mortise */
  double shoulder;   /* the breadth of that foot */
  double rim_depth, rim_breadth;
  MwShank shank;
  MwLantern lantern;

  double shaft;
  gboolean square_shaft;
  MwMaterial shaft_material;
  MwArmForm arm_form;
  guint n_arms; /* 0 for a solid wheel */
  double arm_depth, arm_thickness;
  const MwWorksheet *felloes; /* NULL unless a new wooden rim was laid out */

  const MwEntry *pending; /* the first result that is not yet computed, or NULL */
  const char *misfit;     /* the key of the first size that could not be drawn as it is, or NULL */
  double misfit_drawn;
} MwCogwheel;

MwCogwheel mw_cogwheel_read (const MwWorksheet *sheet, MwGearRole role);
/* For a step: only the sizes that precede its result mean anything. */
MwCogwheel mw_cogwheel_read_so_far (const MwWorksheet *sheet, MwGearRole role, const MwStep *step);
/* "driver_shaft" for "shaft". It is interned. */
const char *mw_cogwheel_key (MwGearRole role, const char *stem);
MwGearRole mw_step_get_role (const MwStep *step);
const char *mw_cogwheel_get_title (MwGearRole role);
/* "Driver: cog". It is interned. */
const char *mw_cogwheel_name (const MwCogwheel *self, const char *part);
gboolean mw_cogwheel_has_cogs (const MwCogwheel *self);

/* In the meridian. `along` runs from 0 at the heel to 1 at the toe, and a height is as at the heel. */
double mw_cogwheel_get_scale (const MwCogwheel *self, double along);
MwPoint mw_cogwheel_locate (const MwCogwheel *self, double along, double height);
/* From the seat: out of the mortise, and across towards the toe. */
MwPoint mw_cogwheel_locate_on_rim (const MwCogwheel *self, double out, double across);
double mw_cogwheel_get_inner_radius (const MwCogwheel *self);
/* The greatest radius of the shaft. */
double mw_cogwheel_get_shaft_reach (const MwCogwheel *self);
MwGearExtent mw_cogwheel_measure (const MwCogwheel *self);
MwArms mw_cogwheel_get_arms (const MwCogwheel *self);
/* Quicker, for what does not show their bolts. */
MwArms mw_cogwheel_get_unbolted_arms (const MwCogwheel *self);
/* Of the staves between their shoulders, for the cogs to pass between the heads. */
double mw_cogwheel_get_least_stave (const MwCogwheel *driver, const MwCogwheel *lantern);

/* flank.c */
typedef struct {
  MwPoint points[MW_FLANK_POINTS]; /* from root to tip */
} MwFlank;

/* A point of a flank whose height is as at the heel: between minus the dedendum, and the addendum. */
MwPoint mw_cogwheel_find_flank_point (const MwCogwheel *self, double along, double height);
MwFlank mw_cogwheel_shape_flank (const MwCogwheel *self, double along);
/* Where a tooth has its full pitch: the heel of a bevel, or else the middle. */
double mw_cogwheel_get_pitch_place (const MwCogwheel *self);
/* Both flanks through every stride-th point, open at the root. */
MwPath *mw_flank_trace (const MwFlank *self, guint stride);
double mw_flank_get_greatest_thickness (const MwFlank *self);
/* No more than is wanted, and such that the tooth keeps a land and clears its mate's root. */
double mw_cogwheel_limit_addendum (const MwCogwheel *self, double wanted);
double mw_cogwheel_get_contact_ratio (const MwCogwheel *driver, const MwCogwheel *follower);
/* Takes a flank's coordinates to the plane of the mesh, for a tooth that has gone this far along its pitch
 * line. The pitch point is the origin, the driver lies below, and both move towards +x. */
MwPlacement mw_cogwheel_place_in_mesh (const MwCogwheel *self, double travel);
/* A tooth or stave there, closed. */
MwPath *mw_cogwheel_trace_in_mesh (const MwCogwheel *self, double travel);

/* outlines.c: all closed. The first five lie in the meridian. */
MwPath *mw_cogwheel_trace_tooth (const MwCogwheel *self); /* a cog has its shank */
MwPath *mw_cogwheel_trace_rim (const MwCogwheel *self);   /* a solid wooden wheel's reaches the shaft */
MwPath *mw_cogwheel_trace_casting (const MwCogwheel *self);
MwPath *mw_cogwheel_trace_stave (const MwCogwheel *self);
MwBox mw_cogwheel_get_hub (const MwCogwheel *self);
/* Seen along the width, with the shoulder at x = 0. A bevel's has no head, for that is no prism. */
MwPath *mw_cogwheel_trace_cog_edge (const MwCogwheel *self);
/* Seen along the axis. */
MwPath *mw_cogwheel_trace_shaft (const MwCogwheel *self);
MwPath *mw_cogwheel_trace_mortise (const MwCogwheel *self, guint index);
MwPath *mw_cogwheel_trace_opening (const MwCogwheel *self, guint index); /* between iron arms, or NULL */
MwPath *mw_cogwheel_trace_lantern_head (const MwCogwheel *self);

/* draw.c. Plain drawings keep the figure's part and leave out small things. */
void mw_cogwheel_draw_along (MwFigure *figure, const MwCogwheel *self, gboolean plain);
void mw_cogwheel_draw_across (MwFigure *figure, const MwCogwheel *self, gboolean plain);
/* Cut through a tooth or stave on either side, and without the shaft. */
void mw_cogwheel_draw_section (MwFigure *figure, const MwCogwheel *self);
const char *mw_cogwheel_name_tooth (const MwCogwheel *self);
const char *mw_cogwheel_name_body (const MwCogwheel *self);

/* parts.c */
void mw_gear_pair_list_parts (MwParts *parts, const MwWorksheet *sheet);
/* The templates of its cog or tooth, of which a cog's first is the part itself. */
void mw_cogwheel_add_tooth (MwParts *parts, const MwCogwheel *self);

/* views.c */
extern const MwViewInfo mw_gear_pair_views[];
/* Takes their keys from dimensions that show something else: a misfit, or a size of the felloe rim. */
void mw_gear_pair_drop_false_keys (MwFigure *figure, const MwWorksheet *sheet);
