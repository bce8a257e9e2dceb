"""Assembles the commands and turns unusable input into a message and exit status 2."""

import gc
import os
import sys
from importlib import import_module
from typing import Annotated, Any

import typer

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
    arguments = sys.argv[1:]
    prepare_streams()
    # numpy's threads and pydantic's search for plugins cost start-up time and give nothing here.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    if arguments[:1] in (["check"], ["explain"], ["compare"]):
        # These make almost no garbage, and end at once.
        gc.disable()
        os.environ.setdefault("MENSHIN_PRECOMPILED_RULES", "1")
    try:
        build_app(next(iter(arguments), None))(arguments, prog_name="menshin")
    except InputError as error:
        print(error.describe(_language(arguments)), file=sys.stderr)
        sys.exit(UNUSABLE)
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except Exception:
        # Python's own exit status for a crash is 1, which here means that the design fails.
        sys.excepthook(*sys.exc_info())
        print(_CRASHED.say(_language(arguments)), file=sys.stderr)
        sys.exit(UNUSABLE)
    finally:
        gc.freeze()


def _language(arguments: list[str]) -> Lang:
    return "ja" if " --lang ja " in f" {' '.join(arguments)} ".replace("--lang=", "--lang ") else "en"


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"menshin {__version__}")
        raise typer.Exit


def _options(
    version: Annotated[bool, typer.Option("--version", help="Print the version.", callback=_print_version)] = False,
) -> None:
    """Checks seismically isolated highway bridges against 道路橋示方書 V."""
