#include "export/mw-writer.h"

#include <string.h>

#include "quantity/mw-i18n.h"

MwPoint
mw_writer_measure_stack (const MwJob *job)
{
  MwPoint stack = { 0, -MW_STACK_GAP };

  for (guint i = 0; i < job->chapters->len; i++) {
    const GArray *sizes = mw_job_get_chapter (job, i)->sizes;

    for (guint k = 0; k < sizes->len; k++) {
      stack.x = fmax (stack.x, g_array_index (sizes, MwPoint, k).x);
      stack.y += g_array_index (sizes, MwPoint, k).y + MW_STACK_GAP;
    }
  }
  return stack;
}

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

void
mw_writer_append_number (GString *output, double number, int decimals)
{
  char format[sizeof "%.99f"], text[G_ASCII_DTOSTR_BUF_SIZE];
  gssize length;

  g_snprintf (format, sizeof format, "%%.%df", decimals);
  length = (gssize) strlen (g_ascii_formatd (text, sizeof text, format, number));
  while (decimals > 0 && text[length - 1] == '0')
    length--;
  if (text[length - 1] == '.')
    length--;
  text[length] = '\0';
  g_string_append (output, g_str_equal (text, "-0") ? "0" : text);
}
