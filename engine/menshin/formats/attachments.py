"""Finds a submission's attachments in its folder or zip, and never outside it."""

from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from menshin.errors import InputError, Refusal
from menshin.formats.disk import read_bytes
from menshin.submission.attachments import not_found
from menshin.text import quoted


def inner_path(name: str) -> str:
    """`name` with forward slashes, refused if it could lead out of the folder it is relative to."""
    path = PureWindowsPath(name)
    if path.anchor or ".." in path.parts or ":" in name or "\0" in name or not path.parts:
        raise _outside(name)
    return path.as_posix()


@dataclass(frozen=True)
class FolderAttachments:
    folder: Path

    def read(self, name: str) -> bytes:
        path = self.folder / inner_path(name)
        try:
            if not path.resolve().is_relative_to(self.folder.resolve()):
                raise _outside(name)
            if not path.is_file():
                raise not_found(name)
            return read_bytes(path)
        except (OSError, RuntimeError):
            raise not_found(name) from None
        except InputError as error:
            raise Refusal(*error.problems[0].message) from None


def _outside(name: str) -> Refusal:
    return Refusal(
        f"{quoted(name)} is outside the submission's folder. Move the file there and give its relative path.",
        f"{quoted(name)} は設計データのフォルダーの外です。ファイルを中に移し、相対パスで指定してください。",
    )
