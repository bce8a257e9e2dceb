"""What a cell's number format makes the user see, where that is more than the stored number."""

import operator
import re
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

from menshin.units.spellings import plain

# Formats that a workbook names by number only. 27-36 and 50-58 are the Japanese dates, such as 1月30日.
BUILT_IN = (
    {2: "0.00", 4: "#,##0.00", 9: "0%", 10: "0.00%", 12: "# ?/?", 13: "# ??/??"}
    | dict.fromkeys([*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)], "m/d")
    | dict.fromkeys(range(5, 9), '"¥"0')
)

_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^]]*]|General|G/標準|[Ee][-+]|.', re.IGNORECASE | re.DOTALL)
_DECORATION = str.maketrans("", "", " ()+-φΦ")
_CONDITION = re.compile(r"\[(<>|[<>]=?|=)\s*(-?[0-9]+(?:\.[0-9]+)?)]")
_HOLDS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_RED = re.compile(r"(?i)\[(red|赤|color\s*3)]")


@dataclass(frozen=True)
class Look:
    is_date: bool = False
    is_percent: bool = False
    is_fraction: bool = False
    # It scales the number, hides it, or depends on a condition.
    misleads: bool = False
    shows_other_sign: bool = False
    before: str = ""
    after: str = ""
    least_digits: int = 0
    least_decimals: int = 0

    def digits(self, stored: str) -> str:
        """The stored number with the zeros that the format adds. It is never rounded."""
        if self.is_percent:
            stored = f"{Decimal(stored).scaleb(2):f}"
        if "e" in stored or not self.least_decimals:
            return stored
        whole, _, decimals = stored.partition(".")
        return f"{whole}.{decimals.ljust(self.least_decimals, '0')}"


def look_of(number_format: str, stored: str) -> Look:
    number_format = number_format[:255]
    look = _look(number_format, 1 if stored.startswith("-") else 2 if stored == "0" else 0)
    if number_format in ("", "General") or not _shows_other_sign(number_format, float(stored)):
        return look
    return replace(look, shows_other_sign=True)


def _shows_other_sign(number_format: str, value: float) -> bool:
    """▲, △, a dash and brackets all say minus, and so does red on a number that is negative."""
    sections = _sections(number_format)
    conditions = [_CONDITION.search("".join(tokens)) for tokens in sections]
    if any(conditions):
        holding = (n for n, found in enumerate(conditions) if not found or _HOLDS[found[1]](value, float(found[2])))
        index = next(holding, 0)
        # Excel supplies the minus, except in a section that is for negative numbers alone.
        own = conditions[index]
        adds_minus = not (own[1] in ("<", "<=") and float(own[2]) <= 0 if own else index == 1 and len(sections) > 2)
    else:
        index = int(value < 0 and len(sections) > 1 and "@" not in sections[1])
        adds_minus = index == 0
    before, _, after = map(plain, _parts(sections[index]))
    says_minus = bool(re.search("[-(ー]|マイナス", before) or re.search(r"^-|-$", after))
    if value >= 0 or adds_minus:
        return value != 0 and says_minus
    return not says_minus and ("+" in before or not any(map(_RED.fullmatch, sections[index])))


@lru_cache(maxsize=256)
def _sections(number_format: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format or "General"):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


@lru_cache(maxsize=256)
def _look(number_format: str, section: int) -> Look:
    sections = _sections(number_format)
    if re.search(r"\[[<>=]", number_format):
        looks = [_section(tokens) for tokens in sections]
        return Look(misleads=any(look != Look(least_digits=look.least_digits) for look in looks))
    return _section(sections[section if section < len(sections) else 0])


def _parts(tokens: list[str]) -> tuple[str, str, str]:
    """The text before the number, the number's own code, and the text after it."""
    code, before, after = "", "", ""
    for token in tokens:
        if token.lower() in ("general", "g/標準", "@"):
            code += "#"
        elif token.lower() in ("e+", "e-"):
            code += "E"
        elif token in "0#?.,%" or (code and token in "/123456789"):
            code += token
        elif token[0] not in "_*[":
            literal = token[1:-1] if token[0] == '"' else token[-1]
            if code:
                after += literal
            else:
                before += literal
    return before, code, after


def _section(tokens: list[str]) -> Look:
    if any(re.fullmatch(r"(?i)[ymdhsge]|\[[hms]+]", token) for token in tokens):
        return Look(is_date=True)
    before, code, after = _parts(tokens)
    whole, _, decimals = code.partition(".")
    return Look(
        is_percent="%" in code,
        is_fraction="/" in code,
        misleads=not re.search("[0#?]", code) or bool(re.search(r",(?![0#?])|%.*%", code)),
        before=plain(before).translate(_DECORATION),
        after=plain(after).strip(" ()-"),
        least_digits=0 if "E" in code or "/" in code else whole.count("0"),
        least_decimals=0 if "E" in code else decimals.count("0"),
    )
