/* An export as the window uses it: options, previews, threads, progress and cancelling. */
#include <glib/gstdio.h>

#include "export/mw-export.h"
#include "project/mw-project-file.h"
#include "quantity/mw-error.h"

#define SEAM "{'id':'seam','type':'riveted-seam'}"
#define SHORT_SEAM "{'id':'short','type':'riveted-seam','inputs':{'seam_length':'200 mm'}}"
#define BAD_SEAM "{'id':'bad','type':'riveted-seam','inputs':{'plate_thickness':'thick'}}"

static MwExport *
try_export (const char *components, MwExportOptions options, GError **error)
{
  char *json =
    g_strdup_printf ("{'format':'millwright','version':1,'title':'../Mill','components':[%s]}", components);
  g_autoptr (GBytes) bytes = g_bytes_new_take (g_strdelimit (json, "'", '"'), strlen (json));
  g_autoptr (MwProject) project = mw_project_load_bytes (bytes, NULL);

  return mw_export_new (project, &options, NULL, error);
}

static MwExport *
make_export (const char *components, MwExportOptions options)
{
  g_autoptr (GError) error = NULL;
  MwExport *export = try_export (components, options, &error);

  g_assert_no_error (error);
  return export;
}

static void
assert_refused (const char *components, MwExportOptions options, const char *cause)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (MwExport) export = try_export (components, options, &error);

  g_assert_null (export);
  g_assert_true (error->domain == MW_ERROR);
  if (strstr (error->message, cause) == NULL)
    g_error ("“%s” does not say “%s”", error->message, cause);
}

static void
test_refusals (void)
{
  const MwPaper *a4 = mw_paper_find ("a4", NULL);

  assert_refused (SEAM, (MwExportOptions){ MW_EXPORT_REPORT, MW_FILE_DXF }, ".pdf");
  assert_refused (SEAM, (MwExportOptions){ MW_EXPORT_TEMPLATES, MW_FILE_DXF, .paper = a4 }, "no paper size");
  assert_refused (SEAM, (MwExportOptions){ MW_EXPORT_TEMPLATES, .scale = 0.5 }, "model scale");
  assert_refused (SEAM, (MwExportOptions){ MW_EXPORT_TEMPLATES, .model_scale = 12 }, "smaller");
  assert_refused (SEAM, (MwExportOptions){ MW_EXPORT_TEMPLATES, MW_FILE_DXF, .kerf = -1 }, "between 0 and");
  assert_refused (SEAM, (MwExportOptions){ MW_EXPORT_TEMPLATES, MW_FILE_DXF, .kerf = 19.5 }, "holes");
  assert_refused (SEAM, (MwExportOptions){ .kerf = 1 }, "kerf");
  assert_refused (SEAM, (MwExportOptions){ .plotter = TRUE }, "Plotter");
  assert_refused (SEAM, (MwExportOptions){ .scale = 50 }, "does not fit");
  assert_refused (SEAM, (MwExportOptions){ MW_EXPORT_REPORT, .scale = 50 }, "does not fit");
  assert_refused (SEAM, (MwExportOptions){ .component = "saem" }, "seam");
  assert_refused ("", (MwExportOptions){ 0 }, "no components");
  assert_refused (SEAM "," BAD_SEAM, (MwExportOptions){ .component = "bad" }, "plate_thickness");
}

static void
test_remembered_choices_become_valid (void)
{
  for (MwExportKind kind = 0; kind < MW_N_EXPORT_KINDS; kind++) {
    for (MwFileFormat format = 0; format < MW_N_FILE_FORMATS; format++) {
      MwExportOptions options = { kind, format, NULL, mw_paper_list (), TRUE, 0.1, 0.1, 0.2 };

      g_assert_false (mw_export_options_validate (&options, NULL));
      mw_export_options_drop_inapplicable (&options);
      g_assert_cmpint (mw_export_options_validate (&options, NULL), ==,
                       mw_export_kind_has_format (kind, format));
    }
  }
}

static guint
count_inked_pixels (MwExport *export, guint sheet)
{
  const MwPoint size = mw_export_get_sheet_size (export, sheet);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, (int) size.x, (int) size.y);
  cairo_t *cr = cairo_create (surface);
  guint n_inked = 0;

  mw_export_paint_sheet (export, sheet, cr, 1);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_flush (surface);
  for (int i = 0; i < cairo_image_surface_get_stride (surface) * (int) size.y; i++)
    n_inked += cairo_image_surface_get_data (surface)[i] > 0;
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return n_inked;
}

static void
test_every_sheet_paints (void)
{
  for (MwExportKind kind = 0; kind < MW_N_EXPORT_KINDS; kind++) {
    g_autoptr (MwExport) export = make_export (SHORT_SEAM "," BAD_SEAM, (MwExportOptions){ kind });

    g_assert_cmpuint (g_strv_length ((char **) mw_export_get_warnings (export)), ==, 1);
    g_assert_cmpuint (mw_export_get_n_sheets (export), >, 0);
    for (guint i = mw_export_get_n_sheets (export); i-- > 0;) {
      const MwPoint size = mw_export_get_sheet_size (export, i);

      g_assert_cmpfloat (fmax (size.x, size.y), ==, kind == MW_EXPORT_DRAWING ? 420 : 297);
      g_assert_cmpuint (count_inked_pixels (export, i), >, 100);
    }
  }
}

static gpointer
render (gpointer export)
{
  return mw_export_render (export, NULL, NULL);
}

static void
test_keeps_its_language_in_any_thread (void)
{
  g_autoptr (MwExport) export =
    make_export (SHORT_SEAM, (MwExportOptions){ MW_EXPORT_TEMPLATES, MW_FILE_SVG, .has_language = TRUE,
                                                .language = MW_LANGUAGE_GERMAN });
  GThread *thread = g_thread_new ("render", render, export);
  const guint n_inked = count_inked_pixels (export, 0);
  g_autoptr (GBytes) bytes = g_thread_join (thread);
  g_autofree char *name = mw_export_suggest_name (export);

  g_assert_cmpuint (n_inked, >, 0);
  g_assert_nonnull (
    g_strstr_len (g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes), "Wahre Größe"));
  g_assert_cmpstr (name, ==, "Nietnaht – Schablonen.svg");
  g_assert_cmpint (mw_locale_get ().language, ==, MW_LANGUAGE_ENGLISH);
}

typedef struct {
  GCancellable *cancellable;
  double cancel_at, last;
} Watcher;

static void
watch (double fraction, gpointer user_data)
{
  Watcher *watcher = user_data;

  g_assert_cmpfloat (fraction, >, watcher->last);
  watcher->last = fraction;
  if (fraction >= watcher->cancel_at)
    g_cancellable_cancel (watcher->cancellable);
}

/* Writes over an older file, and returns what the file then holds. */
static char *
overwrite (MwExport *export, double cancel_at, GError **error)
{
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *path = g_build_filename (folder, "out.pdf", NULL);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  Watcher watcher = { cancellable, cancel_at };
  char *contents = NULL;

  g_assert_true (g_file_set_contents (path, "older", -1, NULL));
  if (mw_export_write (export, file, &(MwProgress){ cancellable, watch, &watcher }, error))
    g_assert_cmpfloat (watcher.last, ==, 1);
  g_assert_true (g_file_get_contents (path, &contents, NULL, NULL));
  g_assert_no_errno (g_unlink (path));
  /* This fails if anything was left beside the file. */
  g_assert_no_errno (g_rmdir (folder));
  return contents;
}

static void
test_cancelling_keeps_the_older_file (void)
{
  static const double moments[] = { 0.3, 1 };
  g_autoptr (MwExport) export = make_export (SHORT_SEAM, (MwExportOptions){ MW_EXPORT_REPORT });
  g_autofree char *written = overwrite (export, G_MAXDOUBLE, NULL);

  g_assert_true (g_str_has_prefix (written, "%PDF"));
  for (guint i = 0; i < G_N_ELEMENTS (moments); i++) {
    g_autoptr (GError) error = NULL;
    g_autofree char *kept = overwrite (export, moments[i], &error);

    g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_cmpstr (kept, ==, "older");
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/export/refusals", test_refusals);
  g_test_add_func ("/export/remembered-choices", test_remembered_choices_become_valid);
  g_test_add_func ("/export/every-sheet-paints", test_every_sheet_paints);
  g_test_add_func ("/export/language", test_keeps_its_language_in_any_thread);
  g_test_add_func ("/export/cancelling", test_cancelling_keeps_the_older_file);
  return g_test_run ();
}
