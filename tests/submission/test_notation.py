"""Values as a calculation book prints them, in every format."""

import math
import re

import pytest

from menshin.analyses.chosen_cycles import chosen_cycles
from menshin.errors import InputError
from menshin.formats.design_reader import read_design
from menshin.formats.design_writer import write_design
from menshin.mechanics.loops import Cycle
from menshin.rulesets.installed import current_editions
from menshin.submission.editions import OFFERED, edition_id
from tests.formats.sheets.support import csv_bytes
from tests.helpers import design_of

BEARING, SUPPORT = "bearings.b.", "supports.0."


def least():
    supports = [{"id": f"P{number}", "kind": "pier"} for number in range(6)]
    return {"format": "menshin/1", "id": "x", "system": "isolated", "directions": "橋軸", "supports": supports}


def design_with(*fields):
    data = least()
    for path, value in fields:
        *parents, last = path.split(".")
        block = data
        for key in parents:
            block = block[int(key)] if key.isdigit() else block.setdefault(key, {})
        block[last] = value
    return design_of(data)


def value_at(design, path):
    value = design.bridge
    for key in path.split("."):
        value = value[int(key)] if key.isdigit() else value[key] if isinstance(value, dict) else getattr(value, key)
    return value


def table_with(path, unit, text, number=""):
    """The least design as CSV, with one more row."""
    row = [re.sub(r"^(bearings\.b|sections\.s|supports\.0)\.", "", path), number, unit, text]
    general = [[key, "", "", value] for key, value in least().items() if key != "supports"]
    tables = {
        "": [["一般", "番号", "単位", "値"], *general],
        "supports": [["支点", "番号", "単位", *(f"P{n}" for n in range(6))], ["kind", "", "", *["橋脚"] * 6]],
        "bearings": [["支承", "番号", "単位", "b"]],
        "sections": [["橋脚の断面", "番号", "単位", "s"]],
    }
    tables.get(path.partition(".")[0], tables[""]).append(row)
    return read_design(csv_bytes(row for rows in tables.values() if len(rows) > 1 for row in rows), "x.csv")


# The field, the row's unit, what is typed in the cell, and its value in N, m and s.
PRINTED = [
    ("rules", "", "H24", "jra-2012"),
    ("rules", "", "平成２４年", "jra-2012"),
    ("rules", "", "H14道示", "jra-2002"),
    ("rules", "", "道路橋示方書・同解説 Ⅴ耐震設計編（平成8年12月）", "jra-1996"),
    ("rules", "", "H29@1.0.0", "jra-2017@1.0.0"),
    ("superstructure.skew", "", "90°00′00″", math.pi / 2),
    ("superstructure.skew", "", "左 84度30分", math.radians(84.5)),
    ("superstructure.skew", "", "７５゜１５’３６”", math.radians(75.26)),
    ("superstructure.spans", "m", "39.2+3@40+39.2", (39.2, 40, 40, 40, 39.2)),
    ("superstructure.spans", "", "5@40.0m", (40,) * 5),
    ("superstructure.spans", "m", "39.2+3×40+39.2", (39.2, 40, 40, 40, 39.2)),
    ("superstructure.skew", "", "直橋", math.pi / 2),
    ("superstructure.skew", "", "75°(左)", math.radians(75)),
    ("site.ground_type", "", "2種地盤", "II"),
    ("site.ground_type", "", "第Ⅲ種地盤", "III"),
    ("site.zero_strength_soil", "", "該当なし", False),
    (SUPPORT + "service_displacement", "mm", "+62.6/-62.6", 0.0626),
    (SUPPORT + "bearing_spacing", "m", "4@2.300", 2.3),
    (SUPPORT + "girder_end.restrainer_strength", "", "設けない", 0),
    (BEARING + "length", "mm", "□600", 0.6),
    (BEARING + "width", "mm", "600角", 0.6),
    (BEARING + "plug_diameter", "mm", "90φ", 0.09),
    (BEARING + "elongation_at_break", "", "550%以上", 5.5),
    (BEARING + "elongation_at_break", "%", "550以上", 5.5),
    (SUPPORT + "service_displacement", "mm", "±48", 0.048),
    (SUPPORT + "rotation", "", "1/150rad", 1 / 150),
    (SUPPORT + "rotation", "", "±1/150", 1 / 150),
    (SUPPORT + "bearing_count", "", "5基", 5),
    (SUPPORT + "bearing_spacing", "mm", "@2500", 2.5),
    (SUPPORT + "max_reaction", "kN/基", "1,150", 1.15e6),
    (SUPPORT + "min_reaction", "tf/1支承", "▲10", -98066.5),
    (SUPPORT + "dead_load", "kN/支承線", "3100", 3.1e6),
    (SUPPORT + "substructure.stiffness", "kN/m", "∞", (math.inf,) * 6),
    (SUPPORT + "restraint", "", "Mov", ("movable",) * 6),
    (SUPPORT + "girder_end.restrainer_strength", "", "省略", 0),
    (SUPPORT + "girder_end.transverse_restrainer", "", "不要", False),
    (SUPPORT + "dynamic.wave_count", "", "3波", 3),
    (BEARING + "kind", "", "HDR-S", "hdr"),
    (BEARING + "kind", "", "鉛プラグ入り積層ゴム支承（LRB）", "lrb"),
    (BEARING + "shear_modulus", "", "G12", 1.2e6),
    (BEARING + "shear_modulus", "N/mm2", "Ｇ８", 0.8e6),
    (BEARING + "shear_modulus", "kgf/cm2", "G10", 980665),
    (BEARING + "plug_diameter", "mm", "φ90", 0.09),
    (BEARING + "plug_count", "", "4本", 4),
    (BEARING + "layers", "", "6層", 6),
    (BEARING + "layer_thickness", "mm", "t=16", 0.016),
    (BEARING + "stiffness", "kN/mm/基", "2.5", (2.5e6,) * 6),
    ("superstructure.lateral_stiffness", "kN・m2", "2.0×10⁹", 2e12),
    ("sections.s.bars.size", "", "D-32", "D32"),
    ("sections.s.hoops.grade", "", "SD295A", "SD295"),
]


@pytest.mark.parametrize(("path", "unit", "text", "expected"), PRINTED)
def test_a_printed_value_reads_in_text_and_in_a_table(path, unit, text, expected):
    typed = design_with((path, f"{text} {unit}".strip()))
    assert value_at(typed, path) == pytest.approx(expected)
    assert table_with(path, unit, text).sha256 == typed.sha256


@pytest.mark.parametrize("suffix", [".csv", ".yaml"])
def test_printed_values_survive_conversion(suffix):
    fields = [(path, f"{text} {unit}".strip()) for path, unit, text, _ in PRINTED]
    design = design_with(*fields, ("bearings.c.shear_modulus", "G12"), ("bearings.d.shear_modulus", "8 kgf/cm2"))
    assert read_design(write_design(design, suffix), f"x{suffix}").sha256 == design.sha256


@pytest.mark.parametrize(
    ("path", "unit", "text", "said"),
    [
        (SUPPORT + "dead_load", "kN/基", "620", "whole bearing line"),
        (SUPPORT + "girder_end.restrainer_strength", "kN/本", "600", "whole bearing line"),
        (SUPPORT + "viscous_damper.coefficient", "kN/基", "500", "whole bearing line"),
        (SUPPORT + "max_reaction", "kN/支承線", "5750", "for one bearing"),
        (SUPPORT + "substructure.stiffness", "kN/mm/基", "200", "does not fit"),
        (SUPPORT + "min_reaction", "kN", "±560", "both ways"),
        (SUPPORT + "girder_end.gap", "mm", "±50", "both ways"),
        (SUPPORT + "service_displacement", "mm", "20±48", "unit"),
        (SUPPORT + "service_displacement", "", "±48", "no unit"),
        (SUPPORT + "girder_end.gap", "", "省略", "not a number"),
        (BEARING + "length", "mm", "φ900", "a diameter"),
        (BEARING + "diameter", "mm", "□900", "a square"),
        (BEARING + "length", "mm", "600×650", "more than one figure"),
        (BEARING + "layer_thickness", "", "20mm×6層", "more than one figure"),
        (SUPPORT + "service_displacement", "mm", "+30/-48", "more than one figure"),
        (SUPPORT + "service_displacement", "mm", "+48/-48.5", "more than one figure"),
        (SUPPORT + "girder_end.gap", "", "50mm以上", "unit"),
        (BEARING + "plate_allowable_stress", "", "G12", "not a number"),
        (BEARING + "shear_modulus", "", "G1.2", "not a number"),
        (BEARING + "stiffness", "", "∞", "not a finite"),
        (BEARING + "layers", "", "5枚", "whole number"),
        (BEARING + "kind", "", "免震支承", "not one of"),
        (BEARING + "kind", "", "積層ゴム支承(LRB)", "not one of"),
        ("site.ground_type", "", "I-II", "not one of"),
        ("site.zero_strength_soil", "", "省略", "not one of"),
        ("superstructure.skew", "", "84°75′", "below 60"),
        ("superstructure.skew", "", "84°30", "unit"),
    ],
)
def test_a_notation_that_could_mean_something_else_is_refused(path, unit, text, said):
    with pytest.raises(InputError, match=said):
        design_with((path, f"{text} {unit}".strip()))
    with pytest.raises(InputError, match=said):
        table_with(path, unit, text)


def test_the_rows_unit_goes_before_what_ends_a_cell():
    assert value_at(table_with(SUPPORT + "max_reaction", "kN", "900/基"), SUPPORT + "max_reaction") == 9e5


@pytest.mark.parametrize("name", ["bearing_displacement", "pier_displacement"])
def test_a_peak_counts_by_its_size(name):
    path = f"{SUPPORT}dynamic.{name}"
    signed, unsigned = (design_with((path, ["270 mm", f"{sign}281 mm"])) for sign in ("▲", ""))
    assert signed.sha256 == unsigned.sha256 and value_at(signed, path)[2] == pytest.approx((0.27, 0.281))


def test_the_editions_on_offer_are_those_shipped():
    assert [edition_id(name) for name in OFFERED] == [edition.id for edition in current_editions()]
    assert design_with(("rules", "h24")).rules == "h24"
    assert [edition_id(name) for name in ("ours-2012", "H24+H29")] == ["ours-2012", "H24+H29"]


CYCLES = BEARING + "test.cycles"


def cycles_counted(design):

    return [n + 1 for n in chosen_cycles(design.bridge.bearings["b"].test, (Cycle(0, 1, 1, 1, 0, 0, None),) * 11)]


@pytest.mark.parametrize(
    ("typed", "numbers"),
    [
        (3, [1, 2, 3]),
        ("3回", [1, 2, 3]),
        ([3], [3]),
        ("[3]", [3]),
        ("3回目", [3]),
        ("第3サイクル", [3]),
        ([1], [1]),
        ([2, 4], [2, 4]),
        ("2,3,4", [2, 3, 4]),
        ("2～5", [2, 3, 4, 5]),
    ],
)
def test_a_list_names_cycles_and_a_bare_number_counts_them(typed, numbers):
    design = design_with((CYCLES, typed))
    assert cycles_counted(design) == numbers
    for suffix in (".json", ".yaml", ".csv"):
        assert cycles_counted(read_design(write_design(design, suffix), f"x{suffix}")) == numbers


def test_a_numbered_row_is_an_entry_of_the_list_of_cycles():
    assert cycles_counted(table_with(CYCLES, "", "3")) == [1, 2, 3]
    assert cycles_counted(table_with(CYCLES, "", "3", number="1")) == [3]
    assert cycles_counted(table_with(CYCLES, "回目", "3")) == [3]


def test_cycles_keep_their_released_hashes_where_they_keep_their_meaning():
    hashes = [design_with((CYCLES, typed)).sha256[:12] for typed in (3, [1], [2, 3], [3])]
    assert hashes[:3] == ["e97985b635ba", "1f3bcfcce4ab", "473fcf1098d7"]
    assert hashes[3] != hashes[0]
