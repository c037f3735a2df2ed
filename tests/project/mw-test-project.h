/* Projects of riveted seams for the tests. By Reuleaux §58 (56) a boiler seam's rivet is
 * 4 mm + 1.5 × plate, and its pitch 10 mm + 2 × rivet. */
#pragma once

#include <string.h>

#include "project/mw-edit.h"
#include "project/mw-project-file.h"

#define assert_contains(text, part)                                                                          \
  G_STMT_START                                                                                               \
  {                                                                                                          \
    if (strstr ((text), (part)) == NULL)                                                                     \
      g_error ("%s: “%s” lacks “%s”", G_STRLOC, (text), (part));                                             \
  }                                                                                                          \
  G_STMT_END

MwComponent *add_seam (MwProject *project, const char *id);
void set_value (MwProject *project, const char *id, const char *key, const char *text);
double get_value (MwProject *project, const char *id, const char *key);
const char *get_text (MwProject *project, const char *id, const char *key);

/* In both, ' stands for a quotation mark. The second wraps components in a file, and must succeed. */
MwProject *load_json (const char *json, GError **error);
MwProject *load_components (const char *components);

char *to_text (MwProject *project);

/* The test gets an empty folder, which is also the user's data and cache folder.
 * G_TEST_OPTION_ISOLATE_DIRS would do the same, but leaks memory on purpose. */
void add_scratch_test (const char *path, GTestFunc test);
GFile *make_scratch_file (const char *name);
char *read_text (GFile *file);
void write_text (GFile *file, const char *text);
