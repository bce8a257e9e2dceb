"""Figures printed in the Kitasaki Viaduct paper and in a real ramp bridge's bearing calculation."""

import pytest

import menshin
from menshin.results.location import Location
from tests.helpers import DATA, EXAMPLES, row_of, value_of

KITASAKI = menshin.check(menshin.load(EXAMPLES / "kitasaki.yaml"))
RAMP = menshin.check(menshin.load(EXAMPLES / "ramp.yaml"))


def test_kitasaki_periods():
    assert value_of(KITASAKI, "period", "longitudinal", "level1") == pytest.approx(2.119, rel=0.02)
    assert value_of(KITASAKI, "period", "longitudinal", "type2") == pytest.approx(2.143, rel=0.02)


def test_kitasaki_shares_and_force():
    piers = [f"P{number}" for number in range(26, 33)]
    shares = [100 * value_of(KITASAKI, "share", pier, "longitudinal", "level1") for pier in piers]
    assert shares == pytest.approx([6.4, 17.3, 17.4, 17.0, 16.8, 17.8, 7.2], abs=0.3)
    forces = [KITASAKI.tracer.value("static_force", Location(pier, "longitudinal", "level1")).value for pier in piers]
    assert sum(forces) == pytest.approx(13_040e3, rel=0.002)


@pytest.mark.parametrize(
    ("support", "area", "first", "second", "stiffness", "stress", "strain"),
    [("PU15", 0.4616, 5.15, 4.38, 669, 4.56, 30.0), ("PR1", 0.9293, 6.28, 5.41, 1703, 5.14, 6.7)],
)
def test_ramp_bearings(support, area, first, second, stiffness, stress, strain):
    assert value_of(RAMP, "effective_area", support) == pytest.approx(area, abs=1e-4)
    assert value_of(RAMP, "primary_shape_factor", support) == pytest.approx(first, abs=0.01)
    assert value_of(RAMP, "secondary_shape_factor", support) == pytest.approx(second, abs=0.01)
    assert value_of(RAMP, "vertical_stiffness", support) / 1e6 == pytest.approx(stiffness, abs=1)
    assert row_of(RAMP, "bearing.compression", support).demand / 1e6 == pytest.approx(stress, abs=0.01)
    assert row_of(RAMP, "bearing.shear-strain.service", support).demand * 100 == pytest.approx(strain, abs=0.1)


def test_ramp_displacements_and_joint_at_level_1():
    found = [value_of(RAMP, "design_displacement", name, "longitudinal", "level1") for name in RAMP.design.supports]
    assert [1000 * each for each in found] == pytest.approx([27.7, 22.6, 20.8, 26.8], abs=0.05)
    assert 1000 * row_of(RAMP, "gap.joint", "PU15").demand == pytest.approx(236.5 / 2, abs=0.1)


def test_partial_records_are_incomplete():
    assert (KITASAKI.verdict, RAMP.verdict) == ("incomplete", "incomplete")


@pytest.mark.parametrize(
    ("name", "verdict"),
    [("half-up", "pass"), ("between-steps", "pass"), ("two-answers", "fail"), ("tall-piers", "fail")],
)
def test_edge_cases_agree_with_a_separate_implementation(name, verdict):
    assert menshin.check(menshin.load(DATA / f"{name}.json"), "jra-1996@1.0.0").verdict == verdict
