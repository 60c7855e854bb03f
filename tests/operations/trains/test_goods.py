"""Dangerous goods, unfit wagons, and shunting without radio."""

from datetime import UTC, datetime, timedelta

import pytest
import time_machine

from tests.support.driver import against
from tests.support.trains import Officer, wagons

PLAIN, OIL, EXPLOSIVE = {}, {"danger_class": "3"}, {"danger_class": "1.1"}
OUTBOUND = {"train_kind": "freight", "wagons_from": "3", "to_line": "ulemiste"}


def plan(officer, source, track, **more):
    return against(officer.try_begin("shunting", source=source, track=track, side="odd", **more))


@pytest.mark.parametrize(
    ("wagon", "code"), [(OIL, "track_not_for_dangerous"), ({"marks": "out_of_gauge"}, "track_not_for_gauge")]
)
def test_dangerous_and_oversize_loads_keep_to_their_tracks(liiva, wagon, code):
    run = liiva.announce("3402", wagons=wagons(PLAIN, wagon))
    assert liiva.stopped_by(run, train_track="4") == [code]
    assert liiva.stopped_by(run, train_track="3") == []


@pytest.mark.parametrize("flag", ["long_train", "heavy_train"])
def test_a_long_or_heavy_train_carries_no_dangerous_goods(liiva, flag):
    liiva.make_up("3", wagons(PLAIN, OIL))
    assert against(liiva.try_begin("dispatch", train="2", **OUTBOUND, **{flag: True})) == ["dangerous_in_long_train"]
    assert against(liiva.try_begin("dispatch", train="2", count=1, **OUTBOUND, **{flag: True})) == []
    coming = liiva.announce("3402", "consist", train_kind="freight")
    assert liiva.stopped_by(coming, wagons=wagons(OIL), **{flag: True}) == ["dangerous_in_long_train"]
    liiva.do("report_train_on_line", train="3402", line="kiisa", way="entry")
    assert liiva.stopped_by(coming, wagons=wagons(OIL), **{flag: True}) == []


def test_a_passenger_train_takes_no_dangerous_goods_and_three_freight_wagons_at_most(liiva):
    liiva.make_up("II", wagons(PLAIN, PLAIN, PLAIN, OIL))
    train = {"train": "2", "train_kind": "passenger", "wagons_from": "II", "to_line": "tallinn"}
    refused = against(liiva.try_begin("dispatch", **train))
    assert refused == ["dangerous_in_passenger_train", "freight_in_passenger_train"]
    assert against(liiva.try_begin("dispatch", count=3, **train)) == []


def test_dangerous_wagons_leave_thirty_minutes_after_the_notice_and_with_la61(liiva):
    with time_machine.travel(datetime(2031, 6, 15, 9, tzinfo=UTC), tick=False) as clock:
        liiva.make_up("3", wagons(PLAIN, OIL))
        run = liiva.send("3402", "signal", **OUTBOUND)
        assert "Print paper no. 1" in liiva.statuses()
        clock.shift(timedelta(minutes=29))
        assert liiva.stopped_by(run) == ["danger_notice_too_recent"]
        clock.shift(timedelta(minutes=1))
        assert liiva.stopped_by(run) == []


def test_dangerous_wagons_that_only_call_need_no_notice(liiva):
    liiva.receive("3402", wagons=wagons(OIL, OIL), goes_on=True)
    liiva.send("3402", train_kind="freight", to_line="ulemiste")
    assert liiva.standing("3") == []


@pytest.mark.parametrize(
    ("station", "wagon", "barriers"),
    [
        ("liiva", OIL, 3),
        ("viljandi", EXPLOSIVE, 3),
        ("viljandi", OIL, 0),
        ("viljandi", {**OIL, "marks": "leaking"}, 4),
    ],
)
def test_each_act_has_its_own_barrier_wagons(db, station, wagon, barriers):
    officer = Officer.at_station(station)
    officer.make_up("3", wagons(*[PLAIN] * barriers, wagon))
    officer.stand("I", wagons(*[PLAIN] * max(barriers - 1, 0), wagon))
    if barriers:
        assert plan(officer, "I", "3", keep_coupled=True) == ["barrier_missing"]
    assert plan(officer, "3", "I", keep_coupled=True) == []


def test_class_1_shares_neither_a_track_nor_the_time_of_shunting(viljandi):
    viljandi.stand("I", wagons(OIL))
    viljandi.make_up("3", wagons(PLAIN, PLAIN, PLAIN, EXPLOSIVE))
    assert plan(viljandi, "3", "I") == ["classes_together"]
    assert plan(viljandi, "3", "2") == []
    viljandi.do("report_locomotive", locomotive="TEM2 2 (17 m)", track="I")
    assert plan(viljandi, "I", "IA", locomotive="TEM2 2") == ["classes_shunted_at_once"]
    assert viljandi.alarms() == []
    viljandi.stand("I", wagons(EXPLOSIVE))
    assert viljandi.alarms() == ["classes_together"]


def test_a_faulty_dangerous_wagon_goes_to_liivas_track_5_while_the_station_stands(liiva):
    liiva.make_up("3", wagons(PLAIN, PLAIN, PLAIN, PLAIN, OIL))
    liiva.do("report_wagon_defect", wagon=liiva.standing("3")[0][-1], defects=["leaking"])
    assert liiva.alarms() == ["faulty_wagon_misplaced"]
    assert plan(liiva, "3", "4") == ["faulty_wagon_misplaced"]
    move = liiva.walk(liiva.begin("shunting", source="3", track="5"), "moved")
    assert liiva.stopped_by(liiva.announce("232", "stop_shunting")) == ["throat_in_use"]
    liiva.walk(move)
    assert liiva.alarms() == []


def test_a_wagon_found_dangerous_after_the_plan_is_not_moved_without_a_warning(viljandi):
    listed = wagons(PLAIN)
    viljandi.make_up("3", listed, side="even")
    move = viljandi.walk(viljandi.begin("shunting", source="3", track="9"), "permit")
    number = viljandi.standing("3")[0][0]
    viljandi.do("identify_wagons", group=viljandi.group("3"), wagons=f"number;load_t;danger_class\n{number};50;3")
    assert viljandi.stopped_by(move) == ["crew_not_warned"]


def test_an_excluded_wagon_holds_the_train_until_it_is_put_right(liiva):
    liiva.make_up("3", wagons(PLAIN, PLAIN))
    wagon = liiva.standing("3")[0][1]
    run = liiva.send("3402", "signal", **OUTBOUND)
    liiva.do("report_wagon_defect", wagon=wagon, defects=["overloaded", "wheels_soiled"])
    [finding] = liiva.try_step(run).findings
    assert (finding.code, finding.clause) == ("wagon_excluded", "TKE §42(3)")
    assert "loaded past its capacity, residue on the wheel treads" in finding.message
    liiva.do("repair_wagon", wagon=wagon, confirmed_by="Saar")
    assert liiva.stopped_by(run) == []


def test_a_newer_wagon_list_does_not_mend_a_leak(liiva):
    listed = wagons(OIL)
    group = liiva.stand("3", listed)
    liiva.do("report_wagon_defect", wagon=liiva.standing("3")[0][0], defects=["leaking"])
    liiva.do("identify_wagons", group=group, wagons=listed)
    assert liiva.alarms() == ["faulty_wagon_misplaced"]


def test_a_load_out_of_gauge_leaves_only_with_its_instructions(liiva):
    liiva.make_up("3", wagons({"marks": "out_of_gauge"}))
    assert against(liiva.try_begin("dispatch", train="2", **OUTBOUND)) == ["approval_missing"]
    liiva.do("approve_loads", wagons=liiva.standing("3")[0][0], document="Telegram 4")
    assert against(liiva.try_begin("dispatch", train="2", **OUTBOUND)) == []


def test_a_wagon_with_people_is_not_the_last(liiva):
    liiva.make_up("3", wagons(PLAIN, {"marks": "people"}, PLAIN))
    assert against(liiva.try_begin("dispatch", train="2", count=2, **OUTBOUND)) == ["people_unprotected"]
    assert against(liiva.try_begin("dispatch", train="2", **OUTBOUND)) == []


@pytest.mark.parametrize(("track", "limit"), [("4", 10), ("11", 5)])
def test_without_radio_liiva_shunts_ten_wagons_and_five_on_a_siding(liiva, track, limit):
    liiva.make_up("3", wagons(count=11))
    liiva.fail("shunting_radio")
    assert plan(liiva, "3", track, count=limit + 1) == ["too_long_without_radio"]
    liiva.walk(liiva.begin("shunting", source="3", track=track, count=limit))
    assert len(liiva.standing(track)[0]) == limit


def test_when_the_radio_fails_at_viljandi_hand_signals_are_agreed_first(viljandi):
    viljandi.make_up("3", wagons(count=12), side="even")
    move = viljandi.walk(viljandi.begin("shunting", source="3", track="9"), "permit")
    viljandi.fail("shunting_radio")
    assert viljandi.stopped_by(move) == ["hand_signals_unagreed"]
    viljandi.do("go_back", run=move, step="hand_signals")
    viljandi.step(move)
    assert "kuni 15 km/h" in viljandi.step(move).data["phrase"]


@pytest.mark.parametrize(("station", "railway"), [("liiva", "silikaat"), ("viljandi", "depot")])
def test_wagons_go_to_a_siding_and_come_back(db, station, railway):
    officer, listed = Officer.at_station(station), wagons(count=4)
    officer.make_up("3", listed, side="even")
    officer.walk(officer.begin("to_siding", source="3", railway=railway))
    assert officer.standing("3") == []
    back = officer.begin("from_siding", railway=railway, locomotives="TEM2 1 (17 m)", wagons=listed)
    officer.walk(back, reception_track="3")
    assert len(officer.standing("3")[0]) == 4
    assert officer.alarms() == []
