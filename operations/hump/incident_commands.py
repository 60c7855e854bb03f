"""What closes a track or the hump, and opens it again."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any, Literal

from django.utils.translation import gettext_lazy as _

from brakeshoes.inputs import Shoes
from brakeshoes.rules import placing_findings
from operations.hump import bowl, changes
from operations.hump.inputs import (
    AskIncident,
    HumpCommand,
    SortingTrackName,
    sorting_tracks,
)
from operations.hump.records import Incident
from operations.hump.rules import can_be_confined, incident_finding, shoes_under_wagons
from operations.wagons import changes as wagon_changes
from operations.wagons.standing import wagons_on
from stations.desk import Desk
from stations.findings import Finding, Reason
from stations.inputs import Ask, Line, Name, fixed
from stations.wording import Words, pack, phrase, show

CANNOT_CONFINE = Reason("cannot_confine", _("No setting of switches lifts this closure."))
CAUSES: dict[str, Words] = {
    "shoe": _("A shoe is left under a group"),
    "coupling": _("Wagons have coupled badly"),
    "stall": _("Wagons have stalled at the head of the track"),
    "full": _("The track is full"),
    "departure": _("The station officer warns of a departure by the far throat"),
}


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
        return {
            "what": incident_finding(desk, incident).packed,
            "track": self.track,
            "shoes": self.shoes,
            "note": self.note,
        }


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
        return {"setting": setting, "confirmed_by": self.confirmed_by, "what": incident_finding(desk, incident).packed}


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
        return {"confirmed_by": self.confirmed_by, "what": incident_finding(desk, incident).packed, "shoes": shoes}
