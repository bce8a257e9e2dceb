"""Text that means something special in a cell, and how the same text is written when it means only itself."""

import json
import re
from typing import Any

import jiter

from menshin.errors import Refusal
from menshin.formats.sheets.layout import ROLES
from menshin.submission.scalars import choice_key
from menshin.text import printable, quoted
from menshin.units.spellings import plain

SAME_AS_LEFT = "同左"
SAME_AS_ABOVE = frozenset({"〃", "同上", "″", '"', "”", "々", "↑"})
DITTOS = SAME_AS_ABOVE | {SAME_AS_LEFT, "同右", "←", "→"}
EMPTY_BLOCK = "{}"
ERROR = re.compile(r"#(REF!|DIV/0!|N/A|NAME\?|NULL!|NUM!|VALUE!|SPILL!|CALC!|#{2,})|Err:5\d\d")

_JSON = "json:"
_DASHES = re.compile(r"[-ー─━]*")
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
# What a spreadsheet saves in place of 1/50, 1-2 or a long number.
_DATE = re.compile(
    rf"(?i)(\d+年)?\d+月\d+日|\d+年\d+月|\d+-{_MONTH}(-\d+)?|{_MONTH}-\d+|\d{{1,4}}/\d\d?/\d{{1,4}}( [\d:]+)?"
)
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d([ T][\d:]+)?")
ROUNDED_NUMBER = re.compile(r"\d(\.\d+)?E\+\d\d")
_XML_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")


def is_absent(text: str) -> bool:
    return len(text) < 20 and bool(_DASHES.fullmatch(plain(text)))


def is_date(text: str, iso: bool = False) -> bool:
    return bool(_DATE.fullmatch(text) or (iso and _ISO_DATE.fullmatch(text)))


def is_json(text: str) -> bool:
    return text.startswith(_JSON)


def as_json(value: Any) -> str:
    """The last resort, for a value that no cell can hold as it is."""
    text = json.dumps(value, ensure_ascii=False)
    text = "".join(char if printable(char) == char else f"\\u{ord(char):04x}" for char in text)
    return _JSON + _XML_ESCAPE.sub(r"\\u005f", text)


def from_json(text: str) -> Any:
    try:
        return jiter.from_json(text.removeprefix(_JSON).encode(), catch_duplicate_keys=True, allow_inf_nan=True)
    except ValueError:
        raise Refusal(
            f"{quoted(text)} is not valid JSON after 'json:'. Mend it, or type the value itself.",
            f"{quoted(text)} の 'json:' 以降を JSON として読めません。修正するか、値を直接記入してください。",
        ) from None


def escape(text: str) -> str:
    """The cell that reads back as exactly this text."""
    one_line = text.replace("\n", " ")
    if not text or text != text.strip() or printable(one_line) != one_line or _XML_ESCAPE.search(text):
        return as_json(text)
    is_special = (
        text.startswith(("'", _JSON))
        or text in DITTOS
        or is_absent(text)
        or is_date(text)
        or ERROR.fullmatch(text)
        or ROUNDED_NUMBER.fullmatch(text)
        or choice_key(text) in ROLES
    )
    return "'" + text if is_special else text


def unescape(text: str) -> str:
    return text.removeprefix("'")
