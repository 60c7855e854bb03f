"""Makes the docs' screenshots anew from a fresh installation: `python -m tests.screenshots`. Needs Chromium."""

import os
import re
import shutil
import tempfile
from pathlib import Path

import django
from playwright.sync_api import sync_playwright

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from tests.support.board import Board
    from tests.support.services import Site
    from tests.support.wagons import sample_tanks

    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        site = Site(folder)
        try:
            password = re.findall(r"Password: (\S+)", site.serve().web.output())[0]
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            page = browser.new_context(viewport={"width": 1520, "height": 900}, locale="en-GB").new_page()
            board = Board(page, site, "admin", "termoil", password)

            def shoot(name: str, *, panel_only: bool = False) -> None:
                # The yard follows a step by one poll.
                page.wait_for_timeout(1500)
                box = board.panel.bounding_box()
                end = board.panel.locator("> :last-child").bounding_box()
                clip = {**box, "height": end["y"] + end["height"] - box["y"] + 12} if panel_only else None
                page.screenshot(path=IMAGES / f"{name}.png", clip=clip)

            board.begin("Reception")
            board.take("announce", locomotives="TEM2U 1201", wagons=sample_tanks(), line="II")
            board.walk(until="consent", reception_track="1A", read_back="1A")
            shoot("consent", panel_only=True)
            board.walk(until="secure")
            board.take("secure", even_shoes="2 3")
            shoot("board")
            board.click(board.panel.get_by_role("button", name="Secure the wagons"))
            board.walk()
            board.menu("Shoes", "Record strong wind")
            board.fill(toward="even", speed_ms="18")
            board.confirm()
            page.emulate_media(color_scheme="dark")
            board.click(board.alarm("wind_shoes_missing").first.get_by_role("link", name="Record shoes placed"))
            shoot("wind")
        finally:
            site.close()


if __name__ == "__main__":
    main()
