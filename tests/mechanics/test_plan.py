"""Fixed and movable lines, a deck that bends, and both directions at once."""

import math
from dataclasses import replace

import numpy as np
import pytest

from menshin.errors import Refusal
from menshin.mechanics.bridge_model import (
    RIGID,
    Abutment,
    Beam,
    Bilinear,
    Bridge,
    Damper,
    Linear,
    Pier,
    Plan,
    Slider,
    Support,
)
from menshin.mechanics.ground_motion import Record, on_one_clock
from menshin.mechanics.modes import natural_modes, spectrum_response
from menshin.mechanics.time_history.solver import simulate, simulate_in_plan, simulate_many
from tests.mechanics.samples import LEAD_RUBBER, RC, STEEL, made_up_motion, peaks_of, two_spans

pytestmark = pytest.mark.slow

ALONG = made_up_motion(duration=8.0)
ACROSS = Record(0.8 * ALONG.acceleration[::-1], ALONG.step)
REST = ALONG.scaled(0.0)
SUDDEN = Record(np.full(301, 2.0), 0.01)
SLIDER = Slider(7e5, 0.0025)


def restrained(bridge, *restraints):
    supports = []
    for support, restraint in zip(bridge.supports, restraints, strict=True):
        base = support.substructure if support.id == "P1" else replace(support.substructure, damping=0.05)
        damper = support.damper if restraint == "movable" else None
        if restraint == "elastic":
            supports.append(support)
        else:
            supports.append(Support(support.id, None, base, damper=damper, restraint=restraint))
    return replace(bridge, supports=tuple(supports))


def bending(bridge, stiffness=3e11):
    return replace(bridge, beam=Beam(tuple(bridge.deck_mass * share for share in (0.2, 0.6, 0.2)), (40, 50), stiffness))


def plan(bridge, along=("elastic",) * 3, across=("elastic",) * 3):
    return Plan(restrained(bridge, *along), bending(restrained(bridge, *across)))


PLANS = {
    "rigid deck": Plan(two_spans(), two_spans()),
    "deck that bends": plan(two_spans(STEEL)),
    "dashpots": plan(two_spans(bearing=Linear(1.5e7, 0.15))),
    "plain sliders": plan(two_spans(bearing=None, slider=SLIDER)),
    "sliders and dampers": plan(two_spans(slider=SLIDER, damper=Damper(1e6, 0.3))),
    "fixed ends": plan(two_spans(), across=("fixed", "elastic", "fixed")),
    "old bridge": plan(two_spans(), ("movable", "fixed", "movable"), ("fixed",) * 3),
    "old bridge with dampers": plan(
        two_spans(damper=Damper(1e6, 0.3)), ("movable", "fixed", "movable"), ("fixed",) * 3
    ),
    "held by a rigid abutment": plan(two_spans(), ("fixed", "fixed", "elastic"), ("elastic", "movable", "fixed")),
}


def all_peaks(response):
    return np.concatenate([peaks_of(response.longitudinal), peaks_of(response.transverse), response.resultants])


@pytest.mark.parametrize("name", PLANS)
def test_with_one_component_zero_it_is_the_one_direction_run(name):
    model = PLANS[name]
    for direction, records in (("longitudinal", (ALONG, REST)), ("transverse", (REST, ALONG))):
        both = simulate_in_plan(model, *records, substeps=8)
        alone = simulate(getattr(model, direction), ALONG, substeps=8)
        assert peaks_of(both.along(direction)) == pytest.approx(peaks_of(alone), rel=1e-6, abs=1e-9)
        assert both.resultants == pytest.approx([each.bearing_displacement for each in alone.supports], rel=1e-6)


@pytest.mark.parametrize("degrees", [30, 90, 217])
@pytest.mark.parametrize("devices", [{}, {"slider": SLIDER}, {"bearing": None, "slider": SLIDER}])
def test_turning_the_record_turns_the_answer(degrees, devices):
    # A pier yields in each direction separately, so only an elastic one is alike in every direction.
    bridge = two_spans(replace(STEEL, yield_strength=None), **devices)
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    turn = np.array([[cos, -sin], [sin, cos]])

    def orbits(ground):
        found = simulate_in_plan(
            Plan(bridge, bridge), *(Record(each, 0.01) for each in ground), history=True, substeps=4
        )
        histories = found.longitudinal.history, found.transverse.history
        return found.resultants, np.array([[each.bearing_displacement for each in h.supports] for h in histories])

    ground = np.array([ALONG.acceleration, ACROSS.acceleration])
    (peaks, paths), (turned_peaks, turned_paths) = orbits(ground), orbits(turn @ ground)
    assert min(peaks) > 0.1
    assert turned_peaks == pytest.approx(peaks, rel=1e-6)
    assert np.abs(turned_paths - np.tensordot(turn, paths, 1)).max() < 1e-6


def test_a_slider_takes_no_more_than_its_strength_in_any_direction():
    found = simulate_in_plan(PLANS["plain sliders"], ALONG, ACROSS, history=True)
    for along, across in zip(found.longitudinal.history.supports, found.transverse.history.supports, strict=True):
        assert np.hypot(along.bearing_force, across.bearing_force).max() == pytest.approx(7e5, rel=1e-9)


@pytest.mark.parametrize("name", PLANS)
def test_energy_balances_in_each_direction(name):
    found = simulate_in_plan(PLANS[name], ALONG, ACROSS, history=True)
    energies = [response.history.energy for response in (found.longitudinal, found.transverse)]
    assert max(energy.input.max() for energy in energies) > 1e5
    for energy in energies:
        held = energy.kinetic + energy.viscous + energy.bearings + energy.substructures + energy.deck
        assert np.abs(held - energy.input).max() <= 0.005 * energy.input.max()
        assert np.diff(energy.viscous).min() >= 0


@pytest.mark.parametrize("name", PLANS)
def test_halving_the_chosen_step_changes_no_peak_by_half_a_percent(name):
    chosen = simulate_in_plan(PLANS[name], ALONG, ACROSS)
    halved = simulate_in_plan(PLANS[name], ALONG, ACROSS, substeps=2 * chosen.longitudinal.substeps)
    assert all_peaks(chosen) == pytest.approx(all_peaks(halved), rel=0.005)


def test_no_answer_depends_on_the_runs_beside_it():
    short = Record(ACROSS.acceleration[:500], 0.01)
    jobs = [(model, records) for model in PLANS.values() for records in ((ALONG, ACROSS), (short, short))]
    jobs += [(model.transverse, ALONG) for model in PLANS.values()]
    assert simulate_many(jobs, substeps=8) == [simulate_many([job], substeps=8)[0] for job in jobs]


def test_a_fixed_pier_carries_the_deck_as_one_damped_oscillator():
    supports = (
        Support("A1", None, Abutment(8e8), restraint="movable"),
        Support("P1", None, Pier(2e5, 1e8, 0.05), restraint="fixed"),
    )
    end, pier = simulate(Bridge(1e6, supports), SUDDEN).supports
    root = math.sqrt(1 - 0.05**2)
    peak = 1.2e6 * 2.0 / 1e8 * (1 + math.exp(-math.pi * 0.05 / root))
    acceleration = 2.0 * (1 + math.exp(-0.05 * (math.pi - 2 * math.asin(0.05)) / root))
    assert (pier.pier_displacement, end.bearing_displacement) == pytest.approx((peak, peak), rel=1e-3)
    assert pier.bearing_force == pytest.approx(1e6 * acceleration, rel=1e-3)
    assert (pier.bearing_displacement, end.bearing_force) == (0, 0)


def test_a_movable_pier_shakes_alone_beside_rigid_supports_that_share_the_deck():
    ends = [Support(name, None, Abutment(), restraint="fixed") for name in ("A1", "A2")]
    found = simulate(
        Bridge(1e6, (ends[0], Support("P1", None, Pier(2e5, 1e8, 0), restraint="movable"), ends[1])), SUDDEN
    )
    assert found.deck_displacement == 0
    assert [each.bearing_force for each in found.supports] == pytest.approx([1e6, 0, 1e6])
    assert found.supports[1].bearing_displacement == pytest.approx(2 * 2e5 * 2.0 / 1e8, rel=1e-3)


def test_fixed_across_everywhere_each_support_shakes_alone():
    whole = bending(restrained(two_spans(), "fixed", "fixed", "fixed"), 0.0)
    together = simulate(whole, ALONG, substeps=8).supports
    for support, mass, peaks in zip(whole.supports, whole.beam.masses, together, strict=True):
        assert simulate(Bridge(mass, (support,)), ALONG, substeps=8).supports == (peaks,)


def test_a_deck_between_rigid_fixed_ends_bends_as_a_simple_beam():
    ends = [Support(name, None, Abutment(), restraint="fixed") for name in ("A1", "A2")]
    middle = Support("P1", Linear(1e7), Pier(0, RIGID, 0))
    bridge = Bridge(1e6, (ends[0], middle, ends[1]), Beam((2e5, 6e5, 2e5), (40, 60), 3e11))
    beam = 3 * 3e11 * 100 / (40**2 * 60**2)
    (mode,) = natural_modes(bridge)
    assert mode.period == pytest.approx(2 * math.pi * math.sqrt(6e5 / (beam + 1e7)))
    found, peak = simulate(bridge, SUDDEN), 2 * 6e5 * 2.0 / (beam + 1e7)
    assert found.deck_displacement == pytest.approx(peak, rel=1e-3)
    forces = [2e5 * 2.0 + 0.6 * beam * peak, 1e7 * peak, 2e5 * 2.0 + 0.4 * beam * peak]
    assert [each.bearing_force for each in found.supports] == pytest.approx(forces, rel=1e-3)
    with pytest.raises(Refusal, match="A1, A2: a rigid fixed support"):
        spectrum_response(bridge, lambda period, damping: 1.0)


def test_a_very_stiff_deck_on_a_symmetric_bridge_is_the_rigid_one():
    end = Support("A", Bilinear(3e7, 5e6, 3e5), Abutment(8e8))
    rigid = Bridge(2e6, (end, Support("P", LEAD_RUBBER, RC), end))
    stiff = replace(rigid, beam=Beam((4e5, 1.2e6, 4e5), (40, 40), 1e15))
    assert peaks_of(simulate(stiff, ALONG)) == pytest.approx(peaks_of(simulate(rigid, ALONG)), rel=0.005)


# From OpenSees 3.7.1, through benchmarks/opensees_model.py at a step of 0.0005 s. Along, then across: P1's bearing
# and pier displacements. Then A2's bearing displacement along.
OPENSEES = {
    "deck that bends": (0.36929, 0.15112, 0.30537, 0.096922, 0.418),
    "sliders and dampers": (0.14114, 0.036788, 0.14616, 0.061008, 0.16942),
    "fixed ends": (0.33223, 0.13532, 0.286, 0.060026, 0.41341),
}


@pytest.mark.parametrize("name", OPENSEES)
def test_peaks_agree_with_opensees(name):
    found = simulate_in_plan(PLANS[name], ALONG, ACROSS)
    piers = found.longitudinal.supports[1], found.transverse.supports[1]
    ours = [peak for pier in piers for peak in (pier.bearing_displacement, pier.pier_displacement)]
    assert [*ours, found.longitudinal.supports[2].bearing_displacement] == pytest.approx(OPENSEES[name], rel=0.01)


def test_a_deck_that_is_free_to_turn_is_refused():
    with pytest.raises(Refusal, match="free to slide or turn"):
        bending(restrained(two_spans(), "movable", "fixed", "movable"))


def test_components_of_different_steps_and_lengths_are_put_on_one_clock():
    coarse, fine = on_one_clock(Record(np.array([0.0, 2.0, 4.0]), 0.02), Record(np.ones(3), 0.01))
    assert (coarse.step, fine.step) == (0.01, 0.01)
    assert (coarse.acceleration.tolist(), fine.acceleration.tolist()) == ([0, 1, 2, 3, 4], [1, 1, 1, 0, 0])
    with pytest.raises(Refusal, match="differ too much"):
        on_one_clock(Record(np.ones(10_000), 0.1), Record(np.ones(3), 0.0001))
