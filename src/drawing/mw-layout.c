/* Views start small and take turns to grow by one rung of the scales, the most deserving first,
 * until none can. Annotating is the dear part, so the search works with the margins that the
 * annotations took last time, and runs again only if they turn out to need more. */
#include "drawing/mw-layout.h"

#include "drawing/mw-annotate.h"
#include "drawing/mw-packing.h"
#include "drawing/mw-scale.h"

#define GUTTER 7.0
#define CAPTION_HEIGHT 8.5
#define SCALE_WIDTH 18.0 /* in a caption */
#define SCREEN_RUNG 1.08
#define SCREEN_STRIDE 4 /* rungs at a time, while there is much room */
#define SCREEN_GROWTH 1.15
#define AREA_PER_SHARE 9500.0 /* mm² */
#define A3_DIAGONAL 455.0     /* of the area for views */
#define LEAST_EXTENT 4.0
#define GREATEST_SCALE 50.5
#define MAX_ROUNDS 12

/* Extents are the longer side of the bare figure on an A3 sheet. */
static const struct {
  double shares, weight, first_extent, greatest_extent;
} ranks[] = {
  [MW_VIEW_MAIN] = { 4, 7, 170, G_MAXFLOAT },
  [MW_VIEW_SECOND] = { 2, 2.5, 115, 330 },
  [MW_VIEW_DETAIL] = { 1, 1, 65, 150 },
};

typedef struct {
  const MwView *view;
  guint leader; /* the slot whose scale it shares; its own if none */
  int rung;
  double fixed_scale; /* 0 where the search decides */
  gboolean stuck;
  double caption_width;
  MwPoint margin; /* what the annotations add to width and height */
  MwDisplayList *annotations;
  double annotated_scale;
  MwBox bounds; /* with the annotations, at that scale */
} Slot;

typedef struct {
  Slot slots[MW_MAX_PACKED];
  guint n_slots;
  MwBox area;
  gboolean on_paper;
} Layout;

MwView *
mw_view_new (const char *key, const char *title, MwFigure *figure, MwViewRank rank, MwViewFlags flags)
{
  MwView *self = g_new (MwView, 1);

  *self = (MwView){ key, title, figure, rank, flags };
  return self;
}

static void
free_view (MwView *self)
{
  mw_figure_free (self->figure);
  g_free (self);
}

GPtrArray *
mw_view_array_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) free_view);
}

static double
rung_scale (const Layout *self, int rung)
{
  return self->on_paper ? mw_scale_standard (rung) : pow (SCREEN_RUNG, rung);
}

static double
slot_scale (const Layout *self, const Slot *slot)
{
  const Slot *leader = &self->slots[slot->leader];

  return leader->fixed_scale > 0 ? leader->fixed_scale : rung_scale (self, leader->rung);
}

static MwPoint
bare_size (const Slot *slot, double scale)
{
  const MwBox bounds = slot->view->figure->list->bounds;

  return MW_POINT (mw_box_width (bounds) * scale, mw_box_height (bounds) * scale);
}

static double
bare_extent (const Slot *slot, double scale)
{
  const MwPoint size = bare_size (slot, scale);

  return fmax (fmax (size.x, size.y), 1e-3 * scale);
}

static gboolean
states_scale (const Layout *self, const Slot *slot)
{
  return self->on_paper && !(slot->view->flags & (MW_VIEW_CHART | MW_VIEW_SCHEMATIC));
}

static double
paper_factor (const Layout *self)
{
  return hypot (mw_box_width (self->area), mw_box_height (self->area)) / A3_DIAGONAL;
}

static MwPoint
slot_size (const Layout *self, const Slot *slot)
{
  const MwPoint size = mw_point_add (bare_size (slot, slot_scale (self, slot)), slot->margin);

  return MW_POINT (fmax (size.x, slot->caption_width) + GUTTER, size.y + CAPTION_HEIGHT + GUTTER);
}

static gboolean
fits (const Layout *self, MwPoint *centres)
{
  MwPoint sizes[MW_MAX_PACKED] = { { 0 } };

  for (guint i = 0; i < self->n_slots; i++)
    sizes[i] = slot_size (self, &self->slots[i]);
  return mw_pack (sizes, self->n_slots, self->area, centres);
}

static void
annotate (Layout *self, gboolean forget_margins)
{
  for (guint i = 0; i < self->n_slots; i++) {
    Slot *slot = &self->slots[i];
    const double scale = slot_scale (self, slot);
    const cairo_matrix_t matrix = mw_matrix_scale_and_move (scale, MW_ORIGIN);
    MwPoint margin;

    if (slot->annotated_scale != scale) {
      g_clear_pointer (&slot->annotations, mw_display_list_free);
      slot->annotations = mw_annotate (slot->view->figure, scale);
      slot->annotated_scale = scale;
      slot->bounds = mw_box_union (mw_box_transform (slot->view->figure->list->bounds, &matrix),
                                   slot->annotations->bounds);
    }
    margin = mw_point_subtract (MW_POINT (mw_box_width (slot->bounds), mw_box_height (slot->bounds)),
                                bare_size (slot, scale));
    slot->margin =
      forget_margins ? margin : MW_POINT (fmax (margin.x, slot->margin.x), fmax (margin.y, slot->margin.y));
  }
}

/* Sets each view to the greatest rung at which it is no longer than its first extent times the factor. */
static void
start_rungs (Layout *self, double factor)
{
  for (guint i = 0; i < self->n_slots; i++) {
    Slot *slot = &self->slots[i];
    const double scale =
      fmin (GREATEST_SCALE, ranks[slot->view->rank].first_extent * factor / bare_extent (slot, 1));

    slot->rung = 1 + (int) ceil (self->on_paper ? 3 * log10 (scale) : log (scale) / log (SCREEN_RUNG));
    while (rung_scale (self, slot->rung) > scale)
      slot->rung--;
  }
}

static Slot *
find_most_deserving (Layout *self)
{
  double least = G_MAXDOUBLE;
  Slot *found = NULL;

  for (guint i = 0; i < self->n_slots; i++) {
    Slot *slot = &self->slots[i];
    const double scale = slot_scale (self, slot);
    const MwPoint size = bare_size (slot, scale);
    /* A long, thin figure counts as if it had some depth. */
    const double claim =
      fmax (size.x * size.y, pow (bare_extent (slot, scale), 2) / 4) / ranks[slot->view->rank].weight;

    if (!slot->stuck && claim < least) {
      least = claim;
      found = slot;
    }
  }
  return found;
}

static void
grow (Layout *self, int stride)
{
  Slot *slot;

  for (guint i = 0; i < self->n_slots; i++)
    self->slots[i].stuck = self->slots[i].leader != i || self->slots[i].fixed_scale > 0;
  while ((slot = find_most_deserving (self))) {
    const double scale = rung_scale (self, slot->rung + stride);
    const gboolean alone_on_screen = !self->on_paper && self->n_slots == 1;
    const gboolean too_large =
      !alone_on_screen &&
      bare_extent (slot, scale) > ranks[slot->view->rank].greatest_extent * paper_factor (self);

    slot->rung += stride;
    slot->stuck = too_large || scale > GREATEST_SCALE || !fits (self, NULL);
    if (slot->stuck)
      slot->rung -= stride;
  }
}

static gboolean
search (Layout *self, double factor)
{
  /* Margins are first taken at about the size that views end up with. */
  start_rungs (self, 1.5 * factor);
  annotate (self, TRUE);
  for (guint round = 0; round < MAX_ROUNDS; round++) {
    start_rungs (self, factor);
    if (!fits (self, NULL))
      break;
    if (!self->on_paper)
      grow (self, SCREEN_STRIDE);
    grow (self, 1);
    annotate (self, FALSE);
    if (fits (self, NULL))
      return TRUE;
  }
  start_rungs (self, factor);
  annotate (self, TRUE);
  return fits (self, NULL);
}

static void
draw_slot (const Layout *self, const Slot *slot, MwPoint centre, MwDisplayList *list)
{
  const MwPoint offset =
    mw_point_subtract (MW_POINT (centre.x, centre.y - CAPTION_HEIGHT / 2), mw_box_centre (slot->bounds));
  const MwPoint caption_at = { centre.x, offset.y + slot->bounds.top + CAPTION_HEIGHT / 2 };
  g_autofree char *scale = states_scale (self, slot) ? mw_scale_format (slot->annotated_scale) : NULL;
  g_autofree char *caption = g_strjoin ("  ", slot->view->title, scale, NULL);

  mw_annotate_append (list, slot->view->figure, slot->annotations, slot->annotated_scale, offset);
  mw_display_list_add_text (
    list, caption,
    (MwText){ .at = caption_at, .height = MW_TEXT_LARGE, .align = MW_ALIGN_CENTRE, .bold = TRUE },
    MW_ROLE_TEXT);
}

/* The scale goes in and out as for mw_layout_on_paper(). Without a list, nothing is drawn. */
static gboolean
arrange (const GPtrArray *views, guint first, Layout layout, double factor, double *scale,
         MwDisplayList *list)
{
  MwPoint centres[MW_MAX_PACKED] = { { 0 } };
  gboolean done;

  for (guint i = 0; i < layout.n_slots; i++) {
    const MwView *view = g_ptr_array_index (views, first + i);
    const gboolean follows = i > 0 && (view->flags & MW_VIEW_SAME_SCALE);

    layout.slots[i] = (Slot){ .view = view, .leader = follows ? layout.slots[i - 1].leader : i };
    layout.slots[i].caption_width = mw_text_measure (view->title, MW_TEXT_LARGE, TRUE) +
                                    (states_scale (&layout, &layout.slots[i]) ? SCALE_WIDTH : 0);
    if (view->flags & MW_VIEW_CHART)
      layout.slots[i].fixed_scale = 1;
    else if (i == 0)
      layout.slots[i].fixed_scale = *scale;
  }

  done = search (&layout, factor) && fits (&layout, centres);
  if (done)
    *scale = 0;
  for (guint i = 0; i < layout.n_slots; i++) {
    if (done && list)
      draw_slot (&layout, &layout.slots[i], centres[i], list);
    if (done && *scale == 0 && states_scale (&layout, &layout.slots[i]))
      *scale = layout.slots[i].annotated_scale;
    mw_display_list_free (layout.slots[i].annotations);
  }
  return done;
}

static double
count_shares (const GPtrArray *views, guint first, guint n_views)
{
  double shares = 0;

  for (guint i = first; i < first + n_views; i++) {
    const MwView *view = g_ptr_array_index (views, i);

    shares += ranks[view->rank].shares;
  }
  return shares;
}

static guint
count_for_sheet (const GPtrArray *views, guint first, MwBox area)
{
  /* One share over is better than a sheet with a single detail. */
  const double capacity = mw_box_width (area) * mw_box_height (area) / AREA_PER_SHARE + 1;
  guint count = 1;

  for (; first + count < views->len && count < MW_MAX_PACKED; count++) {
    const MwView *next = g_ptr_array_index (views, first + count);

    if ((next->flags & MW_VIEW_NEW_SHEET) || count_shares (views, first, count + 1) > capacity)
      break;
  }
  return count;
}

/* Up to full size, a main view keeps the scale that it would have alone on the sheet. */
static double
reserve_scale (const GPtrArray *views, guint first, Layout layout)
{
  const MwView *view = g_ptr_array_index (views, first);
  double scale = 0;

  layout.n_slots = 1;
  if (view->rank != MW_VIEW_MAIN || !arrange (views, first, layout, paper_factor (&layout), &scale, NULL))
    return 0;
  return scale <= 1 ? scale : 0;
}

guint
mw_layout_on_paper (const GPtrArray *views, guint first, MwBox area, double *scale, MwDisplayList *list)
{
  Layout layout = { .area = area, .on_paper = TRUE };
  double factor = paper_factor (&layout);

  if (*scale == 0)
    *scale = reserve_scale (views, first, layout);
  for (layout.n_slots = count_for_sheet (views, first, area); layout.n_slots > 1; layout.n_slots--)
    if (arrange (views, first, layout, factor, scale, list))
      return layout.n_slots;
  while (factor * ranks[MW_VIEW_MAIN].first_extent > LEAST_EXTENT) {
    if (arrange (views, first, layout, factor, scale, list))
      return 1;
    factor /= 2;
  }
  return 0;
}

MwDisplayList *
mw_layout_on_screen (const GPtrArray *views, double width, double height)
{
  MwDisplayList *list = mw_display_list_new ();
  Layout layout = { .n_slots = MIN (views->len, MW_MAX_PACKED) };
  const double needed =
    layout.n_slots > 1 ? count_shares (views, 0, layout.n_slots) * AREA_PER_SHARE * 0.6 : 0;
  double growth = fmax (1, sqrt (needed / (fmax (width, 1) * fmax (height, 1))));
  double scale = 0;

  for (guint attempt = 0; attempt < 100; attempt++) {
    layout.area = list->page = (MwBox){ 0, 0, fmax (width, 1) * growth, fmax (height, 1) * growth };
    if (layout.n_slots == 0 || arrange (views, 0, layout, 0.45, &scale, list))
      break;
    growth *= SCREEN_GROWTH;
  }
  return list;
}
