"""A parsed file: plain data, and where in the file each part of it stands."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from menshin.errors import Problem
from menshin.text import Text

KeyPath = tuple[str | int, ...]
Place = int | str  # a line number, or a cell such as "Supports!F12"
Places = Mapping[KeyPath, Place]


@dataclass
class Document:
    data: Any
    file: str = ""
    # A function, because most documents have no error to locate.
    places: Callable[[], Places] = dict
    # Faults that did not stop the parse, such as a repeated key. They are reported with the later ones.
    problems: tuple[Problem, ...] = ()

    def place(self, path: KeyPath) -> Place | None:
        """Where `path` stands or, when it is not in the file, its nearest parent."""
        places = self.places()
        return next((places[path[:end]] for end in range(len(path), -1, -1) if path[:end] in places), None)

    def problem(self, path: KeyPath, message: Text, field: str | None = None) -> Problem:
        place = self.place(path)
        field = _dotted(path) if field is None else field
        if isinstance(place, str):
            return Problem(message, self.file, field, cell=place)
        return Problem(message, self.file, field, line=place)


def _dotted(path: KeyPath) -> str:
    """A list's entries are counted from 1."""
    return "".join(f"[{key + 1}]" if isinstance(key, int) else f".{key[:60]}" for key in path).removeprefix(".")
