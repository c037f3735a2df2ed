/* The application: its windows, its command line and its own actions. */
#include "app/mw-application.h"

#include "mw-config.h"

struct _MwApplication {
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE (MwApplication, mw_application, ADW_TYPE_APPLICATION)

static void
mw_application_activate (GApplication *application)
{
  gtk_window_present (GTK_WINDOW (adw_application_window_new (GTK_APPLICATION (application))));
}

static void
mw_application_class_init (MwApplicationClass *klass)
{
  G_APPLICATION_CLASS (klass)->activate = mw_application_activate;
}

static void
mw_application_init (MwApplication *self)
{
}

MwApplication *
mw_application_new (void)
{
  return g_object_new (MW_TYPE_APPLICATION, "application-id", MW_APP_ID, NULL);
}
