/* millwright [FILE...]: opens the window. */
#include "app/mw-application.h"

#include <signal.h>

#include "app/mw-options.h"

int
main (int argc, char **argv)
{
  g_autoptr (MwApplication) application = NULL;

  /* A limit on file sizes should end in a message, as a full disk does. */
  signal (SIGXFSZ, SIG_IGN);
  mw_options_init_locale (argv);

  application = mw_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
