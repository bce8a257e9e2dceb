"""`menshin template --rules … --system … --supports …`."""

import io
import re
from functools import cache

import openpyxl
import pytest

import menshin
from menshin.checker.outlines import outline_for
from menshin.errors import InputError
from menshin.formats.design_reader import parse_document, read_design
from menshin.formats.design_writer import template
from menshin.formats.sheets.cases import Case
from menshin.submission.cases import CASES, DIRECTION, MOTION_KEY
from menshin.submission.validator import validate
from tests.formats.sheets.support import BEARINGS, GENERAL, SUPPORTS, csv_rows
from tests.helpers import DESCRIBED, SOUND, data_of, owner_set

pytestmark = pytest.mark.slow


@cache
def outline():
    return outline_for("jra-2012", "免震", "4")


def sound_value(entry, key, case):
    """What the sound example says for one row of a template."""
    value = entry
    for part in key.split("."):
        value = (value or {}).get(part)
    direction, motion = next(one for one in CASES[1:] if one in case.covers())
    for part in (direction, motion):
        value = value.get(part) if isinstance(value, dict) else value
    return value[case.number - 1] if case.number and value else value


def filled_workbook():
    """The template with the sound example typed into the cells that it shows."""
    book, data = openpyxl.load_workbook(io.BytesIO(template(".xlsx", outline()))), data_of(SOUND)
    book[BEARINGS]["H4"], book[BEARINGS]["I4"] = data["bearings"]
    for name, entries in ((GENERAL, [data]), (SUPPORTS, data["supports"]), (BEARINGS, data["bearings"].values())):
        sheet = book[name]
        for row in sheet.iter_rows(min_row=5):
            if not row[-2].value or sheet.row_dimensions[row[0].row].hidden:
                continue
            direction, motion, number = (cell.value or "" for cell in row[3:6])
            case = Case(DIRECTION.find(direction) or "", MOTION_KEY.find(motion) or "", number or 0)
            for cell, entry in zip(row[7:], entries, strict=False):
                if cell.style != "unneeded entry" and cell.value is None:
                    cell.value = sound_value(entry, row[-1].value, case)
                    assert cell.value is not None or cell.style == "entry", row[-1].value
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def test_the_cells_on_show_are_enough_for_a_pass():
    assert menshin.check(read_design(filled_workbook(), "x.xlsx")).verdict == "pass"


def test_what_a_pass_cannot_do_without_is_marked_and_the_rest_is_folded():
    sheet = openpyxl.load_workbook(io.BytesIO(template(".xlsx", outline())))[SUPPORTS]
    rows = {row[-1].value: row for row in sheet.iter_rows(min_row=5)}
    assert [cell.value for cell in sheet[4][7:-2]] == ["A1", "P1", "P2", "A2"]
    assert [cell.style[:8] for cell in rows["girder_end.gap"][7:11]] == ["required", "unneeded", "unneeded", "required"]
    assert "必須" in rows["dead_load"][-2].value and "該当時" in rows["creep_displacement"][-2].value
    assert rows["dead_load"][0].value == "● 死荷重反力(1支承線の合計)"
    folded = {key for key, row in rows.items() if sheet.row_dimensions[row[0].row].hidden}
    assert {"viscous_damper.stroke", "substructure.ultimate_displacement"} <= folded
    assert not folded & {"substructure.limit_displacement", "dynamic.bearing_displacement"}


def test_the_csv_holds_only_the_rows_on_show():
    keys = [row[-1] for row in csv_rows(template(".csv", outline())) if row]
    assert keys.count("superstructure.spans") == 3
    assert "dead_load" in keys and "viscous_damper.stroke" not in keys and "thickness" not in keys


def test_the_live_lines_of_the_yaml_are_enough_for_a_pass():
    def filled(blank, sound):
        if isinstance(blank, list) and isinstance(blank[0], dict):
            return list(map(filled, blank, sound))
        return {key: filled(blank[key], sound.get(key)) for key in blank} if isinstance(blank, dict) else sound

    document, sound = parse_document(template(".yaml", outline()), "x.yaml"), data_of(SOUND)
    document.data["bearings"] = dict.fromkeys(sound["bearings"], document.data["bearings"]["name"])
    document.data = filled(document.data, sound)
    assert document.data["supports"][1].keys() < sound["supports"][1].keys() | {
        "restraint",
        "restraint_strength",
        "creep_displacement",
    }
    assert menshin.check(validate(document)).verdict == "pass"


def test_needs_follow_the_system_and_an_owners_set(tmp_path):
    body = (
        "inputs:\n  cover: {title: {en: Cover, ja: 被覆}, on: bearing, kind: length}\n"
        f"checks:\n  ours.cover: {{{DESCRIBED}, over: [support], require: cover >= 10 mm}}\n"
    )
    ours = outline_for(str(owner_set(tmp_path, body, "jra-2002")), "conventional", 2)
    assert ours.need(("supports", "restraint_strength")) == "required"
    assert ours.need(("bearings", "shear_modulus")) is None
    assert "rules" not in ours.data
    assert re.search(r"Extra field,cover,.*必須", template(".csv", ours).decode())


def test_an_older_set_is_asked_only_about_what_it_knows():
    older = outline_for("jra-1996@1.0.0", "distributed", 2)
    assert older.data["rules"] == "jra-1996@1.0.0"
    assert (older.need(("supports", "dead_load")), older.need(("supports", "restraint"))) == ("required", None)
    with pytest.raises(InputError, match="--system"):
        outline_for("jra-1996@1.0.0", "conventional", 2)


@pytest.mark.parametrize(("options", "said"), [(("免", 4), "--system"), ((None, "1"), "from 2 to 200")])
def test_a_bad_option_is_named(options, said):
    with pytest.raises(InputError, match=said):
        outline_for(None, *options)
