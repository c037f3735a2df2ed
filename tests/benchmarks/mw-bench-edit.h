/* The edit that the benchmarks repeat. */
#pragma once

#include "project/mw-project.h"

/* Changes the first length of the first component by up to one part in a hundred, as a keystroke does. */
void mw_bench_edit (MwProject *project, guint turn);
