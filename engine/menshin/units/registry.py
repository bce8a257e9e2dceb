"""A small pint registry. It gives factors and dimensions for our own unit names, and never sees a user's text."""

from functools import cache
from typing import Any

import pint
from pint.util import UnitsContainer

Dimension = UnitsContainer
DIMENSIONLESS = UnitsContainer()

_DEFINITIONS = """
m = [length]
s = [time]
N = [force]
rad = []
one = 1
percent = 0.01
deg = 0.017453292519943295 * rad
mm = 0.001 * m
cm = 0.01 * m
kN = 1000 * N
MN = 1000000 * N
kgf = 9.80665 * N
tf = 9806.65 * N
g = 9.80665 * m / s ** 2
"""


@cache
def _registry() -> Any:
    return pint.UnitRegistry(_DEFINITIONS.splitlines(), cache_folder=None)


@cache
def factor_and_dimension(expression: str) -> tuple[float, Dimension]:
    """For an expression such as `kN/mm**2`: its size in N, m and s, and its dimension."""
    registry = _registry()
    unit = registry.parse_units(expression)
    # Rounded to drop the noise of pint's repeated division: 1 N/mm² is 1e6 Pa, not 999999.9999999999.
    return float(f"{registry.get_root_units(unit)[0]:.15g}"), unit.dimensionality
