/* The rules of a wooden disc. Wiebe §139 gives the forms and the grain angle; all sizes are ours. */
#include "components/timber/mw-wooden-disc.h"

#include "components/timber/mw-disc.h"

static void
check_boards (MwWorksheet *sheet)
{
  const double needed = mw_worksheet_get (sheet, "plank_width_needed");

  if (mw_worksheet_get (sheet, "boards_per_layer") > MW_DISC_MAX_BOARDS) {
    mw_worksheet_add_check (sheet, "plank-fits", MW_STATUS_FAILED, "plank_width",
                            _ ("A layer would take more than %d boards. Use wider planks."),
                            MW_DISC_MAX_BOARDS);
  } else if (needed > mw_worksheet_get (sheet, "plank_width") + MW_TIMBER_NOISE) {
    mw_worksheet_add_check (
      sheet, "plank-fits", MW_STATUS_FAILED, "plank_width",
      _ ("The widest piece needs planks of %s, and they are %s. Use wider planks, or layers of more boards."),
      mw_worksheet_show (sheet, "plank_width_needed"), mw_worksheet_show (sheet, "plank_width"));
    mw_worksheet_offer (sheet, "plank_width", ceil (needed), _ ("Use planks of %s"),
                        mw_worksheet_show_length (sheet, ceil (needed)));
  } else {
    mw_worksheet_add_check (
      sheet, "plank-fits", MW_STATUS_OK, "plank_width", _ ("The widest piece takes %s of the plank’s %s."),
      mw_worksheet_show (sheet, "plank_width_needed"), mw_worksheet_show (sheet, "plank_width"));
  }
}

static void
check_disc (MwWorksheet *sheet)
{
  if (!mw_worksheet_has (sheet, "solid_width")) {
    mw_worksheet_add_check (
      sheet, "bore-fits", MW_STATUS_FAILED, "bore",
      _ ("A bore of %s leaves too little wood. Keep it within %s, or build a felloe rim."),
      mw_worksheet_show (sheet, "bore"), mw_worksheet_show (sheet, "largest_bore"));
    return;
  }
  check_boards (sheet);
  if (mw_worksheet_holds (sheet, "layers=1 & boards_per_layer>1")) {
    mw_worksheet_add_check (
      sheet, "single-layer", MW_STATUS_WARNING, "layers",
      _ ("Only glue holds the boards of a single layer. Add a layer, or choose another form."));
    mw_worksheet_offer (sheet, "layers", 2, _ ("Use two layers"));
  }
}

static void
check_pegging (MwWorksheet *sheet, const MwDisc *disc)
{
  g_autoptr (GArray) boards = mw_disc_list_boards (disc);

  for (guint i = 0; i < boards->len; i++) {
    const MwDiscBoard *board = &g_array_index (boards, MwDiscBoard, i);

    if (mw_path_get_n_holes (board->outline) == 0) {
      mw_worksheet_add_check (sheet, "boards-pegged", MW_STATUS_WARNING, "plank_width",
                              _ ("%s gets no peg, and only glue holds it. Use wider boards."), board->name);
      return;
    }
  }
}

static void
check_fastenings (MwWorksheet *sheet)
{
  const MwDisc disc = mw_disc_read (sheet);

  if (disc.n_layers > 1)
    check_pegging (sheet, &disc);
  if (disc.has_room && !disc.sound)
    mw_timber_fail_pins (
      sheet, "fastenings-fit", _ ("The pegs, bolts or tongues do not fit into the wood. Make them smaller."),
      (const char *const[]){ "bolt_diameter", "peg_diameter", "tongue_thickness", "tongue_depth", NULL });
}

static const MwField inputs[] = {
  {
    .key = "diameter",
    .name = NC_ ("disc", "Diameter"),
    .symbol = "D",
    .help = N_ ("The diameter of the finished disc."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "20 mm",
    .max = "3 m",
    .preset = "600 mm",
    .primary = TRUE,
  },
  {
    .key = "bore",
    .name = NC_ ("disc", "Bore"),
    .symbol = "s",
    .help = N_ ("The opening for the shaft: round, or the side of the square that four pieces leave."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "1 mm",
    .max = "2 m",
    .preset = "100 mm",
    .primary = TRUE,
  },
  {
    .key = "form",
    .name = NC_ ("disc", "Form"),
    .help = N_ ("Crossed layers stay round as they dry; the other forms are of one layer."),
    .kind = MW_FIELD_CHOICE,
    .choices = MW_CHOICES (
      { "layered", N_ ("Crossed layers") }, { "four-piece", N_ ("Four pieces, tongued and bolted") },
      { "two-piece", N_ ("Two halves with straps") }, { "lapped-felloes", N_ ("Four lapped felloes") }),
    .preset = "layered",
    .primary = TRUE,
  },
  {
    .key = "layers",
    .name = NC_ ("timber", "Layers"),
    .symbol = "n",
    .help = N_ ("The layers of boards, each with its grain turned against the last."),
    .quantity = MW_QUANTITY_COUNT,
    .min = "1",
    .max = "8",
    .preset = "2",
    .when = "form=layered",
    .primary = TRUE,
  },
  {
    .key = "layer_thickness",
    .name = N_ ("Layer thickness"),
    .symbol = "t",
    .help = N_ ("The finished thickness of each layer."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "1 mm",
    .max = "300 mm",
    .preset = "60 mm",
    .primary = TRUE,
  },
  {
    .key = "plank_width",
    .name = N_ ("Plank width"),
    .symbol = "b",
    .help = N_ ("The width of the planks from which the pieces are sawn."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "5 mm",
    .max = "3 m",
    .preset = "300 mm",
    .primary = TRUE,
  },
  { NULL },
};

static const MwField results[] = {
  {
    .key = "radius",
    .name = NC_ ("disc", "Radius"),
    .symbol = "R",
    .help = N_ ("The radius to which the outer edge is scribed."),
    .quantity = MW_QUANTITY_LENGTH,
    .rules = MW_RULE (.formula = "diameter / 2", .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "thickness",
    .name = NC_ ("disc", "Thickness"),
    .symbol = "T",
    .help = N_ ("All layers together."),
    .quantity = MW_QUANTITY_LENGTH,
    .rules = MW_RULES (
      { .when = "form=layered", .formula = "layers * layer_thickness", .origin = MW_ORIGIN_GEOMETRY },
      { .formula = "layer_thickness", .origin = MW_ORIGIN_GEOMETRY }),
  },
  {
    .key = "grain_angle",
    .name = N_ ("Grain angle"),
    .symbol = "γ",
    .help = N_ ("The angle between the grain of one layer and that of the next."),
    .quantity = MW_QUANTITY_ANGLE,
    .when = "form=layered",
    .primary = TRUE,
    .rules = MW_RULE (.formula = "180 deg / layers", .source = "Wiebe §139"),
  },
  {
    .key = "largest_bore",
    .name = N_ ("Largest bore"),
    .symbol = "s_max",
    .help = N_ ("It leaves a fifth of the radius in wood."),
    .quantity = MW_QUANTITY_LENGTH,
    .rules =
      MW_RULES ({ .when = "form=layered|two-piece", .formula = "0.8 * diameter", .origin = MW_ORIGIN_OURS },
                { .formula = "0.8 * diameter / sqrt(2)", .origin = MW_ORIGIN_OURS }),
  },
  {
    .key = "solid_width",
    .name = N_ ("Wood round the bore"),
    .symbol = "a",
    .help = N_ ("From the bore, or its corner, to the outer edge."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "bore<=largest_bore",
    .rules = MW_RULES (
      { .when = "form=layered|two-piece", .formula = "radius - bore / 2", .origin = MW_ORIGIN_GEOMETRY },
      { .formula = "radius - bore / sqrt(2)", .origin = MW_ORIGIN_GEOMETRY }),
  },
  {
    .key = "boards_per_layer",
    .name = N_ ("Boards in a layer"),
    .symbol = "z",
    .help = N_ ("They are of equal width."),
    .quantity = MW_QUANTITY_COUNT,
    .min = "1",
    .max = G_STRINGIFY (MW_DISC_MAX_BOARDS),
    .when = "form=layered",
    .primary = TRUE,
    .pinning = MW_PIN_FREE,
    .rules = MW_RULE (.formula = "ceil(diameter / plank_width)", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "board_count",
    .name = NC_ ("disc", "Boards"),
    .symbol = "N",
    .help = N_ ("The boards of the whole disc; one that the bore parts counts once."),
    .quantity = MW_QUANTITY_COUNT,
    .primary = TRUE,
    .rules = MW_RULES (
      { .when = "form=layered", .formula = "layers * boards_per_layer", .origin = MW_ORIGIN_GEOMETRY },
      { .when = "form=two-piece", .formula = "2", .source = "Wiebe §139" },
      { .formula = "4", .source = "Wiebe §139" }),
  },
  {
    .key = "tongue_depth",
    .name = N_ ("Tongue depth"),
    .symbol = "e",
    .help = N_ ("How far a tongue enters its groove."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "0.1 mm",
    .max = "200 mm",
    .when = "form=four-piece|two-piece",
    .pinning = MW_PIN_FREE,
    .rules = MW_RULE (.formula = "min(layer_thickness / 2, solid_width / 8)", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "tongue_thickness",
    .name = N_ ("Tongue thickness"),
    .symbol = "t_f",
    .help = N_ ("The tongue stands in the middle of the plank’s thickness."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "0.1 mm",
    .max = "200 mm",
    .when = "form=four-piece|two-piece",
    .pinning = MW_PIN_FREE,
    .rules = MW_RULE (.formula = "layer_thickness / 3", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "plank_width_needed",
    .name = N_ ("Plank width needed"),
    .symbol = "b_min",
    .help = N_ ("The narrowest plank that holds the widest piece."),
    .quantity = MW_QUANTITY_LENGTH,
    .rules = MW_RULES (
      { .when = "form=layered", .formula = "diameter / boards_per_layer", .origin = MW_ORIGIN_GEOMETRY },
      { .when = "form=two-piece", .formula = "radius", .origin = MW_ORIGIN_GEOMETRY },
      { .when = "form=four-piece & plank_width>=diameter & solid_width",
        .formula = "max(2 * sqrt(radius^2 - (bore / 2)^2), bore + 2 * tongue_depth)",
        .source = "Wiebe §139",
        .origin = MW_ORIGIN_GEOMETRY,
        .note = N_ ("Planks this wide let the outer pieces show end grain to the belt.") },
      { .when = "form=four-piece",
        .formula = "max(radius - bore / 2, bore + 2 * tongue_depth)",
        .origin = MW_ORIGIN_GEOMETRY },
      { .when = "solid_width", .formula = "radius - bore / 2", .origin = MW_ORIGIN_GEOMETRY }),
  },
  { NULL },
};

static const MwField fastening_results[] = {
  {
    .key = "lap_radius",
    .name = N_ ("Radius within a lap"),
    .symbol = "ρ",
    .help = N_ ("The largest circle that fits where two felloes overlap; the bolt stands at its centre."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "form=lapped-felloes",
    .rules = MW_RULE (.formula = "solid_width / (1 + sqrt(2))", .origin = MW_ORIGIN_GEOMETRY),
  },
  {
    .key = "lock_width",
    .name = N_ ("Width of the lock"),
    .symbol = "w_l",
    .help =
      N_ ("The square boss in each lap, which keeps the shaft’s wedges from driving the felloes apart."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "form=lapped-felloes",
    .rules = MW_RULE (.formula = "0.8 * lap_radius", .source = "Wiebe §139", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "lock_height",
    .name = N_ ("Height of the lock"),
    .symbol = "h_l",
    .help = N_ ("How far the boss enters the other lap."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "form=lapped-felloes",
    .rules = MW_RULE (.formula = "layer_thickness / 6", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "peg_diameter",
    .name = N_ ("Peg diameter"),
    .symbol = "d",
    .help = N_ ("The oak pegs go through all layers and are wedged at both ends."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "0.1 mm",
    .max = "100 mm",
    .pinning = MW_PIN_FREE,
    .rules = MW_RULES (
      { .when = "form=lapped-felloes",
        .formula = "min(0.75 zoll, lap_radius / 5, layer_thickness / 2)",
        .origin = MW_ORIGIN_OURS },
      { .when = "form=layered & layers>1",
        .formula =
          "min(0.75 zoll, solid_width / 12, layer_thickness / 2, diameter / (3 * layers * boards_per_layer))",
        .origin = MW_ORIGIN_OURS }),
  },
  {
    .key = "bolt_diameter",
    .name = NC_ ("disc", "Bolt diameter"),
    .symbol = "d_b",
    .help = N_ ("The bolts that draw the pieces together, or hold the straps."),
    .quantity = MW_QUANTITY_LENGTH,
    .min = "0.1 mm",
    .max = "100 mm",
    .when = "form!=layered",
    .pinning = MW_PIN_FREE,
    .rules = MW_RULE (.formula = "min(layer_thickness / 5, solid_width / 16)", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "pocket_width",
    .name = N_ ("Width of the pockets"),
    .symbol = "w_p",
    .help = N_ ("The square openings for the bolts’ heads and nuts, which glued plugs close."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "form=four-piece",
    .rules = MW_RULE (.formula = "2.5 * bolt_diameter", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "strap_width",
    .name = NC_ ("disc", "Strap width"),
    .symbol = "w_s",
    .help = N_ ("Two straps cross the joints on each face."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "form=two-piece|lapped-felloes",
    .rules = MW_RULE (.formula = "3 * bolt_diameter", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "strap_thickness",
    .name = NC_ ("disc", "Strap thickness"),
    .symbol = "t_s",
    .help = N_ ("The thickness of each strap."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "form=two-piece|lapped-felloes",
    .rules = MW_RULE (.formula = "min(bolt_diameter / 2, layer_thickness / 8)", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "bolt_spacing",
    .name = NC_ ("disc", "Bolt spacing"),
    .symbol = "x",
    .help = N_ ("From the bolts on one side of the shaft to those on the other."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "form!=layered",
    .rules = MW_RULES (
      { .when = "form=lapped-felloes", .formula = "bore + 2 * lap_radius", .origin = MW_ORIGIN_OURS },
      { .when = "form=two-piece", .formula = "bore + solid_width", .origin = MW_ORIGIN_OURS },
      { .formula = "bore + 0.8 * solid_width", .origin = MW_ORIGIN_OURS }),
  },
  {
    .key = "bolt_span",
    .name = N_ ("Span of the bolts"),
    .symbol = "y",
    .help = N_ ("Between the two bolts of a strap, or between head and nut of a long bolt."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "form!=layered",
    .rules = MW_RULES ({ .when = "form=lapped-felloes", .formula = "bolt_spacing", .origin = MW_ORIGIN_OURS },
                       { .when = "form=two-piece",
                         .formula = "sqrt(radius^2 - (bolt_spacing / 2)^2)",
                         .origin = MW_ORIGIN_OURS },
                       { .formula = "bore / 2 + tongue_depth + sqrt(radius^2 - (bolt_spacing / 2)^2)",
                         .origin = MW_ORIGIN_OURS }),
  },
  {
    .key = "strap_length",
    .name = NC_ ("disc", "Strap length"),
    .symbol = "l_s",
    .help = N_ ("It runs on past each bolt by three quarters of its width."),
    .quantity = MW_QUANTITY_LENGTH,
    .when = "form=two-piece|lapped-felloes",
    .rules = MW_RULE (.formula = "bolt_span + 1.5 * strap_width", .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "mass",
    .name = N_ ("Mass"),
    .symbol = "M",
    .help = N_ ("The finished disc in oak, with its iron."),
    .quantity = MW_QUANTITY_MASS,
    .primary = TRUE,
    .rules = MW_RULE (.step = mw_step_weigh_parts, .origin = MW_ORIGIN_GEOMETRY),
  },
  { NULL },
};

static const MwSection disc_section = { NC_ ("disc", "Disc"), inputs, results, check_disc };
static const MwSection fastening_section = { NC_ ("disc", "Fastenings"), NULL, fastening_results,
                                             check_fastenings };
static const MwSection *const sections[] = { &disc_section, &fastening_section, NULL };

static const MwViewInfo views[] = {
  { "elevation", N_ ("Elevation and section A–A"), mw_disc_draw_elevation, .rank = MW_VIEW_MAIN },
  { "joint", N_ ("Joint in section"), mw_disc_draw_joint, "form!=layered", MW_VIEW_SECOND },
  { NULL },
};

const MwType mw_wooden_disc_type = {
  .key = "wooden-disc",
  .name = N_ ("Wooden disc"),
  .summary = N_ ("A solid wheel of boards, such as a belt pulley or the head of a lantern pinion."),
  .group = MW_GROUP_TIMBER,
  .sections = sections,
  .views = views,
  .parts = mw_disc_list_parts,
};
