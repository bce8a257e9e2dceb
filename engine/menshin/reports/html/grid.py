"""Utilisation by rule and support."""

from typing import NamedTuple

from menshin.reports.html.sheet import Sheet
from menshin.reports.text import grouped
from menshin.results.rows import CheckResult
from menshin.results.rule_info import RuleInfo

_SUPPORTS_IN_A_TABLE = 8


class GridRow(NamedTuple):
    rule: RuleInfo
    cells: list[CheckResult | None]  # one cell, across the table, for a rule of the whole bridge


class Grid(NamedTuple):
    supports: tuple[str, ...]
    rows: list[GridRow]


def grids(sheet: Sheet) -> list[Grid]:
    """As many tables as it takes for the supports to fit the page's width."""
    supports = sheet.report.design.supports
    serious = [
        (rule.rule, {name: sheet.foremost(own) for name, own in grouped(rule.rows, lambda row: row.at.support).items()})
        for rule in sheet.rules
    ]
    tables = []
    for start in range(0, len(supports), _SUPPORTS_IN_A_TABLE):
        names = supports[start : start + _SUPPORTS_IN_A_TABLE]
        rows = [
            GridRow(rule, [found.get(name) for name in names] if "support" in rule.over else [found[None]])
            for rule, found in serious
            if "support" in rule.over or start == 0
        ]
        tables.append(Grid(names, [row for row in rows if any(row.cells)]))
    return tables
