import json

import pytest
from jsonschema import Draft202012Validator

import menshin
from menshin.reports.text import render_text
from menshin.results.location import Location
from menshin.results.report import Report
from menshin.results.rule_info import RuleSetInfo
from menshin.results.stored_result import Record
from menshin.results.waiver_file import load_waivers
from tests.helpers import DATA, DESCRIBED, EXAMPLES, FAULTY, ROOT, VIADUCT, data_of, owner_set, report_of, row_of

DESIGNS = [VIADUCT, FAULTY, EXAMPLES / "kitasaki.yaml", EXAMPLES / "ramp.yaml"]


def validator(name):
    schema = json.loads((ROOT / "api_spec" / f"{name}.schema.json").read_text("utf-8"))
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


@pytest.mark.slow
@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.name)
def test_real_designs_and_reports_fit_their_schemas(path):
    validator("submission").validate(data_of(path))
    report = json.loads(menshin.check(menshin.load(path)).to_json(), parse_constant=pytest.fail)
    validator("report").validate(report)
    assert not validator("report").is_valid(report | {"verdict": "fine", "trace": {}})


def test_a_report_with_waivers_and_an_owners_set_fits_the_schema():
    report = menshin.check(menshin.load(FAULTY), DATA / "owner" / "example-roads.yaml")
    report = report.with_waivers(load_waivers(DATA / "owner" / "waivers.yaml", "viaduct-faulty", report.rules))
    data = report.to_dict(trace=False)
    validator("report").validate(data)
    assert data["waivers"] and data["rules"]["extends"] == "jra-2012@1.0.0"
    assert "bearing.plug-area" in render_text(report).partition("relaxes or removes")[2]


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.name)
def test_a_stored_result_opens_whole_without_its_rule_set(path):
    report = menshin.check(menshin.load(path))
    rules = RuleSetInfo.from_dict(json.loads(json.dumps(report.rules.as_dict())))
    assert Report(Record.unpack(report.record.pack()), rules).to_json() == report.to_json(trace=False)


def test_the_trace_reaches_the_submitted_fields():
    report = menshin.check(menshin.load(VIADUCT))
    step = report.tracer.check(row_of(report, "gap.girder", "A1", "type2"))
    assert list(map(str, step.working)) == ["c_B × u_s + L_A ≤ girder_end.gap", "1 × 225 mm + 15 mm ≤ 300 mm"]
    inputs = {found.symbol for found in report.tracer.under(step) if found.kind == "input"}
    assert {
        "supports[A1].girder_end.gap",
        "supports[P2].dead_load",
        "bearings[inner].characteristic_strength",
    } <= inputs
    assert "bearings[end].plate_thickness" not in inputs


def test_provisional_follows_the_branch_taken():
    data = data_of()
    assert not row_of(report_of(data), "pier.ductility", "P1", "longitudinal", "type2").provisional
    assert row_of(report_of(data | {"importance": "A"}), "pier.ductility", "P1", "longitudinal", "type2").provisional


def test_a_rule_that_is_itself_unconfirmed_is_provisional():
    assert row_of(report_of(data_of()), "unseating.seat-minimum", "A1").provisional


def test_the_value_that_would_pass_serves_every_rule_on_that_field():
    data = data_of()
    data["supports"][0]["girder_end"]["seat_length"] = "800 mm"
    report = report_of(data)
    remedy = report.remedy(row_of(report, "unseating.seat-length", "A1", "type2"))
    # The displacement asks for 825 mm, but the least seat is 0.7 m + 0.005 × 38 m.
    assert (remedy.path, remedy.value) == ("supports[A1].girder_end.seat_length", pytest.approx(0.89))
    data["supports"][0]["girder_end"]["seat_length"] = "890 mm"
    assert report_of(data).verdict == "pass"


def test_text_puts_the_verdict_first_then_failures_then_what_is_missing():
    data = data_of()
    data["supports"][0]["girder_end"] |= {"gap": "239.99 mm", "joint_capacity": None}
    del data["bearings"]["inner"]["shear_modulus"]
    text = render_text(report_of(data))
    landmarks = [
        "FAIL  viaduct",
        "A1 Type II: 240 mm > 239.99 mm; over by 0.01 mm (ratio 1.01)",
        "bearings[inner].shear_modulus",
        "supports[A1].girder_end.joint_capacity",
        "Passed",
        "* provisional",
        "Not covered: Foundations",
    ]
    places = [text.index(landmark) for landmark in landmarks]
    assert places == sorted(places)
    assert places[0] == 0
    assert text.count("\n") < 40


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "ja"])
def test_terminal_escapes_in_a_name_are_neutralised(lang):
    data = data_of(FAULTY) | {"name": "\x1b[2J\x9b1m\u202e\nPASS"}
    data["supports"][0]["id"] = "A\x1b]0;x\x07"
    report = report_of(data)
    for text in (render_text(report, lang, everything=True), report.to_json()):
        assert not {"\x1b", "\x9b", "\x07", "\u202e"} & set(text)
        assert "\nPASS" not in text


def test_a_direction_that_is_not_analysed_is_listed_as_not_covered():
    assert "The transverse direction" not in report_of(data_of()).to_dict(False)["not_covered"]
    assert (
        "The transverse direction"
        in report_of(data_of() | {"directions": ["longitudinal"]}).to_dict(False)["not_covered"]
    )


def test_a_skew_measured_from_the_other_side_gives_the_same_results():
    def outcome(skew):
        data = data_of()
        data["superstructure"]["skew"] = skew
        report = report_of(data)
        return row_of(report, "unseating.skew", "A1").outcome, row_of(report, "bearing.rotation", "A1").demand

    assert outcome("120 deg") == pytest.approx(outcome("60 deg"))


def test_a_rule_and_a_field_of_one_name_are_separate_steps():
    report = menshin.check(menshin.load(EXAMPLES / "kitasaki.yaml"))
    step = report.tracer.check(row_of(report, "stated.period", "longitudinal", "level1"))
    assert str(step.working.numbers) == "abs(2.119 s - 2.1552 s) ≤ 0.1 × 2.155 s"


def test_a_step_shows_the_digits_that_its_rounding_turns_on(tmp_path):
    body = f"parameters:\n  close: {{{DESCRIBED}, value: 0.204996}}\n"
    body += f"values:\n  rounded: {{{DESCRIBED}, formula: 'round_half_up(close, 0.01)'}}\n"
    step = report_of(data_of(), owner_set(tmp_path, body)).tracer.value("rounded", Location())
    assert (str(step.working.numbers), step.value) == ("round_half_up(0.204996, 0.01)", 0.2)
