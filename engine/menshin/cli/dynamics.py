"""`simulate`, `modes`, `linearise` and `loop`."""

from pathlib import Path
from typing import Annotated

import typer

from menshin.cli.options import DesignFile, LangOption, RulesOption, TextOrJson

_RECORD = typer.Option("--record", metavar="R", help="K-NET, KiK-net, JMA CSV, PEER AT2, or one or two columns.")
Direction = Annotated[str, typer.Option("--direction", metavar="D", help="longitudinal or transverse.")]
Motion = Annotated[str, typer.Option("--motion", metavar="M", help="level1, type1 or type2: whose figures to use.")]
RecordUnit = Annotated[str | None, typer.Option("--record-unit", help="g, gal or m/s2, if the file does not say.")]
Step = Annotated[
    str | None, typer.Option("--step", help="The sample interval, such as 0.02s, if the file does not say.")
]
Component = Annotated[str | None, typer.Option("--component", help="Such as NS, for a file with several.")]
Scale = Annotated[str | None, typer.Option("--scale", metavar="X", help="Multiplies the record.")]
Plot = Annotated[Path | None, typer.Option("--plot", metavar="FILE", help="Also draw it, in an .svg or .html file.")]


def simulate(
    file: DesignFile,
    record: Annotated[Path, _RECORD],
    direction: Direction,
    motion: Motion,
    record_unit: RecordUnit = None,
    step: Step = None,
    component: Component = None,
    scale: Scale = None,
    rules: RulesOption = None,
    format: TextOrJson = "text",
    lang: LangOption = "en",
    plot: Plot = None,
) -> None:
    """Run a nonlinear time history. Exit status 3 if it has no answer."""
    from menshin.analyses.design_model import nonlinear_model, overreach
    from menshin.cli.analysis import Analysis, read_motion
    from menshin.mechanics.time_history import solver
    from menshin.reports.dynamics import charts, data, tables

    analysis = Analysis(format, lang, plot, file, record)
    figures = analysis.case(file, rules, direction, motion)
    ground = read_motion(record, record_unit, step, component, scale)
    model = analysis.answer(lambda: nonlinear_model(figures))
    response = analysis.answer(lambda: solver.simulate(model.bridge, ground, history=plot is not None))
    drawn = []
    if history := response.history:
        drawn += [
            charts.ground_chart(record.name, history, lang),
            charts.displacement_chart(charts.RESPONSE.say(lang), history, lang),
        ]
        drawn += charts.support_loops(history.supports, history.supports, lang)
    analysis.show(
        {"record": data.record_data(ground), **data.response_data(response)},
        [tables.described(ground, lang), *tables.response_parts(response, lang)],
        [*model.notes, *overreach(figures, response)],
        lambda: drawn,
    )


def modes(
    file: DesignFile,
    direction: Direction,
    motion: Motion,
    rules: RulesOption = None,
    format: TextOrJson = "text",
    lang: LangOption = "en",
    plot: Plot = None,
) -> None:
    """Find the natural modes, and set each support's share beside the static one. Exit status 3 if there are none."""
    from menshin.analyses.modal_comparison import compare_modes
    from menshin.cli.analysis import Analysis
    from menshin.reports.dynamics import charts, tables

    analysis = Analysis(format, lang, plot, file)
    comparison = compare_modes(analysis.case(file, rules, direction, motion))
    modal = analysis.answer(lambda: comparison.result)
    analysis.show(
        comparison.as_dict(), tables.modal_parts(modal, lang), modal.notes, lambda: charts.modal_charts(modal, lang)
    )


def linearise(
    file: DesignFile,
    direction: Direction,
    motion: Motion,
    record: Annotated[Path | None, _RECORD] = None,
    record_unit: RecordUnit = None,
    step: Step = None,
    component: Component = None,
    scale: Scale = None,
    rules: RulesOption = None,
    format: TextOrJson = "text",
    lang: LangOption = "en",
    plot: Plot = None,
) -> None:
    """Compare three equivalent linear methods with the nonlinear answer. Exit status 3 if any has no answer."""
    from menshin.analyses.linearisation_comparison import compare_methods
    from menshin.cli.analysis import UNDETERMINED, Analysis, read_motion, refuse_record_options
    from menshin.reports.dynamics import charts, data, tables

    analysis = Analysis(format, lang, plot, file, record)
    figures = analysis.case(file, rules, direction, motion)
    if record is None:
        refuse_record_options(record_unit, step, component, scale)
    ground = read_motion(record, record_unit, step, component, scale) if record else None
    methods = analysis.answer(lambda: compare_methods(figures, ground))
    analysis.show(
        {"record": ground and data.record_data(ground), **data.methods_data(methods)},
        [*([tables.described(ground, lang)] if ground else []), *tables.methods_parts(methods, lang)],
        methods.notes,
        lambda: charts.methods_charts(methods, lang),
    )
    raise typer.Exit(0 if methods.is_complete else UNDETERMINED)


def loop(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="A bearing test: displacement and force, as text or CSV.")
    ],
    units: Annotated[str | None, typer.Option("--units", help="Such as cm,tf, if the heading does not say.")] = None,
    format: TextOrJson = "text",
    lang: LangOption = "en",
    plot: Plot = None,
) -> None:
    """Split a bearing test into cycles, and give the stiffness and damping of each."""
    from menshin.cli.analysis import Analysis
    from menshin.formats.bearing_tests.loop_reader import read_loops
    from menshin.formats.disk import read_bytes
    from menshin.mechanics.loops import split_cycles
    from menshin.reports.dynamics import charts, data, tables

    analysis = Analysis(format, lang, plot, file)
    record = read_loops(read_bytes(file), str(file), units=units)
    cycles = split_cycles(record)
    table = tables.cycles_table(cycles, lang)
    analysis.show(data.cycles_data(cycles), [table], (), lambda: charts.cycle_charts(record, cycles, lang))
