#include "app/editor/mw-watch.h"

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  MwWatch *self = data;

  self->tick = 0;
  self->stale = FALSE;
  self->refresh (widget);
  return G_SOURCE_REMOVE;
}

static void
schedule (MwWatch *self)
{
  if (self->stale && self->tick == 0 && gtk_widget_get_mapped (self->widget))
    self->tick = gtk_widget_add_tick_callback (self->widget, on_tick, self, NULL);
}

void
mw_watch_init (MwWatch *self, GtkWidget *widget, MwRefreshFunc refresh)
{
  *self = (MwWatch){ .widget = widget, .refresh = refresh, .stale = TRUE };
  g_signal_connect_data (widget, "map", G_CALLBACK (schedule), self, NULL,
                         G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

void
mw_watch_clear (MwWatch *self)
{
  mw_watch_set_component (self, NULL);
  if (self->tick)
    gtk_widget_remove_tick_callback (self->widget, self->tick);
  self->tick = 0;
}

gboolean
mw_watch_set_component (MwWatch *self, MwComponent *component)
{
  if (self->component == component)
    return FALSE;
  if (self->component)
    g_signal_handlers_disconnect_by_data (self->component, self);
  g_set_object (&self->component, component);
  if (component)
    g_signal_connect_swapped (component, "changed", G_CALLBACK (mw_watch_invalidate), self);
  mw_watch_invalidate (self);
  return TRUE;
}

MwWorksheet *
mw_watch_get_worksheet (const MwWatch *self)
{
  return self->component ? mw_component_get_worksheet (self->component) : NULL;
}

void
mw_watch_invalidate (MwWatch *self)
{
  self->stale = TRUE;
  schedule (self);
}
