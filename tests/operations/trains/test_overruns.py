"""A signal passed at danger without authority."""

import pytest

from operations.trains.books import register
from stations.input_errors import InputError
from stations.records import Hold
from tests.support.driver import cautions
from tests.support.trains import wagons

ENGINE = "TEM2 1 (17 m)"


def overrun(officer, train, line, way, whereabouts="ran_on", **more):
    return officer.do("report_overrun", train=train, line=line, way=way, whereabouts=whereabouts, **more)


def resume(officer, train):
    return officer.refused("resume_traffic", train=train, how="walked", person="Mets")


def test_a_train_that_runs_in_stands_on_its_track_unproven_and_its_protocol_goes_on(viljandi):
    run = viljandi.announce("3401", "route", loaded_count=6, train_track="3")
    overrun(viljandi, "3401", "vohma", "entry", track="I")
    assert [len(group) for group in viljandi.standing("I")] == [6]
    assert viljandi.alarms() == ["signal_overrun", "train_unproven"]
    assert [hold.key for hold in viljandi.yard.all(Hold)] == ["track/I"]
    viljandi.walk(run, tail_seen="7", tail_sent="7")
    assert viljandi.alarms() == ["signal_overrun"]
    assert (resume(viljandi, "3401"), viljandi.alarms()) == ([], [])

    [row] = register(viljandi.station, viljandi.yard.now.replace(year=2000), viljandi.yard.now)
    assert row.remarks[0].sentence == "train 3401 passed the entry signal at danger, Võhma line"
    assert viljandi.journal_faults() == []


@pytest.mark.parametrize(("station", "line", "tracks"), [("liiva", "kiisa", "45"), ("viljandi", "vohma", "79")])
def test_no_shunting_is_permitted_until_traffic_resumes(request, station, line, tracks):
    officer = request.getfixturevalue(station)
    officer.do("report_locomotive", locomotive=ENGINE, track=tracks[0], side="even")
    move = officer.walk(officer.begin("shunting", track=tracks[1], side="even"), "permit")
    overrun(officer, "900", line, "exit", "recorded")
    assert officer.stopped_by(move) == ["signal_overrun"]
    resume(officer, "900")
    assert officer.stopped_by(move) == []


def test_a_train_that_stops_past_the_signal_comes_in_by_authority_while_others_wait(liiva):
    stopped = liiva.announce("232", "left")
    other = liiva.announce("231", "signal", from_line="tallinn")
    overrun(liiva, "232", "kiisa", "entry", "stopped")
    assert "Kiisa: train 232 is coming" in liiva.statuses()
    assert liiva.stopped_by(other) == ["signal_overrun"]
    liiva.walk(stopped, "entry_authority")
    liiva.walk(stopped)
    resume(liiva, "232")
    assert liiva.stopped_by(other) == []


def test_an_unannounced_train_gets_a_protocol_and_leaves_another_trains_hold_alone(liiva):
    awaited = liiva.announce("231", "arrival", from_line="tallinn", train_track="II")
    with pytest.raises(InputError, match="track"):
        overrun(liiva, "3402", "kiisa", "entry")
    outcome = overrun(liiva, "3402", "kiisa", "entry", track="II")
    assert cautions(outcome) == ["train_not_on_record"]
    assert liiva.at(outcome.data["run"]) == "tail"
    assert "Train 3402 stands on track II" in liiva.statuses()
    assert liiva.yard.get(Hold, "track/II").run == awaited


def test_a_train_that_leaves_with_no_protocol_takes_its_wagons_and_meets_the_one_accepted(viljandi):
    viljandi.receive("3401", loaded_count=4, goes_on=True)
    viljandi.announce("321", "left")
    overrun(viljandi, "3401", "vohma", "exit")
    assert viljandi.standing("3") == []
    assert viljandi.alarms() == ["signal_overrun", "two_trains_on_line"]


def test_only_what_is_coupled_leaves_with_the_locomotive(viljandi):
    viljandi.make_up("3", wagons(count=3))
    run = viljandi.send("3402", "couple", train_kind="freight", wagons_from="3")
    overrun(viljandi, "3402", "vohma", "exit")
    assert [len(group) for group in viljandi.standing("3")] == [3]
    viljandi.walk(run)
    assert "Võhma: free" in viljandi.statuses()


def test_a_unit_that_turns_round_is_known_by_the_number_that_it_came_with(viljandi):
    viljandi.receive("321")
    run = viljandi.send("322", "consent")
    overrun(viljandi, "321", "vohma", "exit")
    assert (viljandi.at(run), viljandi.statuses()[0]) == ("reached", "Võhma: train 322 is on its way there")


def test_a_train_that_was_to_stop_and_runs_through_holds_both_sections(liiva):
    run = liiva.announce("231", "arrival", from_line="tallinn")
    overrun(liiva, "231", "kiisa", "exit")
    assert liiva.alarms() == ["signal_overrun", "train_unproven"]
    assert "Kiisa: train 231 is on its way there" in liiva.statuses()
    liiva.walk(run, tail_seen="7", tail_sent="7")
    assert liiva.statuses() == ["Tallinn-Väike: free", "Ülemiste: free", "Kiisa: free"]


def test_traffic_resumes_only_once_the_exit_signal_of_a_through_train_that_stayed_is_closed(liiva):
    run = liiva.announce("231", "entry_authority", "through", from_line="tallinn", signals_shown="entry")
    overrun(liiva, "231", "tallinn", "entry", track="II")
    assert resume(liiva, "231") == ["clearance_out"]
    liiva.do("take_back_clearance", run=run, signals_closed=True)
    assert (liiva.at(run), resume(liiva, "231")) == ("tail", [])


def test_a_report_made_by_mistake_can_be_struck_out(viljandi):
    run = viljandi.announce("321", "signal")
    entry = overrun(viljandi, "321", "vohma", "entry", track="2").entry
    viljandi.do("correct_entry", entry=entry.number, reason="a slip")
    assert (viljandi.at(run), viljandi.alarms()) == ("signal", [])


def test_a_signal_that_is_behind_the_train_is_not_offered_again(viljandi):
    run = viljandi.announce("321", "signal")
    overrun(viljandi, "321", "vohma", "entry", "stopped")
    assert viljandi.step(run).data["step"] == "route"
    assert viljandi.at(run) == "entry_authority"
