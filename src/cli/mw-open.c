/* Opens the project that a command works on. */
#include "cli/mw-cli.h"

#include "project/mw-edit.h"
#include "project/mw-project-file.h"
#include "quantity/mw-error.h"

/* One wrong value spoils all that link to it, so a fault that is not in a link is named first. */
static gboolean
validate_all (MwProject *project, GError **error)
{
  g_autoptr (GError) first = NULL;

  for (guint i = 0; i < mw_project_get_n_components (project); i++) {
    g_autoptr (GError) fault = NULL;

    if (mw_component_validate (mw_project_get_component (project, i), &fault))
      continue;
    if (first == NULL || (first->code == MW_ERROR_LINK && fault->code != MW_ERROR_LINK)) {
      g_clear_error (&first);
      first = g_steal_pointer (&fault);
    }
  }
  if (first == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&first));
  return FALSE;
}

static gboolean
validate_one (MwProject *project, const char *id, GError **error)
{
  MwComponent *component = mw_project_find (project, id, error);

  return component && mw_component_validate (component, error);
}

MwProject *
mw_open_project (const char *path, const char *id, const MwArguments *arguments, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (MwProject) project = mw_project_load (file, error);
  MwUnitSystem units;

  if (project == NULL)
    return NULL;
  units = mw_project_get_units (project);
  if (!mw_arguments_get_units (arguments, &units, error))
    return NULL;
  mw_project_set_units (project, units);
  if (!(id ? validate_one (project, id, error) : validate_all (project, error)))
    return NULL;
  return g_steal_pointer (&project);
}
