#include "drawing/mw-font.h"

#define MOST_CACHED_LINES 300

PangoLayout *
mw_font_create_layout (gboolean bold)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  PangoFontDescription *font = pango_font_description_new ();
  PangoAttrList *attributes = pango_attr_list_new ();
  cairo_font_options_t *options = cairo_font_options_create ();
  PangoLayout *layout;

  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options (context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (context, FALSE);

  pango_font_description_set_family (font, MW_FONT_FAMILY);
  pango_font_description_set_weight (font, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_absolute_size (font, MW_FONT_LAYOUT_HEIGHT * MW_FONT_SIZE * PANGO_SCALE);
  /* Without kerning and ligatures a line is as wide as its characters together. */
  pango_attr_list_insert (attributes, pango_attr_font_features_new ("kern=0,liga=0"));

  layout = pango_layout_new (context);
  pango_layout_set_font_description (layout, font);
  pango_layout_set_attributes (layout, attributes);
  pango_layout_set_single_paragraph_mode (layout, TRUE);
  pango_attr_list_unref (attributes);
  pango_font_description_free (font);
  g_object_unref (context);
  return layout;
}

PangoLayout *
mw_font_lay_out (const char *string, gboolean bold)
{
  static GPrivate caches[2] = { G_PRIVATE_INIT ((GDestroyNotify) g_hash_table_unref),
                                G_PRIVATE_INIT ((GDestroyNotify) g_hash_table_unref) };
  GHashTable *cache = g_private_get (&caches[!!bold]);
  PangoLayout *layout = cache ? g_hash_table_lookup (cache, string) : NULL;

  if (layout)
    return layout;
  if (cache == NULL || g_hash_table_size (cache) >= MOST_CACHED_LINES) {
    cache = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref);
    g_hash_table_insert (cache, g_strdup (""), mw_font_create_layout (bold));
    g_private_replace (&caches[!!bold], cache);
  }
  layout = pango_layout_copy (g_hash_table_lookup (cache, ""));
  pango_layout_set_text (layout, string, -1);
  g_hash_table_insert (cache, g_strdup (string), layout);
  return layout;
}

double
mw_font_measure_character (gunichar character, gboolean bold)
{
  char utf8[sizeof (gunichar) + 3] = "";
  int width;

  g_unichar_to_utf8 (character, utf8);
  pango_layout_get_size (mw_font_lay_out (utf8, bold), &width, NULL);
  return width / (MW_FONT_LAYOUT_HEIGHT * PANGO_SCALE);
}
