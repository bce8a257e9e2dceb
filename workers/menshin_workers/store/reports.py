"""Finds and lists stored results."""

import json
import re
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Row, select

from menshin.audit.summary_csv import SummaryRow
from menshin.errors import InputError
from menshin.results.report import Report
from menshin.results.rule_info import RuleSetInfo
from menshin.results.stored_result import Record
from menshin.text import Text, printable, quoted
from menshin_workers.refusals import Conflict, NotFound
from menshin_workers.store.batches import Batch, Kind
from menshin_workers.store.database import Database
from menshin_workers.store.inputs import items_without_data, problems_from
from menshin_workers.store.people import Person
from menshin_workers.store.results import Result, summary_from
from menshin_workers.store.search import Listing, Window, has_words, visible_to, windowed
from menshin_workers.store.tables import batches, reports, rule_sets

MAX_REVISIONS = 100
_ID = re.compile(r"([0-9a-f]+)-([1-9][0-9]{0,8})")
_CANCELLED = Text("Not checked: the batch was cancelled.", "受付が中止されたため、照査していません。")
_ENTRIES = select(
    *reports.c["batch", "place", "checked_at", "summary"],
    *batches.c["id", "kind", "owner", "created_at", "recheck_of", "inputs_of"],
).join_from(reports, batches)


class ReportEntry(NamedTuple):
    batch: int
    place: int
    checked_at: float
    summary: SummaryRow
    batch_id: str
    kind: Kind
    owner: str
    submitted_at: float
    recheck_of: str | None
    inputs_of: int

    @property
    def id(self) -> str:
        return report_id(self.batch_id, self.place)

    @classmethod
    def of(cls, row: Row[*tuple[Any, ...]]) -> "ReportEntry":
        return cls(*row)._replace(summary=summary_from(row.summary), inputs_of=row.inputs_of or row.batch)


class ReportFilter(NamedTuple):
    words: str = ""
    verdict: str | None = None
    batch: str | None = None
    design_id: str | None = None


def report_id(batch_id: str, place: int) -> str:
    return f"{batch_id}-{place}"


def find_report(database: Database, person: Person, id: str) -> ReportEntry:
    if parts := _ID.fullmatch(id):
        named = (batches.c.id == parts[1], reports.c.place == int(parts[2]))
        if found := _newest(database, 1, visible_to(person), *named):
            return found[0]
    raise NotFound.of(Text(f"There is no report {quoted(id)}.", f"照査結果 {quoted(id)} は見つかりません。"))


def list_reports(database: Database, person: Person, window: Window, wanted: ReportFilter) -> Listing[ReportEntry]:
    """The newest batch first, and each batch in input order."""
    query = _ENTRIES.where(visible_to(person), has_words(reports.c.search, wanted.words))
    exact = ((reports.c.verdict, wanted.verdict), (batches.c.id, wanted.batch), (reports.c.design_id, wanted.design_id))
    query = query.where(*(column == printable(value) for column, value in exact if value))
    with database.reading() as connection:
        rows, total = windowed(connection, query.order_by(reports.c.batch.desc(), reports.c.place), window)
    return Listing([ReportEntry.of(row) for row in rows], total)


def revisions_of(database: Database, entry: ReportEntry) -> list[ReportEntry]:
    """The same sender's submissions of this design id, newest first. Two senders may well choose the same id."""
    return _newest(database, MAX_REVISIONS, *_same_design(entry))


def previous_of(database: Database, entry: ReportEntry) -> ReportEntry | None:
    """The revision before this one or, for a re-check, the report that was re-checked."""
    if entry.recheck_of:
        earlier = (batches.c.id == entry.recheck_of, reports.c.place == entry.place, reports.c.verdict != "error")
        return next(iter(_newest(database, 1, *earlier)), None)
    return next(iter(_newest(database, 1, *_same_design(entry), reports.c.batch < entry.batch)), None)


def stored_report(database: Database, entry: ReportEntry) -> Report:
    """With no evaluation, and without its waivers. Raises the design's own InputError if it was unusable."""
    query = select(reports.c.record, reports.c.problems, rule_sets.c.description).outerjoin_from(reports, rule_sets)
    with database.reading() as connection:
        row = connection.execute(query.where(reports.c.batch == entry.batch, reports.c.place == entry.place)).one()
    if row.record is None:
        raise InputError(problems_from(json.loads(row.problems)))
    return Report(Record.unpack(row.record), RuleSetInfo.from_dict(json.loads(row.description)))


def summary_of(database: Database, batch: Batch) -> list[SummaryRow]:
    """A row for every input, in order. What a cancellation left unchecked is an error row."""
    if not batch.is_finished:
        message = Text(
            f"The batch has not finished: {batch.done:,} of {batch.total:,} are done. Ask again when it has.",
            f"照査が完了していません({batch.total:,} 件中 {batch.done:,} 件)。完了後に取得してください。",
        )
        raise Conflict.of(message)
    with database.reading() as connection:
        found = connection.execute(select(reports.c.place, reports.c.summary).where(reports.c.batch == batch.number))
        rows = {place: summary_from(text) for place, text in found}
    if len(rows) < batch.total:
        for place, item in items_without_data(database, batch.inputs_of):
            if place not in rows:
                rows[place] = Result.not_checked(item, _CANCELLED).summary
    return [rows[place] for place in range(1, batch.total + 1)]


def _same_design(entry: ReportEntry) -> tuple[ColumnElement[bool], ...]:
    submitted = (batches.c.kind != "recheck", reports.c.verdict != "error")
    return reports.c.design_id == printable(entry.summary.id), batches.c.owner == entry.owner, *submitted


def _newest(database: Database, limit: int, *conditions: ColumnElement[bool]) -> list[ReportEntry]:
    query = _ENTRIES.where(*conditions).order_by(reports.c.batch.desc(), reports.c.place.desc()).limit(limit)
    with database.reading() as connection:
        return [ReportEntry.of(row) for row in connection.execute(query)]
