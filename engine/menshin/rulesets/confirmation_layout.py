"""The confirmation sheet's labels and rows, which its writer and its reader share."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from menshin.language.syntax import parse
from menshin.text import Text

SHEET = "確認票"
# Workbooks that users have filled in are found by these labels, so they never change.
HEADER_LABELS = {
    "format": Text("Format", "形式"),
    "extends": Text("Rule set confirmed", "確認する基準"),
    "id": Text("Id of this set", "この基準の識別名"),
    "version": Text("Version", "版"),
    "title": Text("Title", "名称"),
}
VALUE, KEY = Text("menshin's value or formula", "本ソフトの値・式"), Text("Key", "キー")
BOOK, CLAUSE, PAGE = Text("Book", "書名"), Text("Clause", "条・式番号"), Text("Page", "ページ")
BY, BOOK_VALUE = Text("Checked by", "確認者"), Text("Book's value, if it differs", "原本の値(異なる場合)")
DIFFERS = Text("The formula differs", "式が異なる")
FILLED_IN = (BOOK, CLAUSE, PAGE, BY, BOOK_VALUE, DIFFERS)


class Figure(NamedTuple):
    """A parameter's value, or one cell of a table, where that is a plain figure."""

    rows: tuple[str, ...]
    number: str
    unit: str


def heading(label: Text) -> str:
    return f"{label.ja}\n{label.en}"


def figures_in(section: str, fields: Mapping[str, Any]) -> Iterator[Figure]:
    def below(stated: Any, rows: tuple[str, ...]) -> Iterator[Figure]:
        if isinstance(stated, dict):
            for row, inner in stated.items():
                yield from below(inner, (*rows, row))
        elif stated is not None and (syntax := parse(str(stated))).op == "number":
            # In a value's table a zero only fills a row that is never used.
            if section == "values" and not syntax.value:
                return
            yield Figure(rows, syntax.text, syntax.unit)

    return below(fields.get("table", fields.get("value")), ())


def key_of(name: str, figure: Figure) -> str:
    return " | ".join((name, *figure.rows))
