"""A submission as YAML, with its values as typed."""

from typing import Any

import yaml

from menshin.formats.yaml_reader import scalar as yaml_scalar
from menshin.text import printable


class _Dumper(yaml.SafeDumper):
    def represent_text(self, text: str) -> yaml.Node:
        style = '"' if printable(text) != text or "\ufeff" in text else None
        return self.represent_scalar("tag:yaml.org,2002:str", text, style)

    def represent_fields(self, fields: dict[str, Any]) -> yaml.Node:
        on_one_line = len(fields) <= 4 and not any(isinstance(value, dict | list) for value in fields.values())
        return self.represent_mapping("tag:yaml.org,2002:map", fields, flow_style=on_one_line)


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(dict, _Dumper.represent_fields)


def as_yaml_holds_it(value: Any) -> Any:
    """A copy without shared parts. A number such as 1e-05 becomes text, as the reader would make it."""
    if isinstance(value, dict):
        return {key: as_yaml_holds_it(item) for key, item in value.items()}
    if isinstance(value, list):
        return [as_yaml_holds_it(item) for item in value]
    return yaml_scalar(repr(value)) if type(value) in (int, float) else value


def write_yaml(data: Any) -> bytes:
    text = yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=None, width=9999)
    return text.encode("utf-8")
