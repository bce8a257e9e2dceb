"""A line chart. Series differ by dash and markers by shape, so that it survives a monochrome printer."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle
from typing import NamedTuple

import numpy as np
from markupsafe import Markup
from numpy.typing import ArrayLike

from menshin.reports.charts.scales import Axis, Floats, Scale, scale_of, thinned
from menshin.reports.charts.svg import FAINT, INK, clipped, element, line, path_of, picture, short, text, text_width
from menshin.units.display import number

_COLOURS = ("#14508c", "#c2570c", "#1b7a4b", "#8a3b8f", "#6b5b1e", "#0e7c86", "#555555")
_DASHES = (None, "6 3", "2 2", "8 2 2 2", "12 3", "8 2 2 2 2 2")
_SHAPES = ("m-4,0a4,4 0 1 0 8,0a4,4 0 1 0-8,0", "m0,-5 5,5-5,5-5,-5z", "m-4,-4h8v8h-8z", "m0,-5 5,9h-10z")
_MARKER_FILLS = ("#b3261e", "#ffffff", "#f2c14e")
_LEFT, _TOP, _RIGHT, _BOTTOM, _LINE = 52, 8, 14, 32, 13


@dataclass(frozen=True)
class Series:
    """A point that the axes cannot show, such as NaN, breaks the line. With no label it has no legend entry."""

    label: str
    x: ArrayLike
    y: ArrayLike
    width: float = 1.4


class Marker(NamedTuple):
    """A point, named in the legend."""

    label: str
    x: float
    y: float


class Guide(NamedTuple):
    """A labelled line right across the chart."""

    label: str
    value: float


class _Plot(NamedTuple):
    x: Scale
    y: Scale
    width: float
    height: float

    def across(self, values: ArrayLike) -> Floats:
        return np.clip(self.x.share(values), -100, 100) * self.width

    def down(self, values: ArrayLike) -> Floats:
        return (1 - np.clip(self.y.share(values), -100, 100)) * self.height


def line_chart(
    title: str,
    x_axis: Axis,
    y_axis: Axis,
    series: Sequence[Series],
    *,
    markers: Sequence[Marker] = (),
    horizontals: Sequence[Guide] = (),
    verticals: Sequence[Guide] = (),
    width: int = 340,
    height: int = 200,
    most_points: int = 1600,
) -> Markup:
    """An <svg> element. `title` is its accessible name and is not drawn. The legend adds to `height`.

    Labels are escaped unless they are Markup. Figures are drawn as given, so convert them to the axes' units first.
    """
    markers = [marker for marker in markers if x_axis.can_show(marker.x) and y_axis.can_show(marker.y)]
    horizontals = [guide for guide in horizontals if y_axis.can_show(guide.value)]
    verticals = [guide for guide in verticals if x_axis.can_show(guide.value)]
    xs = _joined(*(one.x for one in series), [m.x for m in markers], [guide.value for guide in verticals])
    ys = _joined(*(one.y for one in series), [m.y for m in markers], [guide.value for guide in horizontals])
    across, down = width - _LEFT - _RIGHT, height - _TOP - _BOTTOM
    plot = _Plot(scale_of(x_axis, xs, across // 40), scale_of(y_axis, ys, down // 24), across, down)

    drawn, keys = [], []
    for one, colour, dash in zip(series, cycle(_COLOURS), cycle(_DASHES)):
        style = {"stroke": colour, "stroke_width": short(one.width), "stroke_dasharray": dash, "fill": "none"}
        drawn.append(element("path", d=_trace(plot, one, x_axis, y_axis, most_points), **style))
        keys.append((one.label, element("path", d="M0,0h22", **style)))
    dots = []
    for marker, shape, fill in zip(markers, cycle(_SHAPES), cycle(_MARKER_FILLS)):
        centre = path_of([(float(plot.across(marker.x)), float(plot.down(marker.y)))])
        dots.append(element("path", d=centre + shape, fill=fill, stroke=INK))
        keys.append((marker.label, element("path", d="M16,0" + shape, fill=fill, stroke=INK)))
    inside = [
        *_frame(plot, x_axis, y_axis),
        # An inner <svg> clips what is beyond a fixed end of an axis.
        element("svg", *drawn, width=across, height=down),
        *_guides(plot, horizontals, verticals),
        *dots,
    ]
    legend, bottom = _legend([key for key in keys if key[0]], width, height)
    return picture(title, width, bottom, [element("g", *inside, transform=f"translate({_LEFT},{_TOP})"), *legend])


def _joined(*parts: ArrayLike) -> Floats:
    return np.concatenate([np.asarray(part, dtype=np.float64) for part in parts])


def _trace(plot: _Plot, series: Series, x_axis: Axis, y_axis: Axis, most: int) -> str:
    x, y = _joined(series.x), _joined(series.y)
    shown = np.flatnonzero(x_axis.can_show(x) & y_axis.can_show(y))
    pieces = []
    for run in np.split(shown, np.flatnonzero(np.diff(shown) > 1) + 1) if shown.size else ():
        kept = run[thinned(x[run], y[run], max(most * len(run) // len(shown), 4))]
        pieces.append(path_of(zip(plot.across(x[kept]).tolist(), plot.down(y[kept]).tolist(), strict=True)))
    return "".join(pieces)


def _frame(plot: _Plot, x_axis: Axis, y_axis: Axis) -> Iterator[Markup]:
    for tick, x in zip(plot.x.ticks, plot.across(plot.x.ticks).tolist(), strict=True):
        yield line(x, 0, x, plot.height, FAINT if tick else "#999")
        yield text(x, plot.height + 12, number(tick, 10), "middle")
    for tick, y in zip(plot.y.ticks, plot.down(plot.y.ticks).tolist(), strict=True):
        yield line(0, y, plot.width, y, FAINT if tick else "#999")
        yield text(-4, y + 3, number(tick, 10), "end")
    yield element("rect", width=plot.width, height=plot.height, fill="none", stroke=INK)
    yield text(plot.width / 2, plot.height + 26, clipped(x_axis.label, plot.width), "middle")
    yield text(-plot.height / 2, 11 - _LEFT, clipped(y_axis.label, plot.height + 16), "middle", transform="rotate(-90)")


def _guides(plot: _Plot, horizontals: Sequence[Guide], verticals: Sequence[Guide]) -> Iterator[Markup]:
    """Each label takes the first of its possible places that no earlier label has."""
    taken: list[tuple[float, float, float]] = []
    labels = []

    def label(words: str, places: list[tuple[float, float]], is_flush_right: bool = False) -> None:
        size = text_width(words)
        places = [(min(max(x, 2), plot.width - size - 2), min(max(y, 10), plot.height - 3)) for x, y in places]
        free = ((x, y) for x, y in places if all(abs(y - b) >= 11 or x >= end or x + size <= a for a, end, b in taken))
        x, y = next(free, places[0])
        taken.append((x, x + size, y))
        labels.append(text(x + size, y, words, "end") if is_flush_right else text(x, y, words))

    for guide in verticals:
        if 0 <= (x := float(plot.across(guide.value))) <= plot.width:
            yield line(x, 0, x, plot.height, "#444", stroke_dasharray="4 2")
            words = clipped(guide.label, plot.width - 20)
            fits_right = x + 3 + text_width("←" + words) < plot.width
            words = "←" + words if fits_right else words + "→"
            left = x + 2 if fits_right else x - 2 - text_width(words)
            label(words, [(left, y) for y in range(11, int(plot.height), 12)] or [(left, 11)], not fits_right)
    for guide in horizontals:
        if 0 <= (y := float(plot.down(guide.value))) <= plot.height:
            yield line(0, y, plot.width, y, "#444", stroke_dasharray="4 2")
            places = [(x, y + shift) for x in (3, plot.width) for shift in (-3, 10)]
            label(clipped(guide.label, plot.width - 4), places)
    yield element("g", *labels, stroke="#fff", stroke_width=3, paint_order="stroke")


def _legend(keys: list[tuple[str, Markup]], width: float, top: float) -> tuple[list[Markup], float]:
    entries: list[Markup] = []
    x, y = 8.0, top + _LINE / 2
    for label, sample in keys:
        words = clipped(label, width - 40)
        size = 26 + text_width(words)
        if entries and x + size > width:
            x, y = 8.0, y + _LINE
        entries.append(element("g", sample, text(26, 3.5, words), transform=f"translate({short(x)},{short(y)})"))
        x += size + 8
    return entries, y + _LINE / 2 + 2 if entries else top
