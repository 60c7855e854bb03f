"""The alarms and reminders of train work."""

from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from operations.alarms.registry import STATUSES, Alarm, alarm_source, do
from operations.protocols.records import Run
from operations.trains import values as t
from operations.trains.clearances import clearance_finding
from operations.trains.dangerous_shunting import FAULTY_WAGON_MISPLACED, faulty_wagon_place
from operations.trains.faults import fault_name
from operations.trains.passage import train_runs
from operations.trains.records import Clearance, EquipmentFault, LineUse, Overrun
from operations.trains.rules import is_faulty_and_dangerous, mixing_findings, overrun_finding, use_finding
from operations.trains.station import line_name
from operations.trains.statuses import control_state, countdowns, line_states, open_run, standing_trains
from operations.trains.timing import route_deadline
from operations.trains.waits import wait_findings
from operations.wagons.records import Wagon
from operations.wagons.standing import groups_on, particulars, wagons_on
from stations.desk import Desk
from stations.findings import Reason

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
        action = open_run(use.run) if attended else do("free_line", claim=use.key)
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
            yield Alarm(finding, danger=False, action=open_run(progress.run.key))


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


STATUSES.extend([line_states, control_state, standing_trains, countdowns])
