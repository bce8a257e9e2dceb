"""Installs the wheel with pip into clean environments, bare and with each extra, and runs each one's main job.

The development tools bring packages that hide a missing dependency from every other test. This one needs the package
index and Redis, so `make test` does not collect it. Run it by name: `python -m pytest tests/project/clean_install.py`.
"""

import json
import shutil
import subprocess
import sys
import tomllib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

import pytest

from tests.helpers import EXAMPLES, FAULTY, ROOT, VIADUCT
from tests.support.processes import Redis, Server, Worker, environment
from tests.support.samples import finished, submit, viaduct, zipped

EXTRAS = ("", "dynamics", "service", "all")
TOOLS = ("test", "lint", "bench")


class Install(NamedTuple):
    folder: Path

    @property
    def program(self):
        return (self.folder / "venv" / "bin" / "menshin",)

    def environment(self, **settings):
        return {name: value for name, value in environment(**settings).items() if not name.startswith("PYTHON")}

    def run(self, *arguments, status=0, **settings):
        options = {"cwd": self.folder, "env": self.environment(**settings), "encoding": "utf-8", "timeout": 600}
        done = subprocess.run([*self.program, *arguments], capture_output=True, **options)
        assert done.returncode == status, done.stderr
        return done


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """Gives the install with an extra. The next one is made meanwhile."""
    top = tmp_path_factory.mktemp("clean")
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", top]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    (wheel,) = top.glob("*.whl")
    pip, pinned = [sys.executable, "-m", "pip", "--quiet"], ["--constraint", ROOT / "constraints.txt"]
    options = {"cwd": top, "env": Install(top).environment(), "check": True, "timeout": 1200}
    # Reading the index is most of pip's work, so it is done once. Each install still picks its own packages.
    subprocess.run([*pip, "download", *pinned, "--dest", "fetched", f"{wheel}[all]"], **options)

    def install(extra):
        made = Install(top / (extra or "bare"))
        subprocess.run([sys.executable, "-m", "venv", "--without-pip", made.folder / "venv"], check=True)
        offline = ["--python", made.folder / "venv", "install", "--no-compile", "--no-index", "--find-links", "fetched"]
        subprocess.run([*pip, *offline, *pinned, f"{wheel}[{extra}]" if extra else wheel], **options)
        return made

    with ThreadPoolExecutor(2) as pool:
        installs = {extra: pool.submit(install, extra) for extra in EXTRAS}
        yield lambda extra: installs[extra].result()
    shutil.rmtree(top)


def test_every_extra_for_users_is_tried():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    assert {"", *project["optional-dependencies"]} == {*EXTRAS, *TOOLS}


def test_bare_checks_converts_and_audits(installed):
    bare = installed("")
    bare.run("convert", VIADUCT, "-o", "bridge.xlsx")
    assert json.loads(bare.run("check", "bridge.xlsx", "--format", "json").stdout)["verdict"] == "pass"
    bare.run("audit", FAULTY, "-o", "out", "--reports", "all", "--rules", "jra-2012", status=1)
    assert "jra-2012,fail" in (bare.folder / "out" / "summary.csv").read_text("utf-8")
    assert "[service]" in bare.run("serve", status=2).stderr


def test_dynamics_runs_time_histories(installed):
    report = json.loads(
        installed("dynamics").run("check", EXAMPLES / "records" / "bridge.yaml", "--format", "json").stdout
    )
    assert report["verdict"] == "pass"


@pytest.mark.parametrize("extra", ["service", "all"])
def test_a_batch_goes_through_a_real_worker_and_redis(installed, extra, tmp_path, started, postgres):
    install, redis = installed(extra), started(Redis(tmp_path))
    url = postgres.new_database() if extra == "all" else f"sqlite:///{tmp_path / 'menshin.db'}"
    env = install.environment(database_url=url, broker_url=redis.url)
    worker = started(Worker(tmp_path, env, 1, install.program, cwd=install.folder))
    server = started(Server(tmp_path, env, install.program, cwd=install.folder))
    worker.ready()
    client, files = server.ready().client, {"sound.json": viaduct(), "narrow.json": viaduct("10 mm", id="narrow")}
    if extra == "all":
        files |= {f"records/{file.name}": file.read_bytes() for file in (EXAMPLES / "records").iterdir()}
    batch = finished(client, submit(client, zipped(files)), seconds=300)
    assert batch["counts"] == {"pass": 1 + (extra == "all"), "fail": 1, "incomplete": 0, "error": 0}
    for page in ("/", "/static/menshin.css", f"/reports/{batch['id']}-2", f"/v1/reports/{batch['id']}-2/report.html"):
        assert client.get(page).status_code == 200, page
    assert "Batches: 1;" in install.run("backup", "backup.db", database_url=url).stdout
