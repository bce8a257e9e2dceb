"""Reads a filled confirmation sheet as an owner's rule set. reports/confirmation_workbook.py writes the blank one."""

import math
import re
from itertools import pairwise
from typing import Any

from menshin.errors import InputError, Problem, Refusal
from menshin.formats.sheets.grid import Cell, Sheet
from menshin.formats.sheets.marks import DITTOS, SAME_AS_ABOVE, is_absent
from menshin.formats.sheets.number_format import look_of
from menshin.formats.sheets.values import with_unit
from menshin.rulesets.confirmation_layout import (
    BOOK,
    BOOK_VALUE,
    BY,
    CLAUSE,
    DIFFERS,
    FILLED_IN,
    HEADER_LABELS,
    KEY,
    PAGE,
    VALUE,
    Figure,
    figures_in,
    heading,
    key_of,
)
from menshin.rulesets.schema import FORMAT
from menshin.submission.document import Document, KeyPath, Place
from menshin.submission.scalars import choice_key
from menshin.text import Text, quoted, suggestion
from menshin.units.kinds import KIND_OF_UNIT
from menshin.units.quantity import parse_quantity
from menshin.units.spellings import plain

_COLUMNS = (VALUE, KEY, *FILLED_IN)
_CITATION = (BOOK, CLAUSE, PAGE, BY)
# Not ○ or ×: to one reader × says "does not differ", and to the next "does not agree".
_DIFFERS = dict.fromkeys(("異なる", "differs", "はい", "yes", "あり", "有"), True)
_DIFFERS |= dict.fromkeys(("", "同じ", "一致", "same", "いいえ", "no", "なし", "無"), False)
_PAGES = re.compile(r"(?i)(?:pp?\.? ?)?([0-9]+(?: ?[-~〜] ?[0-9]+)?) ?(?:頁|ページ)?")
# No book differs from a recalled figure by this much; a slip of the unit or of a % does.
_SLIP = 9

Entries = dict[str, tuple[str, dict[str, Any]]]  # by name: the section, and the fields


def find_sheet(sheets: list[Sheet]) -> Sheet | None:
    """The one that says it is a rule set."""
    return next((sheet for sheet in sheets if _header(sheet).get("format", _EMPTY).text == FORMAT), None)


def header_document(sheet: Sheet, file: str) -> Document:
    cells = _header(sheet)
    data: dict[str, Any] = {key: plain(cell.text) for key, cell in cells.items()}
    if "title" in cells:
        data["title"] = dict.fromkeys(("en", "ja"), cells["title"].text)
    places: dict[KeyPath, Place] = {(key,): sheet.place(cell.row, cell.column) for key, cell in cells.items()}
    return Document(data, file, places.copy)


def entries_document(sheet: Sheet, file: str, inherited: Entries) -> Document:
    """What the filled rows confirm, change or dispute. Raises InputError with the cell of each bad entry."""
    reader = _Reader(sheet, file, inherited)
    reader.read()
    if reader.problems:
        raise InputError(reader.problems)
    return Document(reader.data, file, reader.places.copy)


_EMPTY = Cell("", 0, 0)


def _label_key(text: str) -> str:
    return choice_key("".join(text.split()))


def _header(sheet: Sheet) -> dict[str, Cell]:
    labels = {_label_key(heading(label)): key for key, label in HEADER_LABELS.items()}
    found: dict[str, Cell] = {}
    for row in sheet.rows.values():
        cells = [cell for _, cell in sorted(row.items()) if cell.text]
        for label, value in pairwise(cells[:3]):
            if (key := labels.get(_label_key(label.text))) and value.column == label.column + 1:
                found.setdefault(key, value)
    return found


class _Reader:
    def __init__(self, sheet: Sheet, file: str, inherited: Entries) -> None:
        self.sheet, self.file, self.inherited = sheet, file, inherited
        self.data: dict[str, Any] = {}
        self.places: dict[KeyPath, Place] = {}
        self.problems: list[Problem] = []
        self.columns: dict[Text, int] = {}
        self.cells: dict[tuple[int, Text], Cell] = {}

    def read(self) -> None:
        rows: dict[str, int] = {}
        above: dict[Text, Cell] = {}
        for number in self._rows_below_headings():
            self._take_row(number, above)
            key = self._cell(number, KEY).text
            for label in FILLED_IN:
                if fault := self._cell(number, label).fault:
                    self._refuse(number, label, fault)
            if key in rows:
                self._refuse(
                    number,
                    KEY,
                    Text("This row is repeated. Keep one.", "この行は重複しています。一方を削除してください。"),
                )
            elif key and key.partition(" | ")[0] not in self.inherited:
                message = Text(f"The rule set has no {quoted(key)}.", f"基準に {quoted(key)} はありません。")
                self._refuse(number, KEY, message.then(suggestion(key, self.inherited)))
            elif key:
                rows[key] = number
            elif self._filled(number):
                message = Text(
                    "The row has no key. Fill in the listed rows only.",
                    "キーのない行です。一覧の行にだけ記入してください。",
                )
                self._refuse(number, KEY, message)
        for name in dict.fromkeys(key.partition(" | ")[0] for key in rows):
            self._entry(name, rows)

    def _rows_below_headings(self) -> list[int]:
        labels = {_label_key(heading(label)): label for label in _COLUMNS}
        for number, row in sorted(self.sheet.rows.items()):
            self.columns = {labels[key]: at for at, cell in row.items() if (key := _label_key(cell.text)) in labels}
            if len(self.columns) == len(labels):
                return [below for below in sorted(self.sheet.rows) if below > number]
        message = Text(
            "The headings are missing or changed. Copy your entries into a new sheet from `menshin rules confirm`.",
            "見出しの行がないか、変更されています。`menshin rules confirm` で作り直した確認票に転記してください。",
        )
        raise InputError.of(message, self.file)

    def _take_row(self, number: int, above: dict[Text, Cell]) -> None:
        """A dash is an empty cell. In a citation, 〃 repeats the last entry above it."""
        for label, column in self.columns.items():
            cell = self.sheet.rows[number].get(column, _EMPTY)
            if label in _CITATION and cell.text in SAME_AS_ABOVE:
                cell = above.get(label, cell)
            if cell.text in DITTOS:
                message = Text(
                    f"It is not certain what {quoted(cell.text)} repeats. Type the entry itself.",
                    f"{quoted(cell.text)} が指す内容を確定できません。直接記入してください。",
                )
                self._refuse(number, label, message)
            elif cell.fault or not is_absent(cell.text):
                self.cells[number, label] = above[label] = cell

    def _entry(self, name: str, rows: dict[str, int]) -> None:
        section, fields = self.inherited[name]
        figures = {key_of(name, figure): figure for figure in figures_in(section, fields)}
        own = {key: number for key, number in rows.items() if key.partition(" | ")[0] == name}
        changed = {}
        for key, number in own.items():
            if key != name and (misplaced := [label for label in self._filled(number) if label != BOOK_VALUE]):
                message = Text("Fill this in on the table's first row.", "表の先頭の行に記入してください。")
                self._refuse(number, misplaced[0], message)
            if (value := self._book_value(number, figures.get(key))) is not None:
                changed[figures[key].rows] = (value, number)
        head = own.get(name, min(own.values()))
        if not (changed or self._filled(head)) or not (looked_up := self._looked_up(head)):
            return
        if (differs := _DIFFERS.get(choice_key(self._cell(head, DIFFERS).text))) is None:
            message = Text("Choose 異なる (differs), or leave it empty.", "「異なる」を選ぶか、空欄にしてください。")
            self._refuse(head, DIFFERS, message)
            return
        self._put(("differs" if differs else "confirm", name), looked_up, head, BOOK)
        for path, (value, number) in changed.items():
            self._put((section, name, "source"), {"text": looked_up["book"], "evidence": "confirmed"}, head, BOOK)
            self._put((section, name, "table", *path) if path else (section, name, "value"), value, number, BOOK_VALUE)

    def _looked_up(self, number: int) -> dict[str, str] | None:
        book, clause, page, by = (self._text(number, label) for label in _CITATION)
        for label, text in ((BOOK, book), (CLAUSE, clause), (BY, by)):
            if not text:
                message = Text(
                    "Fill this in, or empty the row: a confirmation needs the book, the clause and a name.",
                    "記入するか、この項目の記入をすべて消してください。確認には書名、条・式番号、確認者が必要です。",
                )
                self._refuse(number, label, message)
        if clause and not re.search("[0-9]", plain(clause)):
            # Such as 記載なし, which would otherwise confirm what was not found.
            message = Text(
                f"{quoted(clause)} has no number. Give the clause, or empty the row if the book does not have it.",
                f"{quoted(clause)} に番号がありません。原本に見当たらない項目は、記入をすべて消してください。",
            )
            self._refuse(number, CLAUSE, message)
        if not (book and clause and by):
            return None
        if pages := _PAGES.fullmatch(plain(page)):
            page = f"p. {pages[1]}"
        at = f"{clause}, {page}" if page else clause
        return {"book": book, "at": at, "by": by, "clause": clause}

    def _text(self, number: int, label: Text) -> str:
        cell = self._cell(number, label)
        if cell.number_format and look_of(cell.number_format, cell.text).is_date:
            message = Text(
                "Excel has turned this into a date. Format the cell as text, and type it again.",
                "日付に変換されています。セルの表示形式を文字列にして、入力し直してください。",
            )
            self._refuse(number, label, message)
        return " ".join(cell.text.split())

    def _book_value(self, number: int, figure: Figure | None) -> str | None:
        """As a formula's figure; None where the book's is not given, or is the same."""
        cell = self._cell(number, BOOK_VALUE)
        try:
            if figure is None:
                if cell.text:
                    raise Refusal(
                        "This row has no single figure to change. If the book's formula differs, mark it so.",
                        "この行には変更できる数値がありません。式が異なる場合は「式が異なる」の欄に記入してください。",
                    )
                return None
            shown = with_unit(figure.number, figure.unit)
            kind, ours = KIND_OF_UNIT[figure.unit], _size(figure.number, figure.unit)
            if not math.isclose(_typed_size(self._cell(number, VALUE), figure.unit), ours):
                message = Text(
                    f"This cell was changed from {shown}. Put that back, and give the book's value in its own column.",
                    f"{shown} から書き換えられています。元に戻し、「原本の値」の欄に記入してください。",
                )
                self._refuse(number, VALUE, message)
            if not cell.text or math.isclose(size := _typed_size(cell, figure.unit), ours):
                return None
            if size < 0 or (ours and not ours / _SLIP < size < ours * _SLIP):
                raise Refusal(
                    f"{quoted(cell.text)} is far from {shown}. Check it and its unit.",
                    f"{quoted(cell.text)} は {shown} と大きく異なります。値と単位を確認してください。",
                )
            return with_unit(f"{size / kind.factor(figure.unit):.12g}", figure.unit)
        except Refusal as refusal:
            self._refuse(number, BOOK_VALUE if cell.text else VALUE, refusal.message)
            return None

    def _cell(self, number: int, label: Text) -> Cell:
        return self.cells.get((number, label), _EMPTY)

    def _filled(self, number: int) -> list[Text]:
        return [label for label in FILLED_IN if self._cell(number, label).text]

    def _put(self, path: tuple[str, ...], value: Any, number: int, label: Text) -> None:
        block = self.data
        for key in path[:-1]:
            block = block.setdefault(key, {})
        block[path[-1]] = value
        self.places[path] = self.places[path[:2]] = self.sheet.place(number, self.columns[label])

    def _refuse(self, number: int, label: Text, message: Text) -> None:
        named = Text(f"{label.en}: {message.en}", f"{label.ja}: {message.ja}")
        self.problems.append(Problem(named, self.file, cell=self.sheet.place(number, self.columns[label])))


def _size(number: str, unit: str) -> float:
    return float(number) * KIND_OF_UNIT[unit].factor(unit)


def _typed_size(cell: Cell, unit: str) -> float:
    """A bare number is in the row's unit, unless Excel shows it as a percentage."""
    text = plain(cell.text)
    is_bare = text.replace(",", "").replace(".", "", 1).isdecimal() and "%" not in (cell.number_format or "")
    return parse_quantity(f"{text} {unit}" if is_bare else text, KIND_OF_UNIT[unit])
