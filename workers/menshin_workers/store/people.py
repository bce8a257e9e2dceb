"""Who is asking: tokens and browser sessions. Only their hashes are stored."""

import hashlib
import secrets
from typing import Literal, NamedTuple

from sqlalchemy import delete, insert, select, update

from menshin.errors import InputError
from menshin.submission.scalars import Name
from menshin.text import Text
from menshin_workers.store.database import Database, now
from menshin_workers.store.tables import sessions, tokens

Role = Literal["submitter", "reviewer"]
SESSION_SECONDS = 12 * 3600
TOKEN_PREFIX = "menshin_"
# The name of whoever uses a server that has no tokens starts with this, so no token's may.
LOCAL_PREFIX = "local:"


class Person(NamedTuple):
    """Work belongs to a name, not to a token, so it stays theirs when the token is replaced."""

    name: str
    role: Role

    @property
    def is_reviewer(self) -> bool:
        return self.role == "reviewer"

    @property
    def is_local(self) -> bool:
        """The one user of a server without tokens, who is both sender and reviewer."""
        return self.name.startswith(LOCAL_PREFIX)


class Token(NamedTuple):
    id: int
    name: str
    role: Role
    created_at: float
    revoked_at: float | None


def create_token(database: Database, name: str, role: Role) -> tuple[int, str]:
    """Its id, and the secret, which cannot be had again."""
    # As for a design's id, full-width and half-width spellings are one name.
    name = Name().parse(name) if 0 < len(name.strip()) <= 100 else ""
    if not name or not name.isprintable() or name.startswith(LOCAL_PREFIX):
        message = Text(
            f"A name has 1 to 100 printable characters, not starting with {LOCAL_PREFIX}",
            f"名前は {LOCAL_PREFIX} で始まらない 1〜100 文字にしてください。",
        )
        raise InputError.of(message, field="NAME")
    secret = TOKEN_PREFIX + secrets.token_hex(32)
    with database.writing() as connection:
        row = {"name": name, "role": role, "sha256": _hashed(secret), "created_at": now(connection)}
        return connection.execute(insert(tokens).values(row).returning(tokens.c.id)).scalar_one(), secret


def revoke_token(database: Database, id: int) -> None:
    with database.writing() as connection:
        live = update(tokens).where(tokens.c.id == id, tokens.c.revoked_at.is_(None))
        if not connection.execute(live.values(revoked_at=now(connection))).rowcount:
            message = Text(
                f"No live token has the id {id}. See: menshin token list",
                f"番号 {id} の有効なトークンはありません。menshin token list で確認してください。",
            )
            raise InputError.of(message)


def all_tokens(database: Database) -> list[Token]:
    """Revoked ones too."""
    with database.reading() as connection:
        return [Token(*row) for row in connection.execute(select(*tokens.c[Token._fields]).order_by(tokens.c.id))]


def ever_had_tokens(database: Database) -> bool:
    with database.reading() as connection:
        return connection.execute(select(tokens.c.id).limit(1)).first() is not None


def holder_of_token(database: Database, secret: str) -> Person | None:
    query = select(tokens.c.name, tokens.c.role).where(
        tokens.c.sha256 == _hashed(secret), tokens.c.revoked_at.is_(None)
    )
    with database.reading() as connection:
        row = connection.execute(query).first()
    return Person(*row) if row else None


def start_session(database: Database, token_secret: str) -> str | None:
    """The session's secret, or None if the token is not a live one."""
    query = select(tokens.c.id).where(tokens.c.sha256 == _hashed(token_secret), tokens.c.revoked_at.is_(None))
    with database.reading() as connection:
        if (token := connection.execute(query).scalar()) is None:
            return None
    secret = secrets.token_hex(32)
    with database.writing() as connection:
        moment = now(connection)
        connection.execute(delete(sessions).where(sessions.c.expires_at < moment))
        row = {"sha256": _hashed(secret), "token": token, "expires_at": moment + SESSION_SECONDS}
        connection.execute(insert(sessions).values(row))
    return secret


def holder_of_session(database: Database, secret: str) -> Person | None:
    query = select(tokens.c.name, tokens.c.role).join(sessions).where(sessions.c.sha256 == _hashed(secret))
    with database.reading() as connection:
        live = query.where(tokens.c.revoked_at.is_(None), sessions.c.expires_at > now(connection))
        row = connection.execute(live).first()
    return Person(*row) if row else None


def end_session(database: Database, secret: str) -> None:
    with database.writing() as connection:
        connection.execute(delete(sessions).where(sessions.c.sha256 == _hashed(secret)))


def _hashed(secret: str) -> str:
    # A secret is 256 random bits, so a slow hash would add nothing.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
