"""The linear model: the same masses on K_B and K_S. Its modes, and its response to a spectrum."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from menshin.errors import Refusal
from menshin.mechanics.bridge_model import GRAVITY, RIGID, Bridge, Pier
from menshin.mechanics.ground_motion import Array

# The acceleration in m/s² at a period and a damping ratio.
DesignSpectrum = Callable[[float, float], float]


@dataclass(frozen=True)
class Mode:
    period: float
    effective_mass_ratio: float  # of the mass that can move: the deck, and the piers that are not rigid
    damping: float  # the lines' and piers' ratios, weighted by strain energy
    deck: float  # the shape, scaled so that its largest ordinate is 1. Of a deck that bends, where it moves most
    tops: tuple[float, ...]


@dataclass(frozen=True)
class SupportShare:
    id: str
    bearing_displacement: float
    bearing_force: float
    pier_displacement: float | None  # without the foundation's part; None at an abutment
    pier_force: float | None  # in the spring K_S, so with the pier's own inertia; None at an abutment
    share: float  # of the sum of the bearing forces
    base_share: float  # of the sum of the forces that reach the ground
    static_share: float  # K/ΣK, with K_B and K_S in series


@dataclass(frozen=True)
class SpectrumResponse:
    deck_displacement: float
    supports: tuple[SupportShare, ...]


def natural_modes(bridge: Bridge) -> tuple[Mode, ...]:
    """Every mode, longest period first: one for each mass of the deck and each pier that can move."""
    model = _LinearModel(bridge)
    frequencies, shapes = model.eigen()
    ratios = (model.masses @ shapes) ** 2 / model.masses.sum()
    modes = []
    for frequency, ratio, damping, shape in zip(frequencies, ratios, model.damping(shapes), shapes.T, strict=True):
        scaled = shape / shape[np.abs(shape).argmax()]
        deck, tops = max((model.decks @ scaled).tolist(), key=abs), tuple((model.tops @ scaled).tolist())
        modes.append(Mode(float(2 * math.pi / frequency), float(ratio), float(damping), deck, tops))
    return tuple(modes)


def first_frequency(bridge: Bridge) -> float:
    """In rad/s. Infinite if nothing can move."""
    model = _LinearModel(bridge)
    return float(model.eigen()[0][0]) if len(model.masses) else math.inf


def rayleigh_period(bridge: Bridge) -> float:
    """2π√(δ/g), where δ = Σw·u²/Σw·u and u is the displacement under each weight, applied sideways."""
    model = _LinearModel(bridge)
    weights = model.masses * GRAVITY
    sway = np.linalg.solve(model.stiffness, weights)
    return 2 * math.pi * math.sqrt(weights @ sway**2 / (weights @ sway) / GRAVITY)


def spectrum_response(bridge: Bridge, spectrum: DesignSpectrum) -> SpectrumResponse:
    """Peaks from every mode, each at its own damping, joined by the complete quadratic combination (CQC)."""
    if names := ", ".join(support.id for support in bridge.supports if support.holds_still):
        raise Refusal(
            f"{names}: a rigid fixed support holds mass that is in no mode. Give its real stiffness.",
            f"{names}: 剛体の固定支点が支える質量はどのモードにも含まれません。実際の剛性を記入してください。",
        )
    model = _LinearModel(bridge)
    frequencies, shapes = model.eigen()
    damping = model.damping(shapes)
    accelerations = [spectrum(float(2 * math.pi / w), float(h)) for w, h in zip(frequencies, damping, strict=True)]
    modal = shapes * (model.masses @ shapes) * accelerations / frequencies**2
    correlation = _correlation(frequencies, damping)

    def combined(by_mode: Array) -> Array:
        return np.asarray(np.sqrt(np.maximum(((by_mode @ correlation) * by_mode).sum(axis=1), 0)))

    stretch, top = combined(model.stretches @ modal), combined(model.tops @ modal)
    # A fixed line carries what its support's spring does, less the inertia of the support's own mass.
    held = combined((model.bases[:, None] - model.top_masses[:, None] * frequencies**2) * (model.tops @ modal))
    force = np.where([support.is_fixed for support in bridge.supports], held, model.lines * stretch)
    base = np.divide(top, model.flexibilities, out=force.copy(), where=model.flexibilities > 0)
    static = np.array([support.series_stiffness for support in bridge.supports])
    shares = [_shares(each) for each in (force, base, static)]
    supports = []
    for i, support in enumerate(bridge.supports):
        own = pier_force = None
        if isinstance(pier := support.substructure, Pier):
            own, pier_force = max(0.0, float(top[i] - pier.foundation_flexibility * base[i])), float(base[i])
        peaks = float(stretch[i]), float(force[i]), own, pier_force
        supports.append(SupportShare(support.id, *peaks, *(float(share[i]) for share in shares)))
    return SpectrumResponse(float(combined(modal[: len(bridge.node_masses)]).max()), tuple(supports))


class _LinearModel:
    """The unknowns are the displacements of the deck's masses and of each moving pier, less those that a rigid support
    holds. A massless or fixed top follows the deck."""

    def __init__(self, bridge: Bridge) -> None:
        supports, masses = bridge.supports, list(bridge.node_masses)
        lines = [support.linear if support.restraint == "elastic" else None for support in supports]
        self.lines = np.array([line.stiffness if line else 0.0 for line in lines], dtype=np.float64)
        self.line_damping = np.array([line.damping if line else 0.0 for line in lines])
        self.flexibilities = np.array([1 / support.substructure.stiffness for support in supports])
        self.bases = np.divide(1, self.flexibilities, out=np.zeros(len(supports)), where=self.flexibilities > 0)
        self.base_damping, self.top_masses = np.zeros(len(supports)), np.zeros(len(supports))
        tops = np.zeros((len(supports), len(masses) + sum(support.has_moving_mass for support in supports)))
        decks, is_free = np.zeros_like(tops), np.ones(tops.shape[1], dtype=np.bool_)
        for i, support in enumerate(supports):
            node, base = bridge.node_of(i), support.substructure
            decks[i, node], self.top_masses[i] = 1, base.mass if isinstance(base, Pier) else 0.0
            if support.is_fixed:
                tops[i, node], self.base_damping[i] = 1, base.damping
                masses[node] += self.top_masses[i]
                is_free[node] &= base.stiffness != RIGID
            elif support.has_moving_mass:
                tops[i, len(masses)], self.base_damping[i] = 1, base.damping
                masses.append(self.top_masses[i])
            else:
                ratio = self.lines[i] * self.flexibilities[i]
                tops[i, node] = ratio / (1 + ratio)
        self.masses = np.array(masses, dtype=np.float64)[is_free]
        self.decks, self.tops = decks.compress(is_free, axis=1), tops.compress(is_free, axis=1)
        self.stretches = self.decks - self.tops
        self.bending = self.decks.T @ bridge.beam.stiffness_matrix() @ self.decks if bridge.beam else None
        self.stiffness = (self.stretches.T * self.lines) @ self.stretches + (self.tops.T * self.bases) @ self.tops
        if self.bending is not None:
            self.stiffness += self.bending

    def eigen(self) -> tuple[Array, Array]:
        """Rising frequencies, and their shapes as columns of unit modal mass."""
        if not len(self.masses):
            raise Refusal(
                "Rigid fixed supports hold every mass still, so there are no modes. Give their real stiffness.",
                "剛体の固定支点がすべての質量を拘束するため、固有モードがありません。実際の剛性を記入してください。",
            )
        scale = 1 / np.sqrt(self.masses)
        matrix = self.stiffness * np.outer(scale, scale)
        if np.isfinite(matrix).all():
            squares, vectors = np.linalg.eigh(matrix)
            # Past this spread, rounding error in the highest frequency swamps the lowest.
            if squares[0] > 1e-12 * squares[-1]:
                return np.sqrt(squares), vectors * scale[:, None]
        raise Refusal(
            "The stiffnesses or masses differ too widely to find the modes. Give a very stiff support as rigid.",
            "剛性または質量の差が大きすぎるため、固有値解析ができません。極端に剛な下部構造は rigid としてください。",
        )

    def damping(self, shapes: Array) -> Array:
        in_lines = self.lines[:, None] * (self.stretches @ shapes) ** 2
        in_bases = self.bases[:, None] * (self.tops @ shapes) ** 2
        weighted = self.line_damping @ in_lines + self.base_damping @ in_bases
        in_deck = 0.0 if self.bending is None else ((self.bending @ shapes) * shapes).sum(axis=0)
        return np.asarray(weighted / ((in_lines + in_bases).sum(axis=0) + in_deck))


def _correlation(frequencies: Array, damping: Array) -> Array:
    """Der Kiureghian's coefficients. Like piers have almost equal periods, which a root sum of squares mishandles."""
    first = np.maximum(damping, 1e-6)[:, None]
    second, r = first.T, frequencies[None, :] / frequencies[:, None]
    above = 8 * np.sqrt(first * second) * (first + r * second) * r**1.5
    below = (1 - r**2) ** 2 + 4 * first * second * r * (1 + r**2) + 4 * (first**2 + second**2) * r**2
    return np.asarray(above / below)


def _shares(values: Array) -> Array:
    return values / (values.sum() or 1.0)
