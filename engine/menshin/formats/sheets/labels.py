"""What a row stands for, read from the cells to the left of its values."""

from dataclasses import dataclass

from menshin.errors import Refusal
from menshin.formats.sheets import layout, marks
from menshin.formats.sheets.cases import Case
from menshin.formats.sheets.grid import Cell, Row
from menshin.formats.sheets.header import Header
from menshin.formats.sheets.layout import Field, Path
from menshin.formats.sheets.values import read_name
from menshin.submission.cases import DIRECTION, MOTION_KEY
from menshin.submission.scalars import Choice, Count, choice_key
from menshin.text import Text, quoted, suggestion

_EVERY_CASE = frozenset({"共通", "両方向", "all", "both"})
_NO_LABEL = Text(
    "This row has values but no label. Label it, or delete the values.",
    "この行には値がありますが、項目名がありません。項目名を記入するか、値を削除してください。",
)
_NO_EXTRA_NAME = Text(
    "Give the extra field's name in the symbol column.", "追加項目の名前を記号の欄に記入してください。"
)


class RowFault(Exception):
    def __init__(self, column: int, message: Text) -> None:
        self.column, self.message = column, message


@dataclass(frozen=True)
class Meaning:
    field: Field
    path: Path  # the field's, with the name of an extra field
    case: Case
    unit: str


def read_meaning(header: Header, row: Row) -> Meaning:
    field = _read_field(header, row)
    cells = {role: row[column] for role, column in header.roles.items() if column in row}
    path = field.path
    if field.is_extra:
        if layout.SYMBOL not in cells:
            raise RowFault(header.roles.get(layout.SYMBOL, header.labels[0]), _NO_EXTRA_NAME)
        path += (_text(cells[layout.SYMBOL]),)
    narrows = "case" if field.is_extra else field.input and field.input.narrows
    is_list = field.is_extra or bool(field.input and field.input.is_list)
    case = Case(
        _part(cells.get(layout.DIRECTION), DIRECTION, narrows in ("case", "direction")),
        _part(cells.get(layout.MOTION), MOTION_KEY, narrows in ("case", "motion")),
        int(_part(cells.get(layout.NUMBER), Count(), is_list) or 0),
    )
    return Meaning(field, path, case, _text(cells[layout.UNIT]) if layout.UNIT in cells else "")


def _read_field(header: Header, row: Row) -> Field:
    """Every label must name the same field, so that a row relabelled in one language is not read by the other."""
    table = header.table
    labels = {column: _text(row[column]) for column in header.labels if column in row}
    if not labels:
        raise RowFault(header.labels[0], _NO_LABEL)
    fields = []
    for column, label in labels.items():
        if (field := table.labelled(label)) is None:
            message = Text(
                f"The table '{table.title.en}' has no row {quoted(label)}. Use the template's label.",
                f"「{table.title.ja}」の表に {quoted(label)} という項目はありません。様式の項目名を使ってください。",
            )
            raise RowFault(column, message.then(suggestion(label, [n for f in table.fields for n in f.label], 0.5)))
        fields.append(field)
    if len(set(fields)) > 1:
        first, *_, last = map(quoted, labels.values())
        message = Text(
            f"The labels {first} and {last} name different fields. Correct or clear one.",
            f"項目名 {first} と {last} が別の項目を指しています。どちらかを直すか、空欄にしてください。",
        )
        raise RowFault(header.labels[0], message)
    return fields[0]


def _text(cell: Cell) -> str:
    try:
        return read_name(cell)
    except Refusal as error:
        raise RowFault(cell.column, error.message) from None


def _part(cell: Cell | None, scalar: Choice | Count, is_allowed: bool) -> str:
    if cell is None or marks.is_absent(text := _text(cell)) or choice_key(text) in _EVERY_CASE:
        return ""
    if not is_allowed:
        message = Text(
            f"This quantity cannot be split by {quoted(text)}. Clear this cell, and give the value that governs.",
            f"この項目は {quoted(text)} で分けられません。この欄を空にし、照査に用いる値を記入してください。",
        )
        raise RowFault(cell.column, message)
    try:
        return str(scalar.parse(text))
    except Refusal as error:
        raise RowFault(cell.column, error.message) from None
