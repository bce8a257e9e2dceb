"""The backup and restore of docs/operations.md."""

import sqlite3
import subprocess
from contextlib import closing

import pytest

from tests.support.in_process import InProcess
from tests.support.samples import checked, submit, viaduct

pytestmark = pytest.mark.slow


def restored_from_sqlite(service, folder):
    with closing(sqlite3.connect(service.database.url.database)) as connection:
        connection.execute("VACUUM INTO ?", [str(folder / "backup.db")])
    return f"sqlite:///{folder / 'backup.db'}"


def restored_from_postgres(service, postgres):
    url = service.settings.database_url
    schema = url.rpartition("%3D")[2]
    dump = subprocess.check_output([postgres.binaries / "pg_dump", "--format=custom", "-n", schema, url], timeout=60)
    postgres.execute(f"DROP SCHEMA {schema} CASCADE")
    command = [postgres.binaries / "pg_restore", f"--dbname={url}", "--single-transaction"]
    subprocess.run(command, input=dump, check=True, timeout=60)
    return url


def test_a_restored_backup_has_its_results_and_resumes_its_work(service, tmp_path, request):
    client = service.client()
    url, waiting = f"/v1/reports/{checked(client, viaduct())}?trace=false", submit(client, viaduct("10 mm"))
    before = client.get(url).content
    if service.database.is_sqlite:
        restored = InProcess(restored_from_sqlite(service, tmp_path))
    else:
        restored = InProcess(restored_from_postgres(service, request.getfixturevalue("postgres")))
    with closing(restored.database):
        client = restored.client()
        restored.run_jobs()
        assert client.get(url).content == before
        assert client.get(f"/v1/batches/{waiting}").json()["counts"]["fail"] == 1
        submit(client, viaduct())
