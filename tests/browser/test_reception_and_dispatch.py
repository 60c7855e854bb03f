import io
import re

from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.board import Board
from tests.support.services import wait_for
from tests.support.wagons import sample_tanks


def announce(board):
    board.begin("Reception")
    board.take("announce", locomotives="ТЭМ2У 1201", wagons=sample_tanks(), line="II")
    board.take("track", reception_track="1A")


def test_a_consist_is_received_secured_and_partly_dispatched(new_site, new_page, smtp, redis):
    site = new_site(EMAIL_URL=smtp.url, REDIS_URL=redis.url)
    site.prepare()
    worker = site.worker()
    board = Board(new_page(), site.serve())
    announce(board)
    board.walk(until="crew_checks", read_back="1A")

    [mail] = wait_for(lambda: smtp.messages, "the notice")
    text = mail.get_body().get_content()
    assert mail["To"] == "maardu@railway.test"
    assert "Vaguneid: 24. Pikkus koos veduriga: 304,9 m" in text
    assert (
        "Väravad on lahti" in PdfReader(io.BytesIO(next(mail.iter_attachments()).get_content())).pages[0].extract_text()
    )
    expect(board.panel).to_contain_text("handed to the mail server; not acknowledged")
    assert "korraldaja.sweep" in worker.output()

    maardu = new_page()
    maardu.goto(re.search(r"http://\S+", text)[0])
    maardu.get_by_label("Your name").fill("Kask")
    maardu.get_by_role("button", name="I have read this notice").click()
    expect(board.panel).to_contain_text("acknowledged by Kask")

    board.walk(until="secure")
    expect(board.panel).to_contain_text("Switch 215 end: needs 3")
    board.take("secure", odd_shoes="1", even_shoes="2 3")
    expect(board.panel.locator(".against")).to_contain_text("2 of the 3 shoes that 96 axles need")
    board.take("uncouple")
    expect(board.panel).to_contain_text("Refused, and journalled")

    board.click(board.panel.get_by_role("button", name="Secure the wagons"))
    expect(board.panel.locator("[name=even_shoes]")).to_have_value("TO-4")
    board.walk()
    expect(board.track("1A")).to_contain_text("24 · secured 4/4")

    board.begin("Dispatch")
    board.take("choose", source="1A")
    expect(board.panel.locator(".against")).to_contain_text("The consist weighs 1,969.2 t; TEM2U may take 1,400 t")
    board.take("choose", count="16")
    board.walk(person="Kask")
    expect(board.track("1A")).to_contain_text("8 · secured 2/2")
    expect(board.page.locator("#alarms .danger")).to_have_count(0)
    site.manage("verify_journal")


def test_a_routine_reception_takes_at_most_25_presses_and_survives_a_restart(new_site, new_page):
    site = new_site()
    site.prepare()
    board = Board(new_page(), site.serve())
    announce(board)
    board.walk(until="stop", read_back="1A")
    expect(board.alarm("no_mail_server")).to_contain_text("nothing was sent")

    site.web.kill()
    site.serve()
    board.page.reload()
    for step in ("stop", "route", "arrival", "secure", "uncouple"):
        assert board.step == step
        board.enter()

    expect(board.track("1A")).to_contain_text("24 · secured 4/4")
    assert board.presses <= 25
