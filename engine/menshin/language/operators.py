"""Gives each operator its type, and refuses those whose dimensions do not agree."""

import math
from collections.abc import Sequence
from functools import cache, lru_cache, reduce

from menshin.errors import Refusal
from menshin.language.graph import Graph, Node, Term
from menshin.language.syntax import Syntax
from menshin.language.types import ANY_NUMBER, PLAIN_NUMBER, TRUTH, Type, common, expect
from menshin.text import quoted
from menshin.units.kinds import KIND_OF_UNIT

COMPARISONS = frozenset({"<=", "<", ">=", ">", "==", "!="})
# Truths are evaluated as these, so that `and` is a minimum and `or` a maximum.
FALSE, UNKNOWN, TRUE = 0, 1, 2

_CONSTANTS = {
    "pi": (math.pi, PLAIN_NUMBER),
    "infinity": (math.inf, ANY_NUMBER),
    "true": (TRUE, TRUTH),
    "false": (FALSE, TRUTH),
}
CONSTANT_NAMES = frozenset(_CONSTANTS)


def named_constant(graph: Graph, name: str) -> Term:
    value, type = _CONSTANTS[name]
    return Term("constant", graph.leaf("constant", value, type), text=name)


def literal(graph: Graph, syntax: Syntax) -> Term:
    if syntax.op == "word":
        node = graph.leaf("constant", graph.word_code(syntax.text), Type("choice", options=frozenset({syntax.text})))
        return Term("word", node, text=syntax.text)
    fits_any = syntax.value == 0 and not syntax.unit
    type = ANY_NUMBER if fits_any else _type_of_unit(syntax.unit)
    return Term("number", graph.leaf("constant", syntax.value, type), text=syntax.text, unit=syntax.unit)


@cache
def _type_of_unit(unit: str) -> Type:
    return Type("number", KIND_OF_UNIT[unit].dimension)


def operate(graph: Graph, syntax: Syntax, args: Sequence[Term]) -> Term:
    op = syntax.op
    nodes = tuple([arg.node for arg in args])
    types = [node.type for node in nodes]
    if op in ("and", "or", "not"):
        for type in types:
            expect(type, "truth", op)
        node = graph.apply(op, nodes, TRUTH) if op == "not" else fold(graph, op, nodes, TRUTH)
    elif op == "if":
        expect(types[0], "truth", op)
        node = graph.apply(op, nodes, common(types[1:], "if … else"))
    elif op in COMPARISONS:
        node = _comparison(graph, op, nodes)
    elif op == "**":
        node = power(graph, nodes[0], syntax.value)
    else:
        node = graph.apply(op, nodes, _arithmetic(op, *types))
    return Term(op, node, tuple(args))


def fold(graph: Graph, op: str, nodes: Sequence[Node], type: Type) -> Node:
    return reduce(lambda left, right: graph.apply(op, (left, right), type), nodes)


def power(graph: Graph, base: Node, exponent: float) -> Node:
    expect(base.type, "number", "**")
    dimension = base.type.definite_dimension**exponent
    if any(abs(size) > 24 or size != round(size) for size in dimension.values()):
        raise Refusal(
            f"This power of {base.type.name.en} has no usable unit. Divide by a unit first, as in (T / 1 s) ** (1/3).",
            f"{base.type.name.ja}のこのべき乗は単位になりません。(T / 1 s) ** (1/3) のように先に単位で割ってください。",
        )
    if base.op != "constant":
        return graph.apply("**", (base,), Type("number", dimension), exponent)
    try:
        value = math.pow(base.detail, exponent)
    except (OverflowError, ValueError):
        value = math.inf
    if not abs(value) < 1e100:
        raise Refusal("This power is too large, or has no value.", "このべき乗は大きすぎるか、値がありません。")
    return graph.leaf("constant", value, Type("number", dimension))


@lru_cache(maxsize=1024)
def _arithmetic(op: str, *types: Type) -> Type:
    for type in types:
        expect(type, "number", op)
    if op == "*":
        return Type("number", types[0].definite_dimension * types[1].definite_dimension)
    if op == "/":
        return Type("number", types[0].definite_dimension / types[1].definite_dimension)
    return common(types, op)


def _comparison(graph: Graph, op: str, nodes: tuple[Node, ...]) -> Node:
    left, right = nodes
    shared = common([left.type, right.type], op)
    if op in ("==", "!="):
        if shared.sort == "truth":
            expect(shared, "number", op)
        if shared.sort == "choice" and not left.type.options & right.type.options:
            word, options = sorted((left.type.options, right.type.options), key=len)
            shown, known = quoted(min(word)), ", ".join(sorted(options))
            raise Refusal(f"{shown} can never match. Use one of: {known}.", f"{shown} は選択肢({known})にありません。")
        equal = graph.apply("==", nodes, TRUTH)
        return equal if op == "==" else graph.apply("not", (equal,), TRUTH)
    expect(shared, "number", op)
    # Every ordering is built from <=, so that all share its allowance for rounding error.
    at_most = graph.apply("<=", (left, right) if op in ("<=", ">") else (right, left), TRUTH)
    return at_most if op in ("<=", ">=") else graph.apply("not", (at_most,), TRUTH)
