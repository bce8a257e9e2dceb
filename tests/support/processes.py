"""Real Redis, PostgreSQL, servers and workers, as processes on loopback. The queue benchmark uses these too."""

import json
import multiprocessing
import os
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from importlib import import_module
from pathlib import Path

import httpx
import psycopg

from tests.support.server_programs import POSTGRES, REDIS

ROOT = Path(__file__).resolve().parents[2]
MENSHIN = (sys.executable, "-m", "menshin")
# In place of a program: a fork of tests.support.troubled.
TROUBLED = ("troubled",)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_for(condition, what, seconds=90, pause=0.1):
    deadline = time.monotonic() + seconds
    for _ in range(int(seconds / pause)):
        if found := condition():
            return found
        if time.monotonic() > deadline:
            break
        time.sleep(pause)
    raise TimeoutError(f"waited {seconds} s for {what}")


def is_listening(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port), 1):
        return True
    return False


def environment(**settings):
    """This process's, but with no MENSHIN_ setting of whoever runs the tests."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("MENSHIN_")}
    return inherited | {f"MENSHIN_{name.upper()}": str(value) for name, value in settings.items()}


def _run_troubled(*arguments):
    import_module("tests.support.troubled").run(*arguments)


class Fork:
    """As much of Popen as `Process` uses."""

    def __init__(self, arguments, log, env):
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload(["tests.support.processes", "tests.support.troubled"])
        self._process = context.Process(target=_run_troubled, args=(arguments, log, env))
        self._process.start()
        self.pid = self._process.pid
        wait_for(lambda: self.poll() is not None or os.getpgid(self.pid) == self.pid, "its own group", pause=0.01)

    def poll(self):
        return self._process.exitcode

    def wait(self, seconds):
        self._process.join(seconds)
        return self.poll()


class Process:
    """With a process group of its own, so that killing it takes its children and nothing else."""

    def __init__(self, command, log, **options):
        self.command, self.log, self.options, self.popen = [str(part) for part in command], log, options, None

    def start(self):
        with self.log.open("ab") as stream:
            if self.command[0] == TROUBLED[0]:
                self.popen = Fork(self.command[1:], self.log, self.options["env"])
                return self
            options = {"cwd": ROOT, "stdin": subprocess.DEVNULL, "stdout": stream, "stderr": stream} | self.options
            self.popen = subprocess.Popen(self.command, start_new_session=True, **options)
        return self

    def kill(self):
        if self.popen and self.popen.poll() is None:
            with suppress(ProcessLookupError):
                os.killpg(self.popen.pid, signal.SIGKILL)
            self.popen.wait(30)

    def until(self, condition, what, seconds=90):
        def holds():
            assert self.popen.poll() is None, self.log.read_text(encoding="utf-8")
            return condition()

        return wait_for(holds, what, seconds)

    def events(self, name):
        lines = self.log.read_text(encoding="utf-8").split("\n")[:-1]
        return [entry for line in lines if line.startswith("{") and (entry := json.loads(line))["event"] == name]


class Redis(Process):
    def __init__(self, folder, arguments=("--maxmemory-policy", "noeviction")):
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        local = ("--bind", "127.0.0.1", "--port", self.port, "--dir", folder, "--save", "")
        super().__init__([REDIS.folder() / "redis-server", *arguments, *local], folder / "redis.log")

    def start(self):
        super().start().until(lambda: is_listening(self.port), "Redis")
        return self


class Postgres(Process):
    def __init__(self, fsync="off"):
        self.port, self.password = free_port(), secrets.token_hex(12)
        self.binaries = POSTGRES.folder()
        self.folder = Path(tempfile.mkdtemp(prefix="menshin-postgres-"))
        (self.folder / "password").write_text(self.password, encoding="utf-8")
        # PostgreSQL refuses to run as root.
        options = {"cwd": self.folder} | ({"user": "nobody"} if os.geteuid() == 0 else {})
        for path in (self.folder, self.folder / "password") if "user" in options else ():
            shutil.chown(path, "nobody")
        initdb = [
            "-D",
            "data",
            "-U",
            "menshin",
            "--pwfile=password",
            "-A",
            "password",
            "-E",
            "UTF8",
            "--no-locale",
            "-N",
        ]
        subprocess.run(
            [self.binaries / "initdb", *initdb], check=True, stdout=subprocess.DEVNULL, timeout=120, **options
        )
        command = [
            self.binaries / "postgres",
            "-D",
            "data",
            "-h",
            "127.0.0.1",
            "-p",
            self.port,
            "-k",
            "",
            f"--fsync={fsync}",
        ]
        super().__init__(command, self.folder / "postgres.log", **options)

    def url(self, database):
        return f"postgresql://menshin:{self.password}@127.0.0.1:{self.port}/{database}"

    def start(self):
        def answers():
            with suppress(psycopg.OperationalError), psycopg.connect(self.url("postgres"), connect_timeout=5):
                return True

        super().start().until(answers, "PostgreSQL")
        return self

    def execute(self, statement):
        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(statement)

    def new_database(self):
        """In fact a schema, which is as empty and far quicker to make."""
        name = f"test_{secrets.token_hex(6)}"
        self.execute(f"CREATE SCHEMA {name}")
        return f"{self.url('postgres')}?options=-csearch_path%3D{name}"

    def stop(self):
        # Its children leave the process group, so it must be asked to end them.
        self.popen.send_signal(signal.SIGQUIT)
        self.popen.wait(30)

    def remove(self):
        self.stop()
        shutil.rmtree(self.folder)


class Server(Process):
    def __init__(self, folder, env, program=MENSHIN, **options):
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        log = folder / f"server-{self.port}.log"
        super().__init__([*program, "serve", "--port", self.port], log, env=env, **options)
        self.client = httpx.Client(base_url=self.url, timeout=120, trust_env=False)

    def ready(self):
        self.until(lambda: is_listening(self.port), "the server")
        assert self.client.get("/healthz").status_code == 200
        return self


class Worker(Process):
    def __init__(self, folder, env, jobs=1, program=MENSHIN, **options):
        log = folder / f"worker-{secrets.token_hex(3)}.log"
        super().__init__([*program, "worker", "--jobs", jobs], log, env=env, **options)

    def ready(self):
        self.until(lambda: self.events("worker ready"), "the worker")
        return self
