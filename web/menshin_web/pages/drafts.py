"""Keeps what was typed into a review form when the sign-in has run out, and offers it again after the next one.

Nothing is stored or sent meanwhile: the draft rides in the sign-in form, and its author must send it again.
"""

import json
import re
from collections.abc import AsyncIterator
from typing import Annotated, NamedTuple

from fastapi import Depends, Request, Response
from pydantic import TypeAdapter, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData

from menshin_web.access import visitor
from menshin_web.multipart import form_of
from menshin_web.pages.forms import STALE, is_ours, text_of
from menshin_web.pages.renderer import page
from menshin_web.problems import Denied
from menshin_web.service import Parts, Service
from menshin_workers.store.people import Person

_ACTION = re.compile(r"/(reports/[0-9a-f]+-[0-9]+)/(waivers|comments|decision)")


class Draft(NamedTuple):
    action: str
    fields: list[tuple[str, str]]

    @classmethod
    def unpack(cls, text: str) -> "Draft | None":
        try:
            draft = _DRAFT.validate_json(text)
        except ValidationError:
            return None
        return draft if _ACTION.fullmatch(draft.action) else None

    def pack(self) -> str:
        return json.dumps(self, ensure_ascii=False)

    @property
    def report_page(self) -> str:
        return self.action.rpartition("/")[0]


_DRAFT = TypeAdapter(Draft)


class Interrupted(Exception):
    def __init__(self, draft: Draft, person: Person | None) -> None:
        self.draft, self.person = draft, person


class Typed(NamedTuple):
    person: Person
    form: FormData


async def _signed_in(request: Request, service: Parts) -> Person | None:
    try:
        return await run_in_threadpool(visitor, request, service)
    except Denied:
        return None


async def _typed(request: Request, service: Service) -> AsyncIterator[Typed]:
    async with form_of(request) as form:
        person = await _signed_in(request, service)
        if person and is_ours(request, form):
            yield Typed(person, form)
            return
        if not _ACTION.fullmatch(action := request.scope["path"]):
            raise Denied(403, STALE)
        fields = [(name, value) for name, value in form.multi_items() if isinstance(value, str) and name != "csrf"]
        raise Interrupted(Draft(action, fields), person)


async def _sign_in(request: Request, service: Service) -> AsyncIterator[FormData]:
    """Signing in from another tab puts this form out of date, which must not lose the draft in it."""
    async with form_of(request) as form:
        if is_ours(request, form):
            yield form
        elif draft := Draft.unpack(text_of(form, "draft")):
            raise Interrupted(draft, await _signed_in(request, service))
        else:
            raise Denied(403, STALE)


ReviewForm = Annotated[Typed, Depends(_typed)]
SignInForm = Annotated[FormData, Depends(_sign_in)]


def interrupted_page(request: Request, error: Interrupted) -> Response:
    draft, back = error.draft, error.draft.report_page
    if error.person:
        # They have signed in again in another tab.
        return page(request, "draft.html", error.person, 403, draft=draft, back=back[1:])
    return page(request, "sign_in.html", None, 401, next=back, draft=draft, problems=(), back=back[1:])
