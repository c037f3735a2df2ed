#include "app/editor/canvas/mw-viewer.h"

#include "app/editor/canvas/mw-picture.h"
#include "app/editor/mw-style.h"

#define REST_MS 120

struct _MwViewer {
  GtkWidget parent_instance;

  MwDisplayList *list;
  MwPicture *picture;
  MwViewport viewport;
  const char *highlight;
  guint rest_source; /* runs while the viewport moves */
};

G_DEFINE_FINAL_TYPE (MwViewer, mw_viewer, GTK_TYPE_WIDGET)

static void
on_rest (gpointer data)
{
  MwViewer *self = data;

  self->rest_source = 0;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
show_movement (MwViewer *self)
{
  g_clear_handle_id (&self->rest_source, g_source_remove);
  self->rest_source = g_timeout_add_once (REST_MS, on_rest, self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
mw_viewer_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  MW_VIEWER (widget)->viewport.size = MW_POINT (width, height);
}

static void
mw_viewer_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  MwViewer *self = MW_VIEWER (widget);
  const MwLook look = { mw_style_get_theme (), self->highlight, gtk_widget_get_scale_factor (widget) };
  const graphene_rect_t area = { .size = { (float) self->viewport.size.x, (float) self->viewport.size.y } };
  cairo_t *cr;

  if (self->list == NULL)
    return;
  cr = gtk_snapshot_append_cairo (snapshot, &area);
  mw_picture_draw (self->picture, cr, &self->viewport, look, self->rest_source != 0);
  cairo_destroy (cr);
}

static void
mw_viewer_dispose (GObject *object)
{
  MwViewer *self = MW_VIEWER (object);

  g_clear_handle_id (&self->rest_source, g_source_remove);
  g_clear_pointer (&self->picture, mw_picture_free);
  g_clear_pointer (&self->list, mw_display_list_free);

  G_OBJECT_CLASS (mw_viewer_parent_class)->dispose (object);
}

static void
mw_viewer_class_init (MwViewerClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = mw_viewer_dispose;
  widget_class->size_allocate = mw_viewer_size_allocate;
  widget_class->snapshot = mw_viewer_snapshot;

  g_signal_new ("key-activated", MW_TYPE_VIEWER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_STRING);
  g_signal_new ("pointed", MW_TYPE_VIEWER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                G_TYPE_STRING, G_TYPE_STRING);
  gtk_widget_class_set_css_name (widget_class, "viewer");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
mw_viewer_init (MwViewer *self)
{
  self->picture = mw_picture_new (NULL);
  self->viewport.page = (MwBox){ 0, 0, 1, 1 };
  mw_viewport_fit (&self->viewport);
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  mw_style_follow_theme (GTK_WIDGET (self));
}

void
mw_viewer_take_list (MwViewer *self, MwDisplayList *list)
{
  g_clear_handle_id (&self->rest_source, g_source_remove);
  g_clear_pointer (&self->list, mw_display_list_free);
  self->list = list;
  mw_picture_set_list (self->picture, list);
  if (list)
    self->viewport.page = list->page;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

const MwDisplayList *
mw_viewer_get_list (MwViewer *self)
{
  return self->list;
}

const MwViewport *
mw_viewer_get_viewport (MwViewer *self)
{
  return &self->viewport;
}

void
mw_viewer_set_highlight (MwViewer *self, const char *key)
{
  self->highlight = g_intern_string (key);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
mw_viewer_zoom_at (MwViewer *self, double factor, MwPoint point)
{
  mw_viewport_zoom_at (&self->viewport, factor, point);
  show_movement (self);
}

void
mw_viewer_zoom (MwViewer *self, double factor)
{
  mw_viewer_zoom_at (self, factor, mw_point_scale (self->viewport.size, 0.5));
}

void
mw_viewer_pan (MwViewer *self, MwPoint pixels)
{
  mw_viewport_pan (&self->viewport, pixels);
  show_movement (self);
}

void
mw_viewer_fit (MwViewer *self)
{
  mw_viewport_fit (&self->viewport);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}
