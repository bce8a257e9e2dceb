"""The fibre integration, against closed forms and against plain strips."""

import math

import numpy as np
import pytest

from menshin.mechanics.sections.bending_state import FIBRES, Limits, bending_state
from menshin.mechanics.sections.fibres import Ring, Sections

E_C, E_S, YIELD, CRUSH = 25e9, 200e9, 345e6, 24e6


def steel(strain):
    return np.clip(E_S * strain, -YIELD, YIELD)


def parabola(strain):
    share = np.clip(strain / 0.002, 0, 1)
    return CRUSH * share * (2 - share)


def solved(shapes, concrete=parabola, fibres=FIBRES):
    """Each is depth, breadth, radius, cover, face, side, axial force, the two strains, and whether it is spalled."""
    depth, breadth, radius, cover, face, side, axial, squeeze, stretch, spalled = np.array(shapes, dtype=float).T
    sections = Sections(depth, breadth, radius, (Ring(cover, face, side),))
    return bending_state(sections, axial, Limits(squeeze, stretch, spalled == 1), concrete, steel, fibres)


def test_an_elastic_cracked_rectangle_has_the_textbook_neutral_axis():
    depth, breadth, cover, area, n = 1.0, 0.6, 0.1, 0.004, E_S / E_C
    face = area / (breadth - 2 * cover)
    state = solved([(depth, breadth, 0, cover, face, 0, 0, math.inf, 0.001, 0)], lambda strain: E_C * strain)
    # b x²/2 + n A (x − c) = n A (d − x)
    x = (-2 * n * area + math.sqrt((2 * n * area) ** 2 + 2 * breadth * n * area * depth)) / breadth
    inertia = breadth * x**3 / 3 + n * area * ((x - cover) ** 2 + (0.9 - x) ** 2)
    assert state.compressed_depth[0] == pytest.approx(x)
    assert state.curvature[0] == pytest.approx(0.001 / (0.9 - x))
    assert state.moment[0] == pytest.approx(E_C * inertia * 0.001 / (0.9 - x))
    assert state.tension_steel[0] == pytest.approx(area)


def by_strips(depth, breadth, radius, cover, steel_per_length, axis, curvature, top):
    """The force, moment and tension steel of a round-ended section, with its bars walked round one by one."""
    y = np.linspace(axis, top, 20_001)
    y, thickness = (y[1:] + y[:-1]) / 2, y[1] - y[0]
    straight = depth / 2 - radius
    width = breadth - 2 * radius + 2 * np.sqrt(radius**2 - np.clip(abs(y) - straight, 0, None) ** 2)
    turn = (np.arange(20_000) + 0.5) / 20_000 * 2 * np.pi
    round_y = (radius - cover) * np.sin(turn) + straight * np.sign(np.sin(turn))
    bars = np.concatenate([round_y, straight * (turn / np.pi - 1), [depth / 2 - cover, cover - depth / 2]])
    lengths = [2 * np.pi * (radius - cover) / 20_000] * 20_000 + [4 * straight / 20_000] * 20_000
    areas = steel_per_length * np.array([*lengths, *[breadth - 2 * radius] * 2])
    forces = np.concatenate(
        [parabola(curvature * (y - axis)) * width * thickness, steel(curvature * (bars - axis)) * areas]
    )
    return forces.sum(), forces @ np.concatenate([y, bars]), areas[bars < axis].sum()


@pytest.mark.parametrize(("depth", "breadth"), [(2, 2), (2, 5), (5, 2)])
@pytest.mark.parametrize(
    ("squeeze", "stretch", "spalled"), [(0.0035, math.inf, 1), (0.01, 0.02, 1), (0.01, 0.001725, 0)]
)
def test_circles_and_ovals_are_in_equilibrium_at_the_first_limit(depth, breadth, squeeze, stretch, spalled):
    state = solved([(depth, breadth, 1, 0.15, 0.006, 0.006, 6e6, squeeze, stretch, spalled)])
    axis, top = depth / 2 - state.compressed_depth[0], depth / 2 - 0.15 * spalled
    expected = by_strips(depth, breadth, 1, 0.15, 0.006, axis, state.curvature[0], top)
    assert (6e6, state.moment[0], state.tension_steel[0]) == pytest.approx(expected, rel=3e-3)
    assert max(state.concrete_strain[0] / squeeze, state.bar_strain[0] / stretch) == pytest.approx(1)


def varied(count):
    rng = np.random.default_rng(1)
    depth, breadth, bars = rng.uniform(1.5, 7, count), rng.uniform(1.5, 7, count), rng.uniform(0.002, 0.016, count)
    radius, axial = (
        np.minimum(depth, breadth) / 2 * rng.integers(0, 2, count),
        depth * breadth * rng.uniform(0, 3e6, count),
    )
    strains = rng.uniform(0.002, 0.02, count), rng.choice([0.0017, 0.03, math.inf], count)
    return np.column_stack([depth, breadth, radius, [0.12] * count, bars, bars, axial, *strains, strains[1] > 0.01])


def test_twice_the_fibres_change_nothing_by_a_fifth_of_a_percent():
    usual, finer = (solved(varied(300), fibres=count) for count in (FIBRES, 2 * FIBRES))
    for name in ("moment", "curvature", "tension_steel"):
        assert getattr(usual, name) == pytest.approx(getattr(finer, name), rel=2e-3)


def test_a_section_gives_the_same_digits_alone_as_in_a_batch():
    shapes = varied(40)
    assert [solved([shape]).moment[0] for shape in shapes[:8]] == solved(shapes).moment[:8].tolist()


@pytest.mark.parametrize(("bars", "axial"), [(0.006, 2e8), (0, 1e6)])
def test_a_crushed_section_and_one_without_bars_have_no_answer(bars, axial):
    assert np.isnan(solved([(2, 2, 0, 0.15, bars, bars, axial, 0.0035, math.inf, 1)])).all()
