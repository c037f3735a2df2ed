/* Timing for the benchmarks. Each program prints lines of "name value" for the script that judges them. */
#pragma once

#include <glib.h>

/* In ms. */
double mw_bench_now (void);
/* Sorts the samples. */
double mw_bench_median (double *samples, guint n_samples);
/* In MB. */
double mw_bench_resident_memory (void);
void mw_bench_print (const char *name, double value);
