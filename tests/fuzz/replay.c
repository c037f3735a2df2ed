/* Runs a fuzz target on each file of a folder, as an ordinary test that needs no libFuzzer. */
#include "mw-fuzz.h"

#include <glib.h>

static void
replay (gconstpointer path)
{
  g_autofree char *contents = NULL;
  gsize size;

  g_assert_true (g_file_get_contents (path, &contents, &size, NULL));
  g_assert_cmpint (LLVMFuzzerTestOneInput ((const uint8_t *) contents, size), ==, 0);
}

int
main (int argc, char **argv)
{
  g_autoptr (GDir) folder = NULL;
  const char *name;

  g_test_init (&argc, &argv, NULL);
  folder = g_dir_open (INPUT_FOLDER, 0, NULL);
  g_assert_nonnull (folder);
  while ((name = g_dir_read_name (folder))) {
    g_autofree char *test_path = g_strconcat ("/replay/", name, NULL);

    g_test_add_data_func_full (test_path, g_build_filename (INPUT_FOLDER, name, NULL), replay, g_free);
  }
  return g_test_run ();
}
