"""What a report says about its rule set. It is plain data, so a stored report can open without the set."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from menshin.columns.inputs import Field
from menshin.language.formula_text import written
from menshin.results import limit_shapes
from menshin.results.limit_shapes import LimitShape
from menshin.rulesets.departures import Departure, departures
from menshin.rulesets.model import Check, RuleSet, Source
from menshin.text import Text
from menshin.units.display import si_unit, usual_unit


class RuleInfo(NamedTuple):
    id: str
    title: Text
    group: Text
    source: Source
    note: Text | None
    over: tuple[str, ...]
    formula: str
    unit: str | None  # in SI; None for a rule that compares no figures
    show_in: str
    # The support's field that the capacity is, such as girder_end.gap; "" where the capacity is computed.
    capacity_field: str
    has_fixed_demand: bool
    has_margin: bool = True
    # How its figures read; see limit_shapes.
    shapes: tuple[LimitShape, ...] = ()
    surplus: str = ""
    may_only_size: bool = False
    is_for_device: bool = False

    def is_lower_limit(self, demand: float | None, capacity: float | None) -> bool:
        """From a result's figures alone. Of several limits, the one that governed is known by its constant."""
        matched = [s for s in self.shapes if demand == s.demand is not None or capacity == s.capacity is not None]
        possible = matched or [s for s in self.shapes if s.demand is None and s.capacity is None] or self.shapes
        return bool(possible) and all(shape.is_lower for shape in possible)

    def as_dict(self) -> dict[str, Any]:
        texts = {"title": self.title.as_dict(), "group": self.group.as_dict(), "source": self.source.as_dict()}
        return self._asdict() | texts | {"note": self.note and self.note.as_dict(), "over": list(self.over)}

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "RuleInfo":
        texts = {key: data[key] and Text(**data[key]) for key in ("title", "group", "note")}
        tuples = {"over": tuple(data["over"]), "shapes": tuple(LimitShape(*each) for each in data.get("shapes", ()))}
        return cls(**{**data, **texts, **tuples, "source": Source.from_dict(data["source"])})


class ValueInfo(NamedTuple):
    name: str
    symbol: str
    title: Text
    over: tuple[str, ...]
    unit: str
    show_in: str

    def as_dict(self) -> dict[str, Any]:
        return self._asdict() | {"title": self.title.as_dict(), "over": list(self.over)}

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "ValueInfo":
        return cls(**{**data, "title": Text(**data["title"]), "over": tuple(data["over"])})


@dataclass(frozen=True)
class RuleSetInfo:
    id: str
    version: str
    sha256: str
    title: Text
    edition: str | None  # for an owner's set: the edition that it extends, as id@version
    departures: tuple[Departure, ...]
    rules: tuple[RuleInfo, ...]
    values: tuple[ValueInfo, ...]

    @property
    def label(self) -> str:
        return f"{self.id}@{self.version}"

    @cached_property
    def margins(self) -> tuple[bool, ...]:
        """Whether each rule's ratio is a margin to rank by."""
        return tuple(rule.has_margin for rule in self.rules)

    @cached_property
    def by_id(self) -> dict[str, RuleInfo]:
        return {rule.id: rule for rule in self.rules}

    def as_dict(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "version": self.version,
            "sha256": self.sha256,
            "title": self.title.as_dict(),
            "edition": self.edition,
            **{key: [item.as_dict() for item in getattr(self, key)] for key in ("departures", "rules", "values")},
        }

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "RuleSetInfo":
        return cls(
            *(data["id"], data["version"], data["sha256"], Text(**data["title"]), data["edition"]),
            departures=tuple(map(Departure.from_dict, data["departures"])),
            rules=tuple(map(RuleInfo.from_dict, data["rules"])),
            values=tuple(map(ValueInfo.from_dict, data["values"])),
        )


@lru_cache(maxsize=64)
def describe_rule_set(rule_set: RuleSet) -> RuleSetInfo:
    values = []
    for definition, over, _ in rule_set.reported:
        dimension = definition.node.type.definite_dimension
        shown = usual_unit(dimension) if definition.unit is None else definition.unit
        values.append(ValueInfo(definition.name, definition.symbol, definition.title, over, si_unit(dimension), shown))
    return RuleSetInfo(
        *(rule_set.id, rule_set.version, rule_set.sha256, rule_set.title),
        edition=rule_set.edition.label if rule_set.edition else None,
        departures=departures(rule_set),
        rules=tuple(_describe_check(rule_set, check) for check in rule_set.checks),
        values=tuple(values),
    )


def _describe_check(rule_set: RuleSet, check: Check) -> RuleInfo:
    unit, show_in, capacity_field = None, "", ""
    if check.limits:
        demand, capacity = check.limits[0]
        dimension = (demand if capacity.node.type.dimension is None else capacity).node.type.definite_dimension
        unit, show_in = si_unit(dimension), usual_unit(dimension) if check.unit is None else check.unit
        field = capacity.target
        if (
            check.require.op in ("<=", ">=")
            and isinstance(field, Field)
            and field.owner == "support"
            and not field.axes
        ):
            capacity_field = ".".join(field.path) if field.origin in ("submitted", "extra") else ""
    return RuleInfo(
        id=check.name,
        title=check.title,
        group=rule_set.groups[check.name.partition(".")[0]],
        source=check.source,
        note=check.note,
        over=check.over,
        formula=written(check.require),
        unit=unit,
        show_in=show_in,
        capacity_field=capacity_field,
        has_margin=check.has_margin,
        shapes=limit_shapes.shapes_of(check),
        surplus=limit_shapes.surplus_symbol(check),
        may_only_size=limit_shapes.may_only_size(check),
        is_for_device=limit_shapes.is_for_device(check),
        has_fixed_demand=any(limit.demand.node.rows is None for limit in check.limits),
    )
