/* What parts are made of: name, density, and how a drawing shows it. */
#pragma once

#include <glib.h>

typedef enum {
  MW_MATERIAL_NONE, /* blank paper: hides what is behind it, as a bore or a slot does */
  MW_MATERIAL_OAK,
  MW_MATERIAL_PINE,
  MW_MATERIAL_HORNBEAM,
  MW_MATERIAL_WROUGHT_IRON,
  MW_MATERIAL_CAST_IRON,
  MW_MATERIAL_STEEL,
  MW_MATERIAL_BRASS,
  MW_MATERIAL_COPPER,
  MW_MATERIAL_LEAD,
  MW_MATERIAL_ZINC,
  MW_MATERIAL_PACKING,
  MW_MATERIAL_WATER,
  MW_MATERIAL_STONE,
  MW_MATERIAL_BRICK,
} MwMaterial;

#define MW_N_MATERIALS (MW_MATERIAL_BRICK + 1)

typedef enum {
  MW_HATCH_NONE,
  MW_HATCH_WOOD,
  MW_HATCH_WROUGHT,
  MW_HATCH_CAST,
  MW_HATCH_COPPER,
  MW_HATCH_SOFT,
  MW_HATCH_WATER,
  MW_HATCH_MASONRY,
} MwHatch;

const char *mw_material_get_name (MwMaterial material);
/* The kg in a volume of mm³. Reuleaux §60 gives the densities of the metals but steel; the others are
 * our own round figures. */
double mw_material_weigh (MwMaterial material, double volume);
MwHatch mw_material_get_hatch (MwMaterial material);
/* The colour of its wash, as 0xRRGGBB, after the habit of the period's drawing offices. */
guint32 mw_material_get_wash (MwMaterial material);
