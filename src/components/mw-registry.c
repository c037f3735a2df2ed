#include "components/mw-registry.h"

#include "components/boiler/mw-boiler-rating.h"
#include "components/boiler/mw-boiler-shell.h"
#include "components/boiler/mw-plate-corner.h"
#include "components/boiler/mw-stayed-wall.h"
#include "components/fastening/mw-bolt.h"
#include "components/fastening/mw-power-screw.h"
#include "components/joints/mw-cross-arm.h"
#include "components/joints/mw-flange-joint.h"
#include "components/joints/mw-rod-joint.h"
#include "components/riveting/mw-riveted-seam.h"
#include "components/timber/mw-felloe-rim.h"
#include "components/timber/mw-wooden-disc.h"
#include "components/wheel/mw-water-wheel.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-suggest.h"

// clang-format off
static const MwType *const types[] = {
  &mw_water_wheel_type,
  &mw_felloe_rim_type,
  &mw_wooden_disc_type,
  &mw_riveted_seam_type,
  &mw_boiler_shell_type,
  &mw_stayed_wall_type,
  &mw_plate_corner_type,
  &mw_boiler_rating_type,
  &mw_bolt_type,
  &mw_power_screw_type,
  &mw_flange_joint_type,
  &mw_rod_joint_type,
  &mw_cross_arm_type,
  NULL,
};
// clang-format on

const MwType *const *
mw_registry_list (void)
{
  return types;
}

const MwType *
mw_registry_find (const char *key, GError **error)
{
  const char *keys[G_N_ELEMENTS (types)] = { NULL };

  for (guint i = 0; types[i]; i++) {
    if (g_str_equal (key, types[i]->key))
      return types[i];
    keys[i] = types[i]->key;
  }
  mw_set_unknown_error (error, key, keys, _ ("There is no component type “%s”."), key);
  return NULL;
}
