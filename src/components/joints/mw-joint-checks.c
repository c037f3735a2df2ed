/* Judges a joint's tables of fits and of stresses. */
#include "components/joints/mw-joint.h"

#define TOLERATED_EXCESS 0.05 /* as for any pin */

static const char *
get_name (const MwWorksheet *sheet, const char *key)
{
  return _ (mw_worksheet_find (sheet, key)->field->name);
}

static double
get_least (const MwJointFit *fit, const MwWorksheet *sheet)
{
  return fit->factor * mw_worksheet_get (sheet, fit->lesser) +
         (fit->plus ? mw_worksheet_get (sheet, fit->plus) : 0);
}

static gboolean
fit_holds (const MwJointFit *fit, const MwWorksheet *sheet)
{
  return !mw_worksheet_has (sheet, fit->greater) || !mw_worksheet_has (sheet, fit->lesser) ||
         mw_worksheet_get (sheet, fit->greater) > get_least (fit, sheet);
}

gboolean
mw_joint_can_be_made (const MwWorksheet *sheet, const MwJointFit *fits)
{
  for (const MwJointFit *fit = fits; fit->id; fit++)
    if (!fit_holds (fit, sheet))
      return FALSE;
  return mw_joint_bolt_can_be_made (sheet);
}

static const char *
find_cause (const MwJointFit *fit, const MwWorksheet *sheet)
{
  const char *const keys[] = { fit->greater, fit->lesser, fit->plus, NULL };

  for (const char *const *key = keys; *key; key++)
    if (mw_worksheet_is_pinned (sheet, *key))
      return *key;
  return fit->greater;
}

void
mw_joint_check_fits (MwWorksheet *sheet, const MwJointFit *fits)
{
  for (const MwJointFit *fit = fits; fit->id; fit++) {
    if (fit_holds (fit, sheet))
      continue;
    mw_worksheet_add_check (
      sheet, fit->id, MW_STATUS_FAILED, find_cause (fit, sheet), _ ("%s %s is %s, and must be more than %s."),
      _ (fit->trouble), get_name (sheet, fit->greater), mw_worksheet_show (sheet, fit->greater),
      mw_worksheet_show_rounded (sheet, get_least (fit, sheet), MW_QUANTITY_LENGTH, MW_FORMAT_ROUND_UP));
    mw_worksheet_offer_unpin (sheet, find_cause (fit, sheet));
  }
}

/* A rod that is too thin for its load makes all that follows from it too small. */
static const char *
find_weak_size (const MwWorksheet *sheet, const MwJointStress *row)
{
  const double share = mw_worksheet_get (sheet, "rod_stress") / mw_worksheet_get (sheet, "allowable_stress");

  return share > 1 + MW_JOINT_SLACK && !mw_worksheet_is_pinned (sheet, row->cause) ? "rod_diameter"
                                                                                   : row->cause;
}

static void
check_stress (MwWorksheet *sheet, const MwJointStress *row)
{
  const double excess = mw_worksheet_get (sheet, row->stress) / mw_worksheet_get (sheet, row->limit) - 1;
  const char *name = get_name (sheet, row->stress), *stress = mw_worksheet_show (sheet, row->stress);
  const char *limit = mw_worksheet_show (sheet, row->limit);

  if (excess <= MW_JOINT_SLACK) {
    mw_worksheet_add_check (sheet, row->id, MW_STATUS_OK, row->cause, _ ("%s: %s, within the %s allowed."),
                            name, stress, limit);
  } else if (excess <= row->book_excess) {
    mw_worksheet_add_check (
      sheet, row->id, MW_STATUS_OK, row->cause,
      _ ("%s: %s is %s over the %s allowed, but no more than Wiebe’s own rounding gives."), name, stress,
      mw_worksheet_show_percent (sheet, excess), limit);
    mw_worksheet_add_note (sheet, "%s", mw_worksheet_find_check (sheet, row->id)->message);
  } else {
    const char *cause = find_weak_size (sheet, row);

    mw_worksheet_add_check (sheet, row->id, excess > TOLERATED_EXCESS ? MW_STATUS_FAILED : MW_STATUS_WARNING,
                            cause, _ ("%s: %s is %s over the %s allowed. Lessen the load, or increase “%s”."),
                            name, stress, mw_worksheet_show_percent (sheet, excess), limit,
                            get_name (sheet, cause));
    mw_worksheet_offer_unpin (sheet, cause);
  }
}

void
mw_joint_check_stresses (MwWorksheet *sheet, const MwJointStress *stresses)
{
  for (const MwJointStress *row = stresses; row->id; row++)
    if (mw_worksheet_get (sheet, row->stress) > 0)
      check_stress (sheet, row);
}
