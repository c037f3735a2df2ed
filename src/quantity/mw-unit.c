/* The units, their sizes and spellings, and which of them each system shows. */
#include "quantity/mw-unit.h"

#include "quantity/mw-i18n.h"
#include "quantity/mw-quantity-private.h"

#define FOOT 304.8
#define POUND 0.45359237
#define MILE (5280 * FOOT)
#define US_GALLON (231 * CUBE (MW_INCH))
#define IMPERIAL_GALLON 4.54609e6
#define MINUTE 60.0
#define HOUR 3600.0
#define DAY 86400.0
#define CUBIC_METRE 1e9
#define PFUND 0.467711
#define POUND_FORCE (MW_KGF * POUND)
#define PFUND_FORCE (MW_KGF * PFUND)
#define SQUARE(x) ((x) * (x))
#define CUBE(x) ((x) * (x) * (x))

/* "US gpm", "gpm (US)" and so on. */
#define US(word) "us " word "|u.s. " word "|us-" word "|us" word "|" word " us|" word " (us)"
#define IMPERIAL(word)                                                                                       \
  "imp " word "|imp. " word "|imperial " word "|uk " word "|" word " imp|" word " (imp)|" word " uk|" word   \
  " (uk)"
#define MILLION_A_DAY(gallons) "million " gallons " per day|million " gallons " a day"

#define METRIC MW_UNIT_FAMILY_METRIC
#define ENGLISH MW_UNIT_FAMILY_ENGLISH
#define PRUSSIAN MW_UNIT_FAMILY_PRUSSIAN
#define REGIONAL MW_UNIT_FAMILY_REGIONAL

/* Spellings need no regular plurals, "ss" for "ß", squares, cubes or quotients:
 * mw-unit-match.c and mw-unit-term.c derive those. Where two units share a spelling, the first wins. */
static const MwUnit table[] = {
  { "%", "%", NC_ ("unit", "per cent"), MW_QUANTITY_RATIO, 0.01, METRIC, "percent|per cent|prozent" },
  { "mm", "mm", NC_ ("unit", "millimetre"), MW_QUANTITY_LENGTH, 1, METRIC, "millimetre|millimeter" },
  { "cm", "cm", NC_ ("unit", "centimetre"), MW_QUANTITY_LENGTH, 10, METRIC,
    "centimetre|centimeter|zentimeter" },
  { "dm", "dm", NC_ ("unit", "decimetre"), MW_QUANTITY_LENGTH, 100, METRIC, "decimetre|decimeter|dezimeter" },
  { "m", "m", NC_ ("unit", "metre"), MW_QUANTITY_LENGTH, 1000, METRIC, "metre|meter" },
  { "km", "km", NC_ ("unit", "kilometre"), MW_QUANTITY_LENGTH, 1e6, METRIC, "kilometre|kilometer" },
  { "in", "in", NC_ ("unit", "English inch"), MW_QUANTITY_LENGTH, MW_INCH, ENGLISH,
    "\"|inch|ins|english inch|englische zoll|englischer zoll|engl. zoll" },
  { "ft", "ft", NC_ ("unit", "English foot"), MW_QUANTITY_LENGTH, FOOT, ENGLISH,
    "'|foot|feet|english foot|english feet|englische fuß|englischer fuß|engl. fuß" },
  { "yd", "yd", NC_ ("unit", "yard"), MW_QUANTITY_LENGTH, 3 * FOOT, ENGLISH, "yard|yds" },
  { "mi", "mi", NC_ ("unit", "English mile"), MW_QUANTITY_LENGTH, MILE, ENGLISH, "mile" },
  { "thou", "thou", NC_ ("unit", "thousandth of an English inch"), MW_QUANTITY_LENGTH, MW_INCH / 1000,
    ENGLISH, "thousandth" },
  { "linie", "Linien", NC_ ("unit", "Prussian Linie"), MW_QUANTITY_LENGTH, MW_LINIE, PRUSSIAN,
    "prussian linie|preußische linie" },
  { "zoll", "Zoll", NC_ ("unit", "Prussian Zoll"), MW_QUANTITY_LENGTH, MW_ZOLL, PRUSSIAN,
    "prussian zoll|prussian inch|preußische zoll|preußischer zoll" },
  { "fuss", "Fuß", NC_ ("unit", "Prussian Fuß"), MW_QUANTITY_LENGTH, MW_FUSS, PRUSSIAN,
    "füße|prussian fuß|prussian foot|prussian feet|preußische fuß|preußischer fuß" },
  { "fuss_baden", "Fuß (Baden)", NC_ ("unit", "Baden Fuß"), MW_QUANTITY_LENGTH, 300, REGIONAL,
    "baden fuß|badische fuß|badischer fuß" },
  { "fuss_bayern", "Fuß (Bayern)", NC_ ("unit", "Bavarian Fuß"), MW_QUANTITY_LENGTH, 291.8592, REGIONAL,
    "bavarian fuß|bayerische fuß|bayerischer fuß" },
  { "fuss_wuerttemberg", "Fuß (Württemberg)", NC_ ("unit", "Württemberg Fuß"), MW_QUANTITY_LENGTH, 286.490,
    REGIONAL, "fuß_württemberg|württemberg fuß|württembergische fuß|württembergischer fuß" },
  { "fuss_sachsen", "Fuß (Sachsen)", NC_ ("unit", "Saxon Fuß"), MW_QUANTITY_LENGTH, 283.19, REGIONAL,
    "saxon fuß|sächsische fuß|sächsischer fuß" },
  { "fuss_wien", "Fuß (Wien)", NC_ ("unit", "Vienna Fuß"), MW_QUANTITY_LENGTH, 316.081, REGIONAL,
    "vienna fuß|wiener fuß" },
  { "pied", "pied", NC_ ("unit", "Paris foot"), MW_QUANTITY_LENGTH, 324.839, REGIONAL,
    "pieds|pied du roi|paris foot|paris feet|pariser fuß" },
  { "mm2", "mm²", NC_ ("unit", "square millimetre"), MW_QUANTITY_AREA, 1, METRIC, "qmm" },
  { "cm2", "cm²", NC_ ("unit", "square centimetre"), MW_QUANTITY_AREA, 100, METRIC, "qcm" },
  { "m2", "m²", NC_ ("unit", "square metre"), MW_QUANTITY_AREA, 1e6, METRIC, "qm" },
  { "ha", "ha", NC_ ("unit", "hectare"), MW_QUANTITY_AREA, 1e10, METRIC, "hectare|hektar" },
  { "km2", "km²", NC_ ("unit", "square kilometre"), MW_QUANTITY_AREA, 1e12, METRIC, "qkm" },
  { "in2", "in²", NC_ ("unit", "square inch"), MW_QUANTITY_AREA, SQUARE (MW_INCH), ENGLISH, "" },
  { "ft2", "ft²", NC_ ("unit", "square foot"), MW_QUANTITY_AREA, SQUARE (FOOT), ENGLISH, "" },
  { "acre", "acre", NC_ ("unit", "acre"), MW_QUANTITY_AREA, SQUARE (MILE) / 640, ENGLISH, "" },
  { "mi2", "mi²", NC_ ("unit", "square mile"), MW_QUANTITY_AREA, SQUARE (MILE), ENGLISH, "" },
  { "zoll2", "Zoll²", NC_ ("unit", "Prussian square Zoll"), MW_QUANTITY_AREA, SQUARE (MW_ZOLL), PRUSSIAN,
    "" },
  { "fuss2", "Fuß²", NC_ ("unit", "Prussian square Fuß"), MW_QUANTITY_AREA, SQUARE (MW_FUSS), PRUSSIAN, "" },
  { "mm3", "mm³", NC_ ("unit", "cubic millimetre"), MW_QUANTITY_VOLUME, 1, METRIC, "" },
  { "cm3", "cm³", NC_ ("unit", "cubic centimetre"), MW_QUANTITY_VOLUME, 1e3, METRIC, "ccm" },
  { "l", "l", NC_ ("unit", "litre"), MW_QUANTITY_VOLUME, 1e6, METRIC, "litre|liter|ltr|ltrs" },
  { "m3", "m³", NC_ ("unit", "cubic metre"), MW_QUANTITY_VOLUME, 1e9, METRIC, "cbm" },
  { "in3", "in³", NC_ ("unit", "cubic inch"), MW_QUANTITY_VOLUME, CUBE (MW_INCH), ENGLISH, "" },
  { "ft3", "ft³", NC_ ("unit", "cubic foot"), MW_QUANTITY_VOLUME, CUBE (FOOT), ENGLISH, "" },
  { "gal_us", "US gal", NC_ ("unit", "US gallon"), MW_QUANTITY_VOLUME, US_GALLON, ENGLISH,
    US ("gal") "|" US ("gallon") "|gallons (us)" },
  { "gal_imp", "imp gal", NC_ ("unit", "imperial gallon"), MW_QUANTITY_VOLUME, IMPERIAL_GALLON, ENGLISH,
    IMPERIAL ("gal") "|" IMPERIAL ("gallon") "|gallons (imp)|gallons (uk)" },
  { "zoll3", "Zoll³", NC_ ("unit", "Prussian cubic Zoll"), MW_QUANTITY_VOLUME, CUBE (MW_ZOLL), PRUSSIAN, "" },
  { "fuss3", "Fuß³", NC_ ("unit", "Prussian cubic Fuß"), MW_QUANTITY_VOLUME, CUBE (MW_FUSS), PRUSSIAN, "" },
  { "g", "g", NC_ ("unit", "gram"), MW_QUANTITY_MASS, 1e-3, METRIC, "gram|gramm" },
  { "kg", "kg", NC_ ("unit", "kilogram"), MW_QUANTITY_MASS, 1, METRIC, "kilo|kilogram|kilogramm" },
  { "t", "t", NC_ ("unit", "tonne"), MW_QUANTITY_MASS, 1000, METRIC, "tonne|metric ton" },
  { "lb", "lb", NC_ ("unit", "English pound"), MW_QUANTITY_MASS, POUND, ENGLISH, "lbs|pound|#" },
  { "cwt", "cwt", NC_ ("unit", "English hundredweight of 112 lb"), MW_QUANTITY_MASS, 112 * POUND, ENGLISH,
    "hundredweight" },
  { "ton_us", "short ton", NC_ ("unit", "US ton of 2000 lb"), MW_QUANTITY_MASS, 2000 * POUND, ENGLISH,
    "us ton" },
  { "ton", "ton", NC_ ("unit", "English ton of 2240 lb"), MW_QUANTITY_MASS, 2240 * POUND, ENGLISH,
    "tons|long ton" },
  { "pfund", "Pfund", NC_ ("unit", "Prussian Pfund before 1858"), MW_QUANTITY_MASS, PFUND, PRUSSIAN, "pfd" },
  { "zollpfund", "Zollpfund", NC_ ("unit", "Zollpfund of 500 g"), MW_QUANTITY_MASS, 0.5, REGIONAL, "" },
  { "N", "N", NC_ ("unit", "newton"), MW_QUANTITY_FORCE, 1, METRIC, "newton" },
  { "kN", "kN", NC_ ("unit", "kilonewton"), MW_QUANTITY_FORCE, 1000, METRIC, "kilonewton" },
  { "kgf", NC_ ("unit symbol", "kgf"), NC_ ("unit", "kilogram-force"), MW_QUANTITY_FORCE, MW_KGF, METRIC,
    "kp|kilopond|kilogram-force|kilograms-force|kilogram force|kilograms force" },
  { "lbf", "lbf", NC_ ("unit", "pound-force"), MW_QUANTITY_FORCE, POUND_FORCE, ENGLISH,
    "pound-force|pounds-force|pound force|pounds force" },
  { "tonf", "tonf", NC_ ("unit", "weight of an English ton"), MW_QUANTITY_FORCE, 2240 * POUND_FORCE, ENGLISH,
    "ton-force|tons-force" },
  { "pfund_force", "Pfund", NC_ ("unit", "weight of a Prussian Pfund"), MW_QUANTITY_FORCE, PFUND_FORCE,
    PRUSSIAN, "" },
  { "Pa", "Pa", NC_ ("unit", "pascal"), MW_QUANTITY_PRESSURE, 1e-6, METRIC, "pascal" },
  { "kPa", "kPa", NC_ ("unit", "kilopascal"), MW_QUANTITY_PRESSURE, 1e-3, METRIC, "kilopascal" },
  { "MPa", "MPa", NC_ ("unit", "megapascal"), MW_QUANTITY_PRESSURE, 1, METRIC, "megapascal" },
  { "bar", "bar", NC_ ("unit", "bar"), MW_QUANTITY_PRESSURE, 0.1, METRIC, "bars|barg|barü" },
  { "at", "at", NC_ ("unit", "technical atmosphere"), MW_QUANTITY_PRESSURE, MW_KGF / 100, METRIC,
    "atü|atue|technical atmosphere|technische atmosphäre" },
  { "atm", "atm", NC_ ("unit", "standard atmosphere"), MW_QUANTITY_PRESSURE, 0.101325, METRIC,
    "atmosphere|atmosphäre|standard atmosphere|physikalische atmosphäre" },
  { "N/mm2", "N/mm²", NC_ ("unit", "newton per square millimetre"), MW_QUANTITY_PRESSURE, 1, METRIC, "" },
  { "kgf/cm2", NC_ ("unit symbol", "kgf/cm²"), NC_ ("unit", "kilogram-force per square centimetre"),
    MW_QUANTITY_PRESSURE, MW_KGF / 100, METRIC, "" },
  { "kgf/mm2", NC_ ("unit symbol", "kgf/mm²"), NC_ ("unit", "kilogram-force per square millimetre"),
    MW_QUANTITY_PRESSURE, MW_KGF, METRIC, "" },
  { "psi", "psi", NC_ ("unit", "pound per square inch"), MW_QUANTITY_PRESSURE, POUND_FORCE / SQUARE (MW_INCH),
    ENGLISH, "psig|p.s.i.|p.s.i|lb psi|lbs psi" },
  { "ksi", "ksi", NC_ ("unit", "thousand pounds per square inch"), MW_QUANTITY_PRESSURE,
    1000 * POUND_FORCE / SQUARE (MW_INCH), ENGLISH, "kpsi|k psi" },
  { "tsi", "tonf/in²", NC_ ("unit", "English ton per square inch"), MW_QUANTITY_PRESSURE,
    2240 * POUND_FORCE / SQUARE (MW_INCH), ENGLISH, "t.s.i." },
  { "pfund/zoll2", "Pfund/Zoll²", NC_ ("unit", "Prussian Pfund per square Zoll"), MW_QUANTITY_PRESSURE,
    PFUND_FORCE / SQUARE (MW_ZOLL), PRUSSIAN, "" },
  { "W", "W", NC_ ("unit", "watt"), MW_QUANTITY_POWER, 1e-3, METRIC, "watt" },
  { "kW", "kW", NC_ ("unit", "kilowatt"), MW_QUANTITY_POWER, 1, METRIC, "kilowatt" },
  { "PS", "PS", NC_ ("unit", "metric horsepower"), MW_QUANTITY_POWER, MW_PS, METRIC,
    "pferdestärke|pferdestaerke|metric horsepower" },
  { "hp", "hp", NC_ ("unit", "English horsepower"), MW_QUANTITY_POWER, 0.74569987, ENGLISH,
    "horsepower|horse power|h.p.|bhp" },
  { "l/s", "l/s", NC_ ("unit", "litre per second"), MW_QUANTITY_FLOW, 1e-3, METRIC,
    "sekundenliter|lps|l s-1" },
  { "l/min", "l/min", NC_ ("unit", "litre per minute"), MW_QUANTITY_FLOW, 1e-3 / MINUTE, METRIC,
    "lpm|minutenliter" },
  { "mld", "Ml/d", NC_ ("unit", "megalitre per day"), MW_QUANTITY_FLOW, 1e3 / DAY, METRIC,
    "ml/day|megalitres per day|megalitres a day|megalitres/day|megaliters per day" },
  { "m3/s", "m³/s", NC_ ("unit", "cubic metre per second"), MW_QUANTITY_FLOW, 1, METRIC,
    "cumec|m3s-1|m3 s-1|m³ s⁻¹|m³s⁻¹" },
  { "cfs", "ft³/s", NC_ ("unit", "cubic foot per second"), MW_QUANTITY_FLOW, CUBE (FOOT / 1000), ENGLISH,
    "cusec|c.f.s.|second-feet|second feet|sec-ft" },
  { "cfm", "ft³/min", NC_ ("unit", "cubic foot per minute"), MW_QUANTITY_FLOW, CUBE (FOOT / 1000) / MINUTE,
    ENGLISH, "c.f.m." },
  { "gpm_us", "US gpm", NC_ ("unit", "US gallon per minute"), MW_QUANTITY_FLOW,
    US_GALLON / CUBIC_METRE / MINUTE, ENGLISH, US ("gpm") },
  { "gpm_imp", "imp gpm", NC_ ("unit", "imperial gallon per minute"), MW_QUANTITY_FLOW,
    IMPERIAL_GALLON / CUBIC_METRE / MINUTE, ENGLISH, IMPERIAL ("gpm") "|igpm" },
  { "gph_us", "US gph", NC_ ("unit", "US gallon per hour"), MW_QUANTITY_FLOW, US_GALLON / CUBIC_METRE / HOUR,
    ENGLISH, US ("gph") },
  { "gph_imp", "imp gph", NC_ ("unit", "imperial gallon per hour"), MW_QUANTITY_FLOW,
    IMPERIAL_GALLON / CUBIC_METRE / HOUR, ENGLISH, IMPERIAL ("gph") "|igph" },
  { "gpd_us", "US gpd", NC_ ("unit", "US gallon per day"), MW_QUANTITY_FLOW, US_GALLON / CUBIC_METRE / DAY,
    ENGLISH, US ("gpd") },
  { "gpd_imp", "imp gpd", NC_ ("unit", "imperial gallon per day"), MW_QUANTITY_FLOW,
    IMPERIAL_GALLON / CUBIC_METRE / DAY, ENGLISH, IMPERIAL ("gpd") "|igpd" },
  { "mgd_us", "US mgd", NC_ ("unit", "million US gallons per day"), MW_QUANTITY_FLOW,
    1e6 * US_GALLON / CUBIC_METRE / DAY, ENGLISH, US ("mgd") "|" MILLION_A_DAY ("us gallons") },
  { "mgd_imp", "imp mgd", NC_ ("unit", "million imperial gallons per day"), MW_QUANTITY_FLOW,
    1e6 * IMPERIAL_GALLON / CUBIC_METRE / DAY, ENGLISH,
    IMPERIAL ("mgd") "|" MILLION_A_DAY ("imp gallons") "|" MILLION_A_DAY ("imperial gallons") },
  { "fuss3/s", "Fuß³/s", NC_ ("unit", "Prussian cubic Fuß per second"), MW_QUANTITY_FLOW,
    CUBE (MW_FUSS / 1000), PRUSSIAN, "" },
  { "m/s", "m/s", NC_ ("unit", "metre per second"), MW_QUANTITY_SPEED, 1, METRIC, "" },
  { "ft/s", "ft/s", NC_ ("unit", "foot per second"), MW_QUANTITY_SPEED, FOOT / 1000, ENGLISH, "fps" },
  { "ft/min", "ft/min", NC_ ("unit", "foot per minute"), MW_QUANTITY_SPEED, FOOT / 1000 / MINUTE, ENGLISH,
    "fpm" },
  { "fuss/s", "Fuß/s", NC_ ("unit", "Prussian Fuß per second"), MW_QUANTITY_SPEED, MW_FUSS / 1000, PRUSSIAN,
    "" },
  { "rpm", NC_ ("unit symbol", "rpm"), NC_ ("unit", "revolution per minute"), MW_QUANTITY_ROTATION, 1, METRIC,
    "revs/min|rev per min|umdr/min|umdrehungen/min|1/min|/min|min⁻¹|min-1|min^-1|u/min|upm|r/min|"
    "rev/min|r.p.m.|revolution per minute|revolutions per minute|umdrehungen pro minute|"
    "umdrehungen je minute|umdrehung je minute" },
  { "Nm", "Nm", NC_ ("unit", "newton metre"), MW_QUANTITY_TORQUE, 1, METRIC,
    "n m|n*m|newton metre|newton meter|newtonmeter" },
  { "kNm", "kNm", NC_ ("unit", "kilonewton metre"), MW_QUANTITY_TORQUE, 1000, METRIC,
    "kn m|kn*m|kilonewton metre|kilonewtonmeter" },
  { "kgfm", NC_ ("unit symbol", "kgfm"), NC_ ("unit", "kilogram-force metre"), MW_QUANTITY_TORQUE, MW_KGF,
    METRIC, "kgf m|kgf*m|kgm|mkg|kpm|mkp|kilogram-force metre|kilopondmeter|meterkilogramm" },
  { "lbfft", "lbf ft", NC_ ("unit", "pound-force foot"), MW_QUANTITY_TORQUE, FOOT / 1000 * POUND_FORCE,
    ENGLISH, "lbf*ft|lb ft|lb-ft|ft lbf|ft lb|ft-lb|foot-pound|foot pound" },
  { "fusspfund", "Fußpfund", NC_ ("unit", "Prussian Fußpfund"), MW_QUANTITY_TORQUE,
    MW_FUSS / 1000 * PFUND_FORCE, PRUSSIAN, "" },
  { "deg", "°", NC_ ("unit", "degree"), MW_QUANTITY_ANGLE, 1, METRIC, "degree|grad" },
  { "arcmin", "arcmin", NC_ ("unit", "minute of arc"), MW_QUANTITY_ANGLE, 1.0 / 60, METRIC, "bogenminute" },
  { "arcsec", "arcsec", NC_ ("unit", "second of arc"), MW_QUANTITY_ANGLE, 1.0 / 3600, METRIC,
    "bogensekunde" },
  { "rad", "rad", NC_ ("unit", "radian"), MW_QUANTITY_ANGLE, 180 / G_PI, METRIC, "radian|radiant" },
  { "kWh", "kWh", NC_ ("unit", "kilowatt hour"), MW_QUANTITY_ENERGY, 1, METRIC,
    "kilowatt hour|kilowattstunde" },
  { "s", "s", NC_ ("unit", "second"), MW_QUANTITY_TIME, 1, METRIC, "sec|secs|sek|second|sekunde" },
  { "min", "min", NC_ ("unit", "minute"), MW_QUANTITY_TIME, MINUTE, METRIC, "mins|minute" },
  { "h", "h", NC_ ("unit", "hour"), MW_QUANTITY_TIME, HOUR, METRIC, "hr|hrs|std|hour|stunde" },
  { "day", "d", NC_ ("unit", "day"), MW_QUANTITY_TIME, DAY, METRIC, "days|tag|tage" },
};

static const char *const shown[MW_N_QUANTITIES][MW_N_UNIT_SYSTEMS] = {
  [MW_QUANTITY_LENGTH] = { "mm", "cm", "in", "zoll" },
  [MW_QUANTITY_DISTANCE] = { "m", "m", "ft", "fuss" },
  [MW_QUANTITY_AREA] = { "mm2", "cm2", "in2", "zoll2" },
  [MW_QUANTITY_SECTION_MODULUS] = { "mm3", "cm3", "in3", "zoll3" },
  [MW_QUANTITY_VOLUME] = { "m3", "m3", "ft3", "fuss3" },
  [MW_QUANTITY_MASS] = { "kg", "kg", "lb", "pfund" },
  [MW_QUANTITY_FORCE] = { "N", "kgf", "lbf", "pfund_force" },
  [MW_QUANTITY_PRESSURE] = { "bar", "at", "psi", "pfund/zoll2" },
  [MW_QUANTITY_STRESS] = { "MPa", "kgf/mm2", "psi", "pfund/zoll2" },
  [MW_QUANTITY_POWER] = { "kW", "PS", "hp", "PS" },
  [MW_QUANTITY_FLOW] = { "m3/s", "m3/s", "cfs", "fuss3/s" },
  [MW_QUANTITY_SPEED] = { "m/s", "m/s", "ft/s", "fuss/s" },
  [MW_QUANTITY_ROTATION] = { "rpm", "rpm", "rpm", "rpm" },
  [MW_QUANTITY_TORQUE] = { "Nm", "kgfm", "lbfft", "fusspfund" },
  [MW_QUANTITY_ANGLE] = { "deg", "deg", "deg", "deg" },
  [MW_QUANTITY_ENERGY] = { "kWh", "kWh", "kWh", "kWh" },
  [MW_QUANTITY_TIME] = { "s", "s", "s", "s" },
  [MW_QUANTITY_LAND] = { "km2", "km2", "mi2", "km2" },
};

const MwUnit *
mw_unit_list (guint *n_units)
{
  *n_units = G_N_ELEMENTS (table);
  return table;
}

const MwUnit *
mw_unit_find (const char *key)
{
  for (guint i = 0; i < G_N_ELEMENTS (table); i++)
    if (*key == *table[i].key && g_str_equal (key, table[i].key))
      return &table[i];
  return NULL;
}

const MwUnit *
mw_unit_for_system (MwQuantity quantity, MwUnitSystem units)
{
  const char *key = shown[quantity][units];

  return key != NULL ? mw_unit_find (key) : NULL;
}

const char *
mw_unit_get_name (const MwUnit *self)
{
  return _ (self->name);
}

const char *
mw_unit_get_untranslated_symbol (const MwUnit *self)
{
  const char *context_end = strchr (self->symbol, '\004');

  return context_end ? context_end + 1 : self->symbol;
}

const char *
mw_unit_get_symbol (const MwUnit *self)
{
  /* Symbols without a context are international, and must not pick up a message that is spelt alike. */
  return strchr (self->symbol, '\004') ? _ (self->symbol) : self->symbol;
}
