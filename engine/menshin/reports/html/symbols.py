"""Names as engineers write them: sigma_max as σ with a subscript, u_star as u*."""

import re
from functools import lru_cache

from markupsafe import Markup, escape

from menshin.reports.japanese_formulas import GREEK, SYMBOL, subscript
from menshin.text import printable

_EXPONENT = re.compile(r"(?<=[0-9])e([-+]?[0-9]+)")
_POWER = re.compile(r"\^(-?[0-9.]+)")
_IN_PROSE = re.compile(r"(?<![A-Za-z0-9_.])([A-Za-zα-ω]_[A-Za-z0-9]+)(?![A-Za-z0-9_])")


@lru_cache(maxsize=1024)
def symbol(name: str) -> Markup | None:
    """None for a name that is made of words, such as girder_end.gap."""
    if not (found := SYMBOL.fullmatch(name)):
        return None
    letter, below = GREEK.get(found[1], found[1]), found[2]
    if found[1] in ("Sigma", "Delta") and below and len(below) == 1:
        return Markup(f"{letter}<i>{below}</i>")
    if below == "star":
        return Markup(f"<i>{letter}</i>*")
    below = subscript(below or "").replace("_", ",")
    return Markup(f"<i>{letter}</i><sub>{below}</sub>" if below else f"<i>{letter}</i>")


def quantity(text: str) -> Markup:
    """A figure with its unit, kept on one line. A list of them may break after a comma."""
    html = str(escape(text)).replace(" ", "\xa0").replace(",\xa0", ", ")
    if "e" in html or "^" in html:
        html = _POWER.sub(r"<sup>\1</sup>", _EXPONENT.sub(lambda found: f"×10^{int(found[1])}", html))
    return Markup(html.replace("-", "−"))


def prose(text: str) -> Markup:
    """A rule set's title or note, with the symbols in it typeset."""
    parts = _IN_PROSE.split(printable(" ".join(text.splitlines())))
    return Markup("".join((n % 2 and symbol(part)) or escape(part) for n, part in enumerate(parts)))
