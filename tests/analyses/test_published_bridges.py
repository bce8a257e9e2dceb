"""The figures of docs/validation.md that rest on assumptions. They guard against regression, and validate nothing."""

import numpy as np
import pytest

from menshin.checker.modal_appendix import modal_comparisons
from menshin.mechanics.bridge_model import GRAVITY, Bilinear, Bridge, Pier, Support
from menshin.mechanics.equivalent_linear import METHODS, linearise
from menshin.mechanics.fitted_waves import LONG, SHORT, fitted_wave
from menshin.mechanics.time_history.solver import simulate
from tests.helpers import EXAMPLES, data_of, report_of
from tests.mechanics.samples import standard_spectrum

# Q_d in tf, and K_1 and K_2 in tf/cm, from table 1 of Takahashi et al.,
# 道路橋の免震装置の等価線形化手法と特性値の設定方法について.
SIX_DEVICES = [
    (60.0, 123.2, 18.9),
    (61.1, 98.0, 19.7),
    (64.5, 46.4, 16.9),
    (49.0, 81.7, 16.9),
    (68.2, 32.0, 10.8),
    (75.9, 70.3, 15.3),
]
# Its table 4, for the last device: 13.3 cm at P1, 15.6 cm at A1 (taken as the deck's), and a period of 1.035 s.
FORCE = 75.9 + 15.3 * 13.3
PIER_STIFFNESS = FORCE / (15.6 - 13.3)
DECK_WEIGHT = 100 * GRAVITY * FORCE / 15.6 * (1.035 / (2 * np.pi)) ** 2


def on_one_pier(device):
    """The pier's 100 t and 5% damping are assumed."""
    tf = 1000 * GRAVITY
    strength, initial, later = device
    bearing = Bilinear(initial * tf * 100, later * tf * 100, strength * tf)
    return Bridge(DECK_WEIGHT * 1000, (Support("P1", bearing, Pier(1e5, PIER_STIFFNESS * tf * 100, 0.05)),))


@pytest.mark.slow
@pytest.mark.parametrize(("envelope", "recorded"), [(SHORT, (0.45, 1.12, 0.99)), (LONG, (0.54, 1.23, 1.11))])
def test_the_six_devices_give_the_ratios_that_are_documented(envelope, recorded):
    waves = [fitted_wave(standard_spectrum("type1-2002", "I"), envelope, seed) for seed in range(1, 6)]
    ratios = []
    for bridge in map(on_one_pier, SIX_DEVICES):
        nonlinear = np.mean([simulate(bridge, wave).supports[0].bearing_displacement for wave in waves])
        linear = [[linearise(bridge, m, wave).supports[0].bearing_displacement for m in METHODS] for wave in waves]
        ratios.append(np.mean(linear, axis=0) / nonlinear)
        print(f"{nonlinear * 100:.1f} cm", ratios[-1].round(2))
    assert np.mean(ratios, axis=0) == pytest.approx(recorded, abs=0.05)


def test_kitasaki_modes_give_the_figures_that_are_documented():
    # The paper's first mode has 15,640 t, which is 88.1% of everything. The piers are what its three decks leave.
    inbound, outbound, adjacent = 7392.6, 6396.9, 744.8 + 859.8
    piers = (15640 / 0.881 - inbound - outbound - adjacent) * inbound / (inbound + outbound)
    per_metre = np.array([58.0, 60.9, 51.8, 51.9, 50.4, 55.2, 47.8])
    data = data_of(EXAMPLES / "kitasaki.yaml")
    for support, weight in zip(data["supports"], piers * per_metre / per_metre.sum(), strict=True):
        support["substructure"]["weight"] = f"{weight} tf"
    level1, level2, _ = (each.result for each in modal_comparisons(report_of(data)))
    for modal in (level1, level2):
        print(modal.static_period, modal.modes[0].period, modal.modes[0].effective_mass_ratio)
    print(piers, [(round(100 * each.share, 1), round(each.bearing_force / 1e3)) for each in level1.response.supports])
    assert [level1.modes[0].period, level2.modes[0].period] == pytest.approx([2.160, 2.184], abs=0.002)
    assert level1.modes[0].effective_mass_ratio == pytest.approx(0.952, abs=0.002)
    published = [6.7, 16.8, 17.3, 17.2, 17.0, 17.5, 7.4]
    assert [100 * each.share for each in level1.response.supports] == pytest.approx(published, abs=0.7)
