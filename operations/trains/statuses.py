"""What is normal and kept in view: each line's state, who is in control, standing trains and the countdowns."""

from collections.abc import Iterator

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from operations.alarms.registry import Action, Status
from operations.protocols.records import Run
from operations.trains import values as t
from operations.trains.announcing import DEPARTING
from operations.trains.passage import engaged_in, train_runs
from operations.trains.records import LineUse, LocalControl, StandingTrain
from operations.trains.timing import earliest_departure, route_deadline
from operations.wagons.records import Locomotive
from stations.desk import Desk
from stations.wording import say

LINE_STATES = {
    ("entry", "permitted"): _("{line}: train {train} accepted"),
    ("exit", "permitted"): _("{line}: train {train} may go"),
    ("entry", "occupied"): _("{line}: train {train} is coming"),
    ("exit", "occupied"): _("{line}: train {train} is on its way there"),
}


def open_run(run: str) -> Action:
    return Action(_("Open the protocol"), "run", run)


def line_states(yard: Desk) -> Iterator[Status]:
    for line in yard.book.trains.lines if yard.book.trains else ():
        uses = [use for use in yard.all(LineUse) if use.line == line.id]
        if not uses:
            yield Status(say(_("{line}: free"), line=line.name))
        for use in uses:
            words = LINE_STATES.get((use.way, use.state), _("{line}: train {train} is in, arrival message not given"))
            action = open_run(use.run) if yard.get(Run, use.run) else None
            yield Status(say(words, line=line.name, train=use.train), action=action)


def control_state(yard: Desk) -> Iterator[Status]:
    if local := yard.get(LocalControl, LocalControl.key):
        yield Status(say(_("Control: the station ({name})"), name=local.officer))
    elif yard.book.trains and yard.book.trains.control:
        yield Status(say(_("Control: {centre}"), centre=yard.book.trains.control.centre))


def standing_trains(yard: Desk) -> Iterator[Status]:
    """Each links to its dispatch, filled in."""
    dispatch = next((one for one in yard.book.protocols if DEPARTING.name in one.steps[0].fields), None)
    for train in yard.all(StandingTrain):
        locomotive = yard.get(Locomotive, train.key)
        if locomotive and not engaged_in(yard, train.key):
            action = (
                Action(str(dispatch.title), "begin", dispatch.id, {DEPARTING.name: train.key}) if dispatch else None
            )
            text = say(_("Train {train} stands on track {track}"), train=train.number, track=locomotive.track)
            yield Status(text, action=action)


def countdowns(yard: Desk) -> Iterator[Status]:
    for progress in train_runs(yard):
        train, action = progress[t.NUMBER], open_run(progress.run.key)
        if deadline := route_deadline(progress):
            yield Status(say(_("Begin the route for train {train}"), train=train), deadline.moment, action)
        if (earliest := earliest_departure(progress)) and earliest > yard.now:
            yield Status(say(_("Train {train} may leave with its dangerous goods"), train=train), earliest, action)
        for number in progress[t.PAPERS]:
            text = say(_("Print paper no. {number}"), number=number)
            yield Status(text, action=Action(gettext("Print"), "train_paper", number))
