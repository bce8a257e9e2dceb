"""Which language a command speaks."""

import os
import sys

from menshin.text import Lang

SETTING = "MENSHIN_LANG"
_LANG_JAPANESE, _PRIMARY_LANGUAGE = 0x11, 0x3FF  # of a Windows language identifier


def split_language(arguments: list[str]) -> tuple[Lang, list[str]]:
    """`--lang` may stand anywhere, and with any command. One that names no language is left in, to be refused."""
    chosen: Lang | None = None
    rest: list[str] = []
    n = 0
    while n < len(arguments) and arguments[n] != "--":
        option, has_value, value = arguments[n].partition("=")
        value = value if has_value else "".join(arguments[n + 1 : n + 2])
        if option == "--lang" and value in ("en", "ja"):
            chosen = "ja" if value == "ja" else "en"
            n += 1 if has_value else 2
        else:
            rest.append(arguments[n])
            n += 1
    return chosen or default_language(), rest + arguments[n:]


def default_language() -> Lang:
    """The system's language counts only at a terminal, so that a script reads the same words on every machine."""
    setting = os.environ.get(SETTING, "").strip().strip('"').lower()
    if setting.startswith(("ja", "日本語", "en")):
        return "en" if setting.startswith("en") else "ja"
    return "ja" if sys.stdout is not None and sys.stdout.isatty() and _system_is_japanese() else "en"


def _system_is_japanese() -> bool:
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if locale.lower().startswith("ja"):
        return True
    # Editors and Git set LANG to English on Windows, whatever the user reads.
    return _windows_language() & _PRIMARY_LANGUAGE == _LANG_JAPANESE


def _windows_language() -> int:
    if sys.platform == "win32":
        import ctypes

        return int(ctypes.windll.kernel32.GetUserDefaultUILanguage())
    return 0
