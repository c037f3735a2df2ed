#include "export/mw-sheet-painter.h"

#include "drawing/mw-painter.h"
#include "export/mw-export-private.h"

void
mw_sheet_paint (const MwSheet *self, cairo_t *cr, double least_width)
{
  mw_paint (cr, self->list, (MwPaintStyle){ MW_THEME_PAPER, least_width });
  for (guint i = 0; i < self->paragraphs->len; i++)
    mw_paragraph_paint (&g_array_index (self->paragraphs, MwParagraph, i), cr, self->list->page.top);
}

void
mw_export_paint_sheet (MwExport *self, guint index, cairo_t *cr, double least_width)
{
  const guint chapter = mw_job_find_chapter (self->job, index);
  g_autoptr (GPtrArray) leaves = NULL;

  g_return_if_fail (index < self->job->n_sheets);
  leaves = mw_export_show_chapter (self, chapter);
  mw_sheet_paint (g_ptr_array_index (leaves, index - mw_job_get_chapter (self->job, chapter)->first_sheet),
                  cr, least_width);
}
