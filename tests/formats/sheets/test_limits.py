"""Files that are not what they are called, or are too large."""

import io
import subprocess
import sys
import zipfile
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from menshin.errors import InputError
from menshin.formats.design_reader import read_design
from tests.formats.sheets.support import ROOT, csv_bytes, csv_rows, problems, rezipped, viaduct, written

pytestmark = pytest.mark.slow

OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504)
SHEET = "xl/worksheets/sheet2.xml"


def message(data, file):
    (problem,) = problems(data, file)
    assert problem.file == file
    return problem.message.en


def with_rows(rows, after=""):
    return rezipped(written(".xlsx"), {SHEET: lambda xml: xml.replace("</sheetData>", f"{rows}</sheetData>{after}")})


def test_a_file_that_is_something_else():
    other = io.BytesIO()
    with zipfile.ZipFile(other, "w") as archive:
        archive.writestr("content.xml", "<a/>")
    assert "97-2003" in message(OLE, "x.xls")
    assert "97-2003" in message(OLE, "x.xlsx")
    assert "password" in message(OLE + "EncryptedPackage".encode("utf-16-le"), "x.xlsx")
    assert "such as CSV" in message(written(".csv"), "x.xlsx")
    assert "empty" in message(b"", "x.xlsx")
    assert ".ods" in message(other.getvalue(), "x.xlsx")
    assert "cut short" in message(written(".xlsx")[:5000], "x.xlsx")
    assert "no table" in message(written(".yaml"), "x.csv")
    for name in ("x.csv", "x.yaml", "x.json", "x.xls"):
        assert "rename it to .xlsx" in message(written(".xlsx"), name)


def test_a_sheet_that_only_claims_a_million_rows_is_read():
    data = with_rows('<row r="1048576"><c r="XFD1048576" s="1"/></row>')
    assert read_design(data, "x.xlsx").sha256 == viaduct().sha256


def test_the_unpacked_size_is_bounded():
    assert "unpacks to more than 50 MB" in message(with_rows(" " * (51 << 20)), "x.xlsx")


def test_the_number_of_cells_is_bounded():
    far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'
    for data, file in [
        (with_rows("<row/>" * 1_300_000), "x.xlsx"),
        (with_rows(f"<row>{'<c/>' * 1000}</row>" * 301), "x.xlsx"),
        (with_rows(far, '<mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>'), "x.xlsx"),
        (b"1," * 300_001, "x.csv"),
        (b"\n" * 2_000_000, "x.csv"),
    ]:
        assert "more than 300,000 cells" in message(data, file)


def test_entities_are_refused():
    data = rezipped(written(".xlsx"), {SHEET: lambda xml: '<!DOCTYPE worksheet [<!ENTITY a "b">]>' + xml})
    assert "damaged" in message(data, "x.xlsx")


CELLS = st.sampled_from(["", "{}", "json:{", "json:[1]", "json:{}", "同左", "〃", "1", "橋軸", "Unit", "site", "extra"])


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 999), st.integers(0, 12), CELLS | st.text(max_size=4)), max_size=8))
def test_any_edit_gives_a_design_or_a_message(edits):
    rows = csv_rows()
    for row, column, text in edits:
        rows[row % len(rows)][column : column + 1] = [text]
    with suppress(InputError):
        assert read_design(csv_bytes(rows), "x.csv").bridge.supports


def test_reading_yaml_or_json_loads_nothing_for_workbooks():
    script = (
        "import sys; from menshin.formats.design_reader import load; [load(path) for path in sys.argv[1:]];"
        "print([name for name in sys.modules if name.startswith(('openpyxl', 'menshin.sheets'))])"
    )
    paths = [ROOT / "examples" / name for name in ("viaduct.yaml", "viaduct-faulty.json")]
    assert subprocess.check_output([sys.executable, "-c", script, *paths], text=True).strip() == "[]"
