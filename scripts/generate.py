"""Writes the files that are derived from the code and the rules: `python -m scripts.generate`. Tests catch drift."""

import json
from pathlib import Path
from typing import Any

from menshin.rulesets.schema import RULE_SET_SCHEMA
from menshin.schemas import report_schema, submission_schema
from scripts.catalogue import field_reference, rule_catalogue

ROOT = Path(__file__).resolve().parents[1]


def generated() -> dict[str, str]:
    return {
        "api_spec/submission.schema.json": _json(submission_schema()),
        "api_spec/rule-set.schema.json": _json(RULE_SET_SCHEMA),
        "api_spec/report.schema.json": _json(report_schema()),
        "docs/catalogue.md": rule_catalogue(),
        "docs/fields.md": field_reference(),
    }


def _json(data: Any) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    for name, content in generated().items():
        (ROOT / name).write_text(content, encoding="utf-8", newline="\n")
