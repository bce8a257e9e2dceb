import json
import subprocess
import sys
import zipfile

import pytest

from tests.helpers import ROOT, VIADUCT

pytestmark = pytest.mark.slow
# The wheel comes first on the path, and the extras cannot be imported.
WITHOUT_EXTRAS = """
import sys
sys.path.insert(0, "site")
sys.modules.update(dict.fromkeys(["numba", "fastapi", "celery", "sqlalchemy", "uvicorn", "redis", "alembic"]))
import menshin.cli
assert "site" in menshin.__file__.split("menshin")[-2]
menshin.cli.main()
"""


def test_the_wheel_checks_a_design_from_another_folder_without_the_extras(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    (tmp_path / "bridge.yaml").write_bytes(VIADUCT.read_bytes())

    def menshin(*arguments):
        command = [sys.executable, "-X", "utf8", "-c", WITHOUT_EXTRAS, *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")

    assert json.loads(menshin("check", "bridge.yaml", "--format", "json").stdout)["verdict"] == "pass"
    assert menshin("audit", "bridge.yaml", "-o", "out", "--reports", "all").returncode == 0
    assert "serve" in menshin("--help").stdout
    for arguments, extra in (
        (["serve"], "service"),
        (
            ["simulate", "bridge.yaml", "--record", "r.txt", "--direction", "longitudinal", "--motion", "type2"],
            "dynamics",
        ),
    ):
        refused = menshin(*arguments)
        assert refused.returncode == 2
        assert f"[{extra}]" in refused.stderr
