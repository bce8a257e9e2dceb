"""Migrations make the schema that the code uses, and a database of the first release still opens whole."""

import csv
import gzip
import hashlib
import io
import json
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from alembic import command
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import MetaData, insert, select, text

from menshin.errors import InputError
from menshin_workers.store.database import Database
from menshin_workers.store.schema_upgrade import alembic_config, open_database
from menshin_workers.store.tables import metadata
from tests.support.in_process import InProcess

pytestmark = pytest.mark.slow
# Written by menshin 0.1.0, with what it answered at the time. Never make these again; add a later pair beside them.
FIRST = Path(__file__).with_name("first_release")


def test_the_tables_match_the_migrations(database_url):
    with closing(open_database(database_url)) as database, database.reading() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_a_database_of_a_newer_release_is_refused(database_url):
    with closing(open_database(database_url)) as database, database.writing() as connection:
        connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(InputError, match="newer release"):
        open_database(database_url)


def test_processes_that_start_together_make_the_schema_once(database_url):
    code = f"from menshin_workers.store.schema_upgrade import open_database; open_database({database_url!r})"
    starts = [subprocess.Popen([sys.executable, "-c", code]) for _ in range(3)]
    assert [start.wait(90) for start in starts] == [0, 0, 0]


def restore(url, folder):
    """Fills a database at the first migration with the fixture's rows."""
    (folder / "first.db").write_bytes(gzip.decompress((FIRST / "menshin.db.gz").read_bytes()))
    with closing(Database(url)) as target, closing(Database(f"sqlite:///{folder / 'first.db'}")) as source:
        first = MetaData()
        first.reflect(source.engine, only=lambda name, _: name != "alembic_version")
        with source.reading() as old, target.writing() as new:
            command.upgrade(alembic_config(new), "0001")
            for table in first.sorted_tables:
                rows = old.execute(select(table).order_by(*table.primary_key)).mappings().all()
                new.execute(insert(table), [dict(row) for row in rows])


def holds(new, old):
    """Later releases may add keys."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


def test_a_database_of_the_first_release_opens_whole(database_url, tmp_path):
    then = json.loads(gzip.decompress((FIRST / "answers.json.gz").read_bytes()))
    if database_url.startswith("sqlite"):
        (tmp_path / "menshin.db").write_bytes(gzip.decompress((FIRST / "menshin.db.gz").read_bytes()))
    else:
        restore(database_url, tmp_path)
    service = InProcess(database_url)
    client = service.client()
    client.headers["Authorization"] = f"Bearer {then['token']}"
    for url, answer in then["json"].items():
        assert holds(client.get(url).json(), answer), url
    for url, rows in then["csv"].items():
        assert holds(list(csv.DictReader(io.StringIO(client.get(url).text))), rows), url
    for url, sha256 in then["files"].items():
        assert hashlib.sha256(client.get(url).content).hexdigest() == sha256, url
    assert client.get(f"/v1/reports/{then['waived']}/report.html").status_code == 200
    # Work that was waiting at the upgrade is still done.
    service.run_jobs()
    batch = client.get(f"/v1/batches/{then['queued']}").json()
    assert (batch["state"], batch["done"], batch["counts"]["error"]) == ("done", 1, 0)
    service.database.close()
