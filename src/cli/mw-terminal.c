/* Prints lines, messages and tables. g_print() is avoided, since it would convert to the locale. */
#include "cli/mw-cli.h"

#include <stdio.h>

#include "quantity/mw-i18n.h"

#define COLUMN_GAP 2
/* A longer cell pushes the rest of its own row along, and no other. */
#define WIDEST_COLUMN 44

G_GNUC_PRINTF (2, 0)
static void
write_line (FILE *stream, const char *format, va_list arguments)
{
  g_autofree char *raw = g_strdup_vprintf (format, arguments);
  g_autofree char *text = g_utf8_make_valid (raw, -1);
  g_autoptr (GString) line = g_string_new (NULL);

  for (const char *at = text; *at; at = g_utf8_next_char (at))
    g_string_append_unichar (line, g_unichar_iscntrl (g_utf8_get_char (at)) ? ' ' : g_utf8_get_char (at));
  fprintf (stream, "%s\n", g_strchomp (line->str));
}

void
mw_print_line (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  write_line (stdout, format, arguments);
  va_end (arguments);
}

void
mw_print_message (const char *format, ...)
{
  va_list arguments;

  fputs ("millwright-cli: ", stderr);
  va_start (arguments, format);
  write_line (stderr, format, arguments);
  va_end (arguments);
}

void
mw_print_warnings (const char *const *warnings)
{
  for (; *warnings; warnings++)
    mw_print_message (_ ("Warning: %s"), *warnings);
}

void
mw_print_json (JsonObject *object)
{
  g_autofree char *text = mw_json_print (object);

  fputs (text, stdout);
}

MwTable *
mw_table_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
}

void
mw_table_add (MwTable *self, const char *first_cell, ...)
{
  g_autoptr (GStrvBuilder) row = g_strv_builder_new ();
  va_list arguments;

  va_start (arguments, first_cell);
  for (const char *cell = first_cell; cell; cell = va_arg (arguments, const char *))
    g_strv_builder_add (row, cell);
  va_end (arguments);
  g_ptr_array_add (self, g_strv_builder_end (row));
}

static GArray *
measure_columns (const MwTable *self)
{
  GArray *widths = g_array_new (FALSE, TRUE, sizeof (glong));

  for (guint i = 0; i < self->len; i++) {
    char **row = g_ptr_array_index (self, i);

    g_array_set_size (widths, MAX (widths->len, g_strv_length (row)));
    for (guint j = 0; row[j + 1]; j++) {
      const glong width = g_utf8_strlen (row[j], -1);

      if (width <= WIDEST_COLUMN)
        g_array_index (widths, glong, j) = MAX (g_array_index (widths, glong, j), width);
    }
  }
  return widths;
}

void
mw_table_print (const MwTable *self)
{
  g_autoptr (GArray) widths = measure_columns (self);

  for (guint i = 0; i < self->len; i++) {
    char **row = g_ptr_array_index (self, i);
    g_autoptr (GString) line = g_string_new (row[1] ? "  " : "");

    for (guint j = 0; row[j]; j++) {
      const glong padding = MAX (g_array_index (widths, glong, j) - g_utf8_strlen (row[j], -1), 0);

      g_string_append_printf (line, "%s%*s", row[j], (int) padding + COLUMN_GAP, "");
    }
    mw_print_line ("%s", line->str);
  }
}
