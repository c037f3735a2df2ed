/* What the tables of rules share. */
#pragma once

#include "components/mill/gear-pair/shape.h"

#define LANTERN "form=face-lantern|spur-lantern"
#define TOOTHED "form=spur|bevel"
#define PARALLEL "form=spur|spur-lantern"

#define SIZE(least, most)                                                                                    \
  .quantity = MW_QUANTITY_LENGTH, .min = (least), .max = (most), .pinning = MW_PIN_FREE
/* Where the wheels stand, it is assumed until it is pinned. */
#define MEASURED(least, most) SIZE (least, most), .measured = TRUE, .series = MW_SERIES_MACHINED
#define OURS(text) .formula = (text), .origin = MW_ORIGIN_OURS
#define GEOMETRY(text) .formula = (text), .origin = MW_ORIGIN_GEOMETRY
#define ELLICOTT(article)                                                                                    \
  .source = "Evans V art. " article, .note = N_ ("Ellicott’s size at a pitch of 4½ in, in proportion.")

extern const MwSection mw_gear_pair_section, mw_gear_teeth_section, mw_gear_driver_section,
  mw_gear_follower_section, mw_gear_strength_section, mw_gear_timber_section;
extern const MwMisprint *const mw_gear_pair_misprints[];
/* The greater of the two stresses over what is permitted, if the pair had this pitch. */
double mw_gear_pair_try_pitch (const MwWorksheet *sheet, double pitch);
void mw_gear_pair_check_counts (MwWorksheet *sheet);
void mw_gear_pair_check_mesh (MwWorksheet *sheet);
void mw_gear_pair_check_strength (MwWorksheet *sheet);
void mw_gear_pair_check_frames (MwWorksheet *sheet);
