/* Nothing is rated that the user did not enter, and every control does what it shows. */
#include "app/editor/mw-test-editor.h"

#include "app/editor/canvas/mw-viewer.h"
#include "app/editor/fields/mw-live-edit.h"
#include "app/editor/results/mw-check-row.h"
#include "components/mw-registry.h"
#include "project/mw-project-file.h"
#include "worksheet/mw-verdict.h"

#define SEAM "riveted-seam"
#define WHEEL "water-wheel"
#define CUBIC_METRES_PER_US_GALLON 0.003785411784

/* Returns whether a beginning of the text had reached the design. */
static gboolean
type_wrong_text (const MwFieldState *state, const char *text)
{
  g_autofree char *before = g_strdup (mw_field_state_get_stored (state));
  g_autofree char *step = g_strdup (mw_project_get_undo_label (state->project));
  MwLiveEdit edit = { *state };
  gboolean reached = FALSE;

  for (const char *end = text; *end;) {
    g_autofree char *beginning = g_strndup (text, (gsize) ((end = g_utf8_next_char (end)) - text));

    mw_live_edit_type (&edit, beginning);
    if (edit.complaint)
      g_assert_cmpstr (mw_field_state_get_stored (state), ==, before);
    reached |= g_strcmp0 (mw_field_state_get_stored (state), before) != 0;
  }
  g_assert_false (mw_live_edit_end (&edit));
  g_assert_cmpstr (mw_field_state_get_stored (state), ==, before);
  g_assert_cmpstr (mw_project_get_undo_label (state->project), ==, step);
  mw_live_edit_clear (&edit);
  return reached;
}

/* Each number of each type gets the end of its range, and then a slip of the finger. */
static void
test_no_fragment_stays (void)
{
  for (const MwType *const *type = mw_registry_list (); *type; type++) {
    g_autoptr (MwProject) project = mw_project_new (MW_UNITS_METRIC);
    MwComponent *component = mw_project_add (project, *type, NULL, NULL);

    for (guint i = 0; i < mw_type_get_n_fields (*type); i++) {
      const MwFieldState state = { project, component, mw_type_get_field (*type, i) };
      const char *stored = mw_field_state_get_stored (&state);
      g_autofree char *text = NULL;

      if (state.field->kind != MW_FIELD_NUMBER || !mw_field_state_is_editable (&state))
        continue;
      text = g_strconcat (stored && g_str_has_prefix (stored, state.field->max) ? state.field->min
                                                                                : state.field->max,
                          "#", NULL);
      g_assert_true (type_wrong_text (&state, text));
    }
  }
}

/* The planks of Wiebe's rim are too narrow for six felloes. On the way to 8000 lies a sound 8. */
static void
test_verdict_holds (MwTestEditor *self, gconstpointer type)
{
  g_autoptr (GBytes) before = NULL;
  g_autoptr (GBytes) after = NULL;

  mw_test_editor_set (self, "felloe_count", "6");
  before = mw_project_to_bytes (self->project);
  mw_test_type_into (self, "felloe_count", "8");
  g_assert_null (mw_test_find_label (self->checks, "failed"));
  mw_test_type ("000");
  mw_test_press ("Return");
  mw_assert_says ("felloe_count", "out of range");
  g_assert_cmpstr (mw_test_get_shown (self, "felloe_count"), ==, "8000");
  g_assert_nonnull (mw_test_find_label (self->checks, "1 check failed"));
  after = mw_project_to_bytes (self->project);
  g_assert_true (g_bytes_equal (before, after));

  /* Mended, it is still one step. */
  mw_test_press ("BackSpace BackSpace BackSpace Return");
  mw_assert_stored ("felloe_count", "8");
  mw_project_undo (self->project);
  mw_assert_stored ("felloe_count", "6");
}

static void
test_readings_are_offered (MwTestEditor *self, gconstpointer type)
{
  const double before = mw_test_editor_get (self, "flow");

  mw_test_type_into (self, "flow", "200 gpm");
  mw_assert_says ("flow", "200 imp gpm");
  g_assert_cmpfloat (mw_test_editor_get (self, "flow"), ==, before);
  mw_test_click (mw_test_find_label (mw_test_find_in_row (self, "flow", GTK_TYPE_BUTTON), "US gpm"));
  g_assert_cmpfloat_with_epsilon (mw_test_editor_get (self, "flow"), 200 * CUBIC_METRES_PER_US_GALLON / 60,
                                  1e-9);
  g_assert_null (mw_test_find_in_row (self, "flow", GTK_TYPE_BUTTON));

  /* They outlast leaving the field, and the keyboard reaches them. */
  mw_test_type_into (self, "flow", "400 gpm");
  mw_test_press ("Return Tab space");
  MW_AWAIT (mw_test_editor_get (self, "flow") > 399 * CUBIC_METRES_PER_US_GALLON / 60);
  g_assert_cmpstr (mw_property_pane_get_focused_key (self->pane), ==, "flow");
}

static const MwItem *
find_dimension (MwTestEditor *self, const char *beginning)
{
  const MwDisplayList *list = mw_viewer_get_list (mw_test_find (self->canvas, MW_TYPE_VIEWER, NULL));

  for (guint i = 0; i < list->items->len; i++)
    if (mw_display_list_get (list, i)->path == NULL &&
        g_str_has_prefix (mw_display_list_get (list, i)->text.string, beginning))
      return mw_display_list_get (list, i);
  return NULL;
}

static void
click_dimension (MwTestEditor *self, const char *beginning)
{
  MwViewer *viewer = mw_test_find (self->canvas, MW_TYPE_VIEWER, NULL);

  mw_test_point_at (viewer, mw_viewport_to_pixel (mw_viewer_get_viewport (viewer),
                                                  mw_box_centre (find_dimension (self, beginning)->bounds)));
  mw_test_use_pointer ("click 1");
}

static void
test_dimension_edits_itself (MwTestEditor *self, gconstpointer type)
{
  mw_test_editor_set (self, "head", "5 m");
  click_dimension (self, "Ø ");
  mw_test_type ("14 ft");
  g_assert_nonnull (find_dimension (self, "Ø 4267.2"));

  /* Also where its field has the focus already. */
  click_dimension (self, "Ø 4267.2");
  mw_test_type ("4 m");
  g_assert_nonnull (find_dimension (self, "Ø 4000"));
}

/* A click on the button ends the edit that made the check fail. */
static void
test_remedy_while_typing (MwTestEditor *self, gconstpointer type)
{
  const double by_rule = mw_test_editor_get (self, "felloe_count");

  mw_test_type_into (self, "felloe_count", "6");
  MW_AWAIT (mw_test_find (self->checks, MW_TYPE_CHECK_ROW, NULL));
  mw_test_click (mw_test_find (mw_test_find (self->checks, MW_TYPE_CHECK_ROW, NULL), GTK_TYPE_BUTTON, NULL));
  g_assert_cmpfloat (mw_test_editor_get (self, "felloe_count"), ==, by_rule);
  g_assert_cmpstr (mw_test_get_shown (self, "felloe_count"), ==, "8");
  g_assert_cmpint (mw_component_get_status (self->component), ==, MW_STATUS_OK);
}

static void
test_verdicts_have_their_scope (MwTestEditor *self, gconstpointer unused)
{
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->working));
  for (const MwType *const *type = mw_registry_list (); *type; type++) {
    MwComponent *component = mw_project_add (self->project, *type, NULL, NULL);
    MwWorksheet *sheet = mw_component_get_worksheet (component);
    g_autofree char *verdict = mw_worksheet_describe_verdict (sheet);

    mw_worksheet_leave_unexamined (sheet, "<the> weather");
    mw_test_editor_show (self, component);
    g_assert_nonnull (mw_test_find_label (self->checks, verdict));
    g_assert_nonnull (mw_test_find_label (self->checks, "<the> weather"));
    g_assert_nonnull (mw_test_find_label (self->working, verdict));
    g_assert_nonnull (mw_test_find_label (self->working, "<the> weather"));
  }
}

static float
find_top (MwTestEditor *self, const char *key)
{
  GtkWidget *row = mw_test_find_row (self, key);
  graphene_rect_t bounds;

  g_assert_true (gtk_widget_compute_bounds (
    row, gtk_viewport_get_child (mw_test_find (self->pane, GTK_TYPE_VIEWPORT, NULL)), &bounds));
  return bounds.origin.y;
}

static void
test_rows_stand_still (MwTestEditor *self, gconstpointer type)
{
  const float top = find_top (self, "pitch");

  mw_test_click (mw_test_find_in_row (self, "plate_thickness", GTK_TYPE_ENTRY));
  mw_test_type ("3/8 in");
  mw_assert_stored ("plate_thickness", "3/8 in");
  g_assert_cmpfloat (find_top (self, "pitch"), ==, top);
  mw_test_type_into (self, "rivet_diameter", "20 mm\t");
  mw_assert_says ("rivet_diameter", "Rule:");
  g_assert_cmpfloat (find_top (self, "pitch"), ==, top);
}

static void
test_note_under_two_lines (MwTestEditor *self, gconstpointer type)
{
  GtkLabel *name;
  float top;

  mw_test_editor_set (self, "stayed_plate_thickness", "unknown");
  mw_assert_says ("stayed_plate_thickness", "Not yet entered");
  name = mw_test_find_in_row (self, "stayed_plate_thickness", GTK_TYPE_LABEL);
  g_assert_cmpint (pango_layout_get_line_count (gtk_label_get_layout (name)), >, 1);
  top = find_top (self, "stay_pitch_x");
  mw_test_editor_set (self, "stayed_plate_thickness", "8 mm");
  g_assert_null (mw_test_find_label (mw_test_find_row (self, "stayed_plate_thickness"), "Not yet entered"));
  g_assert_cmpfloat (find_top (self, "stay_pitch_x"), ==, top);
}

static void
test_no_pin_on_a_default (MwTestEditor *self, gconstpointer type)
{
  GtkWidget *pin;

  mw_test_editor_set (self, "form", "braced");
  mw_property_pane_focus_field (self->pane, "brace_section");
  mw_test_settle ();
  pin = mw_test_find_in_row (self, "brace_section", GTK_TYPE_TOGGLE_BUTTON);
  g_assert_true (gtk_widget_get_sensitive (pin));
  mw_test_editor_set (self, "brace_diameter", "unknown");
  g_assert_false (gtk_widget_get_sensitive (pin));
}

int
main (int argc, char **argv)
{
  mw_test_editor_init (&argc, &argv);
  g_test_add_func ("/truthful/no-fragment-stays", test_no_fragment_stays);
  mw_test_editor_add ("/truthful/verdict-holds", "felloe-rim", test_verdict_holds);
  mw_test_editor_add ("/truthful/readings-are-offered", WHEEL, test_readings_are_offered);
  mw_test_editor_add ("/truthful/dimension-edits-itself", WHEEL, test_dimension_edits_itself);
  mw_test_editor_add ("/truthful/remedy-while-typing", "felloe-rim", test_remedy_while_typing);
  mw_test_editor_add ("/truthful/verdicts-have-their-scope", SEAM, test_verdicts_have_their_scope);
  mw_test_editor_add ("/truthful/rows-stand-still", SEAM, test_rows_stand_still);
  mw_test_editor_add ("/truthful/note-under-two-lines", "stayed-surface", test_note_under_two_lines);
  mw_test_editor_add ("/truthful/no-pin-on-a-default", "boiler-head", test_no_pin_on_a_default);
  return g_test_run ();
}
