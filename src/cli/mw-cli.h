/* What the commands of millwright-cli share. */
#pragma once

#include "project/mw-json.h"
#include "project/mw-project.h"

typedef enum {
  MW_EXIT_DONE = 0,
  MW_EXIT_CHECK_FAILED = 1,
  MW_EXIT_ERROR = 2,
} MwExit;

/* Texts are marked with N_(). Tables end with an empty element. */
typedef struct {
  const char *name;       /* without its hyphens */
  const char *value_name; /* NULL for a switch */
  const char *help;
  char letter;
} MwOption;

#define MW_JSON_OPTION                                                                                       \
  {                                                                                                          \
    "json", NULL, N_ ("Print JSON, with numbers in base units")                                              \
  }

typedef struct _MwArguments MwArguments;

typedef struct {
  const char *name;
  const char *operands; /* as the usage shows them */
  const char *summary;
  guint min_operands, max_operands;
  const MwOption *options;
  /* Sets the error when it returns MW_EXIT_ERROR, and only then. */
  MwExit (*run) (const MwArguments *arguments, GError **error);
} MwCommand;

extern const MwCommand mw_types_command;
extern const MwCommand mw_calc_command;
extern const MwCommand mw_check_command;
extern const MwCommand mw_export_command;
extern const MwCommand mw_identify_thread_command;

/* mw-arguments.c */

struct _MwArguments {
  const MwCommand *command; /* NULL where none is given */
  GPtrArray *operands;      /* the bytes as given, since a file's name need not be UTF-8 */
  GHashTable *options;      /* from name to GPtrArray of values */
};

extern const MwOption mw_common_options[];

/* Options may stand anywhere before "--". The arguments point into argv. */
gboolean mw_arguments_parse (MwArguments *self, const MwCommand *const *commands, char **argv,
                             GError **error);
void mw_arguments_clear (MwArguments *self);
/* The value of --lang, which is needed before anything can be said. */
const char *mw_arguments_peek_language (char **argv);

const char *mw_arguments_get_operand (const MwArguments *self, guint index);
/* The last value, "" for a switch, or NULL where the option is not given. */
const char *mw_arguments_get (const MwArguments *self, const char *name);
/* Leaves the units alone where --units is not given. */
gboolean mw_arguments_get_units (const MwArguments *self, MwUnitSystem *units, GError **error);
/* UTF-8 in any locale; other bytes are read in the locale's character set. NULL stays NULL. */
char *mw_argument_to_utf8 (const char *argument);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MwArguments, mw_arguments_clear)

/* mw-terminal.c. Output is UTF-8 in any locale, and users' text cannot steer the terminal. */

void mw_print_line (const char *format, ...) G_GNUC_PRINTF (1, 2);
void mw_print_message (const char *format, ...) G_GNUC_PRINTF (1, 2);
/* Once nothing can fail any more, since an error is the only message. */
void mw_print_warnings (const char *const *warnings);
void mw_print_json (JsonObject *object);

/* Rows of cells, set in columns. A row of one cell is a heading, which sets no column's width. */
typedef GPtrArray MwTable;
MwTable *mw_table_new (void);
void mw_table_add (MwTable *self, const char *first_cell, ...) G_GNUC_NULL_TERMINATED;
void mw_table_print (const MwTable *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MwTable, g_ptr_array_unref)

/* mw-results.c and mw-results-json.c */

#define MW_UNKNOWN_TYPE_MESSAGE N_ ("This release does not know the type, so nothing was computed.")

/* Prints all components, as --json says, and gives the exit status of their checks. */
MwExit mw_print_results (MwProject *project, const MwArguments *arguments);
void mw_print_results_json (MwProject *project);

/* mw-open.c. Applies --units. A bad value is an error: in the component with this id, or with NULL
 * in any. */
MwProject *mw_open_project (const char *path, const char *id, const MwArguments *arguments, GError **error);
