/* Paints a sheet with cairo, for a PDF, a PNG, a preview or a printer. */
#pragma once

#include "export/mw-sheet.h"

/* As mw_export_paint_sheet(). */
void mw_sheet_paint (const MwSheet *self, cairo_t *cr, double least_width);
