"""Which rows belong to which design. Supports of all designs lie end to end, so no design pads another."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Indexes = NDArray[np.intp]


class Segments:
    """Rows grouped by design; every design has at least one."""

    def __init__(self, counts: Sequence[int] | Indexes) -> None:
        self.counts: Indexes = np.asarray(counts, dtype=np.intp)
        ends = np.cumsum(self.counts)
        self.starts: Indexes = ends - self.counts
        self.size = int(ends[-1]) if len(ends) else 0

    @cached_property
    def designs(self) -> Indexes:
        """The design of each row."""
        return np.repeat(np.arange(len(self.counts)), self.counts)

    @cached_property
    def positions(self) -> Indexes:
        """Each row's place within its design."""
        return np.arange(self.size) - self.starts[self.designs]

    def rows_of(self, design: int) -> range:
        return range(self.starts[design], self.starts[design] + self.counts[design])

    def steps(self, step: int) -> Iterator[Indexes]:
        """Every design's second row, then its third, and so on: from its start (1), or from its end (-1)."""
        firsts = self.starts if step > 0 else self.starts + self.counts - 1
        for count in range(1, int(self.counts.max())):
            yield firsts[self.counts > count] + step * count

    def select(self, designs: Indexes) -> tuple["Segments", Indexes]:
        """The segments of `designs` alone, and where their rows stand here."""
        chosen = Segments(self.counts[designs])
        return chosen, self.starts[designs][chosen.designs] + chosen.positions
