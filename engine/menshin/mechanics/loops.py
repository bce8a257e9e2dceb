"""Splits a bearing test into cycles, and measures each."""

import math
from dataclasses import dataclass

import numpy as np

from menshin.errors import InputError
from menshin.mechanics.ground_motion import Array
from menshin.text import Text

MAX_CYCLES = 10_000

# A reversal counts once the displacement has come back by this share of its whole range, and by more than noise would.
_REVERSAL = 0.02
_NOISE_WIDTHS = 10
# Near the rest position, where a test of rising amplitude has its first cycles, this smaller share is enough.
_SMALL_REVERSAL = 0.001
_FEWEST_QUIET_SAMPLES = 8
# A cycle is whole if it ends within this share of its own range from where it should.
_CLOSURE = 0.05
# A reversal under this share of the strokes on both sides is a hitch in one stroke, unless it swings about the rest.
_HITCH = 0.2
# One sample is a spike if it jumps by this share of the range, and by so many times the steps around it.
_SPIKE, _SPIKE_STEPS = 0.1, 8
_ROUNDING = 1e-12

_NO_CYCLE = Text(
    "The record holds no whole cycle. It must go out to both sides and come back. Check the columns and their order.",
    "完全なサイクルがありません。正負両側に載荷して戻る記録が必要です。列とその順序を確認してください。",
)
_TOO_MANY_CYCLES = Text(
    f"The record holds more than {MAX_CYCLES:,} cycles. Cut it down to those that matter.",
    f"サイクル数が上限の {MAX_CYCLES:,} を超えています。必要な区間だけを切り出してください。",
)
_BACKWARDS = Text(
    "The loops give out energy, or the force opposes the displacement. Check the order and signs of the columns.",
    "履歴ループの向きが逆か、荷重と変位の符号が逆です。列の順序と符号を確認してください。",
)
_STEADY_LOAD = Text(
    "The displacement goes to both sides, but the force stays far on one. Check that it is not the vertical load.",
    "変位は正負両側に生じていますが、荷重が片側に大きく偏っています。鉛直荷重の列でないか確認してください。",
)


@dataclass(frozen=True, eq=False)
class LoopRecord:
    displacement: Array
    force: Array
    name: str = ""


@dataclass(frozen=True)
class Cycle:
    start: int  # its samples are [start:stop]
    stop: int
    amplitude: float  # (δ_max − δ_min)/2
    stiffness: float  # (F_max − F_min)/(δ_max − δ_min)
    damping: float  # ΔW/(2π·W). W is the two triangles under that slope, taken from the loop's centre
    energy: float  # ΔW, the loop's area
    residual_displacement: float | None  # the mean size of the two displacements at zero force, if it gets there


def split_cycles(record: LoopRecord) -> tuple[Cycle, ...]:
    """Every whole cycle, in order. Part cycles at either end are left out. Raises InputError if there is none."""
    _check_spikes(record)
    turns = _turning_points(record)
    if len(turns) > 2 * MAX_CYCLES + 2:
        raise InputError.of(_TOO_MANY_CYCLES, record.name)
    turns = _without_hitches(record.displacement, turns)
    spans = _spans(record.displacement, turns) if len(turns) > 2 else []
    spans = [span for span in spans if not _is_drift(record, *span)]
    if not spans or any(np.ptp(record.force[start:stop]) < 1e-9 for start, stop in spans):
        raise InputError.of(_NO_CYCLE, record.name)
    if _is_steady_load(record):
        raise InputError.of(_STEADY_LOAD, record.name)
    cycles = tuple(_measure(record, start, stop) for start, stop in spans)
    # Noise can leave a plain rubber bearing's thin loop with a slightly negative area.
    if np.median([cycle.damping for cycle in cycles]) < -0.005:
        raise InputError.of(_BACKWARDS, record.name)
    return cycles


def _check_spikes(record: LoopRecord) -> None:
    """The stiffness is taken from the extremes, so one bad sample would decide it."""
    for en, ja, values in (("displacement", "変位", record.displacement), ("force", "荷重", record.force)):
        steps = np.diff(values)
        jumps = np.minimum(np.abs(steps[:-1]), np.abs(steps[1:]))
        comes_back = np.abs(steps[:-1] + steps[1:]) < jumps / 2
        for index in np.flatnonzero(comes_back & (jumps > _SPIKE * np.ptp(values))).tolist() if len(jumps) > 20 else ():
            around = np.concatenate([steps[max(index - 4, 0) : index], steps[index + 2 : index + 6]])
            if jumps[index] > _SPIKE_STEPS * np.abs(around).max():
                message = Text(
                    f"The {en} jumps for one sample only, at row {index + 2} of the data. Correct or remove that row.",
                    f"データの {index + 2} 行目だけ{ja}が突出しています。その行を修正するか、除いてください。",
                )
                raise InputError.of(message, record.name)


def _is_drift(record: LoopRecord, start: int, stop: int) -> bool:
    """A small wander of the gauge while the rig stands still, which the force does not follow."""
    u, force = record.displacement[start:stop], record.force[start:stop]
    # A slider's force hardly goes with its displacement, but swings as widely in a small cycle as in a large one.
    if np.ptp(u) > _REVERSAL * np.ptp(record.displacement) or np.ptp(force) > np.ptp(record.force) / 4:
        return False
    return bool(np.ptp(force) < 1e-9 or np.corrcoef(u, force)[0, 1] < 0.5)


def _is_steady_load(record: LoopRecord) -> bool:
    return _rest(record.displacement) == 0 and bool(np.abs(record.force).min() > np.ptp(record.force) / 2 > 0)


def _rest(displacement: Array) -> float:
    middle = float(displacement.max() + displacement.min()) / 2
    return 0.0 if abs(middle) < np.ptp(displacement) / 4 else middle


def _noise(displacement: Array) -> float:
    # Fourth differences all but remove a smooth motion, and multiply white noise by √70.
    return float(np.median(np.abs(np.diff(displacement, 4)))) / 0.6745 / math.sqrt(70)


def _bands(record: LoopRecord) -> Array:
    """For each sample, how far the displacement must come back from it for a reversal."""
    u = record.displacement
    whole = float(np.ptp(u))
    band = max(_REVERSAL * whole, min(_NOISE_WIDTHS * _noise(u), 0.25 * whole))
    bands = np.full(len(u), band)
    for rest in {_rest(u) and float(u[0]), float(u[0])}:
        reach = band
        # A test with few samples to a cycle looks noisy as a whole, so ever smaller stretches are judged on their own.
        while reach > _REVERSAL * whole / 2:
            edges = np.flatnonzero(np.diff(np.abs(u - rest) <= reach, prepend=False, append=False))
            for start, stop in edges.reshape(-1, 2).tolist():
                if stop - start >= _FEWEST_QUIET_SAMPLES:
                    own = max(_SMALL_REVERSAL * whole, _jitter(u[start:stop], record.force[start:stop]))
                    bands[start:stop] = np.minimum(bands[start:stop], own)
            reach /= 2
    return bands


def _jitter(u: Array, force: Array) -> float:
    """The largest reversal that the gauge may make by itself."""
    steps, rises = np.diff(u), np.diff(force)
    # A gauge at rest flickers by its last digit, which the median does not see.
    flicker = 3 * float(np.abs(steps[steps != 0]).min(initial=np.inf))
    jitter = max(_NOISE_WIDTHS * _noise(u), flicker)
    if (along := float(steps @ rises)) <= 0:
        return jitter
    # What the force follows is no noise.
    return min(jitter, 3 * float(np.abs(steps - rises * along / (rises @ rises)).max()))


def _turning_points(record: LoopRecord) -> list[int]:
    """Peaks and troughs in turn. The first and last are where the motion starts and ends."""
    if len(record.displacement) < 5:
        return []
    values, bands = record.displacement.tolist(), _bands(record).tolist()
    turns, heading, highest, lowest = [], 0, 0, 0
    for index, value in enumerate(values):
        highest = index if value > values[highest] else highest
        lowest = index if value < values[lowest] else lowest
        if heading <= 0 and value - values[lowest] > bands[lowest]:
            turns.append(lowest)
            heading, highest = 1, index
        elif heading >= 0 and values[highest] - value > bands[highest]:
            turns.append(highest)
            heading, lowest = -1, index
    return [*turns, highest if heading > 0 else lowest]


def _without_hitches(displacement: Array, turns: list[int]) -> list[int]:
    """A jack that eases off on its way, or at a peak, has not made a cycle."""
    kept, index = list(turns), 1
    while index + 2 < len(kept):
        before, top, back, again, *later = displacement[kept[index - 1 : index + 4]].tolist()
        size, onward = abs(top - back), max(abs(again - each) for each in (back, *later))
        is_centred = any(abs((top + back) / 2 - rest) <= size / 4 for rest in (0, displacement[0]))
        if size < _HITCH * min(abs(top - before), onward) and not is_centred:
            kept[index : index + 3] = [kept[index + 2] if abs(again - back) > size else kept[index]]
        else:
            index += 1
    return kept


def _spans(displacement: Array, turns: list[int]) -> list[tuple[int, int]]:
    """From the middle to the middle; or from peak to peak if the record starts at one, and that loses no cycle."""

    def closes(start: int, far: int, end: int) -> bool:
        return bool(
            abs(displacement[start] - displacement[end]) <= _CLOSURE * abs(displacement[far] - displacement[end])
        )

    triples = zip(turns[::2], turns[1::2], turns[2::2], strict=False)
    between_peaks = [(start, end + 1) for start, far, end in triples if closes(start, far, end)]
    between_middles = _between_middles(displacement, turns)
    if closes(*turns[:3]) and len(between_peaks) >= len(between_middles):
        return between_peaks
    return between_middles or between_peaks


def _between_middles(displacement: Array, turns: list[int]) -> list[tuple[int, int]]:
    evenness = _evenness(displacement, turns)
    spans, index, upside_down = [], 1, -displacement
    while index + 2 < len(turns):
        before, peak, trough, after = turns[index - 1 : index + 3]
        # After a stray half cycle, each peak would be paired with a trough of the amplitude before it.
        if evenness[index] < 0.8 and evenness[index + 1] > 0.9 and index + 3 < len(turns):
            index += 1
            continue
        index += 2
        path = displacement if displacement[peak] > displacement[trough] else upside_down
        middle, width = (path[peak] + path[trough]) / 2, path[peak] - path[trough]
        level = 0.0 if abs(middle) < width / 4 else middle
        # A gauge's zero may be off by much of a small cycle.
        low, high = sorted((level, middle))
        # A record may start one sample into its first cycle, or end one short of its last.
        early = abs(path[1] - path[0]) if before == 0 else 0
        late = abs(path[-1] - path[-2]) if after == len(path) - 1 else 0
        early, late = (max(_CLOSURE * width, min(1.2 * step, 0.2 * width)) for step in (early, late))
        if path[before] <= high + early and path[after] >= low - late:
            below, above = np.flatnonzero(path[before:peak] <= level), np.flatnonzero(path[trough : after + 1] >= level)
            start, end = before + (below[-1] if len(below) else 0), trough + above[0] if len(above) else after
            # A neighbouring cycle's sample may lie beyond the whole of a small one.
            spans.append((int(start + (path[start] < path[trough])), int(end + (path[end] <= path[peak]))))
    return spans


def _evenness(displacement: Array, turns: list[int]) -> list[float]:
    """For each stroke, how alike its ends are about the rest position, which is the one that makes most alike."""
    ends = displacement[turns]

    def about(rest: float) -> Array:
        reach = np.abs(ends - rest)
        return np.asarray(np.minimum(reach[:-1], reach[1:]) / np.maximum(reach[:-1], reach[1:]))

    rests = (_rest(displacement), float(displacement[0]), float(np.median(ends[:-1] + ends[1:])) / 2)
    return [float(each) for each in max(map(about, rests), key=lambda evenness: (evenness > 0.9).sum())]


def _measure(record: LoopRecord, start: int, stop: int) -> Cycle:
    u, force = record.displacement[start:stop], record.force[start:stop]
    amplitude, height = float(np.ptp(u)) / 2, float(np.ptp(force)) / 2
    if force[u.argmax()] < force[u.argmin()] - height / 2:
        raise InputError.of(_BACKWARDS, record.name)
    energy = float(np.trapezoid(np.append(force, force[0]), np.append(u, u[0])))
    # What is left of an elastic cycle's area is rounding.
    energy = energy if abs(energy) > _ROUNDING * height * amplitude else 0.0
    damping = energy / (2 * math.pi * height * amplitude)
    return Cycle(start, stop, amplitude, height / amplitude, damping, energy, _residual(u, force))


def _residual(u: Array, force: Array) -> float | None:
    if not force.min() < 0 < force.max():
        return None
    sizes = []
    for sign in (1, -1):
        # Going round the loop from the largest force, the first sample past zero.
        order = np.roll(np.arange(len(u)), -int((sign * force).argmax()))
        past = int((sign * force[order] <= 0).argmax())
        before, after = order[past - 1], order[past]
        sizes.append(abs(u[before] + (u[after] - u[before]) * force[before] / (force[before] - force[after])))
    return float(np.mean(sizes)) if max(sizes) > _ROUNDING * np.ptp(u) else 0.0
