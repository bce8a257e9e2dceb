"""Reading a report, and waiving its failures."""

from fastapi import APIRouter, Request, Response

from menshin.errors import InputError
from menshin.text import Text
from menshin_web.access import Visitor, require_reviewer
from menshin_web.api.parameters import Words
from menshin_web.api.reports import WaiverId
from menshin_web.pages.batches import Number, results
from menshin_web.pages.forms import Form, text_of
from menshin_web.pages.renderer import page, see
from menshin_web.problems import Trouble
from menshin_web.service import Parts, Service
from menshin_workers.revisions import changes_since_previous
from menshin_workers.store.people import Person
from menshin_workers.store.reports import ReportEntry, ReportFilter, find_report, revisions_of, stored_report
from menshin_workers.store.waivers import in_force, waivers_of, withdraw_waiver
from menshin_workers.stored_reports import accepted_among
from menshin_workers.waiver_request import waive

router = APIRouter()
_NONE_CHOSEN = Text("Tick the checks that you accept.", "特例承認する照査にチェックを入れてください。")


@router.get("/reports")
def reports(
    request: Request, person: Visitor, service: Service, q: Words = "", verdict: str = "", number: Number = 1
) -> Response:
    return page(request, "reports.html", person, **results(service, person, ReportFilter(q, verdict), number))


@router.get("/reports/{id}")
def report(request: Request, id: str, person: Visitor, service: Service) -> Response:
    return _report(request, person, service, find_report(service.database, person, id))


@router.post("/reports/{id}/waivers")
def add_waivers(request: Request, id: str, person: Visitor, form: Form, service: Service) -> Response:
    entry = find_report(service.database, require_reviewer(person), id)
    ticked, reason = frozenset(map(str, form.getlist("row"))), text_of(form, "reason")
    # A stored report never changes, so a row's position names it.
    rows = [row for n, row in enumerate(stored_report(service.database, entry).checks) if str(n) in ticked]
    try:
        if not rows:
            raise InputError.of(_NONE_CHOSEN)
        asked = [{"rule": row.rule, "at": row.at.as_dict(), "reason": reason} for row in rows]
        waive(service.database, entry, person.name, asked)
    except InputError as error:
        return _report(request, person, service, entry, Trouble.of(error), ticked, reason)
    return see(f"/reports/{entry.id}")


@router.post("/reports/{id}/waivers/{waiver}/withdraw")
def withdraw(id: str, waiver: WaiverId, person: Visitor, _: Form, service: Service) -> Response:
    entry = find_report(service.database, require_reviewer(person), id)
    withdraw_waiver(service.database, entry, waiver, person.name)
    return see(f"/reports/{entry.id}")


def _report(
    request: Request,
    person: Person,
    service: Parts,
    entry: ReportEntry,
    trouble: Trouble | None = None,
    ticked: frozenset[str] = frozenset(),
    reason: str = "",
) -> Response:
    database = service.database
    try:
        stored = stored_report(database, entry)
    except InputError as error:
        return page(request, "unusable.html", person, entry=entry, problems=error.problems)
    waivers, revisions = waivers_of(database, entry), revisions_of(database, entry)
    return page(
        request,
        "report.html",
        person,
        trouble.status if trouble else 200,
        entry=entry,
        report=stored.with_waivers(in_force(waivers)),
        waivers=waivers,
        revisions=revisions,
        accepted=accepted_among(database, revisions),
        changes=changes_since_previous(database, entry, stored),
        problems=trouble.problems if trouble else (),
        ticked=ticked,
        reason=reason,
        back=f"reports/{entry.id}",
    )
