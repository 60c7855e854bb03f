from playwright.sync_api import expect

from tests.support.axe import serious_faults
from tests.support.board import Board
from tests.support.hump import SAMPLE

OPENING = """
from tests.support.hump import LOCOMOTIVE, HumpDriver, to
from tests.support.driver import live_station
operator = HumpDriver(live_station("ulemiste", slug="hump"))
operator.do("report_locomotive", locomotive=LOCOMOTIVE, track="Mägi", side="even")
"""


class Screen:
    """The pushing screen, by keyboard alone."""

    def __init__(self, page):
        self.page, self.cut, self.state = page, page.locator(".cut.current"), page.locator("[data-state]")

    def press(self, key):
        self.page.wait_for_selector("main[data-armed]")
        self.page.keyboard.press(key)

    def confirm(self, number, track):
        expect(self.cut).to_contain_text(f"Cut {number} of")
        expect(self.cut.locator("[data-track]")).to_have_text(track)
        self.press("Enter")
        expect(self.page.locator(".passed li")).to_have_count(number)

    def fill_in(self, key, typed=""):
        self.press(key)
        expect(self.page.locator("#work :focus")).to_have_count(1)
        self.page.keyboard.type(typed)
        self.page.keyboard.press("Enter")
        expect(self.page.locator("#work form")).to_have_count(0)


def test_the_sample_is_humped_by_keyboard_with_a_stop_and_a_stray_cut(new_site, new_page):
    site = new_site()
    site.prepare(OPENING + 'operator.gather("14", to("14", 2))')
    board = Board(new_page(), site.serve(), slug="hump")
    page = board.page
    page.get_by_role("link", name="Hump", exact=True).click()
    page.get_by_role("link", name="Take a weigh sheet").click()
    page.get_by_label("Read the wagons from a file").set_input_files(SAMPLE)
    expect(page.locator("#sheet-reading")).to_contain_text("Wagons read: 27.")
    page.locator("#work [name=odd_shoes]").fill("999")
    expect(page.locator("#verdict")).to_contain_text("This station has no shoe")
    for name, value in {"train": "2412", "odd_shoes": "1 2", "even_shoes": "3 4"}.items():
        page.locator(f"#work [name={name}]").fill(value)
    assert serious_faults(page) == []
    page.keyboard.press("Enter")

    expect(page.locator(".plan tbody th")).to_have_text(["12", "12", "11", "11", "21", "24", "24", "27", "13"])
    assert serious_faults(page) == []
    page.emulate_media(media="print")
    printed = page.locator("body").inner_text()
    assert page.locator(".plan tbody th").first.evaluate("track => parseFloat(getComputedStyle(track).fontSize)") > 40
    page.emulate_media(media="screen")
    assert "next to the locomotive: 11" in printed
    assert "68010040" in printed, "the fifteenth wagon, behind which the first cut is uncoupled"
    assert "Redirect" not in printed

    page.get_by_role("link", name="Before pushing").click()
    page.wait_for_selector("form[data-step]")
    board.walk(until="start", hump_odd_shoes="1 2", hump_even_shoes="3 4", hump_pressure="6,5")
    board.tick_all()
    board.panel.locator("button.primary").press("Enter")

    screen = Screen(page)
    expect(screen.state).to_contain_text("at most 3 km/h")
    expect(screen.cut.locator(".call")).to_have_text("Teele 12, ees vaguneid 0. Haagendis 15, laaditud.")
    screen.confirm(1, "12")
    page.keyboard.press("Escape")
    expect(screen.state).to_contain_text("STOPPED")
    screen.press("Enter")
    screen.press("r")
    expect(screen.state).to_contain_text("Pushing")
    screen.fill_in("w", "14")
    expect(board.alarm("hump_wrong_track")).to_contain_text("Ran to track 14 in place of track 12: 60803962, 61258521.")
    for number, track in enumerate(["11", "11", "21", "24"], start=3):
        screen.confirm(number, track)
    expect(screen.cut).to_contain_text("HOLD THIS CUT")
    assert serious_faults(page) == []
    screen.press("Enter")
    screen.fill_in("f")
    for number, track in enumerate(["24", "27", "13"], start=7):
        screen.confirm(number, track)
    expect(screen.state).to_have_text("Finished")

    page.goto(board.url)
    expected = {"1V": [], "14": []}
    for row in (line.split(",") for line in SAMPLE.read_text().splitlines()[1:]):
        expected.setdefault("14" if row[0] in ("60803962", "61258521") else row[-1], []).append(row[0])
    for track, numbers in expected.items():
        drawn = board.track(track).locator("[data-wagon]").evaluate_all("all => all.map(one => one.dataset.wagon)")
        assert drawn[2 if track == "14" else 0 :] == numbers, track
    expect(page.locator("#alarms .danger, #yard .alarming")).to_have_count(0)
    expect(board.alarm("closing_up_due")).to_be_visible()


def test_a_stop_given_with_no_connection_shows_at_once_and_is_recorded_later(new_site, new_page):
    site = new_site()
    site.prepare(OPENING + 'operator.push(to("12"), to("13"))')
    board = Board(new_page(390, 800), site.serve(), slug="hump")
    page, screen = board.page, Screen(board.page)
    page.goto(f"{board.url}hump/trains/1/pushing/")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    screen.press("b")
    expect(page.locator("#work [name=fault]")).to_be_focused()
    page.keyboard.type("weak grip")
    page.context.set_offline(True)
    page.keyboard.press("Escape")
    expect(page.locator("[data-stopping]")).to_be_visible()
    expect(page.locator("[data-trouble=offline]")).to_be_visible()
    page.context.set_offline(False)
    expect(screen.state).to_contain_text("STOPPED")
    expect(page.locator(".trouble p:visible")).to_have_count(0)
    expect(page.locator("#work [name=fault]")).to_have_value("weak grip")
