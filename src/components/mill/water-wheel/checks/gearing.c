/* Whether the teeth mesh and the pinion has room, and the book's advice on both. */
#include "components/mill/water-wheel/rules/rules.h"

#define LEAST_TOOTH_SHARE 0.95
#define LEAST_RATIO 3 /* the book's */
#define GREATEST_RATIO 5
#define FAR_FROM_WATER 15 /* degrees; ours */

static gboolean
meshes (const MwWheel *wheel)
{
  return !wheel->has_ring || wheel->ring.sound;
}

static gboolean
fits (const MwWheel *wheel)
{
  return !wheel->has_ring || (wheel->ring.sound && mw_wheel_has_ring_room (wheel) &&
                              mw_wheel_ring_has_bore_room (&wheel->ring) && mw_wheel_has_pinion_room (wheel));
}

static void
fail (const MwWheel *wheel, MwWorksheet *sheet, const char *id, const char *cause, const char *message)
{
  const double ratio = mw_worksheet_get (sheet, "pinion_ratio");
  const double usual = ratio > GREATEST_RATIO || ratio < LEAST_RATIO                     ? 4
                       : mw_wheel_ring_has_bore_room (&wheel->ring) && wheel->ring.sound ? GREATEST_RATIO
                                                                                         : LEAST_RATIO;
  g_autofree char *label =
    g_strdup_printf (_ ("Use a ratio of %s"), mw_worksheet_show_value (sheet, usual, MW_QUANTITY_RATIO));
  const MwWheelEdit edits[] = {
    { cause },
    { "pinion_teeth" },
    { "ring_teeth" },
    { "tooth_thickness" },
    { "gear_radius" },
    { "gear_teeth", wheel->rim.has_buckets ? MW_WHEEL_EXTERNAL_TEETH : mw_worksheet_get (sheet, "gear_teeth"),
      _ ("Use external teeth") },
    { "pinion_ratio", usual, label },
    { "construction", MW_WHEEL_SHAFT_DRIVE, _ ("Drive through the shaft") },
  };

  if (mw_wheel_object (sheet, id, MW_STATUS_FAILED, cause, message))
    mw_wheel_offer_first (sheet, edits, G_N_ELEMENTS (edits), wheel->ring.sound ? fits : meshes);
}

static void
check_mesh (MwWorksheet *sheet, const MwWheel *wheel)
{
  static const struct {
    const char *cause, *message;
  } faults[] = {
    [MW_MESH_FEW_TEETH] = { "pinion_teeth", N_ ("The pinion has too few teeth to run. Lower the ratio, or "
                                                "use a larger gear ring.") },
    [MW_MESH_LARGE_PINION] = { "pinion_teeth", N_ ("The pinion is too large for its gear ring. Give it fewer "
                                                   "teeth, or use external teeth.") },
    [MW_MESH_HIGH_TEETH] = { "tooth_height", N_ ("Teeth of this height come to a point. Make them lower or "
                                                 "thicker, or use fewer.") },
    [MW_MESH_SHORT_TEETH] = { "tooth_height", N_ ("One pair of teeth parts before the next has met. Make "
                                                  "them higher, or use more.") },
  };
  const MwWheelRing *ring = &wheel->ring;
  const MwMeshFault fault = mw_mesh_find_fault (&ring->mesh);
  /* The book lets the rounding of the count thin the teeth a little. */
  const double share = ring->mesh.gear.thickness / mw_worksheet_get (sheet, "tooth_thickness");

  if (ring->mesh.gear.teeth > MW_WHEEL_MAX_TEETH) {
    g_autofree char *message = g_strdup_printf (
      _ ("So little power asks for more than %d tiny teeth. Pin thicker ones, or drive through the shaft."),
      MW_WHEEL_MAX_TEETH);

    fail (wheel, sheet, "teeth-mesh", "tooth_thickness", message);
  } else if (fault != MW_MESH_SOUND) {
    fail (wheel, sheet, "teeth-mesh", faults[fault].cause, _ (faults[fault].message));
  } else if (share < (mw_worksheet_is_pinned (sheet, "ring_teeth") ? 1 : LEAST_TOOTH_SHARE)) {
    mw_worksheet_add_check (
      sheet, "teeth-mesh", share < LEAST_TOOTH_SHARE ? MW_STATUS_FAILED : MW_STATUS_WARNING, "ring_teeth",
      _ ("A pitch of %s has no room for two teeth of %s. Use fewer teeth."),
      mw_worksheet_show (sheet, "tooth_pitch"), mw_worksheet_show (sheet, "tooth_thickness"));
    mw_worksheet_offer_unpin (sheet, mw_worksheet_is_pinned (sheet, "ring_teeth") ? "ring_teeth"
                                                                                  : "tooth_thickness");
  } else {
    mw_worksheet_add_check (
      sheet, "teeth-mesh", MW_STATUS_OK, "tooth_pitch", _ ("The teeth mesh with %s of play."),
      mw_worksheet_show_length (sheet, ring->mesh.gear.pitch - 2 * ring->mesh.gear.thickness));
  }
}

static void
check_room (MwWorksheet *sheet, const MwWheel *wheel)
{
  if (!mw_wheel_has_ring_room (wheel)) {
    fail (wheel, sheet, "pinion-fits", "gear_radius",
          _ ("The gear ring must lie between the hub and the rim of the wheel. Change its "
             "radius, or use smaller teeth."));
  } else if (!mw_wheel_ring_has_bore_room (&wheel->ring)) {
    g_autofree char *message =
      g_strdup_printf (_ ("The pinion is too small for its shaft of %s. Lower the ratio."),
                       mw_worksheet_show (sheet, "pinion_shaft_diameter"));

    fail (wheel, sheet, "pinion-fits", "pinion_ratio", message);
  } else if (!mw_wheel_has_pinion_room (wheel)) {
    fail (wheel, sheet, "pinion-fits", "pinion_ratio",
          _ ("The pinion does not fit between the gear ring and the hub. Raise the ratio, "
             "or use external teeth or an iron shaft."));
  } else {
    mw_worksheet_add_check (sheet, "pinion-fits", MW_STATUS_OK, "pinion_radius",
                            _ ("The pinion clears the hub."));
  }
}

static void
check_teeth (MwWorksheet *sheet, const MwWheelRing *ring)
{
  const double needed = mw_worksheet_get (sheet, "bending_tooth_thickness"),
               ratio = mw_worksheet_get (sheet, "pinion_ratio");

  mw_wheel_check_strength (sheet, "pin-tooth-thickness", "tooth_thickness", needed);
  mw_wheel_check_proportion (sheet, "pin-tooth-width", "tooth_width",
                             mw_wheel_get_exact (sheet, "tooth_width"));
  if (mw_worksheet_holds (sheet, "standing & pinned(ring_teeth) & !pinned(tooth_thickness)") &&
      ring->mesh.gear.thickness < LEAST_TOOTH_SHARE * needed)
    mw_worksheet_add_check (sheet, "tooth-strength", MW_STATUS_WARNING, "ring_teeth",
                            _ ("So many teeth can be only %s thick, and the force asks for %s."),
                            mw_worksheet_show (sheet, "tooth_thickness"),
                            mw_worksheet_show (sheet, "bending_tooth_thickness"));
  if (ratio < LEAST_RATIO || ratio > GREATEST_RATIO)
    mw_worksheet_add_note (
      sheet, _ ("Redtenbacher gears the pinion 3 to 5 times as fast as the wheel; here it is %s times."),
      mw_worksheet_show (sheet, "pinion_ratio"));
}

static void
check_advice (MwWorksheet *sheet, const MwWheel *wheel)
{
  const MwEntry *angle = mw_worksheet_find (sheet, "pinion_angle");

  if (wheel->ring.mesh.gear.teeth % wheel->rim.arm_count != 0) {
    g_autofree char *message = g_strdup_printf (
      _ ("The teeth of the gear ring do not divide among its %u segments."), wheel->rim.arm_count);

    if (mw_wheel_object (sheet, "ring-segments", MW_STATUS_FAILED, "ring_teeth", message))
      mw_worksheet_offer_unpin (sheet, "ring_teeth");
  }
  if (!wheel->rim.has_buckets && !wheel->ring.mesh.gear.internal &&
      mw_wheel_object (
        sheet, "internal-teeth", MW_STATUS_WARNING, "gear_teeth",
        _ ("A float wheel needs internal teeth, or the pinion stands in the wall of the race."))) {
    mw_worksheet_offer (sheet, "gear_teeth", MW_WHEEL_INTERNAL_TEETH, _ ("Use internal teeth"));
  }
  if (wheel->construction == MW_WHEEL_SUSPENSION &&
      fabs (angle->number - angle->rule_number) > FAR_FROM_WATER) {
    mw_worksheet_add_check (
      sheet, "pinion-place", MW_STATUS_WARNING, "pinion_angle",
      _ ("With the pinion so far from the water’s centre of gravity, the water’s weight bends the rods."));
    mw_worksheet_offer_unpin (sheet, "pinion_angle");
  }
  if (wheel->tie_rod > 0)
    mw_worksheet_add_check (sheet, "tie-rods", MW_STATUS_OK, "tie_rod_diameter",
                            _ ("Tie rods keep the gear ring round and centred when the wood warps."));
}

void
mw_wheel_check_gearing (MwWorksheet *sheet)
{
  const MwWheel wheel = mw_wheel_read (sheet);

  if (!wheel.has_ring || mw_worksheet_is_guessed (sheet, "tooth_pitch"))
    return;
  check_teeth (sheet, &wheel.ring);
  check_mesh (sheet, &wheel);
  if (wheel.ring.sound)
    check_room (sheet, &wheel);
  check_advice (sheet, &wheel);
}
