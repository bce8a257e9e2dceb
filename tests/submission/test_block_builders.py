"""The quick way to a model, against pydantic's."""

import copy
import random

import pytest
from pydantic import ValidationError

from benchmarks.designs import make_design
from menshin.errors import Refusal
from menshin.submission.block_builders import builder_of
from menshin.submission.bridge import Bridge
from menshin.submission.cases import Refusals, narrowed
from menshin.submission.fields import FRACTION, LENGTH, RATIO
from menshin.submission.scalars import Measure
from menshin.units import kinds
from tests.helpers import EXAMPLES, data_of

ODD_VALUES = [None, True, 1, 1.0, 0, "", "1", "5 mm", "rigid", [], {}, [None], [{}], {"x": 1}, {1: {}}, ["5 mm", []]]
ODD_VALUES += [{"type1": "5 mm", "type2": None}, {"longitudinal": {"level2": "5 mm"}, "transverse": "5 mm"}]


def places_in(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield data, key
        if isinstance(value, dict | list):
            yield from places_in(value)


def outcome(read, data, refusal):
    try:
        return repr(read(data))
    except refusal:
        return "refused"


@pytest.mark.parametrize("name", ["generated", "old-drawings.yaml", "retrofit/bridge.yaml"])
def test_both_give_the_same_model_or_both_refuse(name):
    rng, refused = random.Random(7), 0
    for number in range(200):
        data = make_design(number) if name == "generated" else data_of(EXAMPLES / name)
        block, key = rng.choice(list(places_in(data)))
        if number % 4 == 0:
            del block[key]
        else:
            block["extra" if number % 8 == 1 and isinstance(block, dict) else key] = copy.deepcopy(
                rng.choice(ODD_VALUES)
            )
        expected = outcome(Bridge.model_validate, data, ValidationError)
        assert outcome(builder_of(Bridge), data, (KeyError, ValueError)) == expected
        refused += expected == "refused"
    assert 40 < refused < 160


def test_both_refuse_more_supports_than_the_limit():
    data = make_design(1)
    data["supports"] = data["supports"][:1] * 201
    with pytest.raises(ValueError, match="at most 200"):
        Bridge.model_validate(data)
    assert outcome(builder_of(Bridge), data, ValueError) == "refused"


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        ({"type1": "a", "type2": "b"}, "-ab-ab"),
        ({"level2": "a"}, "-aa-aa"),
        ({"level1": "a", "level2": "b"}, "abbabb"),
        ({"level1": "a", "type1": "b", "type2": "c"}, "abcabc"),
        ({"longitudinal": "a", "transverse": "b"}, "aaabbb"),
        ({"longitudinal": "a", "transverse": {"type1": "b", "type2": "c"}}, "aaa-bc"),
    ],
)
def test_the_usual_order_of_cases_reads_as_any_other(value, expected):
    for written in (value, dict(reversed(value.items()))):
        assert "".join(entry or "-" for entry in narrowed(str, "case")(written)) == expected


@pytest.mark.parametrize("number", [-1, 0, 1, 19, 20, 2**53 + 1, 10**30, 10**400])
@pytest.mark.parametrize("measure", [RATIO, FRACTION, LENGTH, Measure(kinds.RATIO, below=20)])
def test_a_whole_number_reads_as_its_text_does(measure, number):
    assert outcome(measure.parse, number, Refusal) == outcome(measure.parse, str(number), Refusal)


def test_a_text_that_one_field_accepts_is_still_refused_by_a_stricter_one():
    data = make_design(1)
    data["supports"][0]["creep_displacement"] = "0 mm"
    assert builder_of(Bridge)(data).supports[0].creep_displacement == 0
    data["superstructure"]["width"] = "0 mm"
    assert outcome(builder_of(Bridge), data, ValueError) == "refused"


@pytest.mark.parametrize(
    ("narrowing", "value", "key"),
    [
        ("case", {"type1": "a", "transverse": "b"}, "transverse"),
        ("case", {"longitudinal": "a", "type2": "b"}, "type2"),
        ("case", {"type1": "a", "level2": "b"}, "level2"),
        ("motion", {"longitudinal": "a", "transverse": "b"}, "longitudinal"),
    ],
)
def test_two_keys_that_only_look_usual_are_refused(narrowing, value, key):
    with pytest.raises(Refusals) as refused:
        narrowed(str, narrowing)(value)
    assert refused.value.found[0][0] == (key,)


def test_a_field_by_direction_refuses_the_two_types():
    with pytest.raises(Refusal):
        narrowed(str, "direction")({"type1": "a", "type2": "b"})
