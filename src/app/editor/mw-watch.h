/* Keeps a widget in step with a component: at most once a frame, and only while it is on screen. */
#pragma once

#include <gtk/gtk.h>

#include "project/mw-component.h"

typedef void (*MwRefreshFunc) (GtkWidget *widget);

typedef struct {
  MwComponent *component;

  GtkWidget *widget;
  MwRefreshFunc refresh;
  gboolean stale;
  guint tick;
} MwWatch;

/* The watch is a member of the widget, which clears it when it is disposed of. */
void mw_watch_init (MwWatch *self, GtkWidget *widget, MwRefreshFunc refresh);
void mw_watch_clear (MwWatch *self);

/* Returns whether that is another one than before. */
gboolean mw_watch_set_component (MwWatch *self, MwComponent *component);
/* NULL without a component, or for one of an unknown type. */
MwWorksheet *mw_watch_get_worksheet (const MwWatch *self);
/* Asks for a refresh although the component is the same. */
void mw_watch_invalidate (MwWatch *self);
