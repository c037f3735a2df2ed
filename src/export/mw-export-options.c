#include "export/mw-export-options.h"

#include <math.h>
#include <string.h>

#include "quantity/mw-error.h"
#include "quantity/mw-format.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-suggest.h"

#define GREATEST_KERF 20.0
#define PDF (1U << MW_FILE_PDF)
#define SVG (1U << MW_FILE_SVG)
#define PNG (1U << MW_FILE_PNG)
#define DXF (1U << MW_FILE_DXF)
#define CSV (1U << MW_FILE_CSV)

static const char *const kind_keys[MW_N_EXPORT_KINDS + 1] = { "drawing", "report", "templates", "parts" };

static const struct {
  const char *name;
  guint formats;
} kinds[MW_N_EXPORT_KINDS] = {
  [MW_EXPORT_DRAWING] = { NC_ ("export", "Drawing"), PDF | SVG | PNG | DXF },
  [MW_EXPORT_REPORT] = { NC_ ("export", "Report"), PDF },
  [MW_EXPORT_TEMPLATES] = { NC_ ("export", "Templates"), PDF | SVG | DXF },
  [MW_EXPORT_PARTS] = { NC_ ("export", "Parts list"), PDF | CSV },
};

static const struct {
  const char *ending, *name;
} formats[MW_N_FILE_FORMATS] = {
  [MW_FILE_PDF] = { "pdf", "PDF" }, [MW_FILE_SVG] = { "svg", "SVG" }, [MW_FILE_PNG] = { "png", "PNG" },
  [MW_FILE_DXF] = { "dxf", "DXF" }, [MW_FILE_CSV] = { "csv", "CSV" },
};

const char *
mw_export_kind_get_key (MwExportKind kind)
{
  return kind_keys[kind];
}

const char *
mw_export_kind_get_name (MwExportKind kind)
{
  return _ (kinds[kind].name);
}

gboolean
mw_export_kind_from_key (const char *key, MwExportKind *kind, GError **error)
{
  for (guint i = 0; i < MW_N_EXPORT_KINDS; i++) {
    if (g_ascii_strcasecmp (key, kind_keys[i]) == 0) {
      *kind = i;
      return TRUE;
    }
  }
  mw_set_unknown_error (error, key, kind_keys,
                        _ ("“%s” is none of the exports: drawing, report, templates, parts."), key);
  return FALSE;
}

gboolean
mw_export_kind_has_format (MwExportKind kind, MwFileFormat format)
{
  return (kinds[kind].formats & (1U << format)) != 0;
}

const char *
mw_file_format_get_ending (MwFileFormat format)
{
  return formats[format].ending;
}

const char *
mw_file_format_get_name (MwFileFormat format)
{
  return formats[format].name;
}

gboolean
mw_file_format_from_path (const char *path, MwFileFormat *format, GError **error)
{
  const char *dot = strrchr (path, '.');
  g_autofree char *name = g_filename_display_basename (path);

  for (guint i = 0; dot && i < MW_N_FILE_FORMATS; i++) {
    if (g_ascii_strcasecmp (dot + 1, formats[i].ending) == 0) {
      *format = i;
      return TRUE;
    }
  }
  g_set_error (error, MW_ERROR, MW_ERROR_UNKNOWN,
               _ ("The name “%s” does not tell the format. End it in .pdf, .svg, .png, .dxf or .csv."), name);
  return FALSE;
}

MwExportKind
mw_file_format_get_default_kind (MwFileFormat format)
{
  return format == MW_FILE_CSV ? MW_EXPORT_PARTS : MW_EXPORT_DRAWING;
}

MwOptionFlags
mw_export_options_get_applicable (const MwExportOptions *self)
{
  if (self->kind == MW_EXPORT_PARTS)
    return self->format == MW_FILE_PDF ? MW_OPTION_PAPER : 0;
  if (self->kind != MW_EXPORT_TEMPLATES)
    return MW_OPTION_PAPER | MW_OPTION_SCALE;
  if (self->format == MW_FILE_PDF)
    return MW_OPTION_PAPER | MW_OPTION_PLOTTER | MW_OPTION_MODEL_SCALE;
  return MW_OPTION_MODEL_SCALE | MW_OPTION_KERF;
}

void
mw_export_options_drop_inapplicable (MwExportOptions *self)
{
  const MwOptionFlags applicable = mw_export_options_get_applicable (self);

  self->plotter = self->plotter && (applicable & MW_OPTION_PLOTTER);
  self->paper = (applicable & MW_OPTION_PAPER) && !self->plotter ? self->paper : NULL;
  self->scale = applicable & MW_OPTION_SCALE ? self->scale : 0;
  self->model_scale = applicable & MW_OPTION_MODEL_SCALE ? self->model_scale : 0;
  self->kerf = applicable & MW_OPTION_KERF ? self->kerf : 0;
}

static gboolean
validate_format (const MwExportOptions *self, GError **error)
{
  g_autoptr (GString) endings = g_string_new (NULL);

  if (mw_export_kind_has_format (self->kind, self->format))
    return TRUE;
  for (guint i = 0; i < MW_N_FILE_FORMATS; i++)
    if (mw_export_kind_has_format (self->kind, i))
      g_string_append_printf (endings, "%s.%s", endings->len > 0 ? ", " : "", formats[i].ending);
  g_set_error (error, MW_ERROR, MW_ERROR_UNKNOWN, _ ("“%s” cannot be written as %s, only as: %s"),
               mw_export_kind_get_name (self->kind), formats[self->format].name, endings->str);
  return FALSE;
}

static const char *
find_senseless_option (const MwExportOptions *self)
{
  const MwOptionFlags unused = ~mw_export_options_get_applicable (self);

  if (self->paper && (unused & MW_OPTION_PAPER))
    return _ ("This file has no paper size. For sheets to print, export a PDF.");
  if (self->plotter && (unused & MW_OPTION_PLOTTER))
    return _ ("Plotter sheets are only for templates as PDF.");
  if (self->plotter && self->paper)
    return _ ("Choose either a paper size or plotter sheets.");
  if (self->scale != 0 && (unused & MW_OPTION_SCALE))
    return _ ("A scale is only for drawings and reports. To make templates smaller, give a model scale.");
  if (self->model_scale != 0 && (unused & MW_OPTION_MODEL_SCALE))
    return _ ("A model scale is only for templates.");
  if (self->kerf != 0 && (unused & MW_OPTION_KERF))
    return _ ("A kerf is only for templates as DXF or SVG, which a machine cuts.");
  if (!(self->scale >= 0 && isfinite (self->scale)))
    return _ ("The scale must be above zero, like 1:20.");
  if (!(self->model_scale >= 0 && self->model_scale <= 1))
    return _ ("A model scale makes the parts smaller, like 1:12.");
  return NULL;
}

gboolean
mw_export_options_validate (const MwExportOptions *self, GError **error)
{
  const char *complaint = find_senseless_option (self);
  g_autofree char *greatest = NULL;

  if (!validate_format (self, error))
    return FALSE;
  if (complaint) {
    g_set_error_literal (error, MW_ERROR, MW_ERROR_RANGE, complaint);
    return FALSE;
  }
  if (self->kerf >= 0 && self->kerf <= GREATEST_KERF)
    return TRUE;
  greatest = mw_format_value (GREATEST_KERF, MW_QUANTITY_LENGTH, MW_UNITS_METRIC, MW_FORMAT_DEFAULT);
  g_set_error (error, MW_ERROR, MW_ERROR_RANGE, _ ("The kerf must lie between 0 and %s."), greatest);
  return FALSE;
}

gboolean
mw_export_options_set_paper (MwExportOptions *self, const char *key, GError **error)
{
  self->plotter = g_ascii_strcasecmp (key, "plotter") == 0;
  self->paper = self->plotter ? NULL : mw_paper_find (key, error);
  return self->plotter || self->paper;
}

const MwPaper *
mw_export_options_get_paper (const MwExportOptions *self)
{
  return self->paper ? self->paper : mw_paper_find (self->kind == MW_EXPORT_DRAWING ? "a3" : "a4", NULL);
}
