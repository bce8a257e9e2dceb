"""One table, read row by row into the values of each of its columns."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from menshin.errors import Refusal
from menshin.formats.sheets import layout, marks
from menshin.formats.sheets.cases import Case, Coverage
from menshin.formats.sheets.grid import Cell, Row, Sheet
from menshin.formats.sheets.header import Header
from menshin.formats.sheets.labels import Meaning, RowFault, read_meaning
from menshin.formats.sheets.layout import Field, Path
from menshin.formats.sheets.values import UnitRefusal, is_bare, read_name, read_value
from menshin.text import Text

Report = Callable[[str, Text, str], None]  # the place, the message and the field

_HIDDEN = Text(
    "This value is in a hidden row, column or sheet. Unhide it if it counts, or delete it.",
    "非表示の行・列・シートに値があります。使う値であれば再表示し、不要であれば削除してください。",
)
_NO_HEAD = Text(
    "This column has values but no name in the table's header row. Name it, or delete the values.",
    "この列には値がありますが、見出し行に名前(支点名など)がありません。名前を記入するか、値を削除してください。",
)
_ON_A_HEADING = Text(
    "This row is a heading. Put the value in one of the rows below it.",
    "この行は見出しです。値は下の各項目の行に記入してください。",
)
_MERGED_DOWN = Text(
    "This cell is merged across different quantities or waves. Unmerge it, and give each its own value.",
    "異なる項目や番号の行にまたがってセルが結合されています。結合を解除し、それぞれに値を記入してください。",
)
_VALUE_AS_UNIT = Text(
    "The unit column holds a number. Move it to a column of values.",
    "単位の欄に数値があります。値の列に移してください。",
)


@dataclass
class Column:
    name: str
    place: str
    values: dict[Path, dict[Case, Any]] = field(default_factory=dict)
    places: dict[tuple[Path, Case], str] = field(default_factory=dict)
    empty_blocks: dict[Path, Any] = field(default_factory=dict)
    coverage: dict[Path, Coverage] = field(default_factory=lambda: defaultdict(Coverage))


class TableReader:
    def __init__(self, sheet: Sheet, header: Header, row: int, report: Report) -> None:
        self.sheet, self.header, self.row, self.report = sheet, header, row, report
        self.columns: dict[int, Column] = {}
        # Where each field would be typed, so that its absence has a cell to point at.
        self.field_rows: dict[Path, dict[int, None]] = {}
        self._reported_columns: set[int] = set()
        self._above: Row = {}
        self._meanings: dict[int, Meaning] = {}
        for column, cell in header.heads.items():
            try:
                if not marks.is_absent(cell.text):
                    self.columns[column] = Column(read_name(cell), sheet.place(row, column))
            except Refusal as error:
                self._reported_columns.add(column)
                report(sheet.place(row, column), error.message, "")

    def take(self, number: int, row: Row) -> None:
        labels, values = self._labels(row), self._values(row)
        if not values:
            self._take_blank(number, labels)
            return
        try:
            meaning = self._meanings[number] = read_meaning(self.header, labels)
        except RowFault as fault:
            known = self._labelled(labels) if fault.column not in self.header.labels else None
            self.report(
                self.sheet.place(number, fault.column), fault.message, self._row_name(known.path) if known else ""
            )
            return
        if meaning.field.input:
            self.field_rows.setdefault(meaning.path, {})[number] = None
        for column, cell in values.items():
            if column in self.columns:
                self._take_value(meaning, cell, number, column)
            elif column not in self._reported_columns:
                self._reported_columns.add(column)
                self.report(self.sheet.place(number, column), _NO_HEAD, "")

    def _labelled(self, labels: Row) -> Field | None:
        texts = (labels[column].text for column in self.header.labels if column in labels)
        return self.header.table.labelled(next(texts, ""))

    def _take_blank(self, number: int, labels: Row) -> None:
        if known := self._labelled(labels):
            if known.input:
                self.field_rows.setdefault(known.path, {})[number] = None
            unit = labels.get(self.header.roles[layout.UNIT])
            if unit and is_bare(unit.text):
                self.report(self.sheet.place(number, unit.column), _VALUE_AS_UNIT, self._row_name(known.path))

    def _labels(self, row: Row) -> Row:
        """The cells that say what the row is, with 〃 standing for the cell above."""
        labels = {}
        for column in (*self.header.labels, *self.header.roles.values()):
            cell = row.get(column)
            if cell and cell.text in marks.SAME_AS_ABOVE:
                cell = self._above.get(column, cell)
            if cell and cell.column == column and not marks.is_absent(cell.text):
                labels[column] = cell
        self._above = labels
        return labels

    def _values(self, row: Row) -> Row:
        values: Row = {}
        for column, cell in sorted(row.items()):
            # A label or a note that is merged across the table is not a value.
            if column in self.header.not_values or cell.column in self.header.not_values or marks.is_absent(cell.text):
                continue
            is_ditto = cell.text == marks.SAME_AS_LEFT and not cell.fault
            values[column] = values.get(column - 1, cell) if is_ditto else cell
        return values

    def _take_value(self, meaning: Meaning, cell: Cell, row: int, number: int) -> None:
        column, place, path = self.columns[number], self.sheet.place(row, number), meaning.path
        try:
            if self.sheet.hides(row, number):
                raise Refusal(*_HIDDEN)
            first = self._meanings.get(cell.row)
            if not first or (first.path, first.case.number, first.unit) != (path, meaning.case.number, meaning.unit):
                raise Refusal(*_MERGED_DOWN)
            if meaning.field.is_heading:
                if cell.text != marks.EMPTY_BLOCK:
                    raise Refusal(*_ON_A_HEADING)
                column.empty_blocks[path] = [] if meaning.field.holds == "list" else {}
                return
            value = read_value(cell, meaning.field, meaning.unit, self.sheet.comma_may_be_decimal)
            if earlier := column.coverage[path].clash(meaning.case):
                raise _given_twice(column.places[path, earlier])
        except UnitRefusal as error:
            self.report(self.sheet.place(row, self.header.roles[layout.UNIT]), error.message, self._row_name(path))
        except Refusal as error:
            self.report(place, error.message, self._field_name(column, path))
        else:
            column.values.setdefault(path, {})[meaning.case] = value
            column.places[path, meaning.case] = place

    def _row_name(self, path: Path) -> str:
        return ".".join([*self.header.table.path, *path])

    def _field_name(self, column: Column, path: Path) -> str:
        table = ".".join(self.header.table.path)
        return ".".join([f"{table}[{column.name[:60]}]", *path] if table else path)[:200]


def _given_twice(earlier: str) -> Refusal:
    return Refusal(
        f"This case already has a value at {earlier}. Keep one, or tell the rows apart by direction, motion or number.",
        f"同じケースの値が {earlier} にもあります。一方を削除するか、方向・地震動・番号で区別してください。",
    )
