/* millwright [FILE...]: opens the window. */
#include "app/mw-application.h"

int
main (int argc, char **argv)
{
  g_autoptr (MwApplication) application = mw_application_new ();

  return g_application_run (G_APPLICATION (application), argc, argv);
}
