"""Runs menshin's own analyses on one design, and hands their results to its checks as `analysis.*` inputs."""

from collections.abc import Sequence
from dataclasses import replace

from menshin.analyses.attached_files import LoadingTest, read_attached
from menshin.analyses.record_results import record_findings
from menshin.columns.subject import Findings, Subject, Supplied
from menshin.evaluation.evaluator import Evaluation
from menshin.mechanics.numba_extra import require_numba
from menshin.rulesets.model import RuleSet
from menshin.submission.design import Design

_TEST_FIGURES = {"test_displacement": "amplitude", "test_stiffness": "stiffness", "test_damping": "damping"}


def analysed(subject: Subject, rule_set: RuleSet, screen: bool) -> Subject:
    """Raises InputError for a file that cannot be used, and for a screen without numba."""
    if screen:
        require_numba()
    attached = read_attached(subject.design)
    subject = replace(subject, files=attached.files).adding(_test_findings(subject.design, attached.tests))
    evaluation = Evaluation(rule_set, [subject])
    if attached.records:
        subject = subject.adding(record_findings(evaluation, attached.records))
    if screen:
        from menshin.checker.screen import screen_findings

        subject = subject.adding(screen_findings(evaluation))
    return subject


def _test_findings(design: Design, tests: Sequence[LoadingTest]) -> Findings:
    supplied = {}
    for name, figure in _TEST_FIGURES.items():
        means = {test.bearing: test.mean(figure) for test in tests}
        supplied[f"analysis.{name}"] = Supplied([means.get(each.bearing or "") for each in design.bridge.supports])
    return Findings(supplied, ())
