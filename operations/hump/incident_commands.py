"""What closes a track or the hump, the fault book, and the brakeman's check at a change of shift."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any, Literal

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from brakeshoes.inputs import Shoes
from brakeshoes.rules import placing_findings
from operations.hump import bowl, changes
from operations.hump.inputs import (
    AskIncident,
    HumpCommand,
    SortingTrackName,
    Ticks,
    sorting_tracks,
    statements,
    ticked,
)
from operations.hump.records import BrakemanCheck, BrakingFault, Incident
from operations.hump.rules import can_be_confined, incident_finding, shoes_under_wagons
from operations.hump.sheet import protected_goods
from operations.wagons import changes as wagon_changes
from operations.wagons.standing import wagons_on
from stations.desk import Desk
from stations.findings import REASONS, Finding, Reason
from stations.inputs import Ask, Cause, Choice, Line, Name, among, fixed
from stations.state import Snapshot
from stations.wording import Words, pack, phrase, say, show

CANNOT_CONFINE = Reason("cannot_confine", _("No setting of switches lifts this closure."))
NOT_YET_TOLD = Reason("fault_not_told", _("Not yet told: {parties}."), caution=True)

# The journal's entries that make up the fault book are filed under this.
FAULT_BOOK = ("book", "hump_faults")

CAUSES: dict[str, Words] = {
    "shoe": _("A shoe is left under a group"),
    "coupling": _("Wagons have coupled badly"),
    "stall": _("Wagons have stalled at the head of the track"),
    "full": _("The track is full"),
    "departure": _("The station officer warns of a departure by the far throat"),
}


def _worded(yard: Snapshot, incident: Incident) -> object:
    finding = incident_finding(yard, incident)
    return phrase(REASONS[finding.code].message, **finding.values)


class ReportIncident(HumpCommand):
    command = "report_hump_incident"
    title = _("Record a shoe, stall, coupling or departure")
    told = _("{what} Shoes: {shoes}. Note: {note}")
    topic = "hump"

    cause: Annotated[
        Literal["shoe", "coupling", "stall", "full", "departure"], Ask(_("What happened"), "radio", fixed(CAUSES))
    ]
    track: Annotated[SortingTrackName, Ask(_("Track"), "select", sorting_tracks, narrow=True)]
    shoes: Annotated[Shoes, Ask(_("Shoes left, if known"), narrow=True)] = ()
    note: Annotated[Line, Ask(_("Note"), help=_("Such as the wagon's number."))] = ""

    def check(self, desk: Desk) -> Iterator[Finding]:
        under = shoes_under_wagons(desk, self.track)
        return placing_findings(desk, [shoe for shoe in self.shoes if shoe not in under])

    def apply(self, desk: Desk) -> dict[str, Any]:
        if wagons := wagons_on(desk, self.track):
            wagon_changes.place_shoes(desk, wagons, "even", self.shoes)
        else:
            changes.lay(desk, self.shoes, self.track, "even", "")
        incident = changes.open_incident(desk, self.cause, self.track, shoes=self.shoes)
        return {"what": _worded(desk, incident), "track": self.track, "shoes": self.shoes, "note": self.note}


class ConfineIncident(HumpCommand):
    command = "confine_hump_incident"
    title = _("Reopen the other bundles")
    told = _("{setting}, confirmed by {confirmed_by}. {what}")
    directs = True

    incident: AskIncident
    confirmed_by: Annotated[Name, Ask(_("Switches confirmed by"))]

    @staticmethod
    def _setting(desk: Desk, incident: Incident) -> object:
        bundle = bowl.hump_of(desk).bundle_of[incident.track]
        if incident.cause == "departure":
            return pack(bundle.departure_switches)
        return phrase(_("The dividing switch is set away from {bundle}"), bundle=bundle.name)

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [show(cls._setting(desk, one)) for one in desk.all(Incident) if can_be_confined(desk, one)]

    def check(self, desk: Desk) -> list[Finding]:
        return [] if can_be_confined(desk, desk.need(Incident, self.incident)) else [CANNOT_CONFINE()]

    def apply(self, desk: Desk) -> dict[str, Any]:
        incident = desk.put(replace(desk.need(Incident, self.incident), confined=True))
        setting = self._setting(desk, incident)
        return {"setting": setting, "confirmed_by": self.confirmed_by, "what": _worded(desk, incident)}


class ClearIncident(HumpCommand):
    command = "clear_hump_incident"
    title = _("Record it as dealt with")
    told = _("Dealt with, confirmed by {confirmed_by}: “{what}” Shoes put on the rack: {shoes}.")
    directs = True

    incident: AskIncident
    confirmed_by: Annotated[Name, Ask(_("Confirmed by"))]

    def check(self, desk: Desk) -> list[Finding]:
        desk.need(Incident, self.incident)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        incident = desk.need(Incident, self.incident)
        lying = {*shoes_under_wagons(desk, incident.track), *bowl.laid(desk, incident.track, "")}
        shoes = [shoe for shoe in incident.shoes if shoe in lying]
        changes.rack(desk, shoes)
        desk.drop(incident)
        return {"confirmed_by": self.confirmed_by, "what": _worded(desk, incident), "shoes": shoes}


def retarders(yard: Snapshot) -> list[Choice]:
    return [Choice(one.id, one.id, one.make) for one in bowl.hump_of(yard).retarders]


def equipment(fault: BrakingFault) -> object:
    return phrase(_("Retarder {name}"), name=fault.retarder) if fault.retarder else phrase(_("Braking position"))


def faults(yard: Snapshot) -> list[Choice]:
    return [Choice(one.key, show(equipment(one)), one.fault) for one in yard.all(BrakingFault)]


_fault_reports = statements(lambda hump: hump.fault_reports)


class ReportBrakingFault(HumpCommand):
    command = "report_braking_fault"
    title = _("Record a fault in the braking equipment")
    told = _("Fault book, {number}. {equipment}: {fault}. Told: {told}. Only shunting without kicking is allowed.")
    topic = "hump"

    retarder: Annotated[
        Annotated[str, among(retarders)] | None,
        Ask(_("Retarder"), "select", retarders, _("Leave empty for the brakeman's position.")),
    ] = None
    fault: Annotated[Cause, Ask(_("The fault"))]
    informed: Annotated[Ticks, Ask(_("Told of it"), "checklist", _fault_reports)] = ()

    def check(self, desk: Desk) -> list[Finding]:
        return [] if self.informed else [NOT_YET_TOLD(parties=ticked(_fault_reports(desk), (), wanted=False))]

    def apply(self, desk: Desk) -> dict[str, Any]:
        key = str(desk.next_number(BrakingFault.kind))
        fault = desk.put(BrakingFault(key=key, retarder=self.retarder or "", fault=self.fault, since=desk.now))
        changes.void_test(desk)
        changes.stop(desk)
        desk.mention(*FAULT_BOOK)
        told = ticked(_fault_reports(desk), self.informed)
        return {"number": key, "equipment": equipment(fault), "fault": self.fault, "told": told}


class RepairBrakingFault(HumpCommand):
    command = "repair_braking_fault"
    title = _("Record the braking equipment as repaired")
    told = _("Fault book, {number}. {equipment} is back in order, confirmed by {confirmed_by}.")
    topic = "hump"
    directs = True

    fault: Annotated[Name, Ask(_("The fault"), "radio", faults)]
    confirmed_by: Annotated[Name, Ask(_("Confirmed by"))]

    def check(self, desk: Desk) -> list[Finding]:
        desk.need(BrakingFault, self.fault)
        return []

    def apply(self, desk: Desk) -> dict[str, Any]:
        fault = desk.need(BrakingFault, self.fault)
        desk.drop(fault)
        changes.void_test(desk)
        desk.mention(*FAULT_BOOK)
        return {"number": fault.key, "equipment": equipment(fault), "confirmed_by": self.confirmed_by}


_usual_checks = statements(lambda hump: hump.brakeman_checks)
_winter_checks = statements(lambda hump: hump.winter_checks)


class ReportBrakemanCheck(HumpCommand):
    command = "report_brakeman_check"
    title = _("Record the brakemen's handover")
    told = _("Brakeman {relief} took over from {outgoing}. Not in order: {lacking}. Protected goods: {goods}")
    topic = "hump"

    outgoing: Annotated[Name, Ask(_("Handed over by"), narrow=True)]
    relief: Annotated[Name, Ask(_("Taken over by"), narrow=True)]
    in_order: Annotated[Ticks, Ask(_("Found in order"), "checklist", _usual_checks)] = ()
    winter: Annotated[bool, Ask(_("There is frost or snow"), "checkbox")] = False
    winter_in_order: Annotated[Ticks, Ask(_("And in frost or snow"), "checklist", _winter_checks)] = ()
    note: Annotated[Line, Ask(_("Note"))] = ""

    @classmethod
    def about(cls, desk: Desk, given: Mapping[str, Any]) -> list[str]:
        return [show(line) for line in protected_goods(desk)] or [gettext("No protected goods are on record.")]

    @classmethod
    def sentence(cls, data: Mapping[str, Any]) -> str:
        return f"{say(cls.told, **data)} {data['note']}".strip()

    def apply(self, desk: Desk) -> dict[str, Any]:
        lacking = ticked(_usual_checks(desk), self.in_order, wanted=False)
        if self.winter:
            lacking += ticked(_winter_checks(desk), self.winter_in_order, wanted=False)
        desk.put(BrakemanCheck(brakeman=self.relief, at=desk.now, lacking=pack(lacking)))
        goods = protected_goods(desk)
        return {"relief": self.relief, "outgoing": self.outgoing, "lacking": lacking, "goods": goods, "note": self.note}
