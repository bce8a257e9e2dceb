"""The modal comparison that a single report shows where the piers are too flexible for their inertia to be ignored."""

from typing import TYPE_CHECKING

from menshin.submission.narrowing import CASES

if TYPE_CHECKING:
    from menshin.dynamics.comparing import ModalComparison
    from menshin.results.report import Report

RULE = "distribution.stiffness-ratio"


def modal_comparisons(report: "Report") -> list["ModalComparison"]:
    """For each case in which the rule is not met. A stored report has no evaluation to work from, and so has none."""
    unmet = {row.at[1:] for row in report.checks if row.rule == RULE and row.outcome in ("warn", "fail")}
    if not unmet or not report.tracer:
        return []
    from menshin.dynamics.comparing import compare_modes
    from menshin.dynamics.figures import CaseFigures

    evaluation = report.tracer.evaluation
    return [compare_modes(CaseFigures(evaluation, case)) for case, at in enumerate(CASES) if at in unmet]
