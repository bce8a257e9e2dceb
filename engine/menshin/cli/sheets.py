"""The commands that write submissions."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from menshin.cli.help_text import described, helps
from menshin.cli.options import LangOption
from menshin.errors import InputError
from menshin.formats.disk import read_bytes, write_bytes
from menshin.text import Text, printable

_WOULD_OVERWRITE = Text(
    "A file of this name exists, and a blank template would wipe it. Choose another name, or delete it first.",
    "同じ名前のファイルがあり、空の様式で上書きされてしまいます。別の名前にするか、先に削除してください。",
)
_SAME_FILE = Text(
    "The output is the input itself, whose comments and formulas would be lost. Choose another name.",
    "出力先が入力ファイルと同じで、コメントや数式が失われます。別の名前にしてください。",
)
_WRITTEN = Text(
    "Wrote {0}. Fill it in, then run: menshin check {0}",
    "{0} を作成しました。記入して保存した後、menshin check {0} で照査します。",
)
_BLANK = helps("The file to write: .xlsx, .csv or .yaml.", "書き出すファイル(.xlsx、.csv、.yaml)。")
_RULES = helps(
    "Mark the fields that this set needs, and fold the rest away. Such as jra-2012, H24 or an owner's file.",
    "この基準で必要な項目に印を付け、その他を折りたたみます。例 H24、jra-2012、管理者の基準のファイル。",
)
_SYSTEM = helps("isolated, distributed or conventional.", "構造形式。免震、分散、固定・可動のいずれか。")
_SUPPORTS = helps("The number of supports, abutments included.", "支点の数(橋台を含む)。")
_SOURCE = helps("A submission: .xlsx, .csv, .yaml or .json.", "設計データ(.xlsx、.csv、.yaml、.json)。")
_CONVERTED = helps("The file to write: .xlsx, .csv, .yaml or .json.", "書き出すファイル(.xlsx、.csv、.yaml、.json)。")


@described("空の設計データの様式を書き出します。項目名は日本語と英語の併記です。")
def template(
    output: Annotated[Path, typer.Option("-o", "--output", metavar="OUT", help=_BLANK)],
    lang: LangOption = "en",
    rules: Annotated[str | None, typer.Option("--rules", metavar="SET", help=_RULES)] = None,
    system: Annotated[str | None, typer.Option("--system", metavar="NAME", help=_SYSTEM)] = None,
    supports: Annotated[str | None, typer.Option("--supports", metavar="N", help=_SUPPORTS)] = None,
) -> None:
    """Write a blank submission, labelled in Japanese and English."""
    from menshin.checker.outlines import outline_for
    from menshin.formats import design_writer

    blank = design_writer.template(output.suffix, outline_for(rules, system, supports))
    if _is_file(output) and read_bytes(output) not in (b"", blank):
        raise InputError.of(_WOULD_OVERWRITE, str(output))
    write_bytes(output, blank)
    if sys.stderr.isatty():
        print(_WRITTEN.say(lang).format(printable(str(output))), file=sys.stderr)


@described("同じ設計データを別の形式で書き出します。単位と桁は記入したままです。")
def convert(
    file: Annotated[Path, typer.Argument(metavar="FILE", help=_SOURCE)],
    output: Annotated[Path, typer.Option("-o", "--output", metavar="OUT", help=_CONVERTED)],
    lang: LangOption = "en",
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
