"""The shift on which a training station opens."""

from datetime import timedelta

import pytest

from operations.protocols.records import Run
from operations.trains.books import register
from operations.trains.timing import route_deadline
from stations.door import Forbidden
from stations.opening import create_station, reset_training
from stations.rulebook import RulebookError, shipped_rulebooks
from tests.support.trains import Officer


@pytest.mark.parametrize(
    ("name", "trains", "announced"),
    [("liiva", ["231", "232", "3401"], "233"), ("viljandi", ["321", "322", "3401"], "323")],
)
def test_a_training_station_opens_in_the_middle_of_a_shift_and_returns_to_it(db, name, trains, announced):
    officer = Officer(create_station(name, shipped_rulebooks()[name]))
    opening = officer.statuses()
    assert {"Train 3401 stands on track 3", f"Begin the route for train {announced}"} <= {*opening}

    for _round in range(3):
        now = officer.yard.now
        assert [row.names["train"] for row in register(officer.station, now - timedelta(hours=4), now)] == trains
        assert (officer.statuses(), officer.alarms(danger_only=False)) == (opening, [])
        [run] = officer.yard.all(Run)
        assert route_deadline(officer.progress(run.key)).moment - officer.yard.now > timedelta(minutes=25)
        officer.walk(run.key)
        task = officer.yard.book.first_task
        officer.walk(officer.begin(task.protocol, **task.values), "accept")
        reset_training(officer.station, officer.actor)
    assert officer.journal_faults() == []


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("step: accept, values: {train_track: 3}", "step: accept, values: {train_track: 2}", "does not take this kind"),
        ("train: 322, step: consent", "train: 322, step: route", "is now at the step"),
        ("train: 322, step: consent", "train: 324, step: consent", "“324” is not on record"),
    ],
)
def test_a_made_up_train_keeps_to_the_rules(db, right, wrong, cause):
    with pytest.raises(RulebookError, match=cause):
        create_station("training", shipped_rulebooks()["viljandi"].replace(right, wrong))


def test_no_person_can_have_a_steps_statements_ticked_for_them(viljandi):
    with pytest.raises(Forbidden):
        viljandi.attempt("play_train", train="321", protocol="reception")
