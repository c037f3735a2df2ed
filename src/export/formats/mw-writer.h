/* The file formats that hold sheets. Each takes them one at a time and appends to a buffer. */
#pragma once

#include "export/mw-job.h"

/* The first member of each format's own struct. */
typedef struct _MwWriter MwWriter;

struct _MwWriter {
  const MwJob *job;
  GString *output;
  /* The drop is how far the sheet's top lies below that of the first, where they are stacked. */
  void (*add) (MwWriter *self, const MwSheet *leaf, guint chapter, double drop);
  /* Completes the file and frees the writer. */
  gboolean (*finish) (MwWriter *self, GError **error);
};

MwWriter *mw_pdf_writer_new (const MwJob *job, GString *output);
MwWriter *mw_svg_writer_new (const MwJob *job, GString *output);
MwWriter *mw_png_writer_new (const MwJob *job, GString *output);
MwWriter *mw_dxf_writer_new (const MwJob *job, GString *output);

/* In pixels to the mm. */
double mw_png_choose_resolution (MwPoint stack);
/* Refuses more sheets than one picture can show legibly. */
gboolean mw_png_check_size (const MwJob *job, GError **error);

/* Between sheets that stand one below another. */
#define MW_STACK_GAP 10.0
MwPoint mw_writer_measure_stack (const MwJob *job);

/* With a decimal point whatever the locale, and without trailing zeros. */
void mw_writer_append_number (GString *output, double number, int decimals);
