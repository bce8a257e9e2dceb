"""Blank submissions, and the commands that write files."""

import re

import pytest
import typer
from typer.testing import CliRunner

from menshin.cli import sheets as commands
from menshin.errors import InputError
from menshin.formats.design_reader import load, parse_document, read_design
from menshin.formats.design_writer import template
from menshin.formats.sheets.blank import USUAL_SPLITS
from menshin.formats.sheets.layout import spellings, tables
from menshin.submission.bridge import Bridge
from menshin.submission.catalogue import members
from tests.formats.sheets.support import GENERAL, Book, csv_rows, design_of, problems, viaduct
from tests.helpers import VIADUCT

pytestmark = pytest.mark.slow


def inputs(block=Bridge):
    for member in members(block).values():
        yield from [member] if member.input else inputs(member.block) if member.block else []


def run(*arguments):
    app = typer.Typer()
    app.command()(commands.template)
    app.command()(commands.convert)
    assert CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False).exit_code == 0


def test_every_input_has_a_row_with_its_labels_and_note():
    rows = {(row[1].rpartition(": ")[2], row[-2]) for row in csv_rows(template(".csv")) if row}
    wanted = {(one.input.en, " ".join(one.input.note[::-1])) for one in inputs()}
    assert [label for label, _ in wanted - rows] == ["Support"]  # which is the header row


def test_no_two_rows_of_a_table_share_a_label():
    for table in tables():
        labels = [key for field in table.fields for key in spellings(field.label)]
        assert len(labels) == len(set(labels))


def test_the_usual_splits_are_of_fields_that_narrow():
    narrowing = {f.key for table in tables() for f in table.fields if f.input and f.input.narrows}
    assert set(USUAL_SPLITS) <= narrowing


@pytest.mark.parametrize("suffix", [".xlsx", ".csv", ".yaml"])
def test_a_blank_template_asks_only_for_what_is_required(suffix):
    found = problems(template(suffix), f"x{suffix}")
    assert {re.sub(r"\[.*", "", problem.field) for problem in found} == {"id", "system", "directions", "supports"}
    assert all(problem.cell or problem.line for problem in found)


def test_a_filled_workbook_holds_only_what_was_typed():
    book = Book(template(".xlsx"))
    for label, value in (("Design id", "x"), ("System", "免震"), ("Directions", "橋軸")):
        book.put(label, "H", value, sheet=GENERAL)
    book.put("Supports", "H", "P1")
    book.put("Support kind", "H", "橋脚")
    assert book.read().bridge == design_of().bridge
    for wave in range(12):
        book.put("Peak bearing displacements", "H", wave * 1000, down=wave)
    peaks = book.read().bridge.supports[0].dynamic.bearing_displacement
    assert peaks == (None, (0, 1, 2), (3, 4, 5), None, (6, 7, 8), (9, 10, 11))


def test_the_workbook_helps_with_typing():
    book = Book(template(".xlsx"))
    rules = book.supports.data_validations.dataValidation
    (kind,) = [rule for rule in rules if book.cell("Support kind", "I").coordinate in rule]
    assert (kind.formula1, kind.showErrorMessage) == ('"橋脚,橋台"', False)
    assert "橋台は端部のみ" in kind.prompt and "abutment" in kind.prompt
    assert max(len(rule.formula1 or "") for sheet in book.book for rule in sheet.data_validations.dataValidation) < 256
    assert book.cell("Service rotation", "H").number_format == "@"
    (editions,) = [rule for rule in book.book[GENERAL].data_validations.dataValidation if "H8" in rule]
    assert "平成24年道示" in editions.formula1
    (sections,) = [rule for rule in rules if book.cell("Pier section", "I").coordinate in rule]
    assert sections.formula1 == "'橋脚の断面 Pier sections'!$H$4:$K$4"
    assert book.supports.freeze_panes == "H5"


def test_the_yaml_template_holds_every_input_once_uncommented():
    text = template(".yaml").decode()
    while (bare := re.sub(r"(?m)^( *)# ", r"\1", text)) != text:
        text = bare
    assert re.findall(r"(?m)^[ -]*(\w+):", text).count("damping") == sum(m.name == "damping" for m in inputs())
    assert {member.name for member in inputs()} <= set(re.findall(r"(?m)^[ -]*(\w+):", text))
    assert parse_document(text.encode(), "x.yaml").data["bearings"]["name"]["bolts"]["count"] is None
    assert not [problem for problem in problems(text.encode(), "x.yaml") if "Unknown" in problem.message.en]


def test_convert(tmp_path):
    run("convert", VIADUCT, "-o", tmp_path / "橋.XLSX")
    run("convert", tmp_path / "橋.XLSX", "--output", tmp_path / "back.yaml", "--lang", "ja")
    assert load(tmp_path / "back.yaml").sha256 == viaduct().sha256
    with pytest.raises(InputError, match="the input itself"):
        run("convert", tmp_path / "back.yaml", "-o", tmp_path / "back.yaml")
    with pytest.raises(InputError, match="cannot be written"):
        run("convert", tmp_path / "back.yaml", "-o", tmp_path / "x.xls")


def test_template_never_wipes_a_filled_file(tmp_path):
    path = tmp_path / "x.xlsx"
    run("template", "-o", path)
    run("template", "-o", path)
    assert path.read_bytes() == template(".xlsx")
    run("convert", VIADUCT, "-o", path)
    with pytest.raises(InputError, match="would wipe it"):
        run("template", "-o", path)
    assert read_design(path.read_bytes(), "x.xlsx").id == "viaduct"
