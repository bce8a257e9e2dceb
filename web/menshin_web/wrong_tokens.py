"""Slows the answers to an address that keeps trying wrong tokens.

A right token is never held up, since many people may share the address of one proxy.
"""

import time
from typing import NamedTuple

FREE_TRIES, FIRST_DELAY, LONGEST_DELAY = 3, 0.5, 4.0
_FORGET_AFTER, _MOST_ADDRESSES = 900, 10_000


class _Tries(NamedTuple):
    number: int
    last_at: float
    last_guess: int


class WrongTokens:
    """Used only on the event loop, so it needs no lock."""

    def __init__(self) -> None:
        self._tries: dict[str, _Tries] = {}

    def delay(self, address: str, guess: str | None) -> float:
        """A program that repeats its one stale token is not guessing. None is a sign-in, which always counts."""
        moment, earlier = time.monotonic(), self._tries.get(address)
        if earlier and guess is not None and earlier.last_guess == hash(guess):
            return 0
        number = earlier.number + 1 if earlier and moment - earlier.last_at < _FORGET_AFTER else 1
        # The oldest address is the first.
        self._tries.pop(address, None)
        self._tries[address] = _Tries(number, moment, hash(guess))
        if len(self._tries) > _MOST_ADDRESSES:
            del self._tries[next(iter(self._tries))]
        return min(FIRST_DELAY * 2.0 ** min(number - FREE_TRIES - 1, 20), LONGEST_DELAY) if number > FREE_TRIES else 0
