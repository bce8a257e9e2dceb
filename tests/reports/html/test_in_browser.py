"""The report as Chromium shows and prints it."""

import re

import pytest

from menshin.reports.html import render_html
from tests.browser import chromium, watched_page
from tests.reports import samples

pytestmark = pytest.mark.slow

PRINTED_WIDTH, PRINTED_HEIGHT = (round(mm / 25.4 * 96) for mm in (180, 269))


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def show(browser, tmp_path):
    path = tmp_path / "report.html"
    with watched_page(browser) as (page, seen):

        def show(report, lang="en"):
            path.write_text(render_html(report, lang), "utf-8")
            page.goto(path.as_uri())
            return page

        yield show
    assert seen.errors == []
    assert set(seen.requests) == {path.as_uri()}


def target(page):
    found = page.locator(":target")
    assert found.is_visible()
    return found


@pytest.mark.parametrize(("lang", "title"), [("en", "Girder gap at Level 2"), ("ja", "桁端部の遊間")])
def test_a_failure_links_down_to_its_input(show, lang, title):
    page = show(samples.faulty(), lang)
    page.locator("#summary").get_by_role("link", name=title).first.click()
    for symbol in ("us", "u", "uB, udyn", "udyn"):
        target(page).locator("a", has_text=re.compile(rf"(^|\(){symbol}($|\))")).first.click()
    target(page).locator("a", has=page.locator(".w")).first.click()
    field = {"en": "supports[A2].dynamic.bearing_displacement", "ja": "支点 A2"}[lang]
    assert field in target(page).inner_text()
    assert "345 mm, 362 mm" in target(page).inner_text().replace("\xa0", " ")


def test_a_link_opens_the_fold_that_it_leads_into(show):
    page = show(samples.faulty())
    link = page.locator("#summary").get_by_role("link", name="Girder gap at Level 2").nth(1)
    assert not page.locator(link.get_attribute("href")).is_visible()
    link.click()
    target(page).locator("a", has_text=re.compile(r"^230\smm$")).click()
    assert "supports[A1].girder_end.gap" in target(page).inner_text()


def test_hostile_names_do_nothing(show):
    page = show(samples.hostile())
    assert page.locator("script, img").count() == 0
    assert page.title().startswith(samples.BREAKOUT)


def crowded():
    data = samples.of_length(12, "とても長い支点の名前W" * 4 + "{}") | {"id": "W" * 200, "name": "長い橋の名前" * 300}
    return samples.checked(data).with_waivers(samples.waived().given_waivers * 9)


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize(
    ("report", "holds_what_blocks"),
    [
        (lambda: samples.example("viaduct.yaml"), True),
        (samples.faulty, True),
        (lambda: samples.example("kitasaki.yaml"), False),
        (lambda: samples.stored(crowded()), False),
    ],
    ids=["viaduct", "faulty", "incomplete", "crowded"],
)
def test_the_summary_is_one_a4_page(show, report, holds_what_blocks, lang):
    page = show(report(), lang)
    page.emulate_media(media="print")
    page.set_viewport_size({"width": PRINTED_WIDTH, "height": PRINTED_HEIGHT})
    assert page.locator("#summary").bounding_box()["height"] <= PRINTED_HEIGHT
    assert page.locator("#summary .sign").is_visible()
    overleaf = page.locator("#continued :is(b.fail, .missing)")
    assert (overleaf.count() == 0) == holds_what_blocks
    assert page.evaluate("document.documentElement.scrollWidth") <= PRINTED_WIDTH


def test_the_print_is_a4_and_of_a_sensible_length(show):
    pdf = show(samples.example("viaduct.yaml"), "ja").pdf(prefer_css_page_size=True)
    sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf)
    assert {(round(float(width) / 72 * 25.4), round(float(height) / 72 * 25.4)) for width, height in sizes} == {
        (210, 297)
    }
    assert 10 < len(sizes) <= 35
