"""A numbered section of the report, and the figures that stand in one."""

from collections.abc import Iterable
from typing import NamedTuple

from markupsafe import Markup


class Section(NamedTuple):
    id: str  # its anchor: a word that no other section has
    title: str
    body: Markup  # use <h3> for headings inside it


def figures(captioned: Iterable[tuple[str, Markup]]) -> Markup:
    """Charts under their captions. Two of the default width share a row, and one 700 wide fills it."""
    one = Markup("<figure><figcaption>{}</figcaption>{}</figure>")
    return Markup('<div class="figures">{}</div>').format(Markup().join(one.format(*pair) for pair in captioned))


def remark(text: str) -> Markup:
    return Markup('<p class="remark">{}</p>').format(text)
