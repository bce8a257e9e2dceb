"""The service's settings, from MENSHIN_* environment variables."""

import math
import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlsplit

from platformdirs import user_data_path

from menshin.errors import InputError
from menshin.text import Text, quoted

MEGABYTE = 1024**2
# Each numeric setting's type, least and greatest. Neither database holds a value of 1 GB.
_RANGES = {
    "lease_seconds": (float, 1, 3600),
    "job_seconds": (float, 1, 86_400),
    "max_upload_mb": (int, 1, 480),
    "max_unpacked_mb": (int, 1, 4096),
    "max_queued_designs": (int, 1, 10**9),
}


@dataclass(frozen=True)
class Settings:
    database_url: str
    broker_url: str | None = None
    lease_seconds: float = 30
    job_seconds: float = 600
    max_upload_mb: int = 256
    max_unpacked_mb: int = 1024
    max_queued_designs: int = 200_000
    # The names under which a proxy passes requests to a server on loopback.
    proxy_hosts: tuple[str, ...] = ()

    @property
    def sweep_seconds(self) -> float:
        return self.lease_seconds / 6

    @property
    def republish_seconds(self) -> float:
        return self.lease_seconds / 2

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Settings":
        def given(name: str) -> str:
            return environment.get(f"MENSHIN_{name.upper()}", "").strip()

        if given("broker_url") and not _is_redis(given("broker_url")):
            message = Text("Write it like redis://HOST:6379/0.", "redis://HOST:6379/0 の形式で指定してください。")
            raise InputError.of(message, field="MENSHIN_BROKER_URL")
        return cls(
            database_url=given("database_url") or f"sqlite:///{user_data_path('menshin', False) / 'menshin.db'}",
            broker_url=given("broker_url") or None,
            proxy_hosts=tuple(given("proxy_hosts").lower().replace(",", " ").split()),
            **{name: _number(name, given(name)) for name in _RANGES if given(name)},
        )


def _is_redis(url: str) -> bool:
    try:
        parts = urlsplit(url)
        return parts.scheme in ("redis", "rediss") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False


def _number(name: str, text: str) -> Any:
    kind, least, greatest = _RANGES[name]
    try:
        value = kind(text)
    except ValueError:
        value = math.nan
    if not least <= value <= greatest:
        message = Text(
            f"{quoted(text)} is not usable. Give a number from {least} to {greatest:,}, with no unit.",
            f"{quoted(text)} は使用できません。{least}〜{greatest:,} の数値を単位なしで指定してください。",
        )
        raise InputError.of(message, field=f"MENSHIN_{name.upper()}")
    return value
