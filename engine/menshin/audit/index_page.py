"""`index.html`: which bridges to look at first, what fails most, and which missing fields block the most."""

import math
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from importlib.resources import files
from typing import Any

from menshin.audit.chunks import Options, report_name
from menshin.audit.new_failures import Against
from menshin.audit.summary_csv import SummaryRow, repeated_ids
from menshin.columns.inputs import built_in_fields
from menshin.reports.phrases import DISCLAIMER, PROVISIONAL, RELAXED, relaxations
from menshin.results.rows import VERDICT_NAMES
from menshin.rulesets.departures import Departure
from menshin.text import Text, printable
from menshin.units.display import utilisation
from menshin.version import __version__

PAGE_SIZE = 50
_MOST_BARS = 15
_VERDICT_ORDER = {"fail": 0, "incomplete": 1, "pass": 1, "error": 2}
_INPUT_PREFIXES = {"supports[].": "", "bearings[].": "bearing.", "site.layers[].": "layer."}


@dataclass
class Totals:
    options: Options
    rows: list[SummaryRow] = field(default_factory=list)
    against: list[Against] = field(default_factory=list)
    failing: Counter[tuple[str, str]] = field(default_factory=Counter)
    titles: dict[str, Text] = field(default_factory=dict)  # of the rules
    departures: dict[str, tuple[Departure, ...]] = field(default_factory=dict)  # by id@version
    skipped: list[str] = field(default_factory=list)

    @cached_property
    def verdicts(self) -> Counter[str]:
        return Counter(row.verdict for row in self.rows)

    @cached_property
    def repeated(self) -> set[str]:
        return repeated_ids(self.rows)

    @cached_property
    def newly_failing(self) -> list[bool]:
        pairs = zip(self.rows, self.against, strict=False)
        return [other.summary.verdict == "fail" and own.verdict != "fail" for own, other in pairs]


def ranking(rows: list[SummaryRow]) -> list[int]:
    """Worst required utilisation first. A failure with no ratio still comes before all that does not fail."""
    keys = [
        (_VERDICT_ORDER[row.verdict], math.inf if row.utilisation is None else -row.utilisation, -row.failures)
        for row in rows
    ]
    return sorted(range(len(rows)), key=keys.__getitem__)


def render_index(totals: Totals) -> str:
    from jinja2 import Environment, StrictUndefined

    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    environment.filters["count"] = "{:,}".format
    template = environment.from_string((files(__package__) / "templates" / "index.html").read_text("utf-8"))
    sets = Counter((row.rules, row.rules_version, row.rules_sha256) for row in totals.rows if row.rules)
    return template.render(
        totals=totals,
        lang=totals.options.lang,
        verdict_names=VERDICT_NAMES,
        sets=sorted(sets.items()),
        failures=_failure_chart(totals),
        missing=_missing_fields(totals.rows),
        new_failures=Counter(rule for row in totals.against for rule in row.new_failures).most_common(_MOST_BARS),
        repeated=len(totals.repeated),
        skipped=[printable(file) for file in totals.skipped[:100]],
        rows=[_listed(totals, place) for place in ranking(totals.rows)],
        page_size=PAGE_SIZE,
        relaxed=[(label, *group) for label, found in sorted(totals.departures.items()) for group in relaxations(found)],
        relaxed_title=RELAXED,
        disclaimer=DISCLAIMER,
        provisional=PROVISIONAL,
        version=__version__,
    )


def _listed(totals: Totals, place: int) -> list[Any]:
    """In the order that the page's script reads."""
    row, options = totals.rows[place], totals.options
    ratio = "" if row.utilisation is None else utilisation(row.utilisation) + "*" * row.provisional
    name = row.name if row.id else row.source
    texts = [row.id, name[:80], row.rules, row.verdict, ratio, row.governing_rule, row.governing_at]
    texts.append(row.message.say(options.lang) if row.verdict != "fail" else "")
    listed = [place + 1, *(text if text.isprintable() else printable(text) for text in texts)]
    listed += [row.failures, int(row.id in totals.repeated), report_name(place + 1, row, options.reports) or ""]
    if totals.against:
        other = totals.against[place]
        is_new = totals.newly_failing[place]
        why = f"{', '.join(other.new_failures)} ← {'; '.join(other.causes)}" if is_new else ""
        listed += [other.summary.verdict, printable(why)]
    return listed


def _failure_chart(totals: Totals) -> dict[str, Any]:
    by_rule: Counter[str] = Counter()
    for (_, rule), count in totals.failing.items():
        by_rule[rule] += count
    editions = sorted({row.rules for row in totals.rows if row.rules})
    rules = sorted(by_rule, key=lambda rule: (-by_rule[rule], rule))
    bars = [(rule, totals.titles[rule], by_rule[rule], [totals.failing[e, rule] for e in editions]) for rule in rules]
    return {"editions": editions, "bars": bars, "shown": _MOST_BARS, "largest": max(totals.failing.values(), default=1)}


def _missing_fields(rows: list[SummaryRow]) -> list[tuple[str, Text, int, int]]:
    """Each field, with the bridges that lack it, and those of them that have no verdict without it."""
    lacking = Counter(path for row in rows for path in row.missing)
    undecided = Counter(path for row in rows if row.verdict == "incomplete" for path in row.missing)
    paths = sorted(lacking, key=lambda path: (-lacking[path], path))
    return [(path, _title_of(path), lacking[path], undecided[path]) for path in paths[: 2 * _MOST_BARS]]


def _title_of(path: str) -> Text:
    for prefix, name in _INPUT_PREFIXES.items():
        path = name + path.removeprefix(prefix) if path.startswith(prefix) else path
    known = built_in_fields().get(path)
    return known.title if known else Text("", "")
