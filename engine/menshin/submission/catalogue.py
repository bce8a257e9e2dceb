"""The submission's fields as a flat list, read from the models so that nothing else has to repeat them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, get_args, get_origin

from menshin.submission.fields import Block, Heading, Input


@dataclass(frozen=True)
class Member:
    """One attribute of a block: an input, or a block, list or mapping of more."""

    name: str
    required: bool
    input: Input | None = None
    heading: Heading | None = None
    block: type[Block] | None = None
    container: Literal["list", "mapping"] | None = None


@cache
def members(block: type[Block]) -> dict[str, Member]:
    found = {}
    for name, field in block.model_fields.items():
        notes = {type(note): note for note in field.metadata}
        inner, container = (None, None) if Input in notes else _inner_block(field.annotation)
        found[name] = Member(name, field.is_required(), notes.get(Input), notes.get(Heading), inner, container)
    return found


def flat_members(block: type[Block], prefix: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Member]]:
    """Every member with its path, going down into single blocks but not into lists or mappings."""
    for name, member in members(block).items():
        yield (*prefix, name), member
        if member.block and not member.container:
            yield from flat_members(member.block, (*prefix, name))


def _inner_block(annotation: Any) -> tuple[type[Block] | None, Literal["list", "mapping"] | None]:
    arguments = get_args(annotation)
    if type(None) in arguments:
        return _inner_block(arguments[0])
    if get_origin(annotation) is list:
        return arguments[0], "list"
    if get_origin(annotation) is dict:
        return (None if arguments[1] is Any else arguments[1]), "mapping"
    return annotation, None
