"""Files that a submission names, such as ground motions."""

from typing import Protocol

from menshin.errors import Refusal
from menshin.text import quoted


class Attachments(Protocol):
    def read(self, name: str) -> bytes:
        """The bytes of the file that a submission calls `name`. Raises Refusal when it cannot be had."""


class NoAttachments:
    """For a submission that came alone, such as the body of a request."""

    def read(self, name: str) -> bytes:
        raise not_found(name)


def not_found(name: str) -> Refusal:
    return Refusal(
        f"There is no file {quoted(name)} with the submission. Put it in the same folder or zip.",
        f"ファイル {quoted(name)} がありません。設計データと同じフォルダーか zip に入れてください。",
    )
