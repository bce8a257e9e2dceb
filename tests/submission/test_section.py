"""Reading a drawing's and a log's figures."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from menshin.errors import InputError, Refusal
from menshin.submission.section import Year
from tests.helpers import EXAMPLES, data_of, design_of

OLD = EXAMPLES / "old-drawings.yaml"


@pytest.mark.parametrize(
    ("typed", "year"),
    [
        (1973, 1973),
        (1973.0, 1973),
        ("1973年", 1973),
        ("昭和４８年度", 1973),
        ("S.48", 1973),
        ("平成元年", 1989),
        ("R2", 2020),
    ],
)
def test_a_year_is_read_in_any_era(typed, year):
    assert Year().parse(typed) == year


@settings(max_examples=200, derandomize=True)
@given(st.text("0123456789SHR昭和元年度.- ", max_size=8) | st.integers() | st.floats() | st.booleans())
def test_a_year_is_a_real_one_or_is_refused(typed):
    try:
        year = Year().parse(typed)
    except Refusal:
        return
    assert 1900 <= year <= 2100


@pytest.mark.parametrize(
    ("path", "value", "field", "cause"),
    [
        ("bars.cover", "100 cm", "second_bars.cover", "from the outside in"),
        ("bars.cover", "110 cm", "bars.cover", "do not fit in the concrete"),
        ("length", "220 mm", "second_bars.cover", "do not fit in the concrete"),
        ("diameter", "2 m", "diameter", "Only a circle"),
        ("shape", "circle", "length", "A circle has a diameter"),
        ("second_bars.ends_at", "4200 m", "second_bars.ends_at", "above the top"),
        ("bars.ends_at", "6 m", "bars.ends_at", "Every ring ends"),
        ("bars.spacing", {"longitudinal": "1 m", "transverse": "2 m"}, "bars.spacing", "Only a rectangle"),
        ("bars.size", "D30", "bars.size", "is not one of"),
        ("year_built", 49, "year_built", "with its era"),
    ],
)
def test_a_section_that_could_not_be_built_is_refused(path, value, field, cause):
    data = data_of(OLD)
    block, _, key = path.rpartition(".")
    column = data["sections"]["column"]
    (column[block] if block else column)[key] = value
    with pytest.raises(InputError) as raised:
        design_of(data)
    (problem,) = raised.value.problems
    assert (problem.field, cause in problem.message.en) == (f"sections[column].{field}", True)


@pytest.mark.parametrize(
    ("change", "cause"), [({"section": "colum"}, "Did you mean 'column'"), ({"material": "steel"}, "Only an RC pier")]
)
def test_a_pier_must_be_rc_and_name_a_section_that_exists(change, cause):
    data = data_of(OLD)
    data["supports"][1]["substructure"] |= change
    with pytest.raises(InputError) as raised:
        design_of(data)
    assert cause in raised.value.describe("en")


@pytest.mark.parametrize(
    ("field", "typed", "read"),
    [
        *[
            ("soil", "砂礫", "sand"),
            ("soil", "シルト質砂", "sand"),
            ("soil", "砂質シルト", "clay"),
            ("fines", "100%", 1),
        ],
        *[("plasticity_index", "ＮＰ", 0), ("plasticity_index", "15%", 15), ("unit_weight", "2 tf/m3", 19613.3)],
    ],
)
def test_a_layer_is_read_as_logs_write_it(field, typed, read):
    data = data_of(OLD)
    data["site"]["layers"][1][field] = typed
    assert getattr(design_of(data).bridge.site.layers[1], field) == read


def test_fines_without_their_sign_are_refused():
    data = data_of(OLD)
    data["site"]["layers"][1]["fines"] = 14
    with pytest.raises(InputError) as raised:
        design_of(data)
    assert "write the % sign" in raised.value.describe("en")
