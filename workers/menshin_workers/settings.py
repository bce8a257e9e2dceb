"""The service's settings, from MENSHIN_* environment variables."""

import math
import os
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from platformdirs import user_data_path

from menshin.errors import InputError
from menshin.text import Text, quoted

MEGABYTE = 1024**2
# Celery takes any other word to mean that no certificate is checked.
_CERTIFICATES = ("required", "optional", "none")
# Each numeric setting's type, least and greatest. Neither database holds a value of 1 GB.
_RANGES = {
    "lease_seconds": (float, 1, 3600),
    "job_seconds": (float, 1, 86_400),
    "max_upload_mb": (int, 1, 480),
    "max_unpacked_mb": (int, 1, 4096),
    "max_queued_designs": (int, 1, 10**9),
    "max_queued_per_sender": (int, 1, 10**9),
    "max_held_mb": (int, 1, 10**6),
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
    max_queued_per_sender: int | None = None
    max_held_mb: int | None = None
    allowed_rules: tuple[str, ...] = ()
    # The names under which a proxy passes requests to a server on loopback.
    proxy_hosts: tuple[str, ...] = ()

    @property
    def sender_share(self) -> int:
        return self.max_queued_per_sender or math.ceil(self.max_queued_designs / 2)

    @property
    def held_bytes(self) -> int:
        """For all the uploads that a server holds at once. The largest allowed must fit."""
        return MEGABYTE * max(self.max_held_mb or 4 * self.max_upload_mb, self.max_upload_mb)

    @property
    def stalled_seconds(self) -> float:
        return self.lease_seconds / 2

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
        if dict(parse_qsl(urlsplit(given("broker_url")).query)).get("ssl_cert_reqs", "none") not in _CERTIFICATES:
            message = Text(
                "Leave out ssl_cert_reqs, or write required.", "ssl_cert_reqs は省略するか required にしてください。"
            )
            raise InputError.of(message, field="MENSHIN_BROKER_URL")
        return cls(
            database_url=given("database_url") or f"sqlite:///{user_data_path('menshin', False) / 'menshin.db'}",
            broker_url=given("broker_url") or None,
            proxy_hosts=tuple(given("proxy_hosts").lower().replace(",", " ").split()),
            allowed_rules=_names(given("allowed_rules")),
            **{name: _number(name, given(name)) for name in _RANGES if given(name)},
        )


def _names(text: str) -> tuple[str, ...]:
    names = tuple(re.findall(r"[^\s,;:、]+", unicodedata.normalize("NFKC", text)))
    if text and not names:
        message = Text("List rule sets, like jra-2012,jra-2017.", "jra-2012,jra-2017 のように基準を列挙してください。")
        raise InputError.of(message, field="MENSHIN_ALLOWED_RULES")
    return names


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
