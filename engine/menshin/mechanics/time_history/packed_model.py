"""Lays a bridge out as the array of records that the compiled loop works on."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from menshin.mechanics.bridge_model import RIGID, Bilinear, Bridge, Linear, Pier, Support
from menshin.mechanics.modes import first_frequency

Packed = NDArray[Any]

PEAKS = ("peak_stretch", "peak_line_force", "peak_damper_force", "peak_own", "peak_base_force")
_LINE = ("spring", "core_stiffness", "core_strength", "slider_stiffness", "slider_strength")
_VISCOUS = ("dashpot", "damper", "exponent")
_BASE = ("mass", "base_stiffness", "base_strength", "base_dashpot", "flexibility", "unloading_exponent")
_FORCES = ("core_force", "slider_force", "spring_force", "damper_force", "viscous_force", "base_force")
# `stretch` is across the line and `top` is the pier's. `half` and `older` are its velocities ½ and 1½ steps ago.
_MOTION = ("stretch", "stretch_before", "line_velocity", "top", "moved", "velocity", "half", "older", "mobility")
# For each side of an RC pier: its peak so far, its unloading slope, and where and how steeply its reloading line rises.
_SIDES = ("reach", "unloading", "origin", "reloading")
_LAYOUT = np.dtype(
    [(name, np.float64) for name in (*_LINE, *_VISCOUS, *_BASE, *_FORCES, *_MOTION, *PEAKS)]
    + [(name, np.float64, (2,)) for name in _SIDES]
    + [(name, np.bool_) for name in ("moves", "massless", "concrete")],
    align=True,
)


def pack(bridge: Bridge) -> Packed:
    """The bridge at rest."""
    has_dashpot = any(isinstance(each.bearing, Linear) and each.bearing.damping for each in bridge.supports)
    frequency = first_frequency(bridge) if has_dashpot else math.inf
    packed = np.zeros(len(bridge.supports), _LAYOUT)
    for row, support in zip(packed, bridge.supports, strict=True):
        for name, value in (_line(support, frequency) | _base(support)).items():
            row[name] = value
    return packed


def highest_frequency(packed: Packed, deck_mass: float) -> float:
    """An upper bound in rad/s, by Gershgorin's theorem, with nothing yielded and every damper locked."""
    on_deck, highest = 0.0, 0.0
    for row in packed:
        line = float(row["spring"] + row["core_stiffness"] + row["slider_stiffness"])
        base = float(row["base_stiffness"])
        if row["moves"]:
            highest = max(highest, (base + 2 * line) / float(row["mass"]))
            on_deck += 2 * line + (base if row["damper"] else 0)
        elif row["massless"]:
            on_deck += base if row["damper"] or row["dashpot"] else min(line, base)
        else:
            on_deck += line
    return math.sqrt(max(highest, on_deck / deck_mass))


def _line(support: Support, frequency: float) -> dict[str, float]:
    bearing, slider, damper = support.bearing, support.slider, support.damper
    values = {"dashpot": 0.0, "exponent": 1.0}
    if isinstance(bearing, Bilinear):
        values["spring"] = bearing.post_yield_stiffness
        values["core_stiffness"] = bearing.initial_stiffness - bearing.post_yield_stiffness
        values["core_strength"] = bearing.characteristic_strength
    elif bearing is not None:
        values["spring"] = bearing.stiffness
        values["dashpot"] = 2 * bearing.damping * bearing.stiffness / frequency
    if slider is not None:
        values |= {"slider_stiffness": slider.stiffness, "slider_strength": slider.strength}
    if damper is not None:
        values |= {"damper": damper.coefficient, "exponent": damper.exponent}
    return values


def _base(support: Support) -> dict[str, float]:
    base = support.substructure
    if base.stiffness == RIGID:
        return {"mass": base.mass} if isinstance(base, Pier) else {}
    if not isinstance(base, Pier):
        return {"massless": True, "base_stiffness": base.stiffness}
    strength = base.yield_strength or math.inf
    return {
        "moves": True,
        "mass": base.mass,
        "base_stiffness": base.stiffness,
        "base_strength": strength,
        "base_dashpot": 2 * base.damping * math.sqrt(base.stiffness * base.mass),
        "flexibility": base.foundation_flexibility,
        "concrete": base.unloading_exponent is not None and strength < math.inf,
        "unloading_exponent": base.unloading_exponent or 0.0,
        "reach": strength / base.stiffness,
        "unloading": base.stiffness,
        "reloading": base.stiffness,
    }
