"""An output's rows, rendered as the chunks come in, so that little is left for one core to do at the end."""

from collections.abc import Callable, Iterator
from typing import Generic, TypeVar

from menshin.audit.totals import Totals

T = TypeVar("T")


class RenderedRows(Generic[T]):
    def __init__(self, totals: Totals, render: Callable[[range], T]) -> None:
        self._totals, self._render = totals, render
        self._blocks: list[tuple[range, int, T]] = []

    def catch_up(self) -> None:
        places = range(self._blocks[-1][0].stop if self._blocks else 0, len(self._totals.rows))
        self._blocks.append((places, self._repeats(places), self._render(places)))

    def take_blocks(self) -> Iterator[T]:
        """In order, and once only. A block is rendered again if a later row has repeated one of its ids."""
        self.catch_up()
        while self._blocks:
            places, repeats, block = self._blocks.pop(0)
            yield block if repeats == self._repeats(places) else self._render(places)

    def _repeats(self, places: range) -> int:
        rows, repeated = self._totals.rows, self._totals.repeated
        return sum(rows[place].id in repeated for place in places) if repeated else 0
