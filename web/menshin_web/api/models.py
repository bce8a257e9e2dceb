"""What the API takes and gives, apart from submissions and reports. Keys may be added, never changed."""

from datetime import UTC, datetime
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from menshin.results.rows import CheckResult, Outcome, finite_or_none
from menshin_workers.store import batches
from menshin_workers.store.reports import ReportEntry
from menshin_workers.store.waivers import StoredWaiver

Verdict = Literal["pass", "fail", "incomplete", "error"]


def _time(seconds: float | None) -> Any:
    return None if seconds is None else datetime.fromtimestamp(seconds, UTC)


class Phrase(BaseModel):
    en: str
    ja: str


class FieldError(BaseModel):
    field: str | None
    file: str | None
    line: int | None
    cell: str | None
    message: Phrase


class Problem(BaseModel):
    """RFC 9457."""

    type: str
    title: str
    status: int
    detail: str
    detail_ja: str
    errors: list[FieldError]


class Batch(BaseModel):
    id: str
    kind: batches.Kind
    state: batches.State
    total: int
    done: int
    counts: dict[Verdict, int]
    name: str
    rules: str | None = Field(description="As id@version. Null where each design names its own.")
    rules_sha256: str | None
    screen: bool
    recheck_of: str | None
    submitted_by: str
    submitted_at: datetime
    finished_at: datetime | None
    cancelled_by: str | None
    skipped: list[str] = Field(description="Files in a zip that are not designs; the first 200.")

    @classmethod
    def of(cls, batch: batches.Batch) -> "Batch":
        times = {"submitted_at": _time(batch.created_at), "finished_at": _time(batch.finished_at)}
        return cls(**batch._asdict() | times, done=batch.done, submitted_by=batch.owner)


class File(BaseModel):
    number: int
    name: str
    sha256: str
    size: int


class ReportSummary(BaseModel):
    id: str
    batch: str
    row: int
    design_id: str
    name: str
    source: str
    verdict: Verdict
    accepted: bool = Field(description="It passes, or a reviewer has waived all that stands against it.")
    rules: str
    rules_version: str
    rules_sha256: str
    governing_rule: str
    utilisation: float | None
    failures: int
    undetermined: int
    message: Phrase
    submitted_by: str
    submitted_at: datetime
    checked_at: datetime

    @classmethod
    def of(cls, entry: ReportEntry, accepted: set[str]) -> "ReportSummary":
        row = entry.summary
        own: dict[str, Any] = {
            "id": entry.id,
            "design_id": row.id,
            "utilisation": finite_or_none(row.utilisation),
            "message": row.message.as_dict(),
        }
        return cls(
            **row._asdict() | own,
            batch=entry.batch_id,
            row=entry.place,
            accepted=entry.id in accepted,
            submitted_by=entry.owner,
            submitted_at=_time(entry.submitted_at),
            checked_at=_time(entry.checked_at),
        )


class Batches(BaseModel):
    items: list[Batch]
    total: int


class Reports(BaseModel):
    items: list[ReportSummary]
    total: int


class Place(BaseModel):
    model_config = ConfigDict(extra="forbid")

    support: str | None = None
    direction: Literal["longitudinal", "transverse"] | None = None
    motion: Literal["level1", "type1", "type2"] | None = None


class NewWaiver(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        json_schema_extra={
            "examples": [{"rule": "gap.girder", "at": {"support": "A1"}, "reason": "A knock-off parapet."}]
        },
    )

    rule: Annotated[str, Field(min_length=1, max_length=200)]
    at: Place = Field(Place(), description="Without a direction or motion, it covers them all.")
    reason: Annotated[str, Field(min_length=1, max_length=2000)]


class Waiver(BaseModel):
    id: int
    rule: str
    at: dict[str, str]
    reason: str
    accepted_by: str
    accepted_at: datetime
    demand: float | None
    capacity: float | None
    withdrawn_by: str | None
    withdrawn_at: datetime | None

    @classmethod
    def of(cls, stored: StoredWaiver) -> "Waiver":
        at: dict[str, Any] = {"at": stored.waiver.at.as_dict()}
        return cls(
            **stored.waiver._asdict() | at,
            id=stored.id,
            accepted_at=_time(stored.created_at),
            withdrawn_by=stored.withdrawn_by,
            withdrawn_at=_time(stored.withdrawn_at),
        )


class Result(BaseModel):
    outcome: Outcome
    demand: float | None
    capacity: float | None
    utilisation: float | None

    @classmethod
    def of(cls, row: CheckResult) -> "Result":
        figures = {name: finite_or_none(getattr(row, name)) for name in ("demand", "capacity", "utilisation")}
        return cls(outcome=row.outcome, **figures)


class Change(BaseModel):
    rule: str
    at: dict[str, str]
    before: Result
    after: Result


class Changes(BaseModel):
    previous: str = Field(description="The id of the revision before or, for a re-check, of the report re-checked.")
    same_rules: bool
    mended: list[Change]
    newly_failing: list[Change]
    still_failing: list[Change]
    no_longer_judged: list[Change] = Field(description="It failed before, and now neither passes nor fails.")


class History(BaseModel):
    report: ReportSummary
    revisions: list[ReportSummary] = Field(description="The sender's last 100 of this design id, newest first.")
    changes: Changes | None
    waivers: list[Waiver]


class RuleSet(BaseModel):
    id: str
    version: str
    sha256: str
    title: Phrase
    extends: str | None


class Health(BaseModel):
    status: Literal["ok", "degraded", "down"]
    database: Literal["up", "down"]
    broker: Literal["up", "down", "none"]
