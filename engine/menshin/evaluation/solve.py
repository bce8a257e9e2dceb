"""The `solve` construct: iterate once for each value that can be held, and keep the one that holds true."""

from typing import NamedTuple

import numpy as np

from menshin.evaluation.fixed_point import iterate
from menshin.evaluation.frames import Frame, Selection, Trial
from menshin.evaluation.values import ABSENT, CAVEATS, ROUNDING_ALLOWANCE, Array, Value, either, settled
from menshin.language.graph import Node
from menshin.language.operators import FALSE, TRUE
from menshin.rulesets.model import SolveArguments

# A candidate that circles a small jump in a curve has no exact answer, but is near enough to one to be ruled out.
_NEAR_ENOUGH = 0.01


class Solution(NamedTuple):
    figures: Value
    kept: Value
    returned: Array  # candidate × direction × motion × design: what each held value gave back


def solve(frame: Frame, node: Node, analysed: Array) -> Solution:
    parts, (tolerance, stated) = SolveArguments(*node.args), node.detail
    supports = frame.segments["support"]
    candidates = np.array(stated or (1.0,))
    when = frame.value(parts.when)
    hold_when = frame.value(parts.hold_when)
    wanted = analysed & (when.data == TRUE)
    holding = wanted & (hold_when.data == TRUE)
    tried = np.stack([wanted, *[holding] * (len(candidates) - 1)])

    figures = np.full((*tried.shape[:3], supports.size), np.nan)
    misfit, returned = np.full(tried.shape, np.inf), np.full(tried.shape, np.nan)
    flags = np.zeros(tried.shape, dtype=np.uint8)
    cells = candidate, direction, motion, design = np.nonzero(tried)
    if len(design):
        cases = Selection(frame, direction, motion, design)
        rows = cases.segments["support"]
        found = iterate(cases, parts.start, parts.until, candidates[candidate], tolerance)
        last = Trial(cases, found.figures.reshape(1, 1, -1), candidates[candidate].reshape(1, 1, -1))
        answer = last.value(parts.returned)
        figures[(*(axis[rows.designs] for axis in cells[:3]), cases.source_rows)] = found.figures
        misfit[cells] = found.misfit
        returned[cells] = np.where(found.misfit <= _NEAR_ENOUGH, answer.data.reshape(-1), np.nan)
        row_flags = np.broadcast_to(last.on_rows(parts.until, "support").flags, (1, 1, rows.size))
        case_flags = np.bitwise_or.reduceat(row_flags.reshape(-1), rows.starts)
        flags[cells] = case_flags | (np.reshape(answer.flags, -1) * holding[direction, motion, design])

    choice, is_chosen = _choose(candidates, returned)
    choice = choice * holding
    converged = np.take_along_axis(misfit, choice[None], 0)[0] <= tolerance
    solved = converged & np.where(holding, is_chosen, hold_when.data == FALSE)
    gathered = either(np.bitwise_or.reduce(flags, axis=0), either(when.flags, hold_when.flags))
    case_flags = gathered & np.where(solved, CAVEATS, CAVEATS | ABSENT).astype(np.uint8)
    kept = Value(np.where(solved, candidates[choice], np.nan), settled(np.asarray(case_flags)))
    on_supports = kept.map(lambda array: array.take(supports.designs, axis=2))
    figures = np.take_along_axis(figures, choice.take(supports.designs, axis=2)[None], 0)[0]
    return Solution(Value(np.where(np.isnan(on_supports.data), np.nan, figures), on_supports.flags), kept, returned)


def _choose(candidates: Array, returned: Array) -> tuple[Array, Array]:
    """The largest candidate that gives itself back; else the smallest that gives back no more than itself."""
    held = candidates.reshape(-1, 1, 1, 1)
    margin = ROUNDING_ALLOWANCE * np.abs(held)
    # A candidate with no answer might have been the one, so it stops the search.
    known_so_far = np.logical_and.accumulate(~np.isnan(returned), axis=0)
    agrees = known_so_far & (np.abs(returned - held) <= margin)
    is_safe = known_so_far[-1] & (returned <= held + margin)
    smallest_safe = len(candidates) - 1 - is_safe[::-1].argmax(axis=0)
    any_agrees = agrees.any(axis=0)
    return np.where(any_agrees, agrees.argmax(axis=0), smallest_safe), any_agrees | is_safe.any(axis=0)
