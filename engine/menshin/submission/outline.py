"""What a blank submission starts from, and which of its fields one kind of bridge needs."""

from dataclasses import dataclass, field
from typing import Any, Literal

from menshin.submission.bridge import FORMAT
from menshin.submission.cases import DIRECTIONS
from menshin.text import Text

Need = Literal["required", "conditional"]
Path = tuple[str, ...]
# What a support's needs turn on. Anything that is no support stands anywhere.
Position = Literal["end", "inner", "anywhere"]

MARKS: dict[Need, Text] = {"required": Text("required", "必須"), "conditional": Text("where it applies", "該当時")}


@dataclass(frozen=True)
class Outline:
    data: dict[str, Any] = field(default_factory=lambda: {"format": FORMAT})
    # By a field's path without names or numbers, such as ("supports", "girder_end", "gap"). None if nothing is known.
    needs: dict[Path, dict[Position, Need]] | None = None

    def need(self, path: Path, position: Position | None = None) -> Need | None:
        """The strongest need at or below `path`, at one position or at any."""
        found = {
            need
            for own, by_position in (self.needs or {}).items()
            for place, need in by_position.items()
            if own[: len(path)] == path and (position is None or place in (position, "anywhere"))
        }
        return "required" if "required" in found else "conditional" if found else None

    def extra_names(self, path: Path) -> list[str]:
        """The owner's fields that are needed in the `extra` block at `path`."""
        return [own[-1] for own in self.needs or () if own[:-1] == path]


def position_of(index: int, count: int) -> Position:
    return "inner" if 0 < index < count - 1 else "end"


def starting_data(rules: str | None, system: str | None, supports: int | None) -> dict[str, Any]:
    """With an abutment at each end, which is the usual case and is easily changed."""
    data = {"format": FORMAT, "rules": rules, "system": system, "directions": list(DIRECTIONS)}
    found: dict[str, Any] = {key: value for key, value in data.items() if value}
    if supports:
        piers = [{"id": f"P{number}", "kind": "pier"} for number in range(1, supports - 1)]
        found["supports"] = [{"id": "A1", "kind": "abutment"}, *piers, {"id": "A2", "kind": "abutment"}]
    return found
