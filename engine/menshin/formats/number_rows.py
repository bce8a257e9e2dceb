"""Rows of numbers under a few lines of heading, as instruments, programs and spreadsheets save them."""

import csv
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from menshin.errors import InputError
from menshin.formats.limits import MAX_BYTES, too_large
from menshin.formats.text_encoding import decode, marked_encoding
from menshin.text import Text, quoted
from menshin.units.spellings import plain, standard_unit

# Five minutes at 200 Hz is 60,000 samples.
MAX_SAMPLES = 500_000
MAX_HEADING_LINES = 200
MAX_LINE_LENGTH = 1000
# Of numbers alone, with more of the heading below them.
_MOST_ROWS_IN_HEADING = 3

NUMBER = r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eEdD][-+]?[0-9]+)?"
_NUMBER = re.compile(NUMBER)
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")
# What stands where a number should be. A row of these is damaged data, and must not pass for a heading.
_SPOILT = re.compile(r"(?i)[-+]?(nan|inf(inity)?|null|n/a|\*{3,}|#{3,}|#(n/a|[a-z/0]+[!?]))")
# A logger's date, time of day, or both.
STAMP = re.compile(
    r"(?=.)(?:(?:[0-9]{4}[-/][0-9]{1,2}[-/][0-9]{1,2}|[0-9]{1,2}/[0-9]{1,2}/[0-9]{2,4})(?:[ T]+|$))?"
    r"(?:(?P<clock>[0-9]{1,2}(?::[0-9]{2}){1,2}(?:\.[0-9]+)?)(?:Z|\+[0-9:]{2,5})?)?"
)
_END = re.compile(r"(?i)[/*]?(end( of (data|file|record))?|eof)\W*")
_TOO_LONG = Text(
    f"The file holds more than {MAX_SAMPLES:,} lines or samples. Cut it down to the part that matters.",
    f"行数またはデータ数が上限の {MAX_SAMPLES:,} を超えています。必要な区間だけを切り出してください。",
)
_NO_NUMBERS = Text(
    "No run of numbers was found, so this is not a format that menshin reads. "
    "Give two or more rows of numbers alone, with no notes or units beside them.",
    "数値の並びが見つからず、対応していない形式です。注記や単位を横に付けず、数値だけの行を2行以上並べてください。",
)
_BINARY = Text(
    "This is a binary format, which menshin does not read. Export it as text.",
    "バイナリ形式のファイルには対応していません。テキスト形式で出力してください。",
)
DAMAGED_OR_FOREIGN = Text(
    "If the line is damaged, mend it. Otherwise this is not a format that menshin reads: "
    "export the data as labelled columns.",
    "行が壊れている場合は修正してください。そうでなければ対応していない形式です。見出し付きの列で出力し直してください。",
)


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass(frozen=True, eq=False)
class Rows:
    file: str
    heading: list[str]  # the lines above the numbers
    body: list[Row]
    comments: list[Row]  # lines that start with # among or below the numbers, each as one cell
    separator: str  # a space stands for any run of blanks
    places: list[int]  # where the first row's cells stand in its line, counting empty ones

    def values(self) -> list[list[float]]:
        """A time of day is in seconds."""
        has_points = any("." in cell for _, cells in self.body for cell in cells)
        stamps = [bool(STAMP.fullmatch(cell)) for cell in self.body[0].cells]

        def value(cell: str, place: int, line: int) -> float:
            if place < len(stamps) and stamps[place] and (stamp := STAMP.fullmatch(cell)):
                return sum(float(part) * 60.0**n for n, part in enumerate((stamp["clock"] or "0").split(":")[::-1]))
            return read_number(_without_commas(cell, self.separator, has_points), self.file, line)

        return [[value(cell, place, line) for place, cell in enumerate(cells)] for line, cells in self.body]


def read_lines(data: bytes, file: str) -> list[str]:
    """The file's lines, in half-width characters."""
    if len(data) > MAX_BYTES:
        raise InputError.of(too_large(), file)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b")):
        message = Text(
            "This is a workbook or an archive, not text. Unpack it, or save the sheet as CSV.",
            "テキストではなく、ブックまたは圧縮ファイルです。展開するか、シートを CSV で保存してください。",
        )
        raise InputError.of(message, file)
    if b"\0" in data[:4000] and not marked_encoding(data):
        raise InputError.of(_BINARY, file)
    text = decode(data, file)
    if text.count("\n") > MAX_SAMPLES + MAX_HEADING_LINES:
        raise InputError.of(_TOO_LONG, file)
    lines = text.split("\n")
    for number, line in enumerate(lines, 1):
        if len(line) > MAX_LINE_LENGTH:
            message = Text(
                f"The line is longer than {MAX_LINE_LENGTH:,} characters. Put one sample on each line.",
                f"1行が {MAX_LINE_LENGTH:,} 文字を超えています。1行に1個ずつデータを並べてください。",
            )
            raise InputError.of(message, file, line=number)
    return [line if line.isascii() else plain(line) for line in lines]


def read_rows(lines: list[str], file: str, is_heading: Callable[[str], bool], field_width: int = 0) -> Rows:
    """`is_heading` knows a line that is surely no damaged data. Columns of other words are left out."""
    separator = _separator(lines)
    dropped = _columns_of_words(lines, separator, is_heading)

    def cells_of(line: str) -> list[str]:
        if separator == " ":
            return spaced_cells(line, field_width)
        return [cell for place, cell in enumerate(split_line(line, separator)) if cell and place not in dropped]

    rows = [Row(number, cells) for number, line in enumerate(lines, 1) if (cells := cells_of(line))]
    start = _first_row(rows[:MAX_HEADING_LINES], separator, lambda row: is_heading(lines[row.line - 1]), file)
    if _END.fullmatch(" ".join(rows[-1].cells)):
        rows.pop()
    body, comments = [], []
    for row in rows[start:]:
        if row.cells[0][:1] == "#" and not _SPOILT.fullmatch(row.cells[0]):
            comments.append(Row(row.line, [lines[row.line - 1]]))
        else:
            body.append(row)
    check_count(len(body), file)
    first = split_line(lines[body[0].line - 1], separator)
    places = [place for place, cell in enumerate(first) if cell and place not in dropped]
    return Rows(file, lines[: rows[start].line - 1], body, comments, separator, places)


def read_number(cell: str, file: str, line: int) -> float:
    if _NUMBER.fullmatch(cell) and math.isfinite(value := float(cell.lower().replace("d", "e"))):
        return value
    message = Text(f"{quoted(cell)} is not a finite number.", f"{quoted(cell)} を数値として読めません。")
    raise InputError.of(message.then(DAMAGED_OR_FOREIGN), file, line=line)


def check_count(count: int, file: str) -> None:
    if not 2 <= count <= MAX_SAMPLES:
        raise InputError.of(_NO_NUMBERS if count < 2 else _TOO_LONG, file)


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def split_line(line: str, separator: str) -> list[str]:
    if separator == " ":
        return line.split()
    cells = (
        next(csv.reader([line], delimiter=separator, skipinitialspace=True)) if '"' in line else line.split(separator)
    )
    return [cell.strip() for cell in cells]


def spaced_cells(line: str, field_width: int = 0) -> list[str]:
    """In fixed columns a number may fill its field, and touch the one before it."""
    line = line.rstrip()
    if field_width and len(line) % field_width == 0 and all(map(is_number, fields := _fields(line, field_width))):
        return fields
    cells = [cell.strip('"') for cell in line.split()]
    if all(map(_NUMBER.fullmatch, cells)) or any(map(STAMP.fullmatch, cells)):
        return cells
    points = [place for place, character in enumerate(line) if character == "."]
    if len(widths := {after - before for before, after in pairwise(points)}) == 1:
        fields = _fields(line, widths.pop())
        if len(fields) == len(points) and all(map(is_number, fields)):
            return fields
    parted = re.sub(r"(?<=[0-9.])(?=[-+])", " ", line).split()
    # 2-1-1 is a wave's name.
    is_name = len(cells) == 1 and not points and len(line.strip()) < 9
    return parted if all(map(is_number, parted)) and not is_name else cells


def _fields(line: str, width: int) -> list[str]:
    """Cut from the right, since the blanks on the left may have been trimmed."""
    return [line[max(end - width, 0) : end].strip() for end in range(len(line), 0, -width)][::-1]


def _last_rows(lines: list[str]) -> list[str]:
    return [line for line in lines[-200:] if re.match(r"[\s\"',;]*[-+.0-9]", line)][-5:]


def _separator(lines: list[str]) -> str:
    """Judged from the last lines, which are data."""
    last = [line.strip() for line in _last_rows(lines)]
    return next((mark for mark in ";\t," if 2 * sum(mark in line for line in last) > len(last)), " ")


def _columns_of_words(lines: list[str], separator: str, is_heading: Callable[[str], bool]) -> set[int]:
    rows = [split_line(line, separator) for line in _last_rows(lines)]
    if separator == " " or len(rows) < 5 or len(set(map(len, rows))) > 1:
        return set()
    return {
        place
        for place, cells in enumerate(zip(*rows, strict=True))
        if all(re.fullmatch(r"[^\W\d][^.]+", cell) for cell in cells)
        and not any(_is_value(cell) or standard_unit(cell) or is_heading(cell) for cell in cells)
    }


def _first_row(rows: list[Row], separator: str, is_heading: Callable[[Row], bool], file: str) -> int:
    """Damaged first rows count as data, so that they are not lost as heading."""
    numeric = [index for index, row in enumerate(rows) if is_data(row.cells)]
    if not numeric:
        raise InputError.of(_NO_NUMBERS, file)
    start = numeric[0]
    for above, below in pairwise(numeric[: _MOST_ROWS_IN_HEADING + 1]):
        if any(map(is_heading, rows[above + 1 : below])):
            start = below
    width = len(rows[start].cells)
    while start and (width > 1 or separator != " "):
        above_it = rows[start - 1].cells
        if re.search("[=:]|^#", "".join(above_it)) or is_heading(rows[start - 1]):
            break
        is_alike = len(above_it) == width and 2 * sum(is_data([cell]) for cell in above_it) >= width
        if not (is_data(above_it[:width]) or is_alike):
            break
        start -= 1
    return start


def _without_commas(cell: str, separator: str, has_points: bool) -> str:
    """Commas group thousands where points mark decimals. Without points, semicolons give away a decimal comma."""
    if "," not in cell:
        return cell
    if has_points:
        return cell.replace(",", "") if _THOUSANDS.fullmatch(cell) else cell
    return cell.replace(",", ".") if separator == ";" else cell


def _is_value(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell.replace(",", "")) or _SPOILT.fullmatch(cell))


def is_data(cells: list[str]) -> bool:
    values = [cell for cell in cells if not STAMP.fullmatch(cell)]
    return bool(values) and all(map(_is_value, values))


def is_run_of_numbers(lines: list[str]) -> bool:
    """Whether the first lines of a file run into rows of numbers, as those of a record or a bearing test do."""
    rows = [cells for line in lines if (cells := spaced_cells(re.sub('[,;"]', " ", plain(line[:MAX_LINE_LENGTH]))))]
    numeric = [3 * sum(is_data([cell]) or bool(STAMP.fullmatch(cell)) for cell in row) >= 2 * len(row) for row in rows]
    return sum(numeric[-20:]) >= 18 or sum(numeric) > max(5, 0.7 * len(rows)) or numeric[-6:] == [True] * 6
