"""The boring log: each layer's soil, its N value and its resistance to liquefaction, by depth."""

import math
from collections.abc import Iterator
from itertools import accumulate, takewhile
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from menshin.language.operators import TRUE
from menshin.reports.charts import Axis
from menshin.reports.charts.scales import scale_of
from menshin.reports.charts.svg import FAINT, INK, element, line, path_of, picture, short, text
from menshin.reports.html.figures import figure_in
from menshin.reports.html.section import Section, figures, remark
from menshin.results.location import CASE_NAMES, Location
from menshin.results.report import Report
from menshin.submission.cases import MOTIONS
from menshin.submission.site import Layer
from menshin.text import Lang, Text
from menshin.units.display import figure, number

_WIDTH, _TOP, _HEIGHT, _DEEPEST = 700, 32, 300, 50.0
_SOILS = {"clay": (Text("clay", "粘性土"), "#d5dde8"), "sand": (Text("sand", "砂質土"), "#f5ebc8")}
_MARKS = {"type1": ("m-3.5,0a3.5,3.5 0 1 0 7,0a3.5,3.5 0 1 0-7,0", "#fff"), "type2": ("m0,-4 4,4-4,4-4,-4z", "#b3261e")}
_NOTE = Text(
    "The resistance stands at the depth where the layer is judged, which in a thick layer is its worst slice. "
    "A layer with none is not assessed, or lacks an input. A figure beyond its axis is drawn at the edge.",
    "液状化抵抗率は判定した深さ(厚い層では最小となる区間)に示す。表示のない層は、判定の対象外か入力が不足している。"
    "軸の範囲を超える値は端に描く。",
)


class _Panel(NamedTuple):
    left: float
    width: float
    most: float
    deepest: float

    def x(self, value: float) -> float:
        return self.left + self.width * min(max(value, 0) / self.most, 1)

    def y(self, depth: float) -> float:
        return _TOP + _HEIGHT * min(depth / self.deepest, 1)

    def frame(self, title: str, ticks: tuple[float, ...]) -> Iterator[Markup]:
        yield text(self.left + self.width / 2, 11, title, "middle", font_weight="bold")
        for tick in ticks:
            yield line(self.x(tick), _TOP, self.x(tick), _TOP + _HEIGHT, FAINT)
            yield text(self.x(tick), _TOP - 4, number(tick), "middle")
        yield element("rect", x=self.left, y=_TOP, width=self.width, height=_HEIGHT, fill="none", stroke=INK)


class _Stratum(NamedTuple):
    row: int
    layer: Layer
    top: float
    bottom: float


def soil_section(report: Report, lang: Lang) -> Section | None:
    assert report.tracer is not None
    evaluation = report.tracer.evaluation
    site = evaluation.batch.bridges[0].site
    layers = list(takewhile(lambda layer: layer.thickness, (site and site.layers) or ()))
    if not (site and layers) or "liquefaction_resistance" not in evaluation.rule_set.definitions:
        return None
    depths = list(accumulate((layer.thickness or 0 for layer in layers), initial=0.0))
    deepest = min(depths[-1], _DEEPEST)
    strata = [_Stratum(n, layer, depths[n], depths[n + 1]) for n, layer in enumerate(layers) if depths[n] < deepest]
    column, blows, safety = _Panel(50, 150, 1, deepest), _Panel(225, 200, 50, deepest), _Panel(450, 230, 2, deepest)
    is_base = [figure_in(evaluation, "layer_is_below_base", 0, each.row) == TRUE for each in strata]
    parts = [
        *(line(column.left, column.y(each.top), _WIDTH - 20, column.y(each.top), FAINT) for each in strata),
        *_depth_axis(column, lang),
        *(part for each, base in zip(strata, is_base, strict=True) for part in _soil(column, each, base, lang)),
        *column.frame(Text("Soil", "土質").say(lang), ()),
        *blows.frame(Text("N value", "N値").say(lang), (0, 10, 20, 30, 40, 50)),
        *(part for each in strata for part in _blows(blows, each)),
        *safety.frame(Text("Resistance to liquefaction", "液状化抵抗率").say(lang), (0, 0.5, 1, 1.5, 2)),
        line(safety.x(1), _TOP, safety.x(1), _TOP + _HEIGHT, "#444", stroke_dasharray="4 2"),
        *_resistances(report, safety, lang),
    ]
    if site.water_table is not None and site.water_table <= deepest:
        level = column.y(site.water_table)
        words = f"▽ {Text('water table', '地下水位').say(lang)} {figure(site.water_table, 'm')}"
        parts.append(line(column.left, level, _WIDTH - 20, level, "#14508c", stroke_dasharray="6 3"))
        parts.append(text(blows.x(50) - 3, max(level - 3, _TOP + 10), words, "end", fill="#14508c"))
    title = Text("Boring log", "柱状図").say(lang)
    shown = Text("To a depth of {depth}", "深さ {depth} まで").format(depth=figure(deepest, "m")).say(lang)
    body = figures([(shown, picture(title, _WIDTH, _TOP + _HEIGHT + 22, parts))])
    return Section("log", title, body + remark(_NOTE.say(lang)))


def _depth_axis(panel: _Panel, lang: Lang) -> Iterator[Markup]:
    for tick in scale_of(Axis("", low=0, high=panel.deepest), np.zeros(0), 12).ticks:
        yield line(panel.left - 3, panel.y(tick), panel.left, panel.y(tick))
        yield text(panel.left - 5, panel.y(tick) + 3, number(tick), "end")
    yield text(-_TOP - _HEIGHT / 2, 14, Text("Depth (m)", "深さ (m)").say(lang), "middle", transform="rotate(-90)")


def _soil(panel: _Panel, stratum: _Stratum, is_base: bool, lang: Lang) -> Iterator[Markup]:
    name, fill = _SOILS.get(stratum.layer.soil or "", (Text("", ""), "#fff"))
    top, height = panel.y(stratum.top), panel.y(stratum.bottom) - panel.y(stratum.top)
    yield element("rect", x=panel.left, y=top, width=panel.width, height=height, fill=fill, stroke="#777")
    if height >= 9:
        base = Text(" (seismic base)", "(基盤)").say(lang) if is_base else ""
        words = f"{Location(layer=stratum.row + 1).place(lang)} {name.say(lang)}{base}"
        yield text(panel.left + 5, top + height / 2 + 3.5, words)


def _blows(panel: _Panel, stratum: _Stratum) -> Iterator[Markup]:
    if (count := stratum.layer.n_value) is not None:
        x, top, bottom = panel.x(count), panel.y(stratum.top), panel.y(stratum.bottom)
        yield element(
            "rect", x=panel.left, y=top, width=x - panel.left, height=bottom - top, fill="#e4e4e4", stroke="#777"
        )
        if bottom - top >= 9:
            is_long = count > 0.85 * panel.most
            yield text(x - 3 if is_long else x + 3, (top + bottom) / 2 + 3.5, number(count), "end" if is_long else None)


def _resistances(report: Report, panel: _Panel, lang: Lang) -> Iterator[Markup]:
    assert report.tracer is not None
    for row in report.values:
        if row.name == "liquefaction_resistance" and row.value is not None and row.at.motion and row.at.layer:
            depth = figure_in(report.tracer.evaluation, "judged_depth", MOTIONS.index(row.at.motion), row.at.layer - 1)
            if math.isfinite(depth) and row.at.motion in _MARKS:
                shape, fill = _MARKS[row.at.motion]
                tip = element("title", f"{row.at.describe(lang)}: {number(row.value)}")
                yield element(
                    "path", tip, d=path_of([(panel.x(row.value), panel.y(depth))]) + shape, fill=fill, stroke=INK
                )
    for place, (motion, (shape, fill)) in enumerate(_MARKS.items()):
        x, y = panel.left + 40 + 90 * place, _TOP + _HEIGHT + 12
        yield element("path", d=f"M{short(x)},{short(y)}{shape}", fill=fill, stroke=INK)
        yield text(x + 8, y + 3.5, CASE_NAMES[motion].say(lang))
