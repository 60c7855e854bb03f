"""What Liiva 25.23 has a driver told: a side track, an unplanned stop, and a wait at a signal."""

from datetime import UTC, datetime, timedelta

import pytest
import time_machine

from stations.desk import COMMANDS
from tests.support.driver import live_station
from tests.support.trains import Officer


def reminded(officer):
    return "wait_untold" in officer.alarms(danger_only=False)


def steps_taken(officer, run):
    return [officer.step(run).data["step"] for _step in iter(lambda: officer.at(run), None)]


@pytest.mark.parametrize(("track", "told"), [("II", False), ("3", True)])
def test_a_driver_is_told_of_passing_by_a_side_track(liiva, track, told):
    run = liiva.announce("3402", "left", "through", to_line="ulemiste", loaded_count=4, train_track=track)
    assert ("side_track" in steps_taken(liiva, run)) == told


@pytest.mark.parametrize("way", [{"protocol": "reception"}, {"protocol": "through", "to_line": "tallinn"}])
def test_a_driver_reads_back_an_unplanned_stop_even_on_the_main_track(liiva, way):
    run = liiva.announce("232", "tell_of_stop", train_track="II", unplanned_stop=True, **way)
    assert liiva.stopped_by(run, read_back="I") == ["read_back_wrong"]
    assert liiva.stopped_by(run, read_back="II") == []


def test_a_timetabled_stop_needs_no_word_to_the_driver(liiva):
    assert "tell_of_stop" not in steps_taken(liiva, liiva.announce("232"))


def test_a_through_train_that_is_stopped_has_to_fit_its_track(liiva):
    run = liiva.announce("232", "accept", "through", to_line="tallinn", unit_length_m="701", unplanned_stop=True)
    assert liiva.stopped_by(run, train_track="II") == ["track_too_short"]


def test_the_board_asks_to_tell_a_driver_whose_route_is_late(liiva):
    with time_machine.travel(datetime(2031, 6, 15, 9, tzinfo=UTC), tick=False) as clock:
        run = liiva.announce("232", "route", time="12:10")
        clock.shift(timedelta(minutes=5))
        assert not reminded(liiva)
        clock.shift(timedelta(minutes=1))
        assert reminded(liiva)
        assert "Rong 232: sissesõidufoor jääb" in COMMANDS["tell_of_wait"].about(liiva.yard, {"run": run})[0]
        liiva.do("tell_of_wait", run=run, driver="Saar")
        assert not reminded(liiva)


def test_the_board_asks_to_tell_a_driver_held_by_an_opposing_train_or_a_failed_signal(liiva):
    first = liiva.announce("231", "arrival", from_line="tallinn")
    second = liiva.announce("232", "route")
    assert reminded(liiva)
    liiva.walk(first)
    assert not reminded(liiva)
    liiva.fail("entry_signal")
    assert reminded(liiva)
    liiva.walk(second, "arrival")
    assert not reminded(liiva)
    assert liiva.refused("tell_of_wait", run=second, driver="Saar") == ["no_wait"]


def test_a_train_held_past_its_departure_is_told_at_liiva_and_not_at_viljandi(db):
    with time_machine.travel(datetime(2031, 6, 15, 9, tzinfo=UTC), tick=False) as clock:
        liiva, viljandi = (Officer(live_station(name, name)) for name in ("liiva", "viljandi"))
        for officer, leaving in ((liiva, "231"), (viljandi, "232")):
            officer.receive("231", from_line=officer.yard.book.trains.lines[0].id)
            officer.send(leaving, "consent", time="12:10")
        assert not reminded(liiva)
        clock.shift(timedelta(minutes=11))
        assert (reminded(liiva), reminded(viljandi)) == (True, False)
