"""A signal or an authority that is out holds its route."""

import pytest

from stations.input_errors import InputError
from stations.records import Hold
from tests.support.driver import against


def held(officer):
    return {hold.key for hold in officer.yard.all(Hold)}


def lacking(officer, run, **given):
    with pytest.raises(InputError) as raised:
        officer.do("take_back_clearance", run=run, **given)
    return list(raised.value.errors)


@pytest.mark.parametrize("step", ["shown", "arrival"])
def test_a_cancelled_route_is_held_until_its_signal_is_reported_closed(liiva, step):
    liiva.do("report_locomotive", locomotive="TEM2 1 (17 m)", track="4")
    move = liiva.walk(liiva.begin("shunting", track="5"), "permit")
    run = liiva.announce("231", step, from_line="tallinn", train_track="II")
    liiva.do("cancel_protocol", run=run, reason="it waits outside")
    assert liiva.alarms() == ["clearance_out"]
    assert liiva.stopped_by(move) == ["train_route_set", "throat_in_use"]
    opposing = liiva.announce("232")
    assert liiva.stopped_by(opposing, train_track="II") == ["track_reserved"]
    assert lacking(liiva, run, driver="Saar") == ["signals_closed"]

    liiva.do("take_back_clearance", run=run, signals_closed=True)
    assert liiva.at(run) is None
    assert liiva.stopped_by(opposing, train_track="II") == []
    assert liiva.stopped_by(move) == []
    assert liiva.journal_faults() == []


@pytest.mark.parametrize(("authority", "needed"), [("order", ["driver"]), ("calling_on", ["signals_closed", "driver"])])
def test_a_cancelled_route_is_held_until_the_driver_gives_up_the_authority(viljandi, authority, needed):
    run = viljandi.announce("321", "arrival", signals_shown="entry", entry_authority=authority)
    for _attempt in range(2):
        viljandi.do("cancel_protocol", run=run, reason="a slip")
        assert held(viljandi) == {"track/IA", "throat/odd/"}
    assert lacking(viljandi, run) == needed
    viljandi.do("take_back_clearance", run=run, driver="Saar", signals_closed=True)
    assert held(viljandi) == set()


def test_a_cancelled_dispatch_keeps_its_locomotive_while_the_exit_signal_is_open(viljandi):
    viljandi.receive("321")
    run = viljandi.send("322", "departure")
    viljandi.do("cancel_protocol", run=run, reason="a slip")
    move = {"locomotive": "Rong 321", "track": "I"}
    assert "locomotive_busy" in against(viljandi.try_begin("shunting", **move))
    viljandi.do("take_back_clearance", run=run, signals_closed=True)
    assert against(viljandi.try_begin("shunting", **move)) == []


@pytest.mark.parametrize("step", ["signal", "entry_authority"])
def test_cancelling_frees_at_once_a_route_whose_signal_never_opened(viljandi, step):
    viljandi.do("cancel_protocol", run=viljandi.announce("321", step, signals_shown="entry"), reason="a slip")
    assert held(viljandi) == set()


def test_a_train_that_comes_on_a_cancelled_route_is_recorded(viljandi):
    run = viljandi.announce("321", "arrival")
    viljandi.do("cancel_protocol", run=run, reason="too late")
    viljandi.walk(run)
    assert (viljandi.alarms(), held(viljandi)) == ([], set())
    assert "Train 321 stands on track IA" in viljandi.statuses()


def test_a_cancelled_protocol_gives_no_more_unless_the_cancellation_is_struck_out(liiva):
    run = liiva.announce("231", "exit_authority", "through", from_line="tallinn", signals_shown="exit")
    cancelled = liiva.do("cancel_protocol", run=run, reason="a slip")
    assert liiva.stopped_by(run) == ["clearance_out"]
    liiva.do("correct_entry", entry=cancelled.entry.number, reason="the wrong protocol")
    assert liiva.stopped_by(run) == []


def test_a_train_gets_another_track_or_number_only_once_its_signal_is_taken_back(liiva):
    run = liiva.announce("232", "arrival", train_track="II")
    for step in ("route", "accept"):
        liiva.do("go_back", run=run, step=step)
    assert liiva.stopped_by(run, train_track="I") == ["clearance_out"]
    liiva.do("go_back", run=run, step="announce")
    assert liiva.stopped_by(run, train="234") == ["clearance_out"]
    liiva.step(run)
    liiva.do("take_back_clearance", run=run, signals_closed=True)
    assert liiva.stopped_by(run, train_track="I") == []


def test_a_signal_taken_back_leaves_the_route_held_and_to_be_set_anew(liiva):
    run = liiva.announce("232", "arrival", train_track="II")
    liiva.do("take_back_clearance", run=run, signals_closed=True)
    assert (liiva.at(run), held(liiva)) == ("route", {"track/II", "throat/even/"})
