#include "export/report/mw-paragraph.h"

#include <string.h>

#include "drawing/mw-font.h"
#include "export/report/mw-radical.h"

#define UNITS_PER_MM 20.0 /* of the layout, fine enough that nothing is rounded visibly */
#define MM_PER_POINT (25.4 / 72)
#define HANGING_INDENT 7.0
#define BASELINE 0.76 /* of the leading, below a line's top */

/* Of a paragraph's further lines, in the layout's units. */
static double
get_indent (const MwParagraph *self)
{
  return self->is_working ? HANGING_INDENT * UNITS_PER_MM : 0;
}

/* One for each thread, since fonts belong to the thread that loaded them. */
static PangoLayout *
get_layout (void)
{
  static GPrivate key = G_PRIVATE_INIT (g_object_unref);
  PangoLayout *layout = g_private_get (&key);

  if (layout == NULL) {
    layout = mw_font_create_layout (FALSE);
    pango_layout_set_single_paragraph_mode (layout, FALSE);
    pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_auto_dir (layout, FALSE);
    g_private_set (&key, layout);
  }
  return layout;
}

/* Pango would end a line in the middle of "m/s". */
static void
hold_slashes (PangoLayout *layout)
{
  const char *text = pango_layout_get_text (layout);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_copy (pango_layout_get_attributes (layout));

  for (const char *slash = strchr (text, '/'); slash; slash = strchr (slash + 1, '/')) {
    PangoAttribute *unbroken;

    if (!g_unichar_isalnum (g_utf8_get_char (slash + 1)))
      continue;
    unbroken = pango_attr_allow_breaks_new (FALSE);
    unbroken->start_index = slash - text;
    unbroken->end_index = g_utf8_next_char (slash + 1) - text;
    pango_attr_list_insert (attributes, unbroken);
  }
  pango_layout_set_attributes (layout, attributes);
}

static PangoLayout *
lay_out (const MwParagraph *self)
{
  const MwTypeface *style = mw_style_get_typeface (self->style);
  g_autoptr (PangoFontDescription) font = pango_font_description_new ();
  /* A hyphen would pass for a minus, and a ligature would hinder searching. */
  g_autofree char *markup =
    g_strconcat ("<span insert_hyphens='false' font_features='liga=0'>", self->markup, "</span>", NULL);
  PangoLayout *layout = get_layout ();

  pango_font_description_set_family_static (font, style->family);
  pango_font_description_set_weight (font, style->bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_absolute_size (font, style->points * MM_PER_POINT * UNITS_PER_MM * PANGO_SCALE);
  pango_layout_set_font_description (layout, font);
  pango_layout_set_width (layout, pango_units_from_double (self->width * UNITS_PER_MM));
  pango_layout_set_indent (layout, -pango_units_from_double (get_indent (self)));
  pango_layout_set_ellipsize (layout, self->one_line ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
  pango_layout_set_markup (layout, markup, -1);
  hold_slashes (layout);
  return layout;
}

guint
mw_paragraph_count_lines (const MwParagraph *self)
{
  return self->one_line ? 1 : (guint) pango_layout_get_line_count (lay_out (self));
}

void
mw_paragraph_paint (const MwParagraph *self, cairo_t *cr, double page_top)
{
  PangoLayout *layout = lay_out (self);
  g_autoptr (GArray) radicals = self->is_working ? mw_radicals_prepare (layout) : NULL;
  const GSList *lines = g_slist_nth (pango_layout_get_lines_readonly (layout), self->first_line);

  cairo_save (cr);
  cairo_translate (cr, self->at.x, page_top - self->at.y);
  cairo_scale (cr, 1 / UNITS_PER_MM, 1 / UNITS_PER_MM);
  cairo_set_source_rgb (cr, 0, 0, 0);
  for (guint i = 0; lines && i < self->n_lines; i++, lines = lines->next) {
    PangoLayoutLine *line = lines->data;
    const double indent = pango_layout_line_is_paragraph_start (line) ? 0 : get_indent (self);
    PangoRectangle extents;
    double spare;

    pango_layout_line_get_extents (line, NULL, &extents);
    spare = self->width * UNITS_PER_MM - pango_units_to_double (extents.width);
    cairo_save (cr);
    cairo_translate (cr, indent + spare * self->align / MW_ALIGN_END,
                     (i + BASELINE) * mw_style_get_leading (self->style) * UNITS_PER_MM);
    cairo_move_to (cr, 0, 0);
    pango_cairo_show_layout_line (cr, line);
    if (radicals)
      mw_radicals_paint (radicals, line, cr);
    cairo_restore (cr);
  }
  cairo_new_path (cr);
  cairo_restore (cr);
}
