"""Each pier that has a section: its drawing, and its force-displacement curve with the designer's points on it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from menshin.evaluation.evaluator import Evaluation
from menshin.language.operators import TRUE
from menshin.reports.charts import Axis, Guide, Marker, Series, line_chart
from menshin.reports.html.display_names import COMMA
from menshin.reports.html.figures import analysed_cases, figure_in
from menshin.reports.html.section import Section, figures, remark
from menshin.reports.html.section_drawing import section_drawing
from menshin.results.location import CASE_NAMES
from menshin.submission.cases import CASES, DIRECTIONS
from menshin.submission.consistency import name_key
from menshin.submission.substructure import Substructure
from menshin.text import Lang, Text, printable
from menshin.units.display import figure, in_unit

_NOTE = Text(
    "Bars are drawn evenly at about their spacing, as the analysis smears them. Each curve is the section's, without "
    "the foundation: elastic to yield, then flat to its limit displacement. "
    "The lower shear strength is shown where it is near.",
    "鉄筋は、解析での扱いと同様にほぼ所定の間隔で均等に描いている。曲線は断面から求めた躯体だけの関係で、"
    "降伏まで弾性、以後は終局変位(限界変位)まで一定とする。せん断耐力は小さい方を、水平耐力に近い場合に示す。",
)
_NOT_DRAWN = Text(
    "Not drawn, since an input is missing or the section has no answer.",
    "入力が不足しているか解がないため、作図していません。",
)

_Point = tuple[float, float]


class _Curve(NamedTuple):
    strength: float
    yields_at: float
    limit: float
    designers_yield: _Point | None
    designers_limit: _Point | None


class _Chart(NamedTuple):
    direction: str
    curves: tuple[tuple[str, _Curve], ...]  # by motion
    shear: tuple[tuple[str, float], ...]  # the lower motion's, if it is near


def pier_section(evaluation: Evaluation, lang: Lang) -> Section | None:
    bridge = evaluation.batch.bridges[0]
    if "section_strength" not in evaluation.rule_set.definitions:
        return None
    parts, comma = [], COMMA.say(lang)
    for name, section in (bridge.sections or {}).items():
        alike: dict[_Chart, list[str]] = {}
        undrawn: dict[str, None] = {}
        for row, support in enumerate(bridge.supports):
            if (pier := support.substructure) and pier.section == name_key(name):
                for chart in _charts(evaluation, row, pier):
                    if chart.curves:
                        alike.setdefault(chart, []).append(support.id)
                    else:
                        undrawn[support.id] = None
        if not (alike or undrawn):
            continue
        title = printable(Text(f"Section {name}", f"断面 {name}").say(lang))
        drawing = section_drawing(title, section, lang)
        charts = [_draw(chart, printable(comma.join(ids)), lang) for chart, ids in alike.items()]
        parts.append(figures([*([(title, drawing)] if drawing else []), *charts]))
        parts += [remark(f"{printable(comma.join(undrawn))}: {_NOT_DRAWN.say(lang)}")] if undrawn else []
    title = Text("Pier sections and their curves", "橋脚の断面と水平力-水平変位関係").say(lang)
    return Section("piers", title, Markup().join([*parts, remark(_NOTE.say(lang))])) if parts else None


def _charts(evaluation: Evaluation, row: int, pier: Substructure) -> Iterator[_Chart]:
    for direction in DIRECTIONS:
        cases = [case for case in analysed_cases(evaluation) if CASES[case][0] == direction and case % 3]
        curves = {case: curve for case in cases if (curve := _curve(evaluation, row, pier, case))}
        shear = sorted((figure_in(evaluation, "section_shear_strength", case, row), case) for case in curves)[:1]
        if cases:
            yield _Chart(
                direction,
                tuple((CASES[case][1], curve) for case, curve in curves.items()),
                tuple((CASES[case][1], force) for force, case in shear if force < 2 * curves[case].strength),
            )


def _curve(evaluation: Evaluation, row: int, pier: Substructure, case: int) -> _Curve | None:
    names = ("section_strength", "section_yield_displacement", "section_limit_displacement")
    strength, yields_at, limit = (figure_in(evaluation, name, case, row) for name in names)
    if not math.isfinite(strength + yields_at + limit):
        return None

    def point(x: float | None, y: float | None, own_x: float) -> _Point | None:
        """Where the designer gives one of the two, the section's stands in for the other."""
        return (x or own_x, y or strength) if x or y else None

    entries = (pier.yield_displacement, pier.yield_strength, pier.ultimate_displacement, pier.limit_displacement)
    delta_y, p_y, delta_u, delta_ls2, p_u = (
        entry[case] if entry else None for entry in (*entries, pier.ultimate_strength)
    )
    uses_ultimate = figure_in(evaluation, "section_uses_ultimate", case, row) == TRUE
    stated = (delta_u or delta_ls2) if uses_ultimate else delta_ls2
    return _Curve(strength, yields_at, limit, point(delta_y, p_y, yields_at), point(stated, p_u, limit))


def _draw(chart: _Chart, supports: str, lang: Lang) -> tuple[str, Markup]:
    mm, kn = in_unit(1, "mm"), in_unit(1, "kN")

    def labelled(points: dict[str, _Point | None], words: Text) -> Iterator[tuple[str, _Point]]:
        """A point that both motions share is named once."""
        is_shared = len(points) > 1 and len(set(points.values())) == 1
        for motion, point in list(points.items())[: 1 if is_shared else None]:
            if point:
                case = "" if is_shared else f" {CASE_NAMES[motion].say(lang)}"
                yield f"{words.say(lang)}{case} ({figure(point[0], 'mm')}, {figure(point[1], 'kN')})", point

    curves = dict(chart.curves)
    ends = labelled({motion: (own.limit, own.strength) for motion, own in curves.items()}, Text("section", "断面"))
    series = [
        Series(label, [0, own.yields_at * mm, own.limit * mm], [0, own.strength * kn, own.strength * kn])
        for (label, _), own in zip(ends, curves.values(), strict=False)
    ]
    points = [
        *labelled({m: own.designers_yield for m, own in curves.items()}, Text("designer's yield", "設計者の降伏点")),
        *labelled({m: own.designers_limit for m, own in curves.items()}, Text("designer's limit", "設計者の終局点")),
    ]
    shear = Text("shear", "せん断耐力").say(lang)
    guides = [Guide(f"{shear} {CASE_NAMES[m].say(lang)} {figure(force, 'kN')}", force * kn) for m, force in chart.shear]
    forces = [*(own.strength for own in curves.values()), *(y for _, (_, y) in points), *dict(chart.shear).values()]
    caption = f"{supports}: {CASE_NAMES[chart.direction].say(lang)}"
    return caption, line_chart(
        caption,
        Axis(Text("Displacement δ (mm)", "水平変位 δ (mm)").say(lang), low=0),
        Axis(Text("Force P (kN)", "水平力 P (kN)").say(lang), low=0, high=1.2 * max(forces) * kn),
        series,
        markers=[Marker(label, x * mm, y * kn) for label, (x, y) in points],
        horizontals=guides,
    )
