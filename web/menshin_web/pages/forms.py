"""Forms, and the token that shows one came from our own page."""

import hashlib
import hmac
from collections.abc import AsyncIterator
from typing import Annotated

from fastapi import Depends, Request, Response
from starlette.datastructures import FormData

from menshin.text import Text
from menshin_web.access import SESSION_COOKIE
from menshin_web.multipart import form_of
from menshin_web.problems import Denied

STALE = Text(
    "This form is out of date, or cookies are blocked. Open the page again and retry.",
    "ページの有効期限が切れているか、クッキーが無効です。ページを開き直して、もう一度操作してください。",
)


def form_token(session: str) -> str:
    """Every browser has a random session cookie, signed in or not, and only our pages can know this hash of it."""
    return hashlib.sha256(f"form {session}".encode(errors="replace")).hexdigest()


def set_cookie(request: Request, response: Response, name: str, value: str, seconds: int | None = None) -> None:
    is_secure = request.scope["scheme"] == "https" or request.headers.get("origin", "").startswith("https:")
    response.set_cookie(name, value, seconds, httponly=True, samesite="lax", secure=is_secure)


def text_of(form: FormData, name: str) -> str:
    value = form.get(name)
    return value.replace("\r\n", "\n").strip() if isinstance(value, str) else ""


def is_ours(request: Request, form: FormData) -> bool:
    session, sent = request.cookies.get(SESSION_COOKIE, ""), text_of(form, "csrf").encode(errors="replace")
    return bool(session) and hmac.compare_digest(form_token(session).encode(), sent)


async def _form(request: Request) -> AsyncIterator[FormData]:
    async with form_of(request) as form:
        if not is_ours(request, form):
            raise Denied(403, STALE)
        yield form


Form = Annotated[FormData, Depends(_form)]
