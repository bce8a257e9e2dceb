"""Opens the database, making or upgrading its schema."""

from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from menshin.errors import InputError
from menshin.text import Text
from menshin_workers.store.database import Database, take_turns

_MIGRATING = 0x6D656E01
_NEWER = Text(
    "A newer release of menshin has upgraded this database. Install that release, or restore a backup.",
    "このデータベースは新しい版の menshin で更新されています。その版を導入するか、バックアップから復元してください。",
)


def open_database(url: str) -> Database:
    database = Database(url)
    try:
        if database.is_sqlite:
            Path(str(database.url.database)).parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with database.writing() as connection:
            take_turns(connection, _MIGRATING)
            config = alembic_config(connection)
            known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
            if MigrationContext.configure(connection).get_current_revision() not in (None, *known):
                raise InputError.of(_NEWER, str(database))
            command.upgrade(config, "head")
    except (DBAPIError, OSError) as error:
        reason = str(getattr(error, "orig", error)).partition("\n")[0]
        message = Text(
            f"Cannot open the database ({reason}). Check MENSHIN_DATABASE_URL, and that the database is running.",
            f"データベースを開けません({reason})。MENSHIN_DATABASE_URL とデータベースの稼働を確認してください。",
        )
        raise InputError.of(message, str(database)) from None
    finally:
        # No connection may be left for a forked worker to inherit.
        database.close()
    return database


def alembic_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
    return config
