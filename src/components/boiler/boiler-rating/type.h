/* The allowed pressure of a surveyed boiler, by the method of today's inspectors. */
#pragma once

#include "worksheet/mw-type.h"

extern const MwType mw_boiler_rating_type;

/* For starters: every measurement still to be entered, those of the other seams too, in case one is chosen.
 */
#define MW_STAYS_UNMEASURED                                                                                  \
  "stay_pitch_x=unknown; stay_pitch_y=unknown; stay_root_diameter=unknown; stay_bore=unknown; "              \
  "stayed_plate_thickness=unknown; "
#define MW_RATING_UNMEASURED                                                                                 \
  MW_STAYS_UNMEASURED "inside_diameter=unknown; plate_thickness=unknown; rows=unknown; pitch=unknown; "      \
                      "hole_diameter=unknown; strap_thickness=unknown; tabled_efficiency=unknown; "
