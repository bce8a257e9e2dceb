"""`menshin serve` and `menshin token`. `menshin --help` imports this module, so nothing heavy is at the top."""

import sys
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from menshin.cli.help_text import described, helps
from menshin.cli.options import LangOption
from menshin.text import Text
from menshin_workers.extra import require_service

if TYPE_CHECKING:
    from menshin_workers.store.database import Database

token = typer.Typer(
    help=helps("Create, list and revoke the service's access tokens.", "サービスのトークンを発行・一覧・失効します。"),
    no_args_is_help=True,
)
_PORT = helps("The port to listen on.", "待ち受けるポート番号。")
_HOST = helps(
    "The address to listen on. Any but loopback needs a token first.",
    "待ち受けるアドレス。他のコンピューターから接続できるアドレスでは、先にトークンが必要です。",
)
_NAME = helps("Who holds it. Submissions and decisions carry this name.", "持ち主の名前。提出や審査の記録に残ります。")
_ROLE = helps(
    "A reviewer sees all work, and can waive, return and approve.",
    "`submitter` は提出者、`reviewer` は照査者。照査者はすべての提出を閲覧し、特例承認・差戻し・承認を行えます。",
)
_ID = helps("From `token list`.", "`menshin token list` に表示される番号。")
_CREATED = Text(
    "Token {id} ({role}), in {database}. It cannot be shown again.",
    "トークン {id}({role})を {database} に登録しました。再表示はできません。",
)
_WORDS = {
    "submitter": Text("submitter", "提出者"),
    "reviewer": Text("reviewer", "照査者"),
    "live": Text("live", "有効"),
    "revoked": Text("revoked", "失効"),
}


@described("照査サービスと審査の画面を起動します。設定がなければ、これだけで動作します。")
def serve(
    port: Annotated[int, typer.Option("--port", min=1, max=65535, metavar="N", help=_PORT)] = 8000,
    host: Annotated[str, typer.Option("--host", help=_HOST)] = "127.0.0.1",
    lang: LangOption = "en",
) -> None:
    """Run the HTTP API and the review pages. With no settings it needs nothing else."""
    require_service()
    from menshin_web.server import run_server
    from menshin_workers.settings import Settings

    run_server(Settings.from_environment(), host, port)


@token.command()
@described("新しいトークンを発行します。表示は一度だけです。以後、すべての要求にトークンが必要になります。")
def create(
    name: Annotated[str, typer.Argument(metavar="NAME", help=_NAME)],
    role: Annotated[Literal["submitter", "reviewer"], typer.Option("--role", help=_ROLE)] = "submitter",
    lang: LangOption = "en",
) -> None:
    """Print a new token. It is shown only this once, and from now on every request needs one."""
    database = _database()
    from menshin_workers.store.people import create_token

    id, secret = create_token(database, name, role)
    print(_CREATED.format(id=id, role=_WORDS[role].say(lang), database=database).say(lang), file=sys.stderr)
    print(secret)


@token.command("list")
@described("トークンの番号・役割・発行日・状態・名前を一覧します。")
def list_tokens(lang: LangOption = "en") -> None:
    """List each token's id, role, date, state and name."""
    database = _database()
    from menshin_workers.store.people import all_tokens

    for id, name, role, created_at, revoked_at in all_tokens(database):
        created = datetime.fromtimestamp(created_at, UTC).date()
        state = _WORDS["revoked" if revoked_at else "live"].say(lang)
        print(f"{id:<4} {_WORDS[role].say(lang):<9} {created} {state:<7} {name}")


@token.command()
@described("トークンと、それによるログインを直ちに失効させます。")
def revoke(
    id: Annotated[int, typer.Argument(metavar="ID", min=1, max=2**31 - 1, help=_ID)], lang: LangOption = "en"
) -> None:
    """End a token, and the browser sessions that were started with it, at once."""
    database = _database()
    from menshin_workers.store.people import revoke_token

    revoke_token(database, id)


def _database() -> "Database":
    require_service()
    from menshin_workers.settings import Settings
    from menshin_workers.store.schema_upgrade import open_database

    return open_database(Settings.from_environment().database_url)
