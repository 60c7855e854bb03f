from datetime import UTC, datetime, timedelta

import pytest
import time_machine
from django.utils.html import strip_tags

from tests.support.trains import wagons


@pytest.fixture
def read(client):
    def page(officer, path, status=200, **query):
        client.force_login(officer.membership.user)
        response = client.get(f"/s/live/books/{path}/", query)
        assert response.status_code == status
        return " ".join(strip_tags(response.content.decode().replace("</t", " </t")).split())

    return page


def test_the_register_has_one_row_for_a_train_even_across_midnight(liiva, read):
    with time_machine.travel(datetime(2031, 6, 15, 20, 50, tzinfo=UTC), tick=False) as clock:
        run = liiva.announce("231", "passed", "through", from_line="tallinn")
        clock.shift(timedelta(minutes=15))
        liiva.walk(run)
        row = (
            "231passenger train II Tallinn-Väike 15.06 23:50 15.06 23:50 00:05 00:05 Kiisa 15.06 23:50 Kask 00:05 00:05"
        )
        assert row in read(liiva, "trains")
        assert "No trains on these days" in read(liiva, "trains", first="2031-06-14")


def test_a_struck_out_time_stays_in_the_register_and_a_refusal_is_not_in_it(viljandi, client, read):
    run = viljandi.announce("321", "arrival")
    viljandi.try_step(viljandi.announce("323"), train_track="IA")
    viljandi.do("correct_entry", entry=viljandi.step(run).entry.number, reason="pressed early")
    assert "323" not in read(viljandi, "trains")
    assert client.get("/s/live/books/trains/").content.decode().count("<del>") == 1


def test_orders_given_and_received_are_booked_and_text_stays_text(viljandi, client, read):
    viljandi.do("record_order", number="44", person="Mets", text="<b>Close</b> the line")
    viljandi.do("give_order", person="Kask", text="Wait")
    viljandi.receive("321", signals_shown="entry")
    text = read(viljandi, "orders")
    assert "Order received &lt;b&gt;Close&lt;/b&gt; the line Mets mari" in text
    assert "Numbered order by radio 321 Käsk 2," in text
    assert "Entry signal at danger: Numbered order by radio" in read(viljandi, "trains")


def test_la61_carries_what_the_act_asks_for(liiva, client, read):
    liiva.make_up("3", wagons({}, {}, {}, {"danger_class": "8"}))
    wagon = liiva.standing("3")[0][-1]
    liiva.walk(liiva.begin("shunting", source="3", track="4"), "couple", brake_use="cut out")
    book = read(liiva, "orders")
    assert f"Wagon {wagon}: class 8, place 4 from the locomotive, barrier wagons: 3" in book
    assert "Use of the brakes: cut out" in book and "To be left on track 4" in book
    paper = read(liiva, "orders/1")
    assert "LA-61" in paper and wagon in paper and "Tamm" in paper
    read(liiva, "orders/2", status=404)


def test_a_withdrawn_paper_is_booked_and_no_longer_prints_as_valid(viljandi, read):
    viljandi.fail("entry_signal")
    run = viljandi.announce("321", "arrival", entry_authority="written")
    assert "TÜHISTATUD" not in read(viljandi, "orders/1")
    viljandi.do("take_back_clearance", run=run, driver="Saar")
    assert "TÜHISTATUD" in read(viljandi, "orders/1")
    assert "Print paper no. 1" not in viljandi.statuses()
    assert "Withdrawal 321 The authority to pass the entry signal is withdrawn. mari Saar" in read(viljandi, "orders")
    assert "Train 321 is held at the entry signal" in read(viljandi, "trains")


def test_the_fault_book_holds_faults_repairs_and_switch_defects(viljandi, read):
    viljandi.fail("track_circuit", track="3", text="shows occupied", told_to="Saar")
    viljandi.do("report_switch_fault", switch="10", defect="gap")
    assert "Not yet repaired" in read(viljandi, "faults")
    viljandi.do("tell_of_fault", fault="1", told_to="Oja")
    viljandi.do("repair_equipment", fault="1", confirmed_by="Lepp", text="bond replaced")
    text = read(viljandi, "faults")
    assert "Not yet repaired" not in text
    for words in ("LA-46", "shows occupied Saar", "Oja", "bond replaced Lepp", "Switch 10 has a fault"):
        assert words in text


@pytest.mark.parametrize(
    "query", [{"first": "soon"}, {"first": "2031-02-01", "last": "2031-01-01"}, {"last": "9999-12-31"}]
)
def test_a_bad_period_is_explained(liiva, read, query):
    text = read(liiva, "trains", status=400, **query)
    assert "Enter a valid date" in text or "Choose up to 62 days" in text


def test_a_station_without_trains_has_no_books(signed_in):
    assert signed_in.get("/s/live/books/trains/").status_code == 404
