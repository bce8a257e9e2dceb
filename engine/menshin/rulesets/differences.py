"""What differs between two rule sets."""

import json
from collections.abc import Iterator, Mapping
from typing import Any, Literal, NamedTuple

from menshin.rulesets.inheritance import RULE_SECTIONS, WORDING_KEYS
from menshin.rulesets.model import RuleSet
from menshin.text import Text

_SINGULAR = {"parameters": "parameter", "values": "value", "checks": "check", "inputs": "input"}


class Change(NamedTuple):
    what: str  # such as "value", "severity", "table.type1.II" or "evidence"
    old: str | None
    new: str | None


class Difference(NamedTuple):
    kind: str  # parameter, value, check or input
    name: str
    symbol: str
    title: Text
    status: Literal["added", "removed", "changed"]
    changes: tuple[Change, ...]
    evidence: str

    @property
    def moves_results(self) -> bool:
        return any(change.what != "evidence" for change in self.changes)

    def as_dict(self) -> dict[str, Any]:
        return self._asdict() | {"title": self.title.as_dict(), "changes": [c._asdict() for c in self.changes]}


def differences(old: RuleSet, new: RuleSet) -> list[Difference]:
    found = []
    for section in ("inputs", *RULE_SECTIONS):
        before, after = old.entries[section], new.entries[section]
        for name in {**before, **after}:
            if before.get(name) == after.get(name):
                continue
            entry = after.get(name) or before[name]
            status: Any = "added" if name not in before else "removed" if name not in after else "changed"
            changes = tuple(_changes(figures_of(section, before.get(name)), figures_of(section, after.get(name))))
            if changes:
                title, evidence = Text(**entry["title"]), entry.get("source", {}).get("evidence", "")
                symbol = entry.get("symbol", name)
                found.append(Difference(_SINGULAR[section], name, symbol, title, status, changes, evidence))
    return found


def figures_of(section: str, entry: Mapping[str, Any] | None) -> dict[str, str]:
    """An entry's figures and formulas, one to a line."""
    if entry is None:
        return {}
    stated = {key: value for key, value in entry.items() if key not in WORDING_KEYS and key != "symbol"}
    if section == "checks":
        stated.setdefault("severity", "required")
    if "source" in entry:
        stated["evidence"] = entry["source"]["evidence"]
    return dict(_flattened(stated, ""))


def _flattened(value: Any, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _flattened(inner, f"{path}.{key}" if path else key)
    elif path == "cases":
        parts = [f"{case['then']} if {case['when']}" if "when" in case else str(case["otherwise"]) for case in value]
        yield "formula", ", else ".join(parts)
    elif isinstance(value, list):
        yield path, ", ".join(map(str, value))
    else:
        yield path, json.dumps(value) if isinstance(value, bool) else " ".join(str(value).split())


def _changes(before: dict[str, str], after: dict[str, str]) -> Iterator[Change]:
    for what in {**before, **after}:
        old, new = _figure(before, what), _figure(after, what)
        has_finer_rows = any(key.startswith(what + ".") for key in (*before, *after))
        if (
            old != new
            and not has_finer_rows
            and not (_is_coarser(what, before, after) or _is_coarser(what, after, before))
        ):
            yield Change(what, old, new)


def _figure(figures: dict[str, str], what: str) -> str | None:
    """A table row's figure, also where that table is by fewer keys or gives one figure for several rows."""
    if what in figures or not what.startswith("table."):
        return figures.get(what)
    return figures.get(what.rpartition(".")[0]) or figures.get("table." + what.partition(".")[2].partition(".")[2])


def _is_coarser(what: str, own: dict[str, str], other: dict[str, str]) -> bool:
    """Whether the other table splits this row by one more key in front, and so shows the change itself."""
    row = what.removeprefix("table")
    return what in own and row != what and any(key.endswith(row) and key != what for key in other) and what not in other
