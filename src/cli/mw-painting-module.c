#include "cli/mw-painting-module.h"

const MwPaintingModule mw_painting_module = {
  .measure_character = mw_font_measure_character,
  .count_lines = mw_paragraph_count_lines,
  .new_pdf_writer = mw_pdf_writer_new,
  .new_png_writer = mw_png_writer_new,
};
