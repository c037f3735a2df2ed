#include "export/mw-export-private.h"

#include "export/drawings/mw-drawing-sheets.h"
#include "export/drawings/mw-full-size.h"
#include "export/formats/mw-writer.h"
#include "export/lists/mw-csv.h"
#include "export/lists/mw-order-table.h"
#include "export/lists/mw-parts-table.h"
#include "export/mw-repeated-parts.h"
#include "export/report/mw-report.h"
#include "export/templates/mw-templates.h"
#include "project/mw-project-file.h"
#include "project/mw-replace.h"
#include "quantity/mw-i18n.h"

static const MwChapterFunc chapter_funcs[MW_N_EXPORT_KINDS] = {
  [MW_EXPORT_DRAWING] = mw_drawing_sheets_make, [MW_EXPORT_REPORT] = mw_report_make,
  [MW_EXPORT_TEMPLATES] = mw_templates_make,    [MW_EXPORT_PARTS] = mw_parts_table_make,
  [MW_EXPORT_ORDER] = mw_order_table_make,
};

static MwWriter *(*const writer_funcs[MW_N_FILE_FORMATS]) (const MwJob *job, GString *output) = {
  [MW_FILE_PDF] = mw_pdf_writer_new,
  [MW_FILE_SVG] = mw_svg_writer_new,
  [MW_FILE_PNG] = mw_png_writer_new,
  [MW_FILE_DXF] = mw_dxf_writer_new,
};

static GCancellable *
get_cancellable (const MwProgress *progress)
{
  return progress ? progress->cancellable : NULL;
}

gboolean
mw_progress_advance (const MwProgress *progress, guint done, guint all, GError **error)
{
  if (progress && progress->report)
    progress->report (all > 0 ? (double) done / all : 1, progress->user_data);
  return !g_cancellable_set_error_if_cancelled (get_cancellable (progress), error);
}

static GPtrArray *
make_chapter (MwExport *self, guint chapter, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);
  const MwLocale previous = mw_locale_use (self->job->locale);
  const MwChapterFunc make =
    self->job->options.full_size ? mw_full_size_make : chapter_funcs[self->job->options.kind];
  GPtrArray *leaves = chapter < N_KEPT_CHAPTERS && self->kept[chapter] ? g_ptr_array_ref (self->kept[chapter])
                                                                       : make (self->job, chapter, error);

  mw_locale_use (previous);
  return leaves;
}

static guint
count_chapters (const MwJob *job)
{
  if (job->options.kind == MW_EXPORT_PARTS || job->options.kind == MW_EXPORT_ORDER)
    return job->options.format == MW_FILE_CSV ? 0 : 1;
  return job->options.kind == MW_EXPORT_REPORT ? mw_report_count_chapters (job) : job->subjects->len;
}

static gboolean
count_sheets (MwExport *self, const MwProgress *progress, GError **error)
{
  MwJob *job = self->job;
  const guint n_chapters = count_chapters (job);
  /* The contents come first, but can only be counted last. */
  const guint start = job->options.kind == MW_EXPORT_REPORT ? 1 : 0;
  guint n_counted = 0;

  mw_job_add_chapters (job, n_chapters);
  for (guint i = 0; i < n_chapters; i++) {
    const guint chapter = (start + i) % n_chapters;
    g_autoptr (GPtrArray) leaves = make_chapter (self, chapter, error);

    if (leaves == NULL || !mw_progress_advance (progress, i + 1, n_chapters, error))
      return FALSE;
    mw_job_record_chapter (job, chapter, leaves);
    n_counted += leaves->len;
    /* A refusal need not wait for the exact number. */
    if (job->options.kind == MW_EXPORT_TEMPLATES && mw_templates_are_tiled (job) &&
        n_counted > MW_MAX_TILED_SHEETS)
      break;
    if (chapter < N_KEPT_CHAPTERS && (job->options.full_size || (job->options.kind == MW_EXPORT_TEMPLATES &&
                                                                 !mw_templates_are_tiled (job))))
      self->kept[chapter] = g_steal_pointer (&leaves);
  }
  mw_job_finish_counting (job);
  return TRUE;
}

static void
warn_of_templates (MwExport *self, guint chapter)
{
  const MwSubject *subject = mw_job_get_subject (self->job, chapter);
  const MwSubject *holder = mw_repeated_parts_find_holder (self->job, subject);
  const gboolean has_any = mw_templates_has_any (self->job, chapter);
  /* A file of bare outlines cannot say so itself. */
  g_autofree char *failures = self->job->options.cut_only ? mw_subject_describe_failures (subject) : NULL;

  if (failures)
    g_ptr_array_add (self->warnings, g_strdup_printf ("%s: %s", subject->name, failures));
  if (holder && has_any)
    g_ptr_array_add (
      self->warnings,
      g_strdup_printf (_ ("“%s” is part of “%s”, but has templates of its own. Do not cut its parts twice."),
                       subject->name, holder->name));
  else if (!holder && !has_any)
    g_ptr_array_add (self->warnings,
                     g_strdup_printf (_ ("“%s” has no flat parts, and so no templates."), subject->name));
}

static void
list_warnings (MwExport *self)
{
  for (guint i = 0; i < self->job->subjects->len; i++) {
    const MwSubject *subject = mw_job_get_subject (self->job, i);

    for (guint k = 0; k < subject->problems->len; k++)
      g_ptr_array_add (self->warnings,
                       g_strdup_printf (_ ("“%s” is not computed. %s"), subject->name,
                                        (const char *) g_ptr_array_index (subject->problems, k)));
    if (self->job->options.kind == MW_EXPORT_TEMPLATES && subject->sheet)
      warn_of_templates (self, i);
  }
}

static gboolean
prepare (MwExport *self, MwProject *project, const MwExportOptions *options, const MwProgress *progress,
         GError **error)
{
  if (!mw_export_options_validate (options, error))
    return FALSE;
  self->job = mw_job_new (project, options, get_cancellable (progress), error);
  if (self->job == NULL || !count_sheets (self, progress, error))
    return FALSE;
  list_warnings (self);
  if (options->kind == MW_EXPORT_TEMPLATES)
    return mw_templates_check_count (self->job, error);
  return options->format != MW_FILE_PNG || mw_png_check_size (self->job, error);
}

static MwExport *
allocate (void)
{
  MwExport *self = g_atomic_rc_box_new0 (MwExport);

  g_mutex_init (&self->lock);
  self->warnings = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  return self;
}

MwExport *
mw_export_new_for_job (MwJob *job, GError **error)
{
  g_autoptr (MwExport) self = allocate ();

  self->job = job;
  return count_sheets (self, NULL, error) ? g_steal_pointer (&self) : NULL;
}

MwExport *
mw_export_new (MwProject *project, const MwExportOptions *options, const MwProgress *progress, GError **error)
{
  g_autoptr (MwExport) self = allocate ();
  const MwLocale previous =
    mw_locale_use (options->has_language ? mw_locale_for_language (options->language) : mw_locale_get ());
  const gboolean prepared = prepare (self, project, options, progress, error);

  mw_locale_use (previous);
  return prepared ? g_steal_pointer (&self) : NULL;
}

MwExport *
mw_export_ref (MwExport *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_export (MwExport *self)
{
  g_clear_pointer (&self->shown_leaves, g_ptr_array_unref);
  for (guint i = 0; i < N_KEPT_CHAPTERS; i++)
    g_clear_pointer (&self->kept[i], g_ptr_array_unref);
  g_clear_pointer (&self->job, mw_job_free);
  g_ptr_array_unref (self->warnings);
  g_mutex_clear (&self->lock);
}

void
mw_export_unref (MwExport *self)
{
  g_atomic_rc_box_release_full (self, (GDestroyNotify) clear_export);
}

const char *const *
mw_export_get_warnings (const MwExport *self)
{
  return (const char *const *) self->warnings->pdata;
}

guint
mw_export_get_n_sheets (const MwExport *self)
{
  return self->job->n_sheets;
}

MwPoint
mw_export_get_sheet_size (const MwExport *self, guint index)
{
  const MwChapter *chapter;

  g_return_val_if_fail (index < self->job->n_sheets, MW_ORIGIN);
  chapter = mw_job_get_chapter (self->job, mw_job_find_chapter (self->job, index));
  return g_array_index (chapter->sizes, MwPoint, index - chapter->first_sheet);
}

GPtrArray *
mw_export_show_chapter (MwExport *self, guint chapter)
{
  GPtrArray *leaves = NULL;

  g_mutex_lock (&self->lock);
  if (self->shown_leaves && self->shown_chapter == chapter)
    leaves = g_ptr_array_ref (self->shown_leaves);
  g_mutex_unlock (&self->lock);
  if (leaves)
    return leaves;

  leaves = make_chapter (self, chapter, NULL);
  g_mutex_lock (&self->lock);
  g_clear_pointer (&self->shown_leaves, g_ptr_array_unref);
  self->shown_leaves = g_ptr_array_ref (leaves);
  self->shown_chapter = chapter;
  g_mutex_unlock (&self->lock);
  return leaves;
}

static gboolean
feed_writer (MwExport *self, MwWriter *writer, const MwProgress *progress, GError **error)
{
  guint n_done = 0;
  double drop = 0;

  for (guint chapter = 0; chapter < self->job->chapters->len; chapter++) {
    g_autoptr (GPtrArray) leaves = make_chapter (self, chapter, error);

    if (leaves == NULL)
      return FALSE;
    for (guint i = 0; i < leaves->len; i++) {
      const MwSheet *leaf = g_ptr_array_index (leaves, i);

      writer->add (writer, leaf, chapter, drop);
      drop += mw_sheet_get_size (leaf).y + MW_STACK_GAP;
      if (!mw_progress_advance (progress, ++n_done, self->job->n_sheets, error))
        return FALSE;
    }
  }
  return TRUE;
}

static gboolean
render (MwExport *self, GString *output, const MwProgress *progress, GError **error)
{
  MwWriter *writer;
  gboolean fed;

  if (self->job->options.format == MW_FILE_CSV) {
    g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

    (self->job->options.kind == MW_EXPORT_ORDER ? mw_csv_write_order : mw_csv_write) (self->job, output);
    return mw_progress_advance (progress, 1, 1, error);
  }
  writer = writer_funcs[self->job->options.format](self->job, output);
  fed = feed_writer (self, writer, progress, error);
  return writer->finish (writer, fed ? error : NULL) && fed;
}

GBytes *
mw_export_render (MwExport *self, const MwProgress *progress, GError **error)
{
  g_autoptr (GString) output = g_string_new (NULL);
  const MwLocale previous = mw_locale_use (self->job->locale);
  const gboolean rendered = render (self, output, progress, error);

  mw_locale_use (previous);
  return rendered ? g_string_free_to_bytes (g_steal_pointer (&output)) : NULL;
}

gboolean
mw_export_write (MwExport *self, GFile *file, const MwProgress *progress, GError **error)
{
  g_autoptr (GBytes) contents = mw_export_render (self, progress, error);

  return contents && !g_cancellable_set_error_if_cancelled (get_cancellable (progress), error) &&
         mw_replace_file (file, contents, error);
}

char *
mw_export_suggest_name (const MwExport *self)
{
  const MwJob *job = self->job;
  const MwLocale previous = mw_locale_use (job->locale);
  const char *subject = job->subjects->len == 1 ? mw_job_get_subject (job, 0)->name : job->title;
  g_autofree char *ending = g_strdup_printf (" – %s.%s", mw_export_kind_get_name (job->options.kind),
                                             mw_file_format_get_ending (job->options.format));
  char *name = mw_suggest_file_name (subject, ending);

  mw_locale_use (previous);
  return name;
}
