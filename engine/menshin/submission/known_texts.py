"""What each text has read as. An audit reads millions, and most recur."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from menshin.units.quantity import MAX_LENGTH

_MOST_REMEMBERED = 20_000


class KnownTexts(dict[Any, Any]):
    """Indexing it reads a value, with no Python call for a text met before. A list or mapping raises TypeError."""

    def __init__(self, parse: Callable[[Any], Any]) -> None:
        self._parse = parse

    def __missing__(self, value: Any) -> Any:
        parsed = self._parse(value)
        # Only texts are kept, since 1, 1.0 and true are one key.
        if type(value) is str and len(value) < MAX_LENGTH and len(self) < _MOST_REMEMBERED:
            self[value] = parsed
        return parsed


@lru_cache(maxsize=512)
def known_texts(parse: Callable[[Any], Any]) -> KnownTexts:
    """One for all the fields that read alike: fewer texts are read, and more stay in the processor's cache."""
    return KnownTexts(parse)
