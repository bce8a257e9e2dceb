"""A pier's section in plan and to scale, with its bars."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from menshin.reports.charts.svg import INK, clipped, element, line, picture, short, text
from menshin.submission.cases import ByCase
from menshin.submission.section import RINGS, Bars, Hoops, Section
from menshin.text import Lang, Text
from menshin.units.display import NO_FIGURE, figure, in_unit, number

_WIDTH, _ROOM_ACROSS, _ROOM_DOWN, _TOP, _LINE = 340, 250, 150, 24, 13
_MOST_BARS = 150  # on a quarter of a ring; more would be a smear anyway


class Outline(NamedTuple):
    """Half sizes in m. The drawing's x runs across the bridge."""

    across: float
    along: float
    radius: float

    def inset(self, cover: float) -> "Outline":
        return Outline(self.across - cover, self.along - cover, max(self.radius - cover, 0))


def section_drawing(title: str, section: Section, lang: Lang) -> Markup | None:
    """None without a shape and its sizes."""
    width, length = section.diameter or section.width, section.diameter or section.length
    if not (section.shape and width and length):
        return None
    outline = Outline(width / 2, length / 2, 0 if section.shape == "rectangle" else min(width, length) / 2)
    scale = min(_ROOM_ACROSS / width, _ROOM_DOWN / length)
    x, y = outline.across * scale, outline.along * scale
    corner = outline.radius * scale
    parts = [element("rect", x=-x, y=-y, width=2 * x, height=2 * y, rx=corner, fill="#f1f1ee", stroke=INK)]
    rings: list[tuple[int, Bars]] = [(n, ring) for n, name in enumerate(RINGS, 1) if (ring := getattr(section, name))]
    parts += [_ring(outline, ring, scale) for _, ring in rings]
    parts += _dimensions(x, y, width, length, lang)
    legend = [*(_bars_line(n, ring, lang) for n, ring in rings), *_other_lines(section, lang)]
    top = _TOP + max(2 * y, 40) + 18
    words = [text(8, top + n * _LINE, clipped(each, _WIDTH - 10)) for n, each in enumerate(legend)]
    drawing = element("g", *parts, transform=f"translate({_WIDTH / 2},{short(_TOP + max(y, 20))})")
    return picture(title, _WIDTH, top + len(legend) * _LINE, [drawing, *words])


def bar_places(outline: Outline, on_faces: float, on_sides: float) -> list[tuple[float, float]]:
    """Evenly, at about the spacing. `on_faces` is that of the faces that resist bending along the bridge."""
    across, along, radius = outline
    flat, side = across - radius, along - radius
    turns = _steps(math.pi / 2 * radius, on_faces) * math.pi / 2 if radius else np.zeros(0)
    quarter = [(flat + radius * math.sin(turn), side + radius * math.cos(turn)) for turn in turns.tolist()]
    quarter += [(flat * share, along) for share in _steps(flat, on_faces).tolist()]
    quarter += [(across, side * share) for share in _steps(side, on_sides).tolist()]
    return sorted({(round(i * x, 6), round(j * y, 6)) for x, y in quarter for i in (1, -1) for j in (1, -1)})


def _steps(length: float, spacing: float) -> np.ndarray:
    return np.linspace(0, 1, max(round(min(length / spacing, _MOST_BARS)), 1) + 1)


def _ring(outline: Outline, ring: Bars, scale: float) -> Markup:
    spacings = [each for each in (ring.spacing or ())[::3] if each]
    if not (ring.cover and spacings):
        return Markup()
    size = min(max(min(spacings) * scale * 0.28, 0.6), 2.2)
    dot = f"m{-size:.1f},0a{size:.1f},{size:.1f} 0 1 0 0,-.01z"
    places = bar_places(outline.inset(ring.cover), spacings[0], spacings[-1])
    dots = "".join(f"M{short(x * scale)},{short(y * scale)}{dot}" for x, y in places)
    return element("path", d=dots, fill="#fff" if ring.ends_at else INK, stroke=INK, stroke_width=0.5)


def _dimensions(x: float, y: float, width: float, length: float, lang: Lang) -> Iterator[Markup]:
    yield element("path", d=f"M{short(-x)},{short(-y - 10)}v7m0,-3H{short(x)}m0,-4v7", stroke="#777", fill="none")
    yield text(0, -y - 10, figure(width, "mm"), "middle")
    yield element("path", d=f"M{short(-x - 10)},{short(-y)}h7m-3,0V{short(y)}m-4,0h7", stroke="#777", fill="none")
    yield text(0, -x - 10, figure(length, "mm"), "middle", transform="rotate(-90)")
    yield line(x + 12, -16, x + 12, 16)
    yield element("path", d=f"M{short(x + 9)},-11l3,-6 3,6zm0,22l3,6 3,-6z")
    yield text(0, x + 26, Text("longitudinal", "橋軸方向").say(lang), "middle", transform="rotate(-90)")


def _millimetres(*figures: float | None) -> str:
    return "/".join(dict.fromkeys(number(each and in_unit(each, "mm")) for each in figures)) or NO_FIGURE


def _by_direction(entry: ByCase[float] | ByCase[int] | None) -> tuple[float | None, ...]:
    return (entry or ())[::3]


def _bars_line(place: int, ring: Bars, lang: Lang) -> str:
    bars = f"{ring.size or NO_FIGURE} @{_millimetres(*_by_direction(ring.spacing))}"
    cover = _millimetres(ring.cover)
    words = Text(f"Ring {place}: {bars}, cover {cover}", f"{place}段目: {bars}、かぶり {cover}").say(lang)
    if not ring.ends_at:
        return f"● {words}"
    end = figure(ring.ends_at, "m")
    return f"○ {words}" + Text(f", ends at {end}", f"、段落し {end}").say(lang)


def _other_lines(section: Section, lang: Lang) -> Iterator[str]:
    for name, hoops in (
        (Text("Hoops", "帯鉄筋"), section.hoops),
        (Text("Upper hoops", "上部の帯鉄筋"), section.upper_hoops),
    ):
        if hoops:
            yield f"{name.say(lang)}: {_hoops(hoops).say(lang)}"
    strength, grade = figure(section.concrete_strength, "N/mm2"), section.bar_grade or NO_FIGURE
    yield Text(f"Concrete {strength}, bars {grade}", f"コンクリート {strength}、鉄筋 {grade}").say(lang)


def _hoops(hoops: Hoops) -> Text:
    bars = f"{hoops.size or NO_FIGURE} @{_millimetres(hoops.spacing)}"
    legs = "/".join(dict.fromkeys(map(number, _by_direction(hoops.legs)))) or NO_FIGURE
    lapped = Text(", not hooked", "、フックなし") if hoops.hooked is False else Text("", "")
    return Text(f"{bars}, {legs} legs{lapped.en}", f"{bars}、{legs} 本{lapped.ja}")
