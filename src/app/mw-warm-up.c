#include "app/mw-warm-up.h"

#include "components/mw-registry.h"
#include "drawing/mw-font.h"
#include "mw-config.h"
#include "worksheet/mw-plan.h"

static GtkIconTheme *
get_icon_theme (void)
{
  return gtk_icon_theme_get_for_display (gdk_display_get_default ());
}

/* Returns the thread's font map, with the drawings' fonts loaded. */
static gpointer
prepare_for_drawing (gpointer unused)
{
  for (guint bold = 0; bold < 2; bold++) {
    g_autoptr (PangoLayout) layout = mw_font_create_layout (bold != 0);

    pango_layout_set_text (layout, "Ø 1.2 mm", -1);
    pango_layout_get_size (layout, NULL, NULL);
  }
  for (const MwType *const *type = mw_registry_list (); *type; type++)
    mw_plan_get (*type);
  return g_object_ref (pango_cairo_font_map_get_default ());
}

/* GTK reads the icon theme at once, and forgets it again each time that a library adds icons. So the theme's
 * folders are held back until all have. */
MwWarmUp
mw_warm_up_begin (void)
{
  MwWarmUp self;

  gtk_init ();
  self.worker = g_thread_new ("warm-up", prepare_for_drawing, NULL);
  self.icon_folders = gtk_icon_theme_get_search_path (get_icon_theme ());
  gtk_icon_theme_set_search_path (get_icon_theme (), (const char *[]){ NULL });
  return self;
}

static void
read_icon_theme (GTask *task, gpointer theme, gpointer unused, GCancellable *cancellable)
{
  g_task_return_boolean (task, gtk_icon_theme_has_icon (theme, MW_APP_ID));
}

void
mw_warm_up_end (MwWarmUp self)
{
  g_autoptr (PangoFontMap) fonts = g_thread_join (self.worker);
  g_autoptr (GTask) task = g_task_new (get_icon_theme (), NULL, NULL, NULL);

  pango_cairo_font_map_set_default (PANGO_CAIRO_FONT_MAP (fonts));
  gtk_icon_theme_set_search_path (get_icon_theme (), (const char *const *) self.icon_folders);
  g_strfreev (self.icon_folders);
  g_task_run_in_thread (task, read_icon_theme);
}
