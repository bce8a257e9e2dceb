"""A node's value in every cell of a batch, with what is known about each cell."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from menshin.language.graph import Node

Array = NDArray[Any]
# A plain int where all cells agree, which is the usual case and costs nothing.
Flags = int | Array

ABSENT = 1  # it needs an input that was not submitted. NaN without this flag means "no answer"
PROVISIONAL = 2  # it rests on an unconfirmed figure
DISPUTED = 4  # it rests on a formula that the owner found to differ from the book's
CAVEATS = PROVISIONAL | DISPUTED

ROUNDING_ALLOWANCE = 1e-9


class Value(NamedTuple):
    """Arrays are direction × motion × row, and 1 long on any axis that they do not vary along."""

    data: Array
    flags: Flags

    def map(self, change: Callable[[Array], Array]) -> "Value":
        return Value(change(self.data), self.flags if isinstance(self.flags, int) else change(self.flags))

    def has(self, flag: int) -> Array:
        return flagged(self.flags, flag)


def flagged(flags: Flags, flag: int) -> Array:
    """Where `flag` is set."""
    if isinstance(flags, int):
        return np.full((1, 1, 1), bool(flags & flag))
    found: Array = (flags & flag) != 0
    return found


def either(first: Flags, second: Flags) -> Flags:
    if isinstance(first, int) and not first:
        return second
    if isinstance(second, int) and not second:
        return first
    return first | second


def choose(mask: Array, if_set: Flags, if_clear: Flags) -> Flags:
    if isinstance(if_set, int) and isinstance(if_clear, int) and if_set == if_clear:
        return if_set
    # Arithmetic on bytes is several times faster than np.where.
    ones = mask.view(np.uint8)
    chosen: Array = ones * (if_set ^ if_clear)
    return settled(chosen ^ if_clear)


def settled(flags: Array) -> Flags:
    return flags if np.count_nonzero(flags) else 0


def pinned_cells(pin: tuple[int, int]) -> Array:
    """The mask of one direction (axis 0) or one motion (axis 1)."""
    axis, position = pin
    mask: Array = np.arange(2 + axis) == position
    return mask.reshape((-1, 1, 1) if axis == 0 else (1, -1, 1))


def at_cell(array: Array, cell: tuple[int, int, int]) -> Any:
    directions, motions, rows = array.shape
    return array.item(cell[0] if directions > 1 else 0, cell[1] if motions > 1 else 0, cell[2] if rows > 1 else 0)


def at_cells(array: Array, directions: Array, motions: Array, rows: Array) -> Array:
    """The array's entries at many cells, as a flat array."""
    size_d, size_m, size_r = array.shape
    index = rows if size_r > 1 else np.zeros_like(rows)
    if size_m > 1:
        index = index + motions * size_r
    if size_d > 1:
        index = index + directions * (size_m * size_r)
    return array.reshape(-1).take(index)


def caveats_of(node: Node) -> int:
    """What a node adds to the flags of its argument."""
    return 0 if node.op != "unconfirmed" else CAVEATS if node.detail == "differs" else PROVISIONAL
