/* millwright-cli check: computes a project file. */
#include "cli/mw-cli.h"

#include "project/mw-project-file.h"
#include "quantity/mw-i18n.h"

static MwExit
run (const MwArguments *arguments, GError **error)
{
  g_autoptr (MwProject) project =
    mw_open_project (mw_arguments_get_operand (arguments, 0), NULL, arguments, error);

  if (project == NULL)
    return MW_EXIT_ERROR;
  mw_print_warnings (mw_project_get_warnings (project));
  return mw_print_results (project, arguments);
}

const MwCommand mw_check_command = {
  .name = "check",
  .operands = N_ ("FILE"),
  .summary = N_ ("Compute and check every component of a project"),
  .min_operands = 1,
  .max_operands = 1,
  .options = (const MwOption[]){ MW_JSON_OPTION, { NULL } },
  .run = run,
};
