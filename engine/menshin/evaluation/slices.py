"""The `slices` construct: cut a layer into equal slices, and give the middle of the one where a figure is lowest."""

import numpy as np

from menshin.columns.layout import Segments
from menshin.evaluation.frames import Frame
from menshin.evaluation.samples import Cells, Sampled, shape_of
from menshin.evaluation.values import ROUNDING_ALLOWANCE, Value, either, settled
from menshin.language.graph import Node
from menshin.language.sampling import SliceArguments

MAX_SLICES = 1000


def worst_slice(frame: Frame, node: Node) -> Value:
    """Of equal figures the shallowest counts. One that is absent or has no answer makes the whole so."""
    parts, shape = SliceArguments(*node.args), shape_of(frame, node)
    given = [frame.operand(node, position) for position in range(3)]
    top, thickness, at_most = (np.broadcast_to(value.data, shape).reshape(-1) for value in given)
    flags = np.broadcast_to(either(given[0].flags, either(given[1].flags, given[2].flags)), shape).astype(np.uint8)
    counts = np.maximum(np.ceil(thickness / at_most * (1 - ROUNDING_ALLOWANCE)), 1)
    depths = np.where(counts == 1, top + thickness / 2, np.nan)
    if len(cut := np.flatnonzero((counts > 1) & (counts <= MAX_SLICES))):
        slices = Segments(counts[cut].astype(np.intp))
        cells = cut[slices.designs]
        middles = top[cells] + thickness[cells] * (slices.positions + 0.5) / counts[cells]
        found = Sampled(Cells(frame, node, cells), middles[None]).value(parts.lowest)
        figures, own_flags = (np.broadcast_to(each, (1, 1, slices.size))[0, 0] for each in found)
        is_lowest = figures == np.minimum.reduceat(figures, slices.starts)[slices.designs]
        depths[cut] = np.fmin.reduceat(np.where(is_lowest, middles, np.nan), slices.starts)
        flags[np.unravel_index(cut, shape)] |= np.bitwise_or.reduceat(own_flags.astype(np.uint8), slices.starts)
    return Value(depths.reshape(shape), settled(flags))
