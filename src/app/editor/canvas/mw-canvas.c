#include "app/editor/canvas/mw-canvas.h"

#include <adwaita.h>

#include "app/common/mw-idle-queue.h"
#include "app/editor/canvas/mw-screen-views.h"
#include "app/editor/canvas/mw-view-picker.h"
#include "app/editor/canvas/mw-viewer-input.h"
#include "app/editor/mw-style.h"
#include "app/editor/mw-watch.h"
#include "quantity/mw-i18n.h"

/* Finding out which views exist means drawing them all, which waits for the first frame or a pause in the
 * typing. */
#define OFFER_DELAY_MS 400

struct _MwCanvas {
  GtkWidget parent_instance;

  GtkWidget *content, *toolbar;
  MwViewPicker *picker;
  MwViewer *viewer;
  GtkLabel *pointed;
  AdwStatusPage *empty;

  MwWatch watch;
  MwPoint size;   /* that the views were laid out for */
  MwFocus wanted; /* where the first views lack the focused field's dimension */
  guint offer_source;
};

G_DEFINE_FINAL_TYPE (MwCanvas, mw_canvas, GTK_TYPE_WIDGET)

static guint key_activated_signal;

static gboolean
has_picked (MwCanvas *self, const char *choice)
{
  return g_str_equal (mw_view_picker_get_choice (self->picker), choice);
}

static MwDisplayList *
lay_out (MwCanvas *self, const MwWorksheet *sheet)
{
  const char *key = has_picked (self, MW_PICK_ALL) ? NULL : mw_view_picker_get_choice (self->picker);
  MwDisplayList *picked;

  if (sheet == NULL || self->size.x < 1 || self->size.y < 1)
    return NULL;
  picked = has_picked (self, MW_PICK_AUTOMATIC) ? NULL : mw_screen_views_lay_out (sheet, key, self->size);
  return picked ? picked : mw_screen_views_lay_out_legible (sheet, self->wanted, self->size);
}

static void
offer_views (GtkWidget *widget)
{
  MwCanvas *self = MW_CANVAS (widget);

  mw_view_picker_offer (self->picker, mw_watch_get_worksheet (&self->watch));
}

static void
on_pause (gpointer data)
{
  MW_CANVAS (data)->offer_source = 0;
  offer_views (data);
}

static const char *
explain_emptiness (MwCanvas *self)
{
  if (self->watch.component == NULL)
    return _ ("Select a component to see its drawing.");
  if (mw_watch_get_worksheet (&self->watch) == NULL)
    return _ ("This version of Millwright does not know the component’s type.");
  return _ ("These values give no drawing. The checks say what to change.");
}

static void
refresh (GtkWidget *widget)
{
  MwCanvas *self = MW_CANVAS (widget);
  MwDisplayList *list = lay_out (self, mw_watch_get_worksheet (&self->watch));
  const gboolean empty = list == NULL && self->size.x >= 1;

  mw_viewer_take_list (self->viewer, list);
  gtk_widget_set_sensitive (self->toolbar, mw_watch_get_worksheet (&self->watch) != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->empty), empty);
  if (empty)
    adw_status_page_set_description (self->empty, explain_emptiness (self));

  g_clear_handle_id (&self->offer_source, g_source_remove);
  self->offer_source = g_timeout_add_once (OFFER_DELAY_MS, on_pause, self);
}

static void
on_picked (MwCanvas *self)
{
  self->wanted = MW_NO_FOCUS;
  mw_viewer_fit (self->viewer);
  mw_watch_invalidate (&self->watch);
}

static void
on_pointed (MwCanvas *self, const char *key, const char *part)
{
  const MwWorksheet *sheet = mw_watch_get_worksheet (&self->watch);
  const MwEntry *entry = sheet && key ? mw_worksheet_find (sheet, key) : NULL;

  mw_label_show_text (self->pointed, entry ? _ (entry->field->name) : part);
}

static void
on_key_activated (MwCanvas *self, const char *key)
{
  g_signal_emit (self, key_activated_signal, 0, key);
}

static void
on_zoom_in (MwCanvas *self)
{
  mw_canvas_zoom (self, MW_ZOOM_STEP * MW_ZOOM_STEP);
}

static void
on_zoom_out (MwCanvas *self)
{
  mw_canvas_zoom (self, 1 / (MW_ZOOM_STEP * MW_ZOOM_STEP));
}

static void
mw_canvas_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
                   int *minimum_baseline, int *natural_baseline)
{
  gtk_widget_measure (MW_CANVAS (widget)->content, orientation, for_size, minimum, natural, NULL, NULL);
}

/* A zoomed drawing keeps its layout, since a new one would move what the user is looking at. */
static void
mw_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  MwCanvas *self = MW_CANVAS (widget);
  const MwViewport *viewport = mw_viewer_get_viewport (self->viewer);

  gtk_widget_allocate (self->content, width, height, baseline, NULL);
  if (mw_point_distance (viewport->size, self->size) > 0 && mw_viewport_is_fitted (viewport)) {
    const gboolean first = self->size.x < 1;

    self->size = viewport->size;
    /* The first drawing need not wait for another frame. */
    if (first)
      mw_viewer_take_list (self->viewer, lay_out (self, mw_watch_get_worksheet (&self->watch)));
    if (!first || mw_viewer_get_list (self->viewer) == NULL)
      mw_watch_invalidate (&self->watch);
  }
}

static void
mw_canvas_dispose (GObject *object)
{
  MwCanvas *self = MW_CANVAS (object);

  g_clear_handle_id (&self->offer_source, g_source_remove);
  mw_watch_clear (&self->watch);
  gtk_widget_dispose_template (GTK_WIDGET (self), MW_TYPE_CANVAS);

  G_OBJECT_CLASS (mw_canvas_parent_class)->dispose (object);
}

static void
mw_canvas_class_init (MwCanvasClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = mw_canvas_dispose;
  widget_class->measure = mw_canvas_measure;
  widget_class->size_allocate = mw_canvas_size_allocate;
  key_activated_signal = g_signal_new ("key-activated", MW_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                       NULL, G_TYPE_NONE, 1, G_TYPE_STRING);

  g_type_ensure (MW_TYPE_VIEW_PICKER);
  g_type_ensure (MW_TYPE_VIEWER);
  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_template_from_resource (widget_class, MW_EDITOR_RESOURCE ("mw-canvas.ui"));
  gtk_widget_class_bind_template_child (widget_class, MwCanvas, content);
  gtk_widget_class_bind_template_child (widget_class, MwCanvas, toolbar);
  gtk_widget_class_bind_template_child (widget_class, MwCanvas, picker);
  gtk_widget_class_bind_template_child (widget_class, MwCanvas, viewer);
  gtk_widget_class_bind_template_child (widget_class, MwCanvas, pointed);
  gtk_widget_class_bind_template_child (widget_class, MwCanvas, empty);
  gtk_widget_class_bind_template_callback (widget_class, on_picked);
  gtk_widget_class_bind_template_callback (widget_class, on_pointed);
  gtk_widget_class_bind_template_callback (widget_class, on_key_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_zoom_in);
  gtk_widget_class_bind_template_callback (widget_class, on_zoom_out);
  gtk_widget_class_bind_template_callback (widget_class, mw_canvas_fit);
}

static void
mw_canvas_init (MwCanvas *self)
{
  mw_style_ensure ();
  mw_watch_init (&self->watch, GTK_WIDGET (self), refresh);
  gtk_widget_init_template (GTK_WIDGET (self));
  mw_viewer_add_input (self->viewer);
}

void
mw_canvas_set_component (MwCanvas *self, MwComponent *component)
{
  const MwType *before =
    self->watch.component ? mw_component_get_component_type (self->watch.component) : NULL;

  if (!mw_watch_set_component (&self->watch, component))
    return;
  /* Two of a kind are compared in the same view. */
  if (component == NULL || mw_component_get_component_type (component) != before) {
    mw_view_picker_set_choice (self->picker, MW_PICK_AUTOMATIC);
    mw_view_picker_offer (self->picker, NULL);
  }
  mw_idle_queue_add_after_frame (GTK_WIDGET (self), offer_views);
  self->wanted = MW_NO_FOCUS;
  mw_canvas_fit (self);
}

static gboolean
list_shows (const MwDisplayList *list, const char *key)
{
  const char *interned = g_intern_string (key);

  for (guint i = 0; list && i < list->items->len; i++)
    if (mw_display_list_get (list, i)->key == interned)
      return TRUE;
  return FALSE;
}

void
mw_canvas_set_highlight (MwCanvas *self, const char *key)
{
  const MwWorksheet *sheet = mw_watch_get_worksheet (&self->watch);
  MwFocus wanted;

  mw_viewer_set_highlight (self->viewer, key);
  if (key == NULL || sheet == NULL || !has_picked (self, MW_PICK_AUTOMATIC) ||
      !mw_viewport_is_fitted (mw_viewer_get_viewport (self->viewer)) ||
      (!self->watch.stale && list_shows (mw_viewer_get_list (self->viewer), key)))
    return;
  wanted = mw_screen_views_find (sheet, key);
  if (wanted.field != self->wanted.field || wanted.view != self->wanted.view)
    mw_watch_invalidate (&self->watch);
  self->wanted = wanted;
}

void
mw_canvas_zoom (MwCanvas *self, double factor)
{
  mw_viewer_zoom (self->viewer, factor);
}

void
mw_canvas_fit (MwCanvas *self)
{
  mw_viewer_fit (self->viewer);
  gtk_widget_queue_allocate (GTK_WIDGET (self));
}
