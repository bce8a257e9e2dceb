"""A ground motion."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from menshin.errors import Refusal

Array = NDArray[np.float64]

_MOST_ALIGNED = 2_000_000


@dataclass(frozen=True, eq=False)
class Record:
    """Accelerations in m/s² at every `step` seconds from time 0. The ground moves linearly between them."""

    acceleration: Array
    step: float
    name: str = ""
    format: str = ""  # knet, jma, peer, esm, text or fitted
    component: str = ""

    def __post_init__(self) -> None:
        # One layout for every record, so that the solver is compiled only once.
        samples = np.array(self.acceleration, dtype=np.float64, order="C")
        samples.flags.writeable = False
        object.__setattr__(self, "acceleration", samples)
        if samples.ndim != 1 or len(samples) < 2 or not np.isfinite(samples).all() or not 0 < self.step < np.inf:
            raise Refusal(
                "A record needs two or more finite samples and a positive step.",
                "地震波には2個以上の有限な値と、正の時間刻みが必要です。",
            )

    @property
    def peak(self) -> float:
        return float(np.abs(self.acceleration).max())

    @property
    def time(self) -> Array:
        return np.arange(len(self.acceleration), dtype=np.float64) * self.step

    @property
    def duration(self) -> float:
        return (len(self.acceleration) - 1) * self.step

    def scaled(self, factor: float) -> "Record":
        return replace(self, acceleration=self.acceleration * factor)


def on_one_clock(first: Record, second: Record) -> tuple[Record, Record]:
    """Two components that start together, at the finer step and to the later end. The ground rests after a record."""
    step, duration = min(first.step, second.step), max(first.duration, second.duration)
    count = math.ceil(duration / step - 1e-6) + 1

    def aligned(record: Record) -> Record:
        samples = record.acceleration
        if record.step != step:
            times = np.arange(int(record.duration / step + 1e-6) + 1) * step
            samples = np.interp(times, record.time, samples)
        return replace(record, acceleration=np.pad(samples, (0, count - len(samples))), step=step)

    if count > _MOST_ALIGNED:
        raise Refusal(
            "The two components differ too much in step and length. Check that they are from one recording.",
            "2成分の時間刻みと継続時間が大きく異なります。同じ観測記録の成分か確認してください。",
        )
    return aligned(first), aligned(second)
