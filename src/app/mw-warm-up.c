#include "app/mw-warm-up.h"

#include "components/mw-registry.h"
#include "mw-config.h"
#include "worksheet/mw-plan.h"

static GtkIconTheme *
get_icon_theme (void)
{
  return gtk_icon_theme_get_for_display (gdk_display_get_default ());
}

static void
compile_rules (GTask *task, gpointer unused_source, gpointer unused_data, GCancellable *cancellable)
{
  for (const MwType *const *type = mw_registry_list (); *type; type++)
    mw_plan_get (*type);
  g_task_return_boolean (task, TRUE);
}

/* GTK reads the icon theme at once, and forgets it again each time that a library adds icons. So the theme's
 * folders are held back until all have. */
GStrv
mw_warm_up_begin (void)
{
  g_autoptr (GTask) task = g_task_new (NULL, NULL, NULL, NULL);
  GStrv icon_folders;

  gtk_init ();
  g_task_run_in_thread (task, compile_rules);
  icon_folders = gtk_icon_theme_get_search_path (get_icon_theme ());
  gtk_icon_theme_set_search_path (get_icon_theme (), (const char *[]){ NULL });
  return icon_folders;
}

static void
read_icon_theme (GTask *task, gpointer theme, gpointer unused, GCancellable *cancellable)
{
  g_task_return_boolean (task, gtk_icon_theme_has_icon (theme, MW_APP_ID));
}

void
mw_warm_up_end (GStrv icon_folders)
{
  g_autoptr (GTask) task = g_task_new (get_icon_theme (), NULL, NULL, NULL);

  gtk_icon_theme_set_search_path (get_icon_theme (), (const char *const *) icon_folders);
  g_strfreev (icon_folders);
  g_task_run_in_thread (task, read_icon_theme);
}
