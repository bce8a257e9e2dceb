"""The tables as one CSV file, one below another."""

import csv
import io
import re
from collections.abc import Iterator

from menshin.errors import InputError
from menshin.formats.sheets import marks
from menshin.formats.sheets.grid import MAX_CELLS, TOO_MANY_CELLS, Cell, Row, Sheet
from menshin.formats.sheets.header import find_header
from menshin.formats.sheets.rows import Form
from menshin.formats.text_encoding import decode
from menshin.text import Text
from menshin.units.spellings import plain

# Excel saves every row of a sheet that is formatted to its end.
_MAX_LINES = 1_100_000
_SNIFFED = 50_000
_DECIMAL_POINT = re.compile(r"-?(0\.\d+|[\d,]+\.(\d\d?|\d{4,}))%?")
_QUANTITY = re.compile(r"-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?%?")
_KEPT_NAME = re.compile(r"[1-9][0-9]{0,10}")
# A formula, or what a spreadsheet may take for a number, a date or a truth value.
_CONVERTED = re.compile(r"(?i)[-=+@].*|[\d\s.,/:%e()$¥+年月日-]*\d[\d\s.,/:%()年月日-]*|true|false", re.DOTALL)
_BAD_QUOTES = Text(
    "A quotation mark is not closed, or the file is cut short. Mend it, or save the file again from Excel.",
    "引用符が閉じられていないか、ファイルが途中で切れています。修正するか、Excel で保存し直してください。",
)
_CUT_SHORT = Text(
    "The last line is incomplete, so the file may be cut short. If it is whole, end it with a line break.",
    "最後の行が不完全で、ファイルが途中で切れている可能性があります。問題がなければ末尾に改行を加えてください。",
)


def read_csv(data: bytes, file: str) -> list[Sheet]:
    text = decode(data, file)
    if text.count("\n") > _MAX_LINES:
        raise InputError.of(TOO_MANY_CELLS, file)
    delimiter = next((mark for mark in ",;\t" if _has_header(text[:_SNIFFED], mark)), ",")
    sheet, cells, widths, number = Sheet(), 0, (0, 0), 0
    try:
        for number, line in enumerate(_lines(text, delimiter), 1):
            widths = widths[1], len(line)
            if any(line):
                cells += len(line) - line.count("")
                if cells > MAX_CELLS:
                    raise InputError.of(TOO_MANY_CELLS, file)
                sheet.rows[number] = _row(line, number)
    except csv.Error:
        raise InputError.of(_BAD_QUOTES, file, line=number + 1) from None
    if not text.endswith("\n") and widths[1] < widths[0] and len(sheet.rows.get(number, {})) > 1:
        raise InputError.of(_CUT_SHORT, file, line=number)
    # Semicolons are the mark of a locale where 1,326 is one and a bit.
    sheet.comma_may_be_decimal = delimiter == ";" and not any(
        _DECIMAL_POINT.fullmatch(cell.text) for row in sheet.rows.values() for cell in row.values()
    )
    return [sheet]


def has_table(text: str) -> bool:
    try:
        return any(_has_header(text, mark) for mark in ",;\t")
    except csv.Error:
        return False


def _lines(text: str, delimiter: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)


def _row(line: list[str], number: int) -> Row:
    return {column: Cell(text.strip(), number, column) for column, text in enumerate(line, 1) if text.strip()}


def _has_header(text: str, delimiter: str) -> bool:
    lines = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    return any(find_header(_row(line, 1)) for line in lines)


def write_csv(forms: list[Form]) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream)
    for form in (form for form in forms if not all(line.is_folded for line in form.lines)):
        writer.writerow(map(_guarded, form.header()))
        for line in (line for line in form.lines if not line.is_folded):
            writer.writerow(_guarded(text, line.holds_numbers) for text in line.cells())
        writer.writerow([])
    return stream.getvalue().encode("utf-8-sig")


def _guarded(text: str, may_be_number: bool = False) -> str:
    """With an apostrophe, which the reader drops, where a spreadsheet would run the text or convert it."""
    if (_QUANTITY if may_be_number else _KEPT_NAME).fullmatch(text) or marks.is_json(text):
        return text
    return "'" + text if _CONVERTED.fullmatch(plain(text[:200])) and not text.startswith("'") else text
