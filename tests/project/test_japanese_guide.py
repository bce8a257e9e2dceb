"""Runs the commands of docs/ja in order, as its reader would."""

import re
import shutil

import pytest

from tests.cli.calls import call
from tests.helpers import EXAMPLES, ROOT

GUIDE = (ROOT / "docs" / "ja" / "README.md").read_text("utf-8")
LINES = [line for block in re.findall(r"```bat\n(.*?)```", GUIDE, re.DOTALL) for line in block.splitlines()]


@pytest.mark.slow
def test_every_command_works_and_answers_in_japanese(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MENSHIN_LANG", "ja")
    shutil.copytree(EXAMPLES, "examples")
    (tmp_path / "橋梁").mkdir()
    for name in ("viaduct.xlsx", "old-bridge.yaml"):
        shutil.copy(EXAMPLES / name, "橋梁")
    commands = [line.replace("\\", "/").split()[1:] for line in LINES if line.startswith("menshin ")]
    assert len(commands) > 10
    for arguments in commands:
        done = call(*arguments)
        # The old bridge fails, and the blank confirmation sheet leaves 2017 open.
        expected = 1 if arguments[0] == "audit" else 3 if "確認票.xlsx" in arguments[:-1] else 0
        assert done.returncode == expected, (arguments, done.stderr)
        if "-o" in arguments:
            assert (tmp_path / arguments[arguments.index("-o") + 1]).exists()
        else:
            assert re.search("[ぁ-ん]", done.stdout), arguments
        if arguments[0] == "template":
            assert call("check", "橋.xlsx").returncode != 0
            shutil.copy(EXAMPLES / "viaduct.xlsx", "橋.xlsx")
    for name in re.findall(r"^\| `([\w.]+)` \|", GUIDE, re.MULTILINE):
        assert (tmp_path / "結果H24" / name).exists()


def test_it_installs_as_the_readme_does():
    readme = (ROOT / "README.md").read_text("utf-8")
    *setup, install = [line for line in LINES if not line.startswith("menshin ")]
    assert "\n".join(setup) in readme
    assert install.partition(' "')[0] in readme
    assert "docs/ja/README.md" in readme.partition("```")[0]
