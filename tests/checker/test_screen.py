"""The screen, and the modal comparison: both inform, and neither decides."""

import json

import jsonschema
import pytest

import menshin
from menshin.reports.html import render_html
from menshin.reports.text import render_text
from menshin.schemas import report_schema
from tests.analyses.designs import RETROFIT, checked, example, notes_of, without_numba
from tests.helpers import EXAMPLES, VIADUCT, data_of, design_of, report_of, row_of, run

pytestmark = pytest.mark.slow


def without_peaks():
    data = example()
    del data["records"], data["bearings"]["inner"]["test"]
    return data


def others(report):
    return [row for row in report.checks if row.rule != "dynamic.screen"], report.values, report.verdict


@pytest.mark.parametrize(
    ("gap", "outcome", "words"),
    [("300 mm", "pass", "highest utilisation"), ("150 mm", "warn", "gap.girder would fail")],
)
def test_the_screen_changes_no_other_row_and_never_earns_a_pass(gap, outcome, words):
    data = without_peaks()
    data["supports"][0]["girder_end"]["gap"] = gap
    plain, screened = report_of(data), menshin.check(design_of(data), screen=True)
    assert others(screened) == others(plain)
    assert screened.verdict == "incomplete"
    assert (row_of(plain, "dynamic.screen").outcome, row_of(screened, "dynamic.screen").outcome) == (
        "not_checked",
        outcome,
    )
    assert words in notes_of(screened)
    page = render_html(screened, "en").partition("Screen with spectrum-fitted waves</h2>")[2]
    assert all("a tenth less displacement than real records" in text for text in (notes_of(screened), page))


def test_the_screen_finds_side_blocks_that_a_bending_deck_overloads():
    data = data_of(RETROFIT)
    del data["records"]
    data["supports"][0]["restraint_strength"] = "2500 kN"
    screened = menshin.check(design_of(data), screen=True)
    assert row_of(screened, "dynamic.screen").outcome == "warn"
    assert "restraint.strength would fail (A1, transverse, Type II)" in notes_of(screened)


def test_the_screen_uses_neither_submitted_peaks_nor_submitted_records(tmp_path):
    alone = row_of(menshin.check(design_of(without_peaks()), screen=True), "dynamic.screen")
    data = example()
    data["supports"][0]["dynamic"] = {"bearing_displacement": ["900 mm"] * 3}
    data["records"]["type2"][0]["scale"] = 3
    screened = checked(tmp_path, data, screen=True)
    assert row_of(screened, "dynamic.screen") == alone
    assert others(screened) == others(checked(tmp_path, data))


@pytest.mark.parametrize("rules", ["jra-1996", "jra-2012"])
def test_a_screen_that_cannot_run_does_not_pass_on_the_static_estimate(rules):
    data = without_peaks()
    data["supports"][0]["viscous_damper"] = {"exponent": 0.3, "stroke": "1 m"}
    data["supports"][0]["girder_end"]["gap"] = data["supports"][-1]["girder_end"]["gap"] = "1 m"
    row = row_of(menshin.check(design_of(data), rules, screen=True), "dynamic.screen")
    assert (row.outcome, row.missing) == ("undetermined", ("supports[A1].viscous_damper.coefficient",))


def test_an_audit_lists_the_screen_among_its_findings(tmp_path):
    data = without_peaks()
    data["supports"][0]["girder_end"]["gap"] = "150 mm"
    (tmp_path / "a.json").write_text(json.dumps(data), encoding="utf-8")
    assert run("audit", tmp_path / "a.json", "-o", tmp_path / "out", "--screen").returncode == 3
    (line,) = [
        line for line in (tmp_path / "out" / "findings.csv").read_text("utf-8-sig").splitlines() if "screen" in line
    ]
    expected = row_of(menshin.check(design_of(data), screen=True), "dynamic.screen").demand
    assert (",warn," in line, float(line.split(",")[-1])) == (True, pytest.approx(expected))


def test_without_numba_the_screen_says_what_to_install(tmp_path):
    env = without_numba(tmp_path)
    for done in (
        run("check", VIADUCT, "--screen", env=env),
        run("audit", VIADUCT, "-o", tmp_path / "o", "--screen", env=env),
    ):
        assert (done.returncode, "[dynamics]" in done.stderr) == (2, True)


def test_the_modal_comparison_stands_where_the_stiffness_ratio_warns(tmp_path):
    assert "modal_comparison" not in report_of(data_of()).to_dict()
    data = data_of(EXAMPLES / "kitasaki.yaml")
    lacking = report_of(data)
    assert "supports[P32].substructure.weight" in lacking.to_dict()["modal_comparison"][0]["missing"]
    assert "supports[P26].substructure.weight" in render_text(lacking).partition("Modes beside")[2]
    for support in data["supports"]:
        support["substructure"]["weight"] = "180 tf"
    (tmp_path / "k.json").write_text(json.dumps(data), encoding="utf-8")
    found = json.loads(run("check", tmp_path / "k.json", "--format", "json", env=without_numba(tmp_path)).stdout)
    for each in (found, lacking.to_dict()):
        jsonschema.validate(each, report_schema())
    first = found["modal_comparison"][0]
    assert first["static_period"] < first["rayleigh_period"] < first["modes"][0]["period"]
    assert "Share by spectrum" in render_html(report_of(data), "en")
