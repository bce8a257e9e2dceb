"""The `slices` construct: cut a layer into equal slices, and give the middle of the one where a figure is lowest."""

from typing import NamedTuple

import numpy as np

from menshin.columns.layout import Segments
from menshin.evaluation.frames import Frame
from menshin.evaluation.samples import Cells, Sampled, shape_of
from menshin.evaluation.values import ROUNDING_ALLOWANCE, Array, Value, settled
from menshin.language.graph import Node
from menshin.language.sampled_constructs import SliceArguments

MAX_SLICES = 1000


class Slices(NamedTuple):
    """Of the cells that are cut in more than one."""

    cells: Array  # each slice's cell, as a flat index into the node's grid
    middles: Array
    figures: Array
    flags: Array


def cut(frame: Frame, node: Node) -> Slices:
    top, thickness, counts = _layers(frame, node)
    thick = np.flatnonzero((counts > 1) & (counts <= MAX_SLICES))
    if not len(thick):
        return Slices(thick, thick, thick, thick)
    slices = Segments(counts[thick].astype(np.intp))
    cells = thick[slices.designs]
    middles = top[cells] + thickness[cells] * (slices.positions + 0.5) / counts[cells]
    found = Sampled(Cells(frame, node, cells), middles[None]).value(SliceArguments(*node.args).lowest)
    figures, flags = (np.broadcast_to(each, (1, 1, slices.size))[0, 0] for each in found)
    return Slices(cells, middles, figures, flags.astype(np.uint8))


def worst_slice(frame: Frame, node: Node) -> Value:
    """Of equal figures the shallowest counts. One that is absent or has no answer makes the whole so."""
    top, thickness, counts = _layers(frame, node)
    shape, slices = shape_of(frame, node), cut(frame, node)
    depths = np.where(counts == 1, top + thickness / 2, np.nan)
    flags = np.zeros(shape, dtype=np.uint8)
    for position in range(3):
        flags |= frame.operand(node, position).flags
    if len(slices.cells):
        thick, starts, own = np.unique(slices.cells, return_index=True, return_inverse=True)
        is_lowest = slices.figures == np.minimum.reduceat(slices.figures, starts)[own]
        depths[thick] = np.fmin.reduceat(np.where(is_lowest, slices.middles, np.nan), starts)
        flags[np.unravel_index(thick, shape)] |= np.bitwise_or.reduceat(slices.flags, starts)
    return Value(depths.reshape(shape), settled(flags))


def _layers(frame: Frame, node: Node) -> tuple[Array, Array, Array]:
    """Each cell's top, thickness and number of slices."""
    shape = shape_of(frame, node)
    top, thickness, at_most = (np.broadcast_to(frame.operand(node, n).data, shape).reshape(-1) for n in range(3))
    return top, thickness, np.maximum(np.ceil(thickness / at_most * (1 - ROUNDING_ALLOWANCE)), 1)
