#include "app/editor/mw-style.h"

#include <adwaita.h>

void
mw_style_ensure (void)
{
  static gboolean loaded;
  g_autoptr (GtkCssProvider) provider = NULL;

  if (loaded)
    return;
  loaded = TRUE;
  provider = gtk_css_provider_new ();
  gtk_css_provider_load_from_resource (provider, MW_EDITOR_RESOURCE ("editor.css"));
  gtk_style_context_add_provider_for_display (gdk_display_get_default (), GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

MwTheme
mw_style_get_theme (void)
{
  AdwStyleManager *manager = adw_style_manager_get_default ();
  const gboolean dark = adw_style_manager_get_dark (manager);

  if (adw_style_manager_get_high_contrast (manager))
    return dark ? MW_THEME_DARK_CONTRAST : MW_THEME_LIGHT_CONTRAST;
  return dark ? MW_THEME_DARK : MW_THEME_LIGHT;
}

void
mw_style_follow_theme (GtkWidget *widget)
{
  g_signal_connect_object (adw_style_manager_get_default (), "notify", G_CALLBACK (gtk_widget_queue_draw),
                           widget, G_CONNECT_SWAPPED);
}

void
mw_style_set_class (GtkWidget *widget, const char *name, gboolean set)
{
  if (gtk_widget_has_css_class (widget, name) != !!set)
    (set ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (widget, name);
}

void
mw_image_show_status (GtkImage *image, MwStatus status)
{
  static const struct {
    const char *icon, *style;
  } looks[] = {
    [MW_STATUS_OK] = { "object-select-symbolic", "success" },
    [MW_STATUS_WARNING] = { "dialog-warning-symbolic", "warning" },
    [MW_STATUS_FAILED] = { "dialog-error-symbolic", "error" },
  };

  gtk_image_set_from_icon_name (image, looks[status].icon);
  for (guint i = 0; i < G_N_ELEMENTS (looks); i++)
    mw_style_set_class (GTK_WIDGET (image), looks[i].style, i == status);
}

void
mw_image_show_verdict (GtkImage *image, const MwWorksheet *sheet)
{
  mw_image_show_status (image, sheet ? mw_worksheet_get_status (sheet) : MW_STATUS_WARNING);
  if (sheet && mw_worksheet_get_n_checks (sheet) == 0) {
    gtk_image_set_from_icon_name (image, "list-remove-symbolic");
    mw_style_set_class (GTK_WIDGET (image), "success", FALSE);
  }
}

/* A line may not end within "Ø 3′ 4 1/2″" or "≈ 3 m/s". It may before a "×", and in a product, which has no
 * other spaces. */
static gboolean
is_within_value (const char *before, const char *gap)
{
  const gsize length = strcspn (gap + 1, " \n");
  const gsize n_letters = strspn (gap + 1, G_CSET_a_2_z G_CSET_A_2_Z);

  if (*gap == '/')
    return n_letters > 0 && n_letters <= strlen ("min");
  return length > 0 && !g_str_has_prefix (gap, " ×") && !g_strstr_len (gap + 1, (gssize) length, "·") &&
         (g_ascii_isdigit (*before) || g_utf8_strchr ("Ø′×≈", -1, g_utf8_get_char (before)));
}

static PangoAttrList *
tie_values (const char *text)
{
  PangoAttrList *ties = pango_attr_list_new ();

  for (const char *gap = strpbrk (text, " /"); gap; gap = strpbrk (gap + 1, " /")) {
    const char *before = g_utf8_find_prev_char (text, gap);

    if (before && is_within_value (before, gap)) {
      PangoAttribute *tie = pango_attr_allow_breaks_new (FALSE);

      tie->start_index = before - text;
      tie->end_index = g_utf8_next_char (gap + 1) - text;
      pango_attr_list_insert (ties, tie);
    }
  }
  return ties;
}

static void
show_in_label (GtkLabel *label, const char *text, gboolean is_markup)
{
  g_autoptr (PangoAttrList) ties = NULL;

  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
  if (text == NULL ||
      (gtk_label_get_use_markup (label) == is_markup && g_str_equal (gtk_label_get_label (label), text)))
    return;
  (is_markup ? gtk_label_set_markup : gtk_label_set_text) (label, text);
  ties = tie_values (gtk_label_get_text (label));
  gtk_label_set_attributes (label, ties);
}

void
mw_label_show_text (GtkLabel *label, const char *text)
{
  show_in_label (label, text, FALSE);
}

void
mw_label_show_markup (GtkLabel *label, const char *markup)
{
  show_in_label (label, markup, TRUE);
}
