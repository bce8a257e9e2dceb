import math
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from menshin.errors import Refusal
from menshin.mechanics.bridge_model import (
    RIGID,
    Abutment,
    Bilinear,
    Bridge,
    Damper,
    Linear,
    NoAnswer,
    Pier,
    Slider,
    Support,
)
from menshin.mechanics.ground_motion import Record
from menshin.mechanics.time_history.solver import simulate, simulate_many
from tests.mechanics.samples import LEAD_RUBBER, RC, STEEL, made_up_motion, peaks_of, two_spans

pytestmark = pytest.mark.slow

MASS = 1e6
MOTION = made_up_motion()
SLIDER = Slider(7e5, 0.0025)
BRIDGES = {
    "rc": two_spans(RC),
    "steel": two_spans(STEEL),
    "rigid pier": two_spans(replace(RC, stiffness=RIGID)),
    "dashpots": two_spans(bearing=Linear(1.5e7, 0.15)),
    "sliders": two_spans(bearing=Linear(8e6), slider=SLIDER),
    "sliders alone": two_spans(bearing=None, slider=SLIDER),
    "damper 0.1": two_spans(damper=Damper(1e6, 0.1)),
    "damper 0.3": two_spans(slider=SLIDER, damper=Damper(1e6, 0.3)),
    "damper 2": two_spans(damper=Damper(1e6, 2.0)),
}


def alone(bearing, base=None, **devices):
    return Bridge(MASS, (Support("S", bearing, base or Abutment(), **devices),))


def steady(acceleration, seconds=2.0):
    return Record(np.full(round(seconds / 0.01) + 1, acceleration), 0.01)


def harmonic(frequency, seconds=40.0):
    return Record(np.sin(frequency * np.arange(0, seconds, 0.002)), 0.002)


def late_amplitude(series):
    return np.abs(series[-2000:]).max()


@pytest.mark.parametrize("h", [0.0, 0.05, 0.3])
def test_a_sudden_steady_acceleration_overshoots_as_in_closed_form(h):
    overshoot = math.exp(-math.pi * h / math.sqrt(1 - h * h))
    response = simulate(alone(Linear(4e7, h)), steady(2.0))
    assert response.deck_displacement == pytest.approx(MASS * 2.0 / 4e7 * (1 + overshoot), rel=5e-4)


def test_a_bilinear_line_stops_where_its_strain_energy_equals_the_work_done():
    # m·a·u = K_2·u²/2 + Q_d·(u − u_y/2), with u_y = 0.02 m.
    peak = np.roots([1e7 / 2, 1e6 - MASS * 2.0, -1e6 * 0.02 / 2]).max()
    support = simulate(alone(Bilinear(6e7, 1e7, 1e6)), steady(2.0)).supports[0]
    assert support.bearing_displacement == pytest.approx(peak, rel=5e-4)
    assert support.bearing_force == pytest.approx(1e6 + 1e7 * peak, rel=5e-4)


def test_a_massless_abutment_makes_a_softer_bilinear_line():
    initial, later = (1 / (1 / stiffness + 1 / 5e7) for stiffness in (6e7, 1e7))
    in_series = simulate(alone(Bilinear(6e7, 1e7, 1e6), Abutment(5e7)), MOTION, substeps=8)
    merged = simulate(alone(Bilinear(initial, later, 1e6 * later / 1e7)), MOTION, substeps=8)
    line = in_series.supports[0]
    assert in_series.deck_displacement == pytest.approx(merged.deck_displacement, rel=1e-8)
    assert line.bearing_displacement == pytest.approx(merged.deck_displacement - line.bearing_force / 5e7, rel=1e-8)


def test_a_dashpot_on_a_massless_abutment_reaches_the_steady_state_of_complex_stiffness():
    first = math.sqrt(1 / (1 / 4e7 + 1 / 6e7) / MASS)
    line = 4e7 + 1j * 5.0 * 2 * 0.3 * 4e7 / first
    expected = abs(MASS / (1 / (1 / line + 1 / 6e7) - MASS * 5.0**2))
    history = simulate(alone(Linear(4e7, 0.3), Abutment(6e7)), harmonic(5.0), history=True).history
    assert late_amplitude(history.deck_displacement) == pytest.approx(expected, rel=1e-3)


def test_a_deck_on_an_elastic_pier_reaches_the_steady_state_of_two_masses():
    w, line = 7.0, 4e7 + 7j * 3e6
    base = 1e8 + 7j * 2 * 0.1 * math.sqrt(1e8 * 3e5)
    deck, top = np.abs(np.linalg.solve([[line - MASS * w**2, -line], [-line, line + base - 3e5 * w**2]], [MASS, 3e5]))
    bridge = alone(Linear(4e7), Pier(3e5, 1e8, 0.1, foundation_flexibility=0.25e-8), damper=Damper(3e6, 1.0))
    history = simulate(bridge, harmonic(w), history=True).history
    assert late_amplitude(history.deck_displacement) == pytest.approx(deck, rel=1e-3)
    assert late_amplitude(history.supports[0].pier_force) == pytest.approx(1e8 * top, rel=1e-3)
    assert late_amplitude(history.supports[0].pier_displacement) == pytest.approx(0.75 * top, rel=1e-3)


@pytest.mark.parametrize("base", [Abutment(), Abutment(1e9), Pier(1e5, 1e9, 0.5)])
@pytest.mark.parametrize("exponent", [0.1, 0.3, 2.0])
def test_a_damper_reaches_its_terminal_velocity(base, exponent):
    bridge = alone(Linear(1.0), base, damper=Damper(2e6, exponent))
    deck = simulate(bridge, steady(1.8, 20.0), history=True, substeps=4).history.deck_displacement
    assert deck[-101] - deck[-1] == pytest.approx(0.9 ** (1 / exponent), rel=2e-3)


def test_a_locked_damper_carries_the_deck_without_ringing():
    response = simulate(alone(Linear(1e7), damper=Damper(5e7, 0.1)), made_up_motion(peak=2.0))
    assert response.deck_displacement < 1e-9
    assert response.supports[0].damper_force == pytest.approx(MASS * 2.0, rel=2e-3)


def test_a_rigid_pier_does_not_move_but_carries_its_own_inertia():
    support = simulate(alone(Linear(4e7), Pier(2e5, RIGID, 0.02)), steady(2.0)).supports[0]
    assert support.pier_displacement == 0
    assert support.pier_force == pytest.approx(2 * MASS * 2.0 + 2e5 * 2.0, rel=5e-4)


@pytest.mark.parametrize(("pier", "exponent"), [(RC, 0.4), (STEEL, 0.0)])
def test_a_yielded_pier_unloads_at_its_own_slope(pier, exponent):
    pulse = Record(np.interp(np.arange(0, 3, 0.001), [0, 0.3, 0.9, 1.0], [0, -4.5, -4.5, 0]), 0.001)
    support = simulate(alone(LEAD_RUBBER, pier), pulse, history=True).history.supports[0]
    top, force = support.pier_displacement, support.pier_force
    turn = top.argmax()
    later = turn + np.argmax(force[turn:] < 2e6)
    ductility = top[turn] / (4.2e6 / 1.5e8)
    assert ductility > 2
    slope = (force[turn] - force[later]) / (top[turn] - top[later])
    assert slope == pytest.approx(1.5e8 * ductility**-exponent, rel=2e-3)


@pytest.mark.parametrize("name", BRIDGES)
def test_energy_balances(name):
    energy = simulate(BRIDGES[name], MOTION, history=True).history.energy
    held = energy.kinetic + energy.viscous + energy.bearings + energy.substructures
    assert energy.input.max() > 1e6
    assert np.abs(held - energy.input).max() < 0.005 * energy.input.max()
    assert np.diff(energy.viscous).min() >= 0


@pytest.mark.parametrize("name", BRIDGES)
def test_halving_the_chosen_step_changes_no_peak_by_half_a_percent(name):
    chosen = simulate(BRIDGES[name], MOTION)
    halved = simulate(BRIDGES[name], MOTION, substeps=2 * chosen.substeps)
    assert halved.step == pytest.approx(chosen.step / 2)
    assert peaks_of(chosen) == pytest.approx(peaks_of(halved), rel=0.005)


# From OpenSees 3.7.1, through benchmarks/opensees_model.py at a step of 0.0005 s: the deck's displacement, P1's
# bearing force and pier displacement, and A2's bearing displacement.
OPENSEES = {
    "rc": (0.41905, 5.2034e6, 0.14933, 0.41137),
    "steel": (0.40523, 5.213e6, 0.15025, 0.39777),
    "dashpots": (0.34392, 4.6435e6, 0.092441, 0.33759),
    "sliders": (0.56355, 4.4404e6, 0.10674, 0.55711),
    "damper 0.1": (0.21225, 3.9357e6, 0.046379, 0.20709),
    "damper 0.3": (0.13942, 3.458e6, 0.034734, 0.13503),
}


@pytest.mark.parametrize("name", OPENSEES)
def test_peaks_agree_with_opensees(name):
    response = simulate(BRIDGES[name], MOTION)
    _, pier, abutment = response.supports
    ours = response.deck_displacement, pier.bearing_force, pier.pier_displacement, abutment.bearing_displacement
    assert ours == pytest.approx(OPENSEES[name], rel=0.01)


# What version 1.0.0 gave, whose results must not move: the deck's peak under an exactly representable record.
@pytest.mark.parametrize(
    ("name", "released"),
    [("steel", 0.4051949892989007), ("sliders", 0.56372143561671), ("damper 0.3", 0.13937070901471899)],
)
def test_the_first_releases_peaks_are_kept(name, released):
    record = Record(np.round(MOTION.acceleration * 64) / 64, 0.01)
    assert simulate(BRIDGES[name], record).deck_displacement == pytest.approx(released, rel=1e-12)


def test_the_width_of_the_vectors_changes_no_answer(monkeypatch):
    pairs = [(bridge, MOTION) for bridge in BRIDGES.values()]
    as_chosen = simulate_many(pairs)
    monkeypatch.setattr("menshin.mechanics.time_history._lanes.has_wide_vectors", lambda: False)
    assert simulate_many(pairs) == as_chosen


def test_histories_are_kept_only_on_request_and_change_no_peak():
    plain, traced = simulate(BRIDGES["rc"], MOTION), simulate(BRIDGES["rc"], MOTION, history=True)
    assert plain.history is None
    assert replace(traced, history=None) == plain
    assert traced.history.time[-1] == pytest.approx(12.0)
    assert traced.history.supports[0].pier_force is None
    for series, peaks in zip(traced.history.supports, traced.supports, strict=True):
        assert np.abs(series.bearing_force).max() == pytest.approx(peaks.bearing_force, rel=0.002)


def test_no_answer_depends_on_the_runs_beside_it_in_lanes_or_threads():
    motions = (MOTION, made_up_motion(5.0, 7.0), made_up_motion(9.0, 5.0, 0.02))
    pairs = [(bridge, motion) for bridge in BRIDGES.values() for motion in motions]
    assert simulate_many(pairs, threads=3) == [simulate(*pair) for pair in pairs]
    assert simulate_many([]) == []


@pytest.mark.parametrize(
    ("bridge", "record", "options", "reason"),
    [
        (two_spans(replace(RC, mass=1e-6)), MOTION, {}, "more steps than the limit"),
        (two_spans(replace(RC, mass=1e-300)), MOTION, {}, "more steps than the limit"),
        (two_spans(replace(RC, stiffness=1e11)), MOTION, {"substeps": 1}, "too long to be stable"),
        (BRIDGES["rc"], MOTION.scaled(1e305), {}, "did not stay finite"),
        (BRIDGES["damper 0.1"], MOTION.scaled(1e305), {}, "did not stay finite"),
        (alone(Linear(MASS * (2 * math.pi / 0.17) ** 2)), MOTION, {"max_work": 9000}, "still changed"),
    ],
)
def test_no_answer_holds_a_reason_and_no_number(bridge, record, options, reason):
    result = simulate(bridge, record, **options)
    assert isinstance(result, NoAnswer)
    assert reason in result.reason.en
    assert not result.reason.ja.isascii()


@pytest.mark.parametrize(
    "make",
    [
        lambda: Bilinear(1e7, 1e7, 1e5),
        lambda: Linear(math.nan),
        lambda: Damper(1e6, 0),
        lambda: Pier(0, 1e8, 0.02),
        lambda: Pier(1e5, 1e8, 0.02, foundation_flexibility=2e-8),
        lambda: Support("S", None, Abutment()),
        lambda: Bridge(0, BRIDGES["rc"].supports),
        lambda: Record(np.array([0, math.inf]), 0.01),
    ],
)
def test_a_meaningless_model_is_refused(make):
    with pytest.raises(Refusal):
        make()


def test_without_numba_the_package_imports_and_says_what_to_install():
    script = """
import importlib, pkgutil, sys
sys.modules["numba"] = None
import menshin.analyses, menshin.mechanics
for package in (menshin.analyses, menshin.mechanics):
    for module in pkgutil.walk_packages(package.__path__, package.__name__ + "."):
        if "._" not in module.name:
            importlib.import_module(module.name)
try:
    menshin.mechanics.time_history.solver.simulate_many([])
except menshin.errors.InputError as error:
    print(error)
"""
    assert 'pip install ".[dynamics]"' in subprocess.check_output([sys.executable, "-c", script], encoding="utf-8")
