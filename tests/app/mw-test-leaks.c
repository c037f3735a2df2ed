/* Keeps LeakSanitizer from blaming the toolkit's leaks on us. */
#include "app/mw-test-leaks.h"

#include <glib.h>

#define FIRST_QUARK_TABLE_SIZE (2048 * sizeof (char *))

/* The sanitizers call these, where they are linked in. */
int __lsan_is_turned_off (void);
void __sanitizer_malloc_hook (const volatile void *block, size_t size);

static gboolean forgiven;

void
mw_test_forgive_leaks (void)
{
  forgiven = TRUE;
}

int
__lsan_is_turned_off (void)
{
  return forgiven;
}

/* GLib 2.74 abandons its first table of quarks on purpose when it fills up, as the keys of all types
 * make it do. This keeps it reachable. */
void
__sanitizer_malloc_hook (const volatile void *block, size_t size)
{
  static const volatile void *volatile first_table;

  if (first_table == NULL && size == FIRST_QUARK_TABLE_SIZE)
    first_table = block;
}
