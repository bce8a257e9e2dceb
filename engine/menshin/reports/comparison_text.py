"""A comparison between rule sets, for a terminal."""

from collections.abc import Iterator, Sequence

from menshin.reports.phrases import PROVISIONAL
from menshin.reports.terminal import columns
from menshin.results.comparison import NOTABLE_MOVE, Cause, ComparedRow, Comparison
from menshin.results.rows import OUTCOME_NAMES, VERDICT_NAMES, CheckResult
from menshin.text import Lang, Text, printable
from menshin.units.display import utilisation

_PROVISIONAL = Text("provisional", "暫定")


def render_comparison(comparison: Comparison, lang: Lang) -> str:
    reports = comparison.reports
    verdicts = " → ".join(f"{r.rules.label} {VERDICT_NAMES[r.verdict].say(lang)}" for r in reports)
    lines = [f"{reports[0].design.id}: {verdicts}"]
    sections = (
        (Text("Checks whose outcome differs", "判定が変わる照査"), comparison.changed),
        (
            Text(
                f"Required checks whose utilisation moves by over {NOTABLE_MOVE:.0%}",
                f"照査比が {NOTABLE_MOVE:.0%} を超えて変わる必須の照査",
            ),
            comparison.moved,
        ),
    )
    for heading, rows in sections:
        lines += [
            "",
            heading.say(lang),
            *(list(_rules(rows, len(reports) > 2, lang)) or [Text("  none", "  なし").say(lang)]),
        ]
    if any("*" in line or _PROVISIONAL.say(lang) in line for line in lines):
        lines += ["", f"* {PROVISIONAL.say(lang)}"]
    return "\n".join(map(printable, lines)) + "\n"


def _rules(rows: Sequence[ComparedRow], name_sets: bool, lang: Lang) -> Iterator[str]:
    for rule in dict.fromkeys(row.rule for row in rows):
        own = [row for row in rows if row.rule == rule]
        yield f"  {rule.id}  {rule.title.say(lang)}"
        supports: dict[tuple[str, str], list[str]] = {}
        for row in own:
            case = row.at._replace(support=None).describe(lang)
            results = " → ".join(_result(result, lang) for result in row.results)
            supports.setdefault((case, results), []).append(row.at.support or "")
        table = [(f"{', '.join(names)} {case}".strip(), results) for (case, results), names in supports.items()]
        yield from columns(table, indent="    ")
        for cause in dict.fromkeys(cause for row in own for cause in row.causes):
            yield f"    {Text('cause', '原因').say(lang)}: {_cause(cause, name_sets, lang)}"


def _result(row: CheckResult, lang: Lang) -> str:
    name = OUTCOME_NAMES[row.outcome].ja if lang == "ja" else row.outcome.replace("_", " ")
    ratio = "" if row.utilisation is None else f" {utilisation(row.utilisation)}"
    return name + ratio + "*" * row.provisional


def _cause(cause: Cause, name_sets: bool, lang: Lang) -> str:
    nothing = Text("(none)", "(なし)").say(lang)
    text = f"{cause.symbol}: {cause.old or nothing} → {cause.new or nothing} · {cause.title.say(lang)}"
    return text + (f" [{_PROVISIONAL.say(lang)}]" if cause.provisional else "") + (f" ({cause.between[1]})" * name_sets)
