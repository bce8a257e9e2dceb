"""The service's fixtures. Every test run loads this, so each imports what it needs when it is used."""

from contextlib import ExitStack
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def postgres():
    from tests.support.processes import Postgres

    server = Postgres().start()
    yield server
    server.remove()


@pytest.fixture
def sqlite_url(tmp_path):
    return f"sqlite:///{tmp_path / 'menshin.db'}"


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request):
    if request.param == "sqlite":
        return request.getfixturevalue("sqlite_url")
    return request.getfixturevalue("postgres").new_database()


@pytest.fixture(scope="session")
def blank_sqlite(tmp_path_factory):
    """Copying it is quicker than migrating."""
    from menshin_workers.store.schema_upgrade import open_database

    open_database(f"sqlite:///{(path := tmp_path_factory.mktemp('blank') / 'menshin.db')}")
    return path.read_bytes()


def _in_process(url, blank_sqlite):
    from tests.support.in_process import InProcess

    if url.startswith("sqlite"):
        Path(url.removeprefix("sqlite:///")).write_bytes(blank_sqlite)
    made = InProcess(url)
    yield made
    made.database.close()


@pytest.fixture
def service(database_url, blank_sqlite):
    """On each database in turn."""
    yield from _in_process(database_url, blank_sqlite)


@pytest.fixture
def local(sqlite_url, blank_sqlite):
    """For what does not depend on the database."""
    yield from _in_process(sqlite_url, blank_sqlite)


def starter(stack):
    def start(process):
        stack.callback(process.kill)
        return process.start()

    return start


@pytest.fixture
def started():
    """Starts a process, and kills it when the test ends."""
    with ExitStack() as stack:
        yield starter(stack)
