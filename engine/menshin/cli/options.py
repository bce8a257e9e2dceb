"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from menshin.text import Lang

SET_HELP = "A shipped id (jra-1996), an id with a version (jra-1996@1.0.0), or the path of an owner's rule set."

DesignFile = Annotated[Path, typer.Argument(metavar="FILE", help="The design: .yaml, .json, .xlsx or .csv.")]
RulesOption = Annotated[
    str | None, typer.Option("--rules", metavar="SET", help=f"{SET_HELP} Without it, the design's own `rules`.")
]
LangOption = Annotated[Lang, typer.Option("--lang", help="The language of results and errors.")]
ScreenOption = Annotated[
    bool, typer.Option("--screen", help="Also run spectrum-fitted waves, and warn if their peaks would fail a check.")
]
TextOrJson = Annotated[Literal["text", "json"], typer.Option("--format", help="How to write the result.")]
OutputOption = Annotated[Path | None, typer.Option("-o", "--output", metavar="OUT", help="Write to this file.")]
