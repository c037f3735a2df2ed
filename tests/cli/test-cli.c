/* Runs the built millwright-cli, whose path is the first argument, as a user or a script would. */
#include "mw-test-project.h"

#include <json-glib/json-glib.h>

#define GERMAN "de_DE.UTF-8"
#define HEAD "{\"format\": \"millwright\", \"version\": 1, \"components\": "

static char *program;

typedef struct {
  int status;
  char *out, *err;
  JsonNode *json;
} Run;

static void
clear_run (Run *run)
{
  g_free (run->out);
  g_free (run->err);
  g_clear_pointer (&run->json, json_node_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Run, clear_run)

static char *
find_locales (void)
{
  g_autofree char *folder = g_test_build_filename (G_TEST_BUILT, "quantity", NULL);

  return g_canonicalize_filename (folder, NULL);
}

/* In the test's own folder. The arguments are quoted as for a shell. */
static Run
run_in_locale (const char *locale, const char *arguments)
{
  g_autoptr (GSubprocessLauncher) launcher =
    g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_autoptr (GFile) folder = make_scratch_file (".");
  g_autofree char *quoted = g_shell_quote (program);
  g_autofree char *line = g_strjoin (" ", quoted, arguments, NULL);
  g_autofree char *locales = find_locales ();
  g_autoptr (GSubprocess) process = NULL;
  g_auto (GStrv) argv = NULL;
  Run run = { 0 };

  g_assert_true (g_shell_parse_argv (line, NULL, &argv, NULL));
  g_subprocess_launcher_set_cwd (launcher, g_file_peek_path (folder));
  g_subprocess_launcher_setenv (launcher, "LC_ALL", locale, TRUE);
  g_subprocess_launcher_unsetenv (launcher, "LANGUAGE");
  if (g_str_equal (locale, GERMAN))
    g_subprocess_launcher_setenv (launcher, "LOCPATH", locales, TRUE);
  process = g_subprocess_launcher_spawnv (launcher, (const char *const *) argv, NULL);
  g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, &run.out, &run.err, NULL));
  g_assert_true (g_subprocess_get_if_exited (process));
  run.status = g_subprocess_get_exit_status (process);
  run.json = run.out[0] == '{' ? json_from_string (run.out, NULL) : NULL;
  return run;
}

static Run
run_cli (const char *arguments)
{
  return run_in_locale ("C.UTF-8", arguments);
}

/* Follows keys and indices such as "components/0/id". */
static JsonNode *
pick (JsonNode *node, const char *path)
{
  g_auto (GStrv) steps = g_strsplit (path, "/", -1);

  for (guint i = 0; steps[i]; i++) {
    g_assert_nonnull (node);
    node = JSON_NODE_HOLDS_ARRAY (node)
             ? json_array_get_element (json_node_get_array (node), g_ascii_strtoull (steps[i], NULL, 10))
             : json_object_get_member (json_node_get_object (node), steps[i]);
  }
  g_assert_nonnull (node);
  return node;
}

#define assert_number(node, path, expected)                                                                  \
  g_assert_cmpfloat_with_epsilon (json_node_get_double (pick (node, path)), expected, 1e-9)
#define assert_string(node, path, expected)                                                                  \
  g_assert_cmpstr (json_node_get_string (pick (node, path)), ==, expected)

static void
write_scratch (const char *name, const char *text)
{
  g_autoptr (GFile) file = make_scratch_file (name);

  write_text (file, text);
}

static char *
read_scratch (const char *name)
{
  g_autoptr (GFile) file = make_scratch_file (name);

  return read_text (file);
}

static void
test_calc_json (void)
{
  g_auto (Run) run = run_cli ("--json calc --pin=rivet_diameter=17 riveted-seam plate_thickness=0,8cm");
  JsonNode *part = pick (run.json, "components/0");

  g_assert_cmpint (run.status, ==, 0);
  g_assert_cmpstr (run.err, ==, "");
  assert_string (part, "id", "part");
  assert_string (part, "type", "riveted-seam");
  assert_number (part, "results/rivet_diameter/value", 17);
  assert_number (part, "results/rivet_diameter/rule_value", 16);
  g_assert_true (json_node_get_boolean (pick (part, "results/rivet_diameter/pinned")));
  assert_number (part, "results/plate_efficiency/value", 27.0 / 44);
  assert_string (part, "results/pitch/unit", "mm");
  assert_string (part, "results/pitch/formula", "a = 10 mm + 2·d");
  assert_string (part, "results/pitch/source", "Reuleaux §58 (56)");
  assert_string (part, "checks/0/status", "ok");
}

static void
test_nothing_from_an_unseen_default (void)
{
  g_auto (Run) run =
    run_cli ("calc gear-pair job=recog driver_teeth=60 follower_teeth=20 speed=10 power=? --json");
  JsonNode *results = pick (run.json, "components/0/results");

  assert_number (results, "follower_speed/value", 30);
  g_assert_false (json_object_has_member (json_node_get_object (results), "follower_power"));
}

/* A tenth of the default length would be too thick a plate. */
static void
test_link_to_a_later_value (void)
{
  g_auto (Run) run =
    run_cli ("calc riveted-seam plate_thickness==part.seam_length/10 seam_length=120 --json");

  assert_number (run.json, "components/0/results/rivet_diameter/value", 4 + 1.5 * 12);
}

static void
test_failed_check (void)
{
  g_auto (Run) calc = run_cli ("calc riveted-seam --pin rivet_diameter=15 --save 'Untere Mühle.millwright'");
  g_auto (Run) check = run_cli ("check 'Untere Mühle.millwright'");
  g_auto (Run) export = run_cli ("export -oMühle.PDF 'Untere Mühle.millwright' --paper A4");
  g_autofree char *pdf = read_scratch ("Mühle.PDF");

  g_assert_cmpint (calc.status, ==, 1);
  assert_contains (calc.out, "pinned; the rule gives 19 mm");
  g_assert_cmpint (check.status, ==, 1);
  g_assert_cmpstr (check.out, ==, calc.out);
  g_assert_cmpint (export.status, ==, 0);
  g_assert_true (g_str_has_prefix (pdf, "%PDF"));
}

static void
test_every_type (void)
{
  g_auto (Run) types = run_cli ("types --json");
  g_auto (Run) list = run_cli ("types");
  JsonArray *all = json_node_get_array (pick (types.json, "types"));

  g_assert_cmpuint (json_array_get_length (all), >, 0);
  for (guint i = 0; i < json_array_get_length (all); i++) {
    JsonNode *type = json_array_get_element (all, i);
    JsonArray *inputs = json_node_get_array (pick (type, "inputs"));
    const char *key = json_node_get_string (pick (type, "type"));
    g_autoptr (GString) line = g_string_new (NULL);
    g_auto (Run) calc = { 0 };

    g_string_printf (line, "calc %s --json", key);
    for (guint j = 0; j < json_array_get_length (inputs); j++) {
      JsonObject *input = json_array_get_object_element (inputs, j);
      g_autofree char *preset = g_shell_quote (json_object_get_string_member (input, "default"));

      g_assert_cmpint (json_object_has_member (input, "choices") + json_object_has_member (input, "max"), ==,
                       !g_strv_contains ((const char *[]){ "text", "reference", NULL },
                                         json_object_get_string_member (input, "kind")));
      g_string_append_printf (line, " %s=%s", json_object_get_string_member (input, "key"), preset);
    }
    calc = run_cli (line->str);
    g_assert_cmpint (calc.status, ==, 0);
    assert_string (calc.json, "components/0/type", key);
    assert_contains (list.out, key);
  }
}

static void
test_keys_of_a_type (void)
{
  g_auto (Run) json = run_cli ("types riveted-seam --json --units imperial");
  g_auto (Run) text = run_cli ("types riveted-seam");
  JsonNode *type = pick (json.json, "types/0");

  assert_string (type, "inputs/0/key", "plate_thickness");
  assert_string (type, "inputs/0/kind", "quantity");
  assert_string (type, "inputs/0/unit", "mm");
  assert_string (type, "inputs/1/choices/0", "boiler");
  g_assert_true (json_node_get_boolean (pick (type, "results/0/pinnable")));
  assert_contains (text.out, "lap, single-strap");
}

static void
test_doubtful_number (void)
{
  g_auto (Run) both = run_cli ("calc bolt 'load=5.000 kg' --lang de --json");
  g_auto (Run) english = run_cli ("calc bolt 'load=5.000 kg' --json");
  g_auto (Run) one = run_cli ("calc riveted-seam seam_length=1.250 --lang de --json --save seam");
  g_autofree char *saved = read_scratch ("seam");

  assert_contains (both.out, "doubtful-number");
  assert_contains (both.out, "5000 kg");
  g_assert_cmpint (english.status, <, 2);
  g_assert_null (strstr (english.out, "doubtful-number"));
  g_assert_null (strstr (one.out, "doubtful-number"));
  assert_contains (saved, "\"1250 mm\"");
}

static void
test_table_from_a_file (void)
{
  static const char *const refusals[][2] = {
    { "calc flow-record record=@days", "--date-order dmy|mdy" },
    { "calc flow-record record=@days --date-order dmy", "--table-unit UNIT" },
    { "calc flow-record record=@days --date-order ymd", "“ymd”" },
    { "calc flow-record record=@gone", "“gone” cannot be read" },
  };
  g_auto (Run) read = { 0 };
  g_auto (Run) reopened = { 0 };

  write_scratch ("days", "01/02/2020;100\n04/02/2020;300\n");
  for (guint i = 0; i < G_N_ELEMENTS (refusals); i++) {
    g_auto (Run) run = run_cli (refusals[i][0]);

    assert_contains (run.err, refusals[i][1]);
    g_assert_cmpint (run.status, ==, 2);
  }
  read = run_cli (
    "calc flow-record record=@days --date-order dmy --table-unit record=l/s --table-unit cfs --save kept");
  assert_contains (read.out, "day before month");
  write_scratch ("days", "");
  reopened = run_cli ("check kept --json");
  assert_number (reopened.json, "components/0/results/mean_flow/value", 0.2);
  assert_number (reopened.json, "components/0/results/missing_days/value", 2);
}

static void
test_errors (void)
{
  static const char *const cases[][2] = {
    { "", "command is missing" },
    { "clac", "Did you mean “calc”?" },
    { "calc", "argument is missing" },
    { "check a b", "“b” is one too many" },
    { "types --jsno", "Did you mean “--json”?" },
    { "types --json=1", "takes no value" },
    { "types --pin a=1", "no option --pin" },
    { "types --units", "needs a value" },
    { "types --units imperal", "imperial" },
    { "types --lang fr", "“fr”" },
    { "calc rivetted-seam", "Did you mean “riveted-seam”?" },
    { "calc riveted-seam plate_thicknes=8", "Did you mean “plate_thickness”?" },
    { "calc riveted-seam plate_thickness=8 mm", "“mm” is not KEY=VALUE" },
    { "calc riveted-seam plate_thickness=8kg", "part (riveted-seam): plate_thickness: " },
    { "calc riveted-seam 'form=a\nb\xff'", "none of the choices" },
    { "calc bolt load=1,250kgf", "1.25 or 1250" },
    { "calc riveted-seam rows=1 rows=2", "given twice" },
    { "calc riveted-seam pitch=50", "pin it" },
    { "calc riveted-seam --pin efficiency=1", "cannot be set or pinned" },
    { "calc riveted-seam --save gone/a", "cannot be written" },
    { "check missing", "no such file" },
    { "check .", "folder" },
    { "check damaged", "Line 2" },
    { "check bad --json", "source: plate_thickness: " },
    { "export bad -o old.pdf", "source: plate_thickness: " },
    { "export bad -o old.pdf --component linker", "linker: pitch: " },
    { "export good", "-o" },
    { "export good -o a.doc", ".pdf" },
    { "export good -o old.pdf --component seem", "Did you mean “seam”?" },
    { "export good -o old.pdf --paper a9", "--paper: " },
    { "export good -o old.pdf --scale 1:0", "--scale: " },
    { "export good -o a.dxf --what templates --kerf 1kg", "--kerf: " },
    { "export good -o a.csv --what report", "CSV" },
    { "export good -o gone/a.csv", "gone/a.csv" },
    { "identify-thread -12 2", "Diameter: " },
  };
  g_autofree char *old = NULL;

  write_scratch ("old.pdf", "old bytes");
  write_scratch ("damaged", HEAD "\n[}");
  /* The unknown type is worth a warning, but not beside an error. */
  write_scratch ("good", HEAD
                 "[{\"id\": \"seam\", \"type\": \"riveted-seam\"}, {\"id\": \"t\", \"type\": \"turbine\"}]}");
  write_scratch (
    "bad",
    HEAD "[{\"id\": \"linker\", \"type\": \"riveted-seam\", \"pinned\": {\"pitch\": \"=source.pitch\"}},"
         "{\"id\": \"source\", \"type\": \"riveted-seam\", \"inputs\": {\"plate_thickness\": \"x\"}}]}");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_auto (Run) run = run_cli (cases[i][0]);

    assert_contains (run.err, cases[i][1]);
    g_assert_cmpstr (strchr (run.err, '\n'), ==, "\n");
    g_assert_cmpstr (run.out, ==, "");
    g_assert_cmpint (run.status, ==, 2);
  }
  old = read_scratch ("old.pdf");
  g_assert_cmpstr (old, ==, "old bytes");
}

static void
test_unknown_type_and_odd_name (void)
{
  g_auto (Run) text = { 0 };
  g_auto (Run) json = { 0 };

  write_scratch ("-mill", HEAD "[{\"id\": \"t\", \"type\": \"turbine\", \"name\": \"a\\u001b[2J\\nb\"},"
                               "{\"id\": \"seam\", \"type\": \"riveted-seam\"}]}");
  text = run_cli ("check -- -mill");
  json = run_cli ("check ./-mill --json");
  g_assert_cmpint (text.status, ==, 0);
  assert_contains (text.err, "“turbine”");
  assert_contains (text.out, "a [2J b");
  assert_string (json.json, "components/0/name", "a\033[2J\nb");
  assert_string (json.json, "components/0/checks/0/status", "warning");
  assert_number (json.json, "components/1/results/pitch/value", 48);
}

/* 1.250 Fuß is 392.316875 mm to a program, whatever it speaks. */
static void
check_locale (const char *locale, const char *language, const char *shown)
{
  g_autofree char *line =
    g_strconcat ("calc riveted-seam 'seam_length=1.250 Fuß' plate_thickness=9 ", language, NULL);
  g_autofree char *json_line = g_strconcat (line, " --json --save Mühle", NULL);
  g_auto (Run) text = run_in_locale (locale, line);
  g_auto (Run) json = run_in_locale (locale, json_line);
  g_autofree char *saved = read_scratch ("Mühle");

  assert_contains (text.out, shown);
  assert_contains (text.out, "§58");
  assert_contains (json.out, "\"value\": 17.5,");
  assert_contains (saved, "\"1.250 fuss\"");
}

static void
test_without_locales (void)
{
  check_locale ("C", "", "392.3 mm");
  check_locale ("C", "--lang de", "392,3 mm");
  check_locale ("POSIX", "--lang=de", "Ergebnisse");
}

static void
test_german_locale (void)
{
  g_autofree char *locales = find_locales ();
  g_autofree char *german = g_build_filename (locales, GERMAN, NULL);

  if (!g_file_test (german, G_FILE_TEST_IS_DIR)) {
    g_test_skip ("The build found no locale sources to generate " GERMAN " from");
    return;
  }
  check_locale (GERMAN, "", "392,3 mm");
  check_locale (GERMAN, "--lang en", "392.3 mm");
}

static void
test_units (void)
{
  g_auto (Run) calc = run_cli ("calc riveted-seam plate_thickness=1/2 --units imperial --save inch --json");
  g_auto (Run) check = run_cli ("check inch --units metric");

  assert_number (calc.json, "components/0/results/rivet_diameter/value", 4 + 1.5 * 12.7);
  assert_contains (check.out, "12.7 mm");
}

static void
test_export_formats (void)
{
  static const char *const cases[][3] = {
    { "a.svg", "", "<svg" },
    { "a.dxf", "--what templates --kerf '0,2 mm'", "LWPOLYLINE" },
    { "a.pdf", "--what report --paper letter --component part", "%PDF" },
    { "a.csv", "--lang de", "Bauteil;" },
    { "a.png", "--scale 1:10", "PNG" },
  };
  g_auto (Run) calc = run_cli ("calc riveted-seam --save seam");
  g_auto (Run) tiles = run_cli ("export seam -o t.pdf --what templates --paper a3 --model-scale 1:2");

  g_assert_cmpint (calc.status, ==, 0);
  assert_contains (tiles.out, "The templates take ");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *line = g_strdup_printf ("export seam --output %s %s", cases[i][0], cases[i][1]);
    g_auto (Run) run = run_cli (line);
    g_autofree char *contents = NULL;

    g_assert_cmpstr (run.err, ==, "");
    contents = read_scratch (cases[i][0]);
    assert_contains (contents, cases[i][2]);
  }
}

static void
test_identify_thread (void)
{
  g_auto (Run) json = run_cli ("identify-thread 25.2 '8 tpi' --json");
  g_auto (Run) text = run_cli ("identify-thread '1 in' 3.175mm");
  JsonNode *best = pick (json.json, "matches/0");

  assert_number (best, "diameter", 25.4);
  assert_number (best, "pitch", 25.4 / 8);
  assert_contains (text.out, "Whitworth");
}

static void
test_help_and_version (void)
{
  g_auto (Run) help = run_cli ("--help");
  g_auto (Run) own_help = run_cli ("export -h --lang de");
  g_auto (Run) version = run_cli ("calc --version");

  assert_contains (help.out, "identify-thread");
  assert_contains (own_help.out, "--kerf LÄNGE");
  g_assert_true (g_str_has_prefix (version.out, "millwright-cli 1."));
  g_assert_cmpint (help.status + own_help.status + version.status, ==, 0);
}

int
main (int argc, char **argv)
{
  int status;

  g_test_init (&argc, &argv, NULL);
  g_assert_cmpint (argc, ==, 2);
  program = g_canonicalize_filename (argv[1], NULL);
  add_scratch_test ("/cli/calc-json", test_calc_json);
  add_scratch_test ("/cli/link-to-a-later-value", test_link_to_a_later_value);
  add_scratch_test ("/cli/failed-check", test_failed_check);
  add_scratch_test ("/cli/every-type", test_every_type);
  add_scratch_test ("/cli/keys-of-a-type", test_keys_of_a_type);
  add_scratch_test ("/cli/doubtful-number", test_doubtful_number);
  add_scratch_test ("/cli/table-from-a-file", test_table_from_a_file);
  add_scratch_test ("/cli/errors", test_errors);
  add_scratch_test ("/cli/nothing-from-an-unseen-default", test_nothing_from_an_unseen_default);
  add_scratch_test ("/cli/unknown-type-and-odd-name", test_unknown_type_and_odd_name);
  add_scratch_test ("/cli/without-locales", test_without_locales);
  add_scratch_test ("/cli/german-locale", test_german_locale);
  add_scratch_test ("/cli/units", test_units);
  add_scratch_test ("/cli/export-formats", test_export_formats);
  add_scratch_test ("/cli/identify-thread", test_identify_thread);
  add_scratch_test ("/cli/help-and-version", test_help_and_version);
  status = g_test_run ();
  g_free (program);
  return status;
}
