"""What the board keeps in view of trains: alarms, each line's state, and the countdowns."""

from collections.abc import Iterator

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from operations.alarms.registry import STATUSES, Action, Alarm, Status, alarm_source, do
from operations.protocols import holds
from operations.protocols.records import Run
from operations.trains import values as t
from operations.trains.announcing import DEPARTING
from operations.trains.clearances import clearance_finding
from operations.trains.faults import fault_name
from operations.trains.passage import train_runs
from operations.trains.records import Clearance, EquipmentFault, LineUse, LocalControl, Overrun, StandingTrain
from operations.trains.rules import is_faulty_and_dangerous, mixing_findings, overrun_finding, use_finding
from operations.trains.shunting import FAULTY_WAGON_MISPLACED, faulty_wagon_place
from operations.trains.station import line_name
from operations.trains.timing import earliest_departure, route_deadline
from operations.trains.waits import wait_findings
from operations.wagons.records import Locomotive, Wagon
from operations.wagons.standing import groups_on, particulars, wagons_on
from stations.desk import Desk
from stations.findings import Reason
from stations.wording import say

TWO_TRAINS_ON_LINE = Reason(
    "two_trains_on_line",
    _("More than one train is on, or permitted onto, the {line} line: {trains}."),
    _("Stop them by radio, and call the neighbour and the train dispatcher."),
)
LINE_UNATTENDED = Reason(
    "line_unattended",
    _("The {line} line is held for train {train}, which has no protocol."),
    _("Begin its protocol, or agree with the neighbour that the section is free."),
)
ROUTE_OVERDUE = Reason(
    "route_overdue", _("The route for train {train} was to be begun by {time}."), _("Begin it, or warn the driver.")
)
EQUIPMENT_FAILED = Reason("equipment_failed", _("Fault {number}: {fault}."))

LINE_STATES = {
    ("entry", "permitted"): _("{line}: train {train} accepted"),
    ("exit", "permitted"): _("{line}: train {train} may go"),
    ("entry", "occupied"): _("{line}: train {train} is coming"),
    ("exit", "occupied"): _("{line}: train {train} is on its way there"),
}


def _open(run: str) -> Action:
    return Action(_("Open the protocol"), "run", run)


@alarm_source
def signals_overrun(yard: Desk) -> Iterator[Alarm]:
    for overrun in yard.all(Overrun):
        yield Alarm(overrun_finding(yard.book, overrun), action=do("resume_traffic", train=overrun.key))


@alarm_source
def lines_in_doubt(yard: Desk) -> Iterator[Alarm]:
    uses = yard.all(LineUse)
    for line in dict.fromkeys(use.line for use in uses):
        if len(trains := [use.train for use in uses if use.line == line]) > 1:
            yield Alarm(TWO_TRAINS_ON_LINE(line=line_name(yard.book, line), trains=trains))
    for use in uses:
        attended = yard.get(Run, use.run) is not None
        action = _open(use.run) if attended else do("free_line", claim=use.key)
        if use.state == "unproven":
            yield Alarm(use_finding(yard.book, use), action=action)
        elif not attended:
            finding = LINE_UNATTENDED(line=line_name(yard.book, use.line), train=use.train)
            # Nothing holds a track or a throat for a train that is coming.
            yield Alarm(finding, danger=(use.way, use.state) == ("entry", "occupied"), action=action)


@alarm_source
def cancelled_with_clearance(yard: Desk) -> Iterator[Alarm]:
    for clearance in yard.all(Clearance):
        if clearance.cancelled:
            yield Alarm(clearance_finding(clearance), action=do("take_back_clearance", run=clearance.key))


@alarm_source
def overdue_routes(yard: Desk) -> Iterator[Alarm]:
    for progress in train_runs(yard):
        if (deadline := route_deadline(progress)) and deadline.moment < yard.now:
            finding = ROUTE_OVERDUE(train=progress[t.NUMBER], time=deadline.moment)
            yield Alarm(finding, danger=False, action=_open(progress.run.key))


@alarm_source
def waits_untold(yard: Desk) -> Iterator[Alarm]:
    for progress in train_runs(yard):
        for finding in wait_findings(progress):
            yield Alarm(finding, danger=False, action=do("tell_of_wait", run=progress.run.key))


@alarm_source
def failed_equipment(yard: Desk) -> Iterator[Alarm]:
    for fault in yard.all(EquipmentFault):
        finding = EQUIPMENT_FAILED(number=fault.key, fault=fault_name(yard.book, fault))
        yield Alarm(finding, danger=False, action=do("repair_equipment", fault=fault.key))


@alarm_source
def dangerous_goods_astray(yard: Desk) -> Iterator[Alarm]:
    if yard.book.trains is None:
        return
    for track in (track.id for track in yard.book.tracks if not track.part_of):
        # A train that only calls here is not standing on the track in this sense.
        if any(not group.locomotive for group in groups_on(yard, track)):
            yield from map(Alarm, mixing_findings(yard.book, track, particulars(wagons_on(yard, track))))
    own_track = yard.book.trains.dangerous_goods.faulty_wagon_track
    for wagon in yard.all(Wagon):
        if own_track and wagon.track != own_track and is_faulty_and_dangerous(wagon.particulars):
            yield Alarm(FAULTY_WAGON_MISPLACED(wagon=wagon.key, place=faulty_wagon_place(yard.book)))


def line_states(yard: Desk) -> Iterator[Status]:
    for line in yard.book.trains.lines if yard.book.trains else ():
        uses = [use for use in yard.all(LineUse) if use.line == line.id]
        if not uses:
            yield Status(say(_("{line}: free"), line=line.name))
        for use in uses:
            words = LINE_STATES.get((use.way, use.state), _("{line}: train {train} is in, arrival message not given"))
            action = _open(use.run) if yard.get(Run, use.run) else None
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
        if locomotive and not holds.holder(yard, f"locomotive/{train.key}"):
            action = (
                Action(str(dispatch.title), "begin", dispatch.id, {DEPARTING.name: train.key}) if dispatch else None
            )
            text = say(_("Train {train} stands on track {track}"), train=train.number, track=locomotive.track)
            yield Status(text, action=action)


def countdowns(yard: Desk) -> Iterator[Status]:
    for progress in train_runs(yard):
        train, action = progress[t.NUMBER], _open(progress.run.key)
        if deadline := route_deadline(progress):
            yield Status(say(_("Begin the route for train {train}"), train=train), deadline.moment, action)
        if (earliest := earliest_departure(progress)) and earliest > yard.now:
            yield Status(say(_("Train {train} may leave with its dangerous goods"), train=train), earliest, action)
        for number in progress[t.PAPERS]:
            text = say(_("Print paper no. {number}"), number=number)
            yield Status(text, action=Action(gettext("Print"), "train_paper", number))


STATUSES.extend([line_states, control_state, standing_trains, countdowns])
