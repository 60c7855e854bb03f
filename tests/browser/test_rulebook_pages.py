from playwright.sync_api import expect

from tests.support.axe import serious_faults
from tests.support.board import Board


def test_a_clause_opens_over_a_half_filled_form_and_a_manager_opens_a_station(new_site, new_page):
    site = new_site()
    site.prepare()
    site.manage("add_user", "mari", "--station", "live", "--role", "manager")
    board = Board(new_page(), site.serve())
    page = board.page

    board.begin("Reception")
    board.fill(locomotives="TEM2U 1201")
    board.panel.get_by_role("link", name="Termoil 2.23.1").click()
    expect(page.get_by_role("dialog")).to_contain_text("which connecting track it takes")
    assert serious_faults(page) == []
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_have_count(0)
    expect(board.panel.locator("[name=locomotives]")).to_have_value("TEM2U 1201")
    assert board.step == "announce"

    page.goto(f"{board.url}station/new/")
    editor = page.get_by_label("Or edit the text here")
    editor.fill(editor.input_value().replace("length_m: 180", "length_m: long"))
    page.get_by_role("button", name="Check").click()
    page.get_by_role("link", name="Line 12").click()
    assert "length_m: long" in editor.evaluate("field => field.value.slice(field.selectionStart, field.selectionEnd)")
    assert serious_faults(page) == []
    editor.fill(editor.input_value().replace("length_m: long", "length_m: 180"))
    page.get_by_role("button", name="Check").click()
    page.get_by_role("button", name="Open the station").click()
    expect(board.track("32")).to_contain_text("180")

    page.goto(f"{site.url}/s/naidise/rulebook/new/")
    changed = editor.input_value().replace("length_m: 180", "length_m: 165").encode()
    page.get_by_label("A rulebook file").set_input_files(
        {"name": "a.yaml", "mimeType": "text/plain", "buffer": changed}
    )
    page.get_by_role("button", name="Check").click()
    expect(page.get_by_role("row", name="Tracks › 32 › Length, m")).to_contain_text("165")
    page.get_by_role("button", name="Put it in force").click()
    expect(page.get_by_role("status")).to_contain_text("Edition 2 is in force")
    page.goto(f"{site.url}/s/naidise/")
    expect(board.track("32")).to_contain_text("165")
