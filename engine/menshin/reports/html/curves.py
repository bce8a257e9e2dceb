"""The design curve of each case, with this bridge's periods and the lower bounds."""

import math

import numpy as np
from markupsafe import Markup

from menshin.evaluation.evaluator import Evaluation
from menshin.reports.charts import Axis, Guide, Marker, Series, line_chart
from menshin.reports.design_conditions import restraint_of
from menshin.reports.html.figures import analysed_cases, figure_in, location_of
from menshin.reports.html.marks import provisional_mark
from menshin.reports.html.section import Section, figures, remark
from menshin.reports.html.sheet import Sheet
from menshin.units.display import figure, number

_CURVE = "standard_coefficient_at"
_SHORTEST, _LONGEST, _SAMPLES = 0.1, 5.0, 120  # the least range of periods that is drawn, in s


def curves(sheet: Sheet) -> Section:
    say, tracer = sheet.say, sheet.tracer
    assert tracer is not None
    cases = sorted(analysed_cases(tracer.evaluation), key=lambda case: -(case % 3))
    charts = [chart for case in cases if (chart := _chart(sheet, tracer.evaluation, case))]
    note = say(
        "The curve is the standard coefficient times the zone factor. The design coefficient k follows from it "
        "after damping, ductility and the lower bounds.",
        "曲線は設計水平震度の標準値に地域別補正係数を乗じた値。設計水平震度 k は減衰・塑性率・下限値を考慮した値。",
    )
    nothing = say(
        "Not drawn: the zone or the ground type is missing.", "地域区分または地盤種別が不足のため作図していません。"
    )
    body = figures(charts) + remark(note) if charts else remark(nothing)
    return Section("curves", say("Design curve and periods", "設計水平震度と固有周期"), body)


def _chart(sheet: Sheet, evaluation: Evaluation, case: int) -> tuple[str, Markup] | None:
    say, tracer, at = sheet.say, sheet.tracer, location_of(case)
    assert tracer is not None
    if _CURVE not in evaluation.rule_set.curves:
        return None

    def value(name: str) -> float:
        return figure_in(evaluation, name, case)

    def labelled(label: str, name: str, unit: str = "") -> str:
        is_provisional = math.isfinite(value(name)) and tracer.value(name, at).provisional
        return f"{label} {figure(value(name), unit)}{provisional_mark(is_provisional)}"

    is_held = any(
        restraint_of(support, at.direction or "") == "fixed" for support in evaluation.batch.bridges[0].supports
    )
    period, fixed = value("period"), math.nan if is_held else value("fixed_period")
    marked = [one for one in (period, fixed) if 1e-3 < one < 1e3]
    low, high = min([_SHORTEST, *(0.8 * one for one in marked)]), max([_LONGEST, *(1.25 * one for one in marked)])
    corners = [corner for corner in (value("plateau_start"), value("plateau_end")) if low < corner < high]
    periods = np.sort(np.concatenate([np.geomspace(low, high, _SAMPLES), corners]))
    curve = value("zone_factor") * evaluation.curve(_CURVE, periods)[divmod(case, 3)]
    if not np.isfinite(curve).any():
        return None
    is_isolated = evaluation.batch.bridges[0].system == "isolated" and not is_held
    verticals = [
        Guide(labelled(say("not isolated T₀ =", "非免震 T₀ =") if is_isolated else "T₀ =", "fixed_period", "s"), fixed),
        Guide(labelled(say("isolated T =", "免震 T =") if is_isolated else "T =", "period", "s"), period),
    ]
    floor, lowest = value("coefficient_floor"), value("coefficient_lower_bound")
    horizontals = [Guide(labelled(say("least k", "k の下限値"), "coefficient_lower_bound"), lowest)]
    if floor > 0 and number(floor) != number(lowest):
        horizontals.insert(0, Guide(labelled(say("curve's lower bound", "曲線の下限値"), "coefficient_floor"), floor))
    design_point = Marker(labelled(say("design k =", "設計水平震度 k ="), "coefficient"), period, value("coefficient"))
    caption = at.describe(sheet.lang)
    return caption, line_chart(
        caption,
        Axis(say("Natural period (s)", "固有周期 (s)"), log=True, low=low, high=high),
        Axis(say("Seismic coefficient", "水平震度"), low=0, high=1.35 * float(np.nanmax(curve))),
        [Series(say("standard × zone", "標準値×地域別補正"), periods, curve)],
        # In a held direction each fixed support has a coefficient of its own.
        markers=[] if is_held else [design_point],
        horizontals=horizontals,
        verticals=verticals,
    )
