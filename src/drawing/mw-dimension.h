/* Places length and angle dimensions. Private to drawing/. */
#pragma once

#include "drawing/mw-room.h"

/* Takes all of a view's annotations at once, since short lengths must nest inside long ones. */
void mw_dimension_place_lengths (MwRoom *room, const GPtrArray *annotations);
void mw_dimension_place_angle (MwRoom *room, const MwAnnotation *angle);
