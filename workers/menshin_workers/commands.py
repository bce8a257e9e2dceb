"""`menshin worker`. `menshin --help` imports this module, so nothing heavy is imported at the top."""

from typing import Annotated

import typer

from menshin.errors import InputError
from menshin.text import Text
from menshin_workers.extra import require_service

_NO_BROKER = Text(
    "A worker needs a broker, such as redis://HOST:6379/0. Without one, `menshin serve` runs the jobs itself.",
    "ワーカーには redis://HOST:6379/0 などのブローカーが必要です。指定がなければ menshin serve が単独で照査します。",
)


def worker(
    jobs: Annotated[int | None, typer.Option("--jobs", min=1, max=256, help="Processes. Default: one a core.")] = None,
    check: Annotated[
        bool, typer.Option("--check", help="Start nothing; exit 0 if a worker on this host answers, and 1 if not.")
    ] = False,
) -> None:
    """Run the service's jobs, from the Redis queue at MENSHIN_BROKER_URL."""
    require_service()
    from menshin_workers.settings import Settings

    settings = Settings.from_environment()
    if not settings.broker_url:
        raise InputError.of(_NO_BROKER, field="MENSHIN_BROKER_URL")
    if check:
        from menshin_workers.broker import Broker

        raise typer.Exit(0 if Broker(settings).has_worker_here() else 1)
    from menshin.audit.process_pool import core_count
    from menshin_workers.celery_worker import work

    work(settings, jobs or core_count())
