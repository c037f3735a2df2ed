/* The lines that tell cut materials apart. */
#pragma once

#include "drawing/mw-display-list.h"

/* Open paths within the item's region, for at least the part of it that lies in the box; none for a
 * fill that is not hatched. They keep to the sheet's origin, so that pieces of one part line up. */
GPtrArray *mw_hatch_cover (const MwItem *item, MwBox box);
