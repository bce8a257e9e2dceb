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
from menshin_web.pages.forms import STALE, is_ours
from menshin_web.pages.renderer import page
from menshin_web.problems import Denied
from menshin_web.service import Service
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


async def _typed(request: Request, service: Service) -> AsyncIterator[Typed]:
    async with form_of(request) as form:
        try:
            person = await run_in_threadpool(visitor, request, service)
        except Denied:
            person = None
        if person and is_ours(request, form):
            yield Typed(person, form)
            return
        if not _ACTION.fullmatch(action := request.scope["path"]):
            raise Denied(403, STALE)
        fields = [(name, value) for name, value in form.multi_items() if isinstance(value, str) and name != "csrf"]
        raise Interrupted(Draft(action, fields), person)


ReviewForm = Annotated[Typed, Depends(_typed)]


def interrupted_page(request: Request, error: Interrupted) -> Response:
    draft, back = error.draft, error.draft.report_page
    if error.person:
        # They have signed in again in another tab.
        return page(request, "draft.html", error.person, 403, draft=draft, back=back[1:])
    return page(request, "sign_in.html", None, 401, next=back, draft=draft, problems=(), back=back[1:])
