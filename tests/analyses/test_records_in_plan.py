"""Records with partners, and bridges with restraints, as `check` runs them."""

from statistics import mean

import pytest

import menshin
from menshin.reports.html import render_html
from tests.analyses.designs import RETROFIT, WITH_RECORDS, checked, example, notes_of
from tests.cli.test_dynamics import ACROSS, BOTH, answer
from tests.helpers import DESCRIBED, data_of, owner_set, row_of, value_of

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def report():
    return menshin.check(menshin.load(WITH_RECORDS))


def combined(report):
    return row_of(report, "bearing.shear-strain.combined", "A1", "type2").demand


def upper_bound(report):
    """Both directions' peaks at once, over A1's 136 mm of rubber."""
    along, across = (value_of(report, "design_displacement", "A1", d, "type2") for d in ("longitudinal", "transverse"))
    return (along**2 + across**2) ** 0.5 / 0.136


def test_a_pair_gives_the_check_what_simulate_gives(report):
    waves = [WITH_RECORDS.with_name(f"type2-{n}.txt") for n in (1, 2, 3, 1)]
    pairs = [("--record", waves[n], "--transverse-record", waves[n + 1]) for n in range(3)]
    runs = [answer("simulate", WITH_RECORDS, *BOTH, *pair)["supports"][0] for pair in pairs]
    assert combined(report) == pytest.approx(mean(run["bearing_displacement"] for run in runs) / 0.136)
    across = mean(run["transverse"]["bearing_displacement"] for run in runs)
    assert value_of(report, "design_displacement", "A1", "transverse", "type2") == pytest.approx(across)
    assert combined(report) < 0.95 * upper_bound(report)


def test_the_page_draws_each_bearings_orbit_against_its_circle(report):
    page = render_html(report, "en")
    assert [page.count(f"250% strain: {radius} mm") for radius in (340, 402.5)] == [1, 1]


def test_a_weak_partner_earns_no_pass(tmp_path):
    data = example()
    data["records"]["type2"][0]["transverse"]["scale"] = 0.5
    failed = [row for row in checked(tmp_path, data).checks if row.outcome == "fail"]
    assert [(row.rule, row.at.key) for row in failed] == [("dynamic.record-fit", "transverse,type2")]


def test_one_partner_for_every_record_is_one_wave_across(tmp_path):
    data = example()
    for entry in data["records"]["type2"]:
        entry["transverse"] = {"file": "type2-1.txt"}
    found = checked(tmp_path, data)
    waves = [row_of(found, "dynamic.waves", "A1", each, "type2").capacity for each in ("longitudinal", "transverse")]
    assert waves == [3, 1]
    assert combined(found) == pytest.approx(upper_bound(found))


def test_the_resultant_is_used_only_where_every_record_has_a_partner(tmp_path):
    data = example()
    data["records"]["type2"][2] = {"file": "type2-3.txt"}
    found = checked(tmp_path, data)
    assert combined(found) == pytest.approx(upper_bound(found))
    assert "the resultant peaks are not used" in notes_of(found)


def test_a_partner_for_a_direction_that_is_not_analysed_is_left_out(tmp_path):
    data = example() | {"directions": ["longitudinal"]}
    del data["transverse_fixed_at_level1"]
    assert "type2[1] type2-2.txt is for a direction that is not analysed" in notes_of(checked(tmp_path, data))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"transverse": {"file": "absent.txt"}}, r"transverse\.file.*There is no file"),
        ({"transverse": {"file": "../type2-1.txt"}}, r"transverse\.file.*outside"),
        ({"transverse": {"component": "UD"}}, "transverse.*vertical"),
        ({"transverse": {"scale": 1}}, "transverse.*Give the transverse record's file"),
        ({"direction": "longitudinal"}, "transverse.*Leave out its direction"),
    ],
)
def test_an_unusable_partner_names_its_field(tmp_path, change, words):
    data = example()
    data["records"]["type2"][1] |= change
    with pytest.raises(menshin.InputError, match=rf"records\.type2\[2\]\.{words}"):
        checked(tmp_path, data)


def test_a_fixed_end_takes_the_force_that_the_bending_deck_draws():
    waves = [RETROFIT.with_name(f"type2-{n}.txt") for n in (1, 2, 3)]
    forces = [answer("simulate", RETROFIT, *ACROSS, "--record", wave)["supports"][0]["bearing_force"] for wave in waves]
    row = row_of(menshin.check(menshin.load(RETROFIT)), "restraint.strength", "A1", "transverse", "type2")
    assert row.demand == pytest.approx(mean(forces))
    # More than the 2 g of the spectrum's plateau gives its own 1,700 kN.
    assert row.demand > 2 * 1.7e6


def retrofit():
    """With the other example's records, which the tests' folder holds."""
    return data_of(RETROFIT) | {"records": {"type2": example()["records"]["type2"]}}


def test_fixed_at_some_supports_only_a_rigid_deck_bears_nothing_out(tmp_path):
    data = retrofit()
    del data["superstructure"]["lateral_stiffness"]
    row = row_of(checked(tmp_path, data), "restraint.strength", "A1", "transverse", "type2")
    assert (row.outcome, "superstructure.lateral_stiffness" in row.missing) == ("undetermined", True)


def test_a_record_must_also_fit_at_the_period_of_the_deck_between_its_fixed_ends(tmp_path):
    # A sine of 0.2 s is strong around the abutments' period, and nothing at the deck's.
    (tmp_path / "short.txt").write_text("0\n900\n0\n-900\n" * 50, encoding="utf-8")
    data = retrofit() | {"records": {"type2": [{"file": "short.txt", "record_unit": "gal", "step": "0.05 s"}]}}
    assert row_of(checked(tmp_path, data), "dynamic.record-fit", "transverse", "type2").capacity < 0.3


def test_a_movable_end_moves_with_the_deck_and_plain_sliders_need_no_bearing(tmp_path):
    data = retrofit()
    first, *_, last = data["supports"]
    first["restraint"]["longitudinal"] = "movable"
    del first["viscous_damper"], last["viscous_damper"], last["bearing"]
    checked(tmp_path, data)
    case = ("--direction", "longitudinal", "--motion", "type2", "--record", tmp_path / "type2-1.txt")
    found = answer("simulate", tmp_path / "bridge.json", *case)
    movable, *_, sliding = found["supports"]
    assert (movable["bearing_force"], sliding["bearing_force"]) == (0, pytest.approx(0.1 * 1.7e6))
    assert movable["bearing_displacement"] == pytest.approx(found["deck_displacement"])


@pytest.mark.parametrize("edition", ["jra-2012", "jra-2012@1.0.0"])
def test_an_owners_own_is_fixed_fixes_nothing(tmp_path, edition):
    rules = owner_set(tmp_path, f"values:\n  is_fixed: {{{DESCRIBED}, formula: is_pier}}\n", edition)
    case = (WITH_RECORDS, *ACROSS, "--record", WITH_RECORDS.with_name("type2-1.txt"))
    assert answer("simulate", *case, "--rules", rules)["supports"] == answer("simulate", *case)["supports"]
