/* Gives a figure's dimensions and notes their places at one scale, clear of each other. */
#pragma once

#include "drawing/mw-figure.h"

/* The annotations alone, in mm on paper, with the figure's origin at the paper's. */
MwDisplayList *mw_annotate (const MwFigure *figure, double scale);

/* Adds the figure and those annotations to a list, with the figure's origin at the offset. */
void mw_annotate_append (MwDisplayList *list, const MwFigure *figure, const MwDisplayList *annotations,
                         double scale, MwPoint offset);
