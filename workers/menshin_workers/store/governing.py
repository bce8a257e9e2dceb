"""The check that really governs a stored result. Version 1.0.0 ranks most passes by "3 waves of 3", a mere count."""

from collections.abc import Callable
from functools import cache

import numpy as np

from menshin.results.rows import figure_or_none
from menshin.results.rule_info import RuleSetInfo
from menshin.results.stored_result import Record
from menshin.results.table import governing_rows, utilisations
from menshin.rulesets.installed import current_editions
from menshin.rulesets.loader import installed_rule_set


def governing_position(record: Record, rules: RuleSetInfo) -> int | None:
    margins = rules.margins
    if record.on_trust is None:
        margins = tuple(rule.has_margin and rule.id not in _without_margin() for rule in rules.rules)
    (position,) = governing_rows(record.checks, np.array([0, len(record.checks)]), margins).tolist()
    return position if position >= 0 else None


def ranking(
    rule: str, ratio: float | None, opened: Callable[[], tuple[Record, RuleSetInfo]]
) -> tuple[str, float | None]:
    """The rule and ratio that the inbox sorts by, from a summary's own. Only a count needs its record opened."""
    if rule not in _without_margin():
        return rule, ratio
    record, rules = opened()
    if (position := governing_position(record, rules)) is None:
        return "", None
    row = record.checks[position : position + 1]
    return rules.rules[row["rule"].item()].id, figure_or_none(utilisations(row).item())


@cache
def _without_margin() -> frozenset[str]:
    editions = (installed_rule_set(edition.id) for edition in current_editions())
    return frozenset(check.name for edition in editions for check in edition.checks if not check.has_margin)
