"""Working trains when equipment has failed."""

import pytest

from stations.desk import COMMANDS
from stations.input_errors import InputError
from stations.records import SwitchState
from tests.support.driver import cautions


def test_a_signal_that_stays_at_danger_is_booked_and_passed_by_a_numbered_order(viljandi):
    run = viljandi.announce("321", "entry_authority", signals_shown="entry")
    assert viljandi.alarms(danger_only=False) == ["equipment_failed"]
    assert viljandi.stopped_by(run, read_back="3") == ["read_back_wrong"]
    phrase = viljandi.step(run).data["phrase"]
    assert phrase.startswith("Käsk 1, ")
    assert "sissesõidufoorist A ja sõida Viljandi jaama teele IA" in phrase
    assert viljandi.alarms() == []
    viljandi.walk(run)
    # The next train is not offered the signal, and its order takes the next number.
    second = viljandi.announce("3401", "route", loaded_count=2)
    viljandi.step(second)
    assert viljandi.step(second).data["phrase"].startswith("Käsk 2, ")


def test_a_repaired_signal_is_used_again(viljandi):
    viljandi.fail("entry_signal")
    viljandi.do("repair_equipment", fault="1", confirmed_by="Saar")
    run = viljandi.announce("321", "shown")
    viljandi.step(run)
    assert viljandi.at(run) == "arrival"


def test_a_signal_that_fails_before_it_is_opened_is_refused_and_afterwards_raises_an_alarm(viljandi):
    run = viljandi.announce("321", "signal")
    viljandi.fail("entry_signal")
    assert viljandi.stopped_by(run) == ["signal_failed"]
    viljandi.do("repair_equipment", fault="1", confirmed_by="Saar")
    viljandi.walk(run, "arrival")
    viljandi.fail("entry_signal")
    assert viljandi.alarms() == ["signal_failed"]
    viljandi.do("go_back", run=run, step="route")
    assert "route_was_given" in cautions(viljandi.step(run))
    assert viljandi.at(run) == "entry_authority"


def test_a_fault_elsewhere_leaves_the_signal_in_use(liiva):
    liiva.fail("entry_signal", line="tallinn")
    liiva.fail("track_circuit", track="5")
    run = liiva.announce("232", "route")
    liiva.step(run)
    assert liiva.at(run) == "signal"


def test_rl7_is_for_a_working_block_and_rl8_for_telephone_working(viljandi):
    viljandi.receive("321")
    viljandi.fail("exit_signal")
    run = viljandi.send("322", "exit_authority")
    assert viljandi.stopped_by(run, exit_authority="RL-8") == ["authority_for_telephone"]
    assert viljandi.stopped_by(run, exit_authority="calling_on") == ["authority_unknown"]
    viljandi.fail("block")
    assert viljandi.stopped_by(run, exit_authority="RL-7") == ["authority_needs_block"]
    assert viljandi.stopped_by(run, exit_authority="RL-8") == []
    assert "Print paper no. 1" in viljandi.statuses()


def test_without_the_train_radio_no_order_is_given_by_it(viljandi):
    viljandi.fail("entry_signal")
    viljandi.fail("train_radio")
    run = viljandi.announce("321", "entry_authority")
    assert viljandi.stopped_by(run, entry_authority="order") == ["radio_failed"]
    assert viljandi.stopped_by(run, entry_authority="calling_on") == []


def test_an_authority_needs_all_that_a_signal_needs(viljandi):
    viljandi.fail("entry_signal")
    run = viljandi.announce("321", "entry_authority")
    viljandi.do("report_shoes", shoes="V-3", place="track", track="IA")
    assert viljandi.stopped_by(run) == ["shoe_on_track"]


def test_a_failed_track_circuit_needs_a_check_on_the_ground(liiva):
    liiva.fail("entry_signal")
    run = liiva.announce("232", "entry_authority")
    liiva.fail("track_circuit", track="II")
    assert liiva.stopped_by(run) == ["ground_unchecked"]
    liiva.do("go_back", run=run, step="route")
    liiva.walk(run, "ground")
    liiva.step(run)
    assert liiva.stopped_by(run) == []


def test_a_failed_switch_is_cranked_and_padlocked_for_each_route(liiva):
    liiva.fail("switch_drive", switch="36")
    run = liiva.announce("232", "entry_authority", train_track="II")
    assert (liiva.yard.get(SwitchState, "36").position, liiva.yard.get(SwitchState, "36").padlocked) == ("II", True)
    liiva.do("report_switch", switch="36", position="II", padlocked=False)
    assert liiva.stopped_by(run) == ["switch_not_padlocked"]
    liiva.do("report_switch", switch="36", position="II", padlocked=True)
    liiva.walk(run)
    liiva.receive("234", train_track="I")
    assert liiva.yard.get(SwitchState, "36").position == "I"


def test_a_through_train_gets_an_authority_for_the_one_signal_that_failed(liiva):
    run = liiva.announce("231", "exit_authority", "through", from_line="tallinn", signals_shown="exit")
    assert "suund Kiisa" in liiva.step(run).data["phrase"]
    assert liiva.at(run) == "passed"
    assert liiva.alarms() == []


def test_a_switch_fault_needs_its_switch(liiva):
    with pytest.raises(InputError) as raised:
        liiva.fail("switch_drive", track="II")
    assert {*raised.value.errors} == {"switch", "track"}


WORK = {"train_kind": "work", "train_track": "3", "unit_length_m": "17"}


def test_a_work_train_follows_another_onto_its_track_by_order(viljandi):
    first = viljandi.announce("8001", "draw_up", loaded_count=20, more_follow=True, **WORK)
    assert "manöövrifoorini M4" in viljandi.step(first).data["phrase"]
    viljandi.walk(first)
    assert viljandi.stopped_by(viljandi.announce("3401", loaded_count=2), train_track="3") == ["track_occupied"]
    too_long = viljandi.announce("8005", loaded_count=20, **WORK)
    assert viljandi.stopped_by(too_long, train_track="3") == ["track_too_short"]
    unmeasured = viljandi.announce("8007", train_kind="work", loaded_count=2)
    assert viljandi.stopped_by(unmeasured, train_track="3") == ["room_unknown"]

    second = viljandi.announce("8003", "occupied_track", loaded_count=5, **WORK)
    phrase = viljandi.step(second).data["phrase"]
    assert phrase.startswith("Käsk 1") and "pöörme 1 piirdetulba" in phrase and "20 km/h" in phrase
    assert viljandi.alarms() == []
    viljandi.walk(second)
    assert [len(group) for group in viljandi.standing("3")] == [5, 20]


def test_liiva_takes_no_work_train_onto_an_occupied_track(liiva):
    liiva.receive("8002", loaded_count=2, **WORK)
    assert liiva.stopped_by(liiva.announce("8004", loaded_count=2, **WORK), train_track="3") == ["track_occupied"]


def test_under_local_control_each_train_is_agreed_and_the_station_officer_signs(viljandi):
    order = {"number": "12", "person": "Mets"}
    assert viljandi.refused("return_control", **order) == ["control_unchanged"]
    viljandi.do("take_local_control", officer="Mari", **order)
    run = viljandi.announce("321", "agree")
    viljandi.step(run)
    assert "Jaamakorraldaja mari" in viljandi.step(run).data["phrase"]
    assert cautions(viljandi.do("return_control", **order)) == ["train_under_way"]
    assert "Control: the traffic centre at Türi" in viljandi.statuses()


def test_a_station_without_a_centre_has_no_control_to_pass(liiva):
    assert not COMMANDS["take_local_control"].offered(liiva.yard.book)
