"""Axes: their ranges and ticks, and which points of a long series are worth drawing."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
# Figures beyond these are treated as infinite, so that ranges and ticks cannot overflow.
_LARGEST, _SMALLEST = 1e100, 1e-100


@dataclass(frozen=True)
class Axis:
    """An end that is None is fitted to the data."""

    label: str
    log: bool = False
    low: float | None = None
    high: float | None = None

    def can_show(self, values: ArrayLike) -> NDArray[np.bool_]:
        figures = np.asarray(values, dtype=np.float64)
        return (figures < _LARGEST) & (figures > (_SMALLEST if self.log else -_LARGEST))


class Scale(NamedTuple):
    low: float
    high: float
    log: bool
    ticks: tuple[float, ...]

    def share(self, values: ArrayLike) -> Floats:
        """0 at the low end and 1 at the high end."""
        figures, low, high = (np.log10(v) if self.log else np.asarray(v) for v in (values, self.low, self.high))
        return np.asarray((figures - low) / (high - low), dtype=np.float64)


def scale_of(axis: Axis, values: Floats, most_ticks: int) -> Scale:
    shown = values[axis.can_show(values)]
    least, greatest = (float(shown.min()), float(shown.max())) if shown.size else (1.0, 1.0)
    low, high = least if axis.low is None else axis.low, greatest if axis.high is None else axis.high
    if high - low <= max(1e-9 * abs(low), _SMALLEST):
        spread = abs(low) / 2 or 1.0
        low, high = low - spread * (axis.low is None), low + spread
    ticks = (_log_ticks if axis.log else _linear_ticks)(low, high, max(most_ticks, 2))
    slack = 1e-9 * (low if axis.log else high - low)
    if axis.low is None:
        low = max(tick for tick in ticks if tick <= low + slack)
    if axis.high is None:
        high = min(tick for tick in ticks if tick >= high - slack)
    return Scale(low, high, axis.log, tuple(tick for tick in ticks if low - slack <= tick <= high + slack))


def _linear_ticks(low: float, high: float, most: int) -> list[float]:
    rough = (high - low) / most
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough * (1 - 1e-9))
    return [n * step for n in range(math.floor(low / step) - 1, math.ceil(high / step) + 2)]


def _log_ticks(low: float, high: float, most: int) -> list[float]:
    first, last = math.floor(math.log10(low)) - 1, math.ceil(math.log10(high)) + 1
    decades = math.log10(high / low)
    factors, stride = ((1, 2, 5), 1) if decades * 3 <= most + 1 else ((1,), math.ceil(decades / most))
    return [factor * 10.0**power for power in range(first, last + stride, stride) for factor in factors]


def thinned(x: Floats, y: Floats, most: int) -> NDArray[np.intp]:
    """The indices of about `most` points at most: the ends, and each stretch's extremes in x and in y."""
    if len(x) <= most:
        return np.arange(len(x))
    size = math.ceil(len(x) / max(most // 4, 1))
    starts = np.arange(0, len(x), size)
    stretches = np.minimum(starts[:, None] + np.arange(size), len(x) - 1)
    extremes = [starts + find(values[stretches], axis=1) for values in (x, y) for find in (np.argmin, np.argmax)]
    return np.unique(np.concatenate([[0, len(x) - 1], *extremes]))
