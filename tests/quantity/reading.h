/* What the tests of typed values share: a small project to link to, and a reading that must succeed. */
#pragma once

#include "quantity/mw-error.h"
#include "quantity/mw-typed.h"

#include <math.h>

#define assert_near(found, expected, share)                                                                  \
  g_assert_cmpfloat_with_epsilon (found, expected, fabs (expected) * (share) + 1e-300)

static inline gboolean
resolve_sample (const MwLinkResolver *self, const char *link, MwValue *value, GError **error)
{
  static const struct {
    const char *link;
    MwValue value;
  } samples[] = {
    { "wheel.radius", { 2000, MW_QUANTITY_LENGTH } }, { "wheel.arms", { 8, MW_QUANTITY_COUNT } },
    { "wheel.mass", { 3000, MW_QUANTITY_MASS } },     { "rad.speed", { 6, MW_QUANTITY_ROTATION } },
    { "m.head", { 4000, MW_QUANTITY_DISTANCE } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++) {
    if (g_str_equal (link, samples[i].link)) {
      *value = samples[i].value;
      return TRUE;
    }
  }
  g_set_error (error, MW_ERROR, MW_ERROR_LINK, "no %s", link);
  return FALSE;
}

static inline MwReading
sample_reading (MwUnitSystem units, gboolean decimal_comma)
{
  static const MwLinkResolver links = { resolve_sample };

  return (MwReading){ units, decimal_comma, &links };
}

static inline MwTyped
read_typed (const char *text, MwQuantity quantity, MwReading reading)
{
  g_autoptr (GError) error = NULL;
  MwTyped typed;

  if (!mw_typed_parse (text, quantity, &reading, &typed, &error))
    g_error ("“%s” was refused: %s", text, error->message);
  return typed;
}

static inline double
read_number (const char *text, MwQuantity quantity, MwReading reading)
{
  g_auto (MwTyped) typed = read_typed (text, quantity, reading);

  return typed.number;
}
