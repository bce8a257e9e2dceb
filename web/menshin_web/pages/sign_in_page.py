"""Trades a token for a browser session."""

import re

from fastapi import APIRouter, Request, Response

from menshin.errors import Problem
from menshin.text import Text
from menshin_web.access import SESSION_COOKIE
from menshin_web.pages.drafts import Draft, SignInForm
from menshin_web.pages.forms import Form, set_cookie, text_of
from menshin_web.pages.renderer import page, see
from menshin_web.service import Service
from menshin_workers.store.people import SESSION_SECONDS, end_session, holder_of_session, start_session

router = APIRouter()
_OWN_PAGE = re.compile(r"/(?:[a-z][\w./?&=%+-]*)?", re.ASCII)
_NOT_LIVE = Problem(Text("This token is wrong, or has been revoked.", "トークンが正しくないか、失効しています。"))


@router.get("/sign-in")
def sign_in_page(request: Request, next: str = "/") -> Response:
    return page(request, "sign_in.html", None, next=next, draft=None, problems=())


@router.post("/sign-in")
def sign_in(request: Request, form: SignInForm, service: Service) -> Response:
    wanted, draft = text_of(form, "next"), Draft.unpack(text_of(form, "draft"))
    if not (session := start_session(service.database, text_of(form, "token"))):
        request.state.wrong_token = None
        return page(request, "sign_in.html", None, 403, next=wanted, draft=draft, problems=[_NOT_LIVE], back="sign-in")
    if draft:
        person = holder_of_session(service.database, session)
        response = page(request, "draft.html", person, session=session, draft=draft, back=draft.report_page[1:])
    else:
        response = see(wanted if _OWN_PAGE.fullmatch(wanted) else "/")
    set_cookie(request, response, SESSION_COOKIE, session, SESSION_SECONDS)
    return response


@router.post("/sign-out")
def sign_out(request: Request, _: Form, service: Service) -> Response:
    end_session(service.database, request.cookies[SESSION_COOKIE])
    response = see("/sign-in")
    response.delete_cookie(SESSION_COOKIE)
    return response
