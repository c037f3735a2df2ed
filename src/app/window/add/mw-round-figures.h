/* New components in round figures of the project's units: 10 ft for a default of 3 m. Needs no display. */
#pragma once

#include "project/mw-project.h"

/* As mw_project_add_starter(). A value stays as its type gives it where a round one would upset a check.
 * A type that is always a survey starts with its measurements unknown. */
MwComponent *mw_project_add_in_round_figures (MwProject *project, const MwType *type,
                                              const MwStarter *starter, GError **error);
