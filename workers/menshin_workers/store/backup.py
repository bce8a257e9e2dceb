"""Backup and restore. A backup of either database is one SQLite file, compared row for row with what was read."""

import hashlib
import os
import sqlite3
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import quote

from alembic import command
from sqlalchemy import Connection, MetaData, NullPool, Row, Table, create_engine, func, insert, select
from sqlalchemy.exc import DBAPIError

from menshin.errors import InputError
from menshin.text import Text
from menshin_workers.store.schema_upgrade import (
    alembic_config,
    make_folder,
    opening,
    prepare_for_schema,
    reason_of,
    revision_of,
)
from menshin_workers.store.tables import metadata

# Rows held at once. One upload may be hundreds of megabytes, and one design ten.
_AT_ONCE, _OTHERS_AT_ONCE = {"uploads": 1, "inputs": 50}, 500
_NO_DATABASE = Text(
    "There is no menshin database here, so nothing was saved. Run this with the server's MENSHIN_DATABASE_URL, "
    "as the server's user.",
    "menshin のデータベースがないため、何も保存していません。"
    "サーバーと同じユーザー、同じ MENSHIN_DATABASE_URL で実行してください。",
)
_EMPTY = Text(
    "This database holds no work and no tokens, so nothing was saved. Run this with the server's "
    "MENSHIN_DATABASE_URL, as the server's user.",
    "このデータベースには受付もトークンもないため、何も保存していません。"
    "サーバーと同じユーザー、同じ MENSHIN_DATABASE_URL で実行してください。",
)
_EXISTS = Text(
    "This already exists, and is never overwritten. Name a new file.",
    "すでに存在するため、上書きしません。新しいファイル名を指定してください。",
)
_NOT_WRITTEN = Text("The backup was not made ({reason}).", "バックアップを作成できませんでした({reason})。")
_NOT_A_BACKUP = Text(
    "This is not a whole backup of menshin, so nothing was restored.",
    "menshin の完全なバックアップではないため、復元していません。",
)
_NOT_EMPTY = Text(
    "This database holds work or tokens, and is never overwritten. Point MENSHIN_DATABASE_URL at a new one.",
    "このデータベースにはデータがあるため、上書きしません。MENSHIN_DATABASE_URL に新しいものを指定してください。",
)
_DIFFERS = Text(
    "The copy of {table} differs from what was read, so it was not kept. Check the disk, and try again.",
    "{table} の複製が元と一致しないため、破棄しました。ディスクを確認して、やり直してください。",
)

Digests = dict[str, tuple[int, int]]  # each table's rows, and the sum of their hashes


def back_up(url: str, path: Path) -> tuple[str, dict[str, int]]:
    """The database's name, and the rows saved from each table. It is neither made nor upgraded, and may be in use."""
    with opening(url) as database:
        if database.is_sqlite and not Path(str(database.url.database)).is_file():
            raise InputError.of(_NO_DATABASE, str(database))
        with database.reading() as source:
            # One snapshot for all the tables.
            if database.is_sqlite:
                source.exec_driver_sql("BEGIN")
            else:
                source.execution_options(isolation_level="REPEATABLE READ")
            if not (revision := revision_of(source, str(database))):
                raise InputError.of(_NO_DATABASE, str(database))
            # Any command that is run without the server's settings leaves an empty database at the default place.
            if not _holds_anything(source):
                raise InputError.of(_EMPTY, str(database))
            with _new_file(path) as draft:
                with _file(draft, "rw") as target:
                    digests = _copy(source, target, revision)
                    target.commit()
                with _file(draft, "ro") as written:
                    _verify(written, digests, str(path))
                    if not _is_whole(written):
                        raise InputError.of(_DIFFERS.format(table=path.name), str(path))
    return str(database), _counts(digests)


def restore(url: str, path: Path) -> tuple[str, dict[str, int]]:
    """Into a database that holds nothing, in one transaction. The backup is read before the database is touched."""
    try:
        with _file(path, "ro") as source:
            revision = revision_of(source, str(path)) if _is_whole(source) else None
    except DBAPIError:
        revision = None
    if not revision:
        raise InputError.of(_NOT_A_BACKUP, str(path))
    with opening(url) as database, _file(path, "ro") as source:
        make_folder(database)
        with database.writing() as target:
            prepare_for_schema(target, str(database))
            if _holds_anything(target):
                raise InputError.of(_NOT_EMPTY, str(database))
            # A server that was started on the new database has left its empty tables there.
            for name in (*(table.name for table in reversed(_tables(target))), "alembic_version"):
                target.exec_driver_sql(f"DROP TABLE IF EXISTS {name}")
            digests = _copy(source, target, revision)
            _verify(target, digests, str(database))
            if not database.is_sqlite:
                _advance_sequences(target)
    return str(database), _counts(digests)


@contextmanager
def _new_file(path: Path) -> Iterator[Path]:
    """Only its owner can read it, and it takes its name only once it is whole."""
    try:
        if path.exists():
            raise InputError.of(_EXISTS, str(path))
        path.parent.mkdir(parents=True, exist_ok=True)
        handle, name = tempfile.mkstemp(".part", "menshin-", path.parent)
        os.close(handle)
        try:
            yield Path(name)
            Path(name).rename(path)
        finally:
            Path(name).unlink(missing_ok=True)
    except (OSError, DBAPIError) as error:
        raise InputError.of(_NOT_WRITTEN.format(reason=reason_of(error)), str(path)) from None


def _file(path: Path, mode: str) -> Connection:
    # Not `as_uri`, which would turn a Windows network path's server into a host that SQLite refuses.
    address = "file:///" + quote(os.fsencode(path.absolute().as_posix().removeprefix("/")))
    return create_engine(
        "sqlite://", creator=lambda: sqlite3.connect(f"{address}?mode={mode}", uri=True), poolclass=NullPool
    ).connect()


def _is_whole(file: Connection) -> bool:
    is_sound = file.exec_driver_sql("PRAGMA integrity_check").scalar() == "ok"
    return is_sound and not file.exec_driver_sql("PRAGMA foreign_key_check").first()


def _tables(connection: Connection) -> list[Table]:
    """As they are at the database's own revision, with those that others refer to first."""
    found = MetaData()
    found.reflect(connection, only=lambda name, _: name in metadata.tables)
    return found.sorted_tables


def _holds_anything(connection: Connection) -> bool:
    return any(connection.execute(select(1).select_from(table).limit(1)).first() for table in _tables(connection))


def _copy(source: Connection, target: Connection, revision: str) -> Digests:
    command.upgrade(alembic_config(target), revision)
    digests = {}
    for table in _tables(target):
        digests[table.name] = (0, 0)
        for rows in _rows(source, table):
            target.execute(insert(table), [row._asdict() for row in rows])
            digests[table.name] = _with(digests[table.name], rows)
    return digests


def _verify(copy: Connection, digests: Digests, name: str) -> None:
    for table in _tables(copy):
        digest = (0, 0)
        for rows in _rows(copy, table):
            digest = _with(digest, rows)
        if digest != digests[table.name]:
            raise InputError.of(_DIFFERS.format(table=table.name), name)


def _rows(connection: Connection, table: Table) -> Iterator[Sequence[Row[*tuple[Any, ...]]]]:
    query = select(table).order_by(*table.primary_key)
    at_once = _AT_ONCE.get(table.name, _OTHERS_AT_ONCE)
    return connection.execute(query.execution_options(yield_per=at_once)).partitions(at_once)


def _with(digest: tuple[int, int], rows: Sequence[Row[*tuple[Any, ...]]]) -> tuple[int, int]:
    """A sum, since the two databases sort text differently."""
    return digest[0] + len(rows), digest[1] + sum(map(_hash, rows))


def _hash(row: Row[*tuple[Any, ...]]) -> int:
    return int.from_bytes(hashlib.sha256(repr([_comparable(value) for value in row]).encode()).digest())


def _comparable(value: object) -> object:
    if isinstance(value, bytes):
        return hashlib.sha256(value).digest()
    # SQLite drops the sign of a zero.
    return value + 0.0 if isinstance(value, float) else value


def _advance_sequences(connection: Connection) -> None:
    for table in _tables(connection):
        if (key := table.autoincrement_column) is not None:
            connection.execute(select(func.setval(func.pg_get_serial_sequence(table.name, key.name), func.max(key))))


def _counts(digests: Digests) -> dict[str, int]:
    return {name: count for name, (count, _) in digests.items()}
