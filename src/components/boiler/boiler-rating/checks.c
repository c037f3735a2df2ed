/* The verdicts of a boiler rating, and what its sheets must say about their own limits. */
#include "components/boiler/boiler-rating/private.h"

#define UNTESTED_RIVETS (44000 * MW_PSI) /* steel, 49 CFR 230.27 */
#define LAP_FACTOR 6                     /* North Carolina, 13 NCAC 13 .0504 */
#define LONG_LAP_FACTOR 8
#define BUTT_FACTOR 5
#define THICKEST_WALL 0.1 /* in radii, as in Oklahoma's rule 380:25-5-37 */
#define SLACK 1e-6

static gboolean
is_lapped (const MwWorksheet *sheet)
{
  return mw_worksheet_holds (sheet, "seam=lap") || mw_worksheet_holds (sheet, "lapped");
}

static void
check_holes (MwWorksheet *sheet)
{
  if (!mw_worksheet_has (sheet, "net_width")) {
    mw_worksheet_add_check (sheet, "rows", MW_STATUS_FAILED, "rows",
                            _ ("A seam with a wide inner strap has two to four rows on each side. Count them "
                               "again, or choose the butt with two straps."));
    mw_worksheet_offer (sheet, "rows", 2, _ ("Use two rows"));
  } else if (!mw_worksheet_holds (sheet, "net_width")) {
    mw_worksheet_add_check (
      sheet, "holes-clear", MW_STATUS_FAILED, "pitch",
      _ ("Holes of %s leave no plate at %s apart, so nothing can be rated. Check the hole and the pitch of "
         "the outer row."),
      mw_worksheet_show (sheet, "hole_diameter"),
      mw_worksheet_show_length (sheet, mw_worksheet_get (sheet, "pitch") /
                                         mw_worksheet_get (sheet, "closest_row_rivets")));
  } else if (mw_worksheet_holds (sheet, "zigzag_width=0")) {
    mw_worksheet_add_check (sheet, "holes-clear", MW_STATUS_FAILED, "row_spacing",
                            _ ("The holes of neighbouring rows run into each other. Check the row spacing."));
    mw_worksheet_offer_unpin (sheet, "row_spacing");
  }
}

void
mw_rating_check_survey (MwWorksheet *sheet)
{
  if (mw_worksheet_has_unknowns (sheet))
    return;
  if (mw_worksheet_holds (sheet, MW_RATING_RIVETED))
    check_holes (sheet);
  if (mw_worksheet_get (sheet, "rated_shell_thickness") >
      THICKEST_WALL * mw_worksheet_get (sheet, "inside_radius") + SLACK)
    mw_worksheet_add_check (
      sheet, "thin-wall", MW_STATUS_FAILED,
      mw_worksheet_holds (sheet, "shell_readings") ? "shell_readings" : "plate_thickness",
      _ ("The rule is for thin shells, which Millwright takes to end at a tenth of the "
         "inside radius. It overrates this one. Check the thickness and the diameter."));
  if (is_lapped (sheet))
    mw_worksheet_add_check (sheet, "lap-seam", MW_STATUS_WARNING, "seam",
                            _ ("A lapped long seam can crack unseen between its plates, which no thickness "
                               "reading shows. Have it examined (49 CFR 230.30, a rule of the USA)."));
}

static void
check_safety_factor (MwWorksheet *sheet)
{
  const guint asked = is_lapped (sheet) ? LAP_FACTOR : BUTT_FACTOR;

  if (mw_worksheet_get (sheet, "safety_factor") >= asked || mw_worksheet_holds (sheet, "seam=seamless"))
    return;
  mw_worksheet_add_check (
    sheet, "safety-factor", MW_STATUS_WARNING, "safety_factor",
    _ ("North Carolina asks a factor of safety of %u for such a seam. Ask your inspector which applies."),
    asked);
  mw_worksheet_offer (sheet, "safety_factor", asked, _ ("Use a factor of %u"), asked);
}

static void
note_basis (MwWorksheet *sheet)
{
  const char *bore = mw_worksheet_show (sheet, "inside_diameter"),
             *strength = mw_worksheet_show (sheet, "tensile_strength");

  if (!mw_worksheet_holds (sheet, MW_RATING_RIVETED)) {
    mw_worksheet_add_note (sheet, _ ("Bore %s, tensile strength %s, efficiency %s, factor of safety %s."),
                           bore, strength, mw_worksheet_show (sheet, "efficiency"),
                           mw_worksheet_show (sheet, "safety_factor"));
    return;
  }
  mw_worksheet_add_note (
    sheet, _ ("Bore %s, tensile strength %s, rivet shear strength %s, factor of safety %s."), bore, strength,
    mw_worksheet_show (sheet, "rivet_shear_strength"), mw_worksheet_show (sheet, "safety_factor"));
  mw_worksheet_add_note (
    sheet, _ ("The documented crushing strength is for mild steel; we found none for wrought iron."));
}

static void
state_limits (MwWorksheet *sheet)
{
  note_basis (sheet);
  if (mw_worksheet_holds (sheet, "ours_governs"))
    mw_worksheet_add_note (
      sheet,
      _ ("A failure that Millwright adds comes first (%s), so the shell allows %s. The inspectors’ method "
         "alone gives an efficiency of %s, and %s."),
      mw_worksheet_show (sheet, "seam_failure"), mw_worksheet_show (sheet, "shell_pressure"),
      mw_worksheet_show (sheet, "method_efficiency"), mw_worksheet_show (sheet, "method_pressure"));
  if (is_lapped (sheet) && mw_worksheet_get (sheet, "safety_factor") < LONG_LAP_FACTOR)
    mw_worksheet_add_note (sheet,
                           _ ("North Carolina asks a factor of safety of %d where a return-tube boiler has a "
                              "continuous lap seam over 12 ft long."),
                           LONG_LAP_FACTOR);
  if (mw_worksheet_holds (sheet, "seam=butt-wide-strap"))
    mw_worksheet_add_note (
      sheet,
      _ ("The failures of a seam with a wide strap follow the old ASME method, partly reconstructed."));
  if (mw_worksheet_holds (sheet, "seam=seamless"))
    mw_worksheet_add_note (sheet,
                           _ ("We have read no rule for copper. For a copper barrel, enter its strength when "
                              "annealed and hot, and the factor that your inspector asks."));
  if (mw_worksheet_get (sheet, "rivet_shear_strength") > UNTESTED_RIVETS + SLACK)
    mw_worksheet_add_note (
      sheet,
      _ ("The strengths entered are above those for untested metal, and hold only with a record of tests."));
  else
    mw_rated_note_strength (sheet, FALSE);
}

void
mw_rating_check_pressure (MwWorksheet *sheet)
{
  mw_rated_check_pressure (sheet);
  state_limits (sheet);
  if (mw_worksheet_has_unknowns (sheet))
    return;
  if (mw_worksheet_has (sheet, "allowed_pressure") && !mw_worksheet_has (sheet, "least_thickness"))
    mw_worksheet_add_note (
      sheet, _ ("With these rivets and straps, no thickness of shell plate allows the working pressure."));
  check_safety_factor (sheet);
}
