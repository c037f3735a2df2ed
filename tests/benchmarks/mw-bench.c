#include "benchmarks/mw-bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

double
mw_bench_now (void)
{
  return g_get_monotonic_time () / 1000.0;
}

static int
compare (const void *a, const void *b)
{
  const double *first = a, *second = b;

  return (*first > *second) - (*first < *second);
}

double
mw_bench_median (double *samples, guint n_samples)
{
  qsort (samples, n_samples, sizeof *samples, compare);
  return samples[n_samples / 2];
}

double
mw_bench_resident_memory (void)
{
  g_autofree char *status = NULL;

  g_assert_true (g_file_get_contents ("/proc/self/status", &status, NULL, NULL));
  return g_ascii_strtod (strstr (status, "VmRSS:") + strlen ("VmRSS:"), NULL) / 1024;
}

void
mw_bench_print (const char *name, double value)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  printf ("%s %s\n", name, g_ascii_formatd (number, sizeof number, "%.3f", value));
  fflush (stdout);
}
