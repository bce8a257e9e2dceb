"""Phrases that every kind of report shares."""

import math
from collections.abc import Iterable

from menshin.results.report import Report
from menshin.results.rows import OUTCOME_NAMES, REASON_NAMES, CheckResult, Waiver
from menshin.rulesets.departures import EFFECTS, Departure
from menshin.text import Text
from menshin.units.display import digits_to_tell_apart, figure, figure_pair, figure_that_suffices

DISCLAIMER = Text(
    "The rules come from secondary sources. This report supports an engineer's review and does not replace it.",
    "照査規定は二次資料に基づきます。本書は技術者の照査を補助するもので、代わるものではありません。",
)
PROVISIONAL = Text(
    "provisional: rests on a figure not yet confirmed against the printed standard",
    "暫定: 示方書の原本で未確認の数値に基づく",
)
RELAXED = Text("Rules that the owner's set relaxes or removes", "管理者の基準で緩和・削除された照査")
ACCEPTED = Text("ACCEPTED with waivers", "承認済み(特例承認あり)")


def outcome_of(row: CheckResult) -> Text:
    name = OUTCOME_NAMES[row.outcome]
    if row.reason is None:
        return name
    reason = REASON_NAMES[row.reason]
    return Text(f"{name.en}: {reason.en}", f"{name.ja}({reason.ja})")


def comparison_of(report: Report, row: CheckResult) -> str:
    """Such as `262 mm > 250 mm`, with the digits that it takes to see which is greater. Empty without figures."""
    if row.demand is None and row.capacity is None:
        return ""
    demand, capacity = figure_pair(row.demand, row.capacity, report.rules.by_id[row.rule].show_in)
    if row.reason in ("missing_input", "no_answer"):
        return f"{demand} ≤? {capacity}"
    sign = "≤" if row.outcome == "pass" else "=" if demand == capacity else ">"
    return f"{demand} {sign} {capacity}"


def excess_of(report: Report, row: CheckResult) -> str:
    """By how much the demand is over its limit. Empty where that is not a finite figure."""
    if row.demand is None or row.capacity is None or not 0 < row.demand - row.capacity < math.inf:
        return ""
    unit = report.rules.by_id[row.rule].show_in
    return figure(row.demand - row.capacity, unit, min(digits_to_tell_apart(row.demand, row.capacity, unit), 4))


def remedy_of(report: Report, row: CheckResult) -> Text | None:
    if not (remedy := report.remedy(row)):
        return None
    field, needed = remedy.path.rpartition("].")[2], figure_that_suffices(remedy.value, remedy.show_in)
    return Text(f"{field} of {needed} or more would pass", f"{field} を {needed} 以上とすれば合格")


def waiver_reason(report: Report, waiver: Waiver) -> Text:
    """Its reason, and the demand that it accepts."""
    rule = report.rules.by_id.get(waiver.rule)
    if rule is None or waiver.demand is None:
        return Text(waiver.reason, waiver.reason)
    accepted = figure(waiver.demand, rule.show_in, 5)
    return Text(f"{waiver.reason} (up to {accepted})", f"{waiver.reason}({accepted} まで)")


def relaxations(departures: Iterable[Departure]) -> list[tuple[list[Departure], Text, str]]:
    """Rules that an owner's set may relax, the surest first, with those of one effect and cause together."""
    groups: dict[tuple[str, tuple[str, ...]], list[Departure]] = {}
    for departure in sorted(departures, key=lambda departure: list(EFFECTS).index(departure.effect)):
        if departure.may_relax:
            groups.setdefault((departure.effect, departure.causes), []).append(departure)
    return [(rules, EFFECTS[effect], "; ".join(causes)) for (effect, causes), rules in groups.items()]
