/* Opens any bytes as a project, then computes, draws and lays out what opens. That must also save as
 * a file that opens again. */
#include "mw-fuzz.h"

#include "drawing/mw-paper.h"
#include "project/mw-project-file.h"
#include "worksheet/mw-parts.h"
#include "worksheet/mw-views.h"

/* More would only repeat the same code, slowly. */
#define MAX_DRAWN 3

static void
draw (const MwWorksheet *sheet)
{
  const MwPaper *paper = mw_paper_find ("a3", NULL);
  g_autoptr (GPtrArray) views = mw_views_draw (sheet, NULL);
  g_autoptr (GArray) remarks = mw_views_list_remarks (sheet);
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) pages =
    mw_page_lay_out (views, remarks, paper->long_side, paper->short_side, 0, &error);
  g_autoptr (MwParts) parts = mw_parts_collect (sheet);

  g_assert_true ((pages == NULL) != (error == NULL));
  g_assert_true (isfinite (mw_parts_weigh (parts)));
}

static void
assert_saves (MwProject *project)
{
  g_autoptr (GBytes) saved = mw_project_to_bytes (project);
  g_autoptr (GError) error = NULL;
  g_autoptr (MwProject) reopened = mw_project_load_bytes (saved, &error);

  g_assert_no_error (error);
  g_assert_cmpstr (mw_project_get_title (reopened), ==, mw_project_get_title (project));
  g_assert_cmpuint (mw_project_get_n_components (reopened), ==, mw_project_get_n_components (project));
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autoptr (GError) error = NULL;
  g_autoptr (MwProject) project = mw_project_load_bytes (bytes, &error);

  if (project == NULL) {
    g_assert_true (g_utf8_validate (error->message, -1, NULL));
    return 0;
  }
  for (guint i = 0; i < mw_project_get_n_components (project); i++) {
    const MwWorksheet *sheet = mw_component_get_worksheet (mw_project_get_component (project, i));

    if (sheet && i < MAX_DRAWN)
      draw (sheet);
  }
  assert_saves (project);
  return 0;
}
