"""Nonlinear time history. The step is halved until the peaks stop changing."""

import math
import os
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from menshin.errors import Refusal
from menshin.mechanics.bridge_model import GRAVITY, Bridge, NoAnswer, Pier
from menshin.mechanics.ground_motion import Array, Record
from menshin.mechanics.numba_extra import require_numba
from menshin.mechanics.time_history.packed_model import PEAKS, Packed, highest_frequency, pack
from menshin.mechanics.time_history.response import Energy, History, Response, SupportHistory, SupportPeaks
from menshin.text import Text

# Well inside the 0.5% that a further halving may change a peak by.
TOLERANCE = 0.002
# Steps times supports, over all the runs of one analysis. A five-support bridge and a 40 s record use about 300,000.
MAX_WORK = 2_000_000_000
MAX_HISTORY_VALUES = 50_000_000

_DAMPER_WORK = 40
_LONGEST_STEP = 0.01
_RADIANS_PER_STEP = 0.6
_STABLE_RADIANS_PER_STEP = 2.0
# Smaller peaks are compared as if they were this large: in metres, and as a share of the deck's weight.
_SMALL_DISPLACEMENT = 1e-4
_SMALL_FORCE = 1e-4

_TOO_MUCH_WORK = Text(
    "The time history needs more steps than the limit allows. "
    "Look for a very stiff or very light support (give it as rigid), or shorten the record.",
    "時刻歴解析のステップ数が上限を超えます。"
    "剛性が極端に大きい、または重量が極端に小さい下部構造は rigid とするか、地震波を短くしてください。",
)
_UNSETTLED = Text(
    "The peaks still changed when the integration step was halved as far as the limit allows. "
    "Check the supports' stiffness, weight and damping.",
    "積分時間間隔を上限まで細かくしても最大応答値が収束しません。下部構造の剛性、重量、減衰を確認してください。",
)
_DIVERGED = Text(
    "The time history did not stay finite. Check the sizes and units of the model and the record.",
    "時刻歴解析が発散しました。モデルと地震波の値と単位を確認してください。",
)
_UNSTABLE = Text("That integration step is too long to be stable.", "積分時間間隔が長すぎるため、解析が安定しません。")
_TOO_MUCH_HISTORY = Text(
    "The histories of so many supports and samples are too large to keep. Shorten the record.",
    "支点数とデータ数が多く、時刻歴を保持できません。地震波を短くしてください。",
)


@dataclass(frozen=True, eq=False)
class _Run:
    substeps: int
    peaks: Array  # the deck's, then PEAKS for each support
    series: Array
    energy: Array


def simulate(
    bridge: Bridge, record: Record, *, history: bool = False, substeps: int | None = None, max_work: int = MAX_WORK
) -> Response | NoAnswer:
    """The response from rest to the end of the record.

    `substeps` imposes the number of steps to each sample and skips the check by halving: it is for validation.
    """
    require_numba()
    if history and len(record.acceleration) * 4 * len(bridge.supports) > MAX_HISTORY_VALUES:
        return NoAnswer(_TOO_MUCH_HISTORY)
    packed = pack(bridge)
    radians = record.step * highest_frequency(packed, bridge.deck_mass)
    if not radians < max_work:
        return NoAnswer(_TOO_MUCH_WORK)
    if substeps is not None and radians >= _STABLE_RADIANS_PER_STEP * substeps:
        return NoAnswer(_UNSTABLE)
    count = substeps or max(1, math.ceil(max(radians / _RADIANS_PER_STEP, record.step / _LONGEST_STEP) - 1e-9))
    work = len(record.acceleration) * (len(packed) + _DAMPER_WORK * int(np.count_nonzero(packed["damper"])))
    if work * count * (1 if substeps else 1 + 2 + 4) > max_work:
        return NoAnswer(_TOO_MUCH_WORK)

    coarser, earlier_change = None, math.inf
    while (max_work := max_work - work * count) >= 0:
        run = _run(packed, bridge.deck_mass, record, count, history)
        if not np.isfinite(run.peaks).all():
            return NoAnswer(_DIVERGED)
        if substeps:
            return _response(bridge, record, run, None)
        change = math.inf if coarser is None else _change(coarser, run, bridge)
        # Two runs can agree by chance, so the halving before must also have been close.
        if change <= TOLERANCE and earlier_change <= 4 * TOLERANCE:
            return _response(bridge, record, run, change)
        coarser, earlier_change, count = run, change, 2 * count
    return NoAnswer(_UNSETTLED)


def simulate_many(
    pairs: Iterable[tuple[Bridge, Record]],
    *,
    history: bool = False,
    threads: int | None = None,
    max_work: int = MAX_WORK,
) -> list[Response | NoAnswer]:
    """`simulate` for each pair, in order, on `threads` threads (one for each core by default)."""
    require_numba()
    jobs = list(pairs)

    def run(job: tuple[Bridge, Record]) -> Response | NoAnswer:
        try:
            return simulate(*job, history=history, max_work=max_work)
        except Refusal as refusal:
            return NoAnswer(refusal.message)

    threads = min(threads or os.cpu_count() or 1, len(jobs))
    if threads <= 1:
        return list(map(run, jobs))
    with ThreadPoolExecutor(threads) as pool:
        return list(pool.map(run, jobs))


def _run(at_rest: Packed, deck_mass: float, record: Record, substeps: int, history: bool) -> _Run:
    from menshin.mechanics.time_history._stepper import integrate

    packed = at_rest.copy()
    rows = len(record.acceleration) if history else 0
    series, energy = np.zeros((rows, 1 + 4 * len(packed))), np.zeros((rows, 5))
    deck = integrate(packed, float(deck_mass), record.acceleration, record.step / substeps, substeps, series, energy)
    peaks = np.column_stack([packed[name] for name in PEAKS])
    return _Run(substeps, np.append(deck, peaks), series, energy)


def _change(coarser: _Run, finer: _Run, bridge: Bridge) -> float:
    small_force = _SMALL_FORCE * bridge.deck_mass * GRAVITY
    small = [small_force if name.endswith("force") else _SMALL_DISPLACEMENT for name in PEAKS]
    sizes = np.maximum(finer.peaks, [_SMALL_DISPLACEMENT, *small * len(bridge.supports)])
    return float((np.abs(finer.peaks - coarser.peaks) / sizes).max())


def _response(bridge: Bridge, record: Record, run: _Run, change: float | None) -> Response:
    peaks, histories = [], []
    for index, (support, row) in enumerate(zip(bridge.supports, run.peaks[1:].reshape(-1, len(PEAKS)), strict=True)):
        is_pier = isinstance(support.substructure, Pier)
        stretch, force, damper_force, own, base_force = row.tolist()
        pier_peaks = (own, base_force) if is_pier else (None, None)
        peaks.append(SupportPeaks(support.id, stretch, force, damper_force if support.damper else None, *pier_peaks))
        columns = run.series.T[1 + 4 * index :]
        pier_series = (columns[2], columns[3]) if is_pier else (None, None)
        histories.append(SupportHistory(support.id, columns[0], columns[1], *pier_series))
    history = None
    if len(run.series):
        history = History(record.time, record.acceleration, run.series[:, 0], tuple(histories), Energy(*run.energy.T))
    return Response(float(run.peaks[0]), tuple(peaks), record.step / run.substeps, run.substeps, change, history)
