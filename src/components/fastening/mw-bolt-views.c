/* A bolt drawn. */
#include "components/fastening/mw-bolt-private.h"

static void
draw_assembly (MwFigure *figure, const MwWorksheet *sheet)
{
  const MwBolt bolt = mw_bolt_read (sheet);

  if (mw_bolt_can_be_made (sheet) && mw_worksheet_holds (sheet, "head=hexagon"))
    mw_bolt_draw (&bolt, figure);
}

const MwViewInfo mw_bolt_views[] = {
  { "assembly", NC_ ("screw", "Assembly"), draw_assembly, .rank = MW_VIEW_MAIN },
  { NULL },
};
