/* The table of units: what values may be typed in, and what a converter can list. */
#pragma once

#include "quantity/mw-quantity.h"

/* Only units of one family add up to a measure such as "10 Fuß 6 Zoll". */
typedef enum {
  MW_UNIT_FAMILY_METRIC,
  MW_UNIT_FAMILY_ENGLISH,
  MW_UNIT_FAMILY_PRUSSIAN,
  MW_UNIT_FAMILY_REGIONAL,
} MwUnitFamily;

typedef struct {
  const char *key; /* as files and formulas write it */
  const char *symbol;
  const char *name;
  MwQuantity quantity;
  double size; /* in the quantity's base unit */
  MwUnitFamily family;
  const char *spellings; /* what users may type besides key and symbol, separated by "|" */
} MwUnit;

/* All units, grouped by quantity. */
const MwUnit *mw_unit_list (guint *n_units);

/* NULL for an unknown key. */
const MwUnit *mw_unit_find (const char *key);

/* The unit that a bare number takes; NULL for a ratio or count. */
const MwUnit *mw_unit_for_system (MwQuantity quantity, MwUnitSystem units);

/* Both translated. */
const char *mw_unit_get_name (const MwUnit *self);
const char *mw_unit_get_symbol (const MwUnit *self);
const char *mw_unit_get_untranslated_symbol (const MwUnit *self);
