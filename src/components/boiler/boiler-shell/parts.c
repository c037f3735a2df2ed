/* The parts of a boiler shell. */
#include "components/boiler/boiler-shell/shape/end-plate.h"
#include "components/boiler/boiler-shell/shape/end-stays.h"
#include "components/boiler/boiler-shell/shape/long-strap.h"
#include "components/boiler/common/mw-angle-iron.h"
#include "components/boiler/common/mw-broken-plate.h"

#define NUT_WIDTH 1.6 /* across its flats, in diameters; as in the stayed wall */
#define NUT_HEIGHT 0.8

static void
add_long_straps (MwParts *parts, const MwDevelopment *plate)
{
  for (guint outer = 0; outer <= 1; outer++) {
    const MwLongStrap strap = { plate, outer };
    g_autofree char *name = mw_long_strap_name (&strap);

    if (mw_long_strap_exists (&strap))
      mw_long_strap_mark (
        &strap,
        mw_part_round_up (mw_parts_add_flat (parts, name, plate->count, MW_MATERIAL_WROUGHT_IRON,
                                             mw_long_strap_trace (&strap), plate->shell->strap_thickness))
          ->marks);
  }
}

static void
add_plates (MwParts *parts, const MwShell *shell, const MwWorksheet *sheet)
{
  for (MwPlateKind kind = 0; kind < MW_N_PLATE_KINDS; kind++) {
    const MwDevelopment plate = mw_development_make (shell, kind);
    MwPart *part;

    if (plate.count == 0)
      continue;
    part = mw_parts_add_flat (parts, mw_development_get_name (&plate), plate.count, MW_MATERIAL_WROUGHT_IRON,
                              mw_development_trace (&plate), shell->thickness);
    mw_part_round_up (part);
    part->blank.length = mw_development_measure_blank (&plate).x;
    mw_development_mark (&plate, part->marks, MW_ROLE_MARK);
    part->supply = mw_worksheet_has (sheet, "sheet_count") ? MW_SUPPLY_FROM_STOCK : MW_SUPPLY_CUT;
    add_long_straps (parts, &plate);
  }
  if (mw_worksheet_has (sheet, "sheet_count"))
    mw_part_round_up (
      mw_parts_add_stock (parts, _ ("Sheet for the shell"), mw_worksheet_get_count (sheet, "sheet_count"),
                          MW_MATERIAL_WROUGHT_IRON,
                          MW_SIZE_BLOCK (mw_worksheet_get (sheet, "stock_length"),
                                         mw_worksheet_get (sheet, "stock_width"), shell->thickness)));
}

/* A ring keeps the length of its section's centre of gravity. `way` is 1 where it lies outside its heel. */
static void
add_ring (MwParts *parts, const MwWorksheet *sheet, const char *name, guint count, double heel_diameter,
          double way, guint n_holes)
{
  const MwAngleIron angle = mw_angle_iron_read (sheet);
  const double leg = angle.leg, thickness = (angle.toe + angle.root) / 2;
  const double centroid = (leg * leg + (leg - thickness) * thickness) / (2 * (2 * leg - thickness));
  const double length = G_PI * (heel_diameter + 2 * way * centroid);
  g_autoptr (MwPath) section = mw_angle_iron_trace (&angle);

  mw_angle_iron_buy (
    &angle, mw_parts_add (parts, name, count, MW_MATERIAL_WROUGHT_IRON, MW_SIZE_BLOCK (length, leg, leg)),
    parts->units)
    ->volume = mw_path_area (section) * length -
               n_holes * thickness * G_PI / 4 * pow (mw_worksheet_get (sheet, "rivet_diameter"), 2);
}

static void
add_end (MwParts *parts, const MwShell *shell, const MwWorksheet *sheet, const MwEndPlate *end, double way)
{
  MwPart *plate =
    mw_parts_add_flat (parts, _ (end->plate_name), 1, MW_MATERIAL_WROUGHT_IRON,
                       mw_end_plate_trace (end, sheet), mw_worksheet_get (sheet, "end_thickness"));

  if (!parts->for_weighing)
    mw_end_plate_mark (end, sheet, plate->marks);
  add_ring (parts, sheet, _ (end->ring_name), 1, mw_worksheet_get (sheet, "heel_diameter"), way,
            shell->n_plates * shell->n_ring_pitches + mw_worksheet_get_count (sheet, end->count_key));
}

static void
add_flue (MwParts *parts, const MwShell *shell, const MwWorksheet *sheet)
{
  const double outside = mw_worksheet_get (sheet, "flue_outside_diameter"),
               length = mw_worksheet_get (sheet, "inside_length");
  const guint round_flue = mw_worksheet_get_count (sheet, "flue_leg_rivets");
  const double thickness = mw_worksheet_get (sheet, "flue_thickness");
  MwPart *flue =
    mw_parts_add (parts, _ ("Flue"), 1, MW_MATERIAL_WROUGHT_IRON, MW_SIZE_ROUND (outside, length));

  flue->volume -= G_PI / 4 * pow (mw_worksheet_get (sheet, "flue_diameter"), 2) * length;
  flue->blank = MW_SIZE_BLOCK (length, G_PI * (outside - thickness), thickness);
  parts->remark =
    g_strdup (_ ("The flue is listed as one plate, without the laps and rivets of its own seams."));
  add_ring (parts, sheet, _ ("Angle ring of the flue"), 2, outside, 1,
            round_flue + mw_worksheet_get_count (sheet, "flue_rivets"));
  mw_rivet_add_part (&shell->rivet, parts, _ ("Rivet of the flue"), 2 * round_flue,
                     shell->thickness + mw_worksheet_get (sheet, "flue_thickness"));
}

static void
add_shell_rivets (MwParts *parts, const MwShell *shell, const MwWorksheet *sheet)
{
  const double plate = shell->thickness,
               straps = (shell->long_seam == MW_LONG_SEAM_BUTT ? 2 : 1) * shell->strap_thickness;
  const guint n_seam_ends = shell->offset > 0 ? 2 * shell->n_courses : mw_shell_count_rings (shell);
  const guint at_a_seam =
    shell->long_seam == MW_LONG_SEAM_LAP ? shell->rows : 2 * mw_shell_get_strap_reach (shell) + 1;
  const guint meeting = n_seam_ends * shell->n_plates * at_a_seam;
  const guint ring = mw_worksheet_get_count (sheet, "ring_rivets"),
              along = mw_worksheet_get_count (sheet, "long_rivets");
  const guint middle = shell->long_seam == MW_LONG_SEAM_AMERICAN
                         ? shell->n_courses * shell->n_plates * mw_shell_count_long_holes (shell, MW_ROW_FULL)
                         : 0;

  mw_rivet_add_part (&shell->rivet, parts, _ ("Rivet of the seams"),
                     ring - meeting + (straps > 0 ? 0 : along), 2 * plate);
  mw_rivet_add_part (&shell->rivet, parts, _ ("Rivet where seams meet"), meeting,
                     (shell->long_seam == MW_LONG_SEAM_BUTT ? 2 : 3) * plate + straps);
  if (straps > 0)
    mw_rivet_add_part (&shell->rivet, parts, _ ("Rivet of the straps"), along - middle, plate + straps);
  if (middle > 0)
    mw_rivet_add_part (&shell->rivet, parts, _ ("Rivet of the middle row"), middle, 2 * plate + straps);
}

static void
add_stays (MwParts *parts, const MwWorksheet *sheet)
{
  const guint count = mw_worksheet_get_count (sheet, "end_stay_count");
  const double diameter = mw_worksheet_get (sheet, "end_stay_diameter"), flats = NUT_WIDTH * diameter;
  const double length = mw_worksheet_get (sheet, "inside_length") +
                        2 * (mw_worksheet_get (sheet, "end_thickness") + MW_END_STAY_OVERHANG * diameter);
  MwPart *nut;

  if (count == 0)
    return;
  mw_part_round_up (
    mw_parts_add (parts, _ ("Through stay"), count, MW_MATERIAL_WROUGHT_IRON,
                  MW_SIZE_ROUND (diameter, mw_sizes_round (mw_worksheet_get_sizes (sheet), MW_SERIES_MAIN,
                                                           length, MW_FORMAT_ROUND_UP))));
  nut = mw_parts_add (parts, C_ ("stay", "Nut"), 4 * count, MW_MATERIAL_WROUGHT_IRON,
                      MW_SIZE_BLOCK (flats / mw_cos (30), flats, NUT_HEIGHT * diameter));
  nut->volume = (mw_cos (30) * flats * flats - G_PI / 4 * diameter * diameter) * NUT_HEIGHT * diameter;
  mw_riveting_buy_nut (nut, diameter, parts->units);
}

void
mw_shell_list_parts (MwParts *parts, const MwWorksheet *sheet)
{
  MwShell shell;
  guint end_rivets;

  if (!mw_shell_can_be_drilled (sheet))
    return;
  shell = mw_shell_read (sheet);
  add_plates (parts, &shell, sheet);
  add_shell_rivets (parts, &shell, sheet);
  if (!mw_shell_ends_fit (sheet))
    return;
  add_end (parts, &shell, sheet, &mw_end_plates[0], 1);
  add_end (parts, &shell, sheet, &mw_end_plates[1], mw_worksheet_holds (sheet, "back_ring=inside") ? -1 : 1);
  add_stays (parts, sheet);
  end_rivets = mw_worksheet_get_count (sheet, "front_rivets") + mw_worksheet_get_count (sheet, "back_rivets");
  if (mw_shell_flue_fits (sheet)) {
    add_flue (parts, &shell, sheet);
    end_rivets += 2 * mw_worksheet_get_count (sheet, "flue_rivets");
  }
  mw_rivet_add_part (&shell.rivet, parts, _ ("Rivet of the end plates"), end_rivets,
                     shell.thickness + mw_worksheet_get (sheet, "end_thickness"));
}
