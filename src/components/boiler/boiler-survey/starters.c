/* The usual parts of each kind of boiler, with every measurement still to be entered. A survey names its
 * parts, so they cannot link back to it; the shell holds the working pressure for all. */
#include "components/boiler/boiler-survey/private.h"

#include "components/boiler/boiler-rating/type.h"

#define LINKED "working_pressure==shell.working_pressure; "
#define STAYED LINKED MW_STAYS_UNMEASURED
#define HEAD                                                                                                 \
  LINKED "shell_diameter=unknown; thickness=unknown; dish_radius=unknown; knuckle_radius=unknown; "          \
         "segment_height=unknown; "                                                                          \
         "brace_count=unknown; brace_pitch=unknown; brace_diameter=unknown; brace_length=unknown; "          \
         "brace_reach=unknown; "
#define TUBES LINKED "tube_pitch=unknown; hole_diameter=unknown; firebox_length=unknown; thickness=unknown; "
#define FLUE LINKED "diameter=unknown; length=unknown; thickness=unknown"
#define COPPER "stay_metal=copper; stayed_plate_metal=copper; "

#define SURVEY(kind, parts)                                                                                  \
  {                                                                                                          \
    "survey", NULL, NULL, "kind=" kind "; parts=" parts                                                      \
  }
#define SHELL(name)                                                                                          \
  {                                                                                                          \
    "shell", "boiler-rating", (name), MW_RATING_UNMEASURED "working_pressure=unknown"                        \
  }
#define OPENING(values)                                                                                      \
  {                                                                                                          \
    "opening", "boiler-opening", N_ ("Largest opening"), values "hole_diameter=unknown; thickness=unknown"   \
  }
#define VALVES                                                                                               \
  {                                                                                                          \
    "valves", "safety-valves", NULL,                                                                         \
      LINKED "valve_count=unknown; lowest_setting=unknown; highest_setting=unknown; capacity=unknown; "      \
             "fuel_per_hour=unknown"                                                                         \
  }
#define SHEET(id, name, place, values)                                                                       \
  {                                                                                                          \
    (id), "stayed-surface", (name), STAYED values "place=" place                                             \
  }

#define FIREBOX_IDS                                                                                          \
  "crown_sheet, left_side, right_side, door_sheet, throat_sheet, backhead, wrapper, firebox_tubes, "         \
  "smokebox_tubes"
#define FIREBOX(sheet_values, plate_values)                                                                  \
  SHEET ("crown_sheet", NC_ ("place", "Crown sheet"), "crown-sheet", sheet_values),                          \
    SHEET ("left_side", N_ ("Left side sheet"), "side-sheet", sheet_values),                                 \
    SHEET ("right_side", N_ ("Right side sheet"), "side-sheet", sheet_values),                               \
    SHEET ("door_sheet", NC_ ("place", "Door sheet"), "door-sheet", sheet_values),                           \
    SHEET ("throat_sheet", NC_ ("place", "Throat sheet"), "throat-sheet", sheet_values),                     \
    SHEET ("backhead", NC_ ("place", "Backhead"), "backhead", sheet_values),                                 \
    SHEET ("wrapper", NC_ ("place", "Wrapper"), "wrapper", sheet_values),                                    \
    { "firebox_tubes", "tube-plate", NC_ ("place", "Firebox tube plate"),                                    \
      TUBES plate_values "place=firebox-tube-plate" },                                                       \
  {                                                                                                          \
    "smokebox_tubes", "boiler-head", NC_ ("place", "Smokebox tube plate"),                                   \
      HEAD plate_values "form=braced; place=smokebox-tube-plate"                                             \
  }

#define FLAT_ENDS                                                                                            \
  { "front_end", "boiler-head", NC_ ("place", "Front end"),                                                  \
    HEAD "form=braced; metal=iron; place=front-end" },                                                       \
  {                                                                                                          \
    "back_end", "boiler-head", NC_ ("place", "Back end"), HEAD "form=braced; metal=iron; place=back-end"     \
  }

const MwStarter mw_survey_starters[] = {
  { N_ ("Survey of a locomotive boiler"),
    N_ ("Barrel, dome, the sheets of the firebox, tube plates and valves, ready for your readings."),
    N_ ("locomotive, railway engine, Form 4, firebox"),
    MW_MEMBERS (SURVEY ("locomotive", "shell, dome, dome_cover, " FIREBOX_IDS ", opening, valves"),
                SHELL (NC_ ("place", "Barrel")),
                { "dome", "boiler-rating", NC_ ("place", "Dome"), LINKED MW_RATING_UNMEASURED "place=dome" },
                { "dome_cover", "boiler-head", NC_ ("place", "Dome cover"), HEAD "place=dome-cover" },
                FIREBOX ("", ""), OPENING (""), VALVES) },
  { N_ ("Survey of a traction engine’s boiler"),
    N_ ("Barrel, the sheets of the firebox, crown bars, tube plates and valves, ready for your readings."),
    N_ ("traction engine, portable engine, steam roller, threshing engine"),
    MW_MEMBERS (SURVEY ("traction", "shell, " FIREBOX_IDS ", crown_bars, opening, valves"),
                SHELL (NC_ ("place", "Barrel")), FIREBOX ("", ""),
                { "crown_bars", "crown-bars", NULL,
                  LINKED "length=unknown; depth=unknown; pitch=unknown; thickness=unknown" },
                OPENING (""), VALVES) },
  { N_ ("Survey of a Cornish boiler"), N_ ("Shell, flue, both ends and valves, ready for your readings."),
    N_ ("Cornish, stationary boiler, mill boiler, flue"),
    MW_MEMBERS (SURVEY ("cornish", "shell, flue, front_end, back_end, opening, valves"),
                SHELL (NC_ ("boiler", "Shell")), { "flue", "boiler-flue", N_ ("Flue"), FLUE }, FLAT_ENDS,
                OPENING ("metal=iron; "), VALVES) },
  { N_ ("Survey of a Lancashire boiler"),
    N_ ("Shell, two flues, both ends and valves, ready for your readings."),
    N_ ("Lancashire, stationary boiler, mill boiler, flue"),
    MW_MEMBERS (SURVEY ("lancashire", "shell, left_flue, right_flue, front_end, back_end, opening, valves"),
                SHELL (NC_ ("boiler", "Shell")), { "left_flue", "boiler-flue", N_ ("Left flue"), FLUE },
                { "right_flue", "boiler-flue", N_ ("Right flue"), FLUE }, FLAT_ENDS, OPENING ("metal=iron; "),
                VALVES) },
  { N_ ("Survey of a model’s copper boiler"),
    N_ ("Rates the barrel and the stays, and lists the copper plates, for which we have no rule."),
    N_ ("model engineer, live steam, miniature, copper boiler"),
    MW_MEMBERS (
      SURVEY ("model", "shell, " FIREBOX_IDS ", opening, valves"),
      { "shell", "boiler-rating", NC_ ("place", "Barrel"),
        MW_RATING_UNMEASURED
        "seam=seamless; tensile_strength=unknown; safety_factor=unknown; working_pressure=unknown" },
      FIREBOX (COPPER, "metal=copper; "), OPENING ("metal=copper; "), VALVES) },
  { NULL },
};
