"""Finds the step that someone means by a rule's or value's name and an `--at`."""

import re
from typing import Any, NamedTuple

from menshin.errors import InputError
from menshin.evaluation.outcomes import rows_of, scope_of
from menshin.results.location import Location
from menshin.results.report import Report
from menshin.results.rows import CheckResult
from menshin.results.steps import Step
from menshin.results.tracer import Tracer
from menshin.submission.cases import DIRECTION, MOTION
from menshin.submission.consistency import name_key
from menshin.text import Text, quoted, suggestion

_LAYER = re.compile(r"(?:layer[ =]?|地層|第)([1-9][0-9]{0,3})層?", re.IGNORECASE)


class Explained(NamedTuple):
    step: Step
    row: CheckResult | None  # for a rule
    other_places: int


def parse_location(text: str, supports: tuple[str, ...]) -> Location:
    """From such as `P1,longitudinal,type2` or `layer3,type2`: any of the parts, in any order."""
    parts: dict[str, Any] = {}
    rest = name_key(text).replace("、", ",")
    # A support's name may itself hold a comma.
    for support in sorted((name for name in supports if "," in name and name in rest), key=len)[-1:]:
        parts["support"], rest = support, rest.replace(support, "")
    for word in filter(None, map(str.strip, rest.split(","))):
        meanings = {
            "support": word if word in supports else None,
            "direction": DIRECTION.find(word),
            "motion": MOTION.find(word),
            "layer": int(layer[1]) if (layer := _LAYER.fullmatch(word)) else None,
        }
        axis = next((axis for axis, name in meanings.items() if name and axis not in parts), None)
        if axis is None:
            known = "; ".join(", ".join(names) for names in (supports, DIRECTION.options, MOTION.options, ["layer1…"]))
            names = (supports, map(DIRECTION.japanese, DIRECTION.options), map(MOTION.japanese, MOTION.options))
            known_ja = "/".join("、".join(each) for each in (*names, ["第1層…"]))
            message = Text(
                f"{quoted(word)} is not a place here. Give at most one of each: {known}.",
                f"{quoted(word)} は指定できません。次から1つずつ選んでください: {known_ja}。",
            )
            raise InputError.of(message, field="--at")
        parts[axis] = meanings[axis]
    return Location(**parts)


def find_step(report: Report, name: str, wanted: Location) -> Explained:
    """Among the places that fit: a rule's worst, or a value's largest."""
    tracer = report.tracer
    assert tracer is not None
    rule_set = tracer.evaluation.rule_set
    if check := rule_set.check(name):
        rows = {row.at: row for row in report.checks if row.rule == name}
        places = _places(report, tracer, check.over, wanted)
        row = max(
            (rows.get(at) or CheckResult.not_applicable(name, at) for at in places), key=lambda r: r.severity_rank
        )
        return Explained(tracer.check(row), row, max(sum(at in rows for at in places) - 1, 0))
    if definition := rule_set.definition(name):
        over = (*definition.node.axes, definition.node.rows or "")
        places = _places(report, tracer, over, wanted)
        reported = {row.at for row in report.values if row.name == definition.name}
        steps = [tracer.value(definition.name, at) for at in [at for at in places if at in reported] or places]
        step = max(steps, key=lambda step: step.value if isinstance(step.value, float) else -1e300)
        return Explained(step, None, len(steps) - 1)
    known = [*(check.name for check in rule_set.checks), *rule_set.definitions]
    message = Text(
        f"{rule_set.label} has no rule or value {quoted(name)}. `menshin rules show` lists them.",
        f"{rule_set.label} に {quoted(name)} はありません。`menshin rules show` で一覧できます。",
    )
    raise InputError.of(message.then(suggestion(name, known)))


def _places(report: Report, tracer: Tracer, over: tuple[str, ...], wanted: Location) -> list[Location]:
    scope = scope_of(tracer.evaluation, over)
    wanted = wanted._replace(**{axis: None for axis in Location._fields if axis not in over})
    count = tracer.evaluation.segments[rows_of(over)].size
    if (wanted.layer or 0) > count:
        message = Text(f"The site has no layer {wanted.layer}.", f"第{wanted.layer}層はありません。")
        raise InputError.of(message, field="--at")
    places = [
        Location.of_row(over, report.design.supports, row, direction * 3 + motion)
        for row in range(count)
        for direction, motion in zip(*scope[:, :, row].nonzero(), strict=True)
    ]
    if found := [at for at in places if wanted.covers(at)]:
        return found
    message = Text(
        "This design is not analysed in that case. See its directions and transverse_fixed_at_level1.",
        "そのケースは照査の対象外です。「照査する方向」と「レベル1で直角方向を固定」を確認してください。",
    )
    raise InputError.of(message, field="--at")
