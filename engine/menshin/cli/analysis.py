"""What the dynamics commands share: reading their options, and giving a result or the reason that there is none."""

import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import typer

from menshin.analyses.case_figures import CaseFigures, attempt
from menshin.analyses.modal_comparison import no_answer_dict
from menshin.checker.subjects import chosen_rule_set, own_rule_set
from menshin.cli.output import EXIT_STATUS, emit, refuse_overwriting
from menshin.columns.subject import with_extra_fields
from menshin.errors import InputError, Refusal
from menshin.evaluation.evaluator import Evaluation
from menshin.formats.design_reader import load
from menshin.formats.disk import read_bytes
from menshin.formats.records.record_reader import read_horizontal
from menshin.mechanics.bridge_model import NoAnswer
from menshin.mechanics.ground_motion import Record
from menshin.mechanics.numba_extra import require_numba
from menshin.reports.dynamics.charts import Chart
from menshin.reports.dynamics.tables import Exhibit, Table
from menshin.results.report_json import dump
from menshin.submission.cases import CASES, DIRECTION, MOTION
from menshin.text import Lang, Text, printable
from menshin.units.kinds import RATIO, TIME
from menshin.units.quantity import parse_quantity

T = TypeVar("T")
UNDETERMINED = EXIT_STATUS["incomplete"]

_PLOT_ENDING = Text(
    "A plot's name must end in .svg or .html.", "図のファイル名は .svg か .html で終わるようにしてください。"
)
_NOT_ANALYSED = Text(
    "This design is not analysed in that case. See its directions and transverse_fixed_at_level1.",
    "そのケースは照査の対象外です。directions と transverse_fixed_at_level1 を確認してください。",
)
_NEEDS_RECORD = Text(
    "--record-unit, --step, --component and --scale describe a record. Give --record, or leave them out.",
    "--record-unit、--step、--component、--scale は地震波の指定です。--record を付けるか、これらを省いてください。",
)


class Analysis:
    """One run of a command. `inputs` are its files, of which the first names it."""

    def __init__(self, format: str, lang: Lang, plot: Path | None, *inputs: Path | None) -> None:
        require_numba()
        if plot and plot.suffix.lower() not in (".svg", ".html", ".htm"):
            raise InputError.of(_PLOT_ENDING, str(plot), "--plot")
        refuse_overwriting(plot, *inputs)
        self.format, self.plot = format, plot
        self.lang: Lang = lang
        self.title = inputs[0].name if inputs[0] else ""
        self.header: dict[str, Any] = {}

    def case(self, file: Path, rules: str | None, direction: str, motion: str) -> CaseFigures:
        case = CASES.index(
            (_option("--direction", DIRECTION.parse, direction), _option("--motion", MOTION.parse, motion))
        )
        design = load(file)
        rule_set = chosen_rule_set(rules) or own_rule_set(design)
        evaluation = Evaluation(rule_set, [with_extra_fields(design, rule_set.extra_fields)])
        if not evaluation.batch.analysed[divmod(case, 3)][0]:
            raise InputError.of(_NOT_ANALYSED, str(file), "--direction")
        figures = CaseFigures(evaluation, case)
        self.title = f"{design.id} · {figures.at.describe(self.lang)} · {rule_set.label}"
        self.header = {
            "design": {"id": design.id, "sha256": design.sha256},
            "rules": {"id": rule_set.id, "version": rule_set.version, "sha256": rule_set.sha256},
            "at": figures.at.as_dict(),
        }
        return figures

    def answer(self, analyse: Callable[[], T | NoAnswer]) -> T:
        """Ends the command if there is none."""
        result = attempt(analyse)
        if not isinstance(result, NoAnswer):
            return result
        if self.format == "json":
            emit(dump(self.header | no_answer_dict(result)).encode())
        why = (
            Text("An input is missing. Add:", "入力が不足しています。次を記入してください:")
            if result.missing
            else result.reason
        )
        lines = [self.title, Text("Undetermined.", "未判定。").then(why).say(self.lang)]
        print("\n".join(map(printable, [*lines, *(f"  {path}" for path in result.missing)])), file=sys.stderr)
        raise typer.Exit(UNDETERMINED)

    def show(
        self, data: dict[str, Any], parts: list[str | Table], notes: Sequence[Text], charts: Callable[[], list[Chart]]
    ) -> None:
        exhibit = Exhibit(self.title, parts, notes)
        if self.plot:
            from menshin.reports.dynamics.pages import plot_page, plot_svg

            is_svg = self.plot.suffix.lower() == ".svg"
            emit(plot_svg(exhibit, charts()) if is_svg else plot_page(exhibit, charts(), self.lang), self.plot)
        if self.format == "json":
            emit(dump(self.header | data | {"notes": [note.as_dict() for note in notes]}).encode())
        else:
            emit("\n".join(exhibit.lines(self.lang)) + "\n")


def read_motion(path: Path, unit: str | None, step: str | None, component: str | None, scale: str | None) -> Record:
    seconds = None if step is None else _option("--step", _seconds, step)
    factor = None if scale is None else _option("--scale", lambda text: parse_quantity(text, RATIO), scale)
    return read_horizontal(read_bytes(path), str(path), unit=unit, step=seconds, component=component, scale=factor)


def refuse_record_options(*options: str | None) -> None:
    if any(option is not None for option in options):
        raise InputError.of(_NEEDS_RECORD)


def _seconds(text: str) -> float:
    """Time has only the one unit, so a bare number is no guess."""
    try:
        return float(text)
    except ValueError:
        return parse_quantity(text, TIME)


def _option(name: str, parse: Callable[[str], T], text: str) -> T:
    try:
        return parse(text)
    except Refusal as refusal:
        raise InputError.of(refusal.message, field=name) from None
