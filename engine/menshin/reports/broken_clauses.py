"""The part of a rule's condition that a design breaks, with its figures: it shows which inputs disagree."""

from menshin.results.report import Report
from menshin.results.rows import CheckResult
from menshin.results.steps import Shown, Working
from menshin.units.display import NO_FIGURE

_LEFT_OUT = ("…", NO_FIGURE)


def broken_clauses(report: Report, row: CheckResult) -> list[Working]:
    """For a yes-or-no rule or a cross-check; any other's two figures say enough. A stored report has none."""
    rule = report.rules.by_id[row.rule]
    if (rule.unit is not None and rule.has_margin) or not report.tracer:
        return []
    working = report.tracer.check(row).working
    if working is None or working.formula == working.numbers:
        return []
    if rule.unit is None:
        return [_as_answer(working)]
    if working.formula.op != "and":
        # With nothing to work out, its figures are the row's own.
        is_bare = not any(side.args for side in working.numbers.args)
        return [Working(working.formula, working.formula) if is_bare else working]
    # The derivation works out only the first clause that is broken, and the row holds the figures of the worst.
    worst = report.governing_limit(row)
    clauses = enumerate(map(Working, working.formula.args, working.numbers.args))
    return [
        Working(formula, formula if _is_left_out(numbers) else numbers)
        for n, (formula, numbers) in clauses
        if n == worst or not _is_left_out(numbers)
    ]


def _as_answer(working: Working) -> Working:
    """A bare yes or no reads as the answer that is needed."""
    is_negated = working.formula.op == "not"
    question = working.formula.args[0] if is_negated else working.formula
    if question.op != "name":
        return working
    needed = Shown("==", (question, Shown("word", (), "false" if is_negated else "true")))
    return Working(needed, needed)


def _is_left_out(numbers: Shown) -> bool:
    return not numbers.args and numbers.text in _LEFT_OUT
