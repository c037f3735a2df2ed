#include "worksheet/mw-parts.h"

#include "quantity/mw-i18n.h"

static void
free_part (MwPart *part)
{
  g_free (part->name);
  g_free (part->trade_size);
  g_clear_pointer (&part->outline, mw_path_free);
  g_clear_pointer (&part->marks, mw_figure_free);
  g_free (part);
}

MwParts *
mw_parts_new (MwUnitSystem units)
{
  MwParts *self = g_new (MwParts, 1);

  *self = (MwParts){ g_ptr_array_new_with_free_func ((GDestroyNotify) free_part),
                     g_ptr_array_new_with_free_func ((GDestroyNotify) free_part), units };
  return self;
}

MwParts *
mw_parts_new_for_weighing (const MwWorksheet *sheet)
{
  MwParts *self = mw_parts_new (mw_worksheet_get_units (sheet));

  self->for_weighing = TRUE;
  return self;
}

MwParts *
mw_parts_collect (const MwWorksheet *sheet)
{
  const MwType *type = mw_worksheet_get_type (sheet);
  MwParts *self = mw_parts_new (mw_worksheet_get_units (sheet));

  if (type->parts)
    type->parts (self, sheet);
  return self;
}

void
mw_parts_free (MwParts *self)
{
  g_ptr_array_unref (self->list);
  g_ptr_array_unref (self->stock);
  g_free (self->remark);
  g_free (self);
}

MwPart *
mw_parts_add (MwParts *self, const char *name, guint count, MwMaterial material, MwSize size)
{
  MwPart *part = g_new (MwPart, 1);

  *part = (MwPart){
    .name = g_strdup (name),
    .count = count,
    .material = material,
    .finished = size,
    .blank = size,
    .volume = size.length * size.width * (size.round ? G_PI / 4 * size.width : size.thickness),
  };
  g_ptr_array_add (self->list, part);
  return part;
}

MwPart *
mw_parts_add_flat (MwParts *self, const char *name, guint count, MwMaterial material, MwPath *outline,
                   double thickness)
{
  const MwBox bounds = mw_path_bounds (outline);
  MwPart *part = mw_parts_add (self, name, count, material,
                               MW_SIZE_BLOCK (mw_box_width (bounds), mw_box_height (bounds), thickness));

  part->outline = outline;
  part->marks = mw_figure_new (self->units);
  part->volume = mw_path_area (outline) * thickness;
  return part;
}

MwPart *
mw_parts_add_stock (MwParts *self, const char *name, guint count, MwMaterial material, MwSize size)
{
  MwPart *part = mw_parts_add (self, name, count, material, size);

  g_ptr_array_add (self->stock, g_ptr_array_steal_index (self->list, self->list->len - 1));
  return part;
}

const MwPart *
mw_parts_get (const MwParts *self, guint index)
{
  return g_ptr_array_index (self->list, index);
}

double
mw_part_weigh (const MwPart *self)
{
  return self->count * mw_material_weigh (self->material, self->volume);
}

double
mw_parts_weigh (const MwParts *self)
{
  double mass = 0;

  for (guint i = 0; i < self->list->len; i++)
    mass += mw_part_weigh (mw_parts_get (self, i));
  return mass;
}

char *
mw_parts_describe_limits (const MwParts *self, const MwWorksheet *sheet)
{
  if (self->list->len == 0 || !mw_worksheet_has_estimates (sheet))
    return g_strdup (self->remark);
  return g_strjoin (" ", _ ("Some sizes are estimated or assumed. Measure them before you order or cut."),
                    self->remark, NULL);
}

static char *
format_length (double length, MwUnitSystem units, MwFormatFlags flags)
{
  return mw_format_value (length, MW_QUANTITY_LENGTH, units, flags);
}

char *
mw_size_format (MwSize size, MwUnitSystem units)
{
  const MwFormatFlags notation = mw_format_choose_notation (
    (const double[]){ size.length, size.width, size.thickness }, size.round ? 2 : 3, units);
  g_autofree char *length =
    format_length (size.length, units, notation | (size.round ? MW_FORMAT_DEFAULT : MW_FORMAT_DIMENSION));
  g_autofree char *width = format_length (
    size.width, units, notation | MW_FORMAT_DIMENSION | (size.round ? size.rounding : MW_FORMAT_DEFAULT));
  g_autofree char *thickness = format_length (size.thickness, units, notation | size.rounding);

  return size.round ? g_strdup_printf ("Ø %s × %s", width, length)
                    : g_strdup_printf ("%s × %s × %s", length, width, thickness);
}

static const MwField listing_inputs[] = {
  {
    .key = MW_KEY_PART_OF,
    .name = N_ ("Part of"),
    .help = N_ ("The component whose parts list holds these parts, so that the project counts them once."),
    .kind = MW_FIELD_REFERENCE,
    .preset = "",
  },
  {
    .key = MW_KEY_LISTED_ELSEWHERE,
    .name = N_ ("Listed elsewhere"),
    .help =
      N_ ("Another component holds these parts, so a parts list of the whole project leaves them out here."),
    .kind = MW_FIELD_FLAG,
    .preset = "no",
    .when = "!" MW_KEY_PART_OF,
  },
  { NULL },
};

const MwSection mw_parts_listing_section = { N_ ("Parts list"), listing_inputs };

gboolean
mw_parts_are_listed_elsewhere (const MwWorksheet *sheet)
{
  const MwEntry *flag = mw_worksheet_find (sheet, MW_KEY_LISTED_ELSEWHERE);

  return flag && (flag->number != 0 || mw_worksheet_holds (sheet, MW_KEY_PART_OF));
}

void
mw_step_weigh_parts (MwStep *step, const MwWorksheet *sheet)
{
  g_autoptr (MwParts) parts = mw_parts_new_for_weighing (sheet);

  mw_worksheet_get_type (sheet)->parts (parts, sheet);
  if (parts->list->len > 0)
    mw_step_give (step, mw_parts_weigh (parts),
                  _ ("The sum of the parts list, from the drawn shapes and their densities."));
}
