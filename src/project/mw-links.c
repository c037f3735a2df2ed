/* The graph of links: the order of computing, cycles, and who rests on whom. Nothing here recurses,
 * because a chain may be as long as the project. */
#include "project/mw-links.h"

#include <string.h>

#include "project/mw-project-private.h"
#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"

#define MAX_NAMED_IN_CYCLE 8

/* Tarjan's search for strongly connected sets finishes each set after all that it links to, which is
 * the order of computing. A set of more than one component is a cycle. */
typedef struct {
  MwComponent *component;
  guint next_target;
  guint rank;   /* its place in the list of waiting components */
  guint lowest; /* the earliest waiting component that it reaches */
} Visit;

typedef struct {
  GArray *path; /* of Visit */
  GPtrArray *waiting;
  GHashTable *ranks;
} Search;

static void
begin_visit (Search *search, MwComponent *component)
{
  const Visit visit = { component, 0, search->waiting->len, search->waiting->len };

  g_array_append_val (search->path, visit);
  g_ptr_array_add (search->waiting, component);
  g_hash_table_insert (search->ranks, component, GUINT_TO_POINTER (visit.rank));
}

static int
compare_positions (gconstpointer a, gconstpointer b)
{
  return (int) (*(MwComponent *const *) a)->position - (int) (*(MwComponent *const *) b)->position;
}

static void
compute_set (MwComponent **members, guint n_members)
{
  g_autoptr (GHashTable) cycle = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();

  qsort (members, n_members, sizeof *members, compare_positions);
  for (guint i = 0; i < n_members; i++) {
    g_hash_table_add (cycle, members[i]);
    g_ptr_array_add (ids, members[i]->record->id);
  }
  for (guint i = 0; i < n_members; i++)
    mw_evaluate_component (members[i], ids, cycle);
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

  g_array_set_size (search->path, search->path->len - 1);
  if (visit.lowest < visit.rank) {
    get_last_visit (search)->lowest = MIN (get_last_visit (search)->lowest, visit.lowest);
    return;
  }
  compute_set ((MwComponent **) search->waiting->pdata + visit.rank, search->waiting->len - visit.rank);
  g_ptr_array_set_size (search->waiting, (int) visit.rank);
}

void
mw_links_compute (MwComponent *component)
{
  g_autoptr (GArray) path = g_array_new (FALSE, FALSE, sizeof (Visit));
  g_autoptr (GPtrArray) waiting = g_ptr_array_new ();
  g_autoptr (GHashTable) ranks = g_hash_table_new (NULL, NULL);
  Search search = { path, waiting, ranks };

  begin_visit (&search, component);
  while (path->len > 0) {
    Visit *visit = get_last_visit (&search);
    const char *id = visit->component->targets[visit->next_target++];
    MwComponent *target = id && component->project ? mw_project_find (component->project, id, NULL) : NULL;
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
mw_links_set_cycle_error (GError **error, const GPtrArray *ids)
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
index_linkers (MwProject *project)
{
  GHashTable *index =
    g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_ptr_array_unref);

  for (guint i = 0; i < mw_project_get_n_components (project); i++) {
    MwComponent *component = mw_project_get_component (project, i);

    for (char **id = component->targets; *id; id++) {
      if (!g_hash_table_contains (index, *id))
        g_hash_table_insert (index, *id, g_ptr_array_new ());
      g_ptr_array_add (g_hash_table_lookup (index, *id), component);
    }
  }
  return index;
}

GHashTable *
mw_links_find_dependents (MwProject *project, const GPtrArray *ids)
{
  g_autoptr (GHashTable) index = index_linkers (project);
  g_autoptr (GPtrArray) queue = g_ptr_array_new ();
  GHashTable *dependents = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < ids->len; i++)
    g_ptr_array_add (queue, g_ptr_array_index (ids, i));
  for (guint i = 0; i < queue->len; i++) {
    const GPtrArray *linkers = g_hash_table_lookup (index, g_ptr_array_index (queue, i));

    for (guint j = 0; linkers && j < linkers->len; j++) {
      MwComponent *linker = g_ptr_array_index (linkers, j);

      if (!g_hash_table_contains (dependents, linker)) {
        g_hash_table_insert (dependents, linker, g_ptr_array_index (queue, i));
        g_ptr_array_add (queue, linker->record->id);
      }
    }
  }
  return dependents;
}

GHashTable *
mw_links_find_dependents_of (MwComponent *component)
{
  g_autoptr (GPtrArray) ids = g_ptr_array_new ();

  g_ptr_array_add (ids, component->record->id);
  return mw_links_find_dependents (component->project, ids);
}

GPtrArray *
mw_project_list_linkers (MwProject *self, MwComponent *component)
{
  GPtrArray *linkers = g_ptr_array_new ();

  for (guint i = 0; i < mw_project_get_n_components (self); i++) {
    MwComponent *other = mw_project_get_component (self, i);

    if (g_strv_contains ((const char *const *) other->targets, component->record->id))
      g_ptr_array_add (linkers, other);
  }
  return linkers;
}

static void
clear_linkable (MwLinkable *linkable)
{
  g_free (linkable->link);
}

/* An own key is given where the source is the component that would link. */
static void
collect_linkable (GArray *list, MwComponent *source, const char *own_key, const char *filter, guint limit)
{
  for (guint i = 0; i < source->record->n_texts && list->len < limit; i++) {
    const MwField *field = mw_type_get_field (source->record->type, i);
    g_autofree char *link = g_strconcat (source->record->id, ".", field->key, NULL);
    const MwEntry *entry;

    if (field->kind != MW_FIELD_NUMBER || strstr (link, filter) == NULL ||
        (own_key && (!mw_field_is_input (field) || g_str_equal (field->key, own_key))))
      continue;
    entry = mw_worksheet_get_entry (mw_component_get_worksheet (source), i);
    if (entry->has_value)
      g_array_append_vals (list, &(MwLinkable){ g_steal_pointer (&link), source, field, entry->number }, 1);
  }
}

GArray *
mw_project_list_linkable (MwProject *self, MwComponent *component, const char *key, const char *filter,
                          guint limit)
{
  g_autoptr (GHashTable) dependents = NULL;
  g_autofree char *folded = g_ascii_strdown (filter ? filter : "", -1);
  GArray *list = g_array_new (FALSE, FALSE, sizeof (MwLinkable));

  g_array_set_clear_func (list, (GDestroyNotify) clear_linkable);
  g_return_val_if_fail (component->project == self, list);

  dependents = mw_links_find_dependents_of (component);
  for (guint i = 0; i < mw_project_get_n_components (self); i++) {
    MwComponent *source = mw_project_get_component (self, i);

    if (source == component || !g_hash_table_contains (dependents, source))
      collect_linkable (list, source, source == component ? key : NULL, folded, limit);
  }
  return list;
}
