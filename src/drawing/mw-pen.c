#include "drawing/mw-pen.h"

#define THICK 0.5
#define THIN 0.25
#define FACE_WASH 0.2
#define SECTION_WASH 0.36
#define SECOND_WASH 0.22 /* of water, which must stand out from the iron round it */

static const MwPen pens[MW_N_ROLES] = {
  [MW_ROLE_OUTLINE] = { THICK },
  [MW_ROLE_THIN] = { THIN },
  [MW_ROLE_HIDDEN] = { THIN, { 2.2, 1 }, 2 },
  [MW_ROLE_CENTRE] = { 0.18, { 7, 1, 0.6, 1 }, 4 },
  [MW_ROLE_PHANTOM] = { THIN, { 6, 1, 0.5, 1, 0.5, 1 }, 6 },
  [MW_ROLE_WATER] = { 0.35 },
  [MW_ROLE_HATCH] = { 0.18 },
  [MW_ROLE_DIMENSION] = { THIN },
  [MW_ROLE_TEXT] = { THIN },
  [MW_ROLE_FRAME] = { 0.7 },
  [MW_ROLE_ALERT] = { THICK },
  [MW_ROLE_GRID] = { 0.13 },
  [MW_ROLE_CUT] = { THICK },
  [MW_ROLE_HOLE] = { THICK },
  [MW_ROLE_MARK] = { THIN, { 3, 1.2 }, 2 },
};

/* Curves differ in their dashes as well as in colour, for grey printers and all eyes. */
static const MwPen curve_pens[] = {
  { THICK },
  { THICK, { 2.6, 1.1 }, 2 },
  { THICK, { 0.6, 0.9 }, 2 },
  { THICK, { 4, 1, 0.6, 1 }, 4 },
  { THICK, { 4, 1, 0.6, 1, 0.6, 1 }, 6 },
};
static const guint32 curve_colours[] = {
  0x1a5fb4, 0xc64600, 0x1b8553, 0x813d9c, 0x865e3c, 0x0e8a9c, 0x5e5c64
};

static MwColour
from_hex (guint32 hex)
{
  return (MwColour){ (hex >> 16) / 255.0, ((hex >> 8) & 0xff) / 255.0, (hex & 0xff) / 255.0 };
}

static MwColour
mix (MwColour base, MwColour added, double share)
{
  return (MwColour){ base.red + (added.red - base.red) * share,
                     base.green + (added.green - base.green) * share,
                     base.blue + (added.blue - base.blue) * share };
}

static gboolean
is_dark (MwTheme theme)
{
  return theme == MW_THEME_DARK || theme == MW_THEME_DARK_CONTRAST;
}

MwPen
mw_pen_for_item (const MwItem *item)
{
  return item->role == MW_ROLE_CURVE ? curve_pens[item->series % G_N_ELEMENTS (curve_pens)]
                                     : pens[item->role];
}

MwColour
mw_theme_get_paper (MwTheme theme)
{
  static const guint32 papers[] = { 0xffffff, 0xffffff, 0x1e1e1e, 0xffffff, 0x000000 };

  return from_hex (papers[theme]);
}

MwColour
mw_theme_get_highlight (MwTheme theme)
{
  return from_hex (is_dark (theme) ? 0xffbe6f : 0xe66100);
}

static MwColour
colour_on (MwTheme theme, guint32 hex)
{
  return mix (from_hex (hex), from_hex (0xffffff), is_dark (theme) ? 0.45 : 0);
}

MwColour
mw_theme_get_ink (MwTheme theme, MwRole role, guint series)
{
  static const guint32 inks[] = { 0x000000, 0x241f31, 0xe6e4e1, 0x000000, 0xffffff };
  const MwColour ink = from_hex (inks[theme]);
  const gboolean soft = theme == MW_THEME_LIGHT || theme == MW_THEME_DARK;

  switch (role) {
  case MW_ROLE_ALERT:
    return colour_on (theme, 0xc01c28);
  case MW_ROLE_WATER:
    return colour_on (theme, 0x1c71d8);
  case MW_ROLE_CURVE:
    return colour_on (theme, curve_colours[series % G_N_ELEMENTS (curve_colours)]);
  case MW_ROLE_DIMENSION:
    return soft ? colour_on (theme, 0x1a5fb4) : ink;
  case MW_ROLE_GRID:
    return mix (ink, mw_theme_get_paper (theme), 0.7);
  case MW_ROLE_HATCH:
  case MW_ROLE_CENTRE:
  case MW_ROLE_PHANTOM:
    return mix (ink, mw_theme_get_paper (theme), soft ? 0.35 : 0.15);
  default:
    return ink;
  }
}

MwColour
mw_theme_get_fill (MwTheme theme, const MwItem *item)
{
  const MwColour wash = from_hex (mw_material_get_wash (item->material));
  MwColour fill;

  if (item->fill == MW_FILL_SOLID || (item->fill == MW_FILL_TINT && item->material == MW_MATERIAL_NONE))
    return mw_theme_get_ink (theme, item->role, item->series);
  if (item->fill == MW_FILL_TINT)
    return wash;
  if (item->material == MW_MATERIAL_NONE)
    return mw_theme_get_paper (theme);
  fill = mix (mw_theme_get_paper (theme), wash, item->fill == MW_FILL_FACE ? FACE_WASH : SECTION_WASH);
  return item->material == MW_MATERIAL_WATER ? mix (fill, wash, SECOND_WASH) : fill;
}
