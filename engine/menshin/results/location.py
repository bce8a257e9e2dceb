"""Where on the bridge, and in which case, a result stands."""

from typing import NamedTuple

from menshin.submission.cases import CASES, DIRECTION, MOTION
from menshin.text import Lang, Text, printable

_ENGLISH = {"level1": "Level 1", "type1": "Type I", "type2": "Type II"}
CASE_NAMES = {
    name: Text(_ENGLISH.get(name, name), choice.japanese(name))
    for choice in (DIRECTION, MOTION)
    for name in choice.options
}


class Location(NamedTuple):
    support: str | None = None
    direction: str | None = None
    motion: str | None = None

    @classmethod
    def of(cls, over: tuple[str, ...] | frozenset[str], support: str, case: int) -> "Location":
        direction, motion = CASES[case]
        return cls(
            support if "support" in over else None,
            direction if "direction" in over else None,
            motion if "motion" in over else None,
        )

    def as_dict(self) -> dict[str, str]:
        return {axis: name for axis, name in zip(self._fields, self, strict=True) if name is not None}

    def covers(self, other: "Location") -> bool:
        """Whether `other` agrees with every part that this one names."""
        return all(own in (None, theirs) for own, theirs in zip(self, other, strict=True))

    def describe(self, lang: Lang = "en") -> str:
        cases = [CASE_NAMES[name].say(lang) for name in (self.direction, self.motion) if name]
        return ("・" if lang == "ja" else ", ").join([printable(self.support), *cases] if self.support else cases)

    @property
    def key(self) -> str:
        """As `--at` takes it."""
        return ",".join(name for name in self if name is not None)
