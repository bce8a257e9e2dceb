"""Formulas in words, for a Japanese reader and for the confirmation sheet."""

import pytest

from menshin.reports.entry_formulas import formula_text
from menshin.reports.japanese_formulas import japanese_formula, titles_of
from menshin.rulesets.loader import load_rule_set
from menshin.text import Text

TITLES = {"held": Text("Held", "固定(橋軸)"), "free": Text("Free", "可動"), "spin": Text("Spin", "spin の値")}


@pytest.mark.parametrize(
    ("formula", "japanese"),
    [
        ("not held and free", "[固定(橋軸)]でない かつ [可動]"),
        ("not (held or free)", "([固定(橋軸)] または [可動])でない"),
        ("not a <= 1,000 mm or free", "(a ≤ 1,000 mm)でない または [可動]"),
        ("any(not held) and not any(free)", "いずれか([固定(橋軸)]でない) かつ どれも該当しない([可動])"),
        ("1 if not given(a) else 2", "1 〔条件: 入力なし(a)〕、それ以外は 2"),
        ("not true", "(はい)でない"),
        ("pi * S_Etheta ** 2 != infinity", "π × S_Eθ^2 ≠ ∞"),
    ],
)
def test_a_formula_in_japanese(formula, japanese):
    assert japanese_formula(formula, TITLES) == japanese


def test_the_sheet_raises_only_whole_squares_and_cubes():
    entry = {"formula": "pi * a ** 2 + b ** 2.5 + sqrt(c ** 3) + d ** 3.5 * spin"}
    assert formula_text("y", entry, TITLES, True).splitlines() == [
        "y = π × a² + b^2.5 + √(c³) + d^3.5 × [spin の値]",
        "y = π × a² + b^2.5 + √(c³) + d^3.5 × [Spin]",
    ]


def test_the_arguments_of_a_function_can_be_told_apart():
    rule_set = load_rule_set("jra-2017")
    for entry in rule_set.entries["values"].values():
        arguments = entry.get("of", ())
        assert len({japanese_formula(name, titles_of(rule_set)) for name in arguments}) == len(arguments)
