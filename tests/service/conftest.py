from contextlib import ExitStack
from dataclasses import replace

import pytest
from starlette.testclient import TestClient

from menshin_web.app import create_app
from menshin_workers.settings import Settings
from menshin_workers.store.people import create_token
from menshin_workers.store.schema_upgrade import open_database
from tests.service.processes import Postgres


@pytest.fixture(scope="session")
def postgres():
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


class InProcess:
    """The application with no socket. Jobs run only when the test says so, unless a client is entered."""

    def __init__(self, url):
        self.settings, self.database = Settings(url), open_database(url)

    def client(self, name=None, role="submitter", on_loopback=True, **settings):
        app = create_app(replace(self.settings, **settings), self.database, on_loopback)
        headers = {"Authorization": f"Bearer {create_token(self.database, name, role)[1]}"} if name else {}
        self.run_jobs = app.state.parts.dispatcher.run_queued
        return TestClient(app, base_url="http://localhost", headers=headers)


@pytest.fixture
def service(database_url):
    """On each database in turn."""
    made = InProcess(database_url)
    yield made
    made.database.close()


@pytest.fixture
def local(sqlite_url):
    """For what does not depend on the database."""
    made = InProcess(sqlite_url)
    yield made
    made.database.close()


@pytest.fixture
def started():
    """Starts a process, and kills it when the test ends."""
    with ExitStack() as stack:

        def start(process):
            stack.callback(process.kill)
            return process.start()

        yield start
