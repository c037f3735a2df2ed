/* One component as an export sees it.
 *
 * Where a value is faulty the window shows the default in its place. A sheet that leaves the house
 * must not, so here such a component has no worksheet, only its problems. */
#pragma once

#include "project/mw-component.h"

/* Its names are single lines. */
typedef struct {
  char *id, *name, *type_name;
  MwWorksheet *sheet;   /* NULL where it cannot be computed */
  GPtrArray *problems;  /* sentences that say why not */
  GHashTable *formulas; /* by key: the values that the user typed as expressions */
} MwSubject;

MwSubject *mw_subject_new (MwComponent *component);
MwSubject *mw_subject_ref (MwSubject *self);
void mw_subject_unref (MwSubject *self);

/* A component that cannot be computed counts as failed. */
MwStatus mw_subject_get_status (const MwSubject *self);
/* As mw_views_list_remarks(), or else its problems. */
GArray *mw_subject_list_remarks (const MwSubject *self);
/* Its failed checks or problems as one paragraph; NULL where it has none. */
char *mw_subject_describe_failures (const MwSubject *self);
/* As mw_worksheet_describe_scope(). */
char *mw_subject_describe_scope (const MwSubject *self);
/* For the caption of a part, whose sizes do not tell where they come from. NULL without estimates. */
const char *mw_subject_warn_of_estimates (const MwSubject *self);
/* Puts the component's name before the message. */
void mw_subject_prefix_error (const MwSubject *self, GError **error);

/* A user's text as one printable line, cut short where it is longer than any page could use. */
char *mw_make_one_line (const char *text);
/* The same, whole. */
char *mw_make_paragraph (const char *text);
