"""How a check's two figures read to an engineer. Rules store every limit as demand ≤ capacity, whatever it says."""

import re
from typing import NamedTuple

from menshin.language.graph import Term
from menshin.rulesets.model import Check, Definition, Limit

_SIZING = "sizing_only"
# Blocks of a submission that are left out where the bridge has no such thing.
_DEVICES = frozenset({"viscous_damper", "side_blocks"})
_ARITHMETIC = frozenset({"+", "-", "*", "/"})


class LimitShape(NamedTuple):
    # Whether the stored demand is what is required, and the stored capacity what the design has.
    is_lower: bool
    # The sides that are constants. By them a stored result's figures tell which limit governed.
    demand: float | None
    capacity: float | None


def shapes_of(check: Check) -> tuple[LimitShape, ...]:
    limits, shapes = check.limits, []
    links = check.require.args if check.require.op == "and" else (check.require,)
    for n, (limit, link) in enumerate(zip(limits, links, strict=False)):
        opens_range = any(limit.capacity.node is later.demand.node for later in limits[n + 1 : n + 2])
        closes_range = n > 0 and limit.demand.node is limits[n - 1].capacity.node
        is_lower = link.op[0] == ">" or (not closes_range and (opens_range or _is_required_of(limit)))
        shapes.append(LimitShape(is_lower, *map(_constant, limit)))
    return tuple(shapes)


def _is_required_of(limit: Limit) -> bool:
    demand, capacity = limit
    if capacity.node.rows is None:
        return False
    if demand.node.rows is None:
        return True
    if capacity.op in _ARITHMETIC:
        return False
    is_period = demand.op == "name" and dict(capacity.node.type.dimension or {}) == {"[time]": 1}
    is_named_so = demand.text.startswith("least_") or capacity.text.startswith("stated.")
    return is_period or is_named_so or _is_multiple(demand)


def _is_multiple(term: Term) -> bool:
    """Such as 0.7 × D, or 2 × T_0."""
    if term.op != "*" or len(term.args) != 2:
        return False
    factor = term.args[0]
    is_parameter = isinstance(factor.target, Definition) and factor.target.kind == "parameter"
    return factor.node.rows is None or is_parameter


def _constant(term: Term) -> float | None:
    return float(term.node.detail) if term.node.op == "constant" and term.node.type.sort == "number" else None


def surplus_symbol(check: Check) -> str:
    """R_U for R_D − R_U ≤ R_D, which is R_U ≥ 0 written so that it has a ratio."""
    if len(check.limits) != 1:
        return ""
    ((demand, capacity),) = check.limits
    if demand.op != "-" or demand.args[0].node is not capacity.node or demand.args[1].op != "name":
        return ""
    surplus = demand.args[1]
    symbol = surplus.target.symbol if isinstance(surplus.target, Definition) else surplus.text
    # A small letter after a capital marks a variant, such as R_Uf, which only the derivation need tell apart.
    return symbol[:3] if re.fullmatch("[A-Z]_[A-Z][a-z]", symbol) else symbol


def may_only_size(check: Check) -> bool:
    """Whether it turns advisory because a dynamic analysis, not the static method, verifies the design."""
    if not check.advisory_when or check.severity == "advisory":
        return False
    return _rests_on_sizing(check.advisory_when)


def _rests_on_sizing(term: Term) -> bool:
    """Through conditions only, since below a figure lies the whole calculation."""
    if isinstance(term.target, Definition):
        return term.target.key == _SIZING or _rests_on_sizing(term.target.term)
    return any(arg.node.type.sort == "truth" and _rests_on_sizing(arg) for arg in term.args)


def is_for_device(check: Check) -> bool:
    """Whether it goes unchecked only for want of a device to check."""
    optional = check.optional
    asked = optional.args[0] if optional and optional.op == "or" else optional
    return bool(asked and asked.op == "given" and asked.args[0].text in _DEVICES)
