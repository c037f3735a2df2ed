/* A project's file: reading it within the limits, and noticing what other programs do to it. */
#include "project/mw-project-file.h"

#include <string.h>

#include "project/mw-document.h"
#include "project/mw-project-private.h"
#include "project/mw-replace.h"
#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"

#define CHUNK_SIZE 65536

static gboolean
check_size (gsize size, GError **error)
{
  if (size <= MW_MAX_FILE_SIZE)
    return TRUE;
  g_set_error (error, MW_ERROR, MW_ERROR_LIMIT, _ ("A project file may be at most %u MB large."),
               MW_MAX_FILE_MEGABYTES);
  return FALSE;
}

/* GIO's own messages repeat the path, in whatever language libc has. */
static void
reword_read_error (GError **error)
{
  const char *cause = NULL;

  if (error && g_error_matches (*error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    cause = _ ("There is no such file.");
  else if (error && g_error_matches (*error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY))
    cause = _ ("It is a folder.");
  else if (error && g_error_matches (*error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED))
    cause = _ ("You may not read it.");
  if (cause) {
    g_free ((*error)->message);
    (*error)->message = g_strdup (cause);
  }
}

/* Stops at the limit, so that an endless or huge file costs nothing. */
static GBytes *
read_file (GFile *file, GError **error)
{
  g_autoptr (GInputStream) stream = G_INPUT_STREAM (g_file_read (file, NULL, error));
  g_autoptr (GByteArray) contents = g_byte_array_new ();
  gssize n_read;

  if (stream == NULL) {
    reword_read_error (error);
    return NULL;
  }
  do {
    const guint size = contents->len;

    g_byte_array_set_size (contents, size + CHUNK_SIZE);
    n_read = g_input_stream_read (stream, contents->data + size, CHUNK_SIZE, NULL, error);
    if (n_read < 0 || !check_size (size + n_read, error))
      return NULL;
    g_byte_array_set_size (contents, size + n_read);
  } while (n_read > 0);
  return g_byte_array_free_to_bytes (g_steal_pointer (&contents));
}

MwProject *
mw_project_load_bytes (GBytes *bytes, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  gboolean is_guess = FALSE;
  g_autofree char *text =
    check_size (g_bytes_get_size (bytes), error) ? mw_json_decode (bytes, &is_guess, error) : NULL;
  g_autoptr (JsonNode) root = text ? mw_json_parse (text, error) : NULL;
  g_autoptr (MwSnapshot) snapshot =
    root ? mw_document_read (json_node_get_object (root), warnings, error) : NULL;
  MwProject *self;

  if (snapshot == NULL)
    return NULL;
  if (is_guess)
    g_ptr_array_add (warnings, g_strdup (_ ("The file is not UTF-8, and was read as Windows-1252.")));
  self = mw_project_new_for_snapshot (snapshot);
  g_strfreev (self->warnings);
  self->warnings = (GStrv) g_ptr_array_free (g_steal_pointer (&warnings), FALSE);
  return self;
}

static void
remember_file (MwProject *self, GFile *file, GBytes *contents)
{
  g_autofree char *checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA1, contents);

  mw_project_set_saved (self, self->shown, file, checksum);
}

MwProject *
mw_project_load (GFile *file, GError **error)
{
  g_autofree char *name = g_file_get_parse_name (file);
  g_autoptr (GBytes) contents = read_file (file, error);
  MwProject *self = contents ? mw_project_load_bytes (contents, error) : NULL;

  if (self)
    remember_file (self, file, contents);
  else
    g_prefix_error (error, _ ("“%s” cannot be opened: "), name);
  return self;
}

const char *const *
mw_project_get_warnings (MwProject *self)
{
  return (const char *const *) self->warnings;
}

GBytes *
mw_project_to_bytes (MwProject *self)
{
  g_autoptr (JsonObject) root = mw_document_write (self->shown);
  char *text = mw_json_print (root);

  return g_bytes_new_take (text, strlen (text));
}

GFile *
mw_project_get_file (MwProject *self)
{
  return self->file;
}

/* By contents, because a time stamp misses quick changes and is moved by harmless ones. */
gboolean
mw_project_changed_on_disk (MwProject *self)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) contents = self->file ? read_file (self->file, &error) : NULL;
  g_autofree char *checksum = NULL;

  if (contents == NULL)
    return g_error_matches (error, MW_ERROR, MW_ERROR_LIMIT);
  checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA1, contents);
  return g_strcmp0 (checksum, self->checksum) != 0;
}

gboolean
mw_project_save (MwProject *self, GFile *file, MwSaveFlags flags, GError **error)
{
  g_autofree char *name = g_file_get_parse_name (file);
  g_autoptr (GBytes) contents = mw_project_to_bytes (self);

  if (!(flags & MW_SAVE_OVERWRITE) && self->file && g_file_equal (file, self->file) &&
      mw_project_changed_on_disk (self)) {
    g_set_error (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG, _ ("“%s” has been changed by another program."),
                 name);
    return FALSE;
  }
  /* A file that could not be opened again must not replace one that can. */
  if (!check_size (g_bytes_get_size (contents), error) ||
      !mw_json_check (g_bytes_get_data (contents, NULL), error)) {
    g_prefix_error (error, _ ("“%s” cannot be written: "), name);
    return FALSE;
  }
  if (!mw_replace_file (file, contents, error))
    return FALSE;
  remember_file (self, file, contents);
  return TRUE;
}
