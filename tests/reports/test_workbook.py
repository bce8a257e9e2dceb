"""The results workbook."""

import csv
import io
import shutil
import subprocess

import openpyxl
import pytest

import menshin
from menshin.reports.field_names import cell_of
from menshin.reports.workbook import render_workbook
from tests.browser import unavailable
from tests.helpers import EXAMPLES
from tests.reports import samples


def book_of(report, lang="en"):
    return openpyxl.load_workbook(io.BytesIO(render_workbook(report, lang)))


def records(sheet):
    heads, *rows = sheet.values
    return [dict(zip(heads, row, strict=True)) for row in rows]


@pytest.mark.slow
def test_checks_are_numbers_in_engineers_units_under_a_filter():
    report = samples.stored(samples.waived())
    book = book_of(report)
    assert book.sheetnames == ["Summary", "Checks", "Values", "Missing inputs", "Waivers"]
    assert records(book["Summary"])[0] == {"Item": "Verdict", "Content": "FAIL"}
    sheet = book["Checks"]
    assert sheet.freeze_panes == "C2" and sheet.auto_filter.ref == f"A1:U{len(report.checks) + 1}"
    first, last = (row for row in records(sheet) if (row["Rule"], row["Motion"]) == ("gap.girder", "Type II"))
    assert (first["Outcome"], first["Waived by"], last["Waived by"]) == ("NG", "Bridge section", None)
    assert (last["Demand"], last["Limit"], last["Unit"], last["Ratio"]) == (pytest.approx(368.5), 300, "mm", 1.23)
    assert last["Would pass"] == "girder_end.gap of 368.5 mm or more would pass"
    assert [row["Status"] for row in records(book["Waivers"])] == ["applied", "lapsed", "matches nothing"]
    area = next(row for row in records(book["Values"]) if row["Symbol"] == "A_e")
    assert (area["Value"], area["Unit"]) == (pytest.approx(550**2 - 3.14159265 * 60**2), "mm²")


def test_missing_inputs_are_named_in_japanese():
    rows = records(book_of(samples.example("ramp.yaml"), "ja")["不足入力"])
    assert {"入力項目": "桁端部の遊間", "記入箇所": "supports[AR2].girder_end.gap", "照査数": 2} in rows


@pytest.mark.slow
def test_no_cell_is_a_formula():
    cells = [cell for sheet in book_of(samples.hostile()) for row in sheet for cell in row]
    assert not [cell for cell in cells if cell.data_type == "f"]
    named = [cell for cell in cells if cell.value == samples.FORMULA]
    assert named and all(cell.quotePrefix for cell in named)


@pytest.mark.slow
def test_what_libreoffice_shows(tmp_path):
    if not (soffice := shutil.which("soffice")):
        unavailable("LibreOffice is not installed")
    (tmp_path / "near.xlsx").write_bytes(render_workbook(samples.with_gap("239.999 mm"), "en"))
    (tmp_path / "hostile.xlsx").write_bytes(render_workbook(samples.hostile(), "en"))
    as_shown = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,true,false,false,-1"
    command = [soffice, f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless", "--convert-to"]
    subprocess.run([*command, as_shown, "near.xlsx", "hostile.xlsx"], cwd=tmp_path, check=True, timeout=180)

    def shown(name):
        return list(csv.DictReader((tmp_path / f"{name}.csv").read_text("utf-8").splitlines()))

    (failure,) = (row for row in shown("near-Checks") if row["Outcome"] == "NG")
    assert (failure["Demand"], failure["Limit"], failure["Ratio"]) == ("240", "239.999", "1.01")
    assert samples.FORMULA in {row["Support"] for row in shown("hostile-Checks")}
    name = samples.FORMULA + samples.SCRIPT + "\\x1b[2J\\u202e_x0041_"
    assert {"Item": "Bridge", "Content": name} in shown("hostile-Summary")


def test_a_partly_filled_field_is_missing_at_its_empty_cells(tmp_path):
    book = openpyxl.load_workbook(EXAMPLES / "viaduct.xlsx")
    sheet = book["支点 Supports"]
    along, across = [row[8] for row in sheet if row[0].value == "降伏変位"]
    across.value = None
    book.save(tmp_path / "bridge.xlsx")
    report = menshin.check(menshin.load(tmp_path / "bridge.xlsx"))
    assert along.value == 34
    assert cell_of(report, "supports[P1].substructure.yield_displacement") == f"{sheet.title}!{across.coordinate}"
