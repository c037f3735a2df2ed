#include "components/mill/flow-gauge/type.h"

#include "components/mill/flow-gauge/views.h"
#include "quantity/mw-i18n.h"
#include "worksheet/mw-check.h"

#define SOURCE(paragraph) "Britannica, Hydraulics §" paragraph
#define FRANCIS_LEAST_HEAD (3 * MW_INCH)
#define FRANCIS_GREATEST_HEAD (24 * MW_INCH)
#define FRANCIS_LEAST_WIDTH 3 /* heads */
#define LEAST_HEAD 50
#define LEAST_TIME 10
#define SLACK (1 + 1e-9)

static const MwMisprint notch_exponent = { SOURCE ("43"), N_ ("H to the power ½, in the transcription"),
                                           N_ ("The power 3/2, as in the line before") };

static const MwField inputs[] = {
  { .key = "method",
    .name = NC_ ("gauge", "Method"),
    .help = N_ ("How the flow was measured. A notch is best for a small stream."),
    .kind = MW_FIELD_CHOICE,
    .choices = MW_CHOICES (
      { "weir", N_ ("Sharp-edged weir"), "rectangular weir|rectangular notch|francis|rechteckwehr|messwehr" },
      { "notch", N_ ("V-notch"), "v|triangular notch|thomson|thomsonwehr" },
      { "broad-crest", N_ ("Broad-crested weir"), "broad crested|sill" },
      { "float", NC_ ("gauge", "Float"), "schwimmermessung" }),
    .preset = "weir",
    .primary = TRUE },
  { .key = "crest_width",
    .name = N_ ("Width of the crest"),
    .symbol = "l",
    .help = N_ ("The clear width over which the water falls, without any posts."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "20 mm",
    .max = "30 m",
    .preset = "1 m",
    .when = "method=weir|broad-crest",
    .measured = TRUE,
    .primary = TRUE },
  { .key = "water_head",
    .name = N_ ("Head over the crest"),
    .symbol = "h",
    .help = N_ ("From the crest, or the point of the notch, up to the still water well upstream."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "5 mm",
    .max = "3 m",
    .preset = "200 mm",
    .when = "method!=float",
    .measured = TRUE,
    .primary = TRUE },
  { .key = "contractions",
    .name = N_ ("End contractions"),
    .symbol = "n",
    .help = N_ (
      "Two for an opening in a wider board, none where it spans the channel, and two more for each post."),
    .quantity = MW_QUANTITY_COUNT,
    .min = "0",
    .max = "12",
    .preset = "2",
    .when = "method=weir",
    .primary = TRUE },
  { .key = "notch_angle",
    .name = N_ ("Angle of the notch"),
    .symbol = "α",
    .help = N_ ("Between its two edges."),
    .quantity = MW_QUANTITY_ANGLE,
    .min = "20 deg",
    .max = "130 deg",
    .preset = "90 deg",
    .when = "method=notch",
    .primary = TRUE },
  { .key = "channel_width",
    .name = N_ ("Width of the stream"),
    .symbol = "b",
    .help = N_ ("At the surface, on a straight and even reach."),
    .quantity = MW_QUANTITY_DISTANCE,
    .min = "0.05 m",
    .max = "100 m",
    .preset = "1.5 m",
    .when = "method=float",
    .measured = TRUE,
    .primary = TRUE },
  { .key = "mean_depth",
    .name = N_ ("Mean depth"),
    .symbol = "t",
    .help = N_ ("The mean of soundings at even steps across the stream."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "10 mm",
    .max = "10 m",
    .preset = "300 mm",
    .when = "method=float",
    .measured = TRUE,
    .primary = TRUE },
  { .key = "run_length",
    .name = N_ ("Length of the run"),
    .symbol = "s",
    .help = N_ ("Between the two marks at which the float is timed."),
    .quantity = MW_QUANTITY_DISTANCE,
    .min = "0.5 m",
    .max = "500 m",
    .preset = "10 m",
    .when = "method=float",
    .measured = TRUE,
    .primary = TRUE },
  { .key = "run_time",
    .name = N_ ("Time of the run"),
    .symbol = "T",
    .help = N_ ("Of a float in the fastest thread of the stream; take the mean of several runs."),
    .quantity = MW_QUANTITY_TIME,
    .min = "1 s",
    .max = "30 min",
    .preset = "20 s",
    .when = "method=float",
    .measured = TRUE,
    .primary = TRUE },
  { .key = "speed_ratio",
    .name = N_ ("Mean to surface speed"),
    .symbol = "k",
    .help = N_ ("0.70 to 0.85 in a regular stream, but only 0.4 to 0.65 in a shallow one with an earthen or "
                "stony bed."),
    .quantity = MW_QUANTITY_RATIO,
    .min = "0.4",
    .max = "0.9",
    .preset = "0.75",
    .when = "method=float",
    .primary = TRUE },
  { NULL },
};

static const MwField results[] = {
  { .key = "jet_width",
    .name = N_ ("Width of the jet"),
    .symbol = "l_e",
    .help = N_ ("Each end contraction takes a tenth of the head from the crest."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "method=weir",
    .rules = MW_RULE (.formula = "max(crest_width - 0.1 * contractions * water_head, 0 mm)",
                      .source = SOURCE ("42")) },
  { .key = "surface_width",
    .name = N_ ("Width at the water’s level"),
    .symbol = "B",
    .help = N_ ("Of the notch, at the level of the still water."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "method=notch",
    .rules = MW_RULE (.formula = "2 * water_head * tan(notch_angle / 2)", .origin = MW_ORIGIN_GEOMETRY) },
  { .key = "section",
    .name = N_ ("Section of the stream"),
    .symbol = "A",
    .help = N_ ("The width times the mean depth."),
    .quantity = MW_QUANTITY_AREA,
    .when = "method=float",
    .rules = MW_RULE (.formula = "channel_width * mean_depth", .origin = MW_ORIGIN_GEOMETRY) },
  { .key = "surface_speed",
    .name = N_ ("Speed at the surface"),
    .symbol = "v_0",
    .help = N_ ("That of the float."),
    .quantity = MW_QUANTITY_SPEED,
    .when = "method=float",
    .rules = MW_RULE (.formula = "run_length / run_time", .origin = MW_ORIGIN_GEOMETRY) },
  { .key = "flow",
    .name = NC_ ("stream", "Flow"),
    .symbol = "Q",
    .help = N_ ("On the day of the measurement. A wheel can link to it."),
    .quantity = MW_QUANTITY_FLOW,
    .primary = TRUE,
    .rules = MW_RULES (
      { "method=weir & jet_width", "2/3 * 0.622 * jet_width * water_head * sqrt(2 * 9.81 m/s2 * water_head)",
        .source = SOURCE ("42"), .note = N_ ("Francis’s formula.") },
      { "method=notch", "4/15 * 0.617 * surface_width * water_head * sqrt(2 * 9.81 m/s2 * water_head)",
        .source = SOURCE ("43"), .note = N_ ("With Thomson’s coefficient."), .misprint = &notch_exponent },
      { "method=broad-crest", "0.385 * crest_width * water_head * sqrt(2 * 9.81 m/s2 * water_head)",
        .source = SOURCE ("44"),
        .note =
          N_ ("The most that can pass a smooth crest with a rounded edge. A square edge passes less.") },
      { "method=float", "speed_ratio * section * surface_speed", .source = SOURCE ("106") }) },
  { NULL },
};

static void
check_weir (MwWorksheet *sheet)
{
  const double head = mw_worksheet_get (sheet, "water_head");
  const gboolean was_tried = head * SLACK >= FRANCIS_LEAST_HEAD && head <= FRANCIS_GREATEST_HEAD * SLACK;
  const gboolean is_wide = mw_worksheet_get (sheet, "crest_width") * SLACK >= FRANCIS_LEAST_WIDTH * head;

  mw_worksheet_add_check (
    sheet, "head-range", was_tried ? MW_STATUS_OK : MW_STATUS_WARNING, "water_head",
    was_tried
      ? _ ("The head lies within Francis’s trials, %s to %s.")
      : _ ("Francis tried heads of %s to %s only. Measure again at a weir of another width, or at a notch."),
    mw_worksheet_show_length (sheet, FRANCIS_LEAST_HEAD),
    mw_worksheet_show_length (sheet, FRANCIS_GREATEST_HEAD));
  mw_worksheet_add_check (sheet, "crest-width",
                          is_wide                            ? MW_STATUS_OK
                          : mw_worksheet_has (sheet, "flow") ? MW_STATUS_WARNING
                                                             : MW_STATUS_FAILED,
                          "crest_width", "%s",
                          is_wide ? _ ("The crest is at least three times as wide as the head.")
                                  : _ ("The formula needs a crest at least three times as wide as the head. "
                                       "Measure again at a wider weir."));
}

static void
check (MwWorksheet *sheet)
{
  if (mw_worksheet_is_guessed (sheet, "flow"))
    return;
  if (mw_worksheet_holds (sheet, "method=weir")) {
    check_weir (sheet);
  } else if (mw_worksheet_holds (sheet, "method=float")) {
    const gboolean is_long = mw_worksheet_get (sheet, "run_time") >= LEAST_TIME;

    mw_worksheet_add_check (sheet, "run-time", is_long ? MW_STATUS_OK : MW_STATUS_WARNING, "run_length", "%s",
                            is_long ? _ ("The run is long enough to be timed by hand.")
                                    : _ ("A run of under ten seconds is hard to time by hand (our limit). "
                                         "Measure again over a longer one."));
    mw_worksheet_add_note (sheet,
                           _ ("A float gives only a rough flow: the ratio of mean to surface speed, here %s, "
                              "varies widely with the bed."),
                           mw_worksheet_show (sheet, "speed_ratio"));
  } else {
    const gboolean is_deep = mw_worksheet_get (sheet, "water_head") >= LEAST_HEAD;

    mw_worksheet_add_check (sheet, "head-range", is_deep ? MW_STATUS_OK : MW_STATUS_WARNING, "water_head",
                            is_deep ? _ ("The head is at least %s, enough to be read well.")
                                    : _ ("Under a head of %s (our limit) the water clings, and a small error "
                                         "counts for much. Measure again at a narrower opening."),
                            mw_worksheet_show_length (sheet, LEAST_HEAD));
  }
}

static const MwSection measurement = { NC_ ("gauge", "Measurement"), inputs, results, check };

static const MwViewInfo views[] = {
  { "opening", N_ ("Seen from downstream"), mw_gauge_draw_opening, "method!=float", MW_VIEW_SECOND,
    MW_VIEW_SCHEMATIC },
  { "section", N_ ("Section along the stream"), mw_gauge_draw_long_section, "method!=float", MW_VIEW_SECOND,
    MW_VIEW_SCHEMATIC },
  { "run", N_ ("The float’s run"), mw_gauge_draw_run, "method=float", MW_VIEW_SECOND, MW_VIEW_SCHEMATIC },
  { "channel", N_ ("Section across the stream"), mw_gauge_draw_channel, "method=float", MW_VIEW_SECOND,
    MW_VIEW_SCHEMATIC },
  { "rating", N_ ("Flow at other heads"), mw_gauge_draw_rating, "method!=float & flow", MW_VIEW_DETAIL,
    MW_VIEW_CHART },
  { NULL },
};

static void
fill_wheel (const MwWorksheet *sheet, const char *id, GHashTable *wheel_inputs, GHashTable *pins)
{
  mw_companion_link (wheel_inputs, "flow", id, "flow");
}

static const MwCompanion companions[] = {
  { N_ ("Add a Wheel for This Flow"), "water-wheel", "flow>0.00005 & flow<10", fill_wheel },
  { NULL },
};

static const MwStarter starters[] = {
  { N_ ("Measure a stream at a weir"),
    N_ ("The flow from the depth of water over a board with a square opening."),
    N_ ("weir board, weir table, Francis"),
    MW_MEMBERS ({ "gauge", .values = "crest_width=1 m; water_head=150 mm",
                  .imperial = "crest_width=36 in; water_head=6 in",
                  .prussian = "crest_width=36 zoll; water_head=6 zoll" }) },
  { N_ ("Measure a brook at a V-notch"), N_ ("A small flow from the depth of water in a triangular notch."),
    N_ ("notch, Thomson, spring"),
    MW_MEMBERS ({ "gauge", .values = "method=notch; water_head=150 mm", .imperial = "water_head=6 in",
                  .prussian = "water_head=6 zoll" }) },
  { N_ ("Measure a stream with a float"), N_ ("A rough flow from a tape, a stick and a watch."),
    N_ ("float method, orange, stopwatch, leat"),
    MW_MEMBERS ({ "gauge", .values = "method=float",
                  .imperial = "channel_width=5 ft; mean_depth=12 in; run_length=30 ft",
                  .prussian = "channel_width=5 fuss; mean_depth=12 zoll; run_length=30 fuss" }) },
  { NULL },
};

const MwType mw_flow_gauge_type = {
  .key = "flow-gauge",
  .name = N_ ("Flow gauge"),
  .summary = N_ ("The flow of a stream from a weir, a notch or a float."),
  .group = N_ ("Wheels and Mills"),
  .sections = (const MwSection *const[]){ &measurement, NULL },
  .views = views,
  .companions = companions,
  .misprints = (const MwMisprint *const[]){ &notch_exponent, NULL },
  .unexamined =
    MW_OMISSIONS ({ N_ ("the speed of the approaching water"), "method!=float" },
                  { N_ ("leaks, and tail water above the crest"), "method!=float" },
                  { N_ ("weed, wind and an uneven bed"), "method=float" }, { N_ ("the flow on other days") }),
  .words = N_ ("flow measurement, discharge, gauging, weir, notch, float, stream, brook"),
  .starters = starters,
};
