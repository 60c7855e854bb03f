"""A track that is free and fit, stopped shunting, securing, and the time to begin a route."""

from datetime import UTC, datetime, timedelta

import pytest
import time_machine

from operations.movements import values
from operations.shifts.sections import sheet_of
from operations.trains.timing import route_deadline
from tests.support.driver import against, cautions
from tests.support.trains import wagons


def test_a_track_must_suit_the_kind_and_the_direction(liiva):
    run = liiva.announce("232")
    assert liiva.stopped_by(run, train_track="3") == ["track_not_for_kind"]
    assert liiva.stopped_by(run, train_track="102") == ["track_not_for_kind"]
    assert liiva.stopped_by(run, train_track="I") == []
    freight = liiva.announce("3401", from_line="ulemiste", loaded_count=4)
    assert liiva.stopped_by(freight, train_track="11") == ["track_not_for_entry"]


def test_track_11_dispatches_even_trains_only(liiva):
    liiva.make_up("11", wagons(count=3))
    train = {"wagons_from": "11", "train_kind": "freight"}
    assert against(liiva.try_begin("dispatch", train="3401", **train)) == ["track_not_for_exit"]
    assert against(liiva.try_begin("dispatch", train="3402", to_line="ulemiste", **train)) == []


def test_only_a_train_that_calls_may_run_through_track_i(liiva):
    assert liiva.stopped_by(liiva.announce("232", protocol="through", to_line="tallinn"), train_track="I") == [
        "track_not_non_stop"
    ]
    calling = liiva.announce("234", protocol="through", to_line="tallinn", calls=True)
    assert liiva.stopped_by(calling, train_track="I") == []


def test_a_train_must_fit_the_tracks_capacity(liiva):
    run = liiva.announce("3402", loaded_count=35)
    assert liiva.stopped_by(run, train_track="5") == ["over_conventional_capacity"]
    assert liiva.stopped_by(run, train_track="4") == []


def test_a_unit_of_unknown_length_is_let_in_with_a_caution_and_a_long_one_is_refused(viljandi):
    assert viljandi.stopped_by(viljandi.announce("321", unit_length_m="181"), train_track="IA") == ["track_too_short"]
    outcome = viljandi.try_step(viljandi.announce("323"), train_track="IA")
    assert (against(outcome), cautions(outcome)) == ([], ["unit_length_unknown"])


def test_viljandis_long_trains_use_track_3(viljandi):
    run = viljandi.announce("3401", loaded_count=20, long_train=True)
    assert viljandi.stopped_by(run, train_track="I") == ["track_not_for_long"]
    assert viljandi.stopped_by(run, train_track="3") == []


def test_a_train_at_viljandis_platform_blocks_the_tracks_behind_it(viljandi):
    viljandi.receive("321", train_track="IA")
    run = viljandi.announce("323")
    assert viljandi.stopped_by(run, train_track="2") == ["track_occupied"]
    viljandi.send("322")
    assert viljandi.stopped_by(run, train_track="2") == []


def test_wagons_found_on_the_track_of_an_awaited_train_raise_an_alarm(viljandi):
    viljandi.announce("321", "arrival", train_track="2")
    assert viljandi.alarms() == []
    viljandi.stand("2", wagons(count=2))
    assert viljandi.alarms() == ["track_occupied"]


def test_shunting_stops_with_a_right_read_back_and_cannot_then_enter_the_throat(liiva):
    liiva.do("report_locomotive", locomotive="TEM2 1 (17 m)", track="4")
    move = liiva.walk(liiva.begin("shunting", track="5"), "permit")
    run = liiva.announce("231", "stop_shunting", from_line="tallinn")
    assert liiva.stopped_by(run, read_back="3") == ["read_back_wrong"]
    liiva.walk(run, "arrival")
    assert liiva.stopped_by(move) == ["train_route_set", "throat_in_use"]
    liiva.walk(run)
    assert liiva.stopped_by(move) == []


def test_viljandis_even_throat_works_beside_a_reception_once_its_switches_are_set_away(viljandi):
    viljandi.do("report_locomotive", locomotive="TEM2 1 (17 m)", track="12", side="even")
    move = viljandi.walk(viljandi.begin("shunting", track="9"), "permit")
    viljandi.announce("321", "arrival")
    assert viljandi.stopped_by(move) == ["switches_not_set_away"]
    viljandi.do("go_back", run=move, step="set_away")
    viljandi.step(move)
    assert viljandi.stopped_by(move) == []


def test_no_signal_opens_over_a_move_under_way_or_a_crew_that_was_not_stopped(liiva):
    run = liiva.announce("231", "signal", from_line="tallinn")
    liiva.do("report_locomotive", locomotive="TEM2 1 (17 m)", track="4")
    assert liiva.stopped_by(run) == ["shunting_not_stopped"]
    liiva.do("go_back", run=run, step="stop_shunting")
    liiva.walk(run)
    move = liiva.walk(liiva.begin("shunting", locomotive="TEM2 1", track="5", side="even"), "moved")
    second = liiva.announce("232", "stop_shunting")
    assert liiva.stopped_by(second) == ["throat_in_use"]
    liiva.walk(move)
    assert liiva.stopped_by(second) == []


def test_no_signal_opens_while_wagons_lack_their_wind_shoes(liiva):
    group = liiva.stand("4", wagons(count=3))
    run = liiva.announce("232", "signal")
    liiva.do("report_wind", toward="even", speed_ms=16)
    assert liiva.stopped_by(run) == ["wind_shoes_missing"]
    liiva.do("place_shoes", group=group, even_shoes="9 10")
    assert liiva.stopped_by(run) == []


def test_a_freight_train_is_secured_before_uncoupling_and_leaves_only_with_its_shoes_in_store(viljandi):
    run = viljandi.announce("3401", "secure", wagons=wagons(count=10), train_locomotive="TEM2 1 (17 m)")
    viljandi.step(run, odd_shoes="1", even_shoes="")
    assert viljandi.stopped_by(run) == ["short_of_shoes"]
    viljandi.do("go_back", run=run, step="secure")
    viljandi.walk(run)

    run = viljandi.send("3402", "shoes_off", train_kind="freight", wagons_from="3")
    viljandi.step(run, removed_shoes=["V-1"], shoes_kept=True)
    assert viljandi.stopped_by(run) == ["shoes_still_under", "shoes_on_locomotive"]
    viljandi.do("go_back", run=run, step="shoes_off")
    viljandi.step(run)
    viljandi.do("report_shoes", shoes="V-1", place="rack")
    viljandi.walk(run)
    assert viljandi.standing("3") == []
    assert viljandi.journal_faults() == []


def test_a_freight_train_that_stays_coupled_goes_on_without_shoes(liiva):
    liiva.receive("3402", loaded_count=12, goes_on=True)
    run = liiva.send("3402", "inspection", train_kind="freight", to_line="ulemiste")
    assert len(liiva.progress(run)[values.TAKEN]) == 12
    liiva.walk(run)
    assert liiva.standing("3") == []


def move_in_vohma_throat(viljandi):
    viljandi.do("report_locomotive", locomotive="TEM2 2 (17 m)", track="2")
    return viljandi.walk(viljandi.begin("shunting", locomotive="TEM2 2", track="I", side="odd"), "permit")


def test_viljandis_throat_is_held_until_a_freight_train_has_reached_vohma(viljandi):
    viljandi.make_up("3", wagons(count=3))
    run = viljandi.send("3402", "protect", train_kind="freight", wagons_from="3")
    move = move_in_vohma_throat(viljandi)
    assert viljandi.stopped_by(move) == ["throat_protects_line"]
    viljandi.do("cancel_protocol", run=run, reason="a slip")
    assert viljandi.stopped_by(move) == ["throat_protects_line"]
    viljandi.do("free_line", claim="vohma/3402", how="it has arrived whole", person="Kask")
    assert viljandi.stopped_by(move) == []


def test_a_passenger_train_needs_no_protection_behind_it_and_one_of_unknown_kind_does(viljandi):
    viljandi.receive("321")
    run = viljandi.send("322", "reached")
    move = move_in_vohma_throat(viljandi)
    found = viljandi.do("report_train_on_line", train="900", line="vohma", way="exit")
    assert viljandi.stopped_by(move) == ["throat_protects_line"]
    viljandi.do("correct_entry", entry=found.entry.number, reason="a slip")
    assert (viljandi.at(run), viljandi.stopped_by(move)) == ("reached", [])


def test_viljandis_even_throat_works_while_the_other_protects_a_freight_train(viljandi):
    viljandi.make_up("3", wagons(count=3))
    viljandi.send("3402", "reached", train_kind="freight", wagons_from="3")
    viljandi.do("report_locomotive", locomotive="TEM2 2 (17 m)", track="12", side="even")
    assert viljandi.stopped_by(viljandi.walk(viljandi.begin("shunting", track="9"), "permit")) == []


def minutes_ahead(officer, run):
    progress = officer.progress(run)
    return (progress[values.TIME] - route_deadline(progress).moment) / timedelta(minutes=1)


def test_liivas_route_times(liiva):
    liiva.receive("232")
    runs = [
        liiva.announce("231", from_line="tallinn"),
        liiva.announce("234"),
        liiva.send("232", "consent", to_line="tallinn"),
    ]
    assert [minutes_ahead(liiva, run) for run in runs] == [5, 5, 1]
    liiva.fail("interlocking")
    assert [minutes_ahead(liiva, run) for run in runs] == [19, 21, 19]


@pytest.mark.parametrize(
    ("month", "utc_hour", "travel", "expected"), [(6, 9, 0, 10), (6, 22, 0, 15), (1, 10, 0, 20), (1, 20, 25, 50)]
)
def test_viljandis_route_time_grows_with_winter_darkness_and_travel_only_in_a_failure(
    viljandi, month, utc_hour, travel, expected
):
    with time_machine.travel(datetime(2031, month, 15, utc_hour, tzinfo=UTC), tick=False):
        run = viljandi.announce("321")
        assert minutes_ahead(viljandi, run) == 10
        viljandi.fail("entry_signal", travel_min=travel)
        assert minutes_ahead(viljandi, run) == expected


def test_an_overdue_route_is_pointed_out_until_it_is_begun(viljandi):
    with time_machine.travel(datetime(2031, 6, 15, 9, tzinfo=UTC), tick=False) as clock:
        run = viljandi.announce("321", "route", time="12:20")
        assert "Begin the route for train 321" in viljandi.statuses()
        assert viljandi.alarms(danger_only=False) == []
        clock.shift(timedelta(minutes=11))
        assert viljandi.alarms(danger_only=False) == ["route_overdue"]
        viljandi.step(run)
        assert viljandi.alarms(danger_only=False) == []


def test_the_handover_sheet_lists_lines_trains_and_faults(viljandi):
    viljandi.receive("321")
    viljandi.fail("exit_signal", track="3", text="lamp out")
    sheet = {str(title): lines for title, lines in sheet_of(viljandi.yard)}
    assert sheet["Lines and trains"][1:] == ["Võhma: free", "Train 321 stands on track IA"]
    assert "exit signal, track 3. lamp out" in sheet["Failed equipment"][0]
