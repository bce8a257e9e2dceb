"""What a cell's number format makes the user see, where that is more than the stored number."""

import re
from dataclasses import dataclass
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


@dataclass(frozen=True)
class Look:
    is_date: bool = False
    is_percent: bool = False
    is_fraction: bool = False
    # It scales the number, hides it, or depends on a condition.
    misleads: bool = False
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
    return _look(number_format[:255], 1 if stored.startswith("-") else 2 if stored == "0" else 0)


@lru_cache(maxsize=256)
def _look(number_format: str, section: int) -> Look:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format or "General"):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    if re.search(r"\[[<>=]", number_format):
        looks = [_section(tokens) for tokens in sections]
        return Look(misleads=any(look != Look(least_digits=look.least_digits) for look in looks))
    return _section(sections[section if section < len(sections) else 0])


def _section(tokens: list[str]) -> Look:
    code, before, after = "", "", ""
    for token in tokens:
        if token.lower() in ("general", "g/標準", "@"):
            code += "#"
        elif token.lower() in ("e+", "e-"):
            code += "E"
        elif re.fullmatch(r"(?i)[ymdhsge]|\[[hms]+]", token):
            return Look(is_date=True)
        elif token in "0#?.,%" or (code and token in "/123456789"):
            code += token
        elif token[0] not in "_*[":
            literal = token[1:-1] if token[0] == '"' else token[-1]
            if code:
                after += literal
            else:
                before += literal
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
