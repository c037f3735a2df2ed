#include "app/editor/canvas/mw-picture.h"

#include "drawing/mw-raster.h"

/* Beyond this many pixels for each mm, lines get no thicker, so that zooming in brings out detail. */
#define GREATEST_PEN_SCALE 3.6

typedef struct {
  cairo_surface_t *image;
  MwViewport viewport;
  gboolean painted;
} Layer;

struct _MwPicture {
  const MwDisplayList *list;
  MwLook look;
  Layer whole, detail;
};

MwPicture *
mw_picture_new (const MwDisplayList *list)
{
  MwPicture *self = g_new0 (MwPicture, 1);

  self->list = list;
  return self;
}

void
mw_picture_set_list (MwPicture *self, const MwDisplayList *list)
{
  self->list = list;
  self->whole.painted = self->detail.painted = FALSE;
}

void
mw_picture_free (MwPicture *self)
{
  g_clear_pointer (&self->whole.image, cairo_surface_destroy);
  g_clear_pointer (&self->detail.image, cairo_surface_destroy);
  g_free (self);
}

static void
use_paper (const MwPicture *self, cairo_t *cr)
{
  const MwColour paper = mw_theme_get_paper (self->look.theme);

  cairo_set_source_rgb (cr, paper.red, paper.green, paper.blue);
}

/* Shapes and lettering grow; pens, dashes and hatching stay as they are. */
static MwDisplayList *
magnify (const MwDisplayList *list, double factor)
{
  const cairo_matrix_t matrix = mw_matrix_scale_and_move (factor, MW_ORIGIN);
  MwDisplayList *large = mw_display_list_new ();

  mw_display_list_append (large, list, &matrix);
  large->page = mw_box_transform (list->page, &matrix);
  for (guint i = 0; i < large->items->len; i++) {
    MwItem *item = &g_array_index (large->items, MwItem, i);

    if (item->path == NULL) {
      item->text.height = factor * mw_text_get_height (&item->text);
      item->bounds = mw_text_bounds (&item->text);
    }
  }
  return large;
}

/* The context's units are pixels. */
static void
paint_list (const MwPicture *self, cairo_surface_t *image, const MwViewport *viewport)
{
  const int density = self->look.device_scale;
  const double scale = mw_viewport_get_scale (viewport);
  const double pen_scale = mw_viewport_is_fitted (viewport) ? scale : fmin (scale, GREATEST_PEN_SCALE);
  const MwPoint origin = mw_viewport_get_origin (viewport);
  const MwPaintStyle style = { self->look.theme, 1 / (pen_scale * density) };
  g_autoptr (MwDisplayList) large = scale > pen_scale ? magnify (self->list, scale / pen_scale) : NULL;
  const cairo_matrix_t matrix =
    mw_matrix_scale_and_move (pen_scale * density, mw_point_scale (origin, density));
  cairo_t *cr;

  mw_raster_paint (image, &matrix, large ? large : self->list, style);
  cr = cairo_create (image);
  cairo_transform (cr, &matrix);
  mw_paint_highlight (cr, large ? large : self->list, style, self->look.highlight);
  cairo_destroy (cr);
}

static void
update_layer (const MwPicture *self, Layer *layer, const MwViewport *viewport)
{
  const int width = (int) viewport->size.x * self->look.device_scale;
  const int height = (int) viewport->size.y * self->look.device_scale;

  if (layer->painted && mw_viewport_equal (&layer->viewport, viewport))
    return;
  if (layer->image == NULL || cairo_image_surface_get_width (layer->image) != width ||
      cairo_image_surface_get_height (layer->image) != height) {
    g_clear_pointer (&layer->image, cairo_surface_destroy);
    layer->image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height);
  }
  layer->viewport = *viewport;
  layer->painted = TRUE;
  paint_list (self, layer->image, viewport);
}

/* The whole pixels that a layer's image covers in the viewport; "bottom" is the lesser y. */
static MwBox
place_layer (const Layer *layer, const MwViewport *viewport)
{
  const double factor = mw_viewport_get_scale (viewport) / mw_viewport_get_scale (&layer->viewport);
  const MwPoint corner = mw_viewport_to_pixel (viewport, mw_viewport_to_page (&layer->viewport, MW_ORIGIN));
  const MwPoint size = mw_point_scale (layer->viewport.size, factor);

  return (MwBox){ round (corner.x), round (corner.y), round (corner.x) + round (size.x),
                  round (corner.y) + round (size.y) };
}

static void
add_box (cairo_t *cr, MwBox box)
{
  cairo_rectangle (cr, box.left, box.bottom, mw_box_width (box), mw_box_height (box));
}

/* Draws the layer and takes its place out of the clip, so that no pixel is written twice. */
static void
draw_layer (const Layer *layer, cairo_t *cr, const MwViewport *viewport)
{
  const MwBox area = mw_box_from_corners (MW_ORIGIN, viewport->size);
  const MwBox place = place_layer (layer, viewport);

  if (!mw_box_overlaps (place, area))
    return;
  cairo_save (cr);
  add_box (cr, mw_box_intersect (place, area));
  cairo_clip (cr);
  cairo_translate (cr, place.left, place.bottom);
  cairo_scale (cr, mw_box_width (place) / cairo_image_surface_get_width (layer->image),
               mw_box_height (place) / cairo_image_surface_get_height (layer->image));
  cairo_set_source_surface (cr, layer->image, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_FAST);
  cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
  cairo_paint (cr);
  cairo_restore (cr);

  add_box (cr, area);
  add_box (cr, mw_box_intersect (place, area));
  cairo_clip (cr);
}

static gboolean
covers (const Layer *layer, const MwViewport *viewport)
{
  const MwBox place = place_layer (layer, viewport);

  return place.left <= 0 && place.bottom <= 0 && place.right >= viewport->size.x &&
         place.top >= viewport->size.y;
}

static void
set_look (MwPicture *self, MwLook look)
{
  if (look.theme != self->look.theme || look.highlight != self->look.highlight ||
      look.device_scale != self->look.device_scale)
    mw_picture_set_list (self, self->list);
  self->look = look;
}

void
mw_picture_draw (MwPicture *self, cairo_t *cr, const MwViewport *viewport, MwLook look, gboolean moving)
{
  MwViewport fitted = *viewport;

  if (viewport->size.x < 1 || viewport->size.y < 1)
    return;
  set_look (self, look);
  mw_viewport_fit (&fitted);
  if (mw_viewport_is_fitted (viewport))
    self->detail.painted = FALSE;
  else if (!moving || (!self->detail.painted && !self->whole.painted))
    update_layer (self, &self->detail, viewport);

  cairo_save (cr);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_EVEN_ODD);
  if (self->detail.painted)
    draw_layer (&self->detail, cr, viewport);
  if (!self->detail.painted || !covers (&self->detail, viewport)) {
    update_layer (self, &self->whole, &fitted);
    draw_layer (&self->whole, cr, viewport);
    use_paper (self, cr);
    cairo_paint (cr);
  }
  cairo_restore (cr);
}
