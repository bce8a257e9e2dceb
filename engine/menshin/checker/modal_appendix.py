"""The modal comparison that a single report shows where the piers are too flexible for their inertia to be ignored."""

from typing import TYPE_CHECKING, Any

from menshin.results.checked_design import CheckedDesign
from menshin.submission.cases import CASES

if TYPE_CHECKING:
    from menshin.analyses.modal_comparison import ModalComparison

RULE = "distribution.stiffness-ratio"


def modal_comparisons(report: CheckedDesign) -> list["ModalComparison"]:
    """For each case in which the rule is not met. A stored report has no evaluation to work from, and so has none."""
    places = (row.at for row in report.checks if row.rule == RULE and row.outcome in ("warn", "fail"))
    unmet = {(at.direction, at.motion) for at in places}
    if not unmet or not report.tracer:
        return []
    from menshin.analyses.case_figures import CaseFigures
    from menshin.analyses.modal_comparison import compare_modes

    evaluation = report.tracer.evaluation
    return [compare_modes(CaseFigures(evaluation, case)) for case, at in enumerate(CASES) if at in unmet]


def modal_appendix(report: CheckedDesign) -> dict[str, Any]:
    if not (comparisons := modal_comparisons(report)):
        return {}
    return {"modal_comparison": [comparison.as_dict() for comparison in comparisons]}
