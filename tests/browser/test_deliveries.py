"""From a clerk's spreadsheet to the dispatcher's reception, and every page on the way under axe."""

from playwright.sync_api import expect

from tests.support.axe import serious_faults
from tests.support.board import Board
from tests.support.carriers import SAMPLES
from tests.support.driver import PASSWORD

SCENE = """
from tests.support.carriers import letter, receive
member(station, 'clerk', 'carrier', 'carrier'); member(station, 'owner', 'railway', 'abemi')
member(station, 'boss', 'manager')
mari.do('order_work', carrier='carrier', text='Move the tanks')
receive(letter(files={'list.csv': b'73040041'}))
"""


def signed_in(page, name, url):
    page.goto(url)
    page.get_by_label("Username").fill(name)
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")
    page.wait_for_url(url)
    return page


def assert_accessible(page, url=None):
    if url:
        page.goto(url)
    assert serious_faults(page) == []


def test_a_list_is_uploaded_once_and_received_with_nothing_typed_again(new_site, new_page):
    site = new_site()
    site.prepare(SCENE)
    station = f"{site.serve().url}/s/live/"
    board = Board(new_page(), site)

    clerk = signed_in(new_page(390, 800), "clerk", f"{station}deliveries/new/")
    clerk.set_input_files("#file", SAMPLES / "tanks-bad.csv")
    expect(clerk.locator(".findings .against")).to_have_count(3)
    clerk.set_input_files("#file", SAMPLES / "tanks-excel-et.csv")
    clerk.get_by_label("Locomotive, if known").fill("TEM2U 1201")
    clerk.get_by_label("Leave out 74930801").check()
    expect(clerk.locator(".totals")).to_contain_text("Wagons: 23.")
    clerk.get_by_label("Reverse the order").check()
    expect(clerk.locator("tbody th").last).to_have_text("74930801")
    assert_accessible(clerk)
    clerk.get_by_role("button", name="Announce the delivery").click()
    expect(clerk.locator("h1")).to_have_text("Delivery 1")
    expect(clerk.locator("tbody th").last).to_have_text("73040040")

    board.begin("Reception")
    board.panel.get_by_label("Announced delivery").select_option("1")
    expect(board.panel).to_contain_text("vedur TEM2U 1201, vaguneid 23")
    board.confirm()
    assert board.step == "track"
    clerk.reload()
    expect(clerk.locator(".state")).to_have_text("Being received")
    for path in (None, f"{station}deliveries/", f"{station}carrier/"):
        assert_accessible(clerk, path)

    boss = signed_in(new_page(), "boss", f"{station}inbox/1/")
    assert_accessible(boss)
    boss.get_by_role("link", name="Review the list").click()
    boss.get_by_label("73040041", exact=True).check()
    boss.get_by_role("button", name="Accept as a delivery").click()
    expect(board.page.locator("#alarms")).to_contain_text("Delivery 2 waits")
    for path in (f"{station}inbox/", f"{station}api-access/", f"{site.url}/api/v1/docs/"):
        assert_accessible(boss, path)
    assert_accessible(signed_in(new_page(), "owner", f"{station}railway/"))
