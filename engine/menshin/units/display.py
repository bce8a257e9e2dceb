"""Figures in engineers' units, rounded for reading."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import cache

from menshin.units.kinds import KIND_OF_UNIT, kind_of
from menshin.units.registry import Dimension

DIGITS = 4
NO_FIGURE = "—"


@cache
def si_unit(dimension: Dimension) -> str:
    """The unit that reports give a figure of this dimension in."""
    if kind := kind_of(dimension):
        return kind.si
    bases = (("[force]", "N"), ("[length]", "m"), ("[time]", "s"))
    return "*".join(f"{unit}^{dimension[base]:g}".removesuffix("^1") for base, unit in bases if dimension[base])


@cache
def usual_unit(dimension: Dimension) -> str:
    kind = kind_of(dimension)
    return kind.usual if kind else si_unit(dimension)


def in_unit(value: float, unit: str) -> float:
    return value / _factor(unit)


@cache
def _factor(unit: str) -> float:
    return KIND_OF_UNIT[unit].factor(unit) if unit in KIND_OF_UNIT else 1.0


@cache
def pretty_unit(unit: str) -> str:
    return {"deg": "°"}.get(unit) or unit.replace("m2", "m²").replace("m3", "m³").replace("s2", "s²").replace("*", "·")


def number(value: float | None, digits: int = DIGITS) -> str:
    """At least `digits` significant figures, with thousands separators."""
    if value is None or math.isnan(value):
        return NO_FIGURE
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if value == 0:
        return "0"
    magnitude = math.floor(math.log10(abs(value)))
    if not -5 <= magnitude < 9:
        return f"{value:.{digits}g}"
    text = f"{value:,.{max(digits - 1 - magnitude, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def figure(value: float | None, unit: str, digits: int = DIGITS) -> str:
    """An SI value written in `unit`."""
    if value is None or not math.isfinite(value):
        return number(value)
    gap = "" if unit in ("", "%", "deg") else " "
    return number(in_unit(value, unit), digits) + gap + pretty_unit(unit)


def digits_to_tell_apart(first: float | None, second: float | None, unit: str) -> int:
    """Enough digits that a demand just over its limit does not print as equal to it."""
    if first is None or second is None or math.isclose(first, second, rel_tol=1e-9):
        return DIGITS
    return next((n for n in range(DIGITS, 13) if figure(first, unit, n) != figure(second, unit, n)), 13)


def figure_pair(demand: float | None, capacity: float | None, unit: str) -> tuple[str, str]:
    digits = digits_to_tell_apart(demand, capacity, unit)
    return figure(demand, unit, digits), figure(capacity, unit, digits)


def utilisation(ratio: float | None) -> str:
    """Two decimals, rounded up, so that 1.001 reads as 1.01."""
    if ratio is None or not math.isfinite(ratio) or abs(ratio) > 1e6:
        return number(ratio)
    return f"{math.ceil(ratio * 100 * (1 - 1e-9)) / 100:.2f}"


def figure_that_suffices(value: float, unit: str, at_least: bool = True) -> str:
    """Rounded towards the safe side, so that submitting the printed figure passes."""
    exact = Decimal(f"{in_unit(value, unit):.11g}")
    step = Decimal(1).scaleb(min(exact.adjusted() - DIGITS + 1, 0))
    rounded = exact if exact.adjusted() > 12 else exact.quantize(step, ROUND_CEILING if at_least else ROUND_FLOOR)
    return f"{number(float(rounded))} {pretty_unit(unit)}".strip()
