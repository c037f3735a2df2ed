/* Loading cairo and Pango takes longer than most commands, so the code that calls them is a module.
 * These are all the calls that the rest of the library makes into that code. */
#pragma once

#include <gmodule.h>

#include "drawing/mw-font.h"
#include "export/formats/mw-writer.h"

typedef struct {
  double (*measure_character) (gunichar character, gboolean bold);
  guint (*count_lines) (const MwParagraph *paragraph);
  MwWriter *(*new_pdf_writer) (const MwJob *job, GString *output);
  MwWriter *(*new_png_writer) (const MwJob *job, GString *output);
} MwPaintingModule;

G_MODULE_EXPORT extern const MwPaintingModule mw_painting_module;
