/* PDF through cairo, with an outline and links. Tag attributes hold only our own names and whole
 * numbers: cairo neither escapes apostrophes there nor reads decimals apart from the locale. */
#include <cairo-pdf.h>

#include "export/formats/mw-cairo-writer.h"
#include "export/formats/mw-pdf-catalog.h"
#include "export/mw-sheet-painter.h"
#include "mw-config.h"

#define N_OUTLINE_LEVELS 3

typedef struct {
  MwWriter parent;
  cairo_surface_t *surface;
  cairo_t *cr;
  guint chapter, n_bookmarks;            /* so far in that chapter */
  int outline_ids[N_OUTLINE_LEVELS + 1]; /* the parent for each level */
} PdfWriter;

static int
to_points (double length)
{
  return (int) lround (length * MW_POINTS_PER_MM);
}

static void
add_tag (PdfWriter *self, const char *tag, const char *attributes)
{
  cairo_tag_begin (self->cr, tag, attributes);
  cairo_tag_end (self->cr, tag);
}

static void
add_bookmark (PdfWriter *self, const MwBookmark *bookmark, double page_top)
{
  const guint level = MIN (bookmark->level, N_OUTLINE_LEVELS - 1);
  g_autofree char *place = g_strdup_printf ("name='c%u-%u' x=0 y=%d", self->chapter, self->n_bookmarks,
                                            to_points (page_top - bookmark->y));
  g_autofree char *target = g_strdup_printf ("dest='c%u-%u'", self->chapter, self->n_bookmarks);

  add_tag (self, CAIRO_TAG_DEST, place);
  self->outline_ids[level + 1] =
    cairo_pdf_surface_add_outline (self->surface, self->outline_ids[level], bookmark->title, target, 0);
  self->n_bookmarks++;
}

static void
add_link (PdfWriter *self, const MwSheetLink *link, double page_top)
{
  g_autofree char *attributes =
    g_strdup_printf ("dest='c%u-%u' rect=[%d %d %d %d]", link->chapter, link->bookmark,
                     to_points (link->box.left), to_points (page_top - link->box.top),
                     to_points (mw_box_width (link->box)), to_points (mw_box_height (link->box)));

  add_tag (self, CAIRO_TAG_LINK, attributes);
}

/* cairo 1.16 refers to objects that it never writes, unless links stand within a structure tag. */
static void
add_links (PdfWriter *self, const MwSheet *leaf)
{
  cairo_tag_begin (self->cr, "Div", NULL);
  for (guint i = 0; i < leaf->links->len; i++)
    add_link (self, &g_array_index (leaf->links, MwSheetLink, i), leaf->list->page.top);
  cairo_tag_end (self->cr, "Div");
}

static void
add_leaf (MwWriter *writer, const MwSheet *leaf, guint chapter, double drop)
{
  PdfWriter *self = (PdfWriter *) writer;
  const MwPoint size = mw_point_scale (mw_sheet_get_size (leaf), MW_POINTS_PER_MM);

  if (chapter != self->chapter)
    self->n_bookmarks = 0;
  self->chapter = chapter;

  cairo_pdf_surface_set_size (self->surface, size.x, size.y);
  cairo_save (self->cr);
  cairo_scale (self->cr, MW_POINTS_PER_MM, MW_POINTS_PER_MM);
  mw_sheet_paint (leaf, self->cr, 0);
  cairo_restore (self->cr);
  for (guint i = 0; i < leaf->bookmarks->len; i++)
    add_bookmark (self, &g_array_index (leaf->bookmarks, MwBookmark, i), leaf->list->page.top);
  if (leaf->links->len > 0)
    add_links (self, leaf);
  cairo_show_page (self->cr);
}

static gboolean
finish (MwWriter *writer, GError **error)
{
  PdfWriter *self = (PdfWriter *) writer;
  const char *language = mw_language_get_code (writer->job->locale.language);
  GString *output = writer->output;
  cairo_status_t status = cairo_status (self->cr);

  cairo_destroy (self->cr);
  cairo_surface_finish (self->surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (self->surface);
  cairo_surface_destroy (self->surface);
  g_free (self);
  return mw_writer_check_status (status, error) && mw_pdf_amend_catalog (output, language, error);
}

static void
describe (cairo_surface_t *surface, const MwJob *job)
{
  g_autoptr (GDateTime) utc = g_date_time_to_utc (job->time);
  g_autofree char *created = g_date_time_format (utc, "%Y-%m-%dT%H:%M:%SZ");

  if (*job->title)
    cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, job->title);
  if (*job->author)
    cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_AUTHOR, job->author);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_SUBJECT,
                                  mw_export_kind_get_name (job->options.kind));
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Millwright " MW_VERSION);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATE_DATE, created);
}

MwWriter *
mw_pdf_writer_new (const MwJob *job, GString *output)
{
  PdfWriter *self = g_new0 (PdfWriter, 1);

  self->parent = (MwWriter){ job, output, add_leaf, finish };
  self->surface = cairo_pdf_surface_create_for_stream (mw_writer_collect, output, 1, 1);
  self->cr = cairo_create (self->surface);
  self->outline_ids[0] = CAIRO_PDF_OUTLINE_ROOT;
  describe (self->surface, job);
  return &self->parent;
}
