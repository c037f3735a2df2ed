#include "drawing/mw-hatch.h"

#define WAVE_LENGTH 7.0
#define WAVE_SWEEP 34

/* Parallel lines; a gap breaks them into dashes, and alternate lines shift by half a period. */
typedef struct {
  double angle, spacing, offset, dash, gap;
  gboolean wavy;
} Family;

static const Family patterns[][2] = {
  [MW_HATCH_WOOD] = { { 45, 2.2, .wavy = TRUE } },
  [MW_HATCH_WROUGHT] = { { 45, 1.5 } },
  [MW_HATCH_CAST] = { { 45, 3 }, { 45, 3, 0.8 } },
  [MW_HATCH_COPPER] = { { 45, 2.8 }, { 45, 2.8, 1.4, 1.6, 0.9 } },
  [MW_HATCH_SOFT] = { { 45, 1.2 }, { 135, 1.2 } },
  [MW_HATCH_WATER] = { { 0, 2, 0, 4, 3 } },
  [MW_HATCH_MASONRY] = { { 45, 4 } },
  [MW_HATCH_EARTH] = { { 45, 2.4, 0, 2, 3.2 } },
};

static void
add_line (GPtrArray *lines, const Family *family, int number, MwBox reach, const cairo_matrix_t *turn)
{
  const double y = number * family->spacing + family->offset;
  const double period = family->wavy ? WAVE_LENGTH : family->dash + family->gap;
  MwPath *wave = NULL;

  if (period == 0) {
    g_ptr_array_add (lines, mw_path_transform (
                              mw_path_new_line (MW_POINT (reach.left, y), MW_POINT (reach.right, y)), turn));
    return;
  }
  if (family->wavy)
    wave = mw_path_new ();
  for (int i = (int) floor (reach.left / period) - 1; (i - 1) * period < reach.right; i++) {
    const double x = (i + (family->wavy ? 0.1 * (ABS (number) % 3) : 0.5 * (ABS (number) % 2))) * period;

    if (wave)
      mw_path_arc_to (wave, MW_POINT (x, y), i % 2 ? WAVE_SWEEP : -WAVE_SWEEP);
    else
      g_ptr_array_add (
        lines, mw_path_transform (mw_path_new_line (MW_POINT (x, y), MW_POINT (x + family->dash, y)), turn));
  }
  if (wave)
    g_ptr_array_add (lines, mw_path_transform (wave, turn));
}

GPtrArray *
mw_hatch_cover (const MwItem *item, MwBox box)
{
  const Family *families = patterns[mw_material_get_hatch (item->material)];
  GPtrArray *lines = mw_path_array_new ();

  if ((item->fill != MW_FILL_RISING && item->fill != MW_FILL_FALLING) || mw_box_is_empty (box))
    return lines;

  for (guint i = 0; i < G_N_ELEMENTS (patterns[0]) && families[i].spacing > 0; i++) {
    const Family *family = &families[i];
    const double angle = item->fill == MW_FILL_RISING ? family->angle : -family->angle;
    const cairo_matrix_t turn = mw_placement_to_matrix ((MwPlacement){ .angle = angle });
    const cairo_matrix_t back = mw_placement_to_matrix ((MwPlacement){ .angle = -angle });
    const MwBox reach = mw_box_transform (box, &back);

    for (int number = (int) floor (reach.bottom / family->spacing); number * family->spacing < reach.top;
         number++)
      add_line (lines, family, number, reach, &turn);
  }
  return lines;
}
