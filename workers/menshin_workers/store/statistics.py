"""Figures for monitoring. They come from the database, so they cover every worker on every host."""

from typing import NamedTuple

from sqlalchemy import func, select

from menshin_workers.store.batches import designs_waiting
from menshin_workers.store.database import Database, now
from menshin_workers.store.tables import VERDICTS, batches, jobs

JOB_STATES = ("queued", "running", "done", "split", "failed", "cancelled")


class Statistics(NamedTuple):
    jobs: dict[str, int]
    verdicts: dict[str, int]
    retries: int
    designs_waiting: int
    oldest_queued_seconds: float


def statistics(database: Database) -> Statistics:
    with database.reading() as connection:
        by_state = {row[0]: row[1] for row in connection.execute(select(jobs.c.state, func.count()).group_by("state"))}
        sums = connection.execute(select(*(func.sum(batches.c[f"{verdict}_count"]) for verdict in VERDICTS))).one()
        retries = connection.scalar(select(func.sum(jobs.c.attempts - 1)).where(jobs.c.attempts > 1))
        oldest = connection.scalar(select(func.min(jobs.c.queued_at)).where(jobs.c.state == "queued"))
        return Statistics(
            jobs={state: by_state.get(state, 0) for state in JOB_STATES},
            verdicts={verdict: total or 0 for verdict, total in zip(VERDICTS, sums, strict=True)},
            retries=retries or 0,
            designs_waiting=designs_waiting(connection),
            oldest_queued_seconds=now(connection) - oldest if oldest else 0,
        )


def stalled_for(database: Database, patience: float) -> float | None:
    """How long work has waited, if longer than `patience` and no worker has taken or held a job within a lease."""
    with database.reading() as connection:
        moment = now(connection)
        oldest = connection.scalar(select(func.min(jobs.c.queued_at)).where(jobs.c.state == "queued"))
        if oldest is None or moment - oldest <= patience:
            return None
        # A finished job keeps its last lease, which bridges the moment between one job and the next.
        is_taken = connection.execute(select(jobs.c.id).where(jobs.c.lease_until > moment).limit(1)).first()
    return None if is_taken else moment - oldest
