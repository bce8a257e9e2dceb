"""Samples that run on from line to line, and the numbers that old files put above them with no word."""

import re
from dataclasses import replace

import numpy as np

from menshin.errors import InputError
from menshin.formats.number_rows import Rows, check_count, is_number
from menshin.formats.number_table import uneven_row, usual_width
from menshin.formats.records.heading import USUAL_RATES, Fortran
from menshin.mechanics.ground_motion import Array
from menshin.text import Text, quoted

# One way of reading a block must be this much smoother than the other to settle which is meant.
_SMOOTHER = 0.7
_FEWEST_TO_A_LINE = 5
_COMMA = re.compile(r",(?![0-9]{3}$)")


def without_bare_heading(rows: Rows) -> tuple[Rows, list[str]]:
    """Takes off a first row or two that hold the count of the rest, perhaps with the step. Gives those numbers too."""
    cells = [row.cells for row in rows.body]
    total, width = sum(map(len, cells)), usual_width(rows)
    for end in range(1, min(4, len(cells) - 1)):
        above = [part.replace(",", "") for row in cells[:end] for cell in row for part in _COMMA.split(cell)]
        if len(above) > 6 or not all(map(is_number, above)):
            break
        counts = [cell for cell in above if _size(cell) in (len(cells) - end, total - sum(map(len, cells[:end])))]
        others = [cell for cell in above if cell not in counts[:1]]
        is_apart = end == 1 and len(above) != width
        if counts and _stands_out(counts[0], cells[end:]) and (is_apart or all(map(possible_steps, others))):
            return replace(rows, body=rows.body[end:]), others
    first = cells[0][0]
    styles = {len(cell.partition(".")[2]) for row in cells[1:200] for cell in row}
    is_apart = len(cells[0]) == 1 and (width > 2 or (len(styles) == 1 and len(first.partition(".")[2]) not in styles))
    if is_apart and len(cells) > 20 and any(abs(_size(first) * rate - 1) < 1e-9 for rate in USUAL_RATES):
        return replace(rows, body=rows.body[1:]), [first]
    return rows, []


def check_ends(rows: Rows) -> None:
    """A count that does not fit, a year or an end mark would be a spike in the record."""
    cells = [row.cells for row in rows.body]
    for index, (line, (cell, *others)) in enumerate(rows.body[:3] if len(cells) > 20 else ()):
        is_whole = _size(cell) >= 20 and _size(cell).is_integer()
        if is_whole and not others and _stands_out(cell, cells[index + 1 :], is_sure=False, is_first=index == 0):
            raise _no_sample(cell, rows.file, line)
    last = cells[-1][-1]
    is_nines = len(cells) > 20 and re.fullmatch(r"-?9{3,}(\.[09]*)?", last)
    if is_nines and all(10 * abs(_size(row[-1])) < abs(_size(last)) for row in cells[-6:-1]):
        raise _no_sample(last, rows.file, rows.body[-1].line)


def possible_steps(cell: str) -> list[float]:
    size = _size(cell)
    return [size] if 1e-4 <= size <= 0.1 else [1 / size] if size in USUAL_RATES else []


def running_samples(rows: Rows, count: int | None, fortran: Fortran) -> Array | None:
    """None if the rows may as well be columns side by side."""
    values, width = _without_card_numbers(rows.values()), usual_width(rows)
    width -= len(rows.body[0].cells) - len(values[0])
    flat = np.array([value for row in values for value in row])
    check_count(len(flat), rows.file)
    if count is not None and count != len(values) and 0 <= len(flat) - count < width and not flat[count:].any():
        return flat[:count]
    if width < 2 or count == len(values):
        return None
    for row, own in zip(rows.body, values, strict=True):
        if len(own) > width or (len(own) < width and row is not rows.body[-1]):
            raise uneven_row(rows.file, row.line, len(own), width)
    block = flat[: len(flat) // width * width].reshape(-1, width)
    if len(block) > 3 and (np.diff(block, axis=0) > 0).all(axis=0).any():
        return None
    is_wide = width >= _FEWEST_TO_A_LINE
    if fortran.repeat == width and is_wide:
        return flat
    if len(block) < 10:
        return flat if fortran.repeat == width > 2 else None
    along, down = np.diff(block.ravel(), append=block[-1, -1]).reshape(-1, width), np.diff(block, axis=0)
    if _spread(down) < _SMOOTHER * _spread(along):
        return None
    # Like channels side by side are smooth along a row too, but jump from its end to the next row's start.
    is_one_line = _spread(along) < _SMOOTHER * _spread(down) and _spread(along[:, -1]) < 1.8 * _spread(along[:, :-1])
    is_short = is_wide and len(values[-1]) < width
    return flat if width > 2 and (is_one_line or is_short or fortran.repeat == width) else None


def _spread(changes: Array) -> float:
    return float(np.abs(changes).mean())


def _without_card_numbers(values: list[list[float]]) -> list[list[float]]:
    """Punched cards were numbered in their last columns."""
    is_numbered = len(values) > 2 and all(row[-1] == number for number, row in enumerate(values, 1))
    return [row[:-1] for row in values] if is_numbered and len(values[0]) > _FEWEST_TO_A_LINE else values


def _size(cell: str) -> float:
    return float(cell.lower().replace("d", "e")) if is_number(cell) else 0.0


def _stands_out(cell: str, below: list[list[str]], is_sure: bool = True, is_first: bool = True) -> bool:
    """Whether a whole number is unlike the samples below it, in its size or in having no point."""
    near = [each for row in below[1:11] for each in row]
    moving = [each for row in below[1:200] for each in row if _size(each)]
    lacks_point = "." not in cell and bool(moving) and sum("." in each for each in moving) > 0.5 * len(moving)
    ratio = _size(cell) / (max((abs(_size(each)) for each in near), default=0) or 1e-9)
    if is_sure:
        return lacks_point or ratio > 3
    return ratio > 3 if lacks_point else ratio > 20 and is_first and bool(moving)


def _no_sample(cell: str, file: str, line: int) -> InputError:
    message = Text(
        f"{quoted(cell)} looks like a count, a rate or an end mark rather than an acceleration, and is not the count "
        "of the samples. Check that the file is whole, and say what the number is, as in 'NPTS=…', or put # before it.",
        f"{quoted(cell)} は加速度ではなくデータ数・周波数・終端記号のようですが、データの個数とは一致しません。"
        "ファイルに欠落がないか確認し、「データ数=…」のように意味を書くか、行頭に # を付けてください。",
    )
    return InputError.of(message, file, line=line)
