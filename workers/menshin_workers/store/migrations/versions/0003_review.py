"""Comments, decisions and the inbox; whose designs a re-check holds; and pinned rule sets."""

import json
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("batches", sa.Column("sender", sa.Text(), nullable=False, server_default=""))
    op.add_column("batches", sa.Column("pins", sa.Text(), nullable=True))
    op.execute(
        "UPDATE batches SET sender = "
        "(SELECT sent.owner FROM batches AS sent WHERE sent.number = COALESCE(batches.inputs_of, batches.number))"
    )
    op.create_index(op.f("ix_batches_sender_number"), "batches", ["sender", "number"])
    op.create_index(op.f("ix_batches_inputs_of"), "batches", ["inputs_of"])
    op.add_column("reports", sa.Column("utilisation", sa.Double(), nullable=True))
    _copy_utilisations()
    _create_on_reports(
        "comments",
        sa.Column("reply_to", sa.Integer(), nullable=True),
        sa.Column("rule", sa.Text(), nullable=True),
        *_texts("at", "text", "author", "role"),
        sa.ForeignKeyConstraint(["reply_to"], ["comments.id"], name=op.f("fk_comments_reply_to")),
    )
    _create_on_reports("decisions", *_texts("decision", "reason", "decided_by"))
    op.create_table(
        "readings",
        *_texts("reader", "sender", "design_id"),
        sa.Column("read_at", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("reader", "sender", "design_id", name=op.f("pk_readings")),
    )


def _texts(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text(), nullable=False) for name in names]


def _create_on_reports(name: str, *own: Any) -> None:
    op.create_table(
        name,
        *(sa.Column(key, sa.Integer(), nullable=False) for key in ("id", "batch", "place")),
        *own,
        sa.Column("created_at", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(
            ["batch", "place"], ["reports.batch", "reports.place"], name=op.f(f"fk_{name}_batch_place")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f(f"pk_{name}")),
    )
    op.create_index(op.f(f"ix_{name}_batch_place"), name, ["batch", "place"])


def _copy_utilisations() -> None:
    """In Python, because a summary may hold Infinity or a NUL, which the databases' own JSON refuses."""
    connection = op.get_bind()
    summaries = sa.text("SELECT place, summary FROM reports WHERE batch = :batch")
    change = sa.text("UPDATE reports SET utilisation = :ratio WHERE batch = :batch AND place = :place")
    for batch in connection.scalars(sa.text("SELECT DISTINCT batch FROM reports")).all():
        rows = connection.execute(summaries, {"batch": batch}).all()
        connection.execute(
            change, [{"batch": batch, "place": place, "ratio": json.loads(text)["utilisation"]} for place, text in rows]
        )
