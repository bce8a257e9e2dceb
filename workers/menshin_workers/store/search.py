"""Search and paging, for the lists of batches and reports."""

import unicodedata
from typing import Any, Generic, NamedTuple, TypeVar

from sqlalchemy import ColumnElement, Connection, Select, and_, func, or_, select, true

from menshin.text import printable
from menshin_workers.store.people import Person
from menshin_workers.store.tables import batches

Entry = TypeVar("Entry")


class Window(NamedTuple):
    limit: int = 50
    offset: int = 0


class Listing(NamedTuple, Generic[Entry]):
    items: list[Entry]
    total: int


def search_text(*parts: str) -> str:
    """Case and the width of characters do not matter. PostgreSQL cannot hold a NUL, so controls are spelled out."""
    return unicodedata.normalize("NFKC", printable(" ".join(parts))).casefold()


def has_words(column: ColumnElement[Any], words: str) -> ColumnElement[bool]:
    return and_(true(), *(column.contains(word, autoescape=True) for word in search_text(words).split()))


def visible_to(person: Person) -> ColumnElement[bool]:
    """The one place that decides who sees which batch, and so which report."""
    return true() if person.is_reviewer else or_(batches.c.sender == person.name, batches.c.owner == person.name)


def windowed(connection: Connection, query: Select[*tuple[Any, ...]], window: Window) -> Listing[Any]:
    total = connection.execute(select(func.count()).select_from(query.order_by(None).subquery())).scalar_one()
    return Listing(list(connection.execute(query.limit(window.limit).offset(window.offset))), total)
