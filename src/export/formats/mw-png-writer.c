/* PNG: the sheets one below another, as finely as the picture's size allows. */
#include <string.h>

#include "export/formats/mw-cairo-writer.h"
#include "export/mw-sheet-painter.h"

#define GAP_GREY 0.8
#define HEADER_SIZE 33 /* the signature and the IHDR chunk */
#define CRC_POLYNOMIAL 0xedb88320U

typedef struct {
  MwWriter parent;
  cairo_surface_t *surface;
  cairo_t *cr;
  double resolution;
} PngWriter;

static void
add_leaf (MwWriter *writer, const MwSheet *leaf, guint chapter, double drop)
{
  PngWriter *self = (PngWriter *) writer;
  const MwPoint size = mw_sheet_get_size (leaf);
  const double pixel = 1 / self->resolution;

  cairo_save (self->cr);
  cairo_scale (self->cr, self->resolution, self->resolution);
  cairo_translate (self->cr, 0, drop);
  cairo_set_source_rgb (self->cr, 1, 1, 1);
  cairo_rectangle (self->cr, 0, 0, size.x + pixel, size.y + pixel);
  cairo_fill (self->cr);
  mw_sheet_paint (leaf, self->cr, pixel);
  cairo_restore (self->cr);
}

static guint32
checksum (const char *data, gsize length)
{
  guint32 crc = G_MAXUINT32;

  for (gsize i = 0; i < length; i++) {
    crc ^= (guchar) data[i];
    for (guint bit = 0; bit < 8; bit++)
      crc = (crc >> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~crc;
}

static void
append_word (GString *chunk, guint32 word)
{
  const guint32 big_endian = GUINT32_TO_BE (word);

  g_string_append_len (chunk, (const char *) &big_endian, sizeof big_endian);
}

/* cairo leaves out the pHYs chunk, by which other programs print the picture to scale. */
static void
state_resolution (GString *png, double resolution)
{
  const guint32 per_metre = (guint32) lround (resolution * 1000);
  const char unit_is_metre = 1;
  g_autoptr (GString) chunk = g_string_new (NULL);

  append_word (chunk, 2 * sizeof per_metre + sizeof unit_is_metre);
  g_string_append (chunk, "pHYs");
  append_word (chunk, per_metre);
  append_word (chunk, per_metre);
  g_string_append_c (chunk, unit_is_metre);
  append_word (chunk, checksum (chunk->str + sizeof (guint32), chunk->len - sizeof (guint32)));
  g_string_insert_len (png, HEADER_SIZE, chunk->str, (gssize) chunk->len);
}

static gboolean
finish (MwWriter *writer, GError **error)
{
  PngWriter *self = (PngWriter *) writer;
  cairo_status_t status = cairo_status (self->cr);

  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream (self->surface, mw_writer_collect, writer->output);
  if (status == CAIRO_STATUS_SUCCESS)
    state_resolution (writer->output, self->resolution);
  cairo_destroy (self->cr);
  cairo_surface_destroy (self->surface);
  g_free (self);
  return mw_writer_check_status (status, error);
}

MwWriter *
mw_png_writer_new (const MwJob *job, GString *output)
{
  const MwPoint stack = mw_writer_measure_stack (job);
  PngWriter *self = g_new (PngWriter, 1);

  self->parent = (MwWriter){ job, output, add_leaf, finish };
  self->resolution = mw_png_choose_resolution (stack);
  self->surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, (int) lround (stack.x * self->resolution),
                                              (int) lround (stack.y * self->resolution));
  self->cr = cairo_create (self->surface);
  cairo_set_source_rgb (self->cr, GAP_GREY, GAP_GREY, GAP_GREY);
  cairo_paint (self->cr);
  return &self->parent;
}
