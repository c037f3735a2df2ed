#include "app/mw-warm-up.h"

#include "app/mw-resources.h"
#include "components/mw-registry.h"
#include "drawing/mw-text.h"
#include "mw-config.h"
#include "worksheet/mw-plan.h"

#define SAMPLE_TEXT "Millwright"

static void
run_in_thread (gpointer source, GTaskThreadFunc run)
{
  g_autoptr (GTask) task = g_task_new (source, NULL, NULL, NULL);

  g_task_run_in_thread (task, run);
}

/* The first SVG brings in the loader's module. */
static void
load_svg_and_rules (GTask *task, gpointer source, gpointer unused, GCancellable *cancellable)
{
  g_autoptr (GBytes) svg =
    g_resources_lookup_data (MW_RESOURCE_PATH "icons/scalable/actions/mw-list-symbolic.svg", 0, NULL);
  g_autoptr (GdkTexture) icon = gdk_texture_new_from_bytes (svg, NULL);

  for (const MwType *const *type = mw_registry_list (); *type; type++)
    mw_plan_get (*type);
  g_task_return_boolean (task, icon != NULL);
}

static void
load_font (PangoLayout *layout)
{
  pango_layout_set_text (layout, SAMPLE_TEXT, -1);
  pango_layout_get_size (layout, NULL, NULL);
  g_object_unref (layout);
}

static PangoLayout *
create_interface_layout (PangoWeight weight)
{
  g_autoptr (GtkWidget) label = g_object_ref_sink (gtk_label_new (NULL));
  g_autoptr (PangoFontDescription) font = pango_font_description_new ();
  PangoLayout *layout = gtk_widget_create_pango_layout (label, NULL);

  pango_font_description_set_weight (font, weight);
  pango_layout_set_font_description (layout, font);
  return layout;
}

/* The fonts load while GTK reads the icon theme in a thread, for which libadwaita's start would only wait. */
void
mw_warm_up (void)
{
  gtk_init ();
  run_in_thread (NULL, load_svg_and_rules);
  gtk_icon_theme_get_for_display (gdk_display_get_default ());
  load_font (create_interface_layout (PANGO_WEIGHT_NORMAL));
  load_font (create_interface_layout (PANGO_WEIGHT_BOLD));
  load_font (mw_text_create_layout (FALSE));
  load_font (mw_text_create_layout (TRUE));
}

static void
read_icon_theme (GTask *task, gpointer theme, gpointer unused, GCancellable *cancellable)
{
  g_task_return_boolean (task, gtk_icon_theme_has_icon (theme, MW_APP_ID));
}

/* Adding our own icons has made the theme forget its index. It reads it again while the window is built. */
void
mw_warm_up_icon_theme (void)
{
  run_in_thread (gtk_icon_theme_get_for_display (gdk_display_get_default ()), read_icon_theme);
}
