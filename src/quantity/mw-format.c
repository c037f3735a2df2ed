/* Writes values as a workshop reads them: no finer than it can work, with no grouping of digits. */
#include "quantity/mw-format.h"

#include "quantity/mw-format-private.h"
#include "quantity/mw-measure.h"

#include <math.h>
#include <string.h>

#define USUAL_DIGITS 4
#define ROUGH_DIGITS 3
#define ROUGH_DISTANCE_FROM 1000
#define LEAST_ANGLE_DECIMALS 2 /* a tenth of a degree is 3 mm on a ten-foot rim */
#define USUAL_MAX_DECIMALS 9
#define MAX_DECIMALS 20
#define LARGEST_ORDINARY 1e15
#define NO_VALUE "—"

/* Metric lengths below these sizes in mm get a second and a third decimal. */
#define FINE_LENGTH 20
#define FINEST_LENGTH 0.1

/* A fraction stands for a length that it misses by no more than this share. */
#define FRACTION_TOLERANCE 5e-4
#define EXACT_TOLERANCE 1e-6
#define FEET_FROM_INCHES 36
#define LARGEST_IN_FEET 1e9

typedef double (*Rounding) (double number);

typedef struct {
  double size;
  int denominator;
  double three_decimals_below; /* in this inch */
  const char *inch_mark;
  const char *foot_mark;
} Inch;

static const Inch english_inch = { MW_INCH, 64, 12, "″", "′" };
static const Inch prussian_inch = { MW_ZOLL, 16, 2, " Zoll", " Fuß" };

/* Large values move on to a larger unit, from this size in base units. */
static const struct {
  MwQuantity quantity;
  MwUnitSystem units;
  double from;
  const char *key;
} larger_units[] = {
  { MW_QUANTITY_AREA, MW_UNITS_METRIC, 1e5, "m2" },
  { MW_QUANTITY_AREA, MW_UNITS_TECHNICAL, 1e6, "m2" },
  { MW_QUANTITY_AREA, MW_UNITS_IMPERIAL, 1e6, "ft2" },
  { MW_QUANTITY_AREA, MW_UNITS_PRUSSIAN, 1e6, "fuss2" },
  { MW_QUANTITY_SECTION_MODULUS, MW_UNITS_METRIC, 1e5, "cm3" },
  { MW_QUANTITY_FORCE, MW_UNITS_METRIC, 1e4, "kN" },
  { MW_QUANTITY_TORQUE, MW_UNITS_METRIC, 1e4, "kNm" },
};

/* How to round the magnitude, which for a negative number goes the other way. */
static Rounding
choose_rounding (double number, MwFormatFlags flags)
{
  if (flags & MW_FORMAT_ROUND_DOWN)
    return number < 0 ? mw_round_up : mw_round_down;
  if (flags & MW_FORMAT_ROUND_UP)
    return number < 0 ? mw_round_down : mw_round_up;
  return mw_round_nearest;
}

static double
round_to_decimals (double number, int decimals, Rounding rounding)
{
  double steps = pow (10, decimals);

  return copysign (rounding (fabs (number) * steps) / steps, number);
}

static int
decimals_for_digits (double number, int digits, int max_decimals)
{
  return number == 0 ? 0 : CLAMP (digits - 1 - (int) floor (log10 (fabs (number))), 0, max_decimals);
}

static void
append_decimal (GString *text, double number, int decimals, Rounding rounding)
{
  char format[sizeof "%.-2147483648f"];
  char digits[G_ASCII_DTOSTR_BUF_SIZE + MAX_DECIMALS];

  if (fabs (number) >= LARGEST_ORDINARY) {
    g_ascii_formatd (digits, sizeof digits, "%.6g", number);
  } else {
    g_snprintf (format, sizeof format, "%%.%df", decimals);
    g_ascii_formatd (digits, sizeof digits, format, round_to_decimals (number, decimals, rounding));
    for (char *last = digits + strlen (digits) - 1;
         strchr (digits, '.') != NULL && strchr ("0.", *last) != NULL;)
      *last-- = '\0';
  }
  g_string_append (text, g_str_equal (digits, "-0") ? "0" : mw_localize_decimal_mark (digits));
}

static char *
format_decimal (double number, int decimals, Rounding rounding, const MwUnit *unit)
{
  GString *text;

  if (!isfinite (number))
    return g_strdup (NO_VALUE);
  text = g_string_new (NULL);
  append_decimal (text, number, CLAMP (decimals, 0, MAX_DECIMALS), rounding);
  if (unit != NULL)
    mw_append_unit_symbol (text, mw_unit_get_symbol (unit));
  return g_string_free (text, FALSE);
}

static char *
format_inches (double millimetres, const Inch *inch, MwFormatFlags flags)
{
  Rounding rounding = choose_rounding (millimetres, flags);
  double exact = fabs (millimetres) / inch->size;
  double fraction = rounding (exact * inch->denominator) / inch->denominator;
  gboolean as_fraction =
    !(flags & MW_FORMAT_DECIMAL) && fabs (fraction - exact) <= FRACTION_TOLERANCE * exact;
  int decimals = exact < inch->three_decimals_below ? 3 : 2;
  double total = as_fraction ? fraction : round_to_decimals (exact, decimals, rounding);
  double feet = total >= FEET_FROM_INCHES ? floor (total / MW_INCHES_PER_FOOT) : 0;
  double inches = total - feet * MW_INCHES_PER_FOOT;
  GString *text = g_string_new (millimetres < 0 && total > 0 ? "-" : "");

  if (feet > 0) {
    append_decimal (text, feet, 0, mw_round_nearest);
    g_string_append (text, inch->foot_mark);
    if (inches == 0)
      return g_string_free (text, FALSE);
    /* Without its 0, 5′ 1/2″ is soon read as five and a half feet. */
    g_string_append (text, as_fraction && inches < 1 ? " 0 " : " ");
  }
  if (as_fraction)
    mw_append_fraction (text, llround (inches * inch->denominator), inch->denominator);
  else
    append_decimal (text, inches, decimals, mw_round_nearest);
  return g_string_free (g_string_append (text, inch->inch_mark), FALSE);
}

static char *
format_length (double millimetres, MwQuantity quantity, MwUnitSystem units, MwFormatFlags flags)
{
  gboolean on_drawing = (flags & MW_FORMAT_DIMENSION) != 0;
  const MwUnit *unit = mw_unit_for_system (on_drawing ? MW_QUANTITY_LENGTH : quantity, units);
  Rounding rounding = choose_rounding (millimetres, flags);
  double size = fabs (millimetres);
  int decimals = size < FINEST_LENGTH ? 3 : size < FINE_LENGTH ? 2 : 1;

  if (unit->family != MW_UNIT_FAMILY_METRIC) {
    if (size > LARGEST_IN_FEET)
      return format_decimal (millimetres / unit->size, 0, rounding, unit);
    return format_inches (millimetres, units == MW_UNITS_IMPERIAL ? &english_inch : &prussian_inch, flags);
  }
  /* Nobody measures a site finer than to the millimetre. */
  if (quantity == MW_QUANTITY_DISTANCE && !on_drawing)
    decimals--;
  return format_decimal (millimetres / unit->size, decimals + (int) lround (log10 (unit->size)), rounding,
                         on_drawing ? NULL : unit);
}

/* No part is cut to the measures of a site, so an estimate of one goes by whole inches or centimetres. */
static double
roughen_distance (double millimetres, MwUnitSystem units, MwFormatFlags flags)
{
  const double step = units == MW_UNITS_IMPERIAL ? MW_INCH : units == MW_UNITS_PRUSSIAN ? MW_ZOLL : 10;

  if (fabs (millimetres) < ROUGH_DISTANCE_FROM)
    return millimetres;
  return copysign (choose_rounding (millimetres, flags) (fabs (millimetres) / step) * step, millimetres);
}

static const MwUnit *
choose_unit (double number, MwQuantity quantity, MwUnitSystem units)
{
  for (guint i = 0; i < G_N_ELEMENTS (larger_units); i++)
    if (larger_units[i].quantity == quantity && larger_units[i].units == units &&
        fabs (number) >= larger_units[i].from)
      return mw_unit_find (larger_units[i].key);
  return mw_unit_for_system (quantity, units);
}

static double
size_of (const MwUnit *unit)
{
  return unit != NULL ? unit->size : 1;
}

char *
mw_format_value (double number, MwQuantity quantity, MwUnitSystem units, MwFormatFlags flags)
{
  gboolean precise = (flags & MW_FORMAT_PRECISE) != 0;
  const MwUnit *unit = precise ? mw_unit_for_system (quantity, units) : choose_unit (number, quantity, units);
  double shown = number / size_of (unit);
  int decimals;

  if (!isfinite (shown))
    return g_strdup (NO_VALUE);
  if (!precise && quantity == MW_QUANTITY_DISTANCE && flags & MW_FORMAT_ROUGH)
    number = roughen_distance (number, units, flags);
  if (!precise && (quantity == MW_QUANTITY_LENGTH || quantity == MW_QUANTITY_DISTANCE))
    return format_length (number, quantity, units, flags);
  if (flags & MW_FORMAT_ROUGH && !precise && quantity != MW_QUANTITY_ANGLE && quantity != MW_QUANTITY_COUNT &&
      shown != 0) {
    decimals = ROUGH_DIGITS - 1 - (int) floor (log10 (fabs (shown)));
    return format_decimal (
      round_to_decimals (shown, MIN (decimals, USUAL_MAX_DECIMALS), choose_rounding (number, flags)),
      decimals, mw_round_nearest, unit);
  }
  decimals = precise ? decimals_for_digits (shown, MW_PRECISE_DIGITS, USUAL_MAX_DECIMALS + MW_PRECISE_DIGITS)
                     : decimals_for_digits (shown, USUAL_DIGITS, USUAL_MAX_DECIMALS);
  if (quantity == MW_QUANTITY_ANGLE)
    decimals = MAX (decimals, LEAST_ANGLE_DECIMALS);
  return format_decimal (shown, decimals, choose_rounding (number, flags), unit);
}

MwFormatFlags
mw_format_choose_notation (const double *lengths, guint n_lengths, MwUnitSystem units)
{
  const Inch *inch = units == MW_UNITS_PRUSSIAN ? &prussian_inch : &english_inch;

  for (guint i = 0; i < n_lengths; i++) {
    const double parts = fabs (lengths[i]) / inch->size * inch->denominator;
    /* Any long length is near one of the finest divisions, so those count only where they are meant. */
    const double tolerance = fmod (round (parts), 2) == 0 ? FRACTION_TOLERANCE : EXACT_TOLERANCE;

    if (fabs (parts - round (parts)) > tolerance * parts)
      return MW_FORMAT_DECIMAL;
  }
  return MW_FORMAT_DEFAULT;
}

char *
mw_format_in_unit (double number, const MwUnit *unit, int digits, double *shown)
{
  double in_unit = number / size_of (unit);
  int decimals = isfinite (in_unit) ? decimals_for_digits (in_unit, digits, USUAL_MAX_DECIMALS + digits) : 0;

  decimals = MIN (decimals, MAX_DECIMALS);
  *shown = round_to_decimals (in_unit, decimals, mw_round_nearest) * size_of (unit);
  return format_decimal (in_unit, decimals, mw_round_nearest, unit);
}

char *
mw_format_number (double number, int decimals)
{
  return format_decimal (number, decimals, mw_round_nearest, NULL);
}

const char *
mw_format_unit_symbol (MwQuantity quantity, MwUnitSystem units)
{
  const MwUnit *unit = mw_unit_for_system (quantity, units);

  return unit != NULL ? mw_unit_get_symbol (unit) : "";
}

double
mw_format_unit_size (MwQuantity quantity, MwUnitSystem units)
{
  return size_of (mw_unit_for_system (quantity, units));
}
