import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from menshin.errors import InputError
from menshin.formats.bearing_tests.loop_reader import read_loops
from menshin.mechanics.loops import LoopRecord, split_cycles


def bilinear_test(displacement):
    """K_1 = 6 kN/mm, K_2 = 1 kN/mm and Q_d = 100 kN."""
    core, forces = 0.0, []
    for moved, place in zip(np.diff(displacement, prepend=0), displacement, strict=True):
        core = min(1e5, max(-1e5, core + 5e6 * moved))
        forces.append(core + 1e6 * place)
    return LoopRecord(displacement, np.array(forces))


def sine(cycles, phase=0.0, points=400):
    return np.sin(np.linspace(0, 2 * np.pi * cycles, round(points * cycles) + 1) + phase)


def test_a_bilinear_loop_gives_its_closed_form():
    first, *later = split_cycles(bilinear_test(0.2 * sine(3)))
    assert len(later) == 2
    area = 4 * 1e5 * (0.2 - 0.02)
    for cycle in later:
        assert (cycle.amplitude, cycle.stiffness, cycle.residual_displacement) == pytest.approx((0.2, 1.5e6, 0.1))
        assert (cycle.energy, cycle.damping) == pytest.approx((area, area / (2 * math.pi * 3e5 * 0.2)), rel=1e-3)
    assert first.energy == pytest.approx(area - 1e5 * 0.02 / 2, rel=1e-3)


@pytest.mark.parametrize(
    ("displacement", "amplitudes"),
    [
        (-0.2 * sine(2), [0.2, 0.2]),
        (0.2 * sine(2.6), [0.2, 0.2]),
        (0.2 * sine(2.8), [0.2, 0.2]),
        (0.2 * sine(3, math.pi / 2), [0.2] * 3),
        (0.3 + 0.1 * sine(2), [0.1, 0.1]),
        (0.1 - 0.1 * sine(2, math.pi / 2), [0.1, 0.1]),
        (np.concatenate([size * sine(1) for size in (0.01, 0.05, 0.2, 0.05)]), [0.01, 0.05, 0.2, 0.05]),
        (np.concatenate([np.zeros(300), 0.2 * sine(1), np.zeros(300), 0.2 * sine(1), np.zeros(300)]), [0.2, 0.2]),
        (0.2 * sine(3, points=8), [0.2] * 3),
    ],
)
def test_only_whole_cycles_are_counted(displacement, amplitudes):
    assert [cycle.amplitude for cycle in split_cycles(bilinear_test(displacement))] == pytest.approx(amplitudes)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.integers(1, 6), st.floats(0, 0.015), st.integers(100, 2000), st.integers(0, 99))
def test_noise_adds_and_loses_no_cycle(count, noise, points, seed):
    u, lead = 0.2 * sine(count, points=points), sine(count, math.pi / 2, points)
    jitter = np.random.default_rng(seed).normal(0, noise, (2, len(u)))
    cycles = split_cycles(LoopRecord(u + 0.2 * jitter[0], 1e6 * u + 5e4 * lead + 2e5 * jitter[1]))
    assert [cycle.energy for cycle in cycles] == pytest.approx([math.pi * 5e4 * 0.2] * count, rel=0.1)


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda u, force: (u[:250], force[:250]), "no whole cycle"),
        (lambda u, force: (u * 0, force), "no whole cycle"),
        (lambda u, force: (u, force * 0), "no whole cycle"),
        (lambda u, force: (force, u), "order and signs"),
        (lambda u, force: (u, -force), "order and signs"),
        (lambda u, force: (u[::-1], -force[::-1]), "order and signs"),
    ],
)
def test_a_record_that_is_no_loop_is_refused(change, said):
    test = bilinear_test(0.2 * sine(2))
    with pytest.raises(InputError, match=said):
        split_cycles(LoopRecord(*change(test.displacement, test.force)))


@pytest.mark.parametrize(
    ("text", "units"),
    [
        ("1,2\n3,4\n", "cm,tf"),
        ("2,1\n4,3\n", "ｔｆ，ｃｍ"),
        ("displacement_cm,force_tonf\n1,2\n3,4\n", None),
        ("試験 No.1\n荷重（ｔｆ）,変位（ｃｍ）\n2,1\n4,3\n", None),
        ("荷重,変位\n2,1\n4,3\n", "cm,tf"),
        ("time (s)\tx [mm]\tP [kgf]\n0\t10\t2000\n1\t30\t4000\n", None),
        ('u (mm),F (kgf)\n10.0,"2,000"\n30.0,"4,000.0"\n', None),
        ("time,disp,force\ns,cm,tf\n0,1,2\n1,3,4\n", "cm,tf"),
    ],
)
def test_units_and_columns_come_from_the_heading_or_the_option(text, units):
    test = read_loops(text.encode("cp932"), "test.csv", units=units)
    assert test.displacement == pytest.approx([0.01, 0.03])
    assert test.force == pytest.approx([2 * 9806.65, 4 * 9806.65])


@pytest.mark.parametrize(
    ("text", "units", "said"),
    [
        ("1,2\n3,4\n", None, "--units"),
        ("u (mm),F (t)\n1,2\n3,4\n", None, "no known unit of force"),
        ("u (mm),F (kN)\n1,2\n3,4\n", "cm,kN", "says cm, but the heading says mm"),
        ("time (s),F (kN)\n1,2\n3,4\n", "cm,kN", "which columns"),
        ("u (mm),F (kN),V (kN)\n1,2,9\n3,4,9\n", None, "which columns"),
        ("1,2\n3,4\n", "cm,mm", "not a length and a force"),
        ("1,2\n3,1e300\n", "cm,tf", "too large"),
    ],
)
def test_units_are_never_guessed(text, units, said):
    with pytest.raises(InputError, match=said):
        read_loops(text.encode(), "test.csv", units=units)
