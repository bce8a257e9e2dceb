"""A derivation as text: the result first, then what it rests on, and last the submitted fields."""

from collections.abc import Iterator

from menshin.reports.phrases import PROVISIONAL, comparison_of, outcome_of, remedy_of
from menshin.reports.terminal import columns
from menshin.results.report import Report
from menshin.results.step_lookup import Explained
from menshin.results.steps import YES_NO, Step
from menshin.text import Lang, Text, printable
from menshin.units.display import utilisation


def render_explanation(report: Report, explained: Explained, lang: Lang, depth: int | None = None) -> str:
    steps = nearest_first(report, explained.step, depth)
    numbers = {step.id: n for n, step in enumerate(sorted(steps, key=lambda step: step.kind == "input"), 1)}
    lines = [f"{report.design.id} · {report.rules.label}", ""]
    for step in (step for step in steps if step.kind != "input"):
        result = list(_outcome(report, explained, lang)) if step.kind == "check" else []
        lines += [*_step(step, numbers, result, lang), ""]
    if inputs := [step for step in steps if step.kind == "input"]:
        lines.append(Text("Submitted fields", "入力値").say(lang))
        lines += columns([_input(step, numbers[step.id], lang) for step in inputs], indent="")
    if any(step.provisional for step in steps):
        lines.append(f"* {PROVISIONAL.say(lang)}")
    if others := explained.other_places:
        text = Text(
            f"This is the governing one of {others + 1} places. Choose another with --at.",
            f"{others + 1} 箇所のうち最も厳しい箇所です。ほかの箇所は --at で指定してください。",
        )
        lines.append(text.say(lang))
    return "\n".join(map(printable, lines)) + "\n"


def nearest_first(report: Report, root: Step, depth: int | None) -> list[Step]:
    assert report.tracer is not None
    found, layer = {root.id: root}, [root]
    while layer and depth != 0:
        new = {id: report.tracer.steps[id] for step in layer for id in step.uses if id not in found}
        found |= new
        layer, depth = list(new.values()), depth and depth - 1
    return list(found.values())


def _step(step: Step, numbers: dict[str, int], result: list[str], lang: Lang) -> Iterator[str]:
    assert step.working and step.source
    place = step.at.describe(lang) or (
        Text("layer {n}", "第{n}層").format(n=step.layer).say(lang) if step.layer else ""
    )
    yield f"[{numbers[step.id]}] {step.symbol}{'*' * step.provisional}  {step.title.say(lang)}" + (
        place and f" ({place})"
    )
    formula, substituted = map(str, step.working)
    if step.kind == "check":
        yield from (f"    {line}" for line in (formula, substituted, *result))
    else:
        sides = list(dict.fromkeys((formula, substituted, step.figure.say(lang))))
        if step.working.formula.op == "figure" and step.unit == "":
            sides = sides[:1]
        joint = " → " if isinstance(step.value, bool) else " = "
        if len(joint.join(sides)) < 100:
            yield f"    {step.symbol} = {joint.join(sides)}"
        else:
            yield f"    {step.symbol} = {sides[0]}"
            yield from (f"    {' ' * len(step.symbol)}{joint}{side}" for side in sides[1:])
    for working, holds in step.conditions:
        answer = Text("unknown", "不明") if holds is None else YES_NO[holds]
        has_figures = any(char.isdigit() for char in str(working.numbers)) and working.formula.op != "=="
        figures = f" ({working.numbers})" if has_figures else ""
        yield f"    {Text('case', '条件').say(lang)}: {working.formula}{figures} → {answer.say(lang)}"
    if step.note:
        yield f"    {step.note.say(lang)}"
    used = " ".join(f"[{numbers[id]}]" for id in step.uses if id in numbers)
    yield f"    {step.source.describe().say(lang)}" + (used and f" · {Text('from', '参照').say(lang)} {used}")


def _outcome(report: Report, explained: Explained, lang: Lang) -> Iterator[str]:
    row = explained.row
    assert row is not None
    ratio = "" if row.utilisation is None else f" ({Text('ratio', '照査比').say(lang)} {utilisation(row.utilisation)})"
    yield f"{comparison_of(report, row)}{ratio} → {outcome_of(row).say(lang)}".lstrip()
    if remedy := remedy_of(report, row):
        yield remedy.say(lang)
    if row.missing:
        yield f"{Text('missing', '不足').say(lang)}: {', '.join(row.missing)}"


def _input(step: Step, number: int, lang: Lang) -> tuple[str, str, str]:
    case = step.at._replace(support=None).describe(lang)
    value = step.figure.say(lang) + (step.typed and f" ← {step.typed}")
    return f"[{number}]", f"{step.symbol}{case and f' ({case})'} = {value}", step.title.say(lang)
