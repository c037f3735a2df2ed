/* What the sawyer works from: each distinct felloe, and the planks with their felloes nested. */
#include "components/timber/mw-rim-nesting.h"
#include "components/timber/mw-rim-patterns.h"

#define MOST_FELLOES_SHOWN 6
#define MOST_PLANKS_SHOWN 8

/* The room left between pieces for dimensions and names, in lengths of a piece. */
#define FELLOE_GAP 0.26
#define PLANK_GAP 0.04

static void
label_felloe (const MwRim *rim, const MwRimPatterns *patterns, const MwRimPattern *pattern, MwFigure *figure,
              MwPoint at)
{
  g_autofree char *name = mw_rim_name_felloe (rim, patterns, pattern);

  if (rim->n_layers > 1 && pattern->layers == 1U << pattern->layer)
    mw_figure_label (figure, at, MW_ALIGN_CENTRE, _ ("%u × %s, layer %u"), pattern->count, name,
                     pattern->layer + 1);
  else
    mw_figure_label (figure, at, MW_ALIGN_CENTRE, "%u × %s", pattern->count, name);
}

void
mw_rim_draw_felloes (MwFigure *figure, const MwWorksheet *sheet)
{
  const MwRim rim = mw_rim_read (sheet);
  g_autoptr (MwRimPatterns) patterns = mw_rim_sort_felloes (&rim);
  const guint shown = MIN (patterns->list->len, MOST_FELLOES_SHOWN), columns = shown > 2 ? 2 : 1;
  MwBox cell = MW_BOX_EMPTY;
  double gap;

  for (guint i = 0; i < shown; i++)
    cell = mw_box_union (cell, mw_path_bounds (mw_rim_patterns_get (patterns, i)->outline));
  gap = FELLOE_GAP * fmax (cell.right, cell.top);

  for (guint i = 0; i < shown; i++) {
    const MwRimPattern *pattern = mw_rim_patterns_get (patterns, i);
    const guint row = i / columns, first_annotation = figure->annotations->len;
    g_autofree char *name = mw_rim_name_felloe (&rim, patterns, pattern);

    mw_figure_set_placement (
      figure, (MwPlacement){ .origin = { i % columns * (cell.right + gap), -(cell.top + gap) * row } });
    mw_figure_set_part (figure, name);
    mw_figure_face (figure, mw_path_copy (pattern->outline), MW_MATERIAL_OAK);
    mw_rim_mark_felloe (&rim, pattern, figure, MW_ROLE_THIN);
    mw_rim_dimension_felloe (&rim, pattern, figure, shown == 1);
    for (guint j = first_annotation; shown > 1 && j < figure->annotations->len; j++)
      ((MwAnnotation *) g_ptr_array_index (figure->annotations, j))->near = TRUE;
    label_felloe (&rim, patterns, pattern, figure,
                  MW_POINT (mw_path_bounds (pattern->outline).right / 2, -gap / 2));
  }
  if (shown < patterns->list->len)
    mw_figure_label (figure, MW_POINT (0, -gap), MW_ALIGN_CENTRE, _ ("The templates have all %u patterns."),
                     patterns->list->len);
}

static void
draw_plank (MwFigure *figure, const MwRimNesting *nesting)
{
  mw_figure_set_part (figure, C_ ("timber", "Plank"));
  mw_figure_stroke (figure, mw_path_new_rectangle (0, 0, nesting->length, nesting->width), MW_ROLE_THIN);
  mw_figure_set_part (figure, _ ("Felloe"));
}

/* Shows the longest felloe standing out over its plank. */
static void
draw_misfit (MwFigure *figure, const MwRim *rim, MwRimNesting *nesting)
{
  guint longest = 0;

  for (guint i = 0; i < rim->n_felloes; i++)
    if (mw_rim_is_long_felloe (rim, i))
      longest = i;
  draw_plank (figure, nesting);
  mw_figure_stroke (figure, mw_rim_trace_sawn_felloe (rim, 0, longest), MW_ROLE_ALERT);
}

void
mw_rim_draw_planks (MwFigure *figure, const MwWorksheet *sheet)
{
  const MwRim rim = mw_rim_read (sheet);
  g_autoptr (MwRimNesting) nesting = mw_rim_nest (&rim, sheet);
  const double gap = PLANK_GAP * nesting->length;

  if (!mw_rim_has_joints (&rim))
    return;
  mw_figure_dimension (figure, MW_POINT (0, nesting->width), MW_POINT (nesting->length, nesting->width),
                       MW_SIDE_ABOVE, "plank_length");
  mw_figure_dimension (figure, MW_ORIGIN, MW_POINT (0, nesting->width), MW_SIDE_LEFT, "plank_width");
  if (nesting->n_planks == 0)
    draw_misfit (figure, &rim, nesting);

  for (guint i = 0; i < MIN (nesting->planks->len, MOST_PLANKS_SHOWN); i++) {
    const MwRimPlank *plank = &g_array_index (nesting->planks, MwRimPlank, i);

    mw_figure_set_placement (figure, (MwPlacement){ .origin = { 0, -(nesting->width + gap) * i } });
    draw_plank (figure, nesting);
    for (guint j = 0; j < plank->felloes->len; j++)
      mw_figure_face (figure, mw_path_copy (g_ptr_array_index (plank->felloes, j)), MW_MATERIAL_OAK);
    if (rim.thickness[0] == rim.thickness[rim.n_layers - 1])
      mw_figure_label (figure, MW_POINT (nesting->length + gap / 2, nesting->width / 2), MW_ALIGN_START,
                       "%u ×", plank->count);
    else
      mw_figure_label (figure, MW_POINT (nesting->length + gap / 2, nesting->width / 2), MW_ALIGN_START,
                       _ ("%u ×, %s thick"), plank->count,
                       mw_worksheet_show_length (sheet, plank->thickness));
  }
}
