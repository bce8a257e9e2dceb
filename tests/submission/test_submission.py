import pytest

import menshin
from menshin.errors import InputError
from menshin.formats.design_reader import read_design
from tests.helpers import VIADUCT, data_of, design_of, report_of


def changed(path, value):
    data = block = data_of()
    *parents, last = path
    for key in parents:
        block = block[key]
    block[last] = value
    return data


P1, END = ("supports", 1), ("bearings", "end")


@pytest.mark.parametrize(
    ("path", "value", "field", "mend"),
    [
        ((*P1, "id"), "A1", "supports[A1].id", "repeated"),
        ((*P1, "id"), "Ａ１", "supports[Ａ１].id", "repeated"),
        ((*P1, "bearing"), "iner", "supports[P1].bearing", "Did you mean 'inner'"),
        (("directions",), ["transverse"], "directions", "longitudinal"),
        (("directions",), [], "directions", "longitudinal"),
        ((*P1, "kind"), "abutment", "supports[P1].kind", "first or last"),
        ((*P1, "girder_end"), {"gap": "1 m"}, "supports[P1].girder_end", "first and last"),
        (("superstructure", "spans"), ["38 m"], "superstructure.spans", "need 4"),
        ((*P1, "dead_load"), 7600, "supports[P1].dead_load", "no unit"),
        ((*P1, "dead_load"), float("nan"), "supports[P1].dead_load", "finite"),
        ((*P1, "dead_load"), "-5 kN", "supports[P1].dead_load", "negative"),
        ((*P1, "bearing_count"), 0, "supports[P1].bearing_count", "whole number"),
        ((*P1, "bearing_count"), 2.5, "supports[P1].bearing_count", "whole number"),
        ((*P1, "bearing_count"), True, "supports[P1].bearing_count", "whole number"),
        ((*P1, "dead_lod"), "1 kN", "supports[P1].dead_lod", "Did you mean 'dead_load'"),
        ((*P1, "yield_strength"), "1 kN", "supports[P1].yield_strength", "'substructure.yield_strength'"),
        ((*P1, "substructure", "damping"), 5, "supports[P1].substructure.damping", "% sign"),
        (
            (*P1, "substructure", "ultimate_displacement"),
            "25 mm",
            "supports[P1].substructure.ultimate_displacement",
            "δ_y",
        ),
        (
            (*P1, "seismic_min_reaction"),
            {"transverse": "1 kN"},
            "supports[P1].seismic_min_reaction.transverse",
            "motion only",
        ),
        (
            (*P1, "assumed_displacement"),
            {"level2": "1 m", "type1": "2 m"},
            "supports[P1].assumed_displacement.type1",
            "twice",
        ),
        ((*P1, "friction_coefficient"), 0.1, "supports[P1].friction_coefficient", "device"),
        ((*END, "layer_thickness"), "0 mm", "bearings[end].layer_thickness", "greater than zero"),
        ((*END, "layer_thickness"), "0,240 m", "bearings[end].layer_thickness", "thousands"),
        ((*END, "initial_stiffness"), "1.45 kN/mm", "bearings[end].initial_stiffness", "K_2"),
        ((*END, "plug_diameter"), "320 mm", "bearings[end].plug_diameter", "no rubber"),
        ((*END, "diameter"), "600 mm", "bearings[end].diameter", "not both"),
        ((*END, "elongation_at_break"), 550, "bearings[end].elongation_at_break", "% sign"),
        (("rules",), "../mine.yaml", "rules", "never a path"),
        (("format",), "menshin/2", "format", "menshin/1"),
        (("id",), None, "id", "required"),
        (("supports",), [{"id": str(n), "kind": "pier"} for n in range(201)], "supports", "200"),
    ],
)
def test_refusal_names_the_field_and_the_mend(path, value, field, mend):
    with pytest.raises(InputError) as refused:
        design_of(changed(path, value))
    (problem,) = refused.value.problems
    assert problem.field == field
    assert mend in problem.message.en


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (("bearings", "unused"), {"kind": "hdr"}),
        ((*P1, "min_reaction"), "▲120 kN"),
        ((*P1, "service_displacement"), "0 mm"),
        ((*P1, "substructure", "stiffness"), {"transverse": "rigid"}),
        ((*P1, "substructure", "allowable_ductility"), 0.8),
        (("directions",), ["longitudinal"]),
    ],
)
def test_odd_but_possible_values_are_left_to_the_rules(path, value):
    assert report_of(changed(path, value)).checks


def test_all_errors_come_at_once_with_their_lines():
    text = VIADUCT.read_text("utf-8")
    for old, new in (("length: 550 mm", "length: 550"), ("[38 m, 42 m, ", "["), ("skew:", "width: 1 m\n  skwe:")):
        text = text.replace(old, new)
    with pytest.raises(InputError) as refused:
        read_design(text.encode(), "v.yaml")
    assert [(problem.line, problem.field) for problem in refused.value.problems] == [
        (13, "superstructure.spans"),
        (15, "width"),
        (16, "superstructure.skwe"),
        (31, "bearings[end].length"),
    ]
    assert "単位" in refused.value.describe("ja")


def test_json_errors_have_lines_too():
    text = '{"format": "menshin/1", "id": "x", "system": "isolated",\n'
    text += '"directions": ["longitudinal"],\n"supports": [\n{"id": 1}]}'
    with pytest.raises(InputError, match=r"d.json:4: supports\[1\].kind"):
        read_design(text.encode(), "d.json")


def test_narrowing():
    stated = {"period": {"橋軸": {"level2": "2 s"}, "transverse": "3 s"}, "coefficient": {"タイプⅡ": 0.5}}
    bridge = design_of(changed(("stated",), stated)).bridge
    assert bridge.stated.period == (None, 2, 2, 3, 3, 3)
    assert bridge.stated.coefficient == (None, None, 0.5) * 2


def test_japanese_values_read_as_their_english_names():
    data = data_of() | {"system": "免震", "importance": "Ｂ種", "directions": ["橋軸直角", "橋軸"]}
    data["site"]["ground_type"], data["supports"][1]["kind"] = "Ⅱ種", "橋脚"
    assert design_of(data).sha256 == menshin.load(VIADUCT).sha256


def test_the_hash_follows_the_content_and_never_changes_between_releases():
    original = menshin.load(VIADUCT).sha256
    assert design_of(changed((*END, "length"), "55 cm")).sha256 == original
    assert design_of(changed((*END, "length"), "550.001 mm")).sha256 != original
    # Reports already issued name the viaduct by this hash.
    as_released = design_of(changed(("rules",), "jra-1996")).sha256
    assert as_released == "901aa5cdbabca1dc95e6266cf9fd334bdc4ed5bcdf9b8474b3634c997d360fba"


def test_the_smallest_submission_runs():
    data = {"format": "menshin/1", "id": 1, "system": "isolated", "directions": ["longitudinal"]}
    report = report_of(data | {"supports": [{"id": "P1", "kind": "pier"}]}, "jra-2012")
    assert report.verdict == "incomplete"
    assert "supports[P1].bearing" in dict(report.missing)
