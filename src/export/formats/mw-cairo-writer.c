#include "export/formats/mw-cairo-writer.h"

#include "quantity/mw-i18n.h"

cairo_status_t
mw_writer_collect (void *output, const unsigned char *data, unsigned int length)
{
  g_string_append_len (output, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

gboolean
mw_writer_check_status (cairo_status_t status, GError **error)
{
  if (status == CAIRO_STATUS_SUCCESS)
    return TRUE;
  g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("The sheets could not be drawn: %s"),
               cairo_status_to_string (status));
  return FALSE;
}
