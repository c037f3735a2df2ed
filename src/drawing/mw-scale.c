#include "drawing/mw-scale.h"

#include <math.h>

#include "quantity/mw-error.h"
#include "quantity/mw-format.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-typed.h"

#define LEAST_SCALE 1e-4
#define GREATEST_SCALE 100

double
mw_scale_standard (int rung)
{
  static const double leading[] = { 1, 2, 5 };
  const int distance = ABS (rung);
  const int decade = distance / 3;
  const double factor = leading[distance % 3] * pow (10, decade);

  return rung < 0 ? 1 / factor : factor;
}

char *
mw_scale_format (double scale)
{
  g_autofree char *factor = mw_format_number (scale < 1 ? 1 / scale : scale, 4);

  return scale < 1 ? g_strconcat ("1:", factor, NULL) : g_strconcat (factor, ":1", NULL);
}

static double
read_side (const char *text)
{
  g_auto (MwTyped) typed = { 0 };

  return mw_typed_parse (text, MW_QUANTITY_RATIO, &(MwReading){ 0 }, &typed, NULL) ? typed.number : 0;
}

gboolean
mw_scale_parse (const char *text, double *scale, GError **error)
{
  g_auto (GStrv) sides = g_strsplit (text, ":", 3);
  const gboolean has_two = g_strv_length (sides) == 2;
  const double paper = has_two ? read_side (sides[0]) : 0, real = has_two ? read_side (sides[1]) : 0;

  if (paper <= 0 || real <= 0) {
    g_set_error (error, MW_ERROR, MW_ERROR_SYNTAX, _ ("“%s” is not a scale. Write it like 1:20."), text);
    return FALSE;
  }
  if (paper / real < LEAST_SCALE || paper / real > GREATEST_SCALE) {
    g_set_error (error, MW_ERROR, MW_ERROR_RANGE, _ ("The scale %s is out of range (1:10000 to 100:1)."),
                 text);
    return FALSE;
  }
  *scale = paper / real;
  return TRUE;
}
