"""Assembles the commands and turns unusable input into a message and exit status 2."""

import gc
import os
import sys
from importlib import import_module
from typing import Annotated, Any

import typer

from menshin.cli.help_text import described, helps
from menshin.cli.language import split_language
from menshin.cli.options import LangOption
from menshin.cli.output import UNUSABLE, prepare_streams
from menshin.errors import InputError
from menshin.text import Lang, Text
from menshin.version import __version__

# Each command's module. Only the one that is run is imported.
COMMANDS = {
    **dict.fromkeys(("check", "explain", "compare"), "check"),
    "audit": "audit",
    **dict.fromkeys(("simulate", "modes", "linearise", "loop"), "dynamics"),
    "rules": "rules",
    **dict.fromkeys(("template", "convert"), "sheets"),
}
# Other packages add commands, such as `serve` and `worker`, under this entry-point group.
ENTRY_POINTS = "menshin.commands"
_INTERRUPTED = 130
_CRASHED = Text(
    "menshin stopped on a fault of its own, so there is no verdict. Please report the trace above.",
    "menshin の内部エラーで停止したため、判定はありません。上記の内容を開発元へお知らせください。",
)


def build_app(wanted: str | None = None) -> typer.Typer:
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_options)
    names = [wanted] if wanted in COMMANDS else list(COMMANDS)
    commands: dict[str, Any] = {
        name: getattr(import_module(f"menshin.cli.{COMMANDS[name]}"), name) for name in names if name
    }
    if wanted not in COMMANDS:
        from importlib.metadata import entry_points

        commands |= {point.name: point.load() for point in entry_points(group=ENTRY_POINTS)}
    for name, command in commands.items():
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return app


def main() -> None:
    prepare_streams()
    # numpy's threads and pydantic's search for plugins cost start-up time and give nothing here.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    lang, arguments = split_language(sys.argv[1:])
    if arguments[:1] in (["check"], ["explain"], ["compare"]):
        # These make almost no garbage, and end at once.
        gc.disable()
    if arguments[:1] in (["check"], ["explain"], ["compare"], ["audit"]):
        # Each of an audit's processes would otherwise compile every edition that it meets.
        os.environ.setdefault("MENSHIN_PRECOMPILED_RULES", "1")
    try:
        run(arguments, lang)
    finally:
        gc.freeze()


def run(arguments: list[str], lang: Lang) -> None:
    """Always ends by raising SystemExit."""
    try:
        _invoke(build_app(next(iter(arguments), None)), arguments, lang)
    except InputError as error:
        from menshin.reports.field_names import labelled

        print(labelled(error).describe(lang), file=sys.stderr)
        sys.exit(UNUSABLE)
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except Exception:
        # Python's own exit status for a crash is 1, which here means that the design fails.
        sys.excepthook(*sys.exc_info())
        print(_CRASHED.say(lang), file=sys.stderr)
        sys.exit(UNUSABLE)


def _invoke(app: typer.Typer, arguments: list[str], lang: Lang) -> None:
    if lang == "en":
        app(arguments, prog_name="menshin")
        return
    from menshin.cli.japanese_usage import help_page, usage_error

    root = typer.main.get_command(app)
    pending: list[Any] = [root]
    for command in pending:
        pending += getattr(command, "commands", {}).values()
        command.get_help = help_page
        for parameter in command.params:
            if parameter.name == "lang":
                parameter.default = lang
    try:
        sys.exit(root.main(arguments, prog_name="menshin", standalone_mode=False) or 0)
    except Exception as error:
        if not hasattr(error, "format_message"):
            raise
        print(usage_error(error), file=sys.stderr)
        sys.exit(UNUSABLE)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"menshin {__version__}")
        raise typer.Exit


@described("免震橋を道路橋示方書 V に基づいて照査します。")
def _options(
    version: Annotated[
        bool,
        typer.Option(
            "--version", help=helps("Print the version.", "バージョンを表示します。"), callback=_print_version
        ),
    ] = False,
    lang: LangOption = "en",
) -> None:
    """Checks seismically isolated highway bridges against 道路橋示方書 V."""
