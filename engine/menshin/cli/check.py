"""`check`, `explain` and `compare`: one design."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

import menshin
from menshin.cli.options import SET_HELP, DesignFile, LangOption, OutputOption, RulesOption, ScreenOption, TextOrJson
from menshin.cli.output import EXIT_STATUS, emit, refuse_overwriting
from menshin.errors import InputError
from menshin.text import Lang, Text

if TYPE_CHECKING:
    from menshin.results.report import Report

Format = Literal["text", "json", "html", "xlsx"]
_FORMAT_OF_SUFFIX: dict[str, Format] = {".json": "json", ".html": "html", ".htm": "html", ".xlsx": "xlsx"}


def check(
    file: DesignFile,
    rules: RulesOption = None,
    format: Annotated[
        Format | None, typer.Option("--format", help="Without it, what OUT's ending says, or else text.")
    ] = None,
    lang: LangOption = "en",
    output: OutputOption = None,
    waivers: Annotated[Path | None, typer.Option("--waivers", metavar="FILE", help="A reviewer's waivers.")] = None,
    everything: Annotated[bool, typer.Option("--all", help="In text, list every case and missing input.")] = False,
    trace: Annotated[bool, typer.Option("--trace/--no-trace", help="In JSON, include every derivation.")] = True,
    screen: ScreenOption = False,
) -> None:
    """Check one design. Exit status: 0 pass or accepted, 1 fail, 2 unusable input, 3 incomplete."""
    format = format or _FORMAT_OF_SUFFIX.get(output.suffix.lower() if output else "", "text")
    if format == "xlsx" and output is None:
        raise InputError.of(
            Text("A workbook needs a file. Add -o results.xlsx.", "-o results.xlsx を指定してください。")
        )
    if output and output.suffix.lower() in (".pdf", ".csv", ".docx", ".xls"):
        message = Text(
            "A report is text, .json, .html or .xlsx. For a PDF, print the .html one from a browser.",
            "出力形式はテキスト、.json、.html、.xlsx です。PDF は .html をブラウザーから印刷してください。",
        )
        raise InputError.of(message, str(output))
    refuse_overwriting(output, file, waivers, Path(rules) if rules else None)
    report = menshin.check(menshin.load(file), rules, screen=screen)
    if waivers:
        from menshin.results.waiver_file import load_waivers

        report = report.with_waivers(load_waivers(waivers, report.design.id, report.rules))
    emit(_rendered(report, format, lang, everything, trace), output)
    raise typer.Exit(EXIT_STATUS["pass" if report.accepted else report.verdict])


def _rendered(report: "Report", format: Format, lang: Lang, everything: bool, trace: bool) -> str | bytes:
    if format == "json":
        return report.to_json(trace).encode()
    if format == "html":
        from menshin.reports.html import render_html

        return render_html(report, lang).encode()
    if format == "xlsx":
        from menshin.reports.workbook import render_workbook

        return render_workbook(report, lang)
    from menshin.reports.text import render_text

    return render_text(report, lang, everything)


def explain(
    file: DesignFile,
    name: Annotated[str, typer.Argument(metavar="RULE_OR_VALUE", help="Such as gap.girder, period or c_E.")],
    at: Annotated[str, typer.Option("--at", help="Such as P1,longitudinal,type2. Default: the governing place.")] = "",
    rules: RulesOption = None,
    depth: Annotated[int | None, typer.Option("--depth", min=0, help="Stop after this many steps down.")] = None,
    screen: ScreenOption = False,
    format: TextOrJson = "text",
    lang: LangOption = "en",
) -> None:
    """Show how a result is derived, down to the submitted fields."""
    from menshin.reports.explanation import nearest_first, render_explanation
    from menshin.results.report_json import dump
    from menshin.results.step_lookup import find_step, parse_location
    from menshin.results.steps import steps_dict

    report = menshin.check(menshin.load(file), rules, screen=screen)
    explained = find_step(report, name, parse_location(at, report.design.supports))
    if format == "json":
        steps = nearest_first(report, explained.step, depth)
        emit(dump({"start": explained.step.id, **steps_dict(steps)}).encode())
    else:
        emit(render_explanation(report, explained, lang, depth))


def compare(
    file: DesignFile,
    rules: Annotated[
        list[str],
        typer.Option("--rules", metavar="SET", help=f"{SET_HELP} Repeat it; one alone follows the design's own."),
    ],
    format: TextOrJson = "text",
    lang: LangOption = "en",
) -> None:
    """Check one design under two or more rule sets, and show what differs and why."""
    from menshin.reports.comparison_text import render_comparison
    from menshin.results import comparison
    from menshin.results.report_json import dump

    design = menshin.load(file)
    sets = [None, *rules] if len(rules) == 1 else rules
    compared = comparison.compare([menshin.check(design, name) for name in sets])
    emit(dump(compared.as_dict()).encode() if format == "json" else render_comparison(compared, lang))
