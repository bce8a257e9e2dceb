"""`rules list`, `show`, `diff` and `test`."""

from typing import Annotated

import typer

from menshin.cli.options import SET_HELP, LangOption, TextOrJson
from menshin.cli.output import emit
from menshin.errors import InputError
from menshin.text import Text, printable, quoted, suggestion

rules = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Read, compare and test rule sets.")
SetArgument = Annotated[str, typer.Argument(metavar="SET", help=SET_HELP)]


@rules.command("list")
def list_sets(format: TextOrJson = "text", lang: LangOption = "en") -> None:
    """List the installed rule sets."""
    from menshin.reports.terminal import columns
    from menshin.results.report_json import dump
    from menshin.rulesets.loader import all_installed

    found = all_installed()
    if format == "json":
        rows = [{"id": s.id, "version": s.version, "sha256": s.sha256, "title": s.title.as_dict()} for s in found]
        emit(dump({"rule_sets": rows}).encode())
    else:
        table = [(s.label, s.sha256[:12], printable(s.title.say(lang))) for s in found]
        emit("\n".join(columns(table, indent="")) + "\n")


@rules.command()
def show(
    name: SetArgument,
    only: Annotated[str | None, typer.Argument(metavar="[RULE_OR_VALUE]", help="Show this one alone.")] = None,
    unconfirmed: Annotated[bool, typer.Option("--unconfirmed", help="Only what to verify against the books.")] = False,
    format: TextOrJson = "text",
    lang: LangOption = "en",
) -> None:
    """Show a set's checks, parameters and formulas, each with its source."""
    from menshin.reports.rules_text import entries_of, render_rule_set
    from menshin.results.report_json import dump
    from menshin.rulesets.loader import load_rule_set

    rule_set = load_rule_set(name)
    sections = entries_of(rule_set, unconfirmed, only)
    if only and not any(sections.values()):
        message = Text(f"There is no {quoted(only)} to show.", f"{quoted(only)} はありません。")
        raise InputError.of(message.then(suggestion(only, rule_set.sources)), rule_set.label)
    header = {"id": rule_set.id, "version": rule_set.version, "sha256": rule_set.sha256}
    emit(dump(header | sections).encode() if format == "json" else render_rule_set(rule_set, sections, lang))


@rules.command()
def diff(
    old: Annotated[str, typer.Argument(metavar="A", help=SET_HELP)],
    new: Annotated[str, typer.Argument(metavar="B", help="The set to compare it with.")],
    format: TextOrJson = "text",
    lang: LangOption = "en",
) -> None:
    """Show the rules, parameters and severities that were added, removed or changed from A to B."""
    from menshin.reports.rules_text import render_differences
    from menshin.results.report_json import dump
    from menshin.rulesets.differences import differences
    from menshin.rulesets.loader import load_rule_set

    before, after = load_rule_set(old), load_rule_set(new)
    found = differences(before, after)
    if format == "json":
        emit(dump({"from": before.label, "to": after.label, "differences": [d.as_dict() for d in found]}).encode())
    else:
        emit(render_differences(before, after, found, lang))


@rules.command()
def test(
    names: Annotated[list[str] | None, typer.Argument(metavar="[SET]...", help="Default: every installed set.")] = None,
    lang: LangOption = "en",
) -> None:
    """Run the test cases beside a set's rules. Exit status 1 if one fails or a rule has none."""
    from menshin.analyses.peaks import without_numba
    from menshin.rulesets.loader import all_installed, load_rule_set
    from menshin.ruletests.runner import run_tests

    sound = True
    for rule_set in [load_rule_set(name) for name in names] if names else all_installed():
        passed, failures, gaps = run_tests(rule_set)
        lines = [problem.describe(lang) for problem in (*failures, *gaps)]
        counts = Text("{0} passed, {1} failed, {2} untested", "成功 {0}、失敗 {1}、テスト不足 {2}").say(lang)
        emit("\n".join([*lines, f"{rule_set.label}: {counts.format(passed, len(failures), len(gaps))}"]) + "\n")
        sound &= not lines
    if why := without_numba():
        left_out = Text(
            "Cases with records or a screen were left out.", "地震波やスクリーニングを使うテストは省略しました。"
        )
        emit(left_out.then(why.reason).say(lang) + "\n")
    raise typer.Exit(0 if sound else 1)
