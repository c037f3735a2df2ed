/* A draft is an ordinary project file, NAME.millwright. NAME.origin says which file the work belongs to.
 * Both are replaced by renaming, so flock() is held on a third, NAME.lock. */
#include "project/mw-draft.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "project/mw-project-file.h"
#include "project/mw-project-private.h"
#include "project/mw-replace.h"
#include "quantity/mw-i18n.h"

/* Counted from the first change, so that steady typing cannot put it off. */
#define DELAY_MS 1500
#define LOCK_ENDING ".lock"
#define ORIGIN_ENDING ".origin"
#define ORIGIN_GROUP "Origin"
#define PRIVATE_FOLDER_MODE 0700
#define PRIVATE_FILE_MODE 0600

struct _MwDraft {
  GObject parent_instance;

  MwProject *project;
  char *stem; /* the path without an ending */
  int lock;   /* -1 while nothing is on disk */
  guint timeout;
  GDateTime *time;
  gboolean failing;
};

G_DEFINE_FINAL_TYPE (MwDraft, mw_draft, G_TYPE_OBJECT)

static guint failed_signal;

static char *
get_folder (void)
{
  return g_build_filename (g_get_user_data_dir (), "millwright", "drafts", NULL);
}

static GFile *
get_file (const char *stem, const char *ending)
{
  g_autofree char *path = g_strconcat (stem, ending, NULL);

  return g_file_new_for_path (path);
}

/* -1, with errno set, where another holds it. */
static int
take_lock (const char *stem)
{
  g_autofree char *path = g_strconcat (stem, LOCK_ENDING, NULL);
  const int lock = g_open (path, O_RDWR | O_CREAT | O_CLOEXEC, PRIVATE_FILE_MODE);

  if (lock < 0 || flock (lock, LOCK_EX | LOCK_NB) == 0)
    return lock;
  close (lock);
  return -1;
}

static void
remove_files (MwDraft *self)
{
  static const char *const endings[] = { MW_FILE_ENDING, ORIGIN_ENDING, LOCK_ENDING };

  g_clear_handle_id (&self->timeout, g_source_remove);
  self->failing = FALSE;
  if (self->lock < 0)
    return;
  for (guint i = 0; i < G_N_ELEMENTS (endings); i++) {
    g_autoptr (GFile) file = get_file (self->stem, endings[i]);

    g_file_delete (file, NULL, NULL);
  }
  close (self->lock);
  self->lock = -1;
}

/* Each time under a new name, which nobody else can be about to lock. */
static gboolean
ensure_lock (MwDraft *self, GError **error)
{
  g_autofree char *folder = get_folder ();
  g_autofree char *name = g_uuid_string_random ();

  if (g_mkdir_with_parents (folder, PRIVATE_FOLDER_MODE) == 0 && self->lock < 0) {
    g_free (self->stem);
    self->stem = g_build_filename (folder, name, NULL);
    self->lock = take_lock (self->stem);
  }
  if (self->lock < 0)
    g_set_error_literal (error, G_IO_ERROR, g_io_error_from_errno (errno), g_strerror (errno));
  return self->lock >= 0;
}

static gboolean
write_origin (MwDraft *self, GError **error)
{
  g_autoptr (GKeyFile) origin = g_key_file_new ();
  g_autoptr (GFile) file = get_file (self->stem, ORIGIN_ENDING);
  g_autofree char *uri = NULL;

  if (self->project->file == NULL)
    return TRUE;
  uri = g_file_get_uri (self->project->file);
  g_key_file_set_string (origin, ORIGIN_GROUP, "File", uri);
  g_key_file_set_string (origin, ORIGIN_GROUP, "Checksum",
                         self->project->checksum ? self->project->checksum : "");
  return g_key_file_save_to_file (origin, g_file_peek_path (file), error);
}

static void
read_origin (const char *stem, MwProject *project)
{
  g_autoptr (GKeyFile) origin = g_key_file_new ();
  g_autofree char *path = g_strconcat (stem, ORIGIN_ENDING, NULL);
  g_autofree char *uri = NULL;
  g_autofree char *checksum = NULL;
  g_autoptr (GFile) file = NULL;

  if (g_key_file_load_from_file (origin, path, G_KEY_FILE_NONE, NULL)) {
    uri = g_key_file_get_string (origin, ORIGIN_GROUP, "File", NULL);
    checksum = g_key_file_get_string (origin, ORIGIN_GROUP, "Checksum", NULL);
  }
  if (uri)
    file = g_file_new_for_uri (uri);
  mw_project_set_saved (project, NULL, file, checksum);
}

static gboolean
write_draft (MwDraft *self, GError **error)
{
  g_autoptr (GBytes) contents = mw_project_to_bytes (self->project);
  g_autoptr (GFile) file = ensure_lock (self, error) ? get_file (self->stem, MW_FILE_ENDING) : NULL;

  self->failing = file == NULL || !write_origin (self, error) || !mw_replace_file (file, contents, error);
  if (self->failing) {
    g_prefix_error (error, "%s ", _ ("No draft of your changes can be kept."));
    return FALSE;
  }
  g_clear_pointer (&self->time, g_date_time_unref);
  self->time = g_date_time_new_now_local ();
  return TRUE;
}

static void
on_timeout (gpointer data)
{
  MwDraft *self = data;
  const gboolean was_failing = self->failing;
  g_autoptr (GError) error = NULL;

  self->timeout = 0;
  if (!write_draft (self, &error) && !was_failing)
    g_signal_emit (self, failed_signal, 0, error->message);
}

static void
follow_project (MwDraft *self)
{
  if (!mw_project_get_modified (self->project))
    remove_files (self);
  else if (self->timeout == 0)
    self->timeout = g_timeout_add_once (DELAY_MS, on_timeout, self);
}

static void
mw_draft_finalize (GObject *object)
{
  MwDraft *self = MW_DRAFT (object);

  mw_draft_flush (self, NULL);
  if (self->lock >= 0)
    close (self->lock);
  g_clear_object (&self->project);
  g_clear_pointer (&self->time, g_date_time_unref);
  g_free (self->stem);

  G_OBJECT_CLASS (mw_draft_parent_class)->finalize (object);
}

static void
mw_draft_class_init (MwDraftClass *class)
{
  G_OBJECT_CLASS (class)->finalize = mw_draft_finalize;

  failed_signal = g_signal_new ("failed", MW_TYPE_DRAFT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                                1, G_TYPE_STRING);
}

static void
mw_draft_init (MwDraft *self)
{
  self->lock = -1;
}

static MwDraft *
create (MwProject *project)
{
  MwDraft *self = g_object_new (MW_TYPE_DRAFT, NULL);

  self->project = g_object_ref (project);
  g_signal_connect_object (project, "changed", G_CALLBACK (follow_project), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (project, "notify::modified", G_CALLBACK (follow_project), self, G_CONNECT_SWAPPED);
  return self;
}

MwDraft *
mw_draft_new (MwProject *project)
{
  MwDraft *self = create (project);

  follow_project (self);
  return self;
}

/* A draft that cannot be read, perhaps a newer release's, is left where it is. */
static MwDraft *
claim (const char *stem)
{
  const int lock = take_lock (stem);
  g_autoptr (GFile) file = get_file (stem, MW_FILE_ENDING);
  g_autoptr (MwProject) project = lock >= 0 ? mw_project_load (file, NULL) : NULL;
  GStatBuf status;
  MwDraft *self;

  if (project == NULL || g_stat (g_file_peek_path (file), &status) != 0) {
    if (lock >= 0)
      close (lock);
    return NULL;
  }
  read_origin (stem, project);
  self = create (project);
  self->stem = g_strdup (stem);
  self->lock = lock;
  self->time = g_date_time_new_from_unix_local (status.st_mtime);
  return self;
}

static int
compare_newest_first (gconstpointer a, gconstpointer b)
{
  return g_date_time_compare ((*(MwDraft *const *) b)->time, (*(MwDraft *const *) a)->time);
}

GPtrArray *
mw_draft_claim_abandoned (void)
{
  GPtrArray *drafts = g_ptr_array_new_with_free_func (g_object_unref);
  g_autofree char *folder = get_folder ();
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  const char *name;

  while (entries && (name = g_dir_read_name (entries))) {
    g_autofree char *stem = g_build_filename (folder, name, NULL);
    MwDraft *draft;

    if (!g_str_has_suffix (stem, MW_FILE_ENDING))
      continue;
    stem[strlen (stem) - strlen (MW_FILE_ENDING)] = '\0';
    draft = claim (stem);
    if (draft)
      g_ptr_array_add (drafts, draft);
  }
  g_ptr_array_sort (drafts, compare_newest_first);
  return drafts;
}

MwProject *
mw_draft_get_project (MwDraft *self)
{
  return self->project;
}

GDateTime *
mw_draft_get_time (MwDraft *self)
{
  return self->time;
}

gboolean
mw_draft_flush (MwDraft *self, GError **error)
{
  if (self->timeout == 0 && !self->failing)
    return TRUE;
  g_clear_handle_id (&self->timeout, g_source_remove);
  return write_draft (self, error);
}

void
mw_draft_discard (MwDraft *self)
{
  g_signal_handlers_disconnect_by_data (self->project, self);
  remove_files (self);
}
