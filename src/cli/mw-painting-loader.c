/* Stands in for the painting code, and loads its module at the first call. */
#include <stdlib.h>

#include "cli/mw-cli.h"
#include "cli/mw-painting-module.h"
#include "mw-config.h"
#include "quantity/mw-i18n.h"

#define MODULE_NAME "painting." G_MODULE_SUFFIX

/* Beside the program in a build tree, else under the program's prefix, wherever that has been staged. */
static char *
find_module (void)
{
  static const char *const places[] = { "../" MODULE_NAME, "../../" MW_LIBDIR "/millwright/" MODULE_NAME };
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);

  for (guint i = 0; program && i < G_N_ELEMENTS (places); i++) {
    g_autofree char *path = g_canonicalize_filename (places[i], program);

    if (g_file_test (path, G_FILE_TEST_IS_REGULAR))
      return g_steal_pointer (&path);
  }
  return g_canonicalize_filename (MW_LIBDIR "/millwright/" MODULE_NAME, MW_PREFIX);
}

/* Files are written only once they are complete, so to leave from here loses nothing. */
static gpointer
load_module (gpointer unused)
{
  g_autofree char *path = find_module ();
  GModule *module = g_module_open (path, G_MODULE_BIND_LOCAL);
  gpointer functions = NULL;

  if (module == NULL || !g_module_symbol (module, "mw_painting_module", &functions)) {
    mw_print_message (_ ("Millwright is not completely installed: %s"), g_module_error ());
    exit (MW_EXIT_ERROR);
  }
  return functions;
}

static const MwPaintingModule *
get_module (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, load_module, NULL);
}

double
mw_font_measure_character (gunichar character, gboolean bold)
{
  return get_module ()->measure_character (character, bold);
}

guint
mw_paragraph_count_lines (const MwParagraph *self)
{
  return get_module ()->count_lines (self);
}

MwWriter *
mw_pdf_writer_new (const MwJob *job, GString *output)
{
  return get_module ()->new_pdf_writer (job, output);
}

MwWriter *
mw_png_writer_new (const MwJob *job, GString *output)
{
  return get_module ()->new_png_writer (job, output);
}
