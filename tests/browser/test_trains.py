import pytest
from playwright.sync_api import expect

from tests.support.axe import serious_faults
from tests.support.board import Board

TYPED = {"read_back": "II", "person": "Tamm", "neighbour": "Kask", "seen_complete": True}


@pytest.fixture
def open_board(new_site, new_page):
    def board_at(station):
        site = new_site()
        site.prepare(f"member(live_station({station!r}, {station!r}), 'mari')")
        return Board(new_page(), site.serve(), slug=station), site

    return board_at


def test_trains_run_through_liiva_normally_and_past_a_failed_signal(open_board):
    board, site = open_board("liiva")
    alarms = board.page.locator("#alarms")
    board.begin("Running through")
    board.take("announce", train="231", from_line="tallinn")
    expect(alarms.locator("[data-countdown]")).to_have_count(1)
    board.walk(until="reached", **TYPED)
    expect(alarms).to_contain_text("Kiisa: train 231 is on its way there")
    board.walk()
    assert board.presses <= 14

    board.begin("Running through")
    board.take("announce", train="232", to_line="ulemiste")
    board.walk(until="entry_authority", signals_shown="entry", **TYPED)
    expect(board.alarm("equipment_failed")).to_contain_text("entry signal, Kiisa line")
    expect(board.panel).to_contain_text("Rong 232: möödu keelavast sissesõidufoorist ja sõida Liiva jaama teele II")
    board.take("entry_authority", read_back="3", person="Saar")
    expect(board.panel).to_contain_text("The crew read back track 3; it is track II")
    board.fill(read_back="II")
    board.confirm()
    board.walk(**TYPED)
    expect(alarms).to_contain_text("Ülemiste: free")

    board.page.get_by_role("link", name="Books").click()
    expect(board.page.get_by_role("row", name="232")).to_contain_text("Entry signal at danger")
    assert serious_faults(board.page) == []
    board.page.get_by_role("link", name="Numbered orders").click()
    expect(board.page.get_by_role("row", name="Käsk 1")).to_contain_text("Saar")
    board.page.emulate_media(color_scheme="dark")
    assert serious_faults(board.page) == []
    site.manage("verify_journal")


def test_a_unit_turns_round_at_viljandi_normally_and_with_failed_signals(open_board):
    board, site = open_board("viljandi")
    typed = TYPED | {"read_back": "IA"}
    for arriving, leaving, entry, exit_signal in (("321", "322", "open", "open"), ("323", "324", "entry", "exit")):
        board.begin("Reception")
        board.take("announce", train=arriving)
        board.walk(signals_shown=entry, entry_authority="calling_on", **typed)
        expect(board.track("IA")).to_contain_text(f"Rong {arriving}")

        board.click(board.page.get_by_role("link", name=f"Train {arriving} stands on track IA"))
        board.take("choose", train=leaving)
        board.walk(until="departure", signals_shown=exit_signal, exit_authority="RL-7", **typed)
        if exit_signal == "open":
            board.walk()
            expect(board.page.locator("#alarms")).to_contain_text("Võhma: free")

    board.page.get_by_role("link", name="Print paper no. 1").click()
    expect(board.page.locator(".paper")).to_contain_text("Sõiduluba RL-7")
    expect(board.page.locator(".paper")).to_contain_text("Rong 324 tohib väljuda teelt IA")
    assert serious_faults(board.page) == []
    board.page.go_back()
    board.walk()
    expect(board.track("IA")).not_to_contain_text("Train")
    site.manage("verify_journal")


def test_a_cancelled_route_is_taken_back_and_a_signal_passed_at_danger_is_reported(open_board):
    board, site = open_board("viljandi")
    board.begin("Reception")
    board.take("announce", train="321")
    board.walk(until="arrival")
    board.click(board.panel.get_by_role("link", name="Cancel the protocol"))
    board.fill(reason="A lorry is on the crossing")
    board.confirm()
    expect(board.alarm("clearance_out")).to_contain_text("Train 321 may still move")
    board.click(board.alarm("clearance_out").get_by_role("link", name="Take back"))
    board.fill(signals_closed=True)
    board.confirm()
    expect(board.alarm("clearance_out")).to_have_count(0)

    board.menu("Trains", "Record a signal passed at danger")
    board.fill(train="321", line="vohma", way="entry", whereabouts="ran_on", track="IA", train_kind="passenger")
    assert serious_faults(board.page) == []
    board.confirm()
    expect(board.alarm("signal_overrun")).to_contain_text("Train 321 has passed the entry signal at danger")
    expect(board.track("IA")).to_contain_text("Rong 321")
    board.walk(tail_seen="2401", tail_sent="2401", person="Saar")
    board.click(board.alarm("signal_overrun").get_by_role("link", name="Resume traffic"))
    board.fill(how="Walked", person="Mets")
    board.confirm()
    expect(board.page.locator("#alarms")).to_contain_text("No alarms")
    site.manage("verify_journal")
