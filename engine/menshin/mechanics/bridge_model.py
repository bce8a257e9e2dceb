"""The lumped model of one vibration unit in one direction: a rigid deck, joined to each support by a bearing line."""

import math
from dataclasses import dataclass

from menshin.errors import Refusal
from menshin.text import Text

GRAVITY = 9.80665
RIGID = math.inf


@dataclass(frozen=True)
class NoAnswer:
    """What an analysis returns in place of figures that it cannot stand behind."""

    reason: Text
    missing: tuple[str, ...] = ()  # the paths of the fields that it lacked, if that is why


@dataclass(frozen=True)
class Bilinear:
    """A whole bearing line with kinematic hardening: N·K_1, N·K_2 and N·Q_d."""

    initial_stiffness: float
    post_yield_stiffness: float
    characteristic_strength: float

    def __post_init__(self) -> None:
        _require(0 <= self.post_yield_stiffness < self.initial_stiffness < math.inf, "0 ≤ K_2 < K_1")
        _require(0 <= self.characteristic_strength < math.inf, "0 ≤ Q_d")

    @property
    def yield_displacement(self) -> float:
        return self.characteristic_strength / (self.initial_stiffness - self.post_yield_stiffness)


@dataclass(frozen=True)
class Linear:
    """A whole bearing line as a spring K_B beside a dashpot 2·h_B·K_B/ω, where ω is the first mode's."""

    stiffness: float
    damping: float = 0.0

    def __post_init__(self) -> None:
        _require(0 < self.stiffness < math.inf, "0 < K_B")
        _require(0 <= self.damping < math.inf, "0 ≤ h_B")


@dataclass(frozen=True)
class Slider:
    """Elastic until it has moved by `slip`, then flat at `strength`, which is μ·R_d."""

    strength: float
    slip: float

    def __post_init__(self) -> None:
        _require(0 <= self.strength < math.inf, "0 ≤ μ·R_d")
        _require(0 < self.slip < math.inf, "0 < u_slip")

    @property
    def stiffness(self) -> float:
        return self.strength / self.slip


@dataclass(frozen=True)
class Damper:
    """A force C·|v|^a across the line. `coefficient` is the force at 1 m/s."""

    coefficient: float
    exponent: float

    def __post_init__(self) -> None:
        _require(0 <= self.coefficient < math.inf, "0 ≤ C")
        _require(0 < self.exponent < math.inf, "0 < a")


@dataclass(frozen=True)
class Abutment:
    """A spring K_S with no mass."""

    stiffness: float = RIGID

    def __post_init__(self) -> None:
        _require(self.stiffness > 0, "0 < K_S")


@dataclass(frozen=True)
class Pier:
    """A mass on the spring K_S, beside a dashpot 2·h·√(K_S·m). A pier whose K_S is RIGID never moves or yields."""

    mass: float
    stiffness: float  # K_S: the pier and its foundation in series
    damping: float
    yield_strength: float | None = None
    # RC unloads at K_S·μ^−exponent and reloads towards the other side's peak. None is steel, which does neither.
    unloading_exponent: float | None = None
    foundation_flexibility: float = 0.0  # 1/K_Fu + H²/K_Fθ, the part of 1/K_S that is not the pier's own

    def __post_init__(self) -> None:
        _require(self.stiffness > 0, "0 < K_S")
        _require(0 < self.mass < math.inf or (self.mass == 0 and self.stiffness == RIGID), "0 < W_P")
        _require(0 <= self.damping < math.inf, "0 ≤ h")
        _require(self.yield_strength is None or self.yield_strength > 0, "0 < P_y")
        _require(self.unloading_exponent is None or 0 <= self.unloading_exponent <= 1, "0 ≤ β ≤ 1 (K_S·μ^−β)")
        _require(0 <= self.foundation_flexibility <= (1 + 1e-9) / self.stiffness, "K_S ≤ K_F")


@dataclass(frozen=True)
class Support:
    id: str
    bearing: Bilinear | Linear | None
    substructure: Abutment | Pier
    slider: Slider | None = None
    damper: Damper | None = None
    equivalent: Linear | None = None  # the static method's K_B and h_B for the line, with its slider

    def __post_init__(self) -> None:
        _require(self.bearing is not None or (self.slider is not None and self.slider.strength > 0), "0 < K_B")

    @property
    def linear(self) -> Linear:
        """The line in the linear model. Without `equivalent`, it is the bearing before it yields."""
        if self.equivalent is not None:
            return self.equivalent
        if isinstance(self.bearing, Bilinear):
            return Linear(self.bearing.initial_stiffness)
        return self.bearing or Linear(self.slider.stiffness if self.slider else 0.0)

    @property
    def has_moving_mass(self) -> bool:
        return isinstance(self.substructure, Pier) and self.substructure.stiffness != RIGID


@dataclass(frozen=True)
class Bridge:
    deck_mass: float
    supports: tuple[Support, ...]

    def __post_init__(self) -> None:
        _require(0 < self.deck_mass < math.inf and len(self.supports) > 0, "0 < ΣR_d")


def pier_mass(weight: float, share: float, adjacent_weight: float = 0.0) -> float:
    """The mass at a pier's top: `share` of its own weight, and all that the next unit puts on it."""
    return (share * weight + adjacent_weight) / GRAVITY


def _require(holds: bool, condition: str) -> None:
    if not holds:
        raise Refusal(
            f"The dynamic model needs {condition}, in finite figures. Check the values it is made from.",
            f"動的解析モデルには {condition}(有限の値)が必要です。元になる入力値を確認してください。",
        )
