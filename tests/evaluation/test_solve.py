"""The solve, against the static method written out as a plain loop."""

import math
import random

import pytest

from menshin.columns.subject import Subject
from menshin.evaluation.evaluator import Evaluation
from menshin.results.location import Location
from menshin.rulesets.loader import installed_rule_set
from tests.helpers import DESCRIBED, SOUND, data_of, design_of, owner_set, report_of

G = 9.80665


def step_of(damping):
    return 1.0 if damping < 0.10 else 0.9 if damping < 0.12 else 0.8 if damping < 0.15 else 0.7


def plain_solve(weight, k1, k2, strength, springs, held):
    """Type II on ground I in zone A, between two abutments: the displacements and the damping, or None."""
    moved = [0.2] * len(springs)
    for _ in range(20_000):
        lines, loops = [], []
        for effective in (0.7 * u for u in moved):
            beyond = max(effective - strength / (k1 - k2), 0)
            lines.append(k2 + strength / effective if beyond else k1)
            loops.append(2 * strength * beyond / (math.pi * effective * (strength + k2 * effective)))
        series = [1 / (1 / line + 1 / spring) for line, spring in zip(lines, springs, strict=True)]
        period = 2 * math.pi * math.sqrt(weight / (G * sum(series)))
        standard = 4.46 * period ** (2 / 3) if period < 0.3 else 2.0 if period <= 0.7 else 1.24 * period ** (-4 / 3)
        force = max(held * max(standard, 0.6), 0.4) * weight
        again = [force * part / sum(series) / line for part, line in zip(series, lines, strict=True)]
        if all(abs(new / old - 1) < 1e-9 for new, old in zip(again, moved, strict=True)):
            parts = [(k * u * u, h, k / spring) for k, u, h, spring in zip(lines, moved, loops, springs, strict=True)]
            return moved, sum(e * (h + 0.05 * p) for e, h, p in parts) / sum(e * (1 + p) for e, _, p in parts)
        moved = again
    return None


def two_abutments(weight, k1, k2, strength, springs):
    figures = {"initial_stiffness": f"{k1} N/m", "post_yield_stiffness": f"{k2} N/m"}
    line = {"kind": "abutment", "dead_load": f"{weight / 2} N", "bearing": "b", "bearing_count": 1}
    return {
        "format": "menshin/1",
        "id": "x",
        "system": "isolated",
        "directions": ["longitudinal"],
        "site": {"region": "A", "ground_type": "I"},
        "bearings": {"b": {"kind": "device", **figures, "characteristic_strength": f"{strength} N"}},
        "supports": [
            {"id": f"A{n}", **line, "substructure": {"stiffness": f"{spring} N/m", "damping": 0.05}}
            for n, spring in enumerate(springs)
        ],
    }


def test_solve_agrees_with_plain_iteration():
    rng, weight, designs, expected = random.Random(1), 1e7, [], []
    while len(designs) < 60:
        k2 = weight / G * (2 * math.pi / rng.uniform(0.8, 3)) ** 2 / 2
        springs = [200 ** rng.random() * k2 for _ in range(2)]
        bridge = (weight, rng.uniform(3, 30) * k2, k2, rng.uniform(0.02, 0.5) * weight / 2, springs)
        solved = {held: plain_solve(*bridge, held) for held in (1.0, 0.9, 0.8, 0.7)}
        if None in solved.values():
            continue
        agreeing = [held for held, (_, damping) in solved.items() if step_of(damping) == held]
        kept = max(agreeing) if agreeing else min(held for held, (_, h) in solved.items() if step_of(h) <= held)
        designs.append(Subject(design_of(two_abutments(*bridge))))
        expected.append((kept, solved[kept][0]))
    figures = Evaluation(installed_rule_set("jra-1996"), designs).figures
    assert figures("damping_factor")[0, 2].tolist() == [kept for kept, _ in expected]
    moved = [each for _, both in expected for each in both]
    assert figures("solved_displacement")[0, 2].tolist() == pytest.approx(moved, rel=1e-4)


def test_a_solve_that_cannot_agree_leaves_the_checks_undetermined(tmp_path):
    # Displacements under 100 mm call for 200 mm, and larger ones for 50 mm.
    body = f"values:\n  static_displacement: {{{DESCRIBED}, formula: 200 mm if u_A < 100 mm else 50 mm}}\n"
    report = report_of(data_of(), owner_set(tmp_path, body))
    assert report.verdict == "incomplete"
    # The dynamic peaks are known, but must not stand in for a static result that has no answer.
    assert {(row.outcome, row.reason) for row in report.checks if row.rule == "gap.girder"} == {
        ("undetermined", "no_answer")
    }


@pytest.mark.parametrize(
    ("solved", "returned"),
    [("solved_displacement", "static_displacement"), ("estimate_solved", "estimated_deck_displacement")],
)
def test_a_solves_derivation_leads_to_the_figure_that_it_gives_back(solved, returned):
    tracer = report_of(data_of(SOUND)).tracer
    step = tracer.value(solved, Location("A1", "longitudinal", "type2"))
    assert returned in {tracer.steps[id].key for id in step.uses}
