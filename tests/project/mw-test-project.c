/* Short ways to build and read projects, each asserting that it worked. */
#include "mw-test-project.h"

#include <ftw.h>
#include <stdio.h>

#include "components/mw-registry.h"

MwComponent *
add_seam (MwProject *project, const char *id)
{
  MwComponent *seam = mw_project_add (project, mw_registry_find ("riveted-seam", NULL), id, NULL);

  g_assert_nonnull (seam);
  return seam;
}

void
set_value (MwProject *project, const char *id, const char *key, const char *text)
{
  g_autoptr (GError) error = NULL;

  mw_project_set_value (project, mw_project_find (project, id, NULL), key, text, MW_EDIT_DEFAULT, &error);
  g_assert_no_error (error);
}

double
get_value (MwProject *project, const char *id, const char *key)
{
  return mw_worksheet_get (mw_component_get_worksheet (mw_project_find (project, id, NULL)), key);
}

const char *
get_text (MwProject *project, const char *id, const char *key)
{
  return mw_component_get_text (mw_project_find (project, id, NULL), key);
}

MwProject *
load_json (const char *json, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new_take (g_strdelimit (g_strdup (json), "'", '"'), strlen (json));

  return mw_project_load_bytes (bytes, error);
}

MwProject *
load_components (const char *components)
{
  g_autofree char *json =
    g_strconcat ("{'format': 'millwright', 'version': 1, 'components': [", components, "]}", NULL);
  g_autoptr (GError) error = NULL;
  MwProject *project = load_json (json, &error);

  g_assert_no_error (error);
  return project;
}

char *
to_text (MwProject *project)
{
  g_autoptr (GBytes) bytes = mw_project_to_bytes (project);

  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static int
remove_entry (const char *path, const struct stat *status, int type, struct FTW *place)
{
  return remove (path);
}

static char *scratch_folder;

static void
run_in_scratch_folder (gconstpointer test)
{
  g_assert_cmpstr (g_get_user_data_dir (), ==, scratch_folder);
  g_assert_cmpint (mkdir (scratch_folder, 0700), ==, 0);
  ((GTestFunc) test) ();
  g_assert_cmpint (nftw (scratch_folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS), ==, 0);
}

void
add_scratch_test (const char *path, GTestFunc test)
{
  if (scratch_folder == NULL) {
    g_autofree char *name = g_uuid_string_random ();

    scratch_folder = g_strconcat (g_get_tmp_dir (), "/millwright-", name, NULL);
    g_setenv ("XDG_DATA_HOME", scratch_folder, TRUE);
    g_setenv ("XDG_CACHE_HOME", scratch_folder, TRUE);
  }
  g_test_add_data_func (path, test, run_in_scratch_folder);
}

GFile *
make_scratch_file (const char *name)
{
  return g_file_new_build_filename (scratch_folder, name, NULL);
}

char *
read_text (GFile *file)
{
  char *text = NULL;

  g_assert_true (g_file_get_contents (g_file_peek_path (file), &text, NULL, NULL));
  return text;
}

void
write_text (GFile *file, const char *text)
{
  g_assert_true (g_file_set_contents (g_file_peek_path (file), text, -1, NULL));
}
