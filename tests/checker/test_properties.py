"""What must hold for any design."""

import json
import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import menshin
from benchmarks.designs import make_design
from menshin.results.location import Location
from tests.helpers import DATA, DESCRIBED, EDITIONS, EXAMPLES, SOUND, data_of, design_of, owner_set, report_of

pytestmark = pytest.mark.slow

NUMBERS = st.integers(0, 10**6)
FACTORS = [
    {"m": 1, "cm": 1e-2, "mm": 1e-3},
    {"N": 1, "kN": 1e3, "MN": 1e6, "kgf": 9.80665, "tf": 9806.65},
    {"N/mm2": 1e6, "kgf/cm2": 98066.5, "kN/m2": 1e3, "tf/m2": 9806.65},
    {"kN/mm": 1e6, "kN/m": 1e3, "tf/cm": 980665, "kgf/cm": 980.665},
    {"deg": math.pi / 180, "rad": 1},
]


def in_other_units(value, rng):
    if isinstance(value, dict):
        return {key: in_other_units(inner, rng) for key, inner in value.items()}
    if isinstance(value, list):
        return [in_other_units(inner, rng) for inner in value]
    number, _, unit = str(value).partition(" ")
    for factors in FACTORS:
        if unit in factors:
            other = rng.choice([*factors])
            return f"{float(number) * factors[unit] / factors[other]!r} {other}"
    return value


@settings(max_examples=25)
@given(NUMBERS, st.randoms(use_true_random=True))
def test_results_do_not_change_with_the_units(number, rng):
    data = make_design(number)
    first, second = menshin.check_many([design_of(data), design_of(in_other_units(data, rng))])
    assert [(row.rule, row.at, row.outcome) for row in first.checks] == [
        (r.rule, r.at, r.outcome) for r in second.checks
    ]
    for side in ("demand", "capacity"):
        np.testing.assert_allclose(first.record.checks[side], second.record.checks[side], rtol=1e-5, atol=1e-9)


@settings(max_examples=4)
@given(st.lists(NUMBERS, min_size=30, max_size=60, unique=True), st.sampled_from(EDITIONS))
def test_results_do_not_change_with_the_neighbours(numbers, edition):
    designs = [design_of(make_design(number)) for number in numbers]
    together = menshin.check_many(designs, edition)
    backwards = menshin.check_many(designs[::-1], edition)[::-1]
    assert [report.to_json(False) for report in together] == [report.to_json(False) for report in backwards]
    for design, report in list(zip(designs, together, strict=True))[:4]:
        assert menshin.check(design, edition).to_json(False) == report.to_json(False)


REQUIRED = {(): ("format", "id", "system", "directions", "rules"), ("supports",): ("id", "kind")}


def leaves(data, path=()):
    """The path of every field. A narrowed field, or a list of figures, is one field."""
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        is_block = isinstance(value, dict) and not {"longitudinal", "type1", "level1"} & value.keys()
        if is_block or (isinstance(value, list) and isinstance(value[0], dict)):
            yield from leaves(value, (*path, key))
        elif key not in REQUIRED.get(path[:1] if len(path) == 2 else path, ()):
            yield (*path, key)


def with_field(data, path, value):
    data = block = json.loads(json.dumps(data))
    for key in path[:-1]:
        block = block[key]
    block[path[-1]] = value
    return data


def name_of(data, path):
    if path[0] in ("supports", "bearings"):
        return f"{path[0]}[{data['supports'][path[1]]['id'] if path[0] == 'supports' else path[1]}]." + ".".join(
            path[2:]
        )
    return f"site.layers[{path[2] + 1}].{path[3]}" if path[:2] == ("site", "layers") else ".".join(path)


# The viaduct's fields that no required check of 1996 needs.
SPARE = r"name|transverse_fixed_at_level1|site.ground_type|.*\.(live_reaction|limit_displacement|monotonic_.*)"


def test_deleting_any_needed_field_of_the_viaduct_is_incomplete_and_names_it():
    data = data_of()
    paths = list(leaves(data))
    reports = menshin.check_many([design_of(with_field(data, path, None)) for path in paths])
    assert len(paths) > 150
    for path, report in zip(paths, reports, strict=True):
        name = name_of(data, path)
        if re.fullmatch(SPARE, name):
            assert report.verdict == "pass", name
        else:
            assert report.verdict == "incomplete", name
            assert name in dict(report.missing), name


OF_1996, HELD = DATA / "sound-1996.json", EXAMPLES / "side-blocks.yaml"
FAILING = [
    (SOUND, ("supports", 0, "girder_end", "gap"), "200 mm"),
    (SOUND, ("supports", 0, "girder_end", "seat_length"), "850 mm"),
    (SOUND, ("supports", 0, "rotation"), "1/60"),
    (SOUND, ("supports", 1, "max_reaction"), "6500 kN"),
    (SOUND, ("supports", 1, "dynamic", "pier_displacement"), ["150 mm"] * 3),
    (SOUND, ("site", "zero_strength_soil"), True),
    (OF_1996, ("supports", 1, "bearing_spacing"), "0.5 m"),
    (OF_1996, ("supports", 1, "substructure", "shear_strength"), "3000 kN"),
    (OF_1996, ("supports", 1, "dynamic", "bearing_displacement"), ["450 mm"] * 3),
    (HELD, ("supports", 1, "restraint_strength"), "5000 kN"),
    (EXAMPLES / "old-bridge.yaml", ("name",), "as it stands"),
]


@pytest.mark.parametrize(("file", "path", "value"), FAILING, ids=[path[-1] for _, path, _ in FAILING])
def test_leaving_a_field_out_never_turns_a_failure_into_a_pass(file, path, value):
    data = with_field(data_of(file), path, value)
    designs = [design_of(data), *(design_of(with_field(data, other, None)) for other in leaves(data))]
    whole, *partial = menshin.check_many(designs)
    assert whole.verdict == "fail"
    assert "pass" not in {report.verdict for report in partial}


@settings(max_examples=8)
@given(NUMBERS, st.randoms(use_true_random=True))
def test_no_pass_lacks_its_figures_however_extreme_the_design(number, rng):
    data, designs = make_design(number), []
    for path in rng.sample(list(leaves(data)), 30):
        block = data
        for key in path:
            block = block[key]
        if isinstance(block, str) and " " in block:
            extreme = f"{rng.choice(['0', '1e-20', '1e20'])} {block.split()[1]}"
            try:
                designs.append(design_of(with_field(data, path, extreme)))
            except menshin.InputError:
                continue
    for report in menshin.check_many(designs):
        for row in (row for row in report.checks if row.outcome == "pass" and row.unit is not None):
            assert row.demand < math.inf
            assert row.demand <= row.capacity + 1e-9 * abs(row.capacity)
        json.loads(report.to_json(False), parse_constant=pytest.fail)


@pytest.mark.parametrize(
    "formula",
    [
        "nothing <= 1",
        "not nothing > 1",
        "nothing != 1",
        "min(nothing, 0) <= 1",
        "first(nothing, 0) <= 1",
        "known_min(nothing, 0) <= 1",
        "(0 if nothing > 1 else 0) <= 1",
        "lowest(nothing) <= 1",
        "round_down(nothing, 0.1) <= 1",
    ],
)
def test_no_nan_passes(tmp_path, formula):
    body = f"values:\n  nothing: {{{DESCRIBED}, formula: sqrt(-N)}}\n"
    body += f"checks:\n  our.rule: {{{DESCRIBED}, over: [support], require: '{formula}'}}\n"
    report = report_of(data_of(), owner_set(tmp_path, body))
    assert {(row.outcome, row.reason) for row in report.checks if row.rule == "our.rule"} == {
        ("undetermined", "no_answer")
    }
    assert report.verdict == "incomplete"


@settings(max_examples=10)
@given(NUMBERS)
def test_every_trace_ends_in_inputs_and_agrees_with_its_row(number):
    report = report_of(make_design(number))
    data = report.to_dict()
    trace = data["trace"]
    assert all(used in trace for step in trace.values() for used in step.get("uses", ()))
    for row in report.checks:
        if row.outcome != "not_checked":
            holds = {"pass": True, "fail": False, "warn": False}.get(row.outcome, False if row.can_be_waived else None)
            assert report.tracer.check(row).value is holds
    for row in report.values:
        assert report.tracer.value(row.name, Location(*row.at)).value == row.value
