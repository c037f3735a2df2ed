/* Places words: on leaders, as free labels, and at cutting planes. Private to drawing/. */
#pragma once

#include "drawing/mw-room.h"

void mw_leader_place (MwRoom *room, const MwAnnotation *leader);
void mw_leader_place_label (MwRoom *room, const MwAnnotation *label);
void mw_leader_place_cutting_plane (MwRoom *room, const MwAnnotation *plane);
