#include "components/mill/flow-record/type.h"

#include "components/mill/flow-record/rules.h"
#include "components/mill/flow-record/views.h"
#include "quantity/mw-i18n.h"

static const MwViewInfo views[] = {
  { "duration", N_ ("Duration curve"), mw_record_draw_duration, NULL, MW_VIEW_SECOND, MW_VIEW_CHART },
  { "year", N_ ("The year, month by month"), mw_record_draw_year, "record", MW_VIEW_SECOND, MW_VIEW_CHART },
  { "power", N_ ("Duration of the power"), mw_record_draw_power, "annual_energy", MW_VIEW_SECOND,
    MW_VIEW_CHART },
  { "width", N_ ("Yield at other widths"), mw_record_draw_yield, "wheel & annual_energy", MW_VIEW_SECOND,
    MW_VIEW_CHART },
  { "size", N_ ("Yield at other design flows"), mw_record_draw_yield, "!wheel & annual_energy",
    MW_VIEW_SECOND, MW_VIEW_CHART },
  { NULL },
};

static const MwStarter starters[] = {
  { N_ ("Find a stream’s yield in a year"),
    N_ ("From a gauging station’s daily flows, or a few points of its duration curve."),
    N_ ("yield, stream, kWh, annual energy, micro hydro, electricity"),
    MW_MEMBERS (
      { "stream", .values = "flow_95=unknown; flow_70=unknown; flow_50=unknown; flow_10=unknown",
        .imperial = "head=10 ft; design_flow=7 cfs; least_flow=0 cfs; residual_flow=0 cfs",
        .prussian = "head=10 fuss; design_flow=7 fuss3/s; least_flow=0 fuss3/s; residual_flow=0 fuss3/s" }),
    .rank = 4 },
  { N_ ("Design a wheel with its stream’s record"),
    N_ ("A wheel, and what it yields in a year with its own efficiency at each flow."),
    N_ ("kWh, annual energy, micro hydro, electricity"),
    MW_MEMBERS ({ "stream",
                  .values = "wheel=wheel; flow_95=unknown; flow_70=unknown; flow_50=unknown; flow_10=unknown",
                  .imperial = "residual_flow=0 cfs", .prussian = "residual_flow=0 fuss3/s" },
                { "wheel", "water-wheel",
                  .values = "head=3.5 m; flow=0.15 m3/s; construction=shaft-drive; small_wheel=yes",
                  .imperial = "head=12 ft; flow=5 cfs", .prussian = "head=11 fuss; flow=5 fuss3/s" }) },
  { NULL },
};

const MwType mw_flow_record_type = {
  .key = "flow-record",
  .name = N_ ("Flow record"),
  .summary = N_ ("A stream’s daily flows, its duration curve, and what a wheel makes of it in a year."),
  .group = N_ ("Wheels and Mills"),
  .sections = (const MwSection *const[]){ &mw_record_flows_section, &mw_record_yield_section, NULL },
  .views = views,
  .unexamined =
    MW_OMISSIONS ({ N_ ("the head that floods take away") }, { N_ ("ice, repairs and a mill pond") },
                  { N_ ("losses in gears or a generator") }, { N_ ("the right to the water") }),
  .words = N_ ("flow duration curve, hydrograph, gauging station, discharge, river, yield, USGS, NRFA, GRDC"),
  .starters = starters,
};
