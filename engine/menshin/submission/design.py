"""A design: a validated submission, with the document that it came from."""

import hashlib
import json
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from menshin.files.attachments import Attachments, NoAttachments
from menshin.files.document import Document
from menshin.submission.bearing import Bearing
from menshin.submission.bridge import Bridge
from menshin.submission.consistency import bearing_key
from menshin.submission.fields import Block
from menshin.submission.narrowing import DIRECTIONS


@dataclass(frozen=True, eq=False)
class Design:
    bridge: Bridge = field(repr=False)
    document: Document = field(repr=False)
    attachments: Attachments = field(default=NoAttachments(), repr=False)

    def __repr__(self) -> str:
        return f"Design({self.id!r})"

    @property
    def id(self) -> str:
        return self.bridge.id

    @property
    def name(self) -> str | None:
        return self.bridge.name

    @property
    def rules(self) -> str | None:
        return self.bridge.rules

    @cached_property
    def sha256(self) -> str:
        """Of what the design says, so that its file format, encoding, layout and units do not matter."""
        content = _content(self.bridge) | {"directions": [d for d in DIRECTIONS if d in self.bridge.directions]}
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()

    def support_bearings(self) -> list[Bearing | None]:
        """The bearing type of each support, in order."""
        types = {bearing_key(name): bearing for name, bearing in (self.bridge.bearings or {}).items()}
        return [types.get(support.bearing or "") for support in self.bridge.supports]


def _content(value: Any) -> Any:
    # Absent fields are left out, so that fields added to the format later do not change the hash.
    kind = type(value)
    if kind is float:
        return f"{value:.11e}"
    if kind is tuple or kind is list:
        if value and all(item is value[0] for item in value):
            return [_content(value[0])] * len(value)
        return [_content(item) for item in value]
    if kind is dict or isinstance(value, Block):
        entries = value if kind is dict else value.__dict__
        return {key: _content(item) for key, item in entries.items() if item is not None}
    return value
