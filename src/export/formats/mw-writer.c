#include "export/formats/mw-writer.h"

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"

#define BEST_DPI 200.0
#define LEAST_DPI 90.0
#define MAX_PIXELS 48e6
#define MAX_SIDE 32000.0 /* cairo allows 32767 */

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

double
mw_png_choose_resolution (MwPoint stack)
{
  return fmin (BEST_DPI / MW_INCH, fmin (sqrt (MAX_PIXELS / (stack.x * stack.y)), MAX_SIDE / stack.y));
}

gboolean
mw_png_check_size (const MwJob *job, GError **error)
{
  if (mw_png_choose_resolution (mw_writer_measure_stack (job)) >= LEAST_DPI / MW_INCH)
    return TRUE;
  g_set_error (error, MW_ERROR, MW_ERROR_LIMIT,
               _ ("%u sheets of this size are too many for one picture. Export one component, or a PDF."),
               job->n_sheets);
  return FALSE;
}

void
mw_writer_append_number (GString *output, double number, int decimals)
{
  /* By hand, since printf would take half of a DXF's time and heeds the locale. */
  const double unit = pow (10, decimals);
  const double scaled = round (fmin (fabs (number) * unit, (double) G_MAXINT64));
  char text[sizeof "-0.9223372036854775808"], *start = text + sizeof text;
  guint64 digits = (guint64) scaled;

  for (; decimals > 0 && digits % 10 == 0; decimals--)
    digits /= 10;
  for (int place = 0; digits > 0 || place <= decimals; place++, digits /= 10) {
    if (place == decimals && place > 0)
      *--start = '.';
    *--start = (char) ('0' + digits % 10);
  }
  if (number < 0 && scaled > 0)
    *--start = '-';
  g_string_append_len (output, start, text + sizeof text - start);
}
