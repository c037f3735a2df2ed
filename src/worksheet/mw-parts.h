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

typedef struct {
  char *name;  /* translated */
  guint count; /* 0 for a pattern that is no piece itself, such as a bucket's profile */
  MwMaterial material;
  MwSize finished;
  MwSize blank;  /* starts as the finished size */
  double volume; /* of one finished piece */

  /* Flat parts only, which get a template. The grain runs along x. */
  MwPath *outline;  /* closed, with its holes */
  gboolean runs_on; /* the outline bounds only the drilled part of a larger plate, and must never be cut */
  MwFigure *marks;  /* lines to scribe (MW_ROLE_MARK) and dimensions; a model does not scale notes */
} MwPart;

struct _MwParts {
  GPtrArray *list; /* of MwPart */
  MwUnitSystem units;
  char *remark; /* owned; says what the list leaves out, or is NULL */
};

MwParts *mw_parts_new (MwUnitSystem units);
/* What the type makes of this worksheet. A step may call it once the values that it reads stand. */
MwParts *mw_parts_collect (const MwWorksheet *sheet);
void mw_parts_free (MwParts *self);

/* Both copy the name. The volume starts as that of the whole block or cylinder. */
MwPart *mw_parts_add (MwParts *self, const char *name, guint count, MwMaterial material, MwSize size);
/* Takes the outline, and measures size and volume from it. */
MwPart *mw_parts_add_flat (MwParts *self, const char *name, guint count, MwMaterial material, MwPath *outline,
                           double thickness);

const MwPart *mw_parts_get (const MwParts *self, guint index);
double mw_parts_weigh (const MwParts *self);
/* Of all its pieces together. */
double mw_part_weigh (const MwPart *self);

/* "1201.1 × 316 × 80 mm" or "Ø 22 × 160 mm". */
char *mw_size_format (MwSize size, MwUnitSystem units);

/* The flag of a type that can be added to another as its companion. That one lists the same parts. */
#define MW_KEY_LISTED_ELSEWHERE "listed_elsewhere"
extern const MwSection mw_parts_listing_section;
gboolean mw_parts_are_listed_elsewhere (const MwWorksheet *sheet);

/* A step for any type's mass: the sum of its parts. */
void mw_step_weigh_parts (MwStep *step, const MwWorksheet *sheet);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MwParts, mw_parts_free)
