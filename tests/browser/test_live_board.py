from playwright.sync_api import expect

from tests.support.board import Board
from tests.support.driver import PASSWORD

FULL_YARD = """
for track, count in {'1A': 45, '1': 45, '2': 40, '3': 28, '4': 38, '5': 38, '6': 66, '7': 66, '11': 80, '12': 80,
                     '13': 78, '14': 72, '17': 70, '18': 72}.items():
    mari.stand(track, tanks(count))
mari.do('remove_shoes', shoes='2')
mari.do('report_shoes', shoes='89', place='lost')
mari.do('report_locomotive', locomotive='TEM2U 1', track='12', side='odd')
mari.walk(mari.begin('dispatch', source='12', count=10), until='brakes')
"""


def board_with(new_site, new_page, scene="", **page):
    site = new_site()
    site.prepare(scene)
    return site, Board(new_page(**page), site.serve())


def test_two_users_see_each_others_changes_and_a_refresh_takes_neither_focus_nor_text(new_site, new_page):
    site, mari = board_with(new_site, new_page)
    jaan = Board(new_page(), site, "jaan")
    mari.begin("Reception")
    typed = mari.panel.locator("[name=locomotives]")
    mari.page.keyboard.type("TEM2")

    jaan.menu("Wagons", "Record wagons found on a track")
    jaan.fill(track="12", loaded_count="3")
    jaan.confirm()
    expect(mari.track("12")).to_contain_text("3 · NOT SECURED 0/2")
    expect(mari.alarm("short_of_shoes")).to_have_count(2)
    mari.page.keyboard.type("U 7")
    expect(typed).to_have_value("TEM2U 7")
    expect(mari.panel.locator("blockquote")).to_contain_text("vedur TEM2U 7")

    mari.page.reload()
    expect(typed).to_have_value("TEM2U 7")
    mari.enter()
    expect(jaan.page.locator("#runs")).to_contain_text("Reception 1")
    jaan.click(jaan.page.locator("#runs a"))
    mari.enter()
    expect(jaan.panel.locator("form")).to_have_attribute("data-step", "no_shunting")


def test_a_lost_server_or_sign_in_never_looks_like_success_and_loses_no_text(new_site, new_page):
    site, board = board_with(new_site, new_page)
    page, text = board.page, board.panel.locator("[name=text]")
    board.menu("Shift", "Write a remark in the journal")
    text.fill("The gate sticks")

    site.web.kill()
    expect(page.get_by_text("NO CONNECTION TO THE SERVER")).to_be_visible()
    board.panel.locator("button.primary").click()
    expect(page.get_by_text("did not confirm your last press")).to_be_visible()
    expect(board.panel.locator(".recorded")).to_have_count(0)

    site.script("from django.contrib.sessions.models import Session; Session.objects.all().delete()")
    site.serve()
    expect(page.get_by_text("YOU ARE SIGNED OUT")).to_be_visible()
    board.panel.locator("button.primary").click()
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Sign in again").click()
    opened.value.get_by_label("Username").fill("mari")
    opened.value.get_by_label("Password").fill(PASSWORD)
    opened.value.keyboard.press("Enter")

    expect(page.get_by_text("YOU ARE SIGNED OUT")).to_be_hidden()
    expect(text).to_have_value("The gate sticks")
    board.confirm()
    expect(page.locator("#tail").get_by_text("Remark: The gate sticks")).to_have_count(1)
    expect(page.locator("[data-trouble]:visible")).to_have_count(0)


def test_a_full_yard_fits_the_screen_and_is_worked_by_keyboard(new_site, new_page):
    _site, board = board_with(new_site, new_page, FULL_YARD)
    page, keys = board.page, board.page.keyboard
    overflow = "ids => ids.map(id => document.querySelector(id)).map(e => e.scrollHeight - e.clientHeight > 1)"
    assert page.evaluate(overflow, ["html", "#yard", "#panel", "#alarms"]) == [False] * 4
    for width, height in ((1366, 768), (390, 844)):
        page.set_viewport_size({"width": width, "height": height})
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        expect(board.panel.locator("button.primary")).to_be_in_viewport()
    page.set_viewport_size({"width": 1920, "height": 1080})

    keys.press("Enter")
    keys.press("Enter")
    board.enter()
    assert board.step == "secure_staying"

    wagon = board.track("13").locator("[data-wagon]").nth(4).get_attribute("data-wagon")
    keys.press("/")
    keys.type(wagon[-5:])
    board.enter()
    expect(board.panel).to_contain_text("Shunting: 5 from the switch 211 end")
    expect(page.locator("#yard .chosen")).to_have_attribute("data-wagon", wagon)

    keys.press("y")
    keys.press("ArrowDown")
    board.enter()
    expect(board.panel.locator("h2")).to_contain_text("Track 1: 45 wagons")
    keys.press("p")
    expect(board.panel.locator("form")).to_have_attribute("data-step", "secure_staying")


def test_a_new_alarm_sounds_only_if_asked_for_and_a_slip_is_struck_out_in_two_actions(new_site, new_page):
    _site, board = board_with(new_site, new_page)
    page = board.page
    page.evaluate("() => { OscillatorNode.prototype.start = OscillatorNode.prototype.stop = () => window.tones++ }")

    def lose(shoe, alarm):
        page.evaluate("window.tones = 0")
        board.menu("Shoes", "Record a shoe found, lost or damaged")
        board.fill(shoes=shoe, place="lost")
        board.confirm()
        expect(board.alarm(alarm)).to_have_count(1)
        return page.evaluate("window.tones")

    assert lose("1", "shoe_unaccounted") == 0
    page.locator(".top summary", has_text="mari").click()
    page.get_by_label("Sound for new alarms").check()
    assert lose("2", "shoes_unaccounted") > 0

    board.click(page.locator("#tail").get_by_role("link", name="Strike out").first)
    page.keyboard.type("misheard")
    board.enter()
    expect(page.locator("#tail s")).to_have_text("Reported lost: TO-2.")
    expect(board.alarm("shoe_unaccounted")).to_have_count(1)
