"""Finds a table by its header row, wherever that stands and whatever the sheet is called."""

from dataclasses import dataclass
from functools import cache

from menshin.formats.sheets.grid import Cell, Row
from menshin.formats.sheets.layout import KEY, NOTE, REMARKS, ROLES, UNIT, Table, spellings, tables
from menshin.submission.scalars import choice_key
from menshin.text import Text

_COMMENTARY = (NOTE, KEY, REMARKS)


@dataclass(frozen=True)
class Header:
    table: Table
    labels: list[int]
    roles: dict[Text, int]
    # Every other column holds values; these are the ones with something written over them.
    heads: dict[int, Cell]
    not_values: frozenset[int]


@cache
def _by_title() -> dict[str, Table]:
    return {key: table for table in tables() for key in spellings(table.title)}


def find_header(row: Row) -> Header | None:
    """A header holds a table's title, in either language or both, and the heading of the unit column."""
    keys = {column: choice_key(cell.text) for column, cell in sorted(row.items()) if cell.text}
    roles: dict[Text, int] = {}
    for column, key in keys.items():
        if key in ROLES:
            roles.setdefault(ROLES[key], column)
    if UNIT not in roles:
        return None
    titles = {column: _by_title()[key] for column, key in keys.items() if key in _by_title() and column < roles[UNIT]}
    if not titles:
        return None
    table = next(iter(titles.values()))
    labels = [column for column in titles if titles[column] is table][:2]
    commentary = [column for column, key in keys.items() if ROLES.get(key) in _COMMENTARY]
    not_values = frozenset([*labels, *roles.values(), *commentary])
    return Header(
        table, labels, roles, {column: row[column] for column in keys if column not in not_values}, not_values
    )
