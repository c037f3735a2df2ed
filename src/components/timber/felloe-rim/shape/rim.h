/* A felloe rim as its rules, checks, views and parts share it.
 *
 * The rim lies about the origin and is seen from the front, where layer 0 is. Its circle is divided
 * into equal slots, slot 0 at 0°. Joints, cogs, buckets and the openings between spacer blocks stand
 * on slots; a pair of pegs stands halfway between every two. Depths run from the front face back. */
#pragma once

#include "components/timber/felloe-rim/type.h"

#define MW_RIM_MAX_LAYERS 3
#define MW_RIM_MAX_FELLOES 120
#define MW_RIM_MIN_COGS 4
#define MW_RIM_MAX_COGS 600
#define MW_RIM_MAX_ARMS MW_ARMS_MAX_ENDS
#define MW_RIM_MAX_SLOTS 2400

/* Both in the order of their choices. */
typedef enum {
  MW_RIM_CARRIES_NOTHING,
  MW_RIM_CARRIES_COGS,
  MW_RIM_CARRIES_BUCKETS,
} MwRimLoad;

typedef enum {
  MW_RIM_SPACERS_NONE,
  MW_RIM_SPACERS_PLAIN,
  MW_RIM_SPACERS_DOVETAIL,
} MwRimSpacers;

typedef enum {
  MW_RIM_MORTISES_NONE,
  MW_RIM_MORTISES_AXIAL,  /* through all layers, for the cogs of a face wheel */
  MW_RIM_MORTISES_RADIAL, /* from the edge inwards, cut in the layers or left open between blocks */
} MwRimMortises;

/* What cannot be built. The model leaves those things out. */
typedef enum {
  MW_RIM_FAULT_FELLOES = 1 << 0,  /* the sizes give no felloes */
  MW_RIM_FAULT_STAGGER = 1 << 1,  /* too few slots to set the joints apart */
  MW_RIM_FAULT_SLOTS = 1 << 2,    /* too many slots */
  MW_RIM_FAULT_PEGS = 1 << 3,     /* a peg meets something */
  MW_RIM_FAULT_COGS = 1 << 4,     /* cogs meet each other, or are smaller than their shanks */
  MW_RIM_FAULT_MORTISES = 1 << 5, /* mortises or grooves cut a felloe through */
  MW_RIM_FAULT_ARMS = 1 << 6,
  MW_RIM_FAULT_CRAMPS = 1 << 7,
} MwRimFaults;

#define MW_RIM_FAULTS_OF_JOINTS (MW_RIM_FAULT_FELLOES | MW_RIM_FAULT_STAGGER | MW_RIM_FAULT_SLOTS)

typedef struct {
  double thickness, breadth, height, tail, pin;
} MwRimCog;

typedef struct {
  double radius, length, width, thickness, bolt;
} MwRimCramp;

/* A loose tongue across a butt joint. The depth is that of each groove, and 0 where there is none. */
typedef struct {
  double depth, thickness;
} MwRimTongue;

/* What a wheel fixes to its rim: an area, or its arms. */
typedef struct {
  guint repeat;
  MwPath *area;
  MwRimFace face;
  double start, end; /* the angles that the area covers */
  MwArms *arms;
} MwRimFitting;

typedef struct {
  double outer, inner;
  double band;   /* the radius from which the ring is whole: that of a crossed rim's corners */
  double middle; /* of the band */
  guint n_layers, n_felloes;
  double thickness[MW_RIM_MAX_LAYERS];
  gboolean mirror, crossed;

  MwRimLoad load;
  guint n_pitches; /* cogs or buckets; without them, felloes */
  guint slots_per_pitch, n_slots;
  guint first_joint[MW_RIM_MAX_LAYERS]; /* a slot */

  gboolean pegged, bolted; /* a bolted rim has bolts in some of its pegs' places, and no pegs */
  double peg, peg_rows[2];
  MwRimTongue tongue;
  double bucket_thickness;
  MwRimMortises mortises;
  double mortise_width, mortise_length;
  MwRimCog cog;
  MwRimSpacers spacers;
  double groove_depth, flare;
  gboolean cramped;
  MwRimCramp cramp;

  guint n_arms;
  double arm_wanted, arm_least; /* widths */
  double first_arm, arm_room;
  MwArmForm arm_form;
  double arm_offset; /* of clasp arms from the axis */
  gboolean tenoned;  /* a wheel's starts pass through it */

  double peg_wood; /* the least that is left beside a peg */
  MwRimFaults faults;

  /* Only mw_rim_read_fitted() fills these. */
  const GArray *fittings;   /* of MwRimFitting, or NULL */
  gboolean armed, own_arms; /* whether `arms` stands, and whether the rim lists them */
  MwArms arms;
} MwRim;

typedef enum {
  MW_RIM_HOLE_PEG, /* or the bolt in its place */
  MW_RIM_HOLE_CRAMP,
  MW_RIM_HOLE_ARM,
} MwRimHoleKind;

typedef struct {
  MwPoint centre;
  double diameter;
  MwRimHoleKind kind;
  guint gap; /* it lies between this slot and the next */
} MwRimHole;

/* From a hole's centre: the wood that must surround it, and the room that it needs on the faces. */
typedef struct {
  double wood, face;
} MwRimClearance;

/* The ring alone. It needs the results up to MW_RIM_LAST_SIZE. */
#define MW_RIM_LAST_SIZE "least_arm_width"
MwRim mw_rim_read (const MwWorksheet *sheet);
/* With its arms and all else that is fixed to it, once the arms' sizes stand. */
MwRim mw_rim_read_fitted (const MwWorksheet *sheet);
/* The same without the search for the arms' bolts. */
MwRim mw_rim_read_armed (const MwWorksheet *sheet);

const GArray *mw_rim_find_fittings (const MwWorksheet *sheet);
/* NULL past the last. */
const MwRimFitting *mw_rim_get_fitting (const MwRim *self, guint index);
gboolean mw_rim_fitting_is_on (const MwRimFitting *self, const MwRim *rim, guint layer);
/* Whether a wheel has given the buckets' outlines, which then replace the radial strips. */
gboolean mw_rim_has_true_buckets (const MwRim *self);
gboolean mw_rim_has_given_tenons (const GArray *fittings);
/* NULL unless a wheel has given its arms. */
const MwArms *mw_rim_find_given_arms (const GArray *fittings);
double mw_rim_get_arm_tip (const MwRim *self);
/* How often all of the rim repeats in a turn, and how often what is fixed to one layer does; 0 for nothing.
 */
guint mw_rim_count_like_sectors (const MwRim *self);
guint mw_rim_count_marked_sectors (const MwRim *self, guint layer);
gboolean mw_rim_meets_area (const MwRim *self, MwPoint point, double reach);
/* Whether a hole there misses edges, joints, mortises, cogs, buckets, cramps and given areas. */
gboolean mw_rim_is_free (const MwRim *self, MwPoint point, MwRimClearance clearance);
guint mw_rim_find_gap (const MwRim *self, MwPoint point);

gboolean mw_rim_has_joints (const MwRim *self);
gboolean mw_rim_has_cogs (const MwRim *self);
double mw_rim_get_slot_angle (const MwRim *self, double slot);
/* Where a felloe starts; the index may run on past a full turn. Of a crossed rim, its corner. */
double mw_rim_get_joint_angle (const MwRim *self, guint layer, guint index);
double mw_rim_get_arm_angle (const MwRim *self, guint index);
gboolean mw_rim_has_unequal_felloes (const MwRim *self);
gboolean mw_rim_is_long_felloe (const MwRim *self, guint index);
gboolean mw_rim_is_mirror_layer (const MwRim *self, guint layer);
gboolean mw_rim_is_cramped_layer (const MwRim *self, guint layer);
/* How far round a layer's joints run from their inner ends to their outer ones, with the sense. */
double mw_rim_get_joint_sweep (const MwRim *self, guint layer);
/* Half the angle between the sides of a radial mortise. */
double mw_rim_get_mortise_angle (const MwRim *self);
/* Half the width of the cog, opening or bucket on a slot at that radius; 0 where it is empty. */
double mw_rim_get_slot_half_width (const MwRim *self, guint slot, double radius);
/* The depth of a layer's front face, of the rim's back face, and of a radial mortise's middle. */
double mw_rim_get_layer_depth (const MwRim *self, guint layer);
double mw_rim_get_thickness (const MwRim *self);
double mw_rim_get_mortise_depth (const MwRim *self);
/* How deep radial mortises are cut into a layer. */
double mw_rim_get_channel_depth (const MwRim *self, guint layer);

/* Sets the joints and arms, or the faults that prevent it. */
void mw_rim_lay_out (MwRim *self);

/* All that goes through the layers, as MwRimHole; the pegs come first. */
GArray *mw_rim_list_holes (const MwRim *self);
gboolean mw_rim_cramps_fit (const MwRim *self);
/* The part that fills a hole, and the key of its diameter; NULL where that is the wheel's. */
char *mw_rim_name_hole (const MwRim *self, MwRimHoleKind kind);
const char *mw_rim_get_hole_key (const MwRim *self, MwRimHoleKind kind);

/* Outlines in the rim's plane, without holes. */
MwPath *mw_rim_trace_felloe (const MwRim *self, guint layer, guint index);
MwPath *mw_rim_trace_joint (const MwRim *self, guint layer, guint index);
MwPath *mw_rim_trace_mortise (const MwRim *self, guint slot);
MwPath *mw_rim_trace_cog (const MwRim *self, guint slot);
MwPath *mw_rim_trace_tail (const MwRim *self, guint slot);
MwPath *mw_rim_trace_bucket (const MwRim *self, guint slot);
/* The block after that slot: between the layers, or with its dovetail at the grooves' floors. */
MwPath *mw_rim_trace_block (const MwRim *self, guint gap, gboolean flared);
MwPath *mw_rim_trace_cramp (const MwRim *self, double angle);
MwPoint mw_rim_get_cramp_bolt (const MwRim *self, double angle, int side);
/* Turns a felloe so that its chord lies along x, with its bounds starting at the origin. */
MwPlacement mw_rim_get_flat_placement (const MwRim *self, guint layer, guint index);
/* The radius of a layer's inner edge in that direction. */
double mw_rim_find_inner_edge (const MwRim *self, guint layer, double angle);

extern const MwSection mw_rim_felloe_section;
extern const MwSection mw_rim_form_section;
extern const MwSection mw_rim_load_section;
extern const MwSection mw_rim_peg_section;
extern const MwSection mw_rim_arm_section;
extern const MwSection mw_rim_layout_section;
extern const MwSection mw_rim_timber_section;
extern const MwMisprint *const mw_rim_misprints[];

void mw_rim_check_felloes (MwWorksheet *sheet);
void mw_rim_check_form (MwWorksheet *sheet);
void mw_rim_check_arms (MwWorksheet *sheet);
void mw_rim_check_layout (MwWorksheet *sheet);
void mw_rim_check_timber (MwWorksheet *sheet);

/* Of one ring, without arms or planks. The supply is that of the felloes. */
void mw_rim_add_ring_parts (MwParts *parts, const MwRim *self, const MwWorksheet *sheet, MwSupply supply);

/* Where section A–A is taken: through a pair of pegs near the first joint. */
double mw_rim_get_section_angle (const MwRim *self);
void mw_rim_draw_elevation (MwFigure *figure, const MwWorksheet *sheet);
void mw_rim_draw_detail (MwFigure *figure, const MwWorksheet *sheet);
void mw_rim_draw_peg_section (MwFigure *figure, const MwWorksheet *sheet);
void mw_rim_draw_cog_section (MwFigure *figure, const MwWorksheet *sheet);
void mw_rim_draw_edge (MwFigure *figure, const MwWorksheet *sheet);
void mw_rim_draw_felloe (MwFigure *figure, const MwWorksheet *sheet);
void mw_rim_draw_short_felloe (MwFigure *figure, const MwWorksheet *sheet);
void mw_rim_draw_mirror_felloe (MwFigure *figure, const MwWorksheet *sheet);
void mw_rim_draw_short_mirror_felloe (MwFigure *figure, const MwWorksheet *sheet);
