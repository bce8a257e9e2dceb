"""What a verdict rests on, and how its figures read, in every form of a report."""

import csv
import io
import json

import openpyxl
import pytest

from menshin.audit.chunks import Options
from menshin.audit.runner import run_audit
from menshin.reports.html import Filing, FilingTable, render_html
from menshin.reports.phrases import comparison_of
from menshin.reports.text import render_text
from menshin.reports.workbook import render_workbook
from menshin.text import Text
from tests.cli.calls import call
from tests.helpers import DESCRIBED, SOUND, data_of, owner_set, report_of, row_of
from tests.reports.samples import FORMULA, SCRIPT, parsed, stored

PEAKS = "The dynamic peaks (not recomputed from records)"


@pytest.fixture(scope="module")
def sound():
    return report_of(data_of(SOUND))


@pytest.mark.slow
def test_a_pass_says_what_it_rests_on(sound):
    data = sound.to_dict(trace=False)
    provisional = sum(row["provisional"] for row in data["checks"])
    unchecked = sum(row["outcome"] == "not_checked" for row in data["checks"])
    assert data["counts"] == {"provisional": provisional, "not_checked": unchecked}
    head = render_text(sound).partition("\n\n")[0]
    assert PEAKS in head and f"{provisional} provisional results, {unchecked} not checked" in head
    assert "device.damper-stroke" not in render_text(sound)
    page = parsed(render_html(stored(sound), "en"))
    assert PEAKS in page.by_id("summary").text
    assert sound.rules.by_id["dynamic.plausibility"].note.en[:40] not in page.by_id("rule-dynamic.plausibility").text
    assert PEAKS in [
        row[1] for row in openpyxl.load_workbook(io.BytesIO(render_workbook(sound, "en")))["Summary"].values
    ]


def test_version_1_0_0_says_nothing_of_trust():
    report = report_of(data_of())
    assert not {"on_trust", "counts"} & set(report.to_dict(trace=False)) and "on trust" not in render_text(report)


@pytest.mark.slow
def test_the_audit_says_it_too_and_ranks_by_a_real_margin(sound, tmp_path):
    (tmp_path / "d.json").write_text(json.dumps(data_of(SOUND) | {"name": FORMULA + SCRIPT}))
    assert f"{PEAKS} 1" in call("audit", tmp_path, "-o", tmp_path / "out").stdout
    (row,) = csv.DictReader((tmp_path / "out" / "summary.csv").read_text("utf-8-sig").splitlines())
    assert "peaks" in row["on_trust"].split() and int(row["unchecked_count"]) == sound.unchecked_count
    assert row["governing_rule"] != "dynamic.waves" and float(row["utilisation"]) < 1
    assert PEAKS in (tmp_path / "out" / "index.html").read_text("utf-8")


def test_the_summary_workbook_is_in_japanese_and_engineers_units(tmp_path):
    data = data_of() | {"name": FORMULA + SCRIPT}
    data["supports"][0]["girder_end"]["gap"] = "20 cm"  # it needs 240 mm
    (tmp_path / "in.jsonl").write_text(json.dumps(data) + "\n{")
    run_audit([tmp_path], tmp_path / "first", Options(lang="ja"), 1, None)
    heads, *rows = openpyxl.load_workbook(tmp_path / "first" / "summary.xlsx")["総括"]
    short, broken = ({head.value: cell for head, cell in zip(heads, row, strict=True)} for row in rows)
    shown = [short[head].value for head in ("総合判定", "決定要因", "設計の値", "制限値", "単位", "照査比")]
    assert shown == ["不合格", "桁端部の遊間", 240, 200, "mm", 1.2]
    assert (short["橋梁名"].value, short["橋梁名"].data_type) == (FORMULA + SCRIPT, "s")
    assert broken["総合判定"].value == "読込エラー" and broken["ファイル"].value.endswith("in.jsonl:2")
    assert len(run_audit([tmp_path], tmp_path / "second", Options(), 1, None).rows) == 2


@pytest.mark.slow
def test_page_one_has_the_conditions_and_sets_sizing_apart():
    data = data_of(SOUND)
    for support in data["supports"][1:-1]:
        support["substructure"]["weight"] = "40000 kN"  # only the static method feels it
    report = report_of(data)
    filing = Filing([(Text("Sent by", "提出者"), SCRIPT)], [FilingTable(Text("Comments", "意見"), [], [[SCRIPT]])])
    page = parsed(render_html(report, "en", filing))
    first = page.by_id("summary").text
    assert all(words in first for words in ("Class B", "Zone C", "Ground II", "longitudinal, transverse", "Periods"))
    assert row_of(report, "pier.strength", "P1", "longitudinal", "type2").outcome == "warn"
    ratio, outcome = next(row for row in page.by_id("summary").rows() if "Lateral capacity of" in "".join(row[:1]))[3:]
    assert ratio.startswith("(") and outcome == "sizing only"
    assert f"Sent by: {SCRIPT}" in first and SCRIPT in page.by_id("filing").text and not list(page.all("script"))


def test_how_limits_read(tmp_path):
    limits = {"low": "4 <= n", "range": "20 <= n <= 30", "top": "1 <= n <= 2", "lift": "R_d - R_min <= R_d"}
    body = "".join(
        f"  bearing.{id}: {{{DESCRIBED}, over: [support], require: {rule}}}\n" for id, rule in limits.items()
    )
    data = data_of()
    data["bearings"]["end"]["layers"], data["supports"][0]["min_reaction"] = 3, "-40 kN"
    report = report_of(data, owner_set(tmp_path, "checks:\n" + body))
    for each in (report, stored(report)):
        assert [comparison_of(each, row_of(each, f"bearing.{id}", "A1")) for id in limits] == [
            "3 < 4 required",
            "3 < 20 required",
            "3 > 2",
            "R_min = -40 kN < 0 kN required",
        ]


def test_a_cross_check_says_which_inputs_disagree_and_the_likely_slip():
    data = data_of(SOUND)
    data["supports"][0]["girder_end"]["gap"] = "150 m"
    report = report_of(data)
    finding = render_text(report).partition("sanity.clearances")[2].partition("\n\n")[0]
    assert report.rules.by_id["sanity.clearances"].note.en.strip() in finding
    assert "[Girder gap] ≤ 1 m" in finding and "would pass" not in finding


@pytest.mark.slow
def test_the_drawings_survive_fixed_movable_and_sliding_supports():
    data = data_of(SOUND)
    data["bearings"]["steel"] = {"kind": "steel"}
    first, pier = data["supports"][:2]
    del first["bearing"]
    first["friction_coefficient"] = 0.1
    pier |= {"bearing": "steel", "restraint": {"longitudinal": "movable", "transverse": "fixed"}}
    page = parsed(render_html(report_of(data), "ja"))
    assert (
        "橋軸 可動 直角 固定" in page.by_id("elevation").text and "橋軸 弾性 直角 弾性" in page.by_id("elevation").text
    )
    assert "steel" not in page.by_id("loops").text and "すべり支承" in page.by_id("loops").text
