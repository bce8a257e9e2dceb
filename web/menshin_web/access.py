"""Who is asking. The API and the pages share these rules."""

import getpass
from functools import cache
from typing import Annotated

from fastapi import Depends, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from menshin.text import Text, printable
from menshin_web.guard import SAFE_METHODS
from menshin_web.problems import Denied
from menshin_web.service import Parts, Service
from menshin_workers.store.people import (
    LOCAL_PREFIX,
    TOKEN_PREFIX,
    Person,
    ever_had_tokens,
    holder_of_session,
    holder_of_token,
)

SESSION_COOKIE = "menshin_session"
_PROXY_HEADERS = ("forwarded", "x-forwarded-for", "x-real-ip")
_NO_TOKEN = Text(
    "Send a live token as 'Authorization: Bearer TOKEN'. The service's administrator makes them.",
    "有効なトークンを 'Authorization: Bearer トークン' で送ってください。トークンはサービスの管理者が発行します。",
)
_NOT_REVIEWER = Text("Only a reviewer can do this.", "この操作は照査者のみ行えます。")
_bearer = HTTPBearer(auto_error=False, scheme_name="token", description="From `menshin token create`.")


def visitor(request: Request, service: Service) -> Person:
    """By the browser's session."""
    secret = request.cookies.get(SESSION_COOKIE)
    return _known(
        request, (holder_of_session(service.database, secret) if secret else None) or _local(request, service)
    )


def caller(
    request: Request, service: Service, bearer: Annotated[HTTPAuthorizationCredentials | None, Depends(_bearer)]
) -> Person:
    if bearer:
        holder = holder_of_token(service.database, bearer.credentials)
        if holder is None and bearer.credentials.startswith(TOKEN_PREFIX):
            request.state.wrong_token = bearer.credentials
        return _known(request, holder)
    # The pages link to the API's downloads. A cookie can never change anything here, as no form token comes with it.
    return visitor(request, service) if request.method in SAFE_METHODS else _known(request, _local(request, service))


Caller = Annotated[Person, Depends(caller)]
Visitor = Annotated[Person, Depends(visitor)]


def require_reviewer(person: Caller) -> Person:
    if not person.is_reviewer:
        raise Denied(403, _NOT_REVIEWER)
    return person


Reviewer = Annotated[Person, Depends(require_reviewer)]


def _known(request: Request, person: Person | None) -> Person:
    if person is None:
        raise Denied(401, _NO_TOKEN)
    request.state.who = person.name
    return person


def _local(request: Request, service: Parts) -> Person | None:
    """Once tokens are in use, leaving one out must not make a submitter a reviewer; a proxy's callers look local."""
    is_proxied = service.settings.proxy_hosts or any(name in request.headers for name in _PROXY_HEADERS)
    if not service.on_loopback or is_proxied or ever_had_tokens(service.database):
        return None
    return Person(LOCAL_PREFIX + _account(), "reviewer")


@cache
def _account() -> str:
    try:
        return printable(getpass.getuser())
    except (OSError, KeyError, ImportError):
        return "user"
