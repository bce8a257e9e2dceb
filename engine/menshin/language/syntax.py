"""Parses a formula with Python's `ast` into a small tree of our own, refusing everything outside the language."""

import ast
import math
import re
from itertools import pairwise
from typing import NamedTuple

from menshin.errors import Refusal
from menshin.text import quoted
from menshin.units.kinds import KIND_OF_UNIT
from menshin.units.spellings import plain

MAX_LENGTH = 2000
MAX_DEPTH = 40
MAX_EXPONENT = 12


class Syntax(NamedTuple):
    """`op` is an operator, or one of number, word, name and call, whose spelling is in `text`."""

    op: str
    args: tuple["Syntax", ...] = ()
    text: str = ""
    value: float = 0.0
    unit: str = ""


_UNITS = "|".join(re.escape(unit) for unit in sorted(KIND_OF_UNIT, key=len, reverse=True) if unit)
_TOKEN = re.compile(
    rf"""(?P<string>"[^"]*"|'[^']*')|(?P<name>[^\W\d][\w.]*)"""
    rf"|(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(?:\s*(?P<unit>{_UNITS})(?![\w(]))?|(?P<comment>#)"
)
# In `0.5 m**2` the power belongs to the unit, not to the figure.
_SQUARED_UNIT = re.compile(r"((?<![\w.])[\d.]+(?:[eE][-+]?\d+)?\s*(?:[A-Za-z]+/)?[cm]?m)\s*(?:\^|\*\*)\s*2(?![\d.])")
_SIGNS = str.maketrans(
    {"≤": "<=", "≦": "<=", "≥": ">=", "≧": ">=", "≠": "!=", "×": "*", "÷": "/", "^": "**", "\n": " "}
)
_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.And: "and",
    ast.Or: "or",
    ast.LtE: "<=",
    ast.Lt: "<",
    ast.GtE: ">=",
    ast.Gt: ">",
    ast.Eq: "==",
    ast.NotEq: "!=",
}


def parse(formula: str) -> Syntax:
    if len(formula) > MAX_LENGTH:
        raise Refusal(
            f"The formula is longer than {MAX_LENGTH} characters. Give parts of it names of their own.",
            f"式が {MAX_LENGTH} 文字を超えています。一部に名前を付けて分けてください。",
        )
    numbers: list[Syntax] = []

    def lift_number(token: re.Match[str]) -> str:
        # Python has no `15 mm`, so each figure is set aside and stands in the text as a reserved name.
        if token["comment"] or (token["name"] and (token["name"].startswith("_") or "._" in token["name"])):
            raise _outside_language(token[0])
        if not token["number"]:
            return token[0]
        unit = token["unit"] or ""
        value = float(token["number"]) * KIND_OF_UNIT[unit].factor(unit)
        if not math.isfinite(value):
            raise Refusal(f"{quoted(token[0])} is too large.", f"{quoted(token[0])} は大きすぎます。")
        numbers.append(Syntax("number", text=token["number"], value=value, unit=unit))
        return f" _{len(numbers) - 1} "

    text = _TOKEN.sub(lift_number, _SQUARED_UNIT.sub(r"\g<1>2", plain(formula)).translate(_SIGNS)).strip()
    if text == "_0":
        return numbers[0]
    try:
        tree = ast.parse(text, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise Refusal(
            f"Cannot read the formula {quoted(formula)}. Check its brackets and units; write * to multiply and "
            "== to compare.",
            f"式 {quoted(formula)} を読めません。括弧と単位を確認してください。掛け算は *、等号は == と書きます。",
        ) from None
    return _Converter(numbers, formula).convert(tree.body, 0)


class _Converter:
    def __init__(self, numbers: list[Syntax], formula: str) -> None:
        self.numbers = numbers
        self.formula = formula

    def convert(self, node: ast.expr, depth: int) -> Syntax:
        if depth > MAX_DEPTH:
            raise Refusal(
                f"The formula is nested more than {MAX_DEPTH} deep. Give parts of it names of their own.",
                f"式の入れ子が {MAX_DEPTH} 段を超えています。一部に名前を付けて分けてください。",
            )

        def each(*children: ast.expr) -> tuple[Syntax, ...]:
            return tuple([self.convert(child, depth + 1) for child in children])

        match node:
            case ast.Name(id=name) if name[0] == "_":
                return self.numbers[int(name[1:])]
            case ast.Name() | ast.Attribute():
                return Syntax("name", text=self._dotted(node))
            case ast.Constant(value=bool(value)):
                return Syntax("name", text=str(value).lower())
            case ast.Constant(value=str(word)):
                return Syntax("word", text=word)
            case ast.BinOp(op=ast.Pow()):
                args = each(node.left, node.right)
                if args[0].unit not in ("", "%") and node.left.col_offset == node.col_offset:
                    raise Refusal(
                        "Does this power belong to the figure or to its unit? Write m2 for an area, or use brackets.",
                        "べき乗が数値と単位のどちらに掛かるか不明です。面積は m2 と書くか、括弧を使ってください。",
                    )
                return Syntax("**", args, value=_exponent(args[1]))
            case ast.BinOp() if type(node.op) in _OPERATORS:
                return Syntax(_OPERATORS[type(node.op)], each(node.left, node.right))
            case ast.UnaryOp(op=ast.USub() | ast.Not()):
                return Syntax("not" if isinstance(node.op, ast.Not) else "negative", each(node.operand))
            case ast.BoolOp():
                return Syntax(_OPERATORS[type(node.op)], each(*node.values))
            case ast.Compare() if all(type(op) in _OPERATORS for op in node.ops):
                pairs = pairwise(each(node.left, *node.comparators))
                links = tuple(Syntax(_OPERATORS[type(op)], pair) for op, pair in zip(node.ops, pairs, strict=True))
                return links[0] if len(links) == 1 else Syntax("and", links)
            case ast.IfExp():
                return Syntax("if", each(node.test, node.body, node.orelse))
            case ast.Call(func=ast.Name(id=name), keywords=[]) if name[0] != "_":
                return Syntax("call", each(*node.args), text=name)
        raise _outside_language(self.formula)

    def _dotted(self, node: ast.expr) -> str:
        parts = []
        while isinstance(node, ast.Attribute):
            parts.append(node.attr)
            node = node.value
        if not isinstance(node, ast.Name) or node.id[0] == "_":
            raise _outside_language(self.formula)
        return ".".join([node.id, *reversed(parts)])


def _exponent(syntax: Syntax) -> float:
    def value_of(part: Syntax) -> float:
        if part.op == "number" and not part.unit:
            return part.value
        if part.op == "negative":
            return -value_of(part.args[0])
        if part.op == "/" and (denominator := value_of(part.args[1])):
            return value_of(part.args[0]) / denominator
        return math.nan

    exponent = value_of(syntax)
    if not 0 < abs(exponent) <= MAX_EXPONENT:
        raise Refusal(
            f"A power must be a plain number or fraction from -{MAX_EXPONENT} to {MAX_EXPONENT}, other than 0.",
            f"指数には -{MAX_EXPONENT}〜{MAX_EXPONENT} の 0 でない数値または分数を書いてください。",
        )
    return exponent


def _outside_language(text: str) -> Refusal:
    return Refusal(
        f"{quoted(text)} is outside the rule language. Use only figures, known names, + - * / **, comparisons, "
        "and, or, not, if … else, and the language's functions.",
        f"{quoted(text)} は使えません。数値、定義済みの名前、+ - * / **、比較、and、or、not、if … else、"
        "所定の関数だけが使えます。",
    )
