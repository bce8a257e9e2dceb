"""Vectors for numba: one number for each of several runs, worked on by single instructions.

numba's own vectoriser gives up on so short a loop. Each operation here rounds as its scalar does, so no run's answer
depends on its neighbours. `rows(array)` points into an array of records whose fields are all vectors: `row.name` reads
or writes a vector, `row[i]` is the i-th record from there, and `lane(row, k)` is the same record in plain numbers.

numba's cache misses changes to this file, so touch `_stepper.py` after making one.
"""

# numba's extension interface is typed only in part.
# mypy: disable-error-code="import-untyped, no-untyped-call, untyped-decorator, override"

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.typing.templates import AttributeTemplate, infer_getattr
from numba.extending import (
    lower_builtin,
    lower_getattr_generic,
    lower_setattr_generic,
    models,
    register_model,
    type_callable,
)

from menshin.mechanics.time_history.packed_model import LANES

_NUMBER, _INDEX = ir.DoubleType(), ir.IntType(32)
_VECTOR = ir.VectorType(_NUMBER, LANES)


class _Vector(types.Type):
    """Of numbers, or of truths."""


class _Row(types.Type):
    def __init__(self, fields: tuple[str, ...], is_one_lane: bool) -> None:
        self.fields, self.is_one_lane = fields, is_one_lane
        super().__init__(f"{'lane' if is_one_lane else 'row'}({' '.join(fields)})")

    @property
    def mangling_args(self) -> tuple[str, tuple[int, bool]]:
        return "row", (len(self.fields), self.is_one_lane)

    @property
    def entry(self) -> Any:
        return types.float64 if self.is_one_lane else _NUMBERS


_NUMBERS, _MASK = _Vector("lanes"), _Vector("mask")


@register_model(_Vector)
@register_model(_Row)
class _Model(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        vectors = {_NUMBERS: _VECTOR, _MASK: ir.VectorType(ir.IntType(1), LANES)}
        super().__init__(manager, kind, vectors.get(kind, _NUMBER.as_pointer()))


def _define(function: Any, takes: tuple[Any, ...], gives: Any, build: Callable[..., Any]) -> None:
    """A plain number may stand for a vector of it, so long as some argument is a vector."""

    def result(*given: Any) -> Any:
        fits = all(
            kind == wanted or (wanted == _NUMBERS and isinstance(kind, types.Number))
            for kind, wanted in zip(given, takes, strict=True)
        )
        return gives if fits and any(isinstance(kind, _Vector) for kind in given) else None

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        pairs = zip(values, signature.args, strict=True)
        return build(builder, *(_as_vector(context, builder, value, kind) for value, kind in pairs))

    typers = (lambda a: result(a), lambda a, b: result(a, b), lambda a, b, c: result(a, b, c))
    type_callable(function)(lambda _: typers[len(takes) - 1])
    for mixed in range(2 ** len(takes) - 1):
        lower_builtin(function, *(types.Number if mixed >> n & 1 else _Vector for n in range(len(takes))))(lower)


def _as_vector(context: Any, builder: Any, value: Any, kind: Any) -> Any:
    if isinstance(kind, _Vector):
        return value
    first = builder.insert_element(_VECTOR(None), context.cast(builder, value, kind, types.float64), _INDEX(0))
    return _shuffled(builder, first, [0] * LANES)


def _shuffled(builder: Any, vector: Any, order: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.VectorType(_INDEX, LANES)(order))


def _method(name: str, *first: str) -> Callable[..., Any]:
    return lambda builder, *values: getattr(builder, name)(*first, *values)


def _built_in(name: str) -> Callable[..., Any]:
    def build(builder: Any, *values: Any) -> Any:
        kind = ir.FunctionType(_VECTOR, [_VECTOR] * len(values))
        return builder.call(cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.v{LANES}f64"), values)

    return build


def _operation(name: str, takes: tuple[Any, ...], gives: Any, build: Callable[..., Any]) -> Any:
    function = _compiled_only(name)
    _define(function, takes, gives, build)
    return function


def _compiled_only(name: str) -> Any:
    def function(*_: object) -> None:
        raise TypeError(f"{name} works only in compiled code")

    function.__name__ = function.__qualname__ = name
    return function


def _some(builder: Any, mask: Any) -> Any:
    bits = ir.IntType(LANES)
    return builder.icmp_unsigned("!=", builder.bitcast(mask, bits), bits(0))


_ONE, _TWO = (_NUMBERS,), (_NUMBERS, _NUMBERS)
for _name, _instruction in {"add": "fadd", "sub": "fsub", "mul": "fmul", "truediv": "fdiv"}.items():
    for _function in (getattr(operator, _name), getattr(operator, f"i{_name}")):
        _define(_function, _TWO, _NUMBERS, _method(_instruction))
for _function, _sign in {operator.gt: ">", operator.ge: ">=", operator.le: "<=", operator.eq: "=="}.items():
    _define(_function, _TWO, _MASK, _method("fcmp_ordered", _sign))
for _function, _instruction in {operator.and_: "and_", operator.or_: "or_", operator.xor: "xor"}.items():
    _define(_function, (_MASK, _MASK), _MASK, _method(_instruction))
_define(operator.invert, (_MASK,), _MASK, _method("not_"))
_define(operator.neg, _ONE, _NUMBERS, _method("fneg"))
_define(abs, _ONE, _NUMBERS, _built_in("fabs"))

root = _operation("root", _ONE, _NUMBERS, _built_in("sqrt"))
with_sign = _operation("with_sign", _TWO, _NUMBERS, _built_in("copysign"))
larger = _operation("larger", _TWO, _NUMBERS, lambda b, x, y: b.select(b.fcmp_ordered(">", y, x), y, x))
smaller = _operation("smaller", _TWO, _NUMBERS, lambda b, x, y: b.select(b.fcmp_ordered("<", y, x), y, x))
where = _operation("where", (_MASK, *_TWO), _NUMBERS, _method("select"))
some = _operation("some", (_MASK,), types.boolean, _some)
# Each lane plus its neighbour: lanes 0 and 1 are one pair, 2 and 3 the next.
pair_sum = _operation(
    "pair_sum", _ONE, _NUMBERS, lambda b, x: b.fadd(x, _shuffled(b, x, [k ^ 1 for k in range(LANES)]))
)
rows, lane = _compiled_only("rows"), _compiled_only("lane")
# Keeps the function that calls it from being copied into its callers, where seldom-used code slows all the rest.
out_of_line = _compiled_only("out_of_line")


@type_callable(rows)
def _type_rows(_: Any) -> Any:
    return lambda array: _Row(tuple(name for name, _ in array.dtype.members), False)


@lower_builtin(rows, types.Array)
def _lower_rows(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    array = context.make_array(signature.args[0])(context, builder, values[0])
    return builder.bitcast(array.data, _NUMBER.as_pointer())


def _lower_getitem(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    index = context.cast(builder, values[1], signature.args[1], types.intp)
    return builder.gep(values[0], [builder.mul(index, index.type(LANES * len(signature.args[0].fields)))])


def _address(builder: Any, kind: _Row, row: Any, name: str) -> Any:
    address = builder.gep(row, [_INDEX(LANES * kind.fields.index(name))])
    return address if kind.is_one_lane else builder.bitcast(address, _VECTOR.as_pointer())


def _load(context: Any, builder: Any, kind: _Row, row: Any, name: str) -> Any:
    return builder.load(_address(builder, kind, row, name), align=8)


def _store(context: Any, builder: Any, signature: Any, values: Any, name: str) -> None:
    kind, given = signature.args
    value = context.cast(builder, values[1], given, kind.entry)
    builder.store(value, _address(builder, kind, values[0], name), align=8)


@infer_getattr
class _Fields(AttributeTemplate):
    key = _Row

    def generic_resolve(self, kind: _Row, name: str) -> Any:
        return kind.entry if name in kind.fields else None


type_callable(operator.getitem)(lambda _: lambda row, index: row if isinstance(row, _Row) else None)
lower_builtin(operator.getitem, _Row, types.Integer)(_lower_getitem)
type_callable(lane)(lambda _: lambda row, index: _Row(row.fields, True))
lower_builtin(lane, _Row, types.Integer)(lambda _, builder, __, values: builder.gep(values[0], [values[1]]))
type_callable(out_of_line)(lambda _: lambda: types.none)
lower_builtin(out_of_line)(lambda _, builder, *__: builder.function.attributes.add("noinline"))
lower_getattr_generic(_Row)(_load)
lower_setattr_generic(_Row)(_store)
