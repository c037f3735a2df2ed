/* The parts of a rim. Templates show the finished piece from the front; the trimming allowance belongs
 * to the blank. */
#include "components/timber/felloe-rim/shape/nesting.h"
#include "components/timber/felloe-rim/shape/patterns.h"

/* Ours, in its own diameters: what a cog pin is longer than the shank is wide. */
#define COG_PIN_OVERHANG 2.0
#define SPARE_COGS 20 /* ours: one in so many */

static guint
count_mortises (const MwPath *outline)
{
  MwPoint centre;
  double radius;
  guint count = 0;

  for (guint i = 0; i < mw_path_get_n_holes (outline); i++)
    count += !mw_path_is_circle (mw_path_get_hole (outline, i), &centre, &radius);
  return count;
}

static double
count_slots (const MwRim *rim, const MwRimPattern *pattern)
{
  return (mw_rim_get_joint_angle (rim, pattern->layer, pattern->index + 1) -
          mw_rim_get_joint_angle (rim, pattern->layer, pattern->index)) /
         mw_rim_get_slot_angle (rim, 1);
}

/* What grooves, channels and recesses take out of a felloe's faces. */
static double
measure_face_work (const MwRim *rim, const MwRimPattern *pattern)
{
  const guint layer = pattern->layer;
  const double slots = count_slots (rim, pattern), area = mw_path_area (pattern->outline);
  double volume = 0;

  if (rim->spacers != MW_RIM_SPACERS_NONE && layer < 2) {
    const double block = mw_timber_measure (mw_rim_trace_block (rim, 0, TRUE)) +
                         mw_timber_measure (mw_rim_trace_block (rim, 0, FALSE));
    const double bored = mw_timber_measure (mw_rim_trace_felloe (rim, layer, pattern->index)) - area;

    volume += (slots * block / 2 - bored) * rim->groove_depth;
  }
  if (rim->mortises == MW_RIM_MORTISES_RADIAL)
    volume += mw_timber_measure (mw_rim_trace_felloe (rim, layer, pattern->index)) *
              mw_rim_get_channel_depth (rim, layer) * mw_rim_get_mortise_angle (rim) /
              mw_rim_get_slot_angle (rim, 0.5);
  if (rim->crossed && rim->mortises == MW_RIM_MORTISES_AXIAL)
    volume += (slots - count_mortises (pattern->outline)) * rim->mortise_width * rim->mortise_length *
              rim->thickness[layer];
  if (mw_rim_is_cramped_layer (rim, layer))
    volume += mw_timber_measure (mw_rim_trace_cramp (rim, 0)) * rim->cramp.thickness;
  return volume + 2 * rim->tongue.depth * rim->tongue.thickness * (rim->outer - rim->inner);
}

static void
add_felloes (MwParts *parts, const MwRim *rim, double allowance, MwSupply supply)
{
  g_autoptr (MwRimPatterns) patterns = mw_rim_sort_felloes (rim);

  for (guint i = 0; i < patterns->list->len; i++) {
    const MwRimPattern *pattern = mw_rim_patterns_get (patterns, i);
    g_autofree char *name = mw_rim_name_felloe (rim, patterns, pattern);
    MwPart *part = mw_parts_add_flat (parts, name, pattern->count, MW_MATERIAL_OAK,
                                      mw_path_copy (pattern->outline), rim->thickness[pattern->layer]);

    part->supply = supply;
    part->blank.length += 2 * allowance;
    part->volume -= measure_face_work (rim, pattern);
    if (parts->for_weighing)
      continue;
    mw_rim_mark_felloe (rim, pattern, part->marks, MW_ROLE_MARK);
    mw_rim_dimension_felloe (rim, pattern, part->marks);
  }
}

static void
add_blocks (MwParts *parts, const MwRim *rim)
{
  g_autoptr (MwRimPatterns) patterns = mw_rim_sort_blocks (rim);

  for (guint i = 0; i < patterns->list->len; i++) {
    const MwRimPattern *pattern = mw_rim_patterns_get (patterns, i);
    g_autofree char *name = mw_rim_name_block (patterns, i);
    g_autoptr (MwPath) neck =
      mw_path_place (mw_rim_trace_block (rim, pattern->index, FALSE), pattern->placement);
    const double flare = mw_timber_measure (mw_rim_trace_block (rim, 0, TRUE)) - mw_path_area (neck);
    MwPart *part =
      mw_parts_add_flat (parts, name, pattern->count, MW_MATERIAL_OAK, mw_path_copy (pattern->outline),
                         rim->mortise_length + 2 * rim->groove_depth);

    part->volume -= flare * (rim->mortise_length + rim->groove_depth);
    if (rim->flare > 0)
      mw_figure_line (part->marks, neck->vertices[1].point, neck->vertices[2].point, MW_ROLE_MARK);
    mw_timber_dimension_bounds (part, NULL, NULL);
  }
}

static void
add_fasteners (MwParts *parts, const MwRim *rim, MwSizes sizes, MwSupply offcuts)
{
  g_autoptr (GArray) holes = mw_rim_list_holes (rim);
  g_autofree char *name = mw_rim_name_hole (rim, MW_RIM_HOLE_PEG);
  guint count = 0;

  for (guint i = 0; i < holes->len; i++)
    count += g_array_index (holes, MwRimHole, i).kind == MW_RIM_HOLE_PEG;
  if (count > 0 && rim->bolted)
    mw_timber_add_bolts (parts, name, count, rim->peg, mw_rim_get_thickness (rim));
  else if (count > 0)
    mw_timber_add_pegs (parts, count, rim->peg, mw_rim_get_thickness (rim), sizes, offcuts);
  /* Its grain crosses the joint. */
  if (rim->tongue.depth > 0)
    mw_parts_add (parts, _ ("Felloe tongue"), rim->n_layers * rim->n_felloes, MW_MATERIAL_OAK,
                  MW_SIZE_BLOCK (2 * rim->tongue.depth, rim->outer - rim->inner, rim->tongue.thickness));
}

static void
add_cogs (MwParts *parts, const MwRim *rim)
{
  const MwRimCog *cog = &rim->cog;
  const gboolean axial = rim->mortises == MW_RIM_MORTISES_AXIAL;
  const double shank = (axial ? mw_rim_get_thickness (rim) : rim->outer - rim->inner) + cog->tail;
  /* A radial shank tapers, and is of mean width halfway along. */
  const double width = 2 * mw_rim_get_slot_half_width (rim, 0, rim->outer - shank / 2);
  MwPart *part = mw_parts_add (parts, _ ("Cog with unshaped flanks"), rim->n_pitches, MW_MATERIAL_HORNBEAM,
                               MW_SIZE_BLOCK (cog->height + shank, cog->breadth, cog->thickness));

  part->volume = cog->height * cog->breadth * cog->thickness + shank * width * rim->mortise_length;
  part->spares = rim->n_pitches / SPARE_COGS;
  mw_parts_add (parts, _ ("Cog pin"), rim->n_pitches, MW_MATERIAL_OAK,
                MW_SIZE_ROUND (cog->pin, rim->mortise_length + COG_PIN_OVERHANG * cog->pin));
}

static void
add_cramps (MwParts *parts, const MwRim *rim)
{
  const guint count = rim->n_felloes * MIN (rim->n_layers, 2);
  const double half = rim->cramp.width / 2;
  MwPath *outline = mw_rim_trace_cramp (rim, 90);
  MwPart *part;

  for (int side = -1; side <= 1; side += 2)
    mw_path_add_hole (outline,
                      mw_path_new_circle (mw_rim_get_cramp_bolt (rim, 90, side), rim->cramp.bolt / 2));
  mw_path_place (
    outline, (MwPlacement){ .origin = { rim->cramp.length / 2, rim->cramp.width / 2 - rim->cramp.radius } });
  part = mw_parts_add_flat (parts, C_ ("timber", "Cramp"), count, MW_MATERIAL_WROUGHT_IRON, outline,
                            rim->cramp.thickness);
  mw_timber_dimension_bounds (part, "cramp_length", "cramp_width");
  mw_timber_dimension_holes (outline, part->marks, rim->cramp.bolt, "cramp_bolt_diameter");
  mw_figure_dimension (part->marks, MW_POINT (half, half), MW_POINT (rim->cramp.length - half, half),
                       MW_SIDE_BELOW, NULL);
  mw_figure_dimension (part->marks, outline->vertices[1].point, outline->vertices[4].point, MW_SIDE_LEFT,
                       NULL);
  mw_timber_add_bolts (parts, _ ("Cramp bolt with nut"), 2 * count, rim->cramp.bolt,
                       mw_rim_get_thickness (rim));
}

void
mw_rim_add_ring_parts (MwParts *parts, const MwRim *self, const MwWorksheet *sheet, MwSupply supply)
{
  if (!mw_rim_has_joints (self))
    return;
  add_felloes (parts, self, mw_worksheet_get (sheet, "trim_allowance"), supply);
  add_blocks (parts, self);
  add_fasteners (parts, self, mw_worksheet_get_sizes (sheet), supply);
  if (mw_rim_has_cogs (self))
    add_cogs (parts, self);
  if (self->cramped)
    add_cramps (parts, self);
}

static char *
add_prefix (const char *prefix, const char *name)
{
  return prefix ? g_strdup_printf ("%s: %s", prefix, name) : g_strdup (name);
}

/* One cutting plan serves all the rims. */
static void
add_planks (MwParts *parts, const MwRim *rim, const MwWorksheet *sheet, guint n_rims, const char *prefix)
{
  g_autoptr (MwRimNesting) nesting = mw_rim_nest (rim, sheet, MW_RIM_LAYERS_ALL, n_rims);
  g_autofree char *name = add_prefix (prefix, _ ("Plank for felloes"));
  MwPart *stock = NULL;

  for (guint i = 0; i < nesting->planks->len; i++) {
    const MwRimPlank *plank = &g_array_index (nesting->planks, MwRimPlank, i);

    if (stock == NULL || stock->finished.thickness != plank->thickness ||
        stock->finished.length != plank->length)
      stock = mw_parts_add_stock (parts, name, 0, MW_MATERIAL_OAK,
                                  MW_SIZE_BLOCK (plank->length, nesting->width, plank->thickness));
    stock->count += plank->count;
  }
}

void
mw_felloe_rim_add_parts (MwParts *parts, const MwWorksheet *sheet, guint n_rims, const char *prefix)
{
  const MwRim rim = mw_rim_read_fitted (sheet);
  const guint first = parts->list->len, first_plank = parts->stock->len;

  if (!parts->for_weighing)
    add_planks (parts, &rim, sheet, n_rims, prefix);
  mw_rim_add_ring_parts (parts, &rim, sheet,
                         parts->stock->len > first_plank ? MW_SUPPLY_FROM_STOCK : MW_SUPPLY_CUT);
  for (guint i = first; i < parts->list->len; i++) {
    MwPart *part = g_ptr_array_index (parts->list, i);
    g_autofree char *name = part->name;

    part->count *= n_rims;
    part->spares *= n_rims;
    part->name = add_prefix (prefix, name);
    /* The keys are this worksheet's, and mean nothing or something else to the rim's owner. */
    for (guint k = 0; prefix && part->marks && k < part->marks->annotations->len; k++)
      ((MwAnnotation *) g_ptr_array_index (part->marks->annotations, k))->key = NULL;
  }
}

GStrv
mw_felloe_rim_name_felloes (const MwWorksheet *sheet, const char *prefix)
{
  const MwRim rim = mw_rim_read_fitted (sheet);
  g_autoptr (MwRimPatterns) patterns = mw_rim_sort_felloes (&rim);
  GStrv names = g_new0 (char *, patterns->pieces->len + 1);

  for (guint i = 0; i < patterns->pieces->len; i++) {
    g_autofree char *name = mw_rim_name_felloe (&rim, patterns, mw_rim_patterns_get_for_piece (patterns, i));

    names[i] = add_prefix (prefix, name);
  }
  return names;
}

/* Buckets are marked on the front layer, which is therefore like no other. */
char *
mw_felloe_rim_name_first_felloe (const MwWorksheet *sheet, const char *prefix)
{
  const MwRim rim = mw_rim_read (sheet);
  g_autofree char *name = mw_rim_name_marked_felloe (&rim, 0, 0, "F1");

  return add_prefix (prefix, name);
}
