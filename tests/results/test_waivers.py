import pytest
import yaml

from menshin.errors import InputError
from menshin.results.waiver_file import load_waivers
from tests.helpers import data_of, report_of, row_of

WHO = {"reason": "Knock-off parapet", "accepted_by": "Bridge section"}
GAP = {"rule": "gap.girder", "at": {"support": "A1", "motion": "type2"}, "demand": "240 mm", **WHO}


def waived(tmp_path, data, *waivers, rules=None, design="viaduct"):
    path = tmp_path / "waivers.yaml"
    path.write_text(yaml.safe_dump({"format": "menshin-waivers/1", "design": design, "waivers": list(waivers)}))
    report = report_of(data, rules)
    return report.with_waivers(load_waivers(path, report.design.id, report.rules))


def with_gap(gap):
    data = data_of()
    data["supports"][0]["girder_end"]["gap"] = gap
    return data


def statuses(report):
    return [result.status for result in report.waivers]


def test_a_waived_check_keeps_its_outcome_and_the_verdict_stays(tmp_path):
    report = waived(tmp_path, with_gap("230 mm"), GAP)
    row = row_of(report, "gap.girder", "A1", "type2")
    assert (row.outcome, row.waiver.accepted_by) == ("fail", "Bridge section")
    assert (report.verdict, report.accepted, statuses(report)) == ("fail", True, ["applied"])
    assert not report.with_waivers([]).accepted


def test_it_lapses_when_the_demand_grows(tmp_path):
    data = with_gap("230 mm")
    data["supports"][0]["dynamic"]["bearing_displacement"]["type2"][0] = "214.1 mm"
    report = waived(tmp_path, data, GAP)
    assert (report.accepted, statuses(report)) == (False, ["lapsed"])
    assert "240.1 mm" in report.waivers[0].detail.en


def test_it_lapses_when_a_stated_capacity_shrinks(tmp_path):
    report = waived(tmp_path, with_gap("220 mm"), GAP | {"capacity": "230 mm"})
    assert (report.accepted, statuses(report)) == (False, ["lapsed"])


def test_it_covers_only_its_own_place(tmp_path):
    assert not waived(tmp_path, with_gap("100 mm"), GAP).accepted
    assert waived(tmp_path, with_gap("100 mm"), GAP | {"at": {"support": "A1"}}).accepted


def test_it_never_settles_a_missing_input(tmp_path):
    report = waived(tmp_path, with_gap(None), GAP | {"at": {"support": "A1"}})
    assert (report.verdict, report.accepted, statuses(report)) == ("incomplete", False, ["refused"])


def test_it_settles_what_a_reviewer_must_decide(tmp_path):
    report = waived(tmp_path, data_of(), {"rule": "coverage.limit-states", **WHO}, rules="jra-2017@1.0.0")
    assert (report.verdict, report.accepted) == ("incomplete", True)


def test_a_constant_demand_cannot_grow_so_its_capacity_must_be_stated(tmp_path):
    data = data_of()
    data["supports"][0]["dynamic"]["bearing_displacement"]["type2"] = ["225 mm"] * 2
    waves = {"rule": "dynamic.waves", "at": {"support": "A1"}, "demand": 3, **WHO}
    assert statuses(waived(tmp_path, data, waves)) == ["refused"]
    assert waived(tmp_path, data, waves | {"capacity": 2}).accepted


def test_one_that_matches_nothing_is_reported(tmp_path):
    report = waived(tmp_path, data_of(), GAP, GAP | {"rule": "gap.gone"}, GAP | {"at": {"support": "P9"}})
    assert statuses(report) == ["unmatched"] * 3


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"reason": " "}, "reason"),
        ({"accepted_by": None}, "accepted_by"),
        ({"demand": None}, "demand"),
        ({"demand": "240 kN"}, "demand"),
        ({"at": {}}, "at.support"),
        ({"at": {"support": "A1", "moton": "type2"}}, "at.moton"),
    ],
)
def test_an_incomplete_waiver_is_refused(tmp_path, change, field):
    with pytest.raises(InputError, match=rf"waivers.yaml:\d+: waivers.*{field}: "):
        waived(tmp_path, with_gap("230 mm"), GAP | change)


def test_waivers_for_another_design_are_refused(tmp_path):
    with pytest.raises(InputError, match="must be for this design"):
        waived(tmp_path, with_gap("230 mm"), GAP, design="another")


def test_a_slip_of_the_unit_does_not_make_a_waiver_that_never_lapses(tmp_path):
    report = waived(tmp_path, with_gap("230 mm"), GAP | {"demand": "240 m"})
    assert (report.accepted, statuses(report)) == (False, ["refused"])


def test_it_may_name_the_direction_that_its_rule_is_pinned_to(tmp_path):
    at = {"support": "A1", "direction": "longitudinal", "motion": "type2"}
    assert waived(tmp_path, with_gap("230 mm"), GAP | {"at": at}).accepted
