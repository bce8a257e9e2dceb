"""The kinds of quantity, each with the closed table of units that it may be typed in."""

from dataclasses import dataclass
from functools import cache, cached_property

from menshin.text import Text
from menshin.units.registry import Dimension, factor_and_dimension


@dataclass(frozen=True, eq=False)
class Kind:
    name: Text
    si: str  # the unit of reports
    usual: str  # the unit engineers read it in
    units: dict[str, str]  # spelling -> pint expression

    @cached_property
    def dimension(self) -> Dimension:
        return factor_and_dimension(next(iter(self.units.values())))[1]

    def factor(self, unit: str) -> float:
        return factor_and_dimension(self.units[unit])[0]


_FORCES = {"N": "N", "kN": "kN", "MN": "MN", "kgf": "kgf", "tf": "tf"}
_LENGTHS = {"m": "m", "cm": "cm", "mm": "mm"}


def _force_per(spelling: str, expression: str) -> dict[str, str]:
    return {
        spelling.format(force, length): expression.format(force, length) for force in _FORCES for length in _LENGTHS
    }


LENGTH = Kind(Text("length", "長さ"), "m", "mm", _LENGTHS)
AREA = Kind(Text("area", "面積"), "m2", "mm2", {f"{unit}2": f"{unit}**2" for unit in _LENGTHS})
FORCE = Kind(Text("force", "力"), "N", "kN", _FORCES)
STRESS = Kind(
    Text("stress", "応力度"),
    "Pa",
    "N/mm2",
    {"Pa": "N/m**2", "kPa": "kN/m**2", "MPa": "N/mm**2", "GPa": "kN/mm**2"} | _force_per("{}/{}2", "{}/{}**2"),
)
STIFFNESS = Kind(Text("stiffness", "剛性"), "N/m", "kN/mm", _force_per("{}/{}", "{}/{}"))
ROTATIONAL_STIFFNESS = Kind(
    Text("rotational stiffness", "回転剛性"), "N*m/rad", "kN*m/rad", _force_per("{}*{}/rad", "{}*{}/rad")
)
FLEXIBILITY = Kind(Text("flexibility", "たわみ性"), "m/N", "mm/MN", _force_per("{1}/{0}", "{1}/{0}"))
MOMENT = Kind(Text("moment", "モーメント"), "N*m", "kN*m", _force_per("{}*{}", "{}*{}"))
# No built-in field has this kind. It stays because owners' inputs and formulas may use it.
DAMPING_COEFFICIENT = Kind(Text("damping coefficient", "減衰係数"), "N*s/m", "kN*s/m", _force_per("{}*s/{}", "{}*s/{}"))
BENDING_STIFFNESS = Kind(Text("bending stiffness", "曲げ剛性"), "N*m2", "kN*m2", _force_per("{}*{}2", "{}*{}**2"))
UNIT_WEIGHT = Kind(Text("unit weight", "単位体積重量"), "N/m3", "kN/m3", _force_per("{}/{}3", "{}/{}**3"))
TIME = Kind(Text("time", "時間"), "s", "s", {"s": "s"})
VELOCITY = Kind(Text("velocity", "速度"), "m/s", "m/s", {f"{unit}/s": f"{unit}/s" for unit in _LENGTHS})
ACCELERATION = Kind(
    Text("acceleration", "加速度"),
    "m/s2",
    "gal",
    {f"{unit}/s2": f"{unit}/s**2" for unit in _LENGTHS} | {"gal": "cm/s**2", "g": "g"},
)
RATIO = Kind(Text("ratio", "比"), "", "", {"": "one", "%": "percent"})
ANGLE = Kind(Text("angle", "角度"), "rad", "deg", {"rad": "rad", "deg": "deg"})
ROTATION = Kind(Text("rotation", "回転角"), "rad", "rad", RATIO.units | ANGLE.units)

KINDS = {
    kind.name.en: kind
    for kind in (
        *(LENGTH, AREA, FORCE, STRESS, STIFFNESS, FLEXIBILITY, MOMENT, ROTATIONAL_STIFFNESS, DAMPING_COEFFICIENT),
        *(BENDING_STIFFNESS, UNIT_WEIGHT, TIME, VELOCITY, ACCELERATION, RATIO, ANGLE, ROTATION),
    )
}
KIND_OF_UNIT = {unit: kind for kind in reversed(KINDS.values()) for unit in kind.units}


@cache
def kind_of(dimension: Dimension) -> Kind | None:
    return next((kind for kind in KINDS.values() if kind.dimension == dimension), None)
