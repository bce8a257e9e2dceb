import sys

import pytest

from menshin.cli import language
from menshin.cli.language import split_language
from tests.cli.calls import call
from tests.helpers import FAULTY


@pytest.fixture(autouse=True)
def no_settings(monkeypatch):
    for name in ("MENSHIN_LANG", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(language, "_windows_language", lambda: 0)


@pytest.mark.parametrize(
    ("settings", "windows", "is_terminal", "arguments", "expected"),
    [
        ({}, 0x409, True, [], "en"),
        ({"LANG": "ja_JP.UTF-8"}, 0, True, [], "ja"),
        ({"LANG": "ja_JP.UTF-8"}, 0x411, False, [], "en"),
        ({"LANG": "ja_JP.UTF-8", "LC_ALL": "C"}, 0, True, [], "en"),
        ({"LANG": "en_US.UTF-8"}, 0x411, True, [], "ja"),
        ({"MENSHIN_LANG": "ja "}, 0, False, [], "ja"),
        ({"MENSHIN_LANG": "en"}, 0x411, True, [], "en"),
        ({"MENSHIN_LANG": "ja"}, 0x411, True, ["--lang=en"], "en"),
        ({}, 0, False, ["check", "--", "--lang", "ja"], "en"),
    ],
)
def test_which_language(monkeypatch, settings, windows, is_terminal, arguments, expected):
    for name, value in settings.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr(language, "_windows_language", lambda: windows)
    monkeypatch.setattr(sys.stdout, "isatty", lambda: is_terminal)
    assert split_language(arguments)[0] == expected


def test_the_language_changes_neither_the_exit_status_nor_the_json():
    english, japanese = (
        call("--lang", lang, "check", FAULTY, "--format", "json", "--no-trace") for lang in ("en", "ja")
    )
    assert english == japanese and english.returncode == 1


def test_an_unknown_language_is_refused():
    done = call("check", FAULTY, "--lang", "fr")
    assert done.returncode == 2 and "--lang" in done.stderr
