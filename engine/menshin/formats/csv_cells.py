"""Keeps a user's text as text in a CSV file that a spreadsheet will open."""

from menshin.text import printable

_FORMULA_STARTS = frozenset("=+-@＝＋－＠")


def csv_text(text: str) -> str:
    """For reports, where a leading apostrophe and spelled-out controls lose nothing that is read back."""
    if not text.isprintable():
        text = printable(text)
    return "'" + text if text.lstrip()[:1] in _FORMULA_STARTS else text
