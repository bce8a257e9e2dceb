"""Files that a real spreadsheet has opened and saved."""

import os
import shutil
import subprocess

import pytest

from menshin.formats.design_reader import load
from menshin.formats.design_writer import write_design
from tests.formats.sheets.support import A1, P1, ROOT, Book, design_of, viaduct
from tests.formats.sheets.test_outlined_templates import filled_workbook


@pytest.mark.slow
def test_files_that_libreoffice_has_opened_and_saved(tmp_path):
    if not (soffice := shutil.which("soffice")):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("LibreOffice is not installed")
    names = ["=1+1", "001", "1-2", "－", "'a", "TRUE"]
    supports = [{"id": name, "kind": "pier", "rotation": "1/50", "min_reaction": "-5 tf"} for name in names]
    awkward, kitasaki = design_of(id="001", name="=1+1", supports=supports), load(ROOT / "examples" / "kitasaki.yaml")
    designs = {"a.xlsx": kitasaki, "b.xlsx": awkward, "c.csv": viaduct(), "d.csv": awkward}
    for name, design in designs.items():
        (tmp_path / name).write_bytes(write_design(design, name[1:]))
    book = Book()
    book.put("Dead load", P1, "=7000+600")
    book.put("Reaction for rotation", P1, '=IF(1>2,1,"")')
    book.put("Service rotation", A1, "=1/200", "# ?/???")
    book.put("Substructure damping", A1, 0.05, "0%")
    (tmp_path / "e.xlsx").write_bytes(book.saved())
    designs["e.xlsx"] = viaduct()
    (tmp_path / "f.xlsx").write_bytes(filled_workbook())
    designs["f.xlsx"] = load(tmp_path / "f.xlsx")

    command = [soffice, f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    for suffix, options in ((".xlsx", []), (".csv", ["--infilter=CSV:44,34,76,1,,1041,false,true"])):
        files = [name for name in designs if name.endswith(suffix)]
        saving = [*options, "--convert-to", "xlsx", "--outdir", "saved", *files]
        subprocess.run(command + saving, cwd=tmp_path, check=True, capture_output=True, timeout=180)

    for name, design in designs.items():
        assert load(tmp_path / "saved" / f"{name[0]}.xlsx").sha256 == design.sha256, name
