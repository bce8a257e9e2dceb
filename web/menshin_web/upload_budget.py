"""Limits the bytes of the uploads that a server holds at once, and each sender's part of them."""

from collections import Counter

from menshin.text import Text
from menshin_web.problems import Denied
from menshin_workers.settings import MEGABYTE, Settings
from menshin_workers.store.people import LOCAL_PREFIX

_BUSY = Text(
    "Too many uploads are being received at once. Nothing was stored; send it again shortly.",
    "同時に受信中のファイルが多いため、受け付けていません。しばらくして再送してください。",
)


class UploadBudget:
    """Used only on the event loop, so it needs no lock."""

    def __init__(self, settings: Settings) -> None:
        self._most = settings.held_bytes
        self._share = max(self._most // 2, settings.max_upload_mb * MEGABYTE)
        self._held: Counter[str] = Counter()

    def take(self, sender: str, size: int) -> None:
        share = self._most if sender.startswith(LOCAL_PREFIX) else self._share
        if self._held.total() + size > self._most or self._held[sender] + size > share:
            raise Denied(429, _BUSY)
        self._held[sender] += size

    def give_back(self, sender: str, size: int) -> None:
        self._held -= Counter({sender: size})
