"""A small pint registry. It gives factors and dimensions for our own unit names, and never sees a user's text.

Units are handed to it as objects, since setting up its parser would take a twentieth of one `check`.
"""

import math
import re
from collections import Counter
from functools import cache
from typing import Any

import pint
from pint.facets.plain.definitions import ScaleConverter, UnitDefinition
from pint.util import UnitsContainer

Dimension = UnitsContainer
DIMENSIONLESS = UnitsContainer()

# Each unit as a multiple of others.
_DEFINITIONS = {
    "m": (1, "[length]"),
    "s": (1, "[time]"),
    "N": (1, "[force]"),
    "rad": (1, "[]"),
    "one": (1, "rad"),
    "percent": (0.01, "one"),
    "deg": (math.pi / 180, "rad"),
    "mm": (0.001, "m"),
    "cm": (0.01, "m"),
    "kN": (1000, "N"),
    "MN": (1000000, "N"),
    "kgf": (9.80665, "N"),
    "tf": (9806.65, "N"),
    "g": (9.80665, "m/s**2"),
}
_FACTOR = re.compile(r"([*/]?)([A-Za-z[\]]+)(?:\*\*([0-9]))?")


def _powers(expression: str) -> UnitsContainer:
    powers: Counter[str] = Counter()
    for sign, name, power in _FACTOR.findall(expression):
        powers[name] += int(power or 1) * (-1 if sign == "/" else 1)
    return UnitsContainer({name: power for name, power in powers.items() if power})


@cache
def _registry() -> Any:
    registry: Any = pint.UnitRegistry(None, cache_folder=None)
    for name, (scale, of) in _DEFINITIONS.items():
        registry.define(UnitDefinition(name, None, (), ScaleConverter(scale), _powers(of)))
    return registry


@cache
def factor_and_dimension(expression: str) -> tuple[float, Dimension]:
    """For an expression such as `kN/mm**2`: its size in N, m and s, and its dimension."""
    registry = _registry()
    unit = registry.Unit(_powers(expression))
    # Rounded to drop the noise of pint's repeated division: 1 N/mm² is 1e6 Pa, not 999999.9999999999.
    return float(f"{registry.get_root_units(unit)[0]:.15g}"), unit.dimensionality
