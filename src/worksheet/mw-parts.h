/* The distinct parts of a component. The parts list, the masses and the templates all read these. */
#pragma once

#include "worksheet/mw-worksheet.h"

/* Length, width and thickness; for a round piece, the width is its diameter and there is no thickness. */
typedef struct {
  double length, width, thickness;
  gboolean round;
  MwFormatFlags rounding; /* of the thickness or diameter: up, where strength requires it */
} MwSize;

#define MW_SIZE_BLOCK(length, width, thickness) ((MwSize){ (length), (width), (thickness), FALSE })
#define MW_SIZE_ROUND(diameter, length) ((MwSize){ (length), (diameter), 0, TRUE })

/* How the order list gets it. */
typedef enum {
  MW_SUPPLY_BY_MATERIAL, /* cast iron and bronze are cast, and the rest is cut from its blank */
  MW_SUPPLY_CUT,         /* from a blank of timber, bar or plate */
  MW_SUPPLY_FROM_STOCK,  /* from the planks or sheets of mw_parts_add_stock() */
  MW_SUPPLY_BOUGHT,      /* ready made and counted: bolts, nails, rivets, bearings */
} MwSupply;

typedef struct {
  char *name;  /* translated */
  guint count; /* 0 for a pattern that is no piece itself, such as a bucket's profile */
  MwMaterial material;
  MwSize finished;
  MwSize blank;  /* starts as the finished size; the order list then adds the usual allowances */
  double volume; /* of one finished piece */
  MwSupply supply;
  char
    *trade_size; /* owned; what a bought part is ordered by, such as "M16 × 180 mm", or NULL for its size */
  guint spares;  /* ordered on top of the count */

  /* Flat parts only, which get a template. The grain runs along x. */
  MwPath *outline;  /* closed, with its holes */
  gboolean runs_on; /* the outline bounds only the drilled part of a larger plate, and must never be cut */
  MwFigure *marks;  /* lines to scribe (MW_ROLE_MARK) and dimensions; a model does not scale notes */
} MwPart;

struct _MwParts {
  GPtrArray *list;  /* of MwPart */
  GPtrArray *stock; /* of MwPart: what a cutting plan needs. It is ordered, but is no part */
  MwUnitSystem units;
  char *remark;          /* owned; says what the list leaves out, or is NULL */
  gboolean for_weighing; /* marks, patterns and stock may be left out, where they are slow to make */
};

MwParts *mw_parts_new (MwUnitSystem units);
MwParts *mw_parts_new_for_weighing (const MwWorksheet *sheet);
/* What the type makes of this worksheet. A step may call it once the values that it reads stand. */
MwParts *mw_parts_collect (const MwWorksheet *sheet);
void mw_parts_free (MwParts *self);

/* Both copy the name. The volume starts as that of the whole block or cylinder. */
MwPart *mw_parts_add (MwParts *self, const char *name, guint count, MwMaterial material, MwSize size);
/* Takes the outline, and measures size and volume from it. */
MwPart *mw_parts_add_flat (MwParts *self, const char *name, guint count, MwMaterial material, MwPath *outline,
                           double thickness);
/* Planks or sheets as they are to be ordered, for parts whose supply is MW_SUPPLY_FROM_STOCK. */
MwPart *mw_parts_add_stock (MwParts *self, const char *name, guint count, MwMaterial material, MwSize size);

const MwPart *mw_parts_get (const MwParts *self, guint index);
double mw_parts_weigh (const MwParts *self);
/* The remark, and that sizes are assumed where they are. NULL where there is nothing to say. */
char *mw_parts_describe_limits (const MwParts *self, const MwWorksheet *sheet);
/* Of all its pieces together. */
double mw_part_weigh (const MwPart *self);

/* "1201.1 × 316 × 80 mm" or "Ø 22 × 160 mm". */
char *mw_size_format (MwSize size, MwUnitSystem units);

/* For a type that can be added to another as its companion. That one lists the same parts. The reference
 * names it, and goes when it is deleted; the flag is for parts that are listed outside the project. */
#define MW_KEY_PART_OF "part_of"
#define MW_KEY_LISTED_ELSEWHERE "listed_elsewhere"
extern const MwSection mw_parts_listing_section;
gboolean mw_parts_are_listed_elsewhere (const MwWorksheet *sheet);

/* A step for any type's mass: the sum of its parts. */
void mw_step_weigh_parts (MwStep *step, const MwWorksheet *sheet);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MwParts, mw_parts_free)
