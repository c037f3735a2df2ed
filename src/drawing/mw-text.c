#include "drawing/mw-text.h"

#include <string.h>

#include "drawing/mw-font-widths.h"
#include "drawing/mw-font.h"

/* Of Liberation Sans, in heights of a capital. */
#define ASCENT 1.2
#define DESCENT 0.33

static double
advance (gunichar character, double height, gboolean bold)
{
  const guint listed = mw_font_look_up_width (character, bold);

  if (listed > 0)
    return listed * height * MW_FONT_SIZE / 1000;
  return mw_font_measure_character (character, bold) * height;
}

double
mw_text_get_height (const MwText *self)
{
  return self->height > 0 ? self->height : MW_TEXT_NORMAL;
}

double
mw_text_measure (const char *string, double height, gboolean bold)
{
  double width = 0;

  for (const char *at = string; *at; at = g_utf8_next_char (at))
    width += advance (g_utf8_get_char (at), height, bold);
  return width;
}

MwBox
mw_text_bounds (const MwText *self)
{
  const double height = mw_text_get_height (self);
  const double width = mw_text_measure (self->string, height, self->bold);
  const double start = -width * self->align / MW_ALIGN_END;
  const MwPoint at = self->at;

  if (self->vertical)
    return (MwBox){ at.x - ASCENT * height, at.y + start, at.x + DESCENT * height, at.y + start + width };
  return (MwBox){ at.x + start, at.y - DESCENT * height, at.x + start + width, at.y + ASCENT * height };
}

/* A number stays with its unit, its fraction and its diameter sign. */
static gboolean
joins_value (const char *start, const char *space)
{
  const gunichar before = space > start ? g_utf8_get_char (g_utf8_prev_char (space)) : ' ';

  return g_unichar_isdigit (before) || g_utf8_strchr ("Ø′×§", -1, before) || g_str_has_prefix (space, " ×");
}

/* Ends at a newline, else at the last space that fits, else in the middle of a long word. */
static const char *
find_line_end (const char *start, double width, double height, gboolean bold, gboolean at_space)
{
  const char *space = NULL, *at;

  for (at = start; *at && *at != '\n'; at = g_utf8_next_char (at)) {
    if (*at == ' ' && at_space && !joins_value (start, at))
      space = at;
    width -= advance (g_utf8_get_char (at), height, bold);
    if (width < -1e-9 && at > start)
      return space ? space : at;
  }
  return at;
}

static char *
make_printable (const char *string, gboolean keep_newlines)
{
  g_autofree char *valid = g_utf8_make_valid (string, -1);
  GString *printable = g_string_new (NULL);

  for (const char *at = valid; *at; at = g_utf8_next_char (at)) {
    const gunichar character = g_utf8_get_char (at);
    const GUnicodeType type = g_unichar_type (character);
    const gboolean breaks =
      type == G_UNICODE_CONTROL || type == G_UNICODE_LINE_SEPARATOR || type == G_UNICODE_PARAGRAPH_SEPARATOR;

    g_string_append_unichar (printable, breaks && !(keep_newlines && character == '\n') ? ' ' : character);
  }
  return g_strstrip (g_string_free (printable, FALSE));
}

GStrv
mw_text_wrap (const char *string, double width, double height, gboolean bold, guint max_lines)
{
  g_autofree char *printable = make_printable (string, max_lines != 1);
  g_autoptr (GStrvBuilder) lines = g_strv_builder_new ();
  const char *start = printable;

  for (guint number = 1; *start; number++) {
    const char *end = find_line_end (start, width, height, bold, TRUE);
    const gboolean cut = *end && number == max_lines;
    g_autoptr (GString) line = NULL;

    if (cut)
      end = find_line_end (start, width - mw_text_measure ("…", height, bold), height, bold, FALSE);
    line = g_string_new_len (start, end - start);
    g_strv_builder_add (lines, g_string_append (line, cut ? "…" : "")->str);
    if (cut)
      break;
    start = end + strspn (end, " \n");
  }
  return g_strv_builder_end (lines);
}
