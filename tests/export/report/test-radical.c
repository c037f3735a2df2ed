/* A bar that is too long or too short would change what a formula says. */
#include "drawing/mw-font.h"
#include "export/report/mw-radical.h"

/* With what stands under each bar in braces, and without what the sign replaces. */
static char *
show_bars (const char *text)
{
  g_autoptr (GArray) radicals = mw_radicals_find (text);
  GString *shown = g_string_new (NULL);
  int done = 0;

  for (guint i = 0; i < radicals->len; i++) {
    const MwRadical radical = g_array_index (radicals, MwRadical, i);

    g_string_append_printf (shown, "%.*s{%.*s}", radical.sign - done, text + done,
                            radical.end - radical.start, text + radical.start);
    done = radical.after;
  }
  return g_string_free (g_string_append (shown, text + done), FALSE);
}

static void
test_reach_of_the_bar (void)
{
  static const char *const cases[][2] = {
    { "0.086 cm · √(F/kgf) + d", "0.086 cm · {F/kgf} + d" },
    { "∛((R/PS)/(z/rpm)) · √2", "{(R/PS)/(z/rpm)} · {2}" },
    { "√2.5/√φ′ + 1", "{2.5}/{φ′} + 1" },
    { "max(√a, √1,5; b)", "max({a}, {1,5}; b)" },
    { "√sin(α) · b", "{sin(α)} · b" },
    { "It grows with √A.", "It grows with {A}." },
    { "√(a + √(b · c))", "√(a + {b · c})" },
    { "√(a + b", "√(a + b" },
    { "a √ b √", "a √ b √" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *shown = show_bars (cases[i][0]);

    g_assert_cmpstr (shown, ==, cases[i][1]);
  }
}

static void
test_broken_or_quoted_root_has_no_bar (void)
{
  g_autoptr (PangoLayout) layout = mw_font_create_layout (FALSE);
  g_autoptr (GArray) radicals = NULL;

  pango_layout_set_single_paragraph_mode (layout, FALSE);
  pango_layout_set_markup (layout, "√(<i>a</i> + b) + <span foreground='grey'>3√A</span> + √(c +\nd)", -1);
  radicals = mw_radicals_prepare (layout);
  g_assert_cmpuint (radicals->len, ==, 1);
  g_assert_cmpint (g_array_index (radicals, MwRadical, 0).sign, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/radical/reach", test_reach_of_the_bar);
  g_test_add_func ("/radical/broken-or-quoted", test_broken_or_quoted_root_has_no_bar);
  return g_test_run ();
}
