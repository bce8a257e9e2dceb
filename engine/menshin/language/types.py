"""What a formula yields: a number with its dimension, a truth, or one of some words."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from menshin.errors import Refusal
from menshin.text import Text
from menshin.units.display import si_unit
from menshin.units.kinds import kind_of
from menshin.units.registry import DIMENSIONLESS, Dimension

Sort = Literal["number", "truth", "choice", "list", "block"]


class Type(NamedTuple):
    sort: Sort
    # None for 0, infinity and missing(), which fit any dimension.
    dimension: Dimension | None = None
    options: frozenset[str] = frozenset()

    @property
    def definite_dimension(self) -> Dimension:
        return DIMENSIONLESS if self.dimension is None else self.dimension

    @property
    def name(self) -> Text:
        if self.sort != "number":
            return _SORT_NAMES[self.sort]
        kind = kind_of(self.definite_dimension)
        unit = si_unit(self.definite_dimension)
        return Text(f"a {kind.name.en}", kind.name.ja) if kind else Text(f"a figure in {unit}", f"{unit} の量")


TRUTH = Type("truth")
PLAIN_NUMBER = Type("number", DIMENSIONLESS)
ANY_NUMBER = Type("number")

_SORT_NAMES = {
    "number": Text("a number", "数値"),
    "truth": Text("a condition", "条件"),
    "choice": Text("a word", "選択肢"),
    "list": Text("a list (use mean, count or total)", "値の並び(mean、count、total を使用)"),
    "block": Text("a block of fields (use given)", "項目のまとまり(given を使用)"),
}


def expect(found: Type, sort: Sort, where: str) -> None:
    if found.sort != sort:
        wanted = _SORT_NAMES[sort]
        raise Refusal(
            f"'{where}' needs {wanted.en}, but has {found.name.en}.",
            f"'{where}' には{wanted.ja}が必要ですが、{found.name.ja}になっています。",
        )


def common(types: Sequence[Type], where: str) -> Type:
    """The one type that all of `types` share."""
    shared = types[0]
    if shared.sort in ("list", "block"):
        expect(shared, "number", where)
    for other in types[1:]:
        if other is shared:
            continue
        both_known = shared.dimension is not None and other.dimension is not None
        if other.sort != shared.sort or (both_known and shared.dimension != other.dimension):
            raise Refusal(
                f"'{where}' mixes {shared.name.en} with {other.name.en}. Both sides must have the same dimension; "
                "check the units.",
                f"'{where}' の両側が{shared.name.ja}と{other.name.ja}で、次元が合いません。単位を確認してください。",
            )
        dimension = other.dimension if shared.dimension is None else shared.dimension
        shared = Type(shared.sort, dimension, shared.options | other.options)
    return shared
