import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from menshin.errors import Refusal
from menshin.submission.scalars import DamperCoefficient, Measure
from menshin.units import display, kinds
from menshin.units.quantity import parse_quantity
from tests.helpers import DATA

SPELLINGS = json.loads((DATA / "spellings.json").read_text("utf-8"))
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)} | {0x20: 0x3000}
FORCES = {"N": 1, "kN": 1e3, "MN": 1e6, "kgf": 9.80665, "tf": 9806.65}
LENGTHS = {"m": 1, "cm": 0.01, "mm": 0.001}


@pytest.mark.parametrize("case", SPELLINGS, ids=lambda case: ascii(case["text"]))
def test_spelling(case):
    parse = Measure(kinds.KINDS[case["field"].replace("period", "time")], "any").parse
    if "si" in case:
        assert parse(case["text"]) == pytest.approx(case["si"], rel=1e-12)
        return
    with pytest.raises(Refusal) as refused:
        parse(case["text"])
    assert ("tf" in refused.value.message.en) == ("tf" in case["refuse"])


@pytest.mark.parametrize(
    "text",
    ["0,240 m", "1½ m", "① m", "1 200 mm", "10² mm", "2.0×105 mm", "1/2 m", "5 Mm", "1_000 mm", "--5 mm", "5 mm 6 mm"],
)
def test_what_could_mean_two_things_is_refused(text):
    with pytest.raises(Refusal):
        parse_quantity(text, kinds.LENGTH)


def test_millinewtons_are_not_meganewtons():
    with pytest.raises(Refusal):
        parse_quantity("5 mN", kinds.FORCE)


@pytest.mark.parametrize("text", ["1500 kN", "1500 kN*s/m", "1500 kN·(s/m)^0.3", "1500 kN/(m/s)^0.22", "1.5 MN s/m"])
def test_damper_coefficient_is_the_force_at_one_metre_a_second(text):
    assert DamperCoefficient().parse(text) == pytest.approx(1.5e6)


def test_damper_coefficient_in_centimetres_is_refused():
    with pytest.raises(Refusal, match="m/s"):
        DamperCoefficient().parse("15 kN*s/cm")


@given(st.integers(1, 10**9), st.integers(0, 4), st.sampled_from([*FORCES]), st.sampled_from([*LENGTHS]), st.data())
def test_every_way_of_typing_a_stress_reads_the_same(digits, places, force, length, data):
    number = digits / 10**places
    typed = data.draw(st.sampled_from([f"{number:.{places}f}", f"{number:,.{places}f}", f"{digits}e-{places}"]))
    text = (
        typed
        + data.draw(st.sampled_from(["", " "]))
        + f"{force}/{length}"
        + data.draw(st.sampled_from(["2", "²", "^2"]))
    )
    if data.draw(st.booleans()):
        text = text.translate(FULL_WIDTH)
    assert parse_quantity(text, kinds.STRESS) == pytest.approx(number * FORCES[force] / LENGTHS[length] ** 2, rel=1e-12)


WARM = Measure(kinds.LENGTH, "any")


@given(st.text("0123456789.,-+eE ×^/²mc%０_", max_size=10), st.sampled_from(["", " mm", " m"]))
def test_the_short_cut_agrees_with_the_grammar_and_nothing_else_escapes(text, unit):
    WARM.parse("1 mm"), WARM.parse("1 m")
    try:
        size = WARM.parse(text + unit)
    except Refusal:
        return
    assert math.isfinite(size)
    assert size == parse_quantity(text + unit, kinds.LENGTH)


@given(st.floats(1e-3, 1e3), st.floats(1e-8, 1e-2))
def test_rounding_never_hides_an_excess(capacity, excess):
    demand = capacity * (1 + excess)
    shown = [float(text.split()[0].replace(",", "")) for text in display.figure_pair(demand, capacity, "mm")]
    assert shown[0] > shown[1]
    assert float(display.utilisation(demand / capacity)) > 1
    assert parse_quantity(display.figure_that_suffices(demand, "mm"), kinds.LENGTH) >= demand * (1 - 1e-10)
