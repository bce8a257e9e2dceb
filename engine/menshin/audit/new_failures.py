"""`--against`: the checks that fail under another set but did not under a design's own, and why."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from menshin.audit.findings_csv import COLUMNS, cell, finding_lines
from menshin.audit.summary_csv import SummaryRow, summary_rows, yes_or_no
from menshin.evaluation.evaluator import Evaluation
from menshin.evaluation.outcomes import Code
from menshin.evaluation.values import Array
from menshin.results.table import ResultTable
from menshin.rulesets.departures import causes_on_path
from menshin.rulesets.differences import Difference, differences
from menshin.rulesets.model import RuleSet
from menshin.text import Lang

NEW_FAILURE_COLUMNS = (*COLUMNS, "own_rules", "causes")
SUMMARY_COLUMNS = ("against", "against_verdict", "against_rule", "against_utilisation", "newly_fails", "new_failures")


class Against(NamedTuple):
    summary: SummaryRow
    new_failures: tuple[str, ...] = ()  # rule ids
    causes: tuple[str, ...] = ()
    lines: str = ""  # under NEW_FAILURE_COLUMNS

    def cells(self, newly_fails: bool) -> list[object]:
        """Under SUMMARY_COLUMNS."""
        row, rules = self.summary, " ".join(self.new_failures)
        return [row.rules, row.verdict, row.governing_rule, row.utilisation, yes_or_no(newly_fails), rules]


def compare_tables(own: ResultTable, other: ResultTable, numbers: list[int], lang: Lang) -> Iterator[Against]:
    """Both tables hold the same designs, in the same order."""
    old, new = own.evaluation.rule_set, other.evaluation.rule_set
    names = [check.name for check in new.checks]
    as_new = np.array([names.index(check.name) if check.name in names else len(names) for check in old.checks])
    failed_before = _keys(own, as_new[own.checks["rule"]])[own.checks["code"] == Code.FAIL]
    is_new = other.checks["code"] == Code.FAIL
    is_new[is_new] = ~np.isin(_keys(other, other.checks["rule"])[is_new], failed_before)

    moved: dict[str, Array] = {}
    rows = iter(other.checks[is_new][["rule", "case"]].tolist())
    summaries = summary_rows(other, [""] * len(other))
    for design, (summary, lines) in enumerate(zip(summaries, finding_lines(other, is_new, numbers, lang), strict=True)):
        rules: dict[str, None] = {}
        all_causes: dict[str, None] = {}
        full_lines = []
        for line, (rule, case) in zip(lines.splitlines(), rows, strict=False):
            causes = []
            for difference, text in _possible_causes(old, new, names[rule]):
                if difference.name not in moved:
                    moved[difference.name] = _where_it_differs(own.evaluation, other.evaluation, difference)
                by_case = moved[difference.name][:, design]
                check = new.checks[rule]
                if by_case[case] if "motion" in check.over or check.pins else by_case.any():
                    causes.append(text)
            rules[names[rule]] = None
            all_causes |= dict.fromkeys(causes)
            full_lines.append(f"{line.decode()},{old.id},{cell('; '.join(causes))}\r\n")
        yield Against(summary, tuple(rules), tuple(all_causes), "".join(full_lines))


def _keys(table: ResultTable, rules: Array) -> Array:
    keys: Array = (table.designs << 40) + (rules.astype(np.int64) << 24)
    keys += (table.checks["support"].astype(np.int64) << 8) + table.checks["case"]
    return keys


@lru_cache(maxsize=1024)
def _possible_causes(old: RuleSet, new: RuleSet, rule: str) -> list[tuple[Difference, str]]:
    checks = [check for check in (old.check(rule), new.check(rule)) if check]
    changed = [difference for difference in _differences(old, new) if difference.moves_results]
    causes = causes_on_path(changed, *checks) if len(checks) == 2 else [d for d in changed if d.name == rule]
    # A value that is new matters only through the changed formula that uses it, which is listed.
    return [(cause, _short(cause)) for cause in causes if cause.status == "changed" or cause.kind == "check"]


_differences = lru_cache(maxsize=64)(differences)


def _short(difference: Difference) -> str:
    changes = [change for change in difference.changes if change.what in ("value", "severity")]
    if difference.status == "changed" and changes:
        text = f"{difference.symbol} {changes[0].old or '—'} → {changes[0].new or '—'}"
    else:
        text = f"{difference.symbol} ({difference.status})"
    return text + "*" * (difference.evidence == "unconfirmed")


def _where_it_differs(old: Evaluation, new: Evaluation, difference: Difference) -> Array:
    """Case × design. A function or a rule has no figure of its own to compare, so it always counts."""
    count = new.segments["design"].size
    definitions = [evaluation.rule_set.definitions.get(difference.name) for evaluation in (old, new)]
    rows = {definition.node.rows or "design" for definition in definitions if definition}
    if None in definitions or len(rows) > 1 or any(d and d.node.type.sort == "choice" for d in definitions):
        return np.ones((6, count), dtype=np.bool_)
    differs = ~np.isclose(old.figures(difference.name), new.figures(difference.name), 1e-9, 0, equal_nan=True)
    return np.logical_or.reduceat(differs, new.segments[rows.pop()].starts, axis=2).reshape(6, count)
