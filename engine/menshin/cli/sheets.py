"""The commands that write submissions."""

from pathlib import Path
from typing import Annotated

import typer

from menshin.errors import InputError
from menshin.formats.disk import read_bytes, write_bytes
from menshin.text import Lang, Text

_WOULD_OVERWRITE = Text(
    "A file of this name exists, and a blank template would wipe it. Choose another name, or delete it first.",
    "同じ名前のファイルがあり、空の様式で上書きされてしまいます。別の名前にするか、先に削除してください。",
)
_SAME_FILE = Text(
    "The output is the input itself, whose comments and formulas would be lost. Choose another name.",
    "出力先が入力ファイルと同じで、コメントや数式が失われます。別の名前にしてください。",
)


def template(
    output: Annotated[Path, typer.Option("-o", "--output", help="The file to write: .xlsx, .csv or .yaml.")],
    lang: Annotated[Lang, typer.Option("--lang", help="The language of messages.")] = "en",
) -> None:
    """Write a blank submission, labelled in Japanese and English."""
    from menshin.formats import design_writer

    blank = design_writer.template(output.suffix)
    if _is_file(output) and read_bytes(output) not in (b"", blank):
        raise InputError.of(_WOULD_OVERWRITE, str(output))
    write_bytes(output, blank)


def convert(
    file: Annotated[Path, typer.Argument(help="A submission: .xlsx, .csv, .yaml or .json.")],
    output: Annotated[Path, typer.Option("-o", "--output", help="The file to write: .xlsx, .csv, .yaml or .json.")],
    lang: Annotated[Lang, typer.Option("--lang", help="The language of messages.")] = "en",
) -> None:
    """Write the same design in another format, with its units and digits as typed."""
    from menshin.formats.design_reader import load
    from menshin.formats.design_writer import write_design

    design = load(file)
    if _is_file(output) and output.samefile(file):
        raise InputError.of(_SAME_FILE, str(output))
    write_bytes(output, write_design(design, output.suffix))


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:
        # Writing will fail too, and say why.
        return False
