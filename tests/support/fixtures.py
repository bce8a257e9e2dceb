"""The service's fixtures. Every test run loads this, so each imports what it needs when it is used."""

from contextlib import ExitStack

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


def _in_process(url):
    from tests.support.in_process import InProcess

    made = InProcess(url)
    yield made
    made.database.close()


@pytest.fixture
def service(database_url):
    """On each database in turn."""
    yield from _in_process(database_url)


@pytest.fixture
def local(sqlite_url):
    """For what does not depend on the database."""
    yield from _in_process(sqlite_url)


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
