"""A real Chromium for tests: `with chromium() as browser, watched_page(browser) as (page, seen): ...`."""

import os
import shutil
from contextlib import contextmanager
from dataclasses import dataclass, field

import pytest


@dataclass
class Seen:
    errors: list[str] = field(default_factory=list)  # from the console, uncaught, or a dialog that a script opened
    requests: list[str] = field(default_factory=list)


def unavailable(reason):
    """A user's machine may lack a tool. CI may not."""
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)


@contextmanager
def chromium():
    """Keep it no longer than a module: Playwright holds the thread's event loop while it runs."""
    if not (path := shutil.which("chromium") or shutil.which("chromium-browser")):
        unavailable("Chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        try:
            yield browser
        finally:
            browser.close()


@contextmanager
def watched_page(browser, **options):
    """`options` are those of Playwright's `new_context`."""
    with browser.new_context(**options) as context:
        page, seen = context.new_page(), Seen()
        page.on("console", lambda message: seen.errors.append(message.text) if message.type == "error" else None)
        page.on("pageerror", lambda error: seen.errors.append(str(error)))
        page.on("dialog", lambda dialog: (seen.errors.append(f"dialog: {dialog.message}"), dialog.dismiss()))
        page.on("request", lambda request: seen.requests.append(request.url))
        yield page, seen
