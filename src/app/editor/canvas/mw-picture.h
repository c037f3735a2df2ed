/* A display list as pixels, so that panning and zooming move an image instead of stroking lines.
 *
 * It keeps two images of the area's size, whatever the zoom: the part that was last painted sharp,
 * and the whole page, which fills in round it while the viewport moves. Needs no display. */
#pragma once

#include "app/editor/canvas/mw-viewport.h"
#include "drawing/mw-pen.h"

typedef struct {
  MwTheme theme;
  const char *highlight; /* an interned key, or NULL */
  int device_scale;
} MwLook;

typedef struct _MwPicture MwPicture;

/* The list must outlive the picture. */
MwPicture *mw_picture_new (const MwDisplayList *list);
/* Keeps the memory of the images, which costs more to get than to clear. */
void mw_picture_set_list (MwPicture *self, const MwDisplayList *list);
void mw_picture_free (MwPicture *self);

/* Fills the viewport's area of a context whose units are pixels. A moving picture is drawn from the
 * images at hand where there are any; one at rest is painted anew unless it is sharp already. */
void mw_picture_draw (MwPicture *self, cairo_t *cr, const MwViewport *viewport, MwLook look, gboolean moving);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MwPicture, mw_picture_free)
