"""What the HTML report says."""

import json
import os
import subprocess
import sys

import pytest

from menshin.reports.html import page, render_html, sheet
from menshin.reports.html.section import Section
from menshin.results.location import Location
from menshin.results.rows import Waiver
from tests.reports import samples
from tests.reports.samples import checked, data_of, example, faulty, parsed

pytestmark = pytest.mark.slow


def page_of(report, lang="en"):
    """Every page that a test reads is also checked for dead links, repeated ids and outside assets."""
    document = parsed(render_html(report, lang))
    elements = list(document.all())
    ids = [element.attributes["id"] for element in elements if "id" in element.attributes]
    assert len(ids) == len(set(ids))
    links = {element.attributes["href"] for element in elements if "href" in element.attributes}
    assert links and links <= {f"#{id}" for id in ids}
    assert not {element.tag for element in elements} & {"script", "img", "link", "iframe", "object"}
    assert not [name for element in elements for name in element.attributes if name.startswith(("on", "src", "style"))]
    assert not [element for element in elements if "nan" in element.attributes.get("d", "")]
    return document


@pytest.mark.parametrize(
    ("name", "rules", "lang", "verdict"),
    [
        ("viaduct.yaml", None, "ja", "総合判定合格"),
        ("viaduct-faulty.json", "jra-2002", "ja", "総合判定不合格"),
        ("viaduct-faulty.json", "jra-2012", "en", "VerdictFAIL"),
        ("ramp.yaml", None, "ja", "総合判定判定不能"),
        ("kitasaki.yaml", None, "en", "VerdictINCOMPLETE"),
    ],
)
def test_the_first_page_has_the_verdict_and_both_hashes(name, rules, lang, verdict):
    report = example(name, rules)
    text = page_of(report, lang).by_id("summary").text
    assert verdict in text and report.design.sha256 in text and report.rules.sha256 in text


def test_a_failure_says_what_would_pass():
    rows = page_of(faulty()).by_id("summary").rows()
    remedy = "NG girder_end.gap of 368.5 mm or more would pass"  # (345 + 362) / 2 + 15
    assert ["Girder gap at Level 2", "A2 Type II", "368.5 mm > 300 mm", "1.23", remedy] in rows


def test_a_figure_just_over_its_limit_reads_as_over():
    document = page_of(samples.with_gap("239.999 mm"))
    assert "240 mm > 239.999 mm 1.01 NG" in document.by_id("summary").text
    assert ["Girder gap at Level 2", "NG 1.01", "", "", "", "0.80"] in document.by_id("grid").rows()
    assert "A1 NG 1.01" in document.by_id("elevation").text
    assert "1 × 225 mm + 15 mm ≤ 239.999 mm" in document.by_id("checks").text
    at_the_limit = page_of(samples.with_gap("240 mm")).by_id("grid").rows()
    assert ["Girder gap at Level 2", "1.00", "", "", "", "0.80"] in at_the_limit


def test_merged_steps_lead_to_each_supports_own_input():
    data = data_of()
    # The same 1,520 kN on one bearing as P1 and P2 have, from other inputs.
    data["supports"][3] |= {"dead_load": "6080 kN", "bearing_count": 4}
    document = page_of(checked(data))
    value = next(one for one in document.by_id("values").all("article") if "Dead load on one bearing" in one.text)
    lines = {next(line.all("span")).text: line for line in value.all("div") if "id" in line.attributes}
    assert set(lines) == {"A1, A2", "P1, P2", "P3"}
    assert "supports[P1, P2].dead_load 7,600 kN" in document.by_id(lines["P1, P2"].link("Rd")).text
    assert "supports[P3].dead_load 6,080 kN" in document.by_id(lines["P3"].link("Rd")).text


def test_the_designers_figures_stand_beside_the_recomputed_ones():
    rows = [row[1:] for row in page_of(faulty()).by_id("stated").rows()]
    assert ["Whole bridge", "I", "II", "—", "NG"] in rows
    assert ["longitudinal, Level 1", "0.7", "1", "−30.0%", "NG"] in rows
    # The rule and the field are both called stated.period.
    assert "longitudinal, Level 1 2.119 s 2.155 s −1.7% OK" in page_of(example("kitasaki.yaml")).by_id("stated").text


def test_the_drawings_carry_the_bridges_figures():
    document = page_of(faulty())
    assert len(list(document.by_id("curves").all("figure"))) == 5  # it is fixed transversely at Level 1
    assert "isolated T = 1.225 s" in document.by_id("curves").text
    assert "curve's lower bound 0.6 least k 0.4" in document.by_id("curves").text
    assert "design point (353.5 mm, 606.6 kN)" in document.by_id("loops").text  # 94 + 1.45 × 353.5


def test_waivers_show_their_state_and_hide_nothing():
    document = page_of(samples.waived())
    text = document.by_id("summary").text
    assert "VerdictFAIL" in text and "ACCEPTED" not in text
    assert "240 mm > 230 mm 1.05 NG (waived)" in text and "368.5 mm > 300 mm 1.23 NG girder_end" in text
    assert "A2 lapsed Bridge section" in text and "P1 matches nothing" in text
    accepted = samples.with_gap("230 mm").with_waivers([Waiver("gap.girder", Location("A1"), "why", "who", 0.24)])
    assert "FAIL ACCEPTED with waivers" in page_of(accepted).by_id("summary").text


def test_an_owners_set_shows_what_it_gave_up(tmp_path):
    rules = {
        "format": "menshin-rules/1",
        "id": "lax",
        "version": "1.0.0",
        "title": {"en": samples.SCRIPT, "ja": "緩い基準"},
        "extends": "jra-1996@1.0.0",
        "sources": {"own": {"en": samples.BREAKOUT, "ja": "要領"}},
        "parameters": {"gap_margin": {"source": {"text": "own", "evidence": "owner"}, "value": "5 mm"}},
        "remove": {"gap.joint": {"reason": "None."}},
    }
    (tmp_path / "lax.yaml").write_text(json.dumps(rules, ensure_ascii=False), "utf-8")
    summary = page_of(checked(data_of(), tmp_path / "lax.yaml")).by_id("summary")
    assert "lax@1.0.0, extending jra-1996@1.0.0" in summary.text
    assert "(gap.girder) relaxed" in summary.text and "(gap.joint) removed" in summary.text


def test_what_the_first_page_cannot_hold_is_counted_and_continued():
    report = example("kitasaki.yaml")
    document = page_of(report)
    first, rest = ([row for row in document.by_id(id).rows() if len(row) == 3] for id in ("summary", "continued"))
    assert f"Missing inputs → {len(rest)} more on the following pages" in document.by_id("summary").text
    fields = {path.rpartition("]")[2] for path, _ in report.missing}
    assert {row[1].rpartition("]")[2] for row in first + rest if row[2].isdigit()} == fields


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_hostile_names_stay_text(lang):
    document = page_of(samples.hostile(), lang)
    assert samples.SCRIPT in document.by_id("grid").text and samples.BREAKOUT in document.by_id("elevation").text
    assert samples.SCRIPT in document.by_id("loops").text and "a]b[{0}%s" in document.by_id("inputs").text
    assert "\\x1b[2J\\u202e" in document.text and "\x1b" not in document.text and "\u202e" not in document.text


def test_a_stored_report_has_all_that_needs_no_evaluation():
    document = page_of(samples.stored(samples.waived()))
    assert "not available" in document.by_id("summary").text
    assert "girder_end.gap of 368.5 mm or more would pass" in document.by_id("checks").text
    assert "A2 NG 1.50" in document.by_id("elevation").text
    assert ["Natural period T", "longitudinal, Type II", "1.225 s"] in document.by_id("stored").rows()


def test_one_support_and_nothing_else():
    least = {key: data_of()[key] for key in ("format", "id", "rules", "system", "directions")}
    document = page_of(checked(least | {"supports": [{"id": "P1", "kind": "pier"}]}))
    assert "P1 undetermined" in document.by_id("elevation").text and "Not drawn" in document.by_id("curves").text


def test_a_long_bridge_keeps_every_result_and_says_what_it_does_not_derive(monkeypatch):
    monkeypatch.setattr(sheet, "MOST_DERIVED", 100)
    report = checked(samples.of_length(11))
    document = page_of(report)
    assert "only the governing cases" in document.by_id("checks").text
    heads = [[cell.text for cell in head.all("th")][1:] for head in document.by_id("grid").all("thead")]
    assert tuple(heads[0] + heads[1]) == report.design.supports
    assert all(f"{name} NG" in document.by_id("elevation").text for name in report.design.supports)


def test_infinite_figures():
    data = data_of()
    data["supports"][0]["dynamic"]["bearing_displacement"]["type2"] = ["900 mm"] * 3  # the bearing is 550 mm wide
    data["supports"][4]["substructure"]["stiffness"] = "rigid"
    rows = page_of(checked(data)).by_id("grid").rows()
    assert next(row for row in rows if row[:1] == ["Buckling in the earthquake"])[1].startswith("NG ∞")


def test_further_sections_follow_the_drawings(monkeypatch):
    monkeypatch.setattr(page, "analysis_sections", lambda report, lang: [Section("more", "More", "text")])
    ids = [section.attributes["id"] for section in page_of(example("ramp.yaml")).all("section")]
    assert ids[ids.index("loops") + 1] == "more"


@pytest.mark.parametrize("format", ["html", "xlsx"])
def test_the_same_report_gives_the_same_bytes(tmp_path, format):
    command = [sys.executable, "-m", "menshin", "check", samples.EXAMPLES / "kitasaki.yaml", "--format", format]
    for seed in "12":
        subprocess.run([*command, "-o", tmp_path / seed], env=os.environ | {"PYTHONHASHSEED": seed}, check=False)
    assert (tmp_path / "1").read_bytes() == (tmp_path / "2").read_bytes()
