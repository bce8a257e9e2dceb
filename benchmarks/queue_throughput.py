"""The time that designs take through the service, against `menshin audit` on the same file in the same run.

`python -m benchmarks.queue_throughput [--count N] [--database sqlite]`. The target is a ratio of at most 3.

The service is a real server, Redis, database and worker, already started. Its time runs from the first byte of the
upload to the last byte of summary.csv, which must equal audit's. Audit's time includes starting the command.
"""

import argparse
import subprocess
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

from benchmarks.designs import write_designs
from menshin.audit.process_pool import core_count
from tests.support.processes import MENSHIN, Postgres, Redis, Server, Worker, environment
from tests.support.samples import finished, submit

_NAME = "designs.jsonl"


def time_audit(folder: Path, jobs: int) -> tuple[float, bytes]:
    started = time.perf_counter()
    command = [*MENSHIN, "audit", _NAME, "-o", "audit", "--jobs", str(jobs)]
    subprocess.run(command, cwd=folder, env=environment(), stdout=subprocess.DEVNULL, timeout=3600, check=False)
    return time.perf_counter() - started, (folder / "audit" / "summary.csv").read_bytes()


def time_service(folder: Path, jobs: int, database: str) -> tuple[float, float, bytes]:
    """Seconds until the upload is accepted, seconds in all, and the summary."""
    with ExitStack() as stack:
        url = f"sqlite:///{folder / 'menshin.db'}"
        if database == "postgresql":
            postgres = Postgres(fsync="on").start()
            stack.callback(postgres.remove)
            url = postgres.new_database()
        redis = Redis(folder)
        env = environment(database_url=url, broker_url=redis.url)
        server, worker = Server(folder, env), Worker(folder, env, jobs)
        for process in (redis, server, worker):
            stack.callback(process.kill)
            process.start()
        worker.ready()
        client, data = server.ready().client, (folder / _NAME).read_bytes()

        started = time.perf_counter()
        id = submit(client, data, filename=_NAME)
        accepted = time.perf_counter() - started
        finished(client, id, seconds=3600)
        summary = client.get(f"/v1/batches/{id}/summary.csv").content
        return accepted, time.perf_counter() - started, summary


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=20_000)
    parser.add_argument("--jobs", type=int, default=core_count())
    parser.add_argument("--database", choices=("postgresql", "sqlite"), default="postgresql")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_designs(folder / _NAME, options.count, 0)
        megabytes = (folder / _NAME).stat().st_size / 1024**2
        audit, expected = time_audit(folder, options.jobs)
        accepted, service, summary = time_service(folder, options.jobs, options.database)
    if summary != expected:
        raise SystemExit("The service's summary.csv differs from audit's.")
    print(f"{options.count:,} designs ({megabytes:.0f} MB), {options.jobs} processes, {options.database}")
    print(f"menshin audit  {audit:6.1f} s")
    print(f"service        {service:6.1f} s, of which {accepted:.1f} s to accept the upload")
    print(f"ratio          {service / audit:6.2f}")


if __name__ == "__main__":
    main()
