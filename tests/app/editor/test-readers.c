/* The check list, and the Working and Parts views. */
#include "app/editor/mw-test-editor.h"

#include "app/editor/results/mw-check-row.h"
#include "components/mw-test-design.h"
#include "export/lists/mw-blank.h"

#define SEAM "riveted-seam"
#define RIM "felloe-rim"

static GtkWidget *
find_first_check (MwTestEditor *self)
{
  return mw_test_find (self->checks, MW_TYPE_CHECK_ROW, NULL);
}

/* Wiebe §137: six felloes of this rim need planks of 15.83 Zoll. */
static void
make_planks_too_narrow (MwTestEditor *self)
{
  mw_project_set_units (self->project, MW_UNITS_PRUSSIAN);
  mw_test_editor_set (self, "outer_diameter", "10 fuss");
  mw_test_editor_set (self, "rim_width", "9 zoll");
  mw_test_editor_set (self, "plank_width", "15 zoll");
  mw_test_editor_set (self, "felloe_count", "6");
  MW_AWAIT (find_first_check (self));
}

static void
test_cause_and_remedy (MwTestEditor *self, gconstpointer type)
{
  const MwCheck *check;

  g_assert_nonnull (mw_test_find_label (self->checks, " checks passed"));
  g_assert_null (find_first_check (self));
  make_planks_too_narrow (self);
  g_assert_nonnull (mw_test_find_label (self->checks, "1 check failed"));
  g_assert_nonnull (mw_test_find_label (find_first_check (self), "15.83 Zoll"));
  g_assert_nonnull (mw_test_find_label (find_first_check (self), mw_status_get_name (MW_STATUS_FAILED)));

  mw_test_click (mw_test_find (find_first_check (self), GTK_TYPE_IMAGE, NULL));
  check = mw_worksheet_find_check (mw_component_get_worksheet (self->component), "plank-fits");
  g_assert_cmpstr (mw_property_pane_get_focused_key (self->pane), ==, check->cause);

  mw_test_click (mw_test_find (find_first_check (self), GTK_TYPE_BUTTON, NULL));
  g_assert_cmpfloat (mw_test_editor_get (self, "felloe_count"), ==, 8);
  g_assert_cmpstr (mw_property_pane_get_focused_key (self->pane), ==, "felloe_count");
  g_assert_null (find_first_check (self));
}

static void
test_passed_checks_unfold (MwTestEditor *self, gconstpointer type)
{
  make_planks_too_narrow (self);
  g_assert_null (mw_test_find_label (self->checks, mw_status_get_name (MW_STATUS_OK)));
  mw_test_click (mw_test_find (self->checks, GTK_TYPE_TOGGLE_BUTTON, NULL));
  g_assert_nonnull (mw_test_find_label (self->checks, mw_status_get_name (MW_STATUS_OK)));
  g_assert_nonnull (mw_test_find_label (find_first_check (self), "15.83 Zoll"));
  g_assert_cmpint (gtk_widget_get_height (GTK_WIDGET (self->checks)), <,
                   gtk_widget_get_height (GTK_WIDGET (self->canvas)));
}

static void
test_working (MwTestEditor *self, gconstpointer type)
{
  GtkLabel *label;

  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->working));
  mw_test_settle ();
  label = mw_test_find_label (self->working, "1.5·10 mm = 19 mm");
  g_assert_true (gtk_label_get_selectable (label));

  mw_test_editor_set (self, "plate_thickness", "8 mm");
  g_assert_true (mw_test_find_label (self->working, "1.5·8 mm = 16 mm") == label);
  mw_test_editor_set (self, "rivet_diameter", "18 mm");
  g_assert_nonnull (mw_test_find_label (self->working, "the rule gives 16 mm"));

  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->canvas));
  mw_test_editor_set (self, "plate_thickness", "6 mm");
  g_assert_nonnull (g_strrstr (gtk_label_get_text (label), "the rule gives 16 mm"));
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->working));
  mw_test_settle ();
  g_assert_nonnull (mw_test_find_label (self->working, "the rule gives 13 mm"));
}

static void
assert_unbroken (gpointer widget, const char *words)
{
  GtkLabel *label = mw_test_find_label (widget, words);
  const PangoLogAttr *breaks;
  const char *text;
  int n_breaks;

  g_assert_nonnull (label);
  text = gtk_label_get_text (label);
  breaks = pango_layout_get_log_attrs_readonly (gtk_label_get_layout (label), &n_breaks) +
           g_utf8_pointer_to_offset (text, strstr (text, words));
  for (glong i = 1; i < g_utf8_strlen (words, -1); i++)
    g_assert_false (breaks[i].is_line_break);
}

static void
test_parts (MwTestEditor *self, gconstpointer type)
{
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->parts));
  mw_test_editor_set (self, "plate_thickness", "8 mm");
  assert_unbroken (self->parts, "Ø 16");
  g_assert_null (mw_test_find_label (self->parts, "strap"));
  mw_test_editor_set (self, "form", "double-strap");
  g_assert_nonnull (mw_test_find_label (self->parts, "trap"));
  g_assert_null (mw_test_find_label (self->parts, mw_supplier_get_name (MW_SUPPLIER_STOCKHOLDER)));
  mw_test_click (mw_test_find_label (self->parts, "Order list"));
  g_assert_nonnull (mw_test_find_label (self->parts, mw_supplier_get_name (MW_SUPPLIER_STOCKHOLDER)));
  mw_test_editor_show (self, NULL);
  g_assert_nonnull (mw_test_find_label (self->parts, "no parts"));
}

/* A narrow window leaves the lists 300 pixels. A mass that is cut short would read as another number. */
static void
test_narrow_lists (MwTestEditor *self, gconstpointer type)
{
  GtkWidget *parts = GTK_WIDGET (self->parts);
  GtkAdjustment *across;

  gtk_stack_set_visible_child (self->stack, parts);
  mw_test_settle ();
  across = gtk_scrolled_window_get_hadjustment (mw_test_find (parts, GTK_TYPE_SCROLLED_WINDOW, NULL));
  gtk_widget_set_margin_end (parts, gtk_widget_get_width (parts) - 300);
  MW_AWAIT (mw_test_find_label (parts, "Total\nOak"));
  mw_test_settle ();
  g_assert_cmpfloat (gtk_adjustment_get_upper (across), ==, 300);
  mw_test_click (mw_test_find_label (parts, "Order list"));
  MW_AWAIT (mw_test_find_label (parts, "long\nBrass"));
  mw_test_settle ();
  g_assert_cmpfloat (gtk_adjustment_get_upper (across), ==, 300);
}

static void
test_narrow_working (MwTestEditor *self, gconstpointer type)
{
  GtkWidget *working = GTK_WIDGET (self->working);
  GtkAdjustment *across;

  gtk_stack_set_visible_child (self->stack, working);
  MW_AWAIT (mw_test_find_label (working, "checks passed"));
  across = gtk_scrolled_window_get_hadjustment (mw_test_find (working, GTK_TYPE_SCROLLED_WINDOW, NULL));
  gtk_widget_set_margin_end (working, gtk_widget_get_width (working) - 300);
  MW_AWAIT (gtk_adjustment_get_upper (across) == 300);
}

static void
test_users_text (MwTestEditor *self, gconstpointer type)
{
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->working));
  mw_test_editor_load (self, "{\"id\": \"a\", \"type\": \"" SEAM "\", \"inputs\": {\"form\": \"<b>&'\"}}");
  MW_AWAIT (mw_test_find_label (self->checks, "<b>&'"));
  g_assert_nonnull (mw_test_find_label (self->working, "<b>&'"));
}

static void
test_every_type (MwTestEditor *self, gconstpointer unused)
{
  for (const MwType *const *type = mw_registry_list (); *type; type++) {
    gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->working));
    mw_test_editor_show (self, mw_project_add (self->project, *type, NULL, NULL));
    g_assert_nonnull (mw_test_find_label (self->working, " = "));
    gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->parts));
    mw_test_settle ();
    g_assert_true ((mw_test_find_label (self->parts, " kg") != NULL) ==
                   ((*type)->parts && !gathers_others (*type)));
  }
}

int
main (int argc, char **argv)
{
  mw_test_editor_init (&argc, &argv);
  mw_test_editor_add ("/checks/cause-and-remedy", RIM, test_cause_and_remedy);
  mw_test_editor_add ("/checks/passed-unfold", RIM, test_passed_checks_unfold);
  mw_test_editor_add ("/readers/working", SEAM, test_working);
  mw_test_editor_add ("/readers/parts", SEAM, test_parts);
  mw_test_editor_add ("/readers/narrow-lists", "water-wheel", test_narrow_lists);
  mw_test_editor_add ("/readers/narrow-working", "gear-pair", test_narrow_working);
  mw_test_editor_add ("/readers/users-text", SEAM, test_users_text);
  mw_test_editor_add ("/readers/every-type", SEAM, test_every_type);
  return g_test_run ();
}
