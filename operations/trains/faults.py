"""Faults of signals, detection, switch drives and radio."""

from collections.abc import Mapping
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from pydantic import Field

from operations.trains.booking import booked
from operations.trains.records import Equipment, EquipmentFault
from operations.trains.station import TrainCommand, line_name, lines
from stations.commands.switches import switches
from stations.desk import Desk
from stations.findings import Finding
from stations.input_errors import InputError
from stations.inputs import Ask, Choice, Line, Name, TrackName, among, fixed, tracks
from stations.rulebook import Rulebook
from stations.state import Snapshot
from stations.wording import Words, phrase, show

EQUIPMENT: dict[Equipment, Words] = {
    "entry_signal": _("entry signal"),
    "exit_signal": _("exit signal"),
    "block": _("line block: working by telephone"),
    "line_detection": _("axle counter, or a section falsely occupied"),
    "track_circuit": _("track circuit"),
    "switch_circuit": _("a switch falsely occupied"),
    "switch_drive": _("a switch's drive or detection"),
    "interlocking": _("the whole interlocking"),
    "train_radio": _("train radio"),
    "shunting_radio": _("shunting radio"),
    "other": _("other equipment"),
}
# What can narrow a fault down. Anything else that was chosen would hide it from the rules.
PLACES: dict[Equipment, tuple[str, ...]] = {
    "entry_signal": ("line",),
    "exit_signal": ("line", "track"),
    "block": ("line",),
    "line_detection": ("line",),
    "track_circuit": ("track",),
    "switch_circuit": ("switch",),
    "switch_drive": ("switch",),
    "other": ("line", "track", "switch"),
}


def fault_name(book: Rulebook, fault: EquipmentFault) -> object:
    """The equipment and where it is, packed."""
    places = [
        fault.line and phrase(_("{line} line"), line=line_name(book, fault.line)),
        fault.track and phrase(_("track {track}"), track=fault.track),
        fault.switch and phrase(_("switch {switch}"), switch=fault.switch),
    ]
    return [phrase(EQUIPMENT[fault.equipment]), *filter(None, places)]


def enter_fault(desk: Desk, equipment: Equipment, told_to: str = "", **particulars: Any) -> object:
    key = str(desk.next_number(EquipmentFault.kind))
    fault = desk.put(EquipmentFault(key=key, equipment=equipment, since=desk.now, **particulars))
    values = {"number": key, "fault": fault_name(desk.book, fault), "text": fault.text, "person": told_to}
    return booked(desk, "faults", "found", _("fault {number}: {fault}"), **values)


def faults(yard: Snapshot) -> list[Choice]:
    return [Choice(one.key, f"{one.key}: {show(fault_name(yard.book, one))}") for one in yard.all(EquipmentFault)]


AskFault = Annotated[str, Field(max_length=20), Ask(_("Fault"), "select", faults)]


class ReportEquipmentFault(TrainCommand):
    command = "report_equipment_fault"
    title = _("Record an equipment fault")
    told = _("Equipment {details}.")

    equipment: Annotated[Equipment, Ask(_("What has failed"), "select", fixed(EQUIPMENT))]
    line: Annotated[Annotated[str, among(lines)] | None, Ask(_("Line"), "select", lines, narrow=True)] = None
    track: Annotated[TrackName | None, Ask(_("Track"), "select", tracks, narrow=True)] = None
    switch: Annotated[Annotated[str, among(switches)] | None, Ask(_("Switch"), "select", switches, narrow=True)] = None
    text: Annotated[Line, Ask(_("What was noticed"))] = ""
    told_to: Annotated[Line, Ask(_("Who was told"), narrow=True)] = ""
    travel_min: Annotated[
        Annotated[int, Field(ge=0, le=1440)],
        Ask(_("Minutes for a worker to come"), "number", help=_("If nobody here may set a route."), narrow=True),
    ] = 0

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [gettext("Without a line or a track, all such equipment counts as failed.")]

    def check(self, desk: Desk) -> list[Finding]:
        places = PLACES.get(self.equipment, ())
        needless = [name for name in ("line", "track", "switch") if getattr(self, name) and name not in places]
        errors = {name: [gettext("Leave this empty for that equipment.")] for name in needless}
        if places == ("switch",) and not self.switch:
            errors["switch"] = [gettext("This is needed.")]
        if errors:
            raise InputError(errors)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        given = self.model_dump(exclude_none=True, exclude={"equipment"})
        return {"details": [enter_fault(desk, self.equipment, **given), *filter(None, [self.text])]}


class TellOfFault(TrainCommand):
    command = "tell_of_fault"
    title = _("Record who was told of a fault")
    told = _("{told_to} was told of {details}.")

    fault: AskFault
    told_to: Annotated[Name, Ask(_("Who was told"))]

    def check(self, desk: Desk) -> list[Finding]:
        desk.need(EquipmentFault, self.fault)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        name = fault_name(desk.book, desk.need(EquipmentFault, self.fault))
        values = {"number": self.fault, "fault": name, "person": self.told_to}
        detail = booked(desk, "faults", "told", _("fault {number}: {fault}"), **values)
        return {"details": [detail], "told_to": self.told_to}


class RepairEquipment(TrainCommand):
    command = "repair_equipment"
    title = _("Record equipment as repaired")
    told = _("Back in order: {details}. Confirmed by {confirmed_by}.")

    fault: AskFault
    confirmed_by: Annotated[Name, Ask(_("Confirmed by"))]
    text: Annotated[Line, Ask(_("Cause, and what was done"))] = ""

    def check(self, desk: Desk) -> list[Finding]:
        desk.need(EquipmentFault, self.fault)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        fault = desk.need(EquipmentFault, self.fault)
        desk.drop(fault)
        values = {"fault": fault_name(desk.book, fault), "text": self.text, "person": self.confirmed_by}
        detail = booked(desk, "faults", "repaired", _("fault {number}: {fault}"), number=fault.key, **values)
        return {"details": [detail], "confirmed_by": self.confirmed_by}
