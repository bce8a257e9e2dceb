"""A report's findings as a reviewer goes through them: one group for each rule and outcome, the worst first."""

from typing import NamedTuple

from menshin.results.report import Report
from menshin.results.rows import CheckResult
from menshin.results.rule_info import RuleInfo

_OUTCOMES = ("fail", "undetermined", "warn")


class Group(NamedTuple):
    rule: RuleInfo
    rows: dict[int, CheckResult]  # by position in the report, which never changes

    @property
    def worst(self) -> CheckResult:
        return max(self.rows.values(), key=lambda row: (not row.waiver, row.severity_rank))

    @property
    def waivable(self) -> list[int]:
        return [position for position, row in self.rows.items() if row.can_be_waived and not row.waiver]


def groups_of(report: Report) -> list[Group]:
    """Checks that only wait for an input are left to the list of missing inputs."""
    groups: dict[tuple[str, str], Group] = {}
    for position, row in enumerate(report.checks):
        if row.outcome in _OUTCOMES and row.reason != "missing_input":
            groups.setdefault((row.rule, row.outcome), Group(report.rules.by_id[row.rule], {})).rows[position] = row
    return sorted(groups.values(), key=lambda group: group.worst.severity_rank, reverse=True)
