"""What the office that holds a report adds to its printed form: who sent it, its number, and what was decided."""

from collections.abc import Sequence
from typing import NamedTuple

from menshin.text import Text


class FilingTable(NamedTuple):
    title: Text
    heads: Sequence[Text]
    rows: Sequence[Sequence[str | Text]]  # plain text, which is escaped


class Filing(NamedTuple):
    facts: Sequence[tuple[Text, str | Text]] = ()  # a few short ones, for the first page
    tables: Sequence[FilingTable] = ()  # of any length, in a section of their own
