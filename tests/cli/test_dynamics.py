"""`simulate`, `modes`, `linearise` and `loop`, as they are run."""

import json
import math
from xml.etree import ElementTree

import pytest
from typer.testing import CliRunner

from menshin.cli.app import build_app
from menshin.errors import InputError
from tests.analyses.designs import CASE, RETROFIT, WITH_RECORDS, example, saved, without_numba
from tests.helpers import ROOT, data_of, run
from tests.mechanics.samples import SHARED, shared

RECORD = ("--record", WITH_RECORDS.parent / "type2-1.txt")
COMMANDS = {
    "simulate": (WITH_RECORDS, *CASE, *RECORD),
    "modes": (WITH_RECORDS, *CASE),
    "linearise": (WITH_RECORDS, *CASE, *RECORD),
    "loop": (WITH_RECORDS.parent / "inner-test.csv",),
}
ONE_SPAN = ROOT / "rules" / "jra-1996" / "1.0.0" / "one-span.design.yaml"


def call(*arguments):
    """In this process, which has the solver loaded already."""
    return CliRunner().invoke(build_app(arguments[0]), list(map(str, arguments)), catch_exceptions=False)


def answer(*arguments):
    return json.loads(call(*arguments, "--format", "json").stdout, parse_constant=pytest.fail)


@pytest.mark.parametrize("index", range(6))
def test_simulate_meets_the_opensees_peaks(tmp_path, index):
    case = json.loads(shared("cases/dynamics.json"))[index]
    record = ("--record", SHARED / "records" / case["record"], "--record-unit", case["record_unit"])
    options = ("--step", f"{case['step']}s", "--scale", case["scale"])
    found = answer("simulate", saved(tmp_path, case["design"]), *CASE, *record, *options)
    assert found["deck_displacement"] == pytest.approx(case["expected"]["deck_displacement"], rel=case["tolerance"])
    for ours, theirs in zip(found["supports"], case["expected"]["supports"], strict=True):
        assert ours["id"] == theirs.pop("id")
        assert {key: ours[key] for key in theirs} == pytest.approx(theirs, rel=case["tolerance"])


def test_sliders_and_dampers_reach_the_model(tmp_path):
    # A steady 100 gal on 4000 kN slips the sliders. By the balance of energy, P·u = K·u²/2 + F·(u − s/2).
    data = data_of(ONE_SPAN) | {"rules": "jra-1996", "bearings": {"B": {"kind": "device", "stiffness": "4 kN/mm"}}}
    for support in data["supports"]:
        support["friction_coefficient"] = 0.05
    sudden = ("--record", ONE_SPAN.with_name("sudden.record.txt"))
    found = answer("simulate", saved(tmp_path, data), *CASE, *sudden)
    net, stiffness, friction = 4e6 / 9.80665 - 2e5, 16e6, 2e5
    expected = (net + math.sqrt(net**2 + stiffness * friction * 0.0025)) / stiffness
    assert found["deck_displacement"] == pytest.approx(expected, rel=2e-3)
    assert "state no damping" in found["notes"][0]["en"]
    forces = [each["damper_force"] for each in answer("simulate", RETROFIT, *CASE, *RECORD)["supports"]]
    assert [force is not None for force in forces] == [True, False, False, True]


def test_modes_of_two_masses():
    # 10000 kN on 20 kN/mm to the ground and 25 kN/mm to a pier of 1000 kN on 100 kN/mm: ω⁴ − b·ω² + c = 0.
    deck, pier = 1e7 / 9.80665, 1e6 / 9.80665
    b, c = 45e6 / deck + 125e6 / pier, (45e6 * 125e6 - 25e6**2) / (deck * pier)
    periods = [2 * math.pi / math.sqrt((b + sign * math.sqrt(b * b - 4 * c)) / 2) for sign in (-1, 1)]
    found = answer("modes", ONE_SPAN.with_name("two-span.design.yaml"), *CASE, "--rules", "jra-1996")
    assert [mode["period"] for mode in found["modes"]] == pytest.approx(periods)
    assert sum(mode["effective_mass_ratio"] for mode in found["modes"]) == pytest.approx(1)
    assert [each["static_share"] for each in found["supports"]] == pytest.approx([0.25, 0.5, 0.25])


def test_linearise_without_a_record_uses_the_design_spectrum(tmp_path):
    data = data_of(ONE_SPAN) | {"rules": "jra-1996", "site": {"region": "C", "ground_type": "II"}}
    data["bearings"]["B"]["damping"] = "20%"
    found = answer("linearise", saved(tmp_path, data), *CASE)
    expected = 0.7 * (1.5 / 9 + 0.5) * 17.5 * 4e6 / 9.80665 / 16e6
    assert [each["deck_displacement"] for each in found["methods"]] == pytest.approx([expected] * 3)
    assert found["nonlinear"]["deck_displacement"] == pytest.approx(expected, rel=0.3)


def test_linearise_stands_beside_simulate_and_warns_of_yielding_piers():
    found = answer("linearise", *COMMANDS["linearise"])
    assert found["nonlinear"]["deck_displacement"] == answer("simulate", *COMMANDS["simulate"])["deck_displacement"]
    assert "would yield" in found["notes"][0]["en"]


def test_loop_gives_each_cycle():
    cycles = answer("loop", *COMMANDS["loop"])["cycles"]
    assert [each["stiffness"] for each in cycles] == pytest.approx([(3 + 1.03 * 230 / 180) * 1e6] * 4, rel=1e-3)
    assert cycles[1]["residual_displacement"] == pytest.approx(1.03 * 230 / 3e3, rel=1e-3)


@pytest.mark.parametrize("command", COMMANDS)
def test_plots_stand_alone_and_text_is_in_the_language_asked_for(tmp_path, command):
    text = call(command, *COMMANDS[command], "--plot", tmp_path / "a.svg", "--lang", "ja").stdout
    assert ("変位" in text or "固有周期" in text, "displacement" in text) == (True, False)
    assert len(ElementTree.parse(tmp_path / "a.svg").findall(".//{http://www.w3.org/2000/svg}title")) >= 2
    call(command, *COMMANDS[command], "--plot", tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert ("<svg" in page, "<table" in page, "http" in page, "<script" in page) == (True, True, False, False)


@pytest.mark.parametrize("command", COMMANDS)
def test_without_numba_a_command_says_what_to_install(tmp_path, command):
    done = run(command, *COMMANDS[command], env=without_numba(tmp_path))
    assert (done.returncode, done.stdout, "[dynamics]" in done.stderr) == (2, "", True)


def test_every_missing_input_is_named_at_once(tmp_path):
    data = example()
    del data["supports"][0]["dead_load"], data["bearings"]["inner"]["post_yield_stiffness"], data["site"]
    del data["supports"][2]["substructure"]["material"]
    done = call("simulate", saved(tmp_path, data), *CASE, *RECORD, "--format", "json")
    missing = ["supports[A1].dead_load", "bearings[inner].post_yield_stiffness", "supports[P2].substructure.material"]
    assert (done.exit_code, json.loads(done.stdout)["missing"][:3]) == (3, missing)
    assert "site" not in done.stderr
    assert all(path in done.stderr for path in missing)


def test_no_answer_is_exit_3_and_no_number(tmp_path):
    data = example()
    data["supports"][1]["substructure"] |= {"stiffness": "1e9 kN/mm", "weight": "1 N"}
    del data["supports"][1]["foundation"]
    done = call("simulate", saved(tmp_path, data), *CASE, *RECORD, "--plot", tmp_path / "a.svg")
    assert (done.exit_code, done.stdout, (tmp_path / "a.svg").exists()) == (3, "", False)
    assert "more steps than the limit" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("simulate", *COMMANDS["simulate"], "--component", "U-D"), "vertical"),
        (("simulate", *COMMANDS["simulate"], "--step", "2 m"), "--step"),
        (("simulate", *COMMANDS["simulate"], "--scale", "nan"), "--scale"),
        (("simulate", *COMMANDS["simulate"], "--plot", "a.png"), ".svg or .html"),
        (("modes", WITH_RECORDS, "--direction", "up", "--motion", "type2"), "--direction"),
        (("modes", RETROFIT, "--direction", "transverse", "--motion", "type2"), "not analysed"),
        (("linearise", WITH_RECORDS, *CASE, "--scale", "2"), "Give --record"),
    ],
)
def test_unusable_options_are_refused(arguments, words):
    with pytest.raises(InputError, match=words):
        call(*arguments)


@pytest.mark.parametrize("label", ["UD (gal)", "U-D[gal]", "上下動(gal)"])
def test_a_column_that_is_headed_as_vertical_is_refused(tmp_path, label):
    (tmp_path / "r.csv").write_text(f"time (s),{label}\n0,1\n0.01,2\n0.02,1\n", encoding="utf-8")
    with pytest.raises(InputError, match="vertical"):
        call("simulate", WITH_RECORDS, *CASE, "--record", tmp_path / "r.csv")
