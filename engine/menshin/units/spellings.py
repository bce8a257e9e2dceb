"""Brings the many ways of typing a number or a unit to one."""

import re
import unicodedata
from functools import lru_cache

from menshin.units.kinds import KIND_OF_UNIT

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SUPERSCRIPT_RUN = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+")
# NFKC would turn 1½ into 11/2 and ① into 1, so such characters are kept from it, and then refused.
_NOT_DIGITS = re.compile(
    "[\u00bc-\u00be\u2080-\u2089\u2150-\u215f\u2189\u2460-\u24ff\u3251-\u32bf\U0001f100-\U0001f10c]"
)
_MARKS = str.maketrans(
    dict.fromkeys("−‐‑‒–—―▲△", "-")
    | dict.fromkeys("·・⋅∙•", "*")
    | dict.fromkeys("∕⁄", "/")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
)
_WORDS = {
    "tonf": "tf",
    "sec": "s",
    "秒": "s",
    "°": "deg",
    "度": "deg",
    "degree": "deg",
    "degrees": "deg",
    "ラジアン": "rad",
    "ガル": "gal",
    "kine": "cm/s",
    "knm": "kn*m",
    "tfm": "tf*m",
    "nm/rad": "n*m/rad",
}
_WORD = re.compile("|".join(sorted(_WORDS, key=len, reverse=True)))
_BY_LOWER_CASE = {unit.lower(): unit for unit in KIND_OF_UNIT}
# Case is forgiven except where it changes the size: mN is not MN, nor Mm mm.
_OTHER_PREFIX = re.compile(r"(?<![A-Za-z])(mN|mPa|Mm)")
# Typed for the degree sign. NFKC would make a letter or a combining mark of them.
_DEGREE_SIGNS = re.compile("(?<=[0-9０-９])[º˚゜ﾟ]")


def plain(text: str) -> str:
    """Half-width, with ordinary minus signs and with superscripts written as ^2."""
    if text.isascii():
        return text.strip()
    text = _DEGREE_SIGNS.sub("°", text)
    text = _SUPERSCRIPT_RUN.sub(lambda run: "^" + run[0].translate(_SUPERSCRIPTS), _NOT_DIGITS.sub("?", text))
    return unicodedata.normalize("NFKC", text).translate(_MARKS).strip()


@lru_cache(maxsize=1024)
def standard_unit(typed: str) -> str | None:
    """The table's spelling of a unit, or None if it is not in the table."""
    unit = plain(typed)
    if unit[:1] + unit[-1:] in ("()", "[]"):
        unit = unit[1:-1].strip()
    if _OTHER_PREFIX.search(unit):
        return None
    unit = re.sub(r"\s*([*/])\s*", r"\1", unit.lower().replace("**", "").replace("^", ""))
    unit = _WORD.sub(lambda word: _WORDS[word[0]], re.sub(r"(?<=[a-z])[ .×-](?=[a-z])", "*", unit))
    return _BY_LOWER_CASE.get(unit.replace("/s/s", "/s2"))
