/* Components as the nodes of a graph, whose edges are their links and references. */
#pragma once

#include "project/mw-record.h"
#include "worksheet/mw-worksheet.h"

typedef struct {
  GHashTable *by_id; /* of MwNode, which their components own */
} MwGraph;

typedef struct {
  MwGraph *graph; /* NULL once deleted */
  guint position;
  MwRecord *record;
  MwUnitSystem units;
  GStrv targets; /* the ids of the other components that it links or refers to */

  MwWorksheet *sheet;  /* NULL until computed */
  MwWorksheet *former; /* the forgotten one, which serves again if its values come out the same; or NULL */
  GHashTable *faults;  /* from key to GError; NULL where there are none */
  gboolean unreliable; /* its results rest on a stand-in for a faulty value */
  GHashTable *tables;  /* from stored text to MwDataTable, so that a long one is read once; may be NULL */
} MwNode;

/* Nodes in the project's order. More than one are a cycle. */
typedef void (*MwNodeSetFunc) (MwNode *const *members, guint n_members);

void mw_node_set_record (MwNode *self, MwRecord *record);
void mw_node_forget_results (MwNode *self);
void mw_node_clear (MwNode *self);
/* Hands over the node and all that it rests on and that is not computed yet, each after its targets. */
void mw_node_visit_uncomputed (MwNode *self, MwNodeSetFunc compute);

/* NULL for an unknown id, or without a graph. */
MwNode *mw_graph_find (const MwGraph *self, const char *id);
/* Maps each node that rests on one of these ids to the id through which it does. */
GHashTable *mw_graph_find_dependents (const MwGraph *self, const GPtrArray *ids);
GHashTable *mw_node_find_dependents (const MwNode *self);
/* The ids are those in the cycle, in the order to name them. */
void mw_graph_set_cycle_error (GError **error, const GPtrArray *ids);
