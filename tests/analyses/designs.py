"""Copies of the example with records, to change and to run."""

import json
import os
import shutil

import menshin
from tests.helpers import EXAMPLES, data_of

WITH_RECORDS = EXAMPLES / "records" / "bridge.yaml"
RETROFIT = EXAMPLES / "retrofit" / "bridge.yaml"
CASE = ("--direction", "longitudinal", "--motion", "type2")


def example():
    return data_of(WITH_RECORDS)


def saved(folder, data):
    """Beside copies of the example's files."""
    shutil.copytree(WITH_RECORDS.parent, folder, ignore=shutil.ignore_patterns("*.yaml"), dirs_exist_ok=True)
    path = folder / "bridge.json"
    path.write_text(json.dumps(data), encoding="utf-8")
    return path


def checked(folder, data, rules=None, **options):
    return menshin.check(menshin.load(saved(folder, data)), rules, **options)


def notes_of(report):
    return "\n".join(note.en for note in report.notes)


def without_numba(folder):
    """The environment of a process in which numba cannot be imported."""
    (folder / "blocked").mkdir()
    (folder / "blocked" / "numba.py").write_text("raise ImportError", encoding="utf-8")
    return {"PYTHONPATH": os.pathsep.join(filter(None, (str(folder / "blocked"), os.environ.get("PYTHONPATH"))))}
