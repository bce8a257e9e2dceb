"""Reads a submission in any of its formats."""

import os
from pathlib import Path, PurePath

from menshin.files.attachments import Attachments, FolderAttachments
from menshin.files.decoding import decode
from menshin.files.disk import read_bytes
from menshin.files.document import Document
from menshin.files.json_reader import parse_json
from menshin.submission.design import Design
from menshin.submission.validation import validate

DESIGN_SUFFIXES = frozenset({".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".xls", ".csv", ".tsv"})


def load(path: str | os.PathLike[str]) -> Design:
    """Reads and validates one submission. Raises InputError with everything that is wrong with it."""
    path = Path(path)
    return read_design(read_bytes(path), str(path), FolderAttachments(path.absolute().parent))


def read_design(data: bytes, file: str, attachments: Attachments | None = None) -> Design:
    return validate(parse_document(data, file), attachments)


def parse_document(data: bytes, file: str) -> Document:
    """The name's ending picks the format."""
    text = decode(data, file)
    if PurePath(file).suffix.lower() == ".json" and text.strip():
        return parse_json(text, file)
    from menshin.files.yaml_reader import parse_yaml

    return parse_yaml(text, file)
