import math
from dataclasses import replace

import numpy as np
import pytest

from menshin.mechanics.bridge_model import Abutment, Bilinear, Bridge, Damper, Linear, NoAnswer, Pier, Slider, Support
from menshin.mechanics.equivalent_linear import METHODS, equivalent_linear, linearise
from menshin.mechanics.ground_motion import Record
from menshin.mechanics.modes import natural_modes, rayleigh_period, spectrum_response
from menshin.mechanics.spectra import response_spectrum
from menshin.mechanics.time_history.solver import simulate
from tests.mechanics.samples import RC, made_up_motion, standard_spectrum, two_spans

BEARING = Bilinear(6e7, 1e7, 1e6)
TYPE_2 = standard_spectrum("type2", "II")


def alone(bearing, **devices):
    return Bridge(1e6, (Support("A", bearing, Abutment(), **devices),))


def test_two_equal_masses_on_two_equal_springs():
    bridge = Bridge(1e6, (Support("P", Linear(4e7), Pier(1e6, 4e7, 0.0)),))
    golden, single = (1 + math.sqrt(5)) / 2, 2 * math.pi / math.sqrt(40)
    first, second = natural_modes(bridge)
    assert (first.period, second.period) == pytest.approx((single * golden, single / golden))
    assert (first.effective_mass_ratio, second.effective_mass_ratio) == pytest.approx((0.94721, 0.05279), abs=1e-5)
    assert (first.deck, first.tops[0]) == pytest.approx((1, 1 / golden))
    # The weights move the pier by 2 and the deck by 3 times m·g/k.
    assert rayleigh_period(bridge) == pytest.approx(single * math.sqrt(13 / 5))


def test_without_pier_mass_the_spectrum_gives_the_static_method():
    bridge = Bridge(1e6, (Support("A1", Linear(1e7, 0.1), Abutment()), Support("A2", Linear(6e7, 0.1), Abutment(6e7))))
    (mode,) = natural_modes(bridge)
    assert (mode.period, mode.damping) == pytest.approx((2 * math.pi / math.sqrt(40), 0.1 * 25 / 40))
    response = spectrum_response(bridge, lambda period, damping: 2.0)
    assert response.deck_displacement == pytest.approx(0.05)
    assert [each.bearing_force for each in response.supports] == pytest.approx([5e5, 1.5e6])
    for support, share in zip(response.supports, (0.25, 0.75), strict=True):
        assert (support.share, support.base_share, support.static_share) == pytest.approx((share,) * 3)


@pytest.mark.slow
def test_like_piers_take_like_shares_and_the_spectrum_nears_the_time_history():
    piers = [Support(name, Linear(2e7, 0.03), Pier(4e5, 9e7, 0.03)) for name in ("P1", "P2", "P3")]
    bridge, motion = Bridge(2e6, tuple(piers)), made_up_motion()
    modal = spectrum_response(bridge, lambda period, h: response_spectrum(motion, period, h).acceleration[0])
    assert [each.base_share for each in modal.supports] == pytest.approx([1 / 3] * 3)
    assert modal.deck_displacement == pytest.approx(simulate(bridge, motion).deck_displacement, rel=0.1)


def test_modes_stand_on_the_equivalent_stiffness_where_it_is_given():
    assert natural_modes(alone(BEARING, equivalent=Linear(1e6)))[0].period == pytest.approx(2 * math.pi)


@pytest.mark.parametrize("amplitude", [0.03, 0.1, 0.4])
def test_each_method_against_a_loop_traced_step_by_step(amplitude):
    angle = np.linspace(0, 2 * np.pi, 20001)
    u, core, forces = amplitude * np.cos(angle), 1e6, []
    for moved, place in zip(np.diff(u, prepend=u[0]), u, strict=True):
        core = min(1e6, max(-1e6, core + 5e7 * moved))
        forces.append(core + 1e7 * place)
    in_phase = np.trapezoid(forces * np.cos(angle), angle) / (np.pi * amplitude)
    for method, stiffness in zip(METHODS, (6e7, in_phase, forces[0] / amplitude), strict=True):
        spring = equivalent_linear(BEARING, amplitude, method)
        damping = np.trapezoid(forces, u) / (2 * np.pi * stiffness * amplitude**2)
        assert (spring.stiffness, spring.damping) == pytest.approx((stiffness, damping), rel=1e-4)


@pytest.mark.parametrize("method", METHODS)
def test_the_amplitude_agrees_with_the_spectrum_at_its_own_period_and_damping(method):
    result = linearise(alone(BEARING), method, TYPE_2)
    spring = equivalent_linear(BEARING, result.deck_displacement, method)
    period = 2 * math.pi * math.sqrt(1e6 / spring.stiffness)
    expected = TYPE_2(period, spring.damping) * 1e6 / spring.stiffness
    assert (result.period, result.deck_displacement) == pytest.approx((period, expected), rel=2e-3)


def test_a_line_that_never_yields_gives_the_time_history_itself():
    weak = made_up_motion(peak=0.05)
    result = linearise(alone(BEARING), "geometrical-stiffness", weak)
    assert result.deck_displacement == pytest.approx(simulate(alone(BEARING), weak).deck_displacement, rel=1e-6)


def test_sliders_and_dampers_are_linearised_to_the_same_resonant_amplitude():
    bridge = alone(Linear(4e7), slider=Slider(1e5, 0.0025), damper=Damper(6e5, 0.5))
    time = np.arange(0, 60, 0.01)
    resonant = Record(np.sin(math.sqrt(40) * time), 0.01)
    result = linearise(bridge, "dynamic-stiffness", resonant)
    assert result.deck_displacement == pytest.approx(simulate(bridge, resonant).deck_displacement, rel=0.03)


def test_a_pier_that_would_yield_is_flagged():
    for strength, flagged in ((1e6, True), (1e9, False)):
        result = linearise(two_spans(replace(RC, yield_strength=strength)), "geometrical-stiffness", TYPE_2)
        assert [each.pier_would_yield for each in result.supports] == [False, flagged, False]


def test_amplitudes_that_never_agree_give_no_answer():
    jumping = linearise(alone(BEARING), "geometrical-stiffness", lambda period, damping: 9.0 if period < 1.3 else 0.5)
    assert isinstance(jumping, NoAnswer)
