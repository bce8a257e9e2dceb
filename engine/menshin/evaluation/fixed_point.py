"""Iterates positive figures until a formula gives them back, for many cases at once.

Plain iteration needs hundreds of rounds near a bearing's yield point. Each case is therefore extrapolated from its last
two rounds (Anderson's method of depth one, on logarithms). A case's rounds never depend on the other cases.
"""

from typing import NamedTuple

import numpy as np

from menshin.evaluation.frames import Frame, Selection, Trial
from menshin.evaluation.values import Array
from menshin.language.graph import Node

MAX_ROUNDS = 1000
# A case that turns back this often without getting closer is circling a jump in its formulas.
_MAX_FRUITLESS_TURNS = 8
_MAX_EXTRAPOLATION = 30.0
_MAX_LOG_STEP = 1.5
_COMPACT_BELOW = 0.6


class Iterated(NamedTuple):
    figures: Array  # for each support of each case: the trial that came closest
    misfit: Array  # for each case: that trial's largest relative disagreement; infinite if it had no value


def iterate(frame: Frame, start: Node, formula: Node, held: Array, tolerance: float) -> Iterated:
    """`frame` lays each case out as one design, and `held` has a figure for each."""
    supports = frame.segments["support"]
    cases, rows = np.arange(len(held)), np.arange(supports.size)
    trial = np.broadcast_to(frame.on_rows(start, "support").data.reshape(-1), supports.size).copy()
    result = Iterated(trial.copy(), np.full(len(held), np.inf))
    live = np.ones(len(held), dtype=np.bool_)
    best, turns, reach = result.misfit.copy(), np.zeros(len(held)), np.full(len(held), _MAX_EXTRAPOLATION)
    last_gap = last_step = np.zeros(supports.size)

    for round_number in range(MAX_ROUNDS):
        returned = Trial(frame, trial.reshape(1, 1, -1), held.reshape(1, 1, -1)).on_rows(formula, "support")
        gap = np.log(returned.data.reshape(-1) / trial)
        misfit = np.maximum.reduceat(np.abs(gap), supports.starts)
        turned = np.add.reduceat(gap * last_gap, supports.starts) < 0
        turns = np.where(misfit < 0.7 * best, 0, turns + turned)
        closer = live & (misfit < best)
        best = np.where(closer, misfit, best)
        closer_rows = np.flatnonzero(closer[supports.designs])
        result.figures[rows[closer_rows]] = trial[closer_rows]
        result.misfit[cases] = best
        live &= (misfit > tolerance) & (misfit < np.inf) & (turns < _MAX_FRUITLESS_TURNS)
        if not (remaining := np.count_nonzero(live)):
            break

        step = gap
        if round_number:
            reach = np.where(turns > 1, reach / 2, reach)
            change = gap - last_gap
            weight = np.add.reduceat(gap * change, supports.starts) / np.add.reduceat(change * change, supports.starts)
            # Above 1 the gap is growing without turning, and following the secant would head for an unstable answer.
            weight = np.where(weight <= 1, np.maximum(weight, -reach), -np.minimum(reach, 2))
            step = gap - weight[supports.designs] * (last_step + change)
        last_gap, last_step = gap, np.minimum(np.maximum(step, -_MAX_LOG_STEP), _MAX_LOG_STEP)
        trial = trial * np.exp(last_step)

        if remaining < _COMPACT_BELOW * len(live) and len(live) > 100:
            keep = np.flatnonzero(live)
            frame = selection = Selection(frame, np.zeros_like(keep), np.zeros_like(keep), keep)
            supports = frame.segments["support"]
            cases, held, live, best, turns, reach = _taken(keep, cases, held, live, best, turns, reach)
            rows, trial, last_gap, last_step = _taken(selection.source_rows, rows, trial, last_gap, last_step)
    return result


def _taken(places: Array, *arrays: Array) -> list[Array]:
    return [array.take(places) for array in arrays]
