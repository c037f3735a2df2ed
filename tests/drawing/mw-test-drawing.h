/* What every laid-out drawing must satisfy. */
#pragma once

#include "drawing/mw-display-list.h"

/* Everything is finite and inside the frame, and text is large enough and touches no other text. */
void mw_assert_legible (const MwDisplayList *list, MwBox frame, const char *what);

/* Whether a NaN or an infinity was printed into the text. */
gboolean mw_test_shows_no_number (const char *text);
