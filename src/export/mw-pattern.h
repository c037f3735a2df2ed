/* A flat part as its template shows it: at the model's scale, with the kerf, and with its words. */
#pragma once

#include "export/mw-job.h"
#include "worksheet/mw-parts.h"

typedef struct {
  MwFigure *figure;
  char *name;
  char *making; /* "8 pieces · Oak · 80 mm thick" */
} MwPattern;

/* One for each flat part, as MwPattern. */
GPtrArray *mw_pattern_collect (const MwJob *job, const MwSubject *subject, GError **error);

/* Turned by the angle, with its dimensions placed. */
MwDisplayList *mw_pattern_draw (const MwPattern *self, double angle);

/* "Scale 1:1. Lengths in mm.", with the model's scale and the kerf where there are any. */
char *mw_pattern_describe_size (const MwJob *job);
