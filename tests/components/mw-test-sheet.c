#include "components/mw-test-sheet.h"

MwWorksheet *
mw_test_sheet (const MwType *type, const char *format, ...)
{
  MwWorksheet *sheet = mw_worksheet_new (type, MW_UNITS_METRIC);
  g_autofree char *line = NULL;
  g_auto (GStrv) settings = NULL;
  va_list arguments;

  va_start (arguments, format);
  line = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  settings = g_strsplit (line, ";", -1);
  for (char **setting = settings; *setting; setting++) {
    g_auto (GStrv) sides = g_strsplit (g_strstrip (*setting), "=", 2);
    g_autoptr (GError) error = NULL;

    if (sides[0] && !mw_worksheet_set_text (sheet, sides[0], sides[1], &error))
      g_error ("%s: %s", *setting, error->message);
  }
  mw_worksheet_compute (sheet);
  return sheet;
}
