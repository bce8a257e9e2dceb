"""CSV, YAML and JSON as they are really saved."""

import random

import pytest

from menshin.formats.design_reader import read_design
from tests.formats.sheets.support import csv_bytes, csv_rows, problems, viaduct, written

FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F) if chr(code) != "'"}


def assert_viaduct(data, file="x.csv"):
    assert read_design(data, file).sha256 == viaduct().sha256


def edited(label, column, text):
    rows = csv_rows()
    index = next(index for index, row in enumerate(rows) if row[1:2] == [label])
    rows[index][ord(column) - 65] = text
    return rows, f"{column}{index + 1}"


@pytest.mark.parametrize("suffix", [".csv", ".yaml", ".json"])
@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_encodings_and_line_ends(suffix, encoding, line_end):
    text = line_end.join(written(suffix).decode("utf-8-sig").splitlines())
    assert_viaduct(text.encode(encoding, "replace"), f"x{suffix.upper()}")


@pytest.mark.parametrize(("delimiter", "file"), [(";", "x.csv"), ("\t", "x.csv"), ("\t", "x.tsv")])
def test_delimiters(delimiter, file):
    assert_viaduct(csv_bytes([[f"sep={delimiter}"], *csv_rows()], delimiter=delimiter), file)


def test_title_rows_empty_rows_margins_and_footers():
    rows = [["桜川高架橋 設計調書"], ["作成", "2024/4/1", "単位"], []]
    for row in csv_rows():
        rows += [["", *row, "", ""], [""] * 20]
    assert_viaduct(csv_bytes([*rows, ["", "※ 反力は圧縮を正とする"]]))


def test_reordered_rows_and_tables():
    tables, shuffle = [[]], random.Random(4).shuffle
    for row in csv_rows():
        tables[-1].append(row) if row else tables.append([])
    rows = []
    for header, *body in reversed(tables[:-1]):
        shuffle(body)
        rows += [header, *body]
    assert_viaduct(csv_bytes(rows))


def test_full_width_digits_and_letters():
    as_typed = ("Bridge name", "Bearing types")
    rows = [
        row if set(row[1:2]) & set(as_typed) else [text.translate(FULL_WIDTH) for text in row] for row in csv_rows()
    ]
    assert_viaduct(csv_bytes(rows))


@pytest.mark.parametrize("dash", ["－", "-", "―", "ー", "　"])
def test_a_dash_is_absent(dash):
    assert_viaduct(csv_bytes([[text or dash for text in row] for row in csv_rows()]))


@pytest.mark.parametrize("dropped", [0, 1])
def test_one_language_of_labels_is_enough(dropped):
    assert_viaduct(csv_bytes([row[:dropped] + row[dropped + 1 : -2] for row in csv_rows()]))


def test_values_are_written_in_japanese_and_read_in_english_too():
    english = {"免震": "isolated", "B種": "B", "Ⅱ種": "II", "橋脚": "Pier", "橋軸": "longitudinal", "タイプⅡ": "type2"}
    assert set(english) <= {text for row in csv_rows() for text in row}
    assert_viaduct(csv_bytes([[english.get(text, text) for text in row] for row in csv_rows()]))


@pytest.mark.parametrize("text", ["Jan-50", "1月30日", "30-Jan", "1950/1/1", "2026-01-30", "'Jan-50"])
def test_a_fraction_saved_as_a_date_is_named(text):
    rows, place = edited("Service rotation", "I", text)
    (problem,) = problems(csv_bytes(rows), "x.csv")
    assert (problem.cell, problem.field) == (place, "supports[P1].rotation")
    assert "date" in problem.message.en and "日付" in problem.message.ja


@pytest.mark.parametrize(("text", "words"), [("1月2日", "date"), ("1.23457E+11", "rounded"), ("#N/A", "error")])
def test_a_mangled_name_is_refused(text, words):
    rows, place = edited("Design id", "H", text)
    problem = problems(csv_bytes(rows), "x.csv")[0]
    assert problem.cell == place and words in problem.message.en


def test_a_comma_in_a_semicolon_file_is_a_thousands_separator_only_beside_decimal_points():
    rows, place = edited("Dead load (whole line)", "H", "3,100")
    assert_viaduct(csv_bytes(rows, delimiter=";"))
    found = problems(csv_bytes([[text.replace(".", ",") for text in row] for row in rows], delimiter=";"), "x.csv")
    assert place in [problem.cell for problem in found if "decimal mark" in problem.message.en]


def test_an_unquoted_thousands_separator_does_not_shift_values_unseen():
    found = problems(written(".csv").replace(b",kN,3100,", b",kN,3,100,"), "x.csv")
    assert "no name" in found[0].message.en


def test_a_file_cut_in_the_middle_of_a_number():
    data = written(".csv")
    assert "cut short" in problems(data[: data.index(b",4800,") + 3], "x.csv")[0].message.en


def test_an_unclosed_quote():
    assert "quotation mark" in problems(written(".csv") + b'"oops', "x.csv")[0].message.en


def test_one_sheet_saved_as_csv():
    rows = csv_rows()
    assert "only one sheet" in problems(csv_bytes(rows[: rows.index([])]), "x.csv")[0].message.en
