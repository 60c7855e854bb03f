from playwright.sync_api import expect

from tests.support.board import Board
from tests.support.wagons import sample_tanks


def test_a_day_from_reception_to_dispatch_with_a_handover_in_the_middle(new_site, new_page, smtp):
    site = new_site(EMAIL_URL=smtp.url)
    site.prepare()
    mari = Board(new_page(), site.serve())

    mari.begin("Reception")
    mari.take("announce", locomotives="TEM2U 1201", wagons=sample_tanks(), line="I")
    mari.walk(reception_track="12", read_back="12")
    expect(mari.track("12")).to_contain_text("24 · secured 2/2")

    mari.click(mari.track("12").locator("[data-wagon]").last)
    mari.click(mari.panel.get_by_role("link", name="Shunting: 24 from the switch 210 end"))
    mari.walk(track="6", person="Kask")
    expect(mari.track("6")).to_contain_text("24 · secured 3/3")

    for report, label in (("Record unloading started", "loading work"), ("Record unloading finished", "3/3")):
        mari.menu("Wagons", report)
        mari.confirm()
        expect(mari.track("6")).to_contain_text(label)
    expect(mari.track("6").locator("rect.empty")).to_have_count(24)

    mari.menu("Shoes", "Record strong wind")
    mari.fill(toward="odd", speed_ms="18")
    mari.confirm()
    expect(mari.track("6")).to_contain_text("NOT SECURED 3/5")
    mari.click(mari.alarm("wind_shoes_missing").get_by_role("link", name="Record shoes placed"))
    mari.confirm()
    expect(mari.alarm("wind_shoes_missing")).to_have_count(0)

    mari.begin("Shunting")
    mari.walk(until="order_shoes_off", source="6", track="13", person="Kask")
    mari.page.get_by_role("link", name="Handover", exact=True).click()
    mari.page.get_by_role("button", name="Hand the shift over").click()
    expect(mari.page.locator("main")).to_contain_text("has been offered")

    jaan = Board(new_page(), site, "jaan")
    expect(jaan.panel).to_contain_text("mari is directing this station")
    jaan.alarm("handover_offered").get_by_role("link", name="Handover").click()
    expect(jaan.page.locator(".sheet")).to_contain_text("Shunting 3: next, “Order the shoes off”")
    jaan.page.get_by_role("button", name="Confirm and take the shift").click()
    jaan.page.get_by_role("link", name="Board", exact=True).click()
    expect(jaan.panel).to_contain_text("pidurkingi 5")
    jaan.walk()
    expect(jaan.track("13")).to_contain_text("24 · secured 4/4")

    jaan.begin("Dispatch")
    jaan.walk(source="13", person="Kask")
    expect(jaan.page.locator("#yard [data-wagon]")).to_have_count(0)
    expect(jaan.page.locator("#alarms")).to_contain_text("No alarms.")
    assert sum("Manöövritöö tellimus" in mail["Subject"] for mail in smtp.messages) >= 1
    site.manage("verify_journal")
