/* millwright-cli export: writes drawings, the report, templates or the parts list. */
#include "cli/mw-cli.h"

#include <stdio.h>

#include "drawing/mw-scale.h"
#include "export/mw-export.h"
#include "project/mw-project-file.h"
#include "quantity/mw-error.h"
#include "quantity/mw-i18n.h"

typedef gboolean (*OptionReader) (const char *text, MwExportOptions *options, GError **error);

static gboolean
read_what (const char *text, MwExportOptions *options, GError **error)
{
  return mw_export_kind_from_key (text, &options->kind, error);
}

static gboolean
read_paper (const char *text, MwExportOptions *options, GError **error)
{
  return mw_export_options_set_paper (options, text, error);
}

static gboolean
read_scale (const char *text, MwExportOptions *options, GError **error)
{
  return mw_scale_parse (text, &options->scale, error);
}

static gboolean
read_model_scale (const char *text, MwExportOptions *options, GError **error)
{
  return mw_scale_parse (text, &options->model_scale, error);
}

static gboolean
read_kerf (const char *text, MwExportOptions *options, GError **error)
{
  g_auto (MwTyped) typed = { 0 };

  if (!mw_typed_parse (text, MW_QUANTITY_LENGTH, &(MwReading){ .units = options->units }, &typed, error))
    return FALSE;
  options->kerf = typed.number;
  return TRUE;
}

static gboolean
read_options (const MwArguments *arguments, MwExportOptions *options, GError **error)
{
  static const struct {
    const char *name;
    OptionReader read;
  } readers[] = {
    { "what", read_what },   { "paper", read_paper },
    { "scale", read_scale }, { "model-scale", read_model_scale },
    { "kerf", read_kerf },
  };

  if (!mw_file_format_from_path (mw_arguments_get (arguments, "output"), &options->format, error))
    return FALSE;
  options->kind = mw_file_format_get_default_kind (options->format);
  for (guint i = 0; i < G_N_ELEMENTS (readers); i++) {
    g_autofree char *text = mw_argument_to_utf8 (mw_arguments_get (arguments, readers[i].name));

    if (text && !readers[i].read (text, options, error)) {
      g_prefix_error (error, "--%s: ", readers[i].name);
      return FALSE;
    }
  }
  return TRUE;
}

static void
announce_sheets (const MwExport *export, const MwExportOptions *options)
{
  const guint n_sheets = mw_export_get_n_sheets (export);

  if (options->kind == MW_EXPORT_TEMPLATES && options->format == MW_FILE_PDF) {
    mw_print_line (mw_ngettext ("The templates take %u sheet.", "The templates take %u sheets.", n_sheets),
                   n_sheets);
    fflush (stdout);
  }
}

static MwExit
run (const MwArguments *arguments, GError **error)
{
  const char *path = mw_arguments_get (arguments, "output");
  g_autofree char *id = mw_argument_to_utf8 (mw_arguments_get (arguments, "component"));
  MwExportOptions options = { .component = id, .borrow_results = TRUE };
  g_autoptr (MwProject) project = NULL;
  g_autoptr (MwExport) export = NULL;
  g_autoptr (GFile) file = NULL;

  if (path == NULL) {
    g_set_error_literal (error, MW_ERROR, MW_ERROR_SYNTAX,
                         _ ("Name the file to write, as in “-o mill.pdf”."));
    return MW_EXIT_ERROR;
  }
  project = mw_open_project (mw_arguments_get_operand (arguments, 0), id, arguments, error);
  if (project == NULL)
    return MW_EXIT_ERROR;
  options.units = mw_project_get_units (project);
  export = read_options (arguments, &options, error) ? mw_export_new (project, &options, NULL, error) : NULL;
  if (export == NULL)
    return MW_EXIT_ERROR;
  announce_sheets (export, &options);
  file = g_file_new_for_path (path);
  if (!mw_export_write (export, file, NULL, error))
    return MW_EXIT_ERROR;
  mw_print_warnings (mw_project_get_warnings (project));
  mw_print_warnings (mw_export_get_warnings (export));
  return MW_EXIT_DONE;
}

const MwCommand mw_export_command = {
  .name = "export",
  .operands = N_ ("FILE -o OUT"),
  .summary = N_ ("Write drawings, the report, templates or the parts list"),
  .min_operands = 1,
  .max_operands = 1,
  .options =
    (const MwOption[]){
      { "output", N_ ("OUT"), N_ ("The file to write: .pdf, .svg, .png, .dxf or .csv"), 'o' },
      { "what", N_ ("KIND"), N_ ("One of drawing, report, templates, parts") },
      { "component", N_ ("ID"), N_ ("Only this component") },
      { "paper", N_ ("SIZE"), N_ ("One of a4, a3, a2, a1, a0, letter, ledger; for templates also plotter") },
      { "scale", "1:20", N_ ("The scale of the main views") },
      { "model-scale", "1:12", N_ ("Make the templates smaller, for a model") },
      { "kerf", N_ ("LENGTH"), N_ ("The width of the cut, for templates as DXF or SVG") },
      { NULL },
    },
  .run = run,
};
