import re

import pytest

from scripts.generate import generated
from tests.helpers import ROOT


def test_generated_files_have_not_drifted():
    stale = [name for name, content in generated().items() if (ROOT / name).read_text("utf-8") != content]
    assert stale == [], "run `make generate`"


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))], ids=lambda page: str(page.relative_to(ROOT))
)
def test_links_between_pages_lead_somewhere(page):
    prose = re.sub(r"`[^`]*`", "", page.read_text("utf-8"))
    targets = re.findall(r"\]\((?!https?:)([^)#]+)[^)]*\)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
