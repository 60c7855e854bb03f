import pytest
from playwright.sync_api import sync_playwright

from tests.support.environment import program

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture
def new_page():
    """Opens pages that share no cookies. A script error or a breach of the security policy fails the test."""
    executable = program("chromium")
    errors = []

    def note(message):
        # A refused or lost request is the subject of some tests, and the page reports it itself.
        expected = ("Failed to load resource", "htmx:", "Response Status Error")
        if message.type == "error" and not message.text.startswith(expected):
            errors.append(message.text)

    # Playwright keeps an event loop running, under which Django refuses queries, so it lasts for one test only.
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable, args=QUIET)

        def open_page(width=1920, height=1080, **options):
            page = browser.new_context(
                viewport={"width": width, "height": height}, locale="en-GB", **options
            ).new_page()
            page.set_default_timeout(60_000)
            page.on("console", note)
            page.on("pageerror", lambda error: errors.append(str(error)))
            return page

        yield open_page
        browser.close()
    assert errors == []
