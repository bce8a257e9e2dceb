"""Laying out lines for a terminal, where a Japanese character is two columns wide."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

WIDTH = 118
# English breaks between words, and Japanese anywhere but before a closing mark.
_UNBROKEN = re.compile(r"(?:[!-~]+|[「『]?.)[、。」』・ー]*")


def width_of(text: str) -> int:
    return len(text) if text.isascii() else sum(1 + (unicodedata.east_asian_width(char) in "WF") for char in text)


def flowed(items: Iterable[str], separator: str, first: str = "  ", rest: str = "  ") -> list[str]:
    """As many items to a line as fit."""
    lines: list[str] = []
    for item in items:
        if lines and width_of(lines[-1] + separator + item) <= WIDTH:
            lines[-1] += separator + item
        elif lines:
            lines[-1] += separator.rstrip()
            lines.append(rest + item)
        else:
            lines.append(first + item)
    return lines


def wrapped(text: str, width: int = WIDTH, indent: str = "") -> list[str]:
    lines, line, used = [], "", 0
    for word in _UNBROKEN.findall(" ".join(text.split("\n"))):
        size = width_of(word)
        if line and word != " " and len(indent) + used + size > width:
            lines.append(line)
            line, used = "", 0
        line, used = line + word, used + size
    return [indent + each.rstrip() for each in (*lines, line) if each.strip()]


def columns(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    widths = [max(map(width_of, column)) for column in zip(*rows, strict=True)]
    return [
        (
            indent + "  ".join(cell + " " * (size - width_of(cell)) for cell, size in zip(row, widths, strict=True))
        ).rstrip()
        for row in rows
    ]
