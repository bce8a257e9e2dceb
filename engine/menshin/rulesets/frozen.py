"""Released versions of the editions. Each release is one zip of the editions' folders, tests included.

A frozen set's location is the path that it would have if the zip were a folder: rules/released/1.0.0.zip/jra-2012.
"""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


def is_frozen(location: Path) -> bool:
    return location.parent.suffix == ".zip" and location.parent.is_file()


def frozen_files(location: Path) -> dict[Path, bytes]:
    with zipfile.ZipFile(location.parent) as archive:
        names = [name for name in archive.namelist() if name.startswith(f"{location.name}/")]
        return {location.parent / name: archive.read(name) for name in names}


@contextmanager
def on_disk(location: Path) -> Iterator[Path]:
    """The set as a real folder or file, for its tests to find their designs and records."""
    if not is_frozen(location):
        yield location
        return
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as folder, zipfile.ZipFile(location.parent) as archive:
        archive.extractall(folder)
        yield Path(folder) / location.name
