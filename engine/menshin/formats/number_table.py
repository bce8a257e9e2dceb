"""Columns of numbers under a few lines of heading, as instruments, programs and spreadsheets save them."""

import csv
import math
import re
from dataclasses import dataclass

import numpy as np

from menshin.errors import InputError
from menshin.formats.limits import MAX_BYTES, too_large
from menshin.formats.text_encoding import decode
from menshin.mechanics.ground_motion import Array
from menshin.text import Text, quoted
from menshin.units.spellings import plain, standard_unit

# Five minutes at 200 Hz is 60,000 samples.
MAX_SAMPLES = 500_000
MAX_HEADING_LINES = 200
MAX_LINE_LENGTH = 1000

NUMBER = r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eEdD][-+]?[0-9]+)?"
_NUMBER = re.compile(NUMBER)
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")
# What stands where a number should be. A row of these is damaged data, and must not pass for a heading.
_SPOILT = re.compile(r"(?i)[-+]?(nan|inf(inity)?|null|n/a|\*{3,}|#{3,}|#(n/a|[a-z/0]+[!?]))")
_BRACKETED = re.compile(r"[(\[]\s*((?:[^()\[\]]|\([^()]*\))*?)\s*[)\]]")
_TOO_LONG = Text(
    f"The file holds more than {MAX_SAMPLES:,} lines or samples. Cut it down to the part that matters.",
    f"行数またはデータ数が上限の {MAX_SAMPLES:,} を超えています。必要な区間だけを切り出してください。",
)
NO_NUMBERS = Text(
    "No run of numbers was found. Give two or more rows of numbers alone, with no notes or units beside them.",
    "数値の並びが見つかりません。注記や単位を横に付けず、数値だけの行を2行以上並べてください。",
)


@dataclass(frozen=True, eq=False)
class Table:
    heading: list[str]  # the lines above the numbers
    labels: list[str]  # what is written over each column; empty where nothing is
    columns: Array
    lines: list[int]  # where each row is in the file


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


def read_table(lines: list[str], file: str) -> Table:
    separator = _separator(lines)
    rows = [(number, cells) for number, line in enumerate(lines, 1) if (cells := _cells(line, separator))]
    start, width = _first_row([cells for _, cells in rows[:MAX_HEADING_LINES]], separator, file)
    body = [(number, cells) for number, cells in rows[start:] if not re.match(r"#(?![A-Z#])", "".join(cells))]
    check_count(len(body), file)
    has_points = any("." in cell for _, cells in body for cell in cells)
    values = []
    for number, cells in body:
        if len(cells) != width:
            message = Text(
                f"This line has {len(cells)} values, but other rows of numbers have {width}. Mend or delete it.",
                f"この行の値は {len(cells)} 個ですが、他の数値の行は {width} 個です。修正または削除してください。",
            )
            raise InputError.of(message, file, line=number)
        values.append([read_number(_without_commas(cell, separator, has_points), file, number) for cell in cells])
    columns = np.array(values).T
    heading = lines[: rows[start][0] - 1]
    labels = _labels([cells for _, cells in rows[:start]], width, separator)
    return Table(heading, labels, columns, [number for number, _ in body])


def read_number(cell: str, file: str, line: int) -> float:
    if _NUMBER.fullmatch(cell) and math.isfinite(value := float(cell.lower().replace("d", "e"))):
        return value
    message = Text(
        f"{quoted(cell)} is not a finite number. Write it like -0.123, or delete the line if it is a note.",
        f"{quoted(cell)} を数値として読めません。-0.123 のように記入するか、注記であれば行を削除してください。",
    )
    raise InputError.of(message, file, line=line)


def check_count(count: int, file: str) -> None:
    if not 2 <= count <= MAX_SAMPLES:
        raise InputError.of(NO_NUMBERS if count < 2 else _TOO_LONG, file)


def unit_of(label: str) -> str | None:
    """The unit in a column's label, as in `acc (g)`, `荷重[kN]` or `force_tf`.

    Whatever is in brackets is returned even if it is no known unit, and so is a label with a multiplier such as ×10.
    """
    if re.search(r"(?i)(?<![a-z])[×x*]\s*[0-9]|10\s*\^|(?<![0-9.])(0\.0*1|1/10+|10+)(?![0-9])", label):
        return label
    bracketed = [each for each in _BRACKETED.findall(label) if each]
    last_word = re.split(r"[\s_:]+", _BRACKETED.sub("", label).strip())[-1]
    known = (unit for each in (*reversed(bracketed), last_word) if (unit := standard_unit(each)))
    return next(known, bracketed[-1] if bracketed else "ms" if last_word in ("ms", "msec") else None)


def _separator(lines: list[str]) -> str:
    """Judged from the last lines, which are data. A space stands for any run of blanks."""
    last = [line.strip() for line in lines[-200:] if re.match(r"[\s\"',;]*[-+.0-9]", line)][-5:]
    return next((mark for mark in ";\t," if 2 * sum(mark in line for line in last) > len(last)), " ")


def _cells(line: str, separator: str) -> list[str]:
    if separator == " ":
        return [cell.strip('"') for cell in line.split()]
    cells = (
        next(csv.reader([line], delimiter=separator, skipinitialspace=True)) if '"' in line else line.split(separator)
    )
    return [cell for each in cells if (cell := each.strip())]


def _first_row(rows: list[list[str]], separator: str, file: str) -> tuple[int, int]:
    """Where the data starts, and its width. Damaged first rows count as data, so that they are not lost as heading."""
    start = next((i for i, cells in enumerate(rows) if _is_data(cells)), None)
    if start is None:
        raise InputError.of(NO_NUMBERS, file)
    width = len(rows[start])
    while start and (width > 1 or separator != " ") and not re.search("[=:]|^#", "".join(above := rows[start - 1])):
        if not (_is_data(above[:width]) or (len(above) == width and any(_is_data([cell]) for cell in above))):
            break
        start -= 1
    return start, width


def _without_commas(cell: str, separator: str, has_points: bool) -> str:
    """Commas group thousands where points mark decimals. Without points, semicolons give away a decimal comma."""
    if "," not in cell:
        return cell
    if has_points:
        return cell.replace(",", "") if _THOUSANDS.fullmatch(cell) else cell
    return cell.replace(",", ".") if separator == ";" else cell


def _is_data(cells: list[str]) -> bool:
    return all(_NUMBER.fullmatch(cell.replace(",", "")) or _SPOILT.fullmatch(cell) for cell in cells)


def _labels(rows: list[list[str]], width: int, separator: str) -> list[str]:
    """From the last row of the heading. If that holds only units, the names in the row above it join them."""
    labels = [""] * width
    for cells in reversed([cells for cells in rows if re.search(r"\w", "".join(cells))][-2:]):
        if separator == " ":
            text = re.sub(r"\s+(?=[(\[])", "", " ".join(cells).lstrip("# "))
            cells = [text] if width == 1 else text.split()
        if len(cells) != width:
            break
        labels = [f"{cell} {label}".strip() for cell, label in zip(cells, labels, strict=True)]
        if not all(_BRACKETED.fullmatch(cell) or standard_unit(cell) for cell in cells):
            break
    return labels
