#include "export/mw-job.h"

#include "export/mw-chosen-parts.h"
#include "project/mw-edit.h"
#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"

/* SOURCE_DATE_EPOCH is how reproducible builds ask for the same bytes every time. */
static GDateTime *
get_time (void)
{
  const char *epoch = g_getenv ("SOURCE_DATE_EPOCH");
  GDateTime *fixed = NULL;
  gint64 seconds;

  if (epoch && g_ascii_string_to_signed (epoch, 10, 0, G_MAXINT64 / G_USEC_PER_SEC, &seconds, NULL))
    fixed = g_date_time_new_from_unix_utc (seconds);
  return fixed ? fixed : g_date_time_new_now_local ();
}

static void
clear_heading (MwHeading *heading)
{
  g_free (heading->title);
}

static void
clear_chapter (MwChapter *chapter)
{
  g_array_unref (chapter->sizes);
  g_array_unref (chapter->headings);
}

static gboolean
add_subjects (MwJob *self, MwProject *project, const char *id, GCancellable *cancellable, GError **error)
{
  if (id) {
    MwComponent *component = mw_project_find (project, id, error);

    if (component)
      g_ptr_array_add (self->subjects, mw_subject_new (component));
    return component != NULL;
  }
  for (guint i = 0; i < mw_project_get_n_components (project); i++) {
    if (g_cancellable_set_error_if_cancelled (cancellable, error))
      return FALSE;
    g_ptr_array_add (self->subjects, mw_subject_new (mw_project_get_component (project, i)));
  }
  return TRUE;
}

static gboolean
check_subjects (const MwJob *self, GError **error)
{
  const MwSubject *first;

  if (self->subjects->len == 0) {
    g_set_error_literal (error, MW_ERROR, MW_ERROR_RANGE, _ ("The project has no components to export."));
    return FALSE;
  }
  for (guint i = 0; i < self->subjects->len; i++)
    if (mw_job_get_subject (self, i)->sheet)
      return TRUE;
  first = mw_job_get_subject (self, 0);
  g_set_error_literal (error, MW_ERROR, MW_ERROR_RANGE, g_ptr_array_index (first->problems, 0));
  mw_subject_prefix_error (first, error);
  return FALSE;
}

static MwJob *
start_job (const MwExportOptions *options, MwUnitSystem units, const char *title, const char *author,
           GDateTime *time)
{
  MwJob *self = g_new0 (MwJob, 1);

  self->options = mw_export_options_copy (options);
  self->locale = mw_locale_get ();
  self->units = units;
  self->title = mw_make_one_line (title);
  self->author = mw_make_one_line (author);
  self->time = g_date_time_ref (time);
  /* Translators: the date on a sheet, as g_date_time_format() writes it. */
  self->date = g_date_time_format (self->time, C_ ("date", "%Y-%m-%d"));
  self->subjects = g_ptr_array_new_with_free_func ((GDestroyNotify) mw_subject_unref);
  self->counting = TRUE;
  self->chapters = g_array_new (FALSE, FALSE, sizeof (MwChapter));
  g_array_set_clear_func (self->chapters, (GDestroyNotify) clear_chapter);
  return self;
}

MwJob *
mw_job_new (MwProject *project, const MwExportOptions *options, GCancellable *cancellable, GError **error)
{
  g_autoptr (MwProject) source = options->borrow_results ? g_object_ref (project) : mw_project_copy (project);
  g_autoptr (GDateTime) time = get_time ();
  MwJob *self;

  if (options->has_units && !options->borrow_results)
    mw_project_set_units (source, options->units);
  self = start_job (options, mw_project_get_units (source), mw_project_get_title (source),
                    mw_project_get_author (source), time);
  if (add_subjects (self, source, options->component, cancellable, error) && check_subjects (self, error) &&
      mw_chosen_parts_narrow_job (self, error))
    return self;
  mw_job_free (self);
  return NULL;
}

MwJob *
mw_job_new_for_item (const MwJob *whole, guint subject, guint item)
{
  g_autofree char *choice = g_strdup_printf ("#%u", item);
  MwExportOptions options = whole->options;
  MwJob *self;

  options.parts = (const char *[]){ choice, NULL };
  options.file_per_part = FALSE;
  self = start_job (&options, whole->units, whole->title, whole->author, whole->time);
  g_ptr_array_add (self->subjects, mw_subject_ref (g_ptr_array_index (whole->subjects, subject)));
  return self;
}

void
mw_job_free (MwJob *self)
{
  mw_export_options_clear (&self->options);
  g_free (self->title);
  g_free (self->author);
  g_free (self->date);
  g_date_time_unref (self->time);
  g_ptr_array_unref (self->subjects);
  g_array_unref (self->chapters);
  g_free (self);
}

const MwSubject *
mw_job_get_subject (const MwJob *self, guint index)
{
  return g_ptr_array_index (self->subjects, index);
}

const MwChapter *
mw_job_get_chapter (const MwJob *self, guint index)
{
  return &g_array_index (self->chapters, MwChapter, index);
}

void
mw_job_add_chapters (MwJob *self, guint n_chapters)
{
  for (guint i = 0; i < n_chapters; i++) {
    const MwChapter chapter = { 0, g_array_new (FALSE, FALSE, sizeof (MwPoint)),
                                g_array_new (FALSE, FALSE, sizeof (MwHeading)) };

    g_array_set_clear_func (chapter.headings, (GDestroyNotify) clear_heading);
    g_array_append_val (self->chapters, chapter);
  }
}

void
mw_job_record_chapter (MwJob *self, guint index, const GPtrArray *leaves)
{
  const MwChapter *chapter = mw_job_get_chapter (self, index);

  for (guint i = 0; i < leaves->len; i++) {
    const MwSheet *leaf = g_ptr_array_index (leaves, i);
    const MwPoint size = mw_sheet_get_size (leaf);

    g_array_append_val (chapter->sizes, size);
    for (guint k = 0; k < leaf->bookmarks->len; k++) {
      const MwBookmark *bookmark = &g_array_index (leaf->bookmarks, MwBookmark, k);
      const MwHeading heading = { g_strdup (bookmark->title), bookmark->level, i };

      g_array_append_val (chapter->headings, heading);
    }
  }
}

void
mw_job_finish_counting (MwJob *self)
{
  for (guint i = 0; i < self->chapters->len; i++) {
    MwChapter *chapter = &g_array_index (self->chapters, MwChapter, i);

    chapter->first_sheet = self->n_sheets;
    self->n_sheets += chapter->sizes->len;
  }
  self->counting = FALSE;
}

guint
mw_job_find_chapter (const MwJob *self, guint sheet)
{
  guint low = 0, high = self->chapters->len;

  /* The last that starts at or before it, since earlier ones may be empty. */
  while (high - low > 1) {
    const guint middle = (low + high) / 2;

    if (mw_job_get_chapter (self, middle)->first_sheet <= sheet)
      low = middle;
    else
      high = middle;
  }
  return low;
}

char *
mw_job_describe_origin (const MwJob *self)
{
  g_autofree char *number = mw_make_one_line (self->options.drawing_number);
  g_autofree char *revision = mw_make_one_line (self->options.revision);
  GString *text = g_string_new (NULL);

  if (*self->title)
    g_string_append_printf (text, "%s · ", self->title);
  if (*number)
    g_string_append_printf (text, "%s · ", number);
  if (*revision)
    g_string_append_printf (text, "%s %s · ", C_ ("title block", "Revision"), revision);
  return g_string_free (g_string_append (text, self->date), FALSE);
}

const char *
mw_job_describe_lengths (const MwJob *self)
{
  static const char *const sentences[MW_N_UNIT_SYSTEMS] = {
    [MW_UNITS_METRIC] = N_ ("Lengths in mm."),
    [MW_UNITS_TECHNICAL] = N_ ("Lengths in cm."),
    [MW_UNITS_IMPERIAL] = N_ ("Lengths in English feet and inches."),
    [MW_UNITS_PRUSSIAN] = N_ ("Lengths in Prussian Fuß and Zoll."),
  };

  return _ (sentences[self->units]);
}
