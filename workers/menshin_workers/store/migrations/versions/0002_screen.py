"""A batch can ask for the screen with fitted waves."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("batches", sa.Column("screen", sa.Boolean(), nullable=False, server_default=sa.false()))
