/* The thickness by which a plate is rated: its least reading, or else one figure. */
#include "components/boiler/common/rated/mw-rated-part.h"

#define MOST_OVER_QUARTILE 1.5 /* ours */

static guint
find_cell (const MwDataTable *readings, double reading)
{
  guint cell = 0;

  while (g_array_index (readings->cells, double, cell) != reading)
    cell++;
  return cell;
}

guint
mw_readings_find_thinnest (const MwDataTable *readings)
{
  return find_cell (readings, readings->least);
}

static char *
name_line (const GPtrArray *labels, guint index)
{
  const char *label = g_ptr_array_index (labels, index);

  return *label ? g_strdup (label) : g_strdup_printf ("%u", index + 1);
}

char *
mw_readings_name_cell (const MwDataTable *readings, guint cell)
{
  const guint n_columns = readings->column_labels->len;
  g_autofree char *row = name_line (readings->row_labels, cell / n_columns);
  g_autofree char *column = name_line (readings->column_labels, cell % n_columns);

  return n_columns == 1 ? g_strdup_printf (_ ("“%s”"), row)
                        : g_strdup_printf (_ ("row %s, column %s"), row, column);
}

char *
mw_readings_name_thinnest (const MwDataTable *readings)
{
  return mw_readings_name_cell (readings, mw_readings_find_thinnest (readings));
}

static void
give_least_reading (MwStep *step, const MwWorksheet *sheet, const MwPlateKeys *plate)
{
  const MwDataTable *readings = mw_worksheet_get_table (sheet, plate->readings);
  g_autofree char *place = mw_readings_name_thinnest (readings);

  mw_step_give (
    step, readings->least,
    mw_ngettext ("The least of %u reading, at %s.", "The least of %u readings, at %s.", readings->n_values),
    readings->n_values, place);
}

/* Readings replace the single figure, which may have been a pit that the grid misses. */
static void
check_figure_against_readings (MwWorksheet *sheet, const MwPlateKeys *plate)
{
  const MwEntry *figure = mw_worksheet_find (sheet, plate->thickness);

  if (mw_worksheet_has (sheet, plate->least_reading) && figure->given_number != figure->number &&
      figure->given_number < mw_worksheet_get (sheet, plate->least_reading))
    mw_worksheet_add_check (
      sheet, "thinner-than-readings", MW_STATUS_WARNING, plate->readings,
      _ ("A thickness of %s was entered too, less than the least reading of %s, and is not rated. If it was "
         "measured, add it to the readings."),
      mw_worksheet_show_length (sheet, figure->given_number),
      mw_worksheet_show (sheet, plate->least_reading));
}

/* A slip that makes a reading thin lowers the pressure, and is seen. One that makes it thick hides a place.
 */
static void
check_thick_readings (MwWorksheet *sheet, const MwPlateKeys *plate)
{
  const MwDataTable *readings = mw_worksheet_get_table (sheet, plate->readings);
  g_autofree char *place = NULL;
  double usual;

  if (readings == NULL || readings->n_values == 0)
    return;
  usual = readings->sorted[(readings->n_values - 1) * 3 / 4];
  if (readings->greatest <= MOST_OVER_QUARTILE * usual)
    return;
  place = mw_readings_name_cell (readings, find_cell (readings, readings->greatest));
  mw_worksheet_add_check (
    sheet, "thick-reading", MW_STATUS_WARNING, plate->readings,
    _ (
      "The reading of %s at %s is far above the others, most of which are %s or less. A slip of the pen or a "
      "doubled echo may hide a thin place there. Measure it again."),
    mw_worksheet_show_length (sheet, readings->greatest), place, mw_worksheet_show_length (sheet, usual));
}

/* The three plates have the same fields under keys of their own. */
#define DEFINE_THICKNESS(plate, prefix, thickness_key, mark, label, usual, title_text, condition,            \
                         figure_condition)                                                                   \
  static void find_least_##plate##_reading (MwStep *step, const MwWorksheet *sheet)                          \
  {                                                                                                          \
    give_least_reading (step, sheet, &mw_##plate##_plate_keys);                                              \
  }                                                                                                          \
  static void check_##plate##_thickness (MwWorksheet *sheet)                                                 \
  {                                                                                                          \
    check_thick_readings (sheet, &mw_##plate##_plate_keys);                                                  \
    check_figure_against_readings (sheet, &mw_##plate##_plate_keys);                                         \
  }                                                                                                          \
  static const MwField plate##_inputs[] = {                                                                  \
    {                                                                                                        \
      .key = prefix "readings",                                                                              \
      .name = N_ ("Thickness readings"),                                                                     \
      .help = N_ ("The grid of readings on this plate; the least of them is rated."),                        \
      .kind = MW_FIELD_TABLE,                                                                                \
      .asked = TRUE,                                                                                         \
      .quantity = MW_QUANTITY_LENGTH,                                                                        \
      .min = "0.5 mm",                                                                                       \
      .max = "60 mm",                                                                                        \
      .preset = "",                                                                                          \
      .when = (condition),                                                                                   \
      .primary = TRUE,                                                                                       \
    },                                                                                                       \
    {                                                                                                        \
      .key = (thickness_key),                                                                                \
      .name = (label),                                                                                       \
      .symbol = "t_m",                                                                                       \
      .help = N_ ("The least thickness measured, where there is no grid of readings."),                      \
      .quantity = MW_QUANTITY_LENGTH,                                                                        \
      .min = "0.5 mm",                                                                                       \
      .max = "60 mm",                                                                                        \
      .preset = (usual),                                                                                     \
      .when = (figure_condition),                                                                            \
      .primary = TRUE,                                                                                       \
      .measured = TRUE,                                                                                      \
    },                                                                                                       \
    { NULL },                                                                                                \
  };                                                                                                         \
  static const MwField plate##_results[] = {                                                                 \
    {                                                                                                        \
      .key = "least_" prefix "reading",                                                                      \
      .name = N_ ("Least reading"),                                                                          \
      .symbol = "t_r",                                                                                       \
      .help = N_ ("The thinnest place that was measured."),                                                  \
      .format = MW_FORMAT_PRECISE,                                                                           \
      .quantity = MW_QUANTITY_LENGTH,                                                                        \
      .when = prefix "readings",                                                                             \
      .primary = TRUE,                                                                                       \
      .rules = MW_RULE (.step = find_least_##plate##_reading, .origin = MW_ORIGIN_GEOMETRY),                 \
    },                                                                                                       \
    {                                                                                                        \
      .key = "rated_" prefix "thickness",                                                                    \
      .name = N_ ("Rated thickness"),                                                                        \
      .symbol = (mark),                                                                                      \
      .help = N_ ("The whole plate is taken to be as thin as its thinnest place."),                          \
      .format = MW_FORMAT_PRECISE,                                                                           \
      .quantity = MW_QUANTITY_LENGTH,                                                                        \
      .rules = MW_RULES (                                                                                    \
        { .when = prefix "readings", .formula = "least_" prefix "reading", .origin = MW_ORIGIN_GEOMETRY },   \
        { .when = (thickness_key), .formula = (thickness_key), .origin = MW_ORIGIN_GEOMETRY }),              \
    },                                                                                                       \
    { NULL },                                                                                                \
  };                                                                                                         \
  const MwSection mw_##plate##_thickness_section = { (title_text), plate##_inputs, plate##_results,          \
                                                     check_##plate##_thickness }

DEFINE_THICKNESS (shell, "shell_", "plate_thickness", "t", N_ ("Plate thickness"), "12 mm",
                  N_ ("Thickness of the shell"), NULL, "!shell_readings");
DEFINE_THICKNESS (stayed, "stayed_", "stayed_plate_thickness", "t_s", N_ ("Thickness of the stayed plate"),
                  "10 mm", N_ ("Thickness of the stayed plate"), "stayed", "stayed & !stayed_readings");
DEFINE_THICKNESS (part, "", "thickness", "t", N_ ("Plate thickness"), "14 mm", N_ ("Thickness as measured"),
                  NULL, "!readings");
