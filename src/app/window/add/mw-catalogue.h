/* All that can be added to a project, and the words that find it in any language. Needs no display. */
#pragma once

#include "worksheet/mw-type.h"

/* From the worst to the best. */
typedef enum {
  MW_MATCH_NONE,
  MW_MATCH_IN_PART,        /* only some of the query's words */
  MW_MATCH_IN_DESCRIPTION, /* or among its choices */
  MW_MATCH_IN_WORDS,
  MW_MATCH_IN_NAME,
  MW_MATCH_WHOLE_WORD,
  MW_MATCH_WHOLE_NAME,
} MwMatch;

typedef struct {
  const MwType *type;
  const MwStarter *starter;           /* NULL for the type at its defaults */
  const char *name, *summary, *group; /* translated */

  GString *names, *words, *description; /* folded for searching; each holds the one before */
} MwCatalogueEntry;

/* Of MwCatalogueEntry: the jobs, those with a rank first, then the types. */
GPtrArray *mw_catalogue_new (void);

/* A word of the query may also occur within another, so that "Naht" finds "Nietnaht". Case, accents and
 * hyphens do not count. */
MwMatch mw_catalogue_entry_match (const MwCatalogueEntry *self, const char *query);
