"""JSON as plain data. Line numbers are worked out only when there is an error to place."""

import re
from functools import cache

import jiter

from menshin.errors import InputError
from menshin.formats.limits import TOO_MANY_NODES, plainly_too_many_nodes
from menshin.formats.syntax_hints import syntax_hint
from menshin.submission.document import TOO_DEEP, Document, Places
from menshin.text import Text, quoted

_POSITION = re.compile(r"(.*) at line (\d+) column (\d+)", re.DOTALL)


def parse_json(text: str, file: str, line: int | None = None) -> Document:
    """`line` is where a one-line document stands in a JSON Lines file."""
    if plainly_too_many_nodes(text):
        raise InputError.of(TOO_MANY_NODES, file, line=line)
    try:
        # NaN is let through so that the field holding it can be named.
        data = jiter.from_json(text.encode(), catch_duplicate_keys=True, allow_inf_nan=True, cache_mode="keys")
    except ValueError as error:
        raise _syntax_error(str(error), file, line) from None
    return Document(data, file, (lambda: {(): line}) if line else cache(lambda: _lines(text)))


def _lines(text: str) -> Places:
    from menshin.formats.yaml_reader import parse_yaml

    try:
        return parse_yaml(text.replace("\t", " "), "").places()
    except InputError:
        return {}


def _syntax_error(reason: str, file: str, line: int | None) -> InputError:
    column = ""
    if found := _POSITION.fullmatch(reason):
        reason, line, column = found[1][:120], line or int(found[2]), found[3]
    if "recursion" in reason:
        message = TOO_DEEP
    elif "duplicate key" in reason:
        key = quoted(reason.partition("duplicate key ")[2].strip('"'))
        message = Text(
            f"The key {key} is repeated. Keep one of them.",
            f"キー {key} が重複しています。どちらかを削除してください。",
        )
    else:
        message = Text(
            f"This is not valid JSON: {reason} at column {column}. Check the commas, brackets and straight quotes, "
            "and that the file is not cut short.",
            f"JSON として読めません({column} 文字目)。{syntax_hint(reason)}"
            "カンマ、括弧、半角の引用符、ファイルの途切れを確認してください。",
        )
    return InputError.of(message, file, line=line)
