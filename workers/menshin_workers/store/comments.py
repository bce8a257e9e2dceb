"""Comments on a report or on one of its findings, and their replies. None is ever changed or removed."""

import json
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, insert, select

from menshin.results.location import Location
from menshin_workers.store.database import now
from menshin_workers.store.people import Person, Role
from menshin_workers.store.reports import ReportEntry, of_bridge, on_reports, report_id
from menshin_workers.store.tables import batches, comments, reports


class Remark(NamedTuple):
    """What someone says, and about what."""

    text: str
    rule: str | None = None
    at: Location = Location()
    reply_to: int | None = None


class Comment(NamedTuple):
    id: int
    report: str
    remark: Remark
    author: str
    role: Role
    created_at: float


class Thread(NamedTuple):
    first: Comment
    replies: list[Comment]


def comments_on(connection: Connection, entry: ReportEntry) -> list[Comment]:
    """Oldest first."""
    return _comments(connection, on_reports(comments, [entry]))


def threads_on_bridge(connection: Connection, entry: ReportEntry) -> list[Thread]:
    """On every revision and re-check, oldest first, since the answer to a comment often comes with the next one."""
    threads: dict[int, Thread] = {}
    for comment in _comments(connection, of_bridge(entry)):
        if comment.remark.reply_to is None:
            threads[comment.id] = Thread(comment, [])
        else:
            threads[comment.id] = threads[comment.remark.reply_to]
            threads[comment.id].replies.append(comment)
    return [thread for id, thread in threads.items() if thread.first.id == id]


def save_comment(connection: Connection, entry: ReportEntry, author: Person, remark: Remark) -> Comment:
    moment = now(connection)
    row = insert(comments).values(
        batch=entry.batch,
        place=entry.place,
        reply_to=remark.reply_to,
        rule=remark.rule,
        at=json.dumps(remark.at.as_dict()),
        text=json.dumps(remark.text),
        author=author.name,
        role=author.role,
        created_at=moment,
    )
    id = connection.execute(row.returning(comments.c.id)).scalar_one()
    return Comment(id, entry.id, remark, author.name, author.role, moment)


def _comments(connection: Connection, condition: ColumnElement[bool]) -> list[Comment]:
    query = select(comments, batches.c.id.label("batch_id")).select_from(comments.join(reports).join(batches))
    return [
        Comment(
            row.id,
            report_id(row.batch_id, row.place),
            Remark(json.loads(row.text), row.rule, Location(**json.loads(row.at)), row.reply_to),
            row.author,
            row.role,
            row.created_at,
        )
        for row in connection.execute(query.where(condition).order_by(comments.c.id))
    ]
