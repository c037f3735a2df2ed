/* The edit that the benchmarks repeat. */
#pragma once

#include "project/mw-project.h"

/* The first, or its first member where it gathers others: a mill or a survey has few lengths of its own. */
MwComponent *mw_bench_find_edited (MwProject *project);
/* Changes the component's first typed length or flow by up to one part in a hundred, as a keystroke does. */
void mw_bench_edit (MwProject *project, MwComponent *component, guint turn);
