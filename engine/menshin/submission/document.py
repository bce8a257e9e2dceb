"""A parsed file: plain data, and where in the file each part of it stands."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from menshin.errors import Problem
from menshin.text import Text, suggestion

KeyPath = tuple[str | int, ...]
Place = int | str  # a line number, or a cell such as "Supports!F12"
Places = Mapping[KeyPath, Place]
# Below a field that has several rows in a workbook: the place of those that are still empty.
EMPTY_CELLS = "(empty)"

MAX_DEPTH = 32
TOO_DEEP = Text(
    f"Lists and mappings are nested more than {MAX_DEPTH} deep. Look for unclosed brackets.",
    f"入れ子が {MAX_DEPTH} 段を超えています。括弧の閉じ忘れを確認してください。",
)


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


def is_too_deep(data: Any, room: int = MAX_DEPTH) -> bool:
    if not isinstance(data, dict | list):
        return False
    children = data.values() if isinstance(data, dict) else data
    return room == 0 or any(is_too_deep(child, room - 1) for child in children)


def unknown_key_hint(key: str, value: Any, known: Iterable[str]) -> Text:
    """Inside braces a comma ends a value, and what follows it becomes a key with no value."""
    if value is None and not key.isidentifier():
        return Text(
            "If it is the rest of a value that has a comma, put that whole value in quotes.",
            "カンマを含む値の続きであれば、値全体を引用符で囲んでください。",
        )
    return suggestion(key.strip().lower(), known, cutoff=0)


def _dotted(path: KeyPath) -> str:
    """A list's entries are counted from 1."""
    return "".join(f"[{key + 1}]" if isinstance(key, int) else f".{key[:60]}" for key in path).removeprefix(".")
