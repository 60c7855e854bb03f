import io
import json

from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.axe import serious_faults
from tests.support.board import Board

# Prints the number of the entry after which each known state stood.
A_MORNING = """
import json, time_machine
from tests.support.history import moment
with time_machine.travel(moment("02.03 06:00").timestamp(), tick=False) as clock:
    from django.core.management import call_command; call_command('migrate', verbosity=0)
    mari = Driver(live_station())
    known = {}
    def note(name):
        known[name] = mari.station.head
        clock.shift(3600)
    note("empty")
    run = mari.begin("reception", locomotives="TEM2U 1201", wagons=sample_tanks(), line="II")
    note("announced")
    mari.walk(run, until="secure", reception_track="1A")
    note("arrived")
    mari.walk(run)
    note("secured")
    mari.do("remove_shoes", shoes="1", reported_by="Kask")
    note("short")
    mari.do("correct_entry", entry=known["short"], reason="Wrong shoe")
    note("mended")
    clock.shift(86400)
    for _ in range(60):
        mari.do("remark", text="Quiet")
    note("last")
print(json.dumps(known))
"""

# Every track on which wagons may stand is filled in two groups, until the shoes run out and beyond.
A_FULL_YARD = """
from brakeshoes.records import Shoe
for track in mari.yard.book.tracks:
    if track.standing and not track.part_of:
        for _ in range(2):
            spare = [shoe.key for shoe in mari.yard.all(Shoe) if shoe.place == "rack"]
            wagons = tanks(max(1, int(track.length_m) // 25))
            mari.do("report_wagons", track=track.id, wagons=wagons, odd_shoes=spare[:1], even_shoes=spare[1:3])
mari.do("order_warning", tracks="2", text="Work on the track")
print(mari.standing("25")[-1][-1])
"""


def test_replay_shows_known_past_states_by_keyboard_and_by_time(new_site, new_page):
    site = new_site()
    known = json.loads(site.script(A_MORNING))
    board = Board(new_page(), site.serve())
    page, scene = board.page, board.page.locator("#scene")

    def shows(name, wagons):
        expect(scene).to_have_attribute("data-entry", str(known[name]))
        expect(board.track("1A").locator("[data-wagon]")).to_have_count(wagons)

    page.goto(f"{board.url}replay/")
    shows("last", 24)
    page.get_by_label("Go to a time").fill("02.03.2026 08:30")
    page.keyboard.press("Enter")
    shows("arrived", 24)
    expect(board.track("1A")).to_contain_text("held by the locomotive")

    expect(page.get_by_role("slider")).to_be_focused()
    page.keyboard.press("Home")
    shows("empty", 0)
    page.keyboard.press("ArrowRight")
    shows("announced", 0)
    expect(scene.locator("article")).to_contain_text("Dispatcher → Maardu station officer: “Kokku lepitud")

    for _step in range(known["secured"] - known["announced"]):
        page.keyboard.press("ArrowRight")
    shows("secured", 24)
    expect(board.track("1A")).to_contain_text("24 · secured 4/4")
    alarms = scene.locator(".against").count()

    page.get_by_role("button", name="Next entry").click()
    shows("short", 24)
    expect(board.track("1A")).to_contain_text("NOT SECURED 3/4")
    expect(scene.locator(".against")).to_have_count(alarms + 1)
    expect(scene.locator("article")).to_contain_text("Reported by: Kask")
    expect(scene.locator("article")).to_contain_text(f"Later struck out by entry {known['mended']}")
    assert serious_faults(page) == []

    page.reload()
    shows("short", 24)
    end = int(page.get_by_role("slider").get_attribute("max"))
    assert end < known["last"]
    page.keyboard.press("End")
    expect(scene).to_have_attribute("data-entry", str(end))
    page.keyboard.press("ArrowRight")
    expect(scene).to_have_attribute("data-entry", str(end + 1))

    page.wait_for_load_state()
    site.web.kill()
    page.keyboard.press("ArrowLeft")
    expect(page.get_by_text("That entry could not be loaded")).to_be_visible()
    expect(scene).to_have_attribute("data-entry", str(end + 1))


def test_the_state_sheet_of_a_full_yard_prints_on_one_page(new_site, new_page):
    site = new_site()
    last_wagon = site.prepare(A_FULL_YARD)
    board = Board(new_page(), site.serve())
    for address, full in [("state-sheet/?entry=1", False), ("state-sheet/", True)]:
        board.page.goto(board.url + address)
        [sheet] = PdfReader(io.BytesIO(board.page.pdf(prefer_css_page_size=True))).pages
        text = " ".join(sheet.extract_text().split())
        assert (last_wagon in text) == full
        assert all(words in text for words in ("Next notice numbers", "What was done or reported", "Hash of entry"))
