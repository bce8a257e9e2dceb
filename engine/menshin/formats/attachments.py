"""Finds a submission's attachments in its folder or zip, and never outside it."""

import unicodedata
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from menshin.errors import InputError, Refusal
from menshin.formats.disk import read_bytes
from menshin.submission.attachments import not_found
from menshin.text import quoted

_SEPARATORS = str.maketrans(dict.fromkeys("¥￥＼", "/"))


def inner_path(name: str) -> str:
    """`name` with forward slashes, refused if it could lead out of the folder it is relative to."""
    path = PureWindowsPath(name)
    if path.anchor or ".." in path.parts or ":" in name or "\0" in name or not path.parts:
        raise _outside(name)
    return path.as_posix()


def loose_key(name: str) -> str:
    """What stays of a name between Windows, which ignores case and shows \\ as ¥, and macOS, which splits ゴ in two."""
    return unicodedata.normalize("NFC", unicodedata.normalize("NFD", name).casefold()).translate(_SEPARATORS)


def loose_path(name: str) -> str:
    return loose_key(inner_path(name.translate(_SEPARATORS)))


def only_fit(name: str, fitting: list[str]) -> str:
    if len(fitting) > 1:
        first, second = map(quoted, sorted(fitting)[:2])
        raise Refusal(
            f"{quoted(name)} could be {first} or {second}. Rename one of them.",
            f"{quoted(name)} に当たるファイルが複数あります({first}、{second})。一方の名前を変えてください。",
        )
    if not fitting:
        raise not_found(name)
    return fitting[0]


@dataclass(frozen=True)
class FolderAttachments:
    folder: Path

    def read(self, name: str) -> bytes:
        path = self.folder / inner_path(name)
        try:
            if not self._inside(path, name).is_file():
                path = self.folder / only_fit(name, self._alike(name))
            return read_bytes(self._inside(path, name))
        except (OSError, RuntimeError):
            raise not_found(name) from None
        except InputError as error:
            raise Refusal(*error.problems[0].message) from None

    def _inside(self, path: Path, name: str) -> Path:
        if not path.resolve().is_relative_to(self.folder.resolve()):
            raise _outside(name)
        return path

    def _alike(self, name: str) -> list[str]:
        paths = [self.folder]
        for part in loose_path(name).split("/"):
            folders = [self._inside(path, name) for path in paths if path.is_dir()]
            paths = [path for folder in folders for path in folder.iterdir() if loose_key(path.name) == part]
        return [path.relative_to(self.folder).as_posix() for path in paths if path.is_file()]


def _outside(name: str) -> Refusal:
    return Refusal(
        f"{quoted(name)} is outside the submission's folder. Move the file there and give its relative path.",
        f"{quoted(name)} は設計データのフォルダーの外です。ファイルを中に移し、相対パスで指定してください。",
    )
