/* What can be wrong with a pair. Only the hunting cog is Evans's; the limits are ours. */
#include "components/mill/gear-pair/rules.h"

#include "worksheet/mw-verdict.h"

/* Of the pitch. */
#define SAME_PITCH 0.01
#define WORST_PITCH 0.04
#define LEAST_BACKLASH 0.01
#define MOST_BACKLASH 0.125
#define N_PITCH_TRIALS 6

static gboolean
stands (const MwWorksheet *sheet)
{
  return mw_worksheet_is_survey (sheet);
}

static void
check_hunting (MwWorksheet *sheet)
{
  const guint driver = mw_worksheet_get_count (sheet, "driver_teeth");
  const guint follower = mw_worksheet_get_count (sheet, "follower_teeth");
  const guint factor = mw_worksheet_get_count (sheet, "common_factor");
  guint count = driver;

  if (factor == 1) {
    mw_worksheet_add_check (
      sheet, "hunting-cog", MW_STATUS_OK, "driver_teeth",
      _ ("The counts have no common factor, so every tooth meets every other and all wear alike."));
    return;
  }
  mw_worksheet_add_check (
    sheet, "hunting-cog", MW_STATUS_WARNING, "driver_teeth",
    stands (sheet)
      ? _ ("Each tooth meets only %u of the follower’s %u, and wears to them. Mark the mesh before you "
           "part the wheels.")
      : _ ("Each tooth meets only %u of the follower’s %u, and wears to them. Add a hunting cog."),
    follower / factor, follower);
  while (mw_common_factor (count, follower) > 1)
    count++;
  if (!stands (sheet))
    mw_worksheet_offer (sheet, "driver_teeth", count, _ ("Give the driver %u teeth"), count);
}

static void
check_pitches (MwWorksheet *sheet)
{
  const double driver = mw_cogwheel_read (sheet, MW_GEAR_DRIVER).pitch;
  const double follower = mw_cogwheel_read (sheet, MW_GEAR_FOLLOWER).pitch;
  const double pitch = mw_worksheet_get (sheet, "pitch");
  const double spread =
    (fmax (pitch, fmax (driver, follower)) - fmin (pitch, fmin (driver, follower))) / pitch;

  if (spread <= SAME_PITCH)
    return;
  mw_worksheet_add_check (
    sheet, "same-pitch", spread > WORST_PITCH ? MW_STATUS_FAILED : MW_STATUS_WARNING, "pitch",
    _ ("The pitch is %s, but the diameters give %s on the driver and %s on the follower. "
       "Count and measure again, or keep only the surest pin."),
    mw_worksheet_show (sheet, "pitch"), mw_worksheet_show_length (sheet, driver),
    mw_worksheet_show_length (sheet, follower));
  mw_timber_offer_unpin (sheet, MW_TIMBER_KEYS ("follower_pitch_diameter", "pitch"));
}

static void
check_distance (MwWorksheet *sheet)
{
  const double meeting = (mw_worksheet_get (sheet, "driver_pitch_diameter") +
                          mw_worksheet_get (sheet, "follower_pitch_diameter")) /
                         2;
  const double error =
    fabs (mw_worksheet_get (sheet, "centre_distance") - meeting) / mw_worksheet_get (sheet, "pitch");

  if (!mw_worksheet_has (sheet, "centre_distance") || error <= 2 * SAME_PITCH)
    return;
  mw_worksheet_add_check (
    sheet, "shaft-distance", error > 2 * WORST_PITCH ? MW_STATUS_FAILED : MW_STATUS_WARNING,
    "centre_distance",
    _ ("The pitch circles meet, and are drawn, with the shafts %s apart, not %s. Move a shaft, "
       "or let the pitch follow from the distance."),
    mw_worksheet_show_length (sheet, meeting), mw_worksheet_show (sheet, "centre_distance"));
  mw_timber_offer_unpin (sheet, MW_TIMBER_KEYS ("pitch", "centre_distance"));
}

void
mw_gear_pair_check_counts (MwWorksheet *sheet)
{
  check_pitches (sheet);
  check_distance (sheet);
  check_hunting (sheet);
}

static void
check_backlash (MwWorksheet *sheet)
{
  const double backlash = mw_worksheet_get (sheet, "backlash"),
               share = backlash / mw_worksheet_get (sheet, "pitch");
  const char *shown = mw_worksheet_show (sheet, "backlash");

  if (backlash < -MW_TIMBER_NOISE)
    mw_worksheet_add_check (sheet, "backlash", MW_STATUS_FAILED, "driver_thickness",
                            _ ("The teeth are %s too thick for their gaps, and jam. Make them thinner."),
                            mw_worksheet_show_length (sheet, -backlash));
  else if (share < LEAST_BACKLASH)
    mw_worksheet_add_check (
      sheet, "backlash", MW_STATUS_WARNING, "driver_thickness",
      _ ("With a backlash of %s the teeth bind if they swell or run untrue. Make them thinner."), shown);
  else if (share > MOST_BACKLASH)
    mw_worksheet_add_check (
      sheet, "backlash", MW_STATUS_WARNING, "driver_thickness",
      _ ("With a backlash of %s the teeth hammer when the load changes. Make them thicker."), shown);
  else
    mw_worksheet_add_check (sheet, "backlash", MW_STATUS_OK, "driver_thickness",
                            _ ("The teeth have a backlash of %s."), shown);
  if (share < LEAST_BACKLASH || share > MOST_BACKLASH)
    mw_timber_offer_unpin (sheet, MW_TIMBER_KEYS ("driver_thickness"));
}

/* What reaches under the driver's pitch line is a tip, or the hoop of a lantern. */
static void
check_clearance (MwWorksheet *sheet, const MwCogwheel *driver, const MwCogwheel *follower)
{
  const gboolean is_lantern = follower->build == MW_BUILD_LANTERN;
  const double reach =
    is_lantern ? mw_cogwheel_measure (follower).outside_diameter / 2 - follower->radius : follower->addendum;

  if (reach >= driver->dedendum) {
    mw_worksheet_add_check (
      sheet, "bottoming", MW_STATUS_FAILED, "dedendum",
      _ ("The follower reaches %s past the pitch line, and strikes the driver’s rim. Make the "
         "depth under the pitch line greater."),
      mw_worksheet_show_length (sheet, reach));
    mw_timber_offer_unpin (sheet, MW_TIMBER_KEYS ("dedendum"));
  }
  if (is_lantern && follower->lantern.length <= mw_cogwheel_get_least_stave (driver, follower)) {
    mw_worksheet_add_check (sheet, "lantern-heads", MW_STATUS_FAILED, "stave_length",
                            _ ("The cogs strike a head of the lantern. Make the staves longer than %s."),
                            mw_worksheet_show_length (sheet, mw_cogwheel_get_least_stave (driver, follower)));
    mw_timber_offer_unpin (sheet, MW_TIMBER_KEYS ("stave_length"));
  }
  if (driver->form == MW_PAIR_FACE_LANTERN &&
      driver->radius - mw_cogwheel_measure (follower).front < mw_cogwheel_get_shaft_reach (driver))
    mw_worksheet_add_check (
      sheet, "lantern-room", MW_STATUS_FAILED, "driver_teeth",
      _ ("The lantern reaches the face wheel’s shaft. Use a larger face wheel, or bevels."));
}

void
mw_gear_pair_check_mesh (MwWorksheet *sheet)
{
  const MwCogwheel driver = mw_cogwheel_read (sheet, MW_GEAR_DRIVER);
  const MwCogwheel follower = mw_cogwheel_read (sheet, MW_GEAR_FOLLOWER);
  const gboolean is_smooth = mw_worksheet_get (sheet, "contact_ratio") >= 1;
  const double height = driver.addendum + driver.dedendum;

  check_backlash (sheet);
  mw_worksheet_add_check (sheet, "contact", is_smooth ? MW_STATUS_OK : MW_STATUS_WARNING, "follower_teeth",
                          is_smooth
                            ? _ ("On average %s pairs of teeth are in contact.")
                            : _ ("Only %s pairs of teeth are in contact, so the wheels knock. Use more teeth "
                                 "on the smaller wheel, or higher ones."),
                          mw_worksheet_show (sheet, "contact_ratio"));
  check_clearance (sheet, &driver, &follower);
  if (height < mw_worksheet_get (sheet, "tooth_height") - MW_TIMBER_NOISE)
    mw_worksheet_add_note (sheet,
                           _ ("The teeth are drawn %s high, for higher ones would come to a point or cut "
                              "into their mates."),
                           mw_worksheet_show_length (sheet, height));
}

/* With all sizes in proportion, the stress falls as the cube of the pitch. */
static void
offer_pitch (MwWorksheet *sheet, double strain)
{
  const MwSizes chosen = mw_worksheet_get_sizes (sheet);
  const MwSizes sizes =
    chosen != MW_SIZES_EXACT ? chosen : mw_sizes_for_units (mw_worksheet_get_units (sheet));
  double pitch = mw_worksheet_get (sheet, "pitch");

  if (!mw_worksheet_holds (sheet,
                           "job=new & !pinned(driver_pitch_diameter) & !pinned(follower_pitch_diameter) & "
                           "!pinned(centre_distance)"))
    return;
  for (guint i = 0; i < N_PITCH_TRIALS && strain > 1; i++) {
    pitch = mw_sizes_round (sizes, MW_SERIES_MACHINED, 1.01 * pitch * cbrt (strain), MW_FORMAT_ROUND_UP);
    strain = mw_gear_pair_try_pitch (sheet, pitch);
  }
  if (strain <= 1)
    mw_worksheet_offer (sheet, "pitch", pitch, _ ("Use a pitch of %s"),
                        mw_worksheet_show_length (sheet, pitch));
}

static double
find_strain (const MwWorksheet *sheet, MwGearRole role)
{
  return mw_worksheet_get (sheet, mw_cogwheel_key (role, "stress")) /
         mw_worksheet_get (sheet, mw_cogwheel_key (role, "permitted_stress"));
}

/* The stress is in proportion to the power, so the default that stands in for that cancels out. */
static void
leave_strength_open (MwWorksheet *sheet)
{
  const double strain = fmax (find_strain (sheet, MW_GEAR_DRIVER), find_strain (sheet, MW_GEAR_FOLLOWER));

  mw_worksheet_leave_unexamined (sheet, "%s", _ ("the strength of the teeth, for want of power and speed"));
  if (!mw_worksheet_is_guessed (sheet, "speed") && !mw_worksheet_is_guessed (sheet, "pitch") && strain > 0)
    mw_worksheet_add_note (sheet, _ ("At this speed the teeth bear a power of ≈ %s."),
                           mw_worksheet_show_rounded (sheet, mw_worksheet_get (sheet, "power") / strain,
                                                      MW_QUANTITY_POWER,
                                                      MW_FORMAT_ROUND_DOWN | MW_FORMAT_ROUGH));
}

void
mw_gear_pair_check_strength (MwWorksheet *sheet)
{
  static const char *const ids[] = { "driver-strength", "follower-strength" };

  if (mw_worksheet_is_guessed (sheet, "tooth_force")) {
    leave_strength_open (sheet);
    return;
  }
  for (MwGearRole role = MW_GEAR_DRIVER; role <= MW_GEAR_FOLLOWER; role++) {
    const char *stress = mw_cogwheel_key (role, "stress"),
               *permitted = mw_cogwheel_key (role, "permitted_stress");
    const double strain = find_strain (sheet, role);

    if (strain <= 1) {
      mw_worksheet_add_check (sheet, ids[role], MW_STATUS_OK, stress,
                              _ ("%s: the teeth bear %s of a permitted %s."), mw_cogwheel_get_title (role),
                              mw_worksheet_show (sheet, stress), mw_worksheet_show (sheet, permitted));
      continue;
    }
    mw_worksheet_add_check (
      sheet, ids[role], MW_STATUS_FAILED, stands (sheet) ? "power" : "pitch",
      _ ("%s: the teeth bear %s, and %s is permitted. Make them larger, or pass no more than %s at this "
         "speed."),
      mw_cogwheel_get_title (role), mw_worksheet_show (sheet, stress), mw_worksheet_show (sheet, permitted),
      mw_worksheet_show_rounded (sheet, mw_worksheet_get (sheet, "power") / strain, MW_QUANTITY_POWER,
                                 MW_FORMAT_ROUND_DOWN));
    offer_pitch (sheet, strain);
  }
}

static void
check_fit (MwWorksheet *sheet, const MwCogwheel *wheel)
{
  static const char *const ids[] = { "driver-fit", "follower-fit" };

  if (wheel->misfit == NULL)
    return;
  mw_worksheet_add_check (
    sheet, ids[wheel->role], MW_STATUS_WARNING, wheel->misfit,
    _ ("%s: “%s” is %s, which does not fit this wheel, and is drawn as %s. Change it, or the "
       "wheel’s size."),
    mw_cogwheel_get_title (wheel->role), _ (mw_worksheet_find (sheet, wheel->misfit)->field->name),
    mw_worksheet_show (sheet, wheel->misfit), mw_worksheet_show_length (sheet, wheel->misfit_drawn));
  mw_timber_offer_unpin (sheet, MW_TIMBER_KEYS (wheel->misfit));
}

static void
check_arms (MwWorksheet *sheet, const MwCogwheel *wheel)
{
  static const char *const ids[] = { "driver-arms", "follower-arms" };
  const MwArms arms = mw_cogwheel_get_arms (wheel);
  const char *title = mw_cogwheel_get_title (wheel->role);
  const MwStatus status = stands (sheet) ? MW_STATUS_WARNING : MW_STATUS_FAILED;
  guint n_loose = 0;

  for (guint end = 0; wheel->felloes && end < mw_arms_count_ends (&arms); end++)
    n_loose += arms.bolts[end].count == 0;
  if (mw_arms_find_fault (&arms) == MW_ARMS_SHORT)
    mw_worksheet_add_check (
      sheet, ids[wheel->role], status, mw_cogwheel_key (wheel->role, "arm_count"),
      _ ("%s: the shaft leaves no room for arms. Set their number to 0, for a solid wheel."), title);
  else if (mw_arms_find_fault (&arms) != MW_ARMS_SOUND ||
           (arms.form != MW_ARM_FORM_CLASP && wheel->shaft_material != MW_MATERIAL_OAK))
    mw_worksheet_add_check (
      sheet, ids[wheel->role], status, mw_cogwheel_key (wheel->role, "arms"),
      _ ("%s: these arms cannot be mortised into this shaft. Use clasp arms, or another number "
         "in a thicker wooden shaft."),
      title);
  else if (n_loose > 0)
    mw_worksheet_add_check (
      sheet, ids[wheel->role], MW_STATUS_WARNING, mw_cogwheel_key (wheel->role, "rim_breadth"),
      _ ("%s: %u of the arms’ ends find no room for a bolt. Use a larger rim, or other arms."), title,
      n_loose);
}

static void
check_felloes (MwWorksheet *sheet, const MwCogwheel *wheel)
{
  static const char *const ids[] = { "driver-felloes", "follower-felloes" };
  const MwWorksheet *rim = mw_worksheet_find_child (sheet, mw_cogwheel_key (wheel->role, "rim"));
  const char *reason = "";

  for (guint i = 0; rim && i < mw_worksheet_get_n_checks (rim) && *reason == '\0'; i++)
    if (mw_worksheet_get_check (rim, i)->status == MW_STATUS_FAILED)
      reason = mw_worksheet_get_check (rim, i)->message;
  if (wheel->felloes == NULL)
    mw_worksheet_add_check (sheet, ids[wheel->role], MW_STATUS_WARNING,
                            mw_cogwheel_key (wheel->role, "plank_width"),
                            _ ("%s: no layout of felloes was found, so the rim is drawn as a plain ring. %s"),
                            mw_cogwheel_get_title (wheel->role), reason);
}

void
mw_gear_pair_check_frames (MwWorksheet *sheet)
{
  gboolean has_cogs = FALSE, has_new_mortises = FALSE;

  for (MwGearRole role = MW_GEAR_DRIVER; role <= MW_GEAR_FOLLOWER; role++) {
    const MwCogwheel wheel = mw_cogwheel_read (sheet, role);

    check_fit (sheet, &wheel);
    if (wheel.build == MW_BUILD_WOOD && wheel.n_arms > 0)
      check_arms (sheet, &wheel);
    if (mw_worksheet_has (sheet, mw_cogwheel_key (role, "felloe_count")))
      check_felloes (sheet, &wheel);
    has_cogs |= mw_cogwheel_has_cogs (&wheel);
    has_new_mortises |= wheel.build == MW_BUILD_WOOD && !stands (sheet);
  }
  if (has_new_mortises)
    mw_worksheet_add_note (
      sheet, _ ("The rim’s templates show the narrow end of each mortise. Pare it to the shank’s taper."));
  if (has_cogs)
    mw_worksheet_add_note (
      sheet, _ ("Fit each shank to its own mortise and drive it tight. Then strike the pitch circle "
                "on the turning wheel, step it off, and pare the flanks."));
}
