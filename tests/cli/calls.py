"""Runs a command line in this process, which is far quicker than starting another."""

import io
import signal
from contextlib import redirect_stderr, redirect_stdout
from typing import NamedTuple

import pytest

from menshin.cli.app import run
from menshin.cli.language import split_language


class Done(NamedTuple):
    returncode: int
    stdout: str
    stderr: str


def call(*arguments):
    streams = [io.TextIOWrapper(io.BytesIO(), "utf-8", newline="", write_through=True) for _ in range(2)]
    on_terminate = signal.getsignal(signal.SIGTERM)
    with redirect_stdout(streams[0]), redirect_stderr(streams[1]), pytest.raises(SystemExit) as stop:
        lang, rest = split_language(list(map(str, arguments)))
        run(rest, lang)
    signal.signal(signal.SIGTERM, on_terminate)
    return Done(stop.value.code, *(stream.buffer.getvalue().decode() for stream in streams))
