"""Builds the models from data that has nothing wrong in it, without pydantic's work for each absent field.

That saves a tenth of an audit. Whatever is in doubt is left to pydantic, which names each fault.
"""

import sys
from functools import cache
from typing import Any

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from menshin.submission.catalogue import Member, members
from menshin.submission.fields import Block
from menshin.submission.known_texts import known_texts
from menshin.submission.scalars import Parser

_set_fields, _set_names, _set_extra, _set_private = (
    vars(BaseModel)[name].__set__
    for name in ("__dict__", "__pydantic_fields_set__", "__pydantic_extra__", "__pydantic_private__")
)


@cache
def builder_of(block: type[Block]) -> Parser:
    """It raises KeyError or ValueError, without saying why, for data that it cannot vouch for."""
    parsers = {name: _parser(member, block.model_fields[name]) for name, member in members(block).items()}
    readers = {name: (name, parse, known_texts(parse)) for name, parse in parsers.items()}
    required = [name for name, member in members(block).items() if member.required]
    blank, names = dict.fromkeys(parsers), set(parsers)

    def build(data: Any) -> Block:
        if type(data) is not dict:
            raise ValueError
        fields = blank.copy()
        for key, value in data.items():
            name, parse, texts = readers[key]
            if type(value) is str:
                fields[name] = texts[value]
            elif value is not None:
                fields[name] = parse(value)
        for name in required:
            if fields[name] is None:
                raise ValueError
        # As `model_construct` does, but with one set of names for all: a set each would be half of a design's memory.
        model = object.__new__(block)
        _set_fields(model, fields)
        _set_names(model, names)
        _set_extra(model, None)
        _set_private(model, None)
        return model

    return build


def _parser(member: Member, field: FieldInfo) -> Parser:
    if member.input:
        return member.input.parse
    inner: Parser = builder_of(member.block) if member.block else lambda value: value
    if not member.container:
        return inner
    fewest = max((getattr(note, "min_length", 0) for note in field.metadata), default=0)
    most = min((getattr(note, "max_length", sys.maxsize) for note in field.metadata), default=sys.maxsize)

    def entries(value: Any) -> Any:
        if type(value) is not (list if member.container == "list" else dict) or not fewest <= len(value) <= most:
            raise ValueError
        if isinstance(value, list):
            return [inner(entry) for entry in value]
        if any(type(name) is not str for name in value):
            raise ValueError
        return {name: inner(entry) for name, entry in value.items()}

    return entries
