"""Between a narrowed or listed value and its rows, each of which has a direction, a motion and a number."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from menshin.submission.cases import DIRECTION, DIRECTIONS, MOTION_KEY, MOTIONS
from menshin.submission.document import KeyPath

_MOTIONS_OF = {"": MOTIONS, "level2": MOTIONS[1:]}
_MOTION_ORDER = ("", "level1", "level2", "type1", "type2")


class Case(NamedTuple):
    """Empty where the row holds for every direction or every motion; 0 where it is not part of a list."""

    direction: str = ""
    motion: str = ""
    number: int = 0

    def order(self) -> tuple[str, int, int]:
        return self.direction, _MOTION_ORDER.index(self.motion), self.number

    def covers(self) -> list[tuple[str, str]]:
        directions = (self.direction,) if self.direction else DIRECTIONS
        return [(one, motion) for one in directions for motion in _MOTIONS_OF.get(self.motion, (self.motion,))]


class Coverage:
    """The cases that one column has been given so far for one field, so that none is given twice."""

    def __init__(self) -> None:
        self._taken: dict[tuple[str, str], dict[int, Case]] = {}

    def clash(self, case: Case) -> Case | None:
        """The earlier row that `case` overlaps. If there is none, `case` is taken."""
        for slot in case.covers():
            if taken := self._taken.get(slot):
                first = next(iter(taken.values()))
                if case.number in taken or first[:2] != case[:2] or not (first.number and case.number):
                    return taken.get(case.number, first)
        for slot in case.covers():
            self._taken.setdefault(slot, {})[case.number] = case
        return None


def split(value: Any, case: Case | None = None) -> Iterator[tuple[Case, Any]]:
    """The rows of a value. Whatever does not fit rows comes whole."""
    case = case or Case()
    is_mapping = type(value) is dict and bool(value) and not case.motion
    if is_mapping and not case.direction and all(map(DIRECTION.find, value)):
        for key, entry in value.items():
            yield from split(entry, Case(DIRECTION.parse(key)))
    elif is_mapping and all(map(MOTION_KEY.find, value)):
        for key, entry in value.items():
            yield from split(entry, Case(case.direction, MOTION_KEY.parse(key)))
    elif type(value) is list and value:
        yield from ((case._replace(number=number), item) for number, item in enumerate(value, 1))
    else:
        yield case, value


def join(rows: Mapping[Case, Any]) -> tuple[Any, dict[KeyPath, Case]]:
    """The value that rows without overlaps make up, and the row that each part of it came from."""
    by_direction = any(case.direction for case in rows)
    root: dict[str, Any] = {}
    sources: dict[KeyPath, Case] = {}
    for case in sorted(rows, key=Case.order):
        for direction in DIRECTIONS if by_direction and not case.direction else (case.direction,):
            keys = ["value", *filter(None, (direction, case.motion))]
            parent = root
            for key in keys[:-1]:
                parent = parent.setdefault(key, {})
            path: KeyPath = tuple(keys[1:])
            if case.number:
                items = parent.setdefault(keys[-1], [])
                path += (len(items),)
                items.append(rows[case])
            else:
                parent[keys[-1]] = rows[case]
            for end in range(len(path) + 1):
                sources.setdefault(path[:end], case)
    return root["value"], sources
