"""Reports of a switch's position, padlock and faults."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from stations.desk import Command, Desk
from stations.findings import Finding
from stations.input_errors import InputError
from stations.inputs import (
    Ask,
    Choice,
    Line,
    Name,
    TrackName,
    among,
    fixed,
)
from stations.inputs import tracks as all_tracks
from stations.records import SwitchState
from stations.rulebook import Rulebook
from stations.rules import DEFECTS, fault_name
from stations.state import Snapshot
from stations.wording import phrase


def switches(yard: Snapshot) -> list[Choice]:
    return [Choice(switch.id, switch.id) for switch in yard.book.switches]


class SwitchReport(Command):
    switch: Annotated[str, among(switches), Ask(_("Switch"), "select", switches, leads=True)]

    @classmethod
    def offered(cls, book: Rulebook) -> bool:
        return bool(book.switches)

    def recorded(self, desk: Desk) -> SwitchState:
        desk.mention("switch", self.switch)
        known = desk.get(SwitchState, self.switch) or SwitchState(key=self.switch, reported_at=desk.now)
        return replace(known, reported_at=desk.now)


class ReportSwitch(SwitchReport):
    command = "report_switch"
    title = _("Record a switch's position")
    told = _("Switch {switch}: {position}, {lock}.")
    topic = "place"

    position: Annotated[
        TrackName | None, Ask(_("Set for track"), "select", all_tracks, _("Leave empty if it leads to another switch."))
    ] = None
    padlocked: Annotated[bool, Ask(_("Padlocked"), "checkbox")] = False

    @classmethod
    def suggest(cls, desk: Desk, given: Mapping[str, Any]) -> dict[str, Any]:
        known = desk.get(SwitchState, given.get("switch", ""))
        return {"position": known.position, "padlocked": known.padlocked} if known else {}

    def apply(self, desk: Desk) -> dict[str, Any]:
        desk.put(replace(self.recorded(desk), position=self.position or "", padlocked=self.padlocked))
        position = phrase(_("set for track {track}"), track=self.position) if self.position else _("set for no track")
        lock = _("padlocked") if self.padlocked else _("not padlocked")
        return {"switch": self.switch, "position": position, "lock": lock}


class ReportSwitchFault(SwitchReport):
    command = "report_switch_fault"
    title = _("Record a switch fault")
    told = _("Switch {switch} has a fault: {fault}. {use}")
    topic = "place"

    defect: Annotated[
        Annotated[str, among(fixed(DEFECTS))] | None,
        Ask(_("Defect that puts it out of use"), "select", fixed(DEFECTS)),
    ] = None
    fault: Annotated[Line, Ask(_("Or another fault"))] = ""
    out_of_use: Annotated[bool, Ask(_("Out of use"), "checkbox")] = False

    def check(self, desk: Desk) -> list[Finding]:
        if not self.defect and not self.fault:
            raise InputError({"fault": [gettext("Choose a defect, or say what the fault is.")]})
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        known = self.recorded(desk)
        # A lesser fault reported later must not put the switch back in use.
        out_of_use = known.out_of_use or self.out_of_use or self.defect is not None
        fault = self.defect or (known.fault if known.fault in DEFECTS else self.fault)
        desk.put(replace(known, fault=fault, out_of_use=out_of_use))
        reported = [DEFECTS[self.defect]] if self.defect else []
        return {
            "switch": self.switch,
            "fault": [*reported, self.fault] if self.fault else reported,
            "use": _("It is out of use.") if out_of_use else _("It stays in use."),
        }


class RepairSwitch(SwitchReport):
    command = "repair_switch"
    title = _("Record a switch as repaired")
    told = _("Switch {switch} is back in order, confirmed by {confirmed_by}. The fault was: {fault}.")
    topic = "place"

    confirmed_by: Annotated[Name, Ask(_("Confirmed by"))]

    def apply(self, desk: Desk) -> dict[str, Any]:
        known = self.recorded(desk)
        desk.put(replace(known, fault="", out_of_use=False))
        return {"switch": self.switch, "confirmed_by": self.confirmed_by, "fault": fault_name(known)}
