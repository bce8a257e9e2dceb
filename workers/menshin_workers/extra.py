"""The optional dependencies that the service needs."""

from importlib.util import find_spec

from menshin.errors import InputError
from menshin.text import Text

_LIBRARIES = (
    *("alembic", "celery", "fastapi", "platformdirs", "prometheus_client"),
    *("psycopg", "python_multipart", "redis", "sqlalchemy", "uvicorn"),
)


def require_service() -> None:
    """Raises an InputError that says what to install, unless the `service` extra is there."""
    if missing := ", ".join(name for name in _LIBRARIES if find_spec(name) is None):
        message = Text(
            f'The service needs {missing}. In the folder of menshin, run: pip install ".[service]"',
            f'サービスには {missing} が必要です。menshin のフォルダーで次を実行してください: pip install ".[service]"',
        )
        raise InputError.of(message)
