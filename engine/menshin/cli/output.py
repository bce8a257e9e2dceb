"""Where results go, and the exit status that goes with them."""

import codecs
import io
import os
import sys
import unicodedata
from contextlib import suppress
from pathlib import Path

from menshin.errors import InputError
from menshin.formats.disk import write_bytes
from menshin.text import Text

UNUSABLE = 2
EXIT_STATUS = {"pass": 0, "fail": 1, "error": UNUSABLE, "incomplete": 3}
_SHEET_LIST_BYTES = 100_000
_PLAIN_SIGNS = {"≤": "<=", "≥": ">=", "—": "-", "·": "|", "→": "->", "←": "<-", "×": "x", "…": "...", "√": "sqrt"}


def prepare_streams() -> None:
    """A Windows pipe is Shift_JIS or cp1252, which lack some of our signs; they get plain stand-ins, not a crash."""
    codecs.register_error("menshin-plain", _plain_stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="menshin-plain")


def _plain_stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    char = error.object[error.start]
    plain = _PLAIN_SIGNS.get(char) or unicodedata.normalize("NFKC", char)
    return plain if plain.isascii() else ascii(char)[1:-1], error.start + 1


def emit(content: str | bytes, output: Path | None = None) -> None:
    """Bytes go out as they are; text in the terminal's encoding, or as UTF-8 in a file."""
    if output is not None:
        write_bytes(output, content.encode() if isinstance(content, str) else content)
    elif isinstance(content, str):
        sys.stdout.write(content)
    else:
        sys.stdout.buffer.write(content)
    sys.stdout.flush()


def refuse_wiping_entries(output: Path | None) -> None:
    """Designs, confirmation sheets and results are all .xlsx, so one wrong name could cost a day's typing."""
    if output is None or output.suffix.lower() != ".xlsx" or not os.path.isfile(output):  # noqa: PTH113
        return
    from zipfile import ZipFile

    from menshin.formats.sheets.layout import tables
    from menshin.rulesets.confirmation_layout import SHEET

    listed = b""
    # Whatever cannot be opened holds no entries to lose.
    with suppress(Exception), ZipFile(output) as book, book.open("xl/workbook.xml") as part:
        listed = part.read(_SHEET_LIST_BYTES)
    if any(f'name="{name}"'.encode() in listed for name in (SHEET, *(table.sheet for table in tables()))):
        message = Text(
            "This is a design or a confirmation sheet, which the results would wipe. Choose another name.",
            "このファイルは設計データか確認票で、照査結果で上書きされてしまいます。別の名前を指定してください。",
        )
        raise InputError.of(message, str(output))


def refuse_overwriting(output: Path | None, *inputs: Path | None) -> None:
    for source in filter(None, inputs):
        if output and os.path.exists(output) and os.path.exists(source) and output.samefile(source):  # noqa: PTH110
            message = Text(
                "This would overwrite an input. Choose another name for the output.",
                "入力ファイルを上書きしてしまいます。出力には別の名前を指定してください。",
            )
            raise InputError.of(message, str(output))
