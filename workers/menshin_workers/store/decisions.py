"""Reviewers' decisions. They are only ever added, and a report's last one is in force."""

import json
from collections import defaultdict
from collections.abc import Sequence
from typing import Literal, NamedTuple

from sqlalchemy import Connection, insert, select

from menshin_workers.store.database import now
from menshin_workers.store.reports import ReportEntry, on_reports
from menshin_workers.store.tables import decisions

Ruling = Literal["returned", "approved"]


class Decision(NamedTuple):
    id: int
    decision: Ruling
    reason: str
    decided_by: str
    decided_at: float


def decisions_on(connection: Connection, entries: Sequence[ReportEntry]) -> dict[str, list[Decision]]:
    """By report id, oldest first; an empty list for a report with none."""
    ids = {(entry.batch, entry.place): entry.id for entry in entries}
    found: dict[str, list[Decision]] = defaultdict(list)
    for row in connection.execute(select(decisions).where(on_reports(decisions, entries)).order_by(decisions.c.id)):
        decision = Decision(row.id, row.decision, json.loads(row.reason), row.decided_by, row.created_at)
        found[ids[row.batch, row.place]].append(decision)
    return found


def save_decision(connection: Connection, entry: ReportEntry, ruling: Ruling, reason: str, reviewer: str) -> Decision:
    moment = now(connection)
    row = insert(decisions).values(
        batch=entry.batch,
        place=entry.place,
        decision=ruling,
        reason=json.dumps(reason),
        decided_by=reviewer,
        created_at=moment,
    )
    return Decision(connection.execute(row.returning(decisions.c.id)).scalar_one(), ruling, reason, reviewer, moment)
