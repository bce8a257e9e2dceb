"""Bounded reads, and writes that appear whole or not at all."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from menshin.errors import InputError
from menshin.formats.limits import MAX_BYTES, too_large
from menshin.text import Text

# The system's own words are English, whatever the language.
_REASONS = {
    errno.ENOENT: "ファイルがありません",
    errno.EACCES: "アクセス権がないか、使用中です",
    errno.EPERM: "アクセス権がありません",
    errno.EISDIR: "フォルダーです",
    errno.ENOTDIR: "途中の名前がフォルダーではありません",
    errno.EEXIST: "同じ名前のファイルがあります",
    errno.ENAMETOOLONG: "名前が長すぎます",
    errno.ENOSPC: "空き容量がありません",
    errno.EROFS: "読み取り専用の場所です",
}


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    try:
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    if len(data) > limit:
        raise InputError.of(too_large(limit), str(path))
    return data


def unreadable(path: Path, error: Exception) -> InputError:
    reason = getattr(error, "strerror", None) or error
    message = Text(
        f"Cannot read it ({reason}). Check the name, and that it is a file you may open.",
        f"読み込めません{_in_japanese(error)}。ファイル名とアクセス権を確認してください。",
    )
    return InputError.of(message, str(path))


def _in_japanese(error: Exception) -> str:
    reason = _REASONS.get(getattr(error, "errno", 0))
    return f"({reason})" if reason else ""


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream that takes the place of `path` only once the block has finished."""
    target = path.resolve()
    draft = target.parent / f".{target.name[:40]}.{os.getpid()}.part"
    try:
        if path.exists() and not path.is_file():
            # A device or pipe such as /dev/stdout must be written to, never replaced.
            with path.open("wb") as stream:
                yield stream
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("wb") as stream:
                yield stream
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        message = Text(
            f"Cannot write it ({error.strerror}). Close it if it is open in Excel, or choose another place.",
            f"書き込めません{_in_japanese(error)}。Excel で開いている場合は閉じるか、別の場所を指定してください。",
        )
        raise InputError.of(message, str(path)) from None


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as stream:
        stream.write(data)
