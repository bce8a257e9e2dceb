import json

import pytest

import menshin
from menshin.results.input_changes import changed_inputs
from tests.helpers import EXAMPLES, SOUND, data_of, design_of


def changes(data):
    return {change.field: change for change in changed_inputs(design_of(data_of()), design_of(data))}


def test_units_spelling_order_and_stated_defaults_are_not_changes():
    data = data_of() | {"system": "免震", "directions": ["直角", "橋軸"]}
    data["superstructure"]["width"] = "１２００ｃｍ"
    data["bearings"] = dict(reversed(data["bearings"].items()))
    data["supports"][0]["restraint"] = "弾性"
    assert changes(data) == {}
    assert changed_inputs(menshin.load(SOUND), menshin.load(EXAMPLES / "viaduct.xlsx")) == []


def test_each_change_has_its_path_and_both_values():
    data = data_of()
    data["superstructure"]["width"] = "12.0000001 m"
    data["supports"][1]["restraint"] = {"transverse": "fixed"}
    data["supports"][1]["substructure"]["stiffness"] = "rigid"
    del data["bearings"]["end"]["plate_thickness"]
    found = changes(data)
    width, plate, restraint, stiffness = (
        found.pop(path)
        for path in (
            "superstructure.width",
            "bearings[end].plate_thickness",
            "supports[P1].restraint",
            "supports[P1].substructure.stiffness",
        )
    )
    assert found == {}
    assert (width.before_text.en, width.after_text.en) == ("12 m", "12.0000001 m")
    assert (plate.before, plate.after, plate.unit) == (pytest.approx(0.0032), None, "m")
    assert (restraint.before, restraint.after) == ("elastic", {"longitudinal": "elastic", "transverse": "fixed"})
    assert restraint.label.ja == "支点 P1 の支承条件"
    assert json.loads(json.dumps(stiffness.as_dict(), allow_nan=False))["after"] == "rigid"


def test_supports_in_another_order_are_a_change():
    data = data_of()
    data["supports"][1:3] = data["supports"][2:0:-1]
    assert {path: change.after for path, change in changes(data).items()} == {
        "supports": ["A1", "P2", "P1", "P3", "A2"]
    }


def test_an_owners_fields_are_compared_by_size():
    before, same, other = (design_of(data_of() | {"extra": {"cover": text}}) for text in ("50 mm", "5 cm", "50 kN"))
    assert changed_inputs(before, same) == []
    assert [change.field for change in changed_inputs(before, other)] == ["extra.cover"]
