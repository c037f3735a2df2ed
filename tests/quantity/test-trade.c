/* The trade's own notations, and what is offered for a text that has several readings. */
#include "reading.h"

#include <string.h>

#include "components/mw-registry.h"
#include "quantity/mw-locale.h"
#include "quantity/mw-unit.h"
#include "worksheet/mw-field.h"

#define LITRE_A_SECOND 1e-3
#define US_GALLON 3.785411784e-3
#define IMPERIAL_GALLON 4.54609e-3
#define PSI 0.006894757293

static const MwField flow = { "flow", .quantity = MW_QUANTITY_FLOW, .min = "0.01 l/s", .max = "50 m3/s" };
static const MwField length = { "length", .quantity = MW_QUANTITY_LENGTH, .min = "0.1 mm", .max = "5 m" };
static const MwField pressure = { "pressure", .quantity = MW_QUANTITY_PRESSURE, .min = "1 psi",
                                  .max = "500 psi" };
static const MwField stress = { "stress", .quantity = MW_QUANTITY_STRESS, .min = "50 MPa", .max = "900 MPa" };
static const MwField land = { "land", .quantity = MW_QUANTITY_LAND, .min = "1 ha", .max = "1e5 km2" };
static const MwField duration = { "time", .quantity = MW_QUANTITY_TIME, .min = "1 s", .max = "1 h" };
static const MwField pitch = { "pitch", .quantity = MW_QUANTITY_LENGTH, .min = "0.1 mm", .max = "20 mm",
                               .format = MW_FORMAT_THREAD_PITCH };
static const MwField bolt = { "bolt", .quantity = MW_QUANTITY_LENGTH, .min = "1 mm", .max = "300 mm",
                              .format = MW_FORMAT_THREAD_DIAMETER };

static MwTyped
read_field (const MwField *field, const char *text, MwReading reading)
{
  g_autoptr (GError) error = NULL;
  MwTyped typed;

  if (!mw_field_parse (field, text, &reading, &typed, &error))
    g_error ("“%s” was refused: %s", text, error->message);
  return typed;
}

static void
assert_reads_back (const MwField *field, const MwTyped *typed)
{
  const MwLocale before = mw_locale_use (mw_locale_for_language (MW_LANGUAGE_GERMAN));
  g_autofree char *shown = mw_typed_localize (typed->stored);
  g_auto (MwTyped) from_file = read_field (field, typed->stored, (MwReading){ MW_UNITS_PRUSSIAN });
  g_auto (MwTyped) retyped = read_field (field, shown, (MwReading){ MW_UNITS_IMPERIAL, TRUE });

  g_assert_cmpfloat (from_file.number, ==, typed->number);
  g_assert_cmpstr (from_file.stored, ==, typed->stored);
  assert_near (retyped.number, typed->number, 1e-12);
  mw_locale_use (before);
}

static void
test_notations (void)
{
  static const struct {
    const MwField *field;
    const char *text;
    double number;
  } cases[] = {
    { &flow, "200 US gpm", 200 * US_GALLON / 60 },
    { &flow, "200USGPM", 200 * US_GALLON / 60 },
    { &flow, "200 gpm (US)", 200 * US_GALLON / 60 },
    { &flow, "200 imp gpm", 200 * IMPERIAL_GALLON / 60 },
    { &flow, "3000 US gallons per minute", 3000 * US_GALLON / 60 },
    { &flow, "900 imperial gallons an hour", 900 * IMPERIAL_GALLON / 3600 },
    { &flow, "5000 UK gals/day", 5000 * IMPERIAL_GALLON / 86400 },
    { &flow, "1,500,000 US gpd", 1.5e6 * US_GALLON / 86400 },
    { &flow, "2 US mgd", 2e6 * US_GALLON / 86400 },
    { &flow, "2 million imperial gallons a day", 2e6 * IMPERIAL_GALLON / 86400 },
    { &flow, "8.64 Ml/d", 0.1 },
    { &flow, "300 cfm", 141.584233 * LITRE_A_SECOND },
    { &flow, "300 cu. ft. per min.", 141.584233 * LITRE_A_SECOND },
    { &flow, "40 lps", 0.04 },
    { &flow, "600 lpm", 0.01 },
    { &flow, "1.5 cumecs", 1.5 },
    { &flow, "1.5 cms", 1.5 },
    { &flow, "2 m3 a second", 2 },
    { &flow, "2 tonnes per second", 2 },
    { &flow, "50 kg/s", 0.05 },
    { &flow, "=2 * 100 US gpm", 200 * US_GALLON / 60 },
    { &length, "16 swg", 0.064 * 25.4 },
    { &length, "13SWG", 0.092 * 25.4 },
    { &length, "No. 10 S.W.G.", 0.128 * 25.4 },
    { &length, "BWG 12", 0.109 * 25.4 },
    { &length, "10 thou", 0.254 },
    { &length, "30 cms", 300 },
    { &length, "3' - 6\"", 1066.8 },
    { &length, "3'-6\"", 1066.8 },
    { &length, "3ft-6in", 1066.8 },
    { &length, "3 feet and 6 inches", 1066.8 },
    { &length, "3' - 6-1/2\"", 1079.5 },
    { &length, "~3ft", 914.4 },
    { &length, "1,250 m", 1250 },
    { &pressure, "150 lbs", 150 * PSI },
    { &pressure, "150#", 150 * PSI },
    { &pressure, "150 lbs. per sq. in.", 150 * PSI },
    { &pressure, "150 lb/sq.in", 150 * PSI },
    { &pressure, "150 pounds to the square inch", 150 * PSI },
    { &stress, "55 ksi", 55000 * PSI },
    { &stress, "55,000 psi", 55000 * PSI },
    { &stress, "55,000 lbs", 55000 * PSI },
    { &stress, "26 tons per sq in", 26 * 2240 * PSI },
    { &stress, "26 tons", 26 * 2240 * PSI },
    { &land, "12", 12e12 },
    { &land, "640 acres", 2.589988110336e12 },
    { &land, "1 sq mi", 2.589988110336e12 },
    { &land, "250 ha", 2.5e12 },
    { &duration, "1 min 20 s", 80 },
    { &pitch, "26 tpi", 25.4 / 26 },
    { &pitch, "26 threads per inch", 25.4 / 26 },
    { &pitch, "26 Gang", 25.4 / 26 },
    { &pitch, "16 Gänge pro Zoll", 25.4 / 16 },
    { &pitch, "11 1/2 T.P.I.", 25.4 / 11.5 },
    { &pitch, "4,5 Gg/\"", 25.4 / 4.5 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_auto (MwTyped) typed = read_field (cases[i].field, cases[i].text, (MwReading){ 0 });

    g_test_message ("%s", cases[i].text);
    assert_near (typed.number, cases[i].number, 1e-8);
    assert_reads_back (cases[i].field, &typed);
  }
}

static void
test_refusals (void)
{
  static const struct {
    const MwField *field;
    const char *text, *cause, *offers;
  } cases[] = {
    { &flow, "200gpm", "200 US gpm (0.01262 m³/s) or 200 imp gpm (0.01515 m³/s)", "200 US gpm;200 imp gpm;" },
    { &flow, "900 gallons an hour", "ambiguous", "900 US gallons an hour;900 imp gallons an hour;" },
    { &flow, "2 million gallons per day", "ambiguous",
      "2 million US gallons per day;2 million imp gallons per day;" },
    { &flow, "20,000 gpd", "20000 US gpd", "20000 US gpd;20000 imp gpd;" },
    /* That only the smaller gallon fits does not show that it was meant. */
    { &flow, "700000 gpm", "ambiguous", "700000 US gpm;" },
    { &flow, "3 cfms", "Did you mean “cfm”?", "3 cfm;" },
    { &flow, "3 cumces", "Did you mean “cumec”? That would be 3 m³/s.", "3 cumec;" },
    { &flow, "3 cubic feat per second", "Did you mean “feet”?", "3 cubic feet per second;" },
    { &length, "1,250 mm", "1.25 or 1250", "1.25 mm;1250 mm;" },
    { &length, "1'250 mm", "cannot follow", "1250 mm;" },
    { &length, "16g", "16 swg (1.63 mm) or 16 bwg (1.65 mm)", "16 swg;16 bwg;" },
    { &length, "10 mil", "ambiguous", "10 thou;10 mm;" },
    { &length, "16.5 swg", "whole number", "" },
    { &length, "00 swg", "whole number", "" },
    { &length, "12 tpi", "pitch of a thread", "" },
    { &length, "3 ft - 1 m", "cannot follow", "" },
    { &length, "51 inches wide", "Write only “51 inches”", "51 inches;" },
    { &length, "16 feet in diameter", "Write only “16 feet”", "16 feet;" },
    { &length, "Ø 3.2 m", "Write only “3.2 m”", "3.2 m;" },
    /* Without its unit, the number would take the project's. */
    { &length, "5 furlongs", "unknown unit", "" },
    { &pitch, "26", "out of range", "26 tpi;" },
    { &pitch, "0 tpi", "out of range", "" },
    { &pressure, "16 swg", "thickness", "" },
    { &pressure, "6 kg", "a mass", "" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GPtrArray) found =
      mw_field_list_alternatives (cases[i].field, cases[i].text, &(MwReading){ 0 });
    g_autoptr (GString) offers = g_string_new (NULL);
    g_autoptr (GError) error = NULL;
    g_auto (MwTyped) typed = { 0 };

    g_assert_false (mw_field_parse (cases[i].field, cases[i].text, &(MwReading){ 0 }, &typed, &error));
    if (strstr (error->message, cases[i].cause) == NULL)
      g_error ("“%s”: %s", cases[i].text, error->message);
    for (guint k = 0; k < found->len; k++)
      g_string_append_printf (offers, "%s;", ((MwAlternative *) found->pdata[k])->text);
    g_assert_cmpstr (offers->str, ==, cases[i].offers);
  }
}

/* Whatever is suggested for a slip in any unit's key must be a value of the field's quantity. */
static void
test_suggestions_fit (void)
{
  guint n_units, n_suggested = 0;
  const MwUnit *units = mw_unit_list (&n_units);

  for (guint i = 0; i < n_units; i++) {
    g_autofree char *text = g_strdup_printf ("5 %sq", units[i].key);
    g_autoptr (GPtrArray) found = mw_typed_list_alternatives (text, MW_QUANTITY_POWER, &(MwReading){ 0 });

    for (guint k = 0; k < found->len; k++, n_suggested++) {
      g_auto (MwTyped) typed =
        read_typed (((MwAlternative *) found->pdata[k])->text, MW_QUANTITY_POWER, (MwReading){ 0 });

      g_assert_cmpint (mw_unit_find (typed.stored + strlen ("5 "))->quantity, ==, MW_QUANTITY_POWER);
    }
  }
  g_assert_cmpuint (n_suggested, >=, 4);
}

static void
test_hyphen_before_a_unit (void)
{
  g_auto (MwTyped) wheel = read_field (&length, "14-foot", (MwReading){ 0 });
  g_auto (MwTyped) rod = read_field (&length, "1-1/2-inch", (MwReading){ 0 });

  g_assert_cmpfloat_with_epsilon (wheel.number, 14 * 304.8, 1e-9);
  g_assert_cmpfloat_with_epsilon (rod.number, 38.1, 1e-9);
}

/* 0.1 mm is 0.0039 in, 5 m is 16.4 ft, and 300 mm is 11.8 in. */
static void
test_ranges_in_inches (void)
{
  g_autofree char *long_range = mw_field_describe_range (&length, MW_UNITS_IMPERIAL);
  g_autofree char *short_range = mw_field_describe_range (&bolt, MW_UNITS_IMPERIAL);

  g_assert_cmpstr (long_range, ==, "0.004″ to 16′");
  g_assert_cmpstr (short_range, ==, "0.04″ to 11″");
}

static void
test_zoll_in_threads (void)
{
  g_autofree char *typed = mw_field_clarify (&bolt, "3/4 Zoll", MW_UNITS_METRIC);
  g_autofree char *prussian = mw_field_clarify (&bolt, "3/4 Zoll", MW_UNITS_PRUSSIAN);
  g_autofree char *express = mw_field_clarify (&bolt, "1 preußischer Zoll", MW_UNITS_METRIC);
  g_autofree char *plain = mw_field_clarify (&length, "3/4 Zoll", MW_UNITS_METRIC);
  g_auto (MwTyped) from_file = read_field (&bolt, "1 zoll", (MwReading){ 0 });

  g_assert_cmpstr (typed, ==, "3/4 in");
  g_assert_cmpstr (prussian, ==, "3/4 Zoll");
  g_assert_cmpstr (express, ==, "1 preußischer Zoll");
  g_assert_cmpstr (plain, ==, "3/4 Zoll");
  assert_near (from_file.number, 26.1544583, 1e-8);
  assert_near (read_number ("¾ Zoll", MW_QUANTITY_LENGTH, (MwReading){ .thread = MW_THREAD_DIAMETER }), 19.05,
               1e-9);
}

static void
assert_chooses (const MwField *field, const char *text, const MwChoice *choice)
{
  g_auto (MwTyped) typed = read_field (field, text, (MwReading){ 0 });

  if (!g_str_equal (typed.stored, choice->key))
    g_error ("%s: “%s” gives %s, not %s", field->key, text, typed.stored, choice->key);
}

static void
assert_choices_have_their_names (const MwField *field)
{
  for (const MwChoice *choice = field->choices; choice->key; choice++) {
    g_auto (GStrv) synonyms = g_strsplit (choice->synonyms ? choice->synonyms : "", "|", -1);

    for (guint language = 0; language < mw_language_get_count (); language++)
      assert_chooses (field, mw_gettext_in (language, choice->name), choice);
    for (char **synonym = synonyms; *synonym; synonym++)
      assert_chooses (field, *synonym, choice);
  }
}

static void
test_choices_by_name (void)
{
  const MwField *kind = mw_type_find_field (mw_registry_find ("water-wheel", NULL), "kind");

  assert_chooses (kind, "Oberschlaechtig", &kind->choices[mw_field_find_choice (kind, "overshot")]);
  for (const MwType *const *type = mw_registry_list (); *type; type++)
    for (guint i = 0; i < mw_type_get_n_fields (*type); i++)
      if (mw_type_get_field (*type, i)->kind == MW_FIELD_CHOICE)
        assert_choices_have_their_names (mw_type_get_field (*type, i));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/trade/notations", test_notations);
  g_test_add_func ("/trade/refusals", test_refusals);
  g_test_add_func ("/trade/suggestions-fit", test_suggestions_fit);
  g_test_add_func ("/trade/zoll-in-threads", test_zoll_in_threads);
  g_test_add_func ("/trade/choices-by-name", test_choices_by_name);
  g_test_add_func ("/trade/hyphen-before-a-unit", test_hyphen_before_a_unit);
  g_test_add_func ("/trade/ranges-in-inches", test_ranges_in_inches);
  return g_test_run ();
}
