/* The loads at which one pitch of the long seam fails, each way in turn. */
#include "components/boiler/boiler-rating/private.h"

#define METHOD MW_RATING_METHOD

static const MwField inputs[] = {
  MW_TENSILE_STRENGTH_INPUT,
  {
    .key = "rivet_shear_strength",
    .name = N_ ("Shear strength of the rivets"),
    .symbol = "s",
    .help = N_ ("A tested value in single shear, or what the USA’s 49 CFR 230.27 assumes."),
    .quantity = MW_QUANTITY_STRESS,
    .min = "40 MPa",
    .max = "700 MPa",
    .preset = "38000 psi",
    .offered = MW_CHOICES ({ "38000 psi", N_ ("Iron rivets, untested") },
                           { "44000 psi", N_ ("Steel rivets, untested") }),
    .primary = TRUE,
    .when = MW_RATING_RIVETED,
    .measured = TRUE,
  },
  {
    .key = "crushing_strength",
    .name = N_ ("Crushing strength"),
    .symbol = "c",
    .help = N_ ("US state rules give 95,000 psi for mild steel; we found no figure for wrought iron."),
    .quantity = MW_QUANTITY_STRESS,
    .min = "50 MPa",
    .max = "1500 MPa",
    .preset = "95000 psi",
    .offered = MW_CHOICES ({ "95000 psi", N_ ("Mild steel, US state rules") }),
    .when = MW_RATING_RIVETED,
  },
  {
    .key = "double_shear_factor",
    .name = N_ ("Double shear factor"),
    .symbol = "f",
    .help = N_ ("How much more a rivet carries in double shear than in single."),
    .quantity = MW_QUANTITY_RATIO,
    .min = "1",
    .max = "2",
    .preset = "2",
    .when = MW_RATING_STRAPPED,
  },
  { NULL },
};

static const MwField results[] = {
  {
    .key = "solid_load",
    .name = N_ ("Strength of the solid plate"),
    .symbol = "F_0",
    .help = N_ ("The load that tears one pitch of plate without holes."),
    .quantity = MW_QUANTITY_FORCE,
    .format = MW_FORMAT_ROUND_DOWN,
    .rules = MW_RULE (.formula = "pitch * rated_shell_thickness * tensile_strength", .source = METHOD),
    .when = MW_RATING_RIVETED,
  },
  {
    .key = "tearing_load",
    .name = N_ ("Tearing at the outer row"),
    .symbol = "F_t",
    .help = N_ ("The load that tears the plate between two holes of the outer row."),
    .quantity = MW_QUANTITY_FORCE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "net_width",
    .rules = MW_RULE (.formula = "(pitch - hole_diameter) * rated_shell_thickness * tensile_strength",
                      .source = METHOD),
  },
  {
    .key = "shear_load",
    .name = N_ ("Shearing of the rivets"),
    .symbol = "F_s",
    .help = N_ ("The load that shears all rivets of one pitch."),
    .quantity = MW_QUANTITY_FORCE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "net_width",
    .rules = MW_RULES ({ .when = "seam=lap",
                         .formula = "single_shear_rivets * rivet_shear_strength * rivet_area",
                         .source = METHOD },
                       { .formula = "(double_shear_factor * double_shear_rivets + single_shear_rivets) * "
                                    "rivet_shear_strength * rivet_area",
                         .source = METHOD }),
  },
  {
    .key = "crushing_load",
    .name = N_ ("Crushing of the holes"),
    .symbol = "F_c",
    .help = N_ ("The load that crushes plate or straps in front of all rivets of one pitch."),
    .quantity = MW_QUANTITY_FORCE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "net_width",
    .rules = MW_RULES (
      { .when = "seam=lap",
        .formula = "single_shear_rivets * hole_diameter * rated_shell_thickness * crushing_strength",
        .source = METHOD },
      { .when = "seam=butt",
        .formula = "double_shear_rivets * hole_diameter * min(rated_shell_thickness, 2 * strap_thickness) * "
                   "crushing_strength",
        .source = METHOD,
        .origin = MW_ORIGIN_OURS,
        .note = N_ ("The method crushes the plate. We take the straps where they are thinner.") },
      { .formula =
          "(double_shear_rivets * min(rated_shell_thickness, 2 * strap_thickness) + single_shear_rivets * "
          "min(rated_shell_thickness, strap_thickness)) * hole_diameter * crushing_strength",
        .source = METHOD,
        .origin = MW_ORIGIN_OURS,
        .note = N_ ("The method crushes the plate at the inner rivets and the strap at the outer. We take "
                    "whichever is thinner at each.") }),
  },
  {
    .key = "outer_rivet_load",
    .name = N_ ("Hold of one outer rivet"),
    .symbol = "F_r",
    .help = N_ ("The load at which a rivet in single shear shears or crushes its hole."),
    .quantity = MW_QUANTITY_FORCE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "net_width & seam=butt-wide-strap",
    .rules = MW_RULE (.formula = "min(rivet_shear_strength * rivet_area, hole_diameter * "
                                 "min(rated_shell_thickness, strap_thickness) * crushing_strength)",
                      .source = METHOD, .origin = MW_ORIGIN_OURS,
                      .note = N_ ("The method crushes the strap. We take the plate where that is thinner.")),
  },
  {
    .key = "second_row_load",
    .name = N_ ("Tearing at the second row"),
    .symbol = "F_2",
    .help = N_ ("The plate tears at the second row while the outer rivet gives way."),
    .quantity = MW_QUANTITY_FORCE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "outer_rivet_load",
    .rules =
      MW_RULE (.formula =
                 "(pitch - 2 * hole_diameter) * rated_shell_thickness * tensile_strength + outer_rivet_load",
               .source = METHOD, .origin = MW_ORIGIN_OURS, .note = MW_RATING_RECONSTRUCTED),
  },
  {
    .key = "third_row_load",
    .name = N_ ("Tearing at the third row"),
    .symbol = "F_3",
    .help = N_ ("The plate tears at the third row while the three outer rivets give way."),
    .quantity = MW_QUANTITY_FORCE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "outer_rivet_load & rows=4",
    .rules = MW_RULE (
        .formula =
          "(pitch - 4 * hole_diameter) * rated_shell_thickness * tensile_strength + 3 * outer_rivet_load",
        .source = METHOD, .origin = MW_ORIGIN_OURS, .note = MW_RATING_RECONSTRUCTED),
  },
  {
    .key = "mixed_load",
    .name = N_ ("Crushing with shearing"),
    .symbol = "F_m",
    .help = N_ ("The inner holes crush while the outer rivets shear."),
    .quantity = MW_QUANTITY_FORCE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "outer_rivet_load",
    .rules =
      MW_RULE (.formula =
                 "double_shear_rivets * hole_diameter * min(rated_shell_thickness, 2 * strap_thickness) * "
                 "crushing_strength + single_shear_rivets * rivet_shear_strength * rivet_area",
               .source = METHOD, .origin = MW_ORIGIN_OURS, .note = MW_RATING_RECONSTRUCTED),
  },
  {
    .key = "strap_tearing_load",
    .name = N_ ("Tearing of the straps"),
    .symbol = "F_b",
    .help = N_ ("The load that tears both straps at the row next to the butt."),
    .quantity = MW_QUANTITY_FORCE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "net_width & seam!=lap",
    .rules =
      MW_RULE (.formula = "net_width * 2 * strap_thickness * tensile_strength", .origin = MW_ORIGIN_OURS,
               .note = N_ ("The method takes the straps to be thick enough; wasted ones may not be.")),
  },
  {
    .key = "wide_strap_load",
    .name = N_ ("Tearing of the wide strap"),
    .symbol = "F_w",
    .help =
      N_ ("The wide strap tears beside the butt, while the narrow one’s rivets shear or crush their holes."),
    .quantity = MW_QUANTITY_FORCE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "outer_rivet_load",
    .rules = MW_RULE (
        .formula =
          "net_width * strap_thickness * tensile_strength + double_shear_rivets * min(rivet_shear_strength * "
          "rivet_area, hole_diameter * strap_thickness * crushing_strength)",
        .origin = MW_ORIGIN_OURS),
  },
  {
    .key = "zigzag_load",
    .name = N_ ("Tearing in a zigzag"),
    .symbol = "F_z",
    .help = N_ ("The load that tears plate or straps from row to row."),
    .quantity = MW_QUANTITY_FORCE,
    .format = MW_FORMAT_ROUND_DOWN,
    .when = "net_width & pinned(row_spacing)",
    .rules = MW_RULES (
      { .when = "seam=lap",
        .formula = "zigzag_width * rated_shell_thickness * tensile_strength",
        .origin = MW_ORIGIN_OURS },
      { .formula = "zigzag_width * min(rated_shell_thickness, 2 * strap_thickness) * tensile_strength",
        .origin = MW_ORIGIN_OURS }),
  },
  { NULL },
};

const MwSection mw_rating_strength_section = { .title = NC_ ("seam", "Strength"),
                                               .inputs = inputs,
                                               .results = results };
