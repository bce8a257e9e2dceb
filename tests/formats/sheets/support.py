"""Small designs, and ways to edit their workbooks as a user would."""

import csv
import io
import json
import zipfile
from functools import cache
from pathlib import Path

import openpyxl
import pytest

from menshin.errors import InputError
from menshin.formats.design_reader import load, read_design
from menshin.formats.design_writer import write_design
from tests.helpers import VIADUCT

ROOT = Path(__file__).parents[3]
SUPPORTS, BEARINGS, GENERAL, LAYERS = "支点 Supports", "支承 Bearing types", "一般 General", "地層 Soil layers"
# The viaduct's supports stand in columns H to L.
A1, P1, P2, P3, A2 = "HIJKL"


@cache
def viaduct():
    return load(VIADUCT)


@cache
def written(suffix):
    return write_design(viaduct(), suffix)


def design_of(**fields):
    least = {
        "format": "menshin/1",
        "id": "x",
        "system": "isolated",
        "directions": ["longitudinal"],
        "supports": [{"id": "P1", "kind": "pier"}],
    }
    return read_design(json.dumps(least | fields).encode(), "x.json")


def through(design, *suffixes):
    for suffix in suffixes:
        design = read_design(write_design(design, suffix), f"x{suffix}")
    return design


def problems(data, file):
    with pytest.raises(InputError) as caught:
        read_design(data, file)
    return caught.value.problems


def csv_rows(data=None):
    return list(csv.reader(io.StringIO((data or written(".csv")).decode("utf-8-sig"), newline="")))


def csv_bytes(rows, encoding="utf-8", **dialect):
    stream = io.StringIO()
    csv.writer(stream, **dialect).writerows(rows)
    return stream.getvalue().encode(encoding)


def rezipped(data, changes):
    """`changes` maps a part's name to a function of its text."""
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(data)) as source,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, False, 1) as out,
    ):
        for name in source.namelist():
            text = source.read(name).decode()
            out.writestr(name, changes[name](text) if name in changes else text)
    return stream.getvalue()


@cache
def _lean_workbook():
    """The viaduct's, without the blank sheets, notes and drop-down lists that are slow to load and save."""
    book = openpyxl.load_workbook(io.BytesIO(written(".xlsx")))
    for sheet in book.worksheets:
        if sheet.title not in (GENERAL, SUPPORTS, BEARINGS, LAYERS):
            book.remove(sheet)
        sheet.data_validations.dataValidation.clear()
        sheet.delete_cols(sheet.max_column - 1, 2)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


class Book:
    def __init__(self, data=None):
        self.book = openpyxl.load_workbook(io.BytesIO(data or _lean_workbook()))
        self.supports = self.book[SUPPORTS]

    def cell(self, label, column, sheet=SUPPORTS, down=0):
        row = next(
            cell.row for cell in self.book[sheet]["B"] if label in (cell.value, str(cell.value).partition(" (")[0])
        )
        return self.book[sheet][f"{column}{row + down}"]

    def put(self, label, column, value, number_format=None, **where):
        cell = self.cell(label, column, **where)
        cell.value = value
        if number_format:
            cell.number_format = number_format
        return f"{cell.parent.title}!{cell.coordinate}"

    def saved(self):
        stream = io.BytesIO()
        self.book.save(stream)
        return stream.getvalue()

    def read(self):
        return read_design(self.saved(), "x.xlsx")

    def assert_unchanged(self):
        assert self.read().sha256 == viaduct().sha256

    def assert_refused(self, place, words):
        found = problems(self.saved(), "x.xlsx")
        assert [problem.cell for problem in found if words in problem.message.en][:1] == [place], found
