import json

import pytest

from menshin.audit.chunks import Options
from menshin.audit.runner import run_audit
from tests.browser import chromium, watched_page
from tests.helpers import EXAMPLES, FAULTY, data_of


@pytest.mark.slow
def test_the_index_ranks_filters_and_pages(tmp_path):
    hostile = data_of() | {"id": "hostile", "name": "<img src=x onerror=alert(1)>"}
    hostile["supports"][0]["girder_end"]["gap"] = "20 mm"
    passing = [data_of() | {"id": f"ok-{number}"} for number in range(60)]
    designs = [*passing, data_of(FAULTY), hostile, data_of(EXAMPLES / "kitasaki.yaml"), data_of(EXAMPLES / "ramp.yaml")]
    (tmp_path / "in.jsonl").write_text("\n".join(map(json.dumps, designs)))
    run_audit([tmp_path / "in.jsonl"], tmp_path / "out", Options(reports="failing"), 1, None)

    with chromium() as browser, watched_page(browser) as (page, seen):
        page.goto((tmp_path / "out" / "index.html").as_uri())
        ids = page.locator("#rows td:nth-child(3)")
        assert (ids.all_inner_texts()[:2], ids.count()) == (["hostile", "viaduct-faulty"], 50)
        assert "<img src=x" in page.inner_text("#rows tr")
        page.click("#next")
        assert ids.count() == 14
        page.select_option("#show", "incomplete")
        assert sorted(ids.all_inner_texts()) == ["kitasaki-inbound", "ramp"]
        assert page.locator("#failures + table tr", has_text="gap.girder").locator("td").nth(1).inner_text() == "2"
        assert (
            page.locator("#missing + table tr", has_text="supports[].girder_end.seat_length").locator("b").inner_text()
            == "2"
        )
        page.select_option("#show", "")
        page.fill("#search", "ＦＡＵＬＴＹ")
        page.click("#rows a")
        assert page.url.endswith("000061-viaduct-faulty.html")
    assert seen.errors == []
    assert all(url.startswith(("file:", "data:")) for url in seen.requests)
