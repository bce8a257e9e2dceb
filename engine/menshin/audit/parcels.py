"""Hands large values from one process to another, through files in a private folder.

A pipe carries 64 kB at a time, and a worker stands idle until the busy parent has taken each piece.
"""

import os
import pickle
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Generic, TypeVar, cast

T = TypeVar("T")


@contextmanager
def parcel_folder() -> Iterator[Path | None]:
    """None where there is no usable temporary folder."""
    with ExitStack() as stack:
        try:
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory("", "menshin-", ignore_cleanup_errors=True)))
        except OSError:
            folder = None
        yield folder


class Parcel(Generic[T]):
    """Where its file cannot be written, as on a full disk, it carries the value itself."""

    def __init__(self, value: T, folder: Path | None) -> None:
        self._path = _stored(value, folder) if folder else None
        self._value = None if self._path else value

    def open(self) -> T:
        """Once only: the file is then removed."""
        if self._path is None:
            return cast(T, self._value)
        with self._path.open("rb") as stream:
            value: T = pickle.load(stream)
        _remove(self._path)
        return value


def _stored(value: object, folder: Path) -> Path | None:
    path = folder / os.urandom(8).hex()
    try:
        with path.open("xb") as stream:
            pickle.dump(value, stream, pickle.HIGHEST_PROTOCOL)
    except OSError:
        _remove(path)
        return None
    return path


def _remove(path: Path) -> None:
    # On Windows a virus scanner may still hold it. It then goes with the folder.
    with suppress(OSError):
        path.unlink()
