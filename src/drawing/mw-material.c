#include "drawing/mw-material.h"

#include "quantity/mw-i18n.h"

static const struct {
  const char *name;
  double density; /* kg/dm³ */
  MwHatch hatch;
  guint32 wash;
} materials[MW_N_MATERIALS] = {
  [MW_MATERIAL_NONE] = { "–", 0, MW_HATCH_NONE, 0xffffff },
  [MW_MATERIAL_OAK] = { N_ ("Oak"), 0.8, MW_HATCH_WOOD, 0xc8963c },
  [MW_MATERIAL_PINE] = { N_ ("Pine"), 0.55, MW_HATCH_WOOD, 0xe0bc5a },
  [MW_MATERIAL_HORNBEAM] = { N_ ("Hornbeam"), 0.8, MW_HATCH_WOOD, 0x9a5f28 },
  [MW_MATERIAL_WROUGHT_IRON] = { N_ ("Wrought iron"), 7.788, MW_HATCH_WROUGHT, 0x5580aa },
  [MW_MATERIAL_CAST_IRON] = { N_ ("Cast iron"), 7.243, MW_HATCH_CAST, 0x70747c },
  [MW_MATERIAL_STEEL] = { N_ ("Steel"), 7.85, MW_HATCH_WROUGHT, 0x8468a8 },
  [MW_MATERIAL_BRASS] = { N_ ("Brass"), 8.508, MW_HATCH_COPPER, 0xdcb400 },
  [MW_MATERIAL_COPPER] = { N_ ("Copper"), 8.788, MW_HATCH_COPPER, 0xd05a28 },
  [MW_MATERIAL_LEAD] = { N_ ("Lead"), 11.352, MW_HATCH_SOFT, 0x505868 },
  [MW_MATERIAL_ZINC] = { N_ ("Zinc"), 6.861, MW_HATCH_SOFT, 0x8ca0a8 },
  [MW_MATERIAL_PACKING] = { N_ ("Packing"), 1.5, MW_HATCH_SOFT, 0xc03820 },
  [MW_MATERIAL_WATER] = { N_ ("Water"), 1, MW_HATCH_WATER, 0x1e96e6 },
  [MW_MATERIAL_STONE] = { N_ ("Stone"), 2.4, MW_HATCH_MASONRY, 0xa09a84 },
  [MW_MATERIAL_BRICK] = { N_ ("Brick"), 1.8, MW_HATCH_MASONRY, 0xc06450 },
};

const char *
mw_material_get_name (MwMaterial material)
{
  return _ (materials[material].name);
}

double
mw_material_weigh (MwMaterial material, double volume)
{
  return materials[material].density * volume / 1e6;
}

MwHatch
mw_material_get_hatch (MwMaterial material)
{
  return materials[material].hatch;
}

guint32
mw_material_get_wash (MwMaterial material)
{
  return materials[material].wash;
}
