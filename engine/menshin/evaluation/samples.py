"""Frames for the constructs that evaluate a formula at many samples of some cells."""

import numpy as np

from menshin.evaluation.frames import Frame
from menshin.evaluation.operations import OPERATIONS
from menshin.evaluation.values import Array, Value, at_cells
from menshin.language.graph import Node

Shape = tuple[int, int, int]


def shape_of(frame: Frame, node: Node) -> Shape:
    rows = frame.segments[node.rows or "design"].size
    return 2 if "direction" in node.axes else 1, 3 if "motion" in node.axes else 1, rows


class Cells(Frame):
    """Some cells of a node's grid, by flat index, laid along the last axis. It computes nothing; it copies."""

    def __init__(self, source: Frame, node: Node, cells: Array) -> None:
        super().__init__({})
        self._source, self._rows, self._count = source, node.rows or "design", len(cells)
        self._cells = np.unravel_index(cells, shape_of(source, node))

    def flat(self, node: Node) -> Array:
        return np.broadcast_to(self.value(node).data, (1, 1, self._count)).reshape(-1)

    def _compute(self, node: Node) -> Value:
        def copy(array: Array) -> Array:
            return array if array.size == 1 else at_cells(array, *self._cells).reshape(1, 1, -1)

        return self._source.on_rows(node, self._rows).map(copy)


class Sampled(Frame):
    """Those cells with samples, shaped sample × cell. Only what depends on the sample is computed."""

    def __init__(self, cells: Cells, samples: Array) -> None:
        super().__init__({})
        self._cells, self._samples = cells, Value(samples[None], 0)

    def operand(self, node: Node, position: int) -> Value:
        return self.value(node.args[position])

    def _compute(self, node: Node) -> Value:
        if not node.sampled:
            return self._cells.value(node)
        return OPERATIONS[node.op](self, node) if node.args else self._samples
