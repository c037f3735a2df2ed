/* The choices of an export, starting from those made last. */
#include "app/export/mw-export-form.h"

#include "app/common/mw-choice-row.h"
#include "app/common/mw-names.h"
#include "app/common/mw-resources.h"
#include "app/common/mw-settings.h"
#include "app/editor/mw-style.h"
#include "app/export/mw-part-chooser.h"
#include "drawing/mw-scale.h"
#include "quantity/mw-i18n.h"
#include "quantity/mw-typed.h"

/* They belong to one project, and are kept with it while it is open. */
#define NUMBER_KEY "mw-drawing-number"
#define REVISION_KEY "mw-revision"

struct _MwExportForm {
  AdwBin parent_instance;

  MwChoiceRow *kind, *scope, *format, *paper, *language, *units;
  GtkEditable *scale, *model_scale, *kerf, *drawing_number, *revision;
  MwPartChooser *parts;
  GtkSwitch *full_size, *cut_only, *file_per_part;

  MwProject *project;
  MwDestination destination;
  gboolean has_scopes;
  gboolean syncing;
  /* By the kind's key: a drawing wants other paper than a report. */
  GVariantDict *formats, *papers;
};

G_DEFINE_FINAL_TYPE (MwExportForm, mw_export_form, ADW_TYPE_BIN)

static guint changed_signal;

/* The choices that settle what else there is to choose. */
static MwExportOptions
read_output (MwExportForm *self)
{
  MwExportOptions options = { .kind = adw_combo_row_get_selected (ADW_COMBO_ROW (self->kind)),
                              .full_size = gtk_switch_get_active (self->full_size),
                              .cut_only = gtk_switch_get_active (self->cut_only),
                              .file_per_part = gtk_switch_get_active (self->file_per_part) &&
                                               self->destination == MW_DESTINATION_FILE };

  for (MwFileFormat format = 0; format < MW_N_FILE_FORMATS; format++)
    if (g_str_equal (mw_choice_row_get_key (self->format), mw_file_format_get_ending (format)))
      options.format = format;
  return options;
}

static void
recall (MwExportForm *self, MwChoiceRow *row, GVariantDict *by_kind)
{
  g_autofree char *key = NULL;

  g_variant_dict_lookup (by_kind, mw_choice_row_get_key (self->kind), "s", &key);
  mw_choice_row_set_key (row, key);
}

static void
offer_formats (MwExportForm *self)
{
  const MwExportKind kind = read_output (self).kind;

  mw_choice_row_clear (self->format);
  for (MwFileFormat format = 0; format < MW_N_FILE_FORMATS; format++)
    if (mw_export_kind_has_format (kind, format))
      mw_choice_row_add (self->format, mw_file_format_get_ending (format), mw_file_format_get_name (format));
  if (self->destination == MW_DESTINATION_FILE)
    recall (self, self->format, self->formats);
}

static void
show_rows (MwExportForm *self)
{
  const MwExportOptions output = read_output (self);
  const char *scope = mw_choice_row_get_key (self->scope);
  const MwOptionFlags applicable =
    mw_export_options_get_applicable (&output) &
    ~(self->destination == MW_DESTINATION_PRINTER ? MW_OPTION_FILE_PER_PART : 0);
  const struct {
    GtkWidget *widget;
    MwOptionFlags option;
  } rows[] = {
    { GTK_WIDGET (self->parts), MW_OPTION_PARTS },
    { GTK_WIDGET (self->full_size), MW_OPTION_FULL_SIZE },
    { GTK_WIDGET (self->cut_only), MW_OPTION_CUT_ONLY },
    { GTK_WIDGET (self->file_per_part), MW_OPTION_FILE_PER_PART },
    { GTK_WIDGET (self->paper), MW_OPTION_PAPER },
    { GTK_WIDGET (self->scale), MW_OPTION_SCALE },
    { GTK_WIDGET (self->model_scale), MW_OPTION_MODEL_SCALE },
    { GTK_WIDGET (self->kerf), MW_OPTION_KERF },
    { GTK_WIDGET (self->drawing_number), MW_OPTION_IDENTITY },
    { GTK_WIDGET (self->revision), MW_OPTION_IDENTITY },
  };

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    gtk_widget_set_visible (gtk_widget_get_ancestor (rows[i].widget, GTK_TYPE_LIST_BOX_ROW),
                            (applicable & rows[i].option) != 0);
  mw_part_chooser_offer (self->parts, self->project, *scope ? scope : NULL,
                         output.kind == MW_EXPORT_TEMPLATES);
}

static void
offer_options (MwExportForm *self)
{
  const MwExportOptions output = read_output (self);
  const MwOptionFlags applicable = mw_export_options_get_applicable (&output);

  mw_choice_row_clear (self->paper);
  for (const MwPaper *paper = mw_paper_list (); paper->key; paper++)
    mw_choice_row_add (self->paper, paper->key, paper->name);
  if (applicable & MW_OPTION_PLOTTER)
    mw_choice_row_add (self->paper, "plotter", _ ("Plotter"));
  mw_choice_row_set_key (self->paper, mw_export_options_get_paper (&output)->key);
  recall (self, self->paper, self->papers);
  show_rows (self);
}

static void
on_changed (MwExportForm *self)
{
  if (!self->syncing)
    g_signal_emit (self, changed_signal, 0);
}

static void
on_switched (MwExportForm *self)
{
  if (!self->syncing)
    show_rows (self);
  on_changed (self);
}

static void
on_output_changed (MwExportForm *self, GParamSpec *spec, MwChoiceRow *row)
{
  if (self->syncing)
    return;
  self->syncing = TRUE;
  if (row == self->kind)
    offer_formats (self);
  else
    g_variant_dict_insert (row == self->format ? self->formats : self->papers,
                           mw_choice_row_get_key (self->kind), "s", mw_choice_row_get_key (row));
  if (row != self->paper)
    offer_options (self);
  self->syncing = FALSE;
  on_changed (self);
}

static void
mw_export_form_dispose (GObject *object)
{
  MwExportForm *self = MW_EXPORT_FORM (object);

  self->syncing = TRUE;
  g_clear_object (&self->project);
  g_clear_pointer (&self->formats, g_variant_dict_unref);
  g_clear_pointer (&self->papers, g_variant_dict_unref);
  G_OBJECT_CLASS (mw_export_form_parent_class)->dispose (object);
}

static void
mw_export_form_class_init (MwExportFormClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = mw_export_form_dispose;
  changed_signal =
    g_signal_new ("changed", MW_TYPE_EXPORT_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  g_type_ensure (MW_TYPE_CHOICE_ROW);
  g_type_ensure (MW_TYPE_PART_CHOOSER);
  gtk_widget_class_set_template_from_resource (widget_class, MW_RESOURCE_PATH "mw-export-form.ui");
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, kind);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, scope);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, format);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, paper);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, language);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, units);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, scale);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, model_scale);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, kerf);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, drawing_number);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, revision);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, parts);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, full_size);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, cut_only);
  gtk_widget_class_bind_template_child (widget_class, MwExportForm, file_per_part);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_switched);
  gtk_widget_class_bind_template_callback (widget_class, on_output_changed);
}

static void
mw_export_form_init (MwExportForm *self)
{
  self->syncing = TRUE;
  gtk_widget_init_template (GTK_WIDGET (self));

  for (MwExportKind kind = 0; kind < MW_N_EXPORT_KINDS; kind++)
    mw_choice_row_add (self->kind, mw_export_kind_get_key (kind), mw_export_kind_get_name (kind));
  for (guint i = 0; i < mw_language_get_count (); i++)
    mw_choice_row_add (self->language, mw_language_get_code (i), mw_language_get_name (i));
  mw_choice_row_set_key (self->language, mw_language_get_code (mw_locale_get ().language));
  mw_choice_row_add (self->units, "", _ ("As in the project"));
  for (MwUnitSystem units = 0; units < MW_N_UNIT_SYSTEMS; units++)
    mw_choice_row_add (self->units, mw_unit_system_get_key (units), mw_unit_system_get_name (units));
}

static void
restore_choice (MwChoiceRow *row, const char *setting)
{
  g_autofree char *key = g_settings_get_string (mw_settings_get (), setting);

  mw_choice_row_set_key (row, key);
}

static void
restore_text (GtkEditable *field, const char *setting)
{
  g_autofree char *text = g_settings_get_string (mw_settings_get (), setting);

  gtk_editable_set_text (field, text);
}

static void
restore_from_project (MwExportForm *self, GtkEditable *field, const char *key)
{
  const char *text = g_object_get_data (G_OBJECT (self->project), key);

  gtk_editable_set_text (field, text ? text : "");
}

static GVariantDict *
restore_by_kind (const char *setting)
{
  g_autoptr (GVariant) saved = g_settings_get_value (mw_settings_get (), setting);

  return g_variant_dict_new (saved);
}

void
mw_export_form_set_up (MwExportForm *self, MwProject *project, MwComponent *component,
                       MwDestination destination, const MwExportKind *kind)
{
  g_autofree char *name = mw_name_shorten (mw_component_get_name (component));

  self->project = g_object_ref (project);
  self->destination = destination;
  self->has_scopes = mw_project_get_n_components (project) > 1;
  mw_choice_row_add (self->scope, "", _ ("Whole project"));
  mw_choice_row_add (self->scope, mw_component_get_id (component), name);
  if (self->has_scopes && !g_settings_get_boolean (mw_settings_get (), "export-whole-project"))
    mw_choice_row_set_key (self->scope, mw_component_get_id (component));
  gtk_widget_set_visible (GTK_WIDGET (self->scope), self->has_scopes);
  gtk_widget_set_visible (GTK_WIDGET (self->format), destination == MW_DESTINATION_FILE);

  if (kind)
    mw_choice_row_set_key (self->kind, mw_export_kind_get_key (*kind));
  else
    restore_choice (self->kind, "export-kind");
  restore_choice (self->language, "export-language");
  restore_choice (self->units, "export-units");
  restore_text (self->scale, "export-scale");
  restore_text (self->model_scale, "export-model-scale");
  restore_text (self->kerf, "export-kerf");
  restore_from_project (self, self->drawing_number, NUMBER_KEY);
  restore_from_project (self, self->revision, REVISION_KEY);
  gtk_switch_set_active (self->full_size, g_settings_get_boolean (mw_settings_get (), "export-full-size"));
  gtk_switch_set_active (self->cut_only, g_settings_get_boolean (mw_settings_get (), "export-cut-only"));
  gtk_switch_set_active (self->file_per_part,
                         g_settings_get_boolean (mw_settings_get (), "export-file-per-part"));
  self->formats = restore_by_kind ("export-formats");
  self->papers = restore_by_kind ("export-papers");
  offer_formats (self);
  offer_options (self);
  self->syncing = FALSE;
}

/* A kerf is a machine's, so a bare number is in mm whatever the project's units. */
static gboolean
parse_kerf (const char *text, double *kerf, GError **error)
{
  const MwReading reading = { MW_UNITS_METRIC, mw_locale_get ().decimal_comma };
  g_auto (MwTyped) typed = { 0 };

  if (!mw_typed_parse (text, MW_QUANTITY_LENGTH, &reading, &typed, error))
    return FALSE;
  *kerf = typed.number;
  return TRUE;
}

/* A field that is empty or hidden leaves the number at zero. */
static gboolean
read_field (GtkEditable *field, const char *name, gboolean (*parse) (const char *, double *, GError **),
            double *number, GError **error)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (field)));
  const gboolean sound =
    *text == '\0' || !gtk_widget_get_visible (GTK_WIDGET (field)) || parse (text, number, error);

  gtk_accessible_update_state (GTK_ACCESSIBLE (field), GTK_ACCESSIBLE_STATE_INVALID,
                               sound ? GTK_ACCESSIBLE_INVALID_FALSE : GTK_ACCESSIBLE_INVALID_TRUE, -1);
  mw_style_set_class (GTK_WIDGET (field), "error", !sound);
  if (!sound)
    g_prefix_error (error, "%s: ", name);
  return sound;
}

static const char *
read_text (GtkEditable *field)
{
  return *gtk_editable_get_text (field) ? gtk_editable_get_text (field) : NULL;
}

gboolean
mw_export_form_read (MwExportForm *self, MwExportOptions *options, GError **error)
{
  const char *scope = mw_choice_row_get_key (self->scope);

  *options = read_output (self);
  options->component = *scope ? scope : NULL;
  options->parts = mw_part_chooser_read (self->parts);
  options->drawing_number = read_text (self->drawing_number);
  options->revision = read_text (self->revision);
  mw_language_from_code (mw_choice_row_get_key (self->language), &options->language, NULL);
  options->has_language = options->language != mw_locale_get ().language;
  options->has_units = mw_unit_system_from_key (mw_choice_row_get_key (self->units), &options->units, NULL);
  if (!mw_export_options_set_paper (options, mw_choice_row_get_key (self->paper), error) ||
      !read_field (self->scale, C_ ("export", "Scale"), mw_scale_parse, &options->scale, error) ||
      !read_field (self->model_scale, C_ ("export", "Model scale"), mw_scale_parse, &options->model_scale,
                   error) ||
      !read_field (self->kerf, C_ ("export", "Kerf"), parse_kerf, &options->kerf, error))
    return FALSE;
  mw_export_options_drop_inapplicable (options);
  return TRUE;
}

static void
remember_by_kind (GVariantDict **by_kind, const char *setting)
{
  g_settings_set_value (mw_settings_get (), setting, g_variant_dict_end (*by_kind));
  g_variant_dict_unref (*by_kind);
  *by_kind = restore_by_kind (setting);
}

void
mw_export_form_remember (MwExportForm *self)
{
  GSettings *settings = mw_settings_get ();
  const char *language = mw_choice_row_get_key (self->language);

  /* The window's own language is not a choice: it should go on following the window. */
  if (g_str_equal (language, mw_language_get_code (mw_locale_get ().language)))
    language = "";
  g_settings_set_string (settings, "export-language", language);
  g_settings_set_string (settings, "export-kind", mw_choice_row_get_key (self->kind));
  g_settings_set_string (settings, "export-units", mw_choice_row_get_key (self->units));
  g_settings_set_string (settings, "export-scale", gtk_editable_get_text (self->scale));
  g_settings_set_string (settings, "export-model-scale", gtk_editable_get_text (self->model_scale));
  g_settings_set_string (settings, "export-kerf", gtk_editable_get_text (self->kerf));
  g_settings_set_boolean (settings, "export-full-size", gtk_switch_get_active (self->full_size));
  g_settings_set_boolean (settings, "export-cut-only", gtk_switch_get_active (self->cut_only));
  g_settings_set_boolean (settings, "export-file-per-part", gtk_switch_get_active (self->file_per_part));
  g_object_set_data_full (G_OBJECT (self->project), NUMBER_KEY, g_strdup (read_text (self->drawing_number)),
                          g_free);
  g_object_set_data_full (G_OBJECT (self->project), REVISION_KEY, g_strdup (read_text (self->revision)),
                          g_free);
  if (self->has_scopes)
    g_settings_set_boolean (settings, "export-whole-project", *mw_choice_row_get_key (self->scope) == '\0');
  remember_by_kind (&self->formats, "export-formats");
  remember_by_kind (&self->papers, "export-papers");
}
