"""What the service adds to a printed report: its id, its sender, and the decisions on it."""

from datetime import UTC, datetime, timedelta, timezone

from menshin.reports.html import Filing, FilingTable
from menshin.text import Text
from menshin_workers.standings import STATE_NAMES, Standing

_JAPAN = timezone(timedelta(hours=9))
_HEADS = (Text("Decision", "審査結果"), Text("By", "照査者"), Text("When", "日時"), Text("Reason", "理由"))


def moment_of(seconds: float) -> Text:
    """For paper, which has no browser to say the time zone."""
    universal, japanese = (f"{datetime.fromtimestamp(seconds, zone):%Y-%m-%d %H:%M}" for zone in (UTC, _JAPAN))
    return Text(f"{universal} UTC", f"{japanese} 日本時間")


def filing_of(standing: Standing) -> Filing:
    entry, decision = standing.entry, standing.decision
    facts: list[tuple[Text, str | Text]] = [(Text("Report", "照査結果番号"), entry.id)]
    # The first page may cut the last facts short, so those that limit the report come first.
    if standing.successor:
        facts.append((Text("Superseded by", "再提出済み"), standing.successor.id))
    if not entry.recheck_of:
        facts.append((Text("Review", "審査"), STATE_NAMES[standing.state]))
    facts.append((Text("Sent by", "提出者"), entry.sender))
    if entry.recheck_of:
        facts.append((Text("Re-checked by", "再照査者"), entry.owner))
    if decision:
        facts.append((Text("Decided by", "照査者"), decision.decided_by))
    rows = [
        (STATE_NAMES[each.decision], each.decided_by, moment_of(each.decided_at), each.reason)
        for each in standing.decisions
    ]
    title = Text("Decisions; the last is in force", "審査の記録(最後のものが有効)")
    return Filing(facts, [FilingTable(title, _HEADS, rows)] if rows else [])
