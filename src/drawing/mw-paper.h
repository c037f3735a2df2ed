/* The sizes of paper. */
#pragma once

#include <glib.h>

typedef struct {
  const char *key;
  const char *name;
  double long_side, short_side;
} MwPaper;

/* Ends with an empty element. */
const MwPaper *mw_paper_list (void);
const MwPaper *mw_paper_find (const char *key, GError **error);
