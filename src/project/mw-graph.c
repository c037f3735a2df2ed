/* The order of computing, cycles, and who rests on whom. Nothing here recurses, because a chain may be as
 * long as the project. */
#include "project/mw-graph.h"

#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"

#define MAX_NAMED_IN_CYCLE 8

/* Tarjan's search for strongly connected sets finishes each set after all that it links to, which is
 * the order of computing. A set of more than one component is a cycle. */
typedef struct {
  MwNode *node;
  guint next_target;
  guint rank;   /* its place in the list of waiting components */
  guint lowest; /* the earliest waiting component that it reaches */
} Visit;

typedef struct {
  GArray *path; /* of Visit */
  GPtrArray *waiting;
  GHashTable *ranks;
  MwNodeSetFunc compute;
} Search;

static void
begin_visit (Search *search, MwNode *node)
{
  const Visit visit = { node, 0, search->waiting->len, search->waiting->len };

  g_array_append_val (search->path, visit);
  g_ptr_array_add (search->waiting, node);
  g_hash_table_insert (search->ranks, node, GUINT_TO_POINTER (visit.rank));
}

static int
compare_positions (gconstpointer a, gconstpointer b)
{
  return (int) (*(MwNode *const *) a)->position - (int) (*(MwNode *const *) b)->position;
}

static Visit *
get_last_visit (const Search *search)
{
  return &g_array_index (search->path, Visit, search->path->len - 1);
}

static void
end_visit (Search *search)
{
  const Visit visit = *get_last_visit (search);
  MwNode **members = (MwNode **) search->waiting->pdata + visit.rank;

  g_array_set_size (search->path, search->path->len - 1);
  if (visit.lowest < visit.rank) {
    get_last_visit (search)->lowest = MIN (get_last_visit (search)->lowest, visit.lowest);
    return;
  }
  qsort (members, search->waiting->len - visit.rank, sizeof *members, compare_positions);
  search->compute (members, search->waiting->len - visit.rank);
  g_ptr_array_set_size (search->waiting, (int) visit.rank);
}

void
mw_node_visit_uncomputed (MwNode *self, MwNodeSetFunc compute)
{
  g_autoptr (GArray) path = g_array_new (FALSE, FALSE, sizeof (Visit));
  g_autoptr (GPtrArray) waiting = g_ptr_array_new ();
  g_autoptr (GHashTable) ranks = g_hash_table_new (NULL, NULL);
  Search search = { path, waiting, ranks, compute };

  begin_visit (&search, self);
  while (path->len > 0) {
    Visit *visit = get_last_visit (&search);
    const char *id = visit->node->targets[visit->next_target++];
    MwNode *target = id ? mw_graph_find (self->graph, id) : NULL;
    gpointer rank;

    if (id == NULL)
      end_visit (&search);
    else if (target == NULL || target->sheet || target->record->type == NULL)
      continue;
    else if (g_hash_table_lookup_extended (ranks, target, NULL, &rank))
      visit->lowest = MIN (visit->lowest, GPOINTER_TO_UINT (rank));
    else
      begin_visit (&search, target);
  }
}

void
mw_graph_set_cycle_error (GError **error, const GPtrArray *ids)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < MIN (ids->len, MAX_NAMED_IN_CYCLE); i++)
    g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", (const char *) g_ptr_array_index (ids, i));
  if (ids->len > MAX_NAMED_IN_CYCLE)
    g_string_append (names, ", …");
  g_set_error (error, MW_ERROR, MW_ERROR_LINK, _ ("The links form a cycle through %s."), names->str);
}

/* From an id to the components that link to it. */
static GHashTable *
index_linkers (const MwGraph *self)
{
  GHashTable *index =
    g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_ptr_array_unref);
  g_autoptr (GList) nodes = g_hash_table_get_values (self->by_id);

  for (const GList *item = nodes; item; item = item->next) {
    MwNode *node = item->data;

    for (char **id = node->targets; *id; id++) {
      if (!g_hash_table_contains (index, *id))
        g_hash_table_insert (index, *id, g_ptr_array_new ());
      g_ptr_array_add (g_hash_table_lookup (index, *id), node);
    }
  }
  return index;
}

GHashTable *
mw_graph_find_dependents (const MwGraph *self, const GPtrArray *ids)
{
  g_autoptr (GHashTable) index = index_linkers (self);
  g_autoptr (GPtrArray) queue = g_ptr_array_new ();
  GHashTable *dependents = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < ids->len; i++)
    g_ptr_array_add (queue, g_ptr_array_index (ids, i));
  for (guint i = 0; i < queue->len; i++) {
    const GPtrArray *linkers = g_hash_table_lookup (index, g_ptr_array_index (queue, i));

    for (guint j = 0; linkers && j < linkers->len; j++) {
      MwNode *linker = g_ptr_array_index (linkers, j);

      if (!g_hash_table_contains (dependents, linker)) {
        g_hash_table_insert (dependents, linker, g_ptr_array_index (queue, i));
        g_ptr_array_add (queue, linker->record->id);
      }
    }
  }
  return dependents;
}

GHashTable *
mw_node_find_dependents (const MwNode *self)
{
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();

  g_ptr_array_add (ids, self->record->id);
  return mw_graph_find_dependents (self->graph, ids);
}

MwNode *
mw_graph_find (const MwGraph *self, const char *id)
{
  return self ? g_hash_table_lookup (self->by_id, id) : NULL;
}

void
mw_node_set_record (MwNode *self, MwRecord *record)
{
  g_auto (GStrv) links = mw_record_list_links (record);
  g_auto (GStrv) referents = mw_record_list_referents (record);
  g_autoptr (GStrvBuilder) targets = g_strv_builder_new ();

  for (guint i = 0; links[i]; i++) {
    g_autofree char *id = mw_link_get_id (links[i]);

    if (!g_str_equal (id, record->id))
      g_strv_builder_add (targets, id);
  }
  for (guint i = 0; referents[i]; i++)
    if (!g_str_equal (referents[i], record->id))
      g_strv_builder_add (targets, referents[i]);
  g_strfreev (self->targets);
  self->targets = g_strv_builder_end (targets);

  mw_record_ref (record);
  g_clear_pointer (&self->record, mw_record_unref);
  self->record = record;
}

void
mw_node_forget_results (MwNode *self)
{
  if (self->sheet && self->faults == NULL)
    self->former = g_steal_pointer (&self->sheet);
  g_clear_pointer (&self->sheet, mw_worksheet_unref);
  g_clear_pointer (&self->faults, g_hash_table_unref);
  self->unreliable = FALSE;
}

void
mw_node_clear (MwNode *self)
{
  mw_node_forget_results (self);
  g_clear_pointer (&self->former, mw_worksheet_unref);
  g_clear_pointer (&self->record, mw_record_unref);
  g_clear_pointer (&self->targets, g_strfreev);
  g_clear_pointer (&self->tables, g_hash_table_unref);
}
