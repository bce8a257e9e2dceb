"""SVG elements. Whatever is not already Markup is escaped."""

from collections.abc import Iterable

from markupsafe import Markup, escape

from menshin.reports.terminal import width_of
from menshin.text import printable

INK, FAINT = "#1a1a1a", "#dcdcdc"
FONT_SIZE = 10


def element(name: str, *children: str, **attributes: str | float | None) -> Markup:
    """`stroke_width=1` gives stroke-width="1". An attribute that is None is left out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(value) if isinstance(value, str) else short(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    inner = "".join(child if isinstance(child, Markup) else escape(printable(child)) for child in children)
    return Markup(f"<{name}{written}>{inner}</{name}>" if inner else f"<{name}{written}/>")


def picture(title: str, width: float, height: float, parts: Iterable[Markup]) -> Markup:
    size = {"viewBox": f"0 0 {short(width)} {short(height)}", "width": short(width), "height": short(height)}
    return element("svg", element("title", title), *parts, **size, role="img", font_size=FONT_SIZE, fill=INK)


def text(x: float, y: float, words: str, anchor: str | None = None, **attributes: str | float | None) -> Markup:
    return element("text", words, x=x, y=y, text_anchor=anchor, **attributes)


def line(x1: float, y1: float, x2: float, y2: float, stroke: str = INK, **attributes: str | float | None) -> Markup:
    return element("path", d=path_of([(x1, y1), (x2, y2)]), stroke=stroke, **attributes)


def path_of(points: Iterable[tuple[float, float]]) -> str:
    return "M" + " ".join(f"{short(x)},{short(y)}" for x, y in points)


def short(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def text_width(words: str) -> float:
    """A generous guess, since the reader's font is not known."""
    return width_of(words.striptags() if isinstance(words, Markup) else words) * FONT_SIZE * 0.54


def clipped(words: str, width: float) -> str:
    """Cut, with an ellipsis, to about `width`."""
    if text_width(words) <= width:
        return words
    kept = (words.striptags() if isinstance(words, Markup) else words)[: int(width)]
    while kept and text_width(kept + "…") > width:
        kept = kept[:-1]
    return kept + "…"
