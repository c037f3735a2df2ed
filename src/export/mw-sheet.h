/* One sheet of an export: a display list, and for reports typeset paragraphs and links. It is plain
 * data that any thread may paint. Coordinates are mm with y up. */
#pragma once

#include "drawing/mw-figure.h"
#include "export/report/mw-paragraph.h"

/* A place for the PDF's outline and the report's contents. */
typedef struct {
  char *title; /* plain */
  guint level; /* 0 is the highest */
  double y;
} MwBookmark;

typedef struct {
  MwBox box;
  guint chapter, bookmark; /* counted within that chapter */
} MwSheetLink;

/* What a CAD program needs to draw a length or an angle by itself. */
typedef struct {
  guint annotation; /* that of the items that show it */
  MwPoint from, to; /* of an angle: its vertex, and the start of its arc */
  MwSide side;
  MwPoint on_line, text_at;
  double sweep; /* 0 for a length */
  char *text;   /* "<>" stands for the measurement */
} MwSheetDimension;

typedef struct {
  MwDisplayList *list;
  GArray *paragraphs;   /* of MwParagraph */
  GArray *bookmarks;    /* of MwBookmark */
  GArray *links;        /* of MwSheetLink */
  GArray *dimensions;   /* of MwSheetDimension */
  double magnification; /* from the sheet to a file at full size; else 1 */
} MwSheet;

MwSheet *mw_sheet_new (MwPoint size);
/* Takes a list that has its page. */
MwSheet *mw_sheet_new_for_list (MwDisplayList *list);
void mw_sheet_free (MwSheet *self);
/* An array that owns the leaves put into it. */
GPtrArray *mw_sheet_array_new (void);

MwPoint mw_sheet_get_size (const MwSheet *self);
void mw_sheet_add_bookmark (MwSheet *self, const char *title, guint level, double y);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MwSheet, mw_sheet_free)
