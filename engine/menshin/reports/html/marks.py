"""Outcomes in words. Colour only repeats what they say."""

from markupsafe import Markup

from menshin.results.rows import OUTCOME_NAMES, CheckResult
from menshin.text import Lang, Text

WAIVED = Text("waived", "特例承認")


def outcome_words(row: CheckResult, lang: Lang) -> str:
    name = OUTCOME_NAMES[row.outcome].say(lang)
    return f"{name} ({WAIVED.say(lang)})" if row.waiver else name


def outcome_mark(row: CheckResult, lang: Lang) -> Markup:
    return Markup('<b class="{}">{}</b>').format(row.outcome, outcome_words(row, lang))


def provisional_mark(is_provisional: bool) -> str:
    # Not the terminal's asterisk, which is part of the symbol u*.
    return "†" if is_provisional else ""


def seriousness(row: CheckResult) -> tuple[bool, tuple[int, float]]:
    """A waived failure must not hide anything that still stands against the design."""
    return row.is_blocking and not row.waiver, row.severity_rank


def most_serious(rows: list[CheckResult]) -> CheckResult:
    return max(rows, key=seriousness)
