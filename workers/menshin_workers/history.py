"""Everything that is known about one stored report, for its page and for the API."""

from typing import NamedTuple

from menshin.results.input_changes import InputChange
from menshin_workers.offered_waivers import Offer, offered_waivers
from menshin_workers.revisions import Changes, changes_since_previous, inputs_changed
from menshin_workers.standings import Standing, standings_of
from menshin_workers.store.database import Database
from menshin_workers.store.reports import ReportEntry, rechecks_of, revisions_of
from menshin_workers.store.waivers import StoredWaiver, waivers_of


class History(NamedTuple):
    standing: Standing
    revisions: list[Standing]
    rechecks: list[Standing]
    changes: Changes | None
    changed_inputs: list[InputChange] | None  # None if either design can no longer be read
    waivers: list[StoredWaiver]
    offers: list[Offer]


def history_of(database: Database, entry: ReportEntry) -> History:
    standing, *rechecks = standings_of(database, [entry, *rechecks_of(database, entry)])
    if not (report := standing.report):
        return History(standing, [], rechecks, None, [], [], [])
    revisions, changes = revisions_of(database, entry), changes_since_previous(database, entry, report)
    return History(
        standing,
        standings_of(database, revisions),
        rechecks,
        changes,
        inputs_changed(database, changes, entry, report) if changes and not entry.recheck_of else [],
        waivers_of(database, entry),
        offered_waivers(database, entry, report, revisions),
    )
