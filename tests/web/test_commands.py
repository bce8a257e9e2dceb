"""`serve`, `worker` and `token` as commands, and their settings."""

import socket
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from menshin.errors import InputError
from menshin_web import commands, server
from menshin_workers import extra
from menshin_workers.commands import worker
from menshin_workers.settings import Settings
from menshin_workers.store.people import create_token, holder_of_token, revoke_token
from menshin_workers.store.schema_upgrade import open_database

pytestmark = pytest.mark.slow


def test_the_commands_import_nothing_heavy():
    code = "import sys, menshin_web.commands, menshin_workers.commands; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"numpy", "pydantic", *extra._LIBRARIES} & set(loaded)


@pytest.mark.parametrize("command", [commands.serve, commands.list_tokens, worker])
def test_without_the_extra_a_command_says_what_to_install(monkeypatch, command):
    monkeypatch.setitem(sys.modules, "fastapi", None)
    with pytest.raises(InputError, match=r'fastapi.*pip install "\.\[service\]"'):
        command()


def test_a_token_is_shown_once_stored_hashed_and_revoked(tmp_path, sqlite_url):
    def token(*arguments):
        return CliRunner().invoke(commands.token, arguments, env={"MENSHIN_DATABASE_URL": sqlite_url})

    secret, database = token("create", "道路　課", "--role", "reviewer").stdout.strip(), open_database(sqlite_url)
    assert holder_of_token(database, secret) == ("道路 課", "reviewer")
    assert not any(secret[-32:].encode() in file.read_bytes() for file in tmp_path.iterdir())
    assert token("revoke", "1").exit_code == 0
    assert holder_of_token(database, secret) is None
    assert token("list").stdout.split()[3:] == ["revoked", "道路", "課"]
    for refused in (("revoke", "1"), ("create", " "), ("create", "ｌocal:root"), ("create", "a\nb")):
        assert isinstance(token(*refused).exception, InputError)


@pytest.mark.parametrize(
    ("host", "proxy_hosts"), [("0.0.0.0", ()), ("", ()), ("::", ()), ("127.0.0.1", ("a.example",))]
)
def test_it_listens_for_others_only_once_a_live_token_exists(sqlite_url, monkeypatch, host, proxy_hosts):
    def listening(*_):
        raise SystemExit("would listen")

    monkeypatch.setattr(server, "_listening", listening)
    database, settings = open_database(sqlite_url), Settings(sqlite_url, proxy_hosts=proxy_hosts)
    revoke_token(database, create_token(database, "甲", "reviewer")[0])
    with pytest.raises(InputError, match="menshin token create"):
        server.run_server(settings, host, 8000)
    create_token(database, "甲", "reviewer")
    with pytest.raises(SystemExit, match="would listen"):
        server.run_server(settings, host, 8000)


def test_a_misspelt_allowed_set_stops_the_server(sqlite_url):
    settings = Settings.from_environment({"MENSHIN_DATABASE_URL": sqlite_url, "MENSHIN_ALLOWED_RULES": "jra-2012, our"})
    with pytest.raises(InputError, match=r"MENSHIN_ALLOWED_RULES.*'our'"):
        server.run_server(settings, "127.0.0.1", 8000)


def test_a_port_in_use_is_a_message(sqlite_url):
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(InputError, match="another --port"):
        server.run_server(Settings(sqlite_url), "127.0.0.1", taken.getsockname()[1])


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("MENSHIN_BROKER_URL", "amqp://guest:secret@localhost"),
        ("MENSHIN_BROKER_URL", "redis://:secret@localhost:port"),
        ("MENSHIN_DATABASE_URL", "mysql://user:secret@localhost/menshin"),
        ("MENSHIN_DATABASE_URL", "sqlite://"),
        ("MENSHIN_BROKER_URL", "rediss://:secret@localhost?ssl_cert_reqs=yes"),
        ("MENSHIN_ALLOWED_RULES", ","),
        ("MENSHIN_LEASE_SECONDS", "nan"),
        ("MENSHIN_MAX_UPLOAD_MB", "20 MB"),
    ],
)
def test_a_bad_setting_is_named_and_its_password_is_not(name, value):
    with pytest.raises(InputError, match=name) as caught:
        open_database(Settings.from_environment({name: value}).database_url)
    assert "secret" not in str(caught.value)


def test_a_database_that_refuses_us_is_a_message(postgres):
    with pytest.raises(InputError, match="Cannot open the database") as caught:
        open_database(postgres.url("postgres").replace(postgres.password, "mistyped"))
    assert "mistyped" not in str(caught.value)
