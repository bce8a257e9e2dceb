"""The same lumped bridge in OpenSees, as an independent check on the solver and a yardstick for its speed."""

import math
import tempfile
import time
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

from menshin.mechanics.bridge_model import RIGID, Bilinear, Bridge, Pier, Support
from menshin.mechanics.ground_motion import Record

_GROUND, _DECK = 1, 2
# OpenSees's Viscous material has an infinite tangent at rest, where Newton's method fails. Its ViscousDamper puts a
# spring in series. This is how far that spring stretches under the force at 1 m/s.
_DAMPER_STRETCH = 1e-4
# ViscousDamper adds nothing to the tangent, so on a node with no mass at all the iteration diverges. In kg.
_TOKEN_MASS = 1000.0


@dataclass(frozen=True)
class Outcome:
    peaks: dict[str, float]  # deck_displacement, then such as P1.bearing_force
    seconds: float  # in the one call to `analyze`


def run(bridge: Bridge, record: Record, substeps: int, *, algorithm: str = "Newton") -> Outcome:
    """By Newmark's average acceleration. OpenSees's explicit integrators cannot take a node without mass."""
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(_GROUND, 0.0)
    ops.fix(_GROUND, 1)
    ops.node(_DECK, 0.0, "-mass", bridge.deck_mass)
    tags, frequency = count(10), _first_frequency(bridge)
    lines = [_add_support(support, frequency, tags) for support in bridge.supports]
    piers = [(each, line) for each, line in zip(bridge.supports, lines, strict=True) if each.has_moving_mass]
    if any(support.substructure.foundation_flexibility for support, _ in piers):
        raise ValueError("The OpenSees model does not part a pier's displacement from its foundation's.")
    ops.timeSeries("Path", 1, "-dt", record.step, "-values", *record.acceleration.tolist())
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)

    with tempfile.TemporaryDirectory() as folder:
        nodes, stretches, forces = (str(Path(folder, name)) for name in ("nodes", "stretches", "forces"))
        tops = [line for _, line in piers]
        ops.recorder("EnvelopeNode", "-file", nodes, "-precision", 10, "-node", _DECK, *tops, "-dof", 1, "disp")
        ops.recorder("EnvelopeElement", "-file", stretches, "-precision", 10, "-ele", *lines, "deformation")
        ops.recorder("EnvelopeElement", "-file", forces, "-precision", 10, "-ele", *lines, "force")
        _choose_analysis(algorithm)
        start = time.perf_counter()
        failed = ops.analyze((len(record.acceleration) - 1) * substeps, record.step / substeps)
        seconds = time.perf_counter() - start
        ops.wipe()
        if failed:
            raise RuntimeError("OpenSees did not converge.")
        at_nodes, stretch, force = (np.loadtxt(name, ndmin=2)[2].tolist() for name in (nodes, stretches, forces))

    peaks = {"deck_displacement": at_nodes[0]}
    for i, support in enumerate(bridge.supports):
        peaks |= {f"{support.id}.bearing_displacement": stretch[i], f"{support.id}.bearing_force": force[2 * i]}
    peaks |= {f"{support.id}.pier_displacement": peak for (support, _), peak in zip(piers, at_nodes[1:], strict=True)}
    return Outcome(peaks, seconds)


def _choose_analysis(algorithm: str) -> None:
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("ProfileSPD")
    ops.test("NormDispIncr", 1e-9, 200)
    ops.algorithm(algorithm)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")


def _add_support(support: Support, frequency: float, tags: count) -> int:
    """Returns the tag that the support's top node and its line's element share."""
    top, base = next(tags), support.substructure
    ops.node(top, 0.0)
    if base.stiffness == RIGID:
        ops.fix(top, 1)
    else:
        materials = [_base_material(support, tags)]
        if isinstance(base, Pier):
            ops.mass(top, base.mass)
            materials.append(_material(tags, "Elastic", 0.0, 2 * base.damping * math.sqrt(base.stiffness * base.mass)))
        elif support.damper:
            ops.mass(top, _TOKEN_MASS)
        _join(next(tags), _GROUND, top, materials, tags)

    materials = []
    if isinstance(bearing := support.bearing, Bilinear):
        initial = bearing.initial_stiffness
        hardening = bearing.post_yield_stiffness / initial
        materials.append(_material(tags, "Steel01", initial * bearing.yield_displacement, initial, hardening))
    elif bearing is not None:
        dashpot = 2 * bearing.damping * bearing.stiffness / frequency
        materials.append(_material(tags, "Elastic", bearing.stiffness, dashpot))
    if support.slider:
        materials.append(_material(tags, "Steel01", support.slider.strength, support.slider.stiffness, 0.0))
    if damper := support.damper:
        spring = damper.coefficient / _DAMPER_STRETCH
        materials.append(_material(tags, "ViscousDamper", spring, damper.coefficient, damper.exponent))
    _join(top, top, _DECK, materials, tags)
    return top


def _base_material(support: Support, tags: count) -> int:
    base = support.substructure
    if not isinstance(base, Pier) or base.yield_strength is None:
        return _material(tags, "Elastic", base.stiffness)
    strength = base.yield_strength
    if base.unloading_exponent is None:
        return _material(tags, "Steel01", strength, base.stiffness, 0.0)
    side = [strength, strength / base.stiffness, strength, 1000 * strength / base.stiffness]
    return _material(tags, "Hysteretic", *side, *(-each for each in side), 1.0, 1.0, 0.0, 0.0, base.unloading_exponent)


def _material(tags: count, kind: str, *values: float) -> int:
    ops.uniaxialMaterial(kind, tag := next(tags), *values)
    return tag


def _join(element: int, below: int, above: int, materials: list[int], tags: count) -> None:
    material = materials[0] if len(materials) == 1 else _material(tags, "Parallel", *materials)
    ops.element("zeroLength", element, below, above, "-mat", material, "-dir", 1)


def _first_frequency(bridge: Bridge) -> float:
    """From the flexibility matrix, which takes massless and rigid tops as they are. The engine goes by stiffness."""
    size = len(bridge.supports) + 1
    stiffness, masses = np.zeros((size, size)), np.zeros(size)
    masses[0] = bridge.deck_mass
    for i, support in enumerate(bridge.supports, 1):
        stiffness[np.ix_([0, i], [0, i])] += support.linear.stiffness * np.array([[1, -1], [-1, 1]])
        stiffness[i, i] += min(support.substructure.stiffness, 1e18)
        masses[i] = getattr(support.substructure, "mass", 0.0)
    return float(np.linalg.eigvals(np.linalg.inv(stiffness) * masses).real.max() ** -0.5)
