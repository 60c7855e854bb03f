"""A newcomer's walk through a fresh installation: each station's first task, and then every kind of page."""

import re
from urllib.parse import urlsplit

from django.urls import resolve
from playwright.sync_api import expect

from tests.support.axe import serious_faults
from tests.support.board import Board

HEARD = {"person": "Kask", "neighbour": "Kask", "seen_complete": True}
FILES = re.compile(r"\.\w+/?$|/schema/")
# Pages that differ by more than their figures from one argument to the next.
EACH_ARGUMENT = {"board", "report"}


def first_task(page, board, slug, until=None, **typed):
    page.goto(re.sub(r"/s/\w+/", f"/s/{slug}/", board.url))
    expect(page.locator("#alarms .danger")).to_have_count(0)
    board.enter()
    expect(board.panel.locator(".lesson")).to_be_visible()
    while (step := board.step) != until:
        read_back = {"read_back": re.findall(r"[\w/]+$", board.panel.locator(".context").inner_text())[0]}
        asked = {name: value for name, value in (HEARD | read_back | typed).items() if board.asks(name)}
        board.take(step, **asked)
        assert board.step != step, board.panel.inner_text()


def crawl(page, start):
    """Opens one page of each kind that links lead to."""
    waiting, seen = [start], set()
    while waiting:
        url = waiting.pop(0)
        route = resolve(urlsplit(url).path)
        kind = (route.url_name, *(route.kwargs.values() if route.url_name in EACH_ARGUMENT else ()))
        kind = kind[:1] + kind[2:] if route.url_name == "report" else kind
        if kind in seen:
            continue
        seen.add(kind)
        assert page.goto(url).ok, url
        yield route.url_name
        links = page.evaluate(
            "[...document.querySelectorAll('a[href]')].map(a => new URL(a.getAttribute('href'), location).href)"
        )
        waiting += [link for link in links if link.startswith(start) and not FILES.search(urlsplit(link).path)]


def test_each_first_task_can_be_done_and_every_page_is_accessible_in_both_themes(new_site, new_page):
    site = new_site().serve()
    page = new_page(1366, 768)
    board = Board(page, site, "admin", "termoil", re.findall(r"Password: (\S+)", site.web.output())[0])
    first_task(page, board, "termoil")
    board.menu("Shoes", "Record strong wind")
    board.fill(toward="odd")
    board.confirm()
    board.begin("Dispatch")
    board.take("choose", locomotive="ČME3 3512", source="17")
    first_task(page, board, "liiva")
    first_task(page, board, "viljandi")
    first_task(page, board, "ulemiste", until="shoes_off")

    faults, too_wide, names = [], [], set()
    for name in crawl(page, f"{site.url}/"):
        names.add(name)
        faults += serious_faults(page)
        page.set_viewport_size({"width": 390, "height": 844})
        too_wide += [page.url] if page.evaluate("document.documentElement.scrollWidth") > 390 else []
        page.set_viewport_size({"width": 1366, "height": 768})
    assert (faults, too_wide) == ([], [])
    assert {"run", "notice", "acknowledge", "replay", "report", "hump_plan", "train_register", "staff"} <= names
    assert len(names) > 50
