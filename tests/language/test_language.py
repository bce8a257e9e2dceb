import math
import operator

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import menshin
from menshin.errors import InputError, Refusal
from menshin.language.formula_text import write
from menshin.language.syntax import parse
from menshin.rulesets.loader import load_rule_set
from tests.helpers import DESCRIBED, VIADUCT, data_of, owner_set, report_of, row_of


def rule(formula, extra="over: [support]"):
    return f"checks:\n  our.rule:\n    {{{DESCRIBED}, {extra},\n     require: '{formula}'}}\n"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("girder_end.gap <= 10 N/mm2", "mixes a length with a stress"),
        ("girder_end.gap <= 250%", "mixes a length with a ratio"),
        ("girder_end.gap + R_d <= 1 m", "mixes a length with a force"),
        ("sin(a) <= 1", "mixes a ratio with a length"),
        ("a ** 0.5 <= 1", "no usable unit"),
        ("girder_end.gp <= 1 m", "Did you mean 'girder_end.gap'"),
        ("a", "needs a condition"),
        ('kind == "peir"', "can never match"),
        ("T <= 1 s", "differs by direction, motion"),
        ("superstructure.spans <= 1 m", "a list"),
        ("a.__class__", "outside the rule language"),
        ("a.real <= 1 m", "not an input"),
        ("(1).real <= 1", "outside the rule language"),
        ('__import__("os").system("touch ran")', "outside the rule language"),
        ('open("ran", "w")', "not an input, parameter, value or function"),
        ("[x for x in a]", "outside the rule language"),
        ("(lambda: 1)()", "outside the rule language"),
        ("9 ** 9 ** 9 <= 1", "A power must be"),
        ("10 ** 1000000 <= 1", "A power must be"),
        ("((9 ** 12) ** 12) ** 12 <= 1", "too large"),
        ("2 ** " + "(1 / " * 36 + "0.01" + ")" * 36 + " <= 1 m", "mixes a ratio with a length"),
        ("2 kN ** 2 <= R_d * R_d", "figure or to its unit"),
        ("1e999 <= 1", "too large"),
        ("-" * 100 + "1 <= 1", "nested"),
        ("(" * 500 + "1" + ")" * 500, "Cannot read"),
        ("1 + " * 600 + "1", "longer than"),
        ("max(a) <= 1 m", "argument"),
    ],
    ids=lambda part: part[:30],
)
def test_a_broken_formula_is_refused_with_its_file_and_line(tmp_path, monkeypatch, formula, cause):
    monkeypatch.chdir(tmp_path)
    path = owner_set(tmp_path, rule(formula))
    with pytest.raises(InputError) as refused:
        load_rule_set(path)
    (problem,) = refused.value.problems
    assert (problem.file, problem.line) == (str(path), 9)
    assert cause in problem.message.en
    assert not (tmp_path / "ran").exists()


@pytest.mark.slow
def test_functions_cannot_expand_without_bound(tmp_path):
    lines = [f"  f{n}: {{{DESCRIBED}, of: [x], formula: f{n + 1}(x + 1) + f{n + 1}(x * 2)}}\n" for n in range(30)]
    body = "values:\n" + "".join(lines) + f"  f30: {{{DESCRIBED}, of: [x], formula: x}}\n" + rule("f0(N) <= 1")
    with pytest.raises(InputError, match="expand"):
        load_rule_set(owner_set(tmp_path, body))


@given(st.text("ab1.5 ()+-*/<=%m_,\"'[]:^ifels", max_size=20))
def test_any_text_parses_or_is_refused(text):
    try:
        assert parse(text).op
    except Refusal as refusal:
        assert refusal.message.ja


BINARY = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "min": min, "max": max}
ARITHMETIC = st.recursive(
    st.sampled_from([("N", 5.0), ("n", 8.0), ("theta", 0.005), ("2", 2.0), ("0.3", 0.3), ("70%", 0.7)]),
    lambda inner: (
        st.tuples(st.sampled_from([*BINARY]), inner, inner)
        .filter(lambda t: t[0] != "/" or abs(t[2][1]) > 1e-9)
        .map(lambda t: (
            f"{t[0]}({t[1][0]}, {t[2][0]})" if t[0][0] == "m" else f"({t[1][0]}) {t[0]} ({t[2][0]})",
            BINARY[t[0]](t[1][1], t[2][1]),
        ))
        | inner.map(lambda t: (f"-({t[0]})", -t[1]))
        | inner.map(lambda t: (f"({t[0]}) ** 2", t[1] ** 2))
    ),
    max_leaves=8,
)  # fmt: skip


@pytest.mark.slow
@settings(max_examples=5)
@given(st.lists(ARITHMETIC, min_size=40, max_size=40))
def test_arithmetic_agrees_with_python(tmp_path_factory, cases):
    lines = [
        f"  our.r{n}: {{{DESCRIBED}, over: [support], require: '{text} <= 1'}}\n" for n, (text, _) in enumerate(cases)
    ]
    report = menshin.check(
        menshin.load(VIADUCT), owner_set(tmp_path_factory.mktemp("set"), "checks:\n" + "".join(lines))
    )
    for n, (text, value) in enumerate(cases):
        assert row_of(report, f"our.r{n}", "A1").demand == pytest.approx(value, rel=1e-9, abs=1e-12), text


@given(ARITHMETIC)
def test_a_written_formula_keeps_its_meaning_with_fewer_brackets(case):
    def evaluate(tree):
        args = [evaluate(arg) for arg in tree.args]
        if tree.op in ("number", "name"):
            return {"N": 5.0, "n": 8.0, "theta": 0.005}.get(tree.text, tree.value)
        return -args[0] if tree.op == "negative" else (BINARY | {"**": math.pow})[tree.text or tree.op](*args)

    def as_call(tree):
        return tree._replace(op=tree.text if tree.op == "call" else tree.op, args=tuple(map(as_call, tree.args)))

    text = write(as_call(parse(case[0])), lambda tree: None if tree.args else tree.text + tree.unit)
    assert evaluate(parse(text)) == pytest.approx(case[1], rel=1e-9, abs=1e-9)


TRUTHS = {"true": True, "false": False, "site.resonance_ruled_out": None}


def test_conditions_have_three_values(tmp_path):
    cases = [(a, op, b) for a in TRUTHS for b in TRUTHS for op in ("and", "or")]
    lines = [f"  our.r{n}: {{{DESCRIBED}, require: {' '.join(case)}}}\n" for n, case in enumerate(cases)]
    report = report_of(data_of(), owner_set(tmp_path, "checks:\n" + "".join(lines)))
    for n, (a, op, b) in enumerate(cases):
        sides, deciding = (TRUTHS[a], TRUTHS[b]), op == "or"
        expected = deciding if deciding in sides else None if None in sides else not deciding
        row = row_of(report, f"our.r{n}")
        assert row.outcome == {True: "pass", False: "fail", None: "undetermined"}[expected]
        assert row.missing == (("site.resonance_ruled_out",) if expected is None else ())


def test_a_branch_not_taken_needs_no_inputs(tmp_path):
    report = report_of(data_of(), owner_set(tmp_path, rule("(creep_displacement if is_pier else 0 mm) <= 1 m")))
    assert row_of(report, "our.rule", "A1").outcome == "pass"
    assert row_of(report, "our.rule", "P2").missing == ("supports[P2].creep_displacement",)


@pytest.mark.parametrize(("gap", "outcome"), [("35 cm", "pass"), ("0.35 m", "pass"), ("350.000001 mm", "fail")])
def test_the_allowance_covers_rounding_error_and_no_more(tmp_path, gap, outcome):
    data = data_of()
    data["supports"][0]["girder_end"]["gap"] = gap
    report = report_of(data, owner_set(tmp_path, rule("girder_end.gap <= 0.35 m")))
    assert row_of(report, "our.rule", "A1").outcome == outcome


@pytest.mark.parametrize(
    ("area", "size"), [("0.5 m**2", 0.5), ("0.5 m^2", 0.5), ("0.5 m²", 0.5), ("(0.5 m) ** 2", 0.25)]
)
def test_a_power_after_a_unit_belongs_to_the_unit(tmp_path, area, size):
    assert row_of(report_of(data_of(), owner_set(tmp_path, rule(f"{area} <= A_e"))), "our.rule", "A1").demand == size
