/* What the files of this folder share about projects and components. */
#pragma once

#include "project/mw-history.h"
#include "project/mw-project.h"

struct _MwComponent {
  GObject parent_instance;

  MwProject *project; /* which owns it; NULL once deleted */
  guint position;
  MwRecord *record;
  MwUnitSystem units;
  GStrv targets; /* the ids of the other components that it links to */

  MwWorksheet *sheet;  /* NULL until computed */
  GHashTable *faults;  /* from key to GError; NULL where there are none */
  gboolean unreliable; /* its results rest on a stand-in for a faulty value */
};

struct _MwProject {
  GObject parent_instance;

  MwHistory *history;
  MwSnapshot *shown; /* what the components hold */
  MwSnapshot *saved; /* NULL for a recovered draft */
  gboolean modified;
  GPtrArray *components;
  GHashTable *by_id;
  char *identity; /* tells its own components on the clipboard from others' */

  GFile *file;
  char *checksum; /* of the file when it was opened or saved */
  GStrv warnings;
};

void mw_component_set_record (MwComponent *self, MwRecord *record);
void mw_component_forget_results (MwComponent *self);
void mw_component_emit_changed (MwComponent *self);

MwProject *mw_project_new_for_snapshot (MwSnapshot *snapshot);
/* The one way in for every edit. A subject makes it a live edit of that. */
void mw_project_commit (MwProject *self, MwSnapshot *snapshot, const char *subject, const char *label_format,
                        ...) G_GNUC_PRINTF (4, 5);
/* The snapshot, which may be NULL, is what the file holds. */
void mw_project_set_saved (MwProject *self, MwSnapshot *snapshot, GFile *file, const char *checksum);

/* mw-edit.c. The id is neither the project's nor in the set, which may be NULL. */
char *mw_project_make_id (MwProject *self, const char *wish, GHashTable *taken);
/* Takes the record, and numbers its name where two rows of the list would read the same. */
void mw_insert_record (MwSnapshot *snapshot, guint position, MwRecord *record);
gboolean mw_project_check_room (MwProject *self, guint n_new, GError **error);

/* mw-links.c. Computes the component, and first what it links to. */
void mw_links_compute (MwComponent *component);
/* Maps each component that rests on one of these ids to the id through which it does. */
GHashTable *mw_links_find_dependents (MwProject *project, const GPtrArray *ids);
GHashTable *mw_links_find_dependents_of (MwComponent *component);
/* The ids are those in the cycle, in the order to name them. */
void mw_links_set_cycle_error (GError **error, const GPtrArray *ids);

/* mw-evaluate.c. All that it links to is computed, but for the cycle that it is part of, if any. */
void mw_evaluate_component (MwComponent *component, const GPtrArray *cycle_ids, GHashTable *cycle);
gboolean mw_evaluate_text (MwComponent *component, guint index, const char *text, gboolean decimal_comma,
                           MwTyped *typed, GError **error);
/* The stored value of a link from outside its component; NULL where it has none. */
char *mw_evaluate_link (MwProject *project, const char *link);
