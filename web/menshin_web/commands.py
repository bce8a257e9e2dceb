"""`menshin serve` and `menshin token`. `menshin --help` imports this module, so nothing heavy is at the top."""

import sys
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from menshin_workers.extra import require_service

if TYPE_CHECKING:
    from menshin_workers.store.database import Database

token = typer.Typer(help="Create, list and revoke the service's access tokens.", no_args_is_help=True)


def serve(
    port: Annotated[int, typer.Option("--port", min=1, max=65535, help="The port to listen on.")] = 8000,
    host: Annotated[
        str, typer.Option("--host", help="The address to listen on. Any but loopback needs a token first.")
    ] = "127.0.0.1",
) -> None:
    """Run the HTTP API and the review pages. With no settings it needs nothing else."""
    require_service()
    from menshin_web.server import run_server
    from menshin_workers.settings import Settings

    run_server(Settings.from_environment(), host, port)


@token.command()
def create(
    name: Annotated[str, typer.Argument(metavar="NAME", help="Who holds it. Submissions and waivers carry this name.")],
    role: Annotated[
        Literal["submitter", "reviewer"], typer.Option("--role", help="A reviewer sees all work, and can waive.")
    ] = "submitter",
) -> None:
    """Print a new token. It is shown only this once, and from now on every request needs one."""
    database = _database()
    from menshin_workers.store.people import create_token

    id, secret = create_token(database, name, role)
    print(f"Token {id} ({role}), in {database}. It cannot be shown again.", file=sys.stderr)
    print(secret)


@token.command("list")
def list_tokens() -> None:
    """List each token's id, role, date, state and name."""
    database = _database()
    from menshin_workers.store.people import all_tokens

    for id, name, role, created_at, revoked_at in all_tokens(database):
        created = datetime.fromtimestamp(created_at, UTC).date()
        print(f"{id:<4} {role:<9} {created} {'revoked' if revoked_at else 'live':<7} {name}")


@token.command()
def revoke(id: Annotated[int, typer.Argument(metavar="ID", min=1, max=2**31 - 1, help="From `token list`.")]) -> None:
    """End a token, and the browser sessions that were started with it, at once."""
    database = _database()
    from menshin_workers.store.people import revoke_token

    revoke_token(database, id)


def _database() -> "Database":
    require_service()
    from menshin_workers.settings import Settings
    from menshin_workers.store.schema_upgrade import open_database

    return open_database(Settings.from_environment().database_url)
