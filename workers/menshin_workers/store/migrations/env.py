"""Alembic runs this inside the transaction of `open_database`, so an upgrade is whole or not at all."""

from alembic import context

from menshin_workers.store.tables import metadata

context.configure(connection=context.config.attributes["connection"], target_metadata=metadata, render_as_batch=True)
context.run_migrations()
