/* Whether the members make one mill. The limits are our own. */
#include "components/mill/mill/layout.h"
#include "worksheet/mw-verdict.h"

#define GEAR_TOLERANCE 0.02
#define STONE_TOLERANCE 0.06 /* half a stave in nine */
#define LIGHTEST_FEED 0.5
#define SLACK MW_MILL_TOUCH

static void
check_members (MwWorksheet *sheet, const MwTrain *train)
{
  switch (train->fault) {
  case MW_TRAIN_NO_WHEEL:
    mw_worksheet_add_check (sheet, "members", MW_STATUS_WARNING, "wheel",
                            _ ("Add a water wheel, its gear pairs and millstones, and name them here. A "
                               "wheel can also propose its whole mill."));
    break;
  case MW_TRAIN_NO_PAIRS:
    mw_worksheet_add_check (sheet, "members", MW_STATUS_WARNING, "gear_pairs",
                            _ ("Add the gear pairs, and name them here in order from the wheel."));
    break;
  case MW_TRAIN_NO_STONES:
    mw_worksheet_add_check (sheet, "members", MW_STATUS_WARNING, "stones",
                            _ ("Add millstones, and name them here."));
    break;
  case MW_TRAIN_TOO_MANY:
    mw_worksheet_add_check (
      sheet, "members", MW_STATUS_FAILED, train->n_pairs > MW_MILL_MAX_PAIRS ? "gear_pairs" : "stones",
      _ ("Name at most %u gear pairs and %u pairs of stones."), MW_MILL_MAX_PAIRS, MW_MILL_MAX_STONES);
    break;
  case MW_TRAIN_IDLE_MEMBER:
    mw_worksheet_add_check (sheet, "members", MW_STATUS_FAILED,
                            train->idle == train->wheel ? "wheel" : "gear_pairs",
                            _ ("“%s” passes on no power. Mend it first."), train->idle->name);
    break;
  case MW_TRAIN_LYING_SPINDLE:
    mw_worksheet_add_check (
      sheet, "members", MW_STATUS_FAILED, "gear_pairs",
      _ ("The last shaft lies, and a spindle must stand. Use a face wheel or a bevel pair."));
    break;
  case MW_TRAIN_WHOLE:
  default:
    break;
  }
}

/* The members' own checks count, or a mill with a broken wheel would pass. */
static void
check_verdicts (MwWorksheet *sheet)
{
  static const char *const keys[] = { "wheel", "gear_pairs", "stones", "record" };

  for (guint k = 0; k < G_N_ELEMENTS (keys); k++) {
    guint count = 0;
    const MwReferent *members = mw_worksheet_get_referents (sheet, keys[k], &count);

    for (guint i = 0; i < count; i++) {
      if (mw_worksheet_get_status (members[i].sheet) == MW_STATUS_FAILED) {
        mw_worksheet_add_check (sheet, "members", MW_STATUS_FAILED, keys[k],
                                _ ("“%s” fails a check of its own. Mend it first."), members[i].name);
        return;
      }
    }
  }
  mw_worksheet_add_check (sheet, "members", MW_STATUS_OK, "gear_pairs",
                          _ ("No member fails a check of its own."));
}

/* The default that stands in for it agrees with the mill by chance, if at all. */
static gboolean
warn_if_not_entered (MwWorksheet *sheet, const char *id, const MwReferent *pair, const char *key,
                     double number)
{
  const MwEntry *entry = mw_worksheet_find (pair->sheet, key);

  if (entry->guessed)
    mw_worksheet_add_check (sheet, id, MW_STATUS_WARNING, "gear_pairs",
                            _ ("“%s” lacks “%s”, so its teeth are not checked. In this mill that is %s."),
                            pair->name, _ (entry->field->name),
                            mw_worksheet_show_value (sheet, number, entry->field->quantity));
  return entry->guessed;
}

static void
check_speeds (MwWorksheet *sheet, const MwTrain *train)
{
  for (guint i = 0; i < train->n_pairs + train->n_stones; i++) {
    const gboolean is_pair = i < train->n_pairs;
    const MwReferent *member = is_pair ? &train->pairs[i] : &train->stones[i - train->n_pairs];
    const double speed = train->speeds[MIN (i, train->n_pairs)];

    if (is_pair && warn_if_not_entered (sheet, "speeds", member, "speed", speed))
      return;
    if (fabs (speed / mw_worksheet_get (member->sheet, "speed") - 1) >
        (is_pair ? GEAR_TOLERANCE : STONE_TOLERANCE)) {
      mw_worksheet_add_check (sheet, "speeds", MW_STATUS_WARNING, is_pair ? "gear_pairs" : "stones",
                              _ ("“%s” is worked out for %s, but is driven at %s. Change its speed, or the "
                                 "counts and the order of the gears."),
                              member->name, mw_worksheet_show (member->sheet, "speed"),
                              mw_worksheet_show_value (sheet, speed, MW_QUANTITY_ROTATION));
      return;
    }
  }
  mw_worksheet_add_check (sheet, "speeds", MW_STATUS_OK, "gear_pairs",
                          _ ("The members’ speeds agree, and the stones turn at %s."),
                          mw_worksheet_show (sheet, "stone_speed"));
}

/* With several pairs of stones, the last gear pair need carry only one of them. */
static void
check_loads (MwWorksheet *sheet, const MwTrain *train)
{
  for (guint i = 0; i < train->n_pairs; i++) {
    const MwReferent *pair = &train->pairs[i];
    const double load = train->powers[i] / (i + 1 == train->n_pairs ? train->n_stones : 1);

    if (warn_if_not_entered (sheet, "powers", pair, "power", load))
      return;
    if (mw_worksheet_get (pair->sheet, "power") < (1 - GEAR_TOLERANCE) * load) {
      mw_worksheet_add_check (sheet, "powers", MW_STATUS_WARNING, "gear_pairs",
                              _ ("“%s” is worked out for %s, but carries %s. Raise its power."), pair->name,
                              mw_worksheet_show (pair->sheet, "power"),
                              mw_worksheet_show_value (sheet, load, MW_QUANTITY_POWER));
      return;
    }
  }
  mw_worksheet_add_check (sheet, "powers", MW_STATUS_OK, "gear_pairs",
                          _ ("Each gear pair is worked out for the power that it carries."));
}

static void
check_drive (MwWorksheet *sheet, const MwTrain *train)
{
  const char *given = mw_worksheet_show (sheet, "stone_power"),
             *needed = mw_worksheet_show (sheet, "needed_power");
  const guint n_driven = mw_worksheet_get_count (sheet, "driven_pairs");

  if (n_driven == train->n_stones)
    mw_worksheet_add_check (sheet, "drive", MW_STATUS_OK, "stones",
                            _ ("The wheel drives the stones: they get %s and need %s."), given, needed);
  else if (n_driven > 0)
    mw_worksheet_add_check (sheet, "drive", MW_STATUS_WARNING, "stones",
                            _ ("The stones get %s and need %s. Run only %u of the %u pairs at once."), given,
                            needed, n_driven, train->n_stones);
  else if (train->powers[0] >= LIGHTEST_FEED * mw_train_find_demand (train, 1))
    mw_worksheet_add_check (
      sheet, "drive", MW_STATUS_WARNING, "stones",
      _ ("The stones get %s and need %s. Feed them lightly, or use smaller stones or more water."), given,
      needed);
  else
    mw_worksheet_add_check (
      sheet, "drive", MW_STATUS_FAILED, "stones",
      _ ("The wheel cannot drive the stones: they get %s and need %s. Use smaller stones or more water."),
      given, needed);
}

static void
check_record (MwWorksheet *sheet, const MwTrain *train)
{
  if (train->record == NULL)
    mw_worksheet_add_note (sheet,
                           _ ("Name a flow record to learn on how many days of a year the mill grinds."));
  else if (!mw_train_has_record (train))
    mw_worksheet_add_check (sheet, "record", MW_STATUS_WARNING, "record",
                            _ ("“%s” is not worked out for this wheel. Name “%s” in it."),
                            train->record->name, train->wheel->name);
  else if (mw_worksheet_count_missing (train->record->sheet) > 0)
    mw_worksheet_add_check (sheet, "record", MW_STATUS_WARNING, "record",
                            _ ("“%s” still lacks its flows, so the days of grinding are not known."),
                            train->record->name);
}

void
mw_mill_check_train (MwWorksheet *sheet)
{
  const MwTrain train = mw_train_read (sheet);

  check_members (sheet, &train);
  if (train.fault != MW_TRAIN_WHOLE)
    return;
  check_verdicts (sheet);
  check_speeds (sheet, &train);
  check_loads (sheet, &train);
  check_drive (sheet, &train);
  check_record (sheet, &train);
}

static void
check_dress (MwWorksheet *sheet, const MwMillLayout *layout)
{
  for (const MwBody *body = layout->bodies; body < layout->bodies + layout->n_bodies; body++) {
    if (body->kind == MW_BODY_STONES &&
        body->clockwise != mw_worksheet_holds (body->sheet, "rotation=clockwise")) {
      mw_worksheet_add_check (
        sheet, "dress", MW_STATUS_FAILED, "stones",
        body->clockwise
          ? _ ("The train turns “%s” clockwise, against its dress. Change the sense of its runner.")
          : _ ("The train turns “%s” anticlockwise, against its dress. Change the sense of its runner."),
        body->name);
      return;
    }
  }
  mw_worksheet_add_check (sheet, "dress", MW_STATUS_OK, "stones",
                          _ ("The dress suits the sense in which the train turns the stones."));
}

static void
check_clearance (MwWorksheet *sheet, const MwMillLayout *layout)
{
  const MwMillGap gap = mw_mill_find_gap (layout);
  const gboolean pinned = gap.cause && mw_worksheet_is_pinned (sheet, gap.cause);
  const char *cause = pinned ? gap.cause : "gear_pairs";

  if (gap.distance >= layout->gap - SLACK) {
    mw_worksheet_add_check (sheet, "clearance", MW_STATUS_OK, "least_clearance",
                            _ ("Outside the meshes, all that turns has a clearance of at least %s."),
                            mw_worksheet_show (sheet, "clearance"));
    return;
  }
  if (gap.distance < SLACK)
    mw_worksheet_add_check (sheet, "clearance", MW_STATUS_FAILED, cause,
                            _ ("“%s” and “%s” collide. Move them apart, or change the sizes of the gears."),
                            gap.one, gap.other);
  else
    mw_worksheet_add_check (
      sheet, "clearance", MW_STATUS_WARNING, cause,
      _ ("“%s” and “%s” are only %s apart. Move them apart, or change the sizes of the gears."), gap.one,
      gap.other, mw_worksheet_show (sheet, "clearance"));
  if (pinned)
    mw_worksheet_offer_unpin (sheet, cause);
}

static void
check_tail_water (MwWorksheet *sheet, const MwMillLayout *layout)
{
  if (layout->floor < layout->train.drive.tail_level)
    mw_worksheet_add_check (sheet, "tail-water", MW_STATUS_WARNING, "shaft_height",
                            _ ("The meal floor lies below the tail water. Raise it."));
  else if (mw_worksheet_get (sheet, "freeboard") < 0)
    mw_worksheet_add_check (
      sheet, "tail-water", MW_STATUS_WARNING, "gear_pairs",
      _ ("The gears reach %s below the tail water. Use a smaller pit wheel, or a watertight pit."),
      mw_worksheet_show_length (sheet, -mw_worksheet_get (sheet, "freeboard")));
  else
    mw_worksheet_add_check (sheet, "tail-water", MW_STATUS_OK, "gear_pairs",
                            _ ("The gears stay %s above the tail water."),
                            mw_worksheet_show (sheet, "freeboard"));
}

/* A shaft can be cut down to a smaller seat, but is of one material. */
static void
check_shafts (MwWorksheet *sheet, const MwTrain *train)
{
  const MwReferent *last = &train->pairs[train->n_pairs - 1];

  if (mw_gear_pair_get_extent (last->sheet, MW_GEAR_FOLLOWER).shaft_material == MW_MATERIAL_OAK) {
    mw_worksheet_add_check (
      sheet, "shafts", MW_STATUS_WARNING, "gear_pairs",
      _ ("The spindle would be of wood. In “%s”, pin the material of the follower’s shaft to iron."),
      last->name);
    return;
  }
  for (guint i = 1; i < train->n_pairs; i++) {
    const MwGearExtent one = mw_gear_pair_get_extent (train->pairs[i - 1].sheet, MW_GEAR_FOLLOWER),
                       other = mw_gear_pair_get_extent (train->pairs[i].sheet, MW_GEAR_DRIVER);

    if (one.shaft_material != other.shaft_material) {
      mw_worksheet_add_check (sheet, "shafts", MW_STATUS_WARNING, "gear_pairs",
                              _ ("“%s” and “%s” share a shaft, but one is made for wood and the other for "
                                 "iron. Pin the shaft’s material in one of them."),
                              train->pairs[i - 1].name, train->pairs[i].name);
      return;
    }
    if (fabs (one.shaft - other.shaft) > SLACK)
      mw_worksheet_add_note (sheet, _ ("%s: cut it down to %s for the gear with the smaller seat."),
                             mw_mill_name_shaft (train, i),
                             mw_worksheet_show_length (sheet, fmin (one.shaft, other.shaft)));
  }
  if (train->n_pairs > 1)
    mw_worksheet_add_check (sheet, "shafts", MW_STATUS_OK, "gear_pairs",
                            _ ("Gears that share a shaft are made for the same material."));
}

void
mw_mill_check_arrangement (MwWorksheet *sheet)
{
  MwMillLayout layout;

  if (!mw_mill_lay_out (&layout, sheet))
    return;
  if (layout.n_spindles < layout.train.n_stones)
    mw_worksheet_add_check (
      sheet, "spindles", MW_STATUS_WARNING, "stones",
      _ ("This train reaches only %u of the %u pairs of stones. A great spur wheel drives more."),
      layout.n_spindles, layout.train.n_stones);
  mw_worksheet_add_note (sheet, _ ("The pit wheel’s shaft is coupled to that of the wheel or its pinion. "
                                   "Supports, tun and hopper are only indicated."));
  check_dress (sheet, &layout);
  check_shafts (sheet, &layout.train);
  check_clearance (sheet, &layout);
  check_tail_water (sheet, &layout);
}
