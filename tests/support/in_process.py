"""The application with no socket, and a browser's way of using it."""

import re
from dataclasses import replace

from starlette.testclient import TestClient

from menshin_web.app import create_app
from menshin_workers.settings import Settings
from menshin_workers.store.people import create_token
from menshin_workers.store.schema_upgrade import open_database


class InProcess:
    """Jobs run only when the test says so, unless a client is entered."""

    def __init__(self, url):
        self.settings, self.database, self._apps = Settings(url), open_database(url), {}

    def client(self, name=None, role="submitter", on_loopback=True, **settings):
        key = (replace(self.settings, **settings), on_loopback)
        app = self._apps[key] = self._apps.get(key) or create_app(key[0], self.database, on_loopback)
        headers = {"Authorization": f"Bearer {create_token(self.database, name, role)[1]}"} if name else {}
        self.run_jobs = app.state.parts.dispatcher.run_queued
        return TestClient(app, base_url="http://localhost", headers=headers)


def form(client, page="/", **fields):
    return {"csrf": re.search(r'name="csrf" value="(\w+)"', client.get(page).text)[1], **fields}


def signed_in(service, name, role="submitter", settings=None, **fields):
    client, (id, token) = service.client(**settings or {}), create_token(service.database, name, role)
    client.landed = client.post("/sign-in", data=form(client, "/sign-in", token=token, **fields))
    client.token_id, client.token = id, token
    return client
