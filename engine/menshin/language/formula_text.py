"""Writes a formula as one line of text, with no more brackets than it needs."""

from collections.abc import Callable, Sequence
from typing import Protocol, TypeVar

from menshin.language.graph import Term
from menshin.language.operators import COMPARISONS
from menshin.units.display import pretty_unit

ATOM = 9
PRECEDENCE = {"if": 0, "or": 1, "and": 2, "not": 3, **dict.fromkeys(COMPARISONS, 4)}
PRECEDENCE |= {"+": 5, "-": 5, "*": 6, "/": 6, "negative": 7, "**": 8}
SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "*": "×"}
CONSTANTS = {"pi": "π", "infinity": "∞"}


class Tree(Protocol):
    @property
    def op(self) -> str: ...

    @property
    def args(self) -> Sequence["Tree"]: ...


T = TypeVar("T", bound=Tree)


def needs_brackets(op: str, position: int, inner: int) -> bool:
    """Whether argument `position` of `op` must be bracketed, when it binds as tightly as `inner`."""
    outer = PRECEDENCE[op]
    ties = op in ("**", "if", "negative") or op in COMPARISONS or (position > 0 and op in ("-", "/"))
    return inner < outer or (inner == outer and ties)


def write(tree: T, leaf: Callable[[T], str | None]) -> str:
    """`leaf` gives the text of whatever is not written as an operator or a call."""
    return _write(tree, leaf)[0]


def _write(tree: T, leaf: Callable[[T], str | None]) -> tuple[str, int]:
    if (text := leaf(tree)) is not None:
        # "5 mm" and "-3" hold together under ×, but not under a power.
        return text, PRECEDENCE["negative"] if " " in text.partition("(")[0] or text[:1] == "-" else ATOM
    op = tree.op
    parts = [_write(arg, leaf) for arg in tree.args]  # type: ignore[arg-type]
    if op not in PRECEDENCE:
        return f"{'√' if op == 'sqrt' else 'Σ' if op == 'sum' else op}({', '.join(text for text, _ in parts)})", ATOM
    texts = [f"({text})" if needs_brackets(op, n, inner) else text for n, (text, inner) in enumerate(parts)]
    if op == "if":
        text = f"{texts[1]} if {texts[0]} else {texts[2]}"
    elif op in ("not", "negative"):
        text = ("not " if op == "not" else "-") + texts[0]
    else:
        text = ("^" if op == "**" else f" {SIGNS.get(op, op)} ").join(texts)
    return text, PRECEDENCE[op]


def spelling(term: Term) -> str | None:
    """The text of a figure, word or name; None for anything with arguments."""
    if term.op == "number":
        unit = pretty_unit(term.unit or "")
        return term.text + ("" if unit in ("", "%", "°") else " ") + unit
    if term.op == "word":
        return f'"{term.text}"'
    if term.op == "constant":
        return CONSTANTS.get(term.text, term.text)
    return term.text if term.op == "name" else None


def written(term: Term) -> str:
    return write(term, spelling)
