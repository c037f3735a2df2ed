#include "drawing/mw-painter.h"

#include "drawing/mw-font.h"
#include "drawing/mw-hatch.h"

#define MITER_LIMIT 2
#define WIDTH_SLACK 1.01
#define HIGHLIGHT_WIDTH 0.6

typedef struct {
  cairo_t *cr;
  MwPaintStyle style;
  MwBox visible;
  const char *highlight;
} Painter;

static void
trace_arc (const Painter *self, MwSegment segment)
{
  const MwArc arc = mw_segment_get_arc (segment);

  (arc.sweep > 0 ? cairo_arc : cairo_arc_negative) (self->cr, arc.centre.x, arc.centre.y, arc.radius,
                                                    mw_radians (arc.start),
                                                    mw_radians (arc.start + arc.sweep));
}

static void
trace_chords (const Painter *self, MwSegment segment)
{
  const guint n_chords = mw_segment_count_chords (segment, self->style.flatness);
  const MwArc arc = mw_segment_get_arc (segment);

  for (guint i = 1; i < n_chords; i++) {
    const MwPoint point = mw_point_step (arc.centre, arc.radius, arc.start + arc.sweep * i / n_chords);

    cairo_line_to (self->cr, point.x, point.y);
  }
  cairo_line_to (self->cr, segment.to.x, segment.to.y);
}

static void
trace (const Painter *self, const MwPath *path)
{
  if (path->n_vertices == 0)
    return;
  cairo_move_to (self->cr, path->vertices[0].point.x, path->vertices[0].point.y);
  for (guint i = 0; i < mw_path_get_n_segments (path); i++) {
    const MwSegment segment = mw_path_get_segment (path, i);

    if (!mw_segment_is_arc (segment))
      cairo_line_to (self->cr, segment.to.x, segment.to.y);
    else if (self->style.flatness > 0)
      trace_chords (self, segment);
    else
      trace_arc (self, segment);
  }
  if (path->closed)
    cairo_close_path (self->cr);
  for (guint i = 0; i < mw_path_get_n_holes (path); i++)
    trace (self, mw_path_get_hole (path, i));
}

static void
set_colour (cairo_t *cr, MwColour colour, double opacity)
{
  cairo_set_source_rgba (cr, colour.red, colour.green, colour.blue, opacity);
}

static MwColour
get_ink (const Painter *self, const MwItem *item)
{
  return self->highlight ? mw_theme_get_highlight (self->style.theme)
                         : mw_theme_get_ink (self->style.theme, item->role, item->series);
}

static void
stroke (const Painter *self, const MwItem *item)
{
  const MwPen pen = mw_pen_for_item (item);

  set_colour (self->cr, get_ink (self, item), 1);
  cairo_set_line_width (self->cr,
                        fmax (pen.width, self->highlight ? fmax (HIGHLIGHT_WIDTH, 2 * self->style.least_width)
                                                         : self->style.least_width));
  cairo_set_dash (self->cr, pen.dashes, pen.n_dashes, 0);
  cairo_stroke (self->cr);
}

static void
paint_hatching (const Painter *self, const MwItem *item)
{
  g_autoptr (GPtrArray) lines = mw_hatch_cover (item, mw_box_intersect (item->bounds, self->visible));

  if (lines->len == 0)
    return;
  for (guint i = 0; i < lines->len; i++)
    trace (self, g_ptr_array_index (lines, i));
  set_colour (self->cr,
              mw_theme_get_ink (self->style.theme,
                                item->material == MW_MATERIAL_WATER ? MW_ROLE_WATER : MW_ROLE_HATCH, 0),
              1);
  cairo_set_line_width (
    self->cr, fmax (mw_pen_for_item (&(MwItem){ .role = MW_ROLE_HATCH }).width, self->style.least_width / 2));
  cairo_set_dash (self->cr, NULL, 0, 0);
  cairo_stroke (self->cr);
}

static gboolean
has_unbroken_edge (const MwItem *item)
{
  return item->role == MW_ROLE_OUTLINE || item->role == MW_ROLE_THIN || item->role == MW_ROLE_HATCH;
}

/* Sheet iron at a small scale lies wholly under the pen that outlines it. */
static gboolean
is_covered_by_edge (const MwItem *item)
{
  return has_unbroken_edge (item) && 2 * mw_path_estimate_width (item->path) < mw_pen_for_item (item).width;
}

/* Where speed comes first, a fill does without smoothing, since the outline will cover its edge. */
static void
fill (const Painter *self, const MwItem *item)
{
  const cairo_antialias_t antialias = cairo_get_antialias (self->cr);

  if (self->style.flatness > 0 && has_unbroken_edge (item))
    cairo_set_antialias (self->cr, CAIRO_ANTIALIAS_NONE);
  cairo_fill (self->cr);
  cairo_set_antialias (self->cr, antialias);
}

static void
paint_path (const Painter *self, const MwItem *item)
{
  const gboolean is_arrowhead = item->fill == MW_FILL_SOLID && item->role == MW_ROLE_DIMENSION;

  if (item->fill != MW_FILL_NONE && !is_covered_by_edge (item)) {
    trace (self, item->path);
    set_colour (self->cr, is_arrowhead ? get_ink (self, item) : mw_theme_get_fill (self->style.theme, item),
                item->fill == MW_FILL_TINT ? MW_TINT_OPACITY : 1);
    fill (self, item);
    paint_hatching (self, item);
  }
  if (item->role != MW_ROLE_NONE && (!is_arrowhead || self->highlight)) {
    trace (self, item->path);
    stroke (self, item);
  }
}

/* Where a wider font stands in for ours, the text is narrowed to the room that it was given. */
static double
fit_width (PangoLayout *layout, double room, double scale)
{
  int units;
  double width;

  pango_layout_get_size (layout, &units, NULL);
  width = scale * units / PANGO_SCALE;
  return room > 0 && width > room * WIDTH_SLACK ? scale * room / width : scale;
}

static void
paint_text (const Painter *self, const MwItem *item)
{
  const MwText *text = &item->text;
  const double height = mw_text_get_height (text);
  const double width = mw_text_measure (text->string, height, text->bold);
  PangoLayout *layout = mw_font_lay_out (text->string, text->bold);
  cairo_t *cr = self->cr;

  if (text->halo) {
    set_colour (cr, mw_theme_get_paper (self->style.theme), 1);
    cairo_rectangle (cr, item->bounds.left, item->bounds.bottom, mw_box_width (item->bounds),
                     mw_box_height (item->bounds));
    cairo_fill (cr);
  }
  cairo_save (cr);
  cairo_translate (cr, text->at.x, text->at.y);
  if (text->vertical)
    cairo_rotate (cr, G_PI_2);
  cairo_translate (cr, -width * text->align / MW_ALIGN_END, 0);
  cairo_scale (cr, fit_width (layout, width, height / MW_FONT_LAYOUT_HEIGHT),
               -height / MW_FONT_LAYOUT_HEIGHT);
  set_colour (cr, get_ink (self, item), 1);
  cairo_move_to (cr, 0, 0);
  pango_cairo_show_layout_line (cr, pango_layout_get_line_readonly (layout, 0));
  cairo_new_path (cr);
  cairo_restore (cr);
}

/* The context was saved before the last clip was set. */
static void
change_clip (const Painter *self, const MwPath *clip)
{
  cairo_restore (self->cr);
  cairo_save (self->cr);
  if (clip) {
    trace (self, clip);
    cairo_clip (self->cr);
  }
}

static void
paint_items (const Painter *self, const MwDisplayList *list, gboolean texts)
{
  const MwPath *clip = NULL;

  cairo_save (self->cr);
  for (guint i = 0; i < list->items->len; i++) {
    const MwItem *item = mw_display_list_get (list, i);

    if ((item->path == NULL) != texts || (self->highlight && item->key != self->highlight) ||
        !mw_box_overlaps (item->bounds, self->visible))
      continue;
    if (item->clip != clip) {
      clip = item->clip;
      change_clip (self, clip);
    }
    if (item->path)
      paint_path (self, item);
    else
      paint_text (self, item);
  }
  cairo_restore (self->cr);
}

static void
paint (Painter self, const MwDisplayList *list, gboolean texts)
{
  cairo_t *cr = self.cr;

  if (mw_box_is_empty (list->page))
    return;
  cairo_save (cr);
  cairo_scale (cr, 1, -1);
  cairo_translate (cr, -list->page.left, -list->page.top);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  cairo_set_miter_limit (cr, MITER_LIMIT);
  cairo_clip_extents (cr, &self.visible.left, &self.visible.bottom, &self.visible.right, &self.visible.top);
  self.visible = mw_box_grow (self.visible, 1);

  paint_items (&self, list, texts);
  cairo_restore (cr);
}

void
mw_paint_paths (cairo_t *cr, const MwDisplayList *list, MwPaintStyle style)
{
  paint ((Painter){ .cr = cr, .style = style }, list, FALSE);
}

void
mw_paint_texts (cairo_t *cr, const MwDisplayList *list, MwPaintStyle style)
{
  paint ((Painter){ .cr = cr, .style = style }, list, TRUE);
}

void
mw_paint (cairo_t *cr, const MwDisplayList *list, MwPaintStyle style)
{
  mw_paint_paths (cr, list, style);
  mw_paint_texts (cr, list, style);
}

void
mw_paint_highlight (cairo_t *cr, const MwDisplayList *list, MwPaintStyle style, const char *key)
{
  const Painter painter = { .cr = cr, .style = style, .highlight = g_intern_string (key) };

  if (key) {
    paint (painter, list, FALSE);
    paint (painter, list, TRUE);
  }
}
